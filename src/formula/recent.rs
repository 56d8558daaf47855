//! Finds a node that was built before, so that a huge goal holds what it repeats only once.

use std::hash::{DefaultHasher, Hash, Hasher};

/// Up to this many nodes, memory does not matter and each stays as it was written.
pub(crate) const MANY: usize = 1 << 16;

/// The latest node for each hash. Its size is fixed, so a goal that repeats nothing pays little for it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Recent(Vec<u32>);

impl Recent {
    /// The earlier node with this `key` that `is_same`. If there is none, the node `next` takes its place.
    pub(crate) fn find(&mut self, key: impl Hash, next: usize, is_same: impl FnOnce(usize) -> bool) -> Option<u32> {
        if next < MANY {
            return None;
        }
        self.0.resize(MANY, 0);
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        let slot = &mut self.0[hasher.finish() as usize % MANY];
        if (*slot as usize) < next && is_same(*slot as usize) {
            return Some(*slot);
        }
        *slot = next as u32;
        None
    }
}
