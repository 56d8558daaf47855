//! The `line` step, which hands facts in one unknown to the checker of format 1.

use num_rational::BigRational;

use super::Fact;
use crate::arith::Name;
use crate::certificate::{Certificate, Cover, SignSet, Table};
use crate::error::{ErrorKind, Result};
use crate::formula::{Arena, Dialect, Formula, Normal, Prop, Relation, Term, VarId};
use crate::limits::Budget;

/// The formula that one of the facts fails, if they are polynomials in `name` alone.
pub(crate) fn one_fails(name: Name, facts: &[&Fact]) -> Result<Option<Formula>> {
    let mut arena = Arena::default();
    let x = arena.term(Term::Var(VarId(0)))?;
    let mut failures = Vec::new();
    for fact in facts {
        let Some(poly) = fact.poly.to_poly(name) else { return Ok(None) };
        let mut terms = Vec::new();
        for (degree, c) in poly.terms() {
            let factors = [Term::Num(BigRational::from(c.clone()).into()), Term::Pow(x, degree as u32)];
            let factors = factors.into_iter().map(|term| Ok((false, arena.term(term)?))).collect::<Result<_>>()?;
            terms.push((false, arena.term(Term::Product(factors))?));
        }
        let (sum, zero) = (arena.term(Term::Sum(terms.into()))?, arena.term(Term::Num(0.into()))?);
        let relations = [Relation::Lt, Relation::Le, Relation::Eq, Relation::Ne, Relation::Ge, Relation::Gt];
        let fails = |relation: &Relation| SignSet::ALL.iter().all(|sign| relation.admits(sign) != fact.signs.has(sign));
        let Some(relation) = relations.into_iter().find(fails) else { return Ok(None) };
        failures.push(arena.prop(Prop::Compare(relation, sum, zero))?);
    }
    let root = arena.prop(Prop::Or(failures.into()))?;
    Ok(Some(Formula { arena, root, variables: vec!["x".to_owned()], dialect: Dialect::Lean }))
}

/// What is wrong with the step, if anything.
pub(super) fn check_line(name: Name, facts: &[&Fact], table: &Table, budget: &Budget) -> Result<Option<String>> {
    let Some(formula) = one_fails(name, facts)? else {
        return Ok(Some(format!("a fact is no polynomial in v{name} alone")));
    };
    let cover = Certificate::Covers(vec![Cover::Line(table.clone())]);
    match crate::check::check(&Normal::new(&formula, budget)?, &cover, true, budget) {
        Err(error) if error.kind() == ErrorKind::Refused => Ok(Some(error.to_string())),
        result => result.map(|()| None),
    }
}
