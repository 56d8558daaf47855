//! Short polynomial bounds in the variable alone. Where series would be nested or multiplied, their expansion swells;
//! these are checked once, and serve all smaller cells.

use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::Frame;
use super::cell::Cell;
use super::series::Plan;
use crate::arith::{Ball, Multi, Name, dyadic, fraction};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Point};

/// Past this degree, a smaller cell costs a prover less than a longer bound.
const MAX_DEGREE: usize = 9;
/// Points at which the margin is measured.
const POINTS: i32 = 12;
/// Enough for differences of that order at a step of 2⁻²⁴.
const BITS: u64 = 384;

/// For each name, the binary logarithm of the error that its bounds may have.
pub(super) type Tolerances = BTreeMap<Name, i64>;

impl Branch<'_> {
    /// The names of `poly` that are neither the variable nor constant.
    pub(crate) fn varying(&mut self, names: impl IntoIterator<Item = Name>) -> Result<Vec<Name>> {
        let mut varying = Vec::new();
        for name in names {
            if !self.is_variable(name) && !self.is_constant(name)? {
                varying.push(name);
            }
        }
        Ok(varying)
    }

    /// Whether series in `poly` would be nested or multiplied.
    pub(super) fn swells(&mut self, poly: &Multi) -> Result<bool> {
        let names = self.varying(poly.names())?;
        for &name in &names {
            let inputs = self.inputs(name)?;
            if !self.varying(inputs)?.is_empty() {
                return Ok(true);
            }
        }
        let degree = |monomial: &crate::arith::Monomial| {
            monomial.iter().filter(|p| names.contains(&p.0)).map(|p| p.1).sum::<u32>()
        };
        Ok(names.len() > 3 || poly.terms().iter().any(|term| degree(&term.0) > 1))
    }

    /// The errors that the positive `poly` can bear, and the bits for its constants. `None` if it is not positive.
    pub(super) fn tolerances(&mut self, cell: &Cell, poly: &Multi) -> Result<Option<(Tolerances, u64)>> {
        let mut margin = i64::MAX;
        for k in 0..=POINTS {
            let point = &mut Point::at(cell.variable, Multi::rational(&cell.along(&fraction(k, POINTS))));
            let Some(value) = self.precise(poly, point, 4, 2)?.filter(|value| value.sign() == Some(Sign::Plus)) else {
                return Ok(None);
            };
            margin = margin.min(value.magnitude() - 1);
        }
        self.shares(cell, poly, poly.names(), margin).map(Some)
    }

    /// Shares an error of 2^`allowed` in `poly` among `names`.
    fn shares(
        &mut self,
        cell: &Cell,
        poly: &Multi,
        names: std::collections::BTreeSet<Name>,
        allowed: i64,
    ) -> Result<(Tolerances, u64)> {
        let allowed = allowed - 3 - i64::from(names.len().max(1).ilog2());
        let (mut tolerances, mut bits) = (Tolerances::new(), 8);
        for name in names.into_iter().filter(|&name| name != cell.variable) {
            let (mut slope, mut size) = (i64::MIN / 8, i64::MIN / 8);
            for mut sample in cell.samples.clone() {
                let (Some(before), Some(value)) =
                    (self.ball(poly, &mut sample, 192)?, self.ball(&Multi::name(name), &mut sample, 192)?)
                else {
                    continue;
                };
                let step = value.magnitude().max(-64) - 48;
                let moved = value.to_rational().unwrap_or_default() + dyadic(BigInt::from(1), step);
                let moved =
                    &mut Point::of(sample.given.iter().cloned().chain([(name, Multi::rational(&moved))]).collect());
                let change = self.ball(poly, moved, 192)?.map(|after| after.sub(&before, 192).magnitude() - step);
                (slope, size) = (slope.max(change.unwrap_or(slope)), size.max(value.magnitude()));
            }
            let tolerance = (allowed - slope).min(size - 3);
            if self.is_constant(name)? {
                bits = bits.max((size - tolerance + 3) as u64);
            } else {
                tolerances.insert(name, tolerance);
            }
        }
        Ok((tolerances, bits))
    }

    /// A bound on `y` by a polynomial in the variable, which is off by less than 2^`tolerance`.
    pub(super) fn fitted(&mut self, frame: &mut Frame, y: Name, tolerance: i64, upper: bool) -> Result<Option<FactId>> {
        if let Some(&(_, fact)) = self.fits.get(&(y, upper)).filter(|known| known.0 <= tolerance + 1) {
            return Ok(Some(fact));
        }
        let Some(cell) = frame.cell.take() else { return Ok(None) };
        let mut inner = Frame { cell: Some(cell), late: frame.late.clone(), ..Frame::default() };
        let fact = self.fit(&mut inner, y, tolerance, upper);
        frame.cell = inner.cell;
        self.fits.extend(fact.as_ref().ok().copied().flatten().map(|fact| ((y, upper), (tolerance, fact))));
        fact
    }

    fn fit(&mut self, frame: &mut Frame, y: Name, tolerance: i64, upper: bool) -> Result<Option<FactId>> {
        if self.is_nested_wave(y)? {
            return self.fit_through_argument(frame, y, tolerance, upper);
        }
        let Some(cell) = &mut frame.cell else { return Ok(None) };
        let Some(near) = self.taylor(cell, y, tolerance - 2)? else { return Ok(None) };
        let bound = &near + &Multi::rational(&dyadic(BigInt::from(if upper { 1 } else { -1 }), tolerance));
        let inputs = self.inputs(y)?;
        let size = self.ball(&Multi::name(y), &mut cell.samples[0], 64)?.map_or(0, |value| value.magnitude()).max(0);
        let (tolerances, bits) = self.shares(cell, &Multi::name(y), inputs, tolerance)?;
        (frame.tolerances, frame.bits) = (tolerances, bits.max((size - tolerance + 8).max(0) as u64));
        if matches!(self.world.symbol(y), Some(Symbol::Root(_))) {
            let (law, terms) = (if upper { "root-upper" } else { "root-lower" }, [bound, Multi::one()]);
            return self.law_by(law, (&[y], &[], &terms), |this, premise| this.show_fact(frame, premise));
        }
        let gap = if upper { &bound - &Multi::name(y) } else { &Multi::name(y) - &bound };
        for order in (2..=24).step_by(2) {
            frame.restart(order);
            if let Some(signed) = self.show_between(frame, &gap, y)? {
                return Ok(Some(self.have(&gap, signed)));
            }
        }
        Ok(None)
    }

    /// A sine or cosine of a polynomial in other functions.
    fn is_nested_wave(&mut self, y: Name) -> Result<bool> {
        let argument = self.fraction(&self.world.argument(y))?;
        let is_wave = matches!(self.world.symbol(y), Some(Symbol::Sin | Symbol::Cos));
        Ok(is_wave && argument.whole().is_some() && !self.varying(argument.names())?.is_empty())
    }

    /// Such a function moves no faster than its argument, so its value at a polynomial close to that will do.
    fn fit_through_argument(
        &mut self,
        frame: &mut Frame,
        y: Name,
        tolerance: i64,
        upper: bool,
    ) -> Result<Option<FactId>> {
        let (argument, Some(symbol)) = (self.fraction(&self.world.argument(y))?.numer, self.world.symbol(y)) else {
            return Ok(None);
        };
        let Some(cell) = &frame.cell else { return Ok(None) };
        (frame.tolerances, frame.bits) = self.shares(cell, &argument, argument.names(), tolerance)?;
        let mut lower_bounds = BTreeMap::new();
        for name in frame.tolerances.clone().into_keys() {
            let Some(side) = self.side(frame, name, false)? else { return Ok(None) };
            lower_bounds.insert(name, side.end.numer.scale(&side.end.denom.constant_term().recip()));
        }
        let centre = argument.substitute(|name| lower_bounds.get(&name).cloned(), self.meter)?;
        let z = self.world.name(symbol, &centre);
        self.define_all(&Multi::name(z))?;
        frame.tolerances.insert(z, tolerance - 1);
        let Some(near) = self.side(frame, z, upper)? else { return Ok(None) };
        let near = near.end.numer.scale(&near.end.denom.constant_term().recip());
        let Some(fact) = self.series(frame, y, &Plan::at(centre, 2), upper)?[usize::from(upper)] else {
            return Ok(None);
        };
        let side = self.side_of(frame, y, fact, upper)?;
        frame.sides.insert((y, upper), side);
        let gap = (&Multi::name(y) - &near)
            .part(if upper { -1 } else { 1 }, 1)
            .minus(&dyadic(BigInt::from(-1), tolerance - 1));
        Ok(self.show_between(frame, &gap, y)?.map(|signed| self.have(&gap, signed)))
    }

    /// Whether each name has a short polynomial that is close enough.
    pub(super) fn can_fit(&mut self, cell: &Cell, tolerances: &Tolerances) -> Result<bool> {
        for (&y, &tolerance) in tolerances {
            if [false, true]
                .iter()
                .any(|&upper| self.fits.get(&(y, upper)).is_some_and(|known| known.0 <= tolerance + 1))
            {
                continue;
            }
            let inputs = self.inputs(y)?;
            let inner = self.shares(cell, &Multi::name(y), inputs, tolerance)?.0;
            // The degrees of nested bounds multiply.
            let limit = if inner.is_empty() || self.is_nested_wave(y)? { MAX_DEGREE } else { MAX_DEGREE * 2 / 3 };
            let near = self.taylor(cell, y, tolerance - 2)?;
            if near.is_none_or(|near| near.total_degree() > limit as u64) || !self.can_fit(cell, &inner)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The shortest Taylor polynomial of `y` at the middle that is within 2^`tolerance` at both ends, rounded.
    fn taylor(&self, cell: &Cell, y: Name, tolerance: i64) -> Result<Option<Multi>> {
        let ([Some(low), Some(high)], Some(width)) = (&cell.near, cell.width()) else { return Ok(None) };
        let centre = self.simplest_along(cell, fraction(7, 16), fraction(9, 16))?;
        let scale = Ball::rational(&width, 8).magnitude() - 1;
        let at = |x: BigRational| self.ball(&Multi::name(y), &mut Point::at(cell.variable, Multi::rational(&x)), BITS);
        // Differences at a tiny step are as good as derivatives. The coefficients are those of (x − centre)/2^scale.
        const STEP: i64 = 24;
        let node = |k: usize| at(&centre + dyadic(BigInt::from(k), scale - STEP));
        let Some(mut row) = (0..=MAX_DEGREE).map(node).collect::<Result<Option<Vec<_>>>>()? else { return Ok(None) };
        let Some(mut errors) =
            [low, high].map(|end| at(end.clone())).into_iter().collect::<Result<Option<Vec<_>>>>()?
        else {
            return Ok(None);
        };
        let t = Multi::name(cell.variable).minus(&centre).scale(&dyadic(BigInt::from(1), -scale));
        let ends = [low, high].map(|end| Ball::rational(&(end - &centre), BITS).shifted(-scale));
        let (mut near, mut basis, mut at_ends) = (Multi::zero(), Multi::one(), [1, 1].map(Ball::integer));
        let mut terms = Vec::<Ball>::new();
        let mut newton = vec![Ball::integer(1)];
        for degree in 0..=MAX_DEGREE {
            // Newton's form, multiplied out.
            terms.push(Ball::integer(0));
            for (term, part) in terms.iter_mut().zip(&newton) {
                *term = term.add(&part.mul(&row[0], BITS), BITS);
            }
            let node = Ball::integer(degree).shifted(-STEP);
            for ((error, product), end) in errors.iter_mut().zip(&mut at_ends).zip(&ends) {
                *error = error.sub(&product.mul(&row[0], BITS), BITS);
                *product = product.mul(&end.sub(&node, BITS), BITS);
            }
            let next = row.get(1).map(|second| second.sub(&row[0], BITS).magnitude() + STEP);
            if errors.iter().all(|error| error.magnitude() <= tolerance)
                && (degree > 0 || next.is_none_or(|next| next <= tolerance))
            {
                for term in &terms {
                    let unit = tolerance - 4;
                    let digits = term.shifted(-unit).to_rational().unwrap_or_default().round().to_integer();
                    near = &near + &basis.scale(&dyadic(digits, unit));
                    basis = basis.mul(&t, self.meter)?;
                }
                return Ok(Some(near));
            }
            let step = Ball::integer(degree + 1).shifted(-STEP);
            row = row.windows(2).filter_map(|pair| pair[1].sub(&pair[0], BITS).div(&step, BITS)).collect();
            newton.insert(0, Ball::integer(0));
            for i in 0..=degree {
                newton[i] = newton[i].sub(&newton[i + 1].mul(&node, BITS), BITS);
            }
        }
        Ok(None)
    }
}
