//! Finds the theorems of a Lean file, and skips all else.

use std::collections::HashSet;

use super::KEYWORDS;
use super::section::Sections;
use crate::syntax::lexer::Lexer;
use crate::syntax::split::{Lines, formulas, unclosed};
use crate::syntax::symbols::Token;
use crate::syntax::{Source, Syntax};

pub(in crate::syntax) fn split(text: &str) -> Vec<Source> {
    let lexer = Lexer::new(text, 0..text.len(), Syntax::Lean);
    let mut file = File { text, lexer, sections: Sections::default(), defined: HashSet::new(), auto_bound: true };
    let (mut sources, mut lines, mut has_command) = (Vec::new(), Lines::new(text), false);
    while file.lexer.token != Token::End {
        has_command |= is_command(&file.lexer);
        let start = file.lexer.start;
        if file.lexer.token == Token::Unclosed {
            has_command = true;
            sources.push(unclosed(text, start, Syntax::Lean, lines.at(start)));
            break;
        } else if file.lexer.spelling() == "#" && file.lexer.peek().spelling() == "exit" {
            break;
        } else if is_command(&file.lexer) && KEYWORDS.contains(&file.lexer.spelling()) {
            let source = file.theorem(lines.at(start));
            // A statement that runs into an open comment may be cut short.
            sources.extend((file.lexer.token != Token::Unclosed).then_some(source));
            file.sections.end_command();
        } else {
            file.other();
        }
    }
    if has_command { sources } else { formulas(text, Syntax::Lean) }
}

/// Whether the lexer stands on the start of a command. These words are reserved, so no term holds one.
pub(super) fn is_command(lexer: &Lexer) -> bool {
    match lexer.spelling() {
        "#" => lexer.rest().starts_with(|next: char| next.is_ascii_lowercase()),
        "@" => lexer.rest().starts_with('['),
        "theorem" | "lemma" | "example" | "import" | "open" | "section" | "namespace" | "mutual" | "end"
        | "variable" | "include" | "omit" | "universe" | "set_option" | "attribute" | "instance" | "notation"
        | "notation3" | "macro" | "macro_rules" | "syntax" | "elab" | "infix" | "infixl" | "infixr" | "prefix"
        | "postfix" | "private" | "protected" | "public" | "noncomputable" | "nonrec" | "local" | "scoped"
        | "export" => !lexer.before().ends_with(['.', '`']),
        word => is_definition(word),
    }
}

fn is_definition(word: &str) -> bool {
    matches!(word, "def" | "abbrev" | "opaque" | "axiom" | "irreducible_def" | "alias" | "structure" | "inductive")
}

struct File<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    sections: Sections<'a>,
    defined: HashSet<&'a str>,
    /// Whether an unknown name can be taken for a variable: not once the file says so, or imports what we don't know.
    auto_bound: bool,
}

impl<'a> File<'a> {
    fn theorem(&mut self, line: usize) -> Source {
        let (start, is_example) = (self.lexer.start, self.lexer.spelling() == "example");
        self.lexer.advance();
        let named = !is_example && self.lexer.token == Token::Name && !is_command(&self.lexer);
        let name = named.then(|| self.lexer.spelling().to_owned());
        if named {
            self.lexer.advance();
        }
        let binders = self.lexer.previous_end - start;
        let (mut defined, mut uses_section) = (HashSet::new(), self.sections.has_includes());
        while !matches!(self.lexer.token, Token::Define | Token::End | Token::Unclosed)
            && !is_command(&self.lexer)
            && !matches!(self.lexer.spelling(), "by" | "where")
        {
            if let (Token::Name, word) = (self.lexer.token, self.lexer.spelling()) {
                uses_section |= self.sections.declares(word);
                if self.defined.contains(word) {
                    defined.insert(word);
                }
            }
            self.lexer.advance();
        }
        let mut source = Source::new(&self.text[start..self.lexer.previous_end], Syntax::Lean, line);
        if uses_section {
            match self.sections.binders_for(&source.text, is_example) {
                Ok(extra) => source.text.insert_str(binders, &extra),
                Err(error) => source.error = Some(error.at(&source.text, 0..binders).below(line - 1)),
            }
        }
        source.context.defined = defined.into_iter().map(str::to_owned).collect();
        source.context.closed = !self.auto_bound;
        Source { name, ..source }
    }

    /// Moves on by at least one token, and notes what bears on later theorems.
    fn other(&mut self) {
        let (word, command) = (self.lexer.spelling(), is_command(&self.lexer));
        self.lexer.advance();
        let next = self.lexer.spelling();
        match word {
            "`" if next == "(" => self.skip_quotation(),
            _ if !command => {}
            "section" | "namespace" | "mutual" => self.sections.open(),
            "end" => self.sections.close(),
            "variable" | "include" | "omit" => self.sections.declare(word, self.text, &mut self.lexer),
            "import" => {
                let library = next.split('.').next().unwrap_or_default();
                self.auto_bound &=
                    ["Mathlib", "UnivRcf", "Batteries", "Aesop", "Std", "Lean", "Init"].contains(&library);
            }
            "set_option" if next == "autoImplicit" => self.auto_bound = self.lexer.peek().spelling() == "true",
            "notation" | "notation3" | "macro" | "syntax" => {
                while !matches!(self.lexer.token, Token::Quoted | Token::Unclosed | Token::End)
                    && !is_command(&self.lexer)
                {
                    self.lexer.advance();
                }
                if self.lexer.token == Token::Quoted {
                    self.defined.insert(self.lexer.spelling().trim_matches(['"', ' ']));
                }
            }
            "instance" => self.sections.end_command(),
            _ if is_definition(word) => {
                self.defined.extend(next.rsplit('.').next());
                self.sections.end_command();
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
