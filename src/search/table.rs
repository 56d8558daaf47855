//! The sign of every polynomial of a sentence on the whole line.
//!
//! With n roots there are 2n + 1 regions: region 2i + 1 is root i, and the even ones are the gaps.

use std::collections::{BTreeSet, HashMap};

use num_bigint::Sign;

use super::line::Line;
use crate::arith::Poly;
use crate::check::{Evaluator, Mask, Scope, Signs};
use crate::error::{Error, Result};
use crate::formula::ConditionId;
use crate::limits::Budget;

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
        let mut table = Self::default();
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

        // A factor is positive on the far right, and changes sign at each of its roots, which are simple.
        let count = self.line.factors().len();
        let (mut signs, mut right) = (vec![Signs::default(); count], vec![(Sign::Plus, self.regions()); count]);
        for (i, root) in self.line.roots().iter().enumerate().rev() {
            let ((sign, end), at) = (right[root.factor], 2 * i + 1);
            signs[root.factor].learn(sign, &Mask::range(at + 1..end));
            signs[root.factor].learn(Sign::NoSign, &Mask::range(at..at + 1));
            right[root.factor] = (-sign, at);
        }
        for (signs, (sign, end)) in signs.iter_mut().zip(right) {
            signs.learn(sign, &Mask::range(0..end));
        }
        let all = self.all();
        self.poly_signs =
            (0..self.polys.len()).map(|i| Signs::of_product(self.line.product(i), &signs, &all)).collect();
        self.factor_signs = signs;
        Ok(())
    }
}
