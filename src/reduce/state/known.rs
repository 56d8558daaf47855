//! The facts that are left to refute, kept in normal form and free of factors whose signs are known.

use std::collections::BTreeSet;
use std::rc::Rc;

use num_bigint::Sign;

use super::{Branch, Signed};
use crate::arith::{Multi, Name};
use crate::certificate::{FactId, Reason, SignSet, Step};
use crate::error::Result;

#[derive(Clone, Debug)]
pub(crate) struct Known {
    /// Primitive, with a positive leading coefficient.
    pub(crate) poly: Rc<Multi>,
    pub(crate) signs: SignSet,
    pub(crate) fact: FactId,
    /// Whether the other facts say as much, so that it serves only to be looked up.
    pub(crate) implied: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Open,
    Implied,
    /// An equation that should become the rule for this name.
    Rule(Name),
}

impl Known {
    pub(super) fn entry(&self) -> (FactId, Role) {
        (self.fact, if self.implied { Role::Implied } else { Role::Open })
    }
}

/// A polynomial as a product of known factors and a rest.
pub(crate) struct Stripped {
    pub(crate) rest: Multi,
    signs: SignSet,
    factors: Vec<(Multi, u32, super::Why)>,
}

impl Stripped {
    pub(crate) fn is_changed(&self) -> bool {
        !self.factors.is_empty()
    }

    /// The reason for the product, given that for the rest.
    pub(crate) fn lift(&self, (signs, why): Signed) -> Signed {
        if self.factors.is_empty() {
            return (signs, why);
        }
        let rest = Some((self.rest.primitive(), 1, why)).filter(|_| !self.rest.is_constant());
        (signs * self.signs, Reason::Product(self.factors.iter().cloned().chain(rest).collect()))
    }
}

