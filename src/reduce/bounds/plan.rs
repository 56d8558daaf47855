//! The choice of a centre for each function on a cell.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Frame;
use super::cell::Cell;
use super::constants::{MAX_EXP_ARGUMENT, factorial_order};
use super::series::Plan;
use crate::arith::{Ball, Multi, Name, dyadic, fraction};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

const MAX_ORDER_ABOUT_ZERO: u32 = 32;

/// What a polynomial seems to do on a cell.
#[derive(Clone)]
pub(super) struct Course {
    /// The least and the greatest finite value that was seen.
    pub(super) range: [BigRational; 2],
    /// Whether it is unbounded below, and above.
    pub(super) unbounded: [bool; 2],
    /// Its limit at the anchor, exactly and about.
    pub(super) limit: Option<(Multi, BigRational)>,
    middle: BigRational,
}

enum Limit {
    Finite(BigRational, BigRational),
    Infinite(Sign),
}

impl Course {
    fn spread(&self) -> BigRational {
        &self.range[1] - &self.range[0]
    }

    fn is_bounded(&self) -> bool {
        self.unbounded == [false; 2]
    }

    fn is_within(&self, low: BigRational, high: BigRational) -> bool {
        let slack = dyadic(BigInt::one(), -40);
        self.is_bounded() && self.range[0] >= low - &slack && self.range[1] <= high + slack
    }

    /// The furthest that it goes from `centre`.
    fn distance(&self, centre: &BigRational) -> BigRational {
        (&self.range[0] - centre).abs().max((&self.range[1] - centre).abs())
    }
}

/// A longer series around 0 that is as good. It needs no enclosures, which cost a prover more than terms do.
fn about_zero(symbol: Symbol, course: &Course, plan: &Plan) -> Option<Plan> {
    let is_entire = matches!(symbol, Symbol::Sin | Symbol::Cos) || (symbol == Symbol::Exp && plan.reach.is_some());
    let centre = plan.centre.as_rational().filter(|centre| is_entire && !plan.exact && !centre.is_zero())?;
    let (near, far) = (Ball::rational(&course.distance(&centre), 24), course.distance(&BigRational::zero()));
    let error =
        near.pow(plan.order, 24).div(&Ball::integer((1..=plan.order).map(BigInt::from).product::<BigInt>()), 24)?;
    let reach = course.range[1].ceil().to_integer().to_u32().unwrap_or(0);
    let extra = if symbol == Symbol::Exp { 2 * far.ceil().to_integer().to_i64()? } else { 0 };
    let order = Some(far)
        .filter(|far| *far < fraction(8, 1))
        .map(|far| factorial_order(&far, error.magnitude().max(-400) - extra))?;
    (order <= MAX_ORDER_ABOUT_ZERO).then(|| Plan { reach: Some(reach + 1), ..Plan::at(Multi::zero(), order) })
}

