//! The simplest rational point of a set of regions.

use num_rational::BigRational;
use num_traits::Signed;

use super::real::Real;
use super::simplest::simplest_rational;
use crate::arith::compare;
use crate::check::Mask;
use crate::error::Result;
use crate::limits::Budget;

/// Least denominator first, then nearest to 0, then positive. `None` if only irrational roots are in `regions`.
pub(super) fn simplest_point(roots: &mut [Real], regions: &Mask, budget: &Budget) -> Result<Option<BigRational>> {
    let mut points = Vec::new();
    for region in regions.iter() {
        if region % 2 == 0 {
            points.push(in_gap(roots, region / 2, budget)?);
        } else if let Real::Rational(x) = &roots[region / 2] {
            points.push(x.clone());
        }
    }
    Ok(points.into_iter().min_by_key(|x| (x.denom().clone(), x.numer().abs(), x.is_negative())))
}

/// The simplest point of an interval around the gap is the gap's own, once it is seen to lie inside.
fn in_gap(roots: &mut [Real], gap: usize, budget: &Budget) -> Result<BigRational> {
    let mut bits = 8;
    loop {
        let (left, right) = (gap.checked_sub(1).map(|i| roots[i].bounds()), roots.get(gap).map(Real::bounds));
        let x = simplest_rational(left.map(|bounds| bounds.0), right.map(|bounds| bounds.1), budget)?;
        let unsure = match (left, right) {
            (Some((_, upper)), _) if compare(&x, upper).is_lt() => gap - 1,
            (_, Some((lower, _))) if compare(&x, lower).is_gt() => gap,
            _ => return Ok(x),
        };
        roots[unsure].refine(bits, budget)?;
        bits += bits / 2;
    }
}
