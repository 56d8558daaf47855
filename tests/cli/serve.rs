//! The protocol of `serve`.

use std::io::{BufRead, BufReader, Write};

use super::{command, piped};

#[test]
fn a_bad_request_gets_an_error_and_the_next_is_served() {
    let deep = "(".repeat(100_000);
    let requests: [&[u8]; 14] = [
        br#"{"goal":"x^2 >= 0","id":7}"#,
        br#"(prove (goal "exists x. x^2 = 2") (timeout "2.5") (id "a b"))"#,
        r#"(prove (goal "example (y : ℝ) :" "  y < y + 1") (from lean))"#.as_bytes(),
        b"",
        b"nonsense",
        br#"{"goal":3}"#,
        br#"{"timeout":1}"#,
        br#"{"goal":"x > f(1)"}"#,
        br#"{"format":3,"goal":"x > 0"}"#,
        br#"(prove (goal "x > 0") (timeout 2.5))"#,
        br#"(prove (goal a"b) (c"))"#,
        deep.as_bytes(),
        b"{\"goal\":\"\xe9\"}",
        br#"{"goal":"x > 0"}"#,
    ];
    let run = piped(&["serve"], requests.join(&b'\n'));
    assert_eq!((run.code, run.err.as_str()), (0, ""));
    insta::assert_snapshot!(run.out);
}

#[test]
fn an_id_that_is_a_list_comes_back_as_an_s_expression() {
    let run = piped(&["serve"], br#"(prove (goal "x^2 >= 0") (id (job 7) (part)))"#);
    assert!(run.out.ends_with("(id (\"job\" 7) (\"part\" \"\")))\n"), "{}", run.out);
    univ_rcf::SavedAnswer::parse(&run.out).unwrap();
}

#[test]
fn each_answer_comes_before_the_next_request() {
    let mut child = command(&["serve"]).spawn().unwrap();
    let (mut requests, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (goal, verdict) in [("x^2 >= 0", r#""valid":true"#), ("x^2 > 0", r#""valid":false"#)] {
        writeln!(requests, r#"{{"goal":"{goal}"}}"#).unwrap();
        assert!(answers.next().unwrap().unwrap().contains(verdict));
    }
    drop(requests);
    assert!(child.wait().unwrap().success());
}
