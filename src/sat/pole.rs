//! Whether a goal divides by 0 at its witness or counterexample.

use super::model::Model;
use super::value::{Value, value};
use super::witness;
use crate::error::Result;
use crate::formula::{Builder, Formula, Prop, Term};
use crate::limits::Budget;
use crate::reduce::Settled;
use crate::search::Real;

pub(crate) enum Point<'a> {
    /// Of a goal that is one sentence under some negations.
    Narrow(&'a Real),
    Wide(&'a Settled),
}

pub(crate) fn is_pole(formula: &Formula, point: Point<'_>, budget: &Budget) -> Result<bool> {
    if !formula.may_divide_by_zero() {
        return Ok(false);
    }
    let (mut builder, mut body) = Builder::of(formula, *budget)?;
    while let Prop::Not(inner) | Prop::Sentence(_, _, inner) = builder[body] {
        body = inner;
    }
    let (variables, mut quotients) = (builder.free(body), builder.partial_terms(body)?);
    quotients.retain(|&(id, _)| matches!(builder[id], Term::Product(_) | Term::Inv(_)));
    if quotients.is_empty() {
        return Ok(false);
    }
    let model = match point {
        Point::Narrow(real) => Model::at(&mut builder, variables.first().copied(), real.clone())?,
        Point::Wide(settled) => match witness::model(&mut builder, formula, settled, Some)? {
            Some(model) if variables.iter().all(|variable| model.values.contains_key(variable)) => model,
            _ => return Ok(false),
        },
    };
    // The domain knows which branch of an `if` is taken, and the quotients that no function is to blame.
    quotients.retain(|&(id, _)| builder.free(id).iter().all(|variable| variables.contains(variable)));
    let cases = [builder.domain(body)?, builder.all(quotients.into_iter().map(|(_, inside)| inside))?];
    let harmless = builder.any(cases)?;
    Ok(matches!(value(&mut builder, &model, harmless.into(), 1)?, Value::Truth(false)))
}
