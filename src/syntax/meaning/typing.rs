//! Whether the prover takes a term or a variable to be real.

use super::Reader;
use crate::error::{Error, Result, quote};
use crate::syntax::Syntax;
use crate::syntax::sort::Type;
use crate::syntax::tree::Id;

/// What the leaves of a term say of its type.
#[derive(Clone, Copy, Default)]
pub(super) struct Typing {
    /// The widest type of any leaf. Lean converts all leaves to it before it does any arithmetic.
    pub(super) known: Option<Type>,
    /// A variable among the leaves that is not yet known to be real.
    pub(super) untyped: Option<usize>,
    /// Whether a leaf has a real exponent or scalar. Lean infers nothing from that, and rejects any type but ℝ.
    pub(super) acted_on: bool,
}

impl Typing {
    pub(super) const REAL: Self = Self { known: Some(Type::Real), untyped: None, acted_on: false };

    pub(super) fn like(variable: usize) -> Self {
        Self { untyped: Some(variable), ..Self::default() }
    }
}

impl Reader<'_> {
    fn class(&mut self, mut variable: usize) -> usize {
        while self.variables[variable].like != variable {
            let next = self.variables[self.variables[variable].like].like;
            self.variables[variable].like = next;
            variable = next;
        }
        variable
    }

    pub(super) fn has_type_of(&mut self, variable: usize, typing: &mut Typing) {
        self.variables[variable].matters = true;
        self.merge(typing, Typing::like(variable));
    }

    /// Makes two terms leaves of one.
    pub(super) fn merge(&mut self, typing: &mut Typing, other: Typing) {
        typing.known = typing.known.max(other.known);
        typing.acted_on |= other.acted_on;
        let Some(class) = other.untyped.map(|variable| self.class(variable)) else { return };
        if self.variables[class].real {
            typing.known = Some(Type::Real);
        } else if let Some(first) = typing.untyped {
            self.variables[class].like = self.class(first);
        } else {
            typing.untyped = Some(class);
        }
    }

    /// Ends a term: if a leaf is real, so are its variables.
    pub(super) fn settle(&mut self, typing: Typing) {
        if let (Some(Type::Real), Some(variable)) = (typing.known, typing.untyped) {
            let class = self.class(variable);
            self.variables[class].real = true;
        }
    }

    /// Ends a term or comparison that nothing around it gives a type.
    pub(super) fn check_real(&mut self, id: Id, what: &str, typing: Typing) -> Result<()> {
        self.settle(typing);
        self.has_real = true;
        self.foreign |= typing.known.is_none() && typing.untyped.is_none() && typing.acted_on;
        self.unreal(id, what, typing).map_or(Ok(()), Err)
    }

    /// Why a term or comparison with this typing is not over the reals, if it cannot be.
    pub(super) fn unreal(&self, id: Id, what: &str, typing: Typing) -> Option<Error> {
        match (typing.known, typing.untyped) {
            _ if !self.tree.syntax.is_typed() => None,
            (Some(Type::Real), _) | (None, Some(_)) => None,
            (Some(narrow), _) => Some(self.not_real(id, what, narrow)),
            (None, None) if typing.acted_on => None,
            (None, None) => {
                let example = if self.is(Syntax::Lean) { "(1 : ℝ)" } else { "(1::real)" };
                let message = format!("nothing in {} is real, so {}", self.tree.quote(id), self.default_type());
                Some(self.tree.error(id, message).with_help(format!("give one number a type, as in `{example}`")))
            }
        }
    }

    pub(super) fn check_all_real(&mut self) -> Result<()> {
        self.whole_comparison.take().filter(|_| !self.has_real).map_or(Ok(()), Err)?;
        for variable in 0..self.variables.len() {
            let (class, place) = (self.class(variable), self.variables[variable].place.clone());
            if self.tree.syntax.is_typed() && self.variables[variable].matters && !self.variables[class].real {
                let name = quote(&self.tree.text[place.clone()]);
                let error = Error::input(format!("nothing says that {name} is real, so {}", self.default_type()));
                return Err(error.at(self.tree.text, place).with_help(match self.tree.syntax {
                    Syntax::Lean => "declare it, as in `(x : ℝ)`",
                    _ => "give it a type, as in `(x::real)`",
                }));
            }
        }
        Ok(())
    }

    fn default_type(&self) -> &'static str {
        match self.tree.syntax {
            Syntax::Lean => "Lean reads it over ℕ or another default type",
            _ => "Isabelle reads it over an arbitrary type",
        }
    }

    pub(super) fn not_real(&self, id: Id, what: &str, narrow: Type) -> Error {
        let (narrow, real) = (narrow.name(self.tree.syntax), Type::Real.name(self.tree.syntax));
        let error = self.tree.error(id, format!("{} is {what} over {narrow}, not over {real}", self.tree.quote(id)));
        error.with_help(format!("only goals about real numbers are decided: state the type `{real}`"))
    }

    pub(super) fn not_a_real_variable(&self, name: Id, narrow: Type) -> Error {
        let syntax = if self.tree.syntax.is_typed() { self.tree.syntax } else { Syntax::Isabelle };
        let message = format!("{} is of type `{}`, not a real number", self.tree.quote(name), narrow.name(syntax));
        let help = format!("only goals about variables of type `{}` are decided", Type::Real.name(syntax));
        self.tree.error(name, message).with_help(help)
    }
}
