//! Signs of constants, from rational enclosures that are only as tight as they need to be.

use num_bigint::{BigInt, Sign};
use num_traits::One;

use super::Frame;
use super::series::{Aim, Plan};
use crate::arith::{Ball, Multi, Name, dyadic};
use crate::certificate::{FactId, Reason, SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Point, Signed};

/// Enclosures come in steps of this many bits, so that few are made of one constant.
const STEP: u64 = 24;
/// Past this, the argument of exp is not enclosed but only bounded.
pub(crate) const MAX_EXP_ARGUMENT: i32 = 1 << 16;

impl Branch<'_> {
    /// `poly` is in normal form and depends on no variable.
    pub(crate) fn constant_sign(&mut self, poly: &Multi) -> Result<Signed> {
        Ok(self.constant_sign_if(poly, SignSet::ALL)?.unwrap_or((SignSet::ALL, Reason::Any)))
    }

    /// Does not trouble to show a sign that is not `useful`.
    pub(crate) fn constant_sign_if(&mut self, poly: &Multi, useful: SignSet) -> Result<Option<Signed>> {
        self.define_all(poly)?;
        let normal = self.normal(poly)?;
        let poly = &normal.poly;
        if poly.is_constant() {
            return Ok(Some(normal.lift((SignSet::of(poly.leading_sign()), Reason::Any))));
        }
        let point = &mut Point::default();
        let Some(mut value) = self.precise(poly, point, 8, 2)? else { return Ok(None) };
        if value.sign().is_none_or(|sign| sign == Sign::NoSign) {
            if let Some(signed) = self.exact_sign(poly)? {
                return Ok(Some(normal.lift(signed)));
            }
            value = self.precise(poly, point, 8, 4)?.unwrap_or(value);
        }
        let Some(sign) = value.sign().filter(|&sign| sign != Sign::NoSign && useful.has(sign)) else { return Ok(None) };
        if let Some(signed) = self.lookup(poly).filter(|signed| signed.0 == SignSet::of(sign)) {
            return Ok(Some(normal.lift(signed)));
        }
        let mut largest = i64::MIN;
        for (monomial, c) in poly.entries() {
            let term = self.ball(&Multi::term(monomial.clone(), BigInt::one()).scale(&c), point, 64)?;
            largest = largest.max(term.map_or(0, |term| term.magnitude()));
        }
        let spread = (poly.total_degree() * poly.terms().len() as u64).ilog2();
        let bits = (largest - value.magnitude()).max(0) as u64 + u64::from(spread) + 6;
        let (target, mut frame) = (poly.signed(sign), Frame { bits, ..Frame::default() });
        let Some(&name) = poly.names().last() else { return Ok(None) };
        let signed = self.show_between(&mut frame, &target, name)?;
        Ok(signed.map(|(signs, why)| normal.lift((signs.by(sign), why))))
    }

    /// The fact that bounds the constant `name` on one side, by a rational that shares about `bits` bits with it.
    pub(super) fn enclose(&mut self, name: Name, bits: u64, upper: bool) -> Result<Option<FactId>> {
        if let Some(&(_, fact)) = self.enclosures.get(&(name, upper)).filter(|known| known.0 >= bits) {
            return Ok(Some(fact));
        }
        let (bits, y) = (bits.max(1).next_multiple_of(STEP), Multi::name(name));
        let Some(value) = self.precise(&y, &mut Point::default(), bits + 8, 3)? else { return Ok(None) };
        let Some(ends) = value.outward(bits).filter(|_| value.sign().is_some()) else {
            return Ok(self.bound_immense(name, &value)?[usize::from(upper)]);
        };
        let end = &ends[usize::from(upper)];
        let fact = match self.world.symbol(name) {
            Some(Symbol::Root(_)) => {
                let law = if upper { "root-upper" } else { "root-lower" };
                self.law_by(law, (&[name], &[], &[Multi::rational(end), Multi::one()]), Self::premise)?
            }
            Some(symbol) if !self.pinned.contains_key(&name) => {
                let mut frame = Frame { bits: bits + 8, ..Frame::default() };
                self.seed(&mut frame, name, symbol, value.magnitude() - bits as i64 - 4, upper)?;
                let gap = if upper { -&y.minus(end) } else { y.minus(end) };
                self.show_between(&mut frame, &gap, name)?.map(|signed| self.have(&gap, signed))
            }
            _ => self.exclude_by_line(name, &y.minus(end), if upper { SignSet::GE } else { SignSet::LE })?,
        };
        self.enclosures.extend(fact.map(|fact| ((name, upper), (bits, fact))));
        Ok(fact)
    }

    /// An exponential too far from 1 for a rational lies beyond one that is not. Its other bound is 0, or none.
    fn bound_immense(&mut self, name: Name, value: &Ball) -> Result<[Option<FactId>; 2]> {
        if self.world.symbol(name) != Some(Symbol::Exp) {
            return Ok([None; 2]);
        }
        let small = value.magnitude() < 0;
        let limit = if small { -MAX_EXP_ARGUMENT } else { MAX_EXP_ARGUMENT };
        let z = self.world.name(Symbol::Exp, &Multi::integer(limit));
        self.define_all(&Multi::name(z))?;
        let Some(beyond) = self.law("exp-lt", &if small { [name, z] } else { [z, name] }, &[])? else {
            return Ok([None; 2]);
        };
        let gap = Multi::name(name).minus(&dyadic(BigInt::one(), limit.into()));
        let (gap, mut frame) = (if small { -&gap } else { gap }, Frame::default());
        let side = self.side_of(&mut frame, name, beyond, small)?;
        frame.sides.insert((name, small), side);
        let fact = self.show_between(&mut frame, &gap, name)?.map(|signed| self.have(&gap, signed));
        Ok(if small { [None, fact] } else { [fact, None] })
    }

    /// Gives the frame a bound on the constant `name` that is off by less than 2^`target`.
    fn seed(&mut self, frame: &mut Frame, name: Name, symbol: Symbol, target: i64, upper: bool) -> Result<()> {
        let fact = match self.series_facts.get(&(name, upper)).filter(|known| known.0 <= target) {
            Some(&(_, fact)) => Some(fact),
            None => {
                let facts = match symbol {
                    Symbol::Pi => {
                        let first = self.law("pi", &[name], &[(4 - target).unsigned_abs().div_ceil(9) as u32])?;
                        [first, first.map(|fact| fact + 1)]
                    }
                    _ => self.constant_bounds(frame, name, symbol, target, upper)?,
                };
                self.series_facts.extend(facts[usize::from(!upper)].map(|other| ((name, !upper), (target, other))));
                facts[usize::from(upper)]
            }
        };
        let side = if let Some(fact) = fact { self.side_of(frame, name, fact, upper)? } else { None };
        frame.sides.insert((name, upper), side);
        Ok(())
    }

    fn constant_bounds(
        &mut self,
        frame: &mut Frame,
        y: Name,
        symbol: Symbol,
        target: i64,
        upper: bool,
    ) -> Result<[Option<FactId>; 2]> {
        let argument = self.fraction(&self.world.argument(y))?;
        let Some(a) = argument.whole().and_then(Multi::as_rational) else {
            // The tangent at a rational close by leaves only a low power of the argument.
            let (a, bits) = (self.world.argument(y), frame.bits + 24);
            let Some(rough) = self.precise(&a, &mut Point::default(), 8, 3)? else { return Ok([None; 2]) };
            let bits = bits + rough.magnitude().max(0) as u64 + (-target - bits as i64).clamp(0, 64) as u64;
            let ends = self.precise(&a, &mut Point::default(), bits, 3)?.and_then(|ball| ball.outward(bits / 2 + 8));
            let Some([low, high]) = ends else { return Ok([None; 2]) };
            let centre = if matches!(symbol, Symbol::Power(_)) { high } else { low };
            return self.series(frame, y, &Plan { reach: Some(1), ..Plan::at(Multi::rational(&centre), 2) }, upper);
        };
        let series = self.world.row(symbol).series.as_ref();
        series.map_or(Ok([None; 2]), |series| (series.at_rational)(self, frame, y, &a, Aim { error: target, upper }))
    }
}
