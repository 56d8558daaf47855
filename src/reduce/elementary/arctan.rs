//! The arctangent.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{BLANK, Row, Series};
use crate::arith::{Multi, Name, fraction};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;
use crate::reduce::bounds::{Aim, Bounds, Choice, Course, Frame, Plan, geometric_order, two_bounds};
use crate::reduce::state::Branch;

pub(super) const ARCTAN: Row = Row {
    define: |branch, y, _| {
        branch.define_all(&Multi::name(branch.world.pi()))?;
        branch.range("arctan-range", &[y, branch.world.pi()])
    },
    evaluate: |branch, y, a| Ok(a.is_zero() && branch.identity("arctan-zero", &[y], &[])?),
    origins: &[(Symbol::Arctan, 0)],
    rising: Some(("arctan-lt", 0)),
    continuous: true,
    series: Some(Series { plan, bounds, at_rational }),
    ..BLANK
};

fn plan(branch: &Branch<'_>, course: &Course, order: u32, _: bool) -> Result<Choice> {
    let ([low, high], at_zero) = (&course.range, |above| Plan { above, ..Plan::at(Multi::zero(), order) });
    Ok(Choice::Series(match course.exact(order) {
        Some((plan, _)) => plan,
        None if !course.is_bounded() || *low > fraction(2, 1) || *high < fraction(-2, 1) => {
            return Ok(if low.is_positive() == high.is_positive() {
                Choice::Identity(by_inverse)
            } else {
                Choice::Unbounded
            });
        }
        None if course.is_within(BigRational::zero(), fraction(2, 3)) => at_zero(true),
        None if course.is_within(fraction(-2, 3), BigRational::zero()) => at_zero(false),
        None => {
            let above = course.middle.is_positive();
            Plan { above, ..Plan::near(&branch.beside(course, !above)?, order) }
        }
    }))
}

fn bounds(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, plan: &Plan, _: bool) -> Result<Bounds> {
    let law = ("arctan-bounds", Symbol::Arctan);
    let first = branch.odd_series(frame, law, y, plan, |a, c| [[&a.denom, &c.denom], [&a.numer, &c.numer]])?;
    Ok(two_bounds(first, plan.above == plan.half().saturating_sub(1).is_multiple_of(2)))
}

fn at_rational(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, a: &BigRational, aim: Aim) -> Result<Bounds> {
    if a.abs() > fraction(4, 3) {
        return Ok([by_inverse(branch, frame, y, a.is_positive())?; 2]);
    }
    let centre = if a.abs() > fraction(1, 2) { a.signum() / BigInt::from(2) } else { BigRational::zero() };
    let order = geometric_order(&((a - &centre) / (a * &centre + BigInt::one())), aim.error);
    bounds(branch, frame, y, &Plan { above: a.is_positive(), ..Plan::near(&centre, order) }, aim.upper)
}

/// The equation that gives an arctangent of a large argument by that of a small one.
fn by_inverse(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, positive: bool) -> Result<Option<FactId>> {
    let a = branch.world.argument(y);
    if !positive {
        let z = branch.world.name(Symbol::Arctan, &-&a);
        branch.define_all(&Multi::name(z))?;
        return branch.law("arctan-neg", &[y, z], &[]);
    }
    let Some(signed) = branch.show(frame, &a)?.filter(|signed| signed.0.strict().is_some()) else { return Ok(None) };
    if !a.is_constant() {
        let fact = branch.have(&a, signed);
        branch.note(fact);
        branch.settle_queue()?;
    }
    let z = branch.world.name(Symbol::Arctan, &branch.world.quotient(&Multi::one(), &a)?);
    branch.define_all(&Multi::name(z))?;
    branch.law("arctan-inv", &[y, z, branch.world.pi()], &[])
}
