//! The parts of a goal that can be drawn over one variable.

use std::collections::{BTreeSet, HashSet};

use super::float::{Sampler, junction};
use super::{Comparison, comparisons};
use crate::error::{Error, Result};
use crate::formula::{Arena, Formula, Node, Prop, PropId, Quantifier, Relation, Term, TermId, VarId};

/// A closed part of a goal, in which hypotheses give all variables but one.
pub(super) struct Slice {
    pub(super) top: PropId,
    /// What is under its leading quantifiers, and whether the last of them is `exists`.
    pub(super) body: PropId,
    pub(super) existential: bool,
    pub(super) variable: Option<VarId>,
    /// Each other variable, with an equation that is linear in it and has only earlier ones.
    pub(super) solved: Vec<(VarId, Comparison)>,
    /// The truth values outside which a point is of no interest: those of the hypotheses, or a witness's conditions.
    premises: Vec<(PropId, bool)>,
    /// The comparisons but for those equations.
    pub(super) atoms: Vec<Comparison>,
}

/// An error, unless there is one at least.
pub(super) fn slices(formula: &Formula) -> Result<Vec<Slice>> {
    let (mut parts, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![formula.root]);
    while let Some(id) = stack.pop() {
        match formula.arena[id] {
            _ if !seen.insert(id) => {}
            Prop::Sentence(..) | Prop::Compare(..) | Prop::Const(_) => parts.push(Slice::new(formula, id)),
            _ if formula.arena.has_variable(Node::Prop(id)) => parts.push(Slice::new(formula, id)),
            ref connective => super::push_operands(connective, &mut stack),
        }
    }
    if parts.iter().any(Result::is_ok) {
        Ok(parts.into_iter().flatten().collect())
    } else {
        parts.into_iter().collect()
    }
}

impl Slice {
    fn new(formula: &Formula, top: PropId) -> Result<Self> {
        let (arena, mut body, mut quantifier) = (&formula.arena, top, Quantifier::Forall);
        while let Prop::Sentence(kind, _, inner) = arena[body] {
            (body, quantifier) = (inner, kind);
        }
        let existential = quantifier == Quantifier::Exists;
        let premises = premises(arena, body, existential);
        let equation = |&(id, value): &(PropId, bool)| match arena[id] {
            Prop::Compare(relation, a, b) if relation == if value { Relation::Eq } else { Relation::Ne } => {
                Some(((id, (a, b)), arena.free_variables(Node::Prop(id))))
            }
            _ => None,
        };
        let equations: Vec<_> = premises.iter().filter_map(equation).collect();
        let mut atoms = comparisons(arena, body, true);
        let all: BTreeSet<_> = atoms.iter().flat_map(|&(id, _)| arena.free_variables(Node::Prop(id))).collect();
        let attempts = all.iter().map(|&variable| (Some(variable), solve(arena, variable, &equations)));
        let (variable, solved) = attempts.min_by_key(|(_, solved)| all.len() - solved.len()).unwrap_or_default();
        let left = all.iter().filter(|&&variable| solved.iter().all(|&(other, _)| other != variable));
        let left: Vec<_> = left.map(|variable| format!("`{}`", formula.variables[variable.index()])).collect();
        if let [others @ .., last] = &left[..]
            && !others.is_empty()
        {
            let message = format!("a plot is over one variable, and {} and {last} remain", others.join(", "));
            return Err(Error::input(message).with_help("add hypotheses such as `y = 1` that give all but one"));
        }
        atoms.retain(|atom| solved.iter().all(|(_, equation)| equation != atom));
        Ok(Self { top, body, existential, variable, solved, premises, atoms })
    }

