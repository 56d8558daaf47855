//! Whatever binds a name: quantifiers, sums, functions and conditions, and the binders of a Lean theorem.

use std::collections::HashSet;
use std::ops::Range;

use super::{BINDER, COMPARE, CONSTRAINT, NOT, Parser, SUMMAND};
use crate::error::{Error, Result};
use crate::formula::Relation;
use crate::syntax::Syntax::{Isabelle, Lean, Plain};
use crate::syntax::symbols::{Bracket, Token};
use crate::syntax::tree::{Binding, Expr, Id, Link, List, Sort, Type, quote};

pub(in crate::syntax) enum Binder {
    Variable(Id, Sort),
    Hypothesis(Id),
}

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
    fn binder_group(&mut self, binders: &mut Vec<Binder>) -> Result<()> {
        let mut names = Vec::new();
        while self.lexer.token == Token::Name {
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
    fn stated_sort(&mut self, name: Id) -> Result<Sort> {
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
