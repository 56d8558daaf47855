//! Accounts and plots of goals with roots, functions and several variables.

use univ_rcf::{ErrorKind, Goal, Options, Result, explain, plot};

fn picture(goal: &str) -> Result<String> {
    plot(&Goal::parse(goal, None)?, &Options::default())
}

#[test]
fn an_account_names_its_laws_and_its_witness() {
    let account = |goal| explain(&Goal::parse(goal, None).unwrap(), &Options::default()).unwrap();
    assert!(account("0 <= x ==> sin(x) <= x").contains("bounds on sin(x) by"));
    assert!(account("exists x. cos(x) = x").contains("≈ 0.7390851332, chosen"));
    assert!(account("sqrt(-4) < 0").contains("sqrt(-4) = 0  [law sqrt-neg, outside the domain]"));
}

#[test]
fn a_plot_marks_the_point_and_shades_only_failure() {
    for (goal, shown, absent) in [
        ("0 <= x ==> x - x^3/6 <= sin(x)", "sin(x)", "the formula fails"),
        ("0 <= x <= 1 ==> sqrt(x) + sqrt(1 - x) <= sqrt(2)", "\n0.5\n", "the formula fails"),
        ("exists x. cos(x) = x", "witness: x ≈ 0.7390851332", "counterexample"),
        ("exp(x) > 1 + x", "counterexample: x ≈ 0", "magnified"),
        ("0 < x ==> ln(x) <= x/exp(1) - 1/10^9", "the counterexample, magnified", "witness"),
        ("x + y = 1 ==> x^4 + y^4 >= 1/7", "x, along x + y = 1", "magnified"),
        ("lemma \"arcsin x = arcsin x\"", "arcsin(x)", "NaN"),
        ("pi > 3", "pi &gt; 3", "the formula fails"),
    ] {
        let svg = picture(goal).unwrap();
        assert_eq!((svg.contains(shown), svg.contains(absent)), (true, false), "{goal}");
    }
}

#[test]
fn a_plot_names_the_variables_that_remain() {
    let error = picture("z = 2*x ==> x*y <= exp(z)").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input);
    assert_eq!(error.to_string(), "a plot is over one variable, and `z` and `y` remain");
}
