//! The mirror checkers. They know arithmetic, formulas and certificates, and nothing of the search.
//!
//! | file | steps of `docs/certificates.md` |
//! |---|---|
//! | `cover` | `well_formed`, `check_claim`, `factor_signs`, `check_cover`, `check_root`, `check_point` |
//! | `descartes` | `check_sign` |
//! | `mask`, `signs` | masks and `product_signs` |
//! | `evaluate` | `lookup`, `pieces`, `truth` |
//! | `paper` | the rules of the root list |
//! | `proof` | format 2, as `docs/proofs.md` has it |

mod cover;
mod descartes;
mod evaluate;
mod mask;
mod paper;
pub(crate) mod proof;
mod signs;

pub(crate) use evaluate::{Evaluator, Scope, Truth, at_point};
pub(crate) use mask::Mask;
pub(crate) use paper::sign_at_entry;
pub(crate) use signs::Signs;

use crate::certificate::Certificate;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Normal, Sentence};
use crate::limits::Budget;

/// Checks that `certificate` gives the goal the verdict `valid`.
pub(crate) fn check(normal: &Normal, certificate: &Certificate, valid: bool, budget: &Budget) -> Result<()> {
    let (found, count) = (certificate.len(), normal.sentences.len());
    if found != count {
        return Err(Error::refused("sentences", format!("the goal has {count} and the certificate is for {found}")));
    }
    let mut verdicts = Vec::new();
    for (index, sentence) in normal.sentences.iter().enumerate() {
        let scope = Scope { normal, verdicts: &verdicts, budget };
        let wanted = normal.polarity().filter(|_| index + 1 == count).map(|positive| positive == valid);
        let verdict = match certificate {
            Certificate::Covers(covers) => cover::check(scope, sentence, &covers[index]),
            Certificate::RootLists(lists) => {
                either_way(sentence, wanted, |holds| paper::check(scope, sentence, &lists[index], holds))
            }
        };
        verdicts.push(verdict.map_err(|error| if count > 1 { error.within(index + 1) } else { error })?);
    }
    if (Scope { normal, verdicts: &verdicts, budget }).goal()? == valid {
        Ok(())
    } else {
        Err(Error::refused("verdict", format!("the certificate shows that the goal is {}", !valid)))
    }
}

/// A root list does not say which verdict it proves, so both are tried unless only one will do.
fn either_way(sentence: &Sentence, wanted: Option<bool>, check: impl Fn(bool) -> Result<()>) -> Result<bool> {
    let first = wanted.unwrap_or(sentence.uniform_value());
    match check(first) {
        Err(error) if wanted.is_none() && error.kind() == ErrorKind::Refused => {
            check(!first).or(Err(error)).map(|()| !first)
        }
        result => result.map(|()| first),
    }
}
