//! What can start an expression: numbers, names, functions, brackets and prefix operators.

use super::{APPLY, ATOM, BINDER, META_EQUALS, META_IMPLIES, NEG, NOT, POWER, Parser, SUM};
use crate::error::Result;
use crate::syntax::Syntax::{Isabelle, Lean, Plain};
use crate::syntax::symbols::{Bracket, Token, is_foreign_function};
use crate::syntax::tree::{Expr, Id, Item, Link, List, Type, quote};

#[derive(Clone, Copy)]
enum Function {
    Abs,
    Inverse,
    Extreme(List),
    Cast(Option<Type>, Option<Type>),
}

impl Parser<'_> {
    /// Reads an operand for an operator that wants level `min`, and gives its own level.
    pub(super) fn operand(&mut self, min: u16) -> Result<(Id, u16)> {
        let isabelle = self.syntax == Isabelle;
        let binder = if isabelle { BINDER } else { APPLY };
        if min == ATOM && !self.starts_argument() && self.lexer.token != Token::Bar {
            return Err(self.unexpected("an argument").with_help("put brackets around the argument"));
        }
        let (id, level) = match self.lexer.token {
            Token::Number => (self.leaf(Expr::Number), ATOM),
            Token::Truth(value) => (self.leaf(Expr::Truth(value)), ATOM),
            Token::Name => match self.function() {
                Some(function) => (self.apply(function), if self.syntax == Plain { ATOM } else { APPLY }),
                None => (self.name(min), ATOM),
            },
            Token::Open(Bracket::Double) if isabelle => (self.premises(), META_IMPLIES),
            Token::Open(bracket) if bracket == Bracket::Round || self.syntax == Plain => (self.group(bracket), ATOM),
            Token::Bar => (self.bars(), ATOM),
            Token::Minus if isabelle => (self.prefix(POWER + 1, Expr::Neg), POWER),
            Token::Minus => (self.prefix(NEG, Expr::Neg), NEG),
            Token::Plus if self.syntax == Plain => {
                self.lexer.advance();
                (self.expr(NEG), NEG)
            }
            Token::Not => (self.prefix(NOT, Expr::Not), if isabelle { NOT } else { APPLY }),
            Token::Coerce => (self.prefix(ATOM, |term| Expr::Cast(term, None, None)), ATOM),
            Token::If => (self.conditional(), binder),
            Token::Forall | Token::Exists | Token::NotExists => (self.quantified(), binder),
            Token::MetaForall => (self.quantified(), 0),
            _ => return Err(self.no_operand()),
        };
        self.lexer.foreign |= level < min;
        Ok((id?, level))
    }

    fn no_operand(&self) -> crate::Error {
        let error = self.unexpected("a term");
        match self.lexer.token {
            Token::Or if self.lexer.spelling() == "|" => error.with_help("in Isabelle, write `abs x` or `¦x¦`"),
            Token::Open(_) => error.with_help("a set can only stand to the right of `∈`"),
            _ => error,
        }
    }

    fn starts_argument(&self) -> bool {
        matches!(self.lexer.token, Token::Name | Token::Number | Token::Open(Bracket::Round) | Token::Coerce)
    }

    fn prefix(&mut self, level: u16, build: fn(Id) -> Expr) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        let operand = self.expr(level)?;
        self.add(build(operand), start)
    }

    fn name(&mut self, min: u16) -> Result<Id> {
        let (name, next) = (self.lexer.spelling(), self.lexer.peek());
        let opens_bars = next.token == Token::Bar && !self.in_bars && !next.rest().starts_with(['|', ' ']);
        let applied = opens_bars || matches!(next.token, Token::Name | Token::Number | Token::Open(_) | Token::Coerce);
        let foreign = match self.syntax {
            Plain => (applied || next.token == Token::Superscript) && is_foreign_function(name),
            _ => applied && min != ATOM && !matches!(next.spelling(), "powr" | "div" | "mod"),
        };
        if foreign {
            return Err(self.outside());
        }
        let called = self.syntax == Plain && next.token == Token::Open(Bracket::Round);
        self.leaf(if called { Expr::Called } else { Expr::Name })
    }

    fn function(&self) -> Option<Function> {
        let cast = |from, to| Function::Cast(Some(from), to);
        Some(match (self.lexer.spelling(), self.syntax) {
            ("abs", _) | ("Abs", Plain) | ("_root_.abs", Lean) => Function::Abs,
            ("min", _) | ("Min", Plain) | ("Min.min", Lean) => Function::Extreme(List::Min),
            ("max", _) | ("Max", Plain) | ("Max.max", Lean) => Function::Extreme(List::Max),
            ("inverse", Plain | Isabelle) | ("Inv.inv", Lean) => Function::Inverse,
            ("real" | "real_of_nat", Isabelle) => cast(Type::Natural, Some(Type::Real)),
            ("real_of_int", Isabelle) => cast(Type::Integer, Some(Type::Real)),
            ("real_of_rat", Isabelle) => cast(Type::Rational, Some(Type::Real)),
            ("of_nat", Isabelle) | ("Nat.cast", Lean) => cast(Type::Natural, None),
            ("of_int", Isabelle) | ("Int.cast", Lean) => cast(Type::Integer, None),
            ("of_rat", Isabelle) | ("Rat.cast", Lean) => cast(Type::Rational, None),
            _ => return None,
        })
    }

    fn apply(&mut self, function: Function) -> Result<Id> {
        let (start, name) = (self.lexer.start, self.lexer.spelling());
        let wanted = if matches!(function, Function::Extreme(_)) { 2 } else { 1 };
        self.lexer.advance();
        let arguments = if self.syntax == Plain && self.lexer.token == Token::Open(Bracket::Round) {
            self.sequence(Token::Comma, Bracket::Round)?
        } else {
            (0..wanted).map(|_| Ok((Link::Direct, self.argument()?))).collect::<Result<_>>()?
        };
        let span = start..self.lexer.previous_end;
        match (function, &arguments[..]) {
            (Function::Extreme(list), [_, _, ..]) => self.tree.add_list(list, &arguments, span),
            (Function::Abs, &[(_, a)]) => self.add(Expr::Abs(a), start),
            (Function::Inverse, &[(_, a)]) => self.add(Expr::Inv(a), start),
            (Function::Cast(from, to), &[(_, a)]) => self.add(Expr::Cast(a, from, to), start),
            _ => {
                let count = if wanted == 1 { "one argument" } else { "two or more arguments" };
                Err(crate::Error::input(format!("{} takes {count}", quote(name))).at(self.tree.text, span))
            }
        }
    }

    /// Reads one argument of a function that is applied without brackets.
    pub(super) fn argument(&mut self) -> Result<Id> {
        self.expr(ATOM)
    }

    /// Reads expressions between brackets, with a separator.
    pub(super) fn sequence(&mut self, separator: Token, bracket: Bracket) -> Result<Vec<Item>> {
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            let mut items = vec![(Link::Direct, parser.expr(0)?)];
            while parser.eat(separator) {
                items.push((Link::Direct, parser.expr(0)?));
            }
            parser.close(Token::Close(bracket), open)?;
            Ok(items)
        })
    }

    fn group(&mut self, bracket: Bracket) -> Result<Id> {
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            let inner = parser.expr(0)?;
            let stated = if parser.lexer.token == Token::Colon { Some(parser.number_type()?) } else { None };
            parser.close(Token::Close(bracket), open.clone())?;
            stated.map_or(Ok(inner), |stated| parser.add(Expr::Typed(inner, stated), open.start))
        })
    }

    /// Reads a colon and a type of numbers.
    pub(super) fn number_type(&mut self) -> Result<Type> {
        self.lexer.advance();
        let Some(stated) = Type::named(self.lexer.spelling(), self.syntax) else {
            return Err(if self.lexer.token == Token::Name { self.outside() } else { self.unexpected("a type") });
        };
        self.lexer.advance();
        Ok(stated)
    }

    fn bars(&mut self) -> Result<Id> {
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            // Lean wants no space inside the bars, and takes `||` for one token.
            let awkward = |parser: &Self| !parser.lexer.gap().is_empty() || parser.lexer.spelling() == "|";
            let mut foreign = awkward(parser);
            let inner = parser.expr(0)?;
            foreign |= !parser.lexer.gap().is_empty() || parser.lexer.rest().starts_with(['|', '>']);
            parser.lexer.foreign |= foreign && parser.syntax == Lean;
            parser.close(Token::Bar, open.clone())?;
            parser.add(Expr::Abs(inner), open.start)
        })
    }

    fn conditional(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        let condition = self.expr(0)?;
        self.expect(Token::Then, "`then`")?;
        let yes = self.expr(0)?;
        self.expect(Token::Else, "`else`")?;
        let no = self.expr(match self.syntax {
            Plain if !self.tree.is_prop(yes) => SUM,
            Isabelle => BINDER,
            _ => 0,
        })?;
        self.add(Expr::If(condition, yes, no), start)
    }

    /// Reads Isabelle's `⟦A; B⟧ ⟹ C`.
    fn premises(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let items = self.sequence(Token::Semicolon, Bracket::Double)?;
        let premises = self.tree.add_list(List::And, &items, start..self.lexer.previous_end)?;
        self.expect(Token::MetaImplies, "`⟹`")?;
        let conclusion = self.expr(META_EQUALS - 1)?;
        self.add(Expr::Implies(premises, conclusion), start)
    }
}
