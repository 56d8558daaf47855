//! The paper's rules, as a table of accepted and refused root lists.

use univ_rcf::{Goal, Options, check};

const BELOW: &str = "ALG [:-2, 0, 1:] (-3, -1) (-1, 0)";
const ZERO: &str = "ALG [:0, 1:] (0, 0) (0, 0)";
const ABOVE: &str = "ALG [:-2, 0, 1:] (1, 0) (3, -1)";

fn outcome(goal: &str, entries: &[&str]) -> String {
    let (goal, list) = (Goal::parse(goal, None).unwrap(), format!("[{}]", entries.join(", ")));
    check(&goal, &list, &Options::default()).map_or_else(|error| error.to_string(), |()| "accepted".to_owned())
}

#[test]
fn lists_for_forall() {
    let goal = "forall x. x^2 > 2 ==> x != 0";
    let table: [(&[&str], &str); 11] = [
        (&[BELOW, ZERO, ABOVE], "accepted"),
        (&[BELOW, "ALG [:5:] (0, 3) (0, 3)", ABOVE, "ALG 0 (9, 0) (9, 0)"], "accepted"),
        (&["ALG [:0, - 2, 0, 1:] (- 3, - 1) (- 1, 0)", "ALG [:0, 1:] (-1, -1) (1, -1)", ABOVE], "accepted"),
        (&["Alg [:-1, 0, 1/2:] (-3/2) (-4/3)", "Rat 0", "ALG [:-2, 0, 1:] (5/4) (3/2)", "RAT (65/32)"], "accepted"),
        (&[BELOW, ABOVE], "all-roots: the list has 0 of the 1 real roots of x"),
        (&[ZERO, ABOVE], "all-roots: the list has 1 of the 2 real roots of x^2 - 2"),
        (&[ZERO, BELOW, ABOVE], "order: entry 1 does not lie strictly below entry 2"),
        (&[BELOW, ZERO, "ALG [:-2, 0, 1:] (0, 0) (2, 0)"], "order: entry 2 does not lie strictly below entry 3"),
        (
            &[BELOW, "ALG [:0, 1:] (0, 0) (0, 1)", ABOVE],
            "validity: entry 2: its lower bound is not below its upper bound",
        ),
        (
            &[BELOW, ZERO, "ALG [:-2, 0, 1:] (2, 0) (3, 0)"],
            "validity: entry 3: its polynomial does not have opposite signs at its bounds",
        ),
        (&["ALG [:0, -2, 0, 1:] (-2, 0) (2, 0)"], "validity: entry 1: its Descartes count is 3, not 1"),
    ];
    for (entries, expected) in table {
        assert_eq!(outcome(goal, entries), expected, "{entries:?}");
    }
}

#[test]
fn samples_and_witnesses() {
    let table: [(&str, &[&str], &str); 12] = [
        ("forall x. x^2 + 1 > 0", &[], "accepted"),
        ("forall x. x^2 + 1 < 0", &[], "sample: the formula is not true at 0"),
        ("forall x. x^2 != 2", &[BELOW, ABOVE], "sample: the formula is not true at entry 1"),
        ("forall x. x^2 >= 2", &[BELOW, ABOVE], "sample: the formula is not true at 0, after entry 1"),
        ("forall x. x <= 0", &[ZERO], "sample: the formula is not true at 1, after entry 1"),
        ("forall x. abs(x) >= x", &[ZERO], "accepted"),
        ("forall x. abs(x + 1) = x + 1", &[], "all-roots: the list has 0 of the 1 real roots of x + 1"),
        ("exists x. x^2 = 2 /\\ x > 0", &[ABOVE, BELOW], "accepted"),
        ("exists x. x^2 = 2 /\\ x > 0", &[BELOW, ABOVE], "witness: the formula is not true at entry 1"),
        ("exists x. x = x", &[], "witness: the list is empty"),
        ("exists x. x^3 + x = 1", &["ALG [:-1, 1, 0, 1:] (0, 0) (1, 0)"], "accepted"),
        (
            "exists x. x^3 + x = 1",
            &["ALG [:-1, 1, 0, 1:] (-4, 0) (4, 0)"],
            "validity: entry 1: its Descartes count is 3, not 1",
        ),
    ];
    for (goal, entries, expected) in table {
        assert_eq!(outcome(goal, entries), expected, "{goal}");
    }
}

#[test]
fn a_goal_of_several_sentences_takes_a_list_for_each() {
    let goal = Goal::parse("(forall x. x > 0) \\/ ~(exists x. x^2 < 0)", None).unwrap();
    let outcome = |lists: String| check(&goal, &lists, &Options::default()).map_err(|error| error.to_string());
    assert_eq!(outcome(format!("[{ZERO}] [{ZERO}]")), Ok(()));
    assert_eq!(outcome(format!("[{ZERO}]")).unwrap_err(), "sentences: the goal has 2 and the certificate is for 1");
    assert_eq!(
        outcome(format!("[{ZERO}] []")).unwrap_err(),
        "all-roots: the list has 0 of the 1 real roots of x^2 (sentence 2)"
    );
}
