//! Dense integer polynomials.

use std::fmt;
use std::ops::{Add, Neg, Sub};

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::gcd;
use crate::error::Result;
use crate::limits::{Budget, check_size, check_workspace};

/// Coefficients, lowest degree first, the last not 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Poly(Vec<BigInt>);

impl Poly {
    pub(crate) fn new(mut coeffs: Vec<BigInt>) -> Self {
        while coeffs.last().is_some_and(Zero::is_zero) {
            coeffs.pop();
        }
        Self(coeffs)
    }

    pub(crate) fn constant(value: BigInt) -> Self {
        Self::new(vec![value])
    }

    pub(crate) fn one() -> Self {
        Self::constant(BigInt::one())
    }

    /// The primitive linear polynomial with this root.
    pub(crate) fn with_root(root: &BigRational) -> Self {
        Self(vec![-root.numer(), root.denom().clone()])
    }

    pub(crate) fn coeffs(&self) -> &[BigInt] {
        &self.0
    }

    pub(crate) fn into_coeffs(self) -> Vec<BigInt> {
        self.0
    }

    /// The degree, with 0 for the zero polynomial.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_one(&self) -> bool {
        matches!(&self.0[..], [c] if c.is_one())
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.0.len() <= 1
    }

    pub(crate) fn leading_sign(&self) -> Sign {
        self.0.last().map_or(Sign::NoSign, BigInt::sign)
    }

    /// The bits of the largest coefficient.
    pub(crate) fn bits(&self) -> u64 {
        self.0.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    /// The nonzero coefficients with their degrees, ascending.
    pub(crate) fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, &BigInt)> {
        self.0.iter().enumerate().filter(|(_, c)| !c.is_zero())
    }

    pub(crate) fn scale(&self, factor: &BigInt) -> Self {
        Self::new(self.0.iter().map(|c| c * factor).collect())
    }

    pub(crate) fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(i, c)| c * i).collect())
    }

    pub(crate) fn mul(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::default());
        }
        let degree = self.degree() + other.degree();
        let right: Vec<_> = other.terms().collect();
        let terms = self.terms().count() as u64 * right.len() as u64;
        check_size(degree as u64, terms, self.bits() + other.bits() - 1)?;
        let mut product = vec![BigInt::ZERO; degree + 1];
        for (i, a) in self.terms() {
            for &(j, b) in &right {
                budget.tick()?;
                product[i + j] += a * b;
            }
        }
        Ok(Self(product))
    }

    /// A power by J. C. P. Miller's recurrence, which is linear in the degree of the result.
    pub(crate) fn pow(&self, exponent: u32, budget: &Budget) -> Result<Self> {
        if exponent == 0 {
            return Ok(Self::one());
        }
        let terms: Vec<_> = self.terms().collect();
        let (&[(low, first), ref rest @ ..], 2..) = (&terms[..], exponent) else {
            return Ok(self.clone());
        };
        let n = u64::from(exponent);
        let norm: BigInt = terms.iter().map(|(_, c)| c.abs()).sum();
        let count = if rest.is_empty() { 1 } else { u64::MAX };
        check_size(self.degree() as u64 * n, count, (norm - 1u8).bits().saturating_mul(n))?;
        let mut power = vec![first.pow(exponent)];
        for k in 1..=(self.degree() - low) * exponent as usize {
            let mut sum = BigInt::ZERO;
            for (i, c) in rest.iter().map(|&(i, c)| (i - low, c)).take_while(|&(i, _)| i <= k) {
                budget.tick()?;
                sum += c * ((n as i64 + 1) * i as i64 - k as i64) * &power[k - i];
            }
            power.push(sum / (first * k));
        }
        power.splice(0..0, std::iter::repeat_n(BigInt::ZERO, low * exponent as usize));
        Ok(Self(power))
    }

    /// The product of `factors[j]^e` for each (j, e) in `powers`.
    pub(crate) fn product(powers: &[(usize, u32)], factors: &[Self], budget: &Budget) -> Result<Self> {
        powers.iter().try_fold(Self::one(), |product, &(j, e)| product.mul(&factors[j].pow(e, budget)?, budget))
    }

    /// The gcd of the coefficients; 0 for the zero polynomial.
    pub(crate) fn content(&self, budget: &Budget) -> Result<BigInt> {
        let mut content = self.terms().map(|(_, c)| c).min_by_key(|c| c.bits()).map(Signed::abs).unwrap_or_default();
        for (_, c) in self.terms() {
            if content.is_one() {
                break;
            }
            budget.tick()?;
            content = gcd(&content, c, budget)?;
        }
        Ok(content)
    }

    /// The multiple with coprime coefficients and a positive leading one.
    pub(crate) fn primitive(&self, budget: &Budget) -> Result<Self> {
        let content = self.content(budget)?;
        let divisor = if self.leading_sign() == Sign::Minus { -content } else { content };
        if divisor.is_one() {
            return Ok(self.clone());
        }
        self.0.iter().map(|c| budget.tick().map(|()| c / &divisor)).collect::<Result<_>>().map(Self)
    }

    /// The quotient over the integers, if the nonzero `divisor` leaves no remainder.
    pub(crate) fn div_exact(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let mut lower: Vec<_> = divisor.terms().collect();
        let Some((degree, leading)) = lower.pop() else { return Ok(None) };
        let mut rest = self.0.clone();
        let mut quotient = Vec::new();
        while let Some(top) = (rest.len() > degree).then(|| rest.pop()).flatten() {
            let (digit, remainder) = top.div_rem(leading);
            if !remainder.is_zero() {
                return Ok(None);
            }
            let offset = rest.len() - degree;
            for &(i, c) in lower.iter().filter(|_| !digit.is_zero()) {
                budget.tick()?;
                rest[offset + i] -= &digit * c;
            }
            quotient.push(digit);
        }
        quotient.reverse();
        Ok(rest.iter().all(Zero::is_zero).then_some(Self(quotient)))
    }

    /// The exact sign at a rational.
    pub(crate) fn sign_at(&self, x: &BigRational, budget: &Budget) -> Result<Sign> {
        Ok(self.value_at(x, budget)?.0.sign())
    }

    /// The value at a rational, as a fraction with a positive denominator that is not reduced.
    pub(crate) fn value_at(&self, x: &BigRational, budget: &Budget) -> Result<(BigInt, BigInt)> {
        let (numer, denom) = (x.numer(), x.denom());
        check_workspace(255, self.degree() as u64 * numer.bits().max(denom.bits()))?;
        let (mut value, mut scale, mut above) = (BigInt::ZERO, BigInt::one(), self.degree());
        for (i, c) in self.0.iter().enumerate().rev().filter(|&(i, c)| i == 0 || !c.is_zero()) {
            budget.tick()?;
            match (above - i) as u32 {
                1 => (value, scale) = (value * numer, scale * denom),
                gap => (value, scale) = (value * numer.pow(gap), scale * denom.pow(gap)),
            }
            value += c * &scale;
            above = i;
        }
        Ok((value, scale))
    }

    /// The polynomial in plain syntax, highest degree first.
    pub(crate) fn display<'a>(&'a self, variable: &'a str) -> impl fmt::Display + 'a {
        fmt::from_fn(move |f| {
            for (index, (degree, c)) in self.terms().rev().enumerate() {
                f.write_str(match (index, c.is_negative()) {
                    (0, false) => "",
                    (0, true) => "-",
                    (_, false) => " + ",
                    (_, true) => " - ",
                })?;
                match (degree, c.magnitude().is_one()) {
                    (0, _) => write!(f, "{}", c.magnitude())?,
                    (_, true) => f.write_str(variable)?,
                    (_, false) => write!(f, "{}*{variable}", c.magnitude())?,
                }
                if degree > 1 {
                    write!(f, "^{degree}")?;
                }
            }
            if self.is_zero() { f.write_str("0") } else { Ok(()) }
        })
    }

    fn zip(&self, other: &Self, op: impl Fn(&BigInt, &BigInt) -> BigInt) -> Self {
        let zero = BigInt::ZERO;
        let length = self.0.len().max(other.0.len());
        Self::new((0..length).map(|i| op(self.0.get(i).unwrap_or(&zero), other.0.get(i).unwrap_or(&zero))).collect())
    }
}

