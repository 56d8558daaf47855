//! The real roots of one factor.

use num_bigint::{BigInt, Sign};
use num_traits::Signed;

use super::bernstein::Count;
use super::bracket::{Bracket, sign_at};
use super::descartes::root_bound;
use super::dyadic::Dyadic;
use super::subdivide::{Chart, Step, subdivide};
use super::zoom::Cell;
use crate::arith::{Poly, square_root, variations};
use crate::error::Result;
use crate::limits::Budget;

/// A bracket with the Descartes count 1 for each root, in no order. `poly` has a positive leading coefficient, and is
/// linear or else square-free with no rational root, so that no cut point is ever a root.
pub(super) fn isolate(poly: &Poly, budget: &Budget) -> Result<Vec<Bracket>> {
    match poly.coeffs() {
        [constant, leading] => Ok(vec![Bracket::linear(constant, leading, 0)]),
        [c, b, a] => quadratic(a, b, c, budget),
        coeffs => {
            let mut roots = positive_roots(poly, budget)?;
            let mirrored = if poly.terms().all(|(degree, _)| degree % 2 == 0) {
                roots.clone()
            } else {
                positive_roots(&Poly::new(Chart { mirror: true, invert: false }.pull_back(coeffs)), budget)?
            };
            let mirror = |root: &Bracket| Bracket { lower: -&root.upper, upper: -&root.lower, below: -root.below };
            roots.extend(mirrored.iter().map(mirror));
            Ok(roots)
        }
    }
}

/// By the formula. Where all roots are real, Descartes' rule is exact.
fn quadratic(a: &BigInt, b: &BigInt, c: &BigInt, budget: &Budget) -> Result<Vec<Bracket>> {
    let discriminant = b * b - a * c * 4u8;
    if discriminant.is_negative() {
        return Ok(Vec::new());
    }
    // The roots are more than 2^-bits apart.
    let bits = a.bits().saturating_sub((discriminant.bits() - 1) / 2) as i64;
    let (centre, radius) = (-b << bits, square_root(&(discriminant << (2 * bits)), budget)?.0);
    budget.tick()?;
    let bracket = |numer, below| Bracket::above(Dyadic::quotient(&numer, a, 1).scaled(-bits - 1), -bits, below);
    Ok(vec![bracket(&centre - &radius - 1u8, Sign::Plus), bracket(centre + radius, Sign::Minus)])
}

fn positive_roots(poly: &Poly, budget: &Budget) -> Result<Vec<Bracket>> {
    let coeffs = poly.coeffs();
    let (Some(high), Some(low)) = (root_bound(coeffs.iter(), false), root_bound(coeffs.iter().rev(), false)) else {
        return Ok(Vec::new());
    };
    let mut roots = Vec::new();
    if variations(coeffs.iter().map(BigInt::sign)) == 1 {
        let lower = if low > 0 { Dyadic::default() } else { Dyadic::power(-low) };
        roots.push(Bracket { lower, upper: Dyadic::power(high), below: coeffs[0].sign() });
    } else {
        // All roots lie between 2^-low and 2^high.
        for (invert, near, far) in [(false, low, high), (true, high, low)] {
            if near <= 0 {
                continue;
            }
            let visit = |cell: &Cell, count: Count| {
                match (count.exact(), count.first) {
                    (Some(0), _) => {}
                    (Some(1), Some(below)) if invert => roots.push(inverted(poly, cell, high, -below, budget)?),
                    (Some(1), Some(below)) => roots.push(Bracket { lower: cell.lower(), upper: cell.upper(), below }),
                    _ => return Ok(Step::Divide),
                }
                Ok(Step::Stop)
            };
            subdivide(&Chart { mirror: false, invert }.pull_back(coeffs), (-far).max(0), |_| true, visit, budget)?;
        }
    }
    for root in &mut roots {
        fix_magnitude(poly, root, budget)?;
    }
    Ok(roots)
}

/// Dyadic ends for the root x < 2^high that has 1/x in `cell`. They are rounded inwards, to keep the count.
fn inverted(poly: &Poly, cell: &Cell, high: i64, below: Sign, budget: &Budget) -> Result<Bracket> {
    let (one, near, far) = (Dyadic::power(0), cell.lower().max(Dyadic::power(-high)), cell.upper());
    let log_width = (&far - &near).log2() - 2 * far.log2() - 2;
    let has_sign = |x: &Dyadic, sign| Ok(sign_at(poly, x, budget)? == sign);
    let end = |t: &Dyadic, direction: &Dyadic, sign| -> Result<Dyadic> {
        let mut extra = 1;
        loop {
            let x = direction * &direction.divide(t, log_width - extra);
            if &x * t == one || has_sign(&x, sign)? {
                return Ok(x);
            }
            extra = 2 * extra + 1;
        }
    };
    Ok(Bracket { lower: end(&far, &-&one, below)?, upper: end(&near, &one, -below)?, below })
}

/// Bisects the exponent of a positive root, until the ends are within a factor of 2 or both at most 1.
fn fix_magnitude(poly: &Poly, root: &mut Bracket, budget: &Budget) -> Result<()> {
    loop {
        let low = if root.lower.is_zero() { -1 } else { root.lower.log2().max(-1) };
        let high = root.upper.log2() + i64::from(root.upper.mantissa().bits() > 1);
        if high - low < 2 {
            return Ok(());
        }
        root.cut(poly, Dyadic::power((low + high) / 2), budget)?;
    }
}
