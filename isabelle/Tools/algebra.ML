(* Untrusted arithmetic for turning a root list into a cover: integer polynomials, coprime
   square-free factors, Descartes' rule, and signs at algebraic points. *)

structure Univ_RCF_Algebra =
struct

datatype entry = datatype Univ_RCF_Certificate.entry;

(* polynomials: lowest degree first, no trailing zero *)

type poly = int list;

fun cons 0 [] = []
  | cons c p = c :: p;

fun trim p = fold_rev cons p [];

fun is_constant (_ :: _ :: _) = false
  | is_constant _ = true;

fun add [] q = q
  | add p [] = p
  | add (a :: p) (b :: q) = cons (a + b) (add p q);

fun scale 0 _ = []
  | scale c p = map (fn a => c * a) p;

fun subtract p q = add p (scale ~1 q);

fun multiply p q = fold_rev (fn a => fn rest => add (scale a q) (cons 0 rest)) p [];

fun power _ 0 = [1]
  | power p n =
      let val half = power p (n div 2)
      in multiply half half |> n mod 2 = 1 ? multiply p end;

fun derivative p = map_index (fn (i, c) => (i + 1) * c) (drop 1 p);

fun content p = fold Integer.gcd p 0;

fun primitive [] = []
  | primitive p = let val c = Int.sign (List.last p) * content p in map (fn a => a div c) p end;

(*p / q, if that is an integer polynomial*)
fun divide p q =
  let
    val (others, lead) = split_last q |>> rev;
    fun reduce c (a :: rest) (b :: bs) = a - c * b :: reduce c rest bs
      | reduce _ rest _ = rest;
    fun steps n rest quotient =
      if n <= 0 then (if forall (fn a => a = 0) rest then SOME quotient else NONE)
      else
        (case Integer.div_mod (hd rest) lead of
          (c, 0) => steps (n - 1) (reduce c (tl rest) others) (c :: quotient)
        | _ => NONE);
  in steps (length p - length others) (rev p) [] end;

fun quotient p q = the (divide p q);

(*Heuristic gcd: the digits of one integer gcd, confirmed by division. Nothing swells, and a
  large enough base always succeeds.*)
fun gcd [] q = primitive q
  | gcd p [] = primitive p
  | gcd p0 q0 =
      let
        val (p, q) = apply2 primitive (p0, q0);
        fun height r = fold (Integer.max o abs) r 0;
        fun digits _ 0 = []
          | digits base n =
              let val (rest, d) = Integer.div_mod (n + base div 2) base
              in d - base div 2 :: digits base rest end;
        fun attempt base =
          let
            fun value r = fold_rev (fn c => fn v => c + base * v) r 0;
            val g = primitive (digits base (Integer.gcd (value p) (value q)));
          in
            if is_constant g orelse is_some (divide p g) andalso is_some (divide q g) then g
            else attempt (base * base + 2)
          end;
      in attempt (2 * Int.min (height p, height q) + 1001) end;


(* factors *)

fun square_free p = quotient p (gcd p (derivative p));

(*Yun's algorithm: the parts of p whose roots have the same multiplicity*)
fun square_free_parts p =
  let
    fun parts c d =
      if is_constant c then []
      else
        let val a = gcd c d; val c' = quotient c a
        in a :: parts c' (subtract (quotient d a) (derivative c')) end;
  in filter_out is_constant (drop 1 (parts p (derivative p))) end;

fun coprime_factors polys =
  let
    fun insert s [] = filter_out is_constant [s]
      | insert s (q :: basis) =
          let val g = gcd s q in
            if is_constant g then q :: insert s basis
            else g :: filter_out is_constant [quotient q g] @ insert (quotient s g) basis
          end;
  in fold insert (maps square_free_parts polys) [] end;

(*the index and the exponent of each factor that divides p*)
fun factorize factors p =
  let
    fun times q r = (case divide r q of SOME r' => 1 + times q r' | NONE => 0);
  in filter (fn (_, e) => e > 0) (map_index (fn (j, q) => (j, times q p)) factors) end;


