//! Variables that a formula defines, as a generated script does for each of its subterms.
//!
//! A Boolean is a *flag*: a variable p that stands only in the comparison `p > 0`.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::rewrite::children;
use super::{Builder, Definitions};
use crate::error::Result;
use crate::formula::{Node, Prop, PropId, Relation, Term, TermId, VarId};

impl Builder {
    /// The variable of a comparison `p > 0`.
    pub(crate) fn flag_of(&self, id: PropId) -> Option<VarId> {
        match self[id] {
            Prop::Compare(Relation::Gt, a, Self::ZERO) if let Term::Var(variable) = self[a] => Some(variable),
            _ => None,
        }
    }

    /// A value for a flag that makes it hold just when `condition` does.
    pub(crate) fn indicator(&mut self, condition: PropId) -> Result<TermId> {
        self.term(Term::If(condition, Self::ONE, Self::ZERO))
    }

    /// The free flags of `root`.
    pub(crate) fn flags(&self, root: PropId) -> BTreeSet<VarId> {
        let mut flags: BTreeSet<_> = self.free(root).into_iter().collect();
        for node in self.below(root) {
            if !matches!(node, Node::Prop(id) if self.flag_of(id).is_some()) {
                self.arena.for_each_child(node, |child| match child {
                    Node::Term(id) if let Term::Var(variable) = self[id] => _ = flags.remove(&variable),
                    _ => {}
                });
            }
        }
        flags
    }

    /// What `root` asserts (`true`) and denies (`false`) outright.
    pub(crate) fn conjuncts(&self, root: PropId) -> Vec<(PropId, bool)> {
        let (mut found, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![(root, true)]);
        while let Some((id, holds)) = stack.pop() {
            match (&self[id], holds) {
                _ if !seen.insert((id, holds)) => {}
                (&Prop::Not(inner), _) => stack.push((inner, !holds)),
                (Prop::And(parts), true) | (Prop::Or(parts), false) => {
                    stack.extend(parts.iter().rev().map(|&part| (part, holds)));
                }
                _ => found.push((id, holds)),
            }
        }
        found
    }

    /// The values that `root` forces on these `flags`, and on other variables too if `equations` are to count.
    pub(crate) fn definitions(
        &mut self,
        root: PropId,
        flags: &BTreeSet<VarId>,
        equations: bool,
    ) -> Result<Definitions> {
        let mut found = Definitions::new();
        for (id, holds) in self.conjuncts(root) {
            match self[id] {
                Prop::Compare(relation, a, b) if relation == if holds { Relation::Eq } else { Relation::Ne } => {
                    let open = [(a, b), (b, a)].into_iter().find_map(|(side, other)| match self[side] {
                        Term::Var(variable) if equations && !found.contains_key(&variable) => Some((variable, other)),
                        _ => None,
                    });
                    found.extend(open);
                }
                ref prop => {
                    let (a, b) = if let Prop::Iff(a, b) = *prop { (a, b) } else { (id, Self::TRUE) };
                    let open = [(a, b), (b, a)].into_iter().find_map(|(side, other)| {
                        let flag = self.flag_of(side)?;
                        (flags.contains(&flag) && !found.contains_key(&flag)).then_some((flag, other))
                    });
                    if let Some((flag, other)) = open {
                        let condition = if holds { other } else { self.not(other)? };
                        found.insert(flag, self.indicator(condition)?);
                    }
                }
            }
        }
        self.break_cycles(root, &mut found)?;
        Ok(found)
    }

    /// Drops each definition that closes a cycle, in a walk from `root`.
    fn break_cycles(&self, root: PropId, definitions: &mut Definitions) -> Result<()> {
        let mut finished = HashMap::from([(Node::Prop(root), false)]);
        let mut path = vec![(Node::Prop(root), children(&self.arena, root.into(), definitions))];
        while let Some((node, rest)) = path.last_mut() {
            self.budget.tick()?;
            let Some(child) = rest.pop() else {
                finished.insert(*node, true);
                path.pop();
                continue;
            };
            match finished.get(&child) {
                Some(true) => {}
                // Only a definition leads upwards, so there is one between the child and here.
                Some(false) => {
                    while let Some((node, _)) = path.pop() {
                        if let Node::Term(id) = node
                            && let Term::Var(variable) = self[id]
                        {
                            definitions.remove(&variable);
                            finished.insert(node, true);
                            break;
                        }
                        finished.remove(&node);
                    }
                }
                None => {
                    finished.insert(child, false);
                    path.push((child, children(&self.arena, child, definitions)));
                }
            }
        }
        Ok(())
    }
}
