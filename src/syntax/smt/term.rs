//! From the text of a term to its node: names, `let`, quantifiers, annotations and defined functions.

use std::collections::HashMap;
use std::sync::Arc;

use super::graph::{Graph, Id, Op, Uses};
use super::reader::{Command, Sexp, shorten};
use super::{builtin, fold};
use crate::error::{Error, Result};
use crate::formula::Quantifier;
use crate::limits::{MAX_DEPTH, too_deep, with_stack};

/// The subterms that one command may read in the bodies of defined functions, beyond their own size.
const MAX_UNFOLDING: usize = 500_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Real,
    Bool,
    Int,
    Other(String),
}

/// What a name of the script stands for.
pub(super) enum Meaning {
    Term(Id),
    Function(Function),
    /// Something outside the language, which does no harm until it is used.
    Unusable(Error),
}

/// A `define-fun` with parameters. Its body is read once for each list of arguments.
pub(super) struct Function {
    pub(super) command: Arc<Command>,
    pub(super) parameters: Vec<(String, Sort)>,
    pub(super) result: Sort,
    pub(super) body: u32,
    /// The levels of nesting that a call reads through.
    pub(super) depth: usize,
}

/// The declarations and definitions that are in scope.
#[derive(Default)]
pub(super) struct Names {
    /// Each has a serial number, since a body sees only what came before it.
    pub(super) meanings: HashMap<String, (usize, Meaning)>,
    pub(super) sorts: HashMap<String, Sort>,
    /// The length of all function bodies so far.
    pub(super) defined_bytes: usize,
}

impl Names {
    pub(super) fn sort(&self, sort: Sexp<'_>) -> Sort {
        match sort.symbol() {
            Some("Real") => Sort::Real,
            Some("Bool") => Sort::Bool,
            Some("Int") => Sort::Int,
            name => name.and_then(|name| self.sorts.get(name)).cloned().unwrap_or(Sort::Other(shorten(sort.text()))),
        }
    }

    /// The levels of nesting in `command` and in the functions that it calls.
    pub(super) fn depth(&self, command: &Command) -> usize {
        let depth_of = |item: Sexp<'_>| match self.meanings.get(item.symbol()?)? {
            (_, Meaning::Function(function)) => Some(function.depth),
            _ => None,
        };
        command.depth
            + if self.defined_bytes == 0 { 0 } else { command.root().inside().filter_map(depth_of).max().unwrap_or(0) }
    }
}

/// The error for the use of a variable that is not real.
pub(super) fn not_real(name: &str, sort: &Sort) -> Error {
    let sort = match sort {
        Sort::Other(text) => text,
        Sort::Bool => "Bool",
        _ => "Int",
    };
    Error::input(format!("`{}` is of sort {sort}, not Real", shorten(name)))
        .with_help("univ-rcf decides formulas in one real variable")
}

/// The error for two variables in `source`, with the caret on the second if it is written there.
pub(super) fn two_variables(graph: &Graph, first: Id, second: Id, source: Sexp<'_>) -> Error {
    let place = source.inside().find(|item| item.symbol() == Some(graph.name(second))).unwrap_or(source);
    let (first, second) = (shorten(graph.name(first)), shorten(graph.name(second)));
    place
        .error(format!("`{second}` is a second variable, beside `{first}`"))
        .with_help("univ-rcf decides formulas in one real variable")
}

/// Reads terms of one command.
pub(super) struct Terms<'a> {
    graph: &'a mut Graph,
    names: &'a Names,
    /// The innermost binding of a name comes last.
    locals: HashMap<&'a str, Vec<std::result::Result<Id, Sort>>>,
    /// The serial number of the function being unfolded.
    unfolding: Option<usize>,
    unfolded: usize,
    calls: HashMap<(usize, Vec<Id>), Id>,
    /// What `:named` has named.
    pub(super) labels: Vec<(&'a str, Id)>,
}

