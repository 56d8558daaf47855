//! Why a goal is true or false, as text or as a picture.
//!
//! | | format 1 | format 2 |
//! |---|---|---|
//! | what is known | `chart` | the proof; `names` |
//! | text | `text` | `account` |
//! | what `plot` draws | `curves` | `sampled`, on `slice` and `float` |

mod account;
mod chart;
mod curves;
mod float;
mod names;
mod plot;
mod sampled;
mod slice;
mod text;

use std::collections::HashSet;

use self::chart::with_charts;
use self::sampled::{Mark, Survey};
use crate::answer::{Answer, Options, Verdict, prove};
use crate::certificate::{Definition, nesting};
use crate::check::proof::Prefix;
use crate::error::{ErrorKind, Result};
use crate::formula::{Arena, Formula, Node, Prop, PropId, TermId, VarId};
use crate::limits::{Budget, with_stack};
use crate::reduce::Settled;
use crate::syntax::Goal;

/// The sign table of each sentence of a goal: the roots in order, each atom's sign in each region, and
/// where the formula holds. A goal with roots, functions or several variables gets an account of its proof.
///
/// ```
/// use univ_rcf::{Goal, Options, explain};
///
/// let table = explain(&Goal::parse("x^2 >= x", None)?, &Options::default())?;
/// assert!(table.contains("holds on: (-∞, 0] ∪ [1, ∞)"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn explain(goal: &Goal, options: &Options) -> Result<String> {
    let options = &options.clone().started();
    match prove(goal, options) {
        Err(error) if has_table(goal, error.kind()) => table(goal, &options.budget()),
        answer => answer?.explain(options),
    }
}

/// An SVG picture of each sentence of a goal: its atoms' curves, their roots, and where the formula fails.
/// Roots too close to tell apart get a magnified panel.
///
/// A goal with roots or functions is drawn even if its verdict is unknown. It must come down to one variable.
///
/// ```
/// use univ_rcf::{Goal, Options, plot};
///
/// assert!(plot(&Goal::parse("x^2 >= x", None)?, &Options::default())?.starts_with("<svg"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn plot(goal: &Goal, options: &Options) -> Result<String> {
    let options = &options.clone().started();
    match prove(goal, options) {
        Err(error) if has_table(goal, error.kind()) => exact_plot(goal, &options.budget()),
        Err(error) if error.kind() == ErrorKind::Unknown => sampled_plot(goal, None, &options.budget()),
        answer => answer?.plot(options),
    }
}

impl Answer {
    /// What [`explain`] gives for the goal, which is not decided again.
    pub fn explain(&self, options: &Options) -> Result<String> {
        let (goal, budget) = (self.goal(), &options.budget());
        let Verdict::Wide(Settled { proof, valid, .. }) = &self.verdict else { return table(goal, budget) };
        with_stack(nesting(&self.cover())?, || account::account(goal, proof, *valid, budget))
    }

    /// What [`plot`] gives for the goal, which is not decided again.
    pub fn plot(&self, options: &Options) -> Result<String> {
        match &self.verdict {
            Verdict::Wide(settled) => sampled_plot(self.goal(), Some(settled), &options.budget()),
            Verdict::Narrow(..) => exact_plot(self.goal(), &options.budget()),
        }
    }
}

/// A sign table needs no verdict, so it is there also where a doubt about the goal's meaning withholds one.
fn has_table(goal: &Goal, failure: ErrorKind) -> bool {
    goal.formula.is_narrow() && failure == ErrorKind::Input
}

fn table(goal: &Goal, budget: &Budget) -> Result<String> {
    with_charts(goal, budget, |_, charts| text::tables(charts, &goal.variable, budget))
}

fn exact_plot(goal: &Goal, budget: &Budget) -> Result<String> {
    with_charts(goal, budget, |scope, charts| {
        let panels =
            charts.iter().map(|chart| curves::panels(scope, chart, &goal.variable)).collect::<Result<Vec<_>>>()?;
        plot::svg(&panels.into_iter().flatten().collect::<Vec<_>>(), budget)
    })
}

fn sampled_plot(goal: &Goal, settled: Option<&Settled>, budget: &Budget) -> Result<String> {
    let formula = &goal.formula;
    with_stack(formula.depth(), || {
        let chosen = settled.map(|settled| witnesses(formula, settled)).transpose()?.unwrap_or_default();
        let mut panels = Vec::new();
        for slice in &slice::slices(formula)? {
            let x = chosen.iter().find(|(variable, x)| Some(*variable) == slice.variable && x.is_finite());
            let mark = x.map(|&(_, x)| Mark { role: if slice.existential { "witness" } else { "counterexample" }, x });
            let everywhere = settled.is_some_and(|it| it.valid) && slice.top == formula.root && !slice.existential;
            panels.extend(Survey::new(formula, slice, budget).panels(mark.as_ref(), everywhere)?);
        }
        plot::svg(&panels, budget)
    })
}

/// The variables that the proof gives a value.
fn witnesses(formula: &Formula, settled: &Settled) -> Result<Vec<(VarId, f64)>> {
    let definitions = &settled.proof.names;
    let values = definitions.iter().zip(names::values(definitions, formula.dialect));
    let values = values.filter(|(definition, _)| matches!(definition, Definition::Exists(..))).map(|(_, value)| value);
    let variables = Prefix::new(formula, settled.valid)?.variables.into_iter().filter(|variable| !variable.universal);
    Ok(variables.map(|variable| variable.source).zip(values).collect())
}

type Comparison = (PropId, (TermId, TermId));

/// The comparisons that `body` combines, from left to right; with `inner`, those under its quantifiers too.
fn comparisons(arena: &Arena, body: PropId, inner: bool) -> Vec<Comparison> {
    let (mut found, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![body]);
    while let Some(id) = stack.pop() {
        match arena[id] {
            _ if !seen.insert(id) => {}
            Prop::Compare(_, a, b) => found.push((id, (a, b))),
            Prop::Sentence(..) if !inner => {}
            ref connective => push_operands(connective, &mut stack),
        }
    }
    found
}

/// The leftmost ends on top.
fn push_operands(connective: &Prop, stack: &mut Vec<PropId>) {
    let start = stack.len();
    connective.for_each_child(|child| {
        if let Node::Prop(id) = child {
            stack.push(id);
        }
    });
    stack[start..].reverse();
}

fn shortened(text: &str, length: usize) -> String {
    text.char_indices().nth(length).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
