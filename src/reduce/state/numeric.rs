//! Approximate values of names and polynomials at a point.

use std::collections::{BTreeSet, HashMap};

use num_bigint::Sign;
use num_rational::BigRational;

use super::{Branch, World};
use crate::arith::{Ball, Multi, Name, product_cost};
use crate::certificate::Symbol;
use crate::check::proof::Meaning;
use crate::error::Result;
use crate::formula::Dialect;

/// The precisions at which a sign is sought. What is still in doubt at the last is taken for 0.
const PRECISIONS: [u64; 4] = [64, 192, 576, 1728];

/// For each `zero`: its term as a polynomial, which rises through 0, and the names that its law looks up.
pub(crate) type Zeros = HashMap<Name, (Multi, BTreeSet<Name>)>;

/// Values for some variables, with the values of names that were worked out from them.
#[derive(Clone, Default)]
pub(crate) struct Point {
    pub(crate) given: Vec<(Name, Multi)>,
    bits: u64,
    values: HashMap<Name, Option<Ball>>,
}

impl Point {
    /// `value` is a constant.
    pub(crate) fn at(name: Name, value: Multi) -> Self {
        Self { given: vec![(name, value)], ..Self::default() }
    }

    pub(crate) fn of(given: Vec<(Name, Multi)>) -> Self {
        Self { given, ..Self::default() }
    }
}

