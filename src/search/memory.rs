//! The values whose cases are all known, kept from one round of the sign table to the next.

use std::collections::HashMap;

use crate::check::{Mask, Piece};
use crate::formula::ValueId;

#[derive(Default)]
pub(super) struct Memory {
    /// The outermost such values, each with the regions that it was evaluated on and its pieces.
    known: HashMap<ValueId, (Mask, Vec<Piece>)>,
    /// The values being evaluated, outermost first, each with the known values just below it.
    open: Vec<Vec<ValueId>>,
    /// How many of those have met a polynomial that the table lacks.
    incomplete: usize,
}

impl Memory {
    /// The pieces of a known value. Any other is open until [`Self::remember`] is called.
    pub(super) fn recall(&mut self, id: ValueId, care: &Mask) -> Option<Vec<Piece>> {
        let Some((_, known)) = self.known.get(&id).filter(|(regions, _)| (care - regions).is_empty()) else {
            self.open.push(Vec::new());
            return None;
        };
        let mut pieces = Vec::new();
        let met = known.iter().filter(|piece| !(&piece.mask & care).is_empty());
        met.for_each(|piece| piece.clone().keep(care, &mut pieces));
        self.open.last_mut().into_iter().for_each(|below| below.push(id));
        Some(pieces)
    }

    /// A polynomial that the table lacks was asked for.
    pub(super) fn miss(&mut self) {
        self.incomplete = self.open.len();
    }

    pub(super) fn remember(&mut self, id: ValueId, care: &Mask, pieces: &[Piece]) {
        let below = self.open.pop().unwrap_or_default();
        if self.incomplete > self.open.len() {
            return self.miss();
        }
        below.iter().for_each(|inner| _ = self.known.remove(inner));
        self.known.insert(id, (care.clone(), pieces.to_vec()));
        self.open.last_mut().into_iter().for_each(|below| below.push(id));
    }

    /// Follows the regions to their new numbers.
    pub(super) fn renumber(&mut self, edge: impl Fn(usize) -> usize) {
        for (care, pieces) in self.known.values_mut() {
            *care = care.moved(&edge);
            pieces.iter_mut().for_each(|piece| piece.mask = piece.mask.moved(&edge));
        }
    }
}
