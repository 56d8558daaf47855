//! What the fuzz targets demand, beside no panic, no overflow and no hang.

use std::time::Duration;

use univ_rcf::{Error, ErrorKind, Goal, Options, Source, Syntax};

/// Short, so that a hard goal does not stall the fuzzer.
pub const TIMEOUT: Duration = Duration::from_millis(200);

pub fn options() -> Options {
    Options::default().with_timeout(TIMEOUT)
}

/// An error can be shown, and blames the input.
pub fn report(error: &Error) {
    let shown = error.render(Some("input"));
    assert_ne!(error.kind(), ErrorKind::Internal, "{shown}");
}

/// Reads each goal of a file. One that is accepted must be accepted again from the text that it keeps.
pub fn read(text: &str, syntax: Option<Syntax>) {
    let sources = Source::split(text, syntax).inspect_err(report).unwrap_or_default();
    for goal in sources.iter().filter_map(|source| source.parse().inspect_err(report).ok()) {
        let again =
            Goal::parse(goal.text(), Some(goal.syntax())).unwrap_or_else(|error| panic!("{}", error.render(None)));
        assert_eq!(again.text(), goal.text());
    }
}
