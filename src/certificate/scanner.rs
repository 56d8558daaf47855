//! Tokens of certificate text.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::arith::{parse_integer, ratio};
use crate::error::{Error, Result};
use crate::limits::Budget;

pub(super) struct Scanner<'a> {
    text: &'a str,
    at: usize,
    budget: &'a Budget,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str, budget: &'a Budget) -> Self {
        Self { text, at: text.len() - text.trim_start().len(), budget }
    }

    /// A run of letters, a run of digits, or one other character; empty at the end.
    pub(super) fn peek(&self) -> &'a str {
        let rest = &self.text[self.at..];
        let run = |belongs: fn(&u8) -> bool| rest.bytes().take_while(belongs).count();
        &rest[..run(u8::is_ascii_digit).max(run(u8::is_ascii_alphabetic)).max(rest.ceil_char_boundary(1))]
    }

    pub(super) fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.at = self.text.len() - self.text[self.at + token.len()..].trim_start().len();
        token
    }

    /// Takes the text up to a space or a bracket, if there is some and `read` accepts it.
    pub(super) fn word<T>(&mut self, read: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let rest = &self.text[self.at..];
        let (word, rest) =
            rest.split_at(rest.find(|c: char| c.is_whitespace() || "()".contains(c)).unwrap_or(rest.len()));
        let value = Some(word).filter(|word| !word.is_empty()).and_then(read)?;
        self.at = self.text.len() - rest.trim_start().len();
        Some(value)
    }

    /// Takes all of `tokens` if they come next, else nothing.
    pub(super) fn eat(&mut self, tokens: &[&str]) -> bool {
        let start = self.at;
        let found = tokens.iter().all(|&token| self.next() == token);
        if !found {
            self.at = start;
        }
        found
    }

    pub(super) fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(&[token]) { Ok(()) } else { Err(self.unexpected(&format!("`{token}`"))) }
    }

    pub(super) fn unexpected(&self, expected: &str) -> Error {
        let token = self.peek();
        let found = match &token[..token.floor_char_boundary(40)] {
            "" => "the end".to_owned(),
            start => format!("`{start}`"),
        };
        self.locate(Error::input(format!("in the certificate: expected {expected}, found {found}")))
    }

    /// Points an error at the next token.
    pub(super) fn locate(&self, error: Error) -> Error {
        error.at(self.text, self.at..self.at + self.peek().len())
    }

    /// One or more items, up to the end of the text.
    pub(super) fn all<T>(&mut self, read: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![read(self)?];
        while !self.peek().is_empty() {
            items.push(read(self)?);
        }
        Ok(items)
    }

    /// Items in brackets.
    pub(super) fn list<T>(&mut self, read: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect("(")?;
        self.until(&[")"], None, read)
    }

    /// Items up to and with the tokens `close`, with `separator` between them if there is one.
    pub(super) fn until<T>(
        &mut self,
        close: &[&str],
        separator: Option<&str>,
        mut read: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if let Some(separator) = separator.filter(|_| !items.is_empty())
                && !self.eat(&[separator])
            {
                return Err(self.unexpected(&format!("`{separator}` or `{}`", close.concat())));
            }
            items.push(read(self)?);
        }
        Ok(items)
    }

    /// An index, an exponent or a version.
    pub(super) fn small<T: std::str::FromStr>(&mut self, what: &str) -> Result<T> {
        let value = self.peek().parse().map_err(|_| self.unexpected(what))?;
        self.next();
        Ok(value)
    }

    pub(super) fn integer(&mut self) -> Result<BigInt> {
        self.budget.tick()?;
        let negative = self.eat(&["-"]);
        if !self.peek().starts_with(|c: char| c.is_ascii_digit()) {
            return Err(self.unexpected("a number"));
        }
        let value = parse_integer(self.peek()).map_err(|error| self.locate(error))?;
        self.next();
        Ok(if negative { -value } else { value })
    }

    pub(super) fn rational(&mut self) -> Result<BigRational> {
        let numer = self.integer()?;
        if !self.eat(&["/"]) {
            return Ok(numer.into());
        }
        let start = self.at;
        let denom = self.integer()?;
        if denom.is_zero() || denom.is_negative() {
            self.at = start;
            return Err(self.unexpected("a positive denominator"));
        }
        ratio(numer, denom, self.budget)
    }
}
