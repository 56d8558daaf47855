//! The calls that run the whole pipeline, and what they return.

mod options;
mod read;
mod roots;
mod route;
mod text;

pub use options::Options;
pub use roots::{RealRoot, roots, sign};
pub(crate) use text::{DIGITS, describe};

use crate::certificate::{self, Certificate};
use crate::check::proof::check_proof;
use crate::error::{ErrorKind, Result};
use crate::formula::Normal;
use crate::limits::{Budget, with_stack};
use crate::reduce::{Effort, Settled, settle};
use crate::sat;
use crate::search::{Decision, Proof, decide};
use crate::syntax::Goal;

/// The verdict on a goal, with certificates. Its `Display` is the text for a person.
#[derive(Clone, Debug)]
pub struct Answer {
    pub(crate) goal: Goal,
    pub(crate) verdict: Verdict,
    notes: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) enum Verdict {
    /// Format 1, with each sentence's witness or counterexample in words.
    Narrow(Decision, Vec<Option<String>>),
    Wide(Settled),
}

/// Decides a goal. The answer's certificate has passed the mirror checker.
///
/// A goal with functions or several variables may be given up, with [`ErrorKind::Unknown`].
///
/// ```
/// use univ_rcf::{Goal, Options, prove};
///
/// let answer = prove(&Goal::parse("x^2 >= x", None)?, &Options::default())?;
/// assert!(!answer.is_valid());
/// assert_eq!(answer.point(), Some("x = 1/2 (0.5)"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn prove(goal: &Goal, options: &Options) -> Result<Answer> {
    let (formula, budget) = (&goal.formula, options.budget());
    let wide = || {
        let settled = settle(formula, Effort { level: options.effort(), inside: !options.wide }, &budget);
        settled.map(Verdict::Wide).or_else(|error| budget.tick().and(Err(error)))
    };
    let verdict = if options.wide || !formula.is_narrow() {
        wide()?
    } else if route::has_costly_power(formula, &budget)? {
        let given_up = |kind| matches!(kind, ErrorKind::Unknown | ErrorKind::Limit);
        wide().or_else(|error| if given_up(error.kind()) { narrow(goal, &budget) } else { Err(error) })?
    } else {
        narrow(goal, &budget)?
    };
    let mut answer = Answer { goal: goal.clone(), verdict, notes: Vec::new() };
    if !answer.is_valid() {
        goal.doubt.clone().map_or(Ok(()), Err)?;
        answer.notes.clone_from(&goal.notes_if_false);
    }
    answer.notes.extend(text::outside_note(&answer));
    answer.notes.extend((!options.wide).then(|| text::pole_note(&answer, &budget)).flatten());
    Ok(answer)
}

fn narrow(goal: &Goal, budget: &Budget) -> Result<Verdict> {
    let decision = decide(&goal.formula, budget)?;
    sat::confirm(&goal.formula, decision.valid, budget)?;
    let words = |proof: &Proof| {
        let point = proof.point.as_ref().map(|point| describe(point, &goal.variable, DIGITS, budget));
        Ok(point.transpose()?.map(|value| format!("{} {value}", goal.variable)))
    };
    let points = decision.proofs.iter().map(words).collect::<Result<_>>()?;
    Ok(Verdict::Narrow(decision, points))
}

/// Checks, with no search, that a root list, a cover or a proof shows the goal.
///
/// ```
/// use univ_rcf::{ErrorKind, Goal, Options, check};
///
/// let goal = Goal::parse("exists x. x^2 = 2", None)?;
/// check(&goal, "[ALG [:-2, 0, 1:] (1, 0) (2, 0)]", &Options::default())?;
/// let refusal = check(&goal, "(point 1 7/5)", &Options::default()).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::Refused);
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn check(goal: &Goal, certificate: &str, options: &Options) -> Result<()> {
    check_verdict(goal, &[certificate], true, options)
}

/// Checks that each of the certificates gives the goal the verdict `valid`.
pub(crate) fn check_verdict(goal: &Goal, certificates: &[&str], valid: bool, options: &Options) -> Result<()> {
    let budget = options.budget();
    let (mut proofs, others): (Vec<&str>, Vec<&str>) =
        certificates.iter().partition(|text| certificate::Proof::is_meant_by(text));
    proofs.dedup();
    for text in proofs {
        with_stack(goal.formula.depth() + certificate::nesting(text)?, || {
            check_proof(&goal.formula, &certificate::Proof::parse(text, &budget)?, valid, &budget)
        })?;
    }
    if others.is_empty() {
        return Ok(());
    }
    let certificates = others.iter().map(|text| Certificate::parse(text, &budget)).collect::<Result<Vec<_>>>()?;
    with_stack(goal.formula.depth(), || {
        let normal = Normal::new(&goal.formula, &budget)?;
        certificates.iter().try_for_each(|certificate| crate::check::check(&normal, certificate, valid, &budget))
    })?;
    sat::confirm(&goal.formula, valid, &budget)
}

impl Answer {
    /// The goal that was decided.
    pub fn goal(&self) -> &Goal {
        &self.goal
    }

    /// Whether the goal is true. If not, the certificates prove its negation.
    pub fn is_valid(&self) -> bool {
        match &self.verdict {
            Verdict::Narrow(decision, _) => decision.valid,
            Verdict::Wide(settled) => settled.valid,
        }
    }

    /// The root list, `[ALG …]`; one for each sentence of the goal. In format 2, the proof.
    pub fn certificate(&self) -> String {
        self.joined(|proof| proof.roots.to_string())
    }

    /// What the Lean and Isabelle checkers take: a cover for each sentence of the goal, or in format 2 the proof.
    pub fn cover(&self) -> String {
        self.joined(|proof| proof.cover.to_string())
    }

    /// The witness or counterexample, for a person, if one point decides the goal.
    pub fn point(&self) -> Option<&str> {
        match &self.verdict {
            Verdict::Narrow(decision, points) => decision.polarity.and(points.last())?.as_deref(),
            Verdict::Wide(settled) => settled.point.as_deref(),
        }
    }

    /// The format of the certificates: 1 for covers and root lists, 2 for a proof.
    pub fn format(&self) -> u64 {
        match self.verdict {
            Verdict::Narrow(..) => certificate::FORMAT,
            Verdict::Wide(_) => certificate::PROOF_FORMAT,
        }
    }

    /// What a person should know of the verdict, such as that it rests on a value outside a function's domain.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    fn joined(&self, text: impl Fn(&Proof) -> String) -> String {
        match &self.verdict {
            Verdict::Narrow(decision, _) => decision.proofs.iter().map(text).collect::<Vec<_>>().join(" "),
            Verdict::Wide(settled) => settled.proof.to_string(),
        }
    }
}
