//! Towards an end of the line, exponentials that have unrelated arguments cannot be bounded one by one. Dividing by
//! the largest product of them leaves exponentials that all tend to 0.

use std::collections::BTreeMap;

use super::cell::Cell;
use crate::arith::{Monomial, Multi, Name, exponent};
use crate::certificate::{SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

/// Products of exponentials in one fact.
const MAX_PRODUCTS: usize = 12;

/// The bits of an exponential from which a bounded cell counts as far out.
const FAR_BITS: i64 = 64;

impl Branch<'_> {
    /// Whether the cell is unbounded, or has been cut often and has several large exponentials.
    pub(super) fn is_far(&mut self, cell: &Cell, depth: u32) -> Result<bool> {
        if cell.width().is_none() || depth < 4 || depth % 2 == 1 {
            return Ok(cell.width().is_none());
        }
        let (mut large, middle) = (0, &mut cell.samples[0].clone());
        for y in self.values_of(Symbol::Exp)? {
            large += usize::from(self.ball(&Multi::name(y), middle, 64)?.is_some_and(|y| y.magnitude() > FAR_BITS));
        }
        Ok(large > 1)
    }

    /// Restates each fact with several exponentials so, and says whether there was one.
    pub(super) fn merge_exponentials(&mut self, cell: &Cell) -> Result<bool> {
        (self.mode.changed, self.mode.merged) = (true, true);
        let far = &mut match cell.width() {
            Some(_) => cell.samples[0].clone(),
            None => cell.probe(usize::from(cell.ends[0].is_some()), 20),
        };
        let mut progress = false;
        for known in self.open_facts() {
            let is_exponential = |&name: &Name| self.world.symbol(name) == Some(Symbol::Exp);
            let exponentials =
                self.varying(known.poly.names().into_iter().filter(is_exponential).collect::<Vec<_>>())?;
            let mut products = BTreeMap::<Monomial, Vec<Multi>>::new();
            for (monomial, c) in known.poly.terms() {
                let (product, rest) = monomial.iter().copied().partition(|power| exponentials.contains(&power.0));
                products.entry(product).or_default().push(Multi::term(rest, c.clone()));
            }
            if exponentials.len() < 2 || products.len() > MAX_PRODUCTS {
                continue;
            }
            let argument = |product: &Monomial| {
                Multi::sum(product.iter().map(|&(y, k)| self.world.argument(y).part(k, 1)).collect())
            };
            let mut sizes = Vec::new();
            for product in products.keys() {
                let size = self.ball(&argument(product), far, 128)?.and_then(|size| size.to_rational());
                sizes.push((size, product));
            }
            let Some((_, largest)) = sizes.into_iter().max() else { continue };
            let differences: Vec<_> = products.keys().map(|product| &argument(product) - &argument(largest)).collect();
            let (mut parts, mut merged) = (Vec::new(), Vec::new());
            for ((product, terms), difference) in products.iter().zip(differences) {
                let power = |&y: &Name| (y, i64::from(exponent(product, y)) - i64::from(exponent(largest, y)));
                let powers: Vec<_> = exponentials.iter().map(power).filter(|power| power.1 != 0).collect();
                let name = self.world.name(Symbol::Exp, &difference);
                self.define_all(&Multi::name(name))?;
                if !powers.is_empty() && !exponentials.contains(&name) {
                    self.exp_is_product(name, &powers)?;
                    merged.push(name);
                }
                parts.push(Multi::sum(terms.clone()).shifted(&Multi::name(name).terms()[0].0));
            }
            let poly = Multi::sum(parts);
            let (signs, why) = self.sign_within(&poly, known.signs)?;
            if signs.within(known.signs) && signs != SignSet::NONE {
                let fact = self.have(&poly, (signs, why));
                self.known.retain(|other| other.fact != known.fact);
                self.forget_rules(&merged)?;
                self.assume(fact);
                progress = true;
            }
        }
        Ok(progress)
    }

    /// Takes solved exponentials for names of their own again.
    fn forget_rules(&mut self, names: &[Name]) -> Result<()> {
        self.rules.retain(|rule| !names.contains(&rule.name));
        self.forget_supports();
        for &name in names {
            let fact = self.law("exp-pos", &[name], &[])?;
            fact.into_iter().for_each(|fact| self.note(fact));
        }
        Ok(())
    }
}
