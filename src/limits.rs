//! The size limits, the time-out, and stack for deep recursion.

use std::fmt::{self, Display, Write};
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

/// The most bytes that one input may have.
pub const MAX_INPUT_BYTES: usize = 128 << 20;
/// Levels of nesting in one goal.
pub(crate) const MAX_DEPTH: usize = 10_000;
/// The degree of any polynomial that a goal gives rise to.
pub(crate) const MAX_DEGREE: u64 = 50_000;
/// Bits in one number of a goal or certificate.
pub(crate) const MAX_NUMBER_BITS: u64 = 1 << 20;
/// Bits in all the coefficients of one polynomial.
pub(crate) const MAX_POLY_BITS: u64 = 1 << 30;

/// Refuses a polynomial before it is built, given bounds on its degree, terms and coefficient bits.
pub(crate) fn check_size(degree: u64, terms: u64, bits: u64) -> Result<()> {
    if degree > MAX_DEGREE {
        Err(Error::limit(format!("the degree {degree} is past the limit of {MAX_DEGREE}")))
    } else if bits > MAX_NUMBER_BITS {
        Err(Error::limit(format!("a number of about {bits} bits is past the limit of {MAX_NUMBER_BITS} bits")))
    } else if terms.min(degree + 1) * bits > MAX_POLY_BITS {
        Err(too_large(degree, bits))
    } else {
        Ok(())
    }
}

/// Refuses working storage of `degree + 1` numbers of `bits` bits. It may exceed what a goal holds,
/// since moving a polynomial to an interval adds bits for each degree.
pub(crate) fn check_workspace(degree: u64, bits: u64) -> Result<()> {
    if (degree + 1).saturating_mul(bits) > 16 * MAX_POLY_BITS { Err(too_large(degree, bits)) } else { Ok(()) }
}

fn too_large(degree: u64, bits: u64) -> Error {
    Error::limit(format!(
        "a polynomial of degree {degree} with coefficients of about {bits} bits is past the limit on size"
    ))
}

/// The error for nesting past [`MAX_DEPTH`].
pub(crate) fn too_deep() -> Error {
    Error::limit(format!("the nesting is past the limit of {MAX_DEPTH} levels"))
}

/// The time that one piece of work may take. Every loop over big numbers calls [`Budget::tick`].
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Budget(Option<(Instant, Duration)>);

impl Budget {
    /// Starts the clock.
    pub(crate) fn new(timeout: Option<Duration>) -> Self {
        Self(timeout.map(|timeout| (Instant::now(), timeout)))
    }

    /// The time that is left, if there is a time-out.
    pub(crate) fn left(&self) -> Option<Duration> {
        self.0.map(|(start, timeout)| timeout.saturating_sub(start.elapsed()))
    }

    /// Fails once the time is up.
    pub(crate) fn tick(&self) -> Result<()> {
        match self.0 {
            Some((start, timeout)) if start.elapsed() >= timeout => {
                Err(Error::timeout(format!("the time-out of {} s was reached", timeout.as_secs_f64())))
            }
            _ => Ok(()),
        }
    }

    /// The text of a value that holds many long numbers, which are slow to write in decimal.
    pub(crate) fn text(&self, value: impl Display) -> Result<String> {
        struct Timed<'a>(&'a Budget, String);
        impl Write for Timed<'_> {
            fn write_str(&mut self, part: &str) -> fmt::Result {
                self.1.push_str(part);
                self.0.tick().map_err(|_| fmt::Error)
            }
        }
        let mut timed = Timed(self, String::new());
        match write!(timed, "{value}") {
            Ok(()) => Ok(timed.1),
            Err(error) => self.tick().and(Err(Error::internal(error))),
        }
    }
}

/// Runs `work`, which recurses at most `depth` levels of a goal deep, on a stack that is large enough.
pub(crate) fn with_stack<T: Send>(depth: usize, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    // Generous even for unoptimised builds; only the pages that are touched cost memory.
    const BYTES_PER_LEVEL: usize = 16 << 10;
    const SHALLOW: usize = 40;
    if depth <= SHALLOW {
        return work();
    }
    let size = (2 << 20) + depth.min(2 * MAX_DEPTH) * BYTES_PER_LEVEL;
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new()
            .stack_size(size)
            .spawn_scoped(scope, work)
            .map_err(|cause| Error::limit(format!("no stack for a goal nested this deeply: {cause}")))?;
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
