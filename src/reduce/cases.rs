//! Case splits: on the goal's comparisons until it is seen to hold, or the facts must be refuted.

use std::collections::BTreeSet;

use super::prune::needs;
use super::state::Branch;
use crate::arith::Multi;
use crate::certificate::{FactId, Reason, SignSet, Step};
use crate::check::proof::Gate;
use crate::error::Result;

impl Branch<'_> {
    /// Lets `inner` close the case that `poly` has one of `signs`, and goes on with the other case if it does.
    pub(super) fn case(
        &mut self,
        poly: &Multi,
        signs: SignSet,
        inner: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<bool> {
        let mut fork = self.fork()?;
        let fact = fork.push(poly, signs);
        fork.learn(fact);
        self.world.deeper(|| inner(&mut fork))?;
        if !fork.closed {
            return Ok(false);
        }
        self.meter.spend(fork.steps.len() as u64)?;
        if needs(&fork.steps, fact + 1).contains(&fact) {
            let other = self.unless(poly, signs, |_| fork.steps);
            self.learn(other);
        } else {
            // The case was not needed. Its fact keeps its place, and is pruned in the end.
            self.have(&Multi::zero(), (SignSet::EQ, Reason::Any));
            self.finish(fork.steps);
        }
        Ok(!self.closed)
    }

    fn learn(&mut self, fact: FactId) {
        if let Some((atom, sign)) = self.goal.atom(&self.facts[fact].poly) {
            self.atoms[atom].0 = self.atoms[atom].0 & self.facts[fact].signs.by(sign);
            self.atoms[atom].1.push(fact);
        }
        self.assume(fact);
    }

    /// Lets `work` try to close this case within `units`, and keeps nothing if it does not.
    pub(super) fn attempt(&mut self, units: u64, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<bool> {
        if self.closed || self.world.findings.borrow().counterexample.is_some() {
            return Ok(true);
        }
        let mut fork = self.fork()?;
        self.meter.within(units, || self.world.deeper(|| work(&mut fork)))?;
        if fork.closed {
            self.finish(fork.steps);
        }
        Ok(self.closed || self.world.findings.borrow().counterexample.is_some())
    }

    /// Shows the goal.
    pub(super) fn prove(&mut self) -> Result<()> {
        let goal = self.goal.clone();
        while !self.closed {
            let signs: Vec<_> = self.atoms.iter().map(|atom| atom.0).collect();
            self.meter.spend(goal.gates.len() as u64 / 8)?;
            let truths = goal.truths(&signs);
            let root = truths.len() - 1;
            if truths[root] == Some(true) {
                self.step(Step::Done(self.support_of(&truths)));
                break;
            }
            let (forced, open) = forced(&goal.gates, &truths);
            if let Some(&(atom, set)) = forced.first() {
                self.case(&goal.atoms[atom], set, |inner| inner.prove())?;
                if !self.closed && self.atoms[atom].0.meets(set) {
                    break;
                }
                continue;
            }
            let Some(&(atom, set)) = open.iter().min_by_key(|open| goal.atoms[open.0].names().last().copied()) else {
                return self.refute();
            };
            self.settle()?;
            self.refute_in_one_name()?;
            if self.closed || !self.case(&goal.atoms[atom], set, Self::prove)? {
                break;
            }
        }
        Ok(())
    }

    /// Enough facts to make the goal true, given each gate's value.
    fn support_of(&self, truths: &[Option<bool>]) -> Vec<FactId> {
        let (mut facts, mut seen, mut stack) = (BTreeSet::new(), BTreeSet::new(), vec![truths.len() - 1]);
        let age = |gate: &usize| match self.goal.gates[*gate] {
            Gate::Atom(atom, _) => self.atoms[atom].1.last().copied(),
            Gate::Const(_) => None,
            _ => Some(usize::MAX),
        };
        while let Some(gate) = stack.pop() {
            if !seen.insert(gate) {
                continue;
            }
            match &self.goal.gates[gate] {
                Gate::Const(_) => {}
                Gate::Atom(atom, set) => {
                    let (all, wanted) = (&self.atoms[*atom].1, if truths[gate] == Some(true) { *set } else { !*set });
                    let alone = |&&id: &&FactId| {
                        let fact = &self.facts[id];
                        fact.signs.by(fact.poly.leading_sign()).within(wanted)
                    };
                    facts.extend(all.iter().find(alone).map_or(&all[..], std::slice::from_ref));
                }
                Gate::Not(a) => stack.push(*a),
                Gate::Iff(a, b) => stack.extend([a, b]),
                Gate::Junction { all, operands } if truths[gate] == Some(*all) => stack.extend(operands),
                Gate::Junction { all, operands } => {
                    stack.extend(operands.iter().copied().filter(|&a| truths[a] == Some(!all)).min_by_key(age));
                }
            }
        }
        facts.into_iter().collect()
    }
}

type Literal = (usize, SignSet);

/// The comparisons that would each make the goal true at once, and the others that it still depends on.
fn forced(gates: &[Gate], truths: &[Option<bool>]) -> (Vec<Literal>, Vec<Literal>) {
    let (mut forced, mut open, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
    // Each gate comes with the value that would make the goal true, if one would.
    let mut stack = vec![(truths.len() - 1, Some(true))];
    while let Some((gate, enough)) = stack.pop() {
        if truths[gate].is_some() || !seen.insert((gate, enough)) {
            continue;
        }
        match &gates[gate] {
            Gate::Const(_) => {}
            Gate::Atom(atom, set) => match enough {
                Some(value) => forced.push((*atom, if value { *set } else { !*set })),
                None => open.push((*atom, *set)),
            },
            Gate::Not(a) => stack.push((*a, enough.map(|value| !value))),
            Gate::Iff(a, b) => {
                stack.extend(
                    [(*b, *a), (*a, *b)].map(|(own, other)| (own, enough.zip(truths[other]).map(|(v, o)| v == o))),
                );
            }
            Gate::Junction { all, operands } => {
                let last = operands.iter().filter(|&&a| truths[a].is_none()).count() == 1;
                stack.extend(operands.iter().rev().map(|&a| (a, enough.filter(|value| value != all || last))));
            }
        }
    }
    (forced, open)
}
