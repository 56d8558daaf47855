//! One precedence-climbing parser for plain syntax, TPTP, Lean and Isabelle, which differ in their tables.
//!
//! Levels are those of the two provers: a higher one binds more tightly. This file has the infix operators.

mod binder;
mod call;
mod list;
mod operand;
mod quantifier;
mod set;

use std::collections::HashSet;
use std::ops::Range;

pub(super) use binder::Binder;
pub(super) use call::is_operator;
pub(super) use list::unshelve;

use super::Syntax;
use super::builtin::is_foreign_function;
use super::context::Context;
use super::lexer::Lexer;
use super::sort::Type;
use super::symbols::{Bracket, Token};
use super::tree::{Expr, Id, List, Tree};
use crate::error::{Error, Result, quote};
use crate::limits::{Budget, MAX_DEPTH, too_deep, with_stack};

const META_IMPLIES: u16 = 1;
const META_EQUALS: u16 = 2;
/// Isabelle's `::`.
const CONSTRAINT: u16 = 3;
/// Isabelle's quantifiers and `if`.
const BINDER: u16 = 10;
const IFF: u16 = 20;
const IMPLIES: u16 = 25;
const OR: u16 = 30;
const AND: u16 = 35;
const NOT: u16 = 40;
const COMPARE: u16 = 50;
const SUM: u16 = 65;
/// The body of Lean's `∑`.
const SUMMAND: u16 = 67;
const JOIN: u16 = 68;
const MEET: u16 = 69;
const PRODUCT: u16 = 70;
const SCALE: u16 = 73;
const NEG: u16 = 75;
const POWER: u16 = 80;
const IMAGE: u16 = 90;
const APPLY: u16 = 999;
const ATOM: u16 = 1000;

pub(super) const LANGUAGE: &str = "a goal is built from real variables, numbers, pi, + - * / ^, abs, min, max, if, \
    roots, exp, ln, and the trigonometric and hyperbolic functions";

pub(super) struct Parser<'a> {
    pub(super) lexer: Lexer<'a>,
    pub(super) tree: Tree<'a>,
    syntax: Syntax,
    /// How many more levels of recursion the stack has room for; `None` once that ran out.
    room: Option<usize>,
    brackets: usize,
    /// The token that opened the innermost bracket. If it is a bar, the next one closes it.
    opened_by: Token,
    /// Where an operator was last looked for, and its level.
    level: (usize, Option<u16>),
    /// In plain syntax: where a bracket starts a set, and where the last set ended.
    set_start: Option<usize>,
    set_end: Option<usize>,
    /// In plain syntax: the functions that the goal has defined so far.
    functions: HashSet<&'a str>,
    /// Whether long runs of a list's items go on a shelf.
    shelves: bool,
    budget: Budget,
}

/// Runs `work` with a parser on the first token of `text`.
pub(super) fn parse<'a, T: Send>(
    text: &'a str,
    syntax: Syntax,
    context: &Context,
    work: impl Fn(&mut Parser<'a>) -> Result<T> + Sync,
) -> Result<(Parser<'a>, T)> {
    let lexer = Lexer::with(text, 0..text.len(), syntax, context.former);
    run(&lexer, || Tree::new(text, syntax), context.budget, work)
}

/// Only a deep goal pays for a thread with a large stack.
fn run<'a, T: Send>(
    lexer: &Lexer<'a>,
    tree: impl Fn() -> Tree<'a> + Sync,
    budget: Budget,
    work: impl Fn(&mut Parser<'a>) -> Result<T> + Sync,
) -> Result<(Parser<'a>, T)> {
    let attempt = |room| {
        let tree = tree();
        let mut parser = Parser {
            lexer: lexer.clone(),
            syntax: tree.syntax,
            shelves: tree.text.len() > list::HUGE,
            tree,
            room: Some(room),
            brackets: 0,
            opened_by: Token::End,
            level: (0, None),
            set_start: None,
            set_end: None,
            functions: HashSet::new(),
            budget,
        };
        let result = work(&mut parser);
        (parser.room.is_some(), result.map(|value| (parser, value)))
    };
    match attempt(100) {
        (true, result) => result,
        (false, _) => with_stack(2 * MAX_DEPTH, || attempt(4 * MAX_DEPTH).1),
    }
}

