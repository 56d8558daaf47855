//! The formula that is being solved, and the calls that prove and print claims about it.

use crate::answer::{Options, prove};
use crate::error::{Error, Result};
use crate::formula::{Builder, Dialect, Node, Prop, PropId, Relation, TermId};
use crate::syntax::{Goal, Syntax, print};

#[derive(Clone, Debug)]
pub(super) struct Problem {
    pub(super) goal: Goal,
    pub(super) builder: Builder,
    pub(super) x: TermId,
    /// With the clock started.
    pub(super) options: Options,
}

impl Problem {
    /// The problem, and the formula to solve.
    pub(super) fn new(goal: &Goal, options: &Options) -> Result<(Self, PropId)> {
        if let Some(doubt) = &goal.doubt {
            return Err(doubt.clone());
        }
        let options = options.clone().started();
        let (mut builder, root) = Builder::of(&goal.formula, options.budget())?;
        let x = match builder.free(root)[..] {
            [only] => builder.term_of(only),
            [first, second, ..] => {
                let (first, second) = (builder.name(first), builder.name(second));
                return Err(Error::input(format!("`{second}` is a second unknown, beside `{first}`"))
                    .with_help("`solve` takes one; `prove` finds a solution of `exists x y. …`"));
            }
            [] if goal.formula.variables.is_empty() => builder.variable("x")?.1,
            [] => {
                return Err(Error::input("there is nothing to solve for: every variable is bound")
                    .with_help("leave out the quantifier, or use `prove`"));
            }
        };
        let formula = if goal.syntax() == Syntax::Smt { builder.not(root)? } else { root };
        Ok((Self { goal: goal.clone(), builder, x, options }, formula))
    }

    /// A copy whose clock starts now.
    pub(super) fn restarted(&self, options: &Options) -> Self {
        let mut copy = Self { options: options.clone().started(), ..self.clone() };
        copy.builder.budget = copy.options.budget();
        copy
    }

    pub(super) fn goal_of(&self, root: PropId) -> Result<Goal> {
        // Inside the domain every dialect agrees with SMT-LIB.
        let dialect = Some(self.goal.formula.dialect).filter(|&dialect| dialect != Dialect::Smt);
        let (formula, _) = self.builder.formula(root, dialect.unwrap_or(Dialect::Lean))?;
        Ok(Goal::of_formula(formula, self.goal.variable.clone(), self.goal.text(), Syntax::Plain))
    }

    pub(super) fn is_valid(&self, root: PropId) -> Result<bool> {
        Ok(prove(&self.goal_of(root)?, &self.options)?.is_valid())
    }

    /// A term or a formula as text, and the name that the unknown has there.
    pub(super) fn print(&mut self, node: Node, syntax: Syntax) -> Result<(String, String)> {
        let root = match node {
            Node::Prop(id) => id,
            Node::Term(id) => self.builder.prop(Prop::Compare(Relation::Eq, id, id))?,
        };
        let mut formula = self.goal_of(root)?.formula;
        let name = print::name(&self.goal.variable, syntax).to_owned();
        if self.builder.arena().has_variable(node) {
            formula.variables[0].clone_from(&name);
        }
        let part = match (node, &formula.arena[formula.root]) {
            (Node::Term(_), &Prop::Compare(_, side, _)) => side.into(),
            _ => formula.root.into(),
        };
        Ok((print::part(&formula, part, syntax, &self.builder.budget)?.text, name))
    }

    pub(super) fn plain(&mut self, node: Node) -> Result<String> {
        self.print(node, Syntax::Plain).map(|(text, _)| text)
    }
}
