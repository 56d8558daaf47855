//! A solution of a formula.

use std::collections::HashMap;

use crate::error::Result;
use crate::formula::{Builder, Definitions, Function, Node, PropId, Relation, Term, TermId, VarId};
use crate::search::Real;

pub(crate) enum Outcome {
    Sat(Box<Model>),
    Unsat,
    /// With the reason.
    Unknown(String),
}

impl Outcome {
    /// Takes in the outcome of one more case, and tells whether that settles it.
    pub(super) fn or(&mut self, case: Self) -> bool {
        if matches!((&*self, &case), (Self::Unsat, _) | (_, Self::Sat(_))) {
            *self = case;
        }
        matches!(self, Self::Sat(_))
    }

    pub(super) fn is_known(&self) -> bool {
        !matches!(self, Self::Unknown(_))
    }

    /// This outcome, for the formula in which `variable` had not yet been replaced by `value`.
    pub(super) fn with(mut self, variable: VarId, value: TermId) -> Self {
        if let Self::Sat(model) = &mut self {
            model.values.insert(variable, value);
        }
        self
    }
}

/// What has no value of its own somewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Operation {
    Division,
    Power,
    Apply(Function),
}

impl Operation {
    /// The outermost operation of `term`, and the operands on which its value outside the domain depends.
    pub(super) fn of(term: &Term) -> Option<(Self, Vec<TermId>)> {
        match *term {
            Term::Product(ref items) if let [(false, dividend), (true, _)] = **items => {
                Some((Self::Division, vec![dividend]))
            }
            Term::Rpow(base, exponent) => Some((Self::Power, vec![base, exponent])),
            Term::Apply(function, a) => Some((Self::Apply(function), vec![a])),
            _ => None,
        }
    }
}

/// Solvers differ on a power such as (-8)^(1/3), so no model may choose a value for it.
pub(super) fn is_disputed(builder: &Builder, id: TermId) -> bool {
    matches!(builder[id], Term::Rpow(_, exponent) if builder.value(exponent).is_none_or(|t| t.denom().bit(0)))
}

/// The value of an operation at one place outside its domain.
#[derive(Clone)]
pub(crate) struct Choice {
    pub(crate) operation: Operation,
    pub(crate) operands: Vec<TermId>,
    pub(crate) value: TermId,
}

impl Choice {
    /// That this is the place where the operands are `operands`.
    pub(super) fn is_at(&self, builder: &mut Builder, operands: &[TermId]) -> Result<PropId> {
        let same = operands.iter().zip(&self.operands).map(|(&a, &b)| builder.compare(Relation::Eq, a, b));
        same.collect::<Result<Vec<_>>>().and_then(|same| builder.all(same))
    }
}

/// Values outside the domains.
#[derive(Clone, Default)]
pub(crate) struct Choices {
    pub(crate) listed: Vec<Choice>,
    /// The value at every other such place, if it matters to these operations. Otherwise that is 0.
    pub(crate) otherwise: Option<(TermId, Vec<Operation>)>,
}

impl Choices {
    pub(crate) fn default_of(&self, operation: Operation) -> TermId {
        self.otherwise.as_ref().filter(|(_, of)| of.contains(&operation)).map_or(Builder::ZERO, |(value, _)| *value)
    }

    /// `top` with these values written into it.
    pub(super) fn apply(&self, builder: &mut Builder, top: Node) -> Result<Node> {
        let images = builder.rewrite(top, &Definitions::new(), |builder, _, rebuilt| {
            let Some(id) = rebuilt.term().filter(|&id| !is_disputed(builder, id)) else { return Ok(None) };
            let Some((operation, operands)) = Operation::of(&builder[id]) else { return Ok(None) };
            let (inside, mut outside) = (builder.inside(&builder[id].clone())?, self.default_of(operation));
            for choice in self.listed.iter().filter(|choice| choice.operation == operation && inside != Builder::TRUE) {
                let here = choice.is_at(builder, &operands)?;
                outside = builder.simple_term(Term::If(here, choice.value, outside))?;
            }
            Ok(Some(builder.term(Term::If(inside, id, outside))?.into()))
        })?;
        Ok(images.of(top))
    }
}

/// A variable that is not named here is 0. No term in it depends on a value outside a domain.
#[derive(Default)]
pub(crate) struct Model {
    pub(super) values: Definitions,
    /// Irrational numbers, each a variable with a condition that sets it apart.
    pub(crate) points: HashMap<VarId, PropId>,
    pub(crate) choices: Choices,
}

impl Model {
    /// The model that gives one variable this value.
    pub(super) fn at(builder: &mut Builder, variable: Option<VarId>, point: Real) -> Result<Self> {
        let mut model = Self::default();
        match (variable, point) {
            (None, _) => {}
            (Some(variable), Real::Rational(value)) => _ = model.values.insert(variable, builder.number(value)?),
            (Some(variable), Real::Irrational(poly, root)) => {
                let x = builder.term_of(variable);
                let ends = [builder.number(root.lower)?, builder.number(root.upper)?];
                let value = builder.polynomial(&poly, x)?;
                model.points.insert(variable, builder.zero_between(value, x, ends)?);
            }
        }
        Ok(model)
    }

    /// Learns of a number that a formula names, unless it has a value already.
    pub(crate) fn name(&mut self, variable: VarId, condition: PropId) {
        if !self.values.contains_key(&variable) {
            self.points.entry(variable).or_insert(condition);
        }
    }
}
