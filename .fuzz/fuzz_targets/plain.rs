#![no_main]

use univ_rcf::{Goal, Syntax};

libfuzzer_sys::fuzz_target!(|text: &str| {
    _ = Goal::parse(text, Some(Syntax::Plain)).inspect_err(univ_rcf_fuzz::report);
});
