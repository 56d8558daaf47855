//! What a name stands for.

use std::borrow::Cow;
use std::ops::Range;

use super::Reader;
use super::typing::Typing;
use crate::error::{Error, Result, quote};
use crate::formula::{Term, TermId, VarId};
use crate::syntax::Syntax;
use crate::syntax::builtin::{Builtin, Space};
use crate::syntax::parser::LANGUAGE;
use crate::syntax::sort::Type;
use crate::syntax::symbols::isabelle_ascii;
use crate::syntax::tree::{Expr, Id};

#[derive(Clone, Copy)]
pub(super) enum Bound {
    Variable(usize),
    /// The argument of a function, or the element of a set.
    Term(TermId, Typing),
    /// One value of the index of a sum.
    Index(usize),
    /// A variable that is not real, with its binder. It does no harm unless it is used.
    Narrow(Id, Type),
    Definition(usize),
    /// Hides the binders above: the name was free where the definition that is being unfolded stands.
    Unbound,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Free,
    Bound,
    /// Not in the formula: a binder that was dropped, or a name that has only a type.
    Absent,
}

pub(super) struct Variable {
    pub(super) name: String,
    pub(super) place: Range<usize>,
    pub(super) role: Role,
    /// Its term, once it is used.
    pub(super) term: Option<TermId>,
    /// A variable of the same type; following these ends at the one that says whether it is real.
    pub(super) like: usize,
    pub(super) real: bool,
    /// Whether the goal is refused unless it is real.
    pub(super) matters: bool,
}

impl<'a> Reader<'a> {
    pub(super) fn declare(&mut self, place: Id, role: Role, real: bool) -> usize {
        let (name, like) = (self.tree.spelling(place).into(), self.variables.len());
        self.variables.push(Variable {
            name,
            place: self.tree.span(place),
            role,
            term: None,
            like,
            real,
            matters: false,
        });
        like
    }

    pub(super) fn variable(&mut self, variable: usize, typing: &mut Typing) -> Result<TermId> {
        self.has_type_of(variable, typing);
        let term =
            self.variables[variable].term.map_or_else(|| self.arena.term(Term::Var(VarId(variable as u32))), Ok)?;
        Ok(*self.variables[variable].term.insert(term))
    }

