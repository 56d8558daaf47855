//! Sines and cosines of sums and multiples of angles, and arctangents.

use num_bigint::Sign;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::Item;
use super::exponentials::{Dependence, is_small};
use crate::arith::{Ball, Multi, Name, fraction};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::state::{Branch, Point};

/// The highest multiple of an angle that is expanded.
pub(super) const MAX_MULTIPLE: u32 = 32;

/// An angle, with the names of its sine and cosine.
#[derive(Clone)]
pub(super) struct Angle {
    pub(super) value: Multi,
    pub(super) names: [Name; 2],
}

impl Branch<'_> {
    pub(super) fn relate_angles(&mut self, items: &[Item], constants: bool) -> Result<bool> {
        for (i, item) in items.iter().enumerate() {
            for other in items[..i].iter().filter(|other| other.symbol == item.symbol) {
                let law = if item.symbol == Symbol::Sin { "sin-neg" } else { "cos-neg" };
                if self.is_multiple(&item.argument, &other.argument, -1)?
                    && self.identity(law, &[item.name, other.name], &[])?
                {
                    return Ok(true);
                }
            }
        }
        let wanted: Vec<_> =
            items.iter().filter(|item| if item.constant { constants } else { self.mode.thorough }).cloned().collect();
        let (mut turns, mut items) = (Vec::new(), Vec::new());
        for item in wanted {
            match item.argument.whole().and_then(|angle| self.share_of_pi(angle)) {
                Some(share) => turns.push((item, share)),
                None => items.push(item),
            }
        }
        Ok(!self.mode.in_table && self.relate_turns(&turns)?
            || self.expand_angles(&items)?
            || self.close_circles(&items)?)
    }

    fn expand_angles(&mut self, items: &[Item]) -> Result<bool> {
        let pi = self.world.pi();
        for item in items {
            let Some(angle) = item.argument.whole() else { continue };
            let inverse = angle.entries().find_map(|(monomial, share)| match monomial[..] {
                [(name, 1)] if self.world.symbol(name) == Some(Symbol::Arctan) && share.is_integer() => {
                    Some((name, share))
                }
                _ => None,
            });
            if let Some((name, share)) = inverse.filter(|inverse| is_small(&inverse.1, MAX_MULTIPLE)) {
                let base = self.angle(&Multi::name(name))?;
                let progress = self.angle_of_arctangent(name, &base)?;
                if *angle != base.value
                    && self.angle_is_sum(item, &[(base, share.to_integer().to_i64().unwrap_or(0))])?
                    || progress
                {
                    return Ok(true);
                }
            }
        }
        let without_pi = |angle: &Multi| angle.filtered(|monomial| monomial[..] != [(pi, 1)]);
        for Dependence { item, parts } in self.dependences(items, without_pi)? {
            if parts.iter().any(|part| !is_small(&part.1, MAX_MULTIPLE)) {
                continue;
            }
            let done = match parts.iter().find(|part| !part.1.is_integer()) {
                Some((i, share)) => {
                    let k = share.denom().to_i64().unwrap_or(1);
                    let varying = self.varying_part(&items[*i].argument)?;
                    let coarse = varying.whole().filter(|_| !items[*i].constant).cloned();
                    let finer =
                        self.angle(&without_pi(&coarse.unwrap_or_else(|| self.short_argument(&items[*i]))).part(1, k))?;
                    self.angle_is_sum(&items[*i], &[(finer, k)])?
                }
                // The sine and the cosine of one angle are both kept.
                None if parts.len() == 1
                    && self.is_multiple(&items[item].argument, &items[parts[0].0].argument, 1)? =>
                {
                    false
                }
                None => {
                    let mut angles = Vec::new();
                    for (i, k) in &parts {
                        angles.push((
                            self.angle(&self.short_argument(&items[*i]))?,
                            k.to_integer().to_i64().unwrap_or(0),
                        ));
                    }
                    self.angle_is_sum(&items[item], &angles)?
                }
            };
            if done {
                return Ok(true);
            }
        }
        // A whole number of quarter turns is taken off an angle that stands alone.
        for item in items.iter().filter(|item| item.constant) {
            let Some(angle) = item.argument.whole().filter(|angle| **angle != without_pi(angle)) else { continue };
            let base = self.angle(&without_pi(angle))?;
            if self.angle_is_sum(item, &[(base, 1)])? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Gives sin² + cos² = 1 to each angle of which both are there.
    pub(super) fn close_circles(&mut self, items: &[Item]) -> Result<bool> {
        for sin in items.iter().filter(|item| item.symbol == Symbol::Sin) {
            for cos in items.iter().filter(|item| item.symbol == Symbol::Cos) {
                if self.rule(sin.name).is_none() && self.is_multiple(&sin.argument, &cos.argument, 1)? {
                    self.close_circle([sin.name, cos.name])?;
                    if self.rule(sin.name).is_some() {
                        return Ok(true);
                    }
                }
            }
        }
        Ok(false)
    }

    pub(super) fn close_circle(&mut self, [sin, cos]: [Name; 2]) -> Result<()> {
        let name = if self.is_solved(sin) { cos } else { sin };
        match self.law("circle", &[sin, cos], &[])? {
            Some(fact) if self.rule(name).is_none() => self.solve(name, fact),
            _ => Ok(()),
        }
    }

    /// The sine of arctan a is a times its cosine, which is positive.
    pub(super) fn angle_of_arctangent(&mut self, name: Name, angle: &Angle) -> Result<bool> {
        let [sin, cos] = angle.names;
        if self.is_solved(sin) {
            return Ok(false);
        }
        let Some(first) = self.law("tan-arctan", &[name, sin, cos], &[])? else { return Ok(false) };
        self.note(first);
        self.equate(sin, first + 1)?;
        self.close_circle(angle.names)?;
        Ok(true)
    }

    pub(super) fn angle(&mut self, value: &Multi) -> Result<Angle> {
        let names = [self.defined_name(Symbol::Sin, value)?, self.defined_name(Symbol::Cos, value)?];
        Ok(Angle { value: value.clone(), names })
    }

    /// Solves the item as a function of the sum of these multiples, and of what is left of its angle.
    pub(super) fn angle_is_sum(&mut self, item: &Item, parts: &[(Angle, i64)]) -> Result<bool> {
        let mut total = None;
        for (angle, k) in parts {
            let multiple = self.multiple(angle, *k)?;
            total = Some(match total {
                Some(total) => self.sum_of_angles(&total, &multiple)?,
                None => multiple,
            });
        }
        let Some(mut total) = total else { return Ok(false) };
        let rest = &self.short_argument(item) - &total.value;
        let rest = self.fraction(&rest)?.whole().cloned().unwrap_or(rest);
        if !rest.is_zero() {
            let rest = self.angle(&rest)?;
            total = self.sum_of_angles(&total, &rest)?;
        }
        let name = total.names[usize::from(item.symbol == Symbol::Cos)];
        Ok(self.is_solved(item.name) || (name != item.name && self.identity("same", &[item.name, name], &[])?))
    }

    pub(super) fn multiple(&mut self, angle: &Angle, k: i64) -> Result<Angle> {
        match k {
            1 => Ok(angle.clone()),
            ..1 => {
                let positive = self.multiple(angle, -k)?;
                let negative = self.angle(&-&positive.value)?;
                for (i, law) in ["sin-neg", "cos-neg"].into_iter().enumerate() {
                    if !self.is_solved(negative.names[i]) {
                        self.identity(law, &[negative.names[i], positive.names[i]], &[])?;
                    }
                }
                Ok(negative)
            }
            _ if k % 2 == 0 => self.multiple(angle, k / 2).and_then(|half| self.sum_of_angles(&half, &half)),
            _ => self.multiple(angle, k - 1).and_then(|less| self.sum_of_angles(&less, angle)),
        }
    }

    pub(super) fn sum_of_angles(&mut self, a: &Angle, b: &Angle) -> Result<Angle> {
        let sum = self.angle(&(&a.value + &b.value))?;
        for (name, law) in sum.names.into_iter().zip(["sin-add", "cos-add"]) {
            if !self.is_solved(name) {
                self.drop_relation(name);
                self.identity(law, &[name, a.names[0], a.names[1], b.names[0], b.names[1]], &[])?;
            }
        }
        Ok(sum)
    }

    pub(super) fn relate_arctangents(&mut self, items: &[Item], all: &[Item], constants: bool) -> Result<bool> {
        let pi = self.world.pi();
        for (i, item) in items.iter().enumerate() {
            for other in &items[..i] {
                let product = &item.argument.numer.mul(&other.argument.numer, self.meter)?
                    - &item.argument.denom.mul(&other.argument.denom, self.meter)?;
                let names = [item.name, other.name, pi];
                if self.is_multiple(&item.argument, &other.argument, -1)?
                    && self.identity("arctan-neg", &names[..2], &[])?
                {
                    return Ok(true);
                }
                if self.normal(&product)?.poly.is_zero() && self.inverse_arctangents(item, other)? {
                    return Ok(true);
                }
            }
            for sin in all.iter().filter(|sin| sin.symbol == Symbol::Sin && item.argument.numer.has(sin.name)) {
                let angle = self.angle(&self.world.argument(sin.name))?;
                if self.identity("arctan-tan", &[item.name, angle.names[0], angle.names[1], pi], &[])? {
                    return Ok(true);
                }
            }
            if item.constant && constants && self.arctangent_of_table(item)? {
                return Ok(true);
            }
        }
        let constant: Vec<_> = items.iter().filter(|item| item.constant && constants).cloned().collect();
        self.subtract_arctangents(&constant)
    }

    fn inverse_arctangents(&mut self, item: &Item, other: &Item) -> Result<bool> {
        let (a, pi) = (self.world.argument(item.name), self.world.pi());
        match self.definite(&a)? {
            Some(Sign::Plus) => self.identity("arctan-inv", &[item.name, other.name, pi], &[]),
            Some(_) => {
                for name in [item.name, other.name] {
                    let opposite = self.defined_name(Symbol::Arctan, &-&self.world.argument(name))?;
                    self.identity("arctan-neg", &[name, opposite], &[])?;
                }
                Ok(self.is_solved(item.name))
            }
            None => Ok(false),
        }
    }

    /// A constant arctangent that is a multiple of π/120.
    fn arctangent_of_table(&mut self, item: &Item) -> Result<bool> {
        let (y, pi) = (Multi::name(item.name), self.world.pi());
        let Some(value) = self.ball(&y, &mut Point::default(), 64)? else { return Ok(false) };
        let Some(share) = value.div(&Ball::pi(64), 64).and_then(|share| share.to_rational()) else { return Ok(false) };
        let guess = Multi::name(pi).scale(&((share * fraction(120, 1)).round() / fraction(120, 1)));
        if self.apparent_sign(&(&y - &guess), &mut Point::default())? != Some(Sign::NoSign) {
            return Ok(false);
        }
        let angle = self.angle(&guess)?;
        self.identity("arctan-tan", &[item.name, angle.names[0], angle.names[1], pi], &[])
    }

    /// Euclid's algorithm on arctangents of rationals, where it seems that a small combination of them is a multiple of π/4.
    fn subtract_arctangents(&mut self, items: &[Item]) -> Result<bool> {
        let rational =
            |item: &Item| Some((item.argument.whole()?.as_rational().filter(Signed::is_positive)?, item.name));
        let mut values: Vec<(BigRational, Name)> = items.iter().filter_map(rational).collect();
        values.sort();
        let height = |value: &BigRational| value.numer().bits() + value.denom().bits();
        let quarter = (fraction(1, 1), self.world.name(Symbol::Arctan, &Multi::one()));
        for (b, z) in &values {
            for (a, y) in values.iter().chain([&quarter]).filter(|(a, _)| a > b) {
                // The difference is worth a name if some small multiple of the lesser leaves a known one.
                let (mut rest, mut steps) = (a.clone(), Vec::new());
                while rest.is_positive() && steps.len() < 8 {
                    rest = (&rest - b) / (&rest * b + fraction(1, 1));
                    steps.push(rest.clone());
                    let known =
                        rest == fraction(0, 1) || values.iter().any(|other| other.0 == rest.abs() && other.1 != *y);
                    if known && height(&rest) < 4096 {
                        return self.arctangent_chain(*y, *z, &steps);
                    }
                }
            }
        }
        Ok(false)
    }

    /// Takes `z` from `y` again and again, which leaves the arctangents of `rests`.
    fn arctangent_chain(&mut self, mut y: Name, z: Name, rests: &[BigRational]) -> Result<bool> {
        let before = self.rules.len();
        let mut facts = Vec::new();
        self.relate_constants(&Multi::name(y), false)?;
        for rest in rests {
            let w = self.defined_name(Symbol::Arctan, &Multi::rational(rest))?;
            facts.extend(self.law("arctan-add", &[y, z, w], &[])?.map(|fact| (w, fact)));
            if rest.is_negative() {
                let opposite = self.defined_name(Symbol::Arctan, &Multi::rational(&-rest))?;
                facts.extend(self.law("arctan-neg", &[opposite, w], &[])?.map(|fact| (opposite, fact)));
            }
            y = w;
        }
        for (name, fact) in facts {
            self.equate(name, fact)?;
        }
        Ok(self.rules.len() > before)
    }
}
