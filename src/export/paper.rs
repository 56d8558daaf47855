//! Theories for the paper's own development.
//!
//! Its method reads only a closed formula built from `∧ ∨ ¬` and comparisons that hold the variable, and
//! few ways of writing a constant. So each sentence is restated over integer polynomials and proved by that
//! method. The template defines a second method, which takes the goal as written from the restatements.

use askama::Template;

use super::isabelle::Lemma;
use super::names::Taken;
use super::{Theorem, each, render, text};
use crate::error::{Error, Result};
use crate::formula::{Condition, ConditionId, Normal, Relation};
use crate::limits::{Budget, MAX_INPUT_BYTES, with_stack};
use crate::search::Proof;
use crate::syntax::{Syntax, print};

#[derive(Template)]
#[template(path = "paper.thy", escape = "none")]
struct Theory<'a> {
    name: &'a str,
    lemmas: Vec<(Lemma<'a>, Vec<Restatement>)>,
}

struct Restatement {
    name: String,
    formula: String,
    certificate: String,
}

pub(super) fn theory(theorems: &[Theorem<'_>], name: &str) -> Result<String> {
    let mut taken = Taken::new(theorems.iter().map(|theorem| &theorem.name));
    let lemmas = each(theorems, |theorem| Ok((Lemma::of(theorem)?, restatements(theorem, &mut taken)?)))?;
    render(&Theory { name, lemmas })
}

/// One for each sentence whose body is not plainly true or false.
fn restatements(theorem: &Theorem<'_>, taken: &mut Taken) -> Result<Vec<Restatement>> {
    let answer = theorem.answer;
    if !answer.decision.polynomial {
        return Err(Error::input("the paper's method takes no `abs`, `min`, `max`, `if` or division by the variable")
            .with_help("export without `--paper`, for the session `Univ_RCF`"));
    }
    let (goal, proofs) = (&answer.goal, &answer.decision.proofs[..]);
    with_stack(goal.formula.depth(), || {
        let normal = Normal::new(&goal.formula, &Budget::default())?;
        let variable = print::name(&goal.variable, Syntax::Isabelle);
        let mut writer = Writer { normal: &normal, proofs, variable, room: MAX_INPUT_BYTES };
        let mut restatements = Vec::new();
        for (sentence, proof) in normal.sentences.iter().zip(proofs) {
            if let Shape::Formula(body, _) = writer.shape(sentence.body, proof.holds)? {
                let quantifier = if proof.point.is_some() { "exists" } else { "forall" };
                let formula = text::wrap(format!("\\<{quantifier}>{variable}::real. {body}"));
                let name = taken.fresh(&format!("{}_restated", theorem.name));
                restatements.push(Restatement { name, formula, certificate: text::wrap(proof.roots.to_string()) });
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
    /// What may still be written: `<=>` doubles its operands.
    room: usize,
}

impl Writer<'_> {
    fn spend(&mut self, bytes: usize) -> Result<()> {
        let full = || Error::limit(format!("the restatement is past the limit of {} MiB", MAX_INPUT_BYTES >> 20));
        self.room = self.room.checked_sub(bytes).ok_or_else(full)?;
        Ok(())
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
                let atom = format!("{} {symbol} 0", poly.display(self.variable));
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
