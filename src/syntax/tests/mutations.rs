//! The fuzzer's seeds, with pieces cut out and moved about: no panic, and a goal that is read is read again.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::{Goal, Syntax, reading};
use crate::error::ErrorKind;
use crate::syntax::Source;

const SEEDS: [(Syntax, &str); 8] = [
    (Syntax::Plain, include_str!("../../../.fuzz/seeds/plain/functions")),
    (Syntax::Plain, include_str!("../../../.fuzz/seeds/plain/sets")),
    (Syntax::Plain, include_str!("../../../.fuzz/seeds/plain/latex")),
    (Syntax::Plain, include_str!("../../../.fuzz/seeds/plain/mathematica")),
    (Syntax::Lean, include_str!("../../../.fuzz/seeds/lean/wide")),
    (Syntax::Lean, include_str!("../../../.fuzz/seeds/lean/state")),
    (Syntax::Isabelle, include_str!("../../../.fuzz/seeds/isabelle/wide")),
    (Syntax::Tptp, include_str!("../../../.fuzz/seeds/tptp/problem")),
];

#[test]
fn the_seeds_are_read() {
    for (syntax, seed) in SEEDS {
        for source in Source::split(seed, Some(syntax)).unwrap() {
            let error = source.parse().err().filter(|error| !error.to_string().starts_with("this is "));
            assert_eq!(error.map(|error| error.render(None)), None);
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_seed_is_read_or_refused(seed: Index, edits in vec(any::<(Index, Index, u8, u8)>(), 1..4)) {
        let (syntax, seed) = *seed.get(&SEEDS);
        let mut pieces: Vec<&str> = seed.split_inclusive(|symbol: char| !symbol.is_alphabetic()).collect();
        let all = pieces.clone();
        for (to, from, cut, copied) in edits {
            let to = to.index(pieces.len() + 1);
            let moved = all[from.index(all.len())..].iter().copied().take(usize::from(copied % 4));
            pieces.splice(to..pieces.len().min(to + usize::from(cut % 4)), moved);
        }
        let text = pieces.concat();
        for source in Source::split(&text, Some(syntax)).unwrap_or_default() {
            match source.parse() {
                Ok(goal) => {
                    let again = Goal::parse(goal.text(), Some(syntax)).map(|again| reading(&again));
                    prop_assert_eq!(again.map_err(|error| error.render(None)), Ok(reading(&goal)), "{}", text);
                }
                Err(error) => prop_assert!(error.kind() != ErrorKind::Internal && !error.render(None).is_empty(), "{}", text),
            }
        }
    }
}
