//! A set in words.

use num_rational::BigRational;

use super::problem::Problem;
use super::set::{Run, Set};
use crate::answer::DIGITS;
use crate::error::Result;

/// Past this many digits, ends that look alike are left so.
const MAX_DIGITS: u32 = 2000;

/// A connected part of a solution set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    ends: [Option<End>; 2],
}

impl Interval {
    /// The lower end, unless it is -∞.
    pub fn lower(&self) -> Option<&End> {
        self.ends[0].as_ref()
    }

    /// The upper end, unless it is ∞.
    pub fn upper(&self) -> Option<&End> {
        self.ends[1].as_ref()
    }
}

/// An end of an [`Interval`]. It has either an [exact form](Self::exact), or is a [root](Self::root).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct End {
    included: bool,
    decimal: String,
    exact: Option<String>,
    root: Option<(String, [BigRational; 2])>,
}

impl End {
    /// Whether it belongs to the interval.
    pub fn is_included(&self) -> bool {
        self.included
    }

    /// Ten significant digits, or as many as tell it from the next end.
    pub fn decimal(&self) -> &str {
        &self.decimal
    }

    /// A closed term in plain syntax, such as `3/2`, `(1 + sqrt(5))/2` or `ln(2)`.
    pub fn exact(&self) -> Option<&str> {
        self.exact.as_deref()
    }

    /// A term in plain syntax, and two numbers between which this is its only zero.
    pub fn root(&self) -> Option<(&str, &BigRational, &BigRational)> {
        self.root.as_ref().map(|(term, [lower, upper])| (term.as_str(), lower, upper))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Words {
    pub(super) set: String,
    /// For each decimal in the set, a line that says what it stands for.
    pub(super) legend: String,
    pub(super) intervals: Vec<Interval>,
}

pub(super) fn words(problem: &mut Problem, set: &Set) -> Result<Words> {
    let (mut ends, mut legend) = (Vec::new(), String::new());
    for (index, cut) in set.cuts.iter().enumerate() {
        let decimal = distinct_decimal(problem, set, index)?;
        let exact = cut.closed.map(|id| problem.plain(id.into())).transpose()?;
        let zero = if exact.is_none() { cut.zero(problem)? } else { None };
        let root = zero.map(|zero| problem.plain(zero.term.into()).map(|term| (term, zero.ends))).transpose()?;
        if let Some((term, [lower, upper])) = &root {
            legend += &format!("\n  {decimal} stands for the root of {term} in ({lower}, {upper})");
        }
        ends.push(End { included: true, decimal, exact, root });
    }
    let (runs, name) = (set.runs(), |cut: usize| ends[cut].exact.as_ref().unwrap_or(&ends[cut].decimal).as_str());
    let part = |runs: &[Run]| match (runs[0].point(), runs[0].0) {
        (Some(_), _) => {
            format!("{{{}}}", runs.iter().filter_map(|run| run.point().map(name)).collect::<Vec<_>>().join(", "))
        }
        (None, [lower, upper]) => {
            let (open, lower) =
                lower.map_or(('(', "-∞"), |(cut, included)| (if included { '[' } else { '(' }, name(cut)));
            let (upper, close) =
                upper.map_or(("∞", ')'), |(cut, included)| (name(cut), if included { ']' } else { ')' }));
            format!("{open}{lower}, {upper}{close}")
        }
    };
    let parts: Vec<_> = grouped(&runs).map(part).collect();
    let interval = |run: &Run| Interval {
        ends: run.0.map(|end| end.map(|(cut, included)| End { included, ..ends[cut].clone() })),
    };
    let set = if parts.is_empty() { "∅".into() } else { parts.join(" ∪ ") };
    Ok(Words { set, legend, intervals: runs.iter().map(interval).collect() })
}

/// Each interval by itself, and single points that follow one another together.
pub(super) fn grouped(runs: &[Run]) -> impl Iterator<Item = &[Run]> {
    runs.chunk_by(|a, b| a.point().is_some() && b.point().is_some())
}

fn distinct_decimal(problem: &Problem, set: &Set, index: usize) -> Result<String> {
    let (budget, mut digits) = (&problem.builder.budget, DIGITS);
    let near = &set.cuts[index.saturating_sub(1)..set.cuts.len().min(index + 2)];
    loop {
        let texts = near.iter().map(|cut| cut.decimal(digits, budget)).collect::<Result<Vec<_>>>()?;
        let own = &texts[index.min(1)];
        // An end that is written as a decimal must not pass for a short rational.
        let is_short = set.cuts[index].closed.is_none() && own.len() < DIGITS as usize / 2;
        if texts.iter().filter(|text| *text == own).count() == 1 && !is_short || digits > MAX_DIGITS {
            return Ok(own.clone());
        }
        digits += digits / 2;
    }
}
