//! The checker of format 2, step for step as in Lean and Isabelle.
//!
//! | file | part of `docs/proofs.md` |
//! |---|---|
//! | `prefix`, `matrix` | the goal |
//! | `names` | names and `expand` |
//! | here | `check_steps` |
//! | `signs` | reasons |
//! | `laws`, `instance` | the table of laws, and its notation |

mod instance;
mod laws;
mod line;
mod matrix;
mod names;
mod prefix;
mod signs;

pub(crate) use instance::Instance;
pub(crate) use laws::Law;
pub(crate) use line::one_fails;
pub(crate) use matrix::{Gate, Matrix};
pub(crate) use names::{MAX_EXPANDED_POWER, Meaning, Names};
pub(crate) use prefix::Prefix;

use crate::arith::{Meter, Multi, Name};
use crate::certificate::{Definition, Expr, FactId, LawUse, Proof, SignSet, Step};
use crate::error::{Error, Result};
use crate::formula::{Dialect, Formula};
use crate::limits::Budget;

/// A polynomial has one of these signs.
#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub(crate) poly: Multi,
    pub(crate) signs: SignSet,
}

/// Checks that `proof` shows the goal if `valid`, and else its negation.
pub(crate) fn check_proof(formula: &Formula, proof: &Proof, valid: bool, budget: &Budget) -> Result<()> {
    let (meter, prefix) = (&Meter::unbounded(budget), Prefix::new(formula, valid)?);
    let mut checker =
        Checker { names: Names::new(formula.dialect, false), matrix: Matrix::default(), facts: Vec::new(), meter };
    let verdict = checker.check(&prefix, proof);
    // Past the time-out, fractions may not be in lowest terms, so a good step can look wrong.
    budget.tick().and(verdict)
}

struct Checker<'a> {
    names: Names,
    matrix: Matrix,
    /// The oldest first.
    facts: Vec<Fact>,
    meter: &'a Meter,
}

