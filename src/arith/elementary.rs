//! Roots and elementary functions of a [`Ball`], by series in fixed point. `None` is a value that the ball does
//! not determine, or one that is too large.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::ball::{Ball, shift};

/// Bits beyond those asked for, of which the series may spoil the last [`SPOILT`].
const GUARD: u64 = 32;
const SPOILT: u64 = 16;

fn from_fixed(value: BigInt, error: BigInt, places: u64) -> Ball {
    Ball { middle: value, radius: error + (1u32 << SPOILT), exponent: -(places as i64) }
}

/// Σ ±t²ⁱ⁺¹/(2i + 1), for t well below 1.
fn odd_series(t: &BigInt, alternating: bool, places: u64) -> BigInt {
    let square = (t * t) >> places;
    let (mut sum, mut power) = (BigInt::ZERO, t.abs());
    for i in 0u32.. {
        if power.is_zero() {
            break;
        }
        let term = &power / (2 * i + 1);
        sum += if alternating && i % 2 == 1 { -term } else { term };
        power = (power * &square) >> places;
    }
    if t.is_negative() { -sum } else { sum }
}

/// The terms of the series of exp at `x`, summed by their index modulo 4.
fn exponential_series(x: &BigInt, places: u64) -> [BigInt; 4] {
    let (mut sums, mut term) = (<[BigInt; 4]>::default(), BigInt::one() << places);
    for i in 0usize.. {
        if term.bits() <= 1 {
            break;
        }
        sums[i % 4] += &term;
        term = ((term * x) >> places) / (i + 1);
    }
    sums
}

fn fixed_pi(places: u64) -> BigInt {
    let arctan = |n: u32| odd_series(&((BigInt::one() << (places + 8)) / n), true, places + 8);
    (arctan(5) * 16 - arctan(239) * 4) >> 8
}

impl Ball {
    pub(crate) fn pi(bits: u64) -> Self {
        from_fixed(fixed_pi(bits + GUARD), BigInt::ZERO, bits + GUARD).rounded(bits)
    }

    /// The root with the sign of `self`.
    pub(crate) fn root(&self, n: u32, bits: u64) -> Option<Self> {
        match self.sign() {
            Some(Sign::Minus) => return Some(self.neg().root(n, bits)?.neg()),
            Some(Sign::NoSign) => return Some(self.clone()),
            None => {
                let exponent = self.magnitude().div_euclid(n.into()) + 1;
                return Some(Self { middle: BigInt::ZERO, radius: BigInt::one(), exponent });
            }
            Some(Sign::Plus) if n > 8 => return self.ln(bits + 32)?.div(&Self::integer(n), bits + 32)?.exp(bits),
            Some(Sign::Plus) => {}
        }
        let exponent = self.magnitude().div_euclid(n.into()) - bits as i64 - 2;
        let (middle, radius) = self.aligned(exponent * i64::from(n));
        let root = middle.nth_root(n);
        let exact = radius.is_zero() && root.pow(n) == middle;
        let radius = if exact { radius } else { &root * &radius / middle + 2u8 };
        Some(Self { middle: root, radius, exponent }.rounded(bits))
    }

    pub(crate) fn exp(&self, bits: u64) -> Option<Self> {
        if self.is_zero() {
            return Some(Self::integer(1));
        }
        let halvings = u64::try_from(self.magnitude() + 3).unwrap_or(0);
        if halvings > 44 || self.error() > -2 {
            return None;
        }
        let places = bits + GUARD + halvings;
        let (x, error) = self.aligned(halvings as i64 - places as i64);
        let small = from_fixed(exponential_series(&x, places).into_iter().sum(), error * 2, places);
        Some((0..halvings).fold(small, |ball, _| ball.mul(&ball, places)).rounded(bits))
    }

