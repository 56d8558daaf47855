//! Values for one variable from the roots of the comparisons in it: those roots, and points between them.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::values::ZERO_BITS;
use super::{Hunt, Partial};
use crate::arith::{Multi, Name, compare, dyadic, fraction, remainder};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::search::{Real, simplest_rational};

/// The first rounds take only the simplest values, which a person would rather read.
const PLAIN_ROUNDS: usize = 6;
/// Each `abs` doubles the polynomials of a comparison.
const MAX_POLYS: usize = 64;

/// A root of a polynomial whose coefficients are constants.
pub(super) struct Root {
    /// A root of a rational polynomial close to it, or equal.
    near: Real,
    poly: Multi,
}

/// The stretch between two neighbouring roots; `None` is infinite.
pub(super) type Gap = [Option<BigRational>; 2];

pub(super) fn is_inside([low, high]: &Gap, x: &BigRational) -> bool {
    low.as_ref().is_none_or(|low| compare(low, x).is_lt()) && high.as_ref().is_none_or(|high| compare(x, high).is_lt())
}

impl Hunt<'_, '_> {
    /// Values that do not make the formula false, the simplest first. If `last`, they seem to make it true.
    pub(super) fn candidates(
        &mut self,
        partial: &Partial,
        variable: Name,
        alone: &[usize],
        last: bool,
    ) -> Result<Vec<Multi>> {
        let (mut polys, mut sampled) = (Vec::new(), Vec::new());
        for &atom in alone {
            if !self.project(&partial.atoms[atom], variable, &mut polys)? {
                sampled.push(atom);
            }
        }
        let roots = self.roots(polys, variable)?;
        let ends = |i: Option<usize>| Some(roots.get(i?)?.near.bounds());
        let gap = |i: usize| [ends(i.checked_sub(1)).map(|end| end.1.clone()), ends(Some(i)).map(|end| end.0.clone())];
        let mut gaps: Vec<Gap> = (0..=roots.len()).map(gap).collect();
        gaps.retain(|[low, high]| low.as_ref().zip(high.as_ref()).is_none_or(|(low, high)| compare(low, high).is_lt()));
        let mut rationals = Vec::new();
        for gap in &gaps {
            rationals.push(self.simplest_in(gap)?);
            match self.round {
                _ if last => {}
                0..PLAIN_ROUNDS => {
                    rationals.extend([1, -1, 2, -2].map(|n| fraction(n, 1)).into_iter().filter(|x| is_inside(gap, x)))
                }
                _ => rationals.extend([self.scattered(gap)?, self.scattered(gap)?]),
            }
        }
        rationals.sort_by_key(|x| (x.denom().clone(), x.numer().abs(), x.is_negative()));
        let exact = |root: &&Root| root.poly.names().len() == 1 && matches!(root.near, Real::Rational(_));
        rationals.extend(roots.iter().filter(exact).map(|root| root.near.bounds().0.clone()));
        let mut good = Vec::new();
        for value in rationals.iter().map(Multi::rational) {
            if (!last || good.is_empty()) && self.is_good(&self.signs_at(partial, variable, alone, &value)?, last) {
                good.push(value);
            }
        }
        if good.is_empty() && !sampled.is_empty() {
            good = self.sample(partial, variable, (alone, &sampled), &gaps, last)?;
        }
        for root in roots.iter().filter(|root| !exact(root)).filter(|_| good.is_empty()).collect::<Vec<_>>() {
            if let Some(value) = self.exactly(root, variable)?
                && self.is_good(&self.signs_at(partial, variable, alone, &value)?, last)
            {
                good.push(value);
            }
        }
        Ok(good)
    }

    /// Adds polynomials in the variable among whose roots are all changes of sign of `poly`, if there are such.
    fn project(&self, poly: &Multi, variable: Name, polys: &mut Vec<Multi>) -> Result<bool> {
        let (world, meter) = (self.branch.world, self.branch.meter);
        let varies = |&name: &Name| name != variable && !self.branch.unknowns(&Multi::name(name)).is_empty();
        let Some(name) = poly.names().into_iter().rfind(varies) else {
            polys.extend(Some(poly.oriented().0).filter(|poly| poly.has(variable) && !polys.contains(poly)));
            return Ok(true);
        };
        let Some((symbol, arguments)) = world.application(name).filter(|_| polys.len() < MAX_POLYS) else {
            return Ok(false);
        };
        let (y, a) = (Multi::name(name), &arguments[0]);
        let at = |value: Multi| poly.substitute(|other| (other == name).then(|| value.clone()), meter);
        let cases = match symbol {
            Symbol::Abs => vec![at(a.clone())?, at(-a)?],
            Symbol::Step => vec![at(Multi::zero())?, at(Multi::one())?],
            Symbol::Inv => vec![remainder(poly, &(&a.mul(&y, meter)? - &Multi::one()), name, meter)?.1],
            Symbol::Quotient => vec![remainder(poly, &(&arguments[1].mul(&y, meter)? - a), name, meter)?.1],
            Symbol::Sqrt | Symbol::Root(2) => {
                let mut cases = vec![at(Multi::zero())?];
                let odd = symbol != Symbol::Sqrt || world.names.borrow().dialect == crate::formula::Dialect::Isabelle;
                for square in [a.clone(), -a].into_iter().take(1 + usize::from(odd)) {
                    let mut parts = remainder(poly, &(&y.pow(2, meter)? - &square), name, meter)?.1.coefficients(name);
                    parts.resize(2, Multi::zero());
                    cases.push(&parts[0].pow(2, meter)? - &parts[1].pow(2, meter)?.mul(&square, meter)?);
                    cases.extend(parts);
                }
                cases
            }
            _ => Vec::new(),
        };
        let mut complete = !cases.is_empty();
        let pole = matches!(symbol, Symbol::Ln | Symbol::Rpow | Symbol::Root(_)) || complete;
        for case in cases.iter().chain(arguments.get(usize::from(symbol == Symbol::Quotient)).filter(|_| pole)) {
            complete &= self.project(case, variable, polys)?;
        }
        Ok(complete)
    }

