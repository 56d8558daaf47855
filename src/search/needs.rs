//! Pruning: which signs the checker must know, and where, to see the verdict.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use num_bigint::Sign;

use super::line::HUGE_DEGREE;
use super::sweep::Sweep;
use super::table::SignTable;
use crate::arith::Poly;
use crate::check::{Evaluator, Mask, Scope, Signs, Truth};
use crate::error::{Error, Result};
use crate::formula::{Condition, ConditionId, Relation, ValueId};

pub(super) struct Needs {
    /// The polynomials that the checker must find, by their index in the table.
    pub(super) polys: BTreeSet<usize>,
    /// For each factor, the regions where its sign must be known.
    pub(super) factors: Vec<Mask>,
}

/// What it takes to know that `body` is `value` on `regions`, as it is.
pub(super) fn needs(
    scope: Scope<'_>,
    table: &SignTable,
    truths: &HashMap<ConditionId, Truth>,
    body: ConditionId,
    value: bool,
    regions: Mask,
) -> Result<Needs> {
    let needs = Needs { polys: BTreeSet::new(), factors: vec![Mask::default(); table.line.factors().len()] };
    let mut pruning = Pruning { scope, table, truths, needs, pending: BTreeMap::new() };
    pruning.want(body, value, &regions);
    // Parents come before children, so a shared condition is visited once for each value.
    while let Some(((id, value), regions)) = pruning.pending.pop_last() {
        scope.budget.tick()?;
        pruning.justify(id, value, &regions)?;
    }
    Ok(pruning.needs)
}

struct Pruning<'a> {
    scope: Scope<'a>,
    table: &'a SignTable,
    truths: &'a HashMap<ConditionId, Truth>,
    needs: Needs,
    pending: BTreeMap<(ConditionId, bool), Mask>,
}

impl Pruning<'_> {
    fn want(&mut self, id: ConditionId, value: bool, regions: &Mask) {
        if !regions.is_empty() {
            *self.pending.entry((id, value)).or_default() |= regions;
        }
    }

    fn justify(&mut self, id: ConditionId, value: bool, regions: &Mask) -> Result<()> {
        let stated = |relation: Relation| if value { relation } else { relation.negated() };
        match self.scope.normal[id] {
            Condition::Const(_) | Condition::Sentence(_) => {}
            Condition::Atom(relation, ref poly) => self.relation(self.table.index_of(poly)?, stated(relation), regions),
            Condition::Piecewise(relation, term) => self.piecewise(term, stated(relation), regions)?,
            Condition::Not(a) => self.want(a, !value, regions),
            Condition::Junction { all, ref operands } if all == value => {
                operands.iter().for_each(|&operand| self.want(operand, value, regions));
            }
            Condition::Junction { ref operands, .. } => self.choose(operands, value, regions)?,
            Condition::Iff(a, b) => {
                for left in [true, false] {
                    let part = regions & self.truths[&a].is(left);
                    self.want(a, left, &part);
                    self.want(b, left == value, &part);
                }
            }
        }
        Ok(())
    }

    /// One operand is enough on each region. From the left, takes the one that lasts longest, and of
    /// those the cheapest. One of huge degree is the last resort.
    fn choose(&mut self, operands: &[ConditionId], value: bool, regions: &Mask) -> Result<()> {
        let (truths, count) = (self.truths, self.table.regions());
        let mut sweep = Sweep::new(operands.iter().map(|id| truths[id].is(value)));
        let next = |from: usize| if regions.contains(from) { from } else { regions.next_edge(from).unwrap_or(count) };
        let reach = |mut region: usize, truth: &Mask| {
            while let Some(end) = truth.next_edge(region).filter(|_| truth.contains(region)) {
                region = next(end);
            }
            region
        };
        let mut start = next(0);
        while start < count {
            self.scope.budget.tick()?;
            let candidates = sweep.at(start).iter().map(|&index| (index, operands[index]));
            let (_, id, end) = candidates
                .map(|(index, id)| (index, id, reach(start, truths[&id].is(value))))
                .min_by_key(|&(index, id, end)| (self.is_huge(id), std::cmp::Reverse(end), self.cost(id), index))
                .ok_or_else(|| Error::internal("no operand accounts for the truth of a junction"))?;
            self.want(id, value, &(regions & &Mask::range(start..end)));
            start = end;
        }
        Ok(())
    }

    fn is_huge(&self, id: ConditionId) -> bool {
        (HUGE_DEGREE..usize::MAX).contains(&self.cost(id))
    }

    fn cost(&self, id: ConditionId) -> usize {
        match &self.scope.normal[id] {
            Condition::Const(_) | Condition::Sentence(_) => 0,
            Condition::Atom(_, poly) => poly.degree(),
            Condition::Not(a) => self.cost(*a),
            _ => usize::MAX,
        }
    }

    fn piecewise(&mut self, term: ValueId, relation: Relation, regions: &Mask) -> Result<()> {
        // The checker takes the same branches only if it knows every sign on the way in full.
        let (table, needs) = (self.table, &mut self.needs);
        let mut recorder = |poly: &Poly, care: &Mask| {
            let care = care & regions;
            if care.is_empty() {
                return Ok(Default::default());
            }
            let index = table.index_of(poly)?;
            needs.exact(table, index, &care);
            Ok(table.poly_signs[index].clone())
        };
        let pieces = Evaluator::new(self.scope, table.regions(), &mut recorder).pieces(term, regions)?;
        for piece in pieces.iter().filter(|piece| !piece.numer.is_constant()) {
            let index = table.index_of(&piece.numer.primitive(self.scope.budget)?)?;
            let relation = if piece.numer.leading_sign() == Sign::Minus { relation.mirrored() } else { relation };
            self.relation(index, relation, &piece.mask);
        }
        Ok(())
    }

    /// `≥` and `≤` can do without the factors of even exponent, wherever the others have the right sign.
    fn relation(&mut self, index: usize, relation: Relation, regions: &Mask) {
        let mut exact = regions.clone();
        if let Relation::Le | Relation::Ge = relation {
            let odd: Vec<_> = self.table.line.product(index).iter().copied().filter(|&(_, e)| e % 2 == 1).collect();
            let enough = Signs::of_product(&odd, &self.table.factor_signs, regions).known(relation);
            self.needs.product(self.table, &odd, &(&enough & regions));
            exact = regions - &enough;
        }
        self.needs.exact(self.table, index, &exact);
    }
}

impl Needs {
    fn exact(&mut self, table: &SignTable, index: usize, regions: &Mask) {
        self.polys.insert(index);
        self.product(table, table.line.product(index), regions);
    }

    /// Where a factor vanishes it alone is needed; elsewhere all are.
    fn product(&mut self, table: &SignTable, product: &[(usize, u32)], regions: &Mask) {
        if let [(factor, _)] = *product {
            // A shared mask stays shared: all operands of a long conjunction are needed on the same regions.
            return self.factors[factor] |= regions;
        }
        let nonzero = product.iter().fold(regions.clone(), |rest, &(factor, _)| &rest & &table.factor_signs[factor].ne);
        for &(factor, _) in product {
            self.factors[factor] |= &nonzero;
            self.factors[factor] |= &(regions - &table.factor_signs[factor].ne);
        }
    }
}