    pub(crate) fn ln(&self, bits: u64) -> Option<Self> {
        self.sign().filter(|&sign| sign == Sign::Plus)?;
        if self.sub(&Self::integer(1), bits + self.middle.bits()).is_zero() {
            return Some(Self::integer(0));
        }
        let places = bits + GUARD;
        let twos = (&self.middle * 3u8).bits() as i64 - 2 + self.exponent;
        let ((x, error), one) = (self.aligned(twos - places as i64), BigInt::one() << places);
        let error = (error << places) / &x * 2;
        let near_one =
            from_fixed(odd_series(&(((&x - &one) << places) / (x + &one)), false, places) * 2, error, places);
        if twos == 0 {
            return Some(near_one.rounded(bits));
        }
        let ln_two = from_fixed(odd_series(&(one / 3u8), false, places) * 2, BigInt::ZERO, places);
        Some(near_one.add(&ln_two.mul(&Self::integer(twos), places), bits))
    }

    /// The sine and the cosine.
    pub(crate) fn sin_cos(&self, bits: u64) -> Option<[Self; 2]> {
        if self.is_zero() {
            return Some([0, 1].map(Self::integer));
        }
        let size = u64::try_from(self.magnitude()).unwrap_or(0);
        if size > 4096 || self.error() > 0 {
            return None;
        }
        let places = bits + GUARD + size;
        let (x, error) = self.aligned(-(places as i64));
        let (turns, x) = if size == 0 { (BigInt::ZERO, x) } else { x.div_mod_floor(&fixed_pi(places - 1)) };
        let [a, b, c, d] = exponential_series(&x, places);
        let (mut sin, mut cos) = (b - d, a - c);
        for _ in 0..u8::try_from(turns.mod_floor(&BigInt::from(4))).unwrap_or(0) {
            (sin, cos) = (cos, -sin);
        }
        let error = error + (BigInt::one() << (size + 4));
        Some([sin, cos].map(|value| from_fixed(value, error.clone(), places).rounded(bits)))
    }

    pub(crate) fn arctan(&self, bits: u64) -> Option<Self> {
        if self.is_zero() {
            return Some(self.clone());
        }
        if self.magnitude() > 2 {
            let quarter = Self::pi(bits).shifted(-1);
            let quarter = if self.middle.is_negative() { quarter.neg() } else { quarter };
            return Some(
                quarter.sub(&Self::integer(1).div(self, bits + 4).filter(|x| x.magnitude() <= 2)?.arctan(bits)?, bits),
            );
        }
        let places = bits + GUARD;
        let ((mut x, error), one) = (self.aligned(-(places as i64)), BigInt::one() << places);
        for _ in 0..2 {
            x = (&x << places) / (&one + (&x * &x + &one * &one).sqrt());
        }
        Some(from_fixed(shift(&odd_series(&x, true, places), 2), error, places).rounded(bits))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::fraction;

    #[test]
    fn values_agree_with_the_floats_and_lie_in_coarser_balls() {
        type Pair = (fn(&Ball, u64) -> Option<Ball>, fn(f64) -> f64);
        let pairs: [Pair; 7] = [
            (Ball::exp, f64::exp),
            (|x, bits| x.abs().ln(bits), |x| x.abs().ln()),
            (|x, bits| Some(x.sin_cos(bits)?[0].clone()), f64::sin),
            (|x, bits| Some(x.sin_cos(bits)?[1].clone()), f64::cos),
            (Ball::arctan, f64::atan),
            (|x, bits| x.root(3, bits), f64::cbrt),
            (|x, bits| x.abs().root(25, bits), |x| x.abs().powf(0.04)),
        ];
        for (ours, float) in pairs {
            for numer in [-7001, -250, -31, -1, 2, 29, 30, 47, 130, 9000] {
                let at = |bits| ours(&Ball::rational(&fraction(numer, 30), bits), bits).unwrap();
                let (coarse, fine, expected) = (at(64), at(300), float(f64::from(numer) / 30.0));
                assert!((fine.to_f64() - expected).abs() <= 1e-12 * expected.abs(), "{numer}: {expected}");
                assert!(coarse.sub(&fine, 400).sign().is_none_or(|sign| sign == Sign::NoSign), "{numer}: {expected}");
                assert!(fine.is_zero() || fine.error() < fine.magnitude() - 270, "{numer}: {expected}");
            }
        }
    }
}
