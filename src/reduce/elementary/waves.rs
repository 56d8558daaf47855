//! The sine and the cosine.

use num_rational::BigRational;
use num_traits::Signed;

use super::{BLANK, Row, Series};
use crate::arith::{Ball, Multi, Name, fraction};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::bounds::{Aim, Bounds, Choice, Course, Frame, Plan, factorial_order, two_bounds};
use crate::reduce::state::Branch;

pub(super) const SIN: Row = Row {
    define: |branch, y, _| branch.range("sin-range", &[y]),
    evaluate: |branch, y, a| branch.evaluate_at_quarter_turn(y, a),
    origins: &[(Symbol::Sin, 0), (Symbol::Cos, 0)],
    continuous: true,
    landmarks: |world| vec![world.pi()],
    series: Some(Series { plan, bounds, at_rational }),
    ..BLANK
};

pub(super) const COS: Row = Row { define: |branch, y, _| branch.range("cos-range", &[y]), ..SIN };

fn plan(branch: &Branch<'_>, course: &Course, order: u32, _: bool) -> Result<Choice> {
    if !course.is_bounded() || course.spread() > fraction(16, 1) {
        return Ok(Choice::Unbounded);
    } else if let Some((plan, _)) = course.exact(order) {
        return Ok(Choice::Series(plan));
    }
    let centre = branch.amid(course)?;
    let beats_range = factorial_order(&course.distance(&centre), 0) <= order;
    Ok(if beats_range { Choice::Entire(Plan::near(&centre, order), 0) } else { Choice::Unbounded })
}

fn bounds(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, plan: &Plan, _: bool) -> Result<Bounds> {
    let names = [y, branch.centre(Symbol::Sin, plan)?, branch.centre(Symbol::Cos, plan)?];
    let law = if branch.world.symbol(y) == Some(Symbol::Sin) { "sin-bounds" } else { "cos-bounds" };
    Ok(two_bounds(branch.law_in(frame, law, (&names, &[plan.half()], &[]))?, false))
}

/// Quarter turns are taken off a large angle.
fn at_rational(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, a: &BigRational, aim: Aim) -> Result<Bounds> {
    if a.abs() <= fraction(4, 1) {
        return bounds(branch, frame, y, &Plan::at(Multi::zero(), factorial_order(a, aim.error)), aim.upper);
    }
    let (bits, twice) = (64 + a.numer().bits(), fraction(2, 1));
    let turns = Ball::rational(a, bits).shifted(1).div(&Ball::pi(bits), bits).and_then(|turns| turns.to_rational());
    // The law for quarter turns takes a number of 32 bits, so a larger angle is halved.
    let turns = match turns.filter(|turns| turns.numer().bits() < turns.denom().bits() + 31) {
        Some(turns) => Multi::name(branch.world.pi()).scale(&(turns.round() / twice)),
        None => Multi::rational(&(a / twice)),
    };
    let mut names = vec![y];
    for angle in [&Multi::rational(a) - &turns, turns] {
        for name in [Symbol::Sin, Symbol::Cos].map(|symbol| branch.world.name(symbol, &angle)) {
            branch.define_all(&Multi::name(name))?;
            names.push(name);
        }
    }
    let law = if branch.world.symbol(y) == Some(Symbol::Sin) { "sin-add" } else { "cos-add" };
    Ok([branch.law(law, &names, &[])?; 2])
}
