section \<open>Tries the proofs of each goal in turn, under a cap on CPU time\<close>

theory Ladder
  imports Pure
begin

ML \<open>
structure Ladder =
struct

fun cpu_since start = Time.toReal (#cpu (Timing.result start));

(*Timeout.apply counts elapsed time, which depends on the load.*)
fun capped cap f =
  let
    val start = Timing.start ();
    val params = {name = "ladder", group = SOME (Future.new_group NONE), deps = [], pri = 0, interrupts = true};
    val job = singleton (Future.forks params) f;
    fun watch () =
      if Future.is_finished job then ()
      else if cpu_since start > cap then Future.cancel job
      else (OS.Process.sleep (seconds 0.2); watch ());
    val _ = Isabelle_Thread.fork (Isabelle_Thread.params "ladder") watch;
    val result = Future.join_result job;
  in (cpu_since start, result) end;

fun run_text thy text state =
  fold (Toplevel.command_exception false) (Outer_Syntax.parse_text thy (K thy) Position.none text) state;

val one_line = XML.content_of o YXML.parse_body #> translate_string (fn "\n" => " " | "\t" => " " | s => s);

val late = "out of time";

(*Each proof but the last may use half of the time left.*)
fun climb thy state cap (proof :: rest) =
  let
    fun timed () =
      let val start = Timing.start () in (Toplevel.is_theory (run_text thy proof state), cpu_since start) end;
    val (spent, result) = capped (if null rest then cap else cap / 2.0) timed;
    fun failed why =
      if null rest orelse spent >= cap then ["", why]
      else
        (case climb thy state (cap - spent) rest of
          ["", later] => ["", if why = late then late else later]
        | proved => proved);
  in
    (case result of
      Exn.Res (true, time) => [Time.fmt 6 (seconds time), proof]
    | Exn.Res (false, _) => failed "unfinished proof"
    | Exn.Exn exn => failed (if Exn.is_interrupt exn then late else one_line (Runtime.exn_message exn)))
  end;

(*A line of "jobs" is a lemma and its proofs, with tabs between. Its line of "outcomes" is the
  seconds and the proof that worked, or nothing and the last failure, which is "out of time" if any was.*)
fun run thy cap =
  let
    fun file name = Resources.master_directory thy + Path.basic name;
    fun job line =
      let
        val lemma :: proofs = space_explode "\t" line;
        val outcome = climb thy (run_text thy lemma (Toplevel.make_state (SOME thy))) cap proofs;
      in File.append (file "outcomes") (space_implode "\t" outcome ^ "\n") end;
  in List.app job (split_lines (File.read (file "jobs"))) end;

end
\<close>

end
