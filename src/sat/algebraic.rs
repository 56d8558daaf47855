//! Exact arithmetic on real algebraic numbers.
//!
//! Most models have one irrational number, and all is a fraction in that. Only where two meet is a new one made.

use std::rc::Rc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::field::{Field, Fraction, constant};
use crate::arith::{Poly, ratio};
use crate::certificate::Entry;
use crate::error::{Error, Result};
use crate::limits::Budget;
use crate::search::{Line, Real};

/// The degree of a number that is made from two others, or as a root of one.
const MAX_DEGREE: usize = 256;

#[derive(Clone)]
pub(super) struct Algebraic {
    field: Rc<Field>,
    fraction: Fraction,
}

impl Algebraic {
    pub(super) fn new(real: Real, budget: Budget) -> Result<Self> {
        let point = match real {
            Real::Rational(x) => Entry::Point(x),
            Real::Irrational(poly, root) => Entry::Interval { poly, lower: root.lower, upper: root.upper },
        };
        let field = Rc::new(Field::new(point, budget));
        Ok(Self { fraction: field.generator()?, field })
    }

    fn with(&self, fraction: Fraction) -> Self {
        Self { field: self.field.clone(), fraction }
    }

    fn is_constant(&self) -> bool {
        self.fraction.0.is_constant() && self.fraction.1.is_constant()
    }

    pub(super) fn sign(&self) -> Result<Sign> {
        self.field.sign(&self.fraction)
    }

    pub(super) fn neg(&self) -> Self {
        self.with((-&self.fraction.0, self.fraction.1.clone()))
    }

    /// The inverse, or 0 for 0.
    pub(super) fn inverse(&self) -> Result<Self> {
        let (numer, denom) = self.fraction.clone();
        Ok(self.with(if self.sign()? == Sign::NoSign { (Poly::default(), Poly::one()) } else { (denom, numer) }))
    }

    pub(super) fn pow(&self, exponent: u32) -> Result<Self> {
        Ok(self.with(self.field.pow(&self.fraction, exponent)?))
    }

    /// The sum, or else the product.
    pub(super) fn combine(&self, sum: bool, other: &Self) -> Result<Self> {
        let home = if self.is_constant() { other } else { self };
        if other.is_constant() || home.field.point == other.field.point {
            let (field, a) = (&home.field, &self.fraction);
            return Ok(home.with(if sum {
                field.sub(a, &other.neg().fraction)
            } else {
                field.mul(a, &other.fraction)
            }?));
        }
        let (budget, operands) = (self.field.budget, [self.real()?.0, other.real()?.0]);
        let poly = composed(sum, &operands.each_ref().map(polynomial), &budget)?;
        select(&poly, operands, budget, |[a, b], (lower, upper)| {
            let ((a0, a1), (b0, b1)) = (a.bounds(), b.bounds());
            let ends = if sum { vec![a0 + b0, a1 + b1] } else { vec![a0 * b0, a0 * b1, a1 * b0, a1 * b1] };
            ends.iter().any(|end| end >= lower) && ends.iter().any(|end| end <= upper)
        })
    }

    /// The root of a positive number.
    pub(super) fn root(&self, index: u32) -> Result<Self> {
        let real = self.real()?.0;
        let (poly, step) = (polynomial(&real), index as usize);
        let mut spread = vec![BigInt::ZERO; check_degree(poly.degree().saturating_mul(step))? + 1];
        poly.terms().for_each(|(degree, c)| spread[degree * step] = c.clone());
        select(&Poly::new(spread), [real], self.field.budget, |[a], (lower, upper)| {
            let power = |x: &BigRational| x.abs().pow(index as i32);
            upper.is_positive()
                && *a.bounds().0 <= power(upper)
                && (lower.is_negative() || power(lower) <= *a.bounds().1)
        })
    }

