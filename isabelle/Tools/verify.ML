(* A certificate and a reified formula become a theorem, or else Univ_RCF_Certificate.REFUSED. *)

signature UNIV_RCF_VERIFY =
sig
  val is_universal: term -> bool
  (*"everywhere T F == v" or "somewhere T F == v" for such a sentence*)
  val sentence: Proof.context -> Univ_RCF_Certificate.cover -> cterm -> thm
  (*"is_true F 0", if it holds*)
  val at_zero: Proof.context -> ctyp -> cterm -> thm option
  (*"valid F" from the text of a proof; if uniform, "uniformly_valid F", where each witness is a constant*)
  val valid: Proof.context -> {uniform: bool} -> Univ_RCF_Matching.T -> string -> cterm -> thm
end;

structure Univ_RCF_Verify: UNIV_RCF_VERIFY =
struct

open Univ_RCF_Certificate;
structure Checker = Univ_RCF_Checker;

fun accepted ctxt rule certificate F refusal =
  (case Checker.discharge ctxt rule (map (Thm.cterm_of ctxt) certificate @ [F]) of
    SOME thm => thm
  | NONE => raise REFUSED (refusal ()));

fun is_universal \<^Const_>\<open>everywhere _ for _ _\<close> = true
  | is_universal _ = false;

fun sentence ctxt cover ct =
  let
    val universal = is_universal (Thm.term_of ct);
    val cT = hd (Thm.dest_ctyp (Thm.ctyp_of_cterm (Thm.dest_arg1 ct)));
    val over_field = map (Thm.instantiate' [SOME cT] []);
    val F = Thm.dest_arg ct;
    fun by rules certificate = accepted ctxt (nth rules (if universal then 0 else 1)) [certificate] F;
    fun by_cells rules is_root cells =
      let val C = Univ_RCF_Input.cells cells
      in by rules C (fn () => Checker.cover_refusal ctxt {is_root = is_root} C (Thm.term_of F) (universal <> is_root)) end;
  in
    (case cover of
      Cover cells => by_cells (over_field @{thms by_cover}) false cells
    | Root cells =>
        if Thm.typ_of cT = \<^Type>\<open>real\<close> then by_cells @{thms by_root} true cells
        else raise REFUSED ("check_root", "a root need not exist outside the reals")
    | Point r =>
        by (over_field @{thms by_point}) (Univ_RCF_Input.pair r) (fn () =>
          ("check_point", "the formula is " ^ Bool.toString universal ^ " at " ^ print_bound r)))
  end;

fun at_zero ctxt cT F = Checker.discharge ctxt (Thm.instantiate' [SOME cT] [] @{thm at_zero}) [F];

fun valid ctxt {uniform} matching text F =
  let val proof as {names, steps, ...} = Univ_RCF_Proof_Text.read matching text in
    accepted ctxt (if uniform then @{thm check_uniform_sound} else @{thm check_proof_sound}) [names, steps] F
      (fn () => Checker.proof_refusal ctxt proof (Thm.term_of F))
  end;

end;
