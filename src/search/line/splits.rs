//! Points that cut a stretch with no root into parts where Descartes' rule shows it.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::bernstein::Count;
use super::descartes::Expansion;
use super::dyadic::Dyadic;
use super::subdivide::{Chart, Step, subdivide};
use super::zoom::Cell;
use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::limits::Budget;

/// Few, short, ascending points between which `check_sign` holds. `poly` has no root on the closed stretch, and an
/// end that is `None` is infinite.
pub(crate) fn splits(
    poly: &Poly,
    lower: Option<&BigRational>,
    upper: Option<&BigRational>,
    budget: &Budget,
) -> Result<Vec<BigRational>> {
    if poly.degree() <= 1 || Start::new(poly, lower, budget)?.reaches(upper, budget)? {
        return Ok(Vec::new());
    }
    let points = candidates(poly, lower, upper, budget)?;
    // A part of a good interval is good, so going as far as possible each time needs the fewest points.
    let mut chosen = Vec::new();
    let (mut from, mut next) = (lower, 0);
    while next < points.len() {
        let start = Start::new(poly, from, budget)?;
        if next > 0 && start.reaches(upper, budget)? {
            break;
        }
        let (mut good, mut bad) = (next, points.len());
        while bad - good > 1 {
            let middle = (good + bad) / 2;
            *(if start.reaches(Some(&points[middle]), budget)? { &mut good } else { &mut bad }) = middle;
        }
        chosen.push(points[good].clone());
        (from, next) = (Some(&points[good]), good + 1);
    }
    Ok(chosen)
}

/// The lower end of a part.
enum Start<'a> {
    Infinite(&'a Poly),
    Finite(Expansion<'a>),
}

impl<'a> Start<'a> {
    fn new(poly: &'a Poly, at: Option<&'a BigRational>, budget: &Budget) -> Result<Self> {
        at.map_or(Ok(Self::Infinite(poly)), |at| Expansion::new(poly, at, budget).map(Self::Finite))
    }

    fn reaches(&self, end: Option<&BigRational>, budget: &Budget) -> Result<bool> {
        Ok(match (self, end) {
            (Self::Infinite(_), None) => false,
            (Self::Infinite(poly), Some(end)) => Expansion::new(poly, end, budget)?.count_to_infinity(Sign::Minus) == 0,
            (Self::Finite(start), None) => start.count_to_infinity(Sign::Plus) == 0,
            (Self::Finite(start), Some(end)) => start.count_to(end, budget)? == 0,
        })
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
