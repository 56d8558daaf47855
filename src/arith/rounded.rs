//! Descartes' rule in whole words, with a bound on the error. At a high degree it spares most exact Taylor shifts.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::Poly;
use crate::error::Result;
use crate::limits::Budget;

/// The weight 1. Every value is less than half of it, but for its error.
const ONE_BITS: u8 = 62;

/// The sign of all Bernstein coefficients on an interval, or `NoSign` if both signs occur. An end that is `None` is
/// infinite. Gives up if rounding hides the answer, or the interval has points on both sides of 1 or of −1.
pub(crate) fn rounded_sign(
    poly: &Poly,
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    budget: &Budget,
) -> Result<Option<Sign>> {
    let pair = |end: Option<&BigRational>, far: i8| end.map_or((far.into(), BigInt::ZERO), |x| x.clone().into_raw());
    let (mut ends, mut coeffs) = ([pair(lower, -1), pair(upper, 1)], poly.coeffs().to_vec());
    if ends.iter().any(|(numer, denom)| numer.abs() > *denom) {
        let side = ends[0].0.sign();
        if ends.iter().any(|(numer, denom)| numer.abs() < *denom || numer.sign() != side) {
            return Ok(None);
        }
        // With x = ±1/t, this polynomial in t has the same signs.
        coeffs.iter_mut().skip(1).step_by(2).filter(|_| side == Sign::Minus).for_each(|c| *c = -&*c);
        coeffs.reverse();
        ends = ends.map(|(numer, denom)| (denom, numer.abs()));
    }
    let size = coeffs.iter().map(Signed::abs).sum::<BigInt>().bits();
    let word = |value: BigInt| value.to_i64().unwrap_or_default();
    // Horner's rule. The two weights of a step add up to at most 1 in size, so no error grows. Step m adds less than
    // m units for its weights, and 2 for rounding.
    let mut values: Vec<i64> = Vec::with_capacity(coeffs.len());
    for (m, c) in coeffs.iter().rev().enumerate() {
        budget.tick()?;
        let c = word((c << (ONE_BITS - 1)) >> size);
        let [a, b] = ends.each_ref().map(|(numer, denom)| word((numer << ONE_BITS) / (denom * m.max(1))));
        let (mut before, mut weights) = (0, [a * m as i64, 0]);
        values.push(0);
        for value in &mut values {
            let sum = i128::from(weights[0]) * i128::from(*value) + i128::from(weights[1]) * i128::from(before);
            before = std::mem::replace(value, c + (sum >> ONE_BITS) as i64);
            weights = [weights[0].wrapping_sub(a), weights[1].wrapping_add(b)];
        }
    }
    let error = (coeffs.len() as i64 + 2).pow(2);
    let count = |sign: i64| values.iter().filter(|&value| sign * value > error).count();
    Ok(match (count(1), count(-1)) {
        (1.., 1..) => Some(Sign::NoSign),
        (positive, _) if positive == values.len() => Some(Sign::Plus),
        (_, negative) if negative == values.len() => Some(Sign::Minus),
        _ => None,
    })
}
