//! Why a goal is true or false: its sign table, as text or as a picture.

mod curves;
mod plot;
mod text;

use std::collections::HashSet;

use num_bigint::Sign;

use crate::answer::Options;
use crate::check::Scope;
use crate::error::Result;
use crate::formula::{Arena, Node, Normal, Prop, PropId, Sentence, TermId, ValueId};
use crate::limits::with_stack;
use crate::search::{Real, SignTable};
use crate::syntax::{Goal, Syntax, print};

/// The sign table of each sentence of a goal: the roots in order, each atom's sign in each region, and
/// where the formula holds.
///
/// ```
/// use univ_rcf::{Goal, Options, explain};
///
/// let table = explain(&Goal::parse("x^2 >= x", None)?, &Options::default())?;
/// assert!(table.contains("holds on: (-∞, 0] ∪ [1, ∞)"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn explain(goal: &Goal, options: &Options) -> Result<String> {
    with_charts(goal, options, |scope, charts| text::tables(charts, &goal.variable, scope.budget))
}

/// An SVG picture of each sentence of a goal: its atoms' curves, their roots, and where the formula fails.
/// Roots too close to tell apart get a magnified panel.
///
/// ```
/// use univ_rcf::{Goal, Options, plot};
///
/// assert!(plot(&Goal::parse("x^2 >= x", None)?, &Options::default())?.starts_with("<svg"));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn plot(goal: &Goal, options: &Options) -> Result<String> {
    with_charts(goal, options, |scope, charts| {
        let panels =
            charts.iter().map(|chart| curves::panels(scope, chart, &goal.variable)).collect::<Result<Vec<_>>>()?;
        plot::svg(&panels.into_iter().flatten().collect::<Vec<_>>())
    })
}

/// One sentence on the whole line. Region 2i + 1 is root i, and the even regions are the gaps.
struct Chart {
    formula: String,
    atoms: Vec<Atom>,
    /// Where some atom changes its sign.
    roots: Vec<Real>,
    holds: Vec<bool>,
}

struct Atom {
    text: String,
    /// The left side less the right side, and its sign on each region.
    difference: ValueId,
    signs: Vec<Sign>,
}

type Comparison = (PropId, (TermId, TermId));

fn with_charts(
    goal: &Goal,
    options: &Options,
    show: impl FnOnce(Scope<'_>, &[Chart]) -> Result<String> + Send,
) -> Result<String> {
    let (budget, formula) = (&options.budget(), &goal.formula);
    with_stack(formula.depth(), || {
        let groups: Vec<_> =
            Normal::new(formula, budget)?.sentences.iter().map(|s| comparisons(&formula.arena, s.source)).collect();
        let pairs: Vec<_> = groups.iter().flatten().map(|&(_, pair)| pair).collect();
        let (normal, differences) = Normal::with_differences(formula, &pairs, budget)?;
        let (mut differences, mut charts, mut verdicts) = (differences.into_iter(), Vec::new(), Vec::new());
        for (sentence, group) in normal.sentences.iter().zip(groups) {
            let atoms: Vec<_> = group.iter().map(|&(prop, _)| prop).zip(differences.by_ref()).collect();
            let chart = Chart::new(Scope { normal: &normal, verdicts: &verdicts, budget }, goal, sentence, &atoms)?;
            let uniform = sentence.uniform_value();
            verdicts.push(chart.holds.contains(&!uniform) != uniform);
            charts.push(chart);
        }
        show(Scope { normal: &normal, verdicts: &verdicts, budget }, &charts)
    })
}

/// The comparisons that `body` combines, from left to right.
fn comparisons(arena: &Arena, body: PropId) -> Vec<Comparison> {
    let (mut found, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![Node::Prop(body)]);
    while let Some(Node::Prop(id)) = stack.pop() {
        match arena[id] {
            _ if !seen.insert(id) => {}
            Prop::Compare(_, a, b) => found.push((id, (a, b))),
            Prop::Sentence(..) => {}
            ref connective => {
                let start = stack.len();
                connective.for_each_child(|child| stack.push(child));
                stack[start..].reverse();
            }
        }
    }
    found
}

impl Chart {
    fn new(scope: Scope<'_>, goal: &Goal, sentence: &Sentence, atoms: &[(PropId, ValueId)]) -> Result<Self> {
        let (table, (truth, signs)) = SignTable::build(scope, sentence.body, |evaluator, all| {
            let signs = atoms.iter().map(|&(_, value)| evaluator.signs(value, all)).collect::<Result<Vec<_>>>()?;
            Ok((evaluator.truth(sentence.body, all)?, signs))
        })?;
        // The table also has roots of cases that do not apply there, at which nothing happens.
        let (mut roots, mut regions) = (Vec::new(), vec![0]);
        for (root, at) in Real::roots(&table.line).into_iter().zip((1..).step_by(2)) {
            if signs.iter().any(|signs| signs.at(at - 1) != signs.at(at) || signs.at(at) != signs.at(at + 1)) {
                roots.push(root);
                regions.extend([at, at + 1]);
            }
        }
        let text = |prop| print::prop(&goal.formula.arena, prop, &goal.variable, Syntax::Plain);
        let (mut listed, mut seen) = (Vec::new(), HashSet::new());
        for (&(prop, difference), signs) in atoms.iter().zip(&signs) {
            let text = text(prop)?;
            if seen.insert(text.clone()) {
                listed.push(Atom { text, difference, signs: regions.iter().map(|&region| signs.at(region)).collect() });
            }
        }
        let holds = regions.iter().map(|&region| truth.holds.contains(region)).collect();
        Ok(Self { formula: text(sentence.source)?, atoms: listed, roots, holds })
    }

    /// The maximal runs of regions on which the formula is `value`, as first and last region.
    fn runs(&self, value: bool) -> Vec<(usize, usize)> {
        let mut start = 0;
        let run = |chunk: &[bool]| {
            start += chunk.len();
            (chunk[0] == value).then_some((start - chunk.len(), start - 1))
        };
        self.holds.chunk_by(bool::eq).filter_map(run).collect()
    }
}
