//! The sign of every polynomial of a sentence on the whole line.
//!
//! With n roots there are 2n + 1 regions: region 2i + 1 is root i, and the even ones are the gaps.

use std::collections::{BTreeSet, HashMap};

use num_bigint::Sign;

use super::line::Line;
use super::memory::Memory;
use crate::arith::Poly;
use crate::check::{Evaluator, Mask, Oracle, Piece, Scope, Signs};
use crate::error::{Error, Result};
use crate::formula::{ConditionId, ValueId};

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
        let (mut table, mut memory) = (Self::default(), Memory::default());
        let mut missing: BTreeSet<Poly> = scope.normal.atoms(body).into_iter().cloned().collect();
        let (mut roots, mut open) = (0, Mask::default());
        loop {
            let start = table.polys.len();
            table.polys.extend(missing);
            table.index.extend(table.polys[start..].iter().cloned().zip(start..));
            let mut places = table.line.add(&table.polys[start..], scope.budget)?;
            let mut round = Round::new(&table, &mut memory, scope.normal.has_shared_nodes());
            let all = round.all.clone();
            if places.len() == roots {
                places.push(round.roots);
                let moved = |edge: usize| edge.checked_sub(1).map_or(0, |e| 2 * places[e / 2] + e % 2 + 1);
                round.memory.renumber(moved);
                open = open.moved(moved);
            } else {
                (*round.memory, open) = Default::default();
            }
            // A region on which nothing was missing is done with, unless a shared node carries it to others.
            let care = if open.is_empty() || round.shared { &all } else { &open };
            roots = round.roots;
            let result = evaluate(&mut Evaluator::new(scope, 2 * roots + 1, &mut round), care)?;
            if round.missing.is_empty() && *care == all {
                let poly_signs = (0..table.polys.len()).map(|index| round.of_poly(index)).collect();
                let factor_signs = (0..round.last_root.len()).map(|factor| round.of_factor(factor)).collect();
                table.line.publish();
                return Ok((Self { poly_signs, factor_signs, ..table }, result));
            }
            (missing, open) = (round.missing, round.open);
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
}

/// One evaluation. Signs are worked out as they are asked for, since a long chain of cases takes many rounds, and
/// each asks for few.
struct Round<'a> {
    table: &'a SignTable,
    memory: &'a mut Memory,
    /// Whether any node of the formula has several parents.
    shared: bool,
    roots: usize,
    all: Mask,
    /// Each factor's greatest root, and for each root the one of the same factor before it.
    last_root: Vec<Option<usize>>,
    root_before: Vec<Option<usize>>,
    poly_signs: HashMap<usize, Signs>,
    missing: BTreeSet<Poly>,
    /// Where one of those was asked for.
    open: Mask,
}

impl<'a> Round<'a> {
    fn new(table: &'a SignTable, memory: &'a mut Memory, shared: bool) -> Self {
        let (factors, owners) = table.line.owners();
        let mut last_root = vec![None; factors];
        let root_before: Vec<_> = owners.enumerate().map(|(root, factor)| last_root[factor].replace(root)).collect();
        let (roots, (poly_signs, missing, open)) = (root_before.len(), Default::default());
        let all = Mask::range(0..2 * roots + 1);
        Self { table, memory, shared, roots, all, last_root, root_before, poly_signs, missing, open }
    }

    /// A factor is positive on the far right, and changes sign at each of its roots, which are simple.
    fn of_factor(&self, factor: usize) -> Signs {
        let (mut signs, mut sign, mut end) = (Signs::default(), Sign::Plus, 2 * self.roots + 1);
        for root in std::iter::successors(self.last_root[factor], |&root| self.root_before[root]) {
            let at = 2 * root + 1;
            signs.learn(sign, &Mask::range(at + 1..end));
            signs.learn(Sign::NoSign, &Mask::range(at..at + 1));
            (sign, end) = (-sign, at);
        }
        signs.learn(sign, &Mask::range(0..end));
        signs
    }

    fn of_poly(&mut self, index: usize) -> Signs {
        if let Some(signs) = self.poly_signs.get(&index) {
            return signs.clone();
        }
        let signs = match self.table.line.resolve(index)[..] {
            [(factor, 1)] => self.of_factor(factor),
            ref product => {
                let factors: Vec<_> = product.iter().map(|&(factor, _)| self.of_factor(factor)).collect();
                let powers: Vec<_> = product.iter().map(|&(_, exponent)| exponent).enumerate().collect();
                Signs::of_product(&powers, &factors, &self.all)
            }
        };
        self.poly_signs.insert(index, signs.clone());
        signs
    }
}

impl Oracle for Round<'_> {
    fn signs(&mut self, poly: &Poly, care: &Mask) -> Result<Signs> {
        if let Some(&index) = self.table.index.get(poly) {
            return Ok(self.of_poly(index));
        }
        if !care.is_empty() {
            self.missing.insert(poly.clone());
            self.open |= care;
            self.memory.miss();
        }
        Ok(Signs::default())
    }

    fn recall(&mut self, id: ValueId, care: &Mask) -> Option<Vec<Piece>> {
        self.memory.recall(id, care)
    }

    fn remember(&mut self, id: ValueId, care: &Mask, pieces: &[Piece]) {
        // A shared node is evaluated once a round, so its second parent does not see what it lacks.
        if self.shared && !self.missing.is_empty() {
            self.memory.miss();
        }
        self.memory.remember(id, care, pieces);
    }
}
