//! Whole Lean files and Isabelle theories, from the files in `templates/`.
//!
//! | file | job |
//! |---|---|
//! | `lean`, `isabelle` | the statement and the proof of each theorem |
//! | `wide` | a format 2 proof that the prover accepts for the statement as it is printed |
//! | `meaning` | one prover's functions in terms of the other's |
//! | `paper` | the restatement that the paper's method reads |
//! | `names` | valid, distinct names |
//! | `text` | comments that stay comments, and long lines |

mod isabelle;
mod lean;
mod meaning;
mod names;
mod paper;
mod text;
mod wide;

use crate::answer::{Answer, DIGITS, Options, Verdict, describe};
use crate::error::{Error, Result};
use crate::limits::Budget;
use crate::search::Decision;
use crate::syntax::Syntax;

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
    let names = || names::theorems(&answers.iter().map(names::Wish::of).collect::<Vec<_>>(), target.syntax());
    let theorem = |(index, answer): (usize, _)| {
        let theorem = target.theorem(answer, &Options::default());
        theorem.map_err(|error| if answers.len() > 1 { error.about(&names()[index]) } else { error })
    };
    target.file(&answers.iter().enumerate().map(theorem).collect::<Result<Vec<_>>>()?, name)
}

/// One goal's part of an export, from [`Target::theorem`].
#[derive(Clone, Debug)]
pub struct Theorem {
    wish: names::Wish,
    body: Body,
}

#[derive(Clone, Debug)]
enum Body {
    Lean(lean::Declaration),
    Isabelle(isabelle::Proved),
    Paper(paper::Restated),
}

impl Target {
    /// The first step of [`export`], for one goal: it can run in parallel, have a time-out, and fail alone.
    ///
    /// A goal with roots or functions may have to be proved again, as the prover will read it.
    ///
    /// ```
    /// use univ_rcf::{Goal, Options, Target, prove};
    ///
    /// let options = Options::default();
    /// let theorem = Target::Isabelle.theorem(&prove(&Goal::parse("x^2 >= 0", None)?, &options)?, &options)?;
    /// assert!(Target::Isabelle.file(&[theorem], "Squares")?.contains("theory Squares"));
    /// # Ok::<(), univ_rcf::Error>(())
    /// ```
    pub fn theorem(self, answer: &Answer, options: &Options) -> Result<Theorem> {
        let options = &options.clone().started();
        let body = match self {
            Self::Lean => Body::Lean(lean::Declaration::new(answer, options)?),
            Self::Isabelle => Body::Isabelle(isabelle::Proved::new(answer, options)?),
            Self::Paper => Body::Paper(paper::Restated::new(answer, &options.budget())?),
        };
        Ok(Theorem { wish: names::Wish::of(answer), body })
    }

    /// The second step of [`export`]: names this target's theorems, and puts them in one file.
    pub fn file(self, theorems: &[Theorem], name: &str) -> Result<String> {
        let wishes: Vec<_> = theorems.iter().map(|theorem| theorem.wish.clone()).collect();
        let (mut lean, mut isabelle, mut paper) = (Vec::new(), Vec::new(), Vec::new());
        for (theorem, name) in theorems.iter().zip(names::theorems(&wishes, self.syntax())) {
            match (self, &theorem.body) {
                (Self::Lean, Body::Lean(body)) => lean.push((name, body)),
                (Self::Isabelle, Body::Isabelle(body)) => isabelle.push((name, body)),
                (Self::Paper, Body::Paper(body)) => paper.push((name, body)),
                _ => return Err(Error::input("this theorem was written for another target").about(&name)),
            }
        }
        let file = match self {
            Self::Lean => lean::file(lean),
            Self::Isabelle => isabelle::theory(isabelle, &names::theory(name)),
            Self::Paper => paper::theory(paper, &names::theory(name)),
        };
        let mut file = file?;
        file.truncate(file.trim_end().len());
        Ok(file + "\n")
    }

    fn syntax(self) -> Syntax {
        if self == Self::Lean { Syntax::Lean } else { Syntax::Isabelle }
    }
}

/// The covers and root lists of a format 1 answer.
fn decision(answer: &Answer) -> Option<&Decision> {
    match &answer.verdict {
        Verdict::Narrow(decision, _) => Some(decision),
        Verdict::Wide(_) => None,
    }
}

/// What a comment above the theorem says, if the goal is false.
fn remark(valid: bool, point: Option<&str>) -> Option<String> {
    let point = point.map(|point| format!(" Counterexample: {point}.")).unwrap_or_default();
    (!valid).then(|| text::comment(&format!("The goal is false, so this is its negation.{point}")))
}

/// The remark on a format 1 answer. `variable` is the theorem's name for it.
fn narrow_remark(decision: &Decision, variable: &str, budget: &Budget) -> Result<Option<String>> {
    let point = decision.polarity.and(decision.proofs.last()).and_then(|proof| proof.point.as_ref());
    let value = point.filter(|_| !decision.valid).map(|point| describe(point, variable, DIGITS, budget)).transpose()?;
    Ok(remark(decision.valid, value.map(|value| format!("{variable} {value}")).as_deref()))
}

fn render(template: &impl askama::Template) -> Result<String> {
    template.render().map_err(Error::internal)
}
