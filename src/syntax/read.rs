//! From a text to its goals: which reader gets it, and which reading.

use super::context::Context;
use super::text::Text;
use super::{Goal, Source, Syntax, decode, detect, isabelle, lean, lexer, plain, print, smt, tptp};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Budget;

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
        Self::read(text, syntax, &Budget::default())
    }

    pub(crate) fn read(text: &str, syntax: Option<Syntax>, budget: &Budget) -> Result<Self> {
        decode::check_length(text.len())?;
        let syntax = syntax.or_else(|| detect::of_file(text)).unwrap_or_else(|| detect::of_formula(text));
        if syntax == Syntax::Plain && !text.trim().is_empty() {
            return Source::new(text.into(), syntax, 1).read(budget);
        }
        match &Source::split(text, Some(syntax))?[..] {
            [only] => only.read(budget),
            all => Err(Error::input(format!("expected one goal, found {}", all.len()))
                .with_help("give them one at a time, or as a file")),
        }
    }

    /// The goal that a saved answer of format 1 may have been made for, if today's reading is not that one.
    pub(crate) fn read_former(text: &str, syntax: Syntax, budget: &Budget) -> Result<Option<Self>> {
        Source::new(text.into(), syntax, 1).former_reading(Context { budget: *budget, ..Context::default() })
    }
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
        Self::split_owned(text.to_owned(), syntax)
    }

    /// [`Self::split`] with no copy of the text: the goals share it.
    pub fn split_owned(text: String, syntax: Option<Syntax>) -> Result<Vec<Self>> {
        decode::check_length(text.len())?;
        let text = &Text::from(decode::unix_lines(text));
        let (sources, help) = match syntax.or_else(|| detect::of_file(text)) {
            Some(Syntax::Lean) => (lean::split(text), "a Lean file needs a `theorem`, `lemma` or `example`"),
            Some(Syntax::Isabelle) => (isabelle::split(text), "a theory needs a `lemma` or `theorem`"),
            Some(Syntax::Tptp) => (tptp::split(text), "a TPTP file needs a `fof(name, conjecture, …).`"),
            Some(Syntax::Smt) => return smt::split(text),
            Some(Syntax::Plain) | None => (lines(text, syntax), "write one goal a line, such as `forall x. x^2 >= 0`"),
        };
        if sources.is_empty() { Err(Error::input("the input holds no goal").with_help(help)) } else { Ok(sources) }
    }

    /// Reads the goal. An error has the line number of the file.
    pub fn parse(&self) -> Result<Goal> {
        self.read(&Budget::default())
    }

    pub(crate) fn read(&self, budget: &Budget) -> Result<Goal> {
        self.error.clone().map_or(Ok(()), Err)?;
        let context = Context { budget: *budget, ..self.context.as_deref().cloned().unwrap_or_default() };
        // The commands of a script know their own lines.
        let place = |error: Error| error.below(if self.syntax == Syntax::Smt { 0 } else { self.line - 1 });
        let goal = self.best_reading(&context).map_err(place)?;
        let doubt = goal.doubt.map(place).or(context.doubt);
        Ok(Goal { name: self.name.clone(), namespaces: context.namespaces, doubt, ..goal })
    }

    /// A goal that is refused gets its former reading, where that only takes a name for a variable.
    fn best_reading(&self, context: &Context) -> Result<Goal> {
        let check = |goal: Goal| match self.syntax {
            Syntax::Plain => plain::check_variables(&goal.text, &goal.formula.variables[..goal.free]).map(|()| goal),
            _ => Ok(goal),
        };
        match self.reading(context) {
            Err(error) if error.kind() == ErrorKind::Input && !matches!(self.syntax, Syntax::Smt | Syntax::Tptp) => {
                self.former_reading(context.clone())?.and_then(|goal| check(goal).ok()).ok_or(error)
            }
            goal => check(goal?),
        }
    }

    fn former_reading(&self, context: Context) -> Result<Option<Goal>> {
        match self.reading(&Context { former: true, ..context }) {
            Err(error) if error.kind() == ErrorKind::Timeout => Err(error),
            // No prover takes the statement as it is written.
            goal => Ok(goal.ok().filter(|goal| goal.formula.is_narrow()).map(|goal| Goal { layout: None, ..goal })),
        }
    }

    fn reading(&self, context: &Context) -> Result<Goal> {
        match self.syntax {
            Syntax::Plain => plain::parse(&self.text, context),
            Syntax::Lean => lean::parse(&self.text, context),
            Syntax::Isabelle => isabelle::parse(&self.text, context),
            Syntax::Tptp => tptp::parse(&self.text, context),
            Syntax::Smt => smt::parse(&self.text, context).map(|formula| {
                let first = formula.variables.first().map_or("x", String::as_str);
                let variable = print::name(first, Syntax::Plain).to_owned();
                Goal::of_formula(formula, variable, self.text.clone(), Syntax::Smt)
            }),
        }
    }
}

/// One goal a line. Unless a syntax is named, a line may also be a prover's formula or theorem.
fn lines(text: &Text, syntax: Option<Syntax>) -> Vec<Source> {
    let mut sources = Vec::new();
    for (index, line) in text.split('\n').enumerate() {
        let goal = text.share(line.split('#').next().unwrap_or(line).trim_matches(lexer::is_blank));
        if goal.is_empty() {
            continue;
        }
        let theorems = match syntax.or_else(|| detect::of_file(&goal)).unwrap_or_else(|| detect::of_formula(&goal)) {
            Syntax::Lean => lean::split(&goal),
            Syntax::Isabelle => isabelle::split(&goal),
            Syntax::Tptp => tptp::split(&goal),
            Syntax::Plain | Syntax::Smt => Vec::new(),
        };
        if theorems.is_empty() {
            sources.push(Source::new(goal, Syntax::Plain, index + 1));
        }
        sources.extend(theorems.into_iter().map(|source| Source {
            line: index + 1,
            error: source.error.map(|error| error.below(index)),
            ..source
        }));
    }
    sources
}
