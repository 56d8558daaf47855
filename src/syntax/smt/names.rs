//! What the names of a script stand for.

use std::collections::HashMap;
use std::sync::Arc;

use super::sexp::{Command, Sexp, shorten};
use super::sort::{Sort, Sorted};
use crate::error::{Error, Result};

pub(super) enum Meaning {
    Term(Sorted),
    Function(Function),
    /// A declared constant that is neither real nor Boolean.
    Foreign(Sort),
    /// Something else outside the language, which does no harm until it is used.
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

/// What a `define-sort` comes to.
pub(super) enum Alias {
    Sort(Sort),
    Parameter(usize),
}

/// The declarations and definitions that are in scope.
#[derive(Default)]
pub(super) struct Names {
    /// Each has a serial number, since a body sees only what came before it.
    pub(super) meanings: HashMap<String, (usize, Meaning)>,
    /// Each with its number of parameters.
    pub(super) sorts: HashMap<String, (usize, Alias)>,
    /// The length of all function bodies so far.
    pub(super) defined_bytes: usize,
    /// Whether the script is read as format 1 was released: any name may be taken, and taken twice in a list.
    pub(super) former: bool,
}

impl Names {
    pub(super) fn sort(&self, source: Sexp<'_>) -> Result<Sort> {
        Ok(match self.alias(source, &[])? {
            Alias::Sort(sort) => sort,
            Alias::Parameter(_) => unreachable!("there are no parameters"),
        })
    }

    pub(super) fn alias(&self, mut source: Sexp<'_>, parameters: &[&str]) -> Result<Alias> {
        loop {
            if let Some(index) = parameters.iter().position(|&name| source.symbol() == Some(name)) {
                return Ok(Alias::Parameter(index));
            }
            let (head, count) = (source.items().next().unwrap_or(source), source.items().skip(1).count());
            return Ok(Alias::Sort(match (source.symbol(), head.symbol().and_then(|name| self.sorts.get(name))) {
                (Some("Real"), _) => Sort::Real,
                (Some("Bool"), _) => Sort::Bool,
                (Some("Int"), _) => Sort::Int,
                (None, _) if self.former => Sort::Other(shorten(source.text())),
                (_, Some(&(wanted, _))) if wanted != count => return Err(head.wrong_count("", wanted, count)),
                (_, Some((_, Alias::Sort(sort)))) => sort.clone(),
                (_, Some((_, Alias::Parameter(index)))) => {
                    source = source.items().nth(index + 1).unwrap_or(head);
                    continue;
                }
                (None, None) if head.symbol().is_none() => return Err(source.expected("a sort")),
                (_, None) => Sort::Other(shorten(source.text())),
            }));
        }
    }

    /// The levels of nesting in `command` and in the functions that it calls.
    pub(super) fn depth(&self, command: &Command) -> usize {
        let depth_of = |item: Sexp<'_>| match self.meanings.get(item.symbol()?)? {
            (_, Meaning::Function(function)) => Some(function.depth),
            _ => None,
        };
        command.depth
            + if self.defined_bytes == 0 { 0 } else { command.root().atoms().filter_map(depth_of).max().unwrap_or(0) }
    }
}

/// The name that `source` is about to bind or declare. A script may take any but those of Core and Reals.
pub(super) fn new_name(source: Sexp<'_>, former: bool) -> Result<&str> {
    let name = source.name()?;
    let theory = matches!(name, "true" | "false" | "not" | "=>" | "and" | "or" | "xor" | "=" | "distinct" | "ite")
        || matches!(name, "+" | "-" | "*" | "/" | "<" | "<=" | ">" | ">=");
    if theory && !former {
        return Err(built_in(source));
    }
    Ok(name)
}

/// The same for a name that takes arguments. A call of a reserved word would be read as that word's own form.
pub(super) fn new_function(source: Sexp<'_>, former: bool) -> Result<&str> {
    let reserved = matches!(source.text(), "_" | "!" | "as" | "let" | "forall" | "exists");
    if reserved && !former { Err(built_in(source)) } else { new_name(source, former) }
}

fn built_in(name: Sexp<'_>) -> Error {
    name.error(format!("`{}` is built in, and cannot be declared", name.symbol().unwrap_or_default()))
}

/// The members of a list of the form `((name item) …)`, whose names must differ.
pub(super) fn bindings<'a>(list: Sexp<'a>, form: &str, former: bool) -> Result<Vec<(&'a str, Sexp<'a>)>> {
    if !list.is_list() {
        return Err(list.expected(&format!("a list of `{form}`")));
    }
    let mut seen = std::collections::HashSet::new();
    let pair = |item: Sexp<'a>| match item.items().take(3).collect::<Vec<_>>()[..] {
        [name, value] if seen.insert(new_name(name, former)?) || former => Ok((name.name()?, value)),
        [name, _] => Err(name.error(format!("`{}` is bound twice in one list", shorten(name.text())))),
        _ => Err(item.expected(&format!("`{form}`"))),
    };
    list.items().map(pair).collect()
}

/// The error for the use of a variable that is neither real nor Boolean.
pub(super) fn not_real(name: &str, sort: &Sort) -> Error {
    Error::input(format!("`{}` is of sort {}, not Real", shorten(name), sort.name()))
        .with_help("univ-rcf decides real arithmetic")
}
