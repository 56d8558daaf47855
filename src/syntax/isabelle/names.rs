//! The constants that a theory defines or may define, and so what a free name in a lemma may mean.

use std::collections::HashSet;

use super::outer::{Kind, Outer};
use crate::error::{Error, quote};
use crate::syntax::Syntax;
use crate::syntax::context::Context;
use crate::syntax::lexer::Lexer;
use crate::syntax::symbols::{Token, isabelle_ascii};

#[derive(Default)]
pub(super) struct Names {
    defined: HashSet<String>,
    /// The words of commands that we do not follow, any of which may name a new constant.
    doubtful: HashSet<String>,
    /// The symbols of the theory's own notation.
    overloaded: HashSet<String>,
    /// Whether it imports a part of Isabelle's library, which has no constant of one letter.
    has_library: bool,
    /// Whether any name at all may be a constant.
    has_unknown: bool,
}

/// The tokens of the current outer token, read as a formula.
pub(super) fn tokens<'a>(outer: &Outer<'a>) -> impl Iterator<Item = Lexer<'a>> + use<'a> {
    Lexer::new(outer.text, outer.content(), Syntax::Isabelle).tokens()
}

/// Whether a name is one letter, with any digits, subscript or primes.
pub(super) fn is_letter_name(name: &str) -> bool {
    let name = isabelle_ascii(name);
    let letter = if name.starts_with("\\<") { name.find('>').map_or(1, |at| at + 1) } else { 1 };
    name.get(letter..)
        .is_some_and(|rest| rest.starts_with("\\<^sub>") || !rest.contains(|next: char| next.is_alphabetic()))
}

impl Names {
    /// Whether no lemma so far needs a look at its names.
    pub(super) fn is_empty(&self) -> bool {
        self.defined.is_empty()
            && self.doubtful.is_empty()
            && self.overloaded.is_empty()
            && !self.has_library
            && !self.has_unknown
    }

    /// What the theory says of a lemma that is written with these tokens.
    pub(super) fn context(&self, tokens: HashSet<String>) -> Context {
        let those = |keep: &dyn Fn(&String) -> bool| tokens.iter().filter(|name| keep(name)).cloned().collect();
        let symbol = tokens.iter().filter(|token| self.overloaded.contains(*token)).min();
        Context {
            defined: those(&|name| self.defined.contains(name)),
            doubtful: those(&|name| {
                self.has_unknown || self.has_library && !is_letter_name(name) || self.doubtful.contains(name)
            }),
            doubt: symbol.map(|symbol| {
                let message = format!(
                    "this theory gives {} a meaning of its own: the goal is false only with HOL's",
                    quote(symbol)
                );
                Error::input(message).with_help("give the lemma by itself to have it read with HOL's meaning")
            }),
            ..Context::default()
        }
    }

    /// Reads a theory's header.
    pub(super) fn imports(&mut self, outer: &mut Outer) {
        outer.advance();
        while !outer.at_command() && !matches!(outer.spelling(), "keywords" | "abbrevs") {
            match &outer.text[outer.content()] {
                "imports" | "Main" | "Complex_Main" | "Univ_RCF" | "Univ_RCF.Univ_RCF" | "HOL.Real" => {}
                theory if ["HOL.", "HOL-", "~~/src/HOL"].iter().any(|start| theory.starts_with(start)) => {
                    self.has_library = true
                }
                _ => self.has_unknown = true,
            }
            outer.advance();
        }
    }

    /// Notes that ML code has run, which can define anything.
    pub(super) fn run_code(&mut self) {
        self.has_unknown = true;
    }

    /// Notes the current token of a command that may define constants.
    pub(super) fn mention(&mut self, outer: &Outer) {
        if matches!(outer.kind, Kind::Word | Kind::Quoted) {
            self.doubtful.extend(head(outer));
        }
    }

    /// Reads a command that declares constants, up to its equations. In an `instance`, most are old ones.
    pub(super) fn definition(&mut self, outer: &mut Outer, instance: bool) {
        while outer.spelling() == "(" {
            outer.skip_brackets();
        }
        let (mut previous, mut in_brackets, mut has_header) = ("and", 0usize, false);
        while !(outer.at_command() || has_header && matches!(outer.spelling(), "where" | "for" | "is")) {
            let next = outer.peek();
            let is_name = matches!(next.spelling(), "::" | "where" | "(" | "and") && previous != "::";
            match (outer.kind, outer.spelling()) {
                (_, "(") => in_brackets += 1,
                (_, ")") => in_brackets = in_brackets.saturating_sub(1),
                (Kind::Quoted, _) if in_brackets > 0 => self.mixfix(outer),
                (Kind::Word | Kind::Quoted, _)
                    if in_brackets == 0 && is_name || outer.kind == Kind::Quoted && !has_header =>
                {
                    has_header = true;
                    if instance { &mut self.doubtful } else { &mut self.defined }.extend(head(outer));
                }
                _ => {}
            }
            previous = outer.spelling();
            outer.advance();
        }
    }

    /// Reads what follows `notation`, which gives old constants new spellings.
    pub(super) fn notation(&mut self, outer: &mut Outer) {
        while !outer.at_command() {
            if outer.kind == Kind::Quoted {
                self.mixfix(outer);
            }
            outer.advance();
        }
    }

    fn mixfix(&mut self, outer: &Outer) {
        let parts: Vec<Lexer> = tokens(outer).filter(|lexer| lexer.spelling() != "_").collect();
        let words = parts.iter().filter(|lexer| lexer.token == Token::Name);
        self.defined.extend(words.map(|lexer| isabelle_ascii(lexer.spelling())));
        // Several symbols together are a new one, which no lemma that we read can hold.
        if let [only] = &parts[..]
            && only.token != Token::Name
        {
            self.overloaded.insert(isabelle_ascii(only.spelling()));
        }
    }
}

/// The name that the current token is, or that its equation defines. An infix one defines no name.
fn head(outer: &Outer) -> Option<String> {
    let conclusion =
        tokens(outer).filter(|lexer| lexer.token == Token::MetaImplies).last().map_or(0, |lexer| lexer.end);
    let first = tokens(outer).find(|lexer| lexer.start >= conclusion && !matches!(lexer.token, Token::Open(_)))?;
    let next = first.peek();
    let is_infix = match next.token {
        Token::Name => matches!(next.spelling(), "div" | "mod" | "dvd" | "o" | "O"),
        Token::Compare(_) => next.spelling() != "=",
        Token::Number | Token::Open(_) | Token::MetaEquals | Token::Iff | Token::Colon | Token::End => false,
        _ => true,
    };
    (first.token == Token::Name && !is_infix).then(|| isabelle_ascii(first.spelling()))
}