impl Add for &Poly {
    type Output = Poly;
    fn add(self, other: Self) -> Poly {
        self.zip(other, |a, b| a + b)
    }
}

impl Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: Self) -> Poly {
        self.zip(other, |a, b| a - b)
    }
}

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        Poly(self.0.iter().map(Neg::neg).collect())
    }
}

#[cfg(test)]
impl Poly {
    pub(crate) fn of(coeffs: &[i64]) -> Self {
        Self::new(coeffs.iter().map(|&c| c.into()).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_are_repeated_products_and_divide_back() {
        let budget = Budget::default();
        for base in [&[3, 0, -2, 5][..], &[0, 0, -1, 1], &[0, 2], &[-7]].map(Poly::of) {
            let mut product = Poly::one();
            for exponent in 0..7 {
                assert_eq!(base.pow(exponent, &budget).unwrap(), product);
                let next = product.mul(&base, &budget).unwrap();
                assert_eq!(next.div_exact(&base, &budget).unwrap(), Some(product));
                assert_eq!((&next + &Poly::one()).div_exact(&base, &budget).unwrap(), None);
                product = next;
            }
        }
    }

    #[test]
    fn signs_skip_missing_terms() {
        let poly = Poly::of(&[0, 8, 0, 0, -27]);
        let sign = |n: i32, d: i32| poly.sign_at(&BigRational::new(n.into(), d.into()), &Budget::default()).unwrap();
        assert_eq!(
            [sign(-1, 5), sign(1, 2), sign(2, 3), sign(1, 1)],
            [Sign::Minus, Sign::Plus, Sign::NoSign, Sign::Minus]
        );
        assert_eq!(poly.display("t").to_string(), "-27*t^4 + 8*t");
    }
}
