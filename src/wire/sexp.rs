//! Records as S-expressions: `(head (name value) …)`.
//!
//! The notation has no escape for a line break, so a text of several lines is several strings.

use serde_json::{Map, Value};
use sexp::{Atom, Sexp};

use super::fields::{Field, Record};
use crate::error::{Error, Result};

/// Far above what any record needs, and far below what would overflow the `sexp` crate's recursion.
const MAX_DEPTH: usize = 32;

/// The crate's own printer leaves brackets and empty strings unquoted.
pub(super) fn write(head: &str, record: &Record) -> String {
    format!("({head} {})", record.0.iter().map(|(name, field)| write_field(name, field)).collect::<Vec<_>>().join(" "))
}

fn write_field(name: &str, field: &Field) -> String {
    let quoted = |line: &str| format!("\"{}\"", line.replace('\\', "\\\\").replace('"', "\\\""));
    match field {
        Field::Record(record) => write(name, record),
        Field::Records(records) => records.iter().map(|record| write(name, record)).collect(),
        Field::Value(Value::String(text)) => {
            format!(
                "({name} {})",
                text.replace("\r\n", "\n").split(['\n', '\r']).map(quoted).collect::<Vec<_>>().join(" ")
            )
        }
        // An `id` that came as a list goes back as one.
        Field::Value(Value::Object(fields)) => {
            let inner = |(name, value): (&String, &Value)| {
                write_field(&quoted(&name.replace(['\n', '\r'], " ")), &Field::Value(value.clone()))
            };
            format!("({name} {})", fields.iter().map(inner).collect::<Vec<_>>().join(" "))
        }
        Field::Value(value) => format!("({name} {value})"),
    }
}

pub(super) fn read(line: &str, head: &str) -> Result<Map<String, Value>> {
    check_depth(line)?;
    let parsed = sexp::parse(line).map_err(|cause| {
        Error::input(format!("not an S-expression: {}", cause.message)).at(line, cause.index..cause.index + 1)
    })?;
    match named(&parsed) {
        Some((name, items)) if name == head => fields(items),
        _ => Err(Error::input(format!("expected `({head} (goal \"…\") …)`"))),
    }
}

/// Counts brackets as the crate's reader will meet them: not in strings or comments.
fn check_depth(line: &str) -> Result<()> {
    let (mut bytes, mut depth, mut in_atom) = (line.bytes(), 0usize, false);
    while let Some(byte) = bytes.next() {
        match byte {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b';' => _ = bytes.find(|&byte| byte == b'\n'),
            // The reader would take the quote for part of the atom, and the two would lose step.
            b'"' if in_atom => return Err(Error::input("a string must be set off by a space or a bracket")),
            b'"' => {
                while bytes.find(|byte| b"\"\\".contains(byte)) == Some(b'\\') {
                    bytes.next();
                }
            }
            _ => {}
        }
        in_atom = !b"();\"".contains(&byte) && !byte.is_ascii_whitespace();
        if depth > MAX_DEPTH {
            return Err(Error::limit(format!("the S-expression is nested past the limit of {MAX_DEPTH} levels")));
        }
    }
    Ok(())
}

fn named(sexp: &Sexp) -> Option<(&str, &[Sexp])> {
    match sexp {
        Sexp::List(items) => match items.split_first()? {
            (Sexp::Atom(Atom::S(name)), rest) => Some((name, rest)),
            _ => None,
        },
        Sexp::Atom(_) => None,
    }
}

fn fields(items: &[Sexp]) -> Result<Map<String, Value>> {
    let field = |item| {
        let (name, values) = named(item).ok_or_else(|| Error::input("each field must be `(name value)`"))?;
        Ok((name.to_owned(), value(name, values)?))
    };
    items.iter().map(field).collect()
}

fn value(name: &str, items: &[Sexp]) -> Result<Value> {
    let line = |item: &Sexp| match item {
        Sexp::Atom(Atom::S(text)) => Ok(text.clone()),
        Sexp::Atom(Atom::F(_)) => Err(Error::input(format!("`{name}` has a float, which is not exact"))
            .with_help("write the number as a string, in quotes")),
        _ => Err(Error::input(format!("`{name}` must have one value"))),
    };
    match items {
        [Sexp::Atom(Atom::I(number))] => Ok((*number).into()),
        [Sexp::Atom(Atom::S(word))] if ["valid", "wide", "certificate"].contains(&name) => {
            Ok(word.parse().map_or_else(|_| word.as_str().into(), Value::Bool))
        }
        [Sexp::List(_), ..] => fields(items).map(Value::Object),
        _ => Ok(items.iter().map(line).collect::<Result<Vec<_>>>()?.join("\n").into()),
    }
}
