section \<open>Runs jobs one by one, so that a failure does not hide the rest\<close>

theory Driver
  imports Pure
begin

ML \<open>
structure Driver =
struct

(*The text of a failure begins with the warnings, where a method gives its reason.*)
fun attempt limit f =
  let
    val warnings = Unsynchronized.ref [];
    fun collect parts = warnings := ! warnings @ [implode parts];
    val run = Unsynchronized.setmp Private_Output.warning_fn collect (Timeout.apply (Time.fromSeconds limit) f);
  in
    (case Exn.result run () of
      Exn.Res text => ("done", text)
    | Exn.Exn (Timeout.TIMEOUT _) => ("timeout", "")
    | Exn.Exn exn =>
        let val message = Runtime.exn_message exn in
          (if String.isPrefix "exception " message then "exception" else "error",
           cat_lines (! warnings @ [message]))
        end)
  end;

val plain = XML.content_of o YXML.parse_body #> translate_string (fn "\n" => " " | "\t" => " " | s => s);

(*Each line of the file "jobs" gets a line in "outcomes": the status, the CPU seconds of the whole
  job, the elapsed and CPU seconds of its last step, and a text. A job's line breaks come as tabs.*)
fun each_job thy limit prepare =
  let
    fun file name = Resources.master_directory thy + Path.basic name;
    fun run line =
      let
        val last = Unsynchronized.ref (Timing.start ());
        fun job () =
          let val step = prepare (translate_string (fn "\t" => "\n" | s => s) line)
          in last := Timing.start (); step () end;
        val (whole, (status, text)) = Timing.timing (attempt limit) job;
        val {elapsed, cpu, ...} = Timing.result (! last);
        val times = map (Time.fmt 6) [#cpu whole, elapsed, cpu];
      in File.append (file "outcomes") (space_implode "\t" (status :: times @ [plain text]) ^ "\n") end;
  in List.app run (split_lines (File.read (file "jobs"))) end;

(*A job is Isar text. Its outcome has what the last command offered, such as a proof to click.*)
fun run_scripts thy limit =
  each_job thy limit (fn text =>
    let
      val (commands, last) = split_last (Outer_Syntax.parse_text thy (K thy) Position.none text);
      val state = fold (Toplevel.command_exception false) commands (Toplevel.make_state (SOME thy));
      val offered = Unsynchronized.ref [];
      fun collect parts = offered := ! offered @ parts;
    in
      fn () =>
        if Toplevel.is_theory
          (Unsynchronized.setmp Private_Output.information_fn collect
            (Toplevel.command_exception false last) state)
        then implode (! offered)
        else error "Unfinished proof"
    end);

end
\<close>

end
