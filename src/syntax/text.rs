//! Input text that is held once, however many goals and answers refer to it.

use std::fmt;
use std::ops::{Deref, Range};
use std::sync::Arc;

/// A part of an input.
#[derive(Clone)]
pub(crate) struct Text {
    whole: Arc<String>,
    range: Range<usize>,
}

impl Text {
    /// `part` must be a slice of this text.
    pub(super) fn share(&self, part: &str) -> Self {
        let start = part.as_ptr().addr() - self.whole.as_ptr().addr();
        Self { whole: self.whole.clone(), range: start..start + part.len() }
    }

    /// This text with `more` put in at the byte `at`.
    pub(super) fn with(&self, at: usize, more: &str) -> Self {
        if more.is_empty() { self.clone() } else { [&self[..at], more, &self[at..]].concat().into() }
    }
}

impl<T: Into<String>> From<T> for Text {
    fn from(text: T) -> Self {
        let whole = Arc::new(text.into());
        Self { range: 0..whole.len(), whole }
    }
}

impl Deref for Text {
    type Target = str;
    fn deref(&self) -> &str {
        &self.whole[self.range.clone()]
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(out)
    }
}
