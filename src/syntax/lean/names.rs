//! What a Lean file defines, opens and imports, and so what a name in a theorem may mean.

use std::collections::HashSet;

use super::command::{is_command, is_type, starts_line};
use crate::error::{Error, quote};
use crate::formula::{Column, Shorthand};
use crate::syntax::Syntax;
use crate::syntax::builtin::{Builtin, Space};
use crate::syntax::context::Context;
use crate::syntax::lexer::Lexer;
use crate::syntax::symbols::Token;

/// The namespaces and sections that are looked at, from the innermost; more would make reading quadratic.
const MAX_SCOPES: usize = 1000;

struct Open<'a> {
    space: &'a str,
    /// Only its notation.
    scoped: bool,
    /// The names that it is limited to (true), or that it hides.
    listed: Option<(bool, HashSet<&'a str>)>,
}

#[derive(Default)]
pub(super) struct Names<'a> {
    defined: HashSet<&'a str>,
    /// What a command that we do not know may have defined.
    doubtful: HashSet<&'a str>,
    /// The structures and classes, whose fields have short names inside their namespace.
    types: HashSet<&'a str>,
    /// The symbols that the file's notation uses, and the word `instance` once it gives ℝ an operation of its own.
    overloaded: HashSet<&'a str>,
    /// For each open section, its name if it is a namespace, and how many of the `opens` came before it.
    scopes: Vec<(Option<&'a str>, usize)>,
    opens: Vec<Open<'a>>,
    /// How many `opens` remain after the next command, following `open … in`.
    temporary: Option<usize>,
    has_import: bool,
    has_unknown_import: bool,
    /// Whether an unbound name cannot be taken for a variable.
    closed: bool,
}

impl<'a> Names<'a> {
    pub(super) fn enter(&mut self, namespace: Option<&'a str>) {
        self.scopes.push((namespace, self.opens.len()));
    }

    pub(super) fn leave(&mut self) {
        self.scopes.pop().into_iter().for_each(|(_, opens)| self.opens.truncate(opens));
    }

    pub(super) fn end_command(&mut self) {
        self.temporary.take().into_iter().for_each(|opens| self.opens.truncate(opens));
    }

    pub(super) fn import(&mut self, module: &str) {
        let library = module.split('.').next().unwrap_or_default();
        let unknown = !["Mathlib", "UnivRcf", "Batteries", "Aesop", "Std", "Lean", "Init"].contains(&library);
        self.has_import = true;
        self.has_unknown_import |= unknown;
        self.closed |= unknown;
    }

    pub(super) fn set_auto_bound(&mut self, allowed: bool) {
        self.closed = !allowed || self.has_unknown_import;
    }

    /// `A.B.c` may be written `B.c` or `c` too.
    pub(super) fn define(&mut self, command: &str, name: &'a str) {
        let suffixes = name.rmatch_indices('.').take(4).map(|(at, _)| &name[at + 1..]).chain([name]);
        if is_type(command) {
            self.types.extend(suffixes.clone());
        }
        self.defined.extend(suffixes);
    }

    pub(super) fn may_define(&mut self, name: &'a str) {
        self.doubtful.insert(name);
    }

    /// Reads what follows `export`.
    pub(super) fn export(&mut self, lexer: &mut Lexer<'a>) {
        if lexer.token == Token::Name && !is_command(lexer) {
            lexer.advance();
            self.defined.extend(listed(lexer));
        }
    }

    /// Reads what follows `notation` or its kin, up to what it stands for.
    pub(super) fn notation(&mut self, lexer: &mut Lexer<'a>) {
        while !matches!(lexer.token, Token::MapsTo | Token::Unclosed | Token::End)
            && !is_command(lexer)
            && !starts_line(lexer)
        {
            if lexer.token == Token::Quoted {
                let symbol = lexer.spelling().trim_matches(['"', ' ']);
                if symbol.starts_with(char::is_alphabetic) {
                    self.defined.insert(symbol);
                } else if !["(", ")", "[", "]", "{", "}", ",", ":", ":="].contains(&symbol) {
                    self.overloaded.insert(symbol);
                }
            }
            lexer.advance();
        }
    }

    /// Looks at the start of an instance.
    pub(super) fn instance(&mut self, lexer: &Lexer<'a>) {
        const CLASSES: &str =
            "Add Sub Mul Div Neg Inv Pow HAdd HSub HMul HDiv HPow LE LT Max Min Norm Dist Zero One OfNat";
        for class in lexer.clone().tokens().take(12).take_while(|lexer| lexer.token != Token::Define) {
            if CLASSES.split(' ').any(|name| name == class.spelling())
                && matches!(class.peek().spelling(), "ℝ" | "Real")
            {
                self.overloaded.insert("instance");
            }
        }
    }

