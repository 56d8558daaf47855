//! Deciding a goal, sentence by sentence, and having the mirror check the answer.

use super::cells::Layout;
use super::needs::needs;
use super::real::{Real, entries};
use super::table::SignTable;
use super::witness::simplest_point;
use crate::certificate::{Certificate, Cover, RootList};
use crate::check::{self, Mask, Scope};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Formula, Normal, Sentence};
use crate::limits::{Budget, with_stack};

/// The verdict on a goal, which the mirror has confirmed.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub(crate) valid: bool,
    /// One for each sentence, innermost first.
    pub(crate) proofs: Vec<Proof>,
    /// If the goal is its last sentence under some negations: whether their number is even.
    pub(crate) polarity: Option<bool>,
    /// Whether the goal is free of cases and of division by the variable.
    pub(crate) polynomial: bool,
    /// The highest degree of a polynomial atom.
    pub(crate) degree: usize,
}

/// The verdict on one sentence, with both certificates.
#[derive(Clone, Debug)]
pub(crate) struct Proof {
    pub(crate) holds: bool,
    pub(crate) roots: RootList,
    pub(crate) cover: Cover,
    /// The witness or counterexample, if one point decides the sentence.
    pub(crate) point: Option<Real>,
}

pub(crate) fn decide(formula: &Formula, budget: &Budget) -> Result<Decision> {
    with_stack(formula.depth(), || {
        let normal = Normal::new(formula, budget)?;
        let (mut proofs, mut verdicts) = (Vec::new(), Vec::new());
        for sentence in &normal.sentences {
            let proof = prove(Scope { normal: &normal, verdicts: &verdicts, budget }, sentence)?;
            verdicts.push(proof.holds);
            proofs.push(proof);
        }
        let valid = Scope { normal: &normal, verdicts: &verdicts, budget }.goal()?;
        let covers = Certificate::Covers(proofs.iter().map(|proof| proof.cover.clone()).collect());
        check::check(&normal, &covers, valid, budget).map_err(|error| match error.kind() {
            ErrorKind::Refused => Error::internal(format!("the mirror refused the search's cover: {error}")),
            _ => error,
        })?;
        let atoms = normal.sentences.iter().flat_map(|sentence| normal.atoms(sentence.body));
        let degree = atoms.map(|atom| atom.degree()).max().unwrap_or(0);
        Ok(Decision { valid, proofs, polarity: normal.polarity(), polynomial: normal.is_polynomial(), degree })
    })
}

fn prove(scope: Scope<'_>, sentence: &Sentence) -> Result<Proof> {
    let (body, uniform, budget) = (sentence.body, sentence.uniform_value(), scope.budget);
    let (table, truths) = SignTable::build(scope, body, |evaluator, all| {
        evaluator.truth(body, all)?;
        Ok(std::mem::take(&mut evaluator.truths))
    })?;
    let layout = |value, regions| Layout::new(&table, &needs(scope, &table, &truths, body, value, regions)?, budget);
    let deciding = truths[&body].is(!uniform);
    let (cover, point) = match deciding.first() {
        None => (Cover::Line(layout(uniform, table.all())?.line()?), None),
        Some(region) => {
            let mut roots = Real::roots(&table.line);
            match simplest_point(&mut roots, deciding, budget)? {
                Some(x) => (Cover::Point(x.clone()), Some(Real::Rational(x))),
                None => {
                    let table = layout(!uniform, Mask::range(region..region + 1))?.root(region / 2)?;
                    (Cover::Root(table), Some(roots.swap_remove(region / 2)))
                }
            }
        }
    };
    let roots = RootList(point.as_ref().map_or_else(|| entries(&table.line), |point| vec![point.entry()]));
    let holds = point.is_none() == uniform;
    Ok(Proof { holds, roots, cover, point })
}
