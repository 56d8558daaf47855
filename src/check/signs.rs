//! Sets of regions, and what is known of a polynomial's sign on them.

use std::ops::{BitAnd, BitOr, BitOrAssign, Range, Sub};

use num_bigint::{BigUint, Sign};
use num_traits::{One, Zero};

use crate::formula::Relation;

/// A set of regions, one bit each.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mask(BigUint);

impl Mask {
    pub(crate) fn range(regions: Range<usize>) -> Self {
        Self(((BigUint::one() << regions.len()) - 1u8) << regions.start)
    }

    pub(crate) fn contains(&self, region: usize) -> bool {
        self.0.bit(region as u64)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_zero()
    }

    pub(crate) fn first(&self) -> Option<usize> {
        self.0.trailing_zeros().map(|region| region as usize)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = usize> {
        (self.first().unwrap_or(0)..self.0.bits() as usize).filter(|&region| self.contains(region))
    }
}

impl BitAnd for &Mask {
    type Output = Mask;
    fn bitand(self, other: Self) -> Mask {
        Mask(&self.0 & &other.0)
    }
}

impl BitOr for Mask {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign<&Self> for Mask {
    fn bitor_assign(&mut self, other: &Self) {
        self.0 |= &other.0;
    }
}

/// Set difference.
impl Sub for &Mask {
    type Output = Mask;
    fn sub(self, other: Self) -> Mask {
        Mask((&self.0 & &other.0) ^ &self.0)
    }
}

/// Where a polynomial is known to be `≥ 0`, `≤ 0` and `≠ 0`. The default knows nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Signs {
    pub(crate) ge: Mask,
    pub(crate) le: Mask,
    pub(crate) ne: Mask,
}

impl Signs {
    /// One sign on all of `regions`.
    pub(crate) fn on(sign: Sign, regions: &Mask) -> Self {
        let mut signs = Self::default();
        signs.learn(sign, regions);
        signs
    }

    pub(crate) fn learn(&mut self, sign: Sign, regions: &Mask) {
        for (mask, excluded) in [(&mut self.ge, Sign::Minus), (&mut self.le, Sign::Plus), (&mut self.ne, Sign::NoSign)]
        {
            if sign != excluded {
                *mask |= regions;
            }
        }
    }

    /// Where the polynomial is known to stand in `relation` to 0.
    pub(crate) fn known(&self, relation: Relation) -> Mask {
        match relation {
            Relation::Lt => &self.le & &self.ne,
            Relation::Le => self.le.clone(),
            Relation::Eq => &self.ge & &self.le,
            Relation::Ne => self.ne.clone(),
            Relation::Ge => self.ge.clone(),
            Relation::Gt => &self.ge & &self.ne,
        }
    }

    /// The sign on a region where it is fully known.
    pub(crate) fn at(&self, region: usize) -> Sign {
        match (self.ge.contains(region), self.le.contains(region)) {
            (true, false) => Sign::Plus,
            (false, true) => Sign::Minus,
            _ => Sign::NoSign,
        }
    }

    pub(crate) fn negated(self) -> Self {
        Self { ge: self.le, le: self.ge, ne: self.ne }
    }

    /// `product_signs`, for a list of (factor, exponent) with exponents of 1 or more.
    pub(crate) fn of_product(product: &[(usize, u32)], factors: &[Self], all: &Mask) -> Self {
        product.iter().fold(Self::on(Sign::Plus, all), |a, &(factor, exponent)| {
            let b = &factors[factor];
            if exponent % 2 == 1 {
                a.times(b)
            } else {
                a.times(&Self { ge: all.clone(), le: b.known(Relation::Eq), ne: b.ne.clone() })
            }
        })
    }

    fn times(&self, other: &Self) -> Self {
        let zero = self.known(Relation::Eq) | other.known(Relation::Eq);
        Self {
            ge: (&self.ge & &other.ge) | (&self.le & &other.le) | zero.clone(),
            le: (&self.ge & &other.le) | (&self.le & &other.ge) | zero,
            ne: &self.ne & &other.ne,
        }
    }
}
