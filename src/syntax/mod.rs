//! Reads goals as people write them, and prints them.
//!
//! ```text
//! bytes -> decode -> detect -> split a file (split, lean, isabelle, tptp) -> lexer -> parser -> tree -> meaning -> formula
//! ```
//!
//! `read` runs these steps. Plain syntax, TPTP, Lean and Isabelle share one lexer and one parser, each with its own
//! spellings and precedence. `meaning` then applies each prover's typing, and refuses whatever is not about the real
//! numbers there. SMT-LIB has a reader of its own.

mod builtin;
mod context;
mod decode;
mod detect;
mod foreign;
mod goal;
mod isabelle;
mod language;
mod lean;
mod lexer;
mod meaning;
mod numeral;
mod parser;
mod plain;
pub(crate) mod print;
mod read;
pub(crate) mod smt;
mod sort;
mod source;
mod split;
mod symbols;
#[cfg(test)]
mod tests;
mod text;
mod tptp;
mod tree;

pub use decode::decode;
pub use goal::Goal;
pub(crate) use goal::{Fact, Statement};
pub use language::Syntax;
pub(crate) use lexer::names;
pub(crate) use plain::parse_term;
pub use source::Source;
