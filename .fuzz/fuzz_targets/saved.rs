#![no_main]

use univ_rcf_fuzz::{options, report};

libfuzzer_sys::fuzz_target!(|line: &str| {
    _ = univ_rcf::SavedAnswer::parse(line).and_then(|saved| saved.check(&options())).inspect_err(report);
});
