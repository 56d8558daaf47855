(* Reified formulas as ML values, and their text in the plain syntax of univ-rcf. *)

structure Univ_RCF_Formula =
struct

datatype relation = Less | Less_Eq | Equal;

datatype expr =
    Variable | Lit of int | Neg of expr | Add of expr * expr | Mul of expr * expr
  | Pow of expr * int | Inv of expr
  | Modulus of expr | Larger of expr * expr | Smaller of expr * expr | Cond of formula * expr * expr
    (*only in a question for format 2: a function or, with no argument, a constant or a variable*)
  | Named of string * expr list
and formula =
    Known of bool | Everywhere of formula | Somewhere of formula | Compare of relation * expr * expr
  | Negation of formula | And of formula * formula | Or of formula * formula | Iff of formula * formula;

fun expr_of \<^Const_>\<open>Var\<close> = Variable
  | expr_of \<^Const_>\<open>Lit for \<^Const_>\<open>Code_Numeral.positive for k\<close>\<close> = Lit (HOLogic.dest_numeral k)
  | expr_of \<^Const_>\<open>Lit for \<^Const_>\<open>zero_class.zero _\<close>\<close> = Lit 0
  | expr_of \<^Const_>\<open>Neg for a\<close> = Neg (expr_of a)
  | expr_of \<^Const_>\<open>Add for a b\<close> = Add (expr_of a, expr_of b)
  | expr_of \<^Const_>\<open>Mul for a b\<close> = Mul (expr_of a, expr_of b)
  | expr_of \<^Const_>\<open>Pow for a n\<close> = Pow (expr_of a, HOLogic.dest_numeral n)
  | expr_of \<^Const_>\<open>Pow_Zero for a\<close> = Pow (expr_of a, 0)
  | expr_of \<^Const_>\<open>Inv for a\<close> = Inv (expr_of a)
  | expr_of \<^Const_>\<open>Modulus for a\<close> = Modulus (expr_of a)
  | expr_of \<^Const_>\<open>Larger for a b\<close> = Larger (expr_of a, expr_of b)
  | expr_of \<^Const_>\<open>Smaller for a b\<close> = Smaller (expr_of a, expr_of b)
  | expr_of \<^Const_>\<open>Cond for F a b\<close> = Cond (of_term F, expr_of a, expr_of b)
  | expr_of t = raise TERM ("Univ_RCF_Formula.expr_of", [t])

and of_term \<^Const_>\<open>Known for \<^Const_>\<open>True\<close>\<close> = Known true
  | of_term \<^Const_>\<open>Known for \<^Const_>\<open>False\<close>\<close> = Known false
  | of_term \<^Const_>\<open>Known for \<^Const_>\<open>everywhere _ for _ F\<close>\<close> = Everywhere (of_term F)
  | of_term \<^Const_>\<open>Known for \<^Const_>\<open>somewhere _ for _ F\<close>\<close> = Somewhere (of_term F)
  | of_term \<^Const_>\<open>Less for a b\<close> = Compare (Less, expr_of a, expr_of b)
  | of_term \<^Const_>\<open>Less_Eq for a b\<close> = Compare (Less_Eq, expr_of a, expr_of b)
  | of_term \<^Const_>\<open>Equal for a b\<close> = Compare (Equal, expr_of a, expr_of b)
  | of_term \<^Const_>\<open>Negation for F\<close> = Negation (of_term F)
  | of_term \<^Const_>\<open>And for F G\<close> = And (of_term F, of_term G)
  | of_term \<^Const_>\<open>Or for F G\<close> = Or (of_term F, of_term G)
  | of_term \<^Const_>\<open>Iff for F G\<close> = Iff (of_term F, of_term G)
  | of_term t = raise TERM ("Univ_RCF_Formula.of_term", [t]);

