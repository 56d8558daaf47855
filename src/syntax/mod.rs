//! Reads goals as people write them, and prints them.
//!
//! ```text
//! bytes -> decode -> detect -> split a file (split, lean, isabelle, tptp) -> lexer -> parser -> tree -> meaning -> formula
//! ```
//!
//! Plain syntax, TPTP, Lean and Isabelle share one lexer and one parser, each with its own spellings and precedence.
//! `meaning` then applies each prover's typing, and refuses whatever is not about the real numbers there.

mod builtin;
mod context;
mod decode;
mod detect;
mod foreign;
mod former;
mod isabelle;
mod lean;
mod lexer;
mod meaning;
mod numeral;
mod parser;
pub(crate) mod print;
pub(crate) mod smt;
mod split;
mod symbols;
#[cfg(test)]
mod tests;
mod tptp;
mod tree;

use std::path::Path;
use std::str::FromStr;

pub use decode::decode;

use crate::error::{Error, Result};
use crate::formula::{Arena, Dialect, Formula, PropId, TermId};
use context::Context;
use meaning::Meaning;

/// A way of writing goals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// `forall x. x^2 >= 0`, one goal a line.
    Plain,
    /// Lean 4 with Mathlib.
    Lean,
    /// Isabelle/HOL.
    Isabelle,
    /// SMT-LIB 2.6.
    Smt,
    /// TPTP's `fof`, with MetiTarski's arithmetic.
    Tptp,
}

impl Syntax {
    /// The name that `--from` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Lean => "lean",
            Self::Isabelle => "isabelle",
            Self::Smt => "smt",
            Self::Tptp => "tptp",
        }
    }

    /// The syntax that a file's ending stands for: `.lean`, `.thy`, `.smt2` or `.tptp`.
    pub fn from_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "lean" => Some(Self::Lean),
            "thy" => Some(Self::Isabelle),
            "smt2" | "smt" => Some(Self::Smt),
            "tptp" => Some(Self::Tptp),
            _ => None,
        }
    }

    /// The name in a message.
    fn title(self) -> &'static str {
        match self {
            Self::Plain => "plain syntax",
            Self::Lean => "Lean",
            Self::Isabelle => "Isabelle",
            Self::Smt => "SMT-LIB",
            Self::Tptp => "TPTP",
        }
    }

    /// Whether a term is real only if the prover's typing makes it so.
    fn is_typed(self) -> bool {
        matches!(self, Self::Lean | Self::Isabelle)
    }
}

impl FromStr for Syntax {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name.to_ascii_lowercase().as_str() {
            "plain" => Ok(Self::Plain),
            "lean" => Ok(Self::Lean),
            "isabelle" => Ok(Self::Isabelle),
            "smt" | "smt2" | "smtlib" => Ok(Self::Smt),
            "tptp" => Ok(Self::Tptp),
            _ => Err(Error::input(format!("{} is not one of plain, lean, isabelle, smt and tptp", tree::quote(name)))),
        }
    }
}

/// A statement about real numbers.
#[derive(Clone, Debug)]
pub struct Goal {
    pub(crate) formula: Formula,
    /// The name of the outermost variable, as written.
    pub(crate) variable: String,
    pub(crate) text: String,
    pub(crate) syntax: Syntax,
    pub(crate) name: Option<String>,
    /// The source, for an export to its own prover; `None` if that prover would not accept it as written.
    pub(crate) statement: Option<Statement>,
    /// The Lean namespaces around the theorem, outermost first. They are no part of [`Self::name`].
    pub(crate) namespaces: Vec<String>,
    /// Whether [`Self::statement`] has a hypothesis that gives a function or a set, which the formula has unfolded.
    pub(crate) has_definitions: bool,
    /// The error to give in place of a false verdict, where a name may mean something else than was read.
    pub(crate) doubt: Option<Error>,
    /// What to tell the user beside a false verdict.
    pub(crate) notes_if_false: Vec<String>,
}

