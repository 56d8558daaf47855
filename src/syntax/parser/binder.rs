//! The names that are bound, with their types, bounds and hypotheses.

use std::ops::Range;

use super::{COMPARE, Parser};
use crate::error::{Error, Result, quote};
use crate::formula::Relation;
use crate::syntax::Syntax::{Isabelle, Lean, Plain};
use crate::syntax::sort::{Sort, Type};
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Binding, Expr, Id, Link, List};

pub(in crate::syntax) enum Binder {
    Variable(Id, Sort),
    Hypothesis(Id),
}

impl Parser<'_> {
    /// Puts `body` under the binders.
    pub(in crate::syntax) fn bind(
        &mut self,
        binding: Binding,
        binders: &[Binder],
        body: Id,
        start: usize,
    ) -> Result<Id> {
        let span = start..self.tree.span(body).end.max(self.lexer.previous_end);
        binders.iter().rev().try_fold(body, |body, binder| match (binder, binding) {
            (&Binder::Variable(name, sort), _) => self.tree.add(Expr::Bind(binding, name, sort, body), span.clone()),
            (&Binder::Hypothesis(known), Binding::Exists | Binding::Unique | Binding::Set) => {
                self.tree.add_list(List::And, &[(Link::Direct, known), (Link::Direct, body)], span.clone())
            }
            (&Binder::Hypothesis(known), _) => self.tree.add(Expr::Implies(known, body), span.clone()),
        })
    }

    /// Reads `x y : ℝ`, or groups such as `(x : ℝ) (h : 0 < x)`.
    pub(super) fn binders(&mut self) -> Result<Vec<Binder>> {
        let mut binders = Vec::new();
        loop {
            match self.lexer.token {
                Token::Name if self.syntax == Plain && !binders.is_empty() => break,
                Token::Name => self.binder_group(&mut binders)?,
                Token::Open(_) if self.syntax == Plain && !binders.is_empty() => break,
                Token::Open(_) => self.bracketed_binder(&mut binders)?,
                _ => break,
            }
        }
        Ok(binders)
    }

    /// Reads the binders between the name of a Lean theorem and its colon.
    pub(in crate::syntax) fn theorem_binders(&mut self) -> Result<Vec<Binder>> {
        let mut binders = Vec::new();
        loop {
            match self.lexer.token {
                Token::Name => binders.push(Binder::Variable(self.leaf(Expr::Name)?, Sort::Unstated)),
                Token::Open(_) => self.bracketed_binder(&mut binders)?,
                _ => return Ok(binders),
            }
        }
    }

    fn bracketed_binder(&mut self, binders: &mut Vec<Binder>) -> Result<()> {
        let open = self.lexer.start..self.lexer.end;
        let Token::Open(bracket) = self.lexer.token else { return Ok(()) };
        self.enclosed(|parser| {
            match parser.lexer.token {
                _ if bracket == Bracket::Square => binders.push(Binder::Hypothesis(parser.instance(open.clone())?)),
                Token::Name => parser.binder_group(binders)?,
                Token::Open(Bracket::Curly) => parser.deeper(|parser| parser.bracketed_binder(binders))?,
                _ => return Err(parser.unexpected("a name")),
            }
            if parser.lexer.token == Token::Define {
                parser.skip_default();
            }
            parser.close(Token::Close(bracket), open)
        })
    }

    /// A default value says nothing of the variable: the theorem holds for every other one too.
    fn skip_default(&mut self) {
        self.lexer.foreign = true;
        let mut depth = 0;
        loop {
            match self.lexer.token {
                Token::Open(_) => depth += 1,
                Token::Close(_) if depth > 0 => depth -= 1,
                Token::Close(_) | Token::End => return,
                _ => {}
            }
            self.lexer.advance();
        }
    }

    /// Reads the inside of `[Fact (0 < x)]` or `[NeZero x]` as a proposition.
    fn instance(&mut self, open: Range<usize>) -> Result<Id> {
        if self.lexer.peek().token == Token::Colon {
            self.lexer = self.lexer.peek().peek();
        }
        let (start, class) = (self.lexer.start, self.lexer.spelling());
        if self.syntax != Lean || !matches!(class, "Fact" | "NeZero") {
            let error = Error::input("an instance argument is outside the language").at(self.tree.text, open);
            return Err(error.with_help("state the theorem for `ℝ`, with plain hypotheses"));
        }
        self.lexer.advance();
        self.lexer.foreign = true;
        let argument = self.expr(super::ATOM)?;
        if class == "Fact" {
            return Ok(argument);
        }
        let zero = self.tree.add_list(List::Sum, &[], start..self.lexer.previous_end)?;
        let sides = [(Link::Direct, argument), (Link::Compare(Relation::Ne), zero)];
        self.tree.add_list(List::Chain, &sides, start..self.lexer.previous_end)
    }

    /// Reads some names, and their type if one is given.
    pub(super) fn binder_group(&mut self, binders: &mut Vec<Binder>) -> Result<()> {
        let mut names = Vec::new();
        while self.lexer.token == Token::Name {
            self.lexer.foreign |= self.lexer.spelling().contains('.');
            names.push(self.leaf(Expr::Name)?);
            if self.at_another_name() {
                self.lexer.advance();
            }
        }
        let next = self.lexer.peek();
        let stated = Type::named(next.spelling(), self.syntax);
        // In plain syntax a colon may also stand for the dot.
        let is_type = stated.is_some() || matches!(next.peek().token, Token::Dot | Token::Comma);
        let mut sort = Sort::Unstated;
        if (self.syntax != Plain || is_type) && self.eat(Token::Colon) {
            if self.syntax == Lean && stated.is_none() && !self.starts_lean_type() {
                binders.push(Binder::Hypothesis(self.expr(0)?));
                return Ok(());
            }
            sort = self.stated_sort(names[0])?;
        }
        // Isabelle's `x y :: real` types only the last name.
        let first_typed = if self.syntax == Isabelle { names.len() - 1 } else { 0 };
        let sort_of = |at| if at >= first_typed { sort } else { Sort::Unstated };
        binders.extend(names.iter().enumerate().map(|(at, &name)| Binder::Variable(name, sort_of(at))));
        Ok(())
    }

    /// Whether the lexer stands on the comma of `forall x, y. …`, and not on one that ends the binders.
    fn at_another_name(&self) -> bool {
        if self.syntax != Plain || self.lexer.token != Token::Comma {
            return false;
        }
        let name = self.lexer.peek();
        let next = name.peek();
        let ends = |token| matches!(token, Token::Comma | Token::Dot | Token::Colon);
        if name.token != Token::Name || !matches!(next.token, Token::Compare(_) | Token::In | Token::NotIn) {
            return name.token == Token::Name && ends(next.token);
        }
        // `forall x, y > 0. …` has a second end after its bound.
        let mut depth = 0;
        let after = next.tokens().skip(1).take(50).find(|lexer| {
            depth +=
                i32::from(matches!(lexer.token, Token::Open(_))) - i32::from(matches!(lexer.token, Token::Close(_)));
            let is_term =
                matches!(lexer.token, Token::Name | Token::Number | Token::Minus | Token::Divide | Token::Close(_));
            depth < 0 || depth == 0 && !is_term
        });
        after.is_some_and(|lexer| ends(lexer.token) && lexer.peek().token != Token::End)
    }

    /// Tells the type of a variable from the statement of a hypothesis.
    fn starts_lean_type(&self) -> bool {
        let name = self.lexer.spelling();
        self.lexer.token == Token::Name
            && (matches!(self.lexer.peek().token, Token::Close(_) | Token::Comma)
                || name.starts_with(['ℝ', 'ℂ'])
                || matches!(name, "Type" | "Sort" | "Set" | "Finset" | "Fin" | "List" | "ZMod" | "Polynomial"))
    }

    /// Reads the type of the variable `name`.
    pub(super) fn stated_sort(&mut self, name: Id) -> Result<Sort> {
        let start = self.lexer.start;
        let ends = |token| {
            use Token::{Bar, Close, Colon, Comma, Compare, Define, Dot, End, In, MapsTo, NotIn};
            matches!(token, Bar | Close(_) | Colon | Comma | Compare(_) | Define | Dot | End | In | NotIn)
                || token == MapsTo && self.syntax == Lean
        };
        if ends(self.lexer.token) {
            return Err(self.unexpected("a type"));
        }
        while !ends(self.lexer.token) {
            self.lexer.advance();
        }
        self.sort(name, start..self.lexer.previous_end)
    }

    /// The sort that the text at `stated` gives to `name`.
    pub(in crate::syntax) fn sort(&self, name: Id, stated: Range<usize>) -> Result<Sort> {
        let text = self.tree.text[stated.clone()].trim();
        Sort::named(text, self.syntax).ok_or_else(|| {
            let message = format!("{} is of type {}, not a real number", self.tree.quote(name), quote(text));
            let help = format!("only goals about variables of type `{}` are decided", Type::Real.name(self.syntax));
            Error::input(message).at(self.tree.text, stated).with_help(help)
        })
    }

    /// Reads the `> 0` or `∈ S` of a bounded quantifier.
    pub(super) fn bound(&mut self, name: Id) -> Result<Option<Id>> {
        let start = self.tree.span(name).start;
        match self.lexer.token {
            Token::Compare(relation) => {
                self.lexer.advance();
                let items = [(Link::Direct, name), (Link::Compare(relation), self.expr(COMPARE + 1)?)];
                self.tree.add_list(List::Chain, &items, start..self.lexer.previous_end).map(Some)
            }
            Token::In | Token::NotIn | Token::Not => {
                let (membership, set) = self.membership(start, name)?;
                // Isabelle reads the set outside the quantifier, and Lean inside.
                if self.tree.free_names(set).contains(self.tree.spelling(name)) {
                    return Err(self.tree.error(set, "the range of a variable cannot mention its name"));
                }
                Ok(Some(membership))
            }
            _ => Ok(None),
        }
    }
}
