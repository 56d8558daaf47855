//! A formula in several variables, or with functions, on which no value outside a domain has a bearing.

use std::collections::{BTreeSet, HashSet};

use super::engine::{Search, within_limits};
use super::model::{Model, Outcome};
use super::points::test_points;
use crate::error::Result;
use crate::formula::{Builder, Definitions, Dialect, Node, Prop, PropId, Quantifier, TermId, VarId};

/// Up to this many variables, test points are tried before the search for a proof.
const FEW: usize = 3;
/// Past this many, no variable is looked at by itself.
const MANY: usize = 12;

impl Search<'_> {
    pub(super) fn several(&mut self, root: PropId) -> Result<Outcome> {
        if let Some(unknown) = self.exhausted() {
            return Ok(unknown);
        }
        let parts = self.independent_parts(root)?;
        if parts.len() > 1 {
            return self.each(&parts);
        }
        let rest = self.remove_quantifiers(root)?;
        if rest != root {
            return self.search(rest, true);
        }
        let variables = self.builder.free(root);
        if variables.len() > MANY {
            return self.wide(root, Dialect::Lean);
        }
        for &variable in &variables {
            if let Some(values) = self.values(root, variable)? {
                return self.try_each(root, variable, &values);
            }
        }
        if variables.len() > 2 && self.has_contradictory_pair(root)? {
            return Ok(Outcome::Unsat);
        }
        let few = (2..=FEW).contains(&variables.len());
        if few && let Some(known) = self.eliminate(root, &variables, 1)?.filter(Outcome::is_known) {
            return Ok(known);
        }
        let outcome = self.wide(root, Dialect::Lean)?;
        if outcome.is_known() || variables.len() < 2 {
            return Ok(outcome);
        }
        let last = match self.eliminate(root, &variables, if few { 2 } else { 1 })? {
            None if !few => self.eliminate(root, &variables, 2)?,
            outcome => outcome,
        };
        Ok(last.filter(Outcome::is_known).unwrap_or(outcome))
    }

    /// Whether what `root` asserts of some two variables alone has no solution.
    fn has_contradictory_pair(&mut self, root: PropId) -> Result<bool> {
        let mut parts = Vec::new();
        for (id, holds) in self.builder.conjuncts(root) {
            self.builder.budget.tick()?;
            parts.push((self.builder.free(id), if holds { id } else { self.builder.not(id)? }));
        }
        for pair in parts.iter().map(|part| &part.0).filter(|free| free.len() == 2).collect::<BTreeSet<_>>() {
            self.builder.budget.tick()?;
            let within = parts.iter().filter(|part| part.0.iter().all(|variable| pair.contains(variable)));
            let both = self.builder.all(within.map(|part| part.1))?;
            if let Some(Outcome::Unsat) = self.eliminate(both, pair, 1)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// `root` as a conjunction of formulas with no variable in common.
    fn independent_parts(&mut self, root: PropId) -> Result<Vec<PropId>> {
        let mut groups = Vec::<(BTreeSet<VarId>, Vec<PropId>)>::new();
        for (id, holds) in self.builder.conjuncts(root) {
            self.builder.budget.tick()?;
            let (mut variables, mut members) = (BTreeSet::from_iter(self.builder.free(id)), Vec::new());
            for (mut more, others) in
                groups.extract_if(.., |group| !group.0.is_disjoint(&variables)).collect::<Vec<_>>()
            {
                variables.append(&mut more);
                members.extend(others);
            }
            members.push(if holds { id } else { self.builder.not(id)? });
            groups.push((variables, members));
        }
        groups.into_iter().map(|(_, members)| self.builder.all(members)).collect()
    }

    fn each(&mut self, parts: &[PropId]) -> Result<Outcome> {
        let (mut whole, mut unknown) = (Box::<Model>::default(), None);
        for &part in parts {
            match self.search(part, true)? {
                Outcome::Sat(model) => {
                    whole.values.extend(model.values);
                    whole.points.extend(model.points);
                }
                Outcome::Unsat => return Ok(Outcome::Unsat),
                outcome => unknown = Some(outcome),
            }
        }
        Ok(unknown.unwrap_or(Outcome::Sat(whole)))
    }

    /// Replaces each sentence that is closed and narrow by its truth value, and each that is linear in its variable by
    /// its body at the test points.
    fn remove_quantifiers(&mut self, mut root: PropId) -> Result<PropId> {
        let mut kept = HashSet::new();
        loop {
            self.builder.budget.tick()?;
            let sentence = |id| match self.builder[id] {
                Prop::Sentence(quantifier, variable, body) if !kept.contains(&id) => {
                    Some((id, quantifier, variable, body))
                }
                _ => None,
            };
            let Some((id, quantifier, variable, body)) = self.builder.props_below(root).into_iter().find_map(sentence)
            else {
                return Ok(root);
            };
            let image = if self.builder.is_narrow(id) {
                Builder::truth(self.witness(id)?.is_some())
            } else if let Some(points) = test_points(self.builder, body, variable, 1)?
                && !points.iter().any(|_| self.exhausted().is_some())
            {
                let cases = points.into_iter().map(|point| self.builder.substitute(body, variable, point));
                let cases = cases.collect::<Result<Vec<_>>>()?;
                self.builder.junction(quantifier == Quantifier::Forall, cases)?
            } else {
                kept.insert(id);
                continue;
            };
            let replace = |_: &mut Builder, node, _| Ok((node == Node::Prop(id)).then_some(Node::Prop(image)));
            root = self.builder.rewrite(root, &Definitions::new(), replace)?.props[&root];
        }
    }

    /// Tries the test points of the variable that has the fewest, among those of at most this degree.
    fn eliminate(&mut self, root: PropId, variables: &[VarId], degree: usize) -> Result<Option<Outcome>> {
        let mut options = Vec::new();
        for &variable in variables.iter().rev() {
            let points = within_limits(test_points(self.builder, root, variable, degree))?.flatten();
            options.extend(points.map(|points| (variable, points)));
        }
        let Some((variable, points)) = options.into_iter().min_by_key(|(_, points)| points.len()) else {
            return Ok(None);
        };
        within_limits(self.try_each(root, variable, &points))
    }

    fn try_each(&mut self, root: PropId, variable: VarId, values: &[TermId]) -> Result<Outcome> {
        let mut outcome = Outcome::Unsat;
        for &value in values {
            if let Some(unknown) = self.exhausted() {
                return Ok(unknown);
            }
            let rest = self.builder.substitute(root, variable, value)?;
            if outcome.or(self.search(rest, true)?.with(variable, value)) {
                break;
            }
        }
        Ok(outcome)
    }
}
