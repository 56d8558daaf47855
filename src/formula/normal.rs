//! The form that the search and the checkers evaluate: polynomial subterms are multiplied out, a
//! comparison is the sign of one value, and `==>` is gone.

use std::collections::HashSet;
use std::ops::Index;

use num_bigint::Sign;

use super::{Quantifier, Relation};
use crate::arith::Poly;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ValueId(pub(super) usize);

/// Children are numbered before their parents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ConditionId(pub(super) usize);

#[derive(Debug)]
pub(crate) enum Value {
    /// A polynomial over a positive constant.
    Fraction(Poly, Poly),
    Neg(ValueId),
    Sum(Vec<ValueId>),
    Product(Vec<ValueId>),
    Pow(ValueId, u32),
    Inv(ValueId),
    Abs(ValueId),
    Min(ValueId, ValueId),
    Max(ValueId, ValueId),
    If(ConditionId, ValueId, ValueId),
}

#[derive(Debug)]
pub(crate) enum Condition {
    Const(bool),
    /// A primitive polynomial of degree 1 or more, against 0.
    Atom(Relation, Poly),
    /// Any other value against 0.
    Piecewise(Relation, ValueId),
    Not(ConditionId),
    /// All of the operands (`true`) or one of them (`false`). Polynomial operands come first, so that
    /// the costly ones are evaluated only where they matter.
    Junction {
        all: bool,
        operands: Vec<ConditionId>,
    },
    Iff(ConditionId, ConditionId),
    /// The verdict on one of [`Normal::sentences`].
    Sentence(usize),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sentence {
    pub(crate) quantifier: Quantifier,
    pub(crate) body: ConditionId,
    /// The body as the user wrote it.
    pub(crate) source: super::PropId,
}

impl Sentence {
    /// The truth value that the body has everywhere if no single point decides the sentence. It is then
    /// the verdict too.
    pub(crate) fn uniform_value(&self) -> bool {
        self.quantifier == Quantifier::Forall
    }
}

/// A goal, ready to evaluate.
#[derive(Debug)]
pub(crate) struct Normal {
    pub(super) values: Vec<Value>,
    pub(super) conditions: Vec<Condition>,
    pub(super) shared_values: HashSet<ValueId>,
    pub(super) shared_conditions: HashSet<ConditionId>,
    /// Innermost first, left to right; never empty.
    pub(crate) sentences: Vec<Sentence>,
    /// The goal, with no variable outside its sentences.
    pub(crate) root: ConditionId,
}

impl Normal {
    pub(crate) fn is_shared_value(&self, id: ValueId) -> bool {
        self.shared_values.contains(&id)
    }

    pub(crate) fn is_shared_condition(&self, id: ConditionId) -> bool {
        self.shared_conditions.contains(&id)
    }

    /// The polynomials of the atoms that `body` combines, from left to right.
    pub(crate) fn atoms(&self, body: ConditionId) -> Vec<&Poly> {
        let (mut atoms, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![body]);
        while let Some(id) = stack.pop() {
            if self.is_shared_condition(id) && !seen.insert(id) {
                continue;
            }
            match &self[id] {
                Condition::Atom(_, poly) => atoms.push(poly),
                Condition::Not(a) => stack.push(*a),
                Condition::Junction { operands, .. } => stack.extend(operands.iter().rev()),
                Condition::Iff(a, b) => stack.extend([b, a]),
                Condition::Const(_) | Condition::Piecewise(..) | Condition::Sentence(_) => {}
            }
        }
        atoms
    }

    /// Whether every atom is a polynomial.
    pub(crate) fn is_polynomial(&self) -> bool {
        self.values.is_empty()
    }

    /// If the goal is its last sentence under some negations: whether their number is even.
    pub(crate) fn polarity(&self) -> Option<bool> {
        let (mut id, mut positive) = (self.root, true);
        while let Condition::Not(inner) = self[id] {
            (id, positive) = (inner, !positive);
        }
        matches!(self[id], Condition::Sentence(_)).then_some(positive)
    }
}

impl Index<ValueId> for Normal {
    type Output = Value;
    fn index(&self, id: ValueId) -> &Value {
        &self.values[id.0]
    }
}

impl Index<ConditionId> for Normal {
    type Output = Condition;
    fn index(&self, id: ConditionId) -> &Condition {
        &self.conditions[id.0]
    }
}

impl Relation {
    /// Whether a value of this sign stands in the relation to 0.
    pub(crate) fn admits(self, sign: Sign) -> bool {
        match sign {
            Sign::Minus => matches!(self, Self::Lt | Self::Le | Self::Ne),
            Sign::NoSign => matches!(self, Self::Le | Self::Eq | Self::Ge),
            Sign::Plus => matches!(self, Self::Ne | Self::Ge | Self::Gt),
        }
    }

    /// The relation of `-a` to 0, given that of `a`.
    pub(crate) fn mirrored(self) -> Self {
        match self {
            Self::Lt => Self::Gt,
            Self::Le => Self::Ge,
            Self::Ge => Self::Le,
            Self::Gt => Self::Lt,
            Self::Eq | Self::Ne => self,
        }
    }

    pub(crate) fn negated(self) -> Self {
        match self {
            Self::Lt => Self::Ge,
            Self::Le => Self::Gt,
            Self::Eq => Self::Ne,
            Self::Ne => Self::Eq,
            Self::Ge => Self::Lt,
            Self::Gt => Self::Le,
        }
    }
}
