//! What the plot of a goal with roots, functions or several variables shows, found by sampling in floating point.

use std::collections::HashSet;
use std::ops::Range;

use num_rational::BigRational;

use super::curves::{Curve, Panel, RESOLUTION, SAMPLES, scales};
use super::float::{Sampler, bisect};
use super::slice::Slice;
use crate::arith::decimal::significant;
use crate::error::Result;
use crate::formula::{Formula, Node, PropId, TermId};
use crate::limits::Budget;
use crate::syntax::{Syntax, print};

/// A periodic curve has no last root, so the view holds only this many.
const ROOTS_IN_VIEW: usize = 6;

/// The witness or the counterexample.
pub(super) struct Mark {
    pub(super) role: &'static str,
    pub(super) x: f64,
}

pub(super) struct Survey<'a> {
    formula: &'a Formula,
    slice: &'a Slice,
    sampler: Sampler<'a>,
    /// The premises that do not bound the view.
    ignored: HashSet<PropId>,
    budget: &'a Budget,
}

impl<'a> Survey<'a> {
    pub(super) fn new(formula: &'a Formula, slice: &'a Slice, budget: &'a Budget) -> Self {
        Self { formula, slice, sampler: slice.sampler(formula), ignored: slice.narrow_premises(&formula.arena), budget }
    }

    /// An overview, and the surroundings of a counterexample if they are too small to see there. Nothing is shaded
    /// if the formula is known to hold `everywhere`.
    pub(super) fn panels(mut self, mark: Option<&Mark>, everywhere: bool) -> Result<Vec<Panel>> {
        let view = self.view(mark.map(|mark| mark.x))?;
        let title = self.text(self.slice.body)?;
        let mut panels = vec![self.panel(title, view.clone(), None, mark, everywhere)?];
        if let Some(mark) = mark
            && let Some(reach) = self.reach(mark.x, (view.end - view.start) / f64::from(RESOLUTION))
        {
            let (title, view) = (format!("the {}, magnified", mark.role), mark.x - 3.0 * reach..mark.x + 3.0 * reach);
            panels.push(self.panel(title, view, Some(mark.x), Some(mark), everywhere)?);
        }
        Ok(panels)
    }

    fn text(&self, id: PropId) -> Result<String> {
        Ok(print::part(self.formula, Node::Prop(id), Syntax::Plain, self.budget)?.text)
    }

    fn value(&mut self, sides: (TermId, TermId), x: f64) -> (f64, f64) {
        self.slice.go(&mut self.sampler, x);
        self.sampler.difference(sides)
    }

    fn fails(&mut self, x: f64) -> bool {
        self.slice.go(&mut self.sampler, x);
        self.sampler.truth(self.slice.body) == Some(false)
    }

    fn admits(&mut self, x: f64) -> bool {
        self.slice.go(&mut self.sampler, x);
        self.slice.admits(&mut self.sampler, &self.ignored)
    }

    /// Where the hypotheses hold, as far as the roots nearest to the mark, or else to 0.
    fn view(&mut self, mark: Option<f64>) -> Result<Range<f64>> {
        // Steps of 1/64 near 0, and beyond that of 1/64 of the size, up to about 10^9.
        let grid: Vec<_> = (-1400..=1400).map(|step| (f64::from(step) / 64.0).sinh()).collect();
        let mut roots = self.roots(&grid)?;
        let near = |x: f64| [x, x - 1e-9 * (1.0 + x.abs()), x + 1e-9 * (1.0 + x.abs())];
        let admitted: Vec<_> = roots.iter().copied().filter(|&x| near(x).into_iter().any(|x| self.admits(x))).collect();
        if !admitted.is_empty() {
            roots = admitted;
        }
        let open = [grid[0], grid[grid.len() - 1]].map(|x| self.admits(x));
        let ends = roots.first().zip(roots.last()).filter(|_| open == [false; 2]).map(|(&first, &last)| [first, last]);
        let centre = mark.unwrap_or(0.0);
        roots.sort_by(|a, b| (a - centre).abs().total_cmp(&(b - centre).abs()));
        let shown = || roots.iter().copied().take(ROOTS_IN_VIEW).chain(mark).chain(ends.into_iter().flatten());
        let (first, last) = (shown().reduce(f64::min).unwrap_or(0.0), shown().reduce(f64::max).unwrap_or(0.0));
        let size = first.abs().max(last.abs());
        let span = if last - first > size * 1e-6 { last - first } else { size.max(3.0) };
        let margin = |open: bool| if open { span / 1.5 } else { span / 10.0 };
        Ok(first - margin(open[0] || first == last && !open[1])..last + margin(open[1] || first == last && !open[0]))
    }

