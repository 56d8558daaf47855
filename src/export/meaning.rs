//! One prover's functions in terms of the other's, outside their domains too.
//!
//! | term | Mathlib's, in Isabelle | Isabelle's, in Lean |
//! |---|---|---|
//! | sqrt a | sqrt (max 0 a) | if a < 0 then −sqrt (−a) else sqrt a |
//! | a to the t | if a < 0 then (−a)ᵗ·cos (t·π) else aᵗ, and 1 if t = 0 | abs(a)ᵗ, and 0 if a = 0 |
//! | arcsin a, arccos a | the value at −1 if a < −1, and at 1 if a > 1 | as they are: Isabelle says nothing of them outside |

use crate::error::Result;
use crate::formula::{Arena, Dialect, Formula, Function, Node, Prop, Relation, Term, TermId, polynomial};
use crate::limits::Budget;
use crate::syntax::print::is_plainly_nonnegative;

/// A formula of `dialect` whose terms have the values that those of `formula` have in its own.
pub(super) fn restated(formula: &Formula, dialect: Dialect, budget: &Budget) -> Result<Formula> {
    let term = |arena: &mut Arena, term: Term| match formula.dialect {
        Dialect::Lean => Copier { arena, budget }.as_in_mathlib(term),
        Dialect::Isabelle => Copier { arena, budget }.as_in_isabelle(term),
        Dialect::Smt => arena.term(term),
    };
    Ok(Formula { dialect, ..formula.copied(budget, term, Arena::prop)? })
}

struct Copier<'a> {
    arena: &'a mut Arena,
    budget: &'a Budget,
}

impl Copier<'_> {
    fn as_in_mathlib(&mut self, term: Term) -> Result<TermId> {
        match term {
            Term::Apply(Function::Sqrt, a) if !is_plainly_nonnegative(self.arena, a) => {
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
                if !is_plainly_nonnegative(self.arena, a) {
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
            Term::Apply(Function::Sqrt, a) if !is_plainly_nonnegative(self.arena, a) => {
                let size = self.arena.term(Term::Neg(a))?;
                let root = self.arena.term(Term::Apply(Function::Sqrt, size))?;
                let (negative, positive) = (self.arena.term(Term::Neg(root))?, self.arena.term(term)?);
                self.unless(a, Relation::Lt, negative, positive)
            }
            Term::Rpow(a, t) => {
                let size = if is_plainly_nonnegative(self.arena, a) { a } else { self.arena.term(Term::Abs(a))? };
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
        let value = || polynomial(self.arena, id, self.budget).ok().flatten();
        is_constant && value().is_some_and(|(numer, _)| !numer.is_zero())
    }

    /// `usual`, but `special` where `a` stands in the relation to 0.
    fn unless(&mut self, a: TermId, relation: Relation, special: TermId, usual: TermId) -> Result<TermId> {
        let zero = self.number(0)?;
        let condition = self.arena.prop(Prop::Compare(relation, a, zero))?;
        self.arena.term(Term::If(condition, special, usual))
    }

    fn number(&mut self, value: i8) -> Result<TermId> {
        self.arena.term(Term::Num(i64::from(value).into()))
    }
}
