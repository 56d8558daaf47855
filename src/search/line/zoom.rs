//! A polynomial on a part of [0, 1], from its exact coefficients, to as many bits as it takes.

use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};

use super::bernstein::{Bernstein, Count, Wide};
use super::dyadic::{Dyadic, shifted};
use crate::error::Result;
use crate::limits::{Budget, check_workspace};

/// The bits that an `f64` can use.
const GOOD_BITS: i64 = 54;

/// The interval from `start`·2^-depth to (`start` + 1)·2^-depth, or twice as wide. It lies within [0, 1].
#[derive(Clone)]
pub(super) struct Cell {
    pub(super) start: BigInt,
    pub(super) depth: i64,
    pub(super) double: bool,
}

impl Cell {
    pub(super) fn lower(&self) -> Dyadic {
        Dyadic::new(self.start.clone(), -self.depth)
    }

    pub(super) fn upper(&self) -> Dyadic {
        Dyadic::new(&self.start + (1 + u8::from(self.double)), -self.depth)
    }

    pub(super) fn halves(self) -> [Self; 2] {
        let (start, depth) = if self.double { (self.start, self.depth) } else { (self.start << 1u8, self.depth + 1) };
        let middle = &start + 1u8;
        [start, middle].map(|start| Self { start, depth, double: false })
    }
}

/// The errors of [`taylor`], and one unit more, add up to less than 2 to this power.
pub(super) fn log_error(coeffs: &[BigInt]) -> i64 {
    2 * i64::from((coeffs.len() + 1).next_power_of_two().ilog2())
}

/// p(lower + t·2^-depth), or with twice the step for a double cell, in units of 2^unit, by Horner's rule.
///
/// A step multiplies the sum of the errors by the upper end, which is at most 1, and adds less than a unit for each
/// coefficient and one for the new term. On a narrow cell all but a few coefficients round to 0, and are left out.
pub(super) fn taylor(coeffs: &[BigInt], cell: &Cell, unit: i64, budget: &Budget) -> Result<Vec<BigInt>> {
    let bits = coeffs.iter().map(BigInt::bits).max().unwrap_or(0).saturating_add_signed(cell.depth - unit);
    let mut local: Vec<BigInt> = Vec::new();
    for c in coeffs.iter().rev() {
        budget.tick()?;
        check_workspace(local.len() as u64, bits)?;
        local.push(BigInt::ZERO);
        for i in (0..local.len()).rev() {
            let (below, [term, ..]) = local.split_at_mut(i) else { continue };
            *term *= &cell.start;
            if let Some(below) = below.last() {
                *term += below;
                if cell.double {
                    *term += below;
                }
            }
            // Rounding towards 0 lets small negative terms vanish too.
            let (sign, size) = std::mem::take(term).into_parts();
            *term = BigInt::from_biguint(sign, size >> cell.depth);
        }
        if !c.is_zero() {
            local[0] += shifted(c, -unit);
        }
        while local.pop_if(|term| term.is_zero()).is_some() {}
    }
    Ok(local)
}

/// The Bernstein coefficients on a cell, as good as floats can hold them. `log_smallest` is a guess at their least size.
///
/// The count is taken before the sizes are forced into one range, so only a coefficient at or very near 0 is unknown.
pub(super) fn zoom(coeffs: &[BigInt], cell: &Cell, log_smallest: i64, budget: &Budget) -> Result<(Bernstein, Count)> {
    let (degree, error) = (coeffs.len() - 1, log_error(coeffs));
    // A coefficient that is not 0 is at least 2^-(depth + 1)·degree.
    let finest = -(cell.depth + 1) * degree as i64 - error - GOOD_BITS - 2;
    let (mut unit, mut more) = (log_smallest - error - GOOD_BITS - 40, 128);
    loop {
        unit = unit.max(finest);
        let values = to_bernstein(taylor(coeffs, cell, unit, budget)?, degree, unit, budget)?;
        // A lone coefficient may be 0, and no precision would show it.
        let pairs = values.windows(2).map(|pair| pair[0].exponent.max(pair[1].exponent));
        let good = pairs.fold(values[0].exponent.min(values[degree].exponent), i64::min) - unit - error;
        if good >= GOOD_BITS || unit == finest {
            let count = Count::of(values.iter().map(|value| match value.fraction {
                _ if value.exponent <= unit + error => Sign::NoSign,
                ..0.0 => Sign::Minus,
                _ => Sign::Plus,
            }));
            return Ok((Bernstein::new(&values, 2, Some(unit + error)), count));
        }
        unit -= if good > 1 { GOOD_BITS + 4 - good } else { more };
        more *= 2;
    }
}

/// Changes the basis: coefficient i is Σ C(i, j)·local[j]/C(n, j), a table of differences as deep as `local` is long.
///
/// The weights lie in [0, 1], so errors at most add up. The guard bits keep the divisions from adding a whole unit.
fn to_bernstein(mut local: Vec<BigInt>, degree: usize, unit: i64, budget: &Budget) -> Result<Vec<Wide>> {
    let next = |binomial: &BigInt, j: usize| binomial * (degree - j) / (j + 1);
    let largest = (0..local.len().min(degree / 2)).fold(BigInt::one(), |binomial, j| next(&binomial, j));
    let guard = (largest * local.len()).bits();
    check_workspace(local.len() as u64, local.iter().map(BigInt::bits).max().unwrap_or(0) + guard)?;
    let mut binomial = BigInt::one();
    for (j, term) in local.iter_mut().enumerate() {
        budget.tick()?;
        *term = (&*term << guard) / &binomial;
        binomial = next(&binomial, j);
    }
    let mut values = Vec::with_capacity(degree + 1);
    for left in (0..=degree).rev() {
        budget.tick()?;
        values.push(Wide::of(local.first().unwrap_or(&BigInt::ZERO), unit - guard as i64));
        for j in 1..local.len() {
            let (below, above) = local.split_at_mut(j);
            below[j - 1] += &above[0];
        }
        local.truncate(left);
    }
    Ok(values)
}
