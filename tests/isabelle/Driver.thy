section \<open>Runs scripts one by one, so that a failure does not hide the rest\<close>

theory Driver
  imports Pure
begin

ML \<open>
structure Driver =
struct

(*Isar text as it would run in a theory file. The theory at its end is returned.*)
fun run_isar thy text =
  Outer_Syntax.parse_text thy (K thy) Position.none text
  |> (fn commands => fold (Toplevel.command_exception true) commands (Toplevel.make_state (SOME thy)))
  |> (fn state => if Toplevel.is_theory state then Toplevel.theory_of state else error "Unfinished proof");

(*The result of a function, or its error. Any other exception is reported as such.*)
fun attempt limit f =
  (case Exn.result (Timeout.apply_physical (Time.fromSeconds limit) f) () of
    Exn.Res text => ("ok", text)
  | Exn.Exn (Timeout.TIMEOUT _) => ("timeout", "")
  | Exn.Exn exn =>
      let
        fun cause (Runtime.CONTEXT (_, e)) = cause e
          | cause (Runtime.EXCURSION_FAIL (e, _)) = cause e
          | cause e = e;
      in
        (case cause exn of
          ERROR message => ("error", message)
        | Timeout.TIMEOUT _ => ("timeout", "")
        | e => ("exception", Runtime.exn_message e))
      end);

(*Each line of the file "jobs" gets a line in "outcomes": status, seconds, CPU seconds, text.*)
fun each_job thy limit f =
  let
    val dir = Resources.master_directory thy;
    fun one line =
      let
        val (timing, (status, text)) =
          Timing.timing (attempt limit) (fn () => f (translate_string (fn "\r" => "\n" | s => s) line));
        val plain = translate_string (fn "\n" => " " | "\t" => " " | s => s) (XML.content_of (YXML.parse_body text));
        val seconds = map (Real.fmt (StringCvt.FIX (SOME 6)) o Time.toReal) [#elapsed timing, #cpu timing];
      in File.append (dir + Path.basic "outcomes") (space_implode "\t" (status :: seconds @ [plain]) ^ "\n") end;
  in List.app one (filter_out (fn line => line = "") (space_explode "\n" (File.read (dir + Path.basic "jobs")))) end;

(*The text of an outcome is what the script offered to the user, such as a proof to click.*)
fun run_scripts thy limit =
  each_job thy limit (fn text =>
    let
      val offered = Unsynchronized.ref [];
      fun collect parts = offered := ! offered @ parts;
    in
      Unsynchronized.setmp Private_Output.information_fn collect (run_isar thy) text;
      implode (! offered)
    end);

end
\<close>

end
