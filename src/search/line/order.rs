//! Puts the roots of many factors in order.
//!
//! Intervals are refined only while they overlap, and two factors meet in a gcd only when theirs keep overlapping.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::Root;
use super::bracket::Bracket;
use super::dyadic::Dyadic;
use super::isolate::isolate;
use super::square_free::{Common, common_factor};
use crate::arith::Poly;
use crate::error::Result;
use crate::limits::Budget;

/// Bisections of overlapping intervals before a shared root is suspected, and the steps begin to double.
const PATIENCE: u32 = 5;

struct Part {
    poly: Poly,
    /// The two parts that have replaced it.
    pieces: Option<[usize; 2]>,
}

struct Located {
    part: usize,
    bracket: Bracket,
    /// The bracket as it was isolated. Any interval between the two has the Descartes count 1.
    widest: Bracket,
}

/// Square-free polynomials, each linear or with no rational root, and their roots.
#[derive(Default)]
pub(super) struct Basis {
    parts: Vec<Part>,
    index: BTreeMap<Poly, usize>,
    coprime: BTreeSet<[usize; 2]>,
    roots: Vec<Located>,
}

impl Basis {
    /// The number of this part.
    pub(super) fn insert(&mut self, poly: Poly, budget: &Budget) -> Result<usize> {
        if let Some(&part) = self.index.get(&poly) {
            return Ok(part);
        }
        let part = self.parts.len();
        let brackets = isolate(&poly, budget)?;
        self.roots.extend(brackets.into_iter().map(|bracket| Located { part, widest: bracket.clone(), bracket }));
        self.index.insert(poly.clone(), part);
        self.parts.push(Part { poly, pieces: None });
        Ok(part)
    }

    /// Refines and splits until the roots ascend with strict gaps.
    pub(super) fn separate(&mut self, budget: &Budget) -> Result<()> {
        loop {
            self.roots.retain(|root| self.parts[root.part].pieces.is_none());
            let mut any_split = false;
            let mut pending = self.tangles(0..self.roots.len(), 0);
            while let Some((range, round)) = pending.pop() {
                budget.tick()?;
                if round >= PATIENCE && self.split_shared(range.clone(), budget)? {
                    any_split = true;
                    continue;
                }
                let tangle = &mut self.roots[range.clone()];
                let widest = tangle.iter().map(|root| root.bracket.width()).max().unwrap_or_default();
                let grid = widest.log2() - (1 << round.saturating_sub(PATIENCE));
                for root in tangle {
                    root.bracket.refine(&self.parts[root.part].poly, grid, budget)?;
                }
                pending.extend(self.tangles(range, round + 1));
            }
            if !any_split {
                return Ok(());
            }
        }
    }

    /// Sorts these roots, and returns the runs of them that overlap or touch, each with `round`.
    fn tangles(&mut self, range: Range<usize>, round: u32) -> Vec<(Range<usize>, u32)> {
        self.roots[range.clone()].sort_by(|a, b| a.bracket.lower.cmp(&b.bracket.lower));
        let mut runs = Vec::new();
        let mut start = range.start;
        while start < range.end {
            let (mut end, mut reach) = (start + 1, &self.roots[start].bracket.upper);
            while end < range.end && self.roots[end].bracket.lower <= *reach {
                reach = reach.max(&self.roots[end].bracket.upper);
                end += 1;
            }
            runs.extend((end - start > 1).then_some((start..end, round)));
            start = end;
        }
        runs
    }

    /// Splits neighbours among these roots by their common factors. Tells whether any of them is now out of date.
    fn split_shared(&mut self, range: Range<usize>, budget: &Budget) -> Result<bool> {
        let mut parts: Vec<_> = self.roots[range].iter().map(|root| root.part).collect();
        parts.retain(|&part| self.parts[part].poly.degree() > 1);
        for neighbours in parts.windows(2) {
            let pair = [neighbours[0].min(neighbours[1]), neighbours[0].max(neighbours[1])];
            if pair[0] == pair[1] || pair.iter().any(|&part| self.is_split(part)) || self.coprime.contains(&pair) {
                continue;
            }
            let Some(Common { divisor, cofactors }) = common_factor(pair.map(|part| &self.parts[part].poly), budget)?
            else {
                self.coprime.insert(pair);
                continue;
            };
            let common = self.insert(divisor, budget)?;
            for (part, cofactor) in pair.into_iter().zip(cofactors).filter(|(_, cofactor)| !cofactor.is_constant()) {
                self.parts[part].pieces = Some([common, self.insert(cofactor, budget)?]);
            }
        }
        Ok(parts.iter().any(|&part| self.is_split(part)))
    }

    fn is_split(&self, part: usize) -> bool {
        self.parts[part].pieces.is_some()
    }

    /// The parts that are not split, and for each part its number among them.
    pub(super) fn factors(&self) -> (Vec<Poly>, Vec<usize>) {
        let (mut factors, mut numbers) = (Vec::new(), Vec::new());
        for part in &self.parts {
            numbers.push(factors.len());
            factors.extend(part.pieces.is_none().then(|| part.poly.clone()));
        }
        (factors, numbers)
    }

    /// A product of coprime parts as one of factors.
    pub(super) fn resolve(&self, product: &[(usize, u32)], numbers: &[usize]) -> Vec<(usize, u32)> {
        let (mut pending, mut resolved) = (product.to_vec(), Vec::new());
        while let Some((part, exponent)) = pending.pop() {
            match self.parts[part].pieces {
                Some(pieces) => pending.extend(pieces.map(|piece| (piece, exponent))),
                None => resolved.push((numbers[part], exponent)),
            }
        }
        resolved.sort_unstable();
        resolved
    }

    /// The separated roots, with their ends moved outwards where that makes them shorter.
    pub(super) fn roots(&self, numbers: &[usize]) -> Vec<Root> {
        let root = |(i, root): (usize, &Located)| {
            let (Bracket { lower, upper, .. }, widest) = (&root.bracket, &root.widest);
            let below = i.checked_sub(1).map(|i| &self.roots[i].bracket.upper);
            let above = self.roots.get(i + 1).map(|next| &next.bracket.lower);
            Root {
                factor: numbers[root.part],
                lower: shorten(lower, &widest.lower, below).to_rational(),
                upper: shorten(upper, &widest.upper, above).to_rational(),
            }
        };
        self.roots.iter().enumerate().map(root).collect()
    }
}

/// The shortest point from `end` towards `limit`, not past an integer, and less than half the way to `neighbour`.
fn shorten(end: &Dyadic, limit: &Dyadic, neighbour: Option<&Dyadic>) -> Dyadic {
    if end == limit || end.exponent() >= 0 {
        return end.clone();
    }
    let share = neighbour.map(|neighbour| end + &(&(neighbour - end) * &Dyadic::new(7.into(), -4)));
    let limits = [limit.clone()].into_iter().chain(share);
    if limit < end {
        Dyadic::shortest(&limits.fold(end.floor(0), Dyadic::max), end)
    } else {
        Dyadic::shortest(end, &limits.fold(end.ceil(0), Dyadic::min))
    }
}