    /// Where an atom's sides cross or touch, ascending. Poles and jumps count too.
    fn roots(&mut self, grid: &[f64]) -> Result<Vec<f64>> {
        let mut roots = Vec::new();
        for &(_, sides) in &self.slice.atoms {
            let values = grid.iter().map(|&x| self.budget.tick().map(|()| (x, self.value(sides, x))));
            // Where the sides agree, a sample says nothing of the sign.
            let values = values.filter(|sample| !matches!(sample, Ok((_, (value, noise))) if value.abs() <= *noise));
            let values = values.map(|sample| sample.map(|(x, (value, _))| (x, value))).collect::<Result<Vec<_>>>()?;
            for (index, pair) in values.windows(2).enumerate() {
                self.budget.tick()?;
                let [(left, low), (right, high)] = [pair[0], pair[1]];
                if low.is_finite() && high.is_finite() && (low < 0.0) != (high < 0.0) {
                    // A flat crossing is lost in noise for a stretch, and lies in its middle.
                    let [from, to] = [1.0, -1.0].map(|side| {
                        bisect(left, right, |x| {
                            let (value, noise) = self.value(sides, x);
                            value * low.signum() > side * noise
                        })
                    });
                    roots.push(from.midpoint(to));
                } else if let Some(&(beyond, next)) = values.get(index + 2)
                    && high.abs() <= low.abs()
                    && high.abs() < next.abs()
                    && (high < 0.0) == (next < 0.0)
                {
                    roots.extend(self.touch(sides, left..beyond, high.signum(), low.abs().max(next.abs())));
                }
            }
        }
        roots.sort_by(f64::total_cmp);
        roots.dedup_by(|a, b| (*a - *b).abs() <= 1e-3 * (grid[grid.len() / 2 + 1] - grid[grid.len() / 2]));
        Ok(roots)
    }

    /// The bottom of a dip of this `depth` and `sign`, if it reaches 0 or nearly.
    fn touch(&mut self, sides: (TermId, TermId), dip: Range<f64>, sign: f64, depth: f64) -> Option<f64> {
        let step = (dip.end - dip.start) * 1e-3;
        let bottom =
            bisect(dip.start, dip.end, |x| sign * self.value(sides, x - step).0 > sign * self.value(sides, x + step).0);
        (sign * self.value(sides, bottom).0 < depth * 1e-3).then_some(bottom)
    }

    /// How far the formula goes on failing around `x`, if it does, and for less than `limit` on both sides.
    fn reach(&mut self, x: f64, limit: f64) -> Option<f64> {
        let least = (x.abs() * 1e-13).max(limit * 1e-14);
        let mut steps = std::iter::successors(Some(least), |step| Some(2.0 * step)).take_while(|&step| step < limit);
        let fails = self.fails(x);
        steps.find(|step| !self.fails(x - step) && !self.fails(x + step)).filter(|&step| fails && step > least)
    }

