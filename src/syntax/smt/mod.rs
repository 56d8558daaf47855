//! SMT-LIB 2.6. A script has one goal for each `check-sat`: that the assertions have no solution.
//!
//! | file | job |
//! |---|---|
//! | `reader`, `sexp` | bytes to commands, one at a time; their lists and atoms |
//! | `script` | declarations, assertions and scopes |
//! | `term`, `names`, `sort` | binders and defined functions, what names stand for, sorts |
//! | `builtin`, `number` | the theories' functions; literals and algebraic numbers |

mod builtin;
mod names;
mod number;
mod reader;
mod script;
mod sexp;
mod sort;
mod term;

use std::collections::BTreeSet;
use std::sync::Arc;

pub(crate) use reader::Reader;
pub(crate) use script::{Mode, Script, Step};
pub(crate) use sexp::{Command, Sexp};
pub(crate) use sort::Sorted;

use super::context::Context;
use super::{Source, Syntax};
use crate::error::{Error, Result};
use crate::formula::{Formula, PropId};
use crate::limits::MAX_INPUT_BYTES;

fn no_query() -> Error {
    Error::input("the script has no `check-sat`").with_help("end it with `(check-sat)`")
}

/// Each goal's text is a script of its own: the commands in scope, and the `check-sat`.
pub(super) fn split(text: &str) -> Result<Vec<Source>> {
    let (mut reader, mut script) = (Reader::new(text.as_bytes()), Script::new(Mode::Outline));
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
                let (mut text, mut lines) = (String::new(), Vec::new());
                for (command, line) in script.in_scope().chain([(command.root().text(), command.line as u32)]) {
                    text.extend([if lines.is_empty() { "" } else { "\n" }, command]);
                    lines.push(line);
                }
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
                    context: Some(Box::new(Context { lines, ..Context::default() })),
                    ..Source::new(text.into(), Syntax::Smt, command.line)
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
            sources.push(Source { error: Some(error), ..Source::new("".into(), Syntax::Smt, line) });
        }
        None if sources.is_empty() => return Err(no_query()),
        None => {}
    }
    Ok(sources)
}

/// Reads a text that [`split`] made.
pub(super) fn parse(text: &str, context: &Context) -> Result<Formula> {
    let (mut reader, mut script) = (Reader::new(text.as_bytes()), Script::new(Mode::Theorem));
    (script.names.former, script.builder.budget) = (context.former, context.budget);
    let mut lines = context.lines.iter();
    while let Some(command) = reader.read()? {
        context.budget.tick()?;
        let command = Arc::new(Command { line: lines.next().map_or(command.line, |&line| line as usize), ..command });
        // A failure that is still in scope comes back with the query.
        if let Ok(Step::Check(query)) = script.run(&command) {
            let theorem = without_defined_flags(&mut script, query?).and_then(|query| script.builder.not(query));
            return Ok(script.builder.into_formula(theorem.map_err(|error| command.root().locate(error))?));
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
