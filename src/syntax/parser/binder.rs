//! Quantifiers, their bounds, and the binders of a Lean theorem.

use super::{BINDER, COMPARE, Parser};
use crate::error::{Error, Result};
use crate::formula::Quantifier;
use crate::syntax::Syntax::{Isabelle, Lean, Plain};
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Expr, Id, Link, List, Type, quote};

pub(in crate::syntax) enum Binder {
    /// A name, and whether it is declared real.
    Variable(Id, bool),
    Hypothesis(Id),
}

impl Parser<'_> {
    pub(super) fn quantified(&mut self) -> Result<Id> {
        let (start, token) = (self.lexer.start, self.lexer.token);
        if token == Token::Exists && self.lexer.rest().starts_with('!') {
            let error = self.error("unique existence is outside the language, since it speaks of two numbers at once");
            return Err(error.with_help("state the existence alone, or that the solution equals a given number"));
        }
        self.lexer.advance();
        let mut binders = self.binders()?;
        let Some(last) = binders.last() else { return Err(self.unexpected("the name of a variable")) };
        if let Binder::Variable(name, _) = *last {
            let (bound, bare) = (self.bound(name)?, matches!(binders[..], [Binder::Variable(_, false)]));
            self.lexer.foreign |= self.syntax == Lean && bound.is_some() && !bare;
            binders.extend(bound.map(Binder::Hypothesis));
        }
        let separator = if self.syntax == Lean { Token::Comma } else { Token::Dot };
        match self.lexer.token {
            Token::Dot | Token::Comma => {
                self.lexer.foreign |= self.lexer.token != separator;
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
        let body = self.expr(if self.syntax == Isabelle && token != Token::MetaForall { BINDER } else { 0 })?;
        let universal = matches!(token, Token::Forall | Token::MetaForall);
        let quantifier = if universal { Quantifier::Forall } else { Quantifier::Exists };
        let sentence = self.bind(quantifier, &binders, body, start)?;
        if token == Token::NotExists { self.add(Expr::Not(sentence), start) } else { Ok(sentence) }
    }

    /// Puts `body` under the binders.
    pub(in crate::syntax) fn bind(
        &mut self,
        quantifier: Quantifier,
        binders: &[Binder],
        body: Id,
        start: usize,
    ) -> Result<Id> {
        let span = start..self.tree.span(body).end.max(self.lexer.previous_end);
        binders.iter().rev().try_fold(body, |body, binder| match (binder, quantifier) {
            (&Binder::Variable(name, real), _) => self.tree.add(Expr::Bind(quantifier, name, real, body), span.clone()),
            (&Binder::Hypothesis(known), Quantifier::Forall) => self.tree.add(Expr::Implies(known, body), span.clone()),
            (&Binder::Hypothesis(known), Quantifier::Exists) => {
                self.tree.add_list(List::And, &[(Link::Direct, known), (Link::Direct, body)], span.clone())
            }
        })
    }

    /// Reads `x y : ℝ`, or groups such as `(x : ℝ) (h : 0 < x)`.
    fn binders(&mut self) -> Result<Vec<Binder>> {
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
                Token::Name => binders.push(Binder::Variable(self.leaf(Expr::Name)?, false)),
                Token::Open(_) => self.bracketed_binder(&mut binders)?,
                _ => return Ok(binders),
            }
        }
    }

    fn bracketed_binder(&mut self, binders: &mut Vec<Binder>) -> Result<()> {
        let open = self.lexer.start..self.lexer.end;
        let Token::Open(bracket) = self.lexer.token else { return Ok(()) };
        if bracket == Bracket::Square {
            let error = self.error("an instance argument is outside the language");
            return Err(error.with_help("state the theorem for `ℝ`, with plain hypotheses"));
        }
        self.enclosed(|parser| {
            match parser.lexer.token {
                Token::Name => parser.binder_group(binders)?,
                Token::Open(Bracket::Curly) => parser.deeper(|parser| parser.bracketed_binder(binders))?,
                _ => return Err(parser.unexpected("a name")),
            }
            parser.close(Token::Close(bracket), open)
        })
    }

    /// Reads some names, and their type if one is given.
    fn binder_group(&mut self, binders: &mut Vec<Binder>) -> Result<()> {
        let mut names = Vec::new();
        while self.lexer.token == Token::Name {
            names.push(self.leaf(Expr::Name)?);
        }
        let next = self.lexer.peek();
        let stated = Type::named(next.spelling(), self.syntax);
        // In plain syntax a colon may also stand for the dot.
        let is_type = stated.is_some() || matches!(next.peek().token, Token::Dot | Token::Comma);
        let typed = self.lexer.token == Token::Colon && (self.syntax != Plain || is_type);
        if typed {
            self.lexer.advance();
            if self.syntax == Lean && stated.is_none() && !self.starts_lean_type() {
                binders.push(Binder::Hypothesis(self.expr(0)?));
                return Ok(());
            }
            self.real_type(names[0])?;
        }
        // Isabelle's `x y :: real` types only the last name.
        let first_typed = if self.syntax == Isabelle { names.len() - 1 } else { 0 };
        binders.extend(names.iter().enumerate().map(|(at, &name)| Binder::Variable(name, typed && at >= first_typed)));
        Ok(())
    }

    /// Tells the type of a variable from the statement of a hypothesis.
    fn starts_lean_type(&self) -> bool {
        let name = self.lexer.spelling();
        self.lexer.token == Token::Name
            && (matches!(self.lexer.peek().token, Token::Close(_) | Token::Comma)
                || name.starts_with(['ℝ', 'ℂ'])
                || matches!(name, "Type" | "Sort" | "Set" | "Finset" | "Fin" | "List" | "ZMod" | "Polynomial"))
    }

    /// Reads the type of the variable `name`, which must be that of the reals.
    fn real_type(&mut self, name: Id) -> Result<()> {
        let start = self.lexer.start;
        let ends = |token| {
            use Token::{Close, Colon, Comma, Compare, Dot, End, In, NotIn};
            matches!(token, Close(_) | Colon | Comma | Compare(_) | Dot | End | In | NotIn)
        };
        if ends(self.lexer.token) {
            return Err(self.unexpected("a type"));
        }
        while !ends(self.lexer.token) {
            self.lexer.advance();
        }
        self.check_real(name, start..self.lexer.previous_end)
    }

    /// Refuses the variable `name` unless the text at `stated` is the type of the reals.
    pub(in crate::syntax) fn check_real(&self, name: Id, stated: std::ops::Range<usize>) -> Result<()> {
        let text = self.tree.text[stated.clone()].trim();
        if Type::named(text, self.syntax) == Some(Type::Real) {
            return Ok(());
        }
        let message = format!("{} is of type {}, not a real number", self.tree.quote(name), quote(text));
        let help = format!("only goals about one variable of type `{}` are decided", Type::Real.name(self.syntax));
        Err(Error::input(message).at(self.tree.text, stated).with_help(help))
    }

    /// Reads the `> 0` or `∈ S` of a bounded quantifier.
    fn bound(&mut self, name: Id) -> Result<Option<Id>> {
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