impl Branch<'_> {
    /// The value to about `bits` bits, less what cancels. `None` if it is not determined.
    pub(crate) fn ball(&self, poly: &Multi, point: &mut Point, bits: u64) -> Result<Option<Ball>> {
        if point.bits < bits {
            (point.bits, point.values) = (bits, HashMap::new());
        }
        let bits = point.bits;
        self.meter.spend(
            poly.terms().iter().map(|term| 2 + 3 * term.0.len() as u64).sum::<u64>() * product_cost(bits, bits),
        )?;
        let (mut sum, mut powers) = (Ball::integer(0), HashMap::<(Name, u32), Ball>::new());
        for (monomial, c) in poly.terms() {
            let mut term = Ball::integer(c.clone());
            for &(name, exponent) in monomial {
                if !powers.contains_key(&(name, exponent)) {
                    let Some(value) = self.value(name, point)? else { return Ok(None) };
                    let lower = powers.get(&(name, exponent - 1));
                    let power = lower.map_or_else(|| value.pow(exponent, bits), |lower| lower.mul(&value, bits));
                    powers.insert((name, exponent), power);
                }
                term = term.mul(&powers[&(name, exponent)], bits);
            }
            sum = sum.add(&term, bits);
        }
        Ok(sum.div(&Ball::integer(poly.denom().clone()), bits))
    }

    /// The value with at least `good` right bits, or else as close to 0 as `levels` precisions can tell.
    pub(crate) fn precise(&self, poly: &Multi, point: &mut Point, good: u64, levels: usize) -> Result<Option<Ball>> {
        let mut last = None;
        for bits in &PRECISIONS[..levels] {
            last = self.ball(poly, point, bits + good.saturating_sub(32))?;
            if last.as_ref().is_some_and(|ball| ball.is_zero() || ball.error() + (good as i64) < ball.magnitude()) {
                break;
            }
        }
        Ok(last)
    }

    /// The sign that a value seems to have.
    pub(crate) fn apparent_sign(&self, poly: &Multi, point: &mut Point) -> Result<Option<Sign>> {
        Ok(self.precise(poly, point, 2, 3)?.map(|ball| ball.sign().unwrap_or(Sign::NoSign)))
    }

    /// A constant as a short rational close to it.
    pub(crate) fn approximate(&self, constant: &Multi, good: u64) -> Result<Option<BigRational>> {
        match constant.as_rational() {
            Some(value) => Ok(Some(value)),
            None => Ok(self.precise(constant, &mut Point::default(), good, 3)?.and_then(|ball| ball.to_rational())),
        }
    }

    fn value(&self, name: Name, point: &mut Point) -> Result<Option<Ball>> {
        if let Some(known) = point.values.get(&name) {
            return Ok(known.clone());
        }
        // This also ends a circle of definitions.
        point.values.insert(name, None);
        let value = self.world.deeper(|| self.compute(name, point))?;
        point.values.insert(name, value.clone());
        Ok(value)
    }

    fn compute(&self, name: Name, point: &mut Point) -> Result<Option<Ball>> {
        let bits = point.bits;
        if let Some((_, value)) = point.given.iter().find(|given| given.0 == name) {
            // The constant may mention a name that this case has solved for the variable.
            return self.ball(&value.clone(), &mut Point::default(), bits);
        }
        if let Some(real) = self.pinned.get(&name) {
            let mut real = real.clone();
            real.refine(bits as i64 + 8, &self.meter.budget)?;
            return Ok(Some(hull([real.bounds().0, real.bounds().1].map(|end| Ball::rational(end, bits)), bits)));
        }
        if let Some(rule) = self.rule(name).filter(|rule| rule.degree == 1) {
            let rest = -&rule.equation.coefficients(name).swap_remove(0);
            let (numer, denom) = (self.ball(&rest, point, bits)?, self.ball(&rule.lead, point, bits)?);
            return Ok(numer.zip(denom).and_then(|(numer, denom)| numer.div(&denom, bits)));
        }
        match &*self.world.meaning(name) {
            Meaning::Apply(symbol, arguments) if !self.free.contains(&name) || !point.given.is_empty() => {
                let mut values = Vec::new();
                for argument in arguments {
                    let Some(value) = self.ball(argument, point, bits)? else { return Ok(None) };
                    values.push(value);
                }
                self.meter.spend((20 + bits) * product_cost(bits, bits))?;
                Ok(self.world.function(*symbol, &values, !self.defined.contains(&name), bits))
            }
            Meaning::Zero(_, ends) => self.locate_zero(name, ends, bits),
            _ => Ok(None),
        }
    }

    /// Narrows the ends by the secant method, falling back on halving.
    fn locate_zero(&self, name: Name, ends: &[Multi; 2], bits: u64) -> Result<Option<Ball>> {
        let Some(term) = self.world.zeros.borrow().get(&name).map(|zero| zero.0.clone()) else { return Ok(None) };
        let [Some(low), Some(high)] = ends.each_ref().map(Multi::as_rational) else { return Ok(None) };
        let plain = Branch::new(self.world, Default::default());
        let ends = plain.narrow(&term, name, &Point::default(), [low, high], bits)?;
        Ok(Some(hull(ends.map(|end| Ball::rational(&end, bits)), bits)))
    }

    /// Ends between which `poly` still changes sign, with `bits` bits in common if that can be had.
    pub(crate) fn narrow(
        &self,
        poly: &Multi,
        name: Name,
        others: &Point,
        mut ends: [BigRational; 2],
        bits: u64,
    ) -> Result<[BigRational; 2]> {
        let at = |x: &BigRational| {
            let given = others.given.iter().cloned().chain([(name, Multi::rational(x))]).collect();
            Ok(self.ball(poly, &mut Point::of(given), 2 * bits + 64)?.filter(|ball| ball.sign().is_some()))
        };
        let (Some(mut low), Some(mut high)) = (at(&ends[0])?, at(&ends[1])?) else { return Ok(ends) };
        let mut gain = 2;
        loop {
            let width = &ends[1] - &ends[0];
            let size = Ball::rational(&ends[1], 8).magnitude().max(Ball::rational(&ends[0], 8).magnitude()).max(-64);
            let left = Ball::rational(&width, 8).magnitude() - size + bits as i64;
            if left < 0 {
                return Ok(ends);
            }
            gain = gain.min(left + 2);
            let share = low.div(&low.sub(&high, 2 * bits), 2 * bits).filter(|_| gain > 1);
            let share = share.and_then(|share| share.shifted(gain).to_rational()).map(|share| share.round());
            let parts = BigRational::from_integer(num_bigint::BigInt::from(1) << gain);
            let guess = &ends[0] + &width * share.unwrap_or_else(|| &parts / num_bigint::BigInt::from(2)) / &parts;
            let (step, before) = (&width / &parts * crate::arith::fraction(5, 8), ends.clone());
            for x in [&guess - &step, guess + &step] {
                match at(&x)?.filter(|value: &Ball| ends[0] < x && x < ends[1] && !value.is_zero()) {
                    Some(value) if value.sign() == low.sign() => (ends[0], low) = (x, value),
                    Some(value) => (ends[1], high) = (x, value),
                    None => {}
                }
            }
            let hit = (&ends[1] - &ends[0]) <= step * num_bigint::BigInt::from(2);
            if ends == before && gain == 2 {
                return Ok(ends);
            }
            gain = if hit { 2 * gain } else { (gain / 2).max(2) };
        }
    }
}

