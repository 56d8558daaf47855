//! Exact binary fractions, which need no gcd.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::arith::dyadic;

/// mantissa · 2^exponent, the mantissa odd or both 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Dyadic {
    mantissa: BigInt,
    exponent: i64,
}

/// ⌊value · 2^by⌋.
pub(super) fn shifted(value: &BigInt, by: i64) -> BigInt {
    if by >= 0 { value << by } else { value >> -by }
}

/// The 64 highest bits of the magnitude, from its highest 1 on.
pub(super) fn leading_word(value: &BigInt) -> u64 {
    let mut limbs = value.iter_u64_digits().rev();
    let Some(high) = limbs.next() else { return 0 };
    let both = u128::from(high) << 64 | u128::from(limbs.next().unwrap_or(0));
    (both << high.leading_zeros() >> 64) as u64
}

impl Dyadic {
    pub(super) fn new(mantissa: BigInt, exponent: i64) -> Self {
        match mantissa.trailing_zeros() {
            Some(zeros) => Self { mantissa: mantissa >> zeros, exponent: exponent + zeros as i64 },
            None => Self::default(),
        }
    }

    pub(super) fn power(exponent: i64) -> Self {
        Self { mantissa: 1.into(), exponent }
    }

    /// numer/denom rounded down to a multiple of 2^grid.
    pub(super) fn quotient(numer: &BigInt, denom: &BigInt, grid: i64) -> Self {
        let floor = if grid <= 0 { (numer << -grid).div_floor(denom) } else { numer.div_floor(&(denom << grid)) };
        Self::new(floor, grid)
    }

    /// numer/denom, if the positive `denom` is a power of two.
    pub(super) fn exactly(numer: &BigInt, denom: &BigInt) -> Option<Self> {
        let zeros = denom.trailing_zeros().filter(|zeros| zeros + 1 == denom.bits())?;
        Some(Self::new(numer.clone(), -(zeros as i64)))
    }

    pub(super) fn to_rational(&self) -> BigRational {
        dyadic(self.mantissa.clone(), self.exponent)
    }

    pub(super) fn mantissa(&self) -> &BigInt {
        &self.mantissa
    }

    pub(super) fn exponent(&self) -> i64 {
        self.exponent
    }

    pub(super) fn sign(&self) -> Sign {
        self.mantissa.sign()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    /// ⌊log₂|self|⌋, for a number that is not 0.
    pub(super) fn log2(&self) -> i64 {
        self.mantissa.bits() as i64 + self.exponent - 1
    }

    /// self · 2^by.
    pub(super) fn scaled(self, by: i64) -> Self {
        Self::new(self.mantissa, self.exponent + by)
    }

    /// ⌊self / 2^grid⌋.
    pub(super) fn in_units(&self, grid: i64) -> BigInt {
        shifted(&self.mantissa, self.exponent - grid)
    }

    /// self/other rounded down to a multiple of 2^grid.
    pub(super) fn divide(&self, other: &Self, grid: i64) -> Self {
        let scale = self.exponent - other.exponent;
        Self::quotient(&self.mantissa, &other.mantissa, grid - scale).scaled(scale)
    }

    /// Rounds down to a multiple of 2^grid.
    pub(super) fn floor(&self, grid: i64) -> Self {
        if self.exponent >= grid { self.clone() } else { Self::new(self.in_units(grid), grid) }
    }

    /// Rounds up to a multiple of 2^grid.
    pub(super) fn ceil(&self, grid: i64) -> Self {
        if self.exponent >= grid { self.clone() } else { Self::new(self.in_units(grid) + 1u8, grid) }
    }

    /// The number of [lower, upper] that lies on the coarsest grid.
    pub(super) fn shortest(lower: &Self, upper: &Self) -> Self {
        if !upper.mantissa.is_positive() && lower.mantissa.is_negative() {
            return -&Self::shortest(&-upper, &-lower);
        }
        if !lower.mantissa.is_positive() {
            return Self::default();
        }
        let grid = lower.exponent.min(upper.exponent);
        let differing = ((lower.in_units(grid) - 1u8) ^ upper.in_units(grid)).bits();
        upper.floor(grid + differing as i64 - 1)
    }

    fn combine(&self, other: &Self, op: impl Fn(BigInt, BigInt) -> BigInt) -> Self {
        let grid = self.exponent.min(other.exponent);
        Self::new(op(self.in_units(grid), other.in_units(grid)), grid)
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_size =
            if self.mantissa.is_negative() { other.log2().cmp(&self.log2()) } else { self.log2().cmp(&other.log2()) };
        let by_top = || {
            let [a, b] = [self, other].map(|x| leading_word(&x.mantissa));
            if self.mantissa.is_negative() { b.cmp(&a) } else { a.cmp(&b) }
        };
        self.sign().cmp(&other.sign()).then(by_size).then_with(by_top).then_with(|| {
            match self.exponent.cmp(&other.exponent) {
                Ordering::Equal => self.mantissa.cmp(&other.mantissa),
                Ordering::Less => self.mantissa.cmp(&other.in_units(self.exponent)),
                Ordering::Greater => self.in_units(other.exponent).cmp(&other.mantissa),
            }
        })
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        self.combine(other, |a, b| a + b)
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: Self) -> Dyadic {
        self.combine(other, |a, b| a - b)
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        Dyadic::new(&self.mantissa * &other.mantissa, self.exponent + other.exponent)
    }
}

impl Neg for &Dyadic {
    type Output = Dyadic;
    fn neg(self) -> Dyadic {
        Dyadic { mantissa: -&self.mantissa, exponent: self.exponent }
    }
}
