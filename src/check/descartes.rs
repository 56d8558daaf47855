//! Descartes' rule of signs on an interval, exactly.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{HIGH_DEGREE, Poly, add, ratio, rounded_sign, shift_by_one, variations};
use crate::error::Result;
use crate::limits::{Budget, check_workspace};

/// `check_sign`: whether the rule shows that `poly` has `sign` on the closed interval. `None` is infinite.
pub(super) fn check_sign(
    poly: &Poly,
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    sign: Sign,
    budget: &Budget,
) -> Result<bool> {
    if poly.degree() >= HIGH_DEGREE
        && let Some(found) = rounded_sign(poly, lower, upper, budget)?
    {
        return Ok(found == sign);
    }
    let coeffs = match (lower, upper) {
        (Some(a), Some(b)) => between(poly, a, b, budget)?,
        (Some(a), None) => beyond(poly, a, false, budget)?,
        (None, Some(b)) => beyond(poly, b, true, budget)?,
        // The expansion is then c·(y - 1)^k, whose signs alternate.
        (None, None) => return Ok(false),
    };
    let ends = [coeffs.first(), coeffs.last()];
    Ok(ends.iter().all(|c| c.is_some_and(|c| c.sign() == sign)) && coeffs.iter().all(|c| c.sign() != -sign))
}

/// The Descartes count on the open interval.
pub(super) fn count(poly: &Poly, lower: &BigRational, upper: &BigRational, budget: &Budget) -> Result<usize> {
    Ok(variations(between(poly, lower, upper, budget)?.iter().map(BigInt::sign)))
}

/// The coefficients of (1 + y)^k · poly((b + a·y) / (1 + y)), times a positive number. They have the signs
/// of those in the specification, in reverse, and two Taylor shifts reach them with far fewer products.
fn between(poly: &Poly, a: &BigRational, b: &BigRational, budget: &Budget) -> Result<Vec<BigInt>> {
    let (mut coeffs, width) = (moved(poly, a, budget)?, add(b, &-a, budget)?);
    let step = if a.is_zero() { width } else { ratio(width.numer() * a.denom(), width.denom() * a.numer(), budget)? };
    stretch(&mut coeffs, &step, budget)?;
    coeffs.reverse();
    shift_by_one(&mut coeffs, budget)?;
    Ok(coeffs)
}

/// The coefficients of poly(end + y), each times a positive number; or those of poly(end − y).
fn beyond(poly: &Poly, end: &BigRational, leftwards: bool, budget: &Budget) -> Result<Vec<BigInt>> {
    let mut coeffs = moved(poly, end, budget)?;
    if leftwards != end.is_negative() {
        scale(&mut coeffs, &-BigInt::one(), budget)?;
    }
    Ok(coeffs)
}

/// The coefficients of poly(start·(1 + y)), or of poly(y) if `start` is 0, times a positive number.
fn moved(poly: &Poly, start: &BigRational, budget: &Budget) -> Result<Vec<BigInt>> {
    let mut coeffs = poly.coeffs().to_vec();
    if !start.is_zero() {
        stretch(&mut coeffs, start, budget)?;
        shift_by_one(&mut coeffs, budget)?;
    }
    Ok(coeffs)
}

/// Replaces y by factor·y, and clears the denominators.
fn stretch(coeffs: &mut [BigInt], factor: &BigRational, budget: &Budget) -> Result<()> {
    let (degree, bits) = (coeffs.len().saturating_sub(1) as u64, coeffs.iter().map(BigInt::bits).max().unwrap_or(0));
    check_workspace(degree, bits + degree * (1 + factor.numer().bits().max(factor.denom().bits())))?;
    scale(coeffs, factor.numer(), budget)?;
    coeffs.reverse();
    scale(coeffs, factor.denom(), budget)?;
    coeffs.reverse();
    Ok(())
}

/// Replaces y by factor·y.
fn scale(coeffs: &mut [BigInt], factor: &BigInt, budget: &Budget) -> Result<()> {
    let mut power = BigInt::one();
    for c in coeffs.iter_mut().skip(1).take_while(|_| !factor.is_one()) {
        budget.tick()?;
        power *= factor;
        *c *= &power;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_decides_only_what_is_so() {
        let budget = Budget::default();
        let ends = ["-7/2", "-1", "-2/3", "0", "1/4", "1", "3"].map(|x| Some(x.parse::<BigRational>().unwrap()));
        let ends = [&[None], &ends[..], &[None]].concat();
        let mut decided = [0; 3];
        for (seed, i, j) in (1..40i64).flat_map(|seed| (0..8).flat_map(move |i| (i + 1..9).map(move |j| (seed, i, j))))
        {
            let poly = Poly::of(
                &(0..=seed % 13).map(|k| (k * k * seed + seed) % 11 - seed % 9).chain([1]).collect::<Vec<_>>(),
            );
            let (lower, upper) = (ends[i].as_ref(), ends[j].as_ref());
            let Some(found) = rounded_sign(&poly, lower, upper, &budget).unwrap() else { continue };
            for sign in [Sign::Minus, Sign::Plus] {
                assert_eq!(check_sign(&poly, lower, upper, sign, &budget).unwrap(), found == sign, "{poly:?} {i} {j}");
            }
            decided[found as usize] += 1;
        }
        assert!(decided.iter().all(|&count| count > 20), "{decided:?}");
    }
}
