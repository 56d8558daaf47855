//! Points that cut a stretch with no root into parts where Descartes' rule shows it.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::HUGE_DEGREE;
use super::bernstein::Count;
use super::descartes::Expansion;
use super::dyadic::Dyadic;
use super::subdivide::{Chart, Step, subdivide};
use super::zoom::Cell;
use crate::arith::{HIGH_DEGREE, Poly, compare, rounded_sign};
use crate::error::{Error, Result};
use crate::limits::Budget;
use crate::search::simplest::simplest_rational;

/// A point with a longer denominator is worth replacing.
const LONG_BITS: u64 = 24;

/// Few, short, ascending points between which `check_sign` holds. `poly` has no root on the closed stretch, and an
/// end that is `None` is infinite.
pub(crate) fn splits(
    poly: &Poly,
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    budget: &Budget,
) -> Result<Vec<BigRational>> {
    if poly.degree() <= 1 || Start::new(poly, lower).reaches(upper, budget)? {
        return Ok(Vec::new());
    }
    let zero = BigRational::zero();
    if poly.degree() >= HUGE_DEGREE && lower.is_none_or(Signed::is_negative) && upper.is_none_or(Signed::is_positive) {
        // An end at 0 spares every checker a Taylor shift.
        let (left, right) = (splits(poly, lower, Some(&zero), budget)?, splits(poly, Some(&zero), upper, budget)?);
        return Ok([left, vec![zero], right].concat());
    }
    let points = candidates(poly, lower, upper, budget)?;
    if points.is_empty() {
        return Ok(points);
    }
    if let Some(short) = rounded(&points, lower, upper, budget)?
        && let Some(chosen) = choose(poly, lower, &short, upper, false, budget)?
    {
        return Ok(chosen);
    }
    choose(poly, lower, &points, upper, true, budget)?.ok_or_else(|| Error::internal("a stretch has no splits"))
}

/// The fewest of `points` that will do, for a stretch that needs some. If they are known to be `enough`, neighbours
/// are not tested.
///
/// A part of a good interval is good, so it is best to go as far as possible each time.
fn choose(
    poly: &Poly,
    lower: Option<&BigRational>,
    points: &[BigRational],
    upper: Option<&BigRational>,
    enough: bool,
    budget: &Budget,
) -> Result<Option<Vec<BigRational>>> {
    let ends: Vec<_> = [lower].into_iter().chain(points.iter().map(Some)).chain([upper]).collect();
    let (last, mut chosen, mut from) = (ends.len() - 1, Vec::new(), 0);
    loop {
        let (mut good, mut bad) = (from + usize::from(enough), last + usize::from(from > 0));
        if bad - good > 1 {
            let mut start = Start::new(poly, ends[from]);
            // Strides double first: most parts are short, and a far end tells little.
            let mut stride = 1;
            while bad - good > 1 {
                let probe = (good + stride).min((good + bad) / 2);
                *(if start.reaches(ends[probe], budget)? { &mut good } else { &mut bad }) = probe;
                stride *= 2;
            }
        }
        if good == from || good == last {
            return Ok((good == last && from > 0).then_some(chosen));
        }
        chosen.extend(ends[good].cloned());
        from = good;
    }
}

/// The points with each long one replaced by a far shorter fraction that is very near it, if any has such a one.
///
/// Beside a nearly double rational root, a split at that root does the work of two long ones around it.
fn rounded(
    points: &[BigRational],
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    budget: &Budget,
) -> Result<Option<Vec<BigRational>>> {
    let mut short = Vec::new();
    for point in points {
        let (numer, denom, bits) = (point.numer(), point.denom(), point.denom().bits());
        if bits <= LONG_BITS {
            short.push(point.clone());
            continue;
        }
        let reach = BigInt::one() << (bits / 4);
        let [from, to] = [numer - &reach, numer + reach].map(|numer| BigRational::new_raw(numer, denom.clone()));
        let near = simplest_rational(Some(&from), Some(&to), budget)?;
        let inside =
            lower.is_none_or(|end| compare(end, &near).is_lt()) && upper.is_none_or(|end| compare(&near, end).is_lt());
        short.push(if inside && near.denom().bits() <= bits / 4 { near } else { point.clone() });
    }
    if short.iter().zip(points).all(|(a, b)| a.denom() == b.denom()) {
        return Ok(None);
    }
    short.sort_by(compare);
    short.dedup_by(|a, b| compare(a, b).is_eq());
    Ok(Some(short))
}

/// The lower end of a part, and the polynomial expanded there once that is needed.
struct Start<'a> {
    poly: &'a Poly,
    at: Option<&'a BigRational>,
    expansion: Option<Expansion<'a>>,
}

