//! Rational roots, by lifting the roots modulo a small prime (Loos's method).

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use super::descartes::root_bound;
use super::modular::{MODULUS_LIMIT, Ring, is_prime};
use crate::arith::{Poly, exact_square_root, ratio};
use crate::error::Result;
use crate::limits::Budget;

/// Primes tried before lifting past a word. Most polynomials have no root at all modulo one of them.
const CHEAP_PRIMES: usize = 12;

/// Splits a primitive square-free polynomial, x or not a multiple of x, into linear factors and at most one more
/// factor, which has no rational root.
pub(super) fn split_off_roots(mut poly: Poly, budget: &Budget) -> Result<Vec<Poly>> {
    let mut factors = Vec::new();
    let (mut prime, mut tried) = (2, 0);
    while poly.degree() > 2 {
        prime += 1 + (prime / 4).min(1000);
        while !is_prime(prime) {
            prime += 1;
        }
        let Some(residues) = Residues::find(&poly, prime, budget)? else { continue };
        tried += 1;
        let open = lift_in_a_word(&mut poly, prime, &residues.simple, &mut factors, budget)?;
        if !residues.repeated && (open.is_empty() || tried >= CHEAP_PRIMES) {
            lift_fully(&mut poly, prime, &open, &mut factors, budget)?;
            break;
        }
    }
    if let [c, b, a] = poly.coeffs()
        && let Some(root) = exact_square_root(&(b * b - a * c * 4u8), budget)?
    {
        for numer in [-b - &root, root - b] {
            factors.push(Poly::with_root(&ratio(numer, a * 2u8, budget)?));
        }
        return Ok(factors);
    }
    factors.extend((!poly.is_constant()).then_some(poly));
    Ok(factors)
}

/// The roots modulo a prime.
struct Residues {
    simple: Vec<u64>,
    /// Whether there are others, which cannot be lifted.
    repeated: bool,
}

impl Residues {
    /// Tries every residue, unless the prime may divide a root's denominator.
    fn find(poly: &Poly, prime: u64, budget: &Budget) -> Result<Option<Self>> {
        let field = Ring::new(prime);
        if field.integer(&poly.coeffs()[poly.degree()]) == 0 {
            return Ok(None);
        }
        let image = field.poly(poly, budget)?;
        // x^p = x at every residue.
        let mut folded = image[..image.len().min(prime as usize)].to_vec();
        for (i, &c) in image.iter().enumerate().skip(folded.len()) {
            let low = 1 + (i - 1) % (prime as usize - 1);
            folded[low] = field.add(folded[low], c);
        }
        let mut residues = Self { simple: Vec::new(), repeated: false };
        // Several points at once, so that the multiplications do not wait for each other.
        const LANES: usize = 4;
        for first in (0..prime).step_by(LANES) {
            budget.tick()?;
            let points: [u64; LANES] = std::array::from_fn(|i| field.word(first + i as u64));
            let values = folded
                .iter()
                .rev()
                .fold([0; LANES], |values, &c| std::array::from_fn(|i| field.add(field.mul(values[i], points[i]), c)));
            for (x, _) in (first..prime).zip(values).filter(|&(_, value)| value == 0) {
                match field.evaluate(&image, field.word(x)) {
                    (_, 0) => residues.repeated = true,
                    _ => residues.simple.push(x),
                }
            }
        }
        Ok(Some(residues))
    }
}

/// Moves the short roots above `residues` from `poly` to `factors`, and returns the residues that may have a long one.
fn lift_in_a_word(
    poly: &mut Poly,
    prime: u64,
    residues: &[u64],
    factors: &mut Vec<Poly>,
    budget: &Budget,
) -> Result<Vec<u64>> {
    let mut open = Vec::new();
    if residues.is_empty() {
        return Ok(open);
    }
    let ring = Ring::new(prime.pow(MODULUS_LIMIT.ilog(prime)));
    let image = ring.poly(poly, budget)?;
    for &residue in residues {
        let mut x = ring.word(residue);
        while let (value @ 1.., slope) = ring.evaluate(&image, x) {
            budget.tick()?;
            x = ring.sub(x, ring.mul(value, ring.invert(slope)));
        }
        let found = match ring.fraction(x) {
            Some((numer, denom)) => take_root(poly, BigRational::new_raw(numer.into(), denom.into()), factors, budget)?,
            None => false,
        };
        open.extend((!found).then_some(residue));
    }
    // A root's numerator divides the first coefficient, and its denominator the last.
    if [0, poly.degree()].iter().all(|&i| poly.coeffs()[i].bits() <= u64::from(ring.fraction_bound().ilog2())) {
        open.clear();
    }
    Ok(open)
}

/// Moves all the roots above `residues` from `poly` to `factors`.
fn lift_fully(poly: &mut Poly, prime: u64, residues: &[u64], factors: &mut Vec<Poly>, budget: &Budget) -> Result<()> {
    if residues.is_empty() || poly.degree() <= 2 {
        return Ok(());
    }
    // A root times the leading coefficient is an integer of at most `bits` bits.
    let leading = poly.coeffs()[poly.degree()].clone();
    let bound = [false, true].into_iter().filter_map(|mirror| root_bound(poly.coeffs().iter(), mirror)).max();
    let Some(bound) = bound else { return Ok(()) };
    let bits = leading.bits() + bound.max(0) as u64;
    // With 32 bits to spare, the size alone betrays nearly every irrational root.
    let digits = (bits + 32).div_ceil(u64::from(prime.ilog2())) as u32;
    let field = Ring::new(prime);
    let image = field.poly(poly, budget)?;
    let inverse_slope = |x| field.lift(field.invert(field.evaluate(&image, field.word(x)).1));
    let mut roots: Vec<(BigInt, BigInt)> = residues.iter().map(|&x| (x.into(), inverse_slope(x).into())).collect();
    let mut modulus = BigInt::from(prime);
    for halvings in (0..digits.next_power_of_two().ilog2()).rev() {
        let previous = std::mem::replace(&mut modulus, BigInt::from(prime).pow(digits.div_ceil(1 << halvings)));
        let reduced: Vec<_> =
            poly.coeffs().iter().map(|c| budget.tick().map(|()| c % &modulus)).collect::<Result<_>>()?;
        for (x, inverse) in &mut roots {
            let (mut value, mut slope) = (BigInt::ZERO, BigInt::ZERO);
            for c in reduced.iter().rev() {
                budget.tick()?;
                slope = (slope * &*x + &value) % &previous;
                value = (value * &*x + c) % &modulus;
            }
            *inverse = (2u8 - slope * &*inverse) * &*inverse % &previous;
            *x = (&*x - value * &*inverse) % &modulus;
        }
    }
    let half = &modulus >> 1u8;
    for (x, _) in roots {
        let numer = (x * &leading + &half).mod_floor(&modulus) - &half;
        if numer.bits() <= bits {
            take_root(poly, ratio(numer, leading.clone(), budget)?, factors, budget)?;
        }
    }
    Ok(())
}

/// Moves `root` from `poly` to `factors`, if it is one.
fn take_root(poly: &mut Poly, root: BigRational, factors: &mut Vec<Poly>, budget: &Budget) -> Result<bool> {
    let divides = |part: &BigInt, i: usize| !part.is_zero() && (&poly.coeffs()[i] % part).is_zero();
    if !divides(root.denom(), poly.degree()) || !divides(root.numer(), 0) {
        return Ok(false);
    }
    let factor = Poly::with_root(&root);
    let Some(quotient) = poly.div_exact(&factor, budget)? else { return Ok(false) };
    *poly = quotient;
    factors.push(factor);
    Ok(true)
}
