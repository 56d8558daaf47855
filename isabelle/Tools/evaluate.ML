(* Runs code equations by kernel inferences, arguments first, for the mode with no oracle.

   The simplifier can do the same, but it searches a net at each bit of each number. *)

signature UNIV_RCF_EVALUATE =
sig
  (*for closed terms that are made of these constants*)
  val static_conv: Proof.context -> string list -> Proof.context -> conv
end;

structure Univ_RCF_Evaluate: UNIV_RCF_EVALUATE =
struct

structure Binary = Univ_RCF_Binary;

fun head_name t = #1 (dest_Const (Term.head_of t));
val lhs_of = #1 o Logic.dest_equals o Thm.concl_of;

(*in code equations, an operation of a class is a constant of its own at each type*)
val as_code = Axclass.unoverload \<^context>;


(* integers *)

val zero = Thm.rhs_of (Axclass.unoverload_conv \<^context> \<^cterm>\<open>0 :: integer\<close>);

fun value \<^Const_>\<open>Code_Numeral.Pos for n\<close> = HOLogic.dest_numeral n
  | value \<^Const_>\<open>Code_Numeral.Neg for n\<close> = ~ (HOLogic.dest_numeral n)
  | value _ = 0;

fun integer 0 = zero
  | integer n =
      Thm.apply (if n > 0 then \<^cterm>\<open>Code_Numeral.Pos\<close> else \<^cterm>\<open>Code_Numeral.Neg\<close>) (Binary.numeral (abs n));

(*0 or 1 for the sign, and the numeral*)
fun signed ct =
  (case Thm.term_of ct of
    \<^Const_>\<open>Code_Numeral.Pos for _\<close> => SOME (0, Thm.dest_arg ct)
  | \<^Const_>\<open>Code_Numeral.Neg for _\<close> => SOME (1, Thm.dest_arg ct)
  | _ => NONE);

val sums = map as_code @{thms integer_sums};
val products = map as_code @{thms integer_products};
val divisions = map as_code @{thms integer_division};
val gcd_rule = as_code @{thm integer_gcd};

fun by_numerals operation rules =
  let val instances = map Binary.apply rules
  in fn i => fn x => fn y => let val thm = operation x y in nth instances i [x, y, Binary.result thm] [thm] end end;

val by_sum = by_numerals Binary.sum sums;
val by_product = by_numerals Binary.product products;

fun plus (s, x) (t, y) =
  if s = t then SOME (by_sum s x y)
  else
    let val d = op - (apply2 (HOLogic.dest_numeral o Thm.term_of) (x, y)) in
      if d > 0 then SOME (by_sum (2 + s) y (Binary.numeral d))
      else if d < 0 then SOME (by_sum (4 + s) x (Binary.numeral (~ d)))
      else NONE
    end;

fun times (s, x) (t, y) = SOME (by_product (2 * s + t) x y);

fun on_signed f _ a b = (case (signed a, signed b) of (SOME x, SOME y) => f x y | _ => NONE);

fun confirmed evaluate rule values =
  let val instance = Binary.apply rule values []
  in SOME (Thm.implies_elim instance (evaluate (Thm.dest_equals_lhs (Thm.cprem_of instance 1)))) end;

fun division rule evaluate a b =
  let val (m, n) = apply2 (value o Thm.term_of) (a, b)
  in if n > 0 then confirmed evaluate rule [integer (m mod n), b, integer (m div n), a] else NONE end;

(*u * m + v * n is the greatest common divisor*)
fun bezout m 0 = (Int.sign m, 0)
  | bezout m n = let val (u, v) = bezout n (m mod n) in (v, u - m div n * v) end;

fun gcd evaluate a b =
  let
    val (m, n) = apply2 (value o Thm.term_of) (a, b);
    val (u, v) = bezout m n;
    val g = u * m + v * n;
  in
    if g = 0 then NONE
    else confirmed evaluate gcd_rule [integer g, integer (m div g), a, integer (n div g), b, integer u, integer v]
  end;

