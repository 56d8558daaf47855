//! Descartes' rule of signs in exact arithmetic, and a bound on roots.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::arith::{Poly, shift_by_one, start_shift, variations};
use crate::error::Result;
use crate::limits::{Budget, check_workspace};

/// The sign of coefficient `degree` of p(x), or with `mirror` of p(−x).
fn mirrored_sign(c: &BigInt, degree: usize, mirror: bool) -> Sign {
    if mirror && degree % 2 == 1 { -c.sign() } else { c.sign() }
}

/// An e such that Descartes' rule finds no root of p(x), or with `mirror` of p(−x), from 2^e on. `None` if it finds
/// no positive root at all.
///
/// Each coefficient of the wrong sign is outweighed by a share, 1/2, 1/4, …, of a higher one of the right sign: the
/// local-max bound of Akritas, Strzeboński and Vigklas, with the lender chosen from two to keep it linear.
pub(super) fn root_bound<'a>(
    coeffs: impl DoubleEndedIterator<Item = &'a BigInt> + ExactSizeIterator,
    mirror: bool,
) -> Option<i64> {
    struct Lender {
        degree: i64,
        /// The part not yet lent is at least 2^log.
        log: i64,
    }
    let mut terms = coeffs.enumerate().rev().filter(|(_, c)| !c.is_zero());
    let (top, leading) = terms.next()?;
    let lender = |degree: usize, c: &BigInt| Lender { degree: degree as i64, log: c.bits() as i64 - 1 };
    let mut lenders = [Some(lender(top, leading)), None];
    let mut bound = None;
    for (degree, c) in terms {
        if mirrored_sign(c, degree, mirror) == mirrored_sign(leading, top, mirror) {
            lenders[1] = Some(lender(degree, c));
            continue;
        }
        let needed = |lender: &Lender| -(lender.log - 1 - c.bits() as i64).div_euclid(lender.degree - degree as i64);
        let best = lenders.iter_mut().flatten().min_by_key(|lender| needed(lender))?;
        bound = bound.max(Some(needed(best)));
        best.log -= 1;
    }
    bound
}

/// Laguerre's test: no partial sum of p(`end`) has the other sign than p(0), nor is the whole sum 0. Descartes' rule
/// then finds no root between 0 and `end`, and Isabelle sees so in linear time.
pub(in crate::search) fn partial_sums_agree(poly: &Poly, end: &BigRational, budget: &Budget) -> Result<bool> {
    check_workspace(255, poly.degree() as u64 * end.numer().bits().max(end.denom().bits()))?;
    let (mut sum, mut power, sign) = (BigInt::ZERO, BigInt::one(), poly.coeffs()[0].sign());
    for c in poly.coeffs() {
        budget.tick()?;
        sum = sum * end.denom() + c * &power;
        if sum.sign() == -sign {
            return Ok(false);
        }
        power *= end.numer();
    }
    Ok(sum.sign() == sign)
}

/// Multiplies coefficient i of n + 1 by upⁱ·downⁿ⁻ⁱ.
fn scale(coeffs: &mut [BigInt], up: &BigInt, down: &BigInt, budget: &Budget) -> Result<()> {
    let by_powers = |coeffs: &mut dyn Iterator<Item = &mut BigInt>, base: &BigInt| {
        let twos = base.trailing_zeros().unwrap_or(0);
        let (odd, mut power) = (base >> twos, BigInt::one());
        for (i, c) in coeffs.enumerate().skip(1) {
            if !odd.is_one() {
                budget.tick()?;
                power *= &odd;
                *c *= &power;
            }
            *c <<= twos * i as u64;
        }
        Ok(())
    };
    by_powers(&mut coeffs.iter_mut(), up)?;
    by_powers(&mut coeffs.iter_mut().rev(), down)
}

/// A polynomial expanded at a point, to count from there to several others.
pub(super) struct Expansion<'a> {
    at: &'a BigRational,
    /// A positive multiple of p(at·(1 + u)), or p(u) at 0.
    coeffs: Vec<BigInt>,
}

impl<'a> Expansion<'a> {
    pub(super) fn new(poly: &Poly, at: &'a BigRational, budget: &Budget) -> Result<Self> {
        Self::first_terms(poly, at, usize::MAX, budget)
    }

    /// With only so many terms, [`Self::count_to_infinity`] is a lower bound.
    pub(super) fn first_terms(poly: &Poly, at: &'a BigRational, terms: usize, budget: &Budget) -> Result<Self> {
        let degree = poly.degree() as u64;
        check_workspace(degree, poly.bits() + degree * (1 + at.numer().bits().max(at.denom().bits())))?;
        let mut coeffs = poly.coeffs().to_vec();
        if !at.is_zero() {
            scale(&mut coeffs, at.numer(), at.denom(), budget)?;
            if terms < coeffs.len() {
                start_shift(&mut coeffs, terms, budget)?;
                coeffs.truncate(terms);
            } else {
                shift_by_one(&mut coeffs, budget)?;
            }
        }
        Ok(Self { at, coeffs })
    }

    /// The Descartes count up to the infinity of this sign.
    pub(super) fn count_to_infinity(&self, sign: Sign) -> usize {
        let mirror = (sign == Sign::Minus) != (self.at.numer().sign() == Sign::Minus);
        variations(self.coeffs.iter().enumerate().map(|(i, c)| mirrored_sign(c, i, mirror)))
    }

    /// The Descartes count up to another point, on either side.
    pub(super) fn count_to(&self, end: &BigRational, budget: &Budget) -> Result<usize> {
        let down = if self.at.is_zero() { end.denom().clone() } else { self.at.numer() * end.denom() };
        let up = end.numer() * self.at.denom() - self.at.numer() * end.denom();
        let twos = up.trailing_zeros().min(down.trailing_zeros()).unwrap_or(0);
        let (up, down) = (up >> twos, down >> twos);
        let (length, bits) = (self.coeffs.len() as u64, self.coeffs.iter().map(BigInt::bits).max().unwrap_or(0));
        check_workspace(length, bits + length * (1 + up.bits().max(down.bits())))?;
        let mut coeffs = self.coeffs.clone();
        scale(&mut coeffs, &up, &down, budget)?;
        coeffs.reverse();
        shift_by_one(&mut coeffs, budget)?;
        Ok(variations(coeffs.iter().map(BigInt::sign)))
    }
}
