//! Covers and root lists: none proves a false goal.
#![no_main]

use std::sync::LazyLock;

use univ_rcf::{Goal, check, sign};
use univ_rcf_fuzz::{options, report};

static FALSE_GOALS: LazyLock<[Goal; 2]> = LazyLock::new(|| {
    ["forall x. x^2 > 2 \\/ abs(x) < 1.41", "exists x. x^2 = 2 /\\ 1/(x - 1) > 3"]
        .map(|text| Goal::parse(text, None).unwrap())
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    for goal in FALSE_GOALS.iter() {
        report(&check(goal, text, &options()).expect_err("a false goal was proved"));
    }
    _ = sign("x^3 - 2*x", text, &options()).inspect_err(report);
});
