//! The sign of a polynomial where it is cheap to show, and facts in one unknown, which format 1 decides.

use std::collections::HashMap;

use super::{Branch, Signed};
use crate::arith::{Multi, Name, Poly, product_cost};
use crate::certificate::{Cover, FactId, Reason, SignSet, Step, Table};
use crate::check::proof::{Fact, one_fails};
use crate::error::{Error, Result};
use crate::search::{Real, decide};

/// What format 1 said of each list of facts so far.
pub(crate) type Lines = HashMap<Vec<(Multi, SignSet)>, Line>;

#[derive(Clone)]
pub(crate) enum Line {
    /// The cover, and which of the facts it needs.
    Refuted(Table, Vec<usize>),
    Satisfied(Real),
}

impl Branch<'_> {
    pub(crate) fn sign(&mut self, poly: &Multi) -> Result<Signed> {
        self.sign_within(poly, SignSet::NONE)
    }

    /// Stops looking once the signs are within `enough`, or only one is left.
    pub(crate) fn sign_within(&mut self, poly: &Multi, enough: SignSet) -> Result<Signed> {
        self.world.deeper(|| self.seek_sign(poly, enough))
    }

    fn seek_sign(&mut self, poly: &Multi, enough: SignSet) -> Result<Signed> {
        let normal = self.normal(poly)?;
        let done = |signed: &Signed| signed.0.within(enough) || signed.0.iter().count() <= 1;
        let mut signed = self.evident_sign(&normal.poly)?;
        if !done(&signed) && self.variables(&normal.poly)?.is_empty() {
            signed = both(signed, self.constant_sign(&normal.poly)?);
        } else if !done(&signed) {
            signed = both(signed, self.sign_by_ranges(&normal.poly)?);
            if !done(&signed) {
                signed = self.sign_by_line(&normal.poly, signed)?;
            }
        }
        Ok(normal.lift(signed))
    }

    /// The sign of a polynomial in normal form, from the facts about it and about its factors.
    pub(crate) fn evident_sign(&mut self, poly: &Multi) -> Result<Signed> {
        if poly.is_constant() {
            return Ok((SignSet::of(poly.leading_sign()), Reason::Any));
        }
        let signed = self.lookup(poly).unwrap_or((SignSet::ALL, Reason::Any));
        if signed.0.iter().count() == 1 {
            return Ok(signed);
        }
        let stripped = self.strip(poly, |_| true)?;
        let rest = match self.lookup(&stripped.rest) {
            _ if stripped.rest.is_constant() => (SignSet::of(stripped.rest.leading_sign()), Reason::Any),
            Some(found) => found,
            None if stripped.is_changed() && self.variables(&stripped.rest)?.is_empty() => {
                self.constant_sign(&stripped.rest)?
            }
            None => self.sign_by_terms(&stripped.rest),
        };
        Ok(both(signed, stripped.lift(rest)))
    }

    /// A sum of terms that all have one sign, as even powers do.
    fn sign_by_terms(&self, poly: &Multi) -> Signed {
        let (mut total, mut parts) = (SignSet::EQ, Vec::new());
        for (monomial, c) in poly.primitive().terms() {
            let (mut signs, mut factors) = (SignSet::of(c.sign()), Vec::new());
            for &(name, power) in monomial {
                let (name_signs, why) = self.lookup(&Multi::name(name)).unwrap_or((SignSet::ALL, Reason::Any));
                signs = signs * name_signs.pow(power);
                factors.push((Multi::name(name), power, why));
            }
            total = total + signs;
            if total == SignSet::ALL {
                return (total, Reason::Any);
            }
            let why = if factors.is_empty() { Reason::Any } else { Reason::Product(factors) };
            parts.push((Multi::term(monomial.clone(), c.clone()), why));
        }
        (total, if parts.len() == 1 { parts.swap_remove(0).1 } else { Reason::Sum(parts) })
    }

    fn sign_by_line(&mut self, poly: &Multi, signed: Signed) -> Result<Signed> {
        let names = poly.names();
        let (Some(&name), 1) = (names.first(), names.len()) else { return Ok(signed) };
        let mut excluded = SignSet::NONE;
        for sign in signed.0.iter().map(SignSet::of) {
            if matches!(self.line(name, Some((poly, sign)))?.1, Line::Refuted(..)) {
                excluded = excluded | sign;
            }
        }
        if excluded == SignSet::NONE || excluded == SignSet::ALL {
            return Ok(signed);
        }
        Ok(match self.exclude_by_line(name, poly, excluded)? {
            Some(fact) => {
                self.remember(fact);
                both(signed, (!excluded, Reason::Fact(fact)))
            }
            None => signed,
        })
    }

    /// Keeps a fact in normal form that follows from the others, to be looked up.
    pub(crate) fn remember(&mut self, fact: FactId) {
        let (poly, sign) = self.facts[fact].poly.oriented();
        let signs = self.facts[fact].signs.by(sign);
        if self.lookup(&poly).is_none() {
            self.known.push(super::Known { poly: poly.into(), signs, fact, implied: true });
        }
    }

    /// The fact that `poly` has none of `signs`, if the facts in `name` alone say so.
    pub(crate) fn exclude_by_line(&mut self, name: Name, poly: &Multi, signs: SignSet) -> Result<Option<FactId>> {
        let (facts, Line::Refuted(table, needed)) = self.line(name, Some((poly, signs)))? else { return Ok(None) };
        let step = Step::Line(name, needed.iter().map(|&i| facts[i]).collect(), Box::new(table));
        Ok(Some(self.unless(poly, signs, |_| vec![step])))
    }

    /// Closes the case if the facts in `name` alone contradict each other, and else gives a point where they hold.
    pub(crate) fn refute_by_line(&mut self, name: Name) -> Result<Option<Real>> {
        Ok(match self.line(name, None)? {
            (_, Line::Satisfied(point)) => Some(point),
            (facts, Line::Refuted(table, needed)) => {
                self.step(Step::Line(name, needed.iter().map(|&i| facts[i]).collect(), Box::new(table)));
                None
            }
        })
    }

    /// The facts in `name` alone, with `extra` as the next fact, and the verdict on them.
    fn line(&self, name: Name, extra: Option<(&Multi, SignSet)>) -> Result<(Vec<FactId>, Line)> {
        let alone = |poly: &Multi| poly.terms().iter().all(|term| term.0.iter().all(|power| power.0 == name));
        let known = self.known.iter().filter(|known| alone(&known.poly)).map(|known| known.fact);
        let mut ids: Vec<_> = known.chain(self.relation(name).filter(|r| alone(&r.equation)).map(|r| r.fact)).collect();
        let mut key: Vec<_> = ids.iter().map(|&id| (self.facts[id].poly.clone(), self.facts[id].signs)).collect();
        if let Some((poly, signs)) = extra {
            ids.push(self.next_fact());
            key.push((poly.primitive(), signs));
        }
        if let Some(line) = self.world.lines.borrow().get(&key) {
            return Ok((ids, line.clone()));
        }
        let cost = |(poly, _): &(Multi, SignSet)| {
            let degree = u64::from(poly.degree(name));
            (40 + 20 * degree + degree * degree * degree.isqrt()).saturating_mul(product_cost(poly.bits(), 256))
        };
        self.meter.spend(key.iter().map(cost).fold(100, u64::saturating_add))?;
        let line = self.decide_line(name, &key)?;
        self.world.lines.borrow_mut().insert(key, line.clone());
        Ok((ids, line))
    }

    fn decide_line(&self, name: Name, facts: &[(Multi, SignSet)]) -> Result<Line> {
        let budget = &self.meter.budget;
        let facts: Vec<_> = facts.iter().map(|(poly, signs)| Fact { poly: poly.clone(), signs: *signs }).collect();
        let formula = one_fails(name, &facts.iter().collect::<Vec<_>>())?;
        let formula = formula.ok_or_else(|| Error::internal("a fact for `line` has several unknowns"))?;
        let proof = decide(&formula, budget)?.proofs.swap_remove(0);
        let table = match (proof.point, proof.cover) {
            (Some(point), _) => return Ok(Line::Satisfied(point)),
            (None, Cover::Line(table)) => table,
            (None, _) => return Err(Error::internal("a true sentence has no cover")),
        };
        let mut listed: Vec<_> = table.factors.iter().cloned().map(Poly::new).collect();
        for product in &table.products {
            listed.push(Poly::product(product, &listed[..table.factors.len()], budget)?);
        }
        let listed: Vec<_> = listed.iter().map(|poly| Multi::from_poly(poly, name)).collect();
        let needed = (0..facts.len()).filter(|&i| listed.iter().any(|poly| poly.multiple_of(&facts[i].poly).is_some()));
        Ok(Line::Refuted(table, needed.collect()))
    }
}

/// What two reasons show together, with only one of them where that is enough.
pub(crate) fn both(a: Signed, b: Signed) -> Signed {
    match a.0 & b.0 {
        signs if signs == a.0 => a,
        signs if signs == b.0 => b,
        signs => (signs, Reason::Both(Box::new([a.1, b.1]))),
    }
}
