//! A count of arithmetic, which bounds a search in the same way on every machine.

use std::cell::Cell;

use crate::error::{Error, ErrorKind, Result};
use crate::limits::Budget;

thread_local! {
    /// How many meters this thread has, and the time-out of the latest.
    static RUNNING: Cell<(usize, Budget)> = Cell::default();
}

/// The time-out of the work in progress, for operators, which cannot be handed a meter.
pub(super) fn running_budget() -> Budget {
    RUNNING.get().1
}

/// Work done and allowed. A unit is about one product of short numbers.
pub(crate) struct Meter {
    pub(crate) budget: Budget,
    spent: Cell<u64>,
    limit: Cell<u64>,
    /// The limit outside all calls of [`Self::within`].
    total: Cell<u64>,
    /// Multiplies every limit.
    effort: u64,
}

impl Meter {
    pub(crate) fn new(budget: &Budget, limit: u64, effort: u32) -> Self {
        RUNNING.set((RUNNING.get().0 + 1, *budget));
        let limit = Cell::new(limit.saturating_mul(effort.into()));
        Self { budget: *budget, spent: Cell::new(0), total: limit.clone(), limit, effort: effort.into() }
    }

    pub(crate) fn unbounded(budget: &Budget) -> Self {
        Self::new(budget, u64::MAX, 1)
    }

    /// Ends the counting, once only the answer is left to write.
    pub(crate) fn lift(&self) {
        self.total.set(u64::MAX);
    }

    /// Runs `work` outside the share that is being spent, which it leaves as large as it was.
    pub(crate) fn apart<T>(&self, work: impl FnOnce() -> T) -> T {
        let left = self.limit.replace(self.total.get()).saturating_sub(self.spent.get());
        let result = work();
        self.limit.set(self.total.get().min(self.spent.get().saturating_add(left)));
        result
    }

    /// Asks for `units` before the work is done, so that a product too large is never begun.
    pub(crate) fn spend(&self, units: u64) -> Result<()> {
        let (before, after) = (self.spent.get(), self.spent.get().saturating_add(units));
        if after > self.limit.get() && self.total.get() < u64::MAX {
            self.spent.set(before.saturating_add(units.min(64)));
            return Err(Error::unknown("the bound on effort was reached"));
        }
        self.spent.set(after);
        if before >> 9 != after >> 9 { self.budget.tick() } else { Ok(()) }
    }

    /// Runs `work` on at most `units`, and gives `None` if it wants more or meets a size limit.
    pub(crate) fn within<T>(&self, units: u64, work: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        let outer = self.limit.get();
        self.limit.set(outer.min(self.spent.get().saturating_add(units.saturating_mul(self.effort))));
        let result = work();
        self.limit.set(outer);
        match result {
            Err(error) if matches!(error.kind(), ErrorKind::Unknown | ErrorKind::Limit) => self.spend(1).map(|()| None),
            result => result.map(Some),
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        let (count, budget) = RUNNING.get();
        RUNNING.set((count - 1, if count > 1 { budget } else { Budget::default() }));
    }
}

/// The units for one product of numbers of these lengths.
pub(crate) fn product_cost(bits: u64, other_bits: u64) -> u64 {
    let (short, long) = (bits.min(other_bits) / 64 + 1, bits.max(other_bits) / 64 + 1);
    // Past a few dozen limbs, multiplication is no longer quadratic.
    1 + long.saturating_mul(short.min(32 + 6 * short.isqrt())) / 48
}
