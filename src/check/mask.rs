//! Sets of regions.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Range, Sub, SubAssign};
use std::sync::Arc;

/// A set of regions, as the ascending *edges* at which its runs start and end. An atom's sign changes only at its
/// own roots, so its masks stay small however many regions there are. Copies share their edges.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mask(Option<Arc<Vec<usize>>>);

/// Up to this many runs are written into a mask in place.
const FEW: usize = 4;

impl Mask {
    pub(crate) fn range(regions: Range<usize>) -> Self {
        if regions.is_empty() { Self::default() } else { Self::of(vec![regions.start, regions.end]) }
    }

    pub(crate) fn contains(&self, region: usize) -> bool {
        self.edges_up_to(region) % 2 == 1
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub(crate) fn first(&self) -> Option<usize> {
        self.edges().first().copied()
    }

    /// The first region after this one that is in the set if this one is not, or the other way round.
    pub(crate) fn next_edge(&self, region: usize) -> Option<usize> {
        self.edges().get(self.edges_up_to(region)).copied()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = usize> {
        self.runs().flatten()
    }

    /// The longest ranges in the set, ascending.
    pub(crate) fn runs(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        self.edges().chunks_exact(2).map(|pair| pair[0]..pair[1])
    }

    /// Puts `regions` in the set, or takes them out.
    pub(crate) fn set(&mut self, regions: Range<usize>, value: bool) {
        if regions.is_empty() {
            return;
        }
        let (from, to) = (self.edges().partition_point(|&edge| edge < regions.start), self.edges_up_to(regions.end));
        let ends = [(from, regions.start), (to, regions.end)];
        let edges = Arc::make_mut(self.0.get_or_insert_default());
        edges.splice(from..to, ends.into_iter().filter(|(before, _)| (before % 2 == 1) != value).map(|(_, edge)| edge));
        if edges.is_empty() {
            self.0 = None;
        }
    }

    fn of(edges: Vec<usize>) -> Self {
        Self((!edges.is_empty()).then(|| Arc::new(edges)))
    }

    pub(crate) fn edges(&self) -> &[usize] {
        self.0.as_deref().map_or(&[], Vec::as_slice)
    }

    fn edges_up_to(&self, region: usize) -> usize {
        self.edges().partition_point(|&edge| edge <= region)
    }

    /// Whether the set holds every region from the first of `other` to its last.
    fn spans(&self, other: &Self) -> bool {
        let &[first, .., end] = other.edges() else { return true };
        let before = self.edges_up_to(first);
        before % 2 == 1 && self.edges()[before] >= end
    }

    /// The regions of this set that are in `other`, or that are not.
    fn select(&self, other: &Self, inside: bool) -> Self {
        let mut edges = Vec::new();
        for run in self.runs() {
            let (from, to) = (other.edges_up_to(run.start), other.edges_up_to(run.end - 1));
            edges.extend(((from % 2 == 1) == inside).then_some(run.start));
            edges.extend(&other.edges()[from..to]);
            edges.extend((edges.len() % 2 == 1).then_some(run.end));
        }
        Self::of(edges)
    }

    fn complement(&self) -> Self {
        Self::range(0..usize::MAX).select(self, false)
    }
}

impl BitAnd for &Mask {
    type Output = Mask;
    fn bitand(self, other: Self) -> Mask {
        let (short, long) = if self.edges().len() <= other.edges().len() { (self, other) } else { (other, self) };
        match () {
            () if long.spans(short) => short.clone(),
            () if short.spans(long) => long.clone(),
            () => short.select(long, true),
        }
    }
}

impl BitAndAssign<&Self> for Mask {
    fn bitand_assign(&mut self, other: &Self) {
        if self.runs().len() <= FEW { *self = &*self & other } else { *self -= &other.complement() }
    }
}

impl BitOr for Mask {
    type Output = Self;
    fn bitor(mut self, other: Self) -> Self {
        self |= &other;
        self
    }
}

impl BitOrAssign<&Self> for Mask {
    fn bitor_assign(&mut self, other: &Self) {
        match () {
            () if self.spans(other) => {}
            () if other.spans(self) => self.clone_from(other),
            () if other.runs().len() <= FEW => other.runs().for_each(|run| self.set(run, true)),
            () => *self = self.complement().select(other, false).complement(),
        }
    }
}

/// Set difference.
impl Sub for &Mask {
    type Output = Mask;
    fn sub(self, other: Self) -> Mask {
        if other.is_empty() { self.clone() } else { self.select(other, false) }
    }
}

impl SubAssign<&Self> for Mask {
    fn sub_assign(&mut self, other: &Self) {
        if other.runs().len() <= FEW {
            other.runs().for_each(|run| self.set(run, false))
        } else {
            *self = &*self - other
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mask(bits: u32) -> Mask {
        let edges = bits ^ (bits << 1);
        Mask::of((0..32).filter(|edge| edges >> edge & 1 == 1).collect())
    }

    #[test]
    fn every_operation_agrees_with_that_on_bits() {
        let sets: Vec<u32> = (0..32).chain((1..60u32).map(|n| n.wrapping_mul(0x9e37_79b9) >> (1 + n % 20))).collect();
        for (&a, &b) in sets.iter().flat_map(|a| sets.iter().map(move |b| (a, b))) {
            let (mut both, mut rest) = (mask(a), mask(a));
            both &= &mask(b);
            rest -= &mask(b);
            assert_eq!([&mask(a) & &mask(b), both], [mask(a & b), mask(a & b)]);
            assert_eq!([&mask(a) - &mask(b), rest], [mask(a & !b), mask(a & !b)]);
            assert_eq!(mask(a) | mask(b), mask(a | b));
        }
        for bits in sets {
            assert!(mask(bits).iter().eq((0..32).filter(|region| bits >> region & 1 == 1)));
            assert!(mask(bits).iter().eq((0..32).filter(|&region| mask(bits).contains(region))));
        }
    }
}
