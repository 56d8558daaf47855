//! What a plot shows, computed exactly and only then scaled to floating point.

use std::collections::VecDeque;
use std::ops::Range;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::chart::Chart;
use crate::arith::decimal::{magnitude, significant};
use crate::arith::{compare, dyadic};
use crate::check::{Evaluator, Mask, Scope, at_point};
use crate::error::Result;

/// Samples along each curve.
pub(super) const SAMPLES: usize = 512;
/// Roots closer than this fraction of a panel's width are magnified in another.
pub(super) const RESOLUTION: u32 = 100;
const MAX_PANELS: usize = 4;

/// An atom's label and points.
pub(super) type Curve = (String, Vec<(f64, f64)>);

pub(super) struct Panel {
    pub(super) title: String,
    pub(super) x_label: String,
    pub(super) x_range: Range<f64>,
    pub(super) curves: Vec<Curve>,
    /// Each root's label and place.
    pub(super) roots: Vec<(String, f64)>,
    /// Where the formula fails; a single point has an empty range.
    pub(super) failing: Vec<Range<f64>>,
    /// The label and place of the witness or counterexample.
    pub(super) mark: Option<(String, f64)>,
}

/// The panel with all roots, then one for each cluster that it cannot resolve.
pub(super) fn panels(scope: Scope<'_>, chart: &Chart, variable: &str) -> Result<Vec<Panel>> {
    let places = places(scope, chart)?;
    let (mut panels, mut queue) = (Vec::new(), VecDeque::from([Range { start: 0, end: places.len() }]));
    while let Some(roots) = queue.pop_front().filter(|_| panels.len() < MAX_PANELS) {
        let view = View::around(&places[roots.clone()], panels.is_empty());
        let mut start = roots.start;
        for cluster in places[roots.clone()].chunk_by(|a, b| view.blurs(&(b - a))) {
            if cluster.len() > 1 && (panels.is_empty() || cluster.len() < roots.len()) {
                queue.push_back(start..start + cluster.len());
            }
            start += cluster.len();
        }
        let title = match panels.len() {
            0 => chart.formula.clone(),
            _ => format!("roots r{} to r{}, magnified", roots.start + 1, roots.end),
        };
        panels.push(view.panel(scope, chart, &places, title, variable, roots.start)?);
    }
    Ok(panels)
}

/// Each root, to a small fraction of the distance to its neighbours.
fn places(scope: Scope<'_>, chart: &Chart) -> Result<Vec<BigRational>> {
    let mut places = Vec::new();
    for (index, root) in chart.roots.iter().enumerate() {
        let near = &chart.roots[index.saturating_sub(1)..chart.roots.len().min(index + 2)];
        let gap_bits = near.windows(2).map(|pair| -log2(&(pair[1].bounds().0 - pair[0].bounds().1))).max();
        let mut root = root.clone();
        root.refine(gap_bits.unwrap_or(0).max(0) + 40, scope.budget)?;
        places.push(root.bounds().0.clone());
    }
    Ok(places)
}

fn log2(x: &BigRational) -> i64 {
    x.numer().bits() as i64 - x.denom().bits() as i64
}

fn power_of_ten(exponent: i64) -> BigRational {
    BigRational::from(BigInt::from(10)).pow(exponent as i32)
}

/// A stretch of the line. Its axis shows (x − origin) / 10^unit.
struct View {
    left: BigRational,
    width: BigRational,
    origin: Option<BigRational>,
    unit: i64,
}

impl View {
    fn around(places: &[BigRational], whole: bool) -> Self {
        let (zero, one) = (BigRational::zero(), BigRational::from(BigInt::from(1)));
        let (first, last) = (places.first().unwrap_or(&zero), places.last().unwrap_or(&zero));
        let (span, size) = (last - first, std::cmp::max_by(first.abs(), last.abs(), compare));
        // An overview of one root, or of one tight cluster, shows its surroundings.
        let tight = whole && (span.is_zero() || compare(&(&span * BigInt::from(RESOLUTION)), &size).is_lt());
        let margin = if tight { size.max(one) } else { &span / BigInt::from(3) };
        // A dyadic grid keeps the sample points short.
        let step = dyadic(1.into(), log2(&margin) - 4);
        let left = ((first - &margin) / &step).floor() * &step;
        let width = ((last + margin - &left) / &step).ceil() * step;
        let unit = Some(magnitude(&width)).filter(|unit| !whole || !(-2..5).contains(unit)).unwrap_or(0);
        Self { left, width, origin: (!whole).then(|| first.clone()), unit }
    }

