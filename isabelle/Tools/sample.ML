(* The value of a formula at one point, with its reason: polynomials whose signs there decide it.

   Terms are combined as the checker's "pieces" combines them, so a reason names the very
   polynomials that the checker will look up. *)

signature UNIV_RCF_SAMPLE =
sig
  type poly = Univ_RCF_Algebra.poly
  (*atoms: all that are compared with 0, if the formula is polynomial*)
  val prepare: Univ_RCF_Formula.formula ->
    {atoms: poly list option, at: Univ_RCF_Certificate.entry -> bool * poly list}
end;

structure Univ_RCF_Sample: UNIV_RCF_SAMPLE =
struct

open Univ_RCF_Formula;
structure Algebra = Univ_RCF_Algebra;

type poly = Algebra.poly;


(* quotients with a positive denominator *)

fun reduced (p, q) =
  let val c = Algebra.content (q @ p) in apply2 (map (fn a => a div c)) (p, q) end;

fun negate (p, q) = (Algebra.scale ~1 p, q);

fun plus ((p, q), (p', q')) =
  reduced (Algebra.add (Algebra.multiply q' p) (Algebra.multiply q p'), Algebra.multiply q q');

fun minus (f, g) = plus (f, negate g);

fun times ((p, q), (p', q')) = (Algebra.multiply p p', Algebra.multiply q q');

fun invert 0 _ = ([], [1])
  | invert sign (p, q) = (Algebra.scale sign q, Algebra.scale sign p);


(* values that may depend on the point; the others are computed once *)

datatype 'a staged = Fixed of 'a | Varying of Algebra.entry -> 'a * poly list;

fun at (Fixed a) _ = (a, [])
  | at (Varying f) point = f point;

fun lift f (Fixed a) = Fixed (f a)
  | lift f (Varying g) = Varying (g #>> f);

fun bind (Fixed a) f = f a
  | bind (Varying g) f = Varying (fn point =>
      let val (a, reason) = g point in at (f a) point ||> append reason end);

fun both (Fixed a) b = lift (pair a) b
  | both a b = bind a (fn x => lift (pair x) b);

fun sign_of ([], _) = Fixed 0
  | sign_of ([c], _) = Fixed (Int.sign c)
  | sign_of (p, _) =
      let val reason = [Algebra.primitive p]
      in Varying (fn point => (Algebra.sign_at point p, reason)) end;

fun by_sign key f a = bind a (fn x => lift (fn sign => f sign x) (sign_of (key x)));

(*one operand that has the deciding value is reason enough*)
fun connective deciding F G =
  Varying (fn point =>
    let val (v, reason) = at F point in
      if v = deciding then (v, reason)
      else at G point |> (fn (w, reason') => (w, if w = deciding then reason' else reason @ reason'))
    end);

fun expr Variable = Fixed ([0, 1], [1])
  | expr (Lit c) = Fixed (Algebra.trim [c], [1])
  | expr (Neg a) = lift negate (expr a)
  | expr (Add ab) = lift plus (operands ab)
  | expr (Mul ab) = lift times (operands ab)
  | expr (Pow (a, n)) = lift (apply2 (fn p => Algebra.power p n)) (expr a)
  | expr (Inv a) = by_sign I invert (expr a)
  | expr (Modulus a) = by_sign I (fn sign => sign < 0 ? negate) (expr a)
  | expr (Larger ab) = by_sign minus (fn sign => if sign < 0 then snd else fst) (operands ab)
  | expr (Smaller ab) = by_sign minus (fn sign => if sign > 0 then snd else fst) (operands ab)
  | expr (Cond (F, a, b)) =
      let val (yes, no) = (expr a, expr b)
      in bind (#1 (formula F)) (fn v => if v then yes else no) end
  | expr (Named (name, _)) = raise Fail ("Univ_RCF_Sample: " ^ name ^ " has no value")

and operands (a, b) = both (expr a) (expr b)

(*the value, and the differences that are compared with 0*)
and formula (Known v) = (Fixed v, [])
  | formula (Compare (relation, a, b)) =
      let
        val difference = lift minus (operands (a, b));
        fun test sign _ = (case relation of Less => sign < 0 | Less_Eq => sign <= 0 | Equal => sign = 0);
      in (by_sign I test difference, [difference]) end
  | formula (Negation F) = formula F |>> lift not
  | formula (And FG) = binary (connective false) FG
  | formula (Or FG) = binary (connective true) FG
  | formula (Iff FG) = binary (fn F => fn G => lift (op =) (both F G)) FG
  | formula _ = raise Fail "Univ_RCF_Sample: an inner sentence is still undecided"

and binary combine (F, G) =
  let val ((v, atoms), (w, atoms')) = (formula F, formula G)
  in (combine v w, atoms @ atoms') end;

fun prepare F =
  let
    val (value, differences) = formula F;
    val fixed = map_filter (fn Fixed (p, _) => SOME (Algebra.primitive p) | _ => NONE) differences;
  in
    {atoms =
      if length fixed < length differences then NONE
      else SOME (distinct (op =) (filter_out Algebra.is_constant fixed)),
     at = at value ##> distinct (op =)}
  end;

end;
