(* The methods univ_rcf and univ_rcf_cert: which readings of a subgoal are tried, and in what order. *)

signature UNIV_RCF =
sig
  val search_tac: Proof.context -> int -> tactic
  val cert_tac: string -> Proof.context -> int -> tactic
end;

structure Univ_RCF: UNIV_RCF =
struct

open Univ_RCF_Goal;

(*The goal as written comes first. A later reading sees more, so its failure is the one to report.*)
fun narrow solve goal =
  solve (\<^Type>\<open>real\<close>, goal) handle FAILED {final = false, ...} => solve (Univ_RCF_Restate.narrow goal);

fun replay text ctxt goal_in =
  let
    val solve =
      if Univ_RCF_Proof_Text.is_proof text then Univ_RCF_Wide.replay text o Univ_RCF_Restate.wide
      else narrow (Univ_RCF_Narrow.replay text);
    val (watched, passed) = Univ_RCF_Limits.watch ctxt;
  in
    solve (goal_in watched) handle exn as FAILED _ =>
      if passed () then solve (goal_in (Univ_RCF_Limits.lift ctxt)) else raise exn
  end;

fun search ctxt goal_in =
  let
    val goal = goal_in ctxt;
    (*two readings often come to the same question*)
    val answers = Unsynchronized.ref [];
    fun ask text =
      (case AList.lookup (op =) (! answers) text of
        SOME answer => Exn.release answer
      | NONE =>
          let val answer = Exn.result (Univ_RCF_Search.ask ctxt {wide = false}) text
          in Unsynchronized.change answers (cons (text, answer)); Exn.release answer end);
    fun is_proof (_, Exn.Res ({format, ...}: Univ_RCF_Search.answer)) = format = 2
      | is_proof _ = false;
  in
    narrow (Univ_RCF_Narrow.search ask) goal handle exn as FAILED {final = false, ...} =>
      (case Univ_RCF_Wide.search {preferred = exists is_proof (! answers)} (Univ_RCF_Restate.wide goal) of
        SOME thm => thm
      | NONE => raise exn)
  end;

(*A failure is no result, as the combinators need, and its reason is a warning.
  Subgoal.FOCUS would rename the parameters, and messages should show them as they were written.*)
fun solve_tac name solve outer =
  Goal.norm_hhf_tac outer THEN'
  (TRY o match_tac outer @{thms eq_reflection}) THEN'
  SUBGOAL (fn (subgoal, i) => fn state =>
    let
      val names = Name.variant_list [] (map (Name.clean o #1) (Term.strip_all_vars subgoal));
      val ({context = ctxt, params, asms, concl, ...}, focused) =
        Subgoal.focus outer i (SOME (map Binding.name names)) state;
      val schematic = map Var (rev (Term.add_vars subgoal []));
      val thm = solve ctxt (fn ctxt' => make ctxt' schematic (map Thm.assume asms) concl);
    in Seq.lifts (Subgoal.retrofit ctxt outer params asms i) (resolve_tac ctxt [thm] 1 focused) state end
    handle FAILED {why, ...} =>
      (if Context_Position.is_visible outer then warning (name ^ ": " ^ why ()) else (); Seq.empty));

fun cert_tac text = solve_tac "univ_rcf_cert" (replay text);

val search_tac = solve_tac "univ_rcf" search;

end;
