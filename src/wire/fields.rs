//! A record as it is written, in either format.

use serde::ser::{Serialize, Serializer};
use serde_json::Value;

/// Fields in the order they are written.
pub(super) struct Record(pub(super) Vec<(&'static str, Field)>);

#[derive(serde::Serialize)]
#[serde(untagged)]
pub(super) enum Field {
    Value(Value),
    Record(Record),
    Records(Vec<Record>),
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, field)| (name, field)))
    }
}

impl Record {
    /// Adds a field, unless its value is `None`.
    pub(super) fn with(mut self, name: &'static str, value: impl Into<Value>) -> Self {
        self.0.extend(Some(value.into()).filter(|value| !value.is_null()).map(|value| (name, Field::Value(value))));
        self
    }
}
