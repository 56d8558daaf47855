//! Multiplying out polynomial terms.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{Poly, gcd};
use crate::error::Result;
use crate::limits::{Budget, check_size};

/// `x^shift · coeffs / denom`, with `denom > 0`. The shift keeps a monomial small, so a sum of
/// monomials is read in linear time.
#[derive(Clone, Debug)]
pub(super) struct Expansion {
    shift: usize,
    coeffs: Vec<BigInt>,
    denom: BigInt,
}

impl Expansion {
    pub(super) fn variable() -> Self {
        Self { shift: 1, ..Self::constant(&BigRational::one()) }
    }

    pub(super) fn constant(value: &BigRational) -> Self {
        Self { shift: 0, coeffs: vec![value.numer().clone()], denom: value.denom().clone() }
    }

    pub(super) fn negate(mut self) -> Self {
        for c in &mut self.coeffs {
            *c = -std::mem::take(c);
        }
        self
    }

    pub(super) fn add(mut self, other: Self, budget: &Budget) -> Result<Self> {
        budget.tick()?;
        let mut scale = None;
        if self.denom != other.denom {
            let common = gcd(&self.denom, &other.denom, budget)?;
            scale = Some(&self.denom / &common);
            let missing = other.denom / common;
            if !missing.is_one() {
                self.denom *= &missing;
                check_size(self.coeffs.len().saturating_sub(1) as u64, u64::MAX, self.denom.bits())?;
                for c in &mut self.coeffs {
                    budget.tick()?;
                    *c *= &missing;
                }
            }
        }
        if self.shift > other.shift {
            self.drop_shift();
        }
        let offset = other.shift - self.shift;
        self.coeffs.resize(self.coeffs.len().max(offset + other.coeffs.len()), BigInt::ZERO);
        for (sum, c) in self.coeffs[offset..].iter_mut().zip(other.coeffs) {
            match &scale {
                Some(scale) => *sum += budget.tick().map(|()| c * scale)?,
                None if sum.is_zero() => *sum = c,
                None => *sum += c,
            }
        }
        Ok(self)
    }

    pub(super) fn mul(self, other: Self, budget: &Budget) -> Result<Self> {
        let shift = self.shift + other.shift;
        let (a, b) = (Poly::new(self.coeffs), Poly::new(other.coeffs));
        check_size((shift + a.degree() + b.degree()) as u64, 1, self.denom.bits() + other.denom.bits())?;
        let product = match (a.is_one(), b.is_one()) {
            (true, _) => b,
            (_, true) => a,
            _ => a.mul(&b, budget)?,
        };
        Ok(Self { shift, coeffs: product.into_coeffs(), denom: self.denom * other.denom })
    }

    pub(super) fn pow(self, exponent: u32, budget: &Budget) -> Result<Self> {
        let (base, n) = (Poly::new(self.coeffs), u64::from(exponent));
        check_size((self.shift + base.degree()) as u64 * n, 1, (&self.denom - 1u8).bits() * n)?;
        let coeffs = base.pow(exponent, budget)?.into_coeffs();
        Ok(Self { shift: self.shift * exponent as usize, coeffs, denom: self.denom.pow(exponent) })
    }

    /// The inverse, if this is a constant.
    pub(super) fn inverse(&self) -> Option<Self> {
        match self.coeffs.iter().rposition(|c| !c.is_zero()) {
            None => Some(Self::constant(&BigRational::zero())),
            Some(0) if self.shift == 0 => {
                let numer = &self.coeffs[0];
                Some(Self { shift: 0, coeffs: vec![&self.denom * numer.signum()], denom: numer.abs() })
            }
            Some(_) => None,
        }
    }

    /// The numerator and the positive denominator.
    pub(super) fn into_fraction(mut self) -> (Poly, BigInt) {
        self.drop_shift();
        (Poly::new(self.coeffs), self.denom)
    }

    fn drop_shift(&mut self) {
        self.coeffs.splice(0..0, std::iter::repeat_n(BigInt::ZERO, self.shift));
        self.shift = 0;
    }
}
