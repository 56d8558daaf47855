//! The logarithm.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::One;

use super::{BLANK, Row, Series, known};
use crate::arith::{Ball, Multi, Name, dyadic, fraction};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::bounds::{Aim, Bounds, Choice, Course, Frame, Plan, geometric_order, two_bounds};
use crate::reduce::state::Branch;

pub(super) const LN: Row = Row {
    define: |branch, y, a| match known!(branch.definite(&a[0])) {
        Sign::Plus => Ok(true),
        Sign::NoSign => branch.replace(y, "ln-zero", &[], &[]),
        Sign::Minus => branch.replace(y, "ln-neg", &[branch.world.name(Symbol::Ln, &-&a[0])], &[]),
    },
    evaluate: |branch, y, a| Ok(*a == Multi::one() && branch.identity("ln-one", &[y], &[])?),
    outside: Some(|_, a, bits| if a[0].is_zero() { Some(Ball::integer(0)) } else { a[0].neg().ln(bits) }),
    origins: &[(Symbol::Ln, 1)],
    rising: Some(("ln-lt", 1)),
    landmarks: |world| [1, -1].map(|k| world.name(Symbol::Exp, &Multi::integer(k))).into(),
    series: Some(Series { plan, bounds, at_rational }),
    ..BLANK
};

fn plan(branch: &Branch<'_>, course: &Course, order: u32, _: bool) -> Result<Choice> {
    let at_one = |above| Plan { above, ..Plan::at(Multi::one(), order) };
    Ok(Choice::Series(match course.exact(order) {
        Some((plan, _)) if !plan.centre.is_zero() => plan,
        _ if course.is_within(BigRational::one(), fraction(3, 1)) => at_one(true),
        _ if course.is_within(fraction(1, 3), BigRational::one()) => at_one(false),
        _ => branch.plan_beside(course, order)?,
    }))
}

fn bounds(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, plan: &Plan, _: bool) -> Result<Bounds> {
    let first = branch
        .odd_series(frame, ("ln-bounds", Symbol::Ln), y, plan, |a, c| [[&a.numer, &c.denom], [&c.numer, &a.denom]])?;
    Ok(two_bounds(first, !plan.above))
}

/// Powers of 2 are taken out of an argument that is far from 1.
fn at_rational(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, a: &BigRational, aim: Aim) -> Result<Bounds> {
    let twice = fraction(2, 1);
    if *a > twice || *a < twice.recip() {
        let twos = (a.numer() * 3u8).bits() as i64 - (a.denom() * 2u8).bits() as i64;
        let two = branch.name_at(Symbol::Ln, &twice)?;
        let rest = branch.name_at(Symbol::Ln, &(a * dyadic(BigInt::one(), -twos)))?;
        let names = if twos > 0 { [y, two, rest] } else { [rest, two, y] };
        return Ok([branch.law("ln-mul", &names, &[twos.unsigned_abs() as u32])?; 2]);
    }
    let order = geometric_order(&((a - BigInt::one()) / (a + BigInt::one())), aim.error - 2);
    bounds(branch, frame, y, &Plan { above: *a > BigRational::one(), ..Plan::at(Multi::one(), order) }, aim.upper)
}