impl Branch<'_> {
    /// The fact that bounds the function's value `y` on one side.
    pub(super) fn bound_on_cell(&mut self, frame: &mut Frame, y: Name, upper: bool) -> Result<Option<FactId>> {
        let (Some(symbol), Some(cell)) = (self.world.symbol(y), &mut frame.cell) else { return Ok(None) };
        if !cell.courses.contains_key(&y) {
            let subject = if matches!(symbol, Symbol::Root(_)) { Multi::name(y) } else { self.world.argument(y) };
            let course = self.course(cell, &subject)?;
            cell.courses.insert(y, course);
        }
        let Some(course) = cell.courses[&y].clone() else { return Ok(None) };
        let is_plain =
            self.fraction(&self.world.argument(y))?.whole().is_some_and(|a| a.names().iter().eq([&cell.variable]));
        let facts = match self.plan(symbol, &course, frame.order, upper)? {
            Some(plan) if is_plain => {
                self.series(frame, y, &about_zero(symbol, &course, &plan).unwrap_or(plan), upper)?
            }
            Some(plan) => self.series(frame, y, &plan, upper)?,
            None if symbol == Symbol::Arctan && course.range[0].is_positive() == course.range[1].is_positive() => {
                [self.arctan_by_inverse(frame, y, course.range[0].is_positive())?; 2]
            }
            None => [None; 2],
        };
        if let Some(other) = facts[usize::from(!upper)] {
            frame.spare.insert((y, !upper), other);
        }
        Ok(facts[usize::from(upper)])
    }

    fn plan(&self, symbol: Symbol, course: &Course, order: u32, upper: bool) -> Result<Option<Plan>> {
        let Course { range: [low, high], unbounded, middle, .. } = course;
        let at = |centre: &BigRational| Plan::at(Multi::rational(centre), order);
        let vanishes =
            |limit: &&(Multi, BigRational)| limit.0.is_zero() && matches!(symbol, Symbol::Ln | Symbol::Root(_));
        let exact = course.limit.as_ref().filter(|limit| !vanishes(limit)).map(|(centre, near)| {
            (Plan { exact: true, above: middle > near, ..Plan::at(centre.clone(), order) }, near.clone())
        });
        let reach = |centre: &BigRational| (high - centre - dyadic(BigInt::one(), -40)).ceil().to_integer().to_u32();
        let one = BigRational::one();
        Ok(match symbol {
            Symbol::Exp => {
                let wide = !course.is_bounded() || course.spread() > fraction(4, 1);
                let limit = BigRational::from_integer(MAX_EXP_ARGUMENT.into());
                match exact {
                    _ if upper && (unbounded[1] || *high > limit) => None,
                    Some((plan, centre)) if wide && !plan.above => {
                        Some(Plan { reach: reach(&centre).filter(|&r| r > 0), ..plan })
                    }
                    Some((plan, centre)) => Some(Plan { reach: reach(&centre).or(Some(0)), ..plan }),
                    None if !upper && (unbounded[0] || *low < -&limit) => None,
                    None if upper && (wide || *high < -&limit) => Some(at(&self.beside(course, true)?.max(-limit))),
                    None if wide || *low > limit => Some(at(&self.beside(course, false)?.min(limit))),
                    None => {
                        let centre = self.amid(course)?;
                        Some(Plan {
                            reach: Some(reach(&(&centre - course.spread() / BigInt::from(16))).unwrap_or(0)),
                            ..at(&centre)
                        })
                    }
                }
            }
            Symbol::Sin | Symbol::Cos if !course.is_bounded() || course.spread() > fraction(16, 1) => None,
            Symbol::Sin | Symbol::Cos => match exact {
                Some((plan, _)) => Some(plan),
                None => {
                    let centre = self.amid(course)?;
                    (factorial_order(&course.distance(&centre), 0) <= order).then(|| at(&centre))
                }
            },
            _ if exact.is_some() => exact.map(|exact| exact.0),
            Symbol::Ln if course.is_within(one.clone(), fraction(3, 1)) => Some(at(&one)),
            Symbol::Ln if course.is_within(fraction(1, 3), one.clone()) => Some(Plan { above: false, ..at(&one) }),
            Symbol::Ln | Symbol::Root(_) => {
                let above = unbounded[1] || (course.limit.is_none() && low * BigInt::from(64) > *high);
                let centre = self.beside(course, !above)?;
                Some(Plan { above, ..at(&if centre.is_positive() { centre } else { low / BigInt::from(2) }) })
            }
            Symbol::Arctan if !course.is_bounded() || *low > fraction(2, 1) || *high < fraction(-2, 1) => None,
            Symbol::Arctan if course.is_within(BigRational::zero(), fraction(2, 3)) => Some(at(&BigRational::zero())),
            Symbol::Arctan if course.is_within(fraction(-2, 3), BigRational::zero()) => {
                Some(Plan { above: false, ..at(&BigRational::zero()) })
            }
            Symbol::Arctan => {
                let above = middle.is_positive();
                Some(Plan { above, ..at(&self.beside(course, !above)?) })
            }
            Symbol::Power(_) if upper && unbounded[1] => None,
            // The power of the centre is worked out, which is quick only for a short dyadic.
            Symbol::Power(_) => {
                let size = course.spread().min(high.abs().max(one)).max(dyadic(BigInt::one(), -60));
                let unit = dyadic(BigInt::one(), Ball::rational(&size, 8).magnitude() - 5);
                let slack = dyadic(BigInt::one(), -20);
                Some(at(
                    &(if upper { (high / &unit - slack).ceil() } else { (low / &unit + slack).floor() } * unit).abs()
                ))
            }
            _ => None,
        })
    }

    /// A short rational just outside the range.
    pub(super) fn beside(&self, course: &Course, upper: bool) -> Result<BigRational> {
        let end = &course.range[usize::from(upper)];
        let spread = course.spread().min(end.abs().max(fraction(1, 16))).max(dyadic(BigInt::one(), -200));
        let step = if upper { spread } else { -spread } / BigInt::from(16);
        self.simplest(&(end + &step / BigInt::from(8)), &(end + step))
    }

    /// A short rational in the middle of the range, and 0 if that is near enough.
    fn amid(&self, course: &Course) -> Result<BigRational> {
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
    pub(super) fn exact_value(&mut self, poly: &Multi, variable: Name, x: &Multi) -> Result<Option<Multi>> {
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
