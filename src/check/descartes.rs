//! Descartes' rule of signs on an interval, exactly.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::arith::{Poly, add, variations};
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
    let coeffs = match (lower, upper) {
        (Some(a), Some(b)) => between(poly, a, b, budget)?,
        (Some(a), None) => moved(poly, a.numer(), a.denom(), &BigInt::one(), budget)?,
        (None, Some(b)) => moved(poly, b.numer(), b.denom(), &-BigInt::one(), budget)?,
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
    let width = add(b, &-a, budget)?;
    let mut coeffs = moved(poly, a.numer(), a.denom(), &(a.denom() * width.numer()), budget)?;
    check_workspace(poly.degree() as u64, poly.degree() as u64 * width.denom().bits())?;
    coeffs.reverse();
    scale(&mut coeffs, width.denom(), budget)?;
    shift(&mut coeffs, &BigInt::one(), budget)?;
    Ok(coeffs)
}

/// The coefficients of denom^k · poly((start + step·y) / denom).
fn moved(poly: &Poly, start: &BigInt, denom: &BigInt, step: &BigInt, budget: &Budget) -> Result<Vec<BigInt>> {
    let degree = poly.degree() as u64;
    check_workspace(degree, poly.bits() + degree * (1 + start.bits().max(denom.bits()).max(step.bits())))?;
    let mut coeffs = poly.coeffs().to_vec();
    coeffs.reverse();
    scale(&mut coeffs, denom, budget)?;
    coeffs.reverse();
    shift(&mut coeffs, start, budget)?;
    scale(&mut coeffs, step, budget)?;
    Ok(coeffs)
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

/// Replaces y by y + amount.
fn shift(coeffs: &mut [BigInt], amount: &BigInt, budget: &Budget) -> Result<()> {
    let (mut product, unit) = (BigInt::ZERO, amount.is_one());
    for low in (0..coeffs.len()).take_while(|_| !amount.is_zero()) {
        for i in (low + 1..coeffs.len()).rev() {
            if i % 16 == 1 {
                budget.tick()?;
            }
            let (below, above) = coeffs.split_at_mut(i);
            if unit {
                below[i - 1] += &above[0];
            } else {
                product.clone_from(&above[0]);
                product *= amount;
                below[i - 1] += &product;
            }
        }
    }
    Ok(())
}