/// A ball around both.
fn hull([low, high]: [Ball; 2], bits: u64) -> Ball {
    low.add(&high, bits).shifted(-1).widened(&high.sub(&low, bits))
}

impl World<'_> {
    /// With `total`, a function has a value outside its domain too, where the dialect gives it one.
    fn function(&self, symbol: Symbol, values: &[Ball], total: bool, bits: u64) -> Option<Ball> {
        let dialect = self.names.borrow().dialect;
        let lean = dialect == Dialect::Lean;
        let outside = |value: Option<Ball>| value.filter(|_| total && dialect != Dialect::Smt && self.outside);
        let (zero, one) = (Ball::integer(0), Ball::integer(1));
        let Some(a) = values.first() else { return Some(Ball::pi(bits)) };
        let sign = a.sign();
        match symbol {
            Symbol::Pi | Symbol::Id => Some(a.clone()),
            Symbol::Inv if a.is_zero() => (dialect != Dialect::Smt).then_some(zero),
            Symbol::Inv => one.div(a, bits),
            Symbol::Quotient => a.div(&values[1], bits),
            Symbol::Abs => Some(a.abs()),
            Symbol::Step => Some(if sign? == Sign::Plus { one } else { zero }),
            Symbol::Sqrt if sign == Some(Sign::Minus) => outside(if lean { Some(zero) } else { a.root(2, bits) }),
            Symbol::Sqrt => a.root(2, bits),
            Symbol::Root(n) => a.root(n, bits),
            Symbol::Power(n) => Some(a.pow(n, bits)),
            Symbol::Rpow => {
                let t = &values[1];
                let size = || a.abs().ln(bits + 32)?.mul(t, bits + 32).exp(bits);
                match sign? {
                    Sign::Plus => size(),
                    Sign::NoSign if t.sign()? == Sign::Plus => Some(zero),
                    Sign::NoSign => outside(Some(if lean && t.is_zero() { one } else { zero })),
                    Sign::Minus if lean => {
                        outside(Some(size()?.mul(&t.mul(&Ball::pi(bits), bits).sin_cos(bits)?[1], bits)))
                    }
                    Sign::Minus => outside(size()),
                }
            }
            Symbol::Exp => a.exp(bits),
            Symbol::Ln if sign? == Sign::Plus => a.ln(bits),
            Symbol::Ln => outside(if a.is_zero() { Some(zero) } else { a.abs().ln(bits) }),
            Symbol::Sin | Symbol::Cos => Some(a.sin_cos(bits)?[usize::from(symbol == Symbol::Cos)].clone()),
            Symbol::Arctan => a.arctan(bits),
            Symbol::Arccos => {
                Some(Ball::pi(bits).shifted(-1).sub(&self.function(Symbol::Arcsin, values, total, bits)?, bits))
            }
            Symbol::Arcsin => match one.sub(&a.mul(a, bits), bits) {
                rest if rest.sign() == Some(Sign::Minus) => {
                    let quarter = Ball::pi(bits).shifted(-1);
                    outside(Some(if sign? == Sign::Plus { quarter } else { quarter.neg() }).filter(|_| lean))
                }
                rest => Some(a.div(&one.add(&rest.root(2, bits)?, bits), bits)?.arctan(bits)?.shifted(1)),
            },
        }
    }
}