impl Branch<'_> {
    /// Adds a fact to those that are to be refuted.
    pub(crate) fn assume(&mut self, fact: FactId) {
        self.queue.push((fact, Role::Open));
    }

    /// Takes back [`Self::assume`], for a fact that serves only as a reason.
    pub(crate) fn forget_assumption(&mut self, fact: FactId) {
        self.queue.retain(|entry| entry.0 != fact);
    }

    /// Adds a fact that holds of a function's value anyway, such as its range.
    pub(crate) fn note(&mut self, fact: FactId) {
        self.queue.push((fact, Role::Implied));
    }

    /// Uses the equation `fact` to remove `name`, or to lower its degree.
    pub(crate) fn solve(&mut self, name: Name, fact: FactId) -> Result<()> {
        self.queue.push((fact, Role::Rule(name)));
        self.settle_queue()
    }

    pub(crate) fn lookup(&self, poly: &Multi) -> Option<Signed> {
        let (poly, sign) = poly.oriented();
        self.known
            .iter()
            .find(|known| *known.poly == poly)
            .map(|known| (known.signs.by(sign), Reason::Fact(known.fact)))
    }

    /// The facts that are not implied by others.
    pub(crate) fn open_facts(&self) -> Vec<Known> {
        self.known.iter().filter(|known| !known.implied).cloned().collect()
    }

    pub(crate) fn mark_implied(&mut self, fact: FactId) {
        self.known.iter_mut().filter(|known| known.fact == fact).for_each(|known| known.implied = true);
    }

    /// All names that the facts depend on.
    pub(crate) fn live_names(&mut self) -> Result<BTreeSet<Name>> {
        let names: BTreeSet<_> = self.open_facts().iter().flat_map(|known| known.poly.names()).collect();
        self.closure(names)
    }

    /// Divides by the proper factors whose signs are known and pass `usable`.
    pub(crate) fn strip(&self, poly: &Multi, usable: impl Fn(SignSet) -> bool) -> Result<Stripped> {
        let mut stripped = Stripped { rest: poly.clone(), signs: SignSet::GT, factors: Vec::new() };
        for known in self.known.iter().filter(|known| usable(known.signs)) {
            let mut power = 0;
            while stripped.rest.total_degree() >= known.poly.total_degree()
                && poly.total_degree() > known.poly.total_degree()
                && let Some(quotient) = stripped.rest.div_exact(&known.poly, self.meter)?
            {
                (stripped.rest, power) = (quotient, power + 1);
            }
            if power > 0 {
                stripped.signs = stripped.signs * known.signs.pow(power);
                stripped.factors.push(((*known.poly).clone(), power, Reason::Fact(known.fact)));
            }
        }
        Ok(stripped)
    }

    /// Brings all facts to normal form, and solves the equations that are linear in a variable.
    pub(crate) fn settle(&mut self) -> Result<()> {
        loop {
            self.settle_queue()?;
            if self.closed || !self.solve_a_variable()? {
                return Ok(());
            }
        }
    }

    pub(crate) fn settle_queue(&mut self) -> Result<()> {
        // Rules come first, since each changes the normal forms of the rest.
        while !self.closed && !self.queue.is_empty() {
            let at = self.queue.iter().rposition(|entry| matches!(entry.1, Role::Rule(_))).unwrap_or(0);
            let (fact, role) = self.queue.remove(at);
            let Some(fact) = self.restate(fact)? else { continue };
            match role {
                Role::Rule(name) if self.try_rule(name, fact)? => {}
                _ => self.insert(fact, role == Role::Implied),
            }
        }
        Ok(())
    }

    fn try_rule(&mut self, name: Name, fact: FactId) -> Result<bool> {
        let poly = self.facts[fact].poly.clone();
        Ok(self.facts[fact].signs == SignSet::EQ && !self.feeds(name, &poly)? && self.add_rule(name, fact)?)
    }

    /// The fact in normal form, unless that is constant.
    fn restate(&mut self, id: FactId) -> Result<Option<FactId>> {
        let fact = self.facts[id].clone();
        let normal = self.normal(&fact.poly)?;
        let nonzero = |signs: SignSet| signs.strict().is_some() || (signs == SignSet::NE && -fact.signs == fact.signs);
        let stripped = self.strip(&normal.poly, nonzero)?;
        let lift = |signed| normal.lift(stripped.lift(signed));
        if stripped.rest.is_constant() {
            let (signs, why) = lift((SignSet::of(stripped.rest.leading_sign()), Reason::Any));
            if !signs.meets(fact.signs) {
                self.step(Step::Absurd(id, why));
            }
            return Ok(None);
        }
        if !normal.is_changed() && !stripped.is_changed() {
            return Ok(Some(id));
        }
        let excluded = !(fact.signs * stripped.signs);
        let close = |assumed| vec![Step::Absurd(id, lift((excluded, Reason::Fact(assumed))).1)];
        Ok(Some(self.unless(&stripped.rest, excluded, close)))
    }

    fn insert(&mut self, id: FactId, implied: bool) {
        let (poly, sign) = self.facts[id].poly.oriented();
        let signs = self.facts[id].signs.by(sign);
        let Some(at) = self.known.iter().position(|known| *known.poly == poly) else {
            if !signs.has(Sign::NoSign) {
                self.requeue_multiples(&poly);
            }
            return self.known.push(Known { poly: Rc::new(poly), signs, fact: id, implied });
        };
        let old = self.known[at].clone();
        let both = old.signs & signs;
        if both == SignSet::NONE {
            self.step(Step::Absurd(id, Reason::Fact(old.fact)));
        } else if both == old.signs {
            self.known[at].implied &= implied || both != signs;
        } else {
            let why = Reason::Both(Box::new([Reason::Fact(old.fact), Reason::Fact(id)]));
            let fact = if both == signs { id } else { self.have(&poly, (both, why)) };
            self.known[at] = Known { signs: both, fact, implied: implied && old.implied, ..old };
            if !both.has(Sign::NoSign) {
                self.requeue_multiples(&poly);
            }
        }
    }

    /// Facts that have `factor` can now lose it.
    fn requeue_multiples(&mut self, factor: &Multi) {
        let (meter, degree) = (self.meter, factor.total_degree());
        let divides = |known: &mut Known| {
            known.poly.total_degree() > degree && matches!(known.poly.div_exact(factor, meter), Ok(Some(_)))
        };
        self.queue.extend(self.known.extract_if(.., divides).map(|known| known.entry()));
    }

    fn solve_a_variable(&mut self) -> Result<bool> {
        let mut choices = Vec::new();
        for known in self.known.clone().into_iter().filter(|known| known.signs == SignSet::EQ) {
            for name in known.poly.names().into_iter().filter(|&name| known.poly.degree(name) == 1) {
                if self.is_variable(name) && !self.feeds(name, &known.poly)? {
                    let lead = known.poly.coefficients(name).swap_remove(1);
                    let size = (lead.total_degree(), known.poly.total_degree(), known.poly.terms().len());
                    choices.push((size, std::cmp::Reverse(name), known.fact));
                }
            }
        }
        choices.sort();
        for (_, name, fact) in choices {
            if self.add_rule(name.0, fact)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
