//! Statements and files of a prover.

use super::{Goal, Source};
use crate::error::{Error, Result};

pub(super) fn split(_: &str) -> Vec<Source> {
    Vec::new()
}

pub(super) fn parse(_: &str, _: &[String]) -> Result<Goal> {
    Err(Error::input("this syntax is not read yet"))
}
