//! The choice of a centre for each function on a cell.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Frame;
use super::cell::Cell;
use super::course::Course;
use super::series::{Plan, factorial_order};
use crate::arith::{Ball, Multi, Name, dyadic, fraction};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

/// A longer series around 0 costs a prover more than the enclosures that it saves.
const MAX_ORDER_ABOUT_ZERO: u32 = 32;

/// How a function is bounded on a cell.
pub(crate) enum Choice {
    Series(Plan),
    /// By a series that converges everywhere, and whose error gains this many bits for each unit of the argument.
    Entire(Plan, i64),
    /// By an equation with other values, given whether the argument is positive.
    Identity(fn(&mut Branch<'_>, &mut Frame, Name, bool) -> Result<Option<FactId>>),
    /// By its range alone.
    Unbounded,
}

enum Limit {
    Finite(BigRational, BigRational),
    Infinite(Sign),
}

/// A longer series around 0 that is as good. It needs no enclosures, which cost a prover more than terms do.
fn about_zero(course: &Course, plan: &Plan, growth: i64) -> Option<Plan> {
    let centre = plan.centre.as_rational().filter(|centre| !plan.exact && !centre.is_zero())?;
    let (near, far) = (Ball::rational(&course.distance(&centre), 24), course.distance(&BigRational::zero()));
    let error =
        near.pow(plan.order, 24).div(&Ball::integer((1..=plan.order).map(BigInt::from).product::<BigInt>()), 24)?;
    let reach = course.range[1].ceil().to_integer().to_u32().unwrap_or(0);
    let extra = growth * far.ceil().to_integer().to_i32().map(i64::from)?;
    let order = Some(far)
        .filter(|far| *far < fraction(8, 1))
        .map(|far| factorial_order(&far, error.magnitude().max(-400) - extra))?;
    (order <= MAX_ORDER_ABOUT_ZERO).then(|| Plan { reach: Some(reach + 1), ..Plan::at(Multi::zero(), order) })
}

impl Branch<'_> {
    /// The fact that bounds the function's value `y` on one side.
    pub(crate) fn bound_on_cell(&mut self, frame: &mut Frame, y: Name, upper: bool) -> Result<Option<FactId>> {
        let (Some(symbol), Some(cell)) = (self.world.symbol(y), &mut frame.cell) else { return Ok(None) };
        if !cell.courses.contains_key(&y) {
            let subject = if matches!(symbol, Symbol::Root(_)) { Multi::name(y) } else { self.world.argument(y) };
            let course = self.course(cell, &subject)?;
            cell.courses.insert(y, course);
        }
        let Some(course) = cell.courses[&y].clone() else { return Ok(None) };
        let is_plain =
            self.fraction(&self.world.argument(y))?.whole().is_some_and(|a| a.names().iter().eq([&cell.variable]));
        let Some(series) = &self.world.row(symbol).series else { return Ok(None) };
        let facts = match (series.plan)(self, &course, frame.order, upper)? {
            Choice::Series(plan) => self.series(frame, y, &plan, upper)?,
            Choice::Entire(plan, growth) => {
                let longer = about_zero(&course, &plan, growth).filter(|_| is_plain);
                self.series(frame, y, &longer.unwrap_or(plan), upper)?
            }
            Choice::Identity(identity) => [identity(self, frame, y, course.range[0].is_positive())?; 2],
            Choice::Unbounded => [None; 2],
        };
        if let Some(other) = facts[usize::from(!upper)] {
            frame.spare.insert((y, !upper), other);
        }
        Ok(facts[usize::from(upper)])
    }

    /// The plan for a function that has no series at 0, and whose series serve on one side of their centre.
    pub(crate) fn plan_beside(&self, course: &Course, order: u32) -> Result<Plan> {
        let [low, high] = &course.range;
        let above = course.unbounded[1] || (course.limit.is_none() && low * BigInt::from(64) > *high);
        let centre = self.beside(course, !above)?;
        let centre = if centre.is_positive() { centre } else { low / BigInt::from(2) };
        Ok(Plan { above, ..Plan::near(&centre, order) })
    }

    /// A short rational just outside the range.
    pub(crate) fn beside(&self, course: &Course, upper: bool) -> Result<BigRational> {
        let end = &course.range[usize::from(upper)];
        let spread = course.spread().min(end.abs().max(fraction(1, 16))).max(dyadic(BigInt::one(), -200));
        let step = if upper { spread } else { -spread } / BigInt::from(16);
        self.simplest(&(end + &step / BigInt::from(8)), &(end + step))
    }

    /// A short rational in the middle of the range, and 0 if that is near enough.
    pub(crate) fn amid(&self, course: &Course) -> Result<BigRational> {
        let third = course.spread() / BigInt::from(3);
        if course.distance(&BigRational::zero()) <= course.spread() * fraction(5, 4) {
            return Ok(BigRational::zero());
        }
        self.simplest(&(&course.range[0] + &third), &(&course.range[1] - &third))
    }

    pub(super) fn course(&mut self, cell: &mut Cell, poly: &Multi) -> Result<Option<Course>> {
        let (mut values, mut unbounded, mut limit) = (Vec::new(), [false; 2], None);
        for sample in &mut cell.samples {
            match self.ball(poly, sample, 128)? {
                Some(value) if value.magnitude() > 1 << 12 => {
                    unbounded[usize::from(value.sign() == Some(Sign::Plus))] = true
                }
                Some(value) => values.extend(value.to_rational()),
                None => {}
            }
        }
        let Some(middle) = values.first().cloned() else { return Ok(None) };
        for end in 0..2 {
            let anchored = cell.anchor() == Some(end);
            let at_end = match &cell.ends[end] {
                Some(_) => self.ball(poly, &mut cell.at_ends[end], 128)?.and_then(|value| value.to_rational()),
                None => None,
            };
            if let (Some(value), Some(x)) = (&at_end, &cell.ends[end]) {
                values.push(value.clone());
                if anchored {
                    limit = self.exact_value(poly, cell.variable, x)?.map(|exact| (exact, value.clone()));
                }
                continue;
            }
            match self.limit(cell, poly, end, &middle)? {
                Limit::Infinite(sign) => unbounded[usize::from(sign == Sign::Plus)] = true,
                Limit::Finite(value, doubt) => {
                    let simple = self.simplest(&(&value - &doubt), &(&value + &doubt))?;
                    let settled = doubt < fraction(1, 256) && simple.denom().bits() <= 5;
                    if settled && anchored {
                        limit = Some((Multi::rational(&simple), simple.clone()));
                    }
                    values.push(if settled { simple } else { value });
                }
            }
        }
        values.sort_by(crate::arith::compare);
        Ok(Some(Course { range: [values[0].clone(), values[values.len() - 1].clone()], unbounded, limit, middle }))
    }

    /// The value of `poly` where the variable is the constant `x`, as simple as the laws make it.
    pub(crate) fn exact_value(&mut self, poly: &Multi, variable: Name, x: &Multi) -> Result<Option<Multi>> {
        let Some(value) = self.substituted(poly, &[(variable, x.clone())])? else { return Ok(None) };
        self.relate_constants(&value, true)?;
        Ok(Some(self.fraction(&value)?.whole().cloned().unwrap_or(value)))
    }

    fn limit(&self, cell: &Cell, poly: &Multi, end: usize, middle: &BigRational) -> Result<Limit> {
        let mut values = Vec::new();
        for bits in [14, 28] {
            values.push(self.precise(poly, &mut cell.probe(end, bits), 16, 3)?);
        }
        let sign = |ball: &Option<Ball>| ball.as_ref().and_then(Ball::sign);
        let rational = |ball: &Option<Ball>| ball.as_ref().and_then(Ball::to_rational);
        Ok(match (rational(&values[0]), rational(&values[1])) {
            (Some(far), Some(near)) if near.abs() <= far.abs() + BigInt::one() || near.abs() < fraction(4, 1) => {
                let doubt = (&near - far).abs() + dyadic(BigInt::one(), -40);
                Limit::Finite(near, doubt)
            }
            _ => Limit::Infinite(sign(&values[1]).or(sign(&values[0])).unwrap_or(middle.numer().sign())),
        })
    }
}