impl<'a> Terms<'a> {
    pub(super) fn new(graph: &'a mut Graph, names: &'a Names) -> Self {
        let (locals, calls, labels) = Default::default();
        Self { graph, names, locals, unfolding: None, unfolded: 0, calls, labels }
    }

    /// Reads `sources`, which are parts of `command`.
    pub(super) fn read(&mut self, command: &Command, sources: &[Sexp<'a>]) -> Result<Vec<Id>> {
        let depth = self.names.depth(command);
        if depth > 2 * MAX_DEPTH {
            return Err(command.root().locate(too_deep()));
        }
        with_stack(depth, || self.each(sources))
    }

    fn each(&mut self, sources: &[Sexp<'a>]) -> Result<Vec<Id>> {
        let mut ids = Vec::with_capacity(sources.len());
        for &source in sources {
            ids.push(self.term(source)?);
        }
        Ok(ids)
    }

    fn term(&mut self, source: Sexp<'a>) -> Result<Id> {
        self.unfolded += usize::from(self.unfolding.is_some());
        let read = if self.unfolded > MAX_UNFOLDING + self.names.defined_bytes {
            Err(Error::limit(format!("unfolding the defined functions is past the limit of {MAX_UNFOLDING} terms")))
        } else if source.is_list() {
            self.list(source)
        } else {
            self.atom(source)
        };
        read.map_err(|error| source.locate(error))
    }

    fn global(&self, name: &str) -> Option<&'a (usize, Meaning)> {
        self.names.meanings.get(name).filter(|(serial, _)| self.unfolding.is_none_or(|limit| *serial < limit))
    }

    fn atom(&mut self, source: Sexp<'a>) -> Result<Id> {
        if let Some(name) = source.symbol() {
            if let Some(local) = self.locals.get(name).and_then(|bindings| bindings.last()) {
                return local.clone().map_err(|sort| not_real(name, &sort));
            }
            match self.global(name) {
                Some((_, Meaning::Term(id))) => return Ok(*id),
                Some((_, Meaning::Unusable(error))) => return Err(error.clone()),
                Some((_, Meaning::Function(function))) => {
                    return Err(builtin::wrong_count(source, "", function.parameters.len(), 0));
                }
                None if matches!(name, "true" | "false") => return Ok(Id::of(name == "true")),
                None => {}
            }
            if let Some(&(_, id)) = self.labels.iter().find(|(label, _)| *label == name) {
                return Ok(id);
            }
        }
        match (fold::literal(source.text(), &self.graph.budget)?, source.symbol()) {
            (Some(value), _) => self.graph.number(value),
            (None, Some(name)) => Err(Error::input(format!("`{}` is not declared", shorten(name)))
                .with_help("declare a variable before its use, as in `(declare-const x Real)`")),
            (None, None) => Err(source.expected("a real term or a formula")),
        }
    }

    fn list(&mut self, source: Sexp<'a>) -> Result<Id> {
        let items: Vec<_> = source.items().collect();
        let Some((&head, rest)) = items.split_first() else { return Err(source.expected("a term")) };
        match (head.text(), rest) {
            ("let", &[bindings, body]) => self.bind(bindings, body),
            ("forall", &[variables, body]) => self.quantify(Quantifier::Forall, variables, body),
            ("exists", &[variables, body]) => self.quantify(Quantifier::Exists, variables, body),
            ("let" | "forall" | "exists", _) => Err(head.error(format!("`{}` takes a list and a term", head.text()))),
            ("!", &[inner, ref attributes @ ..]) => self.annotate(inner, attributes),
            ("as", &[inner, _]) => self.term(inner),
            // Some solvers print `(x)` and `(2)`.
            (_, []) if !builtin::is_known(head.text()) => self.term(head),
            _ => self.call(head, rest),
        }
    }

    fn call(&mut self, head: Sexp<'a>, sources: &[Sexp<'a>]) -> Result<Id> {
        let name = head.symbol().ok_or_else(|| head.expected("a function of the real numbers"))?;
        match self.global(name) {
            Some((serial, Meaning::Function(function))) => self.unfold(*serial, function, head, sources),
            Some((_, Meaning::Unusable(error))) => Err(head.locate(error.clone())),
            Some((_, Meaning::Term(_))) if !builtin::is_known(name) => {
                Err(builtin::wrong_count(head, "", 0, sources.len()))
            }
            _ => {
                builtin::check_call(head, sources.len())?;
                let operands = self.each(sources)?;
                builtin::apply(self.graph, name, &operands, sources)
            }
        }
    }

