//! The state of a script: what is declared and asserted, scope by scope.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

use super::names::{Function, Meaning, Names, bindings, new_function, new_name};
use super::number::Algebraics;
use super::sexp::{Command, Sexp, shorten, symbol};
use super::sort::{Sort, Sorted};
use super::term::{Purpose, Terms, variable};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Builder, Dialect, PropId};
use crate::limits::Budget;

/// What a command asks of whoever runs the script.
pub(crate) enum Step {
    /// Nothing: it changed the assertions or the scopes.
    Changed,
    /// Nothing, and a model of the assertions is still one.
    Declared,
    /// Whether this formula is satisfiable, or why there is none to ask about.
    Check(Result<PropId>),
    /// It is a question, an option or a remark.
    Other,
    Exit,
}

/// A command that is still in scope.
struct Entry {
    text: Box<str>,
    /// Where in the text its first argument is.
    argument: Range<u32>,
    line: u32,
    /// The number of scopes that were open.
    level: u64,
    names: Box<[String]>,
    role: Role,
}

enum Role {
    Assertion(PropId),
    /// A declared constant, with its serial number.
    Constant(usize),
    Sort,
    /// `model-add`: the constant has this value in a model.
    Added(Sorted),
    /// `model-del`: the constant is left out of a model.
    Deleted,
    Other,
}

/// What a script is run for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// To answer each command. One that fails is a loss only if it bears on the assertions.
    Session,
    /// To make a theorem. Any command that fails is a loss.
    Theorem,
    /// To find which commands each theorem consists of. No term is read.
    Outline,
}

pub(crate) struct Script {
    pub(crate) builder: Builder,
    pub(crate) algebraics: Algebraics,
    pub(super) names: Names,
    serial: usize,
    entries: Vec<Entry>,
    level: u64,
    /// The first command in scope that lost an assertion or a scope, with its level. No answer is given without it.
    failure: Option<(u64, Error)>,
    mode: Mode,
    /// The entries and serial numbers from before the last `reset-assertions`. Solvers differ on whether
    /// declarations outlive it, so these names may be used and may be declared again.
    stale: (usize, usize),
    pub(crate) global_declarations: bool,
}

impl Script {
    pub(crate) fn new(mode: Mode) -> Self {
        let (algebraics, names, serial, entries, level, failure, stale, global_declarations) = Default::default();
        let builder = Builder::new(Dialect::Smt, Budget::default());
        Self { builder, algebraics, names, serial, entries, level, failure, mode, stale, global_declarations }
    }

    pub(crate) fn run(&mut self, command: &Arc<Command>) -> Result<Step> {
        self.step(command).map_err(|error| {
            let error = command.root().locate(error);
            let level = match command.parts().map(|(name, _)| name) {
                // From here on, no `pop` closes the scope that it is meant to.
                Ok("push") => Some(0),
                Ok("assert" | "pop" | "reset" | "reset-assertions") => Some(self.level),
                Err(_) if ["assert", "push", "pop"].iter().any(|word| command.text.contains(word)) => Some(self.level),
                _ => (self.mode != Mode::Session).then_some(self.level),
            };
            if let Some(level) = level.filter(|level| self.failure.as_ref().is_none_or(|(first, _)| level < first)) {
                self.failure = Some((level, error.clone()));
            }
            error
        })
    }

    /// Whether an assertion or a scope has been lost.
    pub(crate) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    /// The number of open scopes.
    pub(crate) fn level(&self) -> u64 {
        self.level
    }

    /// The commands that the assertions in scope consist of, each with its line.
    pub(super) fn in_scope(&self) -> impl Iterator<Item = (&str, u32)> {
        self.entries.iter().map(|entry| (&*entry.text, entry.line))
    }

    /// The assertions in scope, each also as it is written.
    pub(crate) fn assertions(&self) -> impl Iterator<Item = (&str, PropId)> {
        self.entries[self.stale.0..].iter().filter_map(|entry| match entry.role {
            Role::Assertion(id) => Some((entry.argument(), id)),
            _ => None,
        })
    }

    /// The formulas that `:named` has named in the assertions.
    pub(crate) fn labels(&self) -> Vec<(&str, PropId)> {
        let entries = self.entries[self.stale.0..].iter().filter(|entry| matches!(entry.role, Role::Assertion(_)));
        let formula = |name| match self.names.meanings.get(name)? {
            (_, Meaning::Term(Sorted::Bool(id))) => Some((name, *id)),
            _ => None,
        };
        entries.flat_map(|entry| &entry.names).map(String::as_str).filter_map(formula).collect()
    }

