//! The solution set of a formula with no function, read off its sign table.

use super::problem::Problem;
use super::quadratic::closed_forms;
use super::set::{Cut, Number, Set, changes};
use crate::error::{Error, Result};
use crate::formula::PropId;
use crate::search::Regions;

pub(super) fn solve(problem: &mut Problem, condition: PropId) -> Result<Set> {
    let Regions { roots, holds } = Regions::of(problem.goal_of(condition)?.formula, &problem.builder.budget)?;
    let (kept, holds) = changes(&holds);
    let closed = closed_forms(&mut problem.builder, &roots, &kept)?;
    let cut =
        |(index, closed): (usize, _)| Cut { closed, is_guess: false, number: Number::Algebraic(roots[index].clone()) };
    let set = Set { cuts: kept.into_iter().zip(closed).map(cut).collect(), holds };
    if problem.confirms(condition, &set, false)? { Ok(set) } else { Err(Error::internal("a solution set was refuted")) }
}
