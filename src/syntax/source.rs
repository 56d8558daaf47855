//! A goal that has been found in a file.

use super::Syntax;
use super::context::Context;
use super::text::Text;
use crate::error::Error;

/// One goal of a file, not yet read, so that a batch can be read in parallel and a bad goal fails alone.
#[derive(Clone, Debug)]
pub struct Source {
    pub(super) text: Text,
    pub(super) syntax: Syntax,
    pub(super) line: usize,
    pub(super) name: Option<String>,
    /// A fault that was found while splitting, with the file's line number.
    pub(super) error: Option<Error>,
    pub(super) context: Option<Box<Context>>,
}

impl Source {
    /// The goal as written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line on which the goal starts, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The name of the theorem, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    pub(super) fn new(text: Text, syntax: Syntax, line: usize) -> Self {
        Self { text, syntax, line, name: None, error: None, context: None }
    }
}
