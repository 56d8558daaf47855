(* The methods univ_rcf and univ_rcf_cert.

   A subgoal becomes one formula: its usable premises imply its conclusion. The sentences in it are
   decided innermost first, each by some certificate from a bag. *)

signature UNIV_RCF =
sig
  val search_tac: Proof.context -> int -> tactic
  val cert_tac: string -> Proof.context -> int -> tactic
end;

structure Univ_RCF: UNIV_RCF =
struct

open Univ_RCF_Certificate;
structure Reify = Univ_RCF_Reify;

exception FALSE;


(* subgoals *)

(*reified: "is_true F x == (used --> conclusion)"*)
type problem =
  {variable: cterm option, reified: thm, used: thm list, skipped: thm list, unchained: thm list};

val statement = Thm.dest_arg o Thm.cprop_of;

fun readable f x = SOME (f x) handle Reify.UNREADABLE _ => NONE;

fun conjuncts thm =
  (case Thm.term_of (statement thm) of
    \<^Const_>\<open>conj for _ _\<close> => maps conjuncts [thm RS @{thm conjunct1}, thm RS @{thm conjunct2}]
  | _ => [thm]);

fun make_problem ctxt unchained premises conclusion variable : problem =
  let
    val reified = Reify.reify ctxt variable conclusion;
    val attempts = map (fn thm => (thm, readable (Reify.reify ctxt variable) (statement thm))) premises;
    val (used, skipped) = List.partition (is_some o #2) attempts;
  in
    {variable = variable, reified = fold_rev (Reify.implication o the o #2) used reified,
     used = map #1 used, skipped = map #1 skipped, unchained = unchained}
  end;

(*The problems worth a try, the likeliest first. The conclusion names the variable; the premises
  about any other variable may still contradict each other.*)
fun problems ctxt prems concl : (unit -> problem) list =
  let
    val is_judgment = can HOLogic.dest_Trueprop;
    fun atomize thm =
      if is_judgment (Thm.prop_of thm) then thm else Conv.fconv_rule (Object_Logic.atomize ctxt) thm;
    val premises = maps conjuncts (filter (is_judgment o Thm.prop_of) (map atomize prems));
    val unchained = subtract Thm.eq_thm_prop (map (Simplifier.norm_hhf ctxt) prems) (Assumption.all_prems_of ctxt);
    fun problem conclusion variable () = make_problem ctxt unchained premises conclusion variable;

    fun variable_of premise =
      (case readable (Reify.variable ctxt) premise of
        SOME (SOME x) => Option.map (K x) (readable (Reify.reify ctxt (SOME x)) premise)
      | _ => NONE);
    val candidates = map SOME (distinct (op aconvc) (map_filter (variable_of o statement) premises));
    val contradictions = map (problem \<^cterm>\<open>False\<close>);
  in
    let
      val conclusion =
        if is_judgment (Thm.term_of concl) then Thm.dest_arg concl
        else raise Reify.UNREADABLE "the conclusion is not a HOL formula";
    in
      (case Reify.variable ctxt conclusion of
        NONE => map (problem conclusion) (if null candidates then [NONE] else candidates)
      | x => problem conclusion x :: contradictions (remove (eq_option (op aconvc)) x candidates))
    end
    handle exn as Reify.UNREADABLE _ => (fn () => raise exn) :: contradictions candidates
  end;


(* deciding sentences *)

(*A root list does not say which way it decides its sentence, so the expected way goes first.*)
fun decide_by ctxt _ sentence (Checkable cover) = Univ_RCF_Verify.sentence ctxt cover sentence
  | decide_by ctxt expected sentence (Root_List entries) =
      let
        val (quantifier, F) = Term.dest_comb (Thm.term_of sentence);
        val universal = quantifier = \<^Const>\<open>everywhere\<close>;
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

fun is_quantifier t = t = \<^Const>\<open>everywhere\<close> orelse t = \<^Const>\<open>somewhere\<close>;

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

fun prove ctxt ({variable, reified, used, ...}: problem) bag =
  let
    val F = Reify.code_of reified;
    val is_true =
      (case variable of
        SOME x =>
          let val (eq, _) = decide_all ctxt (SOME true) (Thm.apply \<^cterm>\<open>everywhere\<close> F) bag in
            if Thm.term_of (Thm.rhs_of eq) = \<^Const>\<open>False\<close> then raise FALSE
            else Thm.implies_elim (Thm.instantiate' [] [SOME F, SOME x] @{thm at_variable}) eq
          end
      | NONE =>
          let
            val (eq, _) = decide_all ctxt (SOME true) F bag;
            val undo = Conv.arg_conv (Conv.arg1_conv (K (Thm.symmetric eq)));
          in
            (case Univ_RCF_Verify.at_zero ctxt (Thm.rhs_of eq) of
              SOME thm => Conv.fconv_rule undo thm
            | NONE => raise FALSE)
          end);
    fun modus_ponens premise thm =
      let val (P, Q) = Thm.dest_binop (statement thm)
      in Drule.implies_elim_list (Thm.instantiate' [] [SOME P, SOME Q] @{thm mp}) [thm, premise] end;
  in fold modus_ponens used (Conv.fconv_rule (Conv.arg_conv (K reified)) is_true) end;


(* messages *)

fun variable_name ctxt ({variable, reified, ...}: problem) =
  let
    fun bound (Abs (name, \<^Type>\<open>real\<close>, _)) = SOME (Name.clean name)
      | bound (t $ u) = get_first bound [t, u]
      | bound _ = NONE;
  in
    (case Option.map Thm.term_of variable of
      SOME (t as Free _) => Syntax.string_of_term ctxt t
    | SOME t => enclose "(" ")" (Syntax.string_of_term ctxt t)
    | NONE => the_default "x" (bound (Thm.term_of (Thm.rhs_of reified))))
  end;

(*The program knows the variable as x, and writes UTF-8.*)
fun localize name =
  space_explode " " #> map (fn word =>
    if word = "\226\137\136" then "\<approx>"
    else if exists (fn s => Symbol.is_ascii_letter s andalso s <> "x") (raw_explode word) then word
    else translate_string (fn "x" => name | s => s) word)
  #> space_implode " ";

(*A goal is only called false if nothing of it was left out.*)
fun falsity ctxt (problem as {variable, skipped, unchained, ...}: problem) point =
  let
    fun about_variable thm =
      exists (fn x => Term.exists_subterm (fn t => t aconv Thm.term_of x) (Thm.prop_of thm)) (the_list variable);
    fun list label = map (fn thm => label ^ Thm.string_of_thm ctxt thm);
    val caveats =
      (case Option.map Thm.term_of variable of
        SOME (Free _) => []
      | SOME t => ["Taken as an arbitrary real: " ^ Syntax.string_of_term ctxt t]
      | NONE => []) @
      list "Premise not used: " skipped @
      list "Assumption not passed with \"using\": " (filter about_variable unchained);
    val example =
      map (prefix "Counterexample: " o localize (variable_name ctxt problem)) (the_list point);
  in
    cat_lines ((if null caveats then "the goal is false" else "the goal does not follow from what was read") ::
      example @ caveats)
  end;

fun refusal (rule, why) = "certificate refused by rule " ^ rule ^ ": " ^ why;


(* tactics *)

exception FAILED of string;

(*If all fail, the first one's failure is reported.*)
fun first_success solve problems =
  (solve (hd problems ()) handle Reify.UNREADABLE why => raise FAILED why)
    handle exn as FAILED _ =>
      if null (tl problems) then raise exn
      else (first_success solve (tl problems) handle FAILED _ => raise exn);

(*Subgoal.FOCUS would rename the parameters, and messages should show them as they were written.*)
fun solve_tac name solve outer =
  Goal.norm_hhf_tac outer THEN'
  (TRY o match_tac outer @{thms eq_reflection}) THEN'
  SUBGOAL (fn (goal, i) => fn state =>
    let
      val names = Name.variant_list [] (map (Name.clean o #1) (Term.strip_all_vars goal));
      val ({context = ctxt, params, asms, concl, ...}, focused) =
        Subgoal.focus outer i (SOME (map Binding.name names)) state;
      val thm = first_success (solve ctxt) (problems ctxt (map Thm.assume asms) concl)
        handle FAILED why => error (name ^ ": " ^ why);
      val rule = if Thm.prop_of thm aconv \<^prop>\<open>False\<close> then thm RS @{thm FalseE} else thm;
    in
      Seq.lifts (Subgoal.retrofit ctxt outer params asms i) (resolve_tac ctxt [rule] 1 focused) state
    end);

fun cert_tac text =
  solve_tac "univ_rcf_cert" (fn ctxt => fn problem =>
    let val bag = read text in
      prove ctxt problem bag handle FALSE =>
        raise FAILED (falsity ctxt problem
          (case bag of [Checkable (Point r)] => SOME ("x = " ^ print_bound r) | _ => NONE))
    end
    handle REFUSED why => raise FAILED (refusal why));

(*A root list is often the shorter text, but its cover must be found again at each replay. One
  that takes longer than this is not worth offering.*)
val root_list_patience = seconds 0.5;

fun search ctxt (problem: problem) =
  let
    val formula = Univ_RCF_Formula.of_term (Thm.term_of (Reify.code_of (#reified problem)));
    val {valid, cover, root_list, point} = Univ_RCF_Search.ask ctxt (Univ_RCF_Formula.print formula);
    fun replay ctxt' text = prove ctxt' problem (read text);
    fun by_root_list text =
      SOME (text, Timeout.apply root_list_patience (replay (Config.put Univ_RCF_Verify.use_oracle true ctxt)) text)
        handle Timeout.TIMEOUT _ => NONE | REFUSED _ => NONE | FALSE => NONE;
    val _ = if valid then () else raise FAILED (falsity ctxt problem point);
    val (text, thm) =
      (case get_first by_root_list (filter (fn text => size text < size cover) (the_list root_list)) of
        SOME (text, thm) => (text, if Config.get ctxt Univ_RCF_Verify.use_oracle then thm else replay ctxt text)
      | NONE => (cover, replay ctxt cover))
      handle REFUSED why => raise FAILED ("univ-rcf gave a wrong answer: " ^ refusal why)
        | FALSE => raise FAILED "univ-rcf gave a wrong answer: its certificate refutes the goal";
    val _ =
      Output.information ("To replay this proof without univ-rcf: " ^
        Active.sendback_markup_command ("by (univ_rcf_cert " ^ quote text ^ ")"));
  in thm end;

val search_tac = solve_tac "univ_rcf" search;

end;