(* intervals: an end is (n, d), and infinite if d = 0 *)

val minus_infinity = (~1, 0);
val plus_infinity = (1, 0);

fun sign_at_end p (n, d) =
  Int.sign (#1 (fold_rev (fn c => fn (v, w) => (c * w + n * v, d * w)) p (0, 1)));

(*the coefficients that check_sign inspects*)
fun expand p (n1, d1) (n2, d2) =
  let
    fun times_linear _ b carry [] = [b * carry]
      | times_linear a b carry (c :: q) = a * c + b * carry :: times_linear a b c q;
    fun step c (h, w) =
      (map2 (fn u => fn v => c * u + v) w (times_linear n1 n2 0 h), times_linear d1 d2 0 w);
  in #1 (fold_rev step p ([], [1])) end;

fun variations p lower upper =
  let
    fun count (a :: (rest as b :: _)) = (if (a < 0) = (b < 0) then 0 else 1) + count rest
      | count _ = 0;
  in count (filter (fn c => c <> 0) (expand p lower upper)) end;

(*whether check_sign shows that p has one sign on the closed interval*)
fun keeps_sign p lower upper =
  sign_at_end p lower * sign_at_end p upper > 0 andalso variations p lower upper = 0;

(*a short dyadic number well inside an interval*)
fun middle (_, 0) (_, 0) = (0, 1)
  | middle (n, d) (_, 0) = if n < 0 then (0, 1) else (2 * (n div d) + 1, 1)
  | middle (_, 0) (n, d) = apfst ~ (middle (~ n, d) plus_infinity)
  | middle (n1, d1) (n2, d2) =
      let
        val (from, to, d) = (2 * n1 * d2 + n2 * d1, n1 * d2 + 2 * n2 * d1, 3 * d1 * d2);
        val unit = Integer.pow (Int.max (0, IntInf.log2 d - IntInf.log2 (to - from) + 1)) 2;
        val (least, greatest) = (~ (~ from * unit div d), to * unit div d);
        val n = (least + greatest) div 2;
      in Rat.dest (Rat.make (if n mod 2 = 1 andalso n < greatest then n + 1 else n, unit)) end;

fun count_roots square_free_poly =
  let
    fun inside lower upper =
      (case variations square_free_poly lower upper of 0 => 0 | 1 => 1 | _ => halves lower upper)
    and halves lower upper =
      let val m = middle lower upper
      in inside lower m + (1 - abs (sign_at_end square_free_poly m)) + inside m upper end;
  in halves minus_infinity plus_infinity end;


(* algebraic points: in Between (p, lower, upper), p has one root, and changes sign there *)

fun sign_at_rat p = sign_at_end p o Rat.dest;

fun changes_sign p lower upper = sign_at_rat p lower * sign_at_rat p upper < 0;

fun vanishes (Exactly r) q = sign_at_rat q r = 0
  | vanishes (Between (p, lower, upper)) q = changes_sign (gcd p q) lower upper;

(*the same point, in an interval on which each of the polynomials keeps its sign*)
fun isolate polys (entry as Between (p, lower, upper)) =
      (case filter_out (fn q => keeps_sign q (Rat.dest lower) (Rat.dest upper)) polys of
        [] => entry
      | rest =>
          let val m = Rat.make (middle (Rat.dest lower) (Rat.dest upper)) in
            if sign_at_rat p m = 0 then Exactly m
            else if changes_sign p lower m then isolate rest (Between (p, lower, m))
            else isolate rest (Between (p, m, upper))
          end)
  | isolate _ entry = entry;

fun sign_at (Exactly r) q = sign_at_rat q r
  | sign_at entry q =
      if vanishes entry q then 0
      else (case isolate [q] entry of Between (_, r, _) => sign_at_rat q r | Exactly r => sign_at_rat q r);

end;
