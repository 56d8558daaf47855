//! Saved answers, output files, pictures and pipes.

use std::fs;

use super::former::SPELLINGS;
use super::{EXAMPLES, command, piped, run};

/// Written by the first release of each format. They must always load, so they are never edited.
const SAVED: [&str; 6] = [
    include_str!("../fixtures/format-1.jsonl"),
    include_str!("../fixtures/format-1.sexp"),
    SPELLINGS,
    include_str!("../fixtures/format-1-spellings.sexp"),
    include_str!("../fixtures/format-2.jsonl"),
    include_str!("../fixtures/format-2.sexp"),
];

#[test]
fn answers_of_each_format_load() {
    for answers in SAVED {
        let run = piped(&["check", "--file", "-"], answers);
        assert_eq!((run.code, run.out), (0, format!("{0} of {0} accepted\n", answers.lines().count())), "{}", run.err);
    }
}

#[test]
fn an_edited_answer_fails_and_is_named() {
    let answers = run(&["prove", "--file", EXAMPLES, "--to", "json"]).out;
    for (from, to, code, cause) in [
        ("x + 1/x >= 2", "x + 1/x >= 3", 1, "refused: line 3: forall x. x > 0 ==> x + 1/x >= 3\n  check_cover"),
        ("x < 0\",\"valid\":true", "x < 0\",\"valid\":false", 1, "refused: line 5"),
        (
            "x^2 - 1\",\"valid\":false",
            "x^2 - 1\",\"valid\":true",
            1,
            "verdict: the certificate shows that the goal is false",
        ),
        ("[:2, 3:]", "[:1, 3:]", 1, "witness: the formula is not true at entry 1"),
        ("{\"format\":1,\"goal\":\"0 <", "{\"format\":3,\"goal\":\"0 <", 2, "line 2: format 3 is newer than format 2"),
        ("(point 1 -2/3)", "(point 7 -2/3)", 2, "line 5: format 7 is newer"),
        ("{\"format\":1,\"goal\":\"0 <", "\"goal\":\"0 <", 2, "line 2: not a JSON object"),
    ] {
        let run = piped(&["check", "--file", "-"], answers.replace(from, to));
        let all = run.out + &run.err;
        assert!(run.code == code && all.contains(cause) && all.contains("7 of 8 accepted"), "{to}: {all}");
    }
}

#[test]
fn a_saved_error_is_no_answer() {
    let run = piped(&["check", "--file", "-"], run(&["prove", "x > f(1)", "--to", "sexp"]).out);
    assert!(run.code == 1 && run.out.contains("an error was saved in its place"), "{}{}", run.out, run.err);
}

#[test]
fn a_failed_run_leaves_the_old_output_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("answers.txt");
    let args = ["prove", "--file", "-", "--output", path.to_str().unwrap()];
    assert_eq!(piped(&args, "x > 0").code, 1);
    let old = fs::read_to_string(&path).unwrap();
    assert!(old.starts_with("false: x > 0"));

    let failed = piped(&args, "x^2 >= 0\nx >");
    assert_eq!((failed.code, failed.out.as_str()), (2, "true: x^2 >= 0\n"));
    assert_eq!(fs::read_to_string(&path).unwrap(), old);

    let onto_input = run(&["prove", "--file", args[4], "--output", args[4]]);
    assert!(onto_input.code == 2 && onto_input.err.contains("would be overwritten"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_plot_marks_failure_and_magnifies_close_roots() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("goal.svg");
    for (goal, fails, magnified) in [
        ("x^2/2 - 1 > 0 \\/ x + 3 >= 0", false, false),
        ("1/x < 2", true, false),
        ("(x^2 - 2) * (x^2 - 2 - 1/10^400) >= 0", true, true),
        ("1 < 2", false, false),
    ] {
        assert_eq!(run(&["prove", goal, "--plot", path.to_str().unwrap()]).code, i32::from(fails));
        let svg = fs::read_to_string(&path).unwrap();
        assert_eq!((svg.contains("the formula fails"), svg.contains("magnified")), (fails, magnified), "{goal}");
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(&["prove", "--file", EXAMPLES]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
