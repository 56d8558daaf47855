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

open Univ_RCF_Formula;

type names = {universal: string list, existential: string list};


(* names *)

(*A variable hides any other word of the program, which does no harm.*)
val keywords = space_explode " " "forall exists and or not implies iff if then else in true false min max inverse";

fun is_reserved word = member (op =) keywords word orelse is_some (Univ_RCF_Functions.named word);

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
    else if is_reserved (String.map Char.toLower word) then word ^ "_"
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

fun print {universal, existential} ({formula = goal, is_uniform, ...}: Univ_RCF_Reading.T) =
  let
    fun call f args =
      let val (symbol, indices) = strip_comb f
      in Named (Univ_RCF_Functions.word symbol, map (Lit o integer) indices @ map expr args) end

    and expr \<^Const_>\<open>T_Var for k\<close> =
          Named (if integer k < 0 then nth existential (~1 - integer k) else nth universal (integer k), [])
      | expr \<^Const_>\<open>T_Int for c\<close> = Lit (integer c)
      | expr \<^Const_>\<open>T_Neg for a\<close> = Neg (expr a)
      | expr \<^Const_>\<open>T_Add for a b\<close> = Add (expr a, expr b)
      | expr \<^Const_>\<open>T_Mul for a b\<close> = Mul (expr a, expr b)
      | expr \<^Const_>\<open>T_Pow for a n\<close> = Pow (expr a, integer n)
      | expr \<^Const_>\<open>T_Max for a b\<close> = Larger (expr a, expr b)
      | expr \<^Const_>\<open>T_Min for a b\<close> = Smaller (expr a, expr b)
      | expr \<^Const_>\<open>T_If for F a b\<close> = Cond (formula F, expr a, expr b)
      | expr \<^Const_>\<open>T_Const for f\<close> = call f []
      | expr \<^Const_>\<open>T_App for \<^Const_>\<open>F_Inv\<close> a\<close> = Inv (expr a)
      | expr \<^Const_>\<open>T_App for f a\<close> = call f [a]
      | expr \<^Const_>\<open>T_App2 for f a b\<close> = call f [a, b]
      | expr t = raise TERM ("Univ_RCF_Question.print", [t])

    and formula \<^Const_>\<open>P_Bool for v\<close> = Known (v = \<^Const>\<open>True\<close>)
      | formula \<^Const_>\<open>P_Less for a b\<close> = Compare (Less, expr a, expr b)
      | formula \<^Const_>\<open>P_Less_Eq for a b\<close> = Compare (Less_Eq, expr a, expr b)
      | formula \<^Const_>\<open>P_Equal for a b\<close> = Compare (Equal, expr a, expr b)
      | formula \<^Const_>\<open>P_Not for F\<close> = Negation (formula F)
      | formula \<^Const_>\<open>P_And for F G\<close> = And (formula F, formula G)
      | formula \<^Const_>\<open>P_Or for F G\<close> = Or (formula F, formula G)
      | formula \<^Const_>\<open>P_Iff for F G\<close> = Iff (formula F, formula G)
      | formula t = raise TERM ("Univ_RCF_Question.print", [t]);

    fun binder _ [] = ""
      | binder quantifier xs = space_implode " " (quantifier :: xs) ^ ". ";
    val (outer, inner) = (binder "forall" universal, binder "exists" existential) |> is_uniform ? swap;
  in outer ^ inner ^ Univ_RCF_Formula.print (formula (Thm.term_of goal)) end;

end;
