(* The functions with a symbol, as the equations of "func_value" give them. *)

signature UNIV_RCF_FUNCTIONS =
sig
  (*indices: the whole numbers that the symbol takes, as in F_Root n; arguments: the real ones*)
  type row = {symbol: term, word: string, indices: int, arguments: int}
  val named: string -> row option
  (*of a symbol*)
  val word: term -> string
  (*"tm_value (T_App F_Exp a) w == exp u" from "tm_value a w == u", and so on*)
  val reading_rules: thm list
end;

structure Univ_RCF_Functions: UNIV_RCF_FUNCTIONS =
struct

type row = {symbol: term, word: string, indices: int, arguments: int};

fun word symbol = String.map Char.toLower (unprefix "F_" (Long_Name.base_name (#1 (dest_Const symbol))));

val sides = HOLogic.dest_eq o HOLogic.dest_Trueprop o Thm.prop_of;

fun row_of equation : row =
  let
    val (lhs, rhs) = sides equation;
    val args = #2 (strip_comb lhs);
    val (symbol, indices) = strip_comb (hd args);
  in
    {symbol = symbol, word = word symbol, indices = length indices,
     arguments = length (filter (fn a => Term.exists_subterm (fn t => t = a) rhs) (tl args))}
  end;

val equations = @{thms func_value.simps};

val named = Symtab.lookup (Symtab.make (map (`(#word) o row_of) equations));

fun rules_of equation =
  let
    val {indices, arguments, ...} = row_of equation;
    fun at_index eq =
      Thm.instantiate' [] [SOME (Thm.dest_arg (Thm.lhs_of eq))] equation |> rewrite_rule \<^context> [eq];
  in (if indices = 0 then [equation] else map at_index @{thms read_index}) RL [nth @{thms read_function} arguments] end;

(*the identity would fit every term*)
val reading_rules = maps rules_of (filter_out (is_Var o #2 o sides) equations);

end;
