//! Logarithms of products, powers, roots and exponentials.

use std::collections::{BTreeMap, BTreeSet};

use num_traits::{Signed, ToPrimitive, Zero};

use super::Item;
use super::factors::Powers;
use crate::arith::{Multi, Name, dyadic};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::linear::Span;
use crate::reduce::state::Branch;

/// The highest power of one irrational constant that is compared with a power of another.
const MAX_POWER: u32 = 12;

impl Branch<'_> {
    pub(super) fn relate_logarithms(&mut self, items: &[Item], constants: bool) -> Result<bool> {
        for item in items {
            if let Some(inner) = item.argument.whole().and_then(Multi::as_name)
                && self.logarithm_of_name(item.name, inner)?
            {
                return Ok(true);
            }
        }
        let items: Vec<_> = items.iter().filter(|item| constants || !item.constant).collect();
        let factored = self.factored(&items.iter().map(|item| &item.argument).collect::<Vec<_>>())?;
        // A constant factor makes no logarithm of a variable independent of another.
        let (mut span, mut axes, mut involved) = (Span::default(), BTreeMap::new(), BTreeSet::new());
        for (i, (item, powers)) in items.iter().zip(&factored).enumerate() {
            let (mut parts, mut supports) = (Vec::new(), BTreeSet::new());
            for (factor, &power) in powers {
                let support = self.variables(factor)?;
                if item.constant || !support.is_empty() {
                    supports.insert(support);
                    let next = axes.len() as Name;
                    parts.push(Multi::name(*axes.entry(factor).or_insert(next)).part(power, 1));
                }
                if factor.as_name().is_some_and(|name| self.has_logarithm(name)) {
                    involved.insert(i);
                }
            }
            let is_power = !item.constant && powers.len() == 1 && powers.values().all(|power| power.abs() > 1);
            let dependence = span.insert(&Multi::sum(parts), self.meter)?;
            if is_power || supports.len() > 1 || dependence.is_some() {
                involved.extend(dependence.into_iter().flatten().map(|(j, _)| j).chain([i]));
            }
        }
        for i in involved.into_iter().rev() {
            let is_factor = factored[i].len() == 1 && factored[i].values().all(|&power| power == 1);
            if !is_factor && (self.split_logarithm(items[i].name, &factored[i])? || self.wanted.is_some()) {
                return Ok(self.wanted.is_none());
            }
        }
        let irrational = |item: &&Item| item.constant && !item.argument.names().is_empty();
        for (y, z) in items.iter().copied().filter(irrational).flat_map(|y| items.iter().map(move |z| (y, z))) {
            if z.constant && y.name != z.name && self.logarithm_of_power(y.name, z.name)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Solves the constant `y` if it seems a simple multiple of `z`, as ln(7 + 4√3) is of ln(2 + √3).
    fn logarithm_of_power(&mut self, y: Name, z: Name) -> Result<bool> {
        let [a, b] = [y, z].map(|name| self.approximate(&Multi::name(name), 64));
        let Some(ratio) = a?.zip(b?.filter(|b| !b.is_zero())).map(|(a, b)| a / b) else { return Ok(false) };
        let doubt = dyadic(1.into(), -48);
        let ratio = self.simplest(&(&ratio - &doubt), &(&ratio + doubt))?;
        let parts = ratio.numer().abs().to_u32().zip(ratio.denom().to_u32());
        let Some((p, q)) = parts.filter(|&(p, q)| p.max(q) <= MAX_POWER) else { return Ok(false) };
        let power = self.defined_name(Symbol::Ln, &self.world.argument(y).pow(q, self.meter)?)?;
        let one = self.defined_name(Symbol::Ln, &Multi::one())?;
        if power != y {
            self.identity("ln-mul", &[power, y, one], &[q])?;
        }
        let fact = self.law("ln-mul", &if ratio.is_positive() { [power, z, one] } else { [one, z, power] }, &[p])?;
        fact.map_or(Ok(false), |fact| self.equate(y, fact))
    }

    fn has_logarithm(&self, name: Name) -> bool {
        !self.free.contains(&name) && matches!(self.world.symbol(name), Some(Symbol::Exp | Symbol::Root(_)))
    }

    /// Solves `y`, the logarithm of `inner`, if that is an exponential or a root.
    pub(super) fn logarithm_of_name(&mut self, y: Name, inner: Name) -> Result<bool> {
        match self.world.symbol(inner).filter(|_| self.has_logarithm(inner)) {
            Some(Symbol::Root(n)) => self.logarithm_of_root(y, n, &self.world.argument(inner)),
            Some(_) => self.identity("ln-exp", &[y, inner], &[]),
            None => Ok(false),
        }
    }

    /// Solves `y`, the logarithm of the nth root of `radicand`.
    pub(super) fn logarithm_of_root(&mut self, y: Name, n: u32, radicand: &Multi) -> Result<bool> {
        let (whole, one) = (self.defined_name(Symbol::Ln, radicand)?, self.defined_name(Symbol::Ln, &Multi::one())?);
        let fact = self.law("ln-mul", &[whole, y, one], &[n])?;
        fact.map_or(Ok(false), |fact| self.equate(y, fact))
    }

    fn split_logarithm(&mut self, y: Name, powers: &Powers) -> Result<bool> {
        let Some(factors) = self.positive_factors(powers)? else { return Ok(false) };
        let mut sides = Vec::new();
        for side in [1, -1] {
            let mut product = Multi::one();
            let mut name = self.defined_name(Symbol::Ln, &product)?;
            for (factor, power) in factors.iter().filter(|factor| factor.1.signum() == side) {
                let (k, base) = (power.unsigned_abs() as u32, self.defined_name(Symbol::Ln, factor)?);
                product = product.mul(&factor.pow(k, self.meter)?, self.meter)?;
                let next = self.defined_name(Symbol::Ln, &product)?;
                if next != base {
                    self.identity("ln-mul", &[next, base, name], &[k])?;
                }
                name = next;
            }
            sides.push(name);
        }
        if self.is_solved(y) {
            return Ok(true);
        }
        let fact = self.law("ln-mul", &[sides[0], sides[1], y], &[1])?;
        fact.map_or(Ok(false), |fact| self.equate(y, fact))
    }
}
