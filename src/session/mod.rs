//! Answers an SMT-LIB script as a solver does. `syntax::smt` reads it and keeps its assertions, and `sat` decides them.
//!
//! | file | job |
//! |---|---|
//! | `options` | `set-option` and `get-option` |
//! | `write` | values and models |

mod options;
mod write;

use std::io::{self, BufRead, Read, Write};
use std::sync::Arc;
use std::time::Duration;

use self::options::{Channel, Options};
use self::write::Writer;
use crate::answer::Options as Settings;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::PropId;
use crate::limits::{Budget, MAX_INPUT_BYTES};
use crate::sat::{Model, Outcome, satisfy};
use crate::syntax::decode;
use crate::syntax::smt::{Command, Mode, Reader, Script, Sexp, Sorted, Step};

/// Answers an SMT-LIB 2.6 script, each command as soon as it is read.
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
    let settings = timeout.into_iter().fold(Settings::default(), Settings::with_timeout);
    run_smt_with(script, origin, &settings, out, err)
}

/// [`run_smt`], with a bound on effort too. The time-out is for one command.
pub fn run_smt_with(
    script: impl BufRead,
    origin: Option<&str>,
    settings: &Settings,
    out: &mut dyn Write,
    err: &mut dyn Write,
) -> io::Result<Option<ErrorKind>> {
    let (options, logic, last, gravest) = Default::default();
    let mut session =
        Session { script: Script::new(Mode::Session), origin, settings, out, err, options, logic, last, gravest };
    match as_utf8(script) {
        Ok(script) => session.run(Reader::new(script))?,
        Err(error) => session.fail(&error)?,
    }
    Ok(session.gravest)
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
    settings: &'a Settings,
    out: &'a mut dyn Write,
    err: &'a mut dyn Write,
    options: Options,
    logic: Option<String>,
    last: Last,
    gravest: Option<ErrorKind>,
}

const UNSUPPORTED: &str = "unsupported";
/// No fault of the script, which cannot know the answer beforehand.
const NO_MODEL: &str = "(error \"no model is available: no check found one for these assertions\")";

