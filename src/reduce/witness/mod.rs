//! Looking for values that make a formula true: all variables but one get a value, and the last is decided.
//!
//! | file | job |
//! |---|---|
//! | here | the order of the variables, and the choice among values |
//! | `roots` | where comparisons with no transcendental function change sign |
//! | `sample` | where the others do |
//! | `values` | those places as exact constants |

mod roots;
mod sample;
mod values;

use std::collections::BTreeMap;

use super::state::{Branch, Point};
use crate::arith::{Multi, Name};
use crate::certificate::SignSet;
use crate::check::proof::Gate;
use crate::error::Result;

/// Values of the last variable that are handed over, for one choice of the others.
const OFFERS: usize = 2;
/// Values that seemed good and were not taken, before the search gives up.
const REFUSALS: usize = 4;

/// Some variables with values, and what that leaves of the goal's atoms.
#[derive(Clone)]
struct Partial {
    values: BTreeMap<Name, Multi>,
    atoms: Vec<Multi>,
    signs: Vec<SignSet>,
}

/// A fixed sequence that looks random, so that the search is the same on every run.
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((self.0 >> 33) % bound.max(1) as u64) as usize
    }
}

pub(super) struct Hunt<'a, 'b> {
    /// With no facts; its goal is the formula.
    branch: &'b Branch<'a>,
    variables: &'b [Name],
    /// Whether a comparison that cannot be evaluated counts in the formula's favour.
    hopeful: bool,
    /// Where a proof of the opposite got stuck.
    suspect: Option<Multi>,
    dice: Dice,
    round: usize,
}

impl<'a, 'b> Hunt<'a, 'b> {
    pub(super) fn new(branch: &'b Branch<'a>, variables: &'b [Name], hopeful: bool, suspect: Option<Multi>) -> Self {
        Self { branch, variables, hopeful, suspect, dice: Dice(1), round: 0 }
    }

    /// Hands `accept` values that seem to make the formula true, until it takes some or the meter runs out.
    pub(super) fn run<T>(&mut self, mut accept: impl FnMut(Vec<Multi>) -> Result<Option<T>>) -> Result<Option<T>> {
        let atoms = self.branch.goal.atoms.clone();
        let start =
            self.evaluated(Partial { values: BTreeMap::new(), signs: vec![SignSet::ALL; atoms.len()], atoms })?;
        let (mut refused, most) = (Vec::new(), if self.hopeful { 3 * REFUSALS } else { REFUSALS });
        while refused.len() < most && self.branch.goal.truth(&start.signs) != Some(false) {
            self.branch.meter.spend(100)?;
            for found in self.descend(start.clone())? {
                let values: Vec<_> = self.variables.iter().map(|name| found.values[name].clone()).collect();
                if refused.contains(&values) {
                    continue;
                }
                if let Some(accepted) = accept(values.clone())? {
                    return Ok(Some(accepted));
                }
                refused.push(values);
            }
            self.round += 1;
            // One variable is decided in one round, unless others are universal.
            if self.variables.len() <= 1 && (!self.hopeful || self.round > 6 * most) {
                break;
            }
        }
        Ok(None)
    }

    fn descend(&mut self, mut partial: Partial) -> Result<Vec<Partial>> {
        loop {
            let open: Vec<_> =
                self.variables.iter().copied().filter(|name| !partial.values.contains_key(name)).collect();
            let (relevant, equations) = self.relevant(&partial);
            let Some(variable) = self.next_variable(&partial, &open, &relevant, &equations) else {
                return Ok(Some(partial).filter(|partial| self.is_good(&partial.signs, true)).into_iter().collect());
            };
            let unknowns = |atom: &usize| self.branch.unknowns(&partial.atoms[*atom]);
            let alone: Vec<_> = relevant.iter().copied().filter(|atom| unknowns(atom).iter().eq([&variable])).collect();
            let last = relevant.iter().all(|atom| alone.contains(atom) || unknowns(atom).is_empty());
            let mut values = self.candidates(&partial, variable, &alone, last || (open.len() == 1 && !self.hopeful))?;
            if open.len() == 1 && (last || !self.hopeful) {
                return values.into_iter().take(OFFERS).map(|value| self.assigned(&partial, variable, value)).collect();
            }
            if values.is_empty() {
                return Ok(Vec::new());
            }
            let choice = if self.round == 0 { 0 } else { self.dice.below(values.len()) };
            partial = self.assigned(&partial, variable, values.swap_remove(choice))?;
        }
    }

