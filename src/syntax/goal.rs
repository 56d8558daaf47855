//! A goal that has been read, and the statement that an export keeps of it.

use std::ops::Range;

use super::Syntax;
use super::lexer::without_comments;
use super::meaning::Meaning;
use super::symbols::isabelle_ascii;
use super::text::Text;
use crate::error::Error;
use crate::formula::{Dialect, Formula, PropId};

/// A statement about real numbers.
#[derive(Clone, Debug)]
pub struct Goal {
    pub(crate) formula: Formula,
    /// The name of the outermost variable, as written.
    pub(crate) variable: String,
    /// How many of the formula's variables, from the first, are bound by nothing in the text.
    pub(crate) free: usize,
    pub(crate) text: Text,
    pub(crate) syntax: Syntax,
    pub(crate) name: Option<String>,
    /// Where the parts of the theorem are in the text; `None` if its prover would not accept it as written.
    pub(crate) layout: Option<Statement<Range<usize>>>,
    /// The Lean namespaces around the theorem, outermost first. They are no part of [`Self::name`].
    pub(crate) namespaces: Vec<String>,
    /// Whether the text has a hypothesis that gives a function or a set, which the formula has unfolded.
    pub(crate) has_definitions: bool,
    /// The error to give in place of a false verdict, where a name may mean something else than was read.
    pub(crate) doubt: Option<Error>,
    /// What to tell the user beside a false verdict.
    pub(crate) notes_if_false: Vec<String>,
}

/// The parts of a theorem, as written but for comments and white space.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Statement<T = String> {
    Lean {
        /// All binders, with those from `variable` lines and for an auto-bound variable. May be empty.
        binders: T,
        conclusion: T,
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
        assumes: Vec<Fact<T>>,
        shows: Vec<Fact<T>>,
    },
}

/// Isabelle's `name: "A" "B"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fact<T = String> {
    pub(crate) name: Option<String>,
    pub(crate) props: Vec<T>,
}

impl Goal {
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
    pub(crate) fn of_formula(formula: Formula, variable: String, text: impl Into<Text>, syntax: Syntax) -> Self {
        Self {
            formula,
            variable,
            free: 0,
            text: text.into(),
            syntax,
            name: None,
            layout: None,
            namespaces: Vec::new(),
            has_definitions: false,
            doubt: None,
            notes_if_false: Vec::new(),
        }
    }

    pub(super) fn new(text: &Text, syntax: Syntax, meaning: Meaning<PropId>) -> Self {
        let Meaning { arena, root, variables, variable, free, has_definitions, doubt, notes_if_false, .. } = meaning;
        let dialect = if syntax == Syntax::Isabelle { Dialect::Isabelle } else { Dialect::Lean };
        let goal = Self::of_formula(Formula { arena, root, variables, dialect }, variable, text.clone(), syntax);
        Self { free, has_definitions, doubt, notes_if_false, ..goal }
    }

    /// The theorem for an export to its own prover, if that accepts it as written.
    pub(crate) fn statement(&self) -> Option<Statement> {
        let clean = |range: &Range<usize>| without_comments(&self.text, range.clone(), self.syntax);
        Some(match self.layout.as_ref()? {
            Statement::Lean { binders, conclusion, opens } => {
                let mut binders = clean(binders);
                if self.free > 0 {
                    let free = self.formula.variables[..self.free].join(" ");
                    binders = format!("{{{free} : ℝ}} {binders}").trim_end().to_owned();
                }
                Statement::Lean { binders, conclusion: clean(conclusion), opens: opens.clone() }
            }
            Statement::Isabelle { fixes, functions, assumes, shows } => {
                let fact = |fact: &Fact<Range<usize>>| Fact {
                    name: fact.name.clone(),
                    props: fact.props.iter().map(|prop| isabelle_ascii(&clean(prop))).collect(),
                };
                let [assumes, shows] = [assumes, shows].map(|facts| facts.iter().map(fact).collect());
                Statement::Isabelle { fixes: fixes.clone(), functions: functions.clone(), assumes, shows }
            }
        })
    }
}
