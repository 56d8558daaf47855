//! The set on which a formula in one variable holds, within its domain.
//!
//! A candidate is found by any means, and is given out only once `prove` has shown it to be the set.
//!
//! | file | job |
//! |---|---|
//! | `problem` | the formula, and proving and printing claims about it |
//! | `set` | a set as cuts and truth values, and as a formula |
//! | `narrow`, `quadratic` | the candidate for a formula with no function, and ends with one square root |
//! | `wide` | the candidate for any other, from the next four |
//! | `radicals`, `scan` | zeros of a term: by removing its roots, or by sampling it |
//! | `numeric`, `closed` | approximate values, and a closed term for one |
//! | `derivative` | that a zero with no closed term is the only one near |
//! | `text` | the set in words |
//! | `theorem` | the set in Lean and Isabelle |

mod closed;
mod derivative;
mod narrow;
mod numeric;
mod problem;
mod quadratic;
mod radicals;
mod scan;
mod set;
mod text;
mod theorem;
mod wide;

use std::fmt;

use self::problem::Problem;
use self::set::Set;
pub use self::text::{End, Interval};
use self::text::{Words, words};
use crate::answer::{Answer, Options};
use crate::error::{Error, ErrorKind, Result};
use crate::explain::plot;
use crate::export::Target;
use crate::formula::{Builder, PropId};
use crate::syntax::Goal;

/// Where a formula holds. Its `Display` is the text for a person.
#[derive(Clone, Debug)]
pub struct Solution {
    problem: Problem,
    /// The domain and the formula.
    condition: PropId,
    set: Set,
    words: Words,
    domain: Option<String>,
    excluded: Option<Words>,
}

/// Solves a formula for its free variable; for an SMT-LIB script, that is its assertions.
///
/// Points where a divisor is 0 or a function is outside its domain are left out. The set has been proved, or else the
/// error is [`ErrorKind::Unknown`].
///
/// ```
/// use univ_rcf::{Goal, Options, solve};
///
/// let solution = solve(&Goal::parse("(x^2 - 2)/(x - 3)^2 >= 0", None)?, &Options::default())?;
/// assert_eq!(solution.set(), "(-∞, -sqrt(2)] ∪ [sqrt(2), 3) ∪ (3, ∞)");
/// assert_eq!(solution.excluded(), Some("{3}"));
/// assert_eq!(solution.intervals()[1].lower().map(|end| end.decimal()), Some("1.414213562"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn solve(goal: &Goal, options: &Options) -> Result<Solution> {
    let (mut problem, formula) = Problem::new(goal, options)?;
    let domain = problem.builder.domain(formula)?;
    let condition = problem.builder.all([domain, formula])?;
    let set = certified(&mut problem, condition)?;
    let words = words(&mut problem, &set)?;
    let mut solution = Solution { problem, condition, set, words, domain: None, excluded: None };
    if domain != Builder::TRUE {
        solution.describe_domain(domain)?;
    }
    Ok(solution)
}

fn certified(problem: &mut Problem, condition: PropId) -> Result<Set> {
    if problem.builder.is_narrow(condition) {
        narrow::solve(problem, condition)
    } else {
        wide::solve(problem, condition)
    }
}

impl Solution {
    fn describe_domain(&mut self, domain: PropId) -> Result<()> {
        let problem = &mut self.problem;
        let outside = problem.builder.not(domain)?;
        match certified(problem, outside) {
            Ok(set) if set.runs().is_empty() => return Ok(()),
            Ok(set) => self.excluded = Some(words(problem, &set)?),
            Err(error) if matches!(error.kind(), ErrorKind::Unknown | ErrorKind::Limit) => {}
            Err(error) => return Err(error),
        }
        self.domain = Some(problem.plain(domain.into())?);
        Ok(())
    }

    /// The formula that was solved.
    pub fn goal(&self) -> &Goal {
        &self.problem.goal
    }

    /// The set on one line, such as `(-∞, -3) ∪ (0, 1) ∪ {2}`. An end with no exact form is a decimal there.
    pub fn set(&self) -> &str {
        &self.words.set
    }

    /// The connected parts of the set, ascending. A single point is an interval whose ends are equal.
    pub fn intervals(&self) -> &[Interval] {
        &self.words.intervals
    }

    /// That every term is defined, in plain syntax; `None` if that is so everywhere.
    pub fn domain(&self) -> Option<&str> {
        self.domain.as_deref()
    }

    /// The points outside the [domain](Self::domain), written as [`Self::set`] is, if they can be.
    pub fn excluded(&self) -> Option<&str> {
        self.excluded.as_ref().map(|words| words.set.as_str())
    }

    /// What has been left out, for a person.
    pub fn note(&self) -> Option<String> {
        const WHY: &str = "a divisor is 0 or a function is outside its domain";
        match (&self.excluded, &self.domain) {
            (Some(words), _) => Some(format!("{} is left out, since there {WHY}{}", words.set, words.legend)),
            (None, Some(domain)) => Some(format!("only points with {domain} count, since elsewhere {WHY}")),
            (None, None) => None,
        }
    }

    /// The proved theorem `domain ∧ formula ↔ x ∈ set` in a prover's own syntax, for [`export`](crate::export()).
    ///
    /// ```
    /// use univ_rcf::{Goal, Options, Target, export, solve};
    ///
    /// let options = Options::default();
    /// let theorem = solve(&Goal::parse("1/x > 1", None)?, &options)?.theorem(Target::Lean, &options)?;
    /// assert!(export(&[theorem], Target::Lean, "")?.contains("x ≠ 0 ∧ 1/x > 1 ↔ x ∈ Set.Ioo (0 : ℝ) 1"));
    /// # Ok::<(), univ_rcf::Error>(())
    /// ```
    pub fn theorem(&self, target: Target, options: &Options) -> Result<Answer> {
        if target == Target::Paper {
            return Err(Error::input("a solution set is stated for Lean or Isabelle, and not for the paper's method"));
        }
        theorem::prove(&mut self.problem.restarted(options), self.condition, &self.set, target)
    }

    /// An SVG picture of the formula and its domain, as from [`plot`].
    pub fn plot(&self, options: &Options) -> Result<String> {
        plot(&self.problem.goal_of(self.condition)?, options)
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.words.set, self.words.legend)
    }
}