/// The parts of a theorem, as written but for comments and white space.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Statement {
    Lean {
        /// All binders, with those from `variable` lines and for an auto-bound variable. May be empty.
        binders: String,
        conclusion: String,
        /// All the namespaces that it needs open, of `Finset`, `Nat`, `Real` and `Set`.
        opens: Vec<&'static str>,
    },
    /// All text is in ASCII, with `\<forall>` for `∀`, and holds no quote.
    Isabelle {
        /// The names after `fixes` or `for` that are real.
        fixes: Vec<String>,
        /// Those that are real functions, each with the number of its real arguments.
        functions: Vec<(String, u8)>,
        /// What follows `assumes` or `if`.
        assumes: Vec<Fact>,
        shows: Vec<Fact>,
    },
}

/// Isabelle's `name: "A" "B"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fact {
    pub(crate) name: Option<String>,
    pub(crate) props: Vec<String>,
}

impl Goal {
    /// Reads exactly one goal: a formula, a theorem, or a script. Without a `syntax`, the text decides.
    ///
    /// ```
    /// use univ_rcf::{Goal, Syntax};
    ///
    /// let goal = Goal::parse("theorem sq (t : ℝ) : 0 ≤ t ^ 2 := by positivity", None)?;
    /// assert_eq!((goal.syntax(), goal.name()), (Syntax::Lean, Some("sq")));
    /// assert_eq!(goal.text(), "theorem sq (t : ℝ) : 0 ≤ t ^ 2");
    /// # Ok::<(), univ_rcf::Error>(())
    /// ```
    pub fn parse(text: &str, syntax: Option<Syntax>) -> Result<Self> {
        decode::check_length(text.len())?;
        let syntax = syntax.or_else(|| detect::of_file(text)).unwrap_or_else(|| detect::of_formula(text));
        if syntax == Syntax::Plain && !text.trim().is_empty() {
            return Source::new(text, syntax, 1).parse();
        }
        match &Source::split(text, Some(syntax))?[..] {
            [only] => only.parse(),
            all => Err(Error::input(format!("expected one goal, found {}", all.len()))
                .with_help("give them one at a time, or as a file")),
        }
    }

    /// The goal as written, without a proof. It stands alone: reading it in [`Self::syntax`] gives this goal.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The syntax of [`Self::text`].
    pub fn syntax(&self) -> Syntax {
        self.syntax
    }

    /// The name of the theorem, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// A goal with no name, no statement to restate and no doubt.
    pub(crate) fn of_formula(formula: Formula, variable: String, text: &str, syntax: Syntax) -> Self {
        Self {
            formula,
            variable,
            text: text.to_owned(),
            syntax,
            name: None,
            statement: None,
            namespaces: Vec::new(),
            has_definitions: false,
            doubt: None,
            notes_if_false: Vec::new(),
        }
    }

    fn new(text: &str, syntax: Syntax, meaning: Meaning<PropId>) -> Self {
        let Meaning { arena, root, variables, variable, has_definitions, doubt, notes_if_false, .. } = meaning;
        let dialect = if syntax == Syntax::Isabelle { Dialect::Isabelle } else { Dialect::Lean };
        let goal = Self::of_formula(Formula { arena, root, variables, dialect }, variable, text, syntax);
        Self { has_definitions, doubt, notes_if_false, ..goal }
    }
}

/// One goal of a file, not yet read, so that a batch can be read in parallel and a bad goal fails alone.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) text: String,
    pub(crate) syntax: Syntax,
    pub(crate) line: usize,
    pub(crate) name: Option<String>,
    /// A fault that was found while splitting, with the file's line number.
    pub(crate) error: Option<Error>,
    pub(crate) context: Context,
}

