//! How a goal is to be read: what the file around it says of it, which spellings apply, and in what time.

use std::collections::HashSet;

use crate::error::Error;
use crate::limits::Budget;

/// Each set holds only names that occur in the goal.
#[derive(Clone, Debug, Default)]
pub(super) struct Context {
    /// The names to which the file gives a meaning of its own.
    pub(super) defined: HashSet<String>,
    /// The names that the file or its imports may define, so that it is a guess to take one for a variable.
    pub(super) doubtful: HashSet<String>,
    /// Lean's short names, such as `π`, whose namespace the file does not open.
    pub(super) unopened: HashSet<String>,
    /// Whether a name that nothing binds cannot be a variable.
    pub(super) closed: bool,
    /// Why the goal may be true in its file though it is false as read. It has the file's line number.
    pub(super) doubt: Option<Error>,
    /// The Lean namespaces around the theorem, outermost first.
    pub(super) namespaces: Vec<String>,
    /// The line in the file of each SMT-LIB command.
    pub(super) lines: Vec<u32>,
    /// Whether the spellings are those that format 1 was released with. There a name such as `pow`, `erf` or `λ` is a
    /// variable like any other, and SMT-LIB's sorts are only real or Boolean.
    pub(super) former: bool,
    pub(super) budget: Budget,
}
