//! The Taylor shift, which is most of the cost of Descartes' rule.

use std::num::Wrapping;

use num_bigint::{BigInt, Sign};

use crate::error::Result;
use crate::limits::Budget;

/// From this degree on, the coefficients are worth cutting into digits.
pub(crate) const HIGH_DEGREE: usize = 256;
const DIGIT_BYTES: usize = 5;
const DIGIT_BITS: usize = 8 * DIGIT_BYTES;
/// Each step at most doubles a digit, so this many fit in a word between two carries. It is a multiple of 4.
const STEPS: usize = 20;

/// Replaces p(x) by p(x + 1).
pub(crate) fn shift_by_one(coeffs: &mut [BigInt], budget: &Budget) -> Result<()> {
    if coeffs.len() <= HIGH_DEGREE { start_shift(coeffs, coeffs.len(), budget) } else { shift_digits(coeffs, budget) }
}

/// Makes the first `count` coefficients those of p(x + 1), and spoils the others.
pub(crate) fn start_shift(coeffs: &mut [BigInt], count: usize, budget: &Budget) -> Result<()> {
    for start in 0..count.min(coeffs.len()) {
        budget.tick()?;
        let mut rest = coeffs[start..].iter_mut().rev();
        let Some(mut above) = rest.next() else { break };
        for c in rest {
            *c += &*above;
            above = c;
        }
    }
    Ok(())
}

/// Horner's rule on one signed digit of all coefficients at a time: the sums are independent, and stay in the cache.
fn shift_digits(coeffs: &mut [BigInt], budget: &Budget) -> Result<()> {
    let length = coeffs.len();
    let mut rows = digits(coeffs, budget)?;
    let mut carries = vec![0; length];
    let mut done = length - 1;
    while done > 0 {
        let (next, mut index) = (done.saturating_sub(STEPS), 0);
        while index < rows.len() || carries.iter().any(|&carry| carry != 0) {
            budget.tick()?;
            rows.extend((index == rows.len()).then(|| vec![0; length]));
            let row = &mut rows[index][next..];
            advance(row, done - next);
            for (digit, carry) in row.iter_mut().zip(&mut carries[next..]) {
                // The offset rounds to the nearest, and spares a signed shift.
                let sum = digit.wrapping_add(*carry);
                let raised = sum.wrapping_add((1 << 62) + (1 << (DIGIT_BITS - 1))).cast_unsigned() >> DIGIT_BITS;
                *carry = raised.cast_signed().wrapping_sub(1 << (62 - DIGIT_BITS));
                *digit = sum.wrapping_sub(*carry << DIGIT_BITS);
            }
            index += 1;
        }
        done = next;
    }
    for (i, c) in coeffs.iter_mut().enumerate() {
        budget.tick()?;
        let part = |sign: i64| {
            let mut bytes = Vec::with_capacity(rows.len() * DIGIT_BYTES);
            rows.iter().for_each(|row| bytes.extend(&(sign * row[i]).max(0).to_le_bytes()[..DIGIT_BYTES]));
            BigInt::from_bytes_le(Sign::Plus, &bytes)
        };
        *c = part(1) - part(-1);
    }
    Ok(())
}

/// Row k has the kth digit of each coefficient, with its sign.
fn digits(coeffs: &[BigInt], budget: &Budget) -> Result<Vec<Vec<i64>>> {
    let mut rows = Vec::new();
    for (i, c) in coeffs.iter().enumerate() {
        budget.tick()?;
        let (sign, bytes) = c.to_bytes_le();
        for (index, digit) in bytes.chunks(DIGIT_BYTES).enumerate() {
            rows.extend((index == rows.len()).then(|| vec![0; coeffs.len()]));
            let size = digit.iter().rev().fold(0, |high, &byte| high << 8 | i64::from(byte));
            rows[index][i] = if sign == Sign::Minus { -size } else { size };
        }
    }
    Ok(rows)
}

/// For each start from `steps` − 1 down to 0, adds to each digit from there on the one after it.
fn advance(row: &mut [i64], steps: usize) {
    const BLOCK: usize = 32;
    let is_used = |block: &[i64]| block.iter().fold(0, |bits, digit| bits | digit) != 0;
    let Some(last) = row.chunks(BLOCK).rposition(is_used) else { return };
    if steps < STEPS || row.len() < 3 * STEPS {
        return advance_singly(row, steps);
    }
    // The digits past the first few take every step, so they take four at a time. The ends are done on copies.
    let (first, tail_start) = (row.chunks(BLOCK).position(is_used).unwrap_or(last), row.len() - STEPS);
    let (mut head, mut tail) = (row[..2 * STEPS].to_vec(), row[tail_start..].to_vec());
    advance_singly(&mut head, STEPS);
    (0..STEPS).for_each(|_| advance_singly(&mut tail, 1));
    let (from, to) = ((first * BLOCK).saturating_sub(STEPS), row.len().min((last + 1) * BLOCK + STEPS));
    let part = &mut row[from..to];
    for _ in 0..STEPS / 4 {
        for i in 4..part.len() {
            let [a, b, c, d, e] = [part[i - 4], part[i - 3], part[i - 2], part[i - 1], part[i]].map(Wrapping);
            part[i - 4] = (a + e + ((b + c + d) << 2) + (c << 1)).0;
        }
    }
    row[..STEPS].copy_from_slice(&head[..STEPS]);
    row[tail_start..].copy_from_slice(&tail);
}

fn advance_singly(row: &mut [i64], steps: usize) {
    for start in (0..steps).rev() {
        for i in start + 1..row.len() {
            row[i - 1] += row[i];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_give_what_whole_numbers_give() {
        let budget = Budget::default();
        let largest = (BigInt::from(1) << (3 * DIGIT_BITS)) - 1u8;
        let families: [&dyn Fn(u32) -> BigInt; 5] = [
            &|_| largest.clone(),
            &|_| -&largest,
            &|i| BigInt::from(-7).pow(i * i % 101),
            &|i| BigInt::from(u8::from(i % 37 == 30)) << (3 * i),
            &|i| BigInt::from(-1).pow(i) * u8::from(i < 9),
        ];
        for (family, length) in families.iter().flat_map(|family| [1, 2, 23, 24, 130].map(|length| (family, length))) {
            let mut coeffs: Vec<_> = (0..length).map(family).collect();
            let mut expected = coeffs.clone();
            start_shift(&mut expected, usize::MAX, &budget).unwrap();
            shift_digits(&mut coeffs, &budget).unwrap();
            assert_eq!(coeffs, expected);
        }
    }
}
