//! Names, and the arguments that follow them.

use super::{APPLY, ATOM, Parser};
use crate::error::{Error, Result, quote};
use crate::syntax::Syntax::{self, Isabelle, Lean, Plain, Tptp};
use crate::syntax::builtin::{Builtin, is_foreign_function, is_former_function, is_plain_function};
use crate::syntax::lexer::Lexer;
use crate::syntax::sort::Type;
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Binding, Expr, Id, Item, Link, List};

const ROUND: Token = Token::Open(Bracket::Round);

/// The functions that have a node of their own in the tree.
#[derive(Clone, Copy)]
enum Operator {
    Abs,
    Inverse,
    Extreme(List),
    Cast(Option<Type>, Option<Type>),
}

impl Operator {
    fn named(name: &str, syntax: Syntax) -> Option<Self> {
        let cast = |from, to| Self::Cast(Some(from), to);
        Some(match (name, syntax) {
            ("abs", _) | ("Abs", Plain) | ("_root_.abs", Lean) => Self::Abs,
            ("min", _) | ("Min", Plain) | ("Min.min", Lean) => Self::Extreme(List::Min),
            ("max", _) | ("Max", Plain) | ("Max.max", Lean) => Self::Extreme(List::Max),
            ("inverse", Plain | Isabelle) | ("Inv.inv", Lean) => Self::Inverse,
            ("real" | "real_of_nat", Isabelle) => cast(Type::Natural, Some(Type::Real)),
            ("real_of_int", Isabelle) => cast(Type::Integer, Some(Type::Real)),
            ("real_of_rat", Isabelle) => cast(Type::Rational, Some(Type::Real)),
            ("of_nat", Isabelle) | ("Nat.cast", Lean) => cast(Type::Natural, None),
            ("of_int", Isabelle) | ("Int.cast", Lean) => cast(Type::Integer, None),
            ("of_rat", Isabelle) | ("Rat.cast", Lean) => cast(Type::Rational, None),
            _ => return None,
        })
    }
}

/// Whether `name` is parsed as the library's function, whatever the goal binds it to.
pub(in crate::syntax) fn is_operator(name: &str, syntax: Syntax) -> bool {
    Operator::named(name, syntax).is_some()
}

