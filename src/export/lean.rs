//! Lean files.

use askama::Template;

use super::{Theorem, each, printed, render, text};
use crate::error::Result;
use crate::syntax::{Statement, Syntax, print};

/// The operators in a statement that Lean is sure to read within its default limits.
const SMALL: usize = 100;

/// The powers in a statement that Lean reads quickly when their exponents have no stated type.
const FEW_POWERS: usize = 12;

#[derive(Template)]
#[template(path = "export.lean", escape = "none")]
struct File<'a> {
    theorems: Vec<Declaration<'a>>,
}

struct Declaration<'a> {
    remark: Option<String>,
    opens_set: bool,
    large: bool,
    name: &'a str,
    /// The binders, the colon and the conclusion.
    signature: String,
    cover: String,
}

pub(super) fn file(theorems: &[Theorem<'_>]) -> Result<String> {
    render(&File { theorems: each(theorems, declaration)? })
}

fn declaration<'a>(theorem: &'a Theorem<'a>) -> Result<Declaration<'a>> {
    let (answer, goal) = (theorem.answer, &theorem.answer.goal);
    let (binders, conclusion, opens_set) = match &goal.statement {
        Some(Statement::Lean { binders, conclusion, opens_set, .. }) => {
            (binders.clone(), conclusion.clone(), *opens_set)
        }
        _ => {
            let (variable, formula) = printed(goal, Syntax::Lean)?;
            (variable.map(|name| format!("({name} : ℝ)")).unwrap_or_default(), with_typed_exponents(formula), false)
        }
    };
    let signature = match (answer.is_valid(), binders.is_empty()) {
        (true, true) => format!(": {conclusion}"),
        (true, false) => format!("{binders} : {conclusion}"),
        (false, true) => format!(": ¬ ({conclusion})"),
        (false, false) => format!(": ¬ (∀ {binders}, {conclusion})"),
    };
    let large = signature.matches(|symbol: char| !symbol.is_alphanumeric() && !" \n)".contains(symbol)).count() > SMALL;
    let cover = text::wrap(answer.cover());
    let verbatim = matches!(goal.statement, Some(Statement::Lean { .. }));
    let remark = theorem.remark(if verbatim { &goal.variable } else { print::name(&goal.variable, Syntax::Lean) })?;
    Ok(Declaration { remark, opens_set, large, name: &theorem.name, signature, cover })
}

/// Lean finds the type of each bare exponent in a pass over all the others, which takes minutes at degree 100.
fn with_typed_exponents(formula: String) -> String {
    if formula.matches('^').count() <= FEW_POWERS {
        return formula;
    }
    let mut parts = formula.split('^');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |typed, part| {
        let (exponent, rest) = part.split_at(part.find(|symbol: char| !symbol.is_ascii_digit()).unwrap_or(part.len()));
        typed + "^(" + exponent + ":ℕ)" + rest
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exponents_are_typed_only_when_there_are_many() {
        assert_eq!(with_typed_exponents("x^2 > x^10".into()), "x^2 > x^10");
        assert_eq!(with_typed_exponents("x^2 + ".repeat(12) + "x^10"), "x^(2:ℕ) + ".repeat(12) + "x^(10:ℕ)");
    }
}
