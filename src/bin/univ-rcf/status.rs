//! Exit codes, and reports on standard error.

use std::io::{self, Write};

use univ_rcf::{Error, ErrorKind};

/// The exit code; the highest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Ok,
    False,
    BadInput,
    Limit,
    Internal,
}

impl Status {
    pub fn of(kind: ErrorKind) -> Self {
        match kind {
            ErrorKind::Refused => Self::False,
            ErrorKind::Input => Self::BadInput,
            ErrorKind::Limit | ErrorKind::Timeout | ErrorKind::Unknown => Self::Limit,
            _ => Self::Internal,
        }
    }
}

/// Why a command ended early.
pub enum Stop {
    /// The cause is on standard error already.
    Reported(Status),
    /// Writing a result failed.
    Io(io::Error),
}

pub type Outcome<T = Status> = Result<T, Stop>;

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

/// Writes a line to standard error. If that is closed, there is nobody left to tell.
pub fn note(text: &str) {
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

pub fn report(error: &Error, origin: Option<&str>) -> Status {
    note(&error.render(origin));
    Status::of(error.kind())
}

pub fn complain(message: &str) -> Status {
    note(&format!("error: {message}"));
    Status::BadInput
}

/// Ends the command for bad input.
pub fn refuse(message: &str) -> Stop {
    Stop::Reported(complain(message))
}

/// Ends the command for an error of the library.
pub fn fail(error: &Error, origin: Option<&str>) -> Stop {
    Stop::Reported(report(error, origin))
}

/// A goal on one short line.
pub fn label(text: &str) -> String {
    const LENGTH: usize = 100;
    let mut chars = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars())).skip(1);
    let start: String = chars.by_ref().take(LENGTH).collect();
    if chars.next().is_some() { start + "…" } else { start }
}
