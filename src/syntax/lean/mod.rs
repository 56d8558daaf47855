//! Lean 4: one theorem, a bare formula, a goal state from the editor, or a whole file.

mod command;
mod file;
mod names;
mod section;
mod state;
mod theorem;

pub(super) use file::split;
pub(super) use state::is_state;
pub(super) use theorem::parse;
