//! Proves the goals of a file with univ-rcf, for `tests/exports.rs` to pin.

use univ_rcf::{Answer, Options, Source, prove};

/// The answer to each goal of `file`, or a report on the first one that is not true.
pub fn prove_all(file: &str) -> Result<Vec<Answer>, String> {
    let mut answers = Vec::new();
    for source in Source::split(file, None).map_err(|error| error.render(None))? {
        let answer = source.parse().and_then(|goal| prove(&goal, &Options::default()));
        let answer = answer.map_err(|error| error.render(None))?;
        // A false goal would be exported as its negation, which the prover accepts too.
        if !answer.is_valid() {
            return Err(format!("the goal at line {} is {answer}", source.line()));
        }
        answers.push(answer);
    }
    Ok(answers)
}
