//! Arithmetic on numbers, within the limits.

use std::borrow::Cow;

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{compare, ratio};
use crate::error::Result;
use crate::formula::{Arena, Term, TermId};
use crate::limits::{Budget, check_size};

/// The value of an arithmetic operation whose operands are numbers. A division by 0 has none.
pub(super) fn value(arena: &Arena, term: &Term, budget: &Budget) -> Result<Option<BigRational>> {
    let number = |id: TermId| if let Term::Num(number) = &arena[id] { Some(number.value()) } else { None };
    let both = |a, b| number(a).zip(number(b));
    Ok(match *term {
        Term::Neg(a) => number(a).map(|a| -a.into_owned()),
        Term::Abs(a) => number(a).map(|a| a.abs()),
        Term::Inv(a) => number(a).filter(|a| !a.is_zero()).map(|a| a.recip()),
        Term::Min(a, b) => both(a, b).map(|(a, b)| std::cmp::min_by(a, b, |a, b| compare(a, b)).into_owned()),
        Term::Max(a, b) => both(a, b).map(|(a, b)| std::cmp::max_by(a, b, |a, b| compare(a, b)).into_owned()),
        Term::Pow(a, exponent) => number(a).map(|a| power(&a, exponent)).transpose()?,
        Term::Sum(ref items) | Term::Product(ref items) if items.iter().all(|&(_, id)| number(id).is_some()) => {
            let operands = items.iter().filter_map(|&(opposite, id)| Some((opposite, number(id)?)));
            combine(matches!(term, Term::Sum(_)), operands, budget)?
        }
        _ => None,
    })
}

fn power(base: &BigRational, exponent: u32) -> Result<BigRational> {
    let largest = base.numer().abs().max(base.denom().clone());
    check_size(0, 1, (largest - 1u8).bits() * u64::from(exponent))?;
    Ok(BigRational::new_raw(base.numer().pow(exponent), base.denom().pow(exponent)))
}

fn combine<'a>(
    sum: bool,
    operands: impl Iterator<Item = (bool, Cow<'a, BigRational>)>,
    budget: &Budget,
) -> Result<Option<BigRational>> {
    let mut total = if sum { BigRational::zero() } else { BigRational::one() };
    for (opposite, next) in operands {
        budget.tick()?;
        let ((a, b), c, d) = (total.into_raw(), next.numer(), next.denom());
        let (numer, denom) = match (sum, opposite) {
            (true, false) => (a * d + c * &b, b * d),
            (true, true) => (a * d - c * &b, b * d),
            (false, false) => (a * c, b * d),
            (false, true) if c.is_zero() => return Ok(None),
            (false, true) => (a * d, b * c),
        };
        check_size(0, 1, numer.bits().max(denom.bits()))?;
        total = if denom.is_one() { numer.into() } else { ratio(numer, denom, budget)? };
    }
    Ok(Some(total))
}
