//! The state of a script: what is declared and asserted, scope by scope.

use std::sync::Arc;

use super::builtin::check_sort;
use super::graph::{Graph, Id, Op, Uses};
use super::reader::{Command, Sexp, shorten};
use super::term::{Function, Meaning, Names, Sort, Terms, not_real, two_variables};
use crate::error::{Error, Result};

/// What a command asks of whoever runs the script.
pub(crate) enum Step {
    /// Nothing: it changed the state.
    Done,
    /// Whether this formula is satisfiable, or why there is none to ask about.
    Check(Result<Id>),
    /// It is a question, an option or a remark, and the assertions stay as they are.
    Other,
    Exit,
}

/// A command that is still in scope.
struct Entry {
    command: Arc<Command>,
    /// The number of scopes that were open.
    level: u64,
    names: Vec<String>,
    assertion: Option<Id>,
    /// The variable of the assertions up to here.
    uses: Uses,
    /// A declared constant, with its node if it can be used.
    constant: Option<(Sort, Option<Id>)>,
}

#[derive(Default)]
pub(crate) struct Script {
    pub(crate) graph: Graph,
    names: Names,
    serial: usize,
    entries: Vec<Entry>,
    level: u64,
    /// The first command in scope that failed, with its level. No answer is given without it.
    failure: Option<(u64, Error)>,
    /// The entries and serial numbers from before the last `reset-assertions`. Solvers differ on whether
    /// declarations outlive it, so these names may be used and may be declared again.
    stale: (usize, usize),
    global_declarations: bool,
}

impl Script {
    pub(crate) fn run(&mut self, command: &Arc<Command>) -> Result<Step> {
        self.step(command).map_err(|error| {
            let error = command.root().locate(error);
            self.failure.get_or_insert_with(|| (self.level, error.clone()));
            error
        })
    }

    /// Whether a failed command is in scope.
    pub(crate) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    /// The commands that the assertions in scope consist of.
    pub(super) fn in_scope(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().map(|entry| entry.command.root().text())
    }

    /// The declared constants: the name as written, the sort, and the node of a real or Boolean one.
    pub(crate) fn constants(&self) -> impl Iterator<Item = (&str, &Sort, Option<Id>)> {
        self.entries.iter().filter_map(|entry| {
            let ((sort, id), name) = (entry.constant.as_ref()?, entry.command.root().items().nth(1)?);
            let replaced =
                matches!(self.names.meanings.get(name.symbol()?)?, (_, Meaning::Term(now)) if Some(*now) != *id);
            (!replaced).then_some((name.text(), sort, *id))
        })
    }

