//! Which of many masks hold each region, from left to right.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::check::Mask;

pub(super) struct Sweep<'a> {
    masks: Vec<&'a Mask>,
    /// Each mask's next edge, and its index.
    due: BinaryHeap<Reverse<(usize, usize)>>,
    holding: BTreeSet<usize>,
}

impl<'a> Sweep<'a> {
    pub(super) fn new(masks: impl IntoIterator<Item = &'a Mask>) -> Self {
        let masks: Vec<_> = masks.into_iter().collect();
        let due = masks.iter().enumerate().filter_map(|(index, mask)| Some(Reverse((mask.first()?, index)))).collect();
        Self { masks, due, holding: BTreeSet::new() }
    }

    /// The indices of the masks that hold `region`, which is not left of any asked for before.
    pub(super) fn at(&mut self, region: usize) -> &BTreeSet<usize> {
        while let Some(&Reverse((_, index))) = self.due.peek().filter(|Reverse((edge, _))| *edge <= region) {
            self.due.pop();
            let mask = self.masks[index];
            if mask.contains(region) {
                self.holding.insert(index);
            } else {
                self.holding.remove(&index);
            }
            self.due.extend(mask.next_edge(region).map(|edge| Reverse((edge, index))));
        }
        &self.holding
    }
}
