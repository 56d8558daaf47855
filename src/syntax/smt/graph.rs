//! The terms of a script. Equal terms are one node, so `let` and `define-fun` copy nothing. Unlike a
//! [`Formula`], they may name several variables, and division by 0 has no value yet.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::fold;
use crate::error::{Error, Result};
use crate::formula::{Arena, Dialect, Formula, Prop, Quantifier, Relation, Term, VarId};
use crate::limits::{Budget, MAX_DEPTH, MAX_POLY_BITS, too_deep};

/// Children are numbered before their parents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Id(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Neg,
    Add,
    Sub,
    Mul,
    /// Two operands, of which the second may be 0.
    Div,
    Pow(u32),
    Abs,
    Min,
    Max,
    /// A condition and two real terms.
    Ite,
    Compare(Relation),
    Not,
    And,
    Or,
    Iff,
    /// Binds the only variable of its body.
    Bind(Quantifier),
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) enum Expr {
    /// In lowest terms. A `BigRational` would be hashed by its continued fraction.
    Num(BigInt, BigInt),
    Bool(bool),
    /// A real variable, with a number that sets it apart from others of its name.
    Variable(String, usize),
    /// A Boolean constant, likewise.
    Flag(String, usize),
    Apply(Op, Box<[Id]>),
}

/// The real variables that are free in a term; past two, the rest do not matter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Uses {
    #[default]
    None,
    One(Id),
    Two(Id, Id),
}

impl Uses {
    pub(super) fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::One(a), Self::One(b)) if a != b => Self::Two(a, b),
            (Self::One(a), Self::Two(b, c)) => Self::Two(a, if a == b { c } else { b }),
            (Self::None, _) => other,
            _ => self,
        }
    }
}

pub(crate) struct Graph {
    nodes: Vec<(Arc<Expr>, Uses, usize)>,
    ids: HashMap<Arc<Expr>, Id>,
    number_bits: u64,
    /// The time left for the command at hand.
    pub(crate) budget: Budget,
}

impl Default for Graph {
    fn default() -> Self {
        let mut graph = Self { nodes: Vec::new(), ids: HashMap::new(), number_bits: 0, budget: Budget::default() };
        for leaf in [Expr::Bool(false), Expr::Bool(true), Expr::Num(BigInt::ZERO, BigInt::one())] {
            graph.intern(leaf, Uses::None, 0);
        }
        graph
    }
}

impl Id {
    pub(crate) const FALSE: Self = Self(0);
    pub(crate) const TRUE: Self = Self(1);
    pub(crate) const ZERO: Self = Self(2);

    pub(crate) fn of(value: bool) -> Self {
        if value { Self::TRUE } else { Self::FALSE }
    }
}

impl std::ops::Index<Id> for Graph {
    type Output = Expr;
    fn index(&self, id: Id) -> &Expr {
        &self.nodes[id.0 as usize].0
    }
}

impl Graph {
    pub(crate) fn variable(&mut self, name: &str) -> Id {
        let id = Id(self.nodes.len() as u32);
        self.intern(Expr::Variable(name.to_owned(), self.nodes.len()), Uses::One(id), 0)
    }

    pub(super) fn flag(&mut self, name: &str) -> Id {
        self.intern(Expr::Flag(name.to_owned(), self.nodes.len()), Uses::None, 0)
    }

    pub(crate) fn number(&mut self, value: BigRational) -> Result<Id> {
        let (numer, denom) = value.into_raw();
        let (bits, count) = (numer.bits() + denom.bits(), self.nodes.len());
        let id = self.intern(Expr::Num(numer, denom), Uses::None, 0);
        self.number_bits += if self.nodes.len() > count { bits } else { 0 };
        if self.number_bits > MAX_POLY_BITS {
            return Err(Error::limit("the numbers of this script are together past the limit on size"));
        }
        Ok(id)
    }

