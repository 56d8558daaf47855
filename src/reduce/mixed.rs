//! Goals with both kinds of quantifier, whose witnesses must serve every value of the universal variables.

use std::rc::Rc;

use num_traits::Signed;

use super::state::Branch;
use super::witness::Hunt;
use super::{GLANCE, PROOF, Search, Settled};
use crate::arith::{Multi, Name, dyadic};
use crate::certificate::Symbol;
use crate::check::proof::{Gate, Matrix};
use crate::error::Result;

/// The terms that are tried for witnesses. They share the work of one proof.
const GUESSES: u64 = 40;
/// The rounds in which constants are proposed and refuted.
const ROUNDS: i64 = 12;

impl Search<'_> {
    /// Proposes constants that survive all counterexamples so far, until some have none.
    pub(super) fn learn_constants(&self, valid: bool) -> Result<Option<Settled>> {
        let (existential, universal) = (self.existential(valid), self.existential(!valid));
        let (mut instances, mut before) = (Matrix::default(), None::<Vec<Multi>>);
        let mut counterexamples = vec![vec![Multi::one(); universal.len()]];
        for round in 1..=ROUNDS {
            for point in counterexamples.drain(..) {
                conjoin(&mut instances, &self.branch(valid, &self.with_witnesses(&universal, &point))?.0.goal);
            }
            let Some(simplest) = self.satisfy(Rc::new(instances.clone()), &existential)? else { break };
            // The simplest survivor may creep, as 1/2, 1/3, 1/4 does, so one far ahead of it is tried too.
            let ahead = |(now, before): (&Multi, Multi)| match now.as_rational().zip(before.as_rational()) {
                Some((a, b)) => now.scale(&dyadic(1.into(), 2 * round * a.abs().cmp(&b.abs()) as i64)),
                None => now.clone(),
            };
            let bold = before.replace(simplest.clone()).map(|before| simplest.iter().zip(before).map(ahead).collect());
            let bold = bold.filter(|bold| *bold != simplest);
            for witnesses in [simplest].into_iter().chain(bold) {
                let values = self.with_witnesses(&existential, &witnesses);
                if let Some(point) = self.satisfy(self.branch(!valid, &values)?.0.goal, &universal)? {
                    counterexamples.push(point);
                } else if let Some(found) = self.prove(valid, &values, PROOF / 16)? {
                    return Ok(Some(found));
                } else {
                    counterexamples.extend(self.world.findings.take().counterexample);
                }
            }
            if counterexamples.is_empty() {
                break;
            }
        }
        Ok(None)
    }

    /// Values at which a formula seems to hold.
    fn satisfy(&self, formula: Rc<Matrix>, variables: &[Name]) -> Result<Option<Vec<Multi>>> {
        let branch = Branch::new(self.world, formula);
        let mut hunt = Hunt::new(&branch, variables, false, None);
        Ok(self.world.meter.within(3 * GLANCE, || hunt.run(|found| Ok(Some(found))))?.flatten())
    }

    /// Tries witnesses that depend on the universal variables: where a comparison is 0, and 1 to either side.
    pub(super) fn guess_terms(&self, valid: bool) -> Result<Option<Settled>> {
        if self.prefixes[usize::from(valid)].alternates() {
            return Ok(None);
        }
        let mut stack = vec![self.as_variables()];
        for _ in 0..GUESSES {
            let Some(values) = stack.pop() else { break };
            let open = |&name: &Name| values[name as usize].as_name() == Some(name);
            let Some(name) = self.existential(valid).into_iter().find(open) else {
                match self.prove(valid, &values, PROOF / GUESSES)? {
                    Some(found) => return Ok(Some(found)),
                    None => continue,
                }
            };
            let branch = self.branch(valid, &values)?.0;
            for guess in self.solutions(&branch, name)?.into_iter().rev() {
                let put = |value: &Multi| {
                    Ok(branch.substituted(value, &[(name, guess.clone())])?.unwrap_or_else(|| value.clone()))
                };
                stack.push(values.iter().map(put).collect::<Result<_>>()?);
            }
        }
        Ok(None)
    }

    fn solutions(&self, branch: &Branch<'_>, name: Name) -> Result<Vec<Multi>> {
        let (world, mut exact) = (self.world, Vec::new());
        for atom in &branch.goal.atoms {
            let inner = atom.names().into_iter().filter(|&y| branch.unknowns(&Multi::name(y)).contains(&name));
            let [y] = inner.collect::<Vec<_>>()[..] else { continue };
            let value = match &atom.coefficients(y)[..] {
                [constant, lead] => world.quotient(&-constant, lead)?,
                [c, b, a] if !b.is_zero() => world.quadratic_root(&[c.clone(), b.clone(), a.clone()], true)?,
                [constant, middle @ .., lead] if middle.iter().all(Multi::is_zero) => {
                    Multi::name(world.name(Symbol::Root(middle.len() as u32 + 1), &world.quotient(&-constant, lead)?))
                }
                _ => continue,
            };
            exact.extend(match world.symbol(y).filter(|_| world.argument(y) == Multi::name(name)) {
                _ if y == name => Some(value),
                Some(Symbol::Exp) => Some(Multi::name(world.name(Symbol::Ln, &value))),
                Some(Symbol::Ln) => Some(Multi::name(world.name(Symbol::Exp, &value))),
                Some(Symbol::Sqrt) => Some(value.pow(2, world.meter)?),
                _ => None,
            });
        }
        let mut guesses = exact.clone();
        guesses.extend(exact.iter().flat_map(|value| [value + &Multi::one(), value - &Multi::one()]));
        guesses.extend(exact.windows(2).map(|pair| (&pair[0] + &pair[1]).part(1, 2)));
        guesses.extend([Multi::zero(), Multi::one()]);
        Ok(guesses)
    }
}

/// Makes `all` say that `next` holds too.
fn conjoin(all: &mut Matrix, next: &Matrix) {
    let (atoms, gates) = (all.atoms.len(), all.gates.len());
    all.atoms.extend(next.atoms.iter().cloned());
    all.gates.extend(next.gates.iter().map(|gate| match gate {
        Gate::Const(value) => Gate::Const(*value),
        Gate::Atom(atom, signs) => Gate::Atom(atom + atoms, *signs),
        Gate::Not(a) => Gate::Not(a + gates),
        Gate::Junction { all, operands } => {
            Gate::Junction { all: *all, operands: operands.iter().map(|a| a + gates).collect() }
        }
        Gate::Iff(a, b) => Gate::Iff(a + gates, b + gates),
    }));
    let operands = gates.checked_sub(1).into_iter().chain([all.gates.len() - 1]).collect();
    all.gates.push(Gate::Junction { all: true, operands });
}
