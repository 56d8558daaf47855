//! Decides one-variable real goals, with certificates that Lean and Isabelle check.
#![allow(dead_code, unused_imports)]

mod arith;
mod certificate;
mod check;
mod error;
mod formula;
mod limits;
mod search;
mod syntax;

pub use error::{Error, ErrorKind, Result};
pub use syntax::{Goal, Source, Syntax, decode};
