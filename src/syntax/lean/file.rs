//! Finds the theorems of a Lean file, and skips all else.

use std::collections::HashSet;

use super::command::{
    KEYWORDS, is_command, is_definition, is_notation, looks_like_a_theorem, skip_statement, starts_line,
};
use super::names::Names;
use super::section::{Sections, Taken};
use super::state;
use crate::error::{Error, quote};
use crate::syntax::lexer::Lexer;
use crate::syntax::split::{Lines, formulas, passed_over, unclosed};
use crate::syntax::symbols::Token;
use crate::syntax::text::Text;
use crate::syntax::{Source, Syntax};

pub(in crate::syntax) fn split(text: &Text) -> Vec<Source> {
    // To this lexer `λ` and `fun` are names, which a `variable` may declare.
    let lexer = Lexer::with(text, 0..text.len(), Syntax::Lean, true);
    let mut file = File { text, lexer, sections: Sections::default(), names: Names::default() };
    let (mut sources, mut lines, mut has_command) = (Vec::new(), Lines::new(text), false);
    while file.lexer.token != Token::End {
        let (start, word, command) = (file.lexer.start, file.lexer.spelling(), is_command(&file.lexer));
        has_command |= command;
        if file.lexer.token == Token::Unclosed {
            has_command = true;
            sources.push(unclosed(text, start, Syntax::Lean, lines.at(start)));
            break;
        } else if word == "#" && file.lexer.peek().spelling() == "exit" {
            break;
        } else if command && KEYWORDS.contains(&word) {
            let source = file.theorem(lines.at(start));
            // A statement that runs into an open comment may be cut short.
            sources.extend((file.lexer.token != Token::Unclosed).then_some(source));
            file.end_command();
        } else {
            if (!command || word == "def") && looks_like_a_theorem(&file.lexer) {
                sources.push(passed_over(text, start..file.lexer.end, Syntax::Lean, lines.at(start), "theorem"));
            }
            file.other();
        }
    }
    match has_command {
        false if state::is_state(text) => state::split(text),
        false if sources.is_empty() => formulas(text, Syntax::Lean),
        _ => sources,
    }
}

struct File<'a> {
    text: &'a Text,
    lexer: Lexer<'a>,
    sections: Sections<'a>,
    names: Names<'a>,
}

impl File<'_> {
    fn end_command(&mut self) {
        self.sections.end_command();
        self.names.end_command();
    }

    fn theorem(&mut self, line: usize) -> Source {
        let (start, is_example) = (self.lexer.start, self.lexer.spelling() == "example");
        self.lexer.advance();
        let named = !is_example && self.lexer.token == Token::Name && !is_command(&self.lexer);
        let name = named.then(|| self.lexer.spelling());
        if named {
            self.lexer.advance();
        }
        let binders = self.lexer.previous_end - start;
        let (mut seen, mut tokens) = (HashSet::new(), Vec::new());
        skip_statement(&mut self.lexer, |lexer| {
            if lexer.token != Token::Number && seen.insert(lexer.spelling()) {
                tokens.push(lexer.spelling());
            }
        });
        let mut source = Source::new(self.text.share(&self.text[start..self.lexer.previous_end]), Syntax::Lean, line);
        let place = |error: Error| error.at(&self.text[start..self.lexer.previous_end], 0..binders).below(line - 1);
        let Taken { binders: taken, left_out } =
            self.sections.binders_for(&source.text, &tokens, is_example).unwrap_or_else(|error| {
                source.error = Some(place(error));
                Taken::default()
            });
        source.text = source.text.with(binders, &taken);
        let first = Lexer::new(&taken, 0..taken.len(), Syntax::Lean);
        tokens.extend(first.tokens().map(|lexer| lexer.spelling()));
        // Inside `theorem A.b`, the namespace `A` is entered.
        let inner = name.and_then(|name| name.rsplit_once('.')).map(|(inner, _)| inner);
        let mut context = self.names.context(&tokens, inner);
        let left_out = left_out.map(|binder| {
            Error::input(format!("this may also use {}: it is false only without that", quote(&binder)))
                .with_help("write the hypothesis among its own binders, or give the statement by itself")
        });
        context.doubt = context.doubt.take().or(left_out).map(place);
        Source { name: name.map(str::to_owned), context: Some(Box::new(context)), ..source }
    }

    /// Moves on by at least one token, and notes what bears on later theorems.
    fn other(&mut self) {
        let (word, command, first) = (self.lexer.spelling(), is_command(&self.lexer), starts_line(&self.lexer));
        self.lexer.advance();
        let next = self.lexer.spelling();
        let has_name = self.lexer.token == Token::Name && !self.lexer.gap().contains('\n') && !is_command(&self.lexer);
        let parts = || next.split('.').take(if has_name { usize::MAX } else { 1 });
        match word {
            "`" if next == "(" => self.skip_quotation(),
            _ if !command && first && has_name && self.lexer.peek().token == Token::Colon => {
                self.names.may_define(next)
            }
            _ if !command => {}
            "section" | "namespace" | "mutual" => parts().for_each(|part| {
                self.sections.open();
                self.names.enter((word == "namespace" && has_name).then_some(part));
            }),
            "end" => parts().for_each(|_| {
                self.sections.close();
                self.names.leave();
            }),
            "variable" | "include" | "omit" => self.sections.declare(word, self.text, &mut self.lexer),
            "import" => self.names.import(next),
            "open" => self.names.open(&mut self.lexer),
            "export" => self.names.export(&mut self.lexer),
            "set_option" if next == "autoImplicit" => self.names.set_auto_bound(self.lexer.peek().spelling() == "true"),
            "instance" => {
                self.names.instance(&self.lexer);
                self.end_command();
            }
            _ if is_notation(word) => self.names.notation(&mut self.lexer),
            _ if is_definition(word) => {
                self.names.define(word, next);
                self.end_command();
            }
            _ => {}
        }
    }

    /// A theorem inside a macro's `` `(…) `` is not one of the file's.
    fn skip_quotation(&mut self) {
        let mut depth = 0;
        while !matches!(self.lexer.token, Token::End | Token::Unclosed) {
            depth += i32::from(self.lexer.spelling() == "(") - i32::from(self.lexer.spelling() == ")");
            self.lexer.advance();
            if depth == 0 {
                break;
            }
        }
    }
}
