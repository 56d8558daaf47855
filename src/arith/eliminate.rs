//! The two ways to remove an unknown from a polynomial: by an equation, and between two bounds.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::meter::{Meter, product_cost};
use super::multi::{Monomial, Multi, Name};
use crate::error::Result;

/// cᵏ·P = quotient·E + remainder, where c is E's leading coefficient.
pub(crate) struct Division {
    pub(crate) power: u32,
    pub(crate) quotient: Multi,
    pub(crate) remainder: Multi,
}

/// Pseudo-division by `equation`, which has degree 1 or more in `name`.
pub(crate) fn divide(poly: &Multi, equation: &Multi, name: Name, meter: &Meter) -> Result<Division> {
    pseudo_divide(poly, equation, name, true, meter)
}

/// The k and the remainder of [`divide`].
pub(crate) fn remainder(poly: &Multi, equation: &Multi, name: Name, meter: &Meter) -> Result<(u32, Multi)> {
    pseudo_divide(poly, equation, name, false, meter).map(|division| (division.power, division.remainder))
}

fn pseudo_divide(poly: &Multi, equation: &Multi, name: Name, wanted: bool, meter: &Meter) -> Result<Division> {
    let (mut rest, mut lower) = (poly.coefficients(name), equation.coefficients(name));
    let lead = lower.pop().unwrap_or_else(Multi::one);
    let (mut digits, mut scale) = (Vec::new(), Multi::one());
    // A coefficient is multiplied by the power of c that it owes only when the divisor reaches it.
    while rest.len() > lower.len() {
        let Some(top) = rest.pop() else { break };
        let offset = rest.len() - lower.len();
        scale = scale.mul(&lead, meter)?;
        for (i, c) in lower.iter().enumerate() {
            let lifted = rest[offset + i].mul(if i == 0 { &scale } else { &lead }, meter)?;
            rest[offset + i] = &lifted - &top.mul(c, meter)?;
        }
        digits.push(top);
    }
    let (power, mut quotient, mut scale) = (digits.len() as u32, Vec::new(), Multi::one());
    for digit in digits.iter().rev().filter(|_| wanted) {
        quotient.push(digit.mul(&scale, meter)?);
        scale = scale.mul(&lead, meter)?;
    }
    let [quotient, remainder] = [quotient, rest].map(|coeffs| Multi::from_coefficients(&coeffs, name));
    Ok(Division { power, quotient, remainder })
}

/// The bound `numer / denom`, or with `denom` = 0 an end of the line.
#[derive(Clone, Debug)]
pub(crate) struct End {
    pub(crate) numer: Multi,
    pub(crate) denom: Multi,
}

impl End {
    pub(crate) fn infinite(sign: i8) -> Self {
        Self { numer: Multi::integer(sign), denom: Multi::zero() }
    }

    /// Where `linear` = d·y − n is 0.
    pub(crate) fn of(linear: &Multi, name: Name) -> Option<Self> {
        let [constant, denom] = <[Multi; 2]>::try_from(linear.primitive().coefficients(name)).ok()?;
        Some(Self { numer: -&constant, denom })
    }

    pub(crate) fn negated(&self) -> Self {
        Self { numer: -&self.numer, denom: -&self.denom }
    }

    fn integers(&self) -> Option<[BigInt; 2]> {
        Some([self.numer.as_rational()?.to_integer(), self.denom.as_rational()?.to_integer()])
    }
}

/// The eⱼ of Σ cᵢ·(n₁ + n₂w)ⁱ·(d₁ + d₂w)ᵏ⁻ⁱ = Σ eⱼwʲ, up to one positive factor, where `poly` = Σ cᵢ·`name`ⁱ.
pub(crate) fn descartes(poly: &Multi, name: Name, [low, high]: [&End; 2], meter: &Meter) -> Result<Vec<Multi>> {
    let coeffs = poly.numerator().coefficients(name);
    if let (Some(low), Some(high)) = (low.integers(), high.integers()) {
        return between_rationals(&coeffs, [low, high], meter);
    }
    let step = |row: &[Multi], a: &Multi, b: &Multi| -> Result<Vec<Multi>> {
        let mut next = vec![Multi::zero(); row.len() + 1];
        for (j, e) in row.iter().enumerate() {
            next[j] = &next[j] + &e.mul(a, meter)?;
            next[j + 1] = e.mul(b, meter)?;
        }
        Ok(next)
    };
    let (mut sum, mut power) = (coeffs[coeffs.len() - 1..].to_vec(), vec![Multi::one()]);
    for c in coeffs.iter().rev().skip(1) {
        (sum, power) = (step(&sum, &low.numer, &high.numer)?, step(&power, &low.denom, &high.denom)?);
        for (e, p) in sum.iter_mut().zip(&power).filter(|_| !c.is_zero()) {
            *e = &*e + &c.mul(p, meter)?;
        }
    }
    Ok(sum)
}

