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

/// Chains that are taken apart: on either side and on both, mixed, in a hypothesis or a test, and in a false goal.
#[allow(dead_code, reason = "the benchmark shares this file")]
pub fn chains() -> Vec<Problem> {
    let chain = |link: fn(i32) -> &'static str| {
        (2..43).fold("2*x - 1".to_owned(), |inner, k| format!("{}({inner}, {}*x - {})", link(k), 2 * k, k * k))
    };
    let (most, mixed) = (chain(|_| "max"), chain(|k| if k % 5 == 0 { "min" } else { "max" }));
    let goals = [
        (format!("{most} >= min(x - 1, 2*x - 1)"), true),
        (format!("x^2 + 1 > {mixed}"), true),
        (format!("{most} < 0 ==> x < 1"), true),
        (format!("max({most}, 0) >= max(x - 1, min(x, 0))"), true),
        (format!("(if {most} <= 1 then x else 1) <= 1"), true),
        (format!("exists x. {most} > 5 /\\ x^2 = 11"), true),
        (format!("{most} > 0"), false),
    ];
    let problem = |(i, (goal, valid)): (usize, (String, bool))| {
        Problem::new(&format!("chain-{i}"), valid, &goal, Syntax::Plain).unwrap()
    };
    goals.into_iter().enumerate().map(problem).collect()
}
