//! What the laws of the functions say of their values: first of each alone, then of several together.
//!
//! | file | job |
//! |---|---|
//! | here | the rounds, and equal arguments |
//! | `define` | each function by itself, once the sign of its argument is known |
//! | `factors` | arguments as products, for `roots` and `logarithms` |
//! | `roots`, `exponentials`, `logarithms`, `angles` | values that others determine |
//! | `period`, `sines` | one period in place of the whole line; the sine of a sum of angles in place of the sum |
//! | `halves` | half the sum and half the difference of two variables in their place |
//! | `turns` | exact values at rational multiples of π |

mod angles;
mod define;
mod exponentials;
mod factors;
mod halves;
mod logarithms;
mod period;
mod roots;
mod sines;
mod turns;

use std::collections::BTreeSet;

use super::state::{Branch, Fraction};
use crate::arith::{Multi, Name};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;

/// Each round removes a name or brings in a finer one; this only guards against a circle.
const MAX_ROUNDS: usize = 400;

/// A function's value, with its argument in normal form.
#[derive(Clone)]
struct Item {
    name: Name,
    symbol: Symbol,
    argument: Fraction,
    constant: bool,
}

impl Branch<'_> {
    /// Uses the laws on all names of the facts. A case split may be wanted afterwards.
    pub(super) fn prepare(&mut self) -> Result<()> {
        for _ in 0..MAX_ROUNDS {
            self.settle()?;
            let names = self.live_names()?;
            self.wanted = None;
            if self.closed || !(self.define_some(&names)? || self.wanted.is_none() && self.relate(&names, false)?) {
                break;
            }
        }
        Ok(())
    }

    /// Uses the defining laws of all names in `poly`, as far as the known signs allow.
    pub(super) fn define_all(&mut self, poly: &Multi) -> Result<()> {
        for _ in 0..MAX_ROUNDS {
            let names = self.names_under(poly)?;
            if self.closed || !self.define_some(&names)? {
                break;
            }
        }
        Ok(())
    }

    /// Uses all laws on the constants of `poly`, and if asked on those of the facts along with them.
    pub(super) fn relate_constants(&mut self, poly: &Multi, with_facts: bool) -> Result<()> {
        for _ in 0..MAX_ROUNDS {
            self.define_all(poly)?;
            let mut names = self.names_under(poly)?;
            if names.is_empty() {
                break;
            }
            for name in if with_facts { self.live_names()? } else { BTreeSet::new() } {
                if self.is_constant(name)? {
                    names.insert(name);
                }
            }
            if self.closed || !(self.define_some(&names)? || self.relate(&names, true)?) {
                break;
            }
        }
        Ok(())
    }

    pub(super) fn names_under(&mut self, poly: &Multi) -> Result<BTreeSet<Name>> {
        let names = self.fraction(poly)?.names();
        self.closure(names)
    }

    /// Removes one name that others determine, if there is one. Constants are left apart unless `constants` is set.
    fn relate(&mut self, names: &BTreeSet<Name>, constants: bool) -> Result<bool> {
        let mut items = Vec::new();
        for &name in names {
            let Some((symbol, arguments)) = self.world.application(name) else { continue };
            if let ([argument], false) = (&arguments[..], self.is_solved(name) || self.free.contains(&name)) {
                let (argument, constant) = (self.fraction(argument)?, self.is_constant(name)?);
                items.push(Item { name, symbol, argument, constant });
            }
        }
        for (i, item) in items.iter().enumerate() {
            if self.evaluate(item.name)? {
                return Ok(true);
            }
            for other in items[..i].iter().filter(|other| other.symbol == item.symbol) {
                if self.is_multiple(&item.argument, &other.argument, 1)?
                    && self.identity("same", &[item.name, other.name], &[])?
                {
                    return Ok(true);
                }
            }
        }
        let of =
            |wanted: fn(Symbol) -> bool| items.iter().filter(|item| wanted(item.symbol)).cloned().collect::<Vec<_>>();
        let constants = constants || self.mode.thorough;
        Ok(self.relate_roots(&of(|symbol| matches!(symbol, Symbol::Root(_))))?
            || self.relate_powers(&of(|symbol| matches!(symbol, Symbol::Power(_))))?
            || self.relate_logarithms(&of(|symbol| symbol == Symbol::Ln), constants)?
            || self.relate_exponentials(&of(|symbol| symbol == Symbol::Exp), constants)?
            || self.relate_arctangents(&of(|symbol| symbol == Symbol::Arctan), &items, constants)?
            || self.relate_angles(&of(|symbol| matches!(symbol, Symbol::Sin | Symbol::Cos)), constants)?)
    }

    /// Whether `a` is `factor`·`b`.
    fn is_multiple(&self, a: &Fraction, b: &Fraction, factor: i8) -> Result<bool> {
        if a.denom == b.denom {
            return Ok(a.numer == b.numer.part(factor, 1));
        }
        let cross = &a.numer.mul(&b.denom, self.meter)? - &b.numer.mul(&a.denom, self.meter)?.part(factor, 1);
        Ok(self.normal(&cross)?.poly.is_zero())
    }

    /// Uses a law that gives the first name by the others, and says whether that has removed a name.
    pub(super) fn identity(&mut self, law: &str, names: &[Name], numbers: &[u32]) -> Result<bool> {
        let fact = self.law(law, names, numbers)?;
        fact.map_or(Ok(false), |fact| self.equate(names[0], fact))
    }

    /// Solves an equation for `name`. If that is gone already, another value of its function takes its place.
    fn equate(&mut self, name: Name, fact: FactId) -> Result<bool> {
        let poly = self.normal(&self.facts[fact].poly)?.poly;
        let kin = |&other: &Name| self.world.symbol(other) == self.world.symbol(name) && poly.degree(other) == 1;
        let name = Some(name).filter(|&name| poly.has(name)).or_else(|| poly.names().into_iter().rfind(kin));
        match name {
            Some(name) => self.solve(name, fact).map(|()| self.is_solved(name)),
            None => {
                self.note(fact);
                self.settle_queue().map(|()| false)
            }
        }
    }

    /// The arguments over one denominator, so that they are linearly dependent where these vectors are.
    fn vectors(&self, arguments: &[Fraction]) -> Result<Vec<Multi>> {
        let mut common = Multi::one();
        for Fraction { denom, .. } in arguments {
            if common.div_exact(denom, self.meter)?.is_none() {
                common = if denom.div_exact(&common, self.meter)?.is_some() {
                    denom.clone()
                } else {
                    common.mul(denom, self.meter)?
                };
            }
        }
        let vector = |Fraction { numer, denom }: &Fraction| {
            let lift = common.div_exact(denom, self.meter)?.unwrap_or_else(Multi::one);
            numer.mul(&lift, self.meter)
        };
        arguments.iter().map(vector).collect()
    }

    /// The argument without the terms that depend on no variable.
    fn varying_part(&mut self, argument: &Fraction) -> Result<Fraction> {
        let mut constants = BTreeSet::new();
        for name in argument.names() {
            if self.is_constant(name)? {
                constants.insert(name);
            }
        }
        let varying =
            |numer: &Multi| numer.filtered(|monomial| monomial.iter().any(|power| !constants.contains(&power.0)));
        Ok(Fraction {
            numer: argument.whole().map_or_else(|| argument.numer.clone(), varying),
            denom: argument.denom.clone(),
        })
    }

    /// The argument as a polynomial with the fewest names.
    fn short_argument(&self, item: &Item) -> Multi {
        item.argument.whole().cloned().unwrap_or_else(|| self.world.argument(item.name))
    }

    /// The name of a function's value, with its defining laws used.
    pub(super) fn defined_name(&mut self, symbol: Symbol, argument: &Multi) -> Result<Name> {
        let name = self.world.name(symbol, argument);
        self.define_all(&Multi::name(name))?;
        Ok(name)
    }
}