    /// The number with a polynomial of its own, and which real root of that it is, counted from 1.
    pub(super) fn real(&self) -> Result<(Real, usize)> {
        let (field, budget) = (&self.field, &self.field.budget);
        if let ([] | [_], [denom]) = (self.fraction.0.coeffs(), self.fraction.1.coeffs()) {
            let numer = self.fraction.0.coeffs().first().cloned().unwrap_or_default();
            return Ok((Real::Rational(ratio(numer, denom.clone(), budget)?), 1));
        }
        let line = line(&field.annihilator(&self.fraction)?, budget)?;
        for (index, (real, root)) in Real::roots(&line).into_iter().zip(line.roots()).enumerate() {
            if field.sign(&field.sub(&self.fraction, &constant(&root.upper))?)? != Sign::Plus {
                return Ok((real, line.roots()[..=index].iter().filter(|other| other.factor == root.factor).count()));
            }
        }
        Err(Error::internal("a value in the model is no root of its polynomial"))
    }
}

fn line(poly: &Poly, budget: &Budget) -> Result<Line> {
    let mut line = Line::default();
    line.extend(&[poly.primitive(budget)?], budget)?;
    Ok(line)
}

fn polynomial(real: &Real) -> Poly {
    match real {
        Real::Rational(x) => Poly::with_root(x),
        Real::Irrational(poly, _) => Poly::clone(poly),
    }
}

fn check_degree(degree: usize) -> Result<usize> {
    if degree > MAX_DEGREE {
        return Err(Error::limit(format!("a value of degree {degree} is past the limit of {MAX_DEGREE}")));
    }
    Ok(degree)
}

/// The one root of `poly` whose bounds go on fitting those of the operands, as all are narrowed.
fn select<const N: usize>(
    poly: &Poly,
    mut operands: [Real; N],
    budget: Budget,
    fits: impl Fn(&[Real; N], (&BigRational, &BigRational)) -> bool,
) -> Result<Algebraic> {
    let (mut roots, mut bits) = (Real::roots(&line(poly, &budget)?), 8);
    while roots.len() > 1 {
        operands.iter_mut().chain(&mut roots).try_for_each(|real| real.refine(bits, &budget))?;
        roots.retain(|root| fits(&operands, root.bounds()));
        bits *= 2;
    }
    Algebraic::new(roots.pop().ok_or_else(|| Error::internal("a value in the model was lost"))?, budget)
}

/// The polynomial of all sums, or all products, of a root of one and a root of the other, by Newton's identities.
fn composed(sum: bool, polys: &[Poly; 2], budget: &Budget) -> Result<Poly> {
    let degree = check_degree(polys[0].degree() * polys[1].degree())?;
    let [a, b] = polys.each_ref().map(|poly| power_sums(poly, degree, budget));
    let (a, b) = (a?, b?);
    let (mut sums, mut coeffs) = (Vec::new(), Vec::<BigRational>::new());
    for k in 0..=degree {
        budget.tick()?;
        let binomial = |i: usize| &a[i] * &b[k - i] * num_integer::binomial(BigInt::from(k), i.into());
        sums.push(if sum { (0..=k).map(binomial).sum() } else { &a[k] * &b[k] });
        let total: BigRational = (0..k).map(|i| &coeffs[i] * &sums[k - i]).sum();
        coeffs.push(if k == 0 { BigRational::one() } else { -total / BigInt::from(k) });
    }
    let scale = coeffs.iter().fold(BigInt::one(), |scale, c| scale.lcm(c.denom()));
    Ok(Poly::new(coeffs.iter().rev().map(|c| (c * &scale).to_integer()).collect()))
}

/// The sums of the 0th to the `last` powers of the complex roots.
fn power_sums(poly: &Poly, last: usize, budget: &Budget) -> Result<Vec<BigRational>> {
    let n = poly.degree();
    let from_top = |i: usize| n.checked_sub(i).map_or_else(BigInt::zero, |at| poly.coeffs()[at].clone());
    let mut sums = vec![BigRational::from(BigInt::from(n))];
    for k in 1..=last {
        budget.tick()?;
        let total: BigRational = (1..k.min(n + 1)).map(|i| &sums[k - i] * from_top(i)).sum();
        sums.push(-(total + from_top(k) * k) / from_top(0));
    }
    Ok(sums)
}
