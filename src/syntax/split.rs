//! What the readers of whole files share.

use std::ops::Range;

use super::lexer::Lexer;
use super::symbols::Token;
use super::text::Text;
use super::{Source, Syntax};
use crate::error::{Error, Result, quote};
use crate::limits::MAX_INPUT_BYTES;

/// The bare formulas of a prover's text. One may run over several lines; the next starts a line with no operator
/// between the two.
pub(super) fn formulas(text: &Text, syntax: Syntax) -> Vec<Source> {
    use Token::{Bar, Close, End, Exists, Forall, MetaForall, Name, Not, Number, Open, Superscript, Truth};
    let (mut lexer, mut lines, mut sources) = (Lexer::new(text, 0..text.len(), syntax), Lines::new(text), Vec::new());
    while lexer.token != End {
        let start = lexer.start;
        loop {
            let complete = matches!(lexer.token, Number | Name | Close(_) | Superscript | Truth(_) | Bar);
            lexer.advance();
            let starts = matches!(lexer.token, Forall | MetaForall | Exists | Not | Number | Name | Open(_) | Truth(_));
            if lexer.token == End || complete && starts && lexer.gap().ends_with('\n') {
                break;
            }
        }
        sources.push(Source::new(text.share(&text[start..lexer.previous_end]), syntax, lines.at(start)));
    }
    sources
}

/// The comment or string at `start` hides the rest of the file, and with it any goal there.
pub(super) fn unclosed(text: &str, start: usize, syntax: Syntax, line: usize) -> Source {
    let opening = text[start..].lines().next().unwrap_or_default();
    let error = Error::input("this comment or string is never closed").with_help("close it: nothing after it was read");
    Source { error: Some(error.at(opening, 0..2).below(line - 1)), ..Source::new(opening.into(), syntax, line) }
}

/// A statement under the word at `keyword`, which we do not know. It is reported, so that no goal is lost in silence.
pub(super) fn passed_over(text: &str, keyword: Range<usize>, syntax: Syntax, line: usize, known: &str) -> Source {
    let opening = text[keyword.start..].lines().next().unwrap_or_default();
    let error = Error::input(format!("a statement after {} is not read", quote(&text[keyword.clone()])));
    let error = error.with_help(format!("write `{known}` in its place")).at(opening, 0..keyword.len()).below(line - 1);
    Source { error: Some(error), ..Source::new(opening.into(), syntax, line) }
}

/// Turns ascending positions into line numbers, in one pass over the text.
pub(super) struct Lines<'a> {
    text: &'a str,
    position: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, position: 0, line: 1 }
    }

    pub(super) fn at(&mut self, position: usize) -> usize {
        self.line += self.text[self.position..position].matches('\n').count();
        self.position = position;
        self.line
    }
}

/// The bytes that have been copied from a section or context into its theorems, which could grow as a square.
#[derive(Default)]
pub(super) struct Copies(usize);

impl Copies {
    pub(super) fn spend(&mut self, bytes: usize) -> Result<()> {
        self.0 = self.0.saturating_add(bytes);
        if bytes > 0 && self.0 > MAX_INPUT_BYTES {
            let limit = MAX_INPUT_BYTES >> 20;
            return Err(Error::limit(format!("with the shared binders in each theorem, the file is past {limit} MiB")));
        }
        Ok(())
    }
}
