//! A guess at the polynomials that a long chain of cases will ask for, from one evaluation.
//!
//! A root's region is numbered by the root's value as a float, so a new polynomial moves no region and can be taken in
//! at once. Roots that rounding confuses only make the guess worse: the sign table still finds what it lacks.

use std::collections::{BTreeSet, HashMap};

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::line::Line;
use super::real::Real;
use crate::arith::Poly;
use crate::check::{Evaluator, Mask, Scope, Signs};
use crate::error::Result;
use crate::limits::Budget;

const REGIONS: usize = usize::MAX / 2;

pub(super) fn forecast<T>(
    scope: Scope<'_>,
    evaluate: impl Fn(&mut Evaluator<'_>, &Mask) -> Result<T>,
) -> Result<BTreeSet<Poly>> {
    let mut met = HashMap::<Poly, Signs>::new();
    let mut oracle = |poly: &Poly, care: &Mask| match met.get(poly) {
        Some(signs) => Ok(signs.clone()),
        None if care.is_empty() => Ok(Signs::default()),
        None => estimate(poly, scope.budget).inspect(|signs| _ = met.insert(poly.clone(), signs.clone())),
    };
    evaluate(&mut Evaluator::new(scope, REGIONS, &mut oracle), &Mask::range(0..REGIONS))?;
    Ok(met.into_keys().collect())
}

fn estimate(poly: &Poly, budget: &Budget) -> Result<Signs> {
    if let [constant, leading] = poly.coeffs() {
        return Ok(Signs::changing_at(&[region(&BigRational::new_raw(-constant, leading.clone()))], REGIONS));
    }
    let mut line = Line::default();
    line.extend(std::slice::from_ref(poly), budget)?;
    let place = |mut root: Real| root.refine(64, budget).map(|()| region(root.bounds().0));
    let places = Real::roots(&line).into_iter().map(place).collect::<Result<Vec<_>>>()?;
    Ok(Signs::of_product(line.product(0), &line.signs(places, REGIONS), &Mask::range(0..REGIONS)))
}

/// An odd number that grows with `x`. The last bits are dropped, so that two estimates of one root agree.
fn region(x: &BigRational) -> usize {
    let bits = x.to_f64().unwrap_or_default().to_bits();
    let ascending = if bits >> 63 == 0 { bits | 1 << 63 } else { !bits };
    (ascending >> (u64::BITS - usize::BITS + 6)) as usize | 1
}