/// With rational ends, each monomial of the other unknowns is a row of integers by itself.
fn between_rationals(coeffs: &[Multi], [[n1, d1], [n2, d2]]: [[BigInt; 2]; 2], meter: &Meter) -> Result<Vec<Multi>> {
    let mut rows = BTreeMap::<&Monomial, Vec<BigInt>>::new();
    for (i, c) in coeffs.iter().enumerate() {
        for (monomial, value) in c.terms() {
            rows.entry(monomial).or_insert_with(|| vec![BigInt::ZERO; coeffs.len()])[i] = value.clone();
        }
    }
    let (length, end_bits) = (coeffs.len() as u64, [&n1, &d1, &n2, &d2].map(BigInt::bits).into_iter().max());
    let end_bits = end_bits.unwrap_or(0);
    let bits = coeffs.iter().map(Multi::bits).max().unwrap_or(0) + length * end_bits / 2;
    meter.spend((rows.len() as u64 + 1) * length * length * product_cost(bits, end_bits))?;
    let step = |row: &mut Vec<BigInt>, a: &BigInt, b: &BigInt| {
        row.push(BigInt::ZERO);
        for j in (0..row.len()).rev() {
            row[j] *= a;
            if j > 0 {
                let carried = &row[j - 1] * b;
                row[j] += carried;
            }
        }
    };
    let mut sums: Vec<_> = rows.values().map(|row| row[row.len() - 1..].to_vec()).collect();
    let mut power = vec![BigInt::one()];
    for i in (0..coeffs.len() - 1).rev() {
        if length > 64 {
            meter.budget.tick()?;
        }
        step(&mut power, &d1, &d2);
        for (sum, row) in sums.iter_mut().zip(rows.values()) {
            step(sum, &n1, &n2);
            sum.iter_mut().zip(&power).filter(|_| !row[i].is_zero()).for_each(|(e, p)| *e += p * &row[i]);
        }
    }
    let column = |j: usize| {
        let terms = rows.keys().zip(&mut sums).map(|(&monomial, sum)| (monomial.clone(), std::mem::take(&mut sum[j])));
        Multi::from_terms(terms.collect(), BigInt::one())
    };
    Ok((0..coeffs.len()).map(column).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Poly;
    use crate::limits::Budget;

    #[test]
    fn pseudo_division_is_an_identity() {
        let meter = Meter::unbounded(&Budget::default());
        let x = Multi::name(0);
        let poly = Multi::from_coefficients(&[3, -1, 0, 2, 5, 7].map(|c| &x + &Multi::integer(c)), 1);
        for lower in [&[1][..], &[1, 4], &[2, 0, -3]] {
            let coeffs: Vec<_> = lower.iter().map(|&c| Multi::integer(c)).chain([&x - &Multi::one()]).collect();
            let equation = Multi::from_coefficients(&coeffs, 1);
            let Division { power, quotient, remainder } = divide(&poly, &equation, 1, &meter).unwrap();
            let left = coeffs[lower.len()].pow(power, &meter).unwrap().mul(&poly, &meter).unwrap();
            assert_eq!(left, &quotient.mul(&equation, &meter).unwrap() + &remainder);
            assert_eq!((power as usize, remainder.degree(1) as usize), (6 - lower.len(), lower.len() - 1));
        }
    }

    #[test]
    fn rational_ends_give_what_polynomial_ends_do() {
        let meter = Meter::unbounded(&Budget::default());
        let poly = Multi::from_poly(&Poly::of(&[4, -3, 0, 2]), 0);
        let end = |numer: Multi, denom: i8| End { numer, denom: Multi::integer(denom) };
        let low = end(Multi::integer(-1), 2);
        let fast = descartes(&poly, 0, [&low, &end(Multi::integer(5), 3)], &meter).unwrap();
        let slow = descartes(&poly, 0, [&low, &end(Multi::name(1), 3)], &meter).unwrap();
        let at_five = |e: &Multi| e.substitute(|_| Some(Multi::integer(5)), &meter).unwrap();
        assert_eq!(fast, slow.iter().map(at_five).collect::<Vec<_>>());
        assert_eq!(fast[0], Multi::integer(42));
    }
}
