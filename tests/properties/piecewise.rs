//! Terms with cases and division, against direct evaluation at rationals.

use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use proptest::sample::select;

use super::{CONNECTIVES, RELATIONS, config, connective_holds, decide, relation_holds};

#[derive(Clone, Debug)]
enum Term {
    Linear(i32, i32),
    Abs(Box<Term>),
    Power(Box<Term>, i32),
    Binary(&'static str, Box<Term>, Box<Term>),
    If(Box<Atom>, Box<Term>, Box<Term>),
}

#[derive(Clone, Debug)]
struct Atom(Term, &'static str, Term);

fn fraction(numer: i32, denom: i32) -> BigRational {
    BigRational::new(numer.into(), denom.into())
}

impl Term {
    fn text(&self) -> String {
        match self {
            Self::Linear(a, b) => format!("(({a})*x + ({b}))"),
            Self::Abs(a) => format!("abs({})", a.text()),
            Self::Power(a, n) => format!("({}^({n}))", a.text()),
            Self::Binary(name @ ("min" | "max"), a, b) => format!("{name}({}, {})", a.text(), b.text()),
            Self::Binary(operator, a, b) => format!("({} {operator} {})", a.text(), b.text()),
            Self::If(c, a, b) => format!("(if {} then {} else {})", c.text(), a.text(), b.text()),
        }
    }

    fn at(&self, x: &BigRational) -> BigRational {
        let inverse = |value: BigRational| if value.is_zero() { value } else { value.recip() };
        match self {
            Self::Linear(a, b) => fraction(*a, 1) * x + fraction(*b, 1),
            Self::Abs(a) => a.at(x).abs(),
            Self::Power(a, n @ ..0) => inverse(a.at(x)).pow(-n),
            Self::Power(a, n) => a.at(x).pow(*n),
            Self::Binary("+", a, b) => a.at(x) + b.at(x),
            Self::Binary("-", a, b) => a.at(x) - b.at(x),
            Self::Binary("*", a, b) => a.at(x) * b.at(x),
            Self::Binary("/", a, b) => a.at(x) * inverse(b.at(x)),
            Self::Binary("min", a, b) => a.at(x).min(b.at(x)),
            Self::Binary(_, a, b) => a.at(x).max(b.at(x)),
            Self::If(c, a, b) => if c.at(x) { a } else { b }.at(x),
        }
    }
}

impl Atom {
    fn text(&self) -> String {
        format!("{} {} {}", self.0.text(), self.1, self.2.text())
    }

    fn at(&self, x: &BigRational) -> bool {
        relation_holds(self.1, self.0.at(x).cmp(&self.2.at(x)))
    }
}

fn atom_over(term: impl Strategy<Value = Term> + Clone) -> impl Strategy<Value = Atom> {
    (term.clone(), select(&RELATIONS[..]), term).prop_map(|(a, relation, b)| Atom(a, relation, b))
}

fn atom() -> impl Strategy<Value = Atom> {
    let term = (-2..=2, -2..=2).prop_map(|(a, b)| Term::Linear(a, b)).prop_recursive(3, 8, 2, |inner| {
        let boxed = inner.clone().prop_map(Box::new);
        let operators = select(&["+", "-", "*", "/", "/", "min", "max"][..]);
        prop_oneof![
            2 => boxed.clone().prop_map(Term::Abs),
            1 => (boxed.clone(), -2..=3).prop_map(|(a, n)| Term::Power(a, n)),
            6 => (operators, boxed.clone(), boxed.clone()).prop_map(|(operator, a, b)| Term::Binary(operator, a, b)),
            1 => (atom_over(inner), boxed.clone(), boxed).prop_map(|(c, a, b)| Term::If(Box::new(c), a, b)),
        ]
    });
    atom_over(term)
}

/// Cases nested more deeply than the sign table resolves one by one, with rational and irrational crossings.
fn chain() -> impl Strategy<Value = Term> {
    let link = (select(&["max", "max", "min", "abs"][..]), -9..=9, -20..=20, 1..=2);
    proptest::collection::vec(link, 12..24).prop_map(|links| {
        links.into_iter().fold(Term::Linear(1, 0), |inner, (operator, a, b, n)| {
            let (inner, next) = (Box::new(inner), Box::new(Term::Power(Box::new(Term::Linear(a, b)), n)));
            match operator {
                "abs" => Term::Abs(Box::new(Term::Binary("-", inner, next))),
                _ => Term::Binary(operator, inner, next),
            }
        })
    })
}

proptest! {
    #![proptest_config(config(25))]

    #[test]
    fn a_long_chain_takes_the_values_that_evaluation_finds(term in chain(), numer in -30..=30) {
        let (text, x) = (term.text(), fraction(numer, 6));
        let value = term.at(&x);
        let (taken, exceeded) = (format!("exists x. {text} = {value}"), format!("exists x. {text} > {value}"));
        prop_assert!(decide(&taken).is_valid());
        prop_assert!(decide(&exceeded).is_valid() || (-90..=90).all(|n| term.at(&fraction(n, 6)) <= value));
        let everywhere = format!("forall x. {text} < abs({text}) + 1");
        prop_assert!(decide(&everywhere).is_valid());
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn verdicts_agree_with_evaluation(a in atom(), connective in select(&CONNECTIVES[..]), b in atom()) {
        let text = format!("({}) {connective} ({})", a.text(), b.text());
        let holds = |x: &BigRational| connective_holds(connective, a.at(x), b.at(x));
        let grid: Vec<_> = (-36..=36).map(|n| fraction(n, 12)).collect();
        for (quantifier, decisive) in [("forall", false), ("exists", true)] {
            let answer = decide(&format!("{quantifier} x. {text}"));
            let simplest = grid.iter().filter(|x| holds(x) == decisive).map(BigRational::denom).min();
            match answer.cover().strip_prefix("(point 1 ") {
                Some(rest) => {
                    let x: BigRational = rest.trim_end_matches(')').parse().unwrap();
                    prop_assert_eq!((answer.is_valid(), holds(&x)), (decisive, decisive));
                    prop_assert!(simplest.is_none_or(|denom| x.denom() <= denom));
                }
                None => prop_assert_eq!(simplest, None),
            }
        }
    }

    /// At one point the verdict is the value there, poles and kinks included.
    #[test]
    fn a_pinned_variable_gives_the_value(a in atom(), numer in -4..=4) {
        let answer = decide(&format!("forall x. 2*x = {numer} ==> {}", a.text()));
        prop_assert_eq!(answer.is_valid(), a.at(&fraction(numer, 2)));
    }

    /// A true goal that needs every piece of both sides.
    #[test]
    fn every_atom_agrees_with_itself(a in atom()) {
        let goal = format!("forall x. ({0}) <=> ({0})", a.text());
        prop_assert!(decide(&goal).is_valid());
    }
}
