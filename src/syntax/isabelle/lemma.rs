//! One lemma, or a bare formula.

use std::collections::HashSet;
use std::ops::Range;

use super::names::is_letter_name;
use super::outer::{Kind, Outer};
use crate::error::{Error, Result, quote};
use crate::syntax::context::Context;
use crate::syntax::lexer::Lexer;
use crate::syntax::parser::{self, Binder, Parser};
use crate::syntax::sort::Sort;
use crate::syntax::symbols::{has_isabelle_names, isabelle_ascii};
use crate::syntax::text::Text;
use crate::syntax::tree::{Binding, Expr, Id, Link, List};
use crate::syntax::{Goal, Syntax, goal, meaning};

type Fact = goal::Fact<Range<usize>>;
type Statement = goal::Statement<Range<usize>>;

pub(super) const KEYWORDS: [&str; 4] = ["lemma", "theorem", "corollary", "proposition"];

/// The words that structure a statement, and so are no name or proposition.
fn is_reserved(word: &str) -> bool {
    is_element(word) || matches!(word, "and" | "if" | "when" | "for" | "is" | "where")
}

pub(super) fn is_element(word: &str) -> bool {
    matches!(word, "fixes" | "assumes" | "shows" | "obtains" | "defines" | "notes" | "includes" | "constrains")
}

/// Reads a statement that has been cut from its proof.
pub(in crate::syntax) fn parse(text: &Text, context: &Context) -> Result<Goal> {
    let (parser, (root, mut statement)) = parser::parse(text, Syntax::Isabelle, context, |parser| {
        // The lexer began on the outer syntax, which is not its own.
        parser.lexer.foreign = false;
        Lemma { parser, outer: Outer::new(text), binders: Vec::new(), fixes: Vec::new(), functions: Vec::new() }.read()
    })?;
    let meaning = meaning::of_prop(&parser.tree, root, context)?;
    if let Statement::Isabelle { fixes, .. } = &mut statement {
        // Such a name may be a constant of the library, as `id` is. Fixed, it is the variable that we have read.
        let words = meaning.variables[..meaning.free].iter().filter(|name| !is_letter_name(name));
        fixes.extend(words.map(|name| isabelle_ascii(name)));
    }
    let foreign = parser.lexer.foreign || meaning.foreign || meaning.variables.iter().any(|name| is_no_name(name));
    Ok(Goal { layout: (!foreign).then_some(statement), ..Goal::new(text, Syntax::Isabelle, meaning) })
}

/// The words of HOL's own grammar, and other spellings that Isabelle has for no variable.
fn is_no_name(name: &str) -> bool {
    const WORDS: &str = "o O div mod dvd choose let in case of respects sums permutes has_sum SOME THE LEAST GREATEST UN \
        INT INF SUP MIN MAX LIM CHR TYPE CONST PROP SIGMA";
    name.starts_with('_') || name.ends_with('_') || WORDS.split(' ').any(|word| word == name)
}

/// Reads `name [attributes]:` if it is there, and gives the name.
fn label<'a>(outer: &mut Outer<'a>) -> Option<&'a str> {
    let mut ahead = outer.clone();
    let named = matches!(ahead.kind, Kind::Word | Kind::Signs | Kind::Quoted) && !is_reserved(ahead.spelling());
    let name = named.then(|| &ahead.text[ahead.content()]);
    if named {
        ahead.advance();
    }
    if ahead.spelling() == "[" {
        ahead.skip_brackets();
    }
    ahead.eat(":").then(|| *outer = ahead).and(name)
}

/// What a lemma's `(in …)` says.
#[derive(PartialEq, Eq)]
pub(super) enum Target {
    Here,
    /// `(in -)`: outside every context.
    Global,
    Locale(Range<usize>),
}

/// Reads from after `lemma` to the statement, and gives its name and its target.
pub(super) fn header<'a>(outer: &mut Outer<'a>) -> (Option<&'a str>, Target) {
    while outer.eat("%") {
        outer.advance();
    }
    let (start, mut target) = (outer.start, Target::Here);
    if outer.spelling() == "(" && outer.peek().spelling() == "in" {
        let global = outer.peek().peek().spelling() == "-";
        outer.skip_brackets();
        target = if global { Target::Global } else { Target::Locale(start..outer.previous_end) };
    }
    (label(outer), target)
}

