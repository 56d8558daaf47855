//! Goals as trees, whatever syntax they came from.
//!
//! Nodes live in an arena, children before parents. So a term can be shared, dropping a deep formula
//! does not recurse, and the depth of every node is known when it is built.

mod arena;
mod build;
mod expand;
mod function;
mod lower;
mod normal;
mod number;
mod recent;
mod shape;
mod shorthand;

pub(crate) use arena::Arena;
pub(crate) use build::{Builder, Definitions, Fractions, Images};
pub(crate) use function::{Definition, Function, Inverse};
pub(crate) use lower::polynomial;
pub(crate) use normal::{Condition, ConditionId, Normal, Sentence, Value, ValueId};
pub(crate) use number::Number;
pub(crate) use recent::{MANY, Recent};
pub(crate) use shape::{Operation, Shape};
pub(crate) use shorthand::{Column, Shorthand};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TermId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PropId(u32);

/// An index into [`Formula::variables`]. Each binder has its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct VarId(pub(crate) u32);

impl VarId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A real-valued term. Division by 0 gives 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Term {
    Var(VarId),
    Num(Number),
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
    Pi,
    Apply(Function, TermId),
    /// A base and a real exponent.
    Rpow(TermId, TermId),
    /// The logarithm to a base, which comes first.
    Log(TermId, TermId),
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
    Sentence(Quantifier, VarId, PropId),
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
            Self::Var(_) | Self::Num(_) | Self::Pi => {}
            Self::Neg(a) | Self::Pow(a, _) | Self::Inv(a) | Self::Abs(a) | Self::Apply(_, a) => visit(Node::Term(a)),
            Self::Sum(ref items) | Self::Product(ref items) => items.iter().for_each(|&(_, a)| visit(Node::Term(a))),
            Self::Min(a, b) | Self::Max(a, b) | Self::Rpow(a, b) | Self::Log(a, b) => {
                [a, b].map(Node::Term).into_iter().for_each(visit)
            }
            Self::If(c, a, b) => [Node::Prop(c), Node::Term(a), Node::Term(b)].into_iter().for_each(visit),
        }
    }
}

impl Prop {
    pub(crate) fn for_each_child(&self, mut visit: impl FnMut(Node)) {
        match *self {
            Self::Const(_) => {}
            Self::Compare(_, a, b) => [a, b].map(Node::Term).into_iter().for_each(visit),
            Self::Not(a) | Self::Sentence(_, _, a) => visit(Node::Prop(a)),
            Self::And(ref items) | Self::Or(ref items) => items.iter().for_each(|&a| visit(Node::Prop(a))),
            Self::Implies(a, b) | Self::Iff(a, b) => [a, b].map(Node::Prop).into_iter().for_each(visit),
        }
    }
}

/// Whose definitions give a function its value outside its domain, and a quotient its value when the divisor is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Dialect {
    /// Mathlib's, which plain syntax has too.
    Lean,
    Isabelle,
    /// Such values are left open.
    Smt,
}

/// A whole goal. A variable that is free in `root` is universal.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub(crate) arena: Arena,
    pub(crate) root: PropId,
    /// The names as written, which may repeat: first the free variables, then the binders from left to right.
    pub(crate) variables: Vec<String>,
    pub(crate) dialect: Dialect,
}

impl Formula {
    pub(crate) fn depth(&self) -> usize {
        self.arena.depth(Node::Prop(self.root))
    }

    /// Whether format 1 applies: there is no function, and each sentence is closed and in one variable.
    pub(crate) fn is_narrow(&self) -> bool {
        self.arena.is_narrow(Node::Prop(self.root))
    }
}
