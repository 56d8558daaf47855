//! The first steps: a defined variable is replaced, and a Boolean is given each value in turn.

use super::engine::Search;
use super::model::Outcome;
use crate::error::{Error, Result};
use crate::formula::{Builder, Definitions, Node, Prop, PropId, Quantifier, VarId};
use crate::limits::with_stack;

/// The values of Booleans that one question may try.
const MAX_BRANCHES: usize = 10_000;

/// Whether some values of the free variables make `root` true, with some values outside the domains.
pub(crate) fn satisfy(builder: &mut Builder, root: PropId, effort: u32) -> Result<Outcome> {
    // Each level of the search removes a variable or a partial term.
    let depth = 2 * (builder.free(root).len() + builder.partial_terms(root)?.len());
    with_stack(depth, || {
        let root = builder.resolve(root, &Definitions::new())?;
        Search::new(builder, effort).search(root, false)
    })
}

impl Search<'_> {
    /// `total` says that no value outside a domain has a bearing on `root`.
    pub(super) fn search(&mut self, mut root: PropId, total: bool) -> Result<Outcome> {
        if let Prop::Const(value) = self.builder[root] {
            return Ok(if value { Outcome::Sat(Box::default()) } else { Outcome::Unsat });
        }
        let total = total || self.builder.partial_terms(root)?.is_empty();
        if total && self.builder.is_narrow(root) {
            return self.narrow(root);
        }
        root = self.free_witnesses(root)?;
        let flags = self.builder.flags(root);
        let definitions = self.builder.definitions(root, &flags, true)?;
        if !definitions.is_empty() {
            return self.defined(root, definitions, total);
        }
        match flags.first() {
            Some(&flag) => self.branch(root, flag, total),
            None if total => self.several(root),
            None => self.unspecified(root),
        }
    }

    /// Frees the variable of each `exists` that is asserted outright.
    fn free_witnesses(&mut self, mut root: PropId) -> Result<PropId> {
        loop {
            let (mut parts, mut changed) = (Vec::new(), false);
            for (mut id, holds) in self.builder.conjuncts(root) {
                if let Prop::Sentence(quantifier, bound, body) = self.builder[id]
                    && (quantifier == Quantifier::Exists) == holds
                {
                    let (_, free) = self.builder.namesake(bound)?;
                    (id, changed) = (self.builder.substitute(body, bound, free)?, true);
                }
                parts.push(if holds { id } else { self.builder.not(id)? });
            }
            if !changed {
                return Ok(root);
            }
            root = self.builder.all(parts)?;
        }
    }

    fn defined(&mut self, root: PropId, definitions: Definitions, total: bool) -> Result<Outcome> {
        let rest = self.builder.resolve(root, &definitions)?;
        let mut outcome = self.search(rest, total)?;
        if let Outcome::Sat(model) = &mut outcome {
            let mut definitions: Vec<_> = definitions.into_iter().collect();
            definitions.sort_unstable();
            for (variable, term) in definitions {
                let written = if total { None } else { Some(model.choices.apply(self.builder, term.into())?) };
                model.values.insert(variable, if let Some(Node::Term(written)) = written { written } else { term });
            }
        }
        Ok(outcome)
    }

    fn branch(&mut self, root: PropId, flag: VarId, total: bool) -> Result<Outcome> {
        let mut outcome = Outcome::Unsat;
        if self.is_excluded(root)? {
            return Ok(outcome);
        }
        for value in [Builder::ZERO, Builder::ONE] {
            self.branches += 1;
            if self.branches > MAX_BRANCHES {
                return Err(Error::limit(format!(
                    "the Boolean constants need more than the limit of {MAX_BRANCHES} cases"
                )));
            }
            let rest = self.builder.substitute(root, flag, value)?;
            if outcome.or(self.search(rest, total)?.with(flag, value)) {
                break;
            }
        }
        Ok(outcome)
    }
}
