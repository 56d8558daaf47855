//! SMT-LIB 2.6. A script has one goal for each `check-sat`: that the assertions have no solution.
//!
//! | file | job |
//! |---|---|
//! | `reader` | bytes to S-expressions, one command at a time |
//! | `script` | declarations, assertions and scopes |
//! | `term`, `builtin`, `fold` | names and binders, the theory's functions, numbers |
//! | `graph` | shared terms, and their translation to a formula |

mod builtin;
mod fold;
mod graph;
mod reader;
mod script;
mod term;

use std::sync::Arc;

pub(crate) use graph::{Expr, Graph, Id, Op, Uses};
pub(crate) use reader::{Command, Reader, Sexp};
pub(crate) use script::{Script, Step};
pub(crate) use term::Sort;

use super::{Goal, Source, Syntax};
use crate::error::{Error, Result};
use crate::limits::{Budget, MAX_INPUT_BYTES};

pub(crate) fn no_query() -> Error {
    Error::input("the script has no `check-sat`").with_help("end it with `(check-sat)`")
}

/// Each goal's text is a script of its own: the commands in scope, and the `check-sat`.
pub(super) fn split(text: &str) -> Result<Vec<Source>> {
    let (mut reader, mut script) = (Reader::new(text.as_bytes()), Script::default());
    let (mut sources, mut unreported, mut total) = (Vec::new(), None, 0);
    loop {
        let command = match reader.read() {
            Ok(Some(command)) => Arc::new(command),
            Ok(None) => break,
            Err(error) => {
                unreported = Some(error);
                break;
            }
        };
        match script.run(&command) {
            Ok(Step::Check(query)) => {
                let text = script.in_scope().chain([command.root().text()]).collect::<Vec<_>>().join("\n");
                total += text.len();
                if total > MAX_INPUT_BYTES {
                    let limit = MAX_INPUT_BYTES >> 20;
                    let error = Error::limit(format!("the goals of the script are together past {limit} MiB"));
                    return Err(command.root().locate(error.with_help("`univ-rcf smt` has no such limit")));
                }
                let error = query.and_then(|query| without_flags(&script.graph, query)).err();
                unreported.take_if(|_| script.has_failed());
                sources.push(Source {
                    name: Some(format!("check_sat_{}", sources.len() + 1)),
                    error: error.map(|error| command.root().locate(error)),
                    ..Source::new(text, Syntax::Smt, command.line)
                });
            }
            Ok(Step::Exit) => break,
            Ok(Step::Done | Step::Other) => {}
            Err(error) => unreported = unreported.or(Some(error)),
        }
    }
    // A fault that no goal depends on may be a misspelt or unclosed `check-sat`.
    match unreported {
        Some(error) if sources.is_empty() => return Err(error),
        Some(error) => {
            let line = error.line().unwrap_or(1);
            sources.push(Source { error: Some(error), ..Source::new("", Syntax::Smt, line) });
        }
        None if sources.is_empty() => return Err(no_query()),
        None => {}
    }
    Ok(sources)
}

/// Reads a text that [`split`] made.
pub(super) fn parse(text: &str) -> Result<Goal> {
    let (mut graph, query) = last_query(text, Budget::default())?;
    let mut variables = graph.below(query).into_iter().filter(|&id| matches!(graph[id], Expr::Variable(..)));
    let variable = if let Uses::One(free) = graph.uses(query) { Some(free) } else { variables.next() };
    let variable = super::print::name(variable.map_or("x", |id| graph.name(id)), Syntax::Plain).to_owned();
    let theorem = graph.not(query)?;
    let formula = graph.formula(theorem)?;
    Ok(Goal::of_formula(formula, variable, text, Syntax::Smt))
}

/// What the `check-sat` at the end of a goal's text asks about.
pub(crate) fn last_query(text: &str, budget: Budget) -> Result<(Graph, Id)> {
    let (mut reader, mut script) = (Reader::new(text.as_bytes()), Script::default());
    script.graph.budget = budget;
    while let Some(command) = reader.read()? {
        if let Step::Check(query) = script.run(&Arc::new(command))? {
            return Ok((script.graph, query?));
        }
    }
    Err(no_query())
}

fn without_flags(graph: &Graph, query: Id) -> Result<()> {
    let Some(flag) = graph.below(query).into_iter().find(|&id| matches!(graph[id], Expr::Flag(..))) else {
        return Ok(());
    };
    let name = reader::shorten(graph.name(flag));
    Err(Error::input(format!("`{name}` is a Boolean constant, which a theorem about one real variable cannot hold"))
        .with_help("`univ-rcf smt` answers this script"))
}
