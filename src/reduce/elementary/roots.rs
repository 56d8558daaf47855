//! Roots. A square root of the goal is `root 2` wherever its argument is not negative.

use num_bigint::Sign;

use super::{BLANK, Row, Series, known};
use crate::arith::{Ball, Multi, Name};
use crate::certificate::{Reason, SignSet, Step, Symbol};
use crate::error::Result;
use crate::formula::Dialect;
use crate::reduce::bounds::{Bounds, Choice, Course, Frame, Plan, one_bound};
use crate::reduce::state::Branch;

pub(super) const SQRT: Row = Row {
    define: |branch, y, a| {
        let inside = known!(branch.whether(&a[0], SignSet::GE));
        if !inside && branch.identity("sqrt-neg", &[y], &[])? {
            return Ok(true);
        }
        branch.replace(y, if inside { "sqrt" } else { "sqrt-odd" }, &[branch.world.name(Symbol::Root(2), &a[0])], &[])
    },
    value: Some(|_, a, bits| a[0].root(2, bits).filter(|_| a[0].sign() != Some(Sign::Minus))),
    outside: Some(
        |dialect, a, bits| if dialect == Dialect::Lean { Some(Ball::integer(0)) } else { a[0].root(2, bits) },
    ),
    ..BLANK
};

pub(super) const ROOT: Row = Row {
    define: |branch, y, a| {
        if known!(branch.whether(&a[0], SignSet::GE)) {
            return define_root(branch, y, &a[0]).map(|()| true);
        }
        branch.replace(y, "root-neg", &[branch.world.kin(y, &-&a[0])], &[])
    },
    value: Some(|n, a, bits| a[0].root(n, bits)),
    continuous: true,
    // A constant root is enclosed by its law at once.
    series: Some(Series { plan, bounds, at_rational: |_, _, _, _, _| Ok([None; 2]) }),
    ..BLANK
};

fn define_root(branch: &mut Branch<'_>, y: Name, a: &Multi) -> Result<()> {
    let (signs, why) = branch.sign(a)?;
    if signs == SignSet::EQ && branch.root_equals(y, &Multi::zero(), &Multi::one())? {
        return Ok(());
    }
    let Some(first) = branch.law("root", &[y], &[])? else { return Ok(()) };
    let sign = if signs == SignSet::GT {
        let zero = |assumed| Box::new([Some((first, Reason::Any)), Some((assumed, Reason::Any))]);
        let close = |assumed| vec![Step::Absurd(first + 1, Reason::Between(y, zero(assumed), vec![why]))];
        branch.unless(&Multi::name(y), SignSet::LE, close)
    } else {
        first
    };
    branch.solve(y, first + 1)?;
    branch.note(sign);
    Ok(())
}

/// The course is that of the root itself.
fn plan(branch: &Branch<'_>, course: &Course, order: u32, _: bool) -> Result<Choice> {
    let exact = course.exact(order).filter(|exact| !exact.0.centre.is_zero());
    exact.map_or_else(|| branch.plan_beside(course, order), |exact| Ok(exact.0)).map(Choice::Series)
}

/// The tangent at the centre, and the same for the inverse.
fn bounds(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, plan: &Plan, upper: bool) -> Result<Bounds> {
    let (a, r, meter) = (branch.world.argument(y), &plan.centre, branch.meter);
    let n = branch.world.symbol(y).and_then(Symbol::index).unwrap_or(1);
    let (below, power) = (r.pow(n - 1, meter)?, r.pow(n, meter)?);
    let (law, terms) = match upper {
        true => ("root-upper", [&power.part(n - 1, 1) + &a, below.part(n, 1)]),
        false => ("root-lower", [a.mul(r, meter)?.part(n, 1), &a.part(n - 1, 1) + &power]),
    };
    Ok(one_bound(branch.law_in(frame, law, (&[y], &[], &terms))?, upper))
}
