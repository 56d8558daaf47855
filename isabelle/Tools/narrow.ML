(* Proves a goal in one unknown from format 1 certificates.

   The goal becomes one formula: the premises about the unknown imply the conclusion. *)

signature UNIV_RCF_NARROW =
sig
  val high_degree: int
  (*both raise Univ_RCF_Goal.FAILED*)
  val replay: string -> typ * Univ_RCF_Goal.T -> thm
  val search: (string -> Univ_RCF_Search.answer) -> typ * Univ_RCF_Goal.T -> thm
end;

structure Univ_RCF_Narrow: UNIV_RCF_NARROW =
struct

open Univ_RCF_Certificate Univ_RCF_Goal;
structure Reify = Univ_RCF_Reify;
structure Formula = Univ_RCF_Formula;


(* problems *)

(*reified: "is_true F x == (used --> conclusion)"*)
type problem =
  {goal: T, cT: ctyp, variable: cterm option, reified: thm, used: thm list, skipped: thm list, is_first: bool};

fun readable f x = SOME (f x) handle Reify.UNREADABLE _ => NONE;

(*Tries each problem that is worth it, the likeliest first. The conclusion names the variable; the
  premises about any other variable may still contradict each other.*)
fun solve_some solve (T, goal as {ctxt, premises, conclusion, finish, ...}: T) =
  let
    val field = Reify.field ctxt T;
    val variable_of = readable (Reify.variable ctxt field);
    val same = eq_option (op aconvc);

    (*each premise with its variable, if it can be read*)
    fun read_premise P =
      variable_of P |> Option.mapPartial (fn x => Option.map (pair x) (readable (Reify.reify ctxt field x) P));
    val readings = map (fn thm => (thm, read_premise (statement thm))) premises;
    fun about variable (thm, SOME (x, reified)) =
          if same (x, variable) then (thm, SOME reified)
          else (thm, if is_some x then NONE else readable (Reify.reify ctxt field variable) (statement thm))
      | about _ (thm, NONE) = (thm, NONE);

    fun attempt is_first C variable () =
      let
        val reified = Reify.reify ctxt field variable C handle Reify.UNREADABLE why => fail false why;
        val (used, skipped) = List.partition (is_some o #2) (map (about variable) readings);
      in
        solve {goal = goal, cT = Reify.type_of field, variable = variable, is_first = is_first,
          reified = fold_rev (Reify.implication field o the o #2) used reified,
          used = map #1 used, skipped = map #1 skipped}
      end;
    fun contradiction x = from_false conclusion o attempt false \<^cterm>\<open>False\<close> x;

    val candidates = distinct same (filter is_some (map #1 (map_filter #2 readings)));
    val attempts =
      (case (Reify.variable ctxt field conclusion, candidates) of
        (NONE, x :: others) => attempt true conclusion x :: map (attempt false conclusion) others
      | (x, _) => attempt true conclusion x :: map contradiction (remove same x candidates))
      handle Reify.UNREADABLE why => (fn () => fail false why) :: map contradiction candidates;
  in finish (first_success attempts) end;

fun code ({reified, ...}: problem) = Reify.code_of reified;

fun prove ctxt (problem as {cT, variable, reified, used, ...}: problem) text =
  Univ_RCF_Sentences.prove ctxt cT variable (code problem) (read text)
  |> Option.map (Conv.fconv_rule (Conv.arg_conv (K reified)) #> fold modus_ponens used);


(* failure *)

fun opaque ({variable, ...}: problem) = filter_out is_Free (map Thm.term_of (the_list variable));

fun is_complete (problem as {goal, skipped, ...}: problem) =
  null skipped andalso null (opaque problem) andalso not (exists is_definition (#unchained goal));

(*A closed goal has a counterexample only if it is one claim about all numbers.*)
fun variable_name (problem as {goal, variable, reified, ...}: problem) =
  let
    fun bound (Abs (name, _, _)) = SOME (Name.clean name)
      | bound (t $ u) = get_first bound [t, u]
      | bound _ = NONE;
    val name = SOME (the_default "x" (bound (Thm.term_of (Thm.rhs_of reified))));
  in
    (case (variable, Formula.of_term (Thm.term_of (code problem))) of
      (SOME x, _) => SOME (name_of (#ctxt goal) (Thm.term_of x))
    | (NONE, Formula.Everywhere _) => name
    | (NONE, Formula.Negation (Formula.Somewhere _)) => name
    | _ => NONE)
  end;

fun refuted (problem as {goal, skipped, ...}: problem) remarks point =
  raise FAILED {final = is_complete problem, why = fn () =>
    falsity goal {opaque = opaque problem, skipped = skipped, remarks = remarks}
      (case (variable_name problem, point) of
        (SOME name, SOME text) => SOME (localize [("x", name)] text)
      | _ => NONE)};


(* the two ways *)

fun replay text =
  solve_some (fn problem =>
    (case prove (#ctxt (#goal problem)) problem text of
      SOME thm => thm
    | NONE =>
        refuted problem [] (case read text of [Checkable (Point r)] => SOME ("x = " ^ print_bound r) | _ => NONE))
    handle REFUSED why => fail (is_complete problem) (refusal why));

(*Up to this degree, a root list soon becomes a cover and a formula is soon evaluated.*)
val low_degree = 30;

(*Above this one, format 2 keeps a power as a name.*)
val high_degree = 200;

fun has_sentence problem =
  Term.exists_Const (fn (name, _) => name = \<^const_name>\<open>everywhere\<close> orelse name = \<^const_name>\<open>somewhere\<close>)
    (Thm.term_of (code problem));

(*Most premises about other variables are no contradiction, which a sample shows without the program.*)
fun fails_at_sample F =
  let val {at, ...} = Univ_RCF_Sample.prepare F
  in exists (fn r => not (#1 (at (Exactly (Rat.make r))))) [(0, 1), (1, 2), (~1, 2), (1, 1), (1000, 1), (~1000, 1)] end;

fun search ask =
  solve_some (fn problem as {goal = {ctxt, ...}, cT, is_first, ...} =>
    let
      val F = Formula.of_term (Thm.term_of (code problem));
      val degree = Formula.degree F;
      val final = is_complete problem;
      val _ =
        if not is_first andalso degree <= low_degree andalso not (has_sentence problem) andalso fails_at_sample F
        then refuted problem [] NONE else ();

      val {format, valid, cover, root_list, point} = ask (Formula.print F)
        handle Univ_RCF_Search.NO_ANSWER why => fail (final andalso degree <= high_degree) why;
      val _ = if format = 1 then () else fail false "this goal needs a format 2 proof, and those are about \"real\"";
      val is_real = Thm.typ_of cT = \<^Type>\<open>real\<close>;
      val irrational = not is_real andalso String.isSubstring "(root" cover;
      val remark = "An irrational point need not exist in " ^ quote (Syntax.string_of_typ ctxt (Thm.typ_of cT));
      val _ = if valid andalso not irrational then ()
        else refuted problem (if irrational then [remark] else []) (if valid then NONE else point);

      (*A root list is often the shorter text, but its cover must be found again at each replay.*)
      fun by_root_list text =
        if is_real andalso degree <= low_degree andalso size text < size cover
        then Option.map (pair text) (prove ctxt problem text) handle REFUSED _ => NONE
        else NONE;
      fun by_cover () =
        (case prove ctxt problem cover of
          SOME thm => (cover, thm)
        | NONE => fail final (wrong_answer "its certificate refutes the goal"))
        handle REFUSED why => fail final (wrong_answer (refusal why));
      val (text, thm) = (case Option.mapPartial by_root_list root_list of SOME result => result | NONE => by_cover ());
    in offer text; thm end);

end;
