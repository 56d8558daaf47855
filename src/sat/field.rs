//! Arithmetic at one algebraic point, modulo a polynomial that vanishes there.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::Zero;

use crate::arith::Poly;
use crate::certificate::Entry;
use crate::check::sign_at_entry;
use crate::error::{Error, Result};
use crate::limits::{Budget, check_size};

/// A numerator and a denominator that is not 0 at the point.
pub(super) type Fraction = (Poly, Poly);

pub(super) fn constant(value: &BigRational) -> Fraction {
    (Poly::constant(value.numer().clone()), Poly::constant(value.denom().clone()))
}

pub(super) struct Field {
    pub(super) point: Entry,
    modulus: Poly,
    pub(super) budget: Budget,
}

impl Field {
    pub(super) fn new(point: Entry, budget: Budget) -> Self {
        let modulus = match &point {
            Entry::Point(x) => Poly::with_root(x),
            Entry::Interval { poly, .. } => Poly::clone(poly),
        };
        Self { point, modulus, budget }
    }

    /// The point itself.
    pub(super) fn generator(&self) -> Result<Fraction> {
        self.reduce(Poly::with_root(&BigRational::zero()), Poly::one())
    }

    fn reduce(&self, numer: Poly, denom: Poly) -> Result<Fraction> {
        let (lower, leading) = self.modulus.coeffs().split_at(self.modulus.degree());
        let mut parts = [numer.into_coeffs(), denom.into_coeffs()];
        for part in 0..2 {
            while let Some(top) = (parts[part].len() > lower.len()).then(|| parts[part].pop()).flatten() {
                self.budget.tick()?;
                check_size(lower.len() as u64, u64::MAX, top.bits())?;
                parts.iter_mut().flatten().for_each(|c| *c *= &leading[0]);
                let offset = parts[part].len() - lower.len();
                parts[part][offset..].iter_mut().zip(lower).for_each(|(c, m)| *c -= &top * m);
            }
        }
        let content = Poly::new(parts.concat()).content(&self.budget)?;
        Ok(parts.map(|part| Poly::new(part.into_iter().map(|c| c / &content).collect())).into())
    }

    pub(super) fn mul(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        self.reduce(a.0.mul(&b.0, &self.budget)?, a.1.mul(&b.1, &self.budget)?)
    }

    pub(super) fn sub(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        if a.1 == b.1 {
            return self.reduce(&a.0 - &b.0, a.1.clone());
        }
        self.reduce(&a.0.mul(&b.1, &self.budget)? - &b.0.mul(&a.1, &self.budget)?, a.1.mul(&b.1, &self.budget)?)
    }

    pub(super) fn pow(&self, base: &Fraction, exponent: u32) -> Result<Fraction> {
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold((Poly::one(), Poly::one()), |power, bit| {
            let square = self.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 { self.mul(&square, base) } else { Ok(square) }
        })
    }

    pub(super) fn sign(&self, a: &Fraction) -> Result<Sign> {
        Ok(sign_at_entry(&a.0, &self.point, &self.budget)? * sign_at_entry(&a.1, &self.point, &self.budget)?)
    }

    /// A polynomial with the root p/q, from the first linear dependence among the pⁱqⁿ⁻ⁱ. There is one, as
    /// they are n + 1 vectors in n dimensions.
    pub(super) fn annihilator(&self, (p, q): &Fraction) -> Result<Poly> {
        let n = self.modulus.degree();
        if q.is_one() && *p == Poly::with_root(&BigRational::zero()) {
            return Ok(self.modulus.clone());
        }
        let (p, q) = ((p.clone(), Poly::one()), (q.clone(), Poly::one()));
        // A row holds a combination of those vectors, and after it the weights of the combination.
        let mut rows: Vec<(usize, Poly)> = Vec::new();
        for i in 0..=n {
            let (vector, scale) = self.mul(&self.pow(&p, i as u32)?, &self.pow(&q, (n - i) as u32)?)?;
            let mut row = vector.into_coeffs();
            row.resize(n + i, BigInt::ZERO);
            row.extend(scale.into_coeffs());
            let mut row = Poly::new(row);
            for (pivot, earlier) in &rows {
                self.budget.tick()?;
                row = &row.scale(&earlier.coeffs()[*pivot]) - &earlier.scale(&row.coeffs()[*pivot]);
                row = row.primitive(&self.budget)?;
            }
            match row.coeffs()[..n].iter().position(|c| !c.is_zero()) {
                Some(pivot) => rows.push((pivot, row)),
                None => return Ok(Poly::new(row.coeffs()[n..].to_vec())),
            }
        }
        Err(Error::internal("a value in the model has no polynomial"))
    }
}
