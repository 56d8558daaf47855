//! Goals with roots, functions and two variables, against evaluation in floats with Mathlib's values.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use univ_rcf::{ErrorKind, Format, Options, SavedAnswer, check, prove};

use super::{CONNECTIVES, RELATIONS, config, connective_holds, goal, relation_holds};

type Function = (&'static str, fn(f64) -> f64);

const ROOTS: [Function; 4] =
    [("sqrt", |a| a.max(0.0).sqrt()), ("sqrt", |a| a.max(0.0).sqrt()), ("cbrt", f64::cbrt), ("abs", f64::abs)];
const OTHERS: [Function; 8] = [
    ("exp", f64::exp),
    ("ln", |a| a.abs().ln()),
    ("sin", f64::sin),
    ("cos", f64::cos),
    ("arctan", f64::atan),
    ("tanh", f64::tanh),
    ("arcsin", |a| a.clamp(-1.0, 1.0).asin()),
    ("sqrt", |a| a.max(0.0).sqrt()),
];

#[derive(Clone, Debug)]
enum Term {
    Variable(usize),
    Halves(i32),
    Apply(Function, Box<Term>),
    Binary(char, Box<[Term; 2]>),
}

impl Term {
    fn text(&self) -> String {
        match self {
            Self::Variable(index) => ["x", "y"][*index].to_owned(),
            Self::Halves(n) => format!("({n}/2)"),
            Self::Apply((name, _), a) => format!("{name}({})", a.text()),
            Self::Binary(operator, pair) => format!("({} {operator} {})", pair[0].text(), pair[1].text()),
        }
    }

    /// `None` where rounding could matter: near a pole or the end of a domain, or with a large argument.
    fn value(&self, at: [f64; 2]) -> Option<f64> {
        let clear = |a: f64, edge: f64| (a.abs() - edge).abs() > 1e-4;
        let value = match self {
            Self::Variable(index) => at[*index],
            Self::Halves(n) => f64::from(*n) / 2.0,
            Self::Apply((name, function), a) => {
                function(a.value(at).filter(|&a| clear(a, if *name == "arcsin" { 1.0 } else { 0.0 }))?)
            }
            Self::Binary(operator, pair) => match (operator, pair[0].value(at)?, pair[1].value(at)?) {
                ('+', a, b) => a + b,
                ('-', a, b) => a - b,
                ('*', a, b) => a * b,
                (_, a, b) => Some(a / b).filter(|_| clear(b, 0.0))?,
            },
        };
        Some(value).filter(|value| value.abs() < 1e4)
    }
}

/// Two comparisons joined, on a box.
#[derive(Clone, Debug)]
struct Claim {
    comparisons: [(Term, &'static str, Term); 2],
    connective: &'static str,
    from: i32,
}

impl Claim {
    fn text(&self) -> String {
        let [a, b] =
            self.comparisons.each_ref().map(|(a, relation, b)| format!("{} {relation} {}", a.text(), b.text()));
        let (from, to) = (self.from, self.from + 3);
        format!("forall x y. {from} <= x <= {to} /\\ y = y ==> ({a} {} {b})", self.connective)
    }

    fn holds(&self, at: [f64; 2]) -> Option<bool> {
        let [a, b] = self.comparisons.each_ref().map(|(a, relation, b)| {
            let gap = Some(a.value(at)? - b.value(at)?).filter(|gap| gap.abs() > 1e-5)?;
            Some(relation_holds(relation, gap.total_cmp(&0.0)))
        });
        Some(connective_holds(self.connective, a?, b?))
    }

    fn fails_at_a_sample(&self) -> bool {
        let xs = (0..=60).map(|k| f64::from(self.from) + f64::from(k) / 20.0);
        xs.flat_map(|x| (-8..=8).map(move |k| [x, f64::from(k) * 0.37])).any(|at| self.holds(at) == Some(false))
    }
}

fn claims(functions: &'static [Function], variables: usize) -> impl Strategy<Value = Claim> {
    let leaves = prop_oneof![2 => (0..variables).prop_map(Term::Variable), 1 => (-4..=6).prop_map(Term::Halves)];
    let term = leaves.prop_recursive(2, 6, 2, move |inner| {
        let operators = prop::sample::select(&['+', '-', '*', '/'][..]);
        prop_oneof![
            (prop::sample::select(functions), inner.clone()).prop_map(|(f, a)| Term::Apply(f, Box::new(a))),
            (operators, [inner.clone(), inner]).prop_map(|(operator, pair)| Term::Binary(operator, Box::new(pair))),
        ]
    });
    let comparison = (term.clone(), prop::sample::select(&RELATIONS[..]), term);
    // Most random claims are false, and these two connectives make more of them true.
    let connectives = prop::sample::select(&CONNECTIVES[1..3]);
    ([comparison.clone(), comparison], connectives, -3..=1).prop_map(|(comparisons, connective, from)| Claim {
        comparisons,
        connective,
        from,
    })
}

/// Giving a goal up takes long without optimisation.
fn options() -> Options {
    Options::default().with_timeout(std::time::Duration::from_secs(2))
}

/// The counterexample's two decimals.
fn decimals(point: &str) -> [f64; 2] {
    let (x, y) = point.split_once(", y ").unwrap();
    [&x[2..], y].map(|value| {
        let shown =
            value.strip_prefix("≈ ").map_or_else(|| value.rsplit(['(', ' ']).next(), |rest| rest.split(',').next());
        shown.unwrap().trim_end_matches(')').parse().unwrap_or_else(|_| panic!("{point}"))
    })
}

fn verdicts_agree(claims: impl Strategy<Value = Claim>, cases: u32) {
    let (options, counts) = (options(), Cell::new([0; 3]));
    let result = TestRunner::new(config(cases)).run(&claims, |claim| {
        let text = claim.text();
        let outcome = match prove(&goal(&text), &options) {
            Err(error) => {
                prop_assert!(matches!(error.kind(), ErrorKind::Unknown | ErrorKind::Timeout), "{text}: {error}");
                2
            }
            Ok(answer) => {
                SavedAnswer::parse(&answer.to_record(Format::Json))
                    .and_then(|saved| saved.check(&Options::default()))
                    .unwrap();
                let wrong = match answer.point() {
                    None => claim.fails_at_a_sample(),
                    Some(point) => answer.format() == 2 && claim.holds(decimals(point)) == Some(true),
                };
                prop_assert!(!wrong, "{text}: {answer}");
                usize::from(answer.is_valid())
            }
        };
        counts.set(std::array::from_fn(|i| counts.get()[i] + u32::from(i == outcome)));
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
    let [refuted, proved, unknown] = counts.get();
    assert!(proved > unknown && refuted > unknown, "{proved} proved, {refuted} refuted, {unknown} unknown");
}

#[test]
fn roots_in_one_variable() {
    verdicts_agree(claims(&ROOTS, 1), 150);
}

#[test]
fn roots_in_two_variables() {
    verdicts_agree(claims(&ROOTS, 2), 80);
}

#[test]
fn elementary_functions() {
    verdicts_agree(claims(&OTHERS, 1), 100);
}

/// Puts another token of the same kind in the place of one, or drops it.
fn damage(proof: &str, at: prop::sample::Index, with: prop::sample::Index) -> String {
    let spaced = proof.replace('(', "( ").replace(')', " )");
    let mut tokens: Vec<_> = spaced.split(' ').map(str::to_owned).collect();
    let kind =
        |token: &str| token.chars().next().map(|c| (c.is_ascii_digit() || c == '-', c == 'v', c.is_alphabetic()));
    let words: Vec<_> = (4..tokens.len()).filter(|&i| !["(", ")"].contains(&tokens[i].as_str())).collect();
    let at = *at.get(&words);
    let mut others: Vec<_> = tokens.iter().filter(|token| kind(token) == kind(&tokens[at])).cloned().collect();
    others.extend(tokens[at].parse::<i64>().into_iter().flat_map(|n| [n + 1, n - 1, -n].map(|n| n.to_string())));
    others
        .extend(RELATIONS.contains(&tokens[at].as_str()).then_some(RELATIONS.map(str::to_owned)).into_iter().flatten());
    others.retain(|token| !["(", ")"].contains(&token.as_str()));
    others.push(String::new());
    tokens[at] = with.get(&others).clone();
    tokens.join(" ")
}

/// Each would prove anything if one check were missing: of a reason, a premise, a contradiction, or the goal.
const FORGERIES: [&str; 4] = [
    "(proof 2 (names) (have 1 < _) (absurd 0 _))",
    "(proof 2 (names (inv 0)) (law inv (0) () () _) (absurd 0 _))",
    "(proof 2 (names) (have 1 > _) (absurd 0 _))",
    "(proof 2 (names) (done))",
];

/// The proof of a true claim is damaged, and offered for a claim with the same terms that a sample refutes.
/// Chance damage seldom leaves just one step wrong, so forgeries are offered too.
#[test]
fn no_damaged_proof_shows_a_refuted_goal() {
    let (options, offered) = (options(), Cell::new(0));
    let damages = prop::collection::vec(any::<[prop::sample::Index; 2]>(), 24);
    let claims = prop_oneof![claims(&ROOTS, 1), claims(&OTHERS, 1)];
    let result = TestRunner::new(config(100)).run(&(claims, damages), |(claim, damages)| {
        let Some(answer) =
            prove(&goal(&claim.text()), &options).ok().filter(|answer| answer.is_valid() && answer.format() == 2)
        else {
            return Ok(());
        };
        let mut neighbours =
            vec![Claim { from: claim.from - 2, ..claim.clone() }, Claim { connective: "/\\", ..claim.clone() }];
        for (side, relation) in (0..2).flat_map(|side| RELATIONS.map(|relation| (side, relation))) {
            neighbours.push(claim.clone());
            neighbours.last_mut().unwrap().comparisons[side].1 = relation;
        }
        let refuted: Vec<_> =
            neighbours.iter().filter(|claim| claim.fails_at_a_sample()).map(|claim| goal(&claim.text())).collect();
        for (goal, forgery) in refuted.iter().zip(FORGERIES.iter().cycle()) {
            prop_assert!(check(goal, forgery, &options).is_err(), "{}: {forgery}", goal.text());
        }
        let mut proof = answer.cover();
        for (round, [at, with]) in damages.into_iter().enumerate() {
            for goal in &refuted {
                let outcome = check(goal, &proof, &options).map_err(|error| error.kind());
                prop_assert!(outcome.is_err_and(|kind| kind != ErrorKind::Internal), "{}: {proof}", goal.text());
                offered.set(offered.get() + u32::from(outcome == Err(ErrorKind::Refused)));
            }
            proof = damage(&if round % 3 == 0 { answer.cover() } else { proof }, at, with);
        }
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(offered.get() > 500, "only {} damaged proofs were well formed", offered.get());
}
