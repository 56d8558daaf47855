//! Whole Lean files and Isabelle theories, from the files in `templates/`.
//!
//! | file | job |
//! |---|---|
//! | `lean`, `isabelle` | the statement and the proof of each theorem |
//! | `paper` | the restatement that the paper's method reads |
//! | `names` | valid, distinct names |
//! | `text` | comments that stay comments, and long lines |

mod isabelle;
mod lean;
mod names;
mod paper;
mod text;

use crate::answer::{Answer, DIGITS, describe};
use crate::error::{Error, Result};
use crate::formula::Node;
use crate::limits::Budget;
use crate::syntax::{Goal, Syntax, print};

/// The prover that an export is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Target {
    /// Lean 4 with the package `UnivRcf`.
    Lean,
    /// Isabelle with the session `Univ_RCF`.
    Isabelle,
    /// Isabelle with the development of Li, Passmore and Paulson, which takes polynomial goals only.
    Paper,
}

/// Writes a whole file that proves each goal, or its negation if it is false, with no call of this crate.
///
/// `name` names an Isabelle theory, and is made a valid identifier. If it ends in `.thy` it is taken for
/// the name of the file, which the theory's name must match: that is then kept wherever Isabelle allows it.
///
/// ```
/// use univ_rcf::{Goal, Options, Target, export, prove};
///
/// let answer = prove(&Goal::parse("exists x. 2*x = 3", None)?, &Options::default())?;
/// let file = export(&[answer], Target::Lean, "Goals")?;
/// assert!(file.ends_with("theorem goal_1 : ∃ x : ℝ, 2*x = 3 := by\n  univ_rcf_cert \"(point 1 3/2)\"\n"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn export(answers: &[Answer], target: Target, name: &str) -> Result<String> {
    let syntax = if target == Target::Lean { Syntax::Lean } else { Syntax::Isabelle };
    let theorems = answers.iter().zip(names::theorems(answers, syntax));
    let theorems: Vec<_> = theorems.map(|(answer, name)| Theorem { answer, name }).collect();
    let file = match target {
        Target::Lean => lean::file(&theorems),
        Target::Isabelle => isabelle::theory(&theorems, &names::theory(name)),
        Target::Paper => paper::theory(&theorems, &names::theory(name)),
    };
    Ok(file?.trim_end().to_owned() + "\n")
}

/// An answer, and the name under which it is exported.
struct Theorem<'a> {
    answer: &'a Answer,
    name: String,
}

impl Theorem<'_> {
    /// What a comment above the theorem says, if the goal is false. `variable` is the theorem's name for it.
    fn remark(&self, variable: &str) -> Result<Option<String>> {
        let decision = &self.answer.decision;
        if decision.valid {
            return Ok(None);
        }
        let mut remark = "The goal is false, so this is its negation.".to_owned();
        if let Some(point) = decision.polarity.and(decision.proofs.last()).and_then(|proof| proof.point.as_ref()) {
            remark +=
                &format!(" Counterexample: {variable} {}.", describe(point, variable, DIGITS, &Budget::default())?);
        }
        Ok(Some(text::comment(&remark)))
    }
}

/// Makes each theorem's part of a file; an error says which goal it is about.
fn each<'a, T>(theorems: &'a [Theorem<'a>], mut make: impl FnMut(&'a Theorem<'a>) -> Result<T>) -> Result<Vec<T>> {
    let name = |error: Error, name| if theorems.len() > 1 { error.about(name) } else { error };
    theorems.iter().map(|theorem| make(theorem).map_err(|error| name(error, &theorem.name))).collect()
}

/// The goal as printed for a prover, and its free variable if it has one.
fn printed(goal: &Goal, syntax: Syntax) -> Result<(Option<&str>, String)> {
    let (arena, root) = (&goal.formula.arena, goal.formula.root);
    let variable = arena.has_variable(Node::Prop(root)).then(|| print::name(&goal.variable, syntax));
    Ok((variable, text::wrap(print::prop(arena, root, &goal.variable, syntax)?)))
}

fn render(template: &impl askama::Template) -> Result<String> {
    template.render().map_err(Error::internal)
}
