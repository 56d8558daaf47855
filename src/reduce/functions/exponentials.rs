//! Exponentials that are products of powers of others, or of the arguments of logarithms.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::Item;
use crate::arith::{Multi, Name};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::linear::Span;
use crate::reduce::state::Branch;

/// The highest power of one exponential that stands for another: as a rule, and in the thorough search.
const MAX_POWER: [u32; 2] = [12, 64];
/// The same for exp(k·ln b), where b is a number.
const MAX_POWER_OF_NUMBER: u32 = 4096;

/// An argument that is a combination of earlier ones.
pub(super) struct Dependence {
    pub(super) item: usize,
    pub(super) parts: Vec<(usize, BigRational)>,
}

/// Whether the numerator and the denominator are at most `limit`.
pub(super) fn is_small(value: &BigRational, limit: u32) -> bool {
    value.numer().abs().max(value.denom().clone()) <= BigInt::from(limit)
}

impl Branch<'_> {
    pub(super) fn relate_exponentials(&mut self, items: &[Item], constants: bool) -> Result<bool> {
        for item in items {
            if self.take_out_logarithm(item)? {
                return Ok(true);
            }
        }
        let items: Vec<_> = items.iter().filter(|item| constants || !item.constant).cloned().collect();
        let limit = MAX_POWER[usize::from(constants)];
        for Dependence { item, parts } in self.dependences(&items, |argument| argument.clone())? {
            if parts.iter().any(|part| !is_small(&part.1, limit)) {
                continue;
            }
            let done = match parts.iter().find(|part| !part.1.is_integer()) {
                Some((i, share)) => {
                    let k = share.denom().to_i64().unwrap_or(1);
                    let finer = self.defined_name(Symbol::Exp, &self.short_argument(&items[*i]).part(1, k))?;
                    self.exp_is_product(items[*i].name, &[(finer, k)])?
                }
                None => {
                    let whole = |(i, k): &(usize, BigRational)| (items[*i].name, k.to_integer().to_i64().unwrap_or(0));
                    self.exp_is_product(items[item].name, &parts.iter().map(whole).collect::<Vec<_>>())?
                }
            };
            if done {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The items whose arguments are combinations of others, but for a constant if they vary. `reduced` may leave
    /// out more of a whole argument.
    pub(super) fn dependences(&mut self, items: &[Item], reduced: impl Fn(&Multi) -> Multi) -> Result<Vec<Dependence>> {
        let mut found = Vec::new();
        for constant in [false, true] {
            let mut group: Vec<_> = (0..items.len()).filter(|&i| items[i].constant == constant).collect();
            // The simplest arguments are the basis.
            group.sort_by_key(|&i| {
                let numer = &items[i].argument.numer;
                (numer.terms().len(), numer.entries().next_back().map(|(_, c)| (c.abs(), c.is_negative())))
            });
            let mut arguments = Vec::new();
            for &i in &group {
                let mut argument =
                    if constant { items[i].argument.clone() } else { self.varying_part(&items[i].argument)? };
                argument.numer = argument.whole().map_or_else(|| argument.numer.clone(), &reduced);
                arguments.push(argument);
            }
            let mut span = Span::default();
            for (&item, vector) in group.iter().zip(self.vectors(&arguments)?) {
                if let Some(parts) = span.insert(&vector, self.meter)?.filter(|parts| !parts.is_empty()) {
                    found.push(Dependence { item, parts: parts.into_iter().map(|(j, c)| (group[j], c)).collect() });
                }
            }
        }
        Ok(found)
    }

    /// exp(q·ln b + rest) is b^q·exp(rest).
    fn take_out_logarithm(&mut self, item: &Item) -> Result<bool> {
        let Some(argument) = item.argument.whole() else { return Ok(false) };
        for (monomial, share) in argument.entries() {
            let [(logarithm, 1)] = monomial[..] else { continue };
            if self.world.symbol(logarithm) != Some(Symbol::Ln) || self.free.contains(&logarithm) {
                continue;
            }
            let (base, n) = (self.world.argument(logarithm), share.denom().to_u32().unwrap_or(u32::MAX));
            let limit = if base.is_constant() { MAX_POWER_OF_NUMBER } else { MAX_POWER[0] };
            if !is_small(&share, limit) || n > MAX_POWER[0] {
                continue;
            }
            let inner = match n {
                1 => logarithm,
                _ => {
                    let root = self.defined_name(Symbol::Root(n), &base)?;
                    let inner = self.defined_name(Symbol::Ln, &Multi::name(root))?;
                    if !self.is_solved(inner) {
                        self.logarithm_of_root(inner, n, &base)?;
                    }
                    inner
                }
            };
            let unit = self.defined_name(Symbol::Exp, &Multi::name(logarithm).part(1, n))?;
            if !self.is_solved(unit) {
                self.identity("exp-ln", &[unit, inner], &[])?;
            }
            if self.is_solved(item.name)
                || self.exp_is_product(item.name, &[(unit, share.numer().to_i64().unwrap_or(0))])?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Solves the exponential `y` as the product of these powers of others, and of one more for what is left.
    pub(crate) fn exp_is_product(&mut self, y: Name, parts: &[(Name, i64)]) -> Result<bool> {
        let argument = |name| self.world.argument(name);
        let rest = &argument(y) - &Multi::sum(parts.iter().map(|&(name, k)| argument(name).part(k, 1)).collect());
        let mut total = self.fraction(&rest)?.whole().cloned().unwrap_or(rest);
        let mut before = self.defined_name(Symbol::Exp, &total)?;
        for (i, &(name, k)) in parts.iter().enumerate() {
            total = &total + &self.world.argument(name).part(k, 1);
            let next = if i + 1 == parts.len() { y } else { self.defined_name(Symbol::Exp, &total)? };
            let names = if k > 0 { [next, name, before] } else { [before, name, next] };
            if next != name || !BigInt::from(k).is_one() {
                let Some(fact) = self.law("exp-add", &names, &[k.unsigned_abs() as u32])? else { return Ok(false) };
                self.equate(next, fact)?;
            }
            before = next;
        }
        Ok(self.is_solved(y) || parts.iter().any(|part| self.is_solved(part.0)))
    }
}
