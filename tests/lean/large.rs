//! Members of the search benchmark's families, as Lean theorems.

#[expect(dead_code, reason = "only goals are taken, and no roots")]
#[path = "../../benches/search/families.rs"]
mod families;

use univ_rcf::Syntax;

use crate::corpus::Problem;

/// Short goals with a high exponent, which get a proof in format 2.
pub const POWERS: [(&str, usize); 5] =
    [("trinomial", 10_000), ("large-power", 2024), ("bernoulli", 2024), ("am-gm", 5000), ("bump", 1000)];

pub fn member((family, size): (&str, usize)) -> Problem {
    let Some(families::Problem::Goal(goal, valid)) = families::problem(family, size, &mut families::Random(1)) else {
        panic!("{family} is no family of goals")
    };
    Problem::new(&format!("{family}-{size}"), valid, &goal, Syntax::Plain).unwrap()
}
