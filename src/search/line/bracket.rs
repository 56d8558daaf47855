//! An interval around one root, and its refinement.

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use super::bernstein::{Wide, log2};
use super::dyadic::{Dyadic, shifted};
use crate::arith::Poly;
use crate::error::Result;
use crate::limits::{Budget, check_workspace};

/// The sign at x.
pub(super) fn sign_at(poly: &Poly, x: &Dyadic, budget: &Budget) -> Result<Sign> {
    float_sign(poly, x).map_or_else(|| Ok(value_at(poly, x, 0, budget)?.sign()), Ok)
}

/// Horner's rule in floats, if the value is beyond its error.
///
/// Each term is off by 2n + 2 roundings of its own, and by n times the relative error of x, which is below 2^-52. A
/// partial sum that underflows does so for |x| < 1, so the loss never grows to the least error allowed for.
fn float_sign(poly: &Poly, x: &Dyadic) -> Option<Sign> {
    let float = |wide: Wide| (wide.fraction == 0.0 || wide.exponent.abs() < 1000).then(|| wide.to_f64());
    let (x, mut value, mut size) = (float(Wide::of(x.mantissa(), x.exponent()))?, 0.0, 0.0);
    for c in poly.coeffs().iter().rev() {
        let c = float(Wide::of(c, 0))?;
        (value, size) = (value * x + c, size * x.abs() + c.abs());
    }
    let error = size * (4 * poly.coeffs().len()) as f64 * f64::EPSILON + 1e-280;
    (value.abs() > error).then_some(if value > 0.0 { Sign::Plus } else { Sign::Minus })
}

/// The value at x, with the right sign and a relative error below 2^-good_bits.
fn value_at(poly: &Poly, x: &Dyadic, good_bits: i64, budget: &Budget) -> Result<Dyadic> {
    if x.is_zero() {
        return Ok(Dyadic::new(poly.coeffs().first().cloned().unwrap_or_default(), 0));
    }
    // |x|^512 < 2^slope, so |x|^i ≤ 2^growth(i).
    let size = Wide::of(x.mantissa(), x.exponent());
    let slope = 512 * size.exponent + log2((0..9).fold(size.fraction, |power, _| power * power)) + 2;
    let growth = |i: usize| (slope * i as i64 + 511) >> 9;
    let largest = poly.terms().map(|(i, c)| c.bits() as i64 + growth(i)).max().unwrap_or(0);
    let error = i64::from((2 * poly.degree() + 2).ilog2()) + 1;
    let mut precision = 192 + poly.degree().min(512) as i64 * 2 + x.mantissa().bits() as i64 + good_bits;
    loop {
        check_workspace(255, precision as u64)?;
        let unit = largest - precision;
        let (mut value, mut exponent, mut exact) = (BigInt::ZERO, 0, true);
        for (i, c) in poly.coeffs().iter().enumerate().rev() {
            if i % 16 == 15 || precision > 1 << 12 {
                budget.tick()?;
            }
            value *= x.mantissa();
            // Rounding here, once for each summand, costs the result less than 2^unit.
            let product = exponent + x.exponent();
            let needed = if c.is_zero() { product } else { product.min(0) };
            exponent = needed.max(unit - growth(i));
            exact &= exponent == needed;
            value = if product >= exponent { value << (product - exponent) } else { value >> (exponent - product) };
            if !c.is_zero() {
                value += shifted(c, -exponent);
            }
        }
        let value = Dyadic::new(value, exponent);
        if exact || (!value.is_zero() && value.log2() > unit + error + good_bits) {
            return Ok(value);
        }
        precision *= 2;
    }
}

/// A point, or an open interval with one root of some polynomial.
#[derive(Clone, Debug)]
pub(super) struct Bracket {
    pub(super) lower: Dyadic,
    pub(super) upper: Dyadic,
    /// The sign of the polynomial below the root.
    pub(super) below: Sign,
}

impl Bracket {
    /// The root of `constant + leading·x`: itself if it is dyadic, else between neighbouring multiples of 2^grid.
    pub(super) fn linear(constant: &BigInt, leading: &BigInt, grid: i64) -> Self {
        let numer = -constant;
        match Dyadic::exactly(&numer, leading) {
            Some(root) => Self { lower: root.clone(), upper: root, below: Sign::Minus },
            None => Self::above(Dyadic::quotient(&numer, leading, grid), grid, Sign::Minus),
        }
    }

    /// From `lower` to `lower` + 2^grid.
    pub(super) fn above(lower: Dyadic, grid: i64, below: Sign) -> Self {
        Self { upper: &lower + &Dyadic::power(grid), lower, below }
    }