    /// Builds a term. Arithmetic on numbers is done at once, and `true` and `false` are absorbed.
    pub(crate) fn apply(&mut self, op: Op, operands: &[Id]) -> Result<Id> {
        self.budget.tick()?;
        let mut operands = operands.to_vec();
        if let Op::And | Op::Or = op {
            let neutral = op == Op::And;
            operands.retain(|&id| id != Id::of(neutral));
            if operands.contains(&Id::of(!neutral)) {
                return Ok(Id::of(!neutral));
            } else if operands.is_empty() {
                return Ok(Id::of(neutral));
            }
        }
        match (op, &operands[..]) {
            (Op::And | Op::Or | Op::Add | Op::Mul, &[a])
            | (Op::Ite, &[Id::TRUE, a, _] | &[Id::FALSE, _, a])
            | (Op::Iff, &[Id::TRUE, a] | &[a, Id::TRUE]) => return Ok(a),
            (Op::Iff, &[Id::FALSE, a] | &[a, Id::FALSE]) => return self.not(a),
            (Op::Not, &[a @ (Id::TRUE | Id::FALSE)]) => return Ok(Id::of(a == Id::FALSE)),
            (Op::Bind(_), &[body]) if self.uses(body) == Uses::None => return Ok(body),
            _ => {}
        }
        if operands.iter().all(|&id| matches!(self[id], Expr::Num(..))) {
            let values = operands.iter().filter_map(|&id| self.value(id));
            if let Some(value) = fold::arithmetic(op, values, &self.budget)? {
                return self.number(value);
            }
        }
        let depth = 1 + operands.iter().map(|id| self.nodes[id.0 as usize].2).max().unwrap_or(0);
        if depth > 2 * MAX_DEPTH {
            return Err(too_deep());
        }
        let uses = match op {
            Op::Bind(_) => Uses::None,
            _ => operands.iter().fold(Uses::None, |uses, &id| uses.and(self.uses(id))),
        };
        Ok(self.intern(Expr::Apply(op, operands.into()), uses, depth))
    }

    pub(crate) fn not(&mut self, id: Id) -> Result<Id> {
        match &self[id] {
            Expr::Apply(Op::Not, inner) => Ok(inner[0]),
            _ => self.apply(Op::Not, &[id]),
        }
    }

    fn intern(&mut self, expr: Expr, uses: Uses, depth: usize) -> Id {
        *self.ids.entry(Arc::new(expr)).or_insert_with_key(|expr| {
            self.nodes.push((expr.clone(), uses, depth));
            Id(self.nodes.len() as u32 - 1)
        })
    }

    pub(crate) fn uses(&self, id: Id) -> Uses {
        self.nodes[id.0 as usize].1
    }

    pub(crate) fn is_bool(&self, id: Id) -> bool {
        matches!(
            self[id],
            Expr::Bool(_)
                | Expr::Flag(..)
                | Expr::Apply(Op::Compare(_) | Op::Not | Op::And | Op::Or | Op::Iff | Op::Bind(_), _)
        )
    }

    pub(crate) fn value(&self, id: Id) -> Option<BigRational> {
        match &self[id] {
            Expr::Num(numer, denom) => Some(BigRational::new_raw(numer.clone(), denom.clone())),
            _ => None,
        }
    }

    /// The name of a variable or a Boolean constant.
    pub(crate) fn name(&self, id: Id) -> &str {
        match &self[id] {
            Expr::Variable(name, _) | Expr::Flag(name, _) => name,
            _ => "",
        }
    }

    pub(crate) fn operands(&self, id: Id) -> &[Id] {
        match &self[id] {
            Expr::Apply(_, operands) => operands,
            _ => &[],
        }
    }

    /// `root` and all that is below it, children first.
    pub(crate) fn below(&self, root: Id) -> Vec<Id> {
        let (mut found, mut seen, mut next) = (vec![root], HashSet::new(), 0);
        while let Some(&id) = found.get(next) {
            found.extend(self.operands(id).iter().filter(|&&operand| seen.insert(operand)));
            next += 1;
        }
        found.sort_unstable();
        found
    }

