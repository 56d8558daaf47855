//! Exact division of polynomials, without an allocation for each product of coefficients.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::arith::Poly;
use crate::error::Result;
use crate::limits::Budget;

/// Numbers with more limbs than this are left to num-bigint.
const SHORT: usize = 8;

/// A factor of many products, with its limbs at hand if it is short.
#[derive(Clone, Default)]
struct Factor {
    value: BigInt,
    limbs: [u64; SHORT],
    length: usize,
}

impl Factor {
    fn new(value: BigInt) -> Self {
        let mut limbs = [0; SHORT];
        limbs.iter_mut().zip(value.iter_u64_digits()).for_each(|(limb, digit)| *limb = digit);
        Self { length: value.iter_u64_digits().len(), limbs, value }
    }
}

/// A sum of products. Short ones go into columns of weight 2^64 that take their carries only at the end.
#[derive(Default)]
struct Sum {
    columns: Vec<i128>,
    long: BigInt,
    /// Kept only for its memory.
    digits: Vec<u32>,
}

impl Sum {
    fn add_product(&mut self, a: &Factor, b: &Factor) {
        let (Some(a_limbs), Some(b_limbs)) = (a.limbs.get(..a.length), b.limbs.get(..b.length)) else {
            return self.long += &a.value * &b.value;
        };
        if self.columns.len() < a.length + b.length {
            self.columns.resize(a.length + b.length, 0);
        }
        let negative = a.value.sign() != b.value.sign();
        let add = |column: &mut i128, limb: u64| {
            *column = column.wrapping_add(if negative { -i128::from(limb) } else { i128::from(limb) });
        };
        for (i, &x) in a_limbs.iter().enumerate() {
            let mut carry = 0;
            for (column, &y) in self.columns[i..].iter_mut().zip(b_limbs) {
                let low;
                (low, carry) = x.carrying_mul(y, carry);
                add(column, low);
            }
            add(&mut self.columns[i + b.length], carry);
        }
    }

    /// What the sum leaves of `whole`. The sum is then 0.
    fn take_from(&mut self, whole: &BigInt) -> BigInt {
        let limbs = whole.iter_u64_digits();
        self.columns.resize(self.columns.len().max(limbs.len()) + 1, 0);
        let unit = if whole.is_negative() { 1 } else { -1 };
        self.columns.iter_mut().zip(limbs).for_each(|(column, limb)| *column += unit * i128::from(limb));
        // The last column is spare, so the last carry is the sign.
        let negative = self.columns.iter().fold(0, |carry, column| (carry + column) >> 64) < 0;
        let mut carry = 0;
        self.digits.clear();
        for column in self.columns.drain(..) {
            carry += if negative { -column } else { column };
            self.digits.extend([carry as u32, (carry >> 32) as u32]);
            carry >>= 64;
        }
        while self.digits.pop_if(|digit| *digit == 0).is_some() {}
        BigInt::from_slice(if negative { Sign::Plus } else { Sign::Minus }, &self.digits)
            - std::mem::take(&mut self.long)
    }
}

/// The quotient over the integers, if the nonzero `divisor` leaves no remainder.
pub(super) fn quotient(poly: &Poly, divisor: &Poly, budget: &Budget) -> Result<Option<Poly>> {
    let mut lower: Vec<_> = divisor.terms().map(|(i, d)| (i, Factor::new(d.clone()))).collect();
    let Some((degree, leading)) = lower.pop() else { return Ok(None) };
    let mut digits = vec![Factor::default(); poly.coeffs().len().saturating_sub(degree)];
    let mut sum = Sum::default();
    for (power, c) in poly.coeffs().iter().enumerate().rev() {
        budget.tick()?;
        let first = lower.partition_point(|&(i, _)| i + digits.len() <= power);
        for (i, d) in lower[first..].iter().take_while(|&&(i, _)| i <= power) {
            if d.length > 64 {
                budget.tick()?;
            }
            sum.add_product(&digits[power - i], d);
        }
        let mut rest = sum.take_from(c);
        if power >= degree {
            let digit;
            (digit, rest) = rest.div_rem(&leading.value);
            digits[power - degree] = Factor::new(digit);
        }
        if !rest.is_zero() {
            return Ok(None);
        }
    }
    Ok(Some(Poly::new(digits.into_iter().map(|digit| digit.value).collect())))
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
