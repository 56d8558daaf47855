//! Integers and rationals: what num-bigint does too slowly, or without a bound.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::error::{Error, Result};
use crate::limits::{Budget, check_size};

/// The greatest common divisor, by Lehmer's method: num-bigint's takes one bit a step.
pub(crate) fn gcd(a: &BigInt, b: &BigInt, budget: &Budget) -> Result<BigInt> {
    let (a, b) = (a.magnitude(), b.magnitude());
    if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
        return Ok(a.gcd(&b).into());
    }
    let (large, small) = if a >= b { (a, b) } else { (b, a) };
    if small.is_zero() {
        return Ok(large.clone().into());
    }
    let (mut a, mut b) = (BigInt::from(small.clone()), BigInt::from(large % small));
    while !b.is_zero() {
        if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
            return Ok(a.gcd(&b).into());
        }
        budget.tick()?;
        (a, b) = match lehmer_matrix(&a, &b) {
            Some([p, q, r, s]) => (&a * p + &b * q, a * r + b * s),
            None => {
                let remainder = a % &b;
                (b, remainder)
            }
        };
    }
    Ok(a)
}

/// The Euclidean steps on `a > b` that their leading 62 bits determine, if there are any.
fn lehmer_matrix(a: &BigInt, b: &BigInt) -> Option<[i64; 4]> {
    let shift = a.bits().saturating_sub(62);
    let (mut x, mut y) = ((a >> shift).to_i64()?, (b >> shift).to_i64()?);
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    while y + r > 0 && y + s > 0 {
        let quotient = (x + p) / (y + r);
        if quotient != (x + q) / (y + s) {
            break;
        }
        (p, q, r, s) = (r, s, p - quotient * r, q - quotient * s);
        (x, y) = (y, x - quotient * y);
    }
    (q != 0).then_some([p, q, r, s])
}

/// The integer square root of `n ≥ 0` and what it leaves, by Zimmermann's recursion. num-bigint's repeats a division of
/// full length, and cannot be stopped.
pub(crate) fn square_root(n: &BigInt, budget: &Budget) -> Result<(BigInt, BigInt)> {
    if n.bits() <= 256 {
        let root = n.sqrt();
        let rest = n - &root * &root;
        return Ok((root, rest));
    }
    // The upper part is longer than the lower, so one correction is enough.
    let k = (n.bits() - 1) / 4;
    let digit = |place: u64| (n >> (place * k)) & ((BigInt::one() << k) - 1u8);
    let (upper, rest) = square_root(&(n >> (2 * k)), budget)?;
    budget.tick()?;
    let (lower, rest) = ((rest << k) + digit(1)).div_rem(&(&upper << 1u8));
    budget.tick()?;
    let (root, rest) = ((upper << k) + &lower, (rest << k) + digit(0) - &lower * &lower);
    Ok(if rest.is_negative() { (&root - 1u8, rest + (root << 1u8) - 1u8) } else { (root, rest) })
}

/// The square root of `n`, if that is a whole number.
pub(crate) fn exact_square_root(n: &BigInt, budget: &Budget) -> Result<Option<BigInt>> {
    if n.is_negative() {
        return Ok(None);
    }
    square_root(n, budget).map(|(root, rest)| rest.is_zero().then_some(root))
}

/// `numer / denom` in lowest terms; `denom` is not 0.
pub(crate) fn ratio(numer: BigInt, denom: BigInt, budget: &Budget) -> Result<BigRational> {
    let common = gcd(&numer, &denom, budget)?;
    let common = if denom.is_negative() { -common } else { common };
    Ok(BigRational::new_raw(numer / &common, denom / common))
}

/// Orders two rationals. num-rational's own comparison recurses once for each term that their continued
/// fractions share, which overflows the stack on long, close numbers.
pub(crate) fn compare(a: &BigRational, b: &BigRational) -> Ordering {
    (a.numer() * b.denom()).cmp(&(b.numer() * a.denom()))
}

