(* Closed arithmetic on nat and int, as in exponents and under casts. *)

signature UNIV_RCF_WHOLE =
sig
  val is_type: typ -> bool
  val value: term -> int option
  (*the library's simplifier with these rules added, whatever the user has declared*)
  val arithmetic: thm list -> Proof.context -> Proof.context
  val prove: Proof.context -> thm list -> term -> thm
  val prove_equal: Proof.context -> thm list -> term * term -> thm
  (*fails on a numeral*)
  val numeral_conv: Proof.context -> conv
end;

structure Univ_RCF_Whole: UNIV_RCF_WHOLE =
struct

fun is_type T = T = \<^Type>\<open>nat\<close> orelse T = \<^Type>\<open>int\<close>;

val max_bits = 2000000;

fun value t =
  let
    fun both f a b = (case apply2 value (a, b) of (SOME m, SOME n) => f m n | _ => NONE);
    fun total f = both (fn m => fn n => SOME (f (m, n)));
    fun power m n = if IntInf.log2 (Int.max (abs m, 1)) * n > max_bits then NONE else SOME (Integer.pow n m);
  in
    (case t of
      \<^Const_>\<open>Suc for a\<close> => Option.map (Integer.add 1) (value a)
    | \<^Const_>\<open>uminus _ for a\<close> => Option.map ~ (value a)
    | \<^Const_>\<open>of_nat _ for a\<close> => value a
    | \<^Const_>\<open>nat for a\<close> => Option.map (Integer.max 0) (value a)
    | \<^Const_>\<open>plus _ for a b\<close> => total (op +) a b
    | \<^Const_>\<open>times _ for a b\<close> => total (op * ) a b
    | \<^Const_>\<open>minus \<^Type>\<open>nat\<close> for a b\<close> => total (fn (m, n) => Int.max (0, m - n)) a b
    | \<^Const_>\<open>minus _ for a b\<close> => total (op -) a b
    | \<^Const_>\<open>divide _ for a b\<close> => total (fn (m, n) => if n = 0 then 0 else m div n) a b
    | \<^Const_>\<open>modulo _ for a b\<close> => total (fn (m, n) => if n = 0 then m else m mod n) a b
    | \<^Const_>\<open>power _ for a b\<close> => both power a b
    | _ => Option.map #2 (try HOLogic.dest_number t))
  end;

val library = Simplifier.simpset_of \<^context>;

fun arithmetic rules = fold Simplifier.add_simp rules o Simplifier.put_simpset library;

fun prove ctxt rules t =
  let val ctxt' = arithmetic rules ctxt in
    Goal.prove_internal ctxt [] (Thm.cterm_of ctxt (HOLogic.mk_Trueprop t))
      (fn _ => Simplifier.simp_tac ctxt' 1 THEN ALLGOALS (Lin_Arith.tac ctxt'))
  end;

fun prove_equal ctxt rules = mk_meta_eq o prove ctxt rules o HOLogic.mk_eq;

fun numeral_conv ctxt ct =
  let val (t, T) = (Thm.term_of ct, Thm.typ_of_cterm ct) in
    (case Option.map (HOLogic.mk_number T) (if is_type T then value t else NONE) of
      SOME numeral => if t = numeral then Conv.no_conv ct else prove_equal ctxt [] (t, numeral)
    | NONE => Conv.no_conv ct)
  end;

end;
