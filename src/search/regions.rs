//! Where on the line a formula holds.

use super::real::Real;
use super::table::SignTable;
use crate::check::Scope;
use crate::error::Result;
use crate::formula::{Formula, Normal, Prop, Quantifier, VarId};
use crate::limits::{Budget, with_stack};

/// A formula's truth values in order. Region 2i + 1 is root i, and the even regions are the gaps.
pub(crate) struct Regions {
    /// The roots of all its polynomials, whether or not anything changes there.
    pub(crate) roots: Vec<Real>,
    pub(crate) holds: Vec<bool>,
}

impl Regions {
    /// Of a narrow formula. The mirror has not checked this.
    pub(crate) fn of(mut formula: Formula, budget: &Budget) -> Result<Self> {
        formula.root = formula.arena.prop(Prop::Sentence(Quantifier::Forall, VarId(0), formula.root))?;
        with_stack(formula.depth(), || {
            let normal = Normal::new(&formula, budget)?;
            let (mut verdicts, mut last) = (Vec::new(), Self { roots: Vec::new(), holds: Vec::new() });
            for sentence in &normal.sentences {
                let scope = Scope { normal: &normal, verdicts: &verdicts, budget };
                let (table, truth) =
                    SignTable::build(scope, sentence.body, |evaluator, all| evaluator.truth(sentence.body, all))?;
                let holds: Vec<_> = (0..table.regions()).map(|region| truth.holds.contains(region)).collect();
                let uniform = sentence.uniform_value();
                verdicts.push(holds.contains(&!uniform) != uniform);
                last = Self { roots: Real::roots(&table.line), holds };
            }
            Ok(last)
        })
    }
}
