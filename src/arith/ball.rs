//! Approximate real numbers that carry their error. They guide the search, and no checker sees one.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::dyadic;

/// Past 2 to these powers a number gets no rational near it, and no enclosure.
const MAX_NEAR: i64 = 1 << 12;
const MAX_EXPONENT: i64 = 1 << 18;

/// The numbers within `radius`·2^`exponent` of `middle`·2^`exponent`.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    pub(super) middle: BigInt,
    pub(super) radius: BigInt,
    pub(super) exponent: i64,
}

/// `value`·2^`by`, rounded down.
pub(super) fn shift(value: &BigInt, by: i64) -> BigInt {
    if by >= 0 { value << by } else { value >> by.unsigned_abs().min(value.bits() + 1) }
}

impl Ball {
    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        Self { middle: value.into(), radius: BigInt::ZERO, exponent: 0 }
    }

    pub(crate) fn rational(value: &BigRational, bits: u64) -> Self {
        let [numer, denom] = [value.numer(), value.denom()].map(|n| Self::integer(n.clone()).rounded(bits + 8));
        numer.div(&denom, bits).unwrap_or(numer)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.middle.is_zero() && self.radius.is_zero()
    }

    /// The sign, if the error leaves no doubt.
    pub(crate) fn sign(&self) -> Option<Sign> {
        (self.middle.magnitude() > self.radius.magnitude() || self.is_zero()).then(|| self.middle.sign())
    }

    /// An upper bound on the binary logarithm of the absolute value.
    pub(crate) fn magnitude(&self) -> i64 {
        if self.is_zero() { i64::MIN / 4 } else { (self.middle.abs() + &self.radius).bits() as i64 + self.exponent }
    }

    /// An upper bound on the binary logarithm of the error.
    pub(crate) fn error(&self) -> i64 {
        if self.radius.is_zero() { i64::MIN / 4 } else { self.radius.bits() as i64 + self.exponent }
    }

    /// The middle, which is 0 if it is minute, and `None` if it is immense.
    pub(crate) fn to_rational(&self) -> Option<BigRational> {
        match self.magnitude() {
            size if size > MAX_NEAR => None,
            size if size < -MAX_NEAR => Some(BigRational::zero()),
            _ => Some(dyadic(self.middle.clone(), self.exponent)),
        }
    }

    /// The middle, to about 50 bits. Only the basic operations are used, which every machine rounds alike.
    pub(crate) fn to_f64(&self) -> f64 {
        let extra = self.middle.bits() as i64 - 53;
        let (mantissa, exponent) = (shift(&self.middle, -extra).to_f64().unwrap_or(0.0), self.exponent + extra);
        mantissa * f64::from_bits(((exponent.clamp(-1022, 960) + 1023) as u64) << 52)
    }

    /// Numbers of about `bits` bits below and above the ball, neither closer to it than its last bit.
    pub(crate) fn outward(&self, bits: u64) -> Option<[BigRational; 2]> {
        let unit = (self.magnitude() - bits as i64).max(self.error());
        let middle = shift(&self.middle, self.exponent - unit);
        (unit.abs() < MAX_EXPONENT).then(|| [dyadic(&middle - 2, unit), dyadic(middle + 3, unit)])
    }

    pub(super) fn rounded(self, bits: u64) -> Self {
        let drop = (self.middle.bits().saturating_sub(bits)).max(self.radius.bits().saturating_sub(24));
        if drop == 0 {
            return self;
        }
        let inexact = self.middle.trailing_zeros().is_some_and(|zeros| zeros < drop);
        let lost = u8::from(inexact) + u8::from(!self.radius.is_zero());
        Self {
            middle: self.middle >> drop,
            radius: (self.radius >> drop) + lost,
            exponent: self.exponent + drop as i64,
        }
    }

    /// The middle and the radius in units of 2^`exponent`.
    pub(super) fn aligned(&self, exponent: i64) -> (BigInt, BigInt) {
        let by = self.exponent - exponent;
        if self.is_zero() {
            return (BigInt::ZERO, BigInt::ZERO);
        }
        (shift(&self.middle, by), shift(&self.radius, by) + if by < 0 { 2 } else { 0 })
    }

    /// With the absolute value of `by` added to the error.
    pub(crate) fn widened(&self, by: &Self) -> Self {
        let error = Self { middle: BigInt::ZERO, radius: by.middle.abs() + &by.radius, exponent: by.exponent };
        self.add(&error, self.middle.bits() + 8)
    }

    pub(crate) fn neg(&self) -> Self {
        Self { middle: -&self.middle, ..self.clone() }
    }

    pub(crate) fn abs(&self) -> Self {
        Self { middle: self.middle.abs(), ..self.clone() }
    }

    /// The multiple by 2^`by`.
    pub(crate) fn shifted(&self, by: i64) -> Self {
        Self { exponent: self.exponent + by, ..self.clone() }
    }

    pub(crate) fn add(&self, other: &Self, bits: u64) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone().rounded(bits);
        }
        let top = self.magnitude().max(other.magnitude());
        let exponent = self.exponent.min(other.exponent).max(top - bits as i64 - 8);
        let (a, b) = (self.aligned(exponent), other.aligned(exponent));
        Self { middle: a.0 + b.0, radius: a.1 + b.1, exponent }.rounded(bits)
    }

    pub(crate) fn sub(&self, other: &Self, bits: u64) -> Self {
        self.add(&other.neg(), bits)
    }

    pub(crate) fn mul(&self, other: &Self, bits: u64) -> Self {
        let radius = &other.radius * (self.middle.abs() + &self.radius) + &self.radius * other.middle.abs();
        let exponent = self.exponent.saturating_add(other.exponent).clamp(i64::MIN / 8, i64::MAX / 8);
        Self { middle: &self.middle * &other.middle, radius, exponent }.rounded(bits)
    }

    /// `None` if the divisor may be 0.
    pub(crate) fn div(&self, other: &Self, bits: u64) -> Option<Self> {
        other.sign().filter(|&sign| sign != Sign::NoSign)?;
        let extra = bits + other.middle.bits();
        let numer = &self.middle << extra;
        let middle = &numer / &other.middle;
        let spread = (&self.radius << extra) + (middle.abs() + 1u8) * &other.radius;
        let exact = spread.is_zero() && &middle * &other.middle == numer;
        let radius = if exact { spread } else { spread / (other.middle.abs() - &other.radius) + 2u8 };
        Some(Self { middle, radius, exponent: self.exponent - other.exponent - extra as i64 }.rounded(bits))
    }

    pub(crate) fn pow(&self, exponent: u32, bits: u64) -> Self {
        match exponent {
            0 => Self::integer(BigInt::one()),
            1 => self.clone(),
            _ => {
                let half = self.pow(exponent / 2, bits + 2);
                let square = half.mul(&half, bits + 2);
                if exponent % 2 == 1 { square.mul(self, bits) } else { square }
            }
        }
    }
}
