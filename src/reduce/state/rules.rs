//! Equations that remove a name or lower its degree, and normal forms under them.

use std::collections::BTreeSet;
use std::rc::Rc;

use num_bigint::Sign;

use super::known::Role;
use super::{Branch, Signed, Why};
use crate::arith::{Multi, Name, remainder};
use crate::certificate::{FactId, Reason, Symbol};
use crate::check::proof::Meaning;
use crate::error::Result;

/// Longer chains of inputs rank alike, which also ends a circle of them.
const MAX_CHAIN: u32 = 64;

/// An equation of degree 1 *solves* its name. One of a higher degree is the name's *relation*.
#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) name: Name,
    pub(crate) degree: u32,
    pub(crate) fact: FactId,
    /// With a positive leading coefficient.
    pub(crate) equation: Multi,
    pub(crate) lead: Multi,
    why: Why,
}

/// A polynomial to which no rule applies, with the sign of the one from which it came.
pub(crate) struct Normal {
    pub(crate) poly: Multi,
    /// Each rule that was used, with the power of its leading coefficient.
    used: Vec<(Rc<Rule>, u32)>,
}

impl Normal {
    pub(crate) fn is_changed(&self) -> bool {
        !self.used.is_empty()
    }

    /// The reason for the original, given that for the normal form.
    pub(crate) fn lift(&self, (signs, why): Signed) -> Signed {
        let reduce =
            |why, (rule, _): &(Rc<Rule>, u32)| Reason::Reduce(rule.name, rule.fact, Box::new([rule.why.clone(), why]));
        (signs, self.used.iter().rev().fold(why, reduce))
    }
}

/// The exact value of a polynomial, in normal form, over a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fraction {
    pub(crate) numer: Multi,
    pub(crate) denom: Multi,
}

impl Fraction {
    pub(crate) fn whole(&self) -> Option<&Multi> {
        self.denom.is_constant().then_some(&self.numer)
    }

    pub(crate) fn names(&self) -> BTreeSet<Name> {
        &self.numer.names() | &self.denom.names()
    }
}

