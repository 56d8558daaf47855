//! Arithmetic modulo an odd word, in Montgomery form.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::arith::Poly;
use crate::error::Result;
use crate::limits::Budget;

/// Every modulus is below this, so that sums and signed lifts fit a word.
pub(super) const MODULUS_LIMIT: u64 = 1 << 62;
/// The largest primes below [`MODULUS_LIMIT`]. Most gcds need no more.
const PRIMES: [u64; 4] = [MODULUS_LIMIT - 57, MODULUS_LIMIT - 87, MODULUS_LIMIT - 117, MODULUS_LIMIT - 143];

/// The integers modulo `m`. A residue x is held as x·2^64 mod m.
#[derive(Clone, Copy)]
pub(super) struct Ring {
    m: u64,
    /// 1/m mod 2^64.
    inverse: u64,
    /// 2^128 mod m.
    square: u64,
}

impl Ring {
    pub(super) fn new(m: u64) -> Self {
        let inverse = (0..5).fold(m, |x, _| x.wrapping_mul(2u64.wrapping_sub(m.wrapping_mul(x))));
        Self { m, inverse, square: ((u128::MAX % u128::from(m)) as u64 + 1) % m }
    }

    pub(super) fn modulus(self) -> u64 {
        self.m
    }

    pub(super) fn add(self, a: u64, b: u64) -> u64 {
        let sum = a.wrapping_add(b);
        sum.min(sum.wrapping_sub(self.m))
    }

    pub(super) fn sub(self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.m))
    }

    pub(super) fn mul(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    /// A sum of up to four products of residues, as a residue.
    fn reduce(self, product: u128) -> u64 {
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.m);
        self.sub((product >> 64) as u64, (multiple >> 64) as u64)
    }

    pub(super) fn word(self, value: u64) -> u64 {
        self.mul(value, self.square)
    }

    pub(super) fn integer(self, value: &BigInt) -> u64 {
        let residue = value.iter_u64_digits().rev().fold(0, |high, limb| self.add(self.word(high), self.word(limb)));
        if value.is_negative() { self.sub(0, residue) } else { residue }
    }

    pub(super) fn poly(self, poly: &Poly, budget: &Budget) -> Result<Vec<u64>> {
        budget.tick()?;
        Ok(poly.coeffs().iter().map(|c| self.integer(c)).collect())
    }

    /// The representative in [0, m).
    pub(super) fn lift(self, a: u64) -> u64 {
        self.mul(a, 1)
    }

    /// The representative nearest to 0.
    pub(super) fn lift_signed(self, a: u64) -> i64 {
        let value = self.lift(a);
        if value > self.m / 2 { value as i64 - self.m as i64 } else { value as i64 }
    }

    /// The first (r, t) of Euclid's algorithm with r ≡ t·a and r ≤ `bound`.
    fn euclid(self, a: u64, bound: u64) -> (i64, i64) {
        let (mut previous, mut current) = ((self.m as i64, 0), (self.lift(a) as i64, 1));
        while current.0 > bound as i64 {
            let quotient = previous.0 / current.0;
            (previous, current) = (current, (previous.0 - quotient * current.0, previous.1 - quotient * current.1));
        }
        current
    }

    /// The inverse of a unit.
    pub(super) fn invert(self, a: u64) -> u64 {
        self.word(self.euclid(a, 1).1.rem_euclid(self.m as i64) as u64)
    }

    /// A residue is at most one fraction with both parts up to this size.
    pub(super) fn fraction_bound(self) -> u64 {
        (self.m / 2).isqrt()
    }

    /// The numerator and positive denominator of that fraction, if there is one.
    pub(super) fn fraction(self, a: u64) -> Option<(i64, i64)> {
        let bound = self.fraction_bound();
        let (numer, denom) = self.euclid(a, bound);
        (denom.unsigned_abs() <= bound).then_some((numer * denom.signum(), denom.abs()))
    }

    /// The values of a polynomial and of its derivative.
    pub(super) fn evaluate(self, poly: &[u64], x: u64) -> (u64, u64) {
        let step = |(value, slope), &c| (self.add(self.mul(value, x), c), self.add(self.mul(slope, x), value));
        poly.iter().rev().fold((0, 0), step)
    }

    pub(super) fn make_monic(self, poly: &mut [u64]) {
        let scale = poly.last().map_or(0, |&leading| self.invert(leading));
        poly.iter_mut().for_each(|c| *c = self.mul(*c, scale));
    }

    /// Returns the quotient, and leaves the remainder in `poly`. The modulus is prime.
    pub(super) fn divide(self, poly: &mut Vec<u64>, divisor: &[u64], budget: &Budget) -> Result<Vec<u64>> {
        let Some((&leading, lower)) = divisor.split_last() else { return Ok(Vec::new()) };
        let scale = self.invert(leading);
        let mut quotient = vec![0; poly.len().saturating_sub(lower.len())];
        for (offset, digit) in quotient.iter_mut().enumerate().rev() {
            *digit = self.mul(poly[offset + lower.len()], scale);
            if *digit != 0 {
                budget.tick()?;
                let digit = *digit;
                poly[offset..].iter_mut().zip(lower).for_each(|(c, &d)| *c = self.sub(*c, self.mul(digit, d)));
            }
        }
        poly.truncate(lower.len());
        while poly.pop_if(|c| *c == 0).is_some() {}
        Ok(quotient)
    }

    /// A greatest common divisor. The modulus is prime.
    pub(super) fn gcd(self, mut a: Vec<u64>, mut b: Vec<u64>, budget: &Budget) -> Result<Vec<u64>> {
        while b.len() > 1 {
            if a.len() == b.len() + 1 {
                budget.tick()?;
                self.cancel_two(&mut a, &b);
            } else {
                self.divide(&mut a, &b, budget)?;
            }
            std::mem::swap(&mut a, &mut b);
        }
        Ok(if b.is_empty() { a } else { b })
    }

    /// Leaves in `a` a multiple of its remainder by `b`, whose degree is 1 less. This is Euclid's usual step, with no
    /// inverse and one reduction for each coefficient.
    fn cancel_two(self, a: &mut Vec<u64>, b: &[u64]) {
        let n = b.len() - 1;
        let (scale, high) = (self.mul(b[n], b[n]), self.sub(0, self.mul(a[n + 1], b[n])));
        let low = self.sub(self.mul(a[n + 1], b[n - 1]), self.mul(a[n], b[n]));
        let (wide, mut below) = (|x: u64, y: u64| u128::from(x) * u128::from(y), 0);
        a.truncate(n);
        for (c, &d) in a.iter_mut().zip(b) {
            *c = self.reduce(wide(scale, *c).wrapping_add(wide(low, d)).wrapping_add(wide(high, below)));
            below = d;
        }
        while a.pop_if(|c| *c == 0).is_some() {}
    }

    fn pow(self, base: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.word(1), |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }
}