    pub(super) fn width(&self) -> Dyadic {
        &self.upper - &self.lower
    }

    fn holds(&self, x: &Dyadic) -> bool {
        self.lower < *x && *x < self.upper
    }

    /// Moves one end to the inner point `x`, where the polynomial has this sign. Returns 0 for the lower, else 1.
    fn move_end(&mut self, x: Dyadic, sign: Sign) -> usize {
        if sign == Sign::NoSign {
            self.lower = x.clone();
        }
        *(if sign == self.below { &mut self.lower } else { &mut self.upper }) = x;
        usize::from(sign != self.below)
    }

    /// Keeps the side of the inner point `x` that has the root.
    pub(super) fn cut(&mut self, poly: &Poly, x: Dyadic, budget: &Budget) -> Result<()> {
        let sign = sign_at(poly, &x, budget)?;
        self.move_end(x, sign);
        Ok(())
    }

    /// A short point in the middle half.
    fn middle(&self) -> Dyadic {
        let quarter = self.width().scaled(-2);
        Dyadic::shortest(&(&self.lower + &quarter), &(&self.upper - &quarter))
    }

    /// Shrinks to a width of at most 2^grid, by Abbott's quadratic interval refinement.
    pub(super) fn refine(&mut self, poly: &Poly, grid: i64, budget: &Budget) -> Result<()> {
        let goal = Dyadic::power(grid);
        if self.lower == self.upper {
            return Ok(());
        }
        check_workspace(255, grid.unsigned_abs())?;
        if let [constant, leading] = poly.coeffs() {
            let fine = Self::linear(constant, leading, grid);
            self.lower = fine.lower.max(self.lower.clone());
            self.upper = fine.upper.min(self.upper.clone());
            return Ok(());
        }
        let mut bits = 2;
        let mut values: [Option<Dyadic>; 2] = [None, None];
        while self.width() > goal {
            budget.tick()?;
            let left = self.width().log2() - grid;
            if left > 3 && self.secant_step(poly, &mut values, bits.min(left), budget)? {
                bits *= 2;
            } else if self.width() > goal {
                bits = (bits / 2).max(2);
                self.cut(poly, self.middle(), budget)?;
                values = [None, None];
            }
        }
        Ok(())
    }

    /// Tries to gain `bits` bits where the secant meets the axis. `values` keeps those at the ends for the next step.
    fn secant_step(
        &mut self,
        poly: &Poly,
        values: &mut [Option<Dyadic>; 2],
        bits: i64,
        budget: &Budget,
    ) -> Result<bool> {
        let value = |x: &Dyadic| value_at(poly, x, 2 * bits + 8, budget);
        let low = values[0].take().map_or_else(|| value(&self.lower), Ok)?;
        let high = values[1].take().map_or_else(|| value(&self.upper), Ok)?;
        let grid = self.width().log2() - bits;
        let step = Dyadic::power(grid);
        let crossing = &self.lower + &(&self.width() * &low).divide(&(&low - &high), grid - 4);
        let mut x = (&crossing + &Dyadic::power(grid - 1)).floor(grid);
        if !self.holds(&x) {
            x = if x <= self.lower { &self.lower.floor(grid) + &step } else { &self.upper.ceil(grid) - &step };
        }
        *values = [Some(low), Some(high)];
        for _ in 0..2 {
            if self.holds(&x) {
                let found = value(&x)?;
                let end = self.move_end(x, found.sign());
                values[end] = Some(found);
                x = if end == 0 { &self.lower + &step } else { &self.upper - &step };
            }
        }
        Ok(self.width() <= step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_decide_only_what_is_so() {
        let (budget, mut decided) = (Budget::default(), [0, 0]);
        for (power, scale) in [(1, 0), (3, 0), (9, 0), (40, 0), (3, 900), (3, -900), (41, 20), (41, -24)] {
            let (up, down) = (scale.max(0), (-scale).max(0));
            let root = Poly::new(vec![BigInt::from(-1) << up, BigInt::from(3) << down]);
            let poly = root.pow(power, &budget).unwrap();
            for (bits, step) in (2..70).flat_map(|bits| [-1, 0, 1, 2].map(|step| (bits, step))) {
                let x = Dyadic::new((BigInt::from(1) << bits) / 3 + step, scale - bits);
                let found = float_sign(&poly, &x);
                assert!(found.is_none_or(|sign| sign == poly.sign_at(&x.to_rational(), &budget).unwrap()));
                decided[usize::from(found.is_some())] += 1;
            }
        }
        assert!(decided.iter().all(|&count| count > 200), "{decided:?}");
    }
}
