(* Runs the checker of Univ_RCF_Steps on a format 2 proof and a reified formula, in the two ways
   that Tools/verify.ML has for a cover. *)

signature UNIV_RCF_PROOF_VERIFY =
sig
  (*"valid F" from the text of a proof, or else Univ_RCF_Certificate.REFUSED*)
  val valid: Proof.context -> Univ_RCF_Proof_Text.variables -> string -> cterm -> thm
  (*likewise "uniformly_valid F", for which the witnesses must be constants*)
  val uniformly_valid: Proof.context -> Univ_RCF_Proof_Text.variables -> string -> cterm -> thm
end;

structure Univ_RCF_Proof_Verify: UNIV_RCF_PROOF_VERIFY =
struct

(* evaluation *)

val compiled_conv =
  @{computation_check
    terms: Trueprop check_proof check_uniform all_digits one_more four_more negated t_fraction
      is_neg is_nonpos is_zero is_nonzero is_nonneg is_pos
      "0 :: integer" Code_Numeral.positive Code_Numeral.negative limbs
    datatypes: bool num func tm fm defn reason steps "defn list" "tm list" "reason list"
      claim cover bound ipoly "ipoly list" "bound list" "bound list list" "integer option list" "claim list"};

(*all computations of one file take the same constants*)
val compiled_outcome = @{computation outcome terms: proof_outcome} (K I);

val kernel_conv =
  Univ_RCF_Evaluate.static_conv \<^context>
    (map (#1 o dest_Const) (HOLogic.dest_list \<^term>\<open>all_digits\<close>) @
      [\<^const_name>\<open>check_uniform\<close>, \<^const_name>\<open>one_more\<close>, \<^const_name>\<open>four_more\<close>, \<^const_name>\<open>negated\<close>,
       \<^const_name>\<open>t_fraction\<close>, \<^const_name>\<open>Code_Numeral.positive\<close>, \<^const_name>\<open>Code_Numeral.negative\<close>,
       \<^const_name>\<open>limbs\<close>]);

fun evaluate ctxt prop =
  let val eq = compiled_conv (Config.put Subtyping.coercion_enabled false ctxt) prop in
    if not (Thm.rhs_of eq aconvc \<^cprop>\<open>True\<close>) then NONE
    else if Config.get ctxt Univ_RCF_Verify.use_oracle then SOME (Thm.equal_elim (Thm.symmetric eq) @{thm TrueI})
    else SOME (kernel_conv ctxt (Thm.dest_arg prop) RS @{lemma "P \<equiv> True \<Longrightarrow> P" by simp})
  end;


(* refusals *)

fun describe _ @{code Unknown_Term} = "a term mentions what has no name"
  | describe _ @{code No_Such_Fact} = "there is no such fact"
  | describe _ @{code Unfit} = "the law does not fit these names, numbers and terms in this Isabelle"
  | describe _ @{code Reason_Count} = "there is not one reason for each premise"
  | describe _ @{code Not_In_One_Name} = "a fact is not a polynomial in that name alone"
  | describe _ @{code Bad_Cover} = "the cover does not show that one of the facts fails everywhere"
  | describe "have" _ = "the reason does not show the sign"
  | describe "absurd" _ = "the reason does not contradict the fact"
  | describe "done" _ = "the goal is not known to hold"
  | describe _ (@{code Not_Shown} i) = "premise " ^ string_of_int (i + 1) ^ " is not shown";

fun explain ctxt {names, steps, headings} F =
  (case compiled_outcome ctxt (\<^Const>\<open>proof_outcome\<close> $ names $ steps $ F) of
    SOME (@{code Bad_Name} i) =>
      ("expand", "the definition of v" ^ string_of_int i ^ " mentions what has no name, or none yet")
  | SOME (@{code Bad_Step} (i, cause)) =>
      let val heading = nth headings (i - 1)
      in (heading, "at step " ^ string_of_int i ^ ", " ^ describe heading cause) end
  | SOME @{code Accepted} => ("names", "with a universal inside an existential quantifier, each witness must be a constant")
  | NONE => ("check_steps", "the checker gave no verdict"));

fun by_rule rule ctxt variables text F =
  let
    val proof as {names, steps, ...} = Univ_RCF_Proof_Text.read variables text;
    val instance =
      Thm.instantiate' [] (map SOME [Thm.cterm_of ctxt names, Thm.cterm_of ctxt steps, F]) rule;
  in
    (case evaluate ctxt (Thm.cprem_of instance 1) of
      SOME thm => Thm.implies_elim instance thm
    | NONE => raise Univ_RCF_Certificate.REFUSED (explain ctxt proof (Thm.term_of F)))
  end;

val valid = by_rule @{thm check_proof_sound};
val uniformly_valid = by_rule @{thm check_uniform_sound};

end;
