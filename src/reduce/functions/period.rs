//! A variable that stands only in sines and cosines with a common period gives way to one between −π and π.
//!
//! With s and c the sine and cosine of the finest angle, that is θ = 2 arctan(s/(1 + c)), or π if c = −1.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Item;
use super::angles::{Angle, MAX_MULTIPLE};
use crate::arith::{Multi, Name, fraction};
use crate::certificate::{FactId, SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Fraction};

/// A sine or cosine of this multiple of the finest angle, plus a constant.
struct Wave {
    item: Item,
    multiple: i64,
    phase: Multi,
}

impl Branch<'_> {
    pub(crate) fn refute_on_one_period(&mut self, variable: Name) -> Result<()> {
        let Some((finest, waves)) = self.waves(variable)? else { return Ok(()) };
        self.known.retain(|known| !known.poly.has(variable));
        let base = self.angle(&finest)?;
        let divisor = &Multi::name(base.names[1]) + &Multi::one();
        let half_turn = |inner: &mut Self| inner.refute_at(&base, &waves, None);
        if self.case(&divisor, SignSet::LE, half_turn)? {
            self.refute_at(&base, &waves, Some(&divisor))
        } else {
            Ok(())
        }
    }

    pub(crate) fn is_periodic(&mut self, variable: Name) -> Result<bool> {
        Ok(self.waves(variable)?.is_some())
    }

    /// The finest angle and its multiples, if nothing but bounds that leave more than a period says more of `variable`.
    fn waves(&mut self, variable: Name) -> Result<Option<(Multi, Vec<Wave>)>> {
        let (mut found, mut unit) = (Vec::new(), BigRational::zero());
        for name in self.live_names()? {
            if !self.inputs(name)?.contains(&variable) {
                continue;
            }
            let argument = self.fraction(&self.world.argument(name))?;
            let (Some(symbol @ (Symbol::Sin | Symbol::Cos)), Some(angle)) = (self.world.symbol(name), argument.whole())
            else {
                return Ok(None);
            };
            let Ok([phase, slope]) = <[Multi; 2]>::try_from(angle.coefficients(variable)) else { return Ok(None) };
            let (Some(slope), true) = (slope.as_rational(), self.variables(&phase)?.is_empty()) else {
                return Ok(None);
            };
            unit = fraction(unit.numer().gcd(slope.numer()), unit.denom().lcm(slope.denom()));
            found.push((Item { name, symbol, argument, constant: false }, slope, phase));
        }
        let mut ends = Vec::new();
        for known in self.open_facts().iter().filter(|known| known.poly.has(variable)) {
            let Ok([rest, lead]) = <[Multi; 2]>::try_from(known.poly.coefficients(variable)) else { return Ok(None) };
            let (Some(lead), true) = (lead.as_rational(), self.variables(&rest)?.is_empty()) else { return Ok(None) };
            ends.extend(self.approximate(&rest, 16)?.map(|rest| rest / lead * &unit));
        }
        let is_short = ends.len() > 1 && ends.iter().all(|end| (end - &ends[0]).abs() < fraction(7, 1));
        let wave = |(item, slope, phase): (Item, BigRational, Multi)| {
            let multiple = (slope / &unit).to_integer().to_i64().filter(|k| k.unsigned_abs() <= MAX_MULTIPLE.into())?;
            Some(Wave { item, multiple, phase })
        };
        let waves =
            found.into_iter().map(wave).collect::<Option<Vec<_>>>().filter(|waves| !waves.is_empty() && !is_short);
        Ok(waves.map(|waves| (Multi::name(variable).scale(&unit), waves)))
    }

    /// Puts the waves at θ in the place of these. `divisor` is 1 + c, if that is positive.
    fn refute_at(&mut self, base: &Angle, waves: &[Wave], divisor: Option<&Multi>) -> Result<()> {
        // The expansions are made in a copy, of which only the facts are kept.
        let mut copy = self.fork()?;
        let Some((theta, ends, equations)) = copy.waves_at(base, waves, divisor)? else {
            if copy.closed {
                self.finish(copy.steps);
            }
            return Ok(());
        };
        self.facts = copy.facts;
        self.finish(copy.steps);
        if let Some(theta) = theta.as_name().filter(|_| divisor.is_some()) {
            self.defined.insert(theta);
            self.set_free(theta);
        }
        self.define_all(&Multi::name(self.world.pi()))?;
        self.settle_queue()?;
        // The ends of θ say as much.
        self.known.retain(|known| divisor != Some(&known.poly));
        for (wave, fact) in waves.iter().zip(equations) {
            self.drop_relation(wave.item.name);
            self.solve(wave.item.name, fact)?;
        }
        self.settle_queue()?;
        self.known.retain(|known| !base.names.iter().any(|&name| known.poly.has(name)));
        ends.into_iter().for_each(|fact| self.assume(fact));
        self.prepare()?;
        match theta.as_name().filter(|_| divisor.is_some() && self.wanted.is_none()) {
            Some(theta) => self.refute_by_bounds(theta),
            None => self.refute(),
        }
    }

    /// θ, the facts that bound it, and for each wave that it equals its like at θ.
    fn waves_at(&mut self, base: &Angle, waves: &[Wave], divisor: Option<&Multi>) -> Result<Option<Shown>> {
        let (pi, [sin, cos]) = (Multi::name(self.world.pi()), base.names.map(Multi::name));
        self.settle_queue()?;
        self.known.retain(|known| known.poly.names().iter().eq([&base.names[1]]) || known.poly.as_name().is_some());
        self.close_circle(base.names)?;
        let (mut ends, mut theta) = (Vec::new(), pi.clone());
        let alike = if let Some(divisor) = divisor {
            let half = self.defined_name(Symbol::Arctan, &self.world.quotient(&sin, divisor)?)?;
            theta = Multi::name(self.defined_name(Symbol::Id, &Multi::name(half).part(2, 1))?);
            for gap in [&pi + &theta, &pi - &theta] {
                ends.extend(self.shown(&gap, SignSet::GT)?);
            }
            let angle = self.angle(&Multi::name(half))?;
            self.angle_of_arctangent(half, &angle)?;
            self.multiple(&angle, 2)?
        } else {
            for (name, value) in [(base.names[1], &cos + &Multi::one()), (base.names[0], sin.clone())] {
                let Some(fact) = self.shown(&value, SignSet::EQ)? else { return Ok(None) };
                self.solve(name, fact)?;
            }
            self.angle(&pi)?
        };
        // The two angles have one sine and one cosine, so their multiples expand alike.
        let at_theta = Angle { value: theta.clone(), names: alike.names };
        let mut equations = Vec::new();
        for Wave { item, multiple, phase } in waves {
            let numer = &theta.part(*multiple, 1) + phase;
            let name = self.defined_name(item.symbol, &numer)?;
            let like = Item { name, argument: Fraction { numer, denom: Multi::one() }, ..item.clone() };
            for (item, angle) in [(item, base), (&like, &at_theta)] {
                if !self.is_solved(item.name) {
                    self.angle_is_sum(item, &[(angle.clone(), *multiple)])?;
                }
            }
            let Some(fact) = self.shown(&(&Multi::name(item.name) - &Multi::name(name)), SignSet::EQ)? else {
                return Ok(None);
            };
            equations.push(fact);
        }
        Ok((!self.closed).then_some((theta, ends, equations)))
    }
}

type Shown = (Multi, Vec<FactId>, Vec<FactId>);
