(* Asks the program univ-rcf for certificates: one request to "univ-rcf serve", one answer. *)

signature UNIV_RCF_SEARCH =
sig
  val timeout: real Config.T
  type answer = {valid: bool, cover: string, root_list: string option, point: string option}
  val ask: Proof.context -> string -> answer
end;

structure Univ_RCF_Search: UNIV_RCF_SEARCH =
struct

val timeout = Attrib.setup_config_real \<^binding>\<open>univ_rcf_timeout\<close> (K 30.0);

type answer = {valid: bool, cover: string, root_list: string option, point: string option};

fun fail message = error ("univ_rcf: " ^ message);


(* the answer *)

datatype sexp = Atom of string | List of sexp list;

exception GARBLED;

fun quoted done s =
  let val (plain, rest) = Substring.splitl (not o Char.contains "\"\\") s in
    (case Substring.getc rest of
      SOME (#"\"", rest') => (Atom (Substring.concat (rev (plain :: done))), rest')
    | SOME (_, rest') =>
        if Substring.isEmpty rest' then raise GARBLED
        else Substring.splitAt (rest', 1) |-> (fn escaped => quoted (escaped :: plain :: done))
    | NONE => raise GARBLED)
  end;

fun sexp s =
  (case Substring.getc s of
    SOME (#"(", rest) => sexps [] rest
  | SOME (#"\"", rest) => quoted [] rest
  | SOME (#")", _) => raise GARBLED
  | SOME _ =>
      Substring.splitl (fn c => not (Char.isSpace c orelse Char.contains "()" c)) s
      |>> (Atom o Substring.string)
  | NONE => raise GARBLED)
and sexps done s =
  let val s' = Substring.dropl Char.isSpace s in
    if Substring.isPrefix ")" s' then (List (rev done), Substring.triml 1 s')
    else sexp s' |-> (fn x => sexps (x :: done))
  end;

fun field name = get_first (fn List (Atom a :: body) => if a = name then SOME body else NONE | _ => NONE);

fun text name fields = (case field name fields of SOME [Atom a] => SOME a | _ => NONE);

fun required name fields = (case text name fields of SOME a => a | NONE => raise GARBLED);

fun timed_out ctxt =
  fail ("univ-rcf found no answer in " ^ Value.print_real (Config.get ctxt timeout) ^
    " seconds; allow more with [[univ_rcf_timeout = SECONDS]]");

fun read_answer ctxt line =
  (case #1 (sexp (Substring.full line)) of
    List (Atom "answer" :: fields) =>
      if required "format" fields <> "1" then
        fail ("univ-rcf answers in format " ^ required "format" fields ^
          ", and this component knows format 1; take both from the same release")
      else
        (case field "error" fields of
          SOME details =>
            if required "kind" details = "timeout" then timed_out ctxt
            else fail ("univ-rcf reports: " ^ required "message" details)
        | NONE =>
            {valid = (case Bool.fromString (required "valid" fields) of SOME v => v | NONE => raise GARBLED),
             cover = required "cover" fields,
             root_list = text "certificate" fields,
             point = text "point" fields})
  | _ => raise GARBLED);


(* the process *)

val how_to_install =
  "Install it with\n  cargo install --locked --path .\nin a checkout of univ-rcf, " ^
  "and put it on PATH or name it in the settings variable UNIV_RCF.";

(*bash's codes for a file that cannot be run and for one that is not there*)
val cannot_start = [126, 127];

fun ask ctxt goal =
  let
    val limit = Config.get ctxt timeout * Timeout.scale ();
    val _ = if limit > 0.0 andalso limit <= 1.0E6 then ()
      else fail "univ_rcf_timeout must be a positive number of seconds, at most 1000000";
    val program = (case getenv "UNIV_RCF" of "" => "univ-rcf" | path => path);
    val request =
      "(prove (goal " ^ quote goal ^ ") (timeout " ^ quote (Real.fmt (StringCvt.FIX (SOME 3)) limit) ^ "))\n";
    (*the program keeps the limit itself; the extra second is for one that does not*)
    val result =
      Isabelle_System.bash_process
        (Bash.script ("exec " ^ Bash.string program ^ " serve")
          |> Bash.input request |> Bash.timeout (seconds (limit + 1.0)))
      handle Timeout.TIMEOUT _ => timed_out ctxt;
    val rc = Process_Result.rc result;
    val out = Process_Result.out result;
  in
    if member (op =) cannot_start rc then fail ("cannot run " ^ quote program ^ ". " ^ how_to_install)
    else
      read_answer ctxt out handle GARBLED =>
        fail (quote program ^ " gave no answer (exit code " ^ string_of_int rc ^ ")\n" ^
          cat_lines (take 10 (Process_Result.err_lines result)))
  end;

end;
