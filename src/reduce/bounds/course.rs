//! The range and the limit of a function's argument on a cell, from which its bounds are planned.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::series::Plan;
use crate::arith::{Multi, dyadic};

/// What a polynomial seems to do on a cell.
#[derive(Clone)]
pub(crate) struct Course {
    /// The least and the greatest finite value that was seen.
    pub(crate) range: [BigRational; 2],
    /// Whether it is unbounded below, and above.
    pub(crate) unbounded: [bool; 2],
    /// Its limit at the anchor, exactly and about.
    pub(crate) limit: Option<(Multi, BigRational)>,
    pub(crate) middle: BigRational,
}

impl Course {
    pub(crate) fn spread(&self) -> BigRational {
        &self.range[1] - &self.range[0]
    }

    pub(crate) fn is_bounded(&self) -> bool {
        self.unbounded == [false; 2]
    }

    pub(crate) fn is_within(&self, low: BigRational, high: BigRational) -> bool {
        let slack = dyadic(BigInt::one(), -40);
        self.is_bounded() && self.range[0] >= low - &slack && self.range[1] <= high + slack
    }

    /// The plan around the limit at the anchor, and about where that is.
    pub(crate) fn exact(&self, order: u32) -> Option<(Plan, &BigRational)> {
        let (centre, near) = self.limit.as_ref()?;
        Some((Plan { exact: true, above: self.middle > *near, ..Plan::at(centre.clone(), order) }, near))
    }

    /// The furthest that it goes from `centre`.
    pub(crate) fn distance(&self, centre: &BigRational) -> BigRational {
        (&self.range[0] - centre).abs().max((&self.range[1] - centre).abs())
    }
}