impl Parser<'_> {
    /// Reads what starts with a name, and gives its level.
    pub(super) fn named(&mut self, min: u16) -> Result<(Id, u16)> {
        match Operator::named(self.lexer.spelling(), self.syntax) {
            Some(operator) => Ok((self.apply(operator)?, if self.syntax.is_typed() { APPLY } else { ATOM })),
            None if self.syntax.is_typed() => self.curried(min),
            None => Ok((self.plain_name()?, ATOM)),
        }
    }

    fn apply(&mut self, operator: Operator) -> Result<Id> {
        let (start, name) = (self.lexer.start, self.lexer.spelling());
        let wanted = if matches!(operator, Operator::Extreme(_)) { 2 } else { 1 };
        self.lexer.advance();
        let arguments = if !self.syntax.is_typed() && self.lexer.token == ROUND {
            self.sequence(Token::Comma, Bracket::Round)?
        } else {
            (0..wanted).map(|_| Ok((Link::Direct, self.expr(ATOM)?))).collect::<Result<_>>()?
        };
        let span = start..self.lexer.previous_end;
        match (operator, &arguments[..]) {
            (Operator::Extreme(list), [_, _, ..]) => self.tree.add_list(list, &arguments, span),
            (Operator::Abs, &[(_, a)]) => self.add(Expr::Abs(a), start),
            (Operator::Inverse, &[(_, a)]) => self.add(Expr::Inv(a), start),
            (Operator::Cast(from, to), &[(_, a)]) => self.add(Expr::Cast(a, from, to), start),
            _ => {
                let count = if wanted == 1 { "one argument" } else { "two or more arguments" };
                Err(Error::input(format!("{} takes {count}", quote(name))).at(self.tree.text, span))
            }
        }
    }

    pub(super) fn starts_argument(&self) -> bool {
        self.is_argument(&self.lexer)
    }

    fn is_argument(&self, lexer: &Lexer) -> bool {
        match lexer.token {
            Token::Name => !matches!(lexer.spelling(), "div" | "mod" | "dvd" | "choose"),
            Token::Number | ROUND | Token::Coerce | Token::Root(_) => true,
            Token::Open(Bracket::Curly | Bracket::Coefficients) | Token::Empty => self.syntax.is_typed(),
            Token::Lambda => self.syntax == Lean,
            Token::Bar if self.opened_by == Token::Bar => false,
            Token::Bar => self.syntax == Isabelle || !lexer.rest().starts_with(['|', ' ', '\t', '\n']),
            Token::DoubleBar => self.opened_by != Token::DoubleBar,
            _ => false,
        }
    }

    /// Reads a prover's `f a b`, or only `f` where an argument is wanted.
    fn curried(&mut self, min: u16) -> Result<(Id, u16)> {
        let start = self.lexer.start;
        if let Some(length) = self.receiver_in_name().filter(|_| !self.lexer.former) {
            self.lexer.end = start + length;
        }
        let head = self.leaf(Expr::Name)?;
        if min == ATOM || !self.starts_argument() {
            return Ok((head, ATOM));
        }
        let mut items = vec![(Link::Direct, head)];
        while self.starts_argument() {
            items.push((Link::Direct, self.expr(ATOM)?));
        }
        Ok((self.tree.add_list(List::Call, &items, start..self.lexer.previous_end)?, APPLY))
    }

    /// The length of the `x` in Lean's `x.sqrt`, which is one token.
    fn receiver_in_name(&self) -> Option<usize> {
        let name = self.lexer.spelling();
        let (first, last) = (name.split('.').next()?, name.rsplit_once('.')?.1);
        let receiver = if name.starts_with("Real.pi.") { "Real.pi" } else { first };
        let is_namespace = receiver == first
            && first.starts_with(|start: char| start.is_ascii_uppercase())
            && first.chars().count() > 2;
        (self.syntax == Lean && !is_namespace && Builtin::method(last).is_some()).then_some(receiver.len())
    }

    /// Whether the lexer stands on the dot of Lean's `(x + 1).sqrt`.
    pub(super) fn at_method(&self) -> bool {
        self.syntax == Lean
            && !self.lexer.former
            && self.lexer.gap().is_empty()
            && self.lexer.rest().starts_with(|next: char| next.is_ascii_alphabetic())
    }

    pub(super) fn method(&mut self, start: usize, receiver: Id) -> Result<Id> {
        self.lexer.advance();
        let name = self.lexer.spelling().split('.').next().unwrap_or_default();
        self.lexer.end = self.lexer.start + name.len();
        let method = Builtin::method(name).ok_or_else(|| self.outside())?;
        let mut items = vec![(Link::Direct, self.leaf(Expr::Name)?), (Link::Direct, receiver)];
        if matches!(method, Builtin::Power { .. } | Builtin::Log) {
            items.push((Link::Direct, self.expr(ATOM)?));
        }
        self.tree.add_list(List::Method, &items, start..self.lexer.previous_end)
    }

    /// The name of a function is a variable like any other unless an argument follows.
    fn plain_name(&mut self) -> Result<Id> {
        let (name, next) = (self.lexer.spelling(), self.lexer.peek());
        let raised = match next.token {
            Token::Superscript if !next.spelling().starts_with('⁻') => Some(next.peek()),
            Token::Power if next.peek().token == Token::Number => Some(next.peek().peek()),
            _ => None,
        };
        let applied = self.is_argument(raised.as_ref().unwrap_or(&next)) || next.token == Token::Open(Bracket::Curly);
        match name {
            _ if !applied => self.leaf(Expr::Name),
            _ if self.lexer.former && (next.token == Token::Power || !is_former_function(name)) => {
                self.leaf(if next.token == ROUND { Expr::Called } else { Expr::Name })
            }
            "sum" | "prod" if next.token == ROUND && self.syntax == Plain => {
                self.plain_big_operator(if name == "sum" { Binding::Sum } else { Binding::Product })
            }
            _ if is_plain_function(name, self.syntax) || self.functions.contains(name) => self.plain_call(),
            _ if is_foreign_function(name) || self.syntax == Tptp && next.token == ROUND => Err(self.outside()),
            _ => self.leaf(if next.token == ROUND { Expr::Called } else { Expr::Name }),
        }
    }

    /// Reads `sin(x)`, `sin x` or `sin^2(x)`.
    fn plain_call(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let builtin = Builtin::named(self.lexer.spelling(), self.syntax).map(|(builtin, _)| builtin);
        let mut items = vec![(Link::Direct, self.leaf(Expr::Name)?)];
        let exponent = match self.lexer.token {
            Token::Superscript => Some(self.leaf(Expr::Superscript)?),
            Token::Power => {
                self.lexer.advance();
                Some(self.leaf(Expr::Number)?)
            }
            _ => None,
        };
        if matches!(builtin, Some(Builtin::Count { .. } | Builtin::Extreme(_))) {
            self.set_start = Some(if self.lexer.token == ROUND { self.lexer.peek().start } else { self.lexer.start });
        }
        items.extend(self.plain_arguments(start)?);
        let call = self.tree.add_list(List::Call, &items, start..self.lexer.previous_end)?;
        exponent.map_or(Ok(call), |exponent| self.add(Expr::Power(call, exponent, None), start))
    }

    fn plain_arguments(&mut self, start: usize) -> Result<Vec<Item>> {
        if self.lexer.token == ROUND {
            return self.sequence(Token::Comma, Bracket::Round);
        }
        let argument = if self.at_set() { self.set_literal()? } else { self.expr(ATOM)? };
        let is_factor = match self.lexer.token {
            Token::Name => !is_plain_function(self.lexer.spelling(), self.syntax),
            token => token == ROUND,
        };
        if self.lexer.token == Token::Power || is_factor && self.is_juxtaposed() {
            let end = if is_factor { self.lexer.end } else { self.lexer.peek().end };
            let error = Error::input(format!("{} has two readings", quote(&self.tree.text[start..end])));
            return Err(error.at(self.tree.text, start..end).with_help("put brackets around the argument"));
        }
        Ok(vec![(Link::Direct, argument)])
    }

    /// Reads `√x`.
    pub(super) fn root(&mut self, index: u32) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        let arguments =
            if self.syntax == Lean { vec![(Link::Direct, self.expr(ATOM)?)] } else { self.plain_arguments(start)? };
        match arguments[..] {
            [(_, only)] => self.add(Expr::Root(index, only), start),
            _ => Err(Error::input("a root takes one argument").at(self.tree.text, start..self.lexer.previous_end)),
        }
    }

    /// Notes `f` as a function if the lexer stands on `f(x, y) =`, where the `bound` names are `x` and `y`.
    pub(super) fn note_definition(&mut self, bound: &[&str]) {
        let (name, mut ahead) = (self.lexer.spelling(), self.lexer.peek());
        let mut fits = self.lexer.token == Token::Name && !bound.contains(&name) && !is_operator(name, self.syntax);
        for (at, &parameter) in bound.iter().enumerate() {
            fits = fits
                && ahead.token == if at == 0 { ROUND } else { Token::Comma }
                && ahead.peek().spelling() == parameter;
            if !fits {
                return;
            }
            ahead = ahead.peek().peek();
        }
        if fits && ahead.spelling() == ")" && matches!(ahead.peek().spelling(), "=" | "==") {
            self.functions.insert(name);
        }
    }
}
