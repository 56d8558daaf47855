//! Linear dependence among polynomials, over the rationals.

use num_rational::BigRational;

use crate::arith::{Meter, Multi, fraction, product_cost};
use crate::error::Result;

/// The vectors given so far, in echelon form. With each goes its combination of them, as a linear polynomial.
#[derive(Default)]
pub(super) struct Span {
    rows: Vec<(Multi, Multi)>,
    given: u32,
}

impl Span {
    /// Adds a vector. If it depends on the independent ones before it, gives their positions and coefficients.
    pub(super) fn insert(&mut self, vector: &Multi, meter: &Meter) -> Result<Option<Vec<(usize, BigRational)>>> {
        let (mut rest, mut taken) = (vector.clone(), Multi::zero());
        self.given += 1;
        while let Some((monomial, c)) = rest.terms().last() {
            let Some((row, tag)) = self.rows.iter().find(|row| row.0.terms().last().is_some_and(|t| t.0 == *monomial))
            else {
                self.rows.push((rest, &Multi::name(self.given - 1) - &taken));
                return Ok(None);
            };
            let lead = &row.terms()[row.terms().len() - 1].1;
            meter.spend(8 * (row.terms().len() + tag.terms().len()) as u64 * product_cost(rest.bits(), row.bits()))?;
            let factor = fraction(c * row.denom(), lead * rest.denom());
            (rest, taken) = (&rest - &row.scale(&factor), &taken + &tag.scale(&factor));
        }
        Ok(Some(taken.entries().map(|(monomial, c)| (monomial[0].0 as usize, c)).collect()))
    }
}
