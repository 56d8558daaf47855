(* Decides the sentences of a reified formula, innermost first, each by some certificate from a bag. *)

signature UNIV_RCF_SENTENCES =
sig
  (*"is_true F x" at the given x, or else at 0, unless the bag refutes it; may raise REFUSED*)
  val prove: Proof.context -> ctyp -> cterm option -> cterm -> Univ_RCF_Certificate.T list -> thm option
end;

structure Univ_RCF_Sentences: UNIV_RCF_SENTENCES =
struct

open Univ_RCF_Certificate;

(*A root list does not say which way it decides its sentence, so the expected way goes first.*)
fun decide_by ctxt _ sentence (Checkable cover) = Univ_RCF_Verify.sentence ctxt cover sentence
  | decide_by ctxt expected sentence (Root_List entries) =
      let
        val F = Thm.term_of (Thm.dest_arg sentence);
        val universal = Univ_RCF_Verify.is_universal (Thm.term_of sentence);
        fun show value =
          Univ_RCF_Verify.sentence ctxt
            ((if value = universal then Univ_RCF_Root_List.everywhere else Univ_RCF_Root_List.witness)
              (Univ_RCF_Formula.of_term F) value entries) sentence;
      in
        (case expected of
          SOME value => show value
        | NONE => show true handle exn as REFUSED _ => (show false handle REFUSED _ => raise exn))
      end;

(*The certificate that worked moves to the back, so the next unused one is always in front. The
  empty cover comes last, for a sentence that the author of the bag saw as a constant.*)
fun decide ctxt expected sentence bag =
  let
    fun attempt _ refusal [] =
          ((Univ_RCF_Verify.sentence ctxt (Cover no_cells) sentence, bag)
            handle REFUSED _ => raise REFUSED (the_default ("syntax", "there is no certificate") refusal))
      | attempt tried refusal (certificate :: rest) =
          ((decide_by ctxt expected sentence certificate, rev tried @ rest @ [certificate])
            handle REFUSED why => attempt (certificate :: tried) (SOME (the_default why refusal)) rest);
  in attempt [] NONE bag end;

fun is_quantifier \<^Const_>\<open>everywhere _ for _\<close> = true
  | is_quantifier \<^Const_>\<open>somewhere _ for _\<close> = true
  | is_quantifier _ = false;

(*Replaces each sentence in a formula by True or False. The value that the goal needs is followed
  through negations only.*)
fun decide_all ctxt expected ct bag =
  (case Thm.term_of ct of
    head $ _ =>
      let
        val (f, a) = Thm.dest_comb ct;
        val expected' =
          (case head of
            \<^Const_>\<open>Known\<close> => expected
          | \<^Const_>\<open>Negation\<close> => Option.map not expected
          | _ => NONE);
        val (eq, bag') =
          if head = \<^Const>\<open>Lit\<close> then (Thm.reflexive ct, bag)
          else bag |> decide_all ctxt NONE f ||>> decide_all ctxt expected' a |>> uncurry Thm.combination;
      in
        if is_quantifier head then decide ctxt expected (Thm.rhs_of eq) bag' |>> Thm.transitive eq
        else (eq, bag')
      end
  | _ => (Thm.reflexive ct, bag));

fun prove ctxt cT (SOME x) F bag =
      let
        val rule = Thm.instantiate' [SOME cT] [SOME F, SOME x] @{thm at_variable};
        val (eq, _) = decide_all ctxt (SOME true) (Thm.dest_equals_lhs (Thm.cprem_of rule 1)) bag;
      in if Thm.term_of (Thm.rhs_of eq) = \<^Const>\<open>False\<close> then NONE else SOME (Thm.implies_elim rule eq) end
  | prove ctxt cT NONE F bag =
      let val (eq, _) = decide_all ctxt (SOME true) F bag in
        Univ_RCF_Verify.at_zero ctxt cT (Thm.rhs_of eq)
        |> Option.map (Conv.fconv_rule (Conv.arg_conv (Conv.arg1_conv (K (Thm.symmetric eq)))))
      end;

end;