impl Source {
    /// Finds the goals of a file, in order. A file with none is an error.
    ///
    /// ```
    /// let sources = univ_rcf::Source::split("# two goals\nx^2 >= 0\nfloor(x) <= x\n", None)?;
    /// assert!(sources[0].parse().is_ok());
    /// assert_eq!(sources[1].parse().unwrap_err().line(), Some(3));
    /// # Ok::<(), univ_rcf::Error>(())
    /// ```
    pub fn split(text: &str, syntax: Option<Syntax>) -> Result<Vec<Self>> {
        decode::check_length(text.len())?;
        let text = &*decode::unix_lines(text);
        let (sources, help) = match syntax.or_else(|| detect::of_file(text)) {
            Some(Syntax::Lean) => (lean::split(text), "a Lean file needs a `theorem`, `lemma` or `example`"),
            Some(Syntax::Isabelle) => (isabelle::split(text), "a theory needs a `lemma` or `theorem`"),
            Some(Syntax::Tptp) => (tptp::split(text), "a TPTP file needs a `fof(name, conjecture, …).`"),
            Some(Syntax::Smt) => return smt::split(text),
            Some(Syntax::Plain) | None => {
                (split::lines(text, syntax), "write one goal a line, such as `forall x. x^2 >= 0`")
            }
        };
        if sources.is_empty() { Err(Error::input("the input holds no goal").with_help(help)) } else { Ok(sources) }
    }

    /// Reads the goal. An error has the line number of the file.
    pub fn parse(&self) -> Result<Goal> {
        if let Some(error) = &self.error {
            return Err(error.clone());
        }
        let goal = self.read(&self.context).or_else(|error| former::retry(self, error));
        let goal = goal.map_err(|error| error.below(self.line - 1))?;
        let doubt = goal.doubt.map(|doubt| doubt.below(self.line - 1)).or_else(|| self.context.doubt.clone());
        Ok(Goal { name: self.name.clone(), namespaces: self.context.namespaces.clone(), doubt, ..goal })
    }

    fn read(&self, context: &Context) -> Result<Goal> {
        match self.syntax {
            Syntax::Plain => plain(&self.text, context),
            Syntax::Lean => lean::parse(&self.text, context),
            Syntax::Isabelle => isabelle::parse(&self.text, context),
            Syntax::Tptp => tptp::parse(&self.text, context),
            Syntax::Smt => smt::parse(&self.text, context.former).map_err(|error| error.on_line(1)),
        }
    }

    /// The goal as written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line on which the goal starts, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The name of the theorem, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    pub(crate) fn new(text: impl Into<String>, syntax: Syntax, line: usize) -> Self {
        Self { text: text.into(), syntax, line, name: None, error: None, context: Context::default() }
    }
}

fn plain(text: &str, context: &Context) -> Result<Goal> {
    let reads = |guess: &str| read_plain(guess, context).is_ok();
    read_plain(text, context).map_err(|error| foreign::recognise(text, reads).unwrap_or(error))
}

fn read_plain(text: &str, context: &Context) -> Result<Goal> {
    let (parser, root) = parser::parse_in(text, Syntax::Plain, context, parser::Parser::rest)?;
    let meaning = meaning::of_prop(&parser.tree, root, context)?;
    // The goal copies the text, so the tree goes first.
    drop(parser);
    Ok(Goal::new(text, Syntax::Plain, meaning))
}

/// Reads a term in plain syntax, and gives the name of its variable.
pub(crate) fn parse_term(text: &str) -> Result<(Arena, TermId, String)> {
    decode::check_length(text.len())?;
    let read = |former| {
        let context = Context { former, ..Context::default() };
        let (parser, root) = parser::parse_in(text, Syntax::Plain, &context, parser::Parser::rest)?;
        let Meaning { arena, root, variable, .. } = meaning::of_term(&parser.tree, root, &context)?;
        Ok((arena, root, variable))
    };
    // A variable that is named like a function is sure to be one only if it also stands with no argument.
    let is_sure = |(arena, root, name): &(Arena, TermId, String)| {
        let mut tokens = lexer::Lexer::new(text, 0..text.len(), Syntax::Plain).tokens();
        arena.is_narrow((*root).into())
            && tokens.any(|token| token.spelling() == name && !token.rest().starts_with(['(', '^']))
    };
    read(false).or_else(|error: Error| read(true).ok().filter(is_sure).ok_or(error))
}
