//! Solution sets, through the library.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use univ_rcf::{End, Error, ErrorKind, Goal, Options, Solution, Target, export, prove, solve};

fn solved(formula: &str) -> Result<Solution, Error> {
    solve(&Goal::parse(formula, None)?, &Options::default())
}

#[track_caller]
fn sets(cases: &[(&str, &str)]) {
    let found = |formula| solved(formula).map_or_else(|error| error.to_string(), |solution| solution.to_string());
    let wrong =
        cases.iter().map(|&(formula, set)| (formula, set, found(formula))).filter(|(_, set, found)| set != found);
    assert_eq!(wrong.map(|(formula, _, found)| format!("{formula} gave {found}")).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn rational_ends() {
    sets(&[
        ("x*(x + 3)*(x - 1) < 0 \\/ x = 2", "(-∞, -3) ∪ (0, 1) ∪ {2}"),
        ("(t^2 - 1)^2*(2*t - 5) >= 0", "{-1, 1} ∪ [5/2, ∞)"),
        ("abs(x - 1) + abs(x + 1) = 2", "[-1, 1]"),
        ("x^2 < 0", "∅"),
        ("x^2 >= 0", "(-∞, ∞)"),
        ("1 < 2", "(-∞, ∞)"),
        ("x > 0 /\\ (exists y. y^2 = 2)", "(0, ∞)"),
        ("(declare-const a Real) (assert (< (/ 1 a) 1)) (check-sat)", "(-∞, 0) ∪ (1, ∞)"),
    ]);
}

#[test]
fn a_quadratic_end_is_a_square_root_even_inside_a_larger_polynomial() {
    sets(&[
        ("x^2 < x + 1", "((1 - sqrt(5))/2, (1 + sqrt(5))/2)"),
        ("3*x^2 - 6*x = 5", "{(3 - 2*sqrt(6))/3, (3 + 2*sqrt(6))/3}"),
        ("x^4 - 5*x^2 + 6 <= 0", "[-sqrt(3), -sqrt(2)] ∪ [sqrt(2), sqrt(3)]"),
        ("(8*x^2 - 1)*(x^2 + 1) = 0", "{-sqrt(2)/4, sqrt(2)/4}"),
        ("x^2 = 2*1000003^2 /\\ x > 0", "{1000003*sqrt(2)}"),
    ]);
}

#[test]
fn any_other_end_is_a_decimal_that_tells_it_from_its_neighbours() {
    sets(&[("x^5 >= x + 1", "[1.167303978, ∞)\n  1.167303978 stands for the root of x^5 - x - 1 in (1, 2)")]);
    assert_eq!(solved("2 < x^3 < 2 + 1/10^12").unwrap().set(), "(1.25992104989487, 1.25992104989508)");
    assert_eq!(solved("x^3 = 1 + 1/10^12").unwrap().set(), "{1.00000000000033}");
}

#[test]
fn what_is_undefined_is_left_out_and_named() {
    for (formula, set, excluded) in [
        ("1/(x-2)^2 >= 0", "(-∞, 2) ∪ (2, ∞)", Some("{2}")),
        ("(x^2 - 1)/(x - 1) = 2", "∅", Some("{1}")),
        ("1/(1 - 1/x) <= 0", "(0, 1)", Some("{0, 1}")),
        ("~(x^-1 > 0) \\/ x = 0", "(-∞, 0)", Some("{0}")),
        ("0*(1/x) = 0", "(-∞, 0) ∪ (0, ∞)", Some("{0}")),
        ("x > 1/0", "∅", Some("(-∞, ∞)")),
        ("(if x = 0 then 1 else 1/x) > 0", "[0, ∞)", None),
        ("1/(x^2 + 1) > 1/2", "(-1, 1)", None),
        ("sqrt(x) < 2", "[0, 4)", Some("(-∞, 0)")),
        ("ln(x) < 1", "(0, exp(1))", Some("(-∞, 0]")),
    ] {
        let solution = solved(formula).unwrap();
        assert_eq!((solution.set(), solution.excluded()), (set, excluded), "{formula}");
        assert_eq!(solution.note().is_some(), excluded.is_some(), "{formula}");
    }
}

#[test]
fn prove_notes_a_pole_at_its_point() {
    for (goal, at_pole) in [
        ("1/(x - 2)^2 > 0", true),
        ("exists x. 1/(x^2 - 2) = 0", true),
        ("x*y/y = x", true),
        ("x >= 0 ==> 1/sqrt(x) > 0", true),
        ("1/x > 0 \\/ x = 0", false),
        ("(if x = 0 then 0 else 1/x^2) > 0", false),
        ("x/x <= 1", false),
    ] {
        let answer = prove(&Goal::parse(goal, None).unwrap(), &Options::default()).unwrap();
        assert_eq!(answer.notes().iter().any(|note| note.starts_with("a divisor is 0 at")), at_pole, "{goal}");
    }
}

#[test]
fn roots() {
    sets(&[
        ("sqrt(x + 3) = x - 3", "{6}"),
        ("sqrt(x + 1) > x", "[-1, (1 + sqrt(5))/2)"),
        ("sqrt(3 - x) - sqrt(x + 1) > 1/2", "[-1, (8 - sqrt(31))/8)"),
        ("sqrt(x + 2*sqrt(x - 1)) + sqrt(x - 2*sqrt(x - 1)) = 2", "[1, 2]"),
        ("sqrt(x^2) = -x", "(-∞, 0]"),
        ("sqrt(x - 1) - (x - 2)^(1/3) = 1", "{2, 10}"),
        ("cbrt(x) < x", "(-1, 0) ∪ (1, ∞)"),
        ("x < sqrt(2) + sqrt(3)", "(-∞, sqrt(2) + sqrt(3))"),
    ]);
    assert_eq!(solved("sqrt(x) = x^2 - 1").unwrap().set(), "{1.49021612}");
}

#[test]
fn elementary_functions() {
    sets(&[
        ("exp(x) > 2", "(ln(2), ∞)"),
        ("exp(2*x) - 3*exp(x) + 2 <= 0", "[0, ln(2)]"),
        ("2^x = 8", "{3}"),
        ("2^x < 3", "(-∞, ln(3)/ln(2))"),
        ("log(x, 3) <= 2", "(0, 9]"),
        ("ln(x) + ln(x - 3) = ln(4)", "{4}"),
        ("ln(x) > 100", "(exp(100), ∞)"),
        ("exp(x) > 1 + x", "(-∞, 0) ∪ (0, ∞)"),
        ("4^x - 5*2^x + 6 = 0", "{1, ln(3)/ln(2)}"),
        ("x^2 < pi", "(-sqrt(pi), sqrt(pi))"),
        ("sin(x) < x - x^3/6 + x^5/120", "(0, ∞)"),
        ("2*x + 1 < pi", "(-∞, (pi - 1)/2)"),
        ("arctan(x) >= pi/4", "[1, ∞)"),
        ("sin(x) <= 1", "(-∞, ∞)"),
        ("0 <= x <= 2*pi /\\ sin(x) > 1/2", "(pi/6, 5*pi/6)"),
        ("0 <= x <= pi /\\ tan(x) >= 1", "[pi/4, pi/2)"),
        ("0 <= x <= 3 /\\ sin(x) > 1/3", "(arcsin(1/3), pi - arcsin(1/3))"),
        ("cos(x) = x", "{0.7390851332}\n  0.7390851332 stands for the root of cos(x) - x in (7/10, 4/5)"),
        ("0 <= x <= 4 /\\ sin(x) = 1", "{pi/2}"),
    ]);
}

#[test]
fn one_period_is_no_answer() {
    for formula in ["sin(x) > 0", "cos(x) = 1", "x > 0 /\\ tan(x) < 1", "sin(x/1000) > 0", "0 < x < 1 /\\ sin(1/x) > 0"]
    {
        assert_eq!(
            solved(formula).map(|solution| solution.to_string()).map_err(|e| e.kind()),
            Err(ErrorKind::Unknown),
            "{formula}"
        );
    }
}

#[test]
fn there_must_be_one_unknown() {
    assert_eq!(solved("x < y").unwrap_err().to_string(), "`y` is a second unknown, beside `x`");
    assert!(solved("exists x. x^2 = 2").unwrap_err().to_string().contains("every variable is bound"));
}

#[test]
fn a_theorem_states_the_domain_and_the_set() {
    let (options, mut statements) = (Options::default(), String::new());
    for formula in [
        "x*(x + 3)/(x - 1) < 0 \\/ x = 2",
        "t^2 <= 2",
        "x^2 < 0",
        "x > 0 ==> x > -1",
        "x^5 > x + 1 \\/ x <= -1/2",
        "exp(x) > 2",
    ] {
        for target in [Target::Lean, Target::Isabelle] {
            let theorem = solved(formula).unwrap().theorem(target, &options).unwrap();
            statements += &format!("{}\n", theorem.goal().text());
            assert!(export(&[theorem], target, "Solution").unwrap().contains("univ_rcf_cert"));
        }
    }
    insta::assert_snapshot!(statements);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, failure_persistence: None, ..ProptestConfig::default() })]

    /// A quotient of linear factors, whose sign at a point is plain to see.
    #[test]
    fn a_point_is_in_the_set_if_the_formula_is_defined_and_true_there(
        factors in prop::collection::vec((-3..=3, any::<bool>()), 1..7),
        relation in prop::sample::select(&["<", "<=", "=", "!="]),
    ) {
        let text: String = factors.iter().map(|&(root, below)| format!("{}(x - ({root}))", if below { '/' } else { '*' })).collect();
        let solution = solved(&format!("1{text} {relation} 0")).unwrap();
        for x in (-8..=8).map(|halves| BigRational::new(halves.into(), 2.into())) {
            let values = || factors.iter().map(|&(root, below)| (&x - BigInt::from(root), below));
            let product: BigRational = values().map(|(value, _)| value).product();
            let holds = product.is_negative() && relation != "=" || product.is_zero() == (relation != "!=") && relation != "<";
            let admits = |end: Option<&End>, upper: bool| end.is_none_or(|end| {
                let value: BigRational = end.exact().unwrap().parse().unwrap();
                if x == value { end.is_included() } else { (x < value) == upper }
            });
            let member = solution.intervals().iter().any(|part| admits(part.lower(), false) && admits(part.upper(), true));
            prop_assert_eq!(member, holds && !values().any(|(value, below)| below && value.is_zero()), "at {}", x);
        }
    }
}
