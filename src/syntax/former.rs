//! The spellings that format 1 was released with, where today's readers refuse them or read them otherwise.
//!
//! There a name such as `pow`, `erf` or `λ` is a variable like any other, and SMT-LIB's sorts are only real or Boolean.

use super::context::Context;
use super::{Goal, Source, Syntax};
use crate::error::{Error, ErrorKind, Result};

impl Goal {
    /// The goal that a saved answer of format 1 may have been made for, if today's reading is not that one.
    pub(crate) fn parse_former(text: &str, syntax: Syntax) -> Option<Self> {
        read(&Source::new(text, syntax, 1))
    }
}

/// Gives a goal that is refused with `error` its former reading, where that only takes a name for a variable.
pub(super) fn retry(source: &Source, error: Error) -> Result<Goal> {
    let may_help = match source.syntax {
        Syntax::Plain => true,
        Syntax::Lean | Syntax::Isabelle => {
            ["λ", "fun", "SUM", "PROD", ")."].iter().any(|word| source.text.contains(word))
        }
        Syntax::Smt | Syntax::Tptp => false,
    };
    (may_help && error.kind() == ErrorKind::Input).then(|| read(source)).flatten().ok_or(error)
}

fn read(source: &Source) -> Option<Goal> {
    let goal = source.read(&Context { former: true, ..source.context.clone() }).ok()?;
    // No prover takes the statement as it is written.
    goal.formula.is_narrow().then_some(Goal { statement: None, ..goal })
}

/// The only names that were no factor before an argument.
pub(super) fn is_function(name: &str) -> bool {
    const NAMES: &str = "sin cos tan cot sec csc asin acos atan arcsin arccos arctan sinh cosh tanh exp log ln lg \
        log2 log10 sqrt cbrt root floor ceil ceiling round frac sign sgn mod div gcd sum prod powr";
    NAMES.split(' ').any(|known| known.eq_ignore_ascii_case(name))
}
