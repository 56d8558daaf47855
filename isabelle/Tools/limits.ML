(* How much of a goal is unfolded or multiplied out. What is past a limit is not read, so that a
   failure comes soon. The program takes more, so a replay may have to lift the limits. *)

signature UNIV_RCF_LIMITS =
sig
  (*multiplied where powers nest*)
  val exponent: int
  (*of a sum, a product or a range*)
  val terms: int
  (*of a stated "card"*)
  val solutions: int
  (*"within ctxt limit n"*)
  val within: Proof.context -> int -> int -> bool
  (*a context, and whether anything has been past a limit in it*)
  val watch: Proof.context -> Proof.context * (unit -> bool)
  val lift: Proof.context -> Proof.context
end;

structure Univ_RCF_Limits: UNIV_RCF_LIMITS =
struct

val exponent = 100000;
val terms = 1000;
val solutions = 20;

(*what to answer when a limit is passed*)
structure Past = Proof_Data(type T = unit -> bool fun init _ = K false);

fun within ctxt limit n = n <= limit orelse Past.get ctxt ();

fun watch ctxt =
  let val passed = Unsynchronized.ref false
  in (Past.put (fn () => (passed := true; false)) ctxt, fn () => ! passed) end;

val lift = Past.put (K true);

end;