impl Branch<'_> {
    pub(crate) fn rule(&self, name: Name) -> Option<&Rc<Rule>> {
        self.rules.iter().find(|rule| rule.name == name)
    }

    pub(crate) fn is_solved(&self, name: Name) -> bool {
        self.rule(name).is_some_and(|rule| rule.degree == 1)
    }

    pub(crate) fn relation(&self, name: Name) -> Option<Rc<Rule>> {
        self.rule(name).filter(|rule| rule.degree > 1).cloned()
    }

    pub(crate) fn normal(&self, poly: &Multi) -> Result<Normal> {
        let (mut poly, mut used) = (poly.clone(), Vec::new());
        loop {
            self.meter.spend(1 + (poly.terms().len() + self.rules.len()) as u64 / 4)?;
            let names = poly.names();
            let applies = |rule: &&Rc<Rule>| names.contains(&rule.name) && poly.degree(rule.name) >= rule.degree;
            let mut rules = self.rules.iter().filter(applies);
            let Some(rule) = rules.clone().find(|rule| rule.degree == 1).or_else(|| rules.next_back()) else {
                return Ok(Normal { poly, used });
            };
            let power;
            (power, poly) = remainder(&poly, &rule.equation, rule.name, self.meter)?;
            used.push((rule.clone(), power));
        }
    }

    pub(crate) fn fraction(&mut self, poly: &Multi) -> Result<Fraction> {
        let Normal { poly: mut numer, used } = self.normal(poly)?;
        let mut denom = Multi::one();
        for (rule, power) in used {
            let lead = self.world.deeper(|| self.fraction(&rule.lead))?;
            numer = numer.mul(&lead.denom.pow(power, self.meter)?, self.meter)?;
            for _ in 0..power {
                match numer.div_exact(&lead.numer, self.meter)? {
                    Some(quotient) => numer = quotient,
                    None => denom = denom.mul(&lead.numer, self.meter)?,
                }
            }
        }
        if denom.is_constant() {
            let numer = self.normal_over_constant(&numer, &denom)?;
            return Ok(numer);
        }
        self.cancelled(numer, denom)
    }

    fn normal_over_constant(&mut self, numer: &Multi, denom: &Multi) -> Result<Fraction> {
        let numer = numer.scale(&denom.constant_term().recip());
        match self.normal(&numer)?.is_changed() {
            true => self.fraction(&numer),
            false => Ok(Fraction { numer, denom: Multi::one() }),
        }
    }

    /// Takes out the common factors whose signs are known.
    fn cancelled(&mut self, mut numer: Multi, mut denom: Multi) -> Result<Fraction> {
        if let Some(quotient) = numer.div_exact(&denom, self.meter)? {
            return self.normal_over_constant(&quotient, &Multi::one());
        }
        for known in &self.known {
            let Some(sign) = known.signs.strict() else { continue };
            let factor = known.poly.signed(sign);
            while let Some(lower) = denom.div_exact(&factor, self.meter)?
                && let Some(upper) = numer.div_exact(&factor, self.meter)?
            {
                (numer, denom) = (upper, lower);
            }
        }
        let primitive = denom.primitive();
        let numer = numer.scale(&primitive.multiple_of(&denom).unwrap_or_default());
        Ok(Fraction { numer, denom: primitive })
    }

    /// Makes a rule for `name` of the equation `fact`, which is in normal form, if its leading coefficient has a sign.
    pub(super) fn add_rule(&mut self, name: Name, fact: FactId) -> Result<bool> {
        let equation = self.facts[fact].poly.clone();
        let degree = equation.degree(name);
        if degree == 0 {
            return Ok(false);
        }
        let lead = equation.coefficients(name).swap_remove(degree as usize);
        let signed = self.sign(&lead)?;
        let Some(sign) = signed.0.strict() else { return Ok(false) };
        // Finding that sign may have solved some name of the equation.
        if self.normal(&equation)?.is_changed() {
            self.queue.push((fact, Role::Rule(name)));
            return Ok(true);
        }
        let why = self.fact_for(&lead, signed);
        let [equation, lead] = [equation, lead].map(|poly| if sign == Sign::Minus { -&poly } else { poly });
        let is_root = matches!(self.world.symbol(name), None | Some(Symbol::Root(_)));
        let identity = degree == 1 && !is_root && self.rule(name).is_none() && !self.is_variable(name);
        let stale =
            |rule: &mut Rc<Rule>| rule.name == name || (degree == 1 && rule.degree > 1 && rule.equation.has(name));
        for rule in self.rules.extract_if(.., stale) {
            self.queue.push((rule.fact, if rule.name == name { Role::Open } else { Role::Rule(rule.name) }));
        }
        let outdated = self.known.extract_if(.., |known| known.poly.degree(name) >= degree);
        // A function's range says nothing once an identity has put other functions in its place.
        self.queue.extend(outdated.filter(|known| !(identity && known.implied)).map(|known| known.entry()));
        self.rules.push(Rc::new(Rule { name, degree, fact, equation, lead, why }));
        self.supports.clear();
        Ok(true)
    }

    /// Forgets the relation of a name that an identity is about to solve.
    pub(crate) fn drop_relation(&mut self, name: Name) {
        self.rules.retain(|rule| rule.name != name || rule.degree == 1);
        self.supports.clear();
    }

    pub(crate) fn set_free(&mut self, name: Name) {
        self.free.insert(name);
        self.forget_supports();
    }

    pub(crate) fn forget_supports(&mut self) {
        self.supports.clear();
    }

    /// Whether the name may take any value, as far as rules and definitions go.
    pub(crate) fn is_variable(&self, name: Name) -> bool {
        self.rule(name).is_none()
            && (self.free.contains(&name) || matches!(*self.world.meaning(name), Meaning::Variable))
    }

    /// The names in normal form from which the value of `name` is computed.
    pub(crate) fn inputs(&mut self, name: Name) -> Result<BTreeSet<Name>> {
        let mut inputs = self.relation(name).map(|rule| rule.equation.names()).unwrap_or_default();
        if let Some((symbol, arguments)) = self.world.application(name).filter(|_| !self.free.contains(&name))
            && (inputs.is_empty() || !matches!(symbol, Symbol::Root(_)))
        {
            for argument in &arguments {
                inputs.extend(self.fraction(argument)?.names());
            }
        }
        inputs.remove(&name);
        Ok(inputs)
    }

    /// The names of `polys`, which are in normal form, and all from which those are computed.
    pub(crate) fn closure(&mut self, names: impl IntoIterator<Item = Name>) -> Result<BTreeSet<Name>> {
        let (mut all, mut stack) = (BTreeSet::new(), names.into_iter().collect::<Vec<_>>());
        while let Some(name) = stack.pop() {
            if all.insert(name) {
                stack.extend(self.inputs(name)?);
            }
        }
        Ok(all)
    }

    /// The variables on which a name in normal form depends.
    pub(crate) fn support(&mut self, name: Name) -> Result<Rc<BTreeSet<Name>>> {
        if let Some(known) = self.supports.get(&name) {
            return Ok(known.clone());
        }
        let closure = self.closure([name])?;
        let support = Rc::new(closure.into_iter().filter(|&input| self.is_variable(input)).collect::<BTreeSet<_>>());
        self.supports.insert(name, support.clone());
        Ok(support)
    }

    pub(crate) fn variables(&mut self, poly: &Multi) -> Result<BTreeSet<Name>> {
        let mut variables = BTreeSet::new();
        for name in poly.names() {
            variables.extend(self.support(name)?.iter());
        }
        Ok(variables)
    }

    pub(crate) fn is_constant(&mut self, name: Name) -> Result<bool> {
        Ok(self.support(name)?.is_empty())
    }

    /// Whether a name of `poly` other than `name` is computed from it.
    pub(crate) fn feeds(&mut self, name: Name, poly: &Multi) -> Result<bool> {
        for other in poly.names().into_iter().filter(|&other| other != name) {
            if self.closure([other])?.contains(&name) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The length of the longest chain of inputs below `name`.
    pub(crate) fn depth(&mut self, name: Name) -> Result<u32> {
        let (mut layer, mut depth) = (self.inputs(name)?, 0);
        while !layer.is_empty() && depth < MAX_CHAIN {
            let mut next = BTreeSet::new();
            for name in layer {
                next.extend(self.inputs(name)?);
            }
            (layer, depth) = (next, depth + 1);
        }
        Ok(depth)
    }
}
