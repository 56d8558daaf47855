//! One stretch of the line, with points at which to look at it.

use std::collections::{BTreeSet, HashMap};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::course::Course;
use crate::arith::{Multi, Name, dyadic, fraction};
use crate::error::Result;
use crate::reduce::state::{Branch, Point};
use crate::search::simplest_rational;

pub(super) struct Cell {
    pub(super) variable: Name,
    /// Constants; `None` is infinite.
    pub(super) ends: [Option<Multi>; 2],
    /// Close to the ends.
    pub(super) near: [Option<BigRational>; 2],
    pub(super) closed: [bool; 2],
    /// In the middle, and towards each end.
    pub(super) samples: [Point; 3],
    pub(super) at_ends: [Point; 2],
    /// The ends at which the margin vanishes, or a function has no value. An infinite one is among them.
    pub(super) singular: [bool; 2],
    pub(super) courses: HashMap<Name, Option<Course>>,
}

impl Cell {
    /// The end at which the bounds must be exact.
    pub(super) fn anchor(&self) -> Option<usize> {
        let finite = (0..2).find(|&i| self.singular[i] && self.ends[i].is_some());
        finite.or_else(|| (0..2).find(|&i| self.singular[i] && self.ends[1 - i].is_some()))
    }

    pub(super) fn width(&self) -> Option<BigRational> {
        Some(self.near[1].as_ref()? - self.near[0].as_ref()?)
    }

    /// The point that is `share` of the way along. On an unbounded cell, a share near 0 or 1 is far out.
    pub(super) fn along(&self, share: &BigRational) -> BigRational {
        let rest = BigRational::one() - share;
        let scale = |end: &BigRational| end.abs() + BigInt::one();
        match &self.near {
            [Some(low), Some(high)] => low * rest + high * share,
            [Some(low), None] => low + scale(low) * share / rest,
            [None, Some(high)] => high - scale(high) * rest / share,
            [None, None] => (share - &rest) / (share * rest),
        }
    }

    /// A point whose distance from one end is about 2^-`bits` of the cell.
    pub(super) fn probe(&self, end: usize, bits: i64) -> Point {
        let share = dyadic(BigInt::from(13), -bits - 4);
        let share = if end == 0 { share } else { BigRational::one() - share };
        Point::at(self.variable, Multi::rational(&self.along(&share)))
    }
}

impl Branch<'_> {
    /// The cell to which the facts confine `variable`, unless it seems empty.
    pub(super) fn cell(&mut self, variable: Name) -> Result<Option<Cell>> {
        let (mut ends, mut near, mut closed) = ([None, None], [None, None], [false; 2]);
        for i in 0..2 {
            let Some(side) = self.known_side(variable, i == 1)? else { continue };
            let end = self.world.quotient(&side.end.numer, &side.end.denom)?;
            (near[i], closed[i]) = (self.approximate(&end, 160)?, side.closed);
            ends[i] = near[i].as_ref().and(Some(end));
        }
        let at_ends = ends.clone().map(|end| end.map(|end| Point::at(variable, end)).unwrap_or_default());
        let (samples, courses) = Default::default();
        let mut cell = Cell { variable, ends, near, closed, samples, at_ends, singular: [false; 2], courses };
        if cell.width().is_some_and(|width| !width.is_positive()) {
            return Ok(None);
        }
        // No simple point, where a margin might vanish by design.
        for (sample, (from, to)) in [(4731, 4732), (270, 271), (9711, 9712)].into_iter().enumerate() {
            let x = self.simplest_along(&cell, fraction(from, 10_000), fraction(to, 10_000))?;
            cell.samples[sample] = Point::at(variable, Multi::rational(&x));
        }
        Ok(Some(cell))
    }

    /// The constants from which the ends are computed.
    pub(super) fn names_of_ends(&mut self, cell: &Cell) -> Result<BTreeSet<Name>> {
        let mut names = BTreeSet::new();
        for end in cell.ends.iter().flatten() {
            names.extend(self.names_under(end)?);
        }
        Ok(names)
    }

    pub(super) fn simplest_along(&self, cell: &Cell, from: BigRational, to: BigRational) -> Result<BigRational> {
        self.simplest(&cell.along(&from), &cell.along(&to))
    }

    /// The simplest rational between two, in either order.
    pub(crate) fn simplest(&self, a: &BigRational, b: &BigRational) -> Result<BigRational> {
        self.meter.spend(40 + a.denom().bits())?;
        match crate::arith::compare(a, b) {
            std::cmp::Ordering::Equal => Ok(a.clone()),
            std::cmp::Ordering::Less => simplest_rational(Some(a), Some(b), &self.meter.budget),
            std::cmp::Ordering::Greater => simplest_rational(Some(b), Some(a), &self.meter.budget),
        }
    }
}
