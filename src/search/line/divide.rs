//! Exact division of polynomials, without an allocation for each product of coefficients.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use crate::arith::Poly;
use crate::error::Result;
use crate::limits::Budget;

/// Products with more bits than this are left to num-bigint.
const SHORT_BITS: u64 = 1024;

/// A sum of products. Short ones go into columns of weight 2^64 that take their carries only at the end.
#[derive(Default)]
struct Sum {
    columns: Vec<i128>,
    long: BigInt,
}

impl Sum {
    fn add_product(&mut self, a: &BigInt, b: &BigInt) {
        let (a_limbs, b_limbs) = (a.iter_u64_digits(), b.iter_u64_digits());
        let length = a_limbs.len() + b_limbs.len();
        if length as u64 * 64 > SHORT_BITS {
            self.long += a * b;
            return;
        }
        if self.columns.len() < length {
            self.columns.resize(length, 0);
        }
        let negative = a.sign() != b.sign();
        for (i, x) in a_limbs.enumerate() {
            let mut carry = 0;
            for (column, y) in self.columns[i..length].iter_mut().zip(b.iter_u64_digits().chain([0])) {
                let low;
                (low, carry) = x.carrying_mul(y, carry);
                *column += if negative { -i128::from(low) } else { i128::from(low) };
            }
        }
    }

    /// The value. The sum is then 0.
    fn take(&mut self) -> BigInt {
        let (mut carry, mut digits) = (0, Vec::with_capacity(2 * self.columns.len()));
        let shift = 64 * self.columns.len();
        for column in self.columns.drain(..) {
            carry += column;
            digits.extend([carry as u32, (carry >> 32) as u32]);
            carry >>= 64;
        }
        std::mem::take(&mut self.long) + BigInt::from(BigUint::new(digits)) + (BigInt::from(carry) << shift)
    }
}

/// The quotient over the integers, if the nonzero `divisor` leaves no remainder.
pub(super) fn quotient(poly: &Poly, divisor: &Poly, budget: &Budget) -> Result<Option<Poly>> {
    let mut lower: Vec<_> = divisor.terms().collect();
    let Some((degree, leading)) = lower.pop() else { return Ok(None) };
    let mut digits = vec![BigInt::ZERO; poly.coeffs().len().saturating_sub(degree)];
    let mut sum = Sum::default();
    for (power, c) in poly.coeffs().iter().enumerate().rev() {
        budget.tick()?;
        let first = lower.partition_point(|&(i, _)| i + digits.len() <= power);
        for &(i, d) in lower[first..].iter().take_while(|&&(i, _)| i <= power) {
            if d.iter_u64_digits().len() > 64 {
                budget.tick()?;
            }
            sum.add_product(&digits[power - i], d);
        }
        let mut rest = c - sum.take();
        if power >= degree {
            (digits[power - degree], rest) = rest.div_rem(leading);
        }
        if !rest.is_zero() {
            return Ok(None);
        }
    }
    Ok(Some(Poly::new(digits)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_divide_back() {
        let budget = Budget::default();
        let poly = |length: u32, step: u32| {
            Poly::new((1..=length).map(|i| BigInt::from(-7).pow(i * i * step % 401) * (i % 5)).collect())
        };
        for step in 0..30 {
            let (a, b) = (poly(step % 9 + 6, step), poly(step % 3 + 2, step + 11));
            let product = a.mul(&b, &budget).unwrap();
            assert_eq!(quotient(&product, &a, &budget).unwrap(), Some(b.clone()));
            assert_eq!(quotient(&(&product + &Poly::one()), &b, &budget).unwrap(), None);
            assert_eq!(quotient(&b, &a, &budget).unwrap(), None);
        }
    }
}
