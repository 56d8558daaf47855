//! What each command prints.

use insta::assert_snapshot;

use super::{EXAMPLES, command, finish, json_lines, piped, run};

#[test]
fn each_format_of_the_example_goals() {
    for format in ["text", "json", "sexp"] {
        let run = run(&["prove", "--file", EXAMPLES, "--to", format]);
        assert_eq!((run.code, run.err.as_str()), (1, ""));
        assert_snapshot!(format, run.out);
    }
}

#[test]
fn sign_tables() {
    let goals = "x^2/2 - 1 > 0 \\/ x + 3 >= 0\nabs(1/(x - 1)) > 1\n(x^2 - 2)*(x^2 - 2 - 1/10^15) > 0 \\/ x < 0\n1 < 2";
    assert_snapshot!(piped(&["prove", "--file", "-", "--explain"], goals).out);
}

#[test]
fn a_sign_table_stays_out_of_machine_output() {
    let run = run(&["prove", "x^2 > 0", "--explain", "--to", "json"]);
    assert_eq!(json_lines(&run.out)[0]["valid"], false);
    assert!(run.err.contains("holds on: (-∞, 0) ∪ (0, ∞)"), "{}", run.err);
}

#[test]
fn roots_as_text_and_json() {
    let polynomials = "(x^2 - 2) * (3*x - 1)^2\nx^2 + 1\n# a comment\n-t^3 + t/4 # another\n";
    assert_snapshot!("roots_text", piped(&["roots", "--file", "-"], polynomials).out);
    assert_snapshot!("roots_json", piped(&["roots", "--file", "-", "--to", "json"], polynomials).out);
    assert_eq!(run(&["roots", "-x^3 + 2", "--digits", "25"]).out, "1.2599210498948731647672106  in [1, 2]\n");
}

#[test]
fn signs_at_algebraic_numbers() {
    let sqrt2 = "ALG [:- 2, 0, 1:] (1, 0) (2, 0)";
    for (polynomial, at, sign) in [
        ("x^6 - 8", sqrt2, "0\n"),
        ("-x + 1.41421356237", sqrt2, "-1\n"),
        ("(x^2 - 2) * x + 1/10^30", sqrt2, "1\n"),
        ("0", sqrt2, "0\n"),
        ("x^2 - 2", "ALG [:2, 0, -3, 0, 1:] (5, -2) (3, -1)", "0\n"),
        ("3*x - 1", "RAT (1/3)", "0\n"),
    ] {
        assert_eq!(run(&["sign", polynomial, "--at", at]).out, sign, "{polynomial}");
    }
}

#[test]
fn exit_codes_and_causes() {
    let sqrt2 = "[ALG [:-2, 0, 1:] (1, 0) (2, 0)]";
    let table: [(&[&str], i32, &str); 14] = [
        (&["prove", "-x^2 <= 0"], 0, "true"),
        (&["prove", "x > 0"], 1, "counterexample: x = 0"),
        (&["prove", "floor(x) <= x"], 2, "floor"),
        (&["prove", "x > 0", "--paper"], 2, "--paper goes with --to isabelle"),
        (&["prove", "x > 0", "--timeout", "0"], 2, "a positive number of seconds"),
        (&["prove", "--file", "no-such-file"], 2, "cannot read no-such-file"),
        (&["prove", "--file", "-"], 2, "no goal"),
        (&["check", "exists x. x^2 = 2", "--cert", sqrt2], 0, "accepted"),
        (&["check", "exists x. x^2 = 3", "--cert", sqrt2], 1, "refused: witness"),
        (&["check", "exists x. x^2 = 2", "--cert", "[ALG"], 2, "expected a polynomial"),
        (&["roots", "x - x"], 2, "every number is a root"),
        (&["roots", "abs(x)"], 2, "not a polynomial"),
        (&["sign", "x", "--at", "ALG [:-2, 0, 1:] (2, 0) (3, 0)"], 1, "validity"),
        (&["completions", "bash"], 0, "--explain"),
    ];
    for (args, code, cause) in table {
        let run = run(args);
        assert!(
            run.code == code && (run.out.clone() + &run.err).contains(cause),
            "{args:?}: {} {}{}",
            run.code,
            run.out,
            run.err
        );
    }
}

#[test]
fn a_bad_goal_fails_alone_and_the_highest_code_wins() {
    let run =
        piped(&["prove", "--file", "-", "--to", "json"], "x^2 >= 0\n\nx + f(1) > 0\n(x + 1)^4000000000 > 0\nx > 0\n");
    let lines = json_lines(&run.out);
    assert_eq!(run.code, 3);
    assert_eq!([&lines[0]["valid"], &lines[3]["valid"]], [true, false]);
    assert_eq!([&lines[1]["error"]["kind"], &lines[2]["error"]["kind"]], ["input", "limit"]);
    assert_eq!([&lines[1]["error"]["line"], &lines[2]["error"]["line"]], [3, 4]);
    assert_snapshot!(run.err);
}

#[test]
fn a_batch_keeps_its_order_on_any_number_of_threads() {
    let goals: String = (0..1500).map(|n| format!("exists x. x^2 = {n} /\\ x > {}\n", n % 40)).collect();
    let on = |threads| {
        finish(command(&["prove", "--file", "-", "--to", "json"]).env("RAYON_NUM_THREADS", threads), goals.as_bytes())
            .out
    };
    let out = on("1");
    assert_eq!(out, on("5"));
    for (n, (line, goal)) in json_lines(&out).iter().zip(goals.lines()).enumerate() {
        assert_eq!((line["goal"].as_str(), line["valid"].as_bool()), (Some(goal), Some(n > (n % 40).pow(2))));
    }
    assert_eq!(out.lines().count(), 1500);
}
