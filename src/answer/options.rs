//! Settings for one call.

use std::num::NonZeroU32;
use std::time::Duration;

use crate::limits::Budget;

/// Settings for one call. The default has no time-out, and the effort 1.
#[derive(Clone, Debug, Default)]
pub struct Options {
    timeout: Option<Duration>,
    effort: Option<NonZeroU32>,
    clock: Option<Budget>,
    /// Whether the answer is a proof even where a cover would do, as a prover's wide reading needs.
    pub(crate) wide: bool,
}

impl Options {
    /// Stops each call after this long, with [`ErrorKind::Timeout`](crate::ErrorKind::Timeout).
    #[must_use]
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        (self.timeout, self.clock) = (Some(timeout), None);
        self
    }

    /// Multiplies the work that is spent before a goal is given up as [`ErrorKind::Unknown`](crate::ErrorKind::Unknown).
    /// The work is counted and not timed, so the answer is the same on every machine. 0 is taken for 1.
    #[must_use]
    pub fn with_effort(mut self, effort: u32) -> Self {
        self.effort = NonZeroU32::new(effort);
        self
    }

    /// Starts the clock now, so that one time-out covers all calls that get these options.
    #[must_use]
    pub fn started(mut self) -> Self {
        self.clock = Some(self.budget());
        self
    }

    pub(crate) fn budget(&self) -> Budget {
        self.clock.unwrap_or_else(|| Budget::new(self.timeout))
    }

    pub(crate) fn effort(&self) -> u32 {
        self.effort.map_or(1, NonZeroU32::get)
    }
}
