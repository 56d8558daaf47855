//! Bernstein coefficients in floating point, each with a proved bound on its error.
//!
//! Only sums, products and quotients of `f64` occur, which IEEE 754 fixes bit for bit.

use num_bigint::{BigInt, Sign};
use num_traits::Signed;

use super::dyadic::leading_word;
use crate::error::Result;
use crate::limits::Budget;

/// The largest coefficient is kept near 2^TOP, so that the others have the most room below it.
const TOP: i64 = 960;
/// Every radius is at least this, which outweighs all that underflow can lose in one pass.
const FLOOR: f64 = power_of_two(-960);

/// 2^exponent, or 0 below the normal range.
const fn power_of_two(exponent: i64) -> f64 {
    if exponent < -1022 { 0.0 } else { f64::from_bits(((exponent + 1023) as u64) << 52) }
}

/// ⌊log₂|x|⌋ for a normal x.
pub(super) fn log2(x: f64) -> i64 {
    (x.abs().to_bits() >> 52) as i64 - 1023
}

/// fraction · 2^exponent, with 1 ≤ |fraction| ≤ 2 or fraction = 0: a float that cannot overflow.
#[derive(Clone, Copy)]
pub(super) struct Wide {
    pub(super) fraction: f64,
    pub(super) exponent: i64,
}

impl Wide {
    const ZERO: Self = Self { fraction: 0.0, exponent: i64::MIN / 4 };

    fn new(value: f64, exponent: i64) -> Self {
        if value == 0.0 {
            return Self::ZERO;
        }
        Self { fraction: value * power_of_two(-log2(value)), exponent: exponent + log2(value) }
    }

    /// For an exponent that a float can hold.
    pub(super) fn to_f64(self) -> f64 {
        self.fraction * power_of_two(self.exponent)
    }

    /// value · 2^exponent, with a relative error below 2^-52.
    pub(super) fn of(value: &BigInt, exponent: i64) -> Self {
        let top = leading_word(value) as f64;
        Self::new(if value.is_negative() { -top } else { top }, exponent + value.bits() as i64 - 64)
    }
}

/// What is known of a Descartes count.
#[derive(Clone, Copy, Debug)]
pub(super) struct Count {
    pub(super) least: usize,
    pub(super) most: usize,
    /// The sign at the lower end, if those at both ends are known.
    pub(super) first: Option<Sign>,
}

impl Count {
    /// The range over all ways to fill in the signs given as `NoSign`.
    pub(super) fn of(signs: impl Iterator<Item = Sign>) -> Self {
        let (mut least, mut most, mut unknown) = (0, 0, 0);
        let (mut first, mut last) = (None, None);
        for sign in signs {
            if sign == Sign::NoSign {
                unknown += 1;
                continue;
            }
            most += unknown;
            match last {
                Some(last) => {
                    least += usize::from(last != sign);
                    most += usize::from((last != sign) == (unknown % 2 == 0));
                }
                None => first = (unknown == 0).then_some(sign),
            }
            (last, unknown) = (Some(sign), 0);
        }
        Self { least, most: most + unknown, first: first.filter(|_| unknown == 0) }
    }

    /// The count, if it is certain.
    pub(super) fn exact(self) -> Option<usize> {
        (self.least == self.most && self.first.is_some()).then_some(self.least)
    }
}

/// Coefficient i, over 2^scale, is within `balls[i][1]` of `balls[i][0]`.
pub(super) struct Bernstein {
    balls: Vec<[f64; 2]>,
    scale: i64,
}

impl Bernstein {
    /// From values that are each off by at most `roundings` roundings and then by 2^error.
    pub(super) fn new(values: &[Wide], roundings: usize, error: Option<i64>) -> Self {
        let scale = values.iter().map(|value| value.exponent).max().max(error).unwrap_or(0) - TOP;
        let radius = error.map_or(0.0, |error| power_of_two(error - scale));
        let balls = values.iter().map(|value| [value.fraction * power_of_two(value.exponent - scale), radius]);
        let mut result = Self { balls: balls.collect(), scale };
        result.widen(roundings);
        result
    }

    /// The coefficients on [0, 2^log_width], by Horner's rule.
    pub(super) fn from_origin(coeffs: &[BigInt], log_width: i64, budget: &Budget) -> Result<Self> {
        let values: Vec<_> = coeffs.iter().zip(0..).map(|(c, i)| Wide::of(c, log_width * i)).collect();
        // A step rounds each term in the reciprocal, two products and a sum.
        let mut result = Self::new(&values, 4 * coeffs.len() + 2, None);
        let (balls, degree) = (&mut result.balls, coeffs.len() - 1);
        let counting: Vec<f64> = (1..=degree).map(|i| i as f64).collect();
        for start in (0..degree).rev() {
            if start % 64 == 63 {
                budget.tick()?;
            }
            let (constant, step) = (balls[start], 1.0 / (degree - start) as f64);
            for (ball, i) in balls[start + 1..].iter_mut().zip(&counting) {
                let weight = i * step;
                *ball = [ball[0] * weight + constant[0], ball[1] * weight + constant[1]];
            }
        }
        Ok(result)
    }

