//! Numbers: their literals, and arithmetic on them within the limits.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Euclid, One, Signed, Zero};

use super::graph::Op;
use crate::arith::{bits_of_digits, parse_integer, ratio};
use crate::error::Result;
use crate::limits::{Budget, check_size};

/// The value of a numeral or a decimal. `-2` and `1e-3` are not standard, but several solvers read them.
pub(super) fn literal(text: &str, budget: &Budget) -> Result<Option<BigRational>> {
    let digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if !digits(whole.strip_prefix('-').unwrap_or(whole))
        || !(fraction.is_empty() || digits(fraction))
        || !digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
    {
        return Ok(None);
    }
    let fraction = fraction.trim_end_matches('0');
    let exponent = i64::from(exponent.parse().unwrap_or(i32::MAX)) - fraction.len() as i64;
    check_size(0, 1, bits_of_digits(exponent.unsigned_abs()))?;
    let numer = parse_integer(&[whole, fraction].concat())?;
    let scale = BigInt::from(10).pow(exponent.unsigned_abs() as u32);
    if exponent < 0 { ratio(numer, scale, budget).map(Some) } else { Ok(Some((numer * scale).into())) }
}

/// The value of `op` on numbers, unless it has none.
pub(super) fn arithmetic(
    op: Op,
    mut operands: impl Iterator<Item = BigRational>,
    budget: &Budget,
) -> Result<Option<BigRational>> {
    let Some(mut total) = operands.next() else { return Ok(None) };
    match op {
        Op::Neg => total = -total,
        Op::Abs => total = total.abs(),
        Op::Pow(exponent) => {
            let largest = total.numer().abs().max(total.denom().clone());
            check_size(0, 1, (largest - 1u8).bits() * u64::from(exponent))?;
            total = BigRational::new_raw(total.numer().pow(exponent), total.denom().pow(exponent));
        }
        _ => {}
    }
    for next in operands {
        budget.tick()?;
        let ((a, b), (c, d)) = (total.into_raw(), next.into_raw());
        let (numer, denom) = match op {
            Op::Add => (a * &d + c * &b, b * d),
            Op::Sub => (a * &d - c * &b, b * d),
            Op::Mul => (a * c, b * d),
            Op::Div if !c.is_zero() => (a * d, b * c),
            Op::Min | Op::Max if (&a * &d < &c * &b) == (op == Op::Min) => (a, b),
            Op::Min | Op::Max => (c, d),
            _ => return Ok(None),
        };
        check_size(0, 1, numer.bits().max(denom.bits()))?;
        total = if denom.is_one() { numer.into() } else { ratio(numer, denom, budget)? };
    }
    Ok(Some(total))
}

/// The value of `to_int`, `div` or `mod` on numbers, unless it has none.
pub(super) fn integral(name: &str, operands: &[BigRational]) -> Option<BigInt> {
    match (name, operands) {
        ("to_int", [a]) => Some(a.numer().div_euclid(a.denom())),
        (_, [a, b]) if !a.is_integer() || !b.is_integer() || b.is_zero() => None,
        ("div", [a, b]) => Some(a.numer().div_euclid(b.numer())),
        ("mod", [a, b]) => Some(a.numer().rem_euclid(b.numer())),
        _ => None,
    }
}
