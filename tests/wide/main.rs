//! Goals with roots, functions or several variables, through the library.

mod outcomes;
mod verdicts;

use univ_rcf::{Answer, Error, Format, Goal, Options, SavedAnswer, prove};

fn try_to_decide(text: &str) -> Result<Answer, Error> {
    prove(&Goal::parse(text, None)?, &Options::default())
}

/// The answer, after its saved form has passed the checker.
fn decide(text: &str) -> Answer {
    let answer = try_to_decide(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let replay = SavedAnswer::parse(&answer.to_record(Format::Sexp)).and_then(|saved| saved.check(&Options::default()));
    replay.unwrap_or_else(|error| panic!("{text}: {error}"));
    answer
}
