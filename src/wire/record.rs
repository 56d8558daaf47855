//! Writing an answer, or the error in its place.

use super::fields::{Field, Record};
use super::{Format, sexp};
use crate::answer::{Answer, RealRoot};
use crate::certificate::FORMAT;
use crate::error::Error;
use crate::formula::Dialect;
use crate::syntax::Syntax;

impl Record {
    fn new(format: u64, goal: &str) -> Self {
        Self(Vec::new()).with("format", format).with("goal", goal)
    }

    /// The root list can be long, so a client that reads only the cover may do without it.
    pub(super) fn answer(answer: &Answer, with_certificate: bool) -> Self {
        let goal = answer.goal();
        Self::new(answer.format(), goal.text())
            .with("valid", answer.is_valid())
            .with("certificate", with_certificate.then(|| answer.certificate()))
            .with("cover", answer.cover())
            .with("point", answer.point())
            .with("from", (goal.syntax() != Syntax::Plain).then(|| goal.syntax().name()))
            .with(
                "meaning",
                (goal.syntax() == Syntax::Plain && goal.formula.dialect == Dialect::Isabelle).then_some("isabelle"),
            )
            .with("name", goal.name())
            .with(
                "note",
                Some(answer.notes().join("; ")).filter(|notes| !notes.is_empty() && answer.format() != FORMAT),
            )
    }

    pub(super) fn error(goal: &str, error: &Error) -> Self {
        let details = Self(Vec::new()).with("kind", error.kind().name()).with("message", error.to_string());
        let mut record = Self::new(FORMAT, goal);
        record.0.push(("error", Field::Record(details.with("line", error.line()).with("help", error.help()))));
        record
    }

    pub(super) fn write(&self, format: Format) -> String {
        match format {
            Format::Json => serde_json::to_string(self).expect("a record has only string keys"),
            Format::Sexp => sexp::write("answer", self),
        }
    }
}

impl Answer {
    /// The answer as one line, without the newline. [`SavedAnswer`](crate::SavedAnswer) reads it back.
    pub fn to_record(&self, format: Format) -> String {
        Record::answer(self, true).write(format)
    }
}

impl RealRoot {
    /// The roots of one polynomial as one line of JSON, without the newline.
    pub fn to_json(roots: &[Self]) -> String {
        let root = |root: &Self| {
            let ends =
                Record(Vec::new()).with("lower", root.lower().to_string()).with("upper", root.upper().to_string());
            ends.with("multiplicity", root.multiplicity()).with("decimal", root.decimal())
        };
        let mut record = Record(Vec::new()).with("format", FORMAT);
        record.0.push(("roots", Field::Records(roots.iter().map(root).collect())));
        record.write(Format::Json)
    }
}

impl Error {
    /// The line that stands in place of the answer to `goal`, without the newline.
    pub fn to_record(&self, goal: &str, format: Format) -> String {
        Record::error(goal, self).write(format)
    }
}
