//! Formulas that are made or changed by a program. Equal nodes are one node, so nothing is ever copied.
//!
//! | file | job |
//! |---|---|
//! | `fold` | arithmetic on numbers |
//! | `simplify` | constructors that apply the plainest identities |
//! | `rewrite` | walking and substituting; from a [`Formula`](super::Formula) and back |
//! | `define` | variables that a formula defines |
//! | `domain` | where quotients and functions are defined |
//! | `fractions` | a term as a quotient of polynomials in one of its subterms |

mod chain;
mod define;
mod domain;
mod fold;
mod fractions;
mod rewrite;
mod simplify;

use std::borrow::Cow;
use std::hash::{BuildHasher, RandomState};
use std::ops::Index;

use hashbrown::HashTable;
use num_bigint::BigInt;
use num_rational::BigRational;

pub(crate) use self::fractions::Fractions;
pub(crate) use self::rewrite::{Definitions, Images};
use super::{Arena, Dialect, Node, Prop, PropId, Term, TermId, VarId};
use crate::error::{Error, Result};
use crate::limits::{Budget, MAX_POLY_BITS};

#[derive(Clone, Debug)]
pub(crate) struct Builder {
    arena: Arena,
    names: Vec<String>,
    dialect: Dialect,
    /// Each node, under the hash of what it is.
    terms: HashTable<TermId>,
    props: HashTable<PropId>,
    hasher: RandomState,
    number_bits: u64,
    /// The time left for the work at hand.
    pub(crate) budget: Budget,
}

impl Builder {
    pub(crate) const FALSE: PropId = PropId(0);
    pub(crate) const TRUE: PropId = PropId(1);
    pub(crate) const ZERO: TermId = TermId(0);
    pub(crate) const ONE: TermId = TermId(1);

    pub(crate) fn new(dialect: Dialect, budget: Budget) -> Self {
        let (arena, names, terms, props, hasher) = Default::default();
        let mut builder = Self { arena, names, dialect, terms, props, hasher, number_bits: 0, budget };
        for value in [false, true] {
            let leaves = builder.integer(u8::from(value)).and(builder.share_prop(Prop::Const(value)));
            leaves.expect("a leaf is within every limit");
        }
        builder
    }

    pub(crate) fn truth(value: bool) -> PropId {
        if value { Self::TRUE } else { Self::FALSE }
    }

    pub(crate) fn arena(&self) -> &Arena {
        &self.arena
    }

    /// A new variable, whatever others have this name.
    pub(crate) fn variable(&mut self, name: &str) -> Result<(VarId, TermId)> {
        let variable = VarId(self.names.len() as u32);
        self.names.push(name.to_owned());
        Ok((variable, self.share_term(Term::Var(variable))?))
    }

    /// A new variable with the name of an old one.
    pub(crate) fn namesake(&mut self, variable: VarId) -> Result<(VarId, TermId)> {
        let name = self.names[variable.index()].clone();
        self.variable(&name)
    }

    pub(crate) fn name(&self, variable: VarId) -> &str {
        &self.names[variable.index()]
    }

    pub(crate) fn term_of(&self, variable: VarId) -> TermId {
        self.find(&Term::Var(variable)).expect("each variable has its term")
    }

    pub(crate) fn number(&mut self, value: BigRational) -> Result<TermId> {
        self.share_term(Term::Num(value.into()))
    }

    pub(crate) fn integer(&mut self, value: impl Into<BigInt>) -> Result<TermId> {
        self.number(value.into().into())
    }

