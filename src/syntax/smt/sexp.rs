//! A command's lists and atoms. They are found in its text when they are asked for, and so take no memory.

use std::ops::Range;

use crate::error::{Error, Result};

/// The end of a list of more bytes than this is looked up, and not searched for.
pub(super) const SHORT: u32 = 64;

/// One top-level S-expression.
#[derive(Debug, Default)]
pub(crate) struct Command {
    /// It starts with the expression, and all its brackets and quotes are closed.
    pub(super) text: String,
    /// Where it starts, counted from 1.
    pub(crate) line: usize,
    /// The start and the end of each list that is not [`SHORT`], ascending.
    pub(super) long: Vec<(u32, u32)>,
    pub(super) depth: usize,
}

/// A list or an atom of a command.
#[derive(Clone, Copy)]
pub(crate) struct Sexp<'a> {
    command: &'a Command,
    start: u32,
    end: u32,
}

/// What a byte is part of.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Within {
    /// White space, a bracket, or the bar that ends a symbol.
    #[default]
    Space,
    Comment,
    Atom,
    /// A string or a quoted symbol, with the byte that closes it.
    Quoted(u8),
    /// The end of a string, unless a second `"` follows.
    Quote,
}

/// What a byte does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Blank,
    Open,
    Close,
    StartsAtom,
    ContinuesAtom,
}

impl Within {
    /// Moves on to the next byte.
    pub(super) fn step(&mut self, byte: u8) -> Role {
        let role;
        (*self, role) = match (*self, byte) {
            (Self::Comment, b'\n' | b'\r') => (Self::Space, Role::Blank),
            (Self::Comment, _) => (Self::Comment, Role::Blank),
            (Self::Quoted(b'"'), b'"') => (Self::Quote, Role::ContinuesAtom),
            (Self::Quoted(b'|'), b'|') => (Self::Space, Role::ContinuesAtom),
            (Self::Quoted(_), _) => (*self, Role::ContinuesAtom),
            (Self::Quote, b'"') => (Self::Quoted(byte), Role::ContinuesAtom),
            (_, b'"' | b'|') => (Self::Quoted(byte), Role::StartsAtom),
            (_, b';') => (Self::Comment, Role::Blank),
            (_, b'(') => (Self::Space, Role::Open),
            (_, b')') => (Self::Space, Role::Close),
            (_, b' ' | b'\t'..=b'\r') => (Self::Space, Role::Blank),
            (Self::Atom, _) => (Self::Atom, Role::ContinuesAtom),
            _ => (Self::Atom, Role::StartsAtom),
        };
        role
    }
}

impl Command {
    pub(crate) fn root(&self) -> Sexp<'_> {
        self.at(0)
    }

    /// The list or atom that starts at this byte.
    pub(super) fn at(&self, start: u32) -> Sexp<'_> {
        let mut roles = self.roles(start);
        let end = if roles.next() != Some((start, Role::Open)) {
            roles.find(|&(_, role)| role != Role::ContinuesAtom).map(|(at, _)| at)
        } else {
            let mut depth = 1;
            let closes = |&(_, role): &(u32, Role)| {
                depth += i32::from(role == Role::Open) - i32::from(role == Role::Close);
                depth == 0
            };
            let long = || self.long.binary_search_by_key(&start, |list| list.0).ok().map(|index| self.long[index].1);
            roles.take(SHORT as usize - 1).find(closes).map(|(at, _)| at + 1).or_else(long)
        };
        Sexp { command: self, start, end: end.unwrap_or(self.text.len() as u32) }
    }

    /// What each byte does, from one that is inside no atom or comment.
    fn roles(&self, from: u32) -> impl Iterator<Item = (u32, Role)> {
        let mut within = Within::Space;
        (from..).zip(&self.text.as_bytes()[from as usize..]).map(move |(at, &byte)| (at, within.step(byte)))
    }

    /// The command's name and its arguments.
    pub(crate) fn parts(&self) -> Result<(&str, Vec<Sexp<'_>>)> {
        let mut items = self.root().items();
        match items.next().and_then(Sexp::symbol) {
            Some(name) => Ok((name, items.collect())),
            None => Err(self.root().expected("a command such as `(assert …)`")),
        }
    }
}

impl<'a> Sexp<'a> {
    /// Where it is in its command.
    pub(super) fn span(self) -> Range<u32> {
        self.start..self.end
    }

    pub(crate) fn text(self) -> &'a str {
        &self.command.text[self.start as usize..self.end as usize]
    }

    pub(crate) fn is_list(self) -> bool {
        self.text().starts_with('(')
    }

    /// The members of a list; an atom has none.
    pub(crate) fn items(self) -> impl Iterator<Item = Self> {
        let mut from = self.is_list().then_some(self.start + 1);
        std::iter::from_fn(move || {
            let (start, role) = self.command.roles(from?).find(|&(_, role)| role != Role::Blank)?;
            let item = (role != Role::Close).then(|| self.command.at(start));
            from = item.map(|item| item.end);
            item
        })
    }

    /// The atoms in this, at any depth.
    pub(super) fn atoms(self) -> impl Iterator<Item = Self> {
        let roles = self.command.roles(self.start).take(self.text().len());
        roles.filter(|&(_, role)| role == Role::StartsAtom).map(move |(start, _)| self.command.at(start))
    }

    /// The name of a symbol: `|x|` and `x` are the same one.
    pub(crate) fn symbol(self) -> Option<&'a str> {
        symbol(self.text())
    }

    pub(super) fn name(self) -> Result<&'a str> {
        self.symbol().ok_or_else(|| self.expected("a name"))
    }

    pub(crate) fn boolean(self) -> Result<bool> {
        self.text().parse().map_err(|_| self.expected("`true` or `false`"))
    }

    /// Puts the caret here, unless the error has a place already.
    pub(crate) fn locate(self, error: Error) -> Error {
        if error.line().is_some() {
            return error;
        }
        error.at(&self.command.text, self.start as usize..self.end as usize).below(self.command.line - 1)
    }

    pub(crate) fn error(self, message: impl Into<String>) -> Error {
        self.locate(Error::input(message))
    }

    pub(crate) fn expected(self, what: &str) -> Error {
        self.error(format!("expected {what}, found `{}`", shorten(self.text())))
    }

    /// The error for a call of this name with too few or too many arguments.
    pub(super) fn wrong_count(self, bound: &str, wanted: usize, found: usize) -> Error {
        let (name, plural) = (shorten(self.text()), if wanted == 1 { "" } else { "s" });
        self.error(format!("`{name}` takes {bound}{wanted} argument{plural}, not {found}"))
    }
}

/// The start of a text from the script, fit for a one-line message.
pub(super) fn shorten(text: &str) -> String {
    let end = text.floor_char_boundary(60);
    text[..end].replace(char::is_control, " ") + if end < text.len() { "…" } else { "" }
}

/// [`Sexp::symbol`], from the text of a list or an atom.
pub(super) fn symbol(text: &str) -> Option<&str> {
    match text.as_bytes().first()? {
        b'|' => Some(&text[1..text.len() - 1]),
        b'(' | b')' | b'"' | b':' | b'#' | b'0'..=b'9' => None,
        _ => Some(text),
    }
}