pub(super) fn in_locale() -> Error {
    Error::input("this lemma is in a locale, class or context whose assumptions are not read")
        .with_help("state it outside, with `fixes` and `assumes`")
}

struct Lemma<'a, 'p> {
    parser: &'p mut Parser<'a>,
    outer: Outer<'a>,
    binders: Vec<Binder>,
    fixes: Vec<String>,
    functions: Vec<(String, u8)>,
}

impl Lemma<'_, '_> {
    fn read(mut self) -> Result<(Id, Statement)> {
        let text = self.outer.text;
        let is_lemma = KEYWORDS.into_iter().any(|keyword| self.outer.eat(keyword));
        if self.outer.spelling() == "schematic_goal" {
            return Err(self.unexpected("a lemma"));
        }
        if !is_lemma && self.outer.kind != Kind::Quoted && !is_element(self.outer.spelling()) {
            let whole = 0..text.len();
            let (root, shows) = (self.prop(whole.clone())?, vec![Fact { name: None, props: vec![whole] }]);
            return Ok((
                root,
                Statement::Isabelle { fixes: Vec::new(), functions: Vec::new(), assumes: Vec::new(), shows },
            ));
        }
        let (name, target) = header(&mut self.outer);
        if let Target::Locale(locale) = target {
            return Err(in_locale().at(text, locale));
        }
        let mut assumes = Vec::new();
        let long = is_element(self.outer.spelling());
        while long && !self.outer.eat("shows") {
            if self.outer.eat("obtains") {
                let conclusion = self.cases()?;
                return self.finish(conclusion, assumes, Vec::new());
            }
            self.parser.lexer.foreign |= self.outer.spelling() == "defines";
            if self.outer.eat("fixes") {
                self.variables()?;
            } else if self.outer.eat("assumes") || self.outer.eat("defines") {
                let known = self.facts(&mut assumes)?;
                self.binders.push(Binder::Hypothesis(known));
            } else {
                return Err(self.unexpected("`fixes`, `assumes` or `shows`"));
            }
        }
        let mut shows = Vec::new();
        let conclusion = self.facts(&mut shows)?;
        // Isabelle refuses to store two facts under one name.
        let mut names = HashSet::from([name.map(isabelle_ascii)]);
        shows.iter_mut().for_each(|fact| _ = fact.name.take_if(|name| !names.insert(Some(name.clone()))));
        let premises =
            (self.outer.eat("if") || self.outer.eat("when")).then(|| self.facts(&mut assumes)).transpose()?;
        if self.outer.eat("for") {
            self.variables()?;
        }
        self.binders.extend(premises.map(Binder::Hypothesis));
        self.finish(conclusion, assumes, shows)
    }

    fn finish(self, conclusion: Id, assumes: Vec<Fact>, shows: Vec<Fact>) -> Result<(Id, Statement)> {
        if self.outer.kind != Kind::End {
            return Err(self.unexpected("the proof"));
        }
        // A name that hides one of an enclosing context cannot be fixed beside it.
        let (mut names, mut seen) =
            (self.fixes.iter().chain(self.functions.iter().map(|(name, _)| name)), HashSet::new());
        self.parser.lexer.foreign |= !names.all(|name| seen.insert(name));
        let root = self.parser.bind(Binding::Forall, &self.binders, conclusion, 0)?;
        Ok((root, Statement::Isabelle { fixes: self.fixes, functions: self.functions, assumes, shows }))
    }

    /// Reads what follows `obtains`, `x where "A" | "B"`, as `(∃x. A) ∨ B`.
    fn cases(&mut self) -> Result<Id> {
        self.parser.lexer.foreign = true;
        let (start, outer, mut cases) = (self.outer.start, std::mem::take(&mut self.binders), Vec::new());
        while cases.is_empty() || self.outer.eat("|") {
            if self.outer.spelling() == "(" {
                self.outer.skip_brackets();
            }
            if self.outer.kind == Kind::Word && label(&mut self.outer.clone()).is_none() {
                self.variables()?;
                if !self.outer.eat("where") {
                    return Err(self.unexpected("`where`"));
                }
            }
            let (body, binders) = (self.facts(&mut Vec::new())?, std::mem::take(&mut self.binders));
            cases.push((Link::Direct, self.parser.bind(Binding::Exists, &binders, body, start)?));
        }
        self.binders = outer;
        self.parser.tree.add_list(List::Or, &cases, start..self.outer.previous_end)
    }