    /// Reads parts of a command that changes nothing.
    pub(crate) fn terms(&mut self, command: &Command, sources: &[Sexp<'_>]) -> Result<Vec<Id>> {
        Terms::new(&mut self.graph, &self.names).read(command, sources)
    }

    fn step(&mut self, command: &Arc<Command>) -> Result<Step> {
        let (name, arguments) = command.parts()?;
        match (name, &arguments[..]) {
            ("assert", &[formula]) => self.assert(command, formula)?,
            ("declare-const", &[name, sort]) => self.declare(command, name, 0, sort)?,
            ("declare-fun", &[name, parameters, sort]) if parameters.is_list() => {
                self.declare(command, name, parameters.items().count(), sort)?;
            }
            ("define-const", &[name, sort, body]) => self.define(command, name, Vec::new(), sort, body)?,
            ("define-fun", &[name, parameters, sort, body]) => {
                self.define(command, name, parameters.pairs("(name sort)")?, sort, body)?;
            }
            ("define-sort", &[name, parameters, sort]) if parameters.items().next().is_none() => {
                self.names.sorts.insert(name.name()?.to_owned(), self.names.sort(sort));
                self.enter(command, Vec::new())?;
            }
            ("define-sort" | "declare-sort" | "declare-datatype" | "declare-datatypes", [name, ..]) => {
                // It may take the name of an alias whose scope has ended.
                self.names.sorts.remove(name.symbol().unwrap_or_default());
            }
            ("push", [] | [_]) => {
                let level = self.level.checked_add(count(&arguments)?);
                self.level = level.ok_or_else(|| Error::limit("the number of scopes is past the limit"))?;
            }
            ("pop", [] | [_]) => match self.level.checked_sub(count(&arguments)?) {
                Some(level) => self.pop_to(level),
                None => return Err(Error::input(format!("`pop` closes more scopes than the {} open", self.level))),
            },
            ("reset", []) => *self = Self::default(),
            ("reset-assertions", []) => {
                self.pop_to(0);
                self.enter(command, Vec::new())?.uses = Uses::None;
                (self.stale, self.failure) = ((self.entries.len(), self.serial), None);
            }
            ("check-sat", _) => return Ok(Step::Check(self.query(command, &arguments))),
            ("check-sat-using", _) => return Ok(Step::Check(self.query(command, &[]))),
            ("check-sat-assuming", &[list]) if list.is_list() => {
                return Ok(Step::Check(self.query(command, &list.items().collect::<Vec<_>>())));
            }
            ("set-option", [option, value]) if option.text() == ":global-declarations" => {
                self.global_declarations = value.text() == "true";
            }
            ("exit", _) => return Ok(Step::Exit),
            _ if leaves_assertions(name) => return Ok(Step::Other),
            _ => return Err(unreadable(command, name)),
        }
        Ok(Step::Done)
    }

    fn enter(&mut self, command: &Arc<Command>, meanings: Vec<(String, Meaning)>) -> Result<&mut Entry> {
        let taken = |name: &str| self.names.meanings.get(name).is_some_and(|(serial, _)| *serial >= self.stale.1);
        if let Some((name, _)) = meanings.iter().find(|(name, _)| taken(name)) {
            let place = command.root().inside().find(|item| item.symbol() == Some(name)).unwrap_or(command.root());
            return Err(place.error(format!("`{}` is already declared", shorten(name))));
        }
        let names = meanings.iter().map(|(name, _)| name.clone()).collect();
        self.names.meanings.extend(meanings.into_iter().map(|(name, meaning)| (name, (self.serial, meaning))));
        self.serial += 1;
        let (command, uses, index) = (command.clone(), self.uses(), self.entries.len());
        self.entries.push(Entry { command, level: self.level, names, assertion: None, uses, constant: None });
        Ok(&mut self.entries[index])
    }

    fn uses(&self) -> Uses {
        self.entries.last().map_or(Uses::None, |entry| entry.uses)
    }

    fn pop_to(&mut self, level: u64) {
        self.level = level;
        self.failure.take_if(|(failed, _)| *failed > level);
        let closed = self.entries.split_off(self.entries.partition_point(|entry| entry.level <= level));
        for entry in closed {
            if self.global_declarations && entry.assertion.is_none() {
                self.entries.push(Entry { level, uses: self.uses(), ..entry });
            } else {
                entry.names.iter().for_each(|name| drop(self.names.meanings.remove(name)));
            }
        }
    }

    /// Reads a term of this sort, with what it names by `:named`.
    fn labelled(&mut self, command: &Command, source: Sexp<'_>, sort: &Sort) -> Result<(Id, Vec<(String, Meaning)>)> {
        let mut terms = Terms::new(&mut self.graph, &self.names);
        let id = terms.read(command, &[source])?[0];
        let labels = terms.labels.iter().map(|&(name, id)| (name.to_owned(), Meaning::Term(id))).collect();
        check_sort(&self.graph, id, *sort == Sort::Bool, source)?;
        Ok((id, labels))
    }

    fn one_variable(&self, before: Uses, id: Id, source: Sexp<'_>) -> Result<Uses> {
        match before.and(self.graph.uses(id)) {
            Uses::Two(first, second) => Err(two_variables(&self.graph, first, second, source)),
            uses => Ok(uses),
        }
    }

    fn assert(&mut self, command: &Arc<Command>, formula: Sexp<'_>) -> Result<()> {
        let (id, labels) = self.labelled(command, formula, &Sort::Bool)?;
        let uses = self.one_variable(self.uses(), id, formula)?;
        let entry = self.enter(command, labels)?;
        (entry.assertion, entry.uses) = (Some(id), uses);
        Ok(())
    }

    fn declare(&mut self, command: &Arc<Command>, name: Sexp<'_>, arity: usize, sort: Sexp<'_>) -> Result<()> {
        let (name, sort) = (name.name()?, self.names.sort(sort));
        let id = match (arity, &sort) {
            (0, Sort::Real) => Some(self.graph.variable(name)),
            (0, Sort::Bool) => Some(self.graph.flag(name)),
            _ => None,
        };
        let meaning = match (id, arity) {
            (Some(id), _) => Meaning::Term(id),
            (None, 0) => Meaning::Unusable(not_real(name, &sort)),
            _ => Meaning::Unusable(
                Error::input(format!("`{}` is an uninterpreted function, which is not supported", shorten(name)))
                    .with_help("give it a body with `define-fun`"),
            ),
        };
        self.enter(command, vec![(name.to_owned(), meaning)])?.constant = (arity == 0).then_some((sort, id));
        Ok(())
    }

    fn define(
        &mut self,
        command: &Arc<Command>,
        name: Sexp<'_>,
        parameters: Vec<(&str, Sexp<'_>)>,
        sort: Sexp<'_>,
        body: Sexp<'_>,
    ) -> Result<()> {
        let (name, result) = (name.name()?.to_owned(), self.names.sort(sort));
        let (meaning, mut meanings) = if parameters.is_empty() {
            match self.labelled(command, body, &result) {
                Ok((id, labels)) => (Meaning::Term(id), labels),
                Err(error) => (Meaning::Unusable(error), Vec::new()),
            }
        } else {
            let parameters = parameters.iter().map(|&(name, sort)| (name.to_owned(), self.names.sort(sort))).collect();
            let (command, depth) = (command.clone(), self.names.depth(command) - 1);
            self.names.defined_bytes += body.text().len();
            (Meaning::Function(Function { command, parameters, result, body: body.index(), depth }), Vec::new())
        };
        meanings.push((name, meaning));
        self.enter(command, meanings).map(drop)
    }

    /// The assertions in scope and the `assumptions`, as one formula.
    fn query(&mut self, command: &Command, assumptions: &[Sexp<'_>]) -> Result<Id> {
        if let Some((_, error)) = &self.failure {
            return Err(error.clone());
        }
        let mut parts: Vec<_> = self.entries[self.stale.0..].iter().filter_map(|entry| entry.assertion).collect();
        let mut uses = self.uses();
        for (id, &source) in self.terms(command, assumptions)?.into_iter().zip(assumptions) {
            check_sort(&self.graph, id, true, source)?;
            uses = self.one_variable(uses, id, source)?;
            parts.push(id);
        }
        self.graph.apply(Op::And, &parts).map_err(|error| command.root().locate(error))
    }
}

/// The argument of `push` or `pop`.
fn count(arguments: &[Sexp<'_>]) -> Result<u64> {
    arguments.first().map_or(Ok(1), |count| count.text().parse().map_err(|_| count.expected("a number of scopes")))
}

/// Whether a command is known to have no bearing on `check-sat`. Any other may be a misspelt `assert`.
fn leaves_assertions(name: &str) -> bool {
    const HARMLESS: [&str; 13] = [
        "set-logic",
        "set-info",
        "set-option",
        "echo",
        "eval",
        "simplify",
        "display",
        "apply",
        "help",
        "labels",
        "minimize",
        "maximize",
        "assert-soft",
    ];
    name.starts_with("get-") || HARMLESS.contains(&name)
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
