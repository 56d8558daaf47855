//! Isabelle/HOL: one lemma, a bare formula, or a whole theory.

mod file;
mod lemma;
mod names;
mod outer;

pub(super) use file::split;
pub(super) use lemma::parse;