    /// Reads what follows `open`.
    pub(super) fn open(&mut self, lexer: &mut Lexer<'a>) {
        let (before, scoped) = (self.opens.len(), lexer.spelling() == "scoped");
        if scoped {
            lexer.advance();
        }
        while lexer.token == Token::Name && !is_command(lexer) && !starts_line(lexer) {
            let space = lexer.spelling();
            if space == "in" {
                self.temporary.get_or_insert(before);
                return;
            }
            lexer.advance();
            let only = matches!(lexer.token, Token::Open(_));
            let listed = (only || matches!(lexer.spelling(), "hiding" | "renaming")).then(|| (only, listed(lexer)));
            self.opens.push(Open { space, scoped, listed });
        }
    }

    /// What the file says of a theorem that is written with these tokens, and whose name starts with `inner`.
    pub(super) fn context(&self, tokens: &[&str], inner: Option<&str>) -> Context {
        let scopes = &self.scopes[self.scopes.len().saturating_sub(MAX_SCOPES)..];
        let namespaces: Vec<&str> = scopes.iter().filter_map(|&(namespace, _)| namespace).collect();
        let entered: Vec<&str> = namespaces.iter().copied().chain(inner).collect();
        let opens = &self.opens[self.opens.len().saturating_sub(MAX_SCOPES)..];
        let has_fields = entered.iter().any(|namespace| self.types.contains(namespace))
            || opens.iter().any(|open| self.types.contains(open.space) || !is_plain_namespace(open.space));
        let those =
            |keep: &dyn Fn(&str) -> bool| tokens.iter().copied().filter(|name| keep(name)).map(str::to_owned).collect();
        let changed = match tokens.iter().find(|token| self.overloaded.contains(*token)) {
            Some(symbol) => Some(format!("this file gives {} a meaning of its own", quote(symbol))),
            None => {
                self.overloaded.contains("instance").then(|| "this file gives ℝ an operation of its own".to_owned())
            }
        };
        Context {
            defined: those(&|name| self.defined.contains(name)),
            doubtful: those(&|name| has_fields || self.doubtful.contains(name)),
            unopened: those(&|name| !self.reaches_real(name, &entered, opens)),
            closed: self.closed,
            doubt: changed.map(|cause| {
                Error::input(format!("{cause}: the goal is false only with Mathlib's"))
                    .with_help("give the theorem by itself to have it read with Mathlib's meaning")
            }),
            namespaces: namespaces.into_iter().map(str::to_owned).collect(),
            ..Context::default()
        }
    }

    /// Whether a short name such as `sqrt` can only be that of `Real`. Where two namespaces are open Lean takes the
    /// one that fits or none, and a file that opens neither is taken to have lost its header.
    fn reaches_real(&self, name: &str, namespaces: &[&str], opens: &[Open]) -> bool {
        let Some((builtin, Space::Opened("Real"))) = Builtin::named(name, Syntax::Lean) else { return true };
        let is_notation = name == "π" || Shorthand::named(name, Column::Lean).is_some();
        let is_rival = |space: &str| match space {
            _ if is_notation => false,
            "Nat" | "Int" | "Rat" => matches!(name, "sqrt" | "log"),
            _ => matches!(space, "Complex" | "NNReal" | "ENNReal" | "EReal" | "NormedSpace" | "Float" | "PowerSeries"),
        };
        let gives = |open: &&Open| match &open.listed {
            _ if open.scoped => is_notation,
            Some((only, names)) => names.contains(name) == *only,
            None => true,
        };
        let is_open =
            namespaces.first() == Some(&"Real") || opens.iter().filter(gives).any(|open| open.space == "Real");
        let may_be_other = self.has_unknown_import
            || opens.iter().filter(gives).any(|open| is_rival(open.space))
            // Lean would bind it as a variable.
            || self.has_import && builtin == Builtin::Pi;
        !namespaces.iter().any(|namespace| is_rival(namespace)) && (is_open || !may_be_other)
    }
}

/// Reads `(a b)` or `hiding a b`.
fn listed<'a>(lexer: &mut Lexer<'a>) -> HashSet<&'a str> {
    let mut names = HashSet::new();
    if is_command(lexer) {
        return names;
    }
    lexer.advance();
    while lexer.token == Token::Name && lexer.spelling() != "in" && !is_command(lexer) && !starts_line(lexer) {
        names.insert(lexer.spelling());
        lexer.advance();
    }
    if matches!(lexer.token, Token::Close(_)) {
        lexer.advance();
    }
    names
}

/// The namespaces that people open by habit. None has a constant of one letter.
fn is_plain_namespace(space: &str) -> bool {
    const SPACES: &str = "Real Set Finset Nat Int Rat NNReal BigOperators Topology Filter Function Classical UnivRcf";
    SPACES.split(' ').any(|known| known == space)
}
