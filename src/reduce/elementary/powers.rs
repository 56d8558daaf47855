//! Whole powers that are too high to multiply out, and real powers.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::{BLANK, Row, Series, known};
use crate::arith::{Ball, Multi, Name, dyadic};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::formula::Dialect;
use crate::reduce::bounds::{Bounds, Choice, Course, Frame, Plan, one_bound};
use crate::reduce::state::Branch;

/// A real power goes by a root if its exponent is a fraction with no larger parts than these, and else by exp and ln.
const MAX_ROOT: u32 = 32;
const MAX_NUMERATOR: u32 = 200;

pub(super) const POWER: Row = Row {
    define: |branch, y, a| match known!(branch.definite(&a[0])) {
        Sign::Plus => branch.range("power-pos", &[y]),
        Sign::NoSign if a[0].is_zero() => branch.replace(y, "power", &[], &[]),
        Sign::NoSign => branch.replace(y, "same", &[branch.world.kin(y, &Multi::zero())], &[]),
        Sign::Minus => branch.replace(y, "power-neg", &[branch.world.kin(y, &-&a[0])], &[]),
    },
    evaluate: |branch, y, a| match a.is_constant() {
        true if *a == branch.world.argument(y) => branch.identity("power", &[y], &[]),
        true => branch.identity("same", &[y, branch.world.kin(y, a)], &[]),
        false => Ok(false),
    },
    value: Some(|n, a, bits| Some(a[0].pow(n, bits))),
    rising: Some(("power-lt", 1)),
    // The power of a rational is worked out.
    series: Some(Series { plan, bounds, at_rational: |_, _, _, _, _| Ok([None; 2]) }),
    ..BLANK
};

pub(super) const RPOW: Row = Row {
    define: |branch, y, a| define_real_power(branch, y, &a[0], &a[1]),
    value: Some(|_, a, bits| match a[0].sign()? {
        Sign::Plus => size(a, bits),
        Sign::NoSign => (a[1].sign()? == Sign::Plus).then(|| Ball::integer(0)),
        Sign::Minus => None,
    }),
    outside: Some(|dialect, a, bits| match (a[0].sign()?, dialect == Dialect::Lean) {
        (Sign::Plus, _) => None,
        (Sign::NoSign, lean) => a[1].sign().map(|sign| Ball::integer(u8::from(lean && sign == Sign::NoSign))),
        (Sign::Minus, true) => Some(size(a, bits)?.mul(&a[1].mul(&Ball::pi(bits), bits).sin_cos(bits)?[1], bits)),
        (Sign::Minus, false) => size(a, bits),
    }),
    ..BLANK
};

/// The power of the base's absolute value.
fn size(arguments: &[Ball], bits: u64) -> Option<Ball> {
    arguments[0].abs().ln(bits + 32)?.mul(&arguments[1], bits + 32).exp(bits)
}

fn plan(_: &Branch<'_>, course: &Course, order: u32, upper: bool) -> Result<Choice> {
    let [low, high] = &course.range;
    if let Some((plan, _)) = course.exact(order).filter(|exact| !exact.0.centre.is_zero()) {
        return Ok(Choice::Series(plan));
    } else if upper && course.unbounded[1] {
        return Ok(Choice::Unbounded);
    }
    // The power of the centre is worked out, which is quick only for a short dyadic.
    let size = course.spread().min(high.abs().max(BigRational::one())).max(dyadic(BigInt::one(), -60));
    let unit = dyadic(BigInt::one(), Ball::rational(&size, 8).magnitude() - 5);
    let slack = dyadic(BigInt::one(), -20);
    let steps = if upper { (high / &unit - slack).ceil() } else { (low / &unit + slack).floor() };
    Ok(Choice::Series(Plan::near(&(steps * unit).abs(), order)))
}

fn bounds(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, plan: &Plan, upper: bool) -> Result<Bounds> {
    let z = branch.centre(branch.world.symbol(y).unwrap_or(Symbol::Id), plan)?;
    Ok(one_bound(branch.law_in(frame, "power-tangent", (&if upper { [z, y] } else { [y, z] }, &[], &[]))?, upper))
}

fn define_real_power(branch: &mut Branch<'_>, y: Name, a: &Multi, t: &Multi) -> Result<bool> {
    let (world, Some(sign)) = (branch.world, branch.definite(a)?) else { return Ok(false) };
    match sign {
        Sign::NoSign => {
            let Some(sign) = branch.definite(t)? else { return Ok(false) };
            if sign != Sign::Plus && branch.identity("powr-zero", &[y], &[])? {
                return Ok(true);
            }
            branch.replace(y, ["rpow-pole", "rpow-one", "rpow-zero"][sign as usize], &[], &[])
        }
        Sign::Minus => {
            let z = world.names.borrow_mut().intern(Symbol::Rpow, vec![-a, t.clone()]);
            if branch.identity("powr-neg", &[y, z], &[])? {
                return Ok(true);
            }
            let w = world.name(Symbol::Cos, &t.mul(&Multi::name(world.pi()), branch.meter)?);
            branch.replace(y, "rpow-neg", &[z, w, world.pi()], &[])
        }
        Sign::Plus => {
            let exponent = branch.fraction(t)?.whole().and_then(Multi::as_rational);
            let parts = exponent.and_then(|e| Some((e.numer().abs().to_u32()?, e.denom().to_u32()?, e.is_negative())));
            match parts.filter(|&(k, n, _)| k <= MAX_NUMERATOR && n <= MAX_ROOT) {
                Some((k, n, negative)) => {
                    let z = branch.defined_name(Symbol::Root(n), a)?;
                    branch.replace(y, "rpow-root", &[z], &if negative { [0, k] } else { [k, 0] })
                }
                None => {
                    let w = world.name(Symbol::Ln, a);
                    let z = world.name(Symbol::Exp, &t.mul(&Multi::name(w), branch.meter)?);
                    branch.replace(y, "rpow-exp", &[z, w], &[])
                }
            }
        }
    }
}
