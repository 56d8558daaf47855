//! Passing to exponentials, logarithms or an inner function, which may make a fact algebraic, or tame its growth.

use std::collections::BTreeSet;

use num_bigint::Sign;
use num_traits::Signed;

use super::state::{Branch, Known};
use crate::arith::{Monomial, Multi, Name};
use crate::certificate::{FactId, SignSet, Symbol};
use crate::error::Result;

impl Branch<'_> {
    /// One change of variable is enough.
    pub(super) fn change(&mut self, step: impl FnOnce(&mut Self) -> Result<bool>) -> Result<bool> {
        Ok(!std::mem::replace(&mut self.mode.changed, true) && step(self)?)
    }

    /// A fact about a sum with logarithms in it becomes one about its exponential, in which they cancel.
    pub(super) fn exponentiate(&mut self) -> Result<bool> {
        let mut progress = false;
        for known in self.open_facts() {
            let is_logarithm =
                |&name: &Name| self.world.symbol(name) == Some(Symbol::Ln) && known.poly.degree(name) == 1;
            let logarithms = self.varying(known.poly.names().into_iter().filter(is_logarithm).collect::<Vec<_>>())?;
            let leads: Option<Vec<_>> =
                logarithms.iter().map(|&y| known.poly.coefficients(y)[1].as_rational()).collect();
            let Some(lead) = leads.into_iter().flatten().map(|lead| lead.abs()).min() else { continue };
            let Some(sign) = self.definite(&known.poly)? else {
                return self.split_and(|this| this.after(Self::exponentiate));
            };
            let [y, one] = [known.poly.scale(&lead.recip()), Multi::zero()].map(|a| self.world.name(Symbol::Exp, &a));
            progress |= self.restate_by("exp-lt", [y, one], sign, known.fact)?;
        }
        Ok(progress)
    }

    /// A fact that compares two products with exponentials in them becomes one about their logarithms.
    pub(super) fn take_logarithms(&mut self) -> Result<bool> {
        let mut progress = false;
        for known in self.open_facts() {
            let names = self.varying(known.poly.names())?;
            let is_power = |&name: &Name| self.world.symbol(name) == Some(Symbol::Exp);
            let varying = |monomial: &Monomial| {
                monomial.iter().copied().filter(|power| names.contains(&power.0)).collect::<Monomial>()
            };
            let products: BTreeSet<_> = known.poly.terms().iter().map(|term| varying(&term.0)).collect();
            let Some(last) = products.last().filter(|_| products.len() == 2 && names.iter().any(is_power)) else {
                continue;
            };
            let a = known.poly.filtered(|monomial| varying(monomial) == *last);
            let b = &a - &known.poly;
            let Some(side) = self.sign(&a)?.0.strict() else { continue };
            if self.sign(&b)?.0.strict() != Some(side) {
                continue;
            }
            let Some(sign) = self.definite(&known.poly)? else {
                return self.split_and(|this| this.after(Self::take_logarithms));
            };
            let [y, z] = [a, b].map(|part| self.world.name(Symbol::Ln, &part.signed(side)));
            progress |= self.restate_by("ln-lt", [y, z], sign * side, known.fact)?;
        }
        Ok(progress)
    }

    /// Puts the order of two values of a rising function in the place of a fact, given that of their arguments.
    fn restate_by(&mut self, law: &str, [y, z]: [Name; 2], order: Sign, old: FactId) -> Result<bool> {
        let (law, names) = match order {
            Sign::Minus => (law, [y, z]),
            Sign::NoSign => ("same", [y, z]),
            Sign::Plus => (law, [z, y]),
        };
        let Some(fact) = self.law(law, &names, &[])? else { return Ok(false) };
        self.mark_implied(old);
        self.assume(fact);
        Ok(true)
    }

    /// If the facts have `variable` only in one function's value, and have other functions of that, takes it for the variable.
    pub(super) fn take_inner_for_variable(&mut self, variable: Name) -> Result<bool> {
        let mut is_nested = false;
        for name in self.varying_names()? {
            let inputs = self.inputs(name)?;
            is_nested |= !self.varying(inputs)?.is_empty();
        }
        if !is_nested {
            return Ok(false);
        }
        self.mode.thorough = true;
        self.prepare()?;
        let mut inner = Vec::new();
        for name in self.varying_names()? {
            inner.extend(self.inputs(name)?.contains(&variable).then_some(name));
        }
        let is_bound = |known: &Known| {
            !known.poly.has(variable) || known.poly.degree(variable) == 1 && known.poly.terms().len() <= 2
        };
        let ([y], true) = (&inner[..], self.open_facts().iter().all(is_bound)) else { return Ok(self.closed) };
        self.known.retain(|known| !known.poly.has(variable));
        self.known.iter_mut().filter(|known| known.poly.has(*y)).for_each(|known| known.implied = false);
        self.set_free(*y);
        Ok(true)
    }

    fn varying_names(&mut self) -> Result<Vec<Name>> {
        let names = self.live_names()?;
        self.varying(names)
    }

    pub(super) fn take_a_logarithm(&mut self, variable: Name) -> Result<bool> {
        self.values_of(Symbol::Ln)?.first().map_or(Ok(false), |&y| self.take_logarithm_for_variable(y, variable))
    }

    /// If y = ln a and a is linear in the variable, solves that by exp y.
    fn take_logarithm_for_variable(&mut self, y: Name, variable: Name) -> Result<bool> {
        let a = self.fraction(&self.world.argument(y))?;
        if a.names() != BTreeSet::from([variable]) || a.numer.total_degree().max(a.denom.total_degree()) > 1 {
            return Ok(false);
        }
        let exponential = self.world.name(Symbol::Exp, &Multi::name(y));
        let Some(fact) = self.law("exp-ln", &[exponential, y], &[])? else { return Ok(false) };
        // Linear bounds on the variable become constant bounds on its logarithm, which the cells can end at.
        for known in self.open_facts().into_iter().filter(|known| known.poly.degree(variable) == 1) {
            let [constant, lead] = &known.poly.coefficients(variable)[..] else { continue };
            if !self.variables(constant)?.is_empty() || !self.variables(lead)?.is_empty() {
                continue;
            }
            let end = self.world.quotient(&-constant, lead)?;
            let Some(at_end) = self.substituted(&Multi::name(y), &[(variable, end)])?.and_then(|value| value.as_name())
            else {
                continue;
            };
            if self.sign(&self.world.argument(at_end))?.0 == SignSet::GT {
                let gap = &self.world.argument(y) - &self.world.argument(at_end);
                let Some(sign) = self.definite(&gap)? else {
                    return self.split_and(|this| this.take_logarithm_then_refute(y, variable));
                };
                self.relate_constants(&Multi::name(at_end), true)?;
                let fact = self.law("ln-lt", &if sign == Sign::Minus { [y, at_end] } else { [at_end, y] }, &[])?;
                fact.into_iter().for_each(|fact| self.assume(fact));
            }
        }
        self.set_free(y);
        self.define_all(&Multi::name(exponential))?;
        self.solve(variable, fact)?;
        Ok(self.is_solved(variable))
    }

    fn take_logarithm_then_refute(&mut self, y: Name, variable: Name) -> Result<()> {
        self.settle()?;
        if self.closed || self.is_solved(variable) || self.take_logarithm_for_variable(y, variable)? {
            self.refute()
        } else {
            Ok(())
        }
    }

    /// Makes the split that is wanted, and does `work` in both cases.
    fn split_and(&mut self, work: impl Fn(&mut Self) -> Result<()>) -> Result<bool> {
        if let Some((poly, signs)) = self.wanted.take()
            && self.case(&poly, signs, &work)?
        {
            work(self)?;
        }
        Ok(false)
    }
}
