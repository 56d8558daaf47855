//! The search for format 2 proofs, which brings a goal down to signs of polynomials in one variable.
//! Nothing here is trusted: the mirror checks every proof.
//!
//! | file | job |
//! |---|---|
//! | here | the goal and its negation in turn |
//! | `witness` | values for existential variables |
//! | `mixed` | witnesses that must serve every value of a universal variable |
//! | `cases`, `state` | case splits on the goal, and the facts of one case |
//! | `elementary` | the table of functions: how to use the laws of each |
//! | `functions` | the rounds in which those laws are used, and laws that tie several values together |
//! | `refute`, `change` | the choice between the next two, and changes of variable for them |
//! | `algebra` | exact elimination |
//! | `bounds` | series on cells, and enclosures of constants |
//! | `prune`, `emit`, `words` | the certificate, and the text for a person |

mod algebra;
mod bounds;
mod cases;
mod change;
mod elementary;
mod emit;
mod functions;
mod linear;
mod mixed;
mod prune;
mod refute;
mod state;
mod witness;
mod words;

use std::rc::Rc;

use self::state::{Branch, Findings, Obstacle, World};
use self::witness::Hunt;
use crate::arith::{Meter, Multi, Name};
use crate::certificate::{Proof, SignSet, Step};
use crate::check::proof::{Law, Matrix, Meaning, Prefix, check_proof};
use crate::error::{Error, Result};
use crate::formula::Formula;
use crate::limits::{Budget, with_stack};

/// The work for one goal at effort 1, and the shares of it: a first look for witnesses, a proof, a longer look.
const WORK: u64 = 60_000_000;
const GLANCE: u64 = 100_000;
const PROOF: u64 = 30_000_000;
const HUNT: u64 = 3_000_000;
/// Levels of stack for the search itself.
const STACK: usize = 8 * state::MAX_DEPTH as usize;

/// The verdict on a goal, which the mirror has confirmed.
#[derive(Clone, Debug)]
pub(crate) struct Settled {
    pub(crate) valid: bool,
    /// Of the goal, or of its negation.
    pub(crate) proof: Proof,
    /// The witnesses in words, if there are some and all are constants.
    pub(crate) point: Option<String>,
    /// If the verdict rests on a function's value outside its domain: where, in words, or else the empty string.
    pub(crate) outside: Option<String>,
}

/// How hard to search.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Effort {
    /// Multiplies every bound on work.
    pub(crate) level: u32,
    /// Whether to look on for a proof that uses no value outside a domain.
    pub(crate) inside: bool,
}

pub(crate) fn settle(formula: &Formula, effort: Effort, budget: &Budget) -> Result<Settled> {
    with_stack(formula.depth() + STACK, || {
        let mut settled = Search::run(formula, effort, true, WORK, budget, |search| search.settle())?;
        if settled.outside.is_some() && effort.inside {
            let valid = settled.valid;
            let again = Search::run(formula, effort, false, WORK / 40, budget, |search| search.settle());
            match again {
                Ok(inside) => settled = inside,
                Err(error) if error.kind() == crate::ErrorKind::Timeout => return Err(error),
                Err(_) if settled.point.is_some() => settled.outside.clone_from(&settled.point),
                Err(_) => {
                    let place = Search::run(formula, effort, false, WORK / 100, budget, |search| search.outside(valid));
                    settled.outside = Some(place.ok().flatten().unwrap_or_default());
                }
            }
        }
        check_proof(formula, &settled.proof, settled.valid, budget).map_err(Error::misuse)?;
        Ok(settled)
    })
}

struct Search<'a> {
    world: &'a World<'a>,
    /// Of the negation, and of the goal.
    prefixes: [Prefix<'a>; 2],
    /// A name for each variable of either prefix.
    variables: Vec<Name>,
    obstacle: Option<Obstacle>,
    suspect: Option<Multi>,
}

