//! The library's functions.

use num_traits::ToPrimitive;

use super::Reader;
use super::scope::Bound;
use super::typing::Typing;
use crate::error::{Error, Result};
use crate::formula::{Function, Term, TermId};
use crate::syntax::Syntax;
use crate::syntax::builtin::Builtin;
use crate::syntax::sort::Type;
use crate::syntax::tree::{Expr, Id, List};

impl Reader<'_> {
    /// The name that the call at `id` applies, and its arguments.
    pub(super) fn parts(&self, id: Id) -> (Id, Vec<Id>) {
        let items = self.tree.items(self.tree[id]);
        (items[0].1, items[1..].iter().map(|&(_, item)| item).collect())
    }

    /// What the call at `id` applies, which is not a function of the goal's own.
    pub(super) fn applied(&mut self, id: Id) -> Result<Builtin> {
        let head = self.parts(id).0;
        match self.tree[id] {
            Expr::List(List::Method, ..) => self.tree.builtin(id).ok_or_else(|| self.outside(head)),
            _ => self.builtin(head),
        }
    }

    pub(super) fn call(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let term = match self.tree[id] {
            Expr::Root(index, a) => {
                Term::Apply(if index == 2 { Function::Sqrt } else { Function::Root(index) }, self.real(a)?)
            }
            Expr::Norm(a) => Term::Abs(self.real_by_itself(a)?),
            call => {
                let (head, arguments) = self.parts(id);
                let is_method = matches!(call, Expr::List(List::Method, ..));
                if let (false, Some(Bound::Definition(definition))) = (is_method, self.lookup(head)) {
                    return self.apply(id, definition, &arguments, typing);
                }
                return self.library_call(id, &arguments, is_method, typing);
            }
        };
        typing.known = Some(Type::Real);
        self.arena.term(term)
    }

    fn library_call(&mut self, id: Id, arguments: &[Id], is_method: bool, typing: &mut Typing) -> Result<TermId> {
        // Lean looks `x.sqrt` up in the namespace of the type of `x`.
        let first = if is_method { Self::real_by_itself } else { Self::real };
        let builtin = self.applied(id)?;
        let term = match (builtin, arguments) {
            (Builtin::Function(Function::Root(0)), &[index, a]) => {
                Term::Apply(Function::Root(self.root_index(index)?), self.real(a)?)
            }
            (Builtin::Function(Function::Root(0)), _) => return Err(self.wrong_count(id, 2)),
            (Builtin::Function(function), &[a]) if self.is(Syntax::Isabelle) && function.row().overloaded => {
                let term = Term::Apply(function, self.term(a, typing)?);
                return self.arena.term(term);
            }
            (Builtin::Function(function), &[a]) => Term::Apply(function, first(self, a)?),
            (Builtin::Function(Function::Ln), &[a, base]) if self.is_plain_log(id) => {
                let a = self.real(a)?;
                Term::Log(self.real(base)?, a)
            }
            (Builtin::Shorthand(shorthand), &[a]) => {
                typing.known = Some(Type::Real);
                return shorthand.apply(self.real(a)?, |term| self.arena.term(term));
            }
            (Builtin::Power { real: true }, &[a, b]) => Term::Rpow(first(self, a)?, self.real(b)?),
            (Builtin::Power { real: false }, &[a, b]) => return self.power(a, b, None, typing),
            (Builtin::Log, &[base, a]) => Term::Log(first(self, base)?, self.real(a)?),
            (Builtin::LogTo(base), &[a]) => Term::Log(self.whole_number(base.into())?, self.real(a)?),
            (Builtin::Norm, &[a]) => Term::Abs(self.real_by_itself(a)?),
            (Builtin::Distance, &[a, b]) => {
                let mut own = Typing::default();
                let difference =
                    Term::Sum([(false, self.point(a, &mut own)?), (true, self.point(b, &mut own)?)].into());
                self.check_real(id, "a distance", own)?;
                Term::Abs(self.arena.term(difference)?)
            }
            (Builtin::Factorial, &[_]) => return self.converted(id, typing),
            (Builtin::Polynomial, &[coefficients, at]) => return self.polynomial(coefficients, at, typing),
            (Builtin::Count { .. }, _) => {
                let error = self.tree.error(id, "the size of a set can only be said to equal a whole number");
                return Err(error.with_help("write it alone on one side of `=`"));
            }
            (Builtin::Power { .. } | Builtin::Log | Builtin::Distance | Builtin::Polynomial, _) => {
                return Err(self.wrong_count(id, 2));
            }
            _ => return Err(self.wrong_count(id, usize::from(builtin.takes_arguments()))),
        };
        typing.known = Some(Type::Real);
        self.arena.term(term)
    }

    fn is_plain_log(&self, id: Id) -> bool {
        self.is(Syntax::Plain) && self.tree.spelling(self.parts(id).0) == "log"
    }

    pub(super) fn wrong_count(&self, id: Id, wanted: usize) -> Error {
        let name = self.tree.quote(self.tree.items(self.tree[id]).first().map_or(id, |&(_, head)| head));
        let count = match wanted {
            0 => "no argument".to_owned(),
            1 => "one argument".to_owned(),
            2 => "two arguments".to_owned(),
            _ => format!("{wanted} arguments"),
        };
        self.tree.error(id, format!("{name} takes {count}"))
    }

    fn root_index(&mut self, id: Id) -> Result<u32> {
        let within = if self.is(Syntax::Isabelle) { Type::Natural } else { Type::Real };
        let value = self.is_constant(id).then(|| self.constant(id, within)).transpose()?;
        let index = value.filter(|value| value.is_integer()).and_then(|value| value.to_u32());
        index.filter(|&index| index > 0).ok_or_else(|| {
            let message = format!("the index {} of a root is not a whole number from 1 up", self.tree.quote(id));
            self.tree.error(id, message).with_help("the index comes first, as in the cube root `root(3, x)`")
        })
    }

    /// Isabelle's `poly [:a, b, c:] x`, which is `a + x * (b + x * c)`.
    fn polynomial(&mut self, list: Id, at: Id, typing: &mut Typing) -> Result<TermId> {
        let Expr::List(List::Coefficients, ..) = self.tree[list] else {
            let error = self.tree.error(list, format!("{} is not a list of coefficients", self.tree.quote(list)));
            return Err(error.with_help("write `poly [:1, 0, 1:] x`"));
        };
        let items = self.tree.items(self.tree[list]);
        let coefficients = items.iter().map(|&(_, item)| self.term(item, typing)).collect::<Result<Vec<_>>>()?;
        // An export imports only `Complex_Main`, which has no `poly`.
        self.foreign = true;
        let (at, last) = (self.term(at, typing)?, coefficients.len() - 1);
        coefficients[..last].iter().rev().try_fold(coefficients[last], |rest, &coefficient| {
            let product = self.arena.term(Term::Product([(false, at), (false, rest)].into()))?;
            self.arena.term(Term::Sum([(false, coefficient), (false, product)].into()))
        })
    }
}
