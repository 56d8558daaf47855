//! Arguments as products of powers of common factors.

use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::arith::{Monomial, Multi, Poly, common, exponent};
use crate::error::Result;
use crate::reduce::state::{Branch, Fraction};
use crate::search::{Line, Real};

/// Factors with their exponents, up to sign. A factor is a whole number past 1, a name or a primitive polynomial.
pub(super) type Powers = BTreeMap<Multi, i64>;

/// Past this degree a polynomial is left whole.
const MAX_DEGREE: u64 = 64;

impl Branch<'_> {
    /// Factors the nonzero `fractions` so that no two factors that are numbers, or are in one name, share one.
    pub(super) fn factored(&self, fractions: &[&Fraction]) -> Result<Vec<Powers>> {
        let (mut all, mut numbers) = (Vec::new(), Vec::new());
        for Fraction { numer, denom } in fractions {
            let mut parts = Vec::new();
            for (poly, side) in [(numer, 1), (denom, -1)] {
                let (primitive, _) = poly.oriented();
                let content = poly.multiple_of(&primitive).unwrap_or_else(One::one);
                numbers.extend([content.numer().abs(), content.denom().clone()]);
                parts.extend([
                    (Multi::integer(content.numer().abs()), side),
                    (Multi::integer(content.denom().clone()), -side),
                ]);
                parts.extend(
                    self.split(&primitive)?.into_iter().map(|(factor, power)| (factor, side * i64::from(power))),
                );
            }
            all.push(parts);
        }
        let mut basis: Vec<_> = coprime(numbers).into_iter().map(Multi::integer).collect();
        let mut polys: Vec<_> =
            all.iter().flatten().map(|part| part.0.clone()).filter(|poly| !poly.is_constant()).collect();
        polys.extend(
            self.known.iter().filter(|known| !known.signs.has(Sign::NoSign)).map(|known| (*known.poly).clone()),
        );
        polys.sort_by_key(Multi::total_degree);
        basis.extend(polys);
        let refine = |parts: Vec<(Multi, i64)>| {
            let mut powers = Powers::new();
            for (mut rest, power) in parts {
                for factor in
                    basis.iter().filter(|factor| factor.is_constant() == rest.is_constant()).collect::<Vec<_>>()
                {
                    while let Some(quotient) =
                        rest.div_exact(factor, self.meter)?.filter(|q| q.denom().is_one() && !q.is_zero())
                    {
                        *powers.entry(factor.clone()).or_default() += power;
                        rest = quotient;
                    }
                }
                if !rest.is_constant() {
                    *powers.entry(rest).or_default() += power;
                }
            }
            powers.retain(|_, power| *power != 0);
            Ok(powers)
        };
        all.into_iter().map(refine).collect()
    }

    /// The names that divide a primitive polynomial, and the rest, factored if it is in one name.
    pub(crate) fn split(&self, poly: &Multi) -> Result<Vec<(Multi, u32)>> {
        let least = |name| poly.terms().iter().map(|term| exponent(&term.0, name)).min().unwrap_or(0);
        let shared: Monomial =
            poly.names().into_iter().rev().map(|name| (name, least(name))).filter(|p| p.1 > 0).collect();
        let rest = poly.div_exact(&Multi::term(shared.clone(), BigInt::one()), self.meter)?.unwrap_or_else(Multi::one);
        let mut factors: Vec<_> = shared.into_iter().map(|(name, power)| (Multi::name(name), power)).collect();
        let alone = rest.names().first().and_then(|&name| Some((name, rest.to_poly(name)?)));
        match alone.filter(|_| (2..=MAX_DEGREE).contains(&rest.total_degree())) {
            Some((name, dense)) => {
                let line = self.line_of(&dense)?;
                factors.extend(
                    line.product(0).iter().map(|&(j, power)| (Multi::from_poly(&line.factors()[j], name), power)),
                );
            }
            None => factors.extend(Some((rest, 1)).filter(|rest| !rest.0.is_constant())),
        }
        Ok(factors)
    }

    fn line_of(&self, poly: &Poly) -> Result<Line> {
        let (mut line, degree) = (Line::default(), poly.degree() as u64);
        self.meter.spend((100 + 20 * degree + degree.pow(3) / 8) * crate::arith::product_cost(poly.bits(), 256))?;
        line.extend(&[poly.primitive(&self.meter.budget)?], &self.meter.budget)?;
        Ok(line)
    }

    /// The real roots of a polynomial that is not constant, ascending.
    pub(crate) fn real_roots(&self, poly: &Poly) -> Result<Vec<Real>> {
        Ok(Real::roots(&self.line_of(poly)?))
    }

    /// Each factor with the sign that makes it positive, unless one's sign is wanted first or is 0.
    pub(super) fn positive_factors(&mut self, powers: &Powers) -> Result<Option<Vec<(Multi, i64)>>> {
        let mut factors = Vec::new();
        for (factor, &power) in powers {
            let Some(sign @ (Sign::Plus | Sign::Minus)) = self.definite(factor)? else { return Ok(None) };
            factors.push((factor.signed(sign), power));
        }
        Ok(Some(factors))
    }
}

/// Coprime numbers, none a perfect power, of which each of `numbers` is a product.
fn coprime(mut numbers: Vec<BigInt>) -> Vec<BigInt> {
    let mut basis: Vec<BigInt> = Vec::new();
    while let Some(mut number) = numbers.pop() {
        if number.is_one() || number.is_zero() {
            continue;
        }
        match basis.iter().enumerate().map(|(at, other)| (at, common(other, &number))).find(|pair| !pair.1.is_one()) {
            Some((at, shared)) => {
                let other = basis.swap_remove(at);
                let without = |mut n: BigInt| {
                    while n.is_multiple_of(&shared) {
                        n /= &shared;
                    }
                    n
                };
                numbers.extend([without(other), without(number), shared]);
            }
            None => {
                for n in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31] {
                    while (u64::from(n)..4096).contains(&number.bits()) && number.nth_root(n).pow(n) == number {
                        number = number.nth_root(n);
                    }
                }
                basis.push(number);
            }
        }
    }
    basis
}
