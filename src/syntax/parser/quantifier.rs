//! Whatever binds a name: quantifiers, sums, functions and conditions.

use std::collections::HashSet;

use super::binder::Binder;
use super::{BINDER, CONSTRAINT, NOT, Parser, SUMMAND};
use crate::error::{Error, Result};
use crate::formula::Relation;
use crate::syntax::Syntax::{Isabelle, Lean, Plain};
use crate::syntax::sort::Sort;
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Binding, Expr, Id, Link, List};

impl Parser<'_> {
    pub(super) fn quantified(&mut self) -> Result<Id> {
        let (start, token) = (self.lexer.start, self.lexer.token);
        let unique = token == Token::Exists && self.lexer.rest().starts_with('!');
        if unique {
            self.lexer.end += 1;
        }
        self.lexer.advance();
        let mut binders = self.binders()?;
        let Some(last) = binders.last() else { return Err(self.unexpected("the name of a variable")) };
        if unique && !matches!(binders[..], [Binder::Variable(..)]) {
            let error = Error::input("unique existence takes one variable");
            return Err(error.at(self.tree.text, start..self.lexer.previous_end));
        }
        let bound = if let Binder::Variable(name, _) = *last { self.bound(name)? } else { None };
        let bare = matches!(binders[..], [Binder::Variable(_, Sort::Unstated)]);
        self.lexer.foreign |= bound.is_some() && (binders.len() > 1 || self.syntax == Lean && !bare);
        self.separator()?;
        let binding = match token {
            Token::Forall | Token::MetaForall => Binding::Forall,
            _ if unique => Binding::Unique,
            _ => Binding::Exists,
        };
        if self.syntax == Plain && binding == Binding::Forall {
            let name = |binder: &Binder| match *binder {
                Binder::Variable(name, _) => Some(self.tree.spelling(name)),
                Binder::Hypothesis(_) => None,
            };
            self.note_definition(&binders.iter().filter_map(name).collect::<Vec<_>>());
        }
        let body = self.expr(if self.syntax == Isabelle && token != Token::MetaForall { BINDER } else { 0 })?;
        if let Some(bound) = bound {
            let bounds = self.bound_on_each(&binders, bound, body)?;
            binders.extend(bounds.into_iter().map(Binder::Hypothesis));
        }
        let sentence = self.bind(binding, &binders, body, start)?;
        if token == Token::NotExists { self.add(Expr::Not(sentence), start) } else { Ok(sentence) }
    }

    /// `forall a b > 0` bounds both. `bound` is that of the last name, and is copied for each other that `body` uses.
    fn bound_on_each(&mut self, binders: &[Binder], bound: Id, body: Id) -> Result<Vec<Id>> {
        let (mut bounds, mut used) = (Vec::new(), HashSet::new());
        if binders.len() > 1 {
            self.tree.for_each_free(body, |name| _ = used.insert(self.tree.spelling(name)));
            self.tree.for_each_free(bound, |name| _ = used.remove(self.tree.spelling(name)));
        }
        for binder in binders {
            if let Binder::Variable(name, _) = *binder
                && used.contains(self.tree.spelling(name))
            {
                bounds.push(self.bound_on(name, bound)?);
            }
        }
        bounds.push(bound);
        Ok(bounds)
    }

    fn bound_on(&mut self, name: Id, bound: Id) -> Result<Id> {
        let span = self.tree.span(bound);
        match self.tree[bound] {
            Expr::Not(member) => self.bound_on(name, member).and_then(|member| self.tree.add(Expr::Not(member), span)),
            Expr::Member(_, set) => self.tree.add(Expr::Member(name, set), span),
            chain => self.tree.add_list(List::Chain, &[(Link::Direct, name), self.tree.items(chain)[1]], span),
        }
    }

    /// Reads what ends the binders of a quantifier or a sum.
    fn separator(&mut self) -> Result<()> {
        match self.lexer.token {
            Token::Dot | Token::Comma => {
                self.lexer.foreign |= self.lexer.token != if self.syntax == Lean { Token::Comma } else { Token::Dot };
                self.lexer.advance();
            }
            Token::Colon if self.syntax == Plain => self.lexer.advance(),
            Token::Open(_) | Token::Forall | Token::Exists if self.syntax == Plain => {}
            _ => {
                let expected = if self.syntax == Lean { "`,` after the variable" } else { "`.` after the variable" };
                return Err(self.unexpected(expected).with_help(match self.syntax {
                    Lean => "write `∀ x : ℝ, …`",
                    Isabelle => "write `∀x::real. …`",
                    _ => "write `forall x. …`, `forall x > 0. …` or `forall x in [0, 1]. …`",
                }));
            }
        }
        Ok(())
    }

    /// Reads `! [X, Y] : F`, whose body ends at the first connective.
    pub(super) fn tptp_quantified(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let binding = if self.lexer.token == Token::Forall { Binding::Forall } else { Binding::Exists };
        self.lexer.advance();
        self.expect(Token::Open(Bracket::Square), "`[` and the variables")?;
        let mut binders = Vec::new();
        while binders.is_empty() || self.eat(Token::Comma) {
            binders.push(Binder::Variable(self.bound_name()?, Sort::Unstated));
            if self.eat(Token::In) {
                if self.lexer.spelling() != "$real" {
                    return Err(self.unexpected("`$real`"));
                }
                self.lexer.advance();
            }
        }
        self.expect(Token::Close(Bracket::Square), "`,` or `]`")?;
        self.expect(Token::In, "`:` after the variables")?;
        let body = self.expr(NOT)?;
        self.bind(binding, &binders, body, start)
    }

    /// Reads `fun x y => a` or `λx y. a`.
    pub(super) fn lambda(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        let binders = self.binders()?;
        if binders.is_empty() || binders.iter().any(|binder| matches!(binder, Binder::Hypothesis(_))) {
            return Err(self.unexpected("the name of a variable"));
        }
        let body = if self.syntax == Lean {
            self.expect(Token::MapsTo, "`=>` after the variable")?;
            self.expr(0)?
        } else {
            self.expect(Token::Dot, "`.` after the variable")?;
            self.expr(CONSTRAINT)?
        };
        self.bind(Binding::Lambda, &binders, body, start)
    }

    /// Reads `{x | F}`, `{x : ℝ | F}` or `{x ∈ S | F}`; Isabelle has a dot for the bar.
    pub(super) fn condition(&mut self) -> Result<Id> {
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            let mut binders = Vec::new();
            parser.binder_group(&mut binders)?;
            let [Binder::Variable(name, _)] = binders[..] else { return Err(parser.unexpected("one variable")) };
            binders.extend(parser.bound(name)?.map(Binder::Hypothesis));
            match parser.syntax {
                Isabelle => parser.expect(Token::Dot, "`.` and the condition")?,
                Plain if parser.lexer.token == Token::Colon => parser.lexer.advance(),
                _ => parser.expect(Token::Bar, "`|` and the condition")?,
            }
            let body = parser.expr(0)?;
            parser.close(Token::Close(Bracket::Curly), open.clone())?;
            parser.bind(Binding::Set, &binders, body, open.start)
        })
    }

    /// Reads `∑ k ∈ S, a`, `∑k<n. a` or `∑k=m..n. a`, or the same with `∏`.
    pub(super) fn big_operator(&mut self) -> Result<Id> {
        let start = self.lexer.start;
        let binding = if self.lexer.token == Token::BigSum { Binding::Sum } else { Binding::Product };
        self.lexer.advance();
        let name = self.bound_name()?;
        let sort = if self.eat(Token::Colon) { self.stated_sort(name)? } else { Sort::Unstated };
        if self.syntax == Lean && self.lexer.spelling() == "in" {
            (self.lexer.token, self.lexer.foreign) = (Token::In, true);
        }
        let range = if self.lexer.token == Token::Compare(Relation::Eq) {
            Some(self.span_of(name)?)
        } else {
            self.bound(name)?
        };
        let range = range.ok_or_else(|| self.unexpected("the range of the index"))?;
        self.separator()?;
        let body = self.expr(if self.syntax == Isabelle { BINDER } else { SUMMAND })?;
        self.bind(binding, &[Binder::Variable(name, sort), Binder::Hypothesis(range)], body, start)
    }

    /// Reads `sum(k = 1..5, a)`.
    pub(super) fn plain_big_operator(&mut self, binding: Binding) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        let open = self.lexer.start..self.lexer.end;
        self.enclosed(|parser| {
            if parser.lexer.peek().token != Token::Compare(Relation::Eq) {
                return Err(parser.unexpected("an index and its range").with_help("write `sum(k = 1..5, x^k)`"));
            }
            let name = parser.bound_name()?;
            let binders = [Binder::Variable(name, Sort::Unstated), Binder::Hypothesis(parser.span_of(name)?)];
            parser.expect(Token::Comma, "`,` after the range")?;
            let body = parser.expr(0)?;
            parser.close(Token::Close(Bracket::Round), open)?;
            parser.bind(binding, &binders, body, start)
        })
    }

    /// Reads `= 1..5` or `= 1..<5` after the index `name`.
    fn span_of(&mut self, name: Id) -> Result<Id> {
        self.lexer.advance();
        let (start, lower) = (self.lexer.start, self.expr(0)?);
        self.expect(Token::DotDot, "`..` between the ends of the range")?;
        let below = if self.eat(Token::Compare(Relation::Lt)) { Relation::Lt } else { Relation::Le };
        let ends = [(Link::Compare(Relation::Ge), lower), (Link::Compare(below), self.expr(0)?)];
        let range = self.tree.add_list(List::Bounds, &ends, start..self.lexer.previous_end)?;
        self.add(Expr::Member(name, range), self.tree.span(name).start)
    }

    fn bound_name(&mut self) -> Result<Id> {
        if self.lexer.token == Token::Name {
            self.leaf(Expr::Name)
        } else {
            Err(self.unexpected("the name of a variable"))
        }
    }
}
