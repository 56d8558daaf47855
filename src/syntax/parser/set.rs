//! What stands to the right of `∈`: intervals, finite sets, and their unions, intersections and differences.

use super::{COMPARE, Parser};
use crate::error::{Error, Result};
use crate::formula::Relation::{self, Ge, Gt, Le, Lt};
use crate::syntax::Syntax::{Isabelle, Lean, Plain};
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Expr, Id, Item, Link, List, Type, quote};

impl Parser<'_> {
    /// Reads `∈ S` or `∉ S` after `element`, and gives the proposition and `S`.
    pub(super) fn membership(&mut self, start: usize, element: Id) -> Result<(Id, Id)> {
        let negated = self.eat(Token::NotIn);
        let spelt_out = !negated && self.eat(Token::Not);
        if !negated {
            self.expect(Token::In, "`in`")?;
        }
        let set = self.union()?;
        // Lean cannot tell a `Set` from a `Finset` here.
        self.lexer.foreign |= self.syntax == Lean && matches!(self.tree[set], Expr::List(List::Elements, ..));
        let member = self.add(Expr::Member(element, set), start)?;
        Ok((if negated || spelt_out { self.add(Expr::Not(member), start)? } else { member }, set))
    }

    /// Isabelle's `-` binds like `∪`, and Lean's `\` like `∩`.
    fn union(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let mut left = self.intersection()?;
        while self.syntax == Isabelle && self.lexer.token == Token::Minus || self.lexer.token == Token::Union {
            let union = self.lexer.token == Token::Union;
            self.lexer.advance();
            let (list, link) = if union { (List::Union, Link::Direct) } else { (List::Intersection, Link::Inverse) };
            let items = [(Link::Direct, left), (link, self.intersection()?)];
            left = self.tree.add_list(list, &items, start..self.lexer.previous_end)?;
        }
        Ok(left)
    }

    fn intersection(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let mut items = vec![(Link::Direct, self.deeper(Self::set)?)];
        while let token @ (Token::Intersection | Token::Without) = self.lexer.token {
            self.lexer.advance();
            items.push((if token == Token::Without { Link::Inverse } else { Link::Direct }, self.deeper(Self::set)?));
        }
        match items[..] {
            [(_, only)] => Ok(only),
            _ => self.tree.add_list(List::Intersection, &items, start..self.lexer.previous_end),
        }
    }

    fn set(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let (list, items) = match (self.lexer.token, self.syntax) {
            (Token::Open(Bracket::Round | Bracket::Square), Plain) => (List::Bounds, self.interval()?),
            (Token::Open(Bracket::Round), _) => return self.set_in_brackets(),
            (Token::Open(Bracket::Curly), _) => self.braces()?,
            (Token::Empty, _) => {
                self.lexer.advance();
                (List::Elements, Vec::new())
            }
            (Token::Name, _) => self.named_set()?,
            (Token::Open(Bracket::Square), _) => {
                let message = format!("in {}, square brackets make a list, not an interval", self.syntax.title());
                return Err(self.with_set_help(self.error(message)));
            }
            _ => return Err(self.with_set_help(self.unexpected("a set"))),
        };
        self.tree.add_list(list, &items, start..self.lexer.previous_end)
    }

    fn with_set_help(&self, error: Error) -> Error {
        error.with_help(match self.syntax {
            Lean => "write an interval such as `Set.Icc 0 1`, or a finite set such as `({1, 2} : Set ℝ)`",
            Isabelle => "write an interval such as `{0..1}` or `{0<..}`, or a finite set such as `{1, 2}`",
            _ => "write an interval such as `[0, 1]` or `(0, inf)`, or a finite set such as `{1, 2}`",
        })
    }

    /// Reads `(S)`, Lean's `(S : Set ℝ)` or Isabelle's `(S :: real set)`.
    fn set_in_brackets(&mut self) -> Result<Id> {
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            let mut set = parser.union()?;
            if parser.lexer.token == Token::Colon {
                if parser.syntax == Lean && matches!(parser.lexer.peek().spelling(), "Set" | "Finset") {
                    parser.lexer.advance();
                } else if parser.lexer.peek().peek().spelling() != "set" {
                    parser.lexer.advance();
                    return Err(parser.with_set_help(parser.unexpected("a type of sets")));
                }
                let stated = parser.number_type()?;
                if parser.lexer.spelling() == "set" {
                    parser.lexer.advance();
                }
                set = parser.add(Expr::Typed(set, stated), open.start)?;
            }
            parser.close(Token::Close(Bracket::Round), open)?;
            Ok(set)
        })
    }

    /// Reads `[0, 1)` or `(-inf, 2]`.
    fn interval(&mut self) -> Result<Vec<Item>> {
        let above = if self.lexer.token == Token::Open(Bracket::Round) { Gt } else { Ge };
        self.enclosed(|parser| {
            let lower = parser.end_point(true)?;
            parser.expect(Token::Comma, "`,` between the ends of the interval")?;
            let upper = parser.end_point(false)?;
            let below = if parser.eat(Token::Close(Bracket::Round)) {
                Lt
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
            if parser.lexer.token == Token::Name
                && matches!(parser.lexer.peek().token, Token::Dot | Token::Bar | Token::Colon)
                && (parser.syntax != Isabelle || parser.lexer.peek().token == Token::Dot)
            {
                return Err(parser.with_set_help(parser.error("a set given by a condition is outside the language")));
            }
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

    /// Reads the name of the whole line, or Lean's `Set.Icc a b` and its kin.
    fn named_set(&mut self) -> Result<(List, Vec<Item>)> {
        let name = self.lexer.spelling();
        let short = name.strip_prefix("Set.").unwrap_or(name);
        let relations: &[Relation] = match (short, self.syntax) {
            ("Icc" | "uIcc", Lean) => &[Ge, Le],
            ("Ico", Lean) => &[Ge, Lt],
            ("Ioc" | "uIoc", Lean) => &[Gt, Le],
            ("Ioo" | "uIoo", Lean) => &[Gt, Lt],
            ("Ici", Lean) => &[Ge],
            ("Ioi", Lean) => &[Gt],
            ("Iic", Lean) => &[Le],
            ("Iio", Lean) => &[Lt],
            ("univ", Lean) | ("UNIV", Isabelle) => &[],
            (_, Plain) if Type::named(name, Plain) == Some(Type::Real) => &[],
            _ => return Err(self.with_set_help(self.error(format!("the set {} is outside the language", quote(name))))),
        };
        self.opens_set |= self.syntax == Lean && short == name;
        self.lexer.advance();
        let items = relations.iter().map(|&relation| Ok((Link::Compare(relation), self.argument()?)));
        Ok((if short.starts_with("uI") { List::Between } else { List::Bounds }, items.collect::<Result<_>>()?))
    }
}

fn bounds(ends: [(Relation, Option<Id>); 2]) -> Vec<Item> {
    ends.into_iter().filter_map(|(relation, end)| Some((Link::Compare(relation), end?))).collect()
}
