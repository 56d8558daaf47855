//! Theories for the paper's own development.
//!
//! Its method reads only a closed formula built from `∧ ∨ ¬` and comparisons that hold the variable, and
//! few ways of writing a constant. So each sentence is restated over integer polynomials and proved by that
//! method. The template defines a second method, which takes the goal as written from the restatements.

use askama::Template;

use super::isabelle::Lemma;
use super::names::Taken;
use super::{decision, render, text};
use crate::answer::Answer;
use crate::error::{Error, Result};
use crate::formula::{Condition, ConditionId, Normal, Relation};
use crate::limits::{Budget, MAX_INPUT_BYTES, with_stack};
use crate::search::Proof;
use crate::syntax::{Goal, Syntax, print};

#[derive(Template)]
#[template(path = "paper.thy", escape = "none")]
struct Theory<'a> {
    theory: &'a str,
    lemmas: Vec<Named<'a>>,
}

type Named<'a> = (String, &'a Lemma, Vec<(String, &'a Restatement)>);

/// A lemma, and the restatements that it follows from.
#[derive(Clone, Debug)]
pub(super) struct Restated(Lemma, Vec<Restatement>);

#[derive(Clone, Debug)]
struct Restatement {
    formula: String,
    certificate: String,
}

pub(super) fn theory(lemmas: Vec<(String, &Restated)>, theory: &str) -> Result<String> {
    let mut taken = Taken::new(lemmas.iter().map(|(name, _)| name));
    let mut named = Vec::new();
    for (name, Restated(lemma, restatements)) in lemmas {
        let restatements = restatements.iter().map(|one| (taken.fresh(&format!("{name}_restated")), one)).collect();
        named.push((name, lemma, restatements));
    }
    render(&Theory { theory, lemmas: named })
}

impl Restated {
    pub(super) fn new(answer: &Answer, budget: &Budget) -> Result<Self> {
        let outside = match decision(answer) {
            Some(decision) if decision.polynomial => {
                let lemma = Lemma::narrow(answer, decision, budget)?;
                return Ok(Self(lemma, restatements(answer.goal(), &decision.proofs, budget)?));
            }
            Some(_) => "`abs`, `min`, `max`, `if` or division by the variable",
            None if answer.goal().formula.is_narrow() => "power that is too high to multiply out",
            None => "root, function, π or second variable",
        };
        Err(Error::input(format!("the paper's method takes no {outside}"))
            .with_help("export without `--paper`, for the session `Univ_RCF`"))
    }
}

/// One for each sentence whose body is not plainly true or false.
fn restatements(goal: &Goal, proofs: &[Proof], budget: &Budget) -> Result<Vec<Restatement>> {
    with_stack(goal.formula.depth(), || {
        let normal = Normal::new(&goal.formula, budget)?;
        let variable = print::name(&goal.variable, Syntax::Isabelle);
        let mut writer = Writer { normal: &normal, proofs, variable, budget, room: MAX_INPUT_BYTES };
        let mut restatements = Vec::new();
        for (sentence, proof) in normal.sentences.iter().zip(proofs) {
            if let Shape::Formula(body, _) = writer.shape(sentence.body, proof.holds)? {
                let quantifier = if proof.point.is_some() { "exists" } else { "forall" };
                let formula = text::wrap(format!("\\<{quantifier}>{variable}::real. {body}"));
                restatements.push(Restatement { formula, certificate: text::wrap(budget.text(&proof.roots)?) });
            }
        }
        Ok(restatements)
    })
}

enum Shape {
    Const(bool),
    /// The text, and whether it is a conjunction or a disjunction, if either.
    Formula(String, Option<bool>),
}

struct Writer<'a> {
    normal: &'a Normal,
    proofs: &'a [Proof],
    variable: &'a str,
    budget: &'a Budget,
    /// What may still be written: `<=>` doubles its operands.
    room: usize,
}

impl Writer<'_> {
    fn spend(&mut self, bytes: usize) -> Result<()> {
        let full = || Error::limit(format!("the restatement is past the limit of {} MiB", MAX_INPUT_BYTES >> 20));
        self.room = self.room.checked_sub(bytes).ok_or_else(full)?;
        self.budget.tick()
    }

    /// That the condition has the truth value `value`, with negations pushed into the comparisons.
    fn shape(&mut self, id: ConditionId, value: bool) -> Result<Shape> {
        self.spend(64)?;
        match self.normal[id] {
            Condition::Const(constant) => Ok(Shape::Const(constant == value)),
            Condition::Sentence(index) => Ok(Shape::Const(self.proofs[index].holds == value)),
            Condition::Not(inner) => self.shape(inner, !value),
            Condition::Atom(relation, ref poly) => {
                let symbol = match if value { relation } else { relation.negated() } {
                    Relation::Lt => "<",
                    Relation::Le => "\\<le>",
                    Relation::Eq => "=",
                    Relation::Ne => "\\<noteq>",
                    Relation::Ge => "\\<ge>",
                    Relation::Gt => ">",
                };
                let atom = format!("{} {symbol} 0", self.budget.text(poly.display(self.variable))?);
                self.spend(atom.len()).map(|()| Shape::Formula(atom, None))
            }
            Condition::Junction { all, ref operands } => {
                let parts = operands.iter().map(|&operand| self.shape(operand, value)).collect::<Result<_>>()?;
                Ok(junction(all == value, parts))
            }
            Condition::Iff(a, b) => {
                let first = junction(true, vec![self.shape(a, true)?, self.shape(b, value)?]);
                let second = junction(true, vec![self.shape(a, false)?, self.shape(b, !value)?]);
                Ok(junction(false, vec![first, second]))
            }
            Condition::Piecewise(..) => Err(Error::internal("a polynomial goal has cases")),
        }
    }
}

fn junction(all: bool, mut parts: Vec<Shape>) -> Shape {
    parts.retain(|part| !matches!(part, Shape::Const(value) if *value == all));
    if parts.len() <= 1 {
        return parts.pop().unwrap_or(Shape::Const(all));
    }
    let mut texts = Vec::new();
    for part in parts {
        texts.push(match part {
            Shape::Const(_) => return part,
            Shape::Formula(text, Some(inner)) if inner != all => format!("({text})"),
            Shape::Formula(text, _) => text,
        });
    }
    Shape::Formula(texts.join(if all { " \\<and> " } else { " \\<or> " }), Some(all))
}
