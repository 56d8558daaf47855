//! Multiplying out polynomial terms.

use std::collections::VecDeque;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{Poly, gcd};
use crate::error::Result;
use crate::limits::{Budget, check_size};

/// `x^shift · coeffs / denom`, with `denom > 0`. The shift keeps a monomial small, and the coefficients
/// grow at either end, so a sum of monomials and Horner's form are read in linear time.
#[derive(Clone, Debug)]
pub(super) struct Expansion {
    shift: usize,
    coeffs: VecDeque<BigInt>,
    denom: BigInt,
}

impl Expansion {
    pub(super) fn variable() -> Self {
        Self { shift: 1, ..Self::constant(&BigRational::one()) }
    }

    pub(super) fn constant(value: &BigRational) -> Self {
        Self { shift: 0, coeffs: [value.numer().clone()].into(), denom: value.denom().clone() }
    }

    pub(super) fn negate(mut self) -> Self {
        for c in &mut self.coeffs {
            *c = -std::mem::take(c);
        }
        self
    }

    pub(super) fn add(mut self, mut other: Self, budget: &Budget) -> Result<Self> {
        budget.tick()?;
        if self.coeffs.len() < other.coeffs.len() {
            std::mem::swap(&mut self, &mut other);
        }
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
        self.lower_shift(other.shift);
        let offset = other.shift - self.shift;
        self.coeffs.resize(self.coeffs.len().max(offset + other.coeffs.len()), BigInt::ZERO);
        for (sum, c) in self.coeffs.range_mut(offset..).zip(other.coeffs) {
            match &scale {
                Some(scale) => *sum += budget.tick().map(|()| c * scale)?,
                None if sum.is_zero() => *sum = c,
                None => *sum += c,
            }
        }
        while self.coeffs.pop_back_if(|c| c.is_zero()).is_some() {}
        Ok(self)
    }

    pub(super) fn mul(self, other: Self, budget: &Budget) -> Result<Self> {
        let shift = self.shift + other.shift;
        let degree = shift + [&self, &other].map(|side| side.coeffs.len().saturating_sub(1)).iter().sum::<usize>();
        check_size(degree as u64, 1, self.denom.bits() + other.denom.bits())?;
        let coeffs = match (self.coeffs, other.coeffs) {
            (a, b) if is_one(&a) => b,
            (a, b) if is_one(&b) => a,
            (a, b) => Poly::new(a.into()).mul(&Poly::new(b.into()), budget)?.into_coeffs().into(),
        };
        Ok(Self { shift, coeffs, denom: self.denom * other.denom })
    }

    pub(super) fn pow(self, exponent: u32, budget: &Budget) -> Result<Self> {
        let n = u64::from(exponent);
        if is_one(&self.coeffs) && self.denom.is_one() {
            check_size(self.shift as u64 * n, 1, 0)?;
            return Ok(Self { shift: self.shift * exponent as usize, ..self });
        }
        let base = Poly::new(self.coeffs.into());
        check_size((self.shift + base.degree()) as u64 * n, 1, (&self.denom - 1u8).bits() * n)?;
        let coeffs = base.pow(exponent, budget)?.into_coeffs().into();
        Ok(Self { shift: self.shift * exponent as usize, coeffs, denom: self.denom.pow(exponent) })
    }

    /// The inverse, if this is a constant.
    pub(super) fn inverse(&self) -> Option<Self> {
        match self.coeffs.iter().rposition(|c| !c.is_zero()) {
            None => Some(Self::constant(&BigRational::zero())),
            Some(0) if self.shift == 0 => {
                let numer = &self.coeffs[0];
                Some(Self { shift: 0, coeffs: [&self.denom * numer.signum()].into(), denom: numer.abs() })
            }
            Some(_) => None,
        }
    }

    /// The numerator and the positive denominator.
    pub(super) fn into_fraction(mut self) -> (Poly, BigInt) {
        self.lower_shift(0);
        (Poly::new(self.coeffs.into()), self.denom)
    }

    fn lower_shift(&mut self, most: usize) {
        (most..self.shift).for_each(|_| self.coeffs.push_front(BigInt::ZERO));
        self.shift = self.shift.min(most);
    }
}

fn is_one(coeffs: &VecDeque<BigInt>) -> bool {
    coeffs.len() == 1 && coeffs[0].is_one()
}