    pub(super) fn sampler<'a>(&self, formula: &'a Formula) -> Sampler<'a> {
        let mut sampler = Sampler::new(formula);
        let holds = |id: PropId| matches!(formula.arena[id], Prop::Compare(Relation::Eq, ..));
        sampler.given = self.solved.iter().map(|&(_, (id, _))| (id, holds(id))).collect();
        sampler
    }

    /// Gives the variable the value `x`, and the others theirs.
    pub(super) fn go(&self, sampler: &mut Sampler<'_>, x: f64) {
        self.variable.into_iter().for_each(|variable| sampler.set(variable, x));
        for &(variable, (_, sides)) in &self.solved {
            let [at_zero, at_one] = [0.0, 1.0].map(|value| {
                sampler.set(variable, value);
                sampler.difference(sides).0
            });
            sampler.set(variable, if at_zero == at_one { f64::NAN } else { at_zero / (at_zero - at_one) });
        }
    }

    /// Whether the sampler's point passes the premises that are not `ignored`.
    pub(super) fn admits(&self, sampler: &mut Sampler<'_>, ignored: &HashSet<PropId>) -> bool {
        let premises = self.premises.iter().filter(|(id, _)| !ignored.contains(id));
        junction(true, premises.map(|&(id, value)| sampler.truth(id).map(|truth| truth == value))) != Some(false)
    }

    /// The premises that hold at hardly any point, and the last, which is the conclusion.
    pub(super) fn narrow_premises(&self, arena: &Arena) -> HashSet<PropId> {
        let is_equation = |&&(id, value): &&(PropId, bool)| {
            matches!(
                (&arena[id], value),
                (Prop::Compare(Relation::Eq, ..), true) | (Prop::Compare(Relation::Ne, ..), false)
            )
        };
        self.premises.iter().filter(is_equation).chain(self.premises.last()).map(|&(id, _)| id).collect()
    }
}

/// The truth values that make up that `body` is `value`, from left to right.
fn premises(arena: &Arena, body: PropId, value: bool) -> Vec<(PropId, bool)> {
    let (mut found, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![(body, value)]);
    while let Some((id, value)) = stack.pop() {
        match (&arena[id], value) {
            _ if !seen.insert((id, value)) => {}
            (&Prop::Not(a), _) => stack.push((a, !value)),
            (&Prop::Sentence(_, _, a), _) => stack.push((a, value)),
            (Prop::And(items), true) | (Prop::Or(items), false) => {
                stack.extend(items.iter().rev().map(|&a| (a, value)))
            }
            (&Prop::Implies(a, b), false) => stack.extend([(b, false), (a, true)]),
            _ => found.push((id, value)),
        }
    }
    found
}

/// The variables that the equations give, one after another, once `first` has a value.
fn solve(arena: &Arena, first: VarId, equations: &[(Comparison, Vec<VarId>)]) -> Vec<(VarId, Comparison)> {
    let (mut known, mut solved) = (HashSet::from([first]), Vec::new());
    loop {
        let before = solved.len();
        for (equation @ (_, (a, b)), variables) in equations {
            let mut unknown = variables.iter().filter(|variable| !known.contains(variable));
            if let (Some(&variable), None) = (unknown.next(), unknown.next())
                && [a, b].into_iter().all(|&side| is_linear(arena, side, variable))
            {
                known.insert(variable);
                solved.push((variable, *equation));
            }
        }
        if solved.len() == before {
            return solved;
        }
    }
}

fn is_linear(arena: &Arena, side: TermId, variable: VarId) -> bool {
    let mentions = |id: TermId| arena.free_variables(Node::Term(id)).contains(&variable);
    let (mut seen, mut stack) = (HashSet::new(), vec![side]);
    while let Some(id) = stack.pop() {
        match arena[id] {
            _ if !seen.insert(id) || !mentions(id) => {}
            Term::Var(_) => {}
            Term::Neg(a) | Term::Pow(a, 1) => stack.push(a),
            Term::Sum(ref items) => stack.extend(items.iter().map(|&(_, a)| a)),
            Term::Product(ref items) => match items.iter().filter(|&&(_, a)| mentions(a)).collect::<Vec<_>>()[..] {
                [&(false, only)] => stack.push(only),
                _ => return false,
            },
            _ => return false,
        }
    }
    true
}
