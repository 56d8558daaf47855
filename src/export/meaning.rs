//! One prover's functions in terms of the other's, outside their domains too.
//!
//! | term | Mathlib's, in Isabelle | Isabelle's, in Lean |
//! |---|---|---|
//! | sqrt a | sqrt (max 0 a) | if a < 0 then −sqrt (−a) else sqrt a |
//! | a to the t | if a < 0 then (−a)ᵗ·cos (t·π) else aᵗ, and 1 if t = 0 | abs(a)ᵗ, and 0 if a = 0 |
//! | arcsin a, arccos a | the value at −1 if a < −1, and at 1 if a > 1 | as they are: Isabelle says nothing of them outside |

use std::collections::HashMap;

use num_bigint::BigInt;

use crate::error::Result;
use crate::formula::{Arena, Dialect, Formula, Function, Node, Prop, PropId, Relation, Term, TermId, polynomial};
use crate::limits::{Budget, with_stack};
use crate::syntax::print::is_plainly_nonnegative;

/// A formula of `dialect` whose terms have the values that those of `formula` have in its own.
pub(super) fn restated(formula: &Formula, dialect: Dialect) -> Result<Formula> {
    with_stack(formula.depth(), || {
        let (terms, props) = Default::default();
        let mut copy = Copier { source: formula, arena: Arena::default(), terms, props };
        let root = copy.prop(formula.root)?;
        Ok(Formula { arena: copy.arena, root, dialect, ..formula.clone() })
    })
}

struct Copier<'a> {
    source: &'a Formula,
    arena: Arena,
    terms: HashMap<TermId, TermId>,
    props: HashMap<PropId, PropId>,
}

