//! Signed remainder sequences: Sturm's count and the Tarski query.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Poly, dyadic, gcd, variations};
use crate::error::Result;
use crate::limits::{Budget, check_workspace};

/// The signed remainder sequence of p and p′q. Each member is divided by its content, which is positive:
/// that changes no sign, and keeps the coefficients from swelling.
pub(crate) struct Sequence(Vec<Poly>);

impl Sequence {
    pub(crate) fn new(p: &Poly, q: &Poly, budget: &Budget) -> Result<Self> {
        let (mut members, mut next, mut size) = (vec![p.clone()], p.derivative().mul(q, budget)?, 0);
        while !next.is_zero() {
            let primitive = next.primitive(budget)?;
            let member = if next.leading_sign() == Sign::Minus { -&primitive } else { primitive };
            size += member.coeffs().iter().map(BigInt::bits).sum::<u64>();
            check_workspace(0, size)?;
            next = -&remainder(&members[members.len() - 1], &member, budget)?;
            members.push(member);
        }
        Ok(Self(members))
    }

    /// With q = 1: the number of distinct real roots of p.
    pub(crate) fn real_roots(&self) -> usize {
        let far_left = |p: &Poly| if p.degree() % 2 == 1 { -p.leading_sign() } else { p.leading_sign() };
        variations(self.0.iter().map(far_left)) - variations(self.0.iter().map(Poly::leading_sign))
    }

    /// The sign of q at the only root of p in the interval, whose ends are no roots of p.
    pub(crate) fn query(&self, lower: &BigRational, upper: &BigRational, budget: &Budget) -> Result<Sign> {
        Ok((BigInt::from(self.variations_at(lower, budget)?) - self.variations_at(upper, budget)?).sign())
    }

    /// With q = 1: an open interval with the `rank`-th real root of p and no other. There must be that many.
    pub(crate) fn isolate(&self, rank: usize, budget: &Budget) -> Result<[BigRational; 2]> {
        let (p, far) = (&self.0[0], dyadic(BigInt::one(), self.0[0].bits() as i64 + 1));
        let (mut ends, mut below) = ([-&far, far], [0, self.real_roots()]);
        let start = self.variations_at(&ends[0], budget)?;
        while below != [rank - 1, rank] {
            let mut middle = ends[1].clone();
            while middle == ends[1] || p.sign_at(&middle, budget)? == Sign::NoSign {
                middle = (&ends[0] + middle) / BigInt::from(2);
            }
            let count = start - self.variations_at(&middle, budget)?;
            let side = usize::from(count >= rank);
            (ends[side], below[side]) = (middle, count);
        }
        Ok(ends)
    }

    fn variations_at(&self, x: &BigRational, budget: &Budget) -> Result<usize> {
        self.0.iter().map(|p| p.sign_at(x, budget)).collect::<Result<Vec<_>>>().map(variations)
    }
}

/// A positive multiple of the remainder of `a` by the nonzero `b`.
fn remainder(a: &Poly, b: &Poly, budget: &Budget) -> Result<Poly> {
    let (lower, leading) = (&b.coeffs()[..b.degree()], &b.coeffs()[b.degree()]);
    let mut rest = a.coeffs().to_vec();
    while let Some(top) = (rest.len() > lower.len()).then(|| rest.pop()).flatten() {
        if top.is_zero() {
            continue;
        }
        let common = gcd(&top, leading, budget)? * leading.signum();
        let (scale, digit) = (leading / &common, top / common);
        for c in rest.iter_mut().filter(|c| !scale.is_one() && !c.is_zero()) {
            budget.tick()?;
            *c *= &scale;
        }
        let offset = rest.len() - lower.len();
        for (c, subtrahend) in rest[offset..].iter_mut().zip(lower) {
            budget.tick()?;
            *c -= &digit * subtrahend;
        }
    }
    Ok(Poly::new(rest))
}
