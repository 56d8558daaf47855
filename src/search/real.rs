//! One real algebraic number, as a root or a witness is reported.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::line::{Line, Root};
use crate::arith::{Poly, compare};
use crate::certificate::Entry;
use crate::error::Result;
use crate::limits::Budget;

#[derive(Clone, Debug)]
pub(crate) enum Real {
    Rational(BigRational),
    Irrational(Arc<Poly>, Root),
}

impl Real {
    /// The roots of `line`, ascending.
    pub(crate) fn roots(line: &Line) -> Vec<Self> {
        let real = |(poly, root): (Arc<Poly>, &Root)| match poly.coeffs() {
            [constant, leading] => Self::Rational(BigRational::new_raw(-constant, leading.clone())),
            _ => Self::Irrational(poly, root.clone()),
        };
        with_factors(line).map(real).collect()
    }

    pub(crate) fn bounds(&self) -> (&BigRational, &BigRational) {
        match self {
            Self::Rational(x) => (x, x),
            Self::Irrational(_, root) => (&root.lower, &root.upper),
        }
    }

    /// Brings the bounds within `2^-bits` of each other.
    pub(crate) fn refine(&mut self, bits: i64, budget: &Budget) -> Result<()> {
        match self {
            Self::Rational(_) => Ok(()),
            Self::Irrational(poly, root) => root.refine(poly, bits, budget),
        }
    }

    /// The value of `round` at this number. `round` is monotone and steps only at rationals.
    pub(crate) fn rounded<T: PartialEq>(&self, round: impl Fn(&BigRational) -> T, budget: &Budget) -> Result<T> {
        let (mut real, mut bits) = (self.clone(), 48);
        loop {
            real.refine(bits, budget)?;
            let (lower, upper) = real.bounds();
            let value = round(lower);
            budget.tick()?;
            if matches!(real, Self::Rational(_)) || value == round(upper) {
                return Ok(value);
            }
            bits *= 2;
        }
    }

    /// The number as the witness of a root list.
    pub(super) fn entry(&self) -> Entry {
        match self {
            Self::Rational(x) if x.denom().magnitude().count_ones() == 1 => Entry::Point(x.clone()),
            Self::Rational(x) => {
                let lower = x.floor();
                Entry::Interval { poly: Arc::new(Poly::with_root(x)), upper: &lower + BigInt::from(1), lower }
            }
            Self::Irrational(poly, root) => entry(poly.clone(), root),
        }
    }
}

/// The roots of `line` as a root list, with the gaps between them that the `order` rule demands.
pub(super) fn entries(line: &Line) -> Vec<Entry> {
    with_factors(line).map(|(poly, root)| entry(poly, root)).collect()
}

fn with_factors(line: &Line) -> impl Iterator<Item = (Arc<Poly>, &Root)> {
    let factors: Vec<_> = line.factors().iter().cloned().map(Arc::new).collect();
    line.roots().iter().map(move |root| (factors[root.factor].clone(), root))
}

fn entry(poly: Arc<Poly>, Root { lower, upper, .. }: &Root) -> Entry {
    if compare(lower, upper).is_eq() {
        Entry::Point(lower.clone())
    } else {
        Entry::Interval { poly, lower: lower.clone(), upper: upper.clone() }
    }
}
