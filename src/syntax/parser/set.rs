//! Sets: intervals, finite sets, sets given by a condition, and their unions, intersections and differences.
//!
//! In plain syntax `(0, 1)` and `{2}` are sets only where one is expected, since those brackets also group.

use super::{COMPARE, Parser};
use crate::error::{Error, Result};
use crate::formula::Relation::{self, Eq, Ge, Gt, Le, Lt};
use crate::syntax::Syntax::{Isabelle, Lean, Plain, Tptp};
use crate::syntax::sort::Type;
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Expr, Id, Item, Link, List};

impl Parser<'_> {
    /// Reads `∈ S` or `∉ S` after `element`, and gives the proposition and `S`.
    pub(super) fn membership(&mut self, start: usize, element: Id) -> Result<(Id, Id)> {
        let negated = self.eat(Token::NotIn);
        let spelt_out = !negated && self.eat(Token::Not);
        if !negated {
            self.expect(Token::In, "`in`")?;
        }
        let set = self.set(COMPARE + 1)?;
        // Lean cannot tell a `Set` from a `Finset` here.
        self.lexer.foreign |= self.syntax == Lean && matches!(self.tree[set], Expr::List(List::Elements, ..));
        let member = self.add(Expr::Member(element, set), start)?;
        Ok((if negated || spelt_out { self.add(Expr::Not(member), start)? } else { member }, set))
    }

    /// Reads an expression where a set is expected.
    pub(super) fn set(&mut self, min: u16) -> Result<Id> {
        if self.syntax.is_typed() && self.lexer.token == Token::Open(Bracket::Square) {
            let message = format!("in {}, square brackets make a list, not an interval", self.syntax.title());
            return Err(self.with_set_help(self.error(message)));
        }
        self.set_start = Some(self.lexer.start);
        if self.lexer.token == Token::Name {
            self.set_end = Some(self.lexer.end);
        }
        self.expr(min)
    }

    /// Reads one union, or a run of intersections and differences.
    pub(super) fn combination(&mut self, start: usize, first: Id, level: u16) -> Result<Id> {
        let mut items = vec![(Link::Direct, first)];
        if self.eat(Token::Union) {
            items.push((Link::Direct, self.set(level + 1)?));
            return self.tree.add_list(List::Union, &items, start..self.lexer.previous_end);
        }
        while let token @ (Token::Intersection | Token::Without) = self.lexer.token {
            self.lexer.advance();
            items.push((if token == Token::Without { Link::Inverse } else { Link::Direct }, self.set(level + 1)?));
        }
        self.tree.add_list(List::Intersection, &items, start..self.lexer.previous_end)
    }

    /// Whether the lexer stands on the start of a set that needs no look-up.
    pub(super) fn at_set(&self) -> bool {
        let expected = self.set_start == Some(self.lexer.start);
        match self.lexer.token {
            Token::Empty => true,
            // Here `R` is the line even beside a variable `R`.
            Token::Name if expected && self.syntax == Plain => {
                Type::named(self.lexer.spelling(), Plain) == Some(Type::Real)
            }
            Token::Open(Bracket::Curly) => self.syntax.is_typed() || expected || self.at_condition(),
            Token::Open(Bracket::Round | Bracket::Square) => expected && !self.syntax.is_typed(),
            _ => false,
        }
    }

    /// Whether the brace that the lexer stands on opens `{x | …}`.
    fn at_condition(&self) -> bool {
        let name = self.lexer.peek();
        let next = name.peek();
        name.token == Token::Name
            && !self.lexer.former
            && match (next.token, self.syntax) {
                (Token::Dot, Isabelle) => true,
                (Token::Colon, Isabelle) => next.peek().peek().token == Token::Dot,
                (Token::Bar, Isabelle) => false,
                (Token::In, _) if self.syntax.is_typed() || self.set_start == Some(self.lexer.start) => true,
                (Token::Bar, Lean) | (Token::Colon, _) => true,
                (Token::Bar, _) => self.set_start == Some(self.lexer.start) || next.rest().starts_with(' '),
                _ => false,
            }
    }

    pub(super) fn set_literal(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let (list, items) = match self.lexer.token {
            Token::Open(Bracket::Curly) if self.at_condition() => {
                return self.condition().inspect(|_| self.set_end = Some(self.lexer.previous_end));
            }
            Token::Open(Bracket::Curly) => self.braces()?,
            Token::Open(_) => (List::Bounds, self.interval()?),
            token => {
                self.lexer.advance();
                (if token == Token::Name { List::Bounds } else { List::Elements }, Vec::new())
            }
        };
        self.set_end = Some(self.lexer.previous_end);
        self.tree.add_list(list, &items, start..self.lexer.previous_end)
    }

    fn with_set_help(&self, error: Error) -> Error {
        error.with_help(super::set_help(self.syntax))
    }

    /// Reads `[0, 1)` or `(-inf, 2]`, or MetiTarski's `(=0, 1)`.
    fn interval(&mut self) -> Result<Vec<Item>> {
        let square = self.lexer.token == Token::Open(Bracket::Square);
        self.enclosed(|parser| {
            let marked = |parser: &mut Self| parser.syntax == Tptp && parser.eat(Token::Compare(Eq));
            let above = if square || marked(parser) { Ge } else { Gt };
            let lower = parser.end_point(true)?;
            parser.expect(Token::Comma, "`,` between the ends of the interval")?;
            let (upper, closed) = (parser.end_point(false)?, marked(parser));
            let below = if parser.eat(Token::Close(Bracket::Round)) {
                if closed { Le } else { Lt }
            } else {
                parser.expect(Token::Close(Bracket::Square), "`]` or `)`")?;
                Le
            };
            Ok(bounds([(above, lower), (below, upper)]))
        })
    }

    fn end_point(&mut self, lower: bool) -> Result<Option<Id>> {
        let signed = matches!(self.lexer.token, Token::Plus | Token::Minus);
        let word = if signed { self.lexer.peek() } else { self.lexer.clone() };
        if word.token != Token::Infinity && !matches!(word.spelling(), "inf" | "oo" | "infinity" | "Inf" | "Infinity") {
            return self.expr(COMPARE + 1).map(Some);
        }
        if lower != (self.lexer.token == Token::Minus) {
            return Err(self.with_set_help(self.error("an interval can only start at `-inf` and end at `inf`")));
        }
        self.lexer = word.peek();
        Ok(None)
    }

    /// Reads `{1, 2}`, or Isabelle's `{0..<1}`.
    fn braces(&mut self) -> Result<(List, Vec<Item>)> {
        let (open, close) = (self.lexer.start..self.lexer.end, Token::Close(Bracket::Curly));
        self.enclosed(|parser| {
            let term = |parser: &mut Self| match parser.lexer.token {
                Token::DotDot | Token::Close(_) => Ok(None),
                _ => parser.expr(0).map(Some),
            };
            let first = term(parser)?;
            let above = if parser.syntax == Isabelle && parser.eat(Token::Compare(Lt)) { Gt } else { Ge };
            let set = if parser.syntax == Isabelle && parser.eat(Token::DotDot) {
                let below = if parser.eat(Token::Compare(Lt)) { Lt } else { Le };
                (List::Bounds, bounds([(above, first), (below, term(parser)?)]))
            } else {
                let mut items = Vec::from_iter(first.map(|id| (Link::Direct, id)));
                while parser.eat(Token::Comma) {
                    items.push((Link::Direct, parser.expr(0)?));
                }
                (List::Elements, items)
            };
            parser.close(close, open)?;
            Ok(set)
        })
    }
}

fn bounds(ends: [(Relation, Option<Id>); 2]) -> Vec<Item> {
    ends.into_iter().filter_map(|(relation, end)| Some((Link::Compare(relation), end?))).collect()
}