(*Each gives the value for two operands, or leaves them to the code equations.*)
val primitives: ((cterm -> thm) -> cterm -> cterm -> thm option) Symtab.table =
  [(hd sums, on_signed plus), (hd products, on_signed times), (gcd_rule, gcd)] @ map (fn rule => (rule, division rule)) divisions
  |> map (apfst (head_name o lhs_of)) |> Symtab.make;


(* programs *)

(*strict: the one argument that is evaluated before the call, for a case distinction*)
type function = {equations: thm list, strict: int option};

fun scrutinee cong =
  find_index (op <>) (op ~~ (apply2 (#2 o Term.strip_comb) (Logic.dest_equals (Thm.concl_of cong))));

fun functions_of program : function Symtab.table =
  let
    val connectives = [\<^const_name>\<open>conj\<close>, \<^const_name>\<open>disj\<close>, \<^const_name>\<open>implies\<close>];
    fun add strict thm =
      let val name = head_name (lhs_of thm) in
        Symtab.map_default (name, {equations = [], strict = if member (op =) connectives name then SOME 0 else strict})
          (fn {equations, strict} => {equations = equations @ [thm], strict = strict})
      end;
    (*the others, such as "equal x x", repeat a variable*)
    fun proper (_, (thm, is_proper)) = if is_proper then thm else NONE;
    fun add_statement (Code_Thingol.Fun ((_, equations), cong)) =
          fold (add (Option.map scrutinee cong)) (map_filter proper equations)
      | add_statement (Code_Thingol.Classinst {inst_params, ...}) = fold (add NONE o #1 o #2) inst_params
      | add_statement _ = I;
  in
    Symtab.empty
    |> fold (add NONE o as_code) @{thms integer_shortcuts}
    |> Code_Symbol.Graph.fold (add_statement o #1 o #2) program
  end;

type equation = {thm: thm, patterns: term list, rhs: term};

fun at_type ctxt T thm : equation option =
  try (fn U => Sign.typ_match (Proof_Context.theory_of ctxt) (U, T) Vartab.empty) (fastype_of (Term.head_of (lhs_of thm)))
  |> Option.map (fn types =>
    let
      val instances = Vartab.fold (fn (v, (S, U)) => cons ((v, S), Thm.ctyp_of ctxt U)) types [];
      val thm' = Thm.instantiate (TVars.make instances, Vars.empty) (Thm.transfer' ctxt thm);
      val (lhs, rhs) = Logic.dest_equals (Thm.prop_of thm');
    in {thm = thm', patterns = #2 (Term.strip_comb lhs), rhs = rhs} end);

fun fits (Var _) _ = true
  | fits (p $ q) (t $ u) = fits p t andalso fits q u
  | fits (Const (a, _)) (Const (b, _)) = a = b
  | fits _ _ = false;

fun all_fit (p :: ps) (t :: ts) = fits p t andalso all_fit ps ts
  | all_fit ps _ = null ps;

fun bind (Var v) ct = cons (v, ct)
  | bind (p $ q) ct = bind p (Thm.dest_fun ct) #> bind q (Thm.dest_arg ct)
  | bind _ _ = I;


(* evaluation *)

(*A term comes with its shape: the right side that it is an instance of. A variable there marks a
  value, which need not be looked at again.*)
val unknown = Term.dummy;
val evaluated = Var (("value", 0), dummyT);

fun parts (f $ a) = (f, a)
  | parts (shape as Var _) = (shape, shape)
  | parts _ = (unknown, unknown);

fun argument_shapes 0 _ shapes = shapes
  | argument_shapes n shape shapes = parts shape |-> (fn f => fn a => argument_shapes (n - 1) f (a :: shapes));

fun beta_shape 1 (Abs (_, _, body) $ _) = Term.subst_bound (evaluated, body)
  | beta_shape 1 _ = unknown
  | beta_shape n shape = beta_shape (n - 1) (#1 (parts shape)) $ evaluated;

fun is_numeral \<^Const_>\<open>Num.One\<close> = true
  | is_numeral \<^Const_>\<open>Num.Bit0 for n\<close> = is_numeral n
  | is_numeral \<^Const_>\<open>Num.Bit1 for n\<close> = is_numeral n
  | is_numeral _ = false;

(*NONE stands for no change*)
fun and_then NONE conv ct = conv ct
  | and_then (SOME eq) conv _ = SOME (case conv (Thm.rhs_of eq) of SOME eq' => Thm.transitive eq eq' | NONE => eq);

fun or_reflexive ct = fn SOME eq => eq | NONE => Thm.reflexive ct;

fun evaluate functions ctxt =
  let
    val instances = Unsynchronized.ref Symtab.empty;
    fun equations_at (name, T) thms =
      (case AList.lookup (op =) (Symtab.lookup_list (! instances) name) T of
        SOME equations => equations
      | NONE =>
          map_filter (at_type ctxt T) thms
          |> tap (fn equations => Unsynchronized.change instances (Symtab.cons_list (name, (T, equations)))));

    fun eval (Var _) _ = NONE
      | eval shape ct =
          (case Term.strip_comb (Thm.term_of ct) of
            (Abs _, args as _ :: _) =>
              let val n = length args in
                and_then (arguments NONE n shape ct) (fn ct' =>
                  and_then (SOME (funpow (n - 1) Conv.fun_conv (Thm.beta_conversion false) ct')) (eval (beta_shape n shape)) ct') ct
              end
          | (Const (c as (name, _)), args) =>
              (case Symtab.lookup functions name of
                SOME (f as {strict, ...}: function) =>
                  and_then (arguments strict (length args) shape ct) (call c f shape) ct
              | NONE => if is_numeral (Thm.term_of ct) then NONE else arguments NONE (length args) shape ct)
          | _ => NONE)

    and arguments _ 0 _ _ = NONE
      | arguments _ _ (Var _) _ = NONE
      | arguments strict n shape ct =
          let
            val ((f_shape, a_shape), (f, a)) = (parts shape, Thm.dest_comb ct);
            val is_strict = (case strict of NONE => true | SOME i => i = n - 1);
          in
            (case (arguments strict (n - 1) f_shape f, if is_strict then eval a_shape a else NONE) of
              (NONE, NONE) => NONE
            | (f_eq, a_eq) => SOME (Thm.combination (or_reflexive f f_eq) (or_reflexive a a_eq)))
          end

    and call (c as (name, _)) f shape ct =
      (case (Symtab.lookup primitives name, Thm.term_of ct) of
        (SOME primitive, _ $ _ $ _) =>
          (case uncurry (primitive conv) (Thm.dest_binop ct) of NONE => unfold c f shape ct | eq => eq)
      | _ => unfold c f shape ct)

    and unfold c {equations, strict} shape ct =
      let val args = #2 (Term.strip_comb (Thm.term_of ct)) in
        find_first (fn {patterns, ...}: equation => all_fit patterns args) (equations_at c equations)
        |> Option.mapPartial (fn {thm, patterns, rhs} =>
          let
            val extra = length args - length patterns;
            fun rewrite lhs =
              Thm.instantiate (TVars.empty, Vars.make (bind (lhs_of thm) lhs [])) thm;
            val result_shape =
              (case strict of
                NONE => funpow extra (fn f => f $ evaluated) rhs
              | SOME i =>
                  let
                    val (own, more) = chop (length patterns) (argument_shapes (length args) shape []);
                    val branches = nth_drop i (patterns ~~ own);
                  in list_comb (map_aterms (perhaps (AList.lookup (op =) branches)) rhs, more) end);
          in and_then (SOME (funpow extra Conv.fun_conv rewrite ct)) (eval result_shape) ct end)
      end

    and conv ct = or_reflexive ct (eval unknown ct);
  in conv end;

fun static_conv ctxt consts =
  let
    (*what the primitives evaluate to confirm a result*)
    val needed = fold Term.add_const_names (maps Thm.prems_of (gcd_rule :: divisions)) [];
    val uminus = Term.add_const_names (Thm.prop_of (as_code @{thm integer_shortcuts(3)})) [];
  in
    Code_Thingol.static_conv_isa
      {ctxt = ctxt, consts = consts @ subtract (op =) [\<^const_name>\<open>Pure.eq\<close>] (needed @ uminus)}
      (fn program => let val functions = functions_of program in fn ctxt' => fn _ => evaluate functions ctxt' end)
  end;

end;
