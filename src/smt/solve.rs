//! Satisfiability of a formula whose Boolean constants and divisions by 0 have no values yet.

use std::collections::HashMap;

use num_rational::BigRational;

use super::bounds::Bounds;
use crate::certificate::{Cover, Entry};
use crate::error::{Error, Result};
use crate::formula::{Prop, Quantifier, Relation, VarId};
use crate::search::decide;
use crate::syntax::smt::{Expr, Graph, Id, Op, Uses};

/// The values of Boolean constants that one `check-sat` may try.
const MAX_BRANCHES: usize = 10_000;
/// The poles, and the quotients at each, that are examined one by one before the answer is `unknown`.
const MAX_POLES: usize = 32;
const MAX_QUOTIENTS: usize = 8;

pub(super) enum Verdict {
    Sat(Box<Model>),
    Unsat,
    /// The value of a division by 0 matters, or it was not shown that it does not.
    Unknown,
}

/// What is not named here is 0 or false.
pub(super) struct Model {
    pub(super) variable: Option<Id>,
    pub(super) point: Entry,
    pub(super) flags: HashMap<Id, bool>,
    /// The value of every division by 0.
    pub(super) quotient: BigRational,
}

pub(super) fn solve(graph: &mut Graph, root: Id) -> Result<Verdict> {
    // A branch is a formula and the values that led to it.
    let mut branches = vec![(root, Vec::new())];
    let mut verdict = Verdict::Unsat;
    for _ in 0..MAX_BRANCHES {
        let Some((formula, flags)) = branches.pop() else { return Ok(verdict) };
        if let Some(flag) = next_flag(graph, formula) {
            for value in [true, false] {
                let rest = graph.substitute(formula, flag, Id::of(value))?;
                if rest != Id::FALSE {
                    branches.push((rest, [&flags[..], &[(flag, value)]].concat()));
                }
            }
            continue;
        }
        match arithmetic(graph, formula)? {
            Verdict::Sat(model) => {
                return Ok(Verdict::Sat(Box::new(Model { flags: flags.into_iter().collect(), ..*model })));
            }
            Verdict::Unknown => verdict = Verdict::Unknown,
            Verdict::Unsat => {}
        }
    }
    Err(Error::limit(format!("the Boolean constants need more than the limit of {MAX_BRANCHES} cases")))
}

/// A Boolean constant of `formula`; if possible one that is asserted or denied outright.
fn next_flag(graph: &Graph, formula: Id) -> Option<Id> {
    let is_flag = |id: &Id| matches!(graph[*id], Expr::Flag(..));
    let unsigned = |&id: &Id| if let Expr::Apply(Op::Not, inner) = &graph[id] { inner[0] } else { id };
    graph
        .operands(formula)
        .iter()
        .map(unsigned)
        .find(is_flag)
        .or_else(|| graph.below(formula).into_iter().find(is_flag))
}

/// A point where `formula` holds if division by 0 gives 0.
pub(super) fn witness(graph: &Graph, formula: Id) -> Result<Option<Entry>> {
    if formula == Id::FALSE {
        return Ok(None);
    }
    let mut goal = graph.formula(formula)?;
    goal.root = goal.arena.prop(Prop::Sentence(Quantifier::Exists, VarId(0), goal.root))?;
    let mut decision = decide(&goal, &graph.budget)?;
    let Some(proof) = decision.proofs.pop().filter(|_| decision.valid) else { return Ok(None) };
    match (proof.cover, proof.roots.0.into_iter().next()) {
        (Cover::Point(x), _) => Ok(Some(Entry::Point(x))),
        (_, Some(root)) => Ok(Some(root)),
        _ => Err(Error::internal("a satisfiable formula has no witness")),
    }
}

fn arithmetic(graph: &mut Graph, formula: Id) -> Result<Verdict> {
    let variable = if let Uses::One(variable) = graph.uses(formula) { Some(variable) } else { None };
    let sat = |point, quotient| Verdict::Sat(Box::new(Model { variable, point, flags: HashMap::new(), quotient }));
    let quotients = graph.quotients(formula);
    if quotients.is_empty() {
        return Ok(witness(graph, formula)?.map_or(Verdict::Unsat, |point| sat(point, BigRational::default())));
    }
    let Bounds { must, mut may } = Bounds::of(graph, formula, None)?;
    if let Some(point) = witness(graph, must)? {
        return Ok(sat(point, BigRational::default()));
    }
    // A script that divides by 0 in so many words asks for a value to be chosen. A divisor that merely can
    // vanish is more often an oversight, which a model with 1/0 = 5 would hide.
    let choose = quotients.iter().all(|&id| graph.operands(id)[1] == Id::ZERO);
    for _ in 0..MAX_POLES {
        let pole = match witness(graph, may)? {
            None => return Ok(Verdict::Unsat),
            Some(Entry::Point(pole)) => pole,
            Some(Entry::Interval { .. }) => break,
        };
        let value = graph.number(pole.clone())?;
        let there = variable.map_or(Ok(formula), |x| graph.substitute(formula, x, value))?;
        match (by_quotient(graph, there, choose)?, variable) {
            (Outcome::Holds(quotient), _) => return Ok(sat(Entry::Point(pole), quotient)),
            (Outcome::Fails, None) => return Ok(Verdict::Unsat),
            (Outcome::Fails, Some(x)) if !choose => {
                let elsewhere = graph.apply(Op::Compare(Relation::Ne), &[x, value])?;
                may = graph.apply(Op::And, &[may, elsewhere])?;
            }
            _ => break,
        }
    }
    Ok(if matches!(by_quotient(graph, formula, false)?, Outcome::Fails) { Verdict::Unsat } else { Verdict::Unknown })
}

enum Outcome {
    /// If every division by 0 has this value.
    Holds(BigRational),
    /// Whatever values they have.
    Fails,
    Open,
}

/// Decides `formula` with one of its quotients as the variable. This uses that division is a function:
/// the quotient has the same value wherever it stands.
fn by_quotient(graph: &mut Graph, formula: Id, choose: bool) -> Result<Outcome> {
    for quotient in graph.quotients(formula).into_iter().take(MAX_QUOTIENTS) {
        let Bounds { must, may } = Bounds::of(graph, formula, Some(quotient))?;
        if witness(graph, may)?.is_none() {
            return Ok(Outcome::Fails);
        }
        let doubt = graph.not(must)?;
        if witness(graph, doubt)?.is_none() {
            return Ok(Outcome::Holds(BigRational::default()));
        }
        if choose && let Some(Entry::Point(value)) = witness(graph, must)? {
            return Ok(Outcome::Holds(value));
        }
    }
    Ok(Outcome::Open)
}
