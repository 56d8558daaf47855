//! Format 2 proofs: none shows a false goal. Each goal is close to one that a seed proves.
#![no_main]

use std::sync::LazyLock;

use univ_rcf::{Goal, check};
use univ_rcf_fuzz::{options, report};

static FALSE_GOALS: LazyLock<[Goal; 6]> = LazyLock::new(|| {
    [
        "x >= -1 ==> sin(x) <= x",
        "x > 0 ==> ln(x) < x - 1",
        "sqrt(x + 3) = x - 3 <=> x = 6 \\/ x = 1",
        "x + y = 1 ==> x^4 + y^4 > 1/8",
        "exists x. cos(x) = x /\\ x > 1",
        "exp(1) + arctan(1/2) < pi",
    ]
    .map(|text| Goal::parse(text, None).unwrap())
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    for goal in FALSE_GOALS.iter() {
        report(&check(goal, text, &options()).expect_err("a false goal was proved"));
    }
});