impl Session<'_> {
    fn run(&mut self, mut reader: Reader<impl BufRead>) -> io::Result<()> {
        loop {
            let command = match reader.read() {
                Ok(Some(command)) => Arc::new(command),
                Ok(None) => return Ok(()),
                Err(error) => return self.fail(&error),
            };
            self.script.builder.budget = self.settings.budget();
            match self.script.run(&command) {
                Ok(Step::Declared) => self.succeed()?,
                Ok(Step::Changed) => {
                    if matches!(command.parts(), Ok(("reset", _))) {
                        self.options.reset();
                        self.logic = None;
                    }
                    self.last = Last::None;
                    self.succeed()?;
                }
                Ok(Step::Check(query)) => self.check(&command, query)?,
                Ok(Step::Other) => match self.respond(&command) {
                    Ok(Some(response)) => self.say(&response)?,
                    Ok(None) => self.succeed()?,
                    Err(error) => self.fail(&command.root().locate(error))?,
                },
                Ok(Step::Exit) => return self.succeed(),
                Err(error) => {
                    if self.script.has_failed() {
                        self.last = Last::None;
                    }
                    self.fail(&error)?;
                }
            }
        }
    }

    fn say(&mut self, response: &str) -> io::Result<()> {
        let channel = if self.options.regular == Channel::Stdout { &mut self.out } else { &mut self.err };
        writeln!(channel, "{response}")?;
        channel.flush()
    }

    /// A client that has both channels on one stream reads one response for each command, and takes any other line
    /// for the next. It loses nothing: each cause is in a response too, or in `:reason-unknown`.
    fn diagnose(&mut self, text: &str) -> io::Result<()> {
        match self.options.diagnostic {
            channel if channel == self.options.regular => Ok(()),
            Channel::Stdout => writeln!(self.out, "{text}"),
            Channel::Stderr => writeln!(self.err, "{text}"),
        }
    }

    fn succeed(&mut self) -> io::Result<()> {
        if self.options.print_success { self.say("success") } else { Ok(()) }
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
            ErrorKind::Internal => 2,
            _ => 1,
        };
        self.gravest = self.gravest.into_iter().chain([error.kind()]).max_by_key(|&kind| gravity(kind));
        self.diagnose(&error.render(self.origin))
    }

    fn check(&mut self, command: &Command, query: Result<PropId>) -> io::Result<()> {
        let budget = &mut self.script.builder.budget;
        if let Some(timeout) = self.options.timeout().filter(|&timeout| budget.left().is_none_or(|left| timeout < left))
        {
            *budget = Budget::new(Some(timeout));
        }
        let (response, last) =
            match query.and_then(|query| satisfy(&mut self.script.builder, query, self.settings.effort())) {
                Ok(Outcome::Sat(model)) => ("sat", Last::Sat(model)),
                Ok(Outcome::Unsat) => ("unsat", Last::None),
                Ok(Outcome::Unknown(reason)) => ("unknown", self.explain(command, &reason)?),
                Err(error) if self.script.has_failed() => {
                    let reason = format!("the command at line {} was not read: {error}", error.line().unwrap_or(1));
                    ("unknown", self.explain(command, &reason)?)
                }
                Err(error) if error.kind() == ErrorKind::Input => return self.fail(&command.root().locate(error)),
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

    fn explain(&mut self, command: &Command, reason: &str) -> io::Result<Last> {
        let origin = self.origin.map(|origin| format!("{origin}, ")).unwrap_or_default();
        self.diagnose(&format!("unknown: {origin}line {}: {reason}", command.line))?;
        Ok(Last::Unknown(string(reason)))
    }

    /// The response to a command that leaves the assertions alone; `None` is `success`.
    fn respond(&mut self, command: &Command) -> Result<Option<String>> {
        let (name, arguments) = command.parts()?;
        let keyword = arguments.first().map(|first| first.text()).filter(|text| text.starts_with(':'));
        Ok(Some(match (name, keyword, &arguments[..]) {
            ("set-option", Some(option), &[_, value]) if self.options.set(option, value)? => return Ok(None),
            ("set-option", Some(option), _) if arguments.len() == 2 || self.options.get(option).is_none() => {
                UNSUPPORTED.into()
            }
            ("set-info", Some(_), _) => return Ok(None),
            ("set-logic", _, [_]) if self.logic.is_some() => return Err(Error::input("the logic is already set")),
            ("set-logic", _, [logic]) if logic.symbol().is_some() => {
                self.logic = logic.symbol().map(str::to_owned);
                return Ok(None);
            }
            ("get-option", Some(":global-declarations"), [_]) => self.script.global_declarations.to_string(),
            ("get-option", Some(option), [_]) => self.options.get(option).unwrap_or(UNSUPPORTED.into()),
            ("get-info", Some(flag), [_]) => self.info(flag),
            ("echo", _, [text]) if text.text().starts_with('"') => text.text().to_owned(),
            ("get-assertions", _, []) => lines(self.script.assertions().map(|(text, _)| text.to_owned())),
            ("get-assignment", _, []) => {
                let labels = self.script.labels().into_iter().map(|(name, id)| (symbol(name), Sorted::Bool(id)));
                self.values(labels.collect())?
            }
            ("get-model", ..) => {
                let constants: Vec<_> =
                    self.script.constants().into_iter().map(|(name, id)| (name.to_owned(), id)).collect();
                self.writer().map_or(Ok(NO_MODEL.into()), |mut writer| writer.model(&constants))?
            }
            ("get-value", _, [list]) if list.items().next().is_some() => {
                let read = |source: Sexp<'_>| Ok((source.text().to_owned(), self.script.term(command, source)?));
                list.items().map(read).collect::<Result<_>>().and_then(|terms| self.values(terms))?
            }
            ("eval", _, &[source, ..]) => {
                let term = self.script.term(command, source)?;
                self.writer().map_or(Ok(NO_MODEL.into()), |mut writer| writer.value(term))?
            }
            _ => return form(name).map_or(Ok(Some(UNSUPPORTED.into())), |form| Err(command.root().expected(form))),
        }))
    }

    fn info(&self, keyword: &str) -> String {
        let value = match (keyword, &self.last) {
            (":name", _) => string(env!("CARGO_PKG_NAME")),
            (":version", _) => string(env!("CARGO_PKG_VERSION")),
            (":authors", _) => string("the univ-rcf project"),
            (":error-behavior", _) => "continued-execution".into(),
            (":assertion-stack-levels", _) => self.script.level().to_string(),
            (":reason-unknown", Last::Unknown(reason)) => reason.clone(),
            (":reason-unknown", _) => string(""),
            _ => return UNSUPPORTED.into(),
        };
        format!("({keyword} {value})")
    }

    fn writer(&mut self) -> Option<Writer<'_>> {
        let Last::Sat(model) = &mut self.last else { return None };
        self.script.algebraics.conditions.iter().for_each(|(&variable, &condition)| model.name(variable, condition));
        let real = |logic: &String| ["LRA", "NRA", "RDL"].iter().any(|name| logic.contains(name));
        Some(Writer {
            builder: &mut self.script.builder,
            model,
            effort: self.settings.effort(),
            integers: !self.logic.as_ref().is_some_and(real),
        })
    }

    fn values(&mut self, terms: Vec<(String, Sorted)>) -> Result<String> {
        let Some(mut writer) = self.writer() else { return Ok(NO_MODEL.into()) };
        let pairs = terms.into_iter().map(|(text, term)| Ok(format!("({text} {})", writer.value(term)?)));
        pairs.collect::<Result<Vec<_>>>().map(lines)
    }
}

/// How a question that is supported must be asked.
fn form(name: &str) -> Option<&'static str> {
    Some(match name {
        "set-option" => "`(set-option :keyword value)`",
        "set-info" => "`(set-info :keyword value)`",
        "set-logic" => "`(set-logic name)`",
        "get-option" => "`(get-option :keyword)`",
        "get-info" => "`(get-info :keyword)`",
        "echo" => "`(echo \"text\")`",
        "get-assertions" => "`(get-assertions)`",
        "get-assignment" => "`(get-assignment)`",
        "get-value" => "`(get-value (term …))`",
        "eval" => "`(eval term)`",
        _ => return None,
    })
}

fn lines(items: impl IntoIterator<Item = String>) -> String {
    format!("({})", items.into_iter().collect::<Vec<_>>().join("\n "))
}

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

fn symbol(name: &str) -> String {
    let simple = name.chars().all(|c| c.is_ascii_alphanumeric() || "~!@$%^&*_-+=<>.?/".contains(c));
    if simple && name.starts_with(|c: char| !c.is_ascii_digit()) { name.to_owned() } else { format!("|{name}|") }
}
