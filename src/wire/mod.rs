//! Answers and requests as one line of JSON or one S-expression.
//!
//! Both formats carry the same records, so each is converted to and from a JSON value in one place.

mod fields;
mod record;
mod saved;
mod serve;
mod sexp;
mod solution;

pub use saved::SavedAnswer;
pub use serve::respond;

use serde_json::{Map, Value};

use crate::error::{Error, Result};
use crate::formula::Dialect;
use crate::syntax::{Goal, Syntax};

/// How a record is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// `{"format":1,"goal":"…",…}`
    Json,
    /// `(answer (format 1) (goal "…") …)`
    Sexp,
}

impl Format {
    fn of(line: &str) -> Self {
        if line.trim_start().starts_with('(') { Self::Sexp } else { Self::Json }
    }

    /// The fields of one record; `head` is the first word of its S-expression.
    fn read(self, line: &str, head: &str) -> Result<Fields> {
        let fields = match self {
            Self::Sexp => sexp::read(line, head)?,
            Self::Json => serde_json::from_str(line).map_err(|cause| {
                let at = cause.column().saturating_sub(1);
                Error::input(format!("not a JSON object or an S-expression: {cause}")).at(line, at..at + 1)
            })?,
        };
        let fields = Fields(fields);
        fields.get("format", "a whole number", Value::as_u64)?.map(crate::certificate::check_format).transpose()?;
        Ok(fields)
    }
}

struct Fields(Map<String, Value>);

impl Fields {
    /// A field that may be absent, but must be `what` if it is there.
    fn get<'a, T>(&'a self, name: &str, what: &str, read: impl Fn(&'a Value) -> Option<T>) -> Result<Option<T>> {
        let present = self.0.get(name).filter(|value| !value.is_null());
        present.map(|value| read(value).ok_or_else(|| Error::input(format!("`{name}` must be {what}")))).transpose()
    }

    fn require<'a, T>(&'a self, name: &str, what: &str, read: impl Fn(&'a Value) -> Option<T>) -> Result<T> {
        self.get(name, what, read)?.ok_or_else(|| Error::input(format!("the field `{name}` is missing")))
    }

    fn syntax(&self) -> Result<Option<Syntax>> {
        self.get("from", "plain, lean, isabelle, smt or tptp", |value| value.as_str()?.parse().ok())
    }

    fn meaning(&self) -> Result<Option<Dialect>> {
        self.get("meaning", "lean or isabelle", |value| match value.as_str()? {
            "lean" => Some(Dialect::Lean),
            "isabelle" => Some(Dialect::Isabelle),
            _ => None,
        })
    }
}

/// Plain syntax can stand for either prover's functions; every other syntax has its own.
fn with_meaning(mut goal: Goal, meaning: Option<Dialect>) -> Goal {
    goal.formula.dialect = meaning.filter(|_| goal.syntax() == Syntax::Plain).unwrap_or(goal.formula.dialect);
    goal
}
