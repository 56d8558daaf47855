(* Runs the checkers, which are compiled once, when this file is loaded. A verdict enters the logic
   through the code generator's oracle or, with univ_rcf_oracle = false, is derived again by the kernel. *)

signature UNIV_RCF_CHECKER =
sig
  (*an instance of a rule whose premise is a check, without that premise if the check succeeds*)
  val discharge: Proof.context -> thm -> cterm list -> thm option
  (*The rule that refuses a cover, and why: for a cover or a root, a formula, and its value.*)
  val cover_refusal: Proof.context -> {is_root: bool} -> term -> term -> bool -> string * string
  val proof_refusal: Proof.context -> Univ_RCF_Proof_Text.proof -> term -> string * string
end;

structure Univ_RCF_Checker: UNIV_RCF_CHECKER =
struct

structure Input = Univ_RCF_Input;

val use_oracle = Attrib.setup_config_bool \<^binding>\<open>univ_rcf_oracle\<close> (K true);


(* evaluation *)

val compiled_conv =
  @{computation_check
    terms: Trueprop check_cover check_root check_point check_proof check_uniform
      all_digits one_more four_more negated t_fraction all_links
      is_neg is_nonpos is_zero is_nonzero is_nonneg is_pos "0 :: integer" Code_Numeral.positive Code_Numeral.negative
    datatypes: bool num expr formula func tm fm defn reason steps "defn list" "tm list" "reason list"
      claim cover bound ipoly "ipoly list" "bound list" "bound list list" "integer option list" "claim list"};

(*all computations of one file take the same constants*)
val compiled_fault = @{computation fault terms: fault} (K I);
val compiled_outcome = @{computation outcome terms: proof_outcome} (K I);

val kernel_conv =
  Univ_RCF_Evaluate.static_conv \<^context>
    (map (#1 o dest_Const) (HOLogic.dest_list \<^term>\<open>all_digits\<close>) @
      [\<^const_name>\<open>check_cover\<close>, \<^const_name>\<open>check_root\<close>, \<^const_name>\<open>check_point\<close>,
       \<^const_name>\<open>check_uniform\<close>, \<^const_name>\<open>one_more\<close>, \<^const_name>\<open>four_more\<close>, \<^const_name>\<open>negated\<close>,
       \<^const_name>\<open>t_fraction\<close>, \<^const_name>\<open>Code_Numeral.positive\<close>, \<^const_name>\<open>Code_Numeral.negative\<close>]);

(*Compiled code infers the types of its input again, which is slower with coercions.*)
val plainly = Config.put Subtyping.coercion_enabled false;

(*The compiled checker goes first in both modes, since it refuses quickly.*)
fun evaluate ctxt prop =
  let
    val input = Input.shallow prop;
    val eq = Thm.transitive (Thm.symmetric input) (compiled_conv (plainly ctxt) (Thm.lhs_of input));
  in
    if not (Thm.rhs_of eq aconvc \<^cprop>\<open>True\<close>) then NONE
    else if Config.get ctxt use_oracle then SOME (Thm.equal_elim (Thm.symmetric eq) @{thm TrueI})
    else SOME (kernel_conv ctxt (Thm.dest_arg prop) RS @{lemma "P \<equiv> True \<Longrightarrow> P" by simp})
  end;

fun discharge ctxt rule args =
  let val instance = Thm.instantiate' [] (map SOME args) rule
  in Option.map (Thm.implies_elim instance) (evaluate ctxt (Thm.cprem_of instance 1)) end;

fun compute computation ctxt =
  computation (plainly ctxt) o Thm.term_of o Thm.lhs_of o Input.shallow o Thm.cterm_of ctxt;


(* refusals *)

fun describe_fault _ _ @{code Bad_Factors} = ("well_formed", "a factor is constant or ends in 0")
  | describe_fault _ _ @{code Bad_Products} = ("well_formed", "a product has an exponent 0 or an index out of range")
  | describe_fault _ _ @{code Bad_Cuts} = ("well_formed", "the cuts do not ascend")
  | describe_fault _ _ @{code Bad_Pivots} = ("well_formed", "the pivots are not one factor or - for each cell")
  | describe_fault _ _ (@{code Bad_Claim} k) =
      ("well_formed", "claim " ^ string_of_int k ^ " is out of range, or about a cell's own pivot")
  | describe_fault _ _ (@{code Wrong_Sign} k) =
      ("check_sign", "the sign in claim " ^ string_of_int k ^ " is not confirmed")
  | describe_fault rule _ @{code No_Sign_Change} = (rule, "there is no pivot that changes sign between just two cuts")
  | describe_fault rule v (@{code Undecided} i) =
      (rule, "the formula is not known to be " ^ Bool.toString v ^ " in cell " ^ string_of_int (i div 3) ^
        " where the pivot, if any, is " ^ nth ["negative", "zero", "positive"] (i mod 3))
  | describe_fault rule _ @{code No_Fault} = (rule, "the checker refused it");

fun cover_refusal ctxt {is_root} C F v =
  compute compiled_fault ctxt (\<^Const>\<open>fault\<close> $ Input.boolean is_root $ C $ F $ Input.boolean v)
  |> the_default @{code No_Fault} |> describe_fault (if is_root then "check_root" else "check_cover") v;

fun describe_cause _ @{code Unknown_Term} = "a term mentions what has no name"
  | describe_cause _ @{code No_Such_Fact} = "there is no such fact"
  | describe_cause _ @{code Unfit} = "the law does not fit these names, numbers and terms in this Isabelle"
  | describe_cause _ @{code Reason_Count} = "there is not one reason for each premise"
  | describe_cause _ @{code Not_In_One_Name} = "a fact is not a polynomial in that name alone"
  | describe_cause _ (@{code Bad_Cover} fault) =
      describe_fault "check_cover" true fault |> (fn (rule, why) => rule ^ ": " ^ why)
  | describe_cause "have" _ = "the reason does not show the sign"
  | describe_cause "absurd" _ = "the reason does not contradict the fact"
  | describe_cause "done" _ = "the goal is not known to hold"
  | describe_cause _ (@{code Not_Shown} i) = "premise " ^ string_of_int (i + 1) ^ " is not shown";

fun proof_refusal ctxt {names, steps, headings} F =
  (case compute compiled_outcome ctxt (\<^Const>\<open>proof_outcome\<close> $ names $ steps $ F) of
    SOME (@{code Bad_Name} i) =>
      ("expand", "the definition of v" ^ string_of_int i ^ " mentions what has no name, or none yet")
  | SOME (@{code Bad_Step} (i, cause)) =>
      let val heading = nth headings (i - 1)
      in (heading, Univ_RCF_Proof_Text.at_step i (describe_cause heading cause)) end
  | SOME @{code Accepted} => ("names", "with a universal inside an existential quantifier, each witness must be a constant")
  | NONE => ("check_steps", "the checker gave no verdict"));

end;