    /// The divisions below `root` whose divisor is not plainly a number other than 0.
    pub(crate) fn quotients(&self, root: Id) -> Vec<Id> {
        let may_vanish = |divisor| !matches!(&self[divisor], Expr::Num(numer, _) if !numer.is_zero());
        let mut found = self.below(root);
        found.retain(|&id| matches!(&self[id], Expr::Apply(Op::Div, operands) if may_vanish(operands[1])));
        found
    }

    /// Rebuilds `root` from the leaves up, passing each new node through `change`.
    pub(crate) fn rewrite(&mut self, root: Id, mut change: impl FnMut(&mut Self, Id) -> Result<Id>) -> Result<Id> {
        let mut images = HashMap::new();
        for id in self.below(root) {
            let rebuilt = match self[id] {
                Expr::Apply(op, ref operands) => {
                    let operands: Vec<_> = operands.iter().map(|operand| images[operand]).collect();
                    self.apply(op, &operands)?
                }
                _ => id,
            };
            images.insert(id, change(self, rebuilt)?);
        }
        Ok(images[&root])
    }

    pub(crate) fn substitute(&mut self, root: Id, leaf: Id, value: Id) -> Result<Id> {
        self.rewrite(root, |_, id| Ok(if id == leaf { value } else { id }))
    }

    /// The formula `root`, which has at most one variable. Division by 0 gives 0 in it.
    pub(crate) fn formula(&self, root: Id) -> Result<Formula> {
        let (mut arena, mut terms, mut props) = (Arena::default(), HashMap::new(), HashMap::new());
        for id in self.below(root) {
            let operands = self.operands(id);
            let (term, prop) = (|at: usize| terms[&operands[at]], |at: usize| props[&operands[at]]);
            let signed = |opposite: bool| (0..operands.len()).map(|at| (opposite && at > 0, term(at))).collect();
            if self.is_bool(id) {
                let built = match self[id] {
                    Expr::Bool(value) => Prop::Const(value),
                    Expr::Apply(Op::Compare(relation), _) => Prop::Compare(relation, term(0), term(1)),
                    Expr::Apply(Op::Not, _) => Prop::Not(prop(0)),
                    Expr::Apply(Op::And, _) => Prop::And((0..operands.len()).map(prop).collect()),
                    Expr::Apply(Op::Or, _) => Prop::Or((0..operands.len()).map(prop).collect()),
                    Expr::Apply(Op::Iff, _) => Prop::Iff(prop(0), prop(1)),
                    Expr::Apply(Op::Bind(quantifier), _) => Prop::Sentence(quantifier, VarId(0), prop(0)),
                    _ => return Err(Error::internal("a Boolean constant was left without a value")),
                };
                props.insert(id, arena.prop(built)?);
            } else {
                let built = match self[id] {
                    Expr::Apply(Op::Neg, _) => Term::Neg(term(0)),
                    Expr::Apply(op @ (Op::Add | Op::Sub), _) => Term::Sum(signed(op == Op::Sub)),
                    Expr::Apply(op @ (Op::Mul | Op::Div), _) => Term::Product(signed(op == Op::Div)),
                    Expr::Apply(Op::Pow(exponent), _) => Term::Pow(term(0), exponent),
                    Expr::Apply(Op::Abs, _) => Term::Abs(term(0)),
                    Expr::Apply(Op::Min, _) => Term::Min(term(0), term(1)),
                    Expr::Apply(Op::Max, _) => Term::Max(term(0), term(1)),
                    Expr::Apply(Op::Ite, _) => Term::If(prop(0), term(1), term(2)),
                    _ => self.value(id).map_or(Term::Var(VarId(0)), |value| Term::Num(Box::new(value))),
                };
                terms.insert(id, arena.term(built)?);
            }
        }
        Ok(Formula { arena, root: props[&root], variables: vec!["x".to_owned()], dialect: Dialect::Smt })
    }
}
