//! Refuting the facts of one case: the laws first, then each method that suits them in turn.

use std::collections::BTreeSet;

use num_bigint::Sign;

use super::state::{Branch, Known, Obstacle, Point, both};
use crate::arith::{Multi, Name};
use crate::certificate::{Step, Symbol};
use crate::error::Result;

/// The work for a method that is tried on the chance that it is quick, and for one that is likely to succeed.
const GLANCE: u64 = 60_000;
const SHARE: u64 = 6_000_000;
/// With more square roots than this, bounds are tried before algebra.
const FEW_ROOTS: usize = 3;

type Method<'m> = dyn Fn(&mut Branch<'_>) -> Result<()> + 'm;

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

    /// Holds each fact against the known bounds on its names.
    pub(super) fn refute_by_ranges(&mut self) -> Result<()> {
        for known in self.open_facts() {
            let (meter, mut signed) = (self.meter, self.evident_sign(&known.poly)?);
            for side in (!known.signs).iter().filter(|&side| side != Sign::NoSign) {
                if signed.0.meets(known.signs) {
                    let shown = meter.within(GLANCE / 8, || self.side_by_ranges(&known.poly, side))?.flatten();
                    signed = shown.into_iter().fold(signed, both);
                }
            }
            if !signed.0.meets(known.signs) {
                self.step(Step::Absurd(known.fact, signed.1));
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
    pub(super) fn transcendental(&mut self) -> Result<Vec<Name>> {
        let mut names = Vec::new();
        for name in self.live_names()? {
            let is_function = self.world.symbol(name).is_some_and(|symbol| !matches!(symbol, Symbol::Root(_)));
            if is_function && !self.free.contains(&name) && !self.is_constant(name)? {
                names.push(name);
            }
        }
        Ok(names)
    }

    /// Those of one function.
    pub(super) fn values_of(&mut self, symbol: Symbol) -> Result<Vec<Name>> {
        Ok(self.transcendental()?.into_iter().filter(|&name| self.world.symbol(name) == Some(symbol)).collect())
    }

    pub(super) fn has_powers(&mut self) -> Result<bool> {
        Ok(self.transcendental()?.into_iter().any(|name| matches!(self.world.symbol(name), Some(Symbol::Power(_)))))
    }

    /// Orders the values of a monotone function as its arguments are ordered, and each against that at 0 or 1.
    fn order_values(&mut self) -> Result<()> {
        let names = self.transcendental()?;
        for (i, &y) in names.iter().enumerate() {
            let Some(symbol) = self.world.symbol(y) else { continue };
            let Some((law, origin)) = self.world.row(symbol).rising else { continue };
            let origin = self.world.name(symbol, &Multi::integer(origin));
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
            return if self.attempt(SHARE, Self::refute_by_sines)? { Ok(()) } else { self.offer(&[]) };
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
        let (functions, mut finished) = (self.transcendental()?, false);
        if self.attempt(4 * GLANCE, |this| this.refute_by_algebra().map(|()| finished = true))? {
            return Ok(());
        }
        self.mode.cones = true;
        if self.attempt(SHARE / 4, Self::refute_by_algebra)? {
            return Ok(());
        }
        self.mode.cones = false;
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
        let _ = (!finished && self.attempt(SHARE / 3, Self::refute_by_algebra)?)
            || self.attempt(SHARE / 6, Self::refute_by_sines)?
            || self.attempt(SHARE / 6, |this| match Vec::from_iter(variables)[..] {
                [&a, &b] => this.refute_by_halves([a, b]),
                _ => Ok(()),
            })?
            || (!functions.is_empty() && self.attempt(SHARE / 3, Self::refute_with_fewer_variables)?)
            || (!functions.is_empty()
                && self.attempt(SHARE / 6, |this| this.after(|this| this.change(Self::exponentiate)))?)
            || (!functions.is_empty()
                && self.attempt(SHARE / 6, |this| this.after(|this| this.change(Self::take_logarithms)))?);
        self.world.findings.borrow_mut().obstacle = Some(Obstacle::Variables(variables.clone()));
        Ok(())
    }

    /// The steps that keep the functions what they are, so that bounds can follow.
    pub(super) fn refute_with_fewer_variables(&mut self) -> Result<()> {
        loop {
            self.prepare()?;
            let progress = self.wanted.is_none()
                && (self.solve_with_cases(false)?
                    || self.rescale()?
                    || self.remove_linear(false)?
                    || self.remove_quadratic(1)?
                    || self.compare_arguments()?);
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

    pub(super) fn refute_if_open(&mut self) -> Result<()> {
        if self.closed { Ok(()) } else { self.refute() }
    }

    /// Wants the order of two arguments of one monotone function.
    fn compare_arguments(&mut self) -> Result<bool> {
        let names = self.transcendental()?;
        let monotone = |y: &&Name| self.world.row_of(**y).is_some_and(|row| row.rising.is_some());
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
        let by_bounds: &Method<'_> = &|this| this.refute_by_bounds(variable);
        let by_algebra: &Method<'_> = &|this| this.refute_by_algebra();
        if functions.is_empty() {
            let methods =
                if exact && roots.len() <= FEW_ROOTS { [by_algebra, by_bounds] } else { [by_bounds, by_algebra] };
            return self.take_turns(&methods);
        }
        if self.attempt(GLANCE, by_algebra)? {
            return Ok(());
        }
        let by_root: &Method<'_> = &|this| this.after(|this| this.take_root_for_variable(false));
        let higher = roots.iter().any(|&root| self.world.symbol(root) != Some(Symbol::Root(2)));
        let mut methods = if higher { vec![by_root, by_bounds] } else { vec![by_bounds, by_root] };
        let thoroughly: &Method<'_> = &|this| this.after(|this| Ok(!std::mem::replace(&mut this.mode.thorough, true)));
        let by_period: &Method<'_> = &|this| this.refute_on_one_period(variable);
        let by_sines: &Method<'_> = &|this| this.refute_by_sines();
        let by_inner: &Method<'_> = &|this| this.after(|this| this.take_inner_for_variable(variable));
        methods.extend([by_algebra, by_inner, by_period, by_sines, thoroughly]);
        // A series says too little of how a function grows towards the end of the line, but a change of variable may.
        let by_exponential: &Method<'_> = &|this| this.after(|this| this.change(Branch::exponentiate));
        let by_logarithm: &Method<'_> = &|this| this.after(|this| this.change(|this| this.take_a_logarithm(variable)));
        let by_logarithms: &Method<'_> = &|this| this.after(|this| this.change(Branch::take_logarithms));
        methods.extend([by_logarithms, by_exponential, by_logarithm]);
        // Where a tangent is too weak for a high power, that is an exponential, and a change is the likeliest way on.
        let [first, second] = [by_logarithms, by_logarithm].map(|method| {
            move |this: &mut Branch<'_>| {
                this.mode.thorough = true;
                this.prepare()?;
                method(this)
            }
        });
        if self.has_powers()? {
            methods = vec![by_bounds, &first, &second, thoroughly, by_algebra];
        }
        self.take_turns(&methods)
    }

    /// Tries each method briefly, and then again for longer those that ran out of work.
    fn take_turns(&mut self, methods: &[&Method<'_>]) -> Result<()> {
        let (mut methods, mut first) = (methods.to_vec(), None);
        for units in [SHARE / 32, SHARE / 4, 3 * SHARE] {
            let mut again = Vec::new();
            for (i, method) in methods.into_iter().enumerate() {
                let mut finished = false;
                let units = if i == 0 || units < SHARE { units } else { SHARE / 2 };
                if self.attempt(units, |this| method(this).map(|()| finished = true))? {
                    return Ok(());
                }
                again.extend((!finished).then_some(method));
                if i == 0 && (first.is_none() || !finished) {
                    // Only the first method speaks of the goal's own variable.
                    first = Some(self.world.findings.take());
                    self.world.findings.borrow_mut().variables =
                        first.iter().flat_map(|first| first.variables.clone()).collect();
                }
            }
            methods = again;
        }
        if let Some(first) = first.filter(|first| first.obstacle.is_some()) {
            self.world.findings.replace(first);
        }
        Ok(())
    }

    /// Starts afresh if `step` changes something.
    pub(super) fn after(&mut self, step: impl FnOnce(&mut Self) -> Result<bool>) -> Result<()> {
        if step(self)? { self.refute() } else { Ok(()) }
    }
}
