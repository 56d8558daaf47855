//! A changed goal, verdict or certificate shows as a difference from `tests/snapshots`.

use regression::prove_all;
use univ_rcf::{Target, export};

const GOALS: &str = include_str!("../goals.lean");

fn exported(target: Target) -> String {
    let answers = prove_all(GOALS).unwrap_or_else(|report| panic!("{report}"));
    export(&answers, target, "Goals").unwrap()
}

#[test]
fn lean() {
    insta::assert_snapshot!(exported(Target::Lean));
}

#[test]
fn isabelle() {
    insta::assert_snapshot!(exported(Target::Isabelle));
}

#[test]
fn a_goal_that_has_become_false_is_reported() {
    let report = prove_all("x^2 >= 0\nx^2 > 0").unwrap_err();
    assert_eq!(report, "the goal at line 2 is false\n  counterexample: x = 0");
}
