(* A subgoal as premises and a conclusion, and what is said when it is not proved. *)

structure Univ_RCF_Goal =
struct

(*known: premises that the user did not write; finish: from the conclusion to that of the subgoal*)
type T =
  {ctxt: Proof.context, premises: thm list, known: thm list, conclusion: cterm, finish: thm -> thm,
   unread: thm list, unchained: thm list, schematic: term list};

(*final: no other reading of the goal can do better*)
exception FAILED of {final: bool, why: unit -> string};

fun fail final why = raise FAILED {final = final, why = K why};

val judgment = Thm.apply \<^cterm>\<open>Trueprop\<close>;
val statement = Thm.dest_arg o Thm.cprop_of;

fun conjuncts thm =
  (case Thm.term_of (statement thm) of
    \<^Const_>\<open>conj for _ _\<close> => maps conjuncts [thm RS @{thm conjunct1}, thm RS @{thm conjunct2}]
  | _ => [thm]);

fun modus_ponens premise thm =
  let val (P, Q) = Thm.dest_binop (statement thm)
  in Drule.implies_elim_list (Thm.instantiate' [] [SOME P, SOME Q] @{thm mp}) [thm, premise] end;

fun from_false P = Thm.implies_elim (Thm.instantiate' [] [SOME P] @{thm FalseE});

fun make ctxt schematic prems concl : T =
  let
    val is_judgment = can HOLogic.dest_Trueprop;
    fun atomize thm =
      if is_judgment (Thm.prop_of thm) then thm else Conv.fconv_rule (Object_Logic.atomize ctxt) thm;
    val (premises, unread) = List.partition (is_judgment o Thm.prop_of) (map atomize prems);
    val chained = Termtab.make_set (map (Envir.beta_eta_contract o Thm.prop_of o Simplifier.norm_hhf ctxt) prems);
    fun is_chained thm =
      Termtab.defined chained (Envir.beta_eta_contract (Drule.norm_hhf (Proof_Context.theory_of ctxt) thm));
    val _ = if is_judgment (Thm.term_of concl) then () else fail true "the conclusion is not a HOL formula";
  in
    {ctxt = ctxt, premises = maps conjuncts premises, known = [], conclusion = Thm.dest_arg concl, finish = I,
     unread = unread, schematic = schematic,
     unchained = map (Assumption.assume ctxt) (filter_out (is_chained o Thm.term_of) (Assumption.all_assms_of ctxt))}
  end;

(*what "define" assumes*)
fun is_definition thm =
  (case try Logic.dest_equals (Thm.prop_of thm) of
    SOME (lhs, _) => is_Free (Term.head_of lhs) orelse is_Var (Term.head_of lhs)
  | NONE => false);


(* messages *)

val max_listed = 8;

(*Those that share a variable with the conclusion come first.*)
fun list_facts ({ctxt, conclusion, premises, ...}: T) label thms =
  let
    val frees = Term.add_frees (Thm.term_of conclusion) [];
    val frees = if null frees then fold (Term.add_frees o Thm.prop_of) premises [] else frees;
    fun related thm = exists (member (op =) frees) (Term.add_frees (Thm.prop_of thm) []);
    val (listed, rest) = chop max_listed (op @ (List.partition related thms));
  in
    map (fn thm => label ^ Syntax.string_of_term ctxt (Thm.prop_of thm)) listed @
      (if null rest then [] else [label ^ string_of_int (length rest) ^ " more"])
  end;

(*A goal is only called false if nothing of it or of its context was left out.*)
fun falsity (goal as {ctxt, known, unread, unchained, schematic, ...}: T) {opaque, skipped, remarks} point =
  let
    fun arbitrary t =
      "Taken as an arbitrary " ^ Syntax.string_of_typ ctxt (fastype_of t) ^ ": " ^ Syntax.string_of_term ctxt t;
    val caveats =
      map (fn t => "Schematic variable not instantiated: " ^ Syntax.string_of_term ctxt t) schematic @
      map arbitrary opaque @ remarks @
      list_facts goal "Premise not used: " (subtract Thm.eq_thm_prop known skipped @ unread) @
      list_facts goal "Assumption not passed with \"using\": " unchained;
    val example = if null schematic then map (prefix "Counterexample: ") (the_list point) else [];
  in
    cat_lines ((if null caveats then "the goal is false" else "the goal does not follow from what was read") ::
      example @ caveats)
  end;

(*The program has its own names for the variables, and writes UTF-8.*)
fun localize names text =
  let
    fun is_name c = Char.isAlphaNum c orelse c = #"_";
    fun words s =
      if Substring.isEmpty s then []
      else if Substring.isPrefix "\226\137\136" s then "\<approx>" :: words (Substring.triml 3 s)
      else
        let
          val (word, rest) =
            if Char.isAlpha (Substring.sub (s, 0)) then Substring.splitl is_name s else Substring.splitAt (s, 1);
        in perhaps (AList.lookup (op =) names) (Substring.string word) :: words rest end;
  in implode (words (Substring.full text)) end;

fun name_of ctxt t = Syntax.string_of_term ctxt t |> not (is_Free t) ? enclose "(" ")";

fun refusal (rule, why) = "certificate refused by rule " ^ rule ^ ": " ^ why;

fun wrong_answer why = "univ-rcf gave a wrong answer: " ^ why;

fun offer text =
  Output.information ("To replay this proof without univ-rcf: " ^
    Active.sendback_markup_command ("by (univ_rcf_cert " ^ quote text ^ ")"));

(*If all fail, the first one's failure is reported.*)
fun first_success (attempt :: others) =
      (attempt () handle exn as FAILED _ => (first_success others handle FAILED _ => raise exn))
  | first_success [] = fail false "there is nothing to try";

end;
