//! Exact steps that remove a name from the facts, until format 1 can decide what is left.
//!
//! | file | job |
//! |---|---|
//! | here | the order of the steps; equations |
//! | `surds` | square roots, by the signs of A, B and A² − B² |
//! | `cubes` | cube roots, by their norm |
//! | `cones` | inequalities in several variables, by the signs of their coefficients |
//! | `homogeneous` | dividing all variables by one |
//! | `inequalities` | a variable that the facts have only to the first or second power |

mod cones;
mod cubes;
mod homogeneous;
mod inequalities;
mod surds;

use std::collections::BTreeSet;

use super::state::{Branch, Known, Obstacle};
use crate::arith::{Multi, Name};
use crate::certificate::{FactId, Reason, SignSet, Step, Symbol};
use crate::error::Result;
use crate::search::Real;

impl Branch<'_> {
    /// Takes one step, or wants a case split. `false` if there is nothing more to do.
    pub(super) fn eliminate(&mut self) -> Result<bool> {
        let mut variables = BTreeSet::new();
        for known in self.open_facts() {
            variables.extend(self.variables(&known.poly)?);
        }
        let several = variables.len() > 1;
        if several {
            self.refute_by_ranges()?;
        }
        let steps: &[fn(&mut Self) -> Result<bool>] = match several {
            false => {
                &[|this| this.solve_with_cases(true), |this| this.take_root_for_variable(false), Self::remove_surd]
            }
            true => &[
                |this| this.take_root_for_variable(true),
                |this| this.solve_with_cases(true),
                Self::pin,
                Self::refute_by_cones,
                Self::rescale,
                |this| this.take_root_for_variable(false),
                |this| this.remove_linear(true),
                |this| this.remove_quadratic(1),
                Self::remove_surd,
                Self::divide_by_equation,
                |this| this.remove_linear(false),
                |this| this.bound_by_linear_fact(false),
                |this| this.remove_quadratic(usize::MAX),
            ],
        };
        for step in steps {
            if self.closed || step(self)? || self.wanted.is_some() {
                return Ok(true);
            }
        }
        match variables.first().filter(|_| !several) {
            Some(&variable) => {
                if let Some(point) = self.refute_by_line(variable)? {
                    self.offer(&[(variable, self.world.real(&point)?)])?;
                    self.refute_by_ranges()?;
                    return Ok(self.closed || self.pin()?);
                }
            }
            None => self.world.findings.borrow_mut().obstacle = Some(Obstacle::Variables(variables)),
        }
        Ok(false)
    }

    fn equations(&self) -> Vec<Known> {
        self.open_facts().into_iter().filter(|known| known.signs == SignSet::EQ).collect()
    }

    /// Solves an equation that is linear in a variable, or if asked in a root, once its coefficient has a sign.
    pub(super) fn solve_with_cases(&mut self, roots: bool) -> Result<bool> {
        let mut choices = Vec::new();
        for known in self.equations() {
            for name in known.poly.names() {
                let fits =
                    self.is_variable(name) || (roots && self.relation(name).is_some() && !self.is_constant(name)?);
                if fits && !self.feeds(name, &known.poly)? && known.poly.names().len() > 1 {
                    let mut coefficients = known.poly.coefficients(name);
                    // A name that divides the equation is 0, or can be cancelled.
                    if coefficients[0].is_zero() {
                        choices.push(((0, 0), name, Multi::name(name), None));
                    } else if let (Some(lead), 1) = (coefficients.pop(), coefficients.len()) {
                        choices.push(((1 + lead.total_degree(), lead.terms().len()), name, lead, Some(known.fact)));
                    }
                }
            }
        }
        choices.sort_by_key(|choice| (choice.0, std::cmp::Reverse(choice.1)));
        for (_, name, lead, fact) in choices {
            let Some(fact) = fact else {
                if self.lookup(&lead).is_none_or(|signed| signed.0.meets(SignSet::EQ) && signed.0 != SignSet::EQ) {
                    self.want(&lead, SignSet::EQ);
                    return Ok(false);
                }
                continue;
            };
            match self.definite(&lead)? {
                None => return Ok(false),
                Some(num_bigint::Sign::NoSign) => self.drop_zero_lead(name, fact)?,
                Some(_) => {
                    self.known.iter_mut().filter(|known| known.poly.has(name)).for_each(|known| known.implied = false);
                    self.known.retain(|known| known.fact != fact);
                    self.solve(name, fact)?;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// A fact about c·yⁿ + rest is one about the rest where c is 0.
    fn drop_zero_lead(&mut self, name: Name, fact: FactId) -> Result<()> {
        let poly = self.facts[fact].poly.clone();
        let degree = poly.degree(name);
        let top = poly.filtered(|monomial| crate::arith::exponent(monomial, name) == degree);
        let (lead, rest) = (poly.coefficients(name).swap_remove(degree as usize), &poly - &top);
        let product =
            Reason::Product(vec![(lead.clone(), 1, self.sign(&lead)?.1), (Multi::name(name), degree, Reason::Any)]);
        let why = Reason::Sum(vec![(poly, Reason::Fact(fact)), (-&top, product)]);
        self.known.retain(|known| known.fact != fact);
        let signs = self.facts[fact].signs;
        if !rest.is_constant() {
            let fact = self.have(&rest, (signs, why));
            self.assume(fact);
        } else if let (false, Reason::Sum(mut parts)) = (signs.has(rest.leading_sign()), why) {
            let product = parts.swap_remove(1).1;
            self.step(Step::Absurd(fact, Reason::Sum(vec![(top, product), (rest, Reason::Any)])));
        }
        Ok(())
    }

    /// Solves a root's relation for a variable in which it is linear. If `plain`, only by a constant coefficient.
    pub(super) fn take_root_for_variable(&mut self, plain: bool) -> Result<bool> {
        let mut choices = Vec::new();
        for name in self.live_names()? {
            let Some(rule) = self.relation(name).filter(|_| matches!(self.world.symbol(name), Some(Symbol::Root(_))))
            else {
                continue;
            };
            let radicand = rule.equation.filtered(|monomial| crate::arith::exponent(monomial, name) == 0);
            for variable in rule.equation.names().into_iter().filter(|&other| rule.equation.degree(other) == 1) {
                let lead = rule.equation.coefficients(variable).swap_remove(1);
                if self.is_variable(variable)
                    && !self.feeds(variable, &(&radicand + &rule.lead))?
                    && (lead.is_constant() || (!plain && self.evident_sign(&lead)?.0.strict().is_some()))
                {
                    choices.push((
                        std::cmp::Reverse(rule.degree),
                        rule.equation.terms().len(),
                        name,
                        variable,
                        rule.fact,
                    ));
                }
            }
        }
        let Some((_, _, name, variable, fact)) = choices.into_iter().min() else { return Ok(false) };
        self.exchange(name, variable, fact).map(|()| true)
    }

    /// Makes the root `name` a variable, and solves its relation `fact` for `variable`.
    pub(super) fn exchange(&mut self, name: Name, variable: Name, fact: FactId) -> Result<()> {
        self.drop_relation(name);
        self.set_free(name);
        self.known
            .iter_mut()
            .filter(|known| known.poly.as_name() == Some(name))
            .for_each(|known| known.implied = false);
        self.solve(variable, fact)
    }

    /// Goes through the roots of an equation in one variable, which is a constant at each.
    fn pin(&mut self) -> Result<bool> {
        let alone = |known: &Known| Some(known.poly.names()).filter(|names| names.len() == 1)?.pop_first();
        let facts = self.open_facts();
        let wanted = |name: &Name| self.is_variable(*name) && facts.iter().any(|known| alone(known) != Some(*name));
        let Some(name) = self.equations().iter().filter_map(alone).find(wanted) else { return Ok(false) };
        let x = Multi::name(name);
        let Some(root) = self.refute_by_line(name)? else { return Ok(true) };
        let Real::Irrational(poly, _) = &root else {
            self.want(&x.minus(root.bounds().0), SignSet::EQ);
            return Ok(false);
        };
        let (factor, (low, high)) = (Multi::from_poly(poly, name), root.bounds());
        let inside = x.minus(low).mul(&x.minus(high), self.meter)?;
        self.case(&inside, SignSet::LT, |inner| {
            inner.settle_queue()?;
            let Some(fact) = inner.exclude_by_line(name, &factor, SignSet::NE)? else { return Ok(()) };
            inner.pinned.insert(name, root.clone());
            inner.solve(name, fact)?;
            inner.refute()
        })
    }

    /// Makes an equation the relation of one of its variables, which lowers that one's degree in the other facts.
    fn divide_by_equation(&mut self) -> Result<bool> {
        let mut choices = Vec::new();
        for known in self.equations() {
            for name in known.poly.names() {
                let lead = known.poly.coefficients(name).pop().unwrap_or_else(Multi::one);
                if self.is_variable(name) && !self.feeds(name, &known.poly)? {
                    choices.push((known.poly.degree(name), lead.total_degree(), name, lead, known.fact));
                }
            }
        }
        let Some((degree, _, name, lead, fact)) = choices.into_iter().min() else { return Ok(false) };
        // With a linear fact for a variable, the highest power may cancel.
        if degree > 2 && self.change(|this| this.bound_by_linear_fact(true))? {
            return Ok(true);
        }
        match self.definite(&lead)? {
            None => return Ok(false),
            Some(num_bigint::Sign::NoSign) => return self.drop_zero_lead(name, fact).map(|()| true),
            Some(_) => {}
        }
        let coefficients = self.facts[fact].poly.coefficients(name);
        if degree == 2 && !coefficients[1].is_zero() {
            // Completing the square leaves a relation like a square root's.
            let shifted = &coefficients[2].mul(&Multi::name(name), self.meter)?.part(2, 1) + &coefficients[1];
            return self.change_variable(name, &shifted).map(|new| new.is_some());
        }
        self.known.retain(|known| known.fact != fact);
        self.solve(name, fact)?;
        Ok(self.rule(name).is_some())
    }

    /// Takes a linear fact in several variables for a variable, so that it is a bound. With `any`, even in the place
    /// of a variable that has bounds.
    fn bound_by_linear_fact(&mut self, any: bool) -> Result<bool> {
        for known in
            self.open_facts().into_iter().filter(|known| known.poly.total_degree() == 1 && known.poly.names().len() > 1)
        {
            for name in known.poly.names() {
                let bounded = self.known.iter().any(|other| other.poly.names().iter().eq([&name]));
                if self.is_variable(name) && (any || !bounded) && !self.feeds(name, &known.poly)? {
                    return self.change_variable(name, &known.poly).map(|new| new.is_some());
                }
            }
        }
        Ok(false)
    }

    /// Makes `value`, which is linear in `old`, a variable in its place.
    pub(super) fn change_variable(&mut self, old: Name, value: &Multi) -> Result<Option<Name>> {
        let new = self.world.name(Symbol::Id, value);
        let Some(fact) = self.law("id", &[new], &[])?.filter(|_| self.defined.insert(new)) else { return Ok(None) };
        self.set_free(new);
        self.solve(old, fact)?;
        Ok(self.is_solved(old).then_some(new))
    }
}
