//! Lean files.

use askama::Template;

use super::{Theorem, each, printed, render, text};
use crate::error::Result;
use crate::syntax::{Statement, Syntax};

/// The operators in a statement that Lean is sure to read within its default limits.
const SMALL: usize = 100;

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
    let answer = theorem.answer;
    let (binders, conclusion, opens_set) = match &answer.goal.statement {
        Some(Statement::Lean { binders, conclusion, opens_set, .. }) => {
            (binders.clone(), conclusion.clone(), *opens_set)
        }
        _ => {
            let (variable, formula) = printed(&answer.goal, Syntax::Lean)?;
            (variable.map(|name| format!("({name} : ℝ)")).unwrap_or_default(), formula, false)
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
    Ok(Declaration { remark: theorem.remark(), opens_set, large, name: &theorem.name, signature, cover })
}