    fn blurs(&self, distance: &BigRational) -> bool {
        compare(&(distance * BigInt::from(RESOLUTION)), &self.width).is_lt()
    }

    fn coordinate(&self, x: &BigRational) -> f64 {
        let offset = self.origin.as_ref().map_or_else(|| x.clone(), |origin| x - origin);
        (offset / power_of_ten(self.unit)).to_f64().unwrap_or_default()
    }

    fn panel(
        &self,
        scope: Scope<'_>,
        chart: &Chart,
        places: &[BigRational],
        title: String,
        variable: &str,
        first_root: usize,
    ) -> Result<Panel> {
        let x_range = self.coordinate(&self.left)..self.coordinate(&(&self.left + &self.width));
        let axis = match &self.origin {
            Some(x) => format!("{variable} − r{0}, where r{0} ≈ {1}", first_root + 1, significant(x, 10)),
            None => variable.to_owned(),
        };
        let x_label = if self.unit == 0 { axis } else { format!("{axis}, in units of 1e{}", self.unit) };
        let at: Vec<f64> = places.iter().map(|x| self.coordinate(x)).collect();
        let end = |root: Option<usize>, far: f64| {
            root.and_then(|i| at.get(i)).map_or(far, |x| x.clamp(x_range.start, x_range.end))
        };
        let run = |(first, last): (usize, usize)| {
            end(first.checked_sub(1).map(|region| region / 2), x_range.start)..end(Some(last / 2), x_range.end)
        };
        let visible = |run: &Range<f64>| run.end > x_range.start && run.start < x_range.end;
        let failing = chart.runs(false).into_iter().map(run).filter(visible).collect();
        let roots = (1..).zip(at.iter().copied()).filter(|(_, x)| x_range.contains(x));
        let roots = roots.map(|(number, x)| (format!("r{number}"), x)).collect();
        Ok(Panel { title, x_label, curves: self.curves(scope, chart, &x_range)?, x_range, roots, failing, mark: None })
    }

    fn curves(&self, scope: Scope<'_>, chart: &Chart, x_range: &Range<f64>) -> Result<Vec<Curve>> {
        let mut values = vec![Vec::new(); chart.atoms.len()];
        for sample in 0..=SAMPLES {
            let x = &self.left + &self.width * BigInt::from(sample) / BigInt::from(SAMPLES);
            let mut signs = at_point(&x, scope.budget);
            let mut evaluator = Evaluator::new(scope, 1, &mut signs);
            for (atom, values) in chart.atoms.iter().zip(&mut values) {
                scope.budget.tick()?;
                for piece in evaluator.pieces(atom.difference, &Mask::range(0..1))? {
                    let (a, b) = piece.numer.value_at(&x, scope.budget)?;
                    let (c, d) = piece.denom.value_at(&x, scope.budget)?;
                    values.push(BigRational::new_raw(a * d, b * c));
                }
            }
        }
        let sizes: Vec<_> = values.iter().map(|values| typical_magnitude(values)).collect();
        let x = |sample: usize| x_range.start + (x_range.end - x_range.start) * sample as f64 / SAMPLES as f64;
        let mut curves = Vec::new();
        for ((atom, values), (size, scale)) in chart.atoms.iter().zip(values).zip(scales(&sizes)) {
            scope.budget.tick()?;
            let (numer, denom) = power_of_ten(-size).into_raw();
            let y = |value: &BigRational| BigRational::new_raw(value.numer() * &numer, value.denom() * &denom).to_f64();
            let points =
                values.iter().enumerate().map(|(i, value)| (x(i), y(value).unwrap_or_default().clamp(-1e9, 1e9)));
            curves.push((scale + &atom.text, points.collect()));
        }
        Ok(curves)
    }
}

/// For curves of these decimal magnitudes, the one to divide each by and the start of its label. Curves of very
/// different sizes are each scaled, since only their signs and roots matter.
pub(super) fn scales(sizes: &[i64]) -> impl Iterator<Item = (i64, String)> {
    let (least, most) = (sizes.iter().min().unwrap_or(&0), sizes.iter().max().unwrap_or(&0));
    let unscaled = most - least <= 1 && *least >= -2 && *most <= 3;
    sizes
        .iter()
        .map(move |&size| if unscaled || size == 0 { (0, String::new()) } else { (size, format!("(×1e{}) ", -size)) })
}

/// The decimal magnitude of the median size.
fn typical_magnitude(values: &[BigRational]) -> i64 {
    let mut nonzero: Vec<_> = values.iter().filter(|value| !value.is_zero()).collect();
    nonzero.sort_by_key(|value| log2(value));
    nonzero.get(nonzero.len() / 2).map_or(0, |value| magnitude(value))
}
