//! Seeded property tests: the search against oracles that share no code with it.

mod functions;
mod known_roots;
mod piecewise;

use proptest::test_runner::{Config, RngSeed};
use univ_rcf::{Answer, Format, Goal, Options, SavedAnswer, prove};

fn config(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(2019), failure_persistence: None, ..Config::default() }
}

fn goal(text: &str) -> Goal {
    Goal::parse(text, None).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The answer, after its saved form has passed both checkers.
fn decide(text: &str) -> Answer {
    let options = Options::default();
    let answer = prove(&goal(text), &options).unwrap_or_else(|error| panic!("{text}: {error}"));
    let line = answer.to_record(Format::Json);
    SavedAnswer::parse(&line).and_then(|saved| saved.check(&options)).unwrap_or_else(|error| panic!("{line}: {error}"));
    answer
}

const RELATIONS: [&str; 6] = ["<", "<=", "=", "!=", ">=", ">"];

fn relation_holds(relation: &str, order: std::cmp::Ordering) -> bool {
    match relation {
        "<" => order.is_lt(),
        "<=" => order.is_le(),
        "=" => order.is_eq(),
        "!=" => order.is_ne(),
        ">=" => order.is_ge(),
        _ => order.is_gt(),
    }
}

const CONNECTIVES: [&str; 4] = ["/\\", "\\/", "==>", "<=>"];

fn connective_holds(connective: &str, a: bool, b: bool) -> bool {
    match connective {
        "/\\" => a && b,
        "\\/" => a || b,
        "==>" => !a || b,
        _ => a == b,
    }
}
