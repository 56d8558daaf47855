//! The real line, as a set of polynomials divides it: their factors, and all their roots in order.
//!
//! | step | file |
//! |---|---|
//! | square-free parts, by a modular gcd | `square_free`, `modular`, `divide` |
//! | rational roots, by p-adic lifting | `rational` |
//! | the other roots, by Descartes' method | `isolate`, `subdivide` |
//! | its tests: in floats, then in fixed point; exactly | `bernstein`, `zoom`; `descartes` |
//! | roots of different factors told apart, or found to be shared | `order`, `bracket` |
//! | the split points of a sign claim | `splits` |
//!
//! Rounded arithmetic always carries a proved bound on its error, and decides only what that bound allows.

mod bernstein;
mod bracket;
mod descartes;
mod divide;
mod dyadic;
mod isolate;
mod modular;
mod order;
mod rational;
mod splits;
mod square_free;
mod subdivide;
#[cfg(test)]
mod tests;
mod zoom;

use num_rational::BigRational;

use self::bracket::{Bracket, sign_at};
pub(super) use self::descartes::partial_sums_agree;
use self::dyadic::Dyadic;
use self::order::Basis;
pub(crate) use self::splits::splits;
use crate::arith::Poly;
use crate::check::Signs;
use crate::error::{Error, Result};
use crate::limits::Budget;

/// From this degree on, a longer cover is better than an exact Taylor shift, whose cost is cubic.
pub(super) const HUGE_DEGREE: usize = 1500;

/// A real root of a factor.
///
/// The ends are dyadic, and equal exactly when the root is. Otherwise the factor has opposite signs at them and the
/// Descartes count 1 between them.
#[derive(Clone, Debug)]
pub(crate) struct Root {
    pub(crate) factor: usize,
    pub(crate) lower: BigRational,
    pub(crate) upper: BigRational,
}

impl Root {
    /// Shrinks the interval to a width of at most 2^-bits.
    pub(crate) fn refine(&mut self, factor: &Poly, bits: i64, budget: &Budget) -> Result<()> {
        let [Some(lower), Some(upper)] = [&self.lower, &self.upper].map(|x| Dyadic::exactly(x.numer(), x.denom()))
        else {
            return Err(Error::internal("a root has an end that is not dyadic"));
        };
        if &upper - &lower > Dyadic::power(-bits) {
            let mut bracket = Bracket { below: sign_at(factor, &lower, budget)?, lower, upper };
            bracket.refine(factor, -bits, budget)?;
            (self.lower, self.upper) = (bracket.lower.to_rational(), bracket.upper.to_rational());
        }
        Ok(())
    }
}

/// Polynomials as products of common factors, with the roots of those.
#[derive(Default)]
pub(crate) struct Line {
    basis: Basis,
    /// Each polynomial over the parts of the basis, some of which may have been split since.
    given: Vec<Vec<(usize, u32)>>,
    factors: Vec<Poly>,
    products: Vec<Vec<(usize, u32)>>,
    roots: Vec<Root>,
}

impl Line {
    /// Adds primitive polynomials of positive degree with positive leading coefficients. Factors may be split by
    /// this, and are numbered afresh.
    pub(crate) fn extend(&mut self, polys: &[Poly], budget: &Budget) -> Result<()> {
        for poly in polys {
            budget.tick()?;
            let mut product = Vec::new();
            for (part, exponent) in square_free::decompose(poly, budget)? {
                for factor in rational::split_off_roots(part, budget)? {
                    product.push((self.basis.insert(factor, budget)?, exponent));
                }
            }
            self.given.push(product);
        }
        self.basis.separate(budget)?;
        let numbers;
        (self.factors, numbers) = self.basis.factors();
        self.products = self.given.iter().map(|product| self.basis.resolve(product, &numbers)).collect();
        self.roots = self.basis.roots(&numbers);
        Ok(())
    }

    /// Primitive and square-free, with positive leading coefficients. No two share a real root, and each rational
    /// root has a linear factor.
    pub(crate) fn factors(&self) -> &[Poly] {
        &self.factors
    }

    /// The (factor, exponent) pairs, ascending, whose product is the `index`-th polynomial ever given.
    pub(crate) fn product(&self, index: usize) -> &[(usize, u32)] {
        &self.products[index]
    }

    /// The real roots of all factors, ascending, with strict gaps between their intervals.
    pub(crate) fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// The signs of each factor on `regions` regions, given the region of each root.
    pub(crate) fn signs(&self, places: impl IntoIterator<Item = usize>, regions: usize) -> Vec<Signs> {
        let mut roots = vec![Vec::new(); self.factors.len()];
        self.roots.iter().zip(places).for_each(|(root, place)| roots[root.factor].push(place));
        roots.iter().map(|roots| Signs::changing_at(roots, regions)).collect()
    }
}
