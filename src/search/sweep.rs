//! Which of many masks hold each region, from left to right.

use std::collections::BTreeMap;

use crate::check::Mask;

pub(super) struct Sweep<'a> {
    /// The edges of each mask that are still to come.
    ahead: Vec<&'a [usize]>,
    /// The masks, by their next edge.
    due: BTreeMap<usize, Vec<usize>>,
    holding: Vec<usize>,
    /// Where in `holding` each mask is, if it is.
    places: Vec<usize>,
}

impl<'a> Sweep<'a> {
    pub(super) fn new(masks: impl IntoIterator<Item = &'a Mask>) -> Self {
        let ahead: Vec<_> = masks.into_iter().map(Mask::edges).collect();
        let mut due = BTreeMap::<_, Vec<_>>::new();
        for (index, edges) in ahead.iter().enumerate() {
            edges.first().into_iter().for_each(|&edge| due.entry(edge).or_default().push(index));
        }
        Self { places: vec![0; ahead.len()], ahead, due, holding: Vec::new() }
    }

    /// The indices, in no order, of the masks that hold `region`, which is not left of any asked for before.
    pub(super) fn at(&mut self, region: usize) -> &[usize] {
        self.advance(region, |_| ());
        &self.holding
    }

    /// Moves on to `region`, and reports each mask that starts a run on the way.
    pub(super) fn advance(&mut self, region: usize, mut entered: impl FnMut(usize)) {
        while let Some(entry) = self.due.first_entry().filter(|entry| *entry.key() <= region) {
            for index in entry.remove() {
                let edges = &self.ahead[index][1..];
                if edges.len() % 2 == 1 {
                    self.places[index] = self.holding.len();
                    self.holding.push(index);
                    entered(index);
                } else {
                    let place = self.places[index];
                    self.holding.swap_remove(place);
                    self.holding.get(place).into_iter().for_each(|&moved| self.places[moved] = place);
                }
                edges.first().into_iter().for_each(|&edge| self.due.entry(edge).or_default().push(index));
                self.ahead[index] = edges;
            }
        }
    }
}
