//! Finds the lemmas of an Isabelle theory, and skips all else.

use std::collections::HashSet;

use super::outer::{Kind, Outer};
use super::{KEYWORDS, header, in_locale, is_element};
use crate::syntax::lexer::Lexer;
use crate::syntax::split::{Copies, Lines, formulas, unclosed};
use crate::syntax::symbols::{Token, isabelle_ascii};
use crate::syntax::{Source, Syntax};

pub(in crate::syntax) fn split(text: &str) -> Vec<Source> {
    let (blocks, elements, defined, copies) = Default::default();
    let mut file = File { outer: Outer::new(text), blocks, elements, opens_locale: false, defined, copies };
    let (mut sources, mut lines, mut has_command) = (Vec::new(), Lines::new(text), false);
    let first = file.outer.clone();
    if first.kind == Kind::Quoted || is_element(first.spelling()) {
        sources.push(file.lemma(lines.at(first.start)));
        has_command = true;
    }
    while file.outer.kind != Kind::End {
        let (start, word) = (file.outer.start, file.outer.spelling());
        has_command |= file.outer.kind == Kind::Word && file.outer.at_command();
        if file.outer.kind == Kind::Unclosed {
            has_command = true;
            sources.push(unclosed(text, start, Syntax::Isabelle, lines.at(start)));
            break;
        } else if KEYWORDS.contains(&word) || word == "schematic_goal" {
            let source = file.lemma(lines.at(start));
            // A statement that runs into an open string may be cut short.
            sources.extend((file.outer.kind != Kind::Unclosed).then_some(source));
        } else {
            file.other();
        }
    }
    if has_command { sources } else { formulas(text, Syntax::Isabelle) }
}

/// What the blocks between `begin` and `end` add to the lemmas inside them.
#[derive(Clone, Copy, Default)]
struct Block {
    /// How much of [`File::elements`] is in force.
    elements: usize,
    /// Whether there may be assumptions that we do not see.
    opaque: bool,
}

struct File<'a> {
    outer: Outer<'a>,
    blocks: Vec<Block>,
    /// The `fixes` and `assumes` of the open contexts, on one line.
    elements: String,
    /// Whether the next `begin` opens a locale or class.
    opens_locale: bool,
    defined: HashSet<String>,
    copies: Copies,
}

impl File<'_> {
    fn block(&self) -> Block {
        self.blocks.last().copied().unwrap_or_default()
    }

    fn lemma(&mut self, line: usize) -> Source {
        let (text, start) = (self.outer.text, self.outer.start);
        if self.outer.kind == Kind::Word && !is_element(self.outer.spelling()) {
            self.outer.advance();
        }
        let name = header(&mut self.outer).0.map(str::to_owned);
        let (body, long) = (self.outer.previous_end.max(start) - start, is_element(self.outer.spelling()));
        let mut defined = HashSet::new();
        while !self.outer.at_command() {
            if !self.defined.is_empty() {
                defined.extend(self.names().filter(|name| self.defined.contains(name)));
            }
            self.outer.advance();
        }
        let mut source = Source::new(&text[start..self.outer.previous_end.max(start)], Syntax::Isabelle, line);
        let block = self.block();
        let context = if block.opaque { Err(in_locale()) } else { self.copies.spend(block.elements) };
        match context {
            Err(error) => source.error = Some(error.at(&source.text, 0..body).below(line - 1)),
            Ok(()) if block.elements == 0 => {}
            Ok(()) => {
                let shows = if long { "" } else { " shows " };
                source.text.insert_str(body, &format!("{}{shows}", &self.elements[..block.elements]));
            }
        }
        source.context.defined = defined.into_iter().collect();
        Source { name, ..source }
    }

    /// The names in the current token, read as a formula.
    fn names(&self) -> impl Iterator<Item = String> {
        let first = Lexer::new(self.outer.text, self.outer.content(), Syntax::Isabelle);
        let tokens = std::iter::successors(Some(first), |lexer| (lexer.token != Token::End).then(|| lexer.peek()));
        tokens.filter(|lexer| lexer.token == Token::Name).map(|lexer| isabelle_ascii(lexer.spelling()))
    }

    /// Moves on by at least one token, and notes what bears on later lemmas.
    fn other(&mut self) {
        let word = self.outer.spelling();
        self.outer.advance();
        match word {
            "context" | "experiment" => self.context(),
            "locale" | "class" => self.opens_locale = true,
            "instantiation" | "notepad" | "overloading" | "bundle" => self.opens_locale = false,
            "begin" => {
                let opaque = std::mem::take(&mut self.opens_locale) | self.block().opaque;
                self.blocks.push(Block { opaque, ..self.block() });
            }
            "end" => _ = self.blocks.pop(),
            "definition" | "abbreviation" | "lift_definition" | "consts" | "axiomatization" | "notation" | "fun"
            | "function" | "primrec" => self.definition(),
            _ => {}
        }
    }

    /// Reads a context up to its `begin`. Its `fixes` and `assumes` become those of each lemma in it.
    fn context(&mut self) {
        let Block { elements, mut opaque } = self.block();
        self.elements.truncate(elements);
        opaque |= !self.outer.at_command() && !is_element(self.outer.spelling());
        let mut kept = true;
        while !self.outer.at_command() {
            if is_element(self.outer.spelling()) {
                kept = !matches!(self.outer.spelling(), "notes" | "includes");
            }
            if kept {
                self.elements.push(' ');
                self.elements.push_str(&self.outer.spelling().replace('\n', " "));
            }
            self.outer.advance();
        }
        self.opens_locale = false;
        if self.outer.eat("begin") {
            self.blocks.push(Block { elements: self.elements.len(), opaque });
        }
    }

    /// Notes the constants that a command declares, and the words of their notation.
    fn definition(&mut self) {
        let (mut previous, mut found) = ("", false);
        while !self.outer.at_command() {
            let declares = match self.outer.kind {
                Kind::Word => {
                    matches!(self.outer.peek().spelling(), "::" | "where") && !matches!(previous, "::" | "for")
                }
                Kind::Quoted => previous == "(" || !found && previous != "::",
                _ => false,
            };
            if declares {
                let name = self.names().next();
                self.defined.extend(name);
                found = true;
            }
            previous = self.outer.spelling();
            self.outer.advance();
        }
    }
}
