//! What is known of a polynomial's sign on each region.

use num_bigint::Sign;

use super::mask::Mask;
use crate::formula::Relation;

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

    /// Of a polynomial that is positive on the far right, and has simple roots in these ascending regions.
    pub(crate) fn changing_at(roots: &[usize], regions: usize) -> Self {
        let (mut signs, mut start) = (Self::default(), 0);
        let mut sign = if roots.len().is_multiple_of(2) { Sign::Plus } else { Sign::Minus };
        for &root in roots {
            signs.learn(sign, &Mask::range(start..root));
            signs.learn(Sign::NoSign, &Mask::range(root..root + 1));
            (sign, start) = (-sign, root + 1);
        }
        signs.learn(sign, &Mask::range(start..regions));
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
        if let [(factor, 1)] = *product {
            return factors[factor].clone();
        }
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
