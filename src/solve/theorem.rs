//! That a formula holds just on its solution set, as Lean and Isabelle write it.

use super::problem::Problem;
use super::set::{Run, Set};
use super::text::grouped;
use crate::answer::{self, Answer};
use crate::error::{Error, ErrorKind, Result};
use crate::export::Target;
use crate::formula::{Prop, PropId};
use crate::syntax::{Goal, Syntax};

/// Proves the statement as the prover will read it. If closed terms for the ends are too hard, polynomials stand in.
pub(super) fn prove(problem: &mut Problem, condition: PropId, set: &Set, target: Target) -> Result<Answer> {
    let syntax = if target == Target::Lean { Syntax::Lean } else { Syntax::Isabelle };
    let mut attempt = |closed| {
        let text = Statement { problem, set, syntax, closed }.text(condition)?;
        answer::prove(&Goal::parse(&text, Some(syntax))?, &problem.options)
    };
    let answer = match attempt(true) {
        Err(error) if matches!(error.kind(), ErrorKind::Unknown | ErrorKind::Limit) => attempt(false),
        answer => answer,
    }?;
    if !answer.is_valid() {
        return Err(Error::input(
            "the prover gives a power of a negative number another value, and so has another set",
        ));
    }
    Ok(answer)
}

struct Statement<'a> {
    problem: &'a mut Problem,
    set: &'a Set,
    syntax: Syntax,
    /// Whether an irrational algebraic end is written as its closed term, if it has one.
    closed: bool,
}

impl Statement<'_> {
    fn spell(&self, lean: &'static str, isabelle: &'static str) -> &'static str {
        if self.syntax == Syntax::Lean { lean } else { isabelle }
    }

    fn text(&mut self, condition: PropId) -> Result<String> {
        let (mut left, x) = self.problem.print(condition.into(), self.syntax)?;
        if matches!(self.problem.builder[condition], Prop::Implies(..) | Prop::Iff(..) | Prop::Sentence(..)) {
            left = format!("({left})");
        }
        // A part with an end that has no closed term is stated by comparisons.
        let (mut named, mut cases) = (Vec::new(), Vec::new());
        for run in self.set.runs() {
            if self.is_named(run)? {
                named.push(run);
            } else {
                let membership = self.set.membership(self.problem, run, self.closed)?;
                cases.push(format!("({})", self.problem.print(membership.into(), self.syntax)?.0));
            }
        }
        if !named.is_empty() || cases.is_empty() {
            let parts = grouped(&named).map(|runs| self.part(runs)).collect::<Result<Vec<_>>>()?;
            let empty = parts.is_empty().then(|| self.spell("(∅ : Set ℝ)", "{}").to_owned());
            let union = empty.unwrap_or_else(|| parts.join(self.spell(" ∪ ", " \\<union> ")));
            cases.insert(0, format!("{x} {} {union}", self.spell("∈", "\\<in>")));
        }
        let right = cases.join(self.spell(" ∨ ", " \\<or> "));
        Ok(match self.syntax {
            Syntax::Lean => format!("theorem solution ({x} : ℝ) : {left} ↔ {right}"),
            _ => format!("lemma solution: fixes {x} :: real shows \"{left} \\<longleftrightarrow> {right}\""),
        })
    }

    fn is_named(&mut self, run: Run) -> Result<bool> {
        for (cut, _) in run.0.into_iter().flatten() {
            let cut = &self.set.cuts[cut];
            if cut.closed.is_none() || !self.closed && cut.zero(self.problem)?.is_some() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn end(&mut self, cut: usize) -> Result<String> {
        let term = self.set.cuts[cut].closed.ok_or_else(|| Error::internal("an end has no name"))?;
        Ok(self.problem.print(term.into(), self.syntax)?.0)
    }

    fn part(&mut self, runs: &[Run]) -> Result<String> {
        if runs[0].point().is_some() {
            let points = runs.iter().filter_map(|run| run.point()).map(|cut| self.end(cut));
            let list = format!("{{{}}}", points.collect::<Result<Vec<_>>>()?.join(", "));
            return Ok(if self.syntax == Syntax::Lean { format!("({list} : Set ℝ)") } else { list });
        }
        let [lower, upper] = runs[0].0.map(|end| end.map(|(cut, included)| Ok((self.end(cut)?, included))).transpose());
        let (ends, atom) = ([lower?, upper?], |text: &str| {
            if text.chars().all(char::is_alphanumeric) { text.to_owned() } else { format!("({text})") }
        });
        if ends == [None, None] {
            return Ok(self.spell("(Set.univ : Set ℝ)", "UNIV").to_owned());
        } else if self.syntax == Syntax::Lean {
            let [from, to] = ends.each_ref().map(|end| end.as_ref().map_or('i', |end| if end.1 { 'c' } else { 'o' }));
            let argument = |(index, (text, _)): (_, &(String, _))| {
                if index == 0 { format!(" ({text} : ℝ)") } else { format!(" {}", atom(text)) }
            };
            return Ok(format!(
                "Set.I{from}{to}{}",
                ends.iter().flatten().enumerate().map(argument).collect::<String>()
            ));
        }
        let [lower, upper] = ends.map(|end| {
            end.map_or_else(Default::default, |(text, included)| (atom(&text), if included { "" } else { "<" }))
        });
        Ok(format!("{{{}{}..{}{}}}", lower.0, lower.1, upper.1, upper.0))
    }
}