    /// Reads `x y :: real and z`.
    fn variables(&mut self) -> Result<()> {
        loop {
            let mut names = Vec::new();
            while self.at_operand() {
                names.push(self.parser.tree.add(Expr::Name, self.outer.content())?);
                let name = self.ascii(&self.outer.text[self.outer.content()]);
                self.parser.lexer.foreign |= self.outer.kind != Kind::Word;
                self.fixes.push(name);
                self.outer.advance();
            }
            let Some(&first) = names.first() else { return Err(self.unexpected("the name of a variable")) };
            let mut sort = Sort::Unstated;
            if self.outer.eat("::") {
                if !self.at_operand() {
                    return Err(self.unexpected("a type"));
                }
                sort = self.parser.sort(first, self.outer.content())?;
                if let Sort::Function(arity, 0) = sort {
                    self.functions.extend(self.fixes.drain(self.fixes.len() - names.len()..).map(|name| (name, arity)));
                } else {
                    self.parser.lexer.foreign |= sort != Sort::REAL;
                }
                self.outer.advance();
            }
            self.binders.extend(names.into_iter().map(|name| Binder::Variable(name, sort)));
            if !self.outer.eat("and") {
                return Ok(());
            }
        }
    }

    /// Reads `a: "A" "B" and "C"` into `facts`, and gives the conjunction.
    fn facts(&mut self, facts: &mut Vec<Fact>) -> Result<Id> {
        let (start, mut items) = (self.outer.start, Vec::new());
        loop {
            let unquoted = self.outer.kind != Kind::Quoted;
            let name = label(&mut self.outer).filter(|_| unquoted).map(|name| self.ascii(name));
            let mut props = Vec::new();
            while self.at_operand() {
                items.push((Link::Direct, self.prop(self.outer.content())?));
                props.push(self.outer.content());
                self.outer.advance();
                if self.outer.spelling() == "(" && self.outer.peek().spelling() == "is" {
                    self.outer.skip_brackets();
                }
            }
            if props.is_empty() {
                return Err(self.unexpected("a proposition in quotes"));
            }
            facts.push(Fact { name, props });
            if !self.outer.eat("and") {
                return self.parser.tree.add_list(List::And, &items, start..self.outer.previous_end);
            }
        }
    }

    fn prop(&mut self, range: Range<usize>) -> Result<Id> {
        let (id, text) = (self.parser.whole(range.clone())?, self.outer.text);
        // A comment is not exported, so it may hold any character.
        self.parser.lexer.foreign |= !has_isabelle_names(&text[range.clone()])
            && Lexer::new(text, range, Syntax::Isabelle).tokens().any(|token| !has_isabelle_names(token.spelling()));
        Ok(id)
    }

    fn ascii(&mut self, text: &str) -> String {
        let ascii = isabelle_ascii(text);
        self.parser.lexer.foreign |= !ascii.is_ascii();
        ascii
    }

    fn at_operand(&self) -> bool {
        matches!(self.outer.kind, Kind::Word | Kind::Quoted) && !is_reserved(self.outer.spelling())
    }

    fn unexpected(&self, expected: &str) -> Error {
        let Outer { text, kind, start, end, previous_end } = self.outer;
        let found = self.outer.spelling();
        let unread = matches!(found, "notes" | "includes" | "constrains" | "schematic_goal");
        match kind {
            Kind::End => Error::input(format!("expected {expected}, found the end of the statement"))
                .at(text, previous_end..previous_end),
            _ if unread => Error::input(format!("{} is outside the language", quote(found))).at(text, start..end),
            _ => Error::input(format!("expected {expected}, found {}", quote(found))).at(text, start..end),
        }
        .with_help("write `lemma name: fixes x :: real assumes \"…\" shows \"…\"`")
    }
}
