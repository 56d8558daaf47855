//! Finds the lemmas of an Isabelle theory, and skips all else.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::lemma::{KEYWORDS, Target, header, in_locale, is_element};
use super::names::{Names, tokens};
use super::outer::{Kind, Outer};
use crate::syntax::split::{Copies, Lines, formulas, passed_over, unclosed};
use crate::syntax::symbols::{Token, isabelle_ascii};
use crate::syntax::text::Text;
use crate::syntax::{Source, Syntax};

pub(in crate::syntax) fn split(text: &Text) -> Vec<Source> {
    let (blocks, elements, names, copies) = Default::default();
    let mut file =
        File { outer: Outer::new(text), blocks, elements, next: Block::default(), may_define: false, names, copies };
    let (mut sources, mut lines, mut has_command) = (Vec::new(), Lines::new(text), false);
    let first = file.outer.clone();
    if first.kind == Kind::Quoted || is_element(first.spelling()) {
        sources.push(file.lemma(text, lines.at(first.start)));
        has_command = true;
    }
    while file.outer.kind != Kind::End {
        let (start, word) = (file.outer.start, file.outer.spelling());
        has_command |= file.outer.kind == Kind::Word && file.outer.ends_statement();
        if file.outer.kind == Kind::Unclosed {
            has_command = true;
            sources.push(unclosed(text, start, Syntax::Isabelle, lines.at(start)));
            break;
        } else if KEYWORDS.contains(&word) || word == "schematic_goal" {
            let source = file.lemma(text, lines.at(start));
            // A statement that runs into an open string may be cut short.
            sources.extend((file.outer.kind != Kind::Unclosed).then_some(source));
        } else {
            if looks_like_a_lemma(&file.outer) {
                sources.push(passed_over(text, start..file.outer.end, Syntax::Isabelle, lines.at(start), "lemma"));
            }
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
    /// Whether its definitions are those of a class's operations on a type.
    instance: bool,
}

struct File<'a> {
    outer: Outer<'a>,
    blocks: Vec<Block>,
    /// The `fixes` and `assumes` of the open contexts, on one line.
    elements: String,
    /// What the next `begin` opens.
    next: Block,
    /// Whether the current command may define constants in a way that we do not follow.
    may_define: bool,
    names: Names,
    copies: Copies,
}

impl File<'_> {
    fn block(&self) -> Block {
        self.blocks.last().copied().unwrap_or_default()
    }

    fn lemma(&mut self, text: &Text, line: usize) -> Source {
        let start = self.outer.start;
        if self.outer.kind == Kind::Word && !is_element(self.outer.spelling()) {
            self.outer.advance();
        }
        let (name, target) = header(&mut self.outer);
        let (body, long) = (self.outer.previous_end.max(start) - start, is_element(self.outer.spelling()));
        while !self.outer.ends_statement() {
            self.outer.advance();
        }
        self.may_define = false;
        let mut source =
            Source::new(text.share(&text[start..self.outer.previous_end.max(start)]), Syntax::Isabelle, line);
        let block = if target == Target::Global { Block::default() } else { self.block() };
        let context = if block.opaque { Err(in_locale()) } else { self.copies.spend(block.elements) };
        match context {
            Err(error) => source.error = Some(error.at(&source.text, 0..body).below(line - 1)),
            Ok(()) if block.elements == 0 => {}
            Ok(()) => {
                let shows = if long { "" } else { " shows " };
                source.text = source.text.with(body, &format!("{}{shows}", &self.elements[..block.elements]));
            }
        }
        if !self.names.is_empty() {
            let mut context = self.names.context(spellings(&source.text));
            context.doubt = context.doubt.map(|doubt| doubt.at(&source.text, 0..body).below(line - 1));
            source.context = Some(Box::new(context));
        }
        Source { name: name.map(str::to_owned), ..source }
    }

    /// Moves on by at least one token, and notes what bears on later lemmas.
    fn other(&mut self) {
        let word = self.outer.spelling();
        if self.outer.kind == Kind::Word && (self.outer.at_command() || self.outer.starts_line() && !self.may_define) {
            self.may_define = !defines_nothing(word);
        } else if self.may_define {
            self.names.mention(&self.outer);
        }
        self.outer.advance();
        match word {
            "theory" => self.names.imports(&mut self.outer),
            "setup" | "local_setup" | "ML_file" | "parse_translation" => self.names.run_code(),
            "context" | "experiment" => self.context(),
            "locale" | "class" => self.next = Block { opaque: true, ..Block::default() },
            "instantiation" | "notepad" | "overloading" | "bundle" => {
                self.next = Block { instance: word == "instantiation", ..Block::default() }
            }
            "begin" => {
                let (next, outer) = (std::mem::take(&mut self.next), self.block());
                self.blocks.push(Block { elements: outer.elements, opaque: next.opaque | outer.opaque, ..next });
            }
            "notation" => self.names.notation(&mut self.outer),
            "end" => _ = self.blocks.pop(),
            "definition" | "abbreviation" | "lift_definition" | "consts" | "axiomatization" | "fun" | "function"
            | "primrec" => {
                let instance = self.block().instance;
                self.names.definition(&mut self.outer, instance);
                self.may_define = false;
            }
            _ => {}
        }
    }

    /// Reads a context up to its `begin`. Its `fixes` and `assumes` become those of each lemma in it.
    fn context(&mut self) {
        let Block { elements, mut opaque, instance } = self.block();
        self.elements.truncate(elements);
        opaque |= !self.outer.at_command() && !is_element(self.outer.spelling());
        let mut kept = true;
        while !self.outer.ends_statement() {
            if is_element(self.outer.spelling()) {
                kept = !matches!(self.outer.spelling(), "notes" | "includes");
            }
            if kept {
                self.elements.push(' ');
                self.elements.push_str(&self.outer.spelling().replace('\n', " "));
            }
            self.outer.advance();
        }
        (self.next, self.may_define) = (Block::default(), false);
        if self.outer.eat("begin") {
            self.blocks.push(Block { elements: self.elements.len(), opaque, instance });
        }
    }
}

