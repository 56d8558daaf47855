//! The exponential.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::{BLANK, Row, Series};
use crate::arith::{Multi, Name, dyadic, fraction};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::bounds::{Aim, Bounds, Choice, Course, Frame, MAX_EXP_ARGUMENT, Plan, factorial_order, one_bound};
use crate::reduce::state::Branch;

/// Past this argument, the short series are taken around 0.
const IMMENSE: i32 = 1024;

pub(super) const EXP: Row = Row {
    define: |branch, y, _| branch.range("exp-pos", &[y]),
    evaluate: |branch, y, a| Ok(a.is_zero() && branch.identity("exp-zero", &[y], &[])?),
    origins: &[(Symbol::Exp, 0)],
    rising: Some(("exp-lt", 0)),
    continuous: true,
    landmarks: |world| [2, 3].map(|k| world.name(Symbol::Ln, &Multi::integer(k))).into(),
    series: Some(Series { plan, bounds, at_rational }),
    ..BLANK
};

fn plan(branch: &Branch<'_>, course: &Course, order: u32, upper: bool) -> Result<Choice> {
    let Course { range: [low, high], unbounded, .. } = course;
    let reach = |centre: &BigRational| (high - centre - dyadic(BigInt::one(), -40)).ceil().to_integer().to_u32();
    let wide = !course.is_bounded() || course.spread() > fraction(4, 1);
    let immense = fraction(IMMENSE, 1);
    let limit = BigRational::from_integer(MAX_EXP_ARGUMENT.into());
    Ok(Choice::Series(match course.exact(order) {
        _ if upper && (unbounded[1] || *high > limit) => return Ok(Choice::Unbounded),
        Some((plan, centre)) if wide && !plan.above => Plan { reach: reach(centre).filter(|&r| r > 0), ..plan },
        Some((plan, centre)) => Plan { reach: reach(centre).or(Some(0)), ..plan },
        // An immense value may need no enclosure, which is costly.
        None if order <= 4 && if upper { *high < -&immense } else { !unbounded[0] && *low > immense } => {
            Plan::at(Multi::zero(), order)
        }
        None if !upper && (unbounded[0] || *low < -&limit) => return Ok(Choice::Unbounded),
        None if upper && (wide || *high < -&limit) => Plan::near(&branch.beside(course, true)?.max(-limit), order),
        None if wide || *low > limit => Plan::near(&branch.beside(course, false)?.min(limit), order),
        None => {
            let centre = branch.amid(course)?;
            let reach = reach(&(&centre - course.spread() / BigInt::from(16))).or(Some(0));
            return Ok(Choice::Entire(Plan { reach, ..Plan::near(&centre, order) }, 2));
        }
    }))
}

fn bounds(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, plan: &Plan, upper: bool) -> Result<Bounds> {
    let (z, m) = (branch.centre(Symbol::Exp, plan)?, plan.half());
    let fact = match plan.reach {
        _ if !upper => branch.law_in(frame, "exp-lower", (&[y, z], &[m], &[]))?,
        Some(reach) => branch.law_in(frame, "exp-upper", (&[y, z], &[m, reach], &[]))?,
        None => branch.law_in(frame, "exp-lower", (&[z, y], &[m], &[]))?,
    };
    Ok(one_bound(fact, upper))
}

/// A large argument is split into up to 8 equal parts.
fn at_rational(branch: &mut Branch<'_>, frame: &mut Frame, y: Name, a: &BigRational, aim: Aim) -> Result<Bounds> {
    if a.abs() > fraction(2, 1) {
        let parts = a.abs().ceil().to_integer().to_u32().map_or(8, |size| size.div_ceil(2).min(8));
        let z = branch.name_at(Symbol::Exp, &(a / BigInt::from(parts)))?;
        return Ok([branch.law("exp-add", &[y, z, z], &[parts - 1])?; 2]);
    }
    let reach = a.ceil().to_integer().to_u32().or(Some(0));
    bounds(branch, frame, y, &Plan { reach, ..Plan::at(Multi::zero(), factorial_order(a, aim.error - 4)) }, aim.upper)
}
