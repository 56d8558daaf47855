//! Any request gets one line, which reads back, and whose certificates pass.
#![no_main]

use univ_rcf::{ErrorKind, SavedAnswer, respond};
use univ_rcf_fuzz::options;

libfuzzer_sys::fuzz_target!(|request: &str| {
    let answer = respond(request, &options());
    assert!(!answer.contains('\n') && !answer.contains("internal error"), "{answer}");
    let saved = SavedAnswer::parse(&answer).unwrap_or_else(|error| panic!("{answer}: {error}"));
    if let Err(error) = saved.check(&options()) {
        let excused = matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Limit);
        assert!(excused || error.to_string().starts_with("answer:"), "{answer}: {error}");
    }
});