    /// In Isabelle, `α` and `\<alpha>` are one name.
    pub(super) fn key(&self, name: Id) -> Cow<'a, str> {
        let name = self.tree.spelling(name);
        if self.is(Syntax::Isabelle) && !name.is_ascii() { isabelle_ascii(name).into() } else { name.into() }
    }

    pub(super) fn enter(&mut self, name: &str, bound: Bound) {
        self.scope.entry(name.to_owned()).or_default().push(bound);
    }

    pub(super) fn leave(&mut self, name: &str) {
        self.scope.get_mut(name).and_then(Vec::pop);
    }

    pub(super) fn with<T>(&mut self, name: Id, bound: Bound, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.enter(&self.key(name), bound);
        let value = work(self)?;
        self.leave(&self.key(name));
        Ok(value)
    }

    /// What the name at `id` stands for, if it is bound or has been met as a free one.
    pub(super) fn lookup(&self, id: Id) -> Option<Bound> {
        let key = matches!(self.tree[id], Expr::Name | Expr::Called).then(|| self.key(id))?;
        match self.scope.get(&*key).and_then(|bindings| bindings.last()) {
            None | Some(Bound::Unbound) => self.unbound.get(&*key).copied(),
            Some(&bound) => Some(bound),
        }
    }

    /// Reads a name as a term.
    pub(super) fn name(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        match self.lookup(id) {
            Some(Bound::Variable(variable)) => self.variable(variable, typing),
            Some(Bound::Term(term, own)) => {
                self.merge(typing, own);
                Ok(term)
            }
            Some(Bound::Index(index)) => self.index(id, index, typing),
            Some(Bound::Narrow(binder, narrow)) => Err(self.not_a_real_variable(binder, narrow)),
            Some(Bound::Definition(_)) => {
                Err(self.tree.error(id, format!("{} is a function or a set, not a number", self.tree.quote(id))))
            }
            None | Some(Bound::Unbound) => self.free_name(id, typing),
        }
    }

    fn free_name(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let name = self.tree.spelling(id);
        if matches!(Builtin::named(name, self.tree.syntax), Some((Builtin::Pi, _)))
            && !(self.context.former && matches!(self.tree[id], Expr::Called))
        {
            self.builtin(id)?;
            typing.known = Some(Type::Real);
            return self.arena.term(Term::Pi);
        }
        if self.is_euler(id) {
            let one = self.whole_number(1)?;
            return self.arena.term(Term::Apply(crate::formula::Function::Exp, one));
        }
        self.check_free(id)?;
        let variable = self.declare(id, Role::Free, false);
        self.unbound.insert(self.key(id).into_owned(), Bound::Variable(variable));
        self.variable(variable, typing)
    }

    /// Whether `name` is free somewhere in the goal with no bracket after it.
    pub(super) fn is_operand(&mut self, name: &str) -> bool {
        let free = || self.tree.free_names(self.root).into_iter().map(str::to_owned).collect();
        self.operands.get_or_insert_with(free).contains(name)
    }

    pub(super) fn is_euler(&self, id: Id) -> bool {
        self.mode.euler && self.tree.spelling(id) == "e" && self.lookup(id).is_none()
    }

    /// Refuses an unbound name that is, or may well be, a constant.
    fn check_free(&mut self, id: Id) -> Result<()> {
        let (tree, name) = (self.tree, self.tree.spelling(id));
        self.check_undefined(id, &self.key(id))?;
        let constant = match tree.syntax {
            // Mathlib has notation for these letters, and a longer name may come from any import.
            Syntax::Lean => {
                let suffix = name.trim_end_matches(|end| matches!(end, '0'..='9' | '₀'..='₉' | '\'' | '_'));
                suffix.chars().count() != 1 || name.starts_with(['π', 'φ', 'ψ', 'γ', 'ℝ', 'ℚ', 'ℤ', 'ℕ'])
            }
            Syntax::Isabelle => matches!(name, "undefined" | "top" | "bot" | "euler_mascheroni" | "ii"),
            Syntax::Tptp if name.starts_with(|first: char| first.is_ascii_uppercase()) => {
                let error = tree.error(id, format!("no quantifier binds {}", tree.quote(id)));
                return Err(error.with_help("put brackets around all that follows `! [X] :`"));
            }
            _ if matches!(tree[id], Expr::Called) => name != "e" && !self.is_operand(name),
            _ if name.starts_with('$') || matches!(name, "inf" | "oo" | "infinity" | "NaN" | "nan") => true,
            _ if name == "zoo" || ["inf", "infty", "infinity", "nan"].iter().any(|w| w.eq_ignore_ascii_case(name)) => {
                self.misread = self.misread.take().or_else(|| Some(self.outside(id)));
                !self.is(Syntax::Plain)
            }
            _ => false,
        };
        match (constant, self.context.closed) {
            (true, _) => Err(self.outside(id)),
            (false, true) => Err(self.is_defined(id, name)),
            (false, false) => Ok(()),
        }
    }

    pub(super) fn outside(&self, id: Id) -> Error {
        self.tree.error(id, format!("{} is outside the language", self.tree.quote(id))).with_help(LANGUAGE)
    }

    pub(super) fn check_undefined(&self, id: Id, name: &str) -> Result<()> {
        if self.context.defined.contains(name) { Err(self.is_defined(id, name)) } else { Ok(()) }
    }

    fn is_defined(&self, id: Id, name: &str) -> Error {
        let message = format!("{} is defined in this file or by an import, and is not unfolded", quote(name));
        self.tree.error(id, message).with_help("write its value in its place, or bind it as a variable")
    }

    /// The library's meaning of the name at `id`, which nothing in the goal or its file may have replaced.
    pub(super) fn builtin_in(&mut self, id: Id) -> Result<(Builtin, Space)> {
        let (tree, name) = (self.tree, self.tree.spelling(id));
        let is_set = || Builtin::named(name, tree.syntax).is_some_and(|(builtin, _)| builtin.is_set());
        if self.lookup(id).is_some() && !(self.context.former && is_set()) {
            let error = tree.error(id, format!("{} is a variable, not a function or a set", tree.quote(id)));
            return Err(error.with_help("write `*` between two factors"));
        }
        self.check_undefined(id, &self.key(id))?;
        let (builtin, space) = Builtin::named(name, tree.syntax).ok_or_else(|| self.outside(id))?;
        if let Space::Opened(space) = space
            && self.context.unopened.contains(name)
        {
            let message = format!("nothing in this file makes {} the one of `{space}`", tree.quote(id));
            return Err(tree.error(id, message).with_help(format!("add `open {space}`, or write the full name")));
        }
        Ok((builtin, space))
    }

    /// The same, and notes the namespace that it needs.
    pub(super) fn builtin(&mut self, id: Id) -> Result<Builtin> {
        let (builtin, space) = self.builtin_in(id)?;
        if let Space::Opened(space) = space {
            self.opens.insert(space);
        }
        Ok(builtin)
    }
}