    fn panel(
        &mut self,
        title: String,
        view: Range<f64>,
        origin: Option<f64>,
        mark: Option<&Mark>,
        everywhere: bool,
    ) -> Result<Panel> {
        let width = view.end - view.start;
        let grid: Vec<_> = (0..=SAMPLES).map(|i| view.start + width * i as f64 / SAMPLES as f64).collect();
        let unit = Some(magnitude(width)).filter(|unit| !(-2..5).contains(unit)).unwrap_or(0);
        let place = |x: f64| (x - origin.unwrap_or(0.0)) / 10f64.powi(unit as i32);
        let variable = self.slice.variable.map_or("x", |variable| &self.formula.variables[variable.index()]);
        let axis = origin.map_or(variable.to_owned(), |x| format!("{variable} − c, where c ≈ {}", decimal(x, 12)));
        let mut x_label = if unit == 0 { axis } else { format!("{axis}, in units of 1e{unit}") };
        for (index, &(_, (equation, _))) in self.slice.solved.iter().enumerate() {
            x_label += &format!("{} {}", if index == 0 { ", along" } else { " and" }, self.text(equation)?);
        }
        let failing = if everywhere { Vec::new() } else { self.failing(&grid, mark.map(|mark| mark.x))? };
        let name = |x: f64| {
            decimal(if place(x).abs() < (place(view.end) - place(view.start)) * 1e-4 { 0.0 } else { place(x) }, 4)
        };
        Ok(Panel {
            title,
            x_label,
            x_range: place(view.start)..place(view.end),
            curves: self.curves(&grid, place)?,
            roots: self.roots(&grid)?.into_iter().map(|x| (name(x), place(x))).collect(),
            failing: failing.into_iter().map(|run| place(run.start)..place(run.end)).collect(),
            mark: mark.map(|mark| (format!("{}: {variable} ≈ {}", mark.role, decimal(mark.x, 10)), place(mark.x))),
        })
    }

    fn failing(&mut self, grid: &[f64], mark: Option<f64>) -> Result<Vec<Range<f64>>> {
        let mut points: Vec<_> = grid.iter().copied().chain(mark).collect();
        points.sort_by(f64::total_cmp);
        let (mut edges, mut before) = (Vec::new(), points[0]);
        for x in points {
            self.budget.tick()?;
            let inside = edges.len() % 2 == 1;
            if self.fails(x) != inside {
                edges.push(bisect(before, x, |x| self.fails(x) == inside));
            }
            before = x;
        }
        Ok(edges.chunks(2).map(|run| run[0]..run.get(1).copied().unwrap_or(before)).collect())
    }

    fn curves(&mut self, grid: &[f64], place: impl Fn(f64) -> f64) -> Result<Vec<Curve>> {
        let (mut curves, mut sizes, mut seen, budget) = (Vec::new(), Vec::new(), HashSet::new(), self.budget);
        for &(id, sides) in &self.slice.atoms {
            let text = self.text(id)?;
            if !seen.insert(text.clone()) {
                continue;
            }
            let mut point = |x: f64| match self.value(sides, x) {
                (value, noise) if value.abs() <= noise && noise.is_finite() => (place(x), 0.0),
                (value, _) => (place(x), value),
            };
            let points = grid.iter().map(|&x| budget.tick().map(|()| point(x))).collect::<Result<Vec<_>>>()?;
            let mut normal: Vec<_> = points.iter().filter(|(_, y)| y.is_normal()).map(|&(_, y)| magnitude(y)).collect();
            normal.sort_unstable();
            sizes.push(normal.get(normal.len() / 2).copied().unwrap_or(0));
            curves.push((text, points));
        }
        for ((text, points), (size, label)) in curves.iter_mut().zip(scales(&sizes)) {
            text.insert_str(0, &label);
            points.iter_mut().for_each(|(_, y)| *y = (*y / 10f64.powi(size as i32)).clamp(-1e9, 1e9));
        }
        Ok(curves)
    }
}

fn magnitude(x: f64) -> i64 {
    x.abs().log10().floor() as i64
}

pub(super) fn decimal(x: f64, digits: u32) -> String {
    BigRational::from_float(x).map_or_else(|| x.to_string(), |x| significant(&x, digits))
}
