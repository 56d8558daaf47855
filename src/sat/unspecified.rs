//! Values outside a domain. SMT-LIB leaves them open, though equal operands give equal values.
//!
//! A term is either inside its domain, or outside, where it is a new variable.

use std::collections::{HashMap, HashSet};

use super::bounds::Bounds;
use super::engine::Search;
use super::model::{Choice, Choices, Operation, Outcome, is_disputed};
use crate::error::Result;
use crate::formula::{Builder, Definitions, Dialect, Node, Prop, PropId, Quantifier, Relation, Term, TermId};

pub(super) const DEPENDS: &str =
    "the answer may depend on the value of a division by zero, which SMT-LIB leaves unspecified";
const OUTSIDE: &str = "the answer may depend on the value of a function outside its domain";

/// The values that are tried for all places at once, where these cannot be taken one by one.
const MAX_DEFAULTS: usize = 12;

/// What has been settled on the way to a case.
#[derive(Clone, Default)]
struct Case {
    /// Partial terms that have no bearing on the formula outside their domain.
    guarded: HashSet<TermId>,
    choices: Choices,
}

impl Search<'_> {
    pub(super) fn unspecified(&mut self, root: PropId) -> Result<Outcome> {
        if self.builder.is_narrow(root) {
            let Bounds { must, may } = Bounds::of(self.builder, root, None)?;
            if let sat @ Outcome::Sat(_) = self.narrow(must)? {
                return Ok(sat);
            } else if self.witness(may)?.is_none() {
                return Ok(Outcome::Unsat);
            } else if let sat @ Outcome::Sat(_) = self.with_default(root, &Choices::default(), Builder::ZERO)? {
                return Ok(sat);
            }
        } else if let known @ (Outcome::Sat(_) | Outcome::Unsat) = self.wide(root, Dialect::Smt)? {
            return Ok(known);
        }
        let mut case = Case::default();
        let root = self.instantiate_poles(root, &mut case)?;
        self.split(root, &case)
    }

    /// Writes out each sentence at the points where it divides by 0, if those are a few rationals.
    fn instantiate_poles(&mut self, root: PropId, case: &mut Case) -> Result<PropId> {
        let mut expansions = HashMap::new();
        for id in self.builder.props_below(root) {
            let Prop::Sentence(quantifier, bound, body) = self.builder[id] else { continue };
            let nested =
                self.builder.props_below(body).iter().any(|&id| matches!(self.builder[id], Prop::Sentence(..)));
            let domain = self.builder.domain(body)?;
            let poles = self.builder.not(domain)?;
            if nested || poles == Builder::FALSE || !self.builder.is_narrow(id) {
                continue;
            }
            let Some(values) = self.values(poles, bound)? else { continue };
            // With a variable of its own, the guarded body shares no partial term that the guard is needed for.
            let (variable, y) = self.builder.namesake(bound)?;
            let all = quantifier == Quantifier::Forall;
            let (mut guarded, mut parts) = (vec![self.builder.substitute(body, bound, y)?], Vec::new());
            case.guarded.extend(self.builder.above(guarded[0], y).into_iter().filter_map(Node::term));
            for value in values {
                guarded.push(self.builder.compare(if all { Relation::Eq } else { Relation::Ne }, y, value)?);
                parts.push(self.builder.substitute(body, bound, value)?);
            }
            let guarded = self.builder.junction(!all, guarded)?;
            parts.push(self.builder.prop(Prop::Sentence(quantifier, variable, guarded))?);
            expansions.insert(Node::Prop(id), self.builder.junction(all, parts)?.into());
        }
        Ok(self.builder.rewrite(root, &Definitions::new(), |_, id, _| Ok(expansions.get(&id).copied()))?.props[&root])
    }

    fn split(&mut self, root: PropId, case: &Case) -> Result<Outcome> {
        if let Some(unknown) = self.exhausted() {
            return Ok(unknown);
        }
        let (mut open, free) = (self.builder.partial_terms(root)?, self.builder.free(root));
        open.retain(|(id, _)| !case.guarded.contains(id));
        if open.is_empty() {
            return self.search(root, true).map(|outcome| with_choices(outcome, &case.choices));
        } else if self.is_excluded(root)? {
            return Ok(Outcome::Unsat);
        }
        let mut first = None;
        for &(id, inside) in &open {
            self.builder.budget.tick()?;
            if self.builder.free(id).iter().all(|variable| free.binary_search(variable).is_ok())
                && self
                    .builder
                    .terms_below(id)
                    .iter()
                    .all(|&inner| inner == id || open.iter().all(|other| other.0 != inner))
            {
                first = Some((id, inside));
                break;
            }
        }
        let Some((term, inside)) = first else { return self.under_quantifier(root, case) };
        let (defined, mut inner) = (self.builder.all([inside, root])?, case.clone());
        inner.guarded.insert(term);
        let mut outcome = self.split(defined, &inner)?;
        if !matches!(outcome, Outcome::Sat(_)) {
            outcome.or(self.outside(root, term, inside, case)?);
        }
        Ok(outcome)
    }

    fn outside(&mut self, root: PropId, term: TermId, inside: PropId, case: &Case) -> Result<Outcome> {
        let Some((operation, operands)) = Operation::of(&self.builder[term]) else { return Ok(self.doubt(root)) };
        let (mut case, mut parts) = (case.clone(), vec![self.builder.not(inside)?]);
        let earlier = || case.choices.listed.iter().filter(|choice| choice.operation == operation);
        let value = match earlier().find(|choice| choice.operands == operands) {
            Some(same) => same.value,
            None => {
                let (_, value) = self.builder.variable("unspecified")?;
                for choice in earlier() {
                    let same = choice.is_at(self.builder, &operands)?;
                    let cases = [self.builder.not(same)?, self.builder.compare(Relation::Eq, value, choice.value)?];
                    parts.push(self.builder.any(cases)?);
                }
                case.choices.listed.push(Choice { operation, operands, value });
                value
            }
        };
        let replace = |_: &mut Builder, id, _| Ok((id == Node::Term(term)).then_some(Node::Term(value)));
        parts.push(self.builder.rewrite(root, &Definitions::new(), replace)?.props[&root]);
        let undefined = self.builder.all(parts)?;
        Ok(match self.split(undefined, &case)? {
            Outcome::Sat(_) if is_disputed(self.builder, term) => self.doubt(root),
            outcome => outcome,
        })
    }

    /// Decides what it can of a formula whose partial terms have a bound variable.
    fn under_quantifier(&mut self, root: PropId, case: &Case) -> Result<Outcome> {
        let may = Bounds::of(self.builder, root, None)?.may;
        if let Outcome::Unsat = self.search(may, true)? {
            return Ok(Outcome::Unsat);
        }
        let mut defaults = vec![Builder::ZERO, Builder::ONE, self.builder.integer(-1)?];
        for id in self.builder.terms_below(root) {
            if defaults.len() < MAX_DEFAULTS && self.builder.value(id).is_some() && !defaults.contains(&id) {
                defaults.extend([id, self.builder.add(id, Builder::ONE)?, self.builder.sub(id, Builder::ONE)?]);
            }
        }
        for value in defaults.into_iter().take(MAX_DEFAULTS) {
            if let sat @ Outcome::Sat(_) = self.with_default(root, &case.choices, value)? {
                return Ok(sat);
            }
        }
        Ok(self.doubt(root))
    }

    /// Decides `root` with `value` at every place outside a domain that `choices` do not list.
    fn with_default(&mut self, root: PropId, choices: &Choices, value: TermId) -> Result<Outcome> {
        let terms: Vec<_> = self.builder.partial_terms(root)?.into_iter().map(|(id, _)| id).collect();
        if terms.iter().any(|&id| is_disputed(self.builder, id)) {
            return Ok(self.doubt(root));
        }
        let operations = terms.iter().filter_map(|&id| Some(Operation::of(&self.builder[id])?.0)).collect();
        let choices = Choices { listed: choices.listed.clone(), otherwise: Some((value, operations)) };
        let written = choices.apply(self.builder, root.into())?.prop().unwrap_or(root);
        self.search(written, true).map(|outcome| with_choices(outcome, &choices))
    }

    fn doubt(&self, root: PropId) -> Outcome {
        let is_function = |&id: &TermId| matches!(self.builder[id], Term::Apply(..) | Term::Rpow(..));
        Outcome::Unknown(if self.builder.terms_below(root).iter().any(is_function) { OUTSIDE } else { DEPENDS }.into())
    }
}

fn with_choices(mut outcome: Outcome, choices: &Choices) -> Outcome {
    if let Outcome::Sat(model) = &mut outcome {
        model.choices = choices.clone();
    }
    outcome
}
