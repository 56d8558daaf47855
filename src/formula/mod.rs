//! Goals as trees, whatever syntax they came from.
//!
//! Nodes live in an arena, children before parents. So a term can be shared, dropping a deep formula
//! does not recurse, and the depth of every node is known when it is built.

mod expand;
mod lower;
mod normal;

use std::collections::HashSet;
use std::ops::Index;

use num_rational::BigRational;

use crate::error::Result;
use crate::limits::{MAX_DEPTH, too_deep};

pub(crate) use lower::polynomial;
pub(crate) use normal::{Condition, ConditionId, Normal, Sentence, Value, ValueId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TermId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PropId(u32);

/// A real-valued term. Division by 0 gives 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Term {
    /// The variable of the nearest quantifier above, or else the free one.
    Var,
    Num(Box<BigRational>),
    Neg(TermId),
    /// Operands from left to right; `true` marks one that is subtracted.
    Sum(Box<[(bool, TermId)]>),
    /// Operands from left to right; `true` marks a divisor.
    Product(Box<[(bool, TermId)]>),
    Pow(TermId, u32),
    Inv(TermId),
    Abs(TermId),
    Min(TermId, TermId),
    Max(TermId, TermId),
    If(PropId, TermId, TermId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Relation {
    Lt,
    Le,
    Eq,
    Ne,
    Ge,
    Gt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Quantifier {
    Forall,
    Exists,
}

/// A proposition.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Prop {
    Const(bool),
    Compare(Relation, TermId, TermId),
    Not(PropId),
    And(Box<[PropId]>),
    Or(Box<[PropId]>),
    Implies(PropId, PropId),
    Iff(PropId, PropId),
    /// A closed sentence: every [`Term::Var`] below is this quantifier's, or an inner one's.
    Sentence(Quantifier, PropId),
}

/// A term or a proposition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    Term(TermId),
    Prop(PropId),
}

impl Term {
    pub(crate) fn for_each_child(&self, mut visit: impl FnMut(Node)) {
        match *self {
            Self::Var | Self::Num(_) => {}
            Self::Neg(a) | Self::Pow(a, _) | Self::Inv(a) | Self::Abs(a) => visit(Node::Term(a)),
            Self::Sum(ref items) | Self::Product(ref items) => items.iter().for_each(|&(_, a)| visit(Node::Term(a))),
            Self::Min(a, b) | Self::Max(a, b) => [a, b].map(Node::Term).into_iter().for_each(visit),
            Self::If(c, a, b) => [Node::Prop(c), Node::Term(a), Node::Term(b)].into_iter().for_each(visit),
        }
    }
}

impl Prop {
    pub(crate) fn for_each_child(&self, mut visit: impl FnMut(Node)) {
        match *self {
            Self::Const(_) => {}
            Self::Compare(_, a, b) => [a, b].map(Node::Term).into_iter().for_each(visit),
            Self::Not(a) | Self::Sentence(_, a) => visit(Node::Prop(a)),
            Self::And(ref items) | Self::Or(ref items) => items.iter().for_each(|&a| visit(Node::Prop(a))),
            Self::Implies(a, b) | Self::Iff(a, b) => [a, b].map(Node::Prop).into_iter().for_each(visit),
        }
    }
}

/// What a node inherits from those below it.
#[derive(Clone, Copy, Debug, Default)]
struct Facts {
    depth: u16,
    has_variable: bool,
}

/// The nodes of a formula.
#[derive(Clone, Debug, Default)]
pub(crate) struct Arena {
    terms: Vec<(Term, Facts)>,
    props: Vec<(Prop, Facts)>,
}

impl Arena {
    /// Adds a term, unless that nests too deeply.
    pub(crate) fn term(&mut self, term: Term) -> Result<TermId> {
        let mut facts = Facts { depth: 0, has_variable: term == Term::Var };
        term.for_each_child(|child| self.inherit(&mut facts, child));
        push(&mut self.terms, term, facts).map(TermId)
    }

    /// Adds a proposition, unless that nests too deeply.
    pub(crate) fn prop(&mut self, prop: Prop) -> Result<PropId> {
        let mut facts = Facts::default();
        prop.for_each_child(|child| self.inherit(&mut facts, child));
        facts.has_variable &= !matches!(prop, Prop::Sentence(..));
        push(&mut self.props, prop, facts).map(PropId)
    }

    /// Whether the variable is free in `node`.
    pub(crate) fn has_variable(&self, node: Node) -> bool {
        self.facts(node).has_variable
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
        facts.has_variable |= child.has_variable;
    }
}

fn push<T>(nodes: &mut Vec<(T, Facts)>, node: T, facts: Facts) -> Result<u32> {
    // One level of brackets in the text can be two levels of the tree, as in Horner's form.
    if usize::from(facts.depth) > 2 * MAX_DEPTH {
        return Err(too_deep());
    }
    nodes.push((node, facts));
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

/// A whole goal. A variable that is free in `root` is universal.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub(crate) arena: Arena,
    pub(crate) root: PropId,
}

impl Formula {
    pub(crate) fn depth(&self) -> usize {
        self.arena.depth(Node::Prop(self.root))
    }
}