impl Parser<'_> {
    /// Reads an expression that fills `range` of the goal's text.
    pub(super) fn whole(&mut self, range: Range<usize>) -> Result<Id> {
        let foreign = self.lexer.foreign;
        self.lexer = Lexer::with(self.tree.text, range, self.syntax, self.lexer.former);
        self.lexer.foreign |= foreign;
        self.rest()
    }

    /// Reads an expression that runs to the end.
    pub(super) fn rest(&mut self) -> Result<Id> {
        let id = self.expr(0)?;
        match self.lexer.token {
            Token::End => Ok(id),
            Token::Dot | Token::Semicolon if self.syntax == Syntax::Plain && self.lexer.peek().token == Token::End => {
                Ok(id)
            }
            Token::Close(_) => Err(self.error(format!("{} closes no bracket", quote(self.lexer.spelling())))),
            _ => Err(self.unexpected("an operator or the end of the goal")),
        }
    }

    /// Reads an expression whose operators are of level `min` or tighter.
    pub(super) fn expr(&mut self, min: u16) -> Result<Id> {
        self.deeper(|parser| {
            let start = parser.lexer.start;
            let (mut left, mut left_level) = parser.operand(min)?;
            while let Some(level) = parser.infix_level().filter(|&level| level >= min) {
                parser.check_left(start, left_level, level)?;
                left = parser.infix(start, left, level)?;
                left_level = level;
            }
            Ok(left)
        })
    }

    fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.budget.tick()?;
        let room = self.room;
        self.room = room.and_then(|room| room.checked_sub(1));
        if self.room.is_none() {
            return Err(self.place(too_deep()));
        }
        let value = work(self)?;
        self.room = room;
        Ok(value)
    }

    /// Runs `work` inside the bracket or bar that the lexer stands on.
    fn enclosed<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.brackets == MAX_DEPTH {
            return Err(self.place(too_deep()));
        }
        let outer = std::mem::replace(&mut self.opened_by, self.lexer.token);
        self.brackets += 1;
        self.lexer.advance();
        let value = work(self)?;
        self.brackets -= 1;
        self.opened_by = outer;
        Ok(value)
    }

    /// The level of the operator that the lexer stands on, after an operand. Each open operator asks again.
    fn infix_level(&mut self) -> Option<u16> {
        if self.level.0 != self.lexer.start {
            self.level = (self.lexer.start, self.find_level());
        }
        self.level.1
    }

    fn find_level(&self) -> Option<u16> {
        let isabelle = self.syntax == Syntax::Isabelle;
        Some(match self.lexer.token {
            Token::Plus | Token::Minus | Token::Union => SUM,
            Token::Times | Token::Divide | Token::Intersection | Token::Without => PRODUCT,
            Token::Join => JOIN,
            Token::Meet => MEET,
            Token::Scale => SCALE,
            Token::Power | Token::IntegerPower | Token::RealPower => POWER,
            Token::Image => IMAGE,
            Token::Superscript if isabelle => APPLY,
            Token::Superscript | Token::Part(_) | Token::Complement => ATOM,
            Token::Dot if self.at_method() => ATOM,
            Token::Compare(_) if isabelle && self.lexer.rest().trim_start().starts_with("..") => return None,
            Token::Compare(_) | Token::In | Token::NotIn | Token::Subset => COMPARE,
            Token::Not if self.lexer.peek().token == Token::In => COMPARE,
            Token::Not if self.lexer.spelling() == "!" => ATOM,
            Token::And => AND,
            Token::Or => OR,
            Token::Implies => IMPLIES,
            Token::Iff if isabelle => IMPLIES,
            Token::Iff => IFF,
            Token::Colon if isabelle => CONSTRAINT,
            Token::MetaEquals => META_EQUALS,
            Token::MetaImplies => META_IMPLIES,
            Token::Bar if self.opened_by == Token::Bar || isabelle => return None,
            Token::Bar if self.lexer.rest().starts_with(['|', ' ', '\t', '\n']) => OR,
            Token::Name | Token::Open(Bracket::Round) | Token::Bar | Token::Root(_) if self.is_juxtaposed() => PRODUCT,
            _ => return None,
        })
    }

    /// Whether an operand here is a factor, as in `2x`.
    fn is_juxtaposed(&self) -> bool {
        // After a bar it is ambiguous: `|2|x| - 1|`. After a line break it is more likely another goal.
        self.syntax == Syntax::Plain
            && !self.tree.text[..self.lexer.previous_end].ends_with(['|', '¦', '∣'])
            && self.set_end != Some(self.lexer.previous_end)
            && !self.lexer.gap().contains(['\n', '\r'])
            && !self.lexer.spelling().starts_with('_')
    }

    /// Refuses a left operand that the prover's own grammar refuses.
    fn check_left(&self, start: usize, left_level: u16, level: u16) -> Result<()> {
        let help = match level {
            _ if left_level > level || left_level == ATOM => return Ok(()),
            // Isabelle's `a < b = (c < d)` compares two truth values.
            COMPARE if self.syntax == Syntax::Isabelle && self.lexer.spelling() == "=" => return Ok(()),
            COMPARE => "join two comparisons with `∧`, or put brackets around one",
            POWER => "write `-(x^2)` or `(-x)^2`",
            APPLY => "put brackets around what is squared",
            _ => return Ok(()),
        };
        let end = if level == APPLY { self.lexer.end } else { self.lexer.peek().end };
        let message = format!("{} needs brackets", quote(&self.tree.text[start..end]));
        let message = match self.syntax {
            Syntax::Plain => message,
            prover => format!("in {}, {message}", prover.title()),
        };
        Err(self.error(message).with_help(help))
    }

    fn infix(&mut self, start: usize, left: Id, level: u16) -> Result<Id> {
        let token = self.lexer.token;
        let expr = match (level, token) {
            (_, Token::Union | Token::Intersection | Token::Without) => return self.combination(start, left, level),
            (_, Token::Dot) => return self.method(start, left),
            (JOIN, _) => return self.list(List::Max, start, left, level),
            (MEET, _) => return self.list(List::Min, start, left, level),
            (_, Token::Subset) => {
                self.lexer.advance();
                Expr::Subset(left, self.set(COMPARE + 1)?)
            }
            (SUM, _) => return self.list(List::Sum, start, left, level),
            (PRODUCT, _) => return self.list(List::Product, start, left, level),
            (AND, _) => return self.list(List::And, start, left, level),
            (OR, _) => return self.list(List::Or, start, left, level),
            (_, Token::Compare(_) | Token::MetaEquals) => return self.list(List::Chain, start, left, level),
            (COMPARE, _) => return Ok(self.membership(start, left)?.0),
            (CONSTRAINT, _) => self.typed(left)?,
            (_, Token::Superscript) => self.superscript(left)?,
            (ATOM, Token::Not) if self.lexer.rest().starts_with('!') && !self.lexer.rest().starts_with("!=") => {
                return Err(self.error("the double factorial is outside the language").with_help("write its value"));
            }
            (ATOM, _) => {
                self.lexer.advance();
                match token {
                    Token::Part(positive) => Expr::Part(positive, left),
                    Token::Complement => Expr::Complement(left),
                    _ => Expr::Factorial(left),
                }
            }
            _ => {
                self.lexer.advance();
                // An exponent is worked out from its tree.
                let shelves = self.shelves;
                self.shelves &= level != POWER;
                let right = self.expr(level + u16::from(level == IFF))?;
                self.shelves = shelves;
                // Lean has no reading of `a ↔ b ↔ c`, though both mean the same.
                self.lexer.foreign |= level == IFF && self.lexer.token == Token::Iff;
                match token {
                    Token::Power => Expr::Power(left, right, None),
                    Token::IntegerPower => Expr::Power(left, right, Some(Type::Integer)),
                    Token::RealPower => Expr::Power(left, right, Some(Type::Real)),
                    Token::Scale => Expr::Scale(left, right),
                    Token::Image => Expr::Image(left, right),
                    Token::Iff => Expr::Iff(left, right),
                    _ => Expr::Implies(left, right),
                }
            }
        };
        self.add(expr, start)
    }

    fn superscript(&mut self, base: Id) -> Result<Expr> {
        let inverse = self.lexer.spelling() == "⁻¹";
        let exponent = self.leaf(Expr::Superscript)?;
        Ok(if inverse { Expr::Inv(base) } else { Expr::Power(base, exponent, None) })
    }

    /// Adds a node that starts at `start` and ends with the last token read.
    pub(super) fn add(&mut self, expr: Expr, start: usize) -> Result<Id> {
        self.tree.add(expr, start..self.lexer.previous_end)
    }

    fn leaf(&mut self, expr: Expr) -> Result<Id> {
        let start = self.lexer.start;
        self.lexer.advance();
        self.add(expr, start)
    }

    pub(super) fn eat(&mut self, token: Token) -> bool {
        let found = self.lexer.token == token;
        if found {
            self.lexer.advance();
        }
        found
    }

    pub(super) fn expect(&mut self, token: Token, expected: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(expected)) }
    }

    /// Reads the partner of the bracket or bar at `open`.
    fn close(&mut self, token: Token, open: Range<usize>) -> Result<()> {
        if self.eat(token) {
            return Ok(());
        }
        let opening = quote(&self.tree.text[open.clone()]);
        if self.lexer.token == Token::End {
            let error = Error::input(format!("this {opening} is never closed"));
            return Err(error.at(self.tree.text, open).with_help("close it, or take it out"));
        }
        Err(self.unexpected(&format!("an operator, or the partner of {opening}")))
    }

    fn place(&self, error: Error) -> Error {
        match self.lexer.token {
            Token::End => error.at(self.tree.text, self.lexer.previous_end..self.lexer.previous_end),
            _ => error.at(self.tree.text, self.lexer.start..self.lexer.end),
        }
    }

    fn error(&self, message: impl Into<String>) -> Error {
        self.place(Error::input(message))
    }

    pub(super) fn unexpected(&self, expected: &str) -> Error {
        let (spelling, found) = (self.lexer.spelling(), quote(self.lexer.spelling()));
        let mismatch = || self.error(format!("expected {expected}, found {found}"));
        match self.lexer.token {
            Token::End => self
                .error(format!("expected {expected}, found the end of the goal"))
                .with_help("the goal stops short: complete it"),
            Token::Unclosed => self.error("this comment or string is never closed"),
            Token::Name if is_foreign_function(spelling) => self.outside(),
            Token::Other => self.outside(),
            Token::Name | Token::Number | Token::Open(_) | Token::Bar if expected.starts_with("an operator") => {
                mismatch().with_help("write `*` between two factors, and a connective between two comparisons")
            }
            _ => mismatch().with_help(LANGUAGE),
        }
    }

    /// The error for a token that names something we do not decide.
    fn outside(&self) -> Error {
        let spelling = self.lexer.spelling();
        let found = match spelling.chars().next() {
            Some(symbol) if symbol.is_control() => format!("the character U+{:04X}", u32::from(symbol)),
            _ => quote(spelling),
        };
        self.error(format!("{found} is outside the language")).with_help(LANGUAGE)
    }
}

pub(super) fn set_help(syntax: Syntax) -> &'static str {
    match syntax {
        Syntax::Lean => "write an interval such as `Set.Icc 0 1`, `({1, 2} : Set ℝ)` or `{x : ℝ | x ^ 2 < 2}`",
        Syntax::Isabelle => "write an interval such as `{0..1}` or `{0<..}`, `{1, 2}` or `{x::real. x^2 < 2}`",
        Syntax::Tptp => "write an interval such as `(0, 1)`, or `(=0, 1=)` with its ends",
        _ => "write an interval such as `[0, 1]` or `(0, inf)`, `{1, 2}` or `{x | x^2 < 2}`",
    }
}
