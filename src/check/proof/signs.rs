//! `signs`: what a reason shows of the sign of a polynomial.

use num_bigint::Sign;

use super::Checker;
use crate::arith::{End, Multi, Name, descartes, exponent, remainder};
use crate::certificate::{Expr, FactId, Reason, SignSet};
use crate::error::Result;

type Why = Reason<Expr>;

/// The signs of `poly`, if it is a multiple of `known`.
fn as_multiple(poly: &Multi, known: &Multi, signs: SignSet) -> SignSet {
    poly.multiple_of(known).map_or(SignSet::ALL, |factor| signs.by(factor.numer().sign()))
}

impl Checker<'_> {
    pub(super) fn signs(&mut self, poly: &Multi, reason: &Why) -> Result<SignSet> {
        if poly.is_constant() {
            return Ok(SignSet::of(poly.leading_sign()));
        }
        let meter = self.meter;
        meter.spend(1)?;
        Ok(match reason {
            Reason::Any => SignSet::ALL,
            Reason::Fact(id) => self.fact(*id).map_or(SignSet::ALL, |fact| as_multiple(poly, &fact.poly, fact.signs)),
            Reason::Both(reasons) => self.signs(poly, &reasons[0])? & self.signs(poly, &reasons[1])?,
            Reason::Sum(parts) => {
                let (mut total, mut signs) = (Multi::zero(), SignSet::EQ);
                for (term, reason) in parts {
                    let Some(part) = self.names.expand(term, None, meter)? else { return Ok(SignSet::ALL) };
                    (total, signs) = (&total + &part, signs + self.signs(&part, reason)?);
                }
                as_multiple(poly, &total, signs)
            }
            Reason::Product(parts) => {
                let (mut total, mut signs) = (Multi::one(), SignSet::GT);
                for (term, power, reason) in parts {
                    let Some(part) = self.names.expand(term, None, meter)? else { return Ok(SignSet::ALL) };
                    total = total.mul(&part.pow(*power, meter)?, meter)?;
                    signs = signs * self.signs(&part, reason)?.pow(*power);
                }
                as_multiple(poly, &total, signs)
            }
            Reason::Times(term, reasons) => {
                let Some(factor) = self.names.expand(term, None, meter)? else { return Ok(SignSet::ALL) };
                match self.signs(&factor, &reasons[0])? {
                    signs if signs.has(Sign::NoSign) => SignSet::ALL,
                    signs => signs * self.signs(&poly.mul(&factor, meter)?, &reasons[1])?,
                }
            }
            Reason::Reduce(name, id, reasons) => self.reduce(poly, *name, *id, reasons)?,
            Reason::Squares(name, reasons) => {
                let a = poly.filtered(|monomial| exponent(monomial, *name) == 0);
                let b = poly - &a;
                let difference = &a.pow(2, meter)? - &b.pow(2, meter)?;
                let (a, b) = (self.signs(&a, &reasons[0])?, self.signs(&b, &reasons[1])?);
                SignSet::of_squares(a, b, self.signs(&difference, &reasons[2])?)
            }
            Reason::Between(name, ends, reasons) => self.between(poly, *name, ends, reasons)?,
        })
    }

    fn reduce(&mut self, poly: &Multi, name: Name, id: FactId, [lead, rest]: &[Why; 2]) -> Result<SignSet> {
        let equation = self.fact(id).filter(|fact| fact.signs == SignSet::EQ && fact.poly.has(name));
        let Some(equation) = equation.map(|fact| fact.poly.clone()) else { return Ok(SignSet::ALL) };
        let degree = equation.degree(name);
        if poly.degree(name) < degree {
            return self.signs(poly, rest);
        }
        let lead = self.signs(&equation.coefficients(name)[degree as usize], lead)?;
        if lead.has(Sign::NoSign) {
            return Ok(SignSet::ALL);
        }
        let (power, remainder) = remainder(poly, &equation, name, self.meter)?;
        Ok(self.signs(&remainder, rest)? * lead.pow(power))
    }

    fn between(
        &mut self,
        poly: &Multi,
        name: Name,
        [low, high]: &[Option<(FactId, Why)>; 2],
        reasons: &[Why],
    ) -> Result<SignSet> {
        let reason = |j: usize| reasons.get(j).or(reasons.last()).unwrap_or(&Reason::Any);
        if !poly.has(name) {
            return self.signs(poly, reason(0));
        }
        let ends = (self.end(name, low, Sign::Minus)?, self.end(name, high, Sign::Plus)?);
        let ((Some(from), Some(to)), true) = (ends, low.is_some() || high.is_some()) else { return Ok(SignSet::ALL) };
        let coefficients = descartes(poly, name, [&from.0, &to.0], self.meter)?;
        let (mut inside, mut at_ends) = (SignSet::EQ, SignSet::NONE);
        for (j, coefficient) in coefficients.iter().enumerate() {
            let signs = self.signs(coefficient, reason(j))?;
            inside = inside + signs;
            if (j == 0 && from.1) || (j + 1 == coefficients.len() && to.1) {
                at_ends = at_ends | signs;
            }
        }
        Ok(inside | at_ends)
    }

    /// The end on the `side` of the name, and whether the name can reach it.
    fn end(&mut self, name: Name, end: &Option<(FactId, Why)>, side: Sign) -> Result<Option<(End, bool)>> {
        let Some((id, reason)) = end else {
            return Ok(Some((End::infinite(if side == Sign::Plus { 1 } else { -1 }), false)));
        };
        let linear = self.fact(*id).and_then(|fact| Some((End::of(&fact.poly, name)?, fact.signs)));
        let Some((end, signs)) = linear else { return Ok(None) };
        let Some(lead) = self.signs(&end.denom, reason)?.strict() else { return Ok(None) };
        let end = if lead == Sign::Minus { end.negated() } else { end };
        Ok((!signs.by(lead).has(side)).then(|| (end, signs.has(Sign::NoSign))))
    }
}