    fn is_good(&self, signs: &[SignSet], last: bool) -> bool {
        self.branch.goal.truth(signs).unwrap_or(self.hopeful || !last)
    }

    /// The atoms on which the formula still depends, and those of them that it may want to be 0.
    fn relevant(&self, partial: &Partial) -> (Vec<usize>, Vec<usize>) {
        let goal = &self.branch.goal;
        let truths = goal.truths(&partial.signs);
        let (mut atoms, mut equations, mut seen) = (Vec::new(), Vec::new(), std::collections::BTreeSet::new());
        let mut stack = vec![(truths.len() - 1, true)];
        while let Some((gate, wanted)) = stack.pop() {
            match &goal.gates[gate] {
                _ if truths[gate].is_some() || !seen.insert((gate, wanted)) => {}
                Gate::Const(_) => {}
                Gate::Atom(atom, set) => {
                    atoms.push(*atom);
                    equations.extend((*set == if wanted { SignSet::EQ } else { SignSet::NE }).then_some(*atom));
                }
                Gate::Not(a) => stack.push((*a, !wanted)),
                Gate::Iff(a, b) => stack.extend([(*a, true), (*a, false), (*b, true), (*b, false)]),
                Gate::Junction { operands, .. } => stack.extend(operands.iter().map(|&a| (a, wanted))),
            }
        }
        atoms.sort_unstable();
        atoms.dedup();
        (atoms, equations)
    }

    /// One that an equation fixes goes first, and one for which an equation is easily solved waits.
    fn next_variable(
        &mut self,
        partial: &Partial,
        open: &[Name],
        relevant: &[usize],
        equations: &[usize],
    ) -> Option<Name> {
        let unknowns: BTreeMap<_, _> =
            relevant.iter().map(|&atom| (atom, self.branch.unknowns(&partial.atoms[atom]))).collect();
        let mut score = |name: &Name| {
            let alone = |atom: &&usize| unknowns[atom].iter().eq([name]);
            let linear = |atom: &usize| partial.atoms[*atom].degree(*name) == 1;
            let luck = if self.round == 0 { 0 } else { self.dice.below(8) };
            let waits = equations.iter().any(linear) && luck < 7;
            (equations.iter().any(|atom| alone(&atom)), !waits, relevant.iter().filter(alone).count().min(2) * 2 + luck)
        };
        open.iter().rev().map(|name| (score(name), *name)).max_by_key(|scored| scored.0).map(|scored| scored.1)
    }

    fn assigned(&self, partial: &Partial, variable: Name, value: Multi) -> Result<Partial> {
        let (mut next, mut known) = (partial.clone(), BTreeMap::from([(variable, Some(value.clone()))]));
        next.values.insert(variable, value);
        for (atom, _) in next.atoms.iter_mut().zip(&next.signs).filter(|atom| *atom.1 == SignSet::ALL) {
            *atom = self.branch.substituted_by(atom, &mut known)?.unwrap_or_else(|| atom.clone());
        }
        self.evaluated(next)
    }

    fn evaluated(&self, mut partial: Partial) -> Result<Partial> {
        let point = &mut Point::default();
        for (atom, signs) in partial.atoms.iter().zip(&mut partial.signs) {
            if *signs == SignSet::ALL && self.branch.unknowns(atom).is_empty() {
                *signs = self.branch.apparent_sign(atom, point)?.map_or(SignSet::ALL, SignSet::of);
            }
        }
        Ok(partial)
    }

    /// The signs of all atoms, with `value` for the variable in those that depend on it `alone`.
    fn signs_at(&self, partial: &Partial, variable: Name, alone: &[usize], value: &Multi) -> Result<Vec<SignSet>> {
        let (mut signs, mut known) = (partial.signs.clone(), BTreeMap::from([(variable, Some(value.clone()))]));
        let (point, origin) = (&mut Point::at(variable, value.clone()), &mut Point::default());
        for &atom in alone {
            let mut sign = self.branch.apparent_sign(&partial.atoms[atom], point)?;
            // Only exact arithmetic sees that a divisor is 0.
            if sign.is_none()
                && let Some(exact) = self.branch.substituted_by(&partial.atoms[atom], &mut known)?
            {
                sign = self.branch.apparent_sign(&exact, origin)?;
            }
            signs[atom] = sign.map_or(SignSet::ALL, SignSet::of);
        }
        Ok(signs)
    }
}
