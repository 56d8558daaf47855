//! Values for one variable where the comparisons have transcendental functions: a grid, its changes of sign, and the
//! places where the formula comes closest to holding.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::roots::{Gap, is_inside};
use super::values::ZERO_BITS;
use super::{Hunt, Partial};
use crate::arith::{Multi, Name, compare, dyadic, fraction};
use crate::certificate::{SignSet, Symbol};
use crate::check::proof::Gate;
use crate::error::Result;
use crate::reduce::state::Point;

/// Local minima that are followed, and the steps for each.
const MINIMA: usize = 6;
const DESCENT: usize = 100;

struct Sample {
    x: BigRational,
    signs: Vec<SignSet>,
    /// How far the formula is from holding.
    distance: f64,
}

/// One variable, and the atoms in it alone.
#[derive(Clone, Copy)]
struct Axis<'a> {
    partial: &'a Partial,
    variable: Name,
    alone: &'a [usize],
    last: bool,
}

impl Hunt<'_, '_> {
    pub(super) fn sample(
        &mut self,
        partial: &Partial,
        variable: Name,
        (alone, sampled): (&[usize], &[usize]),
        gaps: &[Gap],
        last: bool,
    ) -> Result<Vec<Multi>> {
        let axis = Axis { partial, variable, alone, last };
        let others: Vec<_> = alone.iter().copied().filter(|atom| !sampled.contains(atom)).collect();
        let mut rows = Vec::new();
        for gap in gaps {
            if !self
                .is_good(&self.signs_at(partial, variable, &others, &Multi::rational(&self.simplest_in(gap)?))?, false)
            {
                continue;
            }
            let mut row = Vec::new();
            for x in self.grid(gap)? {
                let sample = self.look(axis, x)?;
                if self.is_good(&sample.signs, last) {
                    return Ok(vec![Multi::rational(&sample.x)]);
                }
                row.push(sample);
            }
            row.sort_by(|a, b| compare(&a.x, &b.x));
            rows.push(row);
        }
        let mut crossings: Vec<_> = rows.iter().flat_map(|row| row.windows(2)).collect();
        crossings.sort_by_key(|pair| pair[0].x.abs().to_integer());
        for (pair, &atom) in crossings.into_iter().flat_map(|pair| sampled.iter().map(move |atom| (pair, atom))) {
            if pair[0].signs[atom].strict().zip(pair[1].signs[atom].strict()).is_some_and(|(a, b)| a != b)
                && let Some(value) = self.at_crossing(axis, atom, pair)?
            {
                return Ok(vec![value]);
            }
        }
        let dips = |three: &&[Sample]| three[1].distance <= three[0].distance && three[1].distance < three[2].distance;
        let mut minima: Vec<_> = rows.iter().flat_map(|row| row.windows(3)).filter(dips).collect();
        minima.sort_by(|a, b| a[1].distance.total_cmp(&b[1].distance));
        for three in minima.into_iter().take(if self.variables.len() == 1 { MINIMA } else { 1 }) {
            if let Some(value) = self.descend_to(axis, three)? {
                return Ok(vec![value]);
            }
        }
        Ok(Vec::new())
    }

    /// Simple points first.
    fn grid(&self, gap @ [low, high]: &Gap) -> Result<Vec<BigRational>> {
        let fine = self.variables.len() == 1;
        let (steps, near): (i32, &[i64]) = if fine { (32, &[7, 10, 14, 20, 28, 40, 60, 100]) } else { (6, &[6, 16]) };
        let mut points: Vec<_> = (-2 * steps..=2 * steps).map(|k| fraction(k, if fine { 4 } else { 2 })).collect();
        for &bits in near {
            let tiny = dyadic(BigInt::one(), -bits);
            points.extend([tiny.clone(), -&tiny, tiny.recip(), -tiny.recip()]);
            for (end, sign) in [(low, 1), (high, -1)] {
                let width = low.as_ref().zip(high.as_ref()).map_or_else(BigRational::one, |(low, high)| high - low);
                let Some(end) = end else { continue };
                let step = width * &tiny * BigInt::from(sign);
                points.push(self.branch.simplest(&(end + &step), &(end + &step + step))?);
            }
        }
        let unit = |end: &BigRational| end.abs().max(BigRational::one());
        for k in 1..steps {
            let (from, step) = match (low, high) {
                (Some(low), Some(high)) => {
                    (low + (high - low) * fraction(k, steps), (high - low) / BigInt::from(4 * steps))
                }
                (Some(end), None) => (end + unit(end) * fraction(k * k, steps), unit(end) / BigInt::from(steps)),
                (None, Some(end)) => (end - unit(end) * fraction(k * k, steps), -unit(end) / BigInt::from(steps)),
                (None, None) => (fraction((k - steps / 2).pow(3), 8), fraction(1, 8)),
            };
            points.push(self.branch.simplest(&from, &(&from + step))?);
        }
        points.extend(self.suspect.iter().filter_map(Multi::as_rational));
        points.retain(|x| is_inside(gap, x));
        points.sort_by_key(|x| (x.denom().clone(), x.numer().abs(), x.is_negative()));
        points.dedup();
        Ok(points)
    }

