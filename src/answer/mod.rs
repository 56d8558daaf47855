//! The calls that run the whole pipeline, and what they return.

mod roots;
mod text;

use std::time::Duration;

pub use roots::{RealRoot, roots, sign};
pub(crate) use text::{DIGITS, describe};

use crate::certificate::Certificate;
use crate::error::Result;
use crate::formula::Normal;
use crate::limits::{Budget, with_stack};
use crate::sat;
use crate::search::{Decision, Proof, decide};
use crate::syntax::Goal;

/// Settings for one call. The default has no time-out.
#[derive(Clone, Debug, Default)]
pub struct Options {
    timeout: Option<Duration>,
}

impl Options {
    /// Stops each call after this long, with [`ErrorKind::Timeout`](crate::ErrorKind::Timeout).
    #[must_use]
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.timeout = Some(timeout);
        self
    }

    pub(crate) fn budget(&self) -> Budget {
        Budget::new(self.timeout)
    }
}

/// The verdict on a goal, with certificates. Its `Display` is the text for a person.
#[derive(Clone, Debug)]
pub struct Answer {
    pub(crate) goal: Goal,
    pub(crate) decision: Decision,
    /// For each sentence, its witness or counterexample in words.
    points: Vec<Option<String>>,
}

/// Decides a goal. The answer's cover has passed the mirror checker.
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
    let budget = options.budget();
    let decision = decide(&goal.formula, &budget)?;
    sat::confirm(&goal.formula, decision.valid, &budget)?;
    let words = |proof: &Proof| {
        let point = proof.point.as_ref().map(|point| describe(point, &goal.variable, DIGITS, &budget));
        Ok(point.transpose()?.map(|value| format!("{} {value}", goal.variable)))
    };
    let points = decision.proofs.iter().map(words).collect::<Result<_>>()?;
    Ok(Answer { goal: goal.clone(), decision, points })
}

/// Checks, with no search, that a root list or a cover proves the goal.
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
    let certificates = certificates.iter().map(|text| Certificate::parse(text, &budget)).collect::<Result<Vec<_>>>()?;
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
        self.decision.valid
    }

    /// The root list, `[ALG …]`; one for each sentence of the goal.
    pub fn certificate(&self) -> String {
        self.joined(|proof| proof.roots.to_string())
    }

    /// The cover, which the Lean and Isabelle checkers take; one for each sentence of the goal.
    pub fn cover(&self) -> String {
        self.joined(|proof| proof.cover.to_string())
    }

    /// The witness or counterexample, for a person, if one point decides the goal.
    pub fn point(&self) -> Option<&str> {
        self.decision.polarity.and(self.points.last())?.as_deref()
    }

    fn joined(&self, text: impl Fn(&Proof) -> String) -> String {
        self.decision.proofs.iter().map(text).collect::<Vec<_>>().join(" ")
    }
}
