//! Approximate values of names and polynomials at a point.

use std::collections::{BTreeSet, HashMap};

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::Branch;
use crate::arith::{Ball, Multi, Name, compare, dyadic, product_cost};
use crate::check::proof::Meaning;
use crate::error::Result;

/// The precisions at which a sign is sought. What is still in doubt at the last is taken for 0.
const PRECISIONS: [u64; 4] = [64, 192, 576, 1728];

/// What is kept of a `zero`.
#[derive(Clone)]
pub(crate) struct Zero {
    /// Its term, which rises through 0.
    pub(crate) poly: Multi,
    /// The names that its law looks up.
    pub(crate) met: BTreeSet<Name>,
    /// The closest ends so far.
    pub(crate) ends: [BigRational; 2],
}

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
                Ok(self.world.value(*symbol, &values, !self.defined.contains(&name), bits))
            }
            Meaning::Zero(..) => self.locate_zero(name, bits),
            _ => Ok(None),
        }
    }

    fn locate_zero(&self, name: Name, bits: u64) -> Result<Option<Ball>> {
        let Some(zero) = self.world.zeros.borrow().get(&name).cloned() else { return Ok(None) };
        let ends = Branch::new(self.world, Default::default()).narrow(&zero.poly, name, zero.ends.clone(), bits)?;
        self.world.zeros.borrow_mut().insert(name, Zero { ends: ends.clone(), ..zero });
        Ok(Some(hull(ends.map(|end| Ball::rational(&end, bits)), bits)))
    }

    /// Ends between which `poly` still changes sign, with `bits` bits in common if that can be had. Each step tries
    /// a short stretch around the secant's root, and a shorter one next time if the change is there.
    pub(crate) fn narrow(
        &self,
        poly: &Multi,
        name: Name,
        mut ends: [BigRational; 2],
        bits: u64,
    ) -> Result<[BigRational; 2]> {
        let size = |x: &BigRational| Ball::rational(x, 8).magnitude();
        let missing = |ends: &[BigRational; 2]| {
            size(&(&ends[1] - &ends[0])) - size(&ends[0]).max(size(&ends[1])).max(-64) + bits as i64
        };
        let at = |x: &BigRational| {
            let value = self.ball(poly, &mut Point::at(name, Multi::rational(x)), bits + 96)?;
            Ok(value.filter(|value| value.sign().is_some_and(|sign| sign != Sign::NoSign)))
        };
        if missing(&ends) < 0 {
            return Ok(ends);
        }
        let (Some(mut low), Some(mut high)) = (at(&ends[0])?, at(&ends[1])?) else { return Ok(ends) };
        let mut gain = 2;
        while missing(&ends) >= 0 {
            gain = gain.min(missing(&ends) + 3);
            let (width, before) = (&ends[1] - &ends[0], ends.clone());
            let unit = size(&width) - gain - 1;
            let share =
                low.div(&low.sub(&high, bits), bits).filter(|_| gain > 2).unwrap_or(Ball::integer(1).shifted(-1));
            let guess =
                Ball::rational(&ends[0], bits + 96).add(&share.mul(&Ball::rational(&width, bits), bits), bits + 96);
            let guess = guess.shifted(1 - unit).to_rational().unwrap_or_default().to_integer();
            for x in [&guess - 1, guess + 2].map(|x: BigInt| dyadic(x, unit - 1)) {
                match at(&x)?.filter(|_| compare(&ends[0], &x).is_lt() && compare(&x, &ends[1]).is_lt()) {
                    Some(value) if value.sign() == low.sign() => (ends[0], low) = (x, value),
                    Some(value) => (ends[1], high) = (x, value),
                    None => {}
                }
            }
            if ends == before && gain == 2 {
                break;
            }
            gain = if size(&(&ends[1] - &ends[0])) <= unit + 1 { 2 * gain } else { (gain / 2).max(2) };
        }
        Ok(ends)
    }
}

/// A ball around both.
fn hull([low, high]: [Ball; 2], bits: u64) -> Ball {
    low.add(&high, bits).shifted(-1).widened(&high.sub(&low, bits))
}