impl Copier<'_> {
    fn prop(&mut self, id: PropId) -> Result<PropId> {
        if let Some(&known) = self.props.get(&id) {
            return Ok(known);
        }
        let mut prop = self.source.arena[id].clone();
        match &mut prop {
            Prop::Const(_) => {}
            Prop::Compare(_, a, b) => (*a, *b) = (self.term(*a)?, self.term(*b)?),
            Prop::Not(a) | Prop::Sentence(_, _, a) => *a = self.prop(*a)?,
            Prop::Implies(a, b) | Prop::Iff(a, b) => (*a, *b) = (self.prop(*a)?, self.prop(*b)?),
            Prop::And(items) | Prop::Or(items) => {
                *items = items.iter().map(|&a| self.prop(a)).collect::<Result<_>>()?
            }
        }
        let copy = self.arena.prop(prop)?;
        self.props.insert(id, copy);
        Ok(copy)
    }

    fn term(&mut self, id: TermId) -> Result<TermId> {
        if let Some(&known) = self.terms.get(&id) {
            return Ok(known);
        }
        let mut term = self.source.arena[id].clone();
        match &mut term {
            Term::Var(_) | Term::Num(_) | Term::Pi => {}
            Term::Neg(a) | Term::Pow(a, _) | Term::Inv(a) | Term::Abs(a) | Term::Apply(_, a) => *a = self.term(*a)?,
            Term::Min(a, b) | Term::Max(a, b) | Term::Rpow(a, b) | Term::Log(a, b) => {
                (*a, *b) = (self.term(*a)?, self.term(*b)?);
            }
            Term::If(condition, a, b) => {
                (*condition, *a, *b) = (self.prop(*condition)?, self.term(*a)?, self.term(*b)?)
            }
            Term::Sum(items) | Term::Product(items) => {
                *items = items.iter().map(|&(opposite, a)| Ok((opposite, self.term(a)?))).collect::<Result<_>>()?;
            }
        }
        let copy = match self.source.dialect {
            Dialect::Lean => self.as_in_mathlib(term),
            Dialect::Isabelle => self.as_in_isabelle(term),
            Dialect::Smt => self.arena.term(term),
        }?;
        self.terms.insert(id, copy);
        Ok(copy)
    }

    fn as_in_mathlib(&mut self, term: Term) -> Result<TermId> {
        match term {
            Term::Apply(Function::Sqrt, a) if !is_plainly_nonnegative(&self.arena, a) => {
                let zero = self.number(0)?;
                let inside = self.arena.term(Term::Max(zero, a))?;
                self.arena.term(Term::Apply(Function::Sqrt, inside))
            }
            Term::Apply(function @ (Function::Arcsin | Function::Arccos), a) => {
                let mut value = self.arena.term(term)?;
                for (relation, end) in [(Relation::Gt, 1), (Relation::Lt, -1)] {
                    let end = self.number(end)?;
                    let at_end = self.arena.term(Term::Apply(function, end))?;
                    let beyond = self.arena.prop(Prop::Compare(relation, a, end))?;
                    value = self.arena.term(Term::If(beyond, at_end, value))?;
                }
                Ok(value)
            }
            Term::Rpow(a, t) => {
                let mut power = self.arena.term(term)?;
                if !is_plainly_nonnegative(&self.arena, a) {
                    let (size, pi) = (self.arena.term(Term::Neg(a))?, self.arena.term(Term::Pi)?);
                    let angle = self.arena.term(Term::Product([(false, t), (false, pi)].into()))?;
                    let factors = [Term::Rpow(size, t), Term::Apply(Function::Cos, angle)];
                    let factors = factors.into_iter().map(|factor| Ok((false, self.arena.term(factor)?)));
                    let product = Term::Product(factors.collect::<Result<_>>()?);
                    let product = self.arena.term(product)?;
                    power = self.unless(a, Relation::Lt, product, power)?;
                }
                self.at_zero_to_the_zero([t, a], 1, power)
            }
            _ => self.arena.term(term),
        }
    }

    fn as_in_isabelle(&mut self, term: Term) -> Result<TermId> {
        match term {
            Term::Apply(Function::Sqrt, a) if !is_plainly_nonnegative(&self.arena, a) => {
                let size = self.arena.term(Term::Neg(a))?;
                let root = self.arena.term(Term::Apply(Function::Sqrt, size))?;
                let (negative, positive) = (self.arena.term(Term::Neg(root))?, self.arena.term(term)?);
                self.unless(a, Relation::Lt, negative, positive)
            }
            Term::Rpow(a, t) => {
                let size = if is_plainly_nonnegative(&self.arena, a) { a } else { self.arena.term(Term::Abs(a))? };
                let power = self.arena.term(Term::Rpow(size, t))?;
                self.at_zero_to_the_zero([a, t], 0, power)
            }
            _ => self.arena.term(term),
        }
    }

    /// `power`, but `value` where the first of the two is 0. That is no change unless both can be.
    fn at_zero_to_the_zero(&mut self, [first, second]: [TermId; 2], value: i8, power: TermId) -> Result<TermId> {
        if self.is_nonzero_number(first) || self.is_nonzero_number(second) {
            return Ok(power);
        }
        let value = self.number(value)?;
        self.unless(first, Relation::Eq, value, power)
    }

    fn is_nonzero_number(&self, id: TermId) -> bool {
        let is_constant = self.arena.is_narrow(Node::Term(id)) && !self.arena.has_variable(Node::Term(id));
        let value = || polynomial(&self.arena, id, &Budget::default()).ok().flatten();
        is_constant && value().is_some_and(|(numer, _)| !numer.is_zero())
    }

    /// `usual`, but `special` where `a` stands in the relation to 0.
    fn unless(&mut self, a: TermId, relation: Relation, special: TermId, usual: TermId) -> Result<TermId> {
        let zero = self.number(0)?;
        let condition = self.arena.prop(Prop::Compare(relation, a, zero))?;
        self.arena.term(Term::If(condition, special, usual))
    }

    fn number(&mut self, value: i8) -> Result<TermId> {
        self.arena.term(Term::Num(Box::new(BigInt::from(value).into())))
    }
}