    /// What a model lists: each constant's name as written, and a term with its value.
    pub(crate) fn constants(&self) -> Vec<(&str, Sorted)> {
        let (mut listed, mut seen) = (Vec::new(), HashSet::new());
        for entry in self.entries.iter().rev() {
            let Some(name) = entry.name() else { continue };
            let term = match (&entry.role, self.names.meanings.get(name)) {
                (Role::Constant(serial), Some((current, _))) if serial != current => continue,
                (Role::Constant(_), Some((_, Meaning::Term(term)))) | (Role::Added(term), _) => Some(*term),
                (Role::Constant(_), Some((_, Meaning::Foreign(Sort::Int)))) => Some(Sorted::Int(Builder::ZERO)),
                (Role::Deleted, _) => None,
                _ => continue,
            };
            if seen.insert(name) {
                listed.extend(term.map(|term| (entry.argument(), term)));
            }
        }
        listed.reverse();
        listed
    }

    /// Reads a term whose value is asked for.
    pub(crate) fn term(&mut self, command: &Command, source: Sexp<'_>) -> Result<Sorted> {
        let added = |entry: &Entry| match entry.role {
            Role::Added(term) if entry.name() == source.symbol() => Some(term),
            _ => None,
        };
        match self.entries.iter().rev().find_map(added) {
            Some(term) => Ok(term),
            None => self.terms(Purpose::Evaluate).read(command, source, None),
        }
    }

