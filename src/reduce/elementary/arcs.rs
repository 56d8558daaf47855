//! The arcsine and the arccosine, which become an arctangent.

use num_bigint::Sign;
use num_traits::Signed;

use super::{BLANK, Row, known};
use crate::arith::{Ball, Multi, Name};
use crate::certificate::{Reason, SignSet, Symbol};
use crate::error::Result;
use crate::formula::Dialect;
use crate::reduce::state::Branch;

pub(super) const ARCSIN: Row = Row {
    define: |branch, y, a| {
        let (law, other) = if known!(is_inside(branch, &a[0])) {
            ("arcsin", half_angle(branch, &a[0])?)
        } else if known!(branch.whether(&(&a[0] - &Multi::one()), SignSet::GE)) {
            ("arcsin-above", branch.world.pi())
        } else {
            known!(branch.whether(&(&a[0] + &Multi::one()), SignSet::LE));
            ("arcsin-below", branch.world.pi())
        };
        branch.replace(y, law, &[other], &[])
    },
    outside: Some(clamped),
    ..BLANK
};

pub(super) const ARCCOS: Row = Row {
    define: |branch, y, a| {
        let law = if known!(is_inside(branch, &a[0])) { "arccos" } else { "arccos-outside" };
        branch.replace(y, law, &[branch.world.name(Symbol::Arcsin, &a[0]), branch.world.pi()], &[])
    },
    outside: Some(|dialect, a, bits| Some(Ball::pi(bits).shifted(-1).sub(&clamped(dialect, a, bits)?, bits))),
    ..BLANK
};

fn is_inside(branch: &mut Branch<'_>, a: &Multi) -> Result<Option<bool>> {
    branch.whether(&(&Multi::one() - &a.pow(2, branch.meter)?), SignSet::GE)
}

/// Mathlib's arcsine beyond ±1.
fn clamped(dialect: Dialect, a: &[Ball], bits: u64) -> Option<Ball> {
    let beyond = Ball::integer(1).sub(&a[0].mul(&a[0], bits), bits).sign() == Some(Sign::Minus);
    let quarter = (beyond && dialect == Dialect::Lean).then(|| Ball::pi(bits).shifted(-1))?;
    Some(if a[0].sign()? == Sign::Plus { quarter } else { quarter.neg() })
}

/// The name of arctan t, where arcsin a = 2 arctan t.
fn half_angle(branch: &mut Branch<'_>, a: &Multi) -> Result<Name> {
    let root = Multi::name(branch.defined_name(Symbol::Root(2), &(&Multi::one() - &a.pow(2, branch.meter)?))?);
    let t = branch.world.quotient(a, &(&root + &Multi::one()))?;
    // This is 1 − t², times a square.
    for poly in [&root + &Multi::one(), &root + &root.pow(2, branch.meter)?] {
        let signed = branch.sign(&root)?;
        let Some(name) = root.as_name().filter(|&name| !branch.is_solved(name) && signed.0.within(SignSet::GE)) else {
            break;
        };
        let Reason::Fact(low) = branch.fact_for(&root, signed) else { break };
        let signs = if poly.constant_term().is_positive() { SignSet::GT } else { SignSet::GE };
        let why = Reason::Between(name, Box::new([Some((low, Reason::Any)), None]), vec![Reason::Any]);
        let fact = branch.have(&poly, (signs, why));
        branch.note(fact);
        branch.settle_queue()?;
    }
    branch.defined_name(Symbol::Arctan, &t)
}
