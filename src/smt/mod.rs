//! Answers an SMT-LIB script as a solver does. `syntax::smt` reads it and keeps its assertions.
//!
//! | file | job |
//! |---|---|
//! | `solve` | Boolean constants, division by 0, and the calls of the search |
//! | `bounds` | what a formula says whatever the divisions by 0 give |
//! | `value` | `get-value` and `get-model` |

mod bounds;
mod solve;
mod value;

use std::io::{self, BufRead, Read, Write};
use std::sync::Arc;
use std::time::Duration;

use crate::error::{Error, ErrorKind, Result};
use crate::limits::{Budget, MAX_INPUT_BYTES};
use crate::syntax::smt::{Command, Id, Reader, Script, Sexp, Sort, Step, last_query};
use crate::syntax::{Goal, Syntax, decode};
use solve::{Model, Verdict, solve};

const DEPENDS: &str = "the answer may depend on the value of a division by zero, which SMT-LIB leaves unspecified";
const GUARD: &str = "assert that the divisor is not 0, or give the quotient a value there with `ite`";

/// Answers an SMT-LIB 2.6 script in one real variable, each command as soon as it is read.
///
/// Responses go to `out`. Errors also go to `err`, with a caret and the file name `origin`, and so does
/// the reason for each `unknown`. `timeout` is for one command. The result is the kind of the gravest
/// error in the script, if there was one; only a failure to write is an `Err`.
///
/// ```
/// let script = "(declare-const x Real) (assert (= (* x x) 2)) (assert (> x 0)) (check-sat) (get-value (x))";
/// let mut out = Vec::new();
/// let failure = univ_rcf::run_smt(script.as_bytes(), None, None, &mut out, &mut std::io::stderr())?;
/// assert_eq!(failure, None);
/// assert_eq!(out, b"sat\n((x (root-obj (+ (^ x 2) (- 2)) 2)))\n");
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn run_smt(
    script: impl BufRead,
    origin: Option<&str>,
    timeout: Option<Duration>,
    out: &mut dyn Write,
    err: &mut dyn Write,
) -> io::Result<Option<ErrorKind>> {
    let (script_state, last, gravest) = Default::default();
    let mut session = Session {
        script: script_state,
        origin,
        timeout,
        out,
        err,
        last,
        gravest,
        checked: false,
        print_success: false,
    };
    match as_utf8(script) {
        Ok(script) => session.run(Reader::new(script))?,
        Err(error) => session.fail(&error)?,
    }
    Ok(session.gravest)
}

/// Refuses the verdict `valid` on an SMT-LIB goal if it rests on `a / 0 = 0`, which the theorem has and
/// the script has not.
pub(crate) fn confirm(goal: &Goal, valid: bool, budget: &Budget) -> Result<()> {
    if goal.syntax() != Syntax::Smt {
        return Ok(());
    }
    let (mut graph, query) = last_query(goal.text(), *budget)?;
    if graph.quotients(query).is_empty() {
        return Ok(());
    }
    match (solve(&mut graph, query)?, valid) {
        (Verdict::Unsat, true) | (Verdict::Sat(_), false) => Ok(()),
        _ => Err(Error::input(format!("{DEPENDS}, so no theorem matches it")).with_help(GUARD)),
    }
}

/// Plain UTF-8 is read as it comes. A script with a byte-order mark, or in UTF-16, is decoded whole.
fn as_utf8<'a>(mut script: impl BufRead + 'a) -> Result<Box<dyn BufRead + 'a>> {
    let unreadable = |cause: io::Error| Error::input(format!("cannot read the script: {cause}"));
    if !matches!(script.fill_buf().map_err(unreadable)?, [0 | 0x80.., ..] | [_, 0, ..]) {
        return Ok(Box::new(script));
    }
    let mut bytes = Vec::new();
    script.take(MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(Box::new(io::Cursor::new(decode(bytes)?)))
}

/// The answer to the last `check-sat`, while the assertions stay as they were.
#[derive(Default)]
enum Last {
    #[default]
    None,
    Sat(Box<Model>),
    Unknown(String),
}

struct Session<'a> {
    script: Script,
    origin: Option<&'a str>,
    timeout: Option<Duration>,
    out: &'a mut dyn Write,
    err: &'a mut dyn Write,
    last: Last,
    gravest: Option<ErrorKind>,
    checked: bool,
    print_success: bool,
}

