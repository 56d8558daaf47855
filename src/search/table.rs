//! The sign of every polynomial of a sentence on the whole line.
//!
//! With n roots there are 2n + 1 regions: region 2i + 1 is root i, and the even ones are the gaps.

use std::collections::{BTreeSet, HashMap};

use super::forecast::forecast;
use super::line::Line;
use crate::arith::Poly;
use crate::check::{Evaluator, Mask, Scope, Signs};
use crate::error::{Error, Result};
use crate::formula::ConditionId;
use crate::limits::Budget;

/// Each round resolves one level of nested cases. After this many, the other levels are guessed.
const PLAIN_ROUNDS: usize = 8;

#[derive(Default)]
pub(crate) struct SignTable {
    pub(crate) line: Line,
    pub(super) polys: Vec<Poly>,
    index: HashMap<Poly, usize>,
    pub(super) poly_signs: Vec<Signs>,
    pub(super) factor_signs: Vec<Signs>,
}

impl SignTable {
    /// A table with the atoms of `body` and every polynomial that `evaluate` asks for, and its last result.
    ///
    /// What an `abs` or a quotient resolves to depends on signs, so evaluation is repeated until it meets
    /// nothing new. Only cases that occur somewhere on the line are ever met.
    pub(crate) fn build<T>(
        scope: Scope<'_>,
        body: ConditionId,
        evaluate: impl Fn(&mut Evaluator<'_>, &Mask) -> Result<T>,
    ) -> Result<(Self, T)> {
        let (mut table, mut rounds) = (Self::default(), 0);
        let mut missing: BTreeSet<Poly> = scope.normal.atoms(body).into_iter().cloned().collect();
        loop {
            table.extend(std::mem::take(&mut missing), scope.budget)?;
            let mut oracle = |poly: &Poly, care: &Mask| {
                let known = table.index.get(poly).map(|&index| table.poly_signs[index].clone());
                if known.is_none() && !care.is_empty() {
                    missing.insert(poly.clone());
                }
                Ok(known.unwrap_or_default())
            };
            let result = evaluate(&mut Evaluator::new(scope, table.regions(), &mut oracle), &table.all())?;
            if missing.is_empty() {
                return Ok((table, result));
            }
            rounds += 1;
            if rounds == PLAIN_ROUNDS {
                missing.extend(forecast(scope, &evaluate)?.into_iter().filter(|poly| !table.index.contains_key(poly)));
            }
        }
    }

    pub(crate) fn regions(&self) -> usize {
        2 * self.line.roots().len() + 1
    }

    pub(super) fn all(&self) -> Mask {
        Mask::range(0..self.regions())
    }

    pub(super) fn index_of(&self, poly: &Poly) -> Result<usize> {
        self.index.get(poly).copied().ok_or_else(|| Error::internal("a polynomial is missing from the sign table"))
    }

    fn extend(&mut self, polys: BTreeSet<Poly>, budget: &Budget) -> Result<()> {
        let start = self.polys.len();
        self.polys.extend(polys);
        self.index.extend(self.polys[start..].iter().cloned().zip(start..));
        self.line.extend(&self.polys[start..], budget)?;

        let (regions, all) = (self.regions(), self.all());
        self.factor_signs = self.line.signs((1..regions).step_by(2), regions);
        let of_poly = |index| Signs::of_product(self.line.product(index), &self.factor_signs, &all);
        self.poly_signs = (0..self.polys.len()).map(of_poly).collect();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Normal;
    use crate::syntax::Goal;

    #[test]
    fn the_forecast_is_what_the_rounds_find() {
        let goal = "max(min(abs(abs(x^2 - 2) - x), (x - 1)^2*(x + 3)), 1/(x^3 - 2*x)) > 0";
        let (budget, goal) = (Budget::default(), Goal::parse(goal, None).unwrap());
        let normal = Normal::new(&goal.formula, &budget).unwrap();
        let (scope, body) = (Scope { normal: &normal, verdicts: &[], budget: &budget }, normal.sentences[0].body);
        let evaluate = |evaluator: &mut Evaluator<'_>, all: &Mask| evaluator.truth(body, all);
        let (table, _) = SignTable::build(scope, body, evaluate).unwrap();
        assert!(table.polys.len() > 10);
        assert_eq!(forecast(scope, evaluate).unwrap(), table.polys.into_iter().collect());
    }
}
