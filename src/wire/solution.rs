//! Writing a solution set.

use super::Format;
use super::fields::{Field, Record};
use crate::certificate::FORMAT;
use crate::solve::{End, Interval, Solution};

impl Solution {
    /// The set as one line of JSON, without the newline.
    pub fn to_json(&self) -> String {
        let mut record =
            Record(Vec::new()).with("format", FORMAT).with("goal", self.goal().text()).with("set", self.set());
        record.0.push(("intervals", Field::Records(self.intervals().iter().map(interval).collect())));
        record.with("domain", self.domain()).with("excluded", self.excluded()).write(Format::Json)
    }
}

fn interval(interval: &Interval) -> Record {
    let ends = [("lower", interval.lower()), ("upper", interval.upper())];
    Record(ends.into_iter().filter_map(|(name, side)| Some((name, Field::Record(end(side?))))).collect())
}

fn end(end: &End) -> Record {
    let mut record = Record(Vec::new())
        .with("included", end.is_included())
        .with("decimal", end.decimal())
        .with("exact", end.exact());
    if let Some((term, lower, upper)) = end.root() {
        let root =
            Record(Vec::new()).with("of", term).with("lower", lower.to_string()).with("upper", upper.to_string());
        record.0.push(("root", Field::Record(root)));
    }
    record
}
