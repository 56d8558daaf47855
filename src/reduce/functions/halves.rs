//! Two variables that stand in the same function give way to half their sum u and half their difference v.
//!
//! A difference of two values is then a product, as sin a − sin b = 2 cos u sin v is, and often only v needs bounds.

use num_bigint::Sign;

use super::Item;
use crate::arith::{Multi, Name};
use crate::certificate::{SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

/// The work for the sign of one function of u.
const SIGN: u64 = 60_000;

impl Branch<'_> {
    pub(crate) fn refute_by_halves(&mut self, [a, b]: [Name; 2]) -> Result<()> {
        let functions = self.transcendental()?;
        let splits = |&y: &Name| matches!(self.world.symbol(y), Some(Symbol::Sin | Symbol::Cos | Symbol::Exp));
        if functions.len() < 2 || !functions.iter().all(splits) || std::mem::replace(&mut self.mode.changed, true) {
            return Ok(());
        }
        let Some(v) = self.change_variable(b, &(&Multi::name(b) - &Multi::name(a)).part(1, 2))? else { return Ok(()) };
        let Some(u) = self.change_variable(a, &(&Multi::name(a) + &Multi::name(v)))? else { return Ok(()) };
        for name in functions {
            let (Some(symbol), argument) = (self.world.symbol(name), self.fraction(&self.world.argument(name))?) else {
                continue;
            };
            let Some(whole) = argument.whole().filter(|whole| whole.total_degree() == 1) else { return Ok(()) };
            let parts = [u, v].map(|x| whole.filtered(|monomial| monomial[..] == [(x, 1)]));
            let parts = parts.map(|part| if part.leading_sign() == Sign::Minus { (-&part, -1) } else { (part, 1) });
            if parts.iter().any(|part| part.0.is_zero()) {
                continue;
            } else if symbol == Symbol::Exp {
                let parts = parts.iter().map(|(part, k)| Ok((self.defined_name(symbol, part)?, *k)));
                let parts = parts.collect::<Result<Vec<_>>>()?;
                self.exp_is_product(name, &parts)?;
            } else {
                let parts = parts.iter().map(|(part, k)| Ok((self.angle(part)?, *k))).collect::<Result<Vec<_>>>()?;
                self.angle_is_sum(&Item { name, symbol, argument, constant: false }, &parts)?;
            }
        }
        self.prepare()?;
        let mut forgotten = Vec::new();
        let is_bounded = self.open_facts().iter().any(|known| known.poly.total_degree() == 1 && known.poly.has(u));
        for name in self.transcendental()? {
            if self.support(name)?.contains(&u) {
                if is_bounded {
                    self.seek_side(name)?;
                }
                forgotten.push(name);
            }
        }
        for name in forgotten {
            self.drop_relation(name);
            self.set_free(name);
            self.known.iter_mut().filter(|known| known.poly.has(name)).for_each(|known| known.implied = false);
        }
        self.refute_with_fewer_variables()?;
        self.refute_if_open()
    }

    /// Gains the sign of `name`, if the linear facts keep it on one side of 0.
    pub(super) fn seek_side(&mut self, name: Name) -> Result<()> {
        let (y, meter) = (Multi::name(name), self.meter);
        let by_linear_facts = |inner: &mut Self| {
            let linear = |poly: &Multi| {
                poly.total_degree() == 1
                    && poly
                        .names()
                        .into_iter()
                        .all(|x| inner.world.symbol(x).is_none_or(|symbol| matches!(symbol, Symbol::Id | Symbol::Pi)))
            };
            inner.known = inner.known.iter().filter(|known| known.implied || linear(&known.poly)).cloned().collect();
            inner.refute_with_fewer_variables()?;
            inner.refute_if_open()
        };
        for signs in [SignSet::LE, SignSet::GE, SignSet::LT, SignSet::GT] {
            if self.closed || meter.within(SIGN, || self.case(&y, signs, by_linear_facts))? == Some(true) {
                break;
            }
        }
        self.settle_queue()
    }
}