    fn terms(&mut self, purpose: Purpose) -> Terms<'_> {
        let purpose = if self.mode == Mode::Outline { Purpose::Skip } else { purpose };
        Terms::new(&mut self.builder, &mut self.algebraics, &self.names, purpose)
    }

    fn step(&mut self, command: &Arc<Command>) -> Result<Step> {
        let (name, arguments) = command.parts()?;
        match (name, &arguments[..]) {
            ("assert", &[formula]) => {
                let mut terms = self.terms(Purpose::Assert);
                let id = terms.read(command, formula, Some(&Sort::Bool))?.prop().unwrap_or(Builder::TRUE);
                let labels = labels(&terms);
                self.enter(command, labels, Role::Assertion(id))?;
            }
            ("push", [] | [_]) => {
                let level = self.level.checked_add(count(&arguments)?);
                self.level = level.ok_or_else(|| Error::limit("the number of scopes is past the limit"))?;
            }
            ("pop", [] | [_]) => match self.level.checked_sub(count(&arguments)?) {
                Some(level) => self.pop_to(level),
                None => return Err(Error::input(format!("`pop` closes more scopes than the {} open", self.level))),
            },
            ("reset", []) => {
                let budget = self.builder.budget;
                *self = Self::new(self.mode);
                self.builder.budget = budget;
            }
            ("reset-assertions", []) => {
                self.pop_to(0);
                self.enter(command, Vec::new(), Role::Other)?;
                (self.stale, self.failure) = ((self.entries.len(), self.serial), None);
            }
            ("check-sat", _) => return Ok(Step::Check(self.query(command, &arguments))),
            ("check-sat-using", _) => return Ok(Step::Check(self.query(command, &[]))),
            ("check-sat-assuming", &[list]) if list.is_list() => {
                return Ok(Step::Check(self.query(command, &list.items().collect::<Vec<_>>())));
            }
            ("set-option", [option, value]) if option.text() == ":global-declarations" => {
                self.global_declarations = value.boolean()?;
                return Ok(Step::Declared);
            }
            ("exit", _) => return Ok(Step::Exit),
            _ if is_question(name) => return Ok(Step::Other),
            _ => return self.declaration(command, name, &arguments).map(|()| Step::Declared),
        }
        Ok(Step::Changed)
    }

    fn declaration(&mut self, command: &Arc<Command>, word: &str, arguments: &[Sexp<'_>]) -> Result<()> {
        match (word, arguments) {
            ("declare-const", &[name, sort]) => self.declare(command, name, 0, sort),
            ("declare-fun", &[name, parameters, sort]) if parameters.is_list() => {
                self.declare(command, name, parameters.items().count(), sort)
            }
            ("define-const", &[name, sort, body]) => self.define(command, name, &[], sort, body),
            ("define-fun-rec", &[name, _, _, body]) if body.atoms().any(|item| item.symbol() == name.symbol()) => {
                self.enter(command, vec![recursive(name)?], Role::Other)
            }
            ("define-fun" | "define-fun-rec", &[name, parameters, sort, body]) => {
                self.define(command, name, &bindings(parameters, "(name sort)", self.names.former)?, sort, body)
            }
            ("define-funs-rec", &[heads, _]) => {
                let meanings = heads.items().map(|head| recursive(head.items().next().unwrap_or(head)));
                self.enter(command, meanings.collect::<Result<_>>()?, Role::Other)
            }
            ("define-sort", &[name, parameters, sort]) if parameters.is_list() => {
                let (name, parameters) = (self.new_sort(name)?, parameters.items().map(Sexp::name));
                let parameters = parameters.collect::<Result<Vec<_>>>()?;
                let alias = self.names.alias(sort, &parameters)?;
                self.names.sorts.insert(name.to_owned(), (parameters.len(), alias));
                self.enter(command, Vec::new(), Role::Sort)
            }
            ("declare-sort" | "declare-datatype", &[name, ..]) => {
                let name = self.new_sort(name)?;
                self.names.sorts.remove(name);
                Ok(())
            }
            ("declare-datatypes", [_, ..]) => Ok(()),
            ("model-add", &[name, parameters, sort, body]) => self.add_to_model(command, name, parameters, sort, body),
            ("model-del", &[name]) => name.name().and_then(|_| self.enter(command, Vec::new(), Role::Deleted)),
            _ => Err(unreadable(command, word)),
        }
    }

    fn new_sort<'a>(&self, source: Sexp<'a>) -> Result<&'a str> {
        let name = source.name()?;
        let defines = |entry: &Entry| matches!(entry.role, Role::Sort) && entry.name() == Some(name);
        let taken = matches!(name, "Real" | "Bool" | "Int")
            || self.names.sorts.contains_key(name) && self.entries[self.stale.0..].iter().any(defines);
        if taken && !self.names.former {
            return Err(source.error(format!("the sort `{}` is already declared", shorten(name))));
        }
        Ok(name)
    }

    fn enter(&mut self, command: &Command, meanings: Vec<(String, Meaning)>, role: Role) -> Result<()> {
        let mut seen = HashSet::new();
        let taken = |name: &str| self.names.meanings.get(name).is_some_and(|(serial, _)| *serial >= self.stale.1);
        if let Some((name, _)) =
            meanings.iter().find(|(name, _)| taken(name) || !self.names.former && !seen.insert(name))
        {
            let place = command.root().atoms().find(|item| item.symbol() == Some(name)).unwrap_or(command.root());
            return Err(place.error(format!("`{}` is already declared", shorten(name))));
        }
        let names = meanings.iter().map(|(name, _)| name.clone()).collect();
        self.names.meanings.extend(meanings.into_iter().map(|(name, meaning)| (name, (self.serial, meaning))));
        self.serial += 1;
        let (root, line) = (command.root(), command.line as u32);
        let argument = root.items().nth(1).map_or(0..0, Sexp::span);
        self.entries.push(Entry { text: root.text().into(), argument, line, level: self.level, names, role });
        Ok(())
    }

    fn pop_to(&mut self, level: u64) {
        self.level = level;
        self.failure.take_if(|(failed, _)| *failed > level);
        let closed = self.entries.split_off(self.entries.partition_point(|entry| entry.level <= level));
        for entry in closed {
            match &entry.role {
                role if self.global_declarations && !matches!(role, Role::Assertion(_)) => {
                    self.entries.push(Entry { level, ..entry });
                }
                Role::Sort => drop(entry.name().and_then(|name| self.names.sorts.remove(name))),
                _ => entry.names.iter().for_each(|name| drop(self.names.meanings.remove(name))),
            }
        }
    }

    fn declare(&mut self, command: &Arc<Command>, name: Sexp<'_>, arity: usize, sort: Sexp<'_>) -> Result<()> {
        let declared = self.uninterpreted(name, arity, sort)?;
        self.enter(command, vec![declared], Role::Constant(self.serial))
    }

    fn uninterpreted(&mut self, name: Sexp<'_>, arity: usize, sort: Sexp<'_>) -> Result<(String, Meaning)> {
        let check = if arity == 0 { new_name } else { new_function };
        let (name, sort) = (check(name, self.names.former)?, self.names.sort(sort)?);
        let meaning = if arity == 0 {
            variable(&mut self.builder, name, &sort)?.map_or(Meaning::Foreign(sort), |(_, term)| Meaning::Term(term))
        } else {
            let message = format!("`{}` is an uninterpreted function, which is not supported", shorten(name));
            Meaning::Unusable(Error::input(message).with_help("give it a body with `define-fun`"))
        };
        Ok((name.to_owned(), meaning))
    }

    fn define(
        &mut self,
        command: &Arc<Command>,
        name: Sexp<'_>,
        parameters: &[(&str, Sexp<'_>)],
        sort: Sexp<'_>,
        body: Sexp<'_>,
    ) -> Result<()> {
        let check = if parameters.is_empty() { new_name } else { new_function };
        let (name, result) = (check(name, self.names.former)?.to_owned(), self.names.sort(sort)?);
        let parameters = parameters.iter().map(|&(name, sort)| Ok((name.to_owned(), self.names.sort(sort)?)));
        let parameters = parameters.collect::<Result<Vec<_>>>()?;
        let mut terms = self.terms(if parameters.is_empty() { Purpose::Assert } else { Purpose::CheckSorts });
        parameters.iter().try_for_each(|(name, sort)| terms.assume(name, sort))?;
        let meanings = match (terms.read(command, body, Some(&result)), parameters.is_empty()) {
            (Err(error), _) if terms.ill_sorted || error.kind() == ErrorKind::Timeout => return Err(error),
            (Err(error), true) => vec![(name, Meaning::Unusable(error))],
            (Ok(term), true) => labels(&terms).into_iter().chain([(name, Meaning::Term(term))]).collect(),
            (_, false) => {
                let (command, depth) = (command.clone(), self.names.depth(command) - 1);
                self.names.defined_bytes += body.text().len();
                vec![(
                    name,
                    Meaning::Function(Function { command, parameters, result, body: body.span().start, depth }),
                )]
            }
        };
        self.enter(command, meanings, Role::Other)
    }

    /// As in z3, it declares the name if that is new, and asserts nothing.
    fn add_to_model(
        &mut self,
        command: &Arc<Command>,
        name: Sexp<'_>,
        parameters: Sexp<'_>,
        sort: Sexp<'_>,
        body: Sexp<'_>,
    ) -> Result<()> {
        let (arity, result) = (bindings(parameters, "(name sort)", self.names.former)?.len(), self.names.sort(sort)?);
        let value = (arity == 0).then(|| self.terms(Purpose::Evaluate).read(command, body, Some(&result)));
        let role = value.transpose()?.map_or(Role::Other, Role::Added);
        let known = self.names.meanings.contains_key(name.name()?);
        let meanings = if known { Vec::new() } else { vec![self.uninterpreted(name, arity, sort)?] };
        self.enter(command, meanings, role)
    }

    /// The assertions in scope and the `assumptions`, as one formula.
    fn query(&mut self, command: &Command, assumptions: &[Sexp<'_>]) -> Result<PropId> {
        if let Some((_, error)) = &self.failure {
            return Err(error.clone());
        }
        let mut parts: Vec<_> = self.assertions().map(|(_, id)| id).collect();
        let mut terms = self.terms(Purpose::Assert);
        for &source in assumptions {
            parts.extend(terms.read(command, source, Some(&Sort::Bool))?.prop());
        }
        let query = self.builder.all(parts.iter().copied()).and_then(|query| {
            let used = if self.algebraics.conditions.is_empty() { Vec::new() } else { self.builder.free(query) };
            let conditions = used.iter().filter_map(|variable| self.algebraics.conditions.get(variable));
            self.builder.all(conditions.copied().chain(parts))
        });
        query.map_err(|error| command.root().locate(error))
    }
}

impl Entry {
    fn argument(&self) -> &str {
        &self.text[self.argument.start as usize..self.argument.end as usize]
    }

    /// The name that the command declares, if it does.
    fn name(&self) -> Option<&str> {
        symbol(self.argument())
    }
}

fn labels(terms: &Terms<'_>) -> Vec<(String, Meaning)> {
    terms.labels.iter().map(|&(name, term)| (name.to_owned(), Meaning::Term(term))).collect()
}

fn recursive(source: Sexp<'_>) -> Result<(String, Meaning)> {
    let name = new_function(source, false)?;
    let error = Error::input(format!("`{}` is a recursive function, which is not supported", shorten(name)));
    Ok((name.to_owned(), Meaning::Unusable(error)))
}

/// The argument of `push` or `pop`.
fn count(arguments: &[Sexp<'_>]) -> Result<u64> {
    arguments.first().map_or(Ok(1), |count| count.text().parse().map_err(|_| count.expected("a number of scopes")))
}

/// Whether a command is a question, an option or a remark, in the standard or in z3.
fn is_question(name: &str) -> bool {
    let others =
        "set-logic set-info set-option echo eval simplify display apply help labels minimize maximize assert-soft";
    name.starts_with("get-") || others.split(' ').any(|other| other == name)
}

fn unreadable(command: &Command, name: &str) -> Error {
    let form = match name {
        "assert" => "(assert formula)",
        "declare-const" => "(declare-const name sort)",
        "declare-fun" => "(declare-fun name () sort)",
        "define-const" => "(define-const name sort term)",
        "define-fun" => "(define-fun name ((parameter sort) …) sort term)",
        "check-sat-assuming" => "(check-sat-assuming (formula …))",
        "push" => "(push 1)",
        "pop" => "(pop 1)",
        _ => {
            let head = command.root().items().next().unwrap_or(command.root());
            return head.error(format!("the command `{}` is not supported in this form", shorten(name)));
        }
    };
    command.root().expected(&format!("`{form}`"))
}
