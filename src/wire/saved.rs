//! Replaying an answer that was saved.

use serde_json::Value;

use super::{Format, with_meaning};
use crate::answer::{Options, check_verdict};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::Dialect;
use crate::syntax::{Goal, Syntax};

/// An answer read back from a line of JSON or an S-expression, not yet checked.
///
/// ```
/// use univ_rcf::{Format, Goal, Options, SavedAnswer, prove};
///
/// let options = Options::default();
/// let line = prove(&Goal::parse("x^2 + 1 > 0", None)?, &options)?.to_record(Format::Json);
/// SavedAnswer::parse(&line)?.check(&options)?;
/// assert!(SavedAnswer::parse(&line.replace("+ 1", "- 1"))?.check(&options).is_err());
/// # Ok::<(), univ_rcf::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SavedAnswer {
    format: u64,
    goal: String,
    syntax: Syntax,
    meaning: Option<Dialect>,
    /// `None` if an error was saved in place of an answer.
    valid: Option<bool>,
    certificates: Vec<String>,
}

impl SavedAnswer {
    /// Reads one line. A format newer than this release is refused by its number.
    pub fn parse(line: &str) -> Result<Self> {
        let fields = Format::of(line).read(line, "answer")?;
        let format = fields.require("format", "a whole number", Value::as_u64)?;
        let goal = fields.require("goal", "a string", Value::as_str)?.to_owned();
        let (syntax, meaning) = (fields.syntax()?.unwrap_or(Syntax::Plain), fields.meaning()?);
        if fields.get("error", "a record", Value::as_object)?.is_some() {
            return Ok(Self { format, goal, syntax, meaning, valid: None, certificates: Vec::new() });
        }
        let valid = fields.require("valid", "true or false", Value::as_bool)?;
        let cover = fields.get("cover", "a string", Value::as_str)?;
        let roots = fields.require("certificate", "a string", Value::as_str)?;
        Ok(Self {
            format,
            goal,
            syntax,
            meaning,
            valid: Some(valid),
            certificates: cover.into_iter().chain([roots]).map(str::to_owned).collect(),
        })
    }

    /// The goal that the answer states.
    pub fn goal(&self) -> &str {
        &self.goal
    }

    /// Checks, with no search, that each saved certificate gives the stated goal the stated verdict.
    pub fn check(&self, options: &Options) -> Result<()> {
        let valid = self.valid.ok_or_else(|| Error::refused("answer", "an error was saved in its place"))?;
        let options = &options.clone().started();
        let certificates: Vec<_> = self.certificates.iter().map(String::as_str).collect();
        let check = |goal| check_verdict(&with_meaning(goal, self.meaning), &certificates, valid, options);
        Goal::parse_with(&self.goal, Some(self.syntax), options).and_then(check).or_else(|error| {
            let may_be_former = self.format == 1 && matches!(error.kind(), ErrorKind::Input | ErrorKind::Refused);
            let former = may_be_former.then(|| Goal::read_former(&self.goal, self.syntax, &options.budget()));
            match former.transpose()?.flatten() {
                Some(goal) if error.kind() == ErrorKind::Input => check(goal),
                Some(goal) => check(goal).or(Err(error)),
                None => Err(error),
            }
        })
    }
}
