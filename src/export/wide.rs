//! A format 2 proof that the prover accepts for the statement as it is printed.
//!
//! A proof depends on the polynomials that the prover reads, on the names of the variables, and on laws that only one
//! prover has. So the printed text is read back as that prover's, and the proof is checked against it or found again.

use super::meaning;
use crate::answer::{Answer, Options, Verdict, check, check_verdict, prove};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Dialect, Formula, Node};
use crate::syntax::print::{self, Printed};
use crate::syntax::{Goal, Syntax};

pub(super) struct Certified {
    pub(super) certificate: String,
    /// The counterexample, if the statement is a negation, under the statement's names.
    pub(super) point: Option<String>,
}

impl Certified {
    pub(super) fn of(answer: &Answer) -> Self {
        Self { certificate: answer.cover(), point: answer.point().map(str::to_owned) }
    }
}

/// The goal, printed with the meaning that it has, and its proof. `state` makes the theorem and gives its text too.
pub(super) fn printed<T>(
    answer: &Answer,
    syntax: Syntax,
    options: &Options,
    state: impl Fn(Printed) -> Result<(String, T)>,
) -> Result<(T, Certified)> {
    let (goal, formula) = (answer.goal(), &answer.goal().formula);
    let (dialect, prover) =
        if syntax == Syntax::Lean { (Dialect::Lean, "Lean") } else { (Dialect::Isabelle, "Isabelle") };
    let is_inside = matches!(&answer.verdict, Verdict::Wide(settled) if settled.outside.is_none());
    let portable = is_inside || formula.dialect == dialect || {
        let moved = Goal { formula: Formula { dialect, ..formula.clone() }, ..goal.clone() };
        is_accepted(check_verdict(&moved, &[&answer.cover()], answer.is_valid(), options))?
    };
    let exact = if portable { None } else { Some(meaning::restated(formula, dialect, &options.budget())?) };
    let formula = exact.as_ref().unwrap_or(formula);
    let printed = print::part(formula, Node::Prop(formula.root), syntax, &options.budget())?;
    let same_names = !printed.unshadowed && formula.variables.iter().all(|name| print::name(name, syntax) == name);
    let (text, theorem) = state(printed)?;
    let certified = certify(&text, syntax, same_names.then_some(answer), options).map_err(|error| {
        let (cause, help) = if portable {
            ("the goal was not proved again as it is written there", "state it in that prover's syntax")
        } else {
            (
                "the verdict rests on a value outside a function's domain, which is another there, and the goal was \
                 not proved with that value spelt out",
                "add a hypothesis that keeps each argument inside its function's domain",
            )
        };
        error.about(&format!("no export to {prover}: {cause}")).with_help(help)
    })?;
    Ok((theorem, certified))
}

/// A proof of the theorem `text`: that of `known` if it fits, and else a new one.
pub(super) fn certify(text: &str, syntax: Syntax, known: Option<&Answer>, options: &Options) -> Result<Certified> {
    let goal = Goal::parse_with(text, Some(syntax), options)?;
    if let Some(known) = known.map(Certified::of)
        && is_accepted(check(&goal, &known.certificate, options))?
    {
        return Ok(known);
    }
    let answer = prove(&goal, options)?;
    if answer.is_valid() { Ok(Certified::of(&answer)) } else { Err(Error::input("it has the other verdict there")) }
}

fn is_accepted(checked: Result<()>) -> Result<bool> {
    match checked {
        Ok(()) => Ok(true),
        Err(error) if matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Internal) => Err(error),
        Err(_) => Ok(false),
    }
}
