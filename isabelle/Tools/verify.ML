(* Runs the checker of Univ_RCF_Cover on a cover and a reified formula.

   The checker is compiled once, when this file is loaded. Its verdict enters the logic through the
   code generator's oracle or, with univ_rcf_oracle = false, is derived again by the kernel. *)

signature UNIV_RCF_VERIFY =
sig
  val use_oracle: bool Config.T
  val integer: int -> term
  val cells: Univ_RCF_Certificate.cells -> term
  val is_universal: term -> bool
  (*"everywhere T F == v" or "somewhere T F == v" for such a sentence, or else REFUSED*)
  val sentence: Proof.context -> Univ_RCF_Certificate.cover -> cterm -> thm
  (*"is_true F 0", if it holds*)
  val at_zero: Proof.context -> ctyp -> cterm -> thm option
end;

structure Univ_RCF_Verify: UNIV_RCF_VERIFY =
struct

open Univ_RCF_Certificate;

val use_oracle = Attrib.setup_config_bool \<^binding>\<open>univ_rcf_oracle\<close> (K true);


(* certificates as terms *)

val limb = 65536;

fun integer 0 = \<^term>\<open>0 :: integer\<close>
  | integer n =
      if abs n >= limb * limb then \<^Const>\<open>limbs\<close> $ integer (n div limb) $ integer (n mod limb)
      else if n > 0 then \<^Const>\<open>Code_Numeral.positive\<close> $ HOLogic.mk_numeral n
      else \<^Const>\<open>Code_Numeral.negative\<close> $ HOLogic.mk_numeral (~ n);

val pair = HOLogic.mk_prod o apply2 integer;
val pairs = HOLogic.mk_list \<^typ>\<open>bound\<close> o map pair;

fun boolean v = if v then \<^Const>\<open>True\<close> else \<^Const>\<open>False\<close>;

fun pivot NONE = \<^Const>\<open>None \<^Type>\<open>integer\<close>\<close>
  | pivot (SOME j) = \<^Const>\<open>Some \<^Type>\<open>integer\<close>\<close> $ integer j;

fun claim {factor, first, last, positive, splits} =
  \<^Const>\<open>Claim\<close> $ integer factor $ integer first $ integer last $ boolean positive $ pairs splits;

fun cells ({factors, products, cuts, pivots, claims}: cells) =
  \<^Const>\<open>Cover\<close> $
    HOLogic.mk_list \<^typ>\<open>ipoly\<close> (map (HOLogic.mk_list \<^Type>\<open>integer\<close> o map integer) factors) $
    HOLogic.mk_list \<^typ>\<open>bound list\<close> (map pairs products) $
    pairs cuts $
    HOLogic.mk_list \<^typ>\<open>integer option\<close> (map pivot pivots) $
    HOLogic.mk_list \<^typ>\<open>claim\<close> (map claim claims);


(* evaluation *)

val compiled_conv =
  @{computation_check
    terms: Trueprop check_cover check_root check_point
      "0 :: integer" Code_Numeral.positive Code_Numeral.negative limbs
    datatypes: bool num expr formula claim cover bound ipoly "ipoly list" "bound list"
      "bound list list" "integer option list" "claim list"};

val compiled_fault =
  @{computation fault
    terms: fault "0 :: integer" Code_Numeral.positive Code_Numeral.negative limbs
    datatypes: bool num expr formula claim cover bound ipoly "ipoly list" "bound list"
      "bound list list" "integer option list" "claim list"} (K I);

val kernel_conv =
  Univ_RCF_Evaluate.static_conv \<^context>
    [\<^const_name>\<open>check_cover\<close>, \<^const_name>\<open>check_root\<close>, \<^const_name>\<open>check_point\<close>,
      \<^const_name>\<open>Code_Numeral.positive\<close>, \<^const_name>\<open>Code_Numeral.negative\<close>, \<^const_name>\<open>limbs\<close>];

(*The compiled checker goes first in both modes, since it refuses quickly. It infers the types of
  its input again, which is slower with coercions.*)
fun evaluate ctxt prop =
  let val eq = compiled_conv (Config.put Subtyping.coercion_enabled false ctxt) prop in
    if not (Thm.rhs_of eq aconvc \<^cprop>\<open>True\<close>) then NONE
    else if Config.get ctxt use_oracle then SOME (Thm.equal_elim (Thm.symmetric eq) @{thm TrueI})
    else SOME (kernel_conv ctxt (Thm.dest_arg prop) RS @{lemma "P \<equiv> True \<Longrightarrow> P" by simp})
  end;

fun discharge ctxt rule args =
  let val instance = Thm.instantiate' [] (map SOME args) rule
  in Option.map (Thm.implies_elim instance) (evaluate ctxt (Thm.cprem_of instance 1)) end;

fun at_zero ctxt cT F = discharge ctxt (Thm.instantiate' [SOME cT] [] @{thm at_zero}) [F];


(* refusals *)

fun describe_region i =
  "cell " ^ string_of_int (i div 3) ^ " where the pivot, if any, is " ^
    nth ["negative", "zero", "positive"] (i mod 3);

fun explain ctxt rule is_root C F v =
  (case compiled_fault ctxt (\<^Const>\<open>fault\<close> $ boolean is_root $ cells C $ F $ boolean v) of
    SOME @{code Bad_Factors} => ("well_formed", "a factor is constant or ends in 0")
  | SOME @{code Bad_Products} => ("well_formed", "a product has an exponent 0 or an index out of range")
  | SOME @{code Bad_Cuts} => ("well_formed", "the cuts do not ascend")
  | SOME @{code Bad_Pivots} => ("well_formed", "the pivots are not one factor or - for each cell")
  | SOME (@{code Bad_Claim} k) =>
      ("well_formed", "claim " ^ string_of_int k ^ " is out of range, or about a cell's own pivot")
  | SOME (@{code Wrong_Sign} k) =>
      ("check_sign", "the sign in claim " ^ string_of_int k ^ " is not confirmed")
  | SOME @{code No_Sign_Change} => (rule, "there is no pivot that changes sign between just two cuts")
  | SOME (@{code Undecided} i) =>
      (rule, "the formula is not known to be " ^ Bool.toString v ^ " in " ^ describe_region i)
  | _ => (rule, "the checker refused it"));

fun is_universal \<^Const_>\<open>everywhere _ for _ _\<close> = true
  | is_universal _ = false;

fun sentence ctxt cover ct =
  let
    val universal = is_universal (Thm.term_of ct);
    val cT = hd (Thm.dest_ctyp (Thm.ctyp_of_cterm (Thm.dest_arg1 ct)));
    val over_field = map (Thm.instantiate' [SOME cT] []);
    val F = Thm.dest_arg ct;
    fun explain_cells rule is_root C () = explain ctxt rule is_root C (Thm.term_of F) (universal <> is_root);
    val (rules, certificate, refusal) =
      (case cover of
        Cover C => (over_field @{thms by_cover}, cells C, explain_cells "check_cover" false C)
      | Root C =>
          if Thm.typ_of cT = \<^Type>\<open>real\<close> then (@{thms by_root}, cells C, explain_cells "check_root" true C)
          else raise REFUSED ("check_root", "a root need not exist outside the reals")
      | Point r =>
          (over_field @{thms by_point}, pair r, fn () =>
            ("check_point", "the formula is " ^ Bool.toString universal ^ " at " ^ print_bound r)));
  in
    (case discharge ctxt (nth rules (if universal then 0 else 1)) [Thm.cterm_of ctxt certificate, F] of
      SOME thm => thm
    | NONE => raise REFUSED (refusal ()))
  end;

end;