    /// Pays in advance for a combination with positive weights that rounds each term at most `roundings` times.
    ///
    /// Such a combination of values is off by at most γ = roundings·2^-53/(1 − roundings·2^-53) times the same
    /// combination of their sizes, and that of the radii comes out too small by at most the factor 1 − γ. The
    /// allowance is twice that, which also covers the roundings here.
    fn widen(&mut self, roundings: usize) {
        let allowance = (roundings + 4) as f64 * f64::EPSILON;
        for [value, radius] in &mut self.balls {
            *radius += (value.abs() + *radius) * allowance + FLOOR;
        }
    }

    /// The coefficients on the two halves, by de Casteljau's algorithm.
    pub(super) fn halves(mut self, budget: &Budget) -> Result<[Self; 2]> {
        let up = (TOP + self.scale - self.log_largest()).min(1000);
        self.balls.as_flattened_mut().iter_mut().for_each(|x| *x *= power_of_two(up));
        self.scale -= up;
        self.widen(self.balls.len());
        let mut lower = Vec::with_capacity(self.balls.len());
        for length in (1..=self.balls.len()).rev() {
            if length % 64 == 2 {
                budget.tick()?;
            }
            let row = &mut self.balls[..length];
            lower.push(row[0]);
            for i in 1..row.len() {
                row[i - 1] = [(row[i - 1][0] + row[i][0]) * 0.5, (row[i - 1][1] + row[i][1]) * 0.5];
            }
        }
        Ok([Self { balls: lower, scale: self.scale }, self])
    }

    pub(super) fn count(&self) -> Count {
        Count::of(self.balls.iter().map(|&[value, radius]| match value {
            _ if value > radius => Sign::Plus,
            _ if value < -radius => Sign::Minus,
            _ => Sign::NoSign,
        }))
    }

    fn sizes(&self) -> impl Iterator<Item = f64> {
        self.balls.iter().map(|[value, radius]| value.abs() + radius)
    }

    /// About log₂ of the least upper bound on the size of a coefficient.
    pub(super) fn log_smallest(&self) -> i64 {
        self.scale + log2(self.sizes().fold(f64::MAX, f64::min))
    }

    /// About log₂ of the greatest.
    pub(super) fn log_largest(&self) -> i64 {
        self.scale + log2(self.sizes().fold(0.0, f64::max))
    }
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;

    use super::super::zoom::{Cell, zoom};
    use super::*;
    use crate::arith::{Poly, compare, dyadic};

    fn assert_encloses(balls: &Bernstein, exact: &[BigInt], denom: &BigInt) {
        let real = |x: f64| BigRational::from_float(x).unwrap() * dyadic(1.into(), balls.scale);
        for (&[value, radius], numer) in balls.balls.iter().zip(exact) {
            let (exact, value, radius) =
                (BigRational::new_raw(numer.clone(), denom.clone()), real(value), real(radius));
            assert!(compare(&(&value - &radius), &exact).is_le() && compare(&exact, &(value + radius)).is_le());
        }
    }

    /// Follows bisections towards a multiple root, where floats lose every bit, beside exact ones.
    #[test]
    fn the_error_bounds_hold_through_cancellation() {
        let budget = Budget::default();
        for spike in [0u32, 700, 2500] {
            let multiple = Poly::of(&[-1_000_003, 3_000_001]).pow(5, &budget).unwrap();
            let poly =
                multiple.mul(&Poly::new(vec![7.into(), (-5).into(), BigInt::from(3) << spike]), &budget).unwrap();
            let (coeffs, n) = (poly.coeffs(), poly.degree());
            let falling = |from: usize, count: usize| (0..count).map(|k| from - k).product::<usize>();
            let weighted = |i: usize| (0..=i).map(|j| &coeffs[j] * falling(i, j) * falling(n - j, n - j)).sum();
            let mut exact: Vec<BigInt> = (0..=n).map(weighted).collect();
            let mut denom = BigInt::from(falling(n, n));
            let mut balls = Bernstein::from_origin(coeffs, 0, &budget).unwrap();
            let mut cell = Cell { start: BigInt::ZERO, depth: 0, double: false };
            for side in [0, 1].repeat(8) {
                assert_encloses(&balls, &exact, &denom);
                assert_encloses(&zoom(coeffs, &cell, balls.log_largest(), &budget).unwrap().0, &exact, &denom);
                let mut row = std::mem::take(&mut exact);
                for level in 0..=n {
                    exact.insert(level * (1 - side), &row[side * (n - level)] << (n - level));
                    row = row.windows(2).map(|pair| &pair[0] + &pair[1]).collect();
                }
                denom <<= n;
                balls = balls.halves(&budget).unwrap().into_iter().nth(side).unwrap();
                cell = cell.halves()[side].clone();
            }
            assert!(balls.count().exact().is_none());
        }
    }

    #[test]
    fn a_count_spans_every_filling_of_the_unknown_signs() {
        for code in 0..3usize.pow(6) {
            let signs = (0..6).map(|i| [Sign::Minus, Sign::NoSign, Sign::Plus][code / 3usize.pow(i) % 3]);
            let counts = (0..64).map(|filling: u32| {
                let fill = |(i, sign)| if sign == Sign::NoSign { filling >> i & 1 == 1 } else { sign == Sign::Plus };
                signs.clone().enumerate().map(fill).collect::<Vec<_>>().chunk_by(bool::eq).count() - 1
            });
            let count = Count::of(signs.clone());
            assert_eq!(Some(count.least), counts.clone().min());
            assert!(Some(count.most) >= counts.max());
        }
    }
}
