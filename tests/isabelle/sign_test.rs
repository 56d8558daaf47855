//! Isabelle's `check_sign` has a shorter way for an end at 0 or at infinity. Its verdicts must be the mirror's.

use univ_rcf::{Goal, Options, check};

use crate::prover::Session;

/// A cover of x² ≥ 0, with the one claim that `factor` is positive between two ends.
fn cover(factor: &str, lower: Option<&str>, upper: Option<&str>) -> String {
    let (cuts, cell) = (Vec::from_iter(lower.into_iter().chain(upper)).join(" "), u8::from(lower.is_some()));
    format!("(cover 1 (factors ({factor}) (0 1)) (products ((1 2))) (cuts {cuts}) (signs (0 {cell} {cell} +)))")
}

#[test]
#[ignore = "needs Isabelle"]
fn each_kind_of_interval_gets_the_mirrors_verdict() {
    let ends = [None, Some("-3"), Some("-2/3"), Some("0"), Some("2/3"), Some("3"), None];
    let factors = ["1 0 1", "0 1", "2 -3", "2 3", "5 -4 1", "5 4 1", "1 -3 3", "9 0 -1", "7 -1 0 2 1", "1 1 -2 -1"];
    let intervals = (0..ends.len()).flat_map(|i| ends[i + 1..].iter().map(move |&upper| (ends[i], upper)));
    let covers: Vec<_> = intervals.flat_map(|(l, u)| factors.map(|factor| cover(factor, l, u))).collect();
    let script = |cover: &String| format!("lemma \"ALL x::real. 0 <= x^2\" by (univ_rcf_cert \"{cover}\")");
    let outcomes = Session::without_program().run_scripts(&covers.iter().map(script).collect::<Vec<_>>());
    let goal = Goal::parse("forall x. 0 <= x^2", None).unwrap();
    for (cover, outcome) in covers.iter().zip(&outcomes) {
        let good = check(&goal, cover, &Options::default()).is_ok();
        assert!(if good { outcome.is_done() } else { outcome.is_error("rule check_sign") }, "{cover}: {outcome:?}");
    }
    assert!(outcomes.iter().filter(|outcome| outcome.is_done()).count() > covers.len() / 5);
}
