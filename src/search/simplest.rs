//! The simplest number in an open interval.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::dyadic;
use crate::error::Result;
use crate::limits::Budget;

/// The dyadic with the least denominator strictly between `lower < upper`, and of those the nearest to 0.
pub(super) fn simplest_dyadic(lower: &BigRational, upper: &BigRational) -> BigRational {
    if !upper.is_positive() {
        return -simplest_dyadic(&-upper, &-lower);
    }
    if lower.is_negative() {
        return BigRational::zero();
    }
    let above = |bits: u64| (lower.numer() << bits).div_floor(lower.denom()) + 1u8;
    let fits = |bits: u64| above(bits) * upper.denom() < upper.numer() << bits;
    let (mut low, mut high) = (0, lower.denom().bits() + upper.denom().bits());
    while low < high {
        let middle = low.midpoint(high);
        if fits(middle) { high = middle } else { low = middle + 1 }
    }
    dyadic(above(low), -(low as i64))
}

/// The rational with the least denominator strictly between the ends, and of those the nearest to 0.
/// `None` is infinite.
pub(crate) fn simplest_rational(
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    budget: &Budget,
) -> Result<BigRational> {
    if let Some(upper) = upper.filter(|upper| !upper.is_positive()) {
        return simplest_rational(Some(&-upper), lower.map(|lower| -lower).as_ref(), budget).map(|x| -x);
    }
    let Some(lower) = lower.filter(|lower| !lower.is_negative()) else { return Ok(BigRational::zero()) };
    // The continued fractions of a/b and c/d, up to the first term where they part; d = 0 is infinity.
    let (mut a, mut b) = lower.clone().into_raw();
    let (mut c, mut d) = upper.map_or((BigInt::one(), BigInt::ZERO), |upper| upper.clone().into_raw());
    let (mut last, mut before) = ((BigInt::one(), BigInt::ZERO), (BigInt::ZERO, BigInt::one()));
    loop {
        budget.tick()?;
        let (whole, rest) = a.div_rem(&b);
        let upper_rest = c - &whole * &d;
        let parted = upper_rest > d;
        let term = whole + u8::from(parted);
        let next = (&term * &last.0 + before.0, term * &last.1 + before.1);
        if parted {
            return Ok(BigRational::new_raw(next.0, next.1));
        }
        (before, last) = (last, next);
        (a, b, c, d) = (d, upper_rest, b, rest);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_agree_with_trying_every_denominator() {
        let fraction = |n: i32, d: i32| BigRational::new(n.into(), d.into());
        let ends: Vec<_> = (-14..14).flat_map(|n| [fraction(n, 7), fraction(n, 4)]).collect();
        for (lower, upper) in ends.iter().flat_map(|a| ends.iter().map(move |b| (a, b))).filter(|(a, b)| a < b) {
            let first = |denominators: &mut dyn Iterator<Item = i32>| {
                let mut all =
                    denominators.flat_map(|d| (0..=4 * d).flat_map(move |n| [fraction(n, d), fraction(-n, d)]));
                all.find(|x| lower < x && x < upper).unwrap()
            };
            assert_eq!(simplest_dyadic(lower, upper), first(&mut (0..).map(|k| 1 << k)));
            assert_eq!(simplest_rational(Some(lower), Some(upper), &Budget::default()).unwrap(), first(&mut (1..)));
        }
    }
}
