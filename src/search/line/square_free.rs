//! The modular gcd of polynomials, and Yun's square-free decomposition.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::divide::quotient;
use super::modular::{Ring, large_fields};
use crate::arith::{self, Poly};
use crate::error::{Error, Result};
use crate::limits::{Budget, check_workspace};

/// A lifted polynomial is tried once its coefficients are this many bits shorter than the modulus.
const SLACK: u64 = 12;

/// A primitive gcd of positive degree, and what it leaves of each polynomial.
pub(super) struct Common {
    pub(super) divisor: Poly,
    pub(super) cofactors: [Poly; 2],
}

/// The common factor of two nonzero polynomials, if they have one.
///
/// Of the gcd and the two cofactors, the one of least degree is lifted: for a high power it is tiny.
pub(super) fn common_factor(polys: [&Poly; 2], budget: &Budget) -> Result<Option<Common>> {
    if polys.iter().any(|poly| poly.is_constant()) {
        return Ok(None);
    }
    let leading = polys.map(|poly| &poly.coeffs()[poly.degree()]);
    let lesser = usize::from(polys[1].degree() < polys[0].degree());
    let mut degree = usize::MAX;
    let mut lifted = Lifted::default();
    for field in large_fields() {
        let images = [field.poly(polys[0], budget)?, field.poly(polys[1], budget)?];
        if images.iter().any(|image| image.last() == Some(&0)) {
            continue;
        }
        let mut source = images[lesser].clone();
        let [a, b] = images;
        let gcd = field.gcd(a, b, budget)?;
        // A prime can only overstate the degree, so a common divisor of this degree is the greatest.
        match gcd.len() - 1 {
            0 => return Ok(None),
            found if found > degree => continue,
            found => degree = found,
        }
        let by_cofactor = polys[lesser].degree() < 2 * degree;
        let mut image = if by_cofactor { field.divide(&mut source, &gcd, budget)? } else { gcd };
        field.make_monic(&mut image);
        let attempt = |part: Poly| divide_out(polys, part, by_cofactor.then_some(lesser), budget);
        if lifted.gcd_degree != degree {
            if let Some(common) = small_multiple(field, &image).map_or(Ok(None), attempt)? {
                return Ok(Some(common));
            }
            let scale = if by_cofactor { leading[lesser].clone() } else { arith::gcd(leading[0], leading[1], budget)? };
            let coeffs = vec![BigInt::ZERO; image.len()];
            lifted = Lifted { gcd_degree: degree, scale, modulus: BigInt::one(), coeffs };
        }
        if let Some(common) = lifted.include(field, &image, budget)?.map_or(Ok(None), attempt)? {
            return Ok(Some(common));
        }
    }
    Err(Error::internal("the primes ran out"))
}

/// The Chinese remainders of a monic polynomial times `scale`, which clears its denominators.
#[derive(Default)]
struct Lifted {
    gcd_degree: usize,
    scale: BigInt,
    modulus: BigInt,
    coeffs: Vec<BigInt>,
}

impl Lifted {
    /// Takes in one more prime, and gives the polynomial if it looks complete.
    fn include(&mut self, field: Ring, image: &[u64], budget: &Budget) -> Result<Option<Poly>> {
        check_workspace(image.len() as u64, self.modulus.bits())?;
        let (scale, inverse) = (field.integer(&self.scale), field.invert(field.integer(&self.modulus)));
        for (c, &residue) in self.coeffs.iter_mut().zip(image) {
            budget.tick()?;
            let missing = field.sub(field.mul(residue, scale), field.integer(c));
            *c += &self.modulus * field.lift_signed(field.mul(missing, inverse));
        }
        self.modulus *= field.modulus();
        let settled = self.coeffs.iter().all(|c| c.bits() + SLACK < self.modulus.bits());
        Ok(settled.then(|| Poly::new(self.coeffs.clone())))
    }
}

/// A multiple of `monic` with short coefficients, which spares lifting a long leading coefficient.
fn small_multiple(field: Ring, monic: &[u64]) -> Option<Poly> {
    let mut scale = 1u64;
    let short = |c: u64, scale: u64| {
        Some(field.lift_signed(field.mul(c, field.word(scale)))).filter(|c| c.unsigned_abs() < 1 << 40)
    };
    for &c in monic.iter().rev() {
        if short(c, scale).is_none() {
            let (_, denom) = field.fraction(field.mul(c, field.word(scale)))?;
            scale = Some(scale * denom as u64).filter(|&scale| scale < 1 << 20)?;
        }
    }
    monic.iter().map(|&c| short(c, scale).map(BigInt::from)).collect::<Option<_>>().map(Poly::new)
}

/// Checks a candidate for the gcd, or for the cofactor of one of `polys`, by exact division.
fn divide_out(polys: [&Poly; 2], part: Poly, cofactor_of: Option<usize>, budget: &Budget) -> Result<Option<Common>> {
    let part = part.primitive(budget)?;
    let index = cofactor_of.unwrap_or(0);
    let Some(rest) = quotient(polys[index], &part, budget)? else { return Ok(None) };
    let (divisor, cofactor) = if cofactor_of.is_some() {
        let divisor = rest.primitive(budget)?;
        let content = &rest.coeffs()[rest.degree()] / &divisor.coeffs()[divisor.degree()];
        (divisor, part.scale(&content))
    } else {
        (part, rest)
    };
    let Some(other) = quotient(polys[1 - index], &divisor, budget)? else { return Ok(None) };
    Ok(Some(Common { divisor, cofactors: if index == 0 { [cofactor, other] } else { [other, cofactor] } }))
}

/// Coprime square-free polynomials whose powers multiply to the primitive `poly`. None has the root 0 but x itself.
pub(super) fn decompose(poly: &Poly, budget: &Budget) -> Result<Vec<(Poly, u32)>> {
    let mut parts = Vec::new();
    let zeros = poly.coeffs().iter().take_while(|c| c.is_zero()).count();
    if zeros > 0 {
        parts.push((Poly::new(vec![BigInt::ZERO, BigInt::one()]), zeros as u32));
    }
    let poly = Poly::new(poly.coeffs()[zeros..].to_vec());
    let Some(Common { cofactors: [mut rest, mut slope], .. }) = common_factor([&poly, &poly.derivative()], budget)?
    else {
        parts.extend((!poly.is_constant()).then_some((poly, 1)));
        return Ok(parts);
    };
    for exponent in 1.. {
        budget.tick()?;
        slope = &slope - &rest.derivative();
        if slope.is_zero() {
            parts.push((rest, exponent));
            break;
        }
        if let Some(Common { divisor, cofactors }) = common_factor([&rest, &slope], budget)? {
            parts.push((divisor, exponent));
            [rest, slope] = cofactors;
        }
    }
    Ok(parts)
}
