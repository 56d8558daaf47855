//! The exact sign table of each sentence of a format 1 goal.

use std::collections::HashSet;

use num_bigint::Sign;

use super::comparisons;
use crate::check::Scope;
use crate::error::Result;
use crate::formula::{Normal, PropId, Sentence, ValueId};
use crate::limits::{Budget, with_stack};
use crate::search::{Real, SignTable};
use crate::syntax::{Goal, Syntax, print};

/// One sentence on the whole line. Region 2i + 1 is root i, and the even regions are the gaps.
pub(super) struct Chart {
    pub(super) formula: String,
    pub(super) atoms: Vec<Atom>,
    /// Where some atom changes its sign.
    pub(super) roots: Vec<Real>,
    pub(super) holds: Vec<bool>,
}

pub(super) struct Atom {
    pub(super) text: String,
    /// The left side less the right side, and its sign on each region.
    pub(super) difference: ValueId,
    pub(super) signs: Vec<Sign>,
}

pub(super) fn with_charts(
    goal: &Goal,
    budget: &Budget,
    show: impl FnOnce(Scope<'_>, &[Chart]) -> Result<String> + Send,
) -> Result<String> {
    let formula = &goal.formula;
    with_stack(formula.depth(), || {
        let groups: Vec<_> = Normal::new(formula, budget)?
            .sentences
            .iter()
            .map(|s| comparisons(&formula.arena, s.source, false))
            .collect();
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

impl Chart {
    fn new(scope: Scope<'_>, goal: &Goal, sentence: &Sentence, atoms: &[(PropId, ValueId)]) -> Result<Self> {
        let (table, (truth, signs)) = SignTable::build(scope, sentence.body, |evaluator, all| {
            let signs = atoms.iter().map(|&(_, value)| evaluator.signs(value, all)).collect::<Result<Vec<_>>>()?;
            Ok((evaluator.truth(sentence.body, all)?, signs))
        })?;
        // The table also has roots of cases that do not apply there, at which nothing happens.
        let (mut roots, mut regions) = (Vec::new(), vec![0]);
        for (root, at) in Real::roots(&table.line).into_iter().zip((1..).step_by(2)) {
            scope.budget.tick()?;
            if signs.iter().any(|signs| signs.at(at - 1) != signs.at(at) || signs.at(at) != signs.at(at + 1)) {
                roots.push(root);
                regions.extend([at, at + 1]);
            }
        }
        let text = |prop| print::prop(&goal.formula.arena, prop, &goal.variable, Syntax::Plain, scope.budget);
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
    pub(super) fn runs(&self, value: bool) -> Vec<(usize, usize)> {
        let mut start = 0;
        let run = |chunk: &[bool]| {
            start += chunk.len();
            (chunk[0] == value).then_some((start - chunk.len(), start - 1))
        };
        self.holds.chunk_by(bool::eq).filter_map(run).collect()
    }
}