    fn roots(&self, polys: Vec<Multi>, variable: Name) -> Result<Vec<Root>> {
        let mut roots = Vec::new();
        for poly in polys {
            let mut coefficients = Vec::new();
            for c in poly.coefficients(variable) {
                let vanishes =
                    !c.is_constant() && self.branch.apparent_sign(&c, &mut Default::default())? == Some(Sign::NoSign);
                let near = if vanishes { None } else { self.branch.approximate(&c, 96)? };
                coefficients.push(Multi::rational(&near.unwrap_or_default()));
            }
            let Some(dense) = Multi::from_coefficients(&coefficients, variable)
                .to_poly(variable)
                .filter(|dense| !dense.is_constant())
            else {
                continue;
            };
            for mut near in self.branch.real_roots(&dense)? {
                let size =
                    crate::arith::Ball::rational(&(near.bounds().0.abs() + near.bounds().1.abs()), 8).magnitude();
                near.refine(ZERO_BITS as i64 - size.min(0), &self.branch.meter.budget)?;
                roots.push(Root { near, poly: poly.clone() });
            }
        }
        roots.sort_by(|a, b| compare(a.near.bounds().0, b.near.bounds().0));
        Ok(roots)
    }

    fn exactly(&self, Root { near, poly }: &Root, variable: Name) -> Result<Option<Multi>> {
        let world = self.branch.world;
        if poly.names().len() == 1 {
            return world.real(near).map(Some);
        }
        let (low, high) = near.bounds();
        match &poly.coefficients(variable)[..] {
            [constant, lead] => world.quotient(&-constant, lead).map(Some),
            [c, b, a] => {
                let slope = &a.scale(&(low + high)) + b;
                let plus = self.branch.apparent_sign(&slope, &mut Default::default())? == Some(Sign::Plus);
                world.quadratic_root(&[c.clone(), b.clone(), a.clone()], plus).map(Some)
            }
            _ => {
                let slack = (low.abs() + high.abs()) * dyadic(BigInt::one(), -(ZERO_BITS as i64));
                let outside =
                    |from: &BigRational, by: &BigRational| self.branch.simplest(&(from + by), &(from + by + by));
                self.branch.zero_between(poly, variable, [outside(low, &-&slack)?, outside(high, &slack)?])
            }
        }
    }

    /// Keeps a little away from the ends, which may be only near the true ones.
    pub(super) fn simplest_in(&self, [low, high]: &Gap) -> Result<BigRational> {
        let width = low.as_ref().zip(high.as_ref()).map_or_else(BigRational::one, |(low, high)| high - low);
        let slack = width * dyadic(BigInt::one(), -24);
        self.branch.meter.spend(60)?;
        let (low, high) = (low.as_ref().map(|low| low + &slack), high.as_ref().map(|high| high - slack));
        simplest_rational(low.as_ref(), high.as_ref(), &self.branch.meter.budget)
    }

    /// A short rational somewhere in the gap, as likely to be close to an end, or to 0, as not.
    fn scattered(&mut self, gap @ [low, high]: &Gap) -> Result<BigRational> {
        let reach = 2 + (self.round / 4).min(24);
        let size = dyadic(BigInt::from(8 + self.dice.below(8)), self.dice.below(2 * reach) as i64 - reach as i64 - 3);
        let (side, about_zero) = (self.dice.below(2) == 0, self.dice.below(3) == 0);
        let signed = if side { size.clone() } else { -&size };
        let (from, step) = match (low, high) {
            _ if about_zero && is_inside(gap, &signed) => (BigRational::zero(), signed),
            (None, None) => (BigRational::zero(), signed),
            (Some(low), None) => (low.clone(), size),
            (None, Some(high)) => (high.clone(), -size),
            (Some(low), Some(high)) => {
                let share = &size / (&size + BigInt::one()) * fraction(3, 4);
                if side { (low.clone(), (high - low) * share) } else { (high.clone(), (low - high) * share) }
            }
        };
        self.branch.simplest(&(&from + &step * fraction(7, 8)), &(from + step * fraction(9, 8)))
    }
}