impl<'a> Search<'a> {
    fn run<T>(
        formula: &Formula,
        effort: Effort,
        outside: bool,
        units: u64,
        budget: &Budget,
        work: impl FnOnce(&mut Search<'_>) -> Result<T>,
    ) -> Result<T> {
        let meter = Meter::new(budget, units, effort.level);
        let world = World::new(formula.dialect, outside, &meter);
        let prefixes = [Prefix::new(formula, false)?, Prefix::new(formula, true)?];
        let variables =
            prefixes[1].variables.iter().map(|_| world.names.borrow_mut().push(Meaning::Variable)).collect();
        work(&mut Search { world: &world, prefixes, variables, obstacle: None, suspect: None })
    }

    fn settle(&mut self) -> Result<Settled> {
        // A goal past a size limit is refused as such.
        let (goal, meter) = (self.branch(true, &self.as_variables())?.0, self.world.meter);
        if let Some(settled) = meter.within(u64::MAX, || self.schedule(&goal)).or_else(Error::unless_unknown)?.flatten()
        {
            return Ok(settled);
        }
        meter.lift();
        let labels: Vec<_> =
            self.variables.iter().zip(&self.prefixes[1].variables).map(|(&n, v)| (n, v.name.clone())).collect();
        let all = Some(Obstacle::Variables(self.variables.iter().copied().collect()));
        let obstacle = self.obstacle.take().or(self.world.findings.take().obstacle).or(all);
        Err(goal.unknown(obstacle, &labels)?)
    }

    fn schedule(&mut self, goal: &Branch<'_>) -> Result<Option<Settled>> {
        let universal = self.prefixes[1].variables.iter().filter(|variable| variable.universal).count();
        if self.variables.is_empty() {
            let sign = |atom| Ok(goal.apparent_sign(atom, &mut Default::default())?.map_or(SignSet::ALL, SignSet::of));
            let likely = goal.goal.truth(&goal.goal.atoms.iter().map(sign).collect::<Result<Vec<_>>>()?) != Some(false);
            return self
                .prove(likely, &[], PROOF)?
                .map_or_else(|| self.prove(!likely, &[], PROOF / 4), |found| Ok(Some(found)));
        }
        if universal != 0 && universal != self.variables.len() {
            // Witnesses that make the goal true by themselves are surer than those that leave a part to prove.
            for (units, hopeful) in [(GLANCE / 4, false), (GLANCE, true), (HUNT / 4, false), (HUNT / 2, true)] {
                for valid in [true, false] {
                    if let Some(found) = self.hunt(valid, hopeful, units)? {
                        return Ok(Some(found));
                    }
                }
            }
            for method in [Self::guess_terms, Self::learn_constants] {
                for valid in [true, false] {
                    if let Some(found) = method(self, valid)? {
                        return Ok(Some(found));
                    }
                }
            }
            return Ok(None);
        }
        // One side is all universal, and a counterexample to it is a witness for the other.
        let valid = universal > 0;
        if self.variables.len() > 1
            && let Some(found) = self.hunt(!valid, false, GLANCE)?
        {
            return Ok(Some(found));
        }
        let turns: &[_] =
            if self.variables.len() > 1 { &[(PROOF, HUNT)] } else { &[(3 * GLANCE, 3 * GLANCE), (PROOF, HUNT)] };
        for &(for_proof, for_hunt) in turns {
            if let Some(found) = self.prove(valid, &self.as_variables(), for_proof)? {
                return Ok(Some(found));
            }
            let Findings { counterexample, suspect, obstacle, .. } = self.world.findings.take();
            (self.obstacle, self.suspect) = (obstacle, suspect.map(|suspect| suspect.1));
            let offered = counterexample.map(|values| self.prove(!valid, &values, PROOF / 4)).transpose()?.flatten();
            if let Some(found) = offered.map_or_else(|| self.hunt(!valid, false, for_hunt), |found| Ok(Some(found)))? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    fn as_variables(&self) -> Vec<Multi> {
        self.variables.iter().map(|&name| Multi::name(name)).collect()
    }

    /// The start of a proof with these values for the variables, and the names that its goal looks up.
    fn branch(&self, valid: bool, values: &[Multi]) -> Result<(Branch<'a>, std::collections::BTreeSet<Name>)> {
        let (names, values) =
            (&mut *self.world.names.borrow_mut(), values.iter().cloned().map(Some).collect::<Vec<_>>());
        names.met.clear();
        let matrix = Matrix::new(&self.prefixes[usize::from(valid)], &values, names, self.world.meter)?;
        Ok((Branch::new(self.world, Rc::new(matrix)), std::mem::take(&mut names.met)))
    }

    fn prove(&self, valid: bool, values: &[Multi], units: u64) -> Result<Option<Settled>> {
        let prefix = &self.prefixes[usize::from(valid)];
        let (mut branch, met) = self.branch(valid, values)?;
        let universal =
            self.variables.iter().zip(&prefix.variables).filter(|pair| pair.1.universal).map(|pair| *pair.0);
        *self.world.findings.borrow_mut() = Findings { variables: universal.collect(), ..Findings::default() };
        self.world.meter.within(units, || branch.prove())?;
        if !branch.closed {
            return Ok(None);
        }
        self.world.meter.lift();
        let proof = emit::emit(self.world, prefix, values, &met, &branch.steps);
        let outside = uses_outside(&proof.steps).then(String::new);
        Ok(Some(Settled { valid, proof, point: self.point(valid, values)?, outside }))
    }

    fn point(&self, valid: bool, values: &[Multi]) -> Result<Option<String>> {
        let (plain, mut words) = (Branch::new(self.world, Rc::default()), Vec::new());
        for (variable, value) in
            self.prefixes[usize::from(valid)].variables.iter().zip(values).filter(|pair| !pair.0.universal)
        {
            if !plain.unknowns(value).is_empty() {
                return Ok(None);
            }
            words.push(format!("{} {}", variable.name, plain.describe(value, &variable.name)?));
        }
        Ok(Some(words.join(", ")).filter(|words| !words.is_empty()))
    }

    fn existential(&self, valid: bool) -> Vec<Name> {
        let pairs = self.variables.iter().zip(&self.prefixes[usize::from(valid)].variables);
        pairs.filter(|pair| !pair.1.universal).map(|pair| *pair.0).collect()
    }

    /// All variables, with `witnesses` for those that are `existential`.
    fn with_witnesses(&self, existential: &[Name], witnesses: &[Multi]) -> Vec<Multi> {
        let value = |name: &Name| existential.iter().position(|other| other == name).map(|at| witnesses[at].clone());
        self.variables.iter().map(|name| value(name).unwrap_or_else(|| Multi::name(*name))).collect()
    }

    /// Looks for constant witnesses, and proves the rest with each.
    fn hunt(&self, valid: bool, hopeful: bool, units: u64) -> Result<Option<Settled>> {
        let (branch, existential, meter) =
            (self.branch(valid, &self.as_variables())?.0, self.existential(valid), self.world.meter);
        let mut hunt = Hunt::new(&branch, &existential, hopeful, self.suspect.clone());
        let accept = |found: Vec<Multi>| {
            meter.apart(|| self.prove(valid, &self.with_witnesses(&existential, &found), PROOF / 8))
        };
        Ok(meter.within(units, || hunt.run(accept))?.flatten())
    }

    /// A point at which the verdict cannot be had without a value outside a domain.
    fn outside(&self, valid: bool) -> Result<Option<String>> {
        let (branch, existential) = (self.branch(!valid, &self.as_variables())?.0, self.existential(!valid));
        Hunt::new(&branch, &existential, true, None)
            .run(|found| self.point(!valid, &self.with_witnesses(&existential, &found)))
    }
}

fn uses_outside<T>(steps: &[Step<T>]) -> bool {
    steps.iter().any(|step| match step {
        Step::Case(_, _, inner) => uses_outside(inner),
        Step::Law(used) => used.law != "inv-zero" && Law::named(&used.law).is_some_and(Law::is_outside_domain),
        _ => false,
    })
}
