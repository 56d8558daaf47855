//! The laws that bound a function's value by a polynomial, around a centre.

use num_rational::BigRational;

use super::Frame;
use crate::arith::{Ball, Multi, Name};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Fraction, Given};

/// The longest series that a checker takes.
const MAX_TERMS: u32 = 20_000;

/// The facts for the lower and the upper bound.
pub(crate) type Bounds = [Option<FactId>; 2];

/// The bounds of a law that gives only the one that was asked for.
pub(crate) fn one_bound(fact: Option<FactId>, upper: bool) -> Bounds {
    if upper { [None, fact] } else { [fact, None] }
}

/// The bounds of a law whose first conclusion is the lower one, unless they are `swapped`.
pub(crate) fn two_bounds(first: Option<FactId>, swapped: bool) -> Bounds {
    [swapped, !swapped].map(|second| Some(first? + usize::from(second)))
}

/// The least even n with |v|ⁿ/n! below 2^`target`.
pub(crate) fn factorial_order(v: &BigRational, target: i64) -> u32 {
    let (v, mut term) = (Ball::rational(v, 24), Ball::integer(1));
    let small = |n: &u32| {
        term = term.mul(&v, 24).div(&Ball::integer(*n), 24).unwrap_or_else(|| Ball::integer(0));
        n.is_multiple_of(2) && term.magnitude() < target
    };
    (1..MAX_TERMS).find(small).unwrap_or(MAX_TERMS)
}

/// The least even n with |t|ⁿ⁺¹ below 2^`target`, for |t| < 1.
pub(crate) fn geometric_order(t: &BigRational, target: i64) -> u32 {
    let t = Ball::rational(t, 24);
    (2..MAX_TERMS).step_by(2).find(|n| t.pow(n + 1, 24).magnitude() < target).unwrap_or(MAX_TERMS)
}

/// A bound on one side of a constant, which is off by less than 2^`error`.
#[derive(Clone, Copy)]
pub(crate) struct Aim {
    pub(crate) error: i64,
    pub(crate) upper: bool,
}

/// How to bound y = f(a).
#[derive(Clone)]
pub(crate) struct Plan {
    /// A constant near a; for a root, near y.
    pub(crate) centre: Multi,
    /// Whether the value at the centre must cancel against the goal's constants.
    pub(crate) exact: bool,
    /// The degree of the error term, about.
    pub(crate) order: u32,
    /// For ln and arctan: whether a is above the centre.
    pub(crate) above: bool,
    /// For exp: a bound on a less the centre. Without one, the upper bound is the inverse of a series.
    pub(crate) reach: Option<u32>,
}

impl Plan {
    pub(crate) fn at(centre: Multi, order: u32) -> Self {
        Self { centre, exact: false, order, above: true, reach: None }
    }

    pub(crate) fn near(centre: &BigRational, order: u32) -> Self {
        Self::at(Multi::rational(centre), order)
    }

    /// The m of a law for 2m terms.
    pub(crate) fn half(&self) -> u32 {
        self.order.div_ceil(2)
    }
}

impl Branch<'_> {
    /// One bound may be missing if it is not the one asked for.
    pub(crate) fn series(&mut self, frame: &mut Frame, y: Name, plan: &Plan, upper: bool) -> Result<Bounds> {
        let series = self.world.symbol(y).and_then(|symbol| self.world.row(symbol).series.as_ref());
        series.map_or(Ok([None; 2]), |series| (series.bounds)(self, frame, y, plan, upper))
    }

    /// Uses a law whose premises hold in the frame.
    pub(crate) fn law_in(&mut self, frame: &mut Frame, law: &str, given: Given<'_>) -> Result<Option<FactId>> {
        self.law_by(law, given, |this, premise| this.show_fact(frame, premise))
    }

    /// The bounds by a `law` for an odd series in p/q, where p is the distance of y's argument a from the centre c.
    /// `divisor` gives q from the numerators and denominators of a and c.
    pub(crate) fn odd_series(
        &mut self,
        frame: &mut Frame,
        (law, symbol): (&str, Symbol),
        y: Name,
        plan: &Plan,
        divisor: for<'f> fn(&'f Fraction, &'f Fraction) -> [[&'f Multi; 2]; 2],
    ) -> Result<Option<FactId>> {
        let z = self.centre(symbol, plan)?;
        let (a, c) = (self.fraction(&self.world.argument(y))?, self.fraction(&plan.centre)?);
        let (left, right) = (a.numer.mul(&c.denom, self.meter)?, c.numer.mul(&a.denom, self.meter)?);
        let p = if plan.above { &left - &right } else { &right - &left };
        let [first, second] = divisor(&a, &c).map(|[u, v]| u.mul(v, self.meter));
        let q = &first? + &second?;
        let scale = q.primitive().multiple_of(&q).unwrap_or_default();
        let names = if plan.above { [y, z] } else { [z, y] };
        self.law_in(frame, law, (&names, &[plan.half().saturating_sub(1)], &[p.scale(&scale), q.scale(&scale)]))
    }

    /// The name of the function's value at the centre.
    pub(crate) fn centre(&mut self, symbol: Symbol, plan: &Plan) -> Result<Name> {
        let name = self.world.name(symbol, &plan.centre);
        if plan.exact {
            self.relate_constants(&Multi::name(name), true)?;
        } else {
            self.define_all(&Multi::name(name))?;
        }
        Ok(name)
    }
}
