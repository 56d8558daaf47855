//! A random formula, printed and read again, has the same value everywhere that we look.

use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Goal, Syntax, print};
use crate::formula::{Arena, Prop, PropId, Quantifier, Relation, Term, TermId, VarId};
use crate::limits::Budget;

/// Builds a formula from a list of choices, and ends it with leaves when they run out.
struct Builder<'a>(Arena, std::slice::Iter<'a, u8>);

impl Builder<'_> {
    fn choose(&mut self, options: u8) -> u8 {
        self.1.next().map_or(0, |choice| choice % options)
    }

    fn term(&mut self, depth: u8) -> TermId {
        let inner = depth.saturating_sub(1);
        let term = match self.choose(if depth == 0 { 2 } else { 11 }) {
            0 => Term::Var(VarId(0)),
            1 => Term::Num(fraction(i32::from(self.choose(9)) - 4, i32::from(self.choose(3)) + 1).into()),
            2 => Term::Neg(self.term(inner)),
            3 => Term::Sum((0..self.choose(4)).map(|_| (self.choose(2) == 1, self.term(inner))).collect()),
            4 => Term::Product((0..self.choose(4)).map(|_| (self.choose(2) == 1, self.term(inner))).collect()),
            5 => Term::Pow(self.term(inner), self.choose(4).into()),
            6 => Term::Inv(self.term(inner)),
            7 => Term::Abs(self.term(inner)),
            8 => Term::Min(self.term(inner), self.term(inner)),
            9 => Term::Max(self.term(inner), self.term(inner)),
            _ => Term::If(self.prop(inner), self.term(inner), self.term(inner)),
        };
        self.0.term(term).unwrap()
    }

    fn prop(&mut self, depth: u8) -> PropId {
        use Relation::{Eq, Ge, Gt, Le, Lt, Ne};
        let inner = depth.saturating_sub(1);
        let prop = match self.choose(if depth == 0 { 1 } else { 10 }) {
            0..=2 => {
                Prop::Compare([Lt, Le, Eq, Ne, Ge, Gt][usize::from(self.choose(6))], self.term(depth), self.term(depth))
            }
            3 => Prop::Const(self.choose(2) == 1),
            4 => Prop::Not(self.prop(inner)),
            5 => Prop::And((0..self.choose(4)).map(|_| self.prop(inner)).collect()),
            6 => Prop::Or((0..self.choose(4)).map(|_| self.prop(inner)).collect()),
            7 => Prop::Implies(self.prop(inner), self.prop(inner)),
            8 => Prop::Iff(self.prop(inner), self.prop(inner)),
            _ => Prop::Sentence(
                [Quantifier::Forall, Quantifier::Exists][usize::from(self.choose(2))],
                VarId(0),
                self.prop(inner),
            ),
        };
        self.0.prop(prop).unwrap()
    }
}

fn fraction(numer: i32, denom: i32) -> BigRational {
    BigRational::new(numer.into(), denom.into())
}

/// Where formulas are compared, and what their quantifiers range over.
fn points() -> impl Iterator<Item = BigRational> {
    [(-7, 3), (0, 1), (1, 2), (3, 1)].into_iter().map(|(numer, denom)| fraction(numer, denom))
}

/// Adds the two sides of each comparison to `sides`, so that an error cannot hide behind an unchanged truth value.
fn holds(arena: &Arena, id: PropId, x: &BigRational, sides: &mut Vec<BigRational>) -> bool {
    let mut at = |id, x: &BigRational| holds(arena, id, x, sides);
    match arena[id] {
        Prop::Const(value) => value,
        Prop::Not(a) => !at(a, x),
        Prop::And(ref parts) => parts.iter().all(|&part| at(part, x)),
        Prop::Or(ref parts) => parts.iter().any(|&part| at(part, x)),
        Prop::Implies(a, b) => !at(a, x) || at(b, x),
        Prop::Iff(a, b) => at(a, x) == at(b, x),
        // A quantifier that binds nothing may be dropped.
        Prop::Sentence(_, _, body) if matches!(arena[body], Prop::Sentence(..)) => at(body, x),
        Prop::Sentence(Quantifier::Forall, _, body) => points().all(|x| at(body, &x)),
        Prop::Sentence(Quantifier::Exists, _, body) => points().any(|x| at(body, &x)),
        Prop::Compare(relation, a, b) => {
            let (a, b) = (value(arena, a, x), value(arena, b, x));
            let order = a.cmp(&b);
            sides.extend([a, b].into_iter().filter(|side| !sides.contains(side)).collect::<Vec<_>>());
            [order.is_lt(), order.is_le(), order.is_eq(), order.is_ne(), order.is_ge(), order.is_gt()]
                [relation as usize]
        }
    }
}

fn value(arena: &Arena, id: TermId, x: &BigRational) -> BigRational {
    let of = |id| value(arena, id, x);
    let inverse = |value: BigRational| if value.is_zero() { value } else { value.recip() };
    match arena[id] {
        Term::Var(_) => x.clone(),
        Term::Num(ref number) => number.value().into_owned(),
        Term::Neg(a) => -of(a),
        Term::Sum(ref items) => items.iter().map(|&(minus, a)| if minus { -of(a) } else { of(a) }).sum(),
        Term::Product(ref items) => {
            items.iter().map(|&(under, a)| if under { inverse(of(a)) } else { of(a) }).product()
        }
        Term::Pow(a, exponent) => Pow::pow(of(a), exponent),
        Term::Inv(a) => inverse(of(a)),
        Term::Abs(a) => of(a).abs(),
        Term::Min(a, b) => of(a).min(of(b)),
        Term::Max(a, b) => of(a).max(of(b)),
        Term::If(condition, a, b) => of(if holds(arena, condition, x, &mut Vec::new()) { a } else { b }),
        ref other => panic!("{other:?} is never built"),
    }
}

proptest! {
    #![proptest_config(Config { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn printing_and_reading_keep_the_meaning(choices in vec(any::<u8>(), 0..80)) {
        let mut builder = Builder(Arena::default(), choices.iter());
        let root = builder.prop(4);
        let arena = builder.0;
        let frames = [
            (Syntax::Plain, "", ""),
            (Syntax::Lean, "example (t : ℝ) : ", ""),
            (Syntax::Isabelle, "lemma fixes t :: real shows \"", "\""),
        ];
        for (syntax, before, after) in frames {
            let text = format!("{before}{}{after}", print::prop(&arena, root, "t", syntax, &Budget::default()).unwrap());
            let goal = Goal::parse(&text, None).map_err(|error| TestCaseError::fail(error.render(None)))?;
            prop_assert_eq!(goal.statement().is_some(), syntax != Syntax::Plain, "not the prover's own syntax: {}", text);
            let (read, mut body) = (&goal.formula.arena, goal.formula.root);
            // Step under the binder of `t`, unless it was dropped for an inner one.
            if syntax != Syntax::Plain && !matches!(print::prop(&arena, root, "t", Syntax::Plain, &Budget::default()).unwrap().get(..6), Some("forall" | "exists"))
                && let Prop::Sentence(_, _, inner) = read[body]
            {
                body = inner;
            }
            for x in points() {
                let (mut expected, mut found) = (Vec::new(), Vec::new());
                prop_assert_eq!(holds(&arena, root, &x, &mut expected), holds(read, body, &x, &mut found), "{}", text);
                prop_assert_eq!(expected, found, "{}", text);
            }
        }
    }
}
