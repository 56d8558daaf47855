//! SMT-LIB 2.6. A script has one goal for each `check-sat`: that the assertions have no solution.
//!
//! | file | job |
//! |---|---|
//! | `reader` | bytes to S-expressions, one command at a time |
//! | `script` | declarations, assertions and scopes |
//! | `term`, `names`, `sort` | binders and defined functions, what names stand for, sorts |
//! | `builtin`, `number` | the theories' functions; literals and algebraic numbers |

mod builtin;
mod names;
mod number;
mod reader;
mod script;
mod sort;
mod term;

use std::collections::BTreeSet;
use std::sync::Arc;

pub(crate) use reader::{Command, Reader, Sexp};
pub(crate) use script::{Script, Step};
pub(crate) use sort::Sorted;

use super::{Goal, Source, Syntax};
use crate::error::{Error, Result};
use crate::formula::PropId;
use crate::limits::MAX_INPUT_BYTES;

fn no_query() -> Error {
    Error::input("the script has no `check-sat`").with_help("end it with `(check-sat)`")
}

/// Each goal's text is a script of its own: the commands in scope, and the `check-sat`.
pub(super) fn split(text: &str) -> Result<Vec<Source>> {
    let (mut reader, mut script) = (Reader::new(text.as_bytes()), Script::new(true));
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
                let error = query.err();
                unreported.take_if(|_| script.has_failed());
                sources.push(Source {
                    name: Some(format!("check_sat_{}", sources.len() + 1)),
                    error: error.map(|error| command.root().locate(error)),
                    ..Source::new(text, Syntax::Smt, command.line)
                });
            }
            Ok(Step::Exit) => break,
            Ok(Step::Changed | Step::Declared | Step::Other) => {}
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
pub(super) fn parse(text: &str, former: bool) -> Result<Goal> {
    let (mut reader, mut script) = (Reader::new(text.as_bytes()), Script::new(true));
    script.names.former = former;
    while let Some(command) = reader.read()? {
        if let Step::Check(query) = script.run(&Arc::new(command))? {
            let query = without_defined_flags(&mut script, query?)?;
            let theorem = script.builder.not(query)?;
            let formula = script.builder.into_formula(theorem);
            let first = formula.variables.first().map_or("x", String::as_str);
            let variable = super::print::name(first, Syntax::Plain).to_owned();
            return Ok(Goal::of_formula(formula, variable, text, Syntax::Smt));
        }
    }
    Err(no_query())
}

/// A Boolean constant that only names a formula is an abbreviation, as a `let` is.
fn without_defined_flags(script: &mut Script, query: PropId) -> Result<PropId> {
    let formulas: Vec<_> = script.constants().into_iter().filter_map(|(_, term)| term.prop()).collect();
    let builder = &mut script.builder;
    let mut flags: BTreeSet<_> = formulas.into_iter().filter_map(|id| builder.flag_of(id)).collect();
    if !flags.is_empty() {
        flags = &flags & &builder.flags(query);
    }
    let definitions = builder.definitions(query, &flags, false)?;
    if definitions.is_empty() { Ok(query) } else { builder.resolve(query, &definitions) }
}
