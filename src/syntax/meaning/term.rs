//! Arithmetic, and the functions that work in the type of their arguments.

use std::collections::hash_map::Entry;

use num_traits::{Signed, ToPrimitive};

use super::Reader;
use super::constant::{Exponent, literal};
use super::scope::Bound;
use super::typing::Typing;
use crate::error::{Error, Result};
use crate::formula::{Function, Term, TermId};
use crate::limits::MAX_DEGREE;
use crate::syntax::Syntax;
use crate::syntax::numeral::Literal;
use crate::syntax::sort::Type;
use crate::syntax::tree::{Binding, Expr, Id, List};

impl Reader<'_> {
    pub(super) fn term(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        self.context.budget.tick()?;
        let tree = self.tree;
        let term = match tree[id] {
            Expr::Number => return self.number(id),
            Expr::Name | Expr::Called => return self.name(id, typing),
            Expr::Neg(a) => Term::Neg(self.term(a, typing)?),
            sum @ Expr::List(List::Sum, ..) => self.sum(tree.items(sum), typing)?,
            product @ Expr::List(List::Product, ..) => self.product(tree.items(product), typing)?,
            Expr::Power(base, power, fixed) => return self.power(base, power, fixed, typing),
            Expr::Typed(inner, Type::Real) => {
                typing.known = Some(Type::Real);
                return self.real(inner);
            }
            Expr::Typed(..) | Expr::Cast(..) | Expr::Factorial(_) => return self.converted(id, typing),
            Expr::Scale(factor, a) => self.scaled(factor, a, typing)?,
            _ if tree.is_prop(id) || tree.is_set(id) => return Err(self.not_a_term(id)),
            Expr::Root(..) | Expr::Norm(_) | Expr::List(List::Call | List::Method, ..) => return self.call(id, typing),
            _ if self.is_generic(id) => return self.generic(id, typing, false),
            _ => return Err(self.not_a_term(id)),
        };
        self.arena.term(term)
    }

    /// Reads a term in a place that wants a real number.
    pub(super) fn real(&mut self, id: Id) -> Result<TermId> {
        let mut typing = Typing::REAL;
        let term = self.operand(id, &mut typing, true)?;
        self.settle(typing);
        Ok(term)
    }

    /// Lean hands the `expected` type down to a function's argument, but not through arithmetic.
    fn operand(&mut self, id: Id, typing: &mut Typing, expected: bool) -> Result<TermId> {
        if expected && self.is_generic(id) { self.generic(id, typing, true) } else { self.term(id, typing) }
    }

    fn not_a_term(&self, id: Id) -> Error {
        let found = match self.tree[id] {
            Expr::Bind(Binding::Lambda, ..) => "function",
            Expr::List(List::Coefficients, ..) => "polynomial",
            _ if self.tree.is_set(id) => "set",
            _ => "proposition",
        };
        let error = self.tree.error(id, format!("expected a term, found the {found} {}", self.tree.quote(id)));
        error.with_help("check the brackets")
    }

    fn number(&mut self, id: Id) -> Result<TermId> {
        let spelling = self.tree.spelling(id);
        self.check_numeral(id)?;
        let short = spelling.len() <= 4;
        if let Some(&term) = short.then(|| self.numerals.get(spelling)).flatten() {
            return Ok(term);
        }
        let Literal { value, tens } = literal(self.tree, id)?;
        let mut term = self.arena.term(Term::Num(value.into()))?;
        if tens != 0 {
            let ten = self.whole_number(10)?;
            let scale = self.arena.term(Term::Pow(ten, tens.unsigned_abs()))?;
            term = self.arena.term(Term::Product([(false, term), (tens < 0, scale)].into()))?;
        }
        if short {
            self.numerals.insert(spelling.to_owned(), term);
        }
        Ok(term)
    }

    pub(super) fn whole_number(&mut self, value: i64) -> Result<TermId> {
        self.arena.term(Term::Num(value.into()))
    }

    pub(super) fn power(&mut self, base: Id, power: Id, fixed: Option<Type>, typing: &mut Typing) -> Result<TermId> {
        if self.is_euler(base) {
            let exponent = self.real_exponent(power, typing)?;
            return self.arena.term(Term::Apply(Function::Exp, exponent));
        }
        let base = self.term(base, typing)?;
        let Exponent::Whole(value) = self.exponent(power, fixed)? else {
            let exponent = self.real_exponent(power, typing)?;
            return self.arena.term(Term::Rpow(base, exponent));
        };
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

    /// In Lean the base has no say in the type of the exponent. Isabelle's `powr` has one type throughout.
    fn real_exponent(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        match self.tree[id] {
            Expr::Superscript => self.converted(id, typing),
            _ if !self.is(Syntax::Lean) => self.term(id, typing),
            _ => {
                typing.acted_on = true;
                self.real_by_itself(id)
            }
        }
    }

    /// Reads a term that must be real though nothing around it makes it so.
    pub(super) fn real_by_itself(&mut self, id: Id) -> Result<TermId> {
        let mut own = Typing::default();
        let term = self.term(id, &mut own)?;
        self.check_real(id, "a term", own).map(|()| term)
    }

    /// Lean's `c • a`, where a constant `c` is natural unless it says otherwise.
    fn scaled(&mut self, factor: Id, a: Id, typing: &mut Typing) -> Result<Term> {
        let factor = if self.is_constant(factor) && self.stated_type(factor) != Some(Type::Real) {
            let value = self.constant(factor, self.stated_type(factor).unwrap_or(Type::Natural))?;
            self.arena.term(Term::Num(value.into()))?
        } else {
            typing.acted_on = true;
            self.real_by_itself(factor)?
        };
        Ok(Term::Product([(false, factor), (false, self.term(a, typing)?)].into()))
    }

    /// A constant of a narrower type, as a real number.
    pub(super) fn converted(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let is_variable =
            |inner| matches!(self.tree[inner], Expr::Name) && !matches!(self.lookup(inner), Some(Bound::Index(_)));
        let known = match self.tree[id] {
            // Isabelle may put its conversion at any depth, which changes the value of `-` and `/`.
            Expr::Typed(inner, narrow) if !self.is(Syntax::Lean) || is_variable(inner) => {
                return Err(self.not_real(id, "a term", narrow));
            }
            Expr::Cast(_, _, to) => to,
            _ if self.is(Syntax::Lean) => self.stated_type(id),
            _ => None,
        };
        typing.known = typing.known.max(known);
        let value = self.constant(id, Type::Real)?;
        self.arena.term(Term::Num(value.into()))
    }

    fn is_generic(&self, id: Id) -> bool {
        match self.tree[id] {
            Expr::Inv(_) | Expr::Abs(_) | Expr::Part(..) | Expr::List(List::Min | List::Max, ..) => true,
            Expr::Bind(binding, ..) => matches!(binding, Binding::Sum | Binding::Product),
            Expr::If(..) => !self.tree.is_prop(id),
            _ => false,
        }
    }

    /// Such a function works in the type of its arguments, whatever is done with the result.
    fn generic(&mut self, id: Id, typing: &mut Typing, expected: bool) -> Result<TermId> {
        let (tree, mut own) = (self.tree, if expected { Typing::REAL } else { Typing::default() });
        for name in ["abs", "min", "max", "inverse"].into_iter().filter(|name| tree.spelling(id).starts_with(name)) {
            self.check_undefined(id, name)?;
        }
        let mut read = |reader: &mut Self, id| reader.operand(id, &mut own, expected);
        let term = match tree[id] {
            Expr::Inv(a) => Term::Inv(read(self, a)?),
            Expr::Abs(a) => Term::Abs(read(self, a)?),
            Expr::Part(positive, a) => {
                let a = read(self, a)?;
                Term::Max(if positive { a } else { self.arena.term(Term::Neg(a))? }, self.whole_number(0)?)
            }
            Expr::If(condition, yes, no) => Term::If(self.prop(condition)?, read(self, yes)?, read(self, no)?),
            Expr::Bind(binding, name, sort, body) => {
                let Expr::Implies(condition, body) = tree[body] else { return Err(self.not_a_term(id)) };
                let terms = self.for_each_index(name, sort, condition, body, read)?;
                let terms = terms.into_iter().map(|term| (false, term)).collect();
                if binding == Binding::Sum { Term::Sum(terms) } else { Term::Product(terms) }
            }
            list => {
                let terms = tree.items(list).iter().map(|&(_, item)| read(self, item)).collect::<Result<_>>()?;
                self.in_pairs(terms, if matches!(list, Expr::List(List::Min, ..)) { Term::Min } else { Term::Max })?
            }
        };
        match own.known {
            Some(Type::Rational) if own.untyped.is_none() => {}
            Some(narrow) if narrow != Type::Real => return Err(self.not_real(id, "a term", narrow)),
            _ => {}
        }
        self.merge(typing, own);
        self.arena.term(term)
    }

    /// Joins two or more terms so that a long list stays shallow.
    fn in_pairs(&mut self, mut terms: Vec<TermId>, build: fn(TermId, TermId) -> Term) -> Result<Term> {
        while terms.len() > 2 {
            let pair = |pair: &[TermId]| match *pair {
                [a, b] => self.arena.term(build(a, b)),
                _ => Ok(pair[0]),
            };
            terms = terms.chunks(2).map(pair).collect::<Result<_>>()?;
        }
        Ok(build(terms[0], terms[1]))
    }
}
