//! Reading a goal within the time-out.

use super::Options;
use crate::error::Result;
use crate::syntax::{Goal, Source, Syntax};

impl Goal {
    /// [`Self::parse`] within a time-out. With [`Options::started`], one time-out covers reading and proving.
    ///
    /// ```
    /// use std::time::Duration;
    /// use univ_rcf::{ErrorKind, Goal, Options};
    ///
    /// let spent = Options::default().with_timeout(Duration::ZERO);
    /// assert_eq!(Goal::parse_with("x > 0", None, &spent).unwrap_err().kind(), ErrorKind::Timeout);
    /// ```
    pub fn parse_with(text: &str, syntax: Option<Syntax>, options: &Options) -> Result<Self> {
        Self::read(text, syntax, &options.budget())
    }
}

impl Source {
    /// [`Self::parse`] within a time-out.
    pub fn parse_with(&self, options: &Options) -> Result<Goal> {
        self.read(&options.budget())
    }
}
