//! Numbers: literals, whole-number arithmetic, and the algebraic numbers that `root-obj` names.

use std::collections::HashMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Euclid, Zero};

use crate::arith::{Poly, Sequence, ratio};
use crate::error::{Error, Result};
use crate::formula::{Builder, PropId, TermId, VarId};
use crate::limits::Budget;
use crate::syntax::numeral::Literal;

/// The value of a numeral or a decimal. `-2` and `1e-3` are not standard, but several solvers read them.
pub(super) fn literal(text: &str, budget: &Budget) -> Result<Option<BigRational>> {
    let digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if !digits(whole.strip_prefix('-').unwrap_or(whole))
        || !(fraction.is_empty() || digits(fraction))
        || !digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
    {
        return Ok(None);
    }
    Literal::parse(text)?.into_value(budget).map(Some)
}

/// The value of `to_int`, `div` or `mod` on numbers, unless it has none.
pub(super) fn integral(name: &str, operands: &[BigRational]) -> Option<BigInt> {
    match (name, operands) {
        ("to_int", [a]) => Some(a.numer().div_euclid(a.denom())),
        (_, [a, b]) if !a.is_integer() || !b.is_integer() || b.is_zero() => None,
        ("div", [a, b]) => Some(a.numer().div_euclid(b.numer())),
        ("mod", [a, b]) => Some(a.numer().rem_euclid(b.numer())),
        _ => None,
    }
}

/// A formula has no algebraic numbers, so each is a variable with a condition that only it meets.
#[derive(Default)]
pub(crate) struct Algebraics {
    terms: HashMap<(Poly, usize), TermId>,
    pub(crate) conditions: HashMap<VarId, PropId>,
}

impl Algebraics {
    /// The `rank`-th distinct real root of `poly`, counted from 1 and from below.
    pub(super) fn root(&mut self, builder: &mut Builder, poly: Poly, rank: usize) -> Result<TermId> {
        let key = (poly, rank);
        if let Some(&known) = self.terms.get(&key) {
            return Ok(known);
        }
        let (poly, budget) = (&key.0, builder.budget);
        let sequence = Sequence::new(poly, &Poly::one(), &budget)?;
        let count = sequence.real_roots();
        if !(1..=count).contains(&rank) {
            return Err(Error::input(format!("there is no root number {rank}: the polynomial has {count} real ones")));
        }
        if let [constant, leading] = poly.coeffs() {
            return builder.number(ratio(-constant, leading.clone(), &budget)?);
        }
        let [lower, upper] = sequence.isolate(rank, &budget)?;
        let ends = [builder.number(lower)?, builder.number(upper)?];
        let (variable, root) = builder.variable("root")?;
        let value = builder.polynomial(poly, root)?;
        self.conditions.insert(variable, builder.zero_between(value, root, ends)?);
        self.terms.insert(key, root);
        Ok(root)
    }
}
