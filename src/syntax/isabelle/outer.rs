//! The tokens of Isabelle's outer syntax, in which a formula is one quoted token.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use crate::syntax::lexer::{cartouche_length, is_blank, is_letter, nested_length, string_length};
use crate::syntax::symbols::isabelle_char;

/// Inside a statement these may be names.
#[rustfmt::skip]
const RARE_COMMANDS: [&str; 21] = [
    "alias", "global_interpretation", "sublocale", "record", "typedef", "typedecl", "codatatype", "primcorec",
    "partial_function", "inductive_set", "coinductive", "specification", "syntax", "translations", "no_notation",
    "hide_const", "quotient_definition", "termination", "setup", "local_setup", "ML_file",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    /// A string or a cartouche.
    Quoted,
    /// A run of signs such as `**`, which can name a fact.
    Signs,
    Symbol,
    Unclosed,
    End,
}

#[derive(Clone)]
pub(super) struct Outer<'a> {
    pub(super) text: &'a str,
    pub(super) kind: Kind,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) previous_end: usize,
}

impl<'a> Outer<'a> {
    /// Stands on the first token of `text`.
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, kind: Kind::End, start: 0, end: 0, previous_end: 0 }.peek()
    }

    pub(super) fn spelling(&self) -> &'a str {
        &self.text[self.start..self.end]
    }

    /// Where the token's content is: inside the quotes, if it has any.
    pub(super) fn content(&self) -> Range<usize> {
        let spelling = self.spelling();
        let width = |marks: [&str; 3], has: fn(&str, &str) -> bool| match self.kind {
            Kind::Quoted => marks.into_iter().find(|mark| has(spelling, mark)).map_or(1, str::len),
            _ => 0,
        };
        let opening = width(["\\<open>", "‹", "{*"], |text, mark| text.starts_with(mark));
        self.start + opening..self.end - width(["\\<close>", "›", "*}"], |text, mark| text.ends_with(mark))
    }

    pub(super) fn peek(&self) -> Self {
        let mut next = self.clone();
        next.advance();
        next
    }

    pub(super) fn starts_line(&self) -> bool {
        self.start == 0 || self.text[..self.start].ends_with('\n')
    }

    pub(super) fn eat(&mut self, spelling: &str) -> bool {
        let found = self.spelling() == spelling;
        if found {
            self.advance();
        }
        found
    }

    pub(super) fn advance(&mut self) {
        self.previous_end = self.end;
        loop {
            self.start = self.end;
            let rest = &self.text[self.start..];
            let (kind, length) = scan(rest);
            self.end += length.unwrap_or(rest.len());
            if let Some(kind) = if length.is_some() { kind } else { Some(Kind::Unclosed) } {
                self.kind = kind;
                return;
            }
        }
    }

    /// Skips from an opening bracket to just after its partner, but not past a command.
    pub(super) fn skip_brackets(&mut self) {
        let mut depth = 0;
        while !self.at_command() {
            depth += i32::from(matches!(self.spelling(), "(" | "[")) - i32::from(matches!(self.spelling(), ")" | "]"));
            self.advance();
            if depth <= 0 {
                break;
            }
        }
    }

    /// Whether a statement ends here: at a proof, at another command, or with the text.
    pub(super) fn ends_statement(&self) -> bool {
        if !RARE_COMMANDS.contains(&self.spelling()) {
            return self.at_command();
        }
        let (before, next) = (self.text[..self.start].trim_end_matches([' ', '\t']), self.peek());
        (before.is_empty() || before.ends_with('\n'))
            && (matches!(next.kind, Kind::Word | Kind::Quoted) || next.spelling() == "(")
    }

    /// Whether this is the keyword of a command or a proof, or the end of the text.
    pub(super) fn at_command(&self) -> bool {
        const COMMANDS: &str = "by proof using unfolding apply apply_end supply including sorry oops done subgoal \
            nitpick nunchaku quickcheck sledgehammer try try0 solve_direct find_theorems thm term value lemma theorem \
            corollary proposition schematic_goal lemmas declare text txt chapter section subsection subsubsection \
            paragraph theory begin end context locale class experiment instantiation instance notepad overloading \
            bundle interpretation definition abbreviation fun function primrec inductive consts axiomatization \
            lift_definition notation datatype type_synonym ML private qualified";
        static SET: LazyLock<HashSet<&str>> = LazyLock::new(|| COMMANDS.split(' ').chain(RARE_COMMANDS).collect());
        match self.kind {
            Kind::Word => SET.contains(self.spelling()),
            Kind::Symbol => matches!(self.spelling(), "." | "\\<proof>"),
            Kind::Quoted | Kind::Signs => false,
            Kind::Unclosed | Kind::End => true,
        }
    }
}

/// What opens `text`, `None` for white space or a comment, and its length if it is ever closed.
fn scan(text: &str) -> (Option<Kind>, Option<usize>) {
    let Some((symbol, length)) = isabelle_char(text) else { return (Some(Kind::End), Some(0)) };
    match symbol {
        _ if is_blank(symbol) => (None, Some(length)),
        '(' if text.starts_with("(*") => (None, nested_length(text, "(*", "*)")),
        '{' if text.starts_with("{*") => (Some(Kind::Quoted), text[2..].find("*}").map(|at| at + 4)),
        '"' | '`' => (Some(Kind::Quoted), string_length(text)),
        '‹' => (Some(Kind::Quoted), cartouche_length(text)),
        ':' if text.starts_with("::") => (Some(Kind::Symbol), Some(2)),
        _ if is_sign(symbol) => (Some(Kind::Signs), Some(text.len() - text.trim_start_matches(is_sign).len())),
        _ if is_word(symbol) => (Some(Kind::Word), Some(word_length(text))),
        _ => {
            let body = text[length..].trim_start();
            let comment = matches!(symbol, '―' | '✐' | '⌦') || matches!(&text[..length], "\\<^marker>" | "\\<^cancel>");
            if comment && isabelle_char(body).is_some_and(|(first, _)| first == '‹') {
                (None, cartouche_length(body).map(|inner| text.len() - body.len() + inner))
            } else {
                (Some(Kind::Symbol), Some(length))
            }
        }
    }
}

fn is_sign(symbol: char) -> bool {
    "!#$%&*+-/<=>?@^|~".contains(symbol)
}

fn is_word(symbol: char) -> bool {
    is_letter(symbol) || matches!(symbol, '0'..='9' | '\'' | '⇩' | '₀'..='₉')
}

fn word_length(text: &str) -> usize {
    let mut at = 0;
    while let Some((symbol, length)) = isabelle_char(&text[at..]) {
        if !(is_word(symbol) || symbol == '.' && text[at + 1..].starts_with(is_letter)) {
            break;
        }
        at += length;
    }
    at
}
