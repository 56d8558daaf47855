//! That a constant is exactly 0, which no enclosure shows.

use super::Frame;
use crate::arith::{End, Multi, Name, descartes, divide, exponent};
use crate::certificate::{Reason, SignSet};
use crate::error::Result;
use crate::reduce::linear::Span;
use crate::reduce::state::{Branch, Signed};

/// Tests inside one another: each square root adds one.
const MAX_NESTING: u32 = 12;
/// The degree of the algebraic numbers that are tested.
const MAX_DIMENSION: u32 = 128;

impl Branch<'_> {
    /// The one sign of a constant in normal form that seems to be 0.
    pub(super) fn exact_sign(&mut self, poly: &Multi) -> Result<Option<Signed>> {
        if let Some(signed) = self.lookup(poly).filter(|signed| signed.0 == SignSet::EQ) {
            return Ok(Some(signed));
        }
        if self.mode.zero_tests >= MAX_NESTING {
            return Ok(None);
        }
        self.mode.zero_tests += 1;
        let signed = self.test_for_zero(poly);
        self.mode.zero_tests -= 1;
        Ok(signed?.filter(|signed| signed.0.iter().count() == 1))
    }

    fn test_for_zero(&mut self, poly: &Multi) -> Result<Option<Signed>> {
        self.relate_constants(poly, false)?;
        let normal = self.normal(poly)?;
        if normal.is_changed() {
            return Ok(Some(normal.lift(self.sign(&normal.poly)?)));
        }
        self.sign_in_tower(poly)
    }

    /// Takes the names as they are, with their relations.
    pub(crate) fn sign_in_tower(&mut self, poly: &Multi) -> Result<Option<Signed>> {
        let mut top = None;
        for name in poly.names() {
            if !self.feeds(name, poly)? {
                // A name with no relation goes first, and one with a long relation last.
                top = top.max(Some((std::cmp::Reverse(self.relation(name).map_or(0, |rule| rule.degree)), name)));
            }
        }
        let Some((_, name)) = top else { return Ok(None) };
        match self.relation(name) {
            None => self.zero_in_each_coefficient(poly, name),
            Some(rule) if rule.degree == 2 && rule.equation.coefficients(name)[1].is_zero() => {
                let a = poly.filtered(|monomial| exponent(monomial, name) == 0);
                let b = poly - &a;
                let difference = &a.pow(2, self.meter)? - &b.pow(2, self.meter)?;
                let slope = poly.coefficients(name).swap_remove(1);
                let (first, slope_signed, root) = (self.sign(&a)?, self.sign(&slope)?, self.sign(&Multi::name(name))?);
                let second = slope_signed.0 * root.0;
                let product = Reason::Product(vec![(slope, 1, slope_signed.1), (Multi::name(name), 1, root.1)]);
                if first.0 == SignSet::EQ {
                    let parts = [(a, first.1), (b, product)].into_iter().filter(|part| !part.0.is_zero());
                    return Ok(Some((second, Reason::Sum(parts.collect()))));
                }
                let third = self.sign(&difference)?;
                let signs = SignSet::of_squares(first.0, second, third.0);
                Ok(Some((signs, Reason::Squares(name, Box::new([first.1, product, third.1])))))
            }
            Some(rule) => {
                let quotient = divide(&rule.equation, poly, name, self.meter)?.quotient;
                match self.zero_by_cofactor(poly, &quotient)? {
                    Some(signed) => Ok(Some(signed)),
                    None => self.cofactor(poly)?.map_or(Ok(None), |cofactor| self.zero_by_cofactor(poly, &cofactor)),
                }
            }
        }
    }

    /// A name with no relation is taken to be transcendental.
    fn zero_in_each_coefficient(&mut self, poly: &Multi, name: Name) -> Result<Option<Signed>> {
        let coefficients = poly.coefficients(name);
        for coefficient in &coefficients {
            if self.apparent_sign(coefficient, &mut Default::default())? != Some(num_bigint::Sign::NoSign) {
                return Ok(None);
            }
        }
        let Some(low) = self.side(&mut Frame::default(), name, false)? else { return Ok(None) };
        let mut reasons = Vec::new();
        for coefficient in descartes(poly, name, [&low.end, &End::infinite(1)], self.meter)? {
            let (SignSet::EQ, why) = self.sign(&coefficient)? else { return Ok(None) };
            reasons.push(why);
        }
        Ok(Some((SignSet::EQ, Reason::Between(name, Box::new([Some((low.fact, low.why)), None]), reasons))))
    }

    fn zero_by_cofactor(&mut self, poly: &Multi, cofactor: &Multi) -> Result<Option<Signed>> {
        let cofactor = self.normal(cofactor)?.poly.primitive();
        let product = self.normal(&poly.mul(&cofactor, self.meter)?)?;
        if !product.poly.is_zero() || cofactor.is_zero() {
            return Ok(None);
        }
        let (signs, why) = self.sign(&cofactor)?;
        let (zero, product) = product.lift((SignSet::EQ, Reason::Any));
        Ok(signs.strict().map(|_| (zero, Reason::Times(cofactor, Box::new([why, product])))))
    }

    /// h(P), where T·h(T) is the least polynomial that the relations make 0 at P.
    fn cofactor(&mut self, poly: &Multi) -> Result<Option<Multi>> {
        let (mut span, mut powers) = (Span::default(), vec![Multi::one()]);
        for _ in 0..MAX_DIMENSION {
            let next = self.fraction(&powers[powers.len() - 1].mul(poly, self.meter)?)?;
            let Some(next) = next.whole().cloned() else { return Ok(None) };
            if let Some(combination) = span.insert(&next, self.meter)? {
                let lower = combination.iter().map(|(i, c)| powers[*i].scale(c)).collect();
                return Ok(Some(&powers[powers.len() - 1] - &Multi::sum(lower)));
            }
            powers.push(next);
        }
        Ok(None)
    }
}
