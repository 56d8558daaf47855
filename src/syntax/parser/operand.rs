//! What can start an expression: numbers, brackets and prefix operators.

use super::{APPLY, ATOM, BINDER, CONSTRAINT, META_EQUALS, META_IMPLIES, NEG, NOT, POWER, Parser, SUM};
use crate::error::Result;
use crate::syntax::Syntax::{Isabelle, Lean, Plain, Tptp};
use crate::syntax::sort::Type;
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Expr, Id, Item, Link, List};

impl Parser<'_> {
    /// Reads an operand for an operator that wants level `min`, and gives its own level.
    pub(super) fn operand(&mut self, min: u16) -> Result<(Id, u16)> {
        let isabelle = self.syntax == Isabelle;
        let binder = if isabelle { BINDER } else { APPLY };
        let must_be_argument = matches!(self.lexer.token, Token::Name | Token::Bar | Token::DoubleBar);
        if min == ATOM && !self.starts_argument() && !must_be_argument {
            return Err(self.unexpected("an argument").with_help("put brackets around the argument"));
        }
        let (id, level) = match self.lexer.token {
            Token::Number => (self.leaf(Expr::Number), ATOM),
            Token::Truth(value) => (self.leaf(Expr::Truth(value)), ATOM),
            _ if self.at_set() => (self.set_literal(), ATOM),
            Token::Name => self.named(min).map(|(id, level)| (Ok(id), level))?,
            Token::Root(index) => (self.root(index), ATOM),
            Token::Open(Bracket::Coefficients) => (self.coefficients(), ATOM),
            Token::DoubleBar => (self.norm(), ATOM),
            Token::Lambda => (self.lambda(), if isabelle { CONSTRAINT } else { ATOM }),
            Token::BigSum | Token::BigProduct => (self.big_operator(), binder),
            Token::Forall | Token::Exists if self.syntax == Tptp => (self.tptp_quantified(), binder),
            Token::Open(Bracket::Double) if isabelle => (self.premises(), META_IMPLIES),
            Token::Open(bracket) if bracket == Bracket::Round || self.syntax == Plain => (self.group(bracket), ATOM),
            Token::Bar => (self.bars(), ATOM),
            Token::Minus if isabelle => (self.prefix(POWER + 1, Expr::Neg), POWER),
            Token::Minus => (self.prefix(NEG, Expr::Neg), NEG),
            Token::Plus if !self.syntax.is_typed() => {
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
            _ => error,
        }
    }

    fn prefix(&mut self, level: u16, build: fn(Id) -> Expr) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        let operand = self.expr(level)?;
        self.add(build(operand), start)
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
            let stated = if parser.lexer.token == Token::Colon { Some(parser.typed(inner)?) } else { None };
            parser.close(Token::Close(bracket), open.clone())?;
            stated.map_or(Ok(inner), |typed| parser.add(typed, open.start))
        })
    }

    /// Reads a colon and the type of `inner`, which is one of numbers or of sets of them.
    pub(super) fn typed(&mut self, inner: Id) -> Result<Expr> {
        self.lexer.advance();
        let mut is_set = self.syntax == Lean && matches!(self.lexer.spelling(), "Set" | "Finset");
        if is_set {
            self.lexer.advance();
        }
        let Some(stated) = Type::named(self.lexer.spelling(), self.syntax) else {
            return Err(if self.lexer.token == Token::Name { self.outside() } else { self.unexpected("a type") });
        };
        self.lexer.advance();
        if self.syntax == Isabelle && self.lexer.spelling() == "set" {
            is_set = true;
            self.lexer.advance();
        }
        Ok(if is_set { Expr::SetOf(inner, stated) } else { Expr::Typed(inner, stated) })
    }

    fn norm(&mut self) -> Result<Id> {
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            let inner = parser.expr(0)?;
            parser.close(Token::DoubleBar, open.clone())?;
            parser.add(Expr::Norm(inner), open.start)
        })
    }

    fn coefficients(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let items = self.sequence(Token::Comma, Bracket::Coefficients)?;
        self.tree.add_list(List::Coefficients, &items, start..self.lexer.previous_end)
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
