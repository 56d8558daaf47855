//! Goals near and past the limits.

use super::{piped, run};

#[test]
fn past_a_limit_the_cause_is_named() {
    for (goal, cause) in [
        ("(x + 1)^4000000000 > 0".to_owned(), "limit"),
        ("((9^9999)^9999)^9999 > x".to_owned(), "bits"),
        ("(x^300)^300 > 0".to_owned(), "degree 90000"),
        ("abs(x)^60000 > 0".to_owned(), "degree 60000"),
        ("(".repeat(2_000_000), "nesting"),
    ] {
        let run = piped(&["prove", "--file", "-"], goal);
        assert!(run.code == 3 && run.err.contains(cause), "{cause}: {}", run.err);
    }
    let dense = run(&["roots", "(1000*x + 999)^40000"]);
    assert!(dense.code == 3 && dense.err.contains("limit on size"), "{}", dense.err);
    let bound = run(&["check", "x > 0", "--cert", "[ALG [:0, 1:] (1, 99999999999) (1, 0)]"]);
    assert!(bound.code == 3 && bound.err.contains("bits"), "{}", bound.err);
}

#[test]
fn below_the_limits_goals_are_answered() {
    let nested = |open: &str, close: &str| format!("{}x{}", open.repeat(5000), close.repeat(5000));
    for goal in [
        "x^10000 + 1 > 0".to_owned(),
        "exists x. x^10000 = 2".to_owned(),
        "(1000*x + 999)^40000 >= 0".to_owned(),
        format!("{}1601{} > 0", (1..=1600).map(|k| format!("{k} + x*(")).collect::<String>(), ")".repeat(1600)),
        "exists x. 2 < x^2 < 2 + 1/2^30000".to_owned(),
        format!("{} >= 0", nested("abs(", ")")),
        format!("{} = x + 5000", nested("(1 + ", ")")),
        format!("{} >= 0", nested("max(0, ", ")")),
        format!("{}x > -1", "x > 0 ==> ".repeat(5000)),
        format!("{}x^2 >= 0", "~".repeat(5000)),
    ] {
        let run = piped(&["prove", "--file", "-"], &goal);
        assert_eq!(run.code, 0, "{}: {}", &goal[..15], run.err);
    }
}

#[test]
fn a_huge_degree_is_claimed_only_where_it_is_needed() {
    let outer: String = (0..1600).map(|k| format!("{} + x*(", k + 1)).collect();
    let run =
        piped(&["prove", "--file", "-", "--to", "json"], format!("x >= 0 ==> {outer}1601{} > 0", ")".repeat(1600)));
    assert!(run.out.contains("(cuts -1/2) (pivots - 0) (signs (0 0 0 -) (1 1 1 + 0)))"), "{}", run.err);
}

#[test]
fn the_time_out_stops_long_arithmetic() {
    let run = run(&["roots", "(x + 3)^9000 * (x + 2)^9000 - x", "--timeout", "0.2", "--to", "json"]);
    assert!(run.code == 3 && run.out.contains(r#""kind":"timeout""#), "{}", run.out);
}

#[test]
fn the_time_out_stops_reading() {
    let sum = "x + ".repeat(100_000);
    for goal in [
        format!("{sum}f(1) > 0"),
        format!("example (x : ℝ) : {sum}f 1 > 0"),
        format!("lemma \"{sum}f 1 > (0::real)\""),
        format!("fof(a, conjecture, {sum}f(1) > 0)."),
        format!("(assert (> (+ {}(f 1)) 0)) (check-sat)", "1 ".repeat(100_000)),
    ] {
        let request = serde_json::json!({ "goal": goal }).to_string();
        for (args, input) in [(&["prove", "--file", "-", "--to", "json"][..], goal), (&["serve"], request)] {
            let run = piped(&[args, &["--timeout", "1e-9"]].concat(), input);
            assert_eq!(super::json_lines(&run.out)[0]["error"]["kind"], "timeout", "{}", run.err);
        }
    }
}
