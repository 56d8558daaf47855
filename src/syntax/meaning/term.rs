//! Terms, and what they tell of the type of the comparison around them.

use std::collections::hash_map::Entry;

use num_traits::{Signed, ToPrimitive};

use super::Reader;
use super::constant::{Literal, evaluate, exponent};
use crate::error::{Error, Result};
use crate::formula::{Term, TermId, VarId};
use crate::limits::MAX_DEGREE;
use crate::syntax::Syntax;
use crate::syntax::tree::{Expr, Id, Link, List, Type};

/// What the leaves of a term say of its type.
#[derive(Clone, Copy, Default)]
pub(super) struct Typing {
    /// The widest type of any leaf. Lean converts all leaves to it before it does any arithmetic.
    pub(super) known: Option<Type>,
    /// A variable among the leaves that has no declared type.
    pub(super) untyped: Option<usize>,
}

impl Typing {
    pub(super) fn merge(&mut self, other: Self) {
        self.known = self.known.max(other.known);
        self.untyped = self.untyped.or(other.untyped);
    }
}

impl Reader<'_> {
    pub(super) fn term(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let tree = self.tree;
        let term = match tree[id] {
            Expr::Number => return self.number(id),
            Expr::Name | Expr::Called => return self.variable(id, typing),
            Expr::Neg(a) => Term::Neg(self.term(a, typing)?),
            Expr::List(list @ (List::Sum | List::Product), ..) => {
                let items = tree.items(tree[id]);
                let mut terms = Vec::with_capacity(items.len());
                for &(link, item) in items {
                    terms.push((link == Link::Inverse, self.term(item, typing)?));
                }
                if list == List::Sum { Term::Sum(terms.into()) } else { Term::Product(terms.into()) }
            }
            Expr::Power(base, power, fixed) => {
                let base = self.term(base, typing)?;
                return self.power(base, power, fixed);
            }
            Expr::Typed(inner, Type::Real) => {
                typing.known = Some(Type::Real);
                return self.term(inner, typing);
            }
            Expr::Typed(..) | Expr::Cast(..) => self.converted(id, typing)?,
            Expr::Inv(_) | Expr::Abs(_) | Expr::If(..) | Expr::List(List::Min | List::Max, ..) if !tree.is_prop(id) => {
                return self.function(id, typing);
            }
            _ => return Err(self.not_a_term(id)),
        };
        self.arena.term(term)
    }

    fn not_a_term(&self, id: Id) -> Error {
        let error = self.tree.error(id, format!("expected a term, found the proposition {}", self.tree.quote(id)));
        error.with_help("check the brackets")
    }

    fn variable(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let variable = self.resolve(id)?;
        if self.variables[variable].declared_real {
            typing.known = Some(Type::Real);
        } else {
            typing.untyped = Some(variable);
        }
        let term = match self.unknown {
            Some((known, term)) if known == variable => term,
            _ => self.arena.term(Term::Var(VarId(variable as u32)))?,
        };
        Ok(self.unknown.insert((variable, term)).1)
    }

    fn number(&mut self, id: Id) -> Result<TermId> {
        let spelling = self.tree.spelling(id);
        let short = spelling.len() <= 4;
        if let Some(&term) = short.then(|| self.numerals.get(spelling)).flatten() {
            return Ok(term);
        }
        let Literal { value, tens } = Literal::read(self.tree, id)?;
        let mut term = self.arena.term(Term::Num(value.into()))?;
        if tens != 0 {
            let ten = self.arena.term(Term::Num(Box::new(num_bigint::BigInt::from(10).into())))?;
            let scale = self.arena.term(Term::Pow(ten, tens.unsigned_abs()))?;
            term = self.arena.term(Term::Product([(false, term), (tens < 0, scale)].into()))?;
        }
        if short {
            self.numerals.insert(spelling, term);
        }
        Ok(term)
    }

    fn power(&mut self, base: TermId, power: Id, fixed: Option<Type>) -> Result<TermId> {
        let (value, foreign) = exponent(self.tree, power, fixed)?;
        self.foreign |= foreign;
        let Some(count) = value.magnitude().to_u32() else {
            let error = Error::limit(format!("this exponent is far past the limit of {MAX_DEGREE} on the degree"));
            return Err(error.at(self.tree.text, self.tree.span(power)));
        };
        let term = match self.powers.entry((base, count)) {
            _ if count == 1 && value.is_negative() => base,
            _ if !matches!(self.arena[base], Term::Var(_)) => self.arena.term(Term::Pow(base, count))?,
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => *new.insert(self.arena.term(Term::Pow(base, count))?),
        };
        if value.is_negative() { self.arena.term(Term::Inv(term)) } else { Ok(term) }
    }

    /// A constant of a narrower type, as a real number.
    fn converted(&mut self, id: Id, typing: &mut Typing) -> Result<Term> {
        let known = match self.tree[id] {
            // Isabelle may put its conversion at any depth, which changes the value of `-` and `/`.
            Expr::Typed(inner, narrow)
                if self.tree.syntax != Syntax::Lean || matches!(self.tree[inner], Expr::Name) =>
            {
                return Err(self.not_real(id, "a term", narrow));
            }
            Expr::Typed(_, narrow) => Some(narrow),
            Expr::Cast(_, _, to) => to,
            _ => None,
        };
        typing.known = typing.known.max(known);
        Ok(Term::Num(evaluate(self.tree, id, Type::Real)?.into()))
    }

    /// A function works in the type of its arguments, whatever is done with the result.
    fn function(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let (tree, mut own) = (self.tree, Typing::default());
        for name in ["abs", "min", "max", "inverse"].into_iter().filter(|name| tree.spelling(id).starts_with(name)) {
            self.check_undefined(id, name)?;
        }
        let term = match tree[id] {
            Expr::Inv(a) => Term::Inv(self.term(a, &mut own)?),
            Expr::Abs(a) => Term::Abs(self.term(a, &mut own)?),
            Expr::If(condition, yes, no) => {
                Term::If(self.prop(condition)?, self.term(yes, &mut own)?, self.term(no, &mut own)?)
            }
            list => {
                let build = if matches!(list, Expr::List(List::Min, ..)) { Term::Min } else { Term::Max };
                let mut terms = Vec::new();
                for &(_, item) in tree.items(list) {
                    terms.push(self.term(item, &mut own)?);
                }
                // In pairs, so that a long list stays shallow.
                while terms.len() > 2 {
                    let pair = |pair: &[TermId]| match *pair {
                        [a, b] => self.arena.term(build(a, b)),
                        _ => Ok(pair[0]),
                    };
                    terms = terms.chunks(2).map(pair).collect::<Result<_>>()?;
                }
                build(terms[0], terms[1])
            }
        };
        match own.known {
            Some(Type::Rational) if own.untyped.is_none() => {}
            Some(narrow) if narrow != Type::Real => return Err(self.not_real(id, "a term", narrow)),
            _ => {}
        }
        typing.merge(own);
        self.arena.term(term)
    }
}
