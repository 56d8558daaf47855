(* The wide reading of a goal, as text in the plain syntax of univ-rcf. *)

signature UNIV_RCF_QUESTION =
sig
  type names = {universal: string list, existential: string list}
  (*distinct names that the program can read, close to the user's*)
  val names: Univ_RCF_Reading.T -> names
  val print: names -> Univ_RCF_Reading.T -> string
end;

structure Univ_RCF_Question: UNIV_RCF_QUESTION =
struct

type names = {universal: string list, existential: string list};


(* names *)

val reserved = space_explode " "
  ("forall exists all ex and or not implies iff if then else let in true false pi e abs min max sgn sign inverse " ^
   "sqrt cbrt root rpow powr pow exp ln log logb sin cos tan cot sinh cosh tanh " ^
   "arctan arcsin arccos atan asin acos");

fun plain name =
  let
    fun spell s =
      if Symbol.is_ascii_letter s orelse Symbol.is_ascii_digit s orelse s = "_" then s
      else (case Symbol.decode s of Symbol.Sym word => word | _ => "");
  in implode (map spell (Symbol.explode name)) end;

(*An opaque term is named after its parts, so that its name does not depend on the premises.*)
fun preferred ctxt ({term, name}: Univ_RCF_Reading.variable) =
  let
    fun part (Free (x, _)) = cons (Name.clean (Variable.revert_fixed ctxt x))
      | part (Const (c, _)) = cons (Long_Name.base_name c)
      | part _ = I;
    val parts = (case name of SOME x => [x] | NONE => take 4 (rev (fold_aterms part (Thm.term_of term) [])));
    val word = space_implode "_" (map plain parts);
  in
    if word = "" orelse not (Char.isAlpha (String.sub (word, 0))) then "x" ^ word
    else if member (op =) reserved (String.map Char.toLower word) then word ^ "_"
    else word
  end;

fun names ({ctxt, universal, existential, ...}: Univ_RCF_Reading.T) =
  let
    fun fresh k word taken =
      let val name = if k = 1 then word else word ^ "_" ^ string_of_int k
      in if Symtab.defined taken name then fresh (k + 1) word taken else (name, Symtab.update (name, ()) taken) end;
    val choose = fold_map (fresh 1 o preferred ctxt);
    val ((xs, ys), _) = Symtab.empty |> choose universal ||>> choose existential;
  in {universal = xs, existential = ys} end;


(* formulas *)

fun integer \<^Const_>\<open>Code_Numeral.positive for k\<close> = HOLogic.dest_numeral k
  | integer \<^Const_>\<open>Code_Numeral.negative for k\<close> = ~ (HOLogic.dest_numeral k)
  | integer _ = 0;

(*F_Arctan is arctan*)
fun function_name f = String.map Char.toLower (unprefix "F_" (Long_Name.base_name (#1 (dest_Const f))));

val put = Buffer.add;
val number = put o string_of_int o integer;
fun bracket body = put "(" #> body #> put ")";

fun print {universal, existential} ({formula, is_uniform, ...}: Univ_RCF_Reading.T) =
  let
    (*chains are printed flat, since the program limits nesting*)
    fun sum \<^Const_>\<open>T_Add for a \<^Const_>\<open>T_Neg for b\<close>\<close> = sum a #> put " - " #> product b
      | sum \<^Const_>\<open>T_Add for a b\<close> = sum a #> put " + " #> product b
      | sum a = product a

    and product \<^Const_>\<open>T_Mul for a \<^Const_>\<open>T_App for \<^Const_>\<open>F_Inv\<close> b\<close>\<close> = product a #> put "/" #> power b
      | product \<^Const_>\<open>T_Mul for a b\<close> = product a #> put "*" #> power b
      | product a = power a

    and power \<^Const_>\<open>T_Pow for a n\<close> = primary a #> put "^" #> number n
      | power a = primary a

    and call name a b = put name #> bracket (a #> put ", " #> sum b)

    and primary \<^Const_>\<open>T_Var for k\<close> =
          put (if integer k < 0 then nth existential (~1 - integer k) else nth universal (integer k))
      | primary \<^Const_>\<open>T_Int for c\<close> = number c
      | primary \<^Const_>\<open>T_Neg for a\<close> = bracket (put "-" #> primary a)
      | primary \<^Const_>\<open>T_Max for a b\<close> = call "max" (sum a) b
      | primary \<^Const_>\<open>T_Min for a b\<close> = call "min" (sum a) b
      | primary \<^Const_>\<open>T_If for F a b\<close> =
          bracket (put "if " #> disjunction F #> put " then " #> sum a #> put " else " #> sum b)
      | primary \<^Const_>\<open>T_Const for f\<close> = put (function_name f)
      | primary \<^Const_>\<open>T_App for \<^Const_>\<open>F_Inv\<close> a\<close> = bracket (put "1/" #> primary a)
      | primary \<^Const_>\<open>T_App for \<^Const_>\<open>F_Root for n\<close> a\<close> = call "root" (number n) a
      | primary \<^Const_>\<open>T_App for f a\<close> = put (function_name f) #> bracket (sum a)
      | primary \<^Const_>\<open>T_App2 for f a b\<close> = call (function_name f) (sum a) b
      | primary a = bracket (sum a)

    and disjunction \<^Const_>\<open>P_Or for F G\<close> = disjunction F #> put " or " #> disjunction G
      | disjunction F = conjunction F

    and conjunction \<^Const_>\<open>P_And for F G\<close> = conjunction F #> put " and " #> conjunction G
      | conjunction F = literal F

    and literal \<^Const_>\<open>P_Bool for v\<close> = put (Bool.toString (v = \<^Const>\<open>True\<close>))
      | literal \<^Const_>\<open>P_Less for a b\<close> = sum a #> put " < " #> sum b
      | literal \<^Const_>\<open>P_Less_Eq for a b\<close> = sum a #> put " <= " #> sum b
      | literal \<^Const_>\<open>P_Equal for a b\<close> = sum a #> put " = " #> sum b
      | literal \<^Const_>\<open>P_Not for F\<close> = put "~" #> bracket (disjunction F)
      | literal \<^Const_>\<open>P_Iff for F G\<close> = bracket (disjunction F #> put " <=> " #> disjunction G)
      | literal F = bracket (disjunction F);

    fun binder _ [] = I
      | binder quantifier xs = put (space_implode " " (quantifier :: xs) ^ ". ");
    val (outer, inner) = (binder "forall" universal, binder "exists" existential) |> is_uniform ? swap;
  in Buffer.build_content (outer #> inner #> disjunction (Thm.term_of formula)) end;

end;