    fn unfold(&mut self, serial: usize, function: &'a Function, head: Sexp<'a>, sources: &[Sexp<'a>]) -> Result<Id> {
        if sources.len() != function.parameters.len() {
            return Err(builtin::wrong_count(head, "", function.parameters.len(), sources.len()));
        }
        let call = (serial, self.each(sources)?);
        let mut locals = HashMap::new();
        for (((name, sort), &id), &source) in function.parameters.iter().zip(&call.1).zip(sources) {
            builtin::check_sort(self.graph, id, *sort == Sort::Bool, source)?;
            locals.insert(name.as_str(), vec![Ok(id)]);
        }
        if let Some(&known) = self.calls.get(&call) {
            return Ok(known);
        }
        let body = function.command.at(function.body);
        let outer = (std::mem::replace(&mut self.locals, locals), self.unfolding.replace(serial));
        let id = self.term(body)?;
        (self.locals, self.unfolding) = outer;
        builtin::check_sort(self.graph, id, function.result == Sort::Bool, body)?;
        self.calls.insert(call, id);
        Ok(id)
    }

    /// The bindings of one `let` are simultaneous: none sees another.
    fn bind(&mut self, bindings: Sexp<'a>, body: Sexp<'a>) -> Result<Id> {
        let (names, sources): (Vec<_>, Vec<_>) = bindings.pairs("(name term)")?.into_iter().unzip();
        let values = self.each(&sources)?;
        self.within(names.into_iter().zip(values.into_iter().map(Ok)).collect(), body)
    }

    fn within(&mut self, bindings: Vec<(&'a str, std::result::Result<Id, Sort>)>, body: Sexp<'a>) -> Result<Id> {
        for (name, value) in &bindings {
            self.locals.entry(name).or_default().push(value.clone());
        }
        let id = self.term(body)?;
        for (name, _) in bindings {
            self.locals.entry(name).or_default().pop();
        }
        Ok(id)
    }

    fn quantify(&mut self, quantifier: Quantifier, variables: Sexp<'a>, body: Sexp<'a>) -> Result<Id> {
        let mut bindings = Vec::new();
        for (name, sort) in variables.pairs("(name sort)")? {
            let sort = self.names.sort(sort);
            bindings.push((name, if sort == Sort::Real { Ok(self.graph.variable(name)) } else { Err(sort) }));
        }
        let bound: Vec<_> = bindings.iter().filter_map(|(_, value)| value.clone().ok()).collect();
        let id = self.within(bindings, body)?;
        builtin::check_sort(self.graph, id, true, body)?;
        match self.graph.uses(id) {
            Uses::One(variable) if bound.contains(&variable) => self.graph.apply(Op::Bind(quantifier), &[id]),
            Uses::Two(first, second) => Err(two_variables(self.graph, first, second, body)),
            _ => Ok(id),
        }
    }

    fn annotate(&mut self, inner: Sexp<'a>, attributes: &[Sexp<'a>]) -> Result<Id> {
        let id = self.term(inner)?;
        let mut after_keyword = false;
        for (index, attribute) in attributes.iter().enumerate() {
            let keyword = attribute.text().starts_with(':');
            if !keyword && !after_keyword {
                return Err(attribute.expected("an attribute such as `:named`"));
            }
            if !keyword && attributes[index - 1].text() == ":named" && self.unfolding.is_none() {
                self.labels.push((attribute.name()?, id));
            }
            after_keyword = keyword;
        }
        Ok(id)
    }
}
