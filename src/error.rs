//! The one error type, and its rendering with a caret.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// The result of any call in this crate.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a run stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or outside the language.
    Input,
    /// The input is past one of the size limits.
    Limit,
    /// The time-out was reached.
    Timeout,
    /// A certificate does not prove what it claims.
    Refused,
    /// The mirror checker refused the search's own answer: a bug in this crate.
    Internal,
    /// The search reached its bound on effort, or found no way to settle the goal.
    Unknown,
}

impl ErrorKind {
    /// The name in JSON and S-expression output.
    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Limit => "limit",
            Self::Timeout => "timeout",
            Self::Refused => "refused",
            Self::Internal => "internal",
            Self::Unknown => "unknown",
        }
    }
}

/// A failure, with its cause and, for bad input, its place.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    help: Option<String>,
    line: Option<usize>,
    place: Option<Place>,
}

#[derive(Clone, Debug)]
struct Place {
    /// The part of the line around the fault; a line can be 64 MiB long.
    excerpt: String,
    span: Range<usize>,
}

/// Bytes shown on each side of a fault.
const CONTEXT: usize = 200;

impl Error {
    fn new(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Details { kind, message, help: None, line: None, place: None }))
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message.into())
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message.into())
    }

    pub(crate) fn timeout(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Timeout, message.into())
    }

    pub(crate) fn unknown(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unknown, message.into())
    }

    pub(crate) fn refused(rule: &str, reason: impl std::fmt::Display) -> Self {
        Self::new(ErrorKind::Refused, format!("{rule}: {reason}"))
    }

    pub(crate) fn internal(message: impl std::fmt::Display) -> Self {
        Self::new(ErrorKind::Internal, format!("internal error, please report it: {message}"))
    }

    /// A refusal of what the search itself made is a bug.
    pub(crate) fn misuse(self) -> Self {
        match self.kind() {
            ErrorKind::Refused => Self::internal(format!("the mirror refused the search's proof: {self}")),
            _ => self,
        }
    }

    /// Nothing, if the search has only run out of effort.
    pub(crate) fn unless_unknown<T>(self) -> Result<Option<T>> {
        if self.kind() == ErrorKind::Unknown { Ok(None) } else { Err(self) }
    }

    /// Adds what the user can do about it.
    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Names the sentence of a goal that has several, counted from 1.
    pub(crate) fn within(mut self, sentence: usize) -> Self {
        self.0.message += &format!(" (sentence {sentence})");
        self
    }

    /// Names the goal, of several, that the error is about.
    pub(crate) fn about(mut self, goal: &str) -> Self {
        self.0.message.insert_str(0, &format!("{goal}: "));
        self
    }

    /// Points at the bytes `span` of `source`, unless the error has a place already. The cost is
    /// linear in `span.start`, so a batch passes one goal's text and then calls [`Self::below`].
    pub(crate) fn at(mut self, source: &str, span: Range<usize>) -> Self {
        if self.0.place.is_none() {
            let start = source.floor_char_boundary(span.start);
            let before = &source[..start];
            let line_start = before.rfind('\n').map_or(0, |at| at + 1);
            let line_end = source[start..].find(['\r', '\n']).map_or(source.len(), |at| start + at);
            let end = source.floor_char_boundary(span.end.clamp(start, line_end.min(start + CONTEXT)));
            let from = source.floor_char_boundary(line_start.max(start.saturating_sub(CONTEXT)));
            let to = source.floor_char_boundary(line_end.min(end + CONTEXT));
            self.0.line = Some(1 + before.bytes().filter(|&byte| byte == b'\n').count());
            self.0.place = Some(Place { excerpt: source[from..to].to_owned(), span: start - from..end - from });
        }
        self
    }

    /// Moves the place down by `lines`, for a goal that was read apart from its file.
    pub(crate) fn below(mut self, lines: usize) -> Self {
        self.0.line = self.0.line.map(|line| line + lines);
        self
    }

    /// Puts the error on a line of the caller's own file, counted from 1.
    #[must_use]
    pub fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Why the run stopped.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What to do about it, where that is known.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The line of the input that is at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// The report for a person: the cause, the line with a caret, and what to do. `origin` names the file.
    pub fn render(&self, origin: Option<&str>) -> String {
        let title = match (origin, self.0.line) {
            (Some(origin), Some(line)) => format!("{origin}, line {line}: {self}"),
            (Some(origin), None) => format!("{origin}: {self}"),
            (None, _) => self.to_string(),
        };
        let mut group = Group::with_title(Level::ERROR.primary_title(title));
        if let Some(place) = &self.0.place {
            let caret = AnnotationKind::Primary.span(place.span.clone());
            group =
                group.element(Snippet::source(&place.excerpt).line_start(self.0.line.unwrap_or(1)).annotation(caret));
        }
        if let Some(help) = self.help() {
            group = group.element(Level::HELP.message(help));
        }
        Renderer::plain().render(&[group])
    }
}

/// A piece of the input between backticks, short and on one line.
pub(crate) fn quote(text: &str) -> String {
    let start = &text[..text.floor_char_boundary(60)];
    let words: Vec<_> = start.split_whitespace().collect();
    let shown = words.join(" ").replace(char::is_control, "\u{fffd}");
    format!("`{shown}{}`", if start.len() < text.len() { "…" } else { "" })
}
