//! The witnesses of a proof, as a model.

use super::model::Model;
use crate::certificate::{Definition, Expr, Symbol};
use crate::check::proof::Prefix;
use crate::error::Result;
use crate::formula::{Builder, Formula, Function, Relation, Term, TermId, VarId};
use crate::reduce::Settled;

/// The values that a proof gives to the variables of `formula`, unless one that is `wanted` is no constant. That maps
/// them to the builder's.
pub(super) fn model(
    builder: &mut Builder,
    formula: &Formula,
    settled: &Settled,
    wanted: impl Fn(VarId) -> Option<VarId>,
) -> Result<Option<Model>> {
    let mut sources = Prefix::new(formula, settled.valid)?.variables.into_iter().filter(|bound| !bound.universal);
    let (mut reading, mut model) = (Reading { builder, names: Vec::new() }, Model::default());
    for definition in &settled.proof.names {
        let value = match definition {
            Definition::Forall(_) => None,
            Definition::Let(term) => reading.term(term)?,
            Definition::Apply(symbol, arguments) => reading.apply(*symbol, arguments)?,
            Definition::Exists(_, term) => {
                match (sources.next().and_then(|bound| wanted(bound.source)), reading.term(term)?) {
                    (Some(_), None) => return Ok(None),
                    (variable, value) => {
                        model.values.extend(variable.zip(value));
                        value
                    }
                }
            }
            Definition::Zero(term, lower, upper) => {
                let (variable, x) = reading.builder.variable("zero")?;
                reading.names.push(Some(x));
                let parts = (reading.term(term)?, reading.term(lower)?, reading.term(upper)?);
                reading.names.pop();
                if let (Some(term), Some(lower), Some(upper)) = parts {
                    model.points.insert(variable, reading.builder.zero_between(term, x, [lower, upper])?);
                }
                model.points.contains_key(&variable).then_some(x)
            }
        };
        reading.names.push(value);
    }
    Ok(Some(model))
}

struct Reading<'a> {
    builder: &'a mut Builder,
    /// The term of each name so far, unless it depends on a universal variable.
    names: Vec<Option<TermId>>,
}

impl Reading<'_> {
    fn each(&mut self, terms: &[Expr]) -> Result<Option<Vec<TermId>>> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    fn term(&mut self, term: &Expr) -> Result<Option<TermId>> {
        if let Expr::Apply(symbol, arguments) = term {
            return self.apply(*symbol, arguments);
        }
        let Some(operands) = self.each(term.children())? else { return Ok(None) };
        let items = operands.iter().map(|&id| (false, id)).collect();
        let built = match term {
            Expr::Num(value) => Term::Num(value.clone().into()),
            Expr::Name(name) => return Ok(self.names[*name as usize]),
            Expr::Sum(_) => Term::Sum(items),
            Expr::Pow(_, exponent) => Term::Pow(operands[0], *exponent),
            Expr::Max(_) => Term::Max(operands[0], operands[1]),
            _ => Term::Product(items),
        };
        self.builder.simple_term(built).map(Some)
    }

    fn apply(&mut self, symbol: Symbol, arguments: &[Expr]) -> Result<Option<TermId>> {
        let Some(operands) = self.each(arguments)? else { return Ok(None) };
        let built = match symbol {
            Symbol::Pi => Term::Pi,
            Symbol::Id => return Ok(Some(operands[0])),
            Symbol::Inv => Term::Inv(operands[0]),
            Symbol::Quotient => Term::Product([(false, operands[0]), (true, operands[1])].into()),
            Symbol::Abs => Term::Abs(operands[0]),
            Symbol::Step => Term::If(self.builder.sign(Relation::Gt, operands[0])?, Builder::ONE, Builder::ZERO),
            Symbol::Power(exponent) => Term::Pow(operands[0], exponent),
            Symbol::Rpow => Term::Rpow(operands[0], operands[1]),
            Symbol::Root(index) => Term::Apply(Function::Root(index), operands[0]),
            _ => match Function::named(symbol.word(), |row| row.plain) {
                Some(function) => Term::Apply(function, operands[0]),
                None => return Ok(None),
            },
        };
        self.builder.term(built).map(Some)
    }
}