/// Each token of a lemma and of its formulas, in ASCII.
fn spellings(lemma: &str) -> HashSet<String> {
    let (mut outer, mut seen) = (Outer::new(lemma), HashSet::new());
    while outer.kind != Kind::End {
        seen.extend(tokens(&outer).filter(|lexer| lexer.token != Token::Number).map(|lexer| lexer.spelling()));
        outer.advance();
    }
    seen.into_iter().map(isabelle_ascii).collect()
}

/// The commands of a proof, and the others that define no constant.
fn defines_nothing(word: &str) -> bool {
    const WORDS: &str = "by proof qed next using unfolding apply apply_end supply including sorry oops done subgoal \
        have show hence thus then from with also finally moreover ultimately note let fix assume presume obtain define \
        consider case and if for where assumes shows fixes defer prefer nitpick nunchaku quickcheck sledgehammer try \
        try0 solve_direct find_theorems thm term value lemmas declare text txt chapter section subsection \
        subsubsection paragraph begin end locale instantiation instance notepad private qualified termination";
    static SET: LazyLock<HashSet<&str>> = LazyLock::new(|| WORDS.split(' ').collect());
    SET.contains(word)
}

/// Whether a line starts `word name: "…" by`, where the word is none that we know.
fn looks_like_a_lemma(outer: &Outer) -> bool {
    let word = outer.spelling();
    if outer.kind != Kind::Word || !outer.starts_line() || outer.at_command() || defines_nothing(word) {
        return false;
    }
    let mut ahead = outer.peek();
    let is_named = header(&mut ahead).0.is_some();
    let is_proved =
        matches!(ahead.peek().spelling(), "by" | "proof" | "sorry" | "oops" | "using" | "apply" | "unfolding");
    is_named && is_element(ahead.spelling()) || ahead.kind == Kind::Quoted && is_proved
}
