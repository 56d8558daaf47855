//! Refuting the facts of one case: the laws first, then each method that suits them in turn.

use std::collections::BTreeSet;

use num_bigint::Sign;

use super::state::{Branch, Known, Obstacle, Point, both};
use crate::arith::{Multi, Name};
use crate::certificate::{SignSet, Step, Symbol};
use crate::error::Result;

/// The work for a method that is tried on the chance that it is quick, and for one that is likely to succeed.
const GLANCE: u64 = 60_000;
const SHARE: u64 = 6_000_000;
/// With more square roots than this, bounds are tried before algebra.
const FEW_ROOTS: usize = 3;

impl Branch<'_> {
    pub(super) fn refute(&mut self) -> Result<()> {
        loop {
            self.prepare()?;
            let wanted = self.wanted.take();
            self.refute_in_one_name()?;
            self.refute_constants()?;
            if self.closed {
                return Ok(());
            }
            self.wanted = wanted;
            if self.wanted.is_none() && !self.mode.algebraic {
                self.refute_by_ranges()?;
                return self.choose_method();
            }
            let progress = self.wanted.is_some() || self.eliminate()?;
            match self.wanted.take() {
                Some((poly, signs)) if !self.closed && self.case(&poly, signs, Self::refute)? => {}
                None if progress => {}
                _ => return Ok(()),
            }
        }
    }

    /// Hands format 1 the facts that are polynomials in one name.
    pub(super) fn refute_in_one_name(&mut self) -> Result<()> {
        let alone = |known: &Known| Some(known.poly.names()).filter(|names| names.len() == 1)?.pop_first();
        let names: BTreeSet<_> = self.open_facts().iter().filter_map(alone).collect();
        for name in names {
            let mut facts = self.known.iter().filter(|known| alone(known) == Some(name));
            let easy = facts.next().is_some_and(|first| first.poly.total_degree() == 1) && facts.next().is_none();
            if !self.closed && !easy {
                self.refute_by_line(name)?;
            }
        }
        Ok(())
    }

    fn refute_constants(&mut self) -> Result<()> {
        for known in self.open_facts() {
            if self.closed || !self.variables(&known.poly)?.is_empty() {
                continue;
            }
            let apparent = self.precise(&known.poly, &mut Point::default(), 2, 2)?.map(|value| value.sign());
            if apparent.is_some_and(|sign| sign.is_some_and(|sign| known.signs.has(sign))) {
                self.mark_implied(known.fact);
                continue;
            }
            // The fact must not answer for itself.
            self.known.retain(|other| other.fact != known.fact);
            match self.constant_sign_if(&known.poly, !known.signs)? {
                Some((signs, why)) if !signs.meets(known.signs) => self.step(Step::Absurd(known.fact, why)),
                Some(_) => {}
                None => {
                    self.world.findings.borrow_mut().obstacle = Some(Obstacle::Constant((*known.poly).clone()));
                    self.assume(known.fact);
                    self.settle_queue()?;
                }
            }
        }
        Ok(())
    }

    pub(super) fn refute_by_ranges(&mut self) -> Result<()> {
        for known in self.open_facts() {
            let meter = self.meter;
            let signed = meter.within(GLANCE / 8, || {
                let evident = self.evident_sign(&known.poly)?;
                Ok(if evident.0.meets(known.signs) {
                    both(evident, self.sign_by_ranges(&known.poly)?)
                } else {
                    evident
                })
            })?;
            if let Some((_, why)) = signed.filter(|signed| !signed.0.meets(known.signs)) {
                self.step(Step::Absurd(known.fact, why));
                break;
            }
        }
        Ok(())
    }

    /// Takes the functions' values for variables that their laws tie together, and forgets what they are.
    pub(super) fn refute_by_algebra(&mut self) -> Result<()> {
        (self.mode.thorough, self.mode.algebraic) = (true, true);
        loop {
            self.prepare()?;
            match self.wanted.take() {
                Some((poly, signs)) if !self.case(&poly, signs, Self::refute_by_algebra)? => return Ok(()),
                Some(_) => {}
                None => break,
            }
        }
        self.order_values()?;
        for name in self.transcendental()? {
            self.set_free(name);
        }
        self.refute()
    }

    /// The live values of functions other than roots that depend on a variable.
    fn transcendental(&mut self) -> Result<Vec<Name>> {
        let mut names = Vec::new();
        for name in self.live_names()? {
            let is_function = self.world.symbol(name).is_some_and(|symbol| !matches!(symbol, Symbol::Root(_)));
            if is_function && !self.free.contains(&name) && !self.is_constant(name)? {
                names.push(name);
            }
        }
        Ok(names)
    }

    /// Orders the values of a monotone function as its arguments are ordered, and each against that at 0 or 1.
    fn order_values(&mut self) -> Result<()> {
        let names = self.transcendental()?;
        for (i, &y) in names.iter().enumerate() {
            let (symbol, law, origin) = match self.world.symbol(y) {
                Some(symbol @ Symbol::Exp) => (symbol, "exp-lt", Multi::zero()),
                Some(symbol @ Symbol::Ln) => (symbol, "ln-lt", Multi::one()),
                Some(symbol @ Symbol::Arctan) => (symbol, "arctan-lt", Multi::zero()),
                Some(symbol @ Symbol::Power(_)) => (symbol, "power-lt", Multi::one()),
                _ => continue,
            };
            let origin = self.world.name(symbol, &origin);
            for z in names[..i]
                .iter()
                .copied()
                .filter(|&z| self.world.symbol(z) == Some(symbol))
                .chain([origin])
                .collect::<Vec<_>>()
            {
                if let Some(sign) = self.sign(&(&self.world.argument(y) - &self.world.argument(z)))?.0.strict() {
                    self.define_all(&Multi::name(z))?;
                    let fact = self.law(law, &if sign == Sign::Minus { [y, z] } else { [z, y] }, &[])?;
                    fact.into_iter().for_each(|fact| self.assume(fact));
                }
            }
        }
        Ok(())
    }

    fn choose_method(&mut self) -> Result<()> {
        let mut supports = Vec::new();
        for known in self.open_facts() {
            supports.push((known.fact, self.variables(&known.poly)?));
        }
        let mut groups: Vec<BTreeSet<Name>> = Vec::new();
        for (_, support) in supports.iter().filter(|support| !support.1.is_empty()) {
            let joined =
                groups.extract_if(.., |group| !group.is_disjoint(support)).flatten().chain(support.iter().copied());
            let joined = joined.collect();
            groups.push(joined);
        }
        if self.closed || groups.is_empty() {
            return if self.closed { Ok(()) } else { self.offer(&[]) };
        }
        if let [group] = &groups[..] {
            return match group.first().filter(|_| group.len() == 1) {
                Some(&variable) => self.refute_in(variable),
                None => self.refute_in_several(group, &supports),
            };
        }
        // The newest facts come from the conclusion.
        for group in groups.iter().rev() {
            if self.attempt(SHARE, |this| this.keep_only(group, &supports).and_then(|()| this.choose_method()))? {
                break;
            }
        }
        Ok(())
    }

    fn keep_only(&mut self, variables: &BTreeSet<Name>, supports: &[(usize, BTreeSet<Name>)]) -> Result<()> {
        for (fact, _) in supports.iter().filter(|support| !support.1.is_subset(variables)) {
            self.known.retain(|known| known.fact != *fact);
        }
        self.meter.spend(supports.len() as u64)
    }

    fn refute_in_several(&mut self, variables: &BTreeSet<Name>, supports: &[(usize, BTreeSet<Name>)]) -> Result<()> {
        let functions = self.transcendental()?;
        for &variable in variables {
            let alone = BTreeSet::from([variable]);
            let worth = |known: &Known| {
                known.poly.names().len() > 1 || !known.poly.has(variable)
            } && supports.iter().any(|support| support.0 == known.fact && support.1 == alone);
            if self.open_facts().iter().any(worth)
                && self.attempt(SHARE / 8, |this| {
                    this.keep_only(&alone, supports).and_then(|()| this.refute_in(variable))
                })?
            {
                return Ok(());
            }
        }
        let _ = self.attempt(SHARE / 3, Self::refute_by_algebra)?
            || (!functions.is_empty() && self.attempt(SHARE, Self::refute_with_fewer_variables)?);
        self.world.findings.borrow_mut().obstacle = Some(Obstacle::Variables(variables.clone()));
        Ok(())
    }

    /// The steps that keep the functions what they are, so that bounds can follow.
    fn refute_with_fewer_variables(&mut self) -> Result<()> {
        loop {
            self.prepare()?;
            let progress = self.wanted.is_none()
                && (self.solve_with_cases(false)? || self.rescale()? || self.compare_arguments()?);
            match self.wanted.take() {
                _ if self.closed => return Ok(()),
                Some((poly, signs)) => {
                    let either =
                        |this: &mut Self| this.refute_with_fewer_variables().and_then(|()| this.refute_if_open());
                    if !self.case(&poly, signs, either)? {
                        return Ok(());
                    }
                    self.mode.split = true;
                }
                None if progress || std::mem::take(&mut self.mode.split) => return self.refute(),
                None => return Ok(()),
            }
        }
    }

    fn refute_if_open(&mut self) -> Result<()> {
        if self.closed { Ok(()) } else { self.refute() }
    }

    /// Wants the order of two arguments of one monotone function.
    fn compare_arguments(&mut self) -> Result<bool> {
        let names = self.transcendental()?;
        let monotone = |y: &&Name| {
            matches!(self.world.symbol(**y), Some(Symbol::Exp | Symbol::Ln | Symbol::Arctan | Symbol::Power(_)))
        };
        if let [&y, &z] = names.iter().filter(monotone).collect::<Vec<_>>()[..]
            && self.world.symbol(y) == self.world.symbol(z)
        {
            self.definite(&(&self.world.argument(y) - &self.world.argument(z)))?;
        }
        Ok(false)
    }

    /// All facts depend on one variable.
    fn refute_in(&mut self, variable: Name) -> Result<()> {
        let (functions, mut roots, mut exact) = (self.transcendental()?, Vec::new(), true);
        for name in self.live_names()?.into_iter().filter(|name| *name != variable && !functions.contains(name)) {
            match (self.world.symbol(name), self.is_constant(name)?) {
                (Some(Symbol::Root(2)), _) | (Some(Symbol::Root(_)), false) => roots.push(name),
                _ => exact = false,
            }
        }
        let by_bounds = |this: &mut Self| this.cover(variable, 0);
        if functions.is_empty() {
            let algebra_first = exact && roots.len() <= FEW_ROOTS;
            let _ = (algebra_first && self.attempt(SHARE, Self::refute_by_algebra)?)
                || self.attempt(SHARE, by_bounds)?
                || (!algebra_first && self.attempt(SHARE, Self::refute_by_algebra)?);
            return Ok(());
        }
        let higher = roots.iter().any(|&root| self.world.symbol(root) != Some(Symbol::Root(2)));
        let by_root = |this: &mut Self| if this.take_root_for_variable(false)? { this.refute() } else { Ok(()) };
        let first = !self.mode.thorough;
        let _ = self.attempt(GLANCE, Self::refute_by_algebra)?
            || (higher && self.attempt(SHARE, by_root)?)
            || self.attempt(2 * SHARE, by_bounds)?
            || (!higher && self.attempt(SHARE, by_root)?)
            || self.attempt(SHARE / 3, Self::refute_by_algebra)?
            || (first && self.attempt(SHARE, Self::refute_thoroughly)?)
            || self.refute_by_growth(variable, &functions)?;
        Ok(())
    }

    fn refute_thoroughly(&mut self) -> Result<()> {
        self.mode.thorough = true;
        self.refute()
    }

    /// Changes of variable for the ends of the line, where a series says too little of how a function grows.
    fn refute_by_growth(&mut self, variable: Name, functions: &[Name]) -> Result<bool> {
        if self.mode.rescalings > 0 {
            return Ok(false);
        }
        let of = |symbol| {
            functions.iter().copied().filter(|&name| self.world.symbol(name) == Some(symbol)).collect::<Vec<_>>()
        };
        let (exponentials, logarithms) = (of(Symbol::Exp), of(Symbol::Ln));
        if let [first, second, ..] = exponentials[..] {
            let divided = |this: &mut Self| {
                this.mode.rescalings += 1;
                if this.exp_is_product(first, &[(second, 1)])? { this.refute() } else { Ok(()) }
            };
            if self.attempt(SHARE, divided)? {
                return Ok(true);
            }
        }
        for logarithm in logarithms {
            if self.attempt(SHARE, |this| {
                if this.take_logarithm_for_variable(logarithm, variable)? { this.refute() } else { Ok(()) }
            })? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// If y = ln a and a is linear in the variable, solves that by exp y.
    fn take_logarithm_for_variable(&mut self, y: Name, variable: Name) -> Result<bool> {
        let a = self.fraction(&self.world.argument(y))?;
        if a.names() != BTreeSet::from([variable]) || a.numer.total_degree().max(a.denom.total_degree()) > 1 {
            return Ok(false);
        }
        self.mode.rescalings += 1;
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
