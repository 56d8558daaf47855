//! Inequalities with a long chain of `max` and `min` on a side, as junctions of one inequality for each link.

use std::collections::HashMap;

use crate::error::Result;
use crate::formula::{Arena, Formula, Node, Prop, PropId, Relation, Term, TermId};
use crate::limits::{Budget, with_stack};

/// More than the 32 links from which Lean's tactics take a chain apart.
const LONG: usize = 40;

impl Formula {
    /// The formula with every inequality taken apart, lesser side first, if one has a long chain. Nothing else changes.
    pub(crate) fn unchained(&self, budget: &Budget) -> Result<Option<Self>> {
        let (nodes, mut lengths) = (self.nodes(), HashMap::<TermId, usize>::new());
        let length =
            |lengths: &HashMap<_, _>, a, b| [a, b].map(|side| lengths.get(&side).copied()).into_iter().max()?;
        for id in nodes.iter().copied().filter_map(Node::term) {
            if let Term::Max(a, b) | Term::Min(a, b) = self.arena[id] {
                lengths.insert(id, 1 + length(&lengths, a, b).unwrap_or(0));
            }
        }
        let mut inequalities = nodes.iter().filter_map(|node| ascending(&self.arena[node.prop()?]));
        if !inequalities.any(|(_, a, b)| length(&lengths, a, b) >= Some(LONG)) {
            return Ok(None);
        }
        let prop = |arena: &mut Arena, prop: Prop| match ascending(&prop) {
            Some((relation, a, b)) => apart(arena, relation, [a, b], budget),
            None => arena.prop(prop),
        };
        with_stack(2 * self.depth(), || self.copied(budget, Arena::term, prop).map(Some))
    }
}

/// An inequality with its lesser side first.
fn ascending(prop: &Prop) -> Option<(Relation, TermId, TermId)> {
    match *prop {
        Prop::Compare(relation @ (Relation::Lt | Relation::Le), a, b) => Some((relation, a, b)),
        Prop::Compare(relation @ (Relation::Gt | Relation::Ge), a, b) => Some((relation.mirrored(), b, a)),
        _ => None,
    }
}

fn apart(arena: &mut Arena, relation: Relation, [low, high]: [TermId; 2], budget: &Budget) -> Result<PropId> {
    budget.tick()?;
    let (all, pairs) = match (&arena[low], &arena[high]) {
        (&Term::Max(a, b), _) => (true, [[a, high], [b, high]]),
        (&Term::Min(a, b), _) => (false, [[a, high], [b, high]]),
        (_, &Term::Max(a, b)) => (false, [[low, a], [low, b]]),
        (_, &Term::Min(a, b)) => (true, [[low, a], [low, b]]),
        _ => return arena.prop(Prop::Compare(relation, low, high)),
    };
    let parts = pairs.into_iter().map(|pair| apart(arena, relation, pair, budget)).collect::<Result<_>>()?;
    arena.prop(if all { Prop::And(parts) } else { Prop::Or(parts) })
}
