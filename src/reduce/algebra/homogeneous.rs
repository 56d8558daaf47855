//! Homogeneous facts: each variable but one is replaced by its ratio to a power of that one, which then cancels.

use std::collections::{BTreeMap, BTreeSet};

use num_rational::Ratio;

use crate::arith::{Multi, Name};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::state::Branch;

/// A second one serves facts that are homogeneous in two groups of variables; more would go in a circle.
const MAX_RESCALINGS: u32 = 2;
/// With up to this many variables, each may have a weight of its own.
const WEIGHTED: usize = 3;
const MAX_WEIGHT: i64 = 4;

type Weights = BTreeMap<Name, i64>;

impl Branch<'_> {
    pub(crate) fn rescale(&mut self) -> Result<bool> {
        let (mut facts, mut variables) = (Vec::new(), BTreeSet::new());
        for known in self.open_facts() {
            let support = self.variables(&known.poly)?;
            if support.len() > 1 {
                variables.extend(support);
                facts.push(known.poly);
            }
        }
        if facts.is_empty() || self.mode.rescalings >= MAX_RESCALINGS {
            return Ok(false);
        }
        let count = if variables.len() <= WEIGHTED { MAX_WEIGHT.pow(variables.len() as u32) } else { 1 };
        let mut best: Option<(usize, Weights)> = None;
        for code in 0..count {
            let digit = |place: u32| 1 + code.checked_div(MAX_WEIGHT.saturating_pow(place)).unwrap_or(0) % MAX_WEIGHT;
            let weights: Weights = variables.iter().copied().zip((0..).map(digit)).collect();
            if !weights.values().any(|&weight| weight == 1) || best.as_ref().is_some_and(|best| best.0 == facts.len()) {
                continue;
            }
            let mut even = Vec::new();
            for poly in &facts {
                even.push(self.weight(poly, &weights)?.is_some());
            }
            // The newest fact is the likeliest to be the conclusion.
            let score = even.iter().filter(|&&even| even).count();
            let matters =
                score == facts.len() || facts.iter().zip(&even).any(|(poly, &even)| even && poly.total_degree() > 1);
            if matters && best.as_ref().is_none_or(|best| score > best.0) {
                best = Some((score, weights));
            }
        }
        let Some((_, weights)) = best else { return Ok(false) };
        let mut units = Vec::new();
        for (&name, _) in weights.iter().filter(|weight| *weight.1 == 1) {
            units.push((self.evident_sign(&Multi::name(name))?.0.iter().count(), std::cmp::Reverse(name)));
        }
        let Some((_, std::cmp::Reverse(unit))) = units.into_iter().min() else { return Ok(false) };
        if self.definite(&Multi::name(unit))?.is_none() {
            return Ok(false);
        }
        self.mode.rescalings += 1;
        let inverse = self.world.quotient(&Multi::one(), &Multi::name(unit))?;
        self.define_all(&inverse)?;
        for (&name, &weight) in weights.iter().filter(|weight| *weight.0 != unit) {
            self.change_variable(name, &Multi::name(name).mul(&inverse.pow(weight as u32, self.meter)?, self.meter)?)?;
        }
        Ok(true)
    }

    /// The weight that all terms of `poly` have, if they have one.
    fn weight(&mut self, poly: &Multi, weights: &Weights) -> Result<Option<Ratio<i64>>> {
        self.meter.spend(poly.terms().len() as u64)?;
        let mut of_names = BTreeMap::new();
        for name in poly.names() {
            let Some(weight) = self.world.deeper(|| self.weight_of_name(name, weights))? else { return Ok(None) };
            of_names.insert(name, weight);
        }
        let of_term = |term: &(crate::arith::Monomial, _)| {
            term.0.iter().map(|power| of_names[&power.0] * i64::from(power.1)).sum()
        };
        let all: BTreeSet<Ratio<i64>> = poly.terms().iter().map(of_term).collect();
        Ok(if all.len() > 1 { None } else { Some(all.into_iter().next().unwrap_or_default()) })
    }

    fn weight_of_name(&mut self, name: Name, weights: &Weights) -> Result<Option<Ratio<i64>>> {
        if self.is_variable(name) || self.is_constant(name)? {
            return Ok(Some(weights.get(&name).copied().unwrap_or(0).into()));
        }
        let (numer, denom, index) = match self.relation(name) {
            Some(rule) => match &rule.equation.coefficients(name)[..] {
                [radicand, middle @ .., _] if middle.iter().all(Multi::is_zero) => {
                    (radicand.clone(), rule.lead.clone(), Some(rule.degree))
                }
                _ => return Ok(None),
            },
            None => self.fraction(&self.world.argument(name)).map(|argument| (argument.numer, argument.denom, None))?,
        };
        let weight =
            self.weight(&numer, weights)?.zip(self.weight(&denom, weights)?).map(|(numer, denom)| numer - denom);
        Ok(match index {
            Some(index) => weight.map(|weight| weight / i64::from(index)),
            // The logarithm of the common factor may cancel.
            None if self.world.symbol(name) == Some(Symbol::Ln) => weight.map(|_| Ratio::ZERO),
            None => weight.filter(|weight| *weight == Ratio::ZERO),
        })
    }
}
