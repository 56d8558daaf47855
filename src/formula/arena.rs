//! Where the nodes of a formula live, and what is known of each when it is built.

use std::collections::{BTreeSet, HashSet};
use std::hash::Hash;
use std::ops::Index;
use std::sync::Arc;

use super::{Node, Prop, PropId, Recent, Term, TermId, VarId};
use crate::error::Result;
use crate::limits::{MAX_DEPTH, too_deep};

/// What a node inherits from those below it.
#[derive(Clone, Copy, Debug, Default)]
struct Facts {
    depth: u16,
    /// Whether a function or a sentence that is not closed is below.
    wide: bool,
    uses: Uses,
}

/// The one variable that is free in a node, or one of two marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Uses(u32);

impl Uses {
    const NONE: Self = Self(u32::MAX);
    /// Two variables meet below, though binders may since have closed them.
    const SEVERAL: Self = Self(u32::MAX - 1);
}

impl Default for Uses {
    fn default() -> Self {
        Self::NONE
    }
}

/// The nodes of a formula. A clone shares them until it adds one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Arena {
    terms: Arc<Vec<(Term, Facts)>>,
    props: Arc<Vec<(Prop, Facts)>>,
    recent: Recent,
}

impl Arena {
    /// Adds a term, unless that nests too deeply.
    pub(crate) fn term(&mut self, term: Term) -> Result<TermId> {
        let mut facts = Facts {
            depth: 0,
            wide: matches!(term, Term::Pi | Term::Apply(..) | Term::Rpow(..) | Term::Log(..)),
            uses: if let Term::Var(variable) = term { Uses(variable.0) } else { Uses::NONE },
        };
        term.for_each_child(|child| self.inherit(&mut facts, child));
        push(&mut self.terms, &mut self.recent, term, facts).map(TermId)
    }

    /// Adds a proposition, unless that nests too deeply.
    pub(crate) fn prop(&mut self, prop: Prop) -> Result<PropId> {
        let mut facts = Facts::default();
        prop.for_each_child(|child| self.inherit(&mut facts, child));
        if let Prop::Sentence(_, variable, _) = prop {
            if facts.uses == Uses(variable.0) {
                facts.uses = Uses::NONE;
            }
            facts.wide |= facts.uses != Uses::NONE;
        }
        push(&mut self.props, &mut self.recent, prop, facts).map(PropId)
    }

    /// Whether any variable is free in `node`.
    pub(crate) fn has_variable(&self, node: Node) -> bool {
        match self.facts(node).uses {
            Uses::SEVERAL => !self.free_variables(node).is_empty(),
            uses => uses != Uses::NONE,
        }
    }

    /// The variables that are free in `top`, in order.
    pub(crate) fn free_variables(&self, top: Node) -> Vec<VarId> {
        let (mut used, mut bound) = (BTreeSet::new(), HashSet::new());
        let (mut seen, mut stack) = (HashSet::new(), vec![top]);
        while let Some(node) = stack.pop() {
            match self.facts(node).uses {
                Uses::NONE => {}
                Uses::SEVERAL if !seen.insert(node) => {}
                Uses::SEVERAL => {
                    if let Node::Prop(id) = node
                        && let Prop::Sentence(_, variable, _) = self[id]
                    {
                        bound.insert(variable);
                    }
                    self.for_each_child(node, |child| stack.push(child));
                }
                Uses(only) => _ = used.insert(VarId(only)),
            }
        }
        used.into_iter().filter(|variable| !bound.contains(variable)).collect()
    }

    /// Whether `node` has no function, at most one free variable, and only closed sentences in one variable.
    pub(crate) fn is_narrow(&self, node: Node) -> bool {
        let facts = self.facts(node);
        !facts.wide && facts.uses != Uses::SEVERAL
    }

    /// Gives each variable the number that `numbers` has at its index.
    pub(crate) fn renumber(&mut self, numbers: &[VarId]) {
        let rename = |facts: &mut Facts| {
            if !matches!(facts.uses, Uses::NONE | Uses::SEVERAL) {
                facts.uses = Uses(numbers[facts.uses.0 as usize].0);
            }
        };
        for (term, facts) in Arc::make_mut(&mut self.terms) {
            rename(facts);
            if let Term::Var(variable) = term {
                *variable = numbers[variable.index()];
            }
        }
        for (prop, facts) in Arc::make_mut(&mut self.props) {
            rename(facts);
            if let Prop::Sentence(_, variable, _) = prop {
                *variable = numbers[variable.index()];
            }
        }
    }

    pub(crate) fn depth(&self, node: Node) -> usize {
        self.facts(node).depth.into()
    }

    pub(crate) fn for_each_child(&self, node: Node, visit: impl FnMut(Node)) {
        match node {
            Node::Term(id) => self[id].for_each_child(visit),
            Node::Prop(id) => self[id].for_each_child(visit),
        }
    }

    /// The nodes below `top` that have several parents.
    pub(crate) fn shared_below(&self, top: Node) -> HashSet<Node> {
        let (mut terms, mut props) = (vec![false; self.terms.len()], vec![false; self.props.len()]);
        let (mut shared, mut stack) = (HashSet::new(), vec![top]);
        while let Some(node) = stack.pop() {
            self.for_each_child(node, |child| {
                let seen = match child {
                    Node::Term(id) => &mut terms[id.0 as usize],
                    Node::Prop(id) => &mut props[id.0 as usize],
                };
                if std::mem::replace(seen, true) {
                    shared.insert(child);
                } else {
                    stack.push(child);
                }
            });
        }
        shared
    }

    fn facts(&self, node: Node) -> Facts {
        match node {
            Node::Term(id) => self.terms[id.0 as usize].1,
            Node::Prop(id) => self.props[id.0 as usize].1,
        }
    }

    fn inherit(&self, facts: &mut Facts, child: Node) {
        let child = self.facts(child);
        facts.depth = facts.depth.max(child.depth + 1);
        facts.wide |= child.wide;
        if child.uses != Uses::NONE && child.uses != facts.uses {
            facts.uses = if facts.uses == Uses::NONE { child.uses } else { Uses::SEVERAL };
        }
    }
}

fn push<T: Clone + Eq + Hash>(
    nodes: &mut Arc<Vec<(T, Facts)>>,
    recent: &mut Recent,
    node: T,
    facts: Facts,
) -> Result<u32> {
    // One level of brackets in the text can be two levels of the tree, as in Horner's form.
    if usize::from(facts.depth) > 2 * MAX_DEPTH {
        return Err(too_deep());
    }
    if let Some(known) = recent.find(&node, nodes.len(), |known| nodes[known].0 == node) {
        return Ok(known);
    }
    Arc::make_mut(nodes).push((node, facts));
    Ok(nodes.len() as u32 - 1)
}

impl Index<TermId> for Arena {
    type Output = Term;
    fn index(&self, id: TermId) -> &Term {
        &self.terms[id.0 as usize].0
    }
}

impl Index<PropId> for Arena {
    type Output = Prop;
    fn index(&self, id: PropId) -> &Prop {
        &self.props[id.0 as usize].0
    }
}