/// The Miller–Rabin test for 1 < n < [`MODULUS_LIMIT`], where these bases make it exact.
pub(super) fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if let Some(&divisor) = BASES.iter().find(|&&base| n.is_multiple_of(base)) {
        return n == divisor;
    }
    n < 41 * 41 || {
        let ring = Ring::new(n);
        let twos = (n - 1).trailing_zeros();
        BASES.iter().all(|&base| {
            let power = ring.pow(ring.word(base), (n - 1) >> twos);
            let squares = std::iter::successors(Some(power), |&x| Some(ring.mul(x, x)));
            ring.lift(power) == 1 || squares.take(twos as usize).any(|x| ring.lift(x) == n - 1)
        })
    }
}

/// Prime fields, largest first.
pub(super) fn large_fields() -> impl Iterator<Item = Ring> {
    PRIMES.into_iter().chain((2..PRIMES[3]).rev().filter(|&n| is_prime(n))).map(Ring::new)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primes_are_those_of_trial_division() {
        for n in 2..5000u64 {
            assert_eq!(is_prime(n), (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
        assert!((PRIMES[3]..MODULUS_LIMIT).rev().filter(|&n| is_prime(n)).eq(PRIMES));
        // A strong pseudoprime to every base up to 31.
        assert!(!is_prime(149_491 * 747_451 * 34_233_211));
    }

    #[test]
    fn fractions_are_recovered() {
        for ring in large_fields().take(2).chain([Ring::new(3u64.pow(39))]) {
            let residue = ring.mul(ring.integer(&BigInt::from(-1_000_003)), ring.invert(ring.word(77)));
            assert_eq!(ring.fraction(residue), Some((-1_000_003, 77)));
        }
    }
}
