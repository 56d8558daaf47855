//! Rationals in decimals, rounded to the nearest.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

/// `x` with `places` digits after the point.
pub(crate) fn fixed(x: &BigRational, places: u32) -> String {
    let sign = if x.is_negative() { "-" } else { "" };
    format!("{sign}{}", with_point(&scaled(x, places.into()).to_string(), places as usize))
}

/// `x` to `digits` significant digits, without trailing zeros, and with an exponent if it is very large or small.
pub(crate) fn significant(x: &BigRational, digits: u32) -> String {
    if x.is_zero() {
        return "0".to_owned();
    }
    let (sign, digits) = (if x.is_negative() { "-" } else { "" }, i64::from(digits));
    let mut exponent = magnitude(x);
    let mut text = scaled(x, digits - 1 - exponent).to_string();
    if text.len() as i64 > digits {
        text.pop();
        exponent += 1;
    }
    let trimmed = |places: i64| match with_point(&text, places as usize) {
        whole if places == 0 => whole,
        text => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
    };
    if (-5..digits).contains(&exponent) {
        format!("{sign}{}", trimmed(digits - 1 - exponent))
    } else {
        format!("{sign}{}e{exponent}", trimmed(digits - 1))
    }
}

/// The e with 10^e ≤ |x| < 10^(e + 1), for x ≠ 0.
pub(crate) fn magnitude(x: &BigRational) -> i64 {
    // The estimate from the bit lengths is below e, by at most 3.
    let mut exponent = ((x.numer().bits() as i64 - x.denom().bits() as i64) * 30_103).div_euclid(100_000) - 2;
    loop {
        let (numer, denom) = shifted(x, -exponent - 1);
        if numer < denom {
            return exponent;
        }
        exponent += 1;
    }
}

/// |x| · 10^places, as a fraction that is not reduced.
fn shifted(x: &BigRational, places: i64) -> (BigInt, BigInt) {
    let power = |exponent: i64| BigInt::from(10).pow(exponent.max(0) as u32);
    (x.numer().abs() * power(places), x.denom() * power(-places))
}

fn scaled(x: &BigRational, places: i64) -> BigInt {
    let (numer, denom) = shifted(x, places);
    (2 * numer + &denom) / (2 * denom)
}

fn with_point(digits: &str, places: usize) -> String {
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_to_the_nearest() {
        for (x, three_places, four_digits) in [
            ("0", "0.000", "0"),
            ("-2/3", "-0.667", "-0.6667"),
            ("1200", "1200.000", "1200"),
            ("99999/10", "9999.900", "1e4"),
            ("99999/100000", "1.000", "1"),
            ("1/8000", "0.000", "0.000125"),
            ("-1/3000000", "-0.000", "-3.333e-7"),
        ] {
            let x = x.parse().unwrap();
            assert_eq!([fixed(&x, 3), significant(&x, 4)], [three_places, four_digits]);
        }
    }
}