(*bounds on the degrees of numerator and denominator*)
fun degrees Variable = (1, 0)
  | degrees (Lit _) = (0, 0)
  | degrees (Neg a) = degrees a
  | degrees (Modulus a) = degrees a
  | degrees (Inv a) = swap (degrees a)
  | degrees (Pow (a, n)) = apply2 (Integer.mult (Int.max (n, 1))) (degrees a)
  | degrees (Mul ab) = let val ((p, q), (p', q')) = apply2 degrees ab in (p + p', q + q') end
  | degrees (Add ab) = sum_degrees ab
  | degrees (Larger ab) = sum_degrees ab
  | degrees (Smaller ab) = sum_degrees ab
  | degrees (Cond (F, a, b)) = sum_degrees (a, b) |>> Integer.max (degree F)
  | degrees (Named (name, _)) = raise Fail ("Univ_RCF_Formula: " ^ name ^ " has no degree")

and sum_degrees ab =
  let val ((p, q), (p', q')) = apply2 degrees ab in (Int.max (p + q', p' + q), q + q') end

(*no polynomial that the checker meets has a higher one*)
and degree (Known _) = 0
  | degree (Compare (_, a, b)) = Int.max (sum_degrees (a, b))
  | degree (Everywhere F) = degree F
  | degree (Somewhere F) = degree F
  | degree (Negation F) = degree F
  | degree (And FG) = Int.max (apply2 degree FG)
  | degree (Or FG) = Int.max (apply2 degree FG)
  | degree (Iff FG) = Int.max (apply2 degree FG);

local

val put = Buffer.add;
fun bracket body = put "(" #> body #> put ")";

(*chains are printed flat, since the program limits nesting*)
fun sum (Add (a, Neg b)) out = out |> sum a |> put " - " |> product b
  | sum (Add (a, b)) out = out |> sum a |> put " + " |> product b
  | sum a out = product a out

and product (Mul (a, Inv b)) out = out |> product a |> put "/" |> power b
  | product (Mul (a, b)) out = out |> product a |> put "*" |> power b
  | product a out = power a out

and power (Pow (a, n)) out = out |> primary a |> put ("^" ^ string_of_int n)
  | power a out = primary a out

and primary Variable out = put "x" out
  | primary (Lit c) out = put (string_of_int c) out
  | primary (Neg a) out = bracket (put "-" #> primary a) out
  | primary (Inv a) out = bracket (put "1/" #> primary a) out
  | primary (Modulus a) out = primary (Named ("abs", [a])) out
  | primary (Larger (a, b)) out = primary (Named ("max", [a, b])) out
  | primary (Smaller (a, b)) out = primary (Named ("min", [a, b])) out
  | primary (Named (name, [])) out = put name out
  | primary (Named (name, a :: rest)) out = out |> put name |> bracket (sum a #> fold (fn b => put ", " #> sum b) rest)
  | primary (Cond (F, a, b)) out =
      bracket (put "if " #> disjunction F #> put " then " #> sum a #> put " else " #> sum b) out
  | primary a out = bracket (sum a) out

and disjunction (Or (F, G)) out = out |> disjunction F |> put " or " |> disjunction G
  | disjunction F out = conjunction F out

and conjunction (And (F, G)) out = out |> conjunction F |> put " and " |> conjunction G
  | conjunction F out = literal F out

and literal (Known v) out = put (Bool.toString v) out
  | literal (Compare (relation, a, b)) out =
      out |> sum a |> put (case relation of Less => " < " | Less_Eq => " <= " | Equal => " = ") |> sum b
  | literal (Negation F) out = out |> put "~" |> bracket (disjunction F)
  | literal (Iff (F, G)) out = bracket (disjunction F #> put " <=> " #> disjunction G) out
  | literal (Everywhere F) out = bracket (put "forall x. " #> disjunction F) out
  | literal (Somewhere F) out = bracket (put "exists x. " #> disjunction F) out
  | literal F out = bracket (disjunction F) out;

in

val print = Buffer.build_content o disjunction;

end;

end;