impl Checker<'_> {
    fn check(&mut self, prefix: &Prefix<'_>, proof: &Proof) -> Result<()> {
        proof.names.iter().try_for_each(|definition| self.define(definition))?;
        let values = self.values(prefix, &proof.names)?;
        self.matrix = Matrix::new(prefix, &values, &mut self.names, self.meter)?;
        self.check_steps(&proof.steps, &mut 0)
    }

    fn expand(&mut self, term: &Expr) -> Result<Multi> {
        let poly = self.names.expand(term, None, self.meter)?;
        poly.ok_or_else(|| Error::refused("expand", "a term mentions what has no name, or none yet"))
    }

    fn define(&mut self, definition: &Definition) -> Result<()> {
        let meaning = match definition {
            Definition::Forall(_) => Meaning::Variable,
            Definition::Exists(_, term) | Definition::Let(term) => Meaning::Let(self.expand(term)?),
            Definition::Apply(symbol, arguments) => {
                Meaning::Apply(*symbol, arguments.iter().map(|term| self.expand(term)).collect::<Result<_>>()?)
            }
            Definition::Zero(term, low, high) => Meaning::Zero(term.clone(), [self.expand(low)?, self.expand(high)?]),
        };
        if meaning.mentions().last().is_some_and(|&last| last > self.names.count()) {
            return Err(Error::refused("expand", "a `zero` mentions a later name"));
        }
        self.names.push(meaning);
        Ok(())
    }

    /// The polynomial of each variable of the goal that the proof lists.
    fn values(&self, prefix: &Prefix<'_>, definitions: &[Definition]) -> Result<Vec<Option<Multi>>> {
        let mut listed: Vec<Option<Name>> = vec![None; prefix.variables.len()];
        for universal in [true, false] {
            let entries = (0..).zip(definitions).filter_map(|(name, definition)| match definition {
                Definition::Forall(variable) if universal => Some((name, variable)),
                Definition::Exists(variable, _) if !universal => Some((name, variable)),
                _ => None,
            });
            let all: Vec<_> = (0..listed.len()).filter(|&i| prefix.variables[i].universal == universal).collect();
            let mut free = all.clone();
            let mut by_name = |variable: &String| {
                free.iter().position(|&i| prefix.variables[i].name == *variable).map(|at| free.remove(at))
            };
            let matched = entries.clone().map(|(_, variable)| by_name(variable)).collect::<Option<Vec<_>>>();
            matched.unwrap_or(all).into_iter().zip(entries).for_each(|(i, (name, _))| listed[i] = Some(name));
        }
        let varies = |(name, definition): (Name, &Definition)| {
            matches!(definition, Definition::Exists(..)) && !self.names.variables(name).is_empty()
        };
        if prefix.alternates() && (0..).zip(definitions).any(varies) {
            return Err(Error::refused("names", "with `forall` inside `exists`, each witness must be a constant"));
        }
        Ok(listed.into_iter().map(|name| self.names.value(name?)).collect())
    }

    fn fact(&self, id: FactId) -> Option<&Fact> {
        self.facts.iter().rev().nth(id)
    }

    /// `count` numbers the steps as they are written, from 1.
    fn check_steps(&mut self, steps: &[Step<Expr>], count: &mut usize) -> Result<()> {
        let depth = self.facts.len();
        for (position, step) in steps.iter().enumerate() {
            *count += 1;
            let number = *count;
            let refuse = |rule: &str, why: &str| Err(Error::refused(rule, format!("at step {number}, {why}")));
            match step {
                Step::Case(term, signs, inner) => {
                    let poly = self.expand(term)?;
                    self.facts.push(Fact { poly: poly.clone(), signs: *signs });
                    self.check_steps(inner, count)?;
                    self.facts.pop();
                    self.facts.push(Fact { poly, signs: !*signs });
                    continue;
                }
                Step::Have(term, signs, reason) => {
                    let poly = self.expand(term)?;
                    if !self.signs(&poly, reason)?.within(*signs) {
                        return refuse("have", &format!("the reason does not show the term {signs} 0"));
                    }
                    self.facts.push(Fact { poly, signs: *signs });
                    continue;
                }
                Step::Law(law) => match self.law(law)? {
                    Some(fault) => return refuse("law", &fault),
                    None => continue,
                },
                Step::Absurd(id, reason) => {
                    let Some(fact) = self.fact(*id).cloned() else { return refuse("absurd", "there is no such fact") };
                    if self.signs(&fact.poly, reason)?.meets(fact.signs) {
                        return refuse("absurd", "the reason does not contradict the fact");
                    }
                }
                Step::Line(name, ids, table) => {
                    let facts = ids.iter().map(|&id| self.fact(id)).collect::<Option<Vec<_>>>();
                    let Some(facts) = facts else { return refuse("line", "there is no such fact") };
                    if let Some(fault) = line::check_line(*name, &facts, table, &self.meter.budget)? {
                        return refuse("line", &fault);
                    }
                }
                Step::Done(ids) => {
                    if !self.is_done(ids) {
                        return refuse("done", "the goal is not known to hold");
                    }
                }
            }
            if position + 1 < steps.len() {
                return refuse("check_steps", "the case is closed and more steps follow");
            }
            self.facts.truncate(depth);
            return Ok(());
        }
        Err(Error::refused("check_steps", format!("after step {count}, a case is not closed")))
    }

    /// Adds the law's conclusions, or says what is wrong.
    fn law(&mut self, LawUse { law: name, names, numbers, terms, reasons }: &LawUse<Expr>) -> Result<Option<String>> {
        let Some(law) = Law::named(name) else { return Ok(Some(format!("there is no law `{name}`"))) };
        if !law.holds_in(self.names.dialect) {
            let dialect = match self.names.dialect {
                Dialect::Lean => "Mathlib",
                Dialect::Isabelle => "Isabelle",
                Dialect::Smt => "SMT-LIB",
            };
            return Ok(Some(format!("`{name}` is no law of {dialect}")));
        }
        let terms = terms.iter().map(|term| self.expand(term)).collect::<Result<Vec<_>>>()?;
        let instance = Instance::new(law, &mut self.names, (names, numbers, &terms), self.meter)?;
        let premises = instance.premises()?;
        if premises.len() != reasons.len() {
            return Ok(Some(format!("`{name}` has {} premises and {} reasons", premises.len(), reasons.len())));
        }
        for (number, (premise, reason)) in (1..).zip(premises.iter().zip(reasons)) {
            if !self.signs(&premise.poly, reason)?.within(premise.signs) {
                return Ok(Some(format!("premise {number} of `{name}` is not shown")));
            }
        }
        self.facts.extend(instance.conclusions()?);
        Ok(None)
    }

    fn is_done(&self, ids: &[FactId]) -> bool {
        let mut signs = vec![SignSet::ALL; self.matrix.atoms.len()];
        for fact in ids.iter().filter_map(|&id| self.fact(id)) {
            if let Some((atom, sign)) = self.matrix.atom(&fact.poly) {
                signs[atom] = signs[atom] & fact.signs.by(sign);
            }
        }
        self.matrix.truth(&signs) == Some(true)
    }
}
