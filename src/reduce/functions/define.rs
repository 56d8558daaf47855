//! Each function by itself, from the inside out, as its row says.

use std::collections::BTreeSet;

use crate::arith::Name;
use crate::certificate::Symbol;
use crate::check::proof::Meaning;
use crate::error::Result;
use crate::reduce::state::Branch;

impl Branch<'_> {
    /// Defines those of `names` whose inputs are defined, and says whether there was one.
    pub(super) fn define_some(&mut self, names: &BTreeSet<Name>) -> Result<bool> {
        let is_new = |this: &Self, name: &Name| {
            !this.defined.contains(name)
                && !this.is_solved(*name)
                && !matches!(*this.world.meaning(*name), Meaning::Variable)
        };
        let mut new: Vec<_> = names.iter().copied().filter(|name| is_new(self, name)).collect();
        // A condition goes first, since it may drop the branch in which another function has no value.
        new.sort_by_key(|&name| self.world.symbol(name) != Some(Symbol::Step));
        let mut progress = false;
        for name in new {
            if self.closed || !is_new(self, &name) || self.inputs(name)?.iter().any(|input| is_new(self, input)) {
                continue;
            }
            self.defined.insert(name);
            if self.world.deeper(|| self.define(name))? {
                self.settle_queue()?;
                self.evaluate(name)?;
                progress = true;
            } else {
                self.defined.remove(&name);
            }
        }
        Ok(progress)
    }

    /// `false` if a sign is wanted first.
    fn define(&mut self, y: Name) -> Result<bool> {
        let Some((symbol, arguments)) = self.world.application(y) else { return self.define_zero(y).map(|()| true) };
        (self.world.row(symbol).define)(self, y, &arguments)
    }

    /// Puts other names in the place of `y`. Where the dialect has no such law, y is one more variable.
    pub(crate) fn replace(&mut self, y: Name, law: &str, others: &[Name], numbers: &[u32]) -> Result<bool> {
        let names: Vec<_> = [y].iter().chain(others).copied().collect();
        if !self.identity(law, &names, numbers)? {
            self.set_free(y);
        }
        Ok(true)
    }

    /// Notes the conclusions of a law that gives a function's range.
    pub(crate) fn range(&mut self, law: &str, names: &[Name]) -> Result<bool> {
        if let Some(first) = self.law(law, names, &[])? {
            (first..self.next_fact()).for_each(|fact| self.note(fact));
        }
        Ok(true)
    }

    fn define_zero(&mut self, y: Name) -> Result<()> {
        let term = self.world.zeros.borrow().get(&y).map(|zero| zero.poly.clone());
        let Some(first) = self.law("zero", &[y], &[])? else { return Ok(()) };
        self.note(first);
        self.note(first + 1);
        self.settle_queue()?;
        term.map_or(Ok(()), |term| self.define_all(&term))?;
        self.solve(y, first + 2)
    }

    /// Gives `y` its value if its argument is one at which that is rational.
    pub(super) fn evaluate(&mut self, y: Name) -> Result<bool> {
        let Some(symbol) = self.world.symbol(y).filter(|_| self.rule(y).is_none() && !self.free.contains(&y)) else {
            return Ok(false);
        };
        let argument = self.fraction(&self.world.argument(y))?;
        let Some(a) = argument.whole() else { return Ok(false) };
        (self.world.row(symbol).evaluate)(self, y, a)
    }
}
