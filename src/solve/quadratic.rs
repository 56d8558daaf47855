//! Numbers of degree 1 and 2 as closed terms.

use std::collections::hash_map::{Entry, HashMap};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::arith::{Poly, gcd};
use crate::error::Result;
use crate::formula::{Builder, Function, Term, TermId};
use crate::search::Real;

/// A polynomial with longer coefficients than this is not searched for quadratic factors.
const MAX_BITS: u64 = 4096;
/// Square factors of a discriminant are looked for up to the square of this.
const TRIAL_DIVISORS: u32 = 10_000;

/// The closed term of each `wanted` root that has one. `roots` are ascending, and hold all real roots of their polynomials.
pub(super) fn closed_forms(builder: &mut Builder, roots: &[Real], wanted: &[usize]) -> Result<Vec<Option<TermId>>> {
    let (mut roots, mut fractions, mut forms) = (roots.to_vec(), HashMap::new(), Vec::new());
    for &index in wanted {
        forms.push(match roots[index].clone() {
            Real::Rational(x) => Some(builder.number(x)?),
            Real::Irrational(poly, _) => conjugate(builder, &poly, &mut roots, &mut fractions, index)?
                .map(|(other, quadratic)| surd(builder, &quadratic, index > other))
                .transpose()?,
        });
    }
    Ok(forms)
}

/// Another root that has a quadratic factor of `poly` in common with this one, and that factor.
///
/// The leading coefficient of `poly` makes their sum and their product whole, so those can be read off approximations.
/// `fractions` keeps the 32 bits after the point of each root times that coefficient.
fn conjugate(
    builder: &Builder,
    poly: &Poly,
    roots: &mut [Real],
    fractions: &mut HashMap<usize, u32>,
    index: usize,
) -> Result<Option<(usize, Poly)>> {
    let is_sibling =
        |&other: &usize| other != index && matches!(&roots[other], Real::Irrational(its, _) if **its == *poly);
    let (siblings, budget): (Vec<_>, _) = ((0..roots.len()).filter(is_sibling).collect(), &builder.budget);
    if poly.degree() == 2 || poly.bits() > MAX_BITS {
        return Ok(siblings.first().filter(|_| poly.degree() == 2).map(|&other| (other, poly.clone())));
    }
    let (leading, bits) = (&poly.coeffs()[poly.degree()], 2 * poly.bits() as i64 + 24);
    let whole = |value: BigRational| {
        let (scaled, rounded) = (&value * leading, (value * leading).round());
        ((scaled - &rounded).abs() * BigInt::from(1 << 16) < BigRational::one()).then(|| rounded.to_integer())
    };
    for other in siblings {
        for at in [index, other] {
            if let Entry::Vacant(unseen) = fractions.entry(at) {
                roots[at].refine(bits, budget)?;
                let near = roots[at].bounds().0;
                let scaled = ((near.numer() * leading) << 32u8).div_floor(near.denom());
                unseen.insert((scaled & BigInt::from(u32::MAX)).to_u32().unwrap_or(0));
            }
        }
        if fractions[&index].wrapping_add(fractions[&other]).cast_signed().unsigned_abs() > 1 << 16 {
            continue;
        }
        let (a, b) = (roots[index].bounds().0, roots[other].bounds().0);
        let Some((sum, product)) = whole(a + b).and_then(|sum| Some((sum, whole(a * b)?))) else { continue };
        let quadratic = Poly::new(vec![product, -sum, leading.clone()]).primitive(budget)?;
        let vanishes = |at: usize| {
            let (lower, upper) = roots[at].bounds();
            Ok(quadratic.sign_at(lower, budget)? != quadratic.sign_at(upper, budget)?)
        };
        if poly.div_exact(&quadratic, budget)?.is_some() && vanishes(index)? && vanishes(other)? {
            return Ok(Some((other, quadratic)));
        }
    }
    Ok(None)
}

/// The larger or the smaller root of a quadratic with a positive leading coefficient, as (p ± m·√d)/q in lowest terms.
pub(super) fn surd(builder: &mut Builder, quadratic: &Poly, larger: bool) -> Result<TermId> {
    let [c, b, a] = [0, 1, 2].map(|degree| &quadratic.coeffs()[degree]);
    let (mut d, mut m): (BigInt, _) = (b * b - 4 * a * c, BigInt::one());
    let mut rest = d.clone();
    for divisor in (2..TRIAL_DIVISORS).map(BigInt::from) {
        let mut odd = false;
        while rest.is_multiple_of(&divisor) {
            builder.budget.tick()?;
            rest /= &divisor;
            if odd {
                (d, m) = (d / &divisor / &divisor, m * &divisor);
            }
            odd = !odd;
        }
        if rest.is_one() {
            break;
        }
    }
    if rest.bits() <= MAX_BITS && rest.sqrt().pow(2) == rest {
        (d, m) = (d / &rest, m * rest.sqrt());
    }
    let common = gcd(&gcd(b, &m, &builder.budget)?, &(2 * a), &builder.budget)?;
    let (p, m, q) = (-b / &common, m / &common, 2 * a / &common);
    let root = builder.integer(d).and_then(|d| builder.term(Term::Apply(Function::Sqrt, d)))?;
    if p.is_zero() {
        return multiple(builder, &BigRational::new_raw(if larger { m } else { -m }, q), root);
    }
    let parts = [(false, builder.integer(p)?), (!larger, multiple(builder, &m.into(), root)?)];
    let (sum, q) = (builder.term(Term::Sum(parts.into()))?, builder.integer(q)?);
    builder.div(sum, q)
}

/// `factor` times `term`, as in `-3*pi/2`.
pub(super) fn multiple(builder: &mut Builder, factor: &BigRational, term: TermId) -> Result<TermId> {
    let mut items = match factor.numer() {
        numer if numer.is_zero() => return Ok(Builder::ZERO),
        numer if numer.magnitude().is_one() => {
            vec![(false, if numer.is_negative() { builder.neg(term)? } else { term })]
        }
        numer => vec![(false, builder.integer(numer.clone())?), (false, term)],
    };
    if !factor.is_integer() {
        items.push((true, builder.integer(factor.denom().clone())?));
    }
    builder.term(Term::Product(items.into()))
}
