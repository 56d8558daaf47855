//! Where to cut a cell that no bound has refuted.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::cell::Cell;
use crate::arith::{Ball, Multi, dyadic, fraction};
use crate::certificate::SignSet;
use crate::error::Result;
use crate::reduce::state::{Branch, Known, Point};

/// Constants whose simple multiples are tried as cuts.
const MAX_UNITS: usize = 12;

impl Branch<'_> {
    /// The case to take first. The cut is at a point where the margin vanishes if one can be guessed, else at a simple
    /// rational. That is close to the `tight` end, if one is given.
    pub(super) fn cut(&mut self, cell: &Cell, facts: &[Known], tight: Option<usize>) -> Result<(Multi, SignSet)> {
        let x = Multi::name(cell.variable);
        let middle = Multi::rational(&match tight.filter(|_| cell.width().is_some()) {
            Some(0) => self.simplest_along(cell, fraction(1, 10), fraction(1, 6))?,
            Some(_) => self.simplest_along(cell, fraction(5, 6), fraction(9, 10))?,
            None => self.middle(cell)?,
        });
        // The bounded part goes first, where a counterexample is simpler.
        let upwards = cell.ends[0].is_some() || cell.ends[1].is_none();
        for point in self.guesses(cell, facts)?.into_iter().chain([middle.clone()]) {
            let signs = self.signs_at(facts, &mut Point::at(cell.variable, point.clone()))?;
            let clear =
                |(known, sign): (&Known, Option<Sign>)| sign.is_some_and(|s| s != Sign::NoSign && !known.signs.has(s));
            if !facts.iter().zip(signs).any(clear) {
                self.offer(&[(cell.variable, point.clone())])?;
                return Ok((&x - &point, if upwards { SignSet::LT } else { SignSet::GT }));
            }
        }
        Ok((&x - &middle, if upwards { SignSet::LE } else { SignSet::GT }))
    }

    fn middle(&self, cell: &Cell) -> Result<BigRational> {
        let [low, high] = &cell.near;
        if low.as_ref().is_none_or(Signed::is_negative) && high.as_ref().is_none_or(Signed::is_positive) {
            let lopsided = cell
                .width()
                .is_some_and(|width| [low, high].into_iter().flatten().any(|end| end.abs() * BigInt::from(64) < width));
            if !lopsided {
                return Ok(BigRational::zero());
            }
        }
        // On a cell that spans several orders of magnitude, the middle is geometric.
        let size = |end: &Option<BigRational>| end.as_ref().map(|end| Ball::rational(end, 8).magnitude());
        let (inner, outer, sign) = match low.as_ref().is_some_and(|low| !low.is_negative()) {
            true => (size(low), size(high), BigInt::one()),
            false if high.as_ref().is_some_and(|high| !high.is_positive()) => (size(high), size(low), -BigInt::one()),
            false => (None, None, BigInt::zero()),
        };
        match (inner, outer) {
            (Some(inner), None) if inner > 2 => Ok(dyadic(sign, inner + inner / 2)),
            (Some(inner), Some(outer)) if outer - inner.max(-1) > 4 => {
                Ok(dyadic(sign, (inner.max(-1) + outer) / 2 - 1))
            }
            (Some(inner), Some(outer)) if (5..1 << 20).contains(&(outer - inner)) => {
                Ok(dyadic(sign, (inner + outer) / 2 - 1))
            }
            _ => self.simplest_along(cell, fraction(1, 3), fraction(2, 3)),
        }
    }

    /// Points of the cell at which an inequality is often tight.
    fn guesses(&mut self, cell: &Cell, facts: &[Known]) -> Result<Vec<Multi>> {
        let mut units = vec![Multi::one()];
        let mut roots = Vec::new();
        for name in self.live_names()? {
            match self.world.row_of(name) {
                Some(row) if !self.is_constant(name)? => {
                    units.extend((row.landmarks)(self.world).into_iter().map(Multi::name))
                }
                Some(_) if units.len() < MAX_UNITS => units.push(Multi::name(name)),
                _ => {}
            }
        }
        for known in facts {
            if let [constant, lead] = &known.poly.coefficients(cell.variable)[..]
                && known.signs == SignSet::NE
                && self.variables(constant)?.is_empty()
                && self.variables(lead)?.is_empty()
            {
                roots.push(self.world.quotient(&-constant, lead));
            }
            if let Some(poly) = known.poly.to_poly(cell.variable).filter(|poly| (2..=24).contains(&poly.degree())) {
                roots.extend(self.real_roots(&poly)?.iter().filter_map(|root| self.world.surd(root).transpose()));
            }
        }
        let mut guesses = roots.into_iter().collect::<Result<Vec<_>>>()?;
        let inner = [1, 4095].map(|share| cell.along(&fraction(share, 4096)));
        units.sort_by(|a, b| {
            (a.is_constant() && self.mode.thorough, a).cmp(&(b.is_constant() && self.mode.thorough, b))
        });
        units.dedup();
        for unit in units {
            let Some(size) = self.approximate(&unit, 64)?.filter(|size| !size.is_zero()) else { continue };
            let multiple = self.simplest(&(&inner[0] / &size), &(&inner[1] / &size))?;
            if unit.is_constant() || (multiple.denom().bits() <= 4 && !multiple.is_zero()) {
                guesses.push(unit.scale(&multiple));
            }
        }
        let mut inside = Vec::new();
        for guess in guesses {
            if self.approximate(&guess, 64)?.is_some_and(|value| inner[0] < value && value < inner[1]) {
                inside.push(guess);
            }
        }
        Ok(inside)
    }
}
