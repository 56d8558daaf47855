//! The zeros of a term on an interval where it is continuous, by sampling. Any may be missed.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::numeric::{Values, sign};
use crate::arith::{Ball, compare, dyadic};
use crate::error::Result;
use crate::formula::{Builder, Node, TermId};

/// The relative precision of a zero, and that of the arithmetic around it.
pub(super) const ACCURACY: i64 = 110;
pub(super) const BITS: u64 = 384;
/// More zeros than this are taken for infinitely many.
const MAX_ZEROS: usize = 64;
/// The halvings after which a search gives up.
const MAX_HALVINGS: usize = 600;

pub(super) type Ends<'a> = [Option<&'a BigRational>; 2];

#[derive(Clone)]
struct Sample {
    x: BigRational,
    value: Ball,
}

pub(super) struct Scan<'a> {
    builder: &'a Builder,
    nodes: Vec<Node>,
}

fn power(exponent: i64) -> BigRational {
    dyadic(1.into(), exponent)
}

fn log2(x: &BigRational) -> i64 {
    x.numer().bits() as i64 - x.denom().bits() as i64
}

/// Whether two approximations are of one number.
pub(super) fn same(a: &BigRational, b: &BigRational) -> bool {
    a == b || !a.is_zero() && log2(&(a - b)) < log2(a) - ACCURACY + 20
}

/// Points between the ends, ascending: densest near 0 and near each end, and reaching far unless the term is `periodic`.
pub(super) fn grid(ends: Ends<'_>, periodic: bool) -> Vec<BigRational> {
    let far = (8..64).chain((0..if periodic { 0 } else { 24 }).map(|step| (4 + step % 4) << (4 + step / 4)));
    let sixteenths = (0..256).chain((256..2048).step_by(8)).map(|k| dyadic(k.into(), -4));
    let sizes = sixteenths.chain((-40..-4).chain(7..8).chain(far.clone()).map(power));
    let mut points: Vec<_> = sizes.flat_map(|size| [-&size, size]).collect();
    for (end, direction) in ends.into_iter().zip([1, -1].map(BigInt::from)) {
        let Some(end) = end else { continue };
        let offsets: Vec<_> = match end.is_zero() {
            true => far.clone().map(|exponent| -exponent).collect(),
            false => (0..40).map(|step| log2(end) - 2 * step).chain(-6..6).collect(),
        };
        points.extend(offsets.into_iter().map(|offset| end + power(offset) * &direction));
    }
    if let [Some(lower), Some(upper)] = ends {
        points.extend((1..64).map(|k| lower + (upper - lower) * dyadic(k.into(), -6)));
    }
    let [lower, upper] = ends;
    points.retain(|x| {
        lower.is_none_or(|end| x > end && !same(end, x)) && upper.is_none_or(|end| x < end && !same(end, x))
    });
    points.sort_by(compare);
    points.dedup_by(|a, b| same(a, b));
    points
}

impl<'a> Scan<'a> {
    pub(super) fn new(builder: &'a Builder, term: TermId) -> Self {
        Self { builder, nodes: builder.below(term) }
    }

    fn sample(&self, x: BigRational) -> Result<Option<Sample>> {
        let at = |bits| Values::last(self.builder, &self.nodes, &Ball::rational(&x, bits), bits);
        let value = match at(80)? {
            Some(value) if value.error() > value.magnitude() - 16 => at(BITS)?,
            value => value,
        };
        // A value that is all error is no zero.
        Ok(value.filter(|value| value.sign().is_some() || value.error() < -100).map(|value| Sample { x, value }))
    }

    pub(super) fn sign_at(&self, x: &BigRational) -> Result<Option<Sign>> {
        Ok(self.sample(x.clone())?.map(|sample| sign(&sample.value)))
    }

    /// The zeros that the samples lead to, unless there are too many.
    pub(super) fn zeros(&self, points: Vec<BigRational>) -> Result<Option<Vec<BigRational>>> {
        let (mut samples, mut changes) = (Vec::<Sample>::new(), Vec::new());
        for x in points {
            let Some(sample) = self.sample(x)? else { continue };
            if samples.last().is_some_and(|last| sign(&last.value) * sign(&sample.value) == Sign::Minus) {
                changes.push([samples[samples.len() - 1].clone(), sample.clone()]);
            }
            if changes.len() > MAX_ZEROS {
                return Ok(None);
            }
            samples.push(sample);
        }
        let mut zeros = Vec::new();
        for three in samples.windows(3) {
            let [a, b, c] = [0, 1, 2].map(|at| sign(&three[at].value));
            if b == Sign::NoSign && a != b && c != b {
                zeros.push(three[1].x.clone());
            } else if a == b && b == c && is_less(&three[1], &three[0]) && !is_less(&three[2], &three[1]) {
                self.dip([0, 1, 2].map(|at| three[at].clone()), &mut zeros, &mut changes)?;
            }
            if zeros.len() > MAX_ZEROS / 2 {
                return Ok(None);
            }
        }
        for change in changes {
            zeros.extend(self.bisect(change)?);
        }
        Ok(Some(zeros))
    }

    fn bisect(&self, [mut low, mut high]: [Sample; 2]) -> Result<Option<BigRational>> {
        for _ in 0..MAX_HALVINGS {
            let Some(middle) = self.sample(between(&low.x, &high.x))? else { break };
            match sign(&middle.value) {
                found if found == Sign::NoSign || is_narrow(&low, &high) => return Ok(Some(middle.x)),
                found if found == sign(&low.value) => low = middle,
                _ => high = middle,
            }
        }
        Ok(None)
    }

    /// Follows a dip of the absolute value down to a zero that it touches, or two that lie close.
    fn dip(&self, mut three: [Sample; 3], zeros: &mut Vec<BigRational>, changes: &mut Vec<[Sample; 2]>) -> Result<()> {
        for halvings in 0..MAX_HALVINGS {
            let [a, m, b] = three;
            let level = |side: &Sample| side.value.sub(&m.value, 80).magnitude() < m.value.magnitude() - 3;
            if halvings > 1 && level(&a) && level(&b) {
                break;
            } else if is_narrow(&a, &b) {
                zeros.push(m.x);
                break;
            }
            let (Some(left), Some(right)) = (self.sample(between(&a.x, &m.x))?, self.sample(between(&m.x, &b.x))?)
            else {
                break;
            };
            if let Some(other) = [&left, &right].into_iter().find(|probe| sign(&probe.value) != sign(&m.value)) {
                match sign(&other.value) {
                    Sign::NoSign => zeros.push(other.x.clone()),
                    _ => changes.extend([[a, other.clone()], [other.clone(), b]]),
                }
                break;
            }
            three = match (is_less(&left, &m), is_less(&right, &m)) {
                (true, _) => [a, left, m],
                (_, true) => [m, right, b],
                _ => [left, m, right],
            };
        }
        Ok(())
    }
}

fn is_less(a: &Sample, b: &Sample) -> bool {
    a.value.abs().sub(&b.value.abs(), 80).sign() == Some(Sign::Minus)
}

fn is_narrow(low: &Sample, high: &Sample) -> bool {
    log2(&(&high.x - &low.x)) < log2(&high.x) - ACCURACY
}

/// The middle, or that of the exponents if those are far apart.
fn between(a: &BigRational, b: &BigRational) -> BigRational {
    if a.numer().sign() * b.numer().sign() == Sign::Plus && log2(a).abs_diff(log2(b)) > 4 {
        return power((log2(a) + log2(b)) / 2) * a.signum();
    }
    (a + b) / BigInt::from(2)
}
