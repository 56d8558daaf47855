(* Asks the program univ-rcf for certificates: one request to "univ-rcf serve", one answer. *)

signature UNIV_RCF_SEARCH =
sig
  (*Why this goal got no answer. A fault of the set-up is an error instead.*)
  exception NO_ANSWER of string
  type answer = {format: int, valid: bool, cover: string, root_list: string option, point: string option}
  (*wide: ask for format 2*)
  val ask: Proof.context -> {wide: bool} -> string -> answer
end;

structure Univ_RCF_Search: UNIV_RCF_SEARCH =
struct

val timeout = Attrib.setup_config_real \<^binding>\<open>univ_rcf_timeout\<close> (K 30.0);
val effort = Attrib.setup_config_int \<^binding>\<open>univ_rcf_effort\<close> (K 1);

type answer = {format: int, valid: bool, cover: string, root_list: string option, point: string option};

exception NO_ANSWER of string;

fun fail message = raise NO_ANSWER message;
fun bad_setup message = error ("univ_rcf: " ^ message);


(* the answer *)

datatype sexp = datatype Univ_RCF_Sexp.T;

exception GARBLED;

fun field name = get_first (fn List (Word a :: body) => if a = name then SOME body else NONE | _ => NONE);

fun text name fields = (case field name fields of SOME [Word a] => SOME a | _ => NONE);

fun required name fields = (case text name fields of SOME a => a | NONE => raise GARBLED);

fun timed_out ctxt =
  fail ("univ-rcf found no answer in " ^ Value.print_real (Config.get ctxt timeout) ^
    " seconds; allow more with [[univ_rcf_timeout = SECONDS]]");

fun read_format fields =
  (case required "format" fields of
    "1" => 1
  | "2" => 2
  | other =>
      bad_setup ("univ-rcf answers in format " ^ other ^
        ", and this component knows formats 1 and 2; take both from the same release"));

fun read_error ctxt details =
  (case required "kind" details of
    "timeout" => timed_out ctxt
  | "unknown" =>
      fail ("univ-rcf reports: " ^ required "message" details ^
        "\nIt tries harder with [[univ_rcf_effort = " ^ string_of_int (2 * Config.get ctxt effort) ^ "]]")
  | _ => fail ("univ-rcf reports: " ^ required "message" details));

fun read_answer ctxt line =
  (case Univ_RCF_Sexp.parse line handle Univ_RCF_Sexp.MALFORMED _ => [] of
    [List (Word "answer" :: fields)] =>
      (case (read_format fields, field "error" fields) of
        (_, SOME details) => read_error ctxt details
      | (format, NONE) =>
          {format = format,
           valid = (case Bool.fromString (required "valid" fields) of SOME v => v | NONE => raise GARBLED),
           cover = required "cover" fields,
           root_list = text "certificate" fields,
           point = text "point" fields})
  | _ => raise GARBLED);


(* the process *)

val how_to_install =
  "Build it with\n  isabelle univ_rcf_setup\nor install it with\n  cargo install --locked --path .\n" ^
  "in a checkout of univ-rcf, and put it on PATH or name it in the settings variable UNIV_RCF.";

(*Looked for at each call, so that a running Isabelle finds what univ_rcf_setup has just built.*)
fun program () =
  (case (getenv "UNIV_RCF", getenv "UNIV_RCF_BUILT") of
    ("", "") => "univ-rcf"
  | ("", built) => if File.is_file (Path.variable "UNIV_RCF_BUILT") then built else getenv "UNIV_RCF_FOUND"
  | (named, _) => named);

(*bash's codes for a file that cannot be run and for one that is not there*)
val cannot_start = [126, 127];

fun ask ctxt {wide} goal =
  let
    val limit = Config.get ctxt timeout * Timeout.scale ();
    val _ = if limit > 0.0 andalso limit <= 1.0E6 then ()
      else bad_setup "univ_rcf_timeout must be a positive number of seconds, at most 1000000";
    val _ = if Config.get ctxt effort >= 1 then () else bad_setup "univ_rcf_effort must be 1 or more";
    val program = program ();
    val fields =
      [("goal", quote goal), ("timeout", quote (Real.fmt (StringCvt.FIX (SOME 3)) limit))] @
      (if wide then [("wide", "true"), ("meaning", quote "isabelle"), ("effort", string_of_int (Config.get ctxt effort))]
       else []);
    val request = "(prove" ^ implode (map (fn (name, value) => " (" ^ name ^ " " ^ value ^ ")") fields) ^ ")";
    (*a here-document, since the type of Bash.input differs between releases*)
    val script = cat_lines ["exec " ^ Bash.string program ^ " serve <<'END'", request, "END"];
    (*the program keeps the limit itself; the extra second is for one that does not*)
    val result = Isabelle_System.bash_process (Bash.script script |> Bash.timeout (seconds (limit + 1.0)))
      handle Timeout.TIMEOUT _ => timed_out ctxt;
    val rc = Process_Result.rc result;
    val out = Process_Result.out result;
  in
    if member (op =) cannot_start rc then bad_setup ("cannot run " ^ quote program ^ ". " ^ how_to_install)
    else
      read_answer ctxt out handle GARBLED =>
        fail (quote program ^ " gave no answer (exit code " ^ string_of_int rc ^ ")\n" ^
          cat_lines (take 10 (Process_Result.err_lines result)))
  end;

end;
