//! From bytes to commands. One command is read at a time, so a client on a pipe gets each answer at once.

use std::io::{self, BufRead};

use crate::error::{Error, Result};
use crate::limits::{MAX_DEPTH, MAX_INPUT_BYTES, too_deep};

/// One top-level S-expression.
#[derive(Debug, Default)]
pub(crate) struct Command {
    pub(super) text: String,
    /// Where it starts, counted from 1.
    pub(crate) line: usize,
    /// Lists and atoms, in the order in which they start.
    tokens: Vec<Token>,
    pub(super) depth: usize,
}

#[derive(Clone, Copy, Debug)]
struct Token {
    start: u32,
    end: u32,
    /// The first token that is not part of this one.
    next: u32,
}

/// A list or an atom of a command.
#[derive(Clone, Copy)]
pub(crate) struct Sexp<'a> {
    command: &'a Command,
    index: u32,
}

impl Command {
    pub(crate) fn root(&self) -> Sexp<'_> {
        self.at(0)
    }

    pub(super) fn at(&self, index: u32) -> Sexp<'_> {
        Sexp { command: self, index }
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
    fn token(self) -> Token {
        self.command.tokens[self.index as usize]
    }

    pub(super) fn index(self) -> u32 {
        self.index
    }

    pub(crate) fn text(self) -> &'a str {
        &self.command.text[self.token().start as usize..self.token().end as usize]
    }

    pub(crate) fn is_list(self) -> bool {
        self.text().starts_with('(')
    }

    /// The members of a list; an atom has none.
    pub(crate) fn items(self) -> impl Iterator<Item = Self> {
        let within = move |index| (index < self.token().next).then_some(Self { index, ..self });
        std::iter::successors(within(self.index + 1), move |item| within(item.token().next))
    }

    /// This and all that is in it, at any depth.
    pub(super) fn inside(self) -> impl Iterator<Item = Self> {
        (self.index..self.token().next).map(move |index| Self { index, ..self })
    }

    /// The name of a symbol: `|x|` and `x` are the same one.
    pub(crate) fn symbol(self) -> Option<&'a str> {
        let text = self.text();
        match text.as_bytes()[0] {
            b'|' => Some(&text[1..text.len() - 1]),
            b'(' | b')' | b'"' | b':' | b'#' | b'0'..=b'9' => None,
            _ => Some(text),
        }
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
        let Token { start, end, .. } = self.token();
        error.at(&self.command.text, start as usize..end as usize).below(self.command.line - 1)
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

/// What the byte before was part of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Space,
    Comment,
    Atom,
    /// A string or a quoted symbol, with the byte that closes it.
    Quoted(u8),
    /// The end of a string, unless a second `"` follows.
    Quote,
}

/// The commands of a script. An error ends it, since there is no telling where the next command starts.
pub(crate) struct Reader<R> {
    input: R,
    scan: Scan,
}

struct Scan {
    within: Within,
    line: usize,
    total: usize,
    bytes: Vec<u8>,
    command: Command,
    open: Vec<usize>,
}

impl<R: BufRead> Reader<R> {
    pub(crate) fn new(input: R) -> Self {
        let (bytes, command, open) = Default::default();
        Self { input, scan: Scan { within: Within::Space, line: 1, total: 0, bytes, command, open } }
    }

    pub(crate) fn read(&mut self) -> Result<Option<Command>> {
        loop {
            let buffer = match self.input.fill_buf() {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                buffer => buffer.map_err(|cause| Error::input(format!("cannot read the script: {cause}")))?,
            };
            if buffer.is_empty() {
                return self.scan.end();
            }
            let mut used = 0;
            let mut complete = false;
            while !complete && used < buffer.len() {
                complete = self.scan.byte(buffer[used])?;
                used += 1;
            }
            self.input.consume(used);
            if complete {
                return self.scan.take().map(Some);
            }
        }
    }
}

impl Scan {
    /// Takes one byte, and tells whether it completes a command.
    fn byte(&mut self, byte: u8) -> Result<bool> {
        self.total += 1;
        if self.total > MAX_INPUT_BYTES {
            return Err(Error::limit(format!("the script is past the limit of {} MiB", MAX_INPUT_BYTES >> 20)));
        }
        self.line += usize::from(byte == b'\n');
        let at = self.bytes.len() as u32;
        let before = self.within;
        self.within = match (before, byte) {
            (Within::Comment, b'\n' | b'\r') => Within::Space,
            (Within::Quoted(b'"'), b'"') => Within::Quote,
            (Within::Quoted(b'|'), b'|') => Within::Space,
            (Within::Comment | Within::Quoted(_), _) => before,
            (_, b'"' | b'|') => Within::Quoted(byte),
            (_, b';') => Within::Comment,
            (_, b'(' | b')' | b' ' | b'\t'..=b'\r') => Within::Space,
            _ => Within::Atom,
        };
        let complete = match (before, self.within, byte) {
            (Within::Quoted(_), ..) | (Within::Quote, _, b'"') | (Within::Atom, Within::Atom, _) => {
                self.command.tokens.last_mut().into_iter().for_each(|token| token.end = at + 1);
                false
            }
            (Within::Comment, ..) => false,
            (_, _, b')') if !self.open.is_empty() => {
                let next = self.command.tokens.len() as u32;
                let list = &mut self.command.tokens[self.open.pop().unwrap_or_default()];
                (list.end, list.next) = (at + 1, next);
                self.open.is_empty()
            }
            (_, Within::Atom | Within::Quoted(_), _) | (_, _, b'(' | b')') => {
                self.start(at, byte);
                false
            }
            _ => false,
        };
        if !self.command.tokens.is_empty() {
            self.bytes.push(byte);
        }
        if self.open.len() > MAX_DEPTH {
            return Err(self.fault(too_deep(), at));
        }
        // Text outside any list is a command of its own to the end of the line, and is refused later.
        Ok(complete || byte == b'\n' && self.within == Within::Space && self.open.is_empty() && at > 0)
    }

    fn start(&mut self, at: u32, byte: u8) {
        let index = self.command.tokens.len();
        if index == 0 {
            self.command.line = self.line;
        }
        self.command.tokens.push(Token { start: at, end: at + 1, next: index as u32 + 1 });
        if byte == b'(' {
            self.open.push(index);
            self.command.depth = self.command.depth.max(self.open.len());
        }
    }

    fn end(&mut self) -> Result<Option<Command>> {
        let last = self.command.tokens.last().map(|token| token.start);
        match (self.within, self.open.first(), last) {
            (_, _, None) => Ok(None),
            (Within::Quoted(quote), _, Some(at)) => {
                Err(self.fault(Error::input(format!("this `{}` is never closed", char::from(quote))), at))
            }
            (_, Some(&list), _) => {
                let error = Error::input("this `(` is never closed").with_help("add the missing `)`");
                Err(self.fault(error, self.command.tokens[list].start))
            }
            _ => self.take().map(Some),
        }
    }

    fn take(&mut self) -> Result<Command> {
        match String::from_utf8(std::mem::take(&mut self.bytes)) {
            Ok(text) => Ok(Command { text, ..std::mem::take(&mut self.command) }),
            Err(cause) => {
                let at = cause.utf8_error().valid_up_to() as u32;
                self.bytes = cause.into_bytes();
                Err(self.fault(Error::input("the script is not valid UTF-8").with_help("save it as UTF-8"), at))
            }
        }
    }

    fn fault(&self, error: Error, at: u32) -> Error {
        error.at(&String::from_utf8_lossy(&self.bytes), at as usize..at as usize + 1).below(self.command.line - 1)
    }
}
