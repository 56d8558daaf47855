//! What the file around a goal says of it.

use crate::error::Error;

/// Each list holds only names that occur in the goal.
#[derive(Clone, Debug, Default)]
pub(crate) struct Context {
    /// The names to which the file gives a meaning of its own.
    pub(super) defined: Vec<String>,
    /// The names that the file or its imports may define, so that it is a guess to take one for a variable.
    pub(super) doubtful: Vec<String>,
    /// Lean's short names, such as `π`, whose namespace the file does not open.
    pub(super) unopened: Vec<String>,
    /// Whether a name that nothing binds cannot be a variable.
    pub(super) closed: bool,
    /// Whether the goal is read as [`super::former`] says.
    pub(super) former: bool,
    /// Why the goal may be true in its file though it is false as read. It has the file's line number.
    pub(super) doubt: Option<Error>,
    /// The Lean namespaces around the theorem, outermost first.
    pub(super) namespaces: Vec<String>,
}