    fn look(&self, axis: Axis<'_>, x: BigRational) -> Result<Sample> {
        let Axis { partial, variable, alone, .. } = axis;
        let (mut signs, mut sizes) = (partial.signs.clone(), vec![1.0; partial.signs.len()]);
        let point = &mut Point::at(variable, Multi::rational(&x));
        for &atom in alone {
            let value = self.branch.precise(&partial.atoms[atom], point, 24, 3)?;
            signs[atom] =
                value.as_ref().map_or(SignSet::ALL, |value| SignSet::of(value.sign().unwrap_or(Sign::NoSign)));
            sizes[atom] = value.map_or(f64::MAX, |value| value.to_f64().abs().max(f64::MIN_POSITIVE));
        }
        // For each gate, its distance from being false and from being true.
        let mut distances: Vec<[f64; 2]> = Vec::new();
        for gate in &self.branch.goal.gates {
            let of = |gate: &usize, value: bool| distances[*gate][usize::from(value)];
            distances.push([false, true].map(|value| match gate {
                Gate::Const(constant) if *constant == Some(!value) => f64::MAX,
                Gate::Const(_) => 0.0,
                Gate::Atom(atom, set) if signs[*atom].within(if value { *set } else { !*set }) => 0.0,
                Gate::Atom(atom, _) if signs[*atom] == SignSet::ALL && !alone.contains(atom) => 0.0,
                Gate::Atom(atom, _) => sizes[*atom],
                Gate::Not(a) => of(a, !value),
                Gate::Junction { all, operands } if *all == value => operands.iter().map(|a| of(a, value)).sum(),
                Gate::Junction { operands, .. } => operands.iter().map(|a| of(a, value)).fold(f64::MAX, f64::min),
                Gate::Iff(a, b) => (of(a, true) + of(b, value)).min(of(a, false) + of(b, !value)),
            }));
        }
        Ok(Sample { x, signs, distance: distances.last().map_or(0.0, |distance| distance[1]) })
    }

    /// A value at or beside the place where an atom changes sign between two samples.
    fn at_crossing(&self, axis: Axis<'_>, atom: usize, pair: &[Sample]) -> Result<Option<Multi>> {
        let either = |(a, b): (&SignSet, &SignSet)| if a == b { *a } else { SignSet::ALL };
        if !self.is_good(&pair[0].signs.iter().zip(&pair[1].signs).map(either).collect::<Vec<_>>(), false) {
            return Ok(None);
        }
        let (poly, ends) = (&axis.partial.atoms[atom], [pair[0].x.clone(), pair[1].x.clone()]);
        let ends = self.branch.narrow(poly, axis.variable, ends, ZERO_BITS)?;
        let slack = &ends[1] - &ends[0];
        let mut values = self.guesses(&ends)?;
        values.extend(
            [
                self.branch.simplest(&(&ends[0] - &slack), &ends[0])?,
                self.branch.simplest(&ends[1], &(&ends[1] + slack))?,
            ]
            .iter()
            .map(Multi::rational),
        );
        let outer = values[values.len() - 2..].iter().filter_map(Multi::as_rational).collect::<Vec<_>>();
        if let Some(value) = self.first_good(axis, values)? {
            return Ok(Some(value));
        }
        let Ok(outer) = <[BigRational; 2]>::try_from(outer) else { return Ok(None) };
        let zero = self.branch.zero_between(poly, axis.variable, outer)?;
        self.first_good(axis, zero.into_iter().collect())
    }

    /// Short constants between two rationals: a rational, and rational multiples of π and e.
    fn guesses(&self, [low, high]: &[BigRational; 2]) -> Result<Vec<Multi>> {
        let (world, mut guesses) = (self.branch.world, Vec::new());
        for unit in [Multi::one(), Multi::name(world.pi()), Multi::name(world.name(Symbol::Exp, &Multi::one()))] {
            let Some(size) = self.branch.approximate(&unit, 96)? else { continue };
            let multiple = self.branch.simplest(&(low / &size), &(high / size))?;
            guesses.extend((multiple.denom().bits() <= 12).then(|| unit.scale(&multiple)));
        }
        Ok(guesses)
    }

    fn first_good(&self, axis: Axis<'_>, values: Vec<Multi>) -> Result<Option<Multi>> {
        for value in values {
            if self.is_good(&self.signs_at(axis.partial, axis.variable, axis.alone, &value)?, axis.last) {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    /// A golden-section search from three samples, of which the middle one is closest.
    fn descend_to(&self, axis: Axis<'_>, three: &[Sample]) -> Result<Option<Multi>> {
        let (mut ends, mut best) = ([three[0].x.clone(), three[2].x.clone()], (three[1].x.clone(), three[1].distance));
        let mut earlier = best.1;
        for step in 1..=DESCENT {
            let side = usize::from(&ends[1] - &best.0 > &best.0 - &ends[0]);
            let towards = |share| &best.0 + (&ends[side] - &best.0) * fraction(share, 100);
            let sample = self.look(axis, self.branch.simplest(&towards(34), &towards(42))?)?;
            if self.is_good(&sample.signs, axis.last) {
                return Ok(Some(Multi::rational(&sample.x)));
            } else if sample.distance < best.1 {
                ends[1 - side] = std::mem::replace(&mut best, (sample.x, sample.distance)).0;
            } else {
                ends[side] = sample.x;
            }
            // The formula may hold only at the minimum itself.
            if step == DESCENT / 4
                && let Some(value) = self.first_good(axis, self.guesses(&ends)?)?
            {
                return Ok(Some(value));
            }
            // A distance that has all but stopped falling will not reach 0.
            if step % 25 == 0 && best.1 > std::mem::replace(&mut earlier, best.1) * 0.999 {
                break;
            }
        }
        Ok(None)
    }
}