impl Session<'_> {
    fn run(&mut self, mut reader: Reader<impl BufRead>) -> io::Result<()> {
        loop {
            let command = match reader.read() {
                Ok(Some(command)) => Arc::new(command),
                Ok(None) => break,
                Err(error) => return self.fail(&error),
            };
            self.script.graph.budget = Budget::new(self.timeout);
            match self.script.run(&command) {
                Ok(Step::Done) => {
                    self.last = Last::None;
                    self.succeed()?;
                }
                Ok(Step::Check(query)) => self.check(&command, query)?,
                Ok(Step::Other) => match self.respond(&command) {
                    Ok(Some(response)) => self.say(&response)?,
                    Ok(None) => self.succeed()?,
                    Err(error) => self.fail(&command.root().locate(error))?,
                },
                Ok(Step::Exit) => break self.succeed()?,
                Err(error) => {
                    self.last = Last::None;
                    self.fail(&error)?;
                }
            }
        }
        if !self.checked && self.gravest.is_none() {
            self.report(&crate::syntax::smt::no_query())?;
        }
        Ok(())
    }

    fn say(&mut self, response: &str) -> io::Result<()> {
        writeln!(self.out, "{response}")?;
        self.out.flush()
    }

    fn succeed(&mut self) -> io::Result<()> {
        if self.print_success { self.say("success") } else { Ok(()) }
    }

    /// Answers a command with an error.
    fn fail(&mut self, error: &Error) -> io::Result<()> {
        let place = error.line().map(|line| format!("line {line}: ")).unwrap_or_default();
        self.say(&format!("(error {})", string(&format!("{place}{error}"))))?;
        self.report(error)
    }

    fn report(&mut self, error: &Error) -> io::Result<()> {
        let gravity = |kind| match kind {
            ErrorKind::Input | ErrorKind::Refused => 0,
            ErrorKind::Limit | ErrorKind::Timeout => 1,
            ErrorKind::Internal => 2,
        };
        self.gravest = self.gravest.into_iter().chain([error.kind()]).max_by_key(|&kind| gravity(kind));
        writeln!(self.err, "{}", error.render(self.origin))
    }

    fn check(&mut self, command: &Command, query: Result<Id>) -> io::Result<()> {
        self.checked = true;
        let (response, last) = match query.and_then(|query| solve(&mut self.script.graph, query)) {
            Ok(Verdict::Sat(model)) => ("sat", Last::Sat(model)),
            Ok(Verdict::Unsat) => ("unsat", Last::None),
            Ok(Verdict::Unknown) => {
                self.explain(command, &format!("{DEPENDS}; {GUARD}"))?;
                ("unknown", Last::Unknown(string(DEPENDS)))
            }
            Err(error) if self.script.has_failed() => {
                let reason = format!("the command at line {} was not read: {error}", error.line().unwrap_or(1));
                self.explain(command, &reason)?;
                ("unknown", Last::Unknown(string(&reason)))
            }
            Err(error) => {
                let timeout = error.kind() == ErrorKind::Timeout;
                let reason = if timeout { "timeout".to_owned() } else { string(&error.to_string()) };
                self.report(&command.root().locate(error))?;
                ("unknown", Last::Unknown(reason))
            }
        };
        self.last = last;
        self.say(response)
    }

    fn explain(&mut self, command: &Command, reason: &str) -> io::Result<()> {
        let origin = self.origin.map(|origin| format!("{origin}, ")).unwrap_or_default();
        writeln!(self.err, "unknown: {origin}line {}: {reason}", command.line)
    }

    /// The response to a command that leaves the assertions alone; `None` is `success`.
    fn respond(&mut self, command: &Command) -> Result<Option<String>> {
        let (name, arguments) = command.parts()?;
        let words: Vec<_> = arguments.iter().map(|argument| argument.text()).collect();
        Ok(Some(match (name, &words[..]) {
            ("set-option", [":print-success", value]) => {
                self.print_success = *value == "true";
                return Ok(None);
            }
            ("set-option", [":regular-output-channel", channel]) if *channel != "\"stdout\"" => "unsupported".into(),
            ("set-option" | "set-info" | "set-logic", _) => return Ok(None),
            ("get-option", [":print-success"]) => self.print_success.to_string(),
            ("get-option", [":produce-models"]) => "true".into(),
            ("get-info", [keyword]) => self.info(keyword),
            ("echo", [text]) if text.starts_with('"') => (*text).to_owned(),
            ("echo", _) => return Err(command.root().expected("`(echo \"text\")`")),
            ("get-model", _) => self.model()?,
            ("get-value", [_]) if arguments[0].items().next().is_some() => {
                self.values(command, &arguments[0].items().collect::<Vec<_>>())?
            }
            ("get-value", _) => return Err(command.root().expected("`(get-value (term …))`")),
            _ => "unsupported".into(),
        }))
    }

    fn info(&self, keyword: &str) -> String {
        let value = match (keyword, &self.last) {
            (":name", _) => string(env!("CARGO_PKG_NAME")),
            (":version", _) => string(env!("CARGO_PKG_VERSION")),
            (":authors", _) => string("the univ-rcf project"),
            (":error-behavior", _) => "continued-execution".into(),
            (":reason-unknown", Last::Unknown(reason)) => reason.clone(),
            (":reason-unknown", _) => string(""),
            _ => return "unsupported".into(),
        };
        format!("({keyword} {value})")
    }

    fn model(&mut self) -> Result<String> {
        let Last::Sat(model) = &self.last else { return Ok(NO_MODEL.into()) };
        let constants: Vec<_> =
            self.script.constants().map(|(name, sort, id)| (name.to_owned(), sort.clone(), id)).collect();
        let mut text = "(\n".to_owned();
        for (name, sort, id) in constants {
            let (sort, value) = match (sort, id) {
                (Sort::Real, Some(id)) => ("Real", value::value(&mut self.script.graph, model, id)?),
                (Sort::Bool, Some(id)) => ("Bool", (model.flags.get(&id) == Some(&true)).to_string()),
                (Sort::Int, _) => ("Int", "0".to_owned()),
                _ => continue,
            };
            text += &format!("  (define-fun {name} () {sort} {value})\n");
        }
        if model.quotient != Default::default() {
            text += &format!("  (define-fun /0 ((a Real) (b Real)) Real {})\n", value::rational(&model.quotient));
        }
        Ok(text + ")")
    }

    fn values(&mut self, command: &Command, sources: &[Sexp<'_>]) -> Result<String> {
        let Last::Sat(model) = &self.last else { return Ok(NO_MODEL.into()) };
        let mut pairs = Vec::new();
        for (id, source) in self.script.terms(command, sources)?.into_iter().zip(sources) {
            pairs.push(format!("({} {})", source.text(), value::value(&mut self.script.graph, model, id)?));
        }
        Ok(format!("({})", pairs.join("\n ")))
    }
}

/// No fault of the script, which cannot know the answer beforehand.
const NO_MODEL: &str = "(error \"no model is available: no check found one for these assertions\")";

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
