//! The calls of the search, and the bound on how many there are.

use super::bounds::Bounds;
use super::model::{Model, Outcome};
use super::witness;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Builder, Dialect, Prop, PropId, Quantifier, Relation, TermId, VarId};
use crate::reduce::{Effort, settle};
use crate::search::{Real, Regions, decide};

/// The cases of arithmetic that one question may try, for each unit of effort.
const MAX_STEPS: usize = 3000;
/// What a search for a proof counts for, if it fails.
const FAILURE_STEPS: usize = 500;
/// More values of one variable than this are not tried one by one.
const MAX_VALUES: usize = 64;

/// One question in progress.
pub(super) struct Search<'a> {
    pub(super) builder: &'a mut Builder,
    pub(super) effort: u32,
    steps: usize,
    /// The values that Booleans have been given so far.
    pub(super) branches: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(builder: &'a mut Builder, effort: u32) -> Self {
        Self { builder, effort, steps: 0, branches: 0 }
    }

    /// Counts one more case, and gives the outcome if there have been too many.
    pub(super) fn exhausted(&mut self) -> Option<Outcome> {
        self.steps += 1;
        (self.steps > MAX_STEPS * self.effort as usize).then(|| Outcome::Unknown("there are too many cases".into()))
    }

    /// A point where a narrow formula holds.
    pub(super) fn witness(&self, root: PropId) -> Result<Option<Real>> {
        if root == Builder::FALSE {
            return Ok(None);
        }
        let (mut goal, _) = self.builder.formula(root, Dialect::Lean)?;
        goal.root = goal.arena.prop(Prop::Sentence(Quantifier::Exists, VarId(0), goal.root))?;
        let mut decision = decide(&goal, &self.builder.budget)?;
        match decision.proofs.pop().and_then(|proof| proof.point) {
            None if decision.valid => Err(Error::internal("a satisfiable formula has no witness")),
            point => Ok(point),
        }
    }

    /// Decides a narrow formula that does not depend on a division by 0.
    pub(super) fn narrow(&mut self, root: PropId) -> Result<Outcome> {
        let Some(point) = self.witness(root)? else { return Ok(Outcome::Unsat) };
        let variable = self.builder.free(root).pop();
        Ok(Outcome::Sat(Box::new(Model::at(self.builder, variable, point)?)))
    }

    /// Hands any formula to the search for proofs.
    pub(super) fn wide(&mut self, root: PropId, dialect: Dialect) -> Result<Outcome> {
        let none = self.builder.not(root)?;
        let (goal, variables) = self.builder.formula(none, dialect)?;
        let free = self.builder.free(root).len();
        let source = |variable: VarId| variables[..free].get(variable.index()).copied();
        let settled = match settle(&goal, Effort { level: self.effort, inside: false }, &self.builder.budget) {
            Err(error) if matches!(error.kind(), ErrorKind::Unknown | ErrorKind::Limit | ErrorKind::Input) => {
                self.steps += FAILURE_STEPS * self.effort as usize;
                return Ok(Outcome::Unknown(error.to_string()));
            }
            settled => settled?,
        };
        if settled.valid {
            return Ok(Outcome::Unsat);
        }
        Ok(match witness::model(self.builder, &goal, &settled, source)? {
            Some(model) => Outcome::Sat(Box::new(model)),
            None => Outcome::Unknown("a solution was shown to exist, but was not written out".into()),
        })
    }

    /// The values that `root` leaves to `variable`, whatever all else is, if those are a few rationals.
    pub(super) fn values(&mut self, root: PropId, variable: VarId) -> Result<Option<Vec<TermId>>> {
        let may = Bounds::of(self.builder, root, Some(variable))?.may;
        if may == Builder::TRUE {
            return Ok(None);
        }
        let (formula, _) = self.builder.formula(may, Dialect::Lean)?;
        let Some(Regions { roots, holds }) = within_limits(Regions::of(formula, &self.builder.budget))? else {
            return Ok(None);
        };
        let (mut values, mut elsewhere) = (Vec::new(), vec![may]);
        for region in (0..holds.len()).filter(|&region| holds[region]) {
            match roots.get(region / 2) {
                Some(Real::Rational(value)) if region % 2 == 1 && values.len() < MAX_VALUES => {
                    let value = self.builder.number(value.clone())?;
                    values.push(value);
                    elsewhere.push(self.builder.compare(Relation::Ne, self.builder.term_of(variable), value)?);
                }
                _ => return Ok(None),
            }
        }
        // The mirror has yet to confirm that there are no others.
        let elsewhere = self.builder.all(elsewhere)?;
        Ok(self.witness(elsewhere)?.is_none().then_some(values))
    }

    /// Whether one of the first few variables shows by itself that `root` has no solution.
    pub(super) fn is_excluded(&mut self, root: PropId) -> Result<bool> {
        let flags = self.builder.flags(root);
        for variable in self.builder.free(root).into_iter().filter(|variable| !flags.contains(variable)).take(3) {
            let may = Bounds::of(self.builder, root, Some(variable))?.may;
            if may != Builder::TRUE && matches!(within_limits(self.witness(may))?, Some(None)) {
                return Ok(true);
            }
        }
        Ok(root == Builder::FALSE)
    }
}

/// The result of a step that may be left out if it is past a limit.
pub(super) fn within_limits<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind() == ErrorKind::Limit => Ok(None),
        result => result.map(Some),
    }
}