    pub(crate) fn value(&self, id: TermId) -> Option<Cow<'_, BigRational>> {
        if let Term::Num(number) = &self[id] { Some(number.value()) } else { None }
    }

    /// Builds a term. Arithmetic on numbers is done at once.
    pub(crate) fn term(&mut self, term: Term) -> Result<TermId> {
        self.budget.tick()?;
        match term {
            Term::Sum(ref items) | Term::Product(ref items) if matches!(**items, [(false, _)]) => Ok(items[0].1),
            Term::If(Self::TRUE, only, _) | Term::If(Self::FALSE, _, only) => Ok(only),
            _ => match fold::value(&self.arena, &term, &self.budget)? {
                Some(value) => self.number(value),
                None => self.share_term(term),
            },
        }
    }

    /// Builds a proposition. `true` and `false` are absorbed, and so is a quantifier that binds nothing.
    pub(crate) fn prop(&mut self, prop: Prop) -> Result<PropId> {
        self.budget.tick()?;
        match prop {
            Prop::And(ref parts) => self.junction(true, parts.iter().copied()),
            Prop::Or(ref parts) => self.junction(false, parts.iter().copied()),
            Prop::Not(a) => self.not(a),
            Prop::Iff(Self::TRUE, a) | Prop::Iff(a, Self::TRUE) | Prop::Implies(Self::TRUE, a) => Ok(a),
            Prop::Iff(Self::FALSE, a) | Prop::Iff(a, Self::FALSE) | Prop::Implies(a, Self::FALSE) => self.not(a),
            Prop::Implies(Self::FALSE, _) | Prop::Implies(_, Self::TRUE) => Ok(Self::TRUE),
            Prop::Sentence(_, variable, body) if !self.free(body).contains(&variable) => Ok(body),
            _ => self.share_prop(prop),
        }
    }

    pub(crate) fn not(&mut self, id: PropId) -> Result<PropId> {
        match self[id] {
            Prop::Const(value) => Ok(Self::truth(!value)),
            Prop::Not(inner) => Ok(inner),
            _ => self.share_prop(Prop::Not(id)),
        }
    }

    pub(crate) fn all(&mut self, parts: impl IntoIterator<Item = PropId>) -> Result<PropId> {
        self.junction(true, parts)
    }

    pub(crate) fn any(&mut self, parts: impl IntoIterator<Item = PropId>) -> Result<PropId> {
        self.junction(false, parts)
    }

    pub(crate) fn junction(&mut self, all: bool, parts: impl IntoIterator<Item = PropId>) -> Result<PropId> {
        let parts: Box<[_]> = parts.into_iter().filter(|&id| id != Self::truth(all)).collect();
        match *parts {
            [] => Ok(Self::truth(all)),
            [only] => Ok(only),
            _ if parts.contains(&Self::truth(!all)) => Ok(Self::truth(!all)),
            _ => self.share_prop(if all { Prop::And(parts) } else { Prop::Or(parts) }),
        }
    }

    /// The free variables of a node, in order.
    pub(crate) fn free(&self, node: impl Into<Node>) -> Vec<VarId> {
        self.arena.free_variables(node.into())
    }

    pub(crate) fn is_narrow(&self, node: impl Into<Node>) -> bool {
        self.arena.is_narrow(node.into())
    }

    fn find(&self, term: &Term) -> Option<TermId> {
        self.terms.find(self.hasher.hash_one(term), |&id| self[id] == *term).copied()
    }

    fn share_term(&mut self, term: Term) -> Result<TermId> {
        if let Some(known) = self.find(&term) {
            return Ok(known);
        }
        if let Term::Num(number) = &term {
            self.number_bits += number.bits();
            if self.number_bits > MAX_POLY_BITS {
                return Err(Error::limit("the numbers of this input are together past the limit on size"));
            }
        }
        let id = self.arena.term(term)?;
        let hash = |&id: &TermId| self.hasher.hash_one(&self.arena[id]);
        self.terms.insert_unique(hash(&id), id, hash);
        Ok(id)
    }

    fn share_prop(&mut self, prop: Prop) -> Result<PropId> {
        if let Some(&known) = self.props.find(self.hasher.hash_one(&prop), |&id| self[id] == prop) {
            return Ok(known);
        }
        let id = self.arena.prop(prop)?;
        let hash = |&id: &PropId| self.hasher.hash_one(&self.arena[id]);
        self.props.insert_unique(hash(&id), id, hash);
        Ok(id)
    }
}

impl Index<TermId> for Builder {
    type Output = Term;
    fn index(&self, id: TermId) -> &Term {
        &self.arena[id]
    }
}

impl Index<PropId> for Builder {
    type Output = Prop;
    fn index(&self, id: PropId) -> &Prop {
        &self.arena[id]
    }
}