impl<'a> Start<'a> {
    fn new(poly: &'a Poly, at: Option<&'a BigRational>) -> Self {
        Self { poly, at, expansion: None }
    }

    fn reaches(&mut self, end: Option<&BigRational>, budget: &Budget) -> Result<bool> {
        if self.poly.degree() >= HIGH_DEGREE
            && let Some(reaches) = self.plainly_reaches(end, budget)?
        {
            return Ok(reaches);
        }
        // Only the expansion at 0 is free. Any other part is left to be split where rounding can follow.
        let from_zero = self.at.or(end).is_some_and(Zero::is_zero) && self.at.and(end).is_none();
        if self.poly.degree() >= HUGE_DEGREE && !from_zero {
            return Ok(false);
        }
        let Some(at) = self.at else {
            let Some(end) = end else { return Ok(false) };
            return Ok(Expansion::new(self.poly, end, budget)?.count_to_infinity(Sign::Minus) == 0);
        };
        let start = match &mut self.expansion {
            Some(known) => known,
            unknown => unknown.insert(Expansion::new(self.poly, at, budget)?),
        };
        Ok(end.map_or_else(|| Ok(start.count_to_infinity(Sign::Plus)), |end| start.count_to(end, budget))? == 0)
    }

    /// The answer, if it can be had without a whole Taylor shift.
    fn plainly_reaches(&self, end: Option<&BigRational>, budget: &Budget) -> Result<Option<bool>> {
        const TERMS: usize = 32;
        if let Some(sign) = rounded_sign(self.poly, self.at, end, budget)? {
            return Ok(Some(sign != Sign::NoSign));
        }
        let (at, infinity) = match (self.at, end) {
            (Some(at), None) => (at, Sign::Plus),
            (None, Some(at)) => (at, Sign::Minus),
            _ => return Ok(None),
        };
        Ok((Expansion::first_terms(self.poly, at, TERMS, budget)?.count_to_infinity(infinity) > 0).then_some(false))
    }
}

/// A point of the line or one of its ends, as numerator and denominator.
struct Point(BigInt, BigInt);

impl Point {
    fn end(at: Option<&BigRational>, infinity: i8) -> Self {
        at.map_or(Self(infinity.into(), BigInt::ZERO), |at| Self(at.numer().clone(), at.denom().clone()))
    }

    fn in_chart(chart: Chart, t: &Dyadic) -> Self {
        let (numer, denom) = t.to_rational().into_raw();
        let (numer, denom) = if chart.invert { (denom, numer) } else { (numer, denom) };
        Self(if chart.mirror { -numer } else { numer }, denom)
    }

    /// The ends of a cell, ascending.
    fn of_cell(chart: Chart, cell: &Cell) -> [Self; 2] {
        let [a, b] = [cell.lower(), cell.upper()].map(|t| Self::in_chart(chart, &t));
        if chart.mirror == chart.invert { [a, b] } else { [b, a] }
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.0.sign().cmp(&other.0.sign()).then_with(|| (&self.0 * &other.1).cmp(&(&other.0 * &self.1)))
    }
}

/// Ascending points inside the stretch that are enough, and usually too many.
fn candidates(
    poly: &Poly,
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    budget: &Budget,
) -> Result<Vec<BigRational>> {
    let (lower, upper) = (Point::end(lower, -1), Point::end(upper, 1));
    let inside = |point: &Point| lower.compare(point).is_lt() && point.compare(&upper).is_lt();
    let mut points = Vec::new();
    for chart in [false, true].into_iter().flat_map(|mirror| [false, true].map(|invert| Chart { mirror, invert })) {
        let wanted = |cell: &Cell| {
            let [from, to] = Point::of_cell(chart, cell);
            from.compare(&upper).is_lt() && lower.compare(&to).is_lt()
        };
        if !wanted(&Cell { start: BigInt::ZERO, depth: 0, double: false }) {
            continue;
        }
        let visit = |cell: &Cell, count: Count| {
            let ends = Point::of_cell(chart, cell);
            if count.exact().is_some_and(|count| count % 2 == 1) && ends.iter().all(inside) {
                return Err(Error::internal("a sign was claimed across a root"));
            }
            points.extend(ends.into_iter().filter(inside));
            Ok(if count.exact() == Some(0) { Step::Stop } else { Step::Divide })
        };
        subdivide(&chart.pull_back(poly.coeffs()), 0, wanted, visit, budget)?;
    }
    points.sort_by(Point::compare);
    points.dedup_by(|a, b| a.compare(b).is_eq());
    Ok(points.into_iter().map(|Point(numer, denom)| BigRational::new_raw(numer, denom)).collect())
}
