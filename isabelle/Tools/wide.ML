(* Proves a goal with functions or several variables from a format 2 proof. *)

signature UNIV_RCF_WIDE =
sig
  (*Both raise Univ_RCF_Goal.FAILED. The search gives NONE for a goal on which it adds nothing to
    format 1, unless the program is known to prefer a proof.*)
  val replay: string -> Univ_RCF_Goal.T -> thm
  val search: {preferred: bool} -> Univ_RCF_Goal.T -> thm option
end;

structure Univ_RCF_Wide: UNIV_RCF_WIDE =
struct

open Univ_RCF_Goal;
structure Reading = Univ_RCF_Reading;
structure Question = Univ_RCF_Question;
structure Matching = Univ_RCF_Matching;
structure Proof_Text = Univ_RCF_Proof_Text;

(*The premises that shared variables tie to the conclusion, and the others.*)
fun related ({premises, conclusion, ...}: T) =
  let
    fun variables t =
      fold_aterms (fn a => Univ_RCF_Restate.is_definable a ? insert (op =) a) t [];
    val tagged = map (`(variables o Thm.prop_of)) premises;
    fun touches reached (xs, _) = exists (Termtab.defined reached) xs;
    fun close reached rest =
      (case List.partition (touches reached) rest of
        ([], _) => reached
      | (new, rest') => close (fold (fold Termtab.insert_set o #1) new reached) rest');
    val reached = close (Termtab.make_set (variables (Thm.term_of conclusion))) tagged;
  in apply2 (map #2) (List.partition (touches reached) tagged) end;

(*Unrelated premises only slow the search down, so they come second: they may still be contradictory.*)
fun solve_some worth_it solve (goal as {ctxt, premises, conclusion, finish, ...}: T) =
  let
    fun attempt (used, others) = solve others (Reading.read ctxt used conclusion) |> Option.map finish;
    fun with_all () = attempt (premises, []);
    fun again (_, others) = if worth_it others then with_all () else NONE;
  in
    (case related goal of
      (_, []) => with_all ()
    | parts =>
        (case Exn.result attempt parts of
          Exn.Res NONE => again parts
        | Exn.Exn (first as FAILED _) =>
            ((case again parts of NONE => raise first | some => some) handle FAILED {final = false, ...} => raise first)
        | result => Exn.release result))
  end;

fun check ({ctxt, formula, is_uniform, conclude, ...}: Reading.T) text matching =
  conclude (Univ_RCF_Verify.valid ctxt {uniform = is_uniform} matching text formula);

fun replay text (goal: T) =
  let
    fun refusable f x = f x handle Univ_RCF_Certificate.REFUSED why => fail false (refusal why);
    val listed = refusable Proof_Text.variables text;
    fun attempts reading =
      Matching.candidates (#ctxt goal) reading listed |> map (fn matching => fn () => refusable (check reading text) matching);
  in the (solve_some (K true) (K (SOME o first_success o attempts)) goal) end;

fun is_all_unread ({formula, unread, ...}: Reading.T) =
  let
    fun conclusion \<^Const_>\<open>P_Or for \<^Const_>\<open>P_Not for _\<close> G\<close> = conclusion G
      | conclusion F = F;
  in not (null unread) andalso conclusion (Thm.term_of formula) = \<^term>\<open>P_Bool False\<close> end;

fun is_beyond_format_1 (reading as {formula, universal, existential, unread, ...}: Reading.T) =
  length universal + length existential > 1 orelse
  not (null unread orelse is_all_unread reading) orelse
  Thm.term_of formula |> Term.exists_subterm
    (fn \<^Const_>\<open>T_App for f\<close> => f <> \<^Const>\<open>F_Inv\<close> andalso f <> \<^Const>\<open>F_Abs\<close>
      | \<^Const_>\<open>T_App2\<close> => true
      | \<^Const_>\<open>T_Const\<close> => true
      | \<^Const_>\<open>T_Pow for _ \<^Const_>\<open>Code_Numeral.positive for k\<close>\<close> => HOLogic.dest_numeral k > Univ_RCF_Narrow.high_degree
      | _ => false);

fun refuted goal others ({ctxt, universal, is_uniform, skipped, unread, ...}: Reading.T) names point =
  raise FAILED {final = null others, why = fn () =>
    let
      fun user_name {term, name} = (case name of SOME x => x | NONE => name_of ctxt (Thm.term_of term));
      val remarks =
        map (fn why => "Not used: " ^ why ()) unread @ (if is_uniform then ["Each witness was taken as a constant"] else []);
    in
      falsity goal {opaque = Reading.opaque universal, skipped = skipped @ others, remarks = remarks}
        (if null universal then NONE else Option.map (localize (names ~~ map user_name universal)) point)
    end};

fun ask goal others (reading as {ctxt, ...}: Reading.T) =
  let
    val names = Question.names reading;
    val {valid, cover, point, ...} =
      Univ_RCF_Search.ask ctxt {wide = true} (Question.print names reading)
        handle Univ_RCF_Search.NO_ANSWER why => fail false why;
    val _ = if valid then () else refuted goal others reading (#universal names) point;
    val thm = check reading cover (Matching.by_name names (Proof_Text.variables cover))
      handle Univ_RCF_Certificate.REFUSED why => fail true (wrong_answer (refusal why));
  in offer cover; thm end;

(*A failure must come soon in a large context, unless a contradiction is all there is to find.*)
val max_unrelated = 20;

fun worth_it ({conclusion, ...}: T) others =
  length others <= max_unrelated orelse Thm.term_of conclusion = \<^Const>\<open>False\<close>;

(*If nothing of the conclusion is read, only a contradiction among the premises is news.*)
fun search {preferred} goal =
  goal |> solve_some (worth_it goal) (fn others => fn reading =>
    if not (preferred orelse is_beyond_format_1 reading) then NONE
    else if is_all_unread reading then SOME (ask goal others reading) handle FAILED _ => NONE
    else SOME (ask goal others reading));

end;
