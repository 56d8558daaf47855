//! Lean files.

use askama::Template;

use super::wide::{self, Certified};
use super::{decision, names, narrow_remark, remark, render, text};
use crate::answer::{Answer, Options};
use crate::error::Result;
use crate::limits::Budget;
use crate::search::decide;
use crate::syntax::print::{self, Printed};
use crate::syntax::{Goal, Statement, Syntax};

/// The operators in a statement that Lean is sure to read within its default limits.
const SMALL: usize = 100;

#[derive(Template)]
#[template(path = "export.lean", escape = "none")]
struct File<'a> {
    theorems: Vec<(String, &'a Declaration)>,
}

/// A theorem without its name.
#[derive(Clone, Debug)]
pub(super) struct Declaration {
    remark: Option<String>,
    signature: Signature,
    certificate: String,
}

#[derive(Clone, Debug)]
struct Signature {
    opens: Vec<&'static str>,
    /// The binders, the colon and the conclusion.
    text: String,
}

pub(super) fn file(theorems: Vec<(String, &Declaration)>) -> Result<String> {
    render(&File { theorems })
}

impl Declaration {
    pub(super) fn new(answer: &Answer, options: &Options) -> Result<Self> {
        let (goal, valid) = (answer.goal(), answer.is_valid());
        let (written, budget) = (Signature::written(goal, valid), &options.budget());
        if let Some(decision) = decision(answer) {
            let variable = if written.is_some() { &goal.variable } else { print::name(&goal.variable, Syntax::Lean) };
            let printed = || print::goal(goal, Syntax::Lean, budget).map(|printed| Signature::printed(printed, valid));
            return Ok(Self {
                remark: narrow_remark(decision, variable, budget)?,
                certificate: text::wrap(covers(answer, written.is_some(), budget)?),
                signature: written.map_or_else(printed, Ok)?,
            });
        }
        let (signature, Certified { certificate, point }) = match written {
            Some(signature) => (signature, Certified::of(answer)),
            None => wide::printed(answer, Syntax::Lean, options, |printed| {
                let signature = Signature::printed(printed, valid);
                Ok((format!("example {}", signature.text), signature))
            })?,
        };
        Ok(Self { remark: remark(valid, point.as_deref()), signature, certificate: text::wrap(certificate) })
    }
}

/// The covers that Lean checks soonest. It takes a long chain of `max` and `min` apart, and that needs other signs.
fn covers(answer: &Answer, as_written: bool, budget: &Budget) -> Result<String> {
    let Some(formula) = answer.goal().formula.unchained(budget)? else { return Ok(answer.cover()) };
    let mut covers: Vec<_> = decide(&formula, budget)?.proofs.iter().map(|proof| proof.cover.to_string()).collect();
    // What was written may have links that the reader has folded or unfolded. The answer's own cover suits it anyway.
    covers.extend(as_written.then(|| answer.cover()));
    Ok(covers.join(" "))
}

impl Signature {
    fn new(binders: &str, conclusion: &str, valid: bool) -> Self {
        let text = match (valid, binders.is_empty()) {
            (true, true) => format!(": {conclusion}"),
            (true, false) => format!("{binders} : {conclusion}"),
            (false, true) => format!(": ¬ ({conclusion})"),
            (false, false) => format!(": ¬ (∀ {binders}, {conclusion})"),
        };
        Self { opens: Vec::new(), text }
    }

    fn written(goal: &Goal, valid: bool) -> Option<Self> {
        // The tactic can unfold a function that a hypothesis gives, but not supply one under a negation.
        if goal.syntax() != Syntax::Lean || !valid && goal.has_definitions {
            return None;
        }
        let Statement::Lean { binders, conclusion, opens } = goal.statement()? else { return None };
        let signature = Self { opens, ..Self::new(&binders, &conclusion, valid) };
        names::suit_lean(&signature.text).then_some(signature)
    }

    fn printed(Printed { text, free, .. }: Printed, valid: bool) -> Self {
        let binders = if free.is_empty() { String::new() } else { format!("({} : ℝ)", free.join(" ")) };
        Self::new(&binders, &text::wrap(text), valid)
    }

    fn is_large(&self) -> bool {
        self.text.matches(|symbol: char| !symbol.is_alphanumeric() && !" \n)".contains(symbol)).count() > SMALL
    }
}