/// `a + b`, by the gcd above.
pub(crate) fn add(a: &BigRational, b: &BigRational, budget: &Budget) -> Result<BigRational> {
    ratio(a.numer() * b.denom() + b.numer() * a.denom(), a.denom() * b.denom(), budget)
}

/// The changes of sign in a sequence, zeros left out.
pub(crate) fn variations(signs: impl IntoIterator<Item = Sign>) -> usize {
    let mut signs = signs.into_iter().filter(|&sign| sign != Sign::NoSign);
    let Some(mut last) = signs.next() else { return 0 };
    signs.filter(|&sign| std::mem::replace(&mut last, sign) != sign).count()
}

/// About how many bits a number of this many decimal digits has.
pub(crate) fn bits_of_digits(digits: u64) -> u64 {
    digits * 3322 / 1000
}

/// `mantissa · 2^exponent` in lowest terms.
pub(crate) fn dyadic(mantissa: BigInt, exponent: i64) -> BigRational {
    let Some(zeros) = mantissa.trailing_zeros() else {
        return BigRational::zero();
    };
    if exponent >= 0 {
        return BigRational::from_integer(mantissa << exponent);
    }
    let common = zeros.min(exponent.unsigned_abs());
    BigRational::new_raw(mantissa >> common, BigInt::one() << (exponent.unsigned_abs() - common))
}

/// Reads decimal digits with an optional minus sign, refusing a number past the limit before converting it.
pub(crate) fn parse_integer(text: &str) -> Result<BigInt> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        let start = &text[..text.floor_char_boundary(40)];
        return Err(Error::input(format!("expected an integer, found `{start}`")));
    }
    let significant = digits.trim_start_matches('0');
    check_size(0, 1, bits_of_digits(significant.len() as u64))?;
    let value = BigInt::from(from_digits(significant.as_bytes()));
    Ok(if digits.len() < text.len() { -value } else { value })
}

/// Word by word, which is quadratic, so a long numeral goes by halves.
fn from_digits(digits: &[u8]) -> BigUint {
    const WORD: usize = 19;
    let word = |digits: &[u8]| digits.iter().fold(0, |high: u64, digit| 10 * high + u64::from(digit - b'0'));
    if digits.len() <= 2000 {
        let (first, rest) = digits.split_at(digits.len() % WORD);
        let append = |high: BigUint, low: &[u8]| high * 10u64.pow(WORD as u32) + word(low);
        return rest.chunks(WORD).fold(word(first).into(), append);
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    from_digits(high) * BigUint::from(10u8).pow(low.len() as u32) + from_digits(low)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gcd_agrees_with_num_bigint() {
        for n in 0..60u32 {
            let common = BigInt::from(7).pow(n) * 6u8;
            let a = (BigInt::from(3).pow(5 * n) + n) * &common;
            let b = (BigInt::from(11).pow(n * n % 97) - 1u8) * -common;
            assert_eq!(gcd(&a, &b, &Budget::default()).unwrap(), a.gcd(&b), "n = {n}");
        }
    }

    #[test]
    fn square_roots_are_exact_on_both_sides_of_a_square() {
        for base in (1..400).flat_map(|n| [BigInt::from(3).pow(n), BigInt::one() << (n + 100)]) {
            for n in [-1, 0, 1].map(|step| &base * &base + step).into_iter().chain([base.pow(3)]) {
                let root = n.sqrt();
                assert_eq!(square_root(&n, &Budget::default()).unwrap(), (root.clone(), n - &root * &root));
            }
        }
    }

    #[test]
    fn long_numerals_are_read_whole() {
        for value in [-BigInt::from(7).pow(20_001), BigInt::from(10).pow(9000) + 1u8] {
            assert_eq!(parse_integer(&value.to_string()).unwrap(), value);
        }
    }

    #[test]
    fn fractions_come_in_lowest_terms() {
        assert_eq!(dyadic(12.into(), -3).to_string(), "3/2");
        assert_eq!(dyadic((-12).into(), -1).to_string(), "-6");
        assert_eq!(ratio(6.into(), (-4).into(), &Budget::default()).unwrap().to_string(), "-3/2");
    }
}
