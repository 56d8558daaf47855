//! The cover checker, step for step as in Lean and Isabelle.

use std::collections::HashMap;

use num_bigint::Sign;
use num_rational::BigRational;
use num_traits::Zero;

use super::descartes::check_sign;
use super::evaluate::{Scope, Truth, at_point};
use super::mask::Mask;
use super::signs::Signs;
use crate::arith::{Poly, compare};
use crate::certificate::{Claim, Cover, Table};
use crate::error::{Error, Result};
use crate::formula::{ConditionId, Sentence};
use crate::limits::Budget;

/// The verdict on `sentence` that `cover` proves.
pub(super) fn check(scope: Scope<'_>, sentence: &Sentence, cover: &Cover) -> Result<bool> {
    let uniform = sentence.uniform_value();
    match cover {
        Cover::Line(table) => check_cover(scope, sentence.body, table, uniform).map(|()| uniform),
        Cover::Root(table) => check_root(scope, sentence.body, table, !uniform).map(|()| !uniform),
        Cover::Point(x) => check_point(scope, sentence.body, x, !uniform).map(|()| !uniform),
    }
}

fn check_cover(scope: Scope<'_>, body: ConditionId, table: &Table, wanted: bool) -> Result<()> {
    let truth = truth(scope, body, table, &well_formed(table)?)?;
    let Some(region) = (&Mask::range(0..regions(table)) - truth.is(wanted)).first() else { return Ok(()) };
    let cell = region / 3;
    let case = match table.pivots.get(cell) {
        Some(Some(_)) => [" with a negative pivot", " with the pivot 0", " with a positive pivot"][region % 3],
        _ => "",
    };
    Err(Error::refused("check_cover", format!("the formula is not known to be {wanted} on cell {cell}{case}")))
}

fn check_root(scope: Scope<'_>, body: ConditionId, table: &Table, wanted: bool) -> Result<()> {
    let refuse = |reason: &str| Err(Error::refused("check_root", reason));
    let factors = well_formed(table)?;
    let truth = truth(scope, body, table, &factors)?;
    let ([a, b], Some(&Some(pivot))) = (&table.cuts[..], table.pivots.get(1)) else {
        return refuse("there must be exactly two cuts, and a pivot on cell 1");
    };
    if factors[pivot].sign_at(a, scope.budget)? * factors[pivot].sign_at(b, scope.budget)? != Sign::Minus {
        return refuse("the pivot does not change sign on cell 1");
    }
    if !truth.is(wanted).contains(4) {
        return refuse(&format!("the formula is not known to be {wanted} on cell 1 with the pivot 0"));
    }
    Ok(())
}

/// Taking each sign at `x` comes to the same as putting `x` in place of the variable.
fn check_point(scope: Scope<'_>, body: ConditionId, x: &BigRational, wanted: bool) -> Result<()> {
    if scope.truth(body, 1, &mut at_point(x, scope.budget))?.is(wanted).contains(0) {
        Ok(())
    } else {
        Err(Error::refused("check_point", format!("the formula is not {wanted} at {x}")))
    }
}

fn regions(table: &Table) -> usize {
    3 * (table.cuts.len() + 1)
}

/// Returns the factors as polynomials.
fn well_formed(table: &Table) -> Result<Vec<Poly>> {
    let (count, cells) = (table.factors.len(), table.cuts.len() + 1);
    let bad_claim = |claim: &Claim| claim.factor >= count || claim.first > claim.last || claim.last >= cells;
    let on_pivot =
        |claim: &Claim| table.pivots.get(claim.first..=claim.last).is_some_and(|p| p.contains(&Some(claim.factor)));
    let fault = if let Some(i) = table.factors.iter().position(|c| c.len() < 2 || c[c.len() - 1].is_zero()) {
        format!("factor {i} is constant or ends in 0")
    } else if let Some(i) = table.products.iter().position(|p| p.iter().any(|&(j, e)| j >= count || e == 0)) {
        format!("product {i} names no factor or has the exponent 0")
    } else if let Some(i) = table.cuts.windows(2).position(|pair| compare(&pair[0], &pair[1]).is_ge()) {
        format!("the cuts around cell {} do not ascend", i + 1)
    } else if !table.pivots.is_empty() && table.pivots.len() != cells {
        format!("there are {cells} cells and {} pivots", table.pivots.len())
    } else if let Some(i) = table.pivots.iter().position(|pivot| pivot.is_some_and(|j| j >= count)) {
        format!("the pivot of cell {i} names no factor")
    } else if let Some(i) = table.signs.iter().position(bad_claim) {
        format!("claim {i} names no factor or no cells")
    } else if let Some(i) = table.signs.iter().position(on_pivot) {
        format!("claim {i} is about the pivot of one of its cells")
    } else {
        return Ok(table.factors.iter().cloned().map(Poly::new).collect());
    };
    Err(Error::refused("well_formed", fault))
}

fn check_claim(table: &Table, claim: &Claim, factor: &Poly, budget: &Budget) -> Result<Sign> {
    let (sign, word) = if claim.positive { (Sign::Plus, "positive") } else { (Sign::Minus, "negative") };
    let mut lower = claim.first.checked_sub(1).map(|cut| &table.cuts[cut]);
    for upper in claim.splits.iter().map(Some).chain([table.cuts.get(claim.last)]) {
        if !check_sign(factor, lower, upper, sign, budget)? {
            let end = |x: Option<&BigRational>, infinite: &str| x.map_or(infinite.to_owned(), BigRational::to_string);
            let (Claim { factor, first, last, .. }, from, to) =
                (claim, end(lower, "-infinity"), end(upper, "infinity"));
            let reason =
                format!("factor {factor} is not shown {word} from {from} to {to}, for cells {first} to {last}");
            return Err(Error::refused("check_sign", reason));
        }
        lower = upper;
    }
    Ok(sign)
}

fn factor_signs(table: &Table, factors: &[Poly], budget: &Budget) -> Result<Vec<Signs>> {
    let mut signs = vec![Signs::default(); factors.len()];
    for claim in &table.signs {
        let sign = check_claim(table, claim, &factors[claim.factor], budget)?;
        signs[claim.factor].learn(sign, &Mask::range(3 * claim.first..3 * claim.last + 3));
    }
    for (cell, pivot) in table.pivots.iter().enumerate() {
        let Some(pivot) = *pivot else { continue };
        for (region, sign) in (3 * cell..).zip([Sign::Minus, Sign::NoSign, Sign::Plus]) {
            signs[pivot].learn(sign, &Mask::range(region..region + 1));
        }
    }
    Ok(signs)
}

/// `body` on every region, with the table that `lookup` reads.
fn truth(scope: Scope<'_>, body: ConditionId, table: &Table, factors: &[Poly]) -> Result<Truth> {
    let budget = scope.budget;
    let signs = factor_signs(table, factors, budget)?;
    let mut known = HashMap::new();
    let mut enter = |poly: &Poly, signs: Signs| -> Result<()> {
        let signs = if poly.leading_sign() == Sign::Minus { signs.negated() } else { signs };
        known.entry(poly.primitive(budget)?).or_insert(signs);
        Ok(())
    };
    for product in &table.products {
        enter(
            &Poly::product(product, factors, budget)?,
            Signs::of_product(product, &signs, &Mask::range(0..regions(table))),
        )?;
    }
    for (factor, signs) in factors.iter().zip(signs) {
        enter(factor, signs)?;
    }
    scope.truth(body, regions(table), &mut |poly: &Poly, _: &Mask| Ok(known.get(poly).cloned().unwrap_or_default()))
}
