//! Sparse polynomials in several unknowns, with rational coefficients.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Add, Neg, Sub};

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use smallvec::{SmallVec, smallvec};

use super::meter::{Meter, product_cost, running_budget};
use super::{Poly, gcd};
use crate::error::{Error, Result};
use crate::limits::{Budget, check_size};

/// The number of an unknown.
pub(crate) type Name = u32;

/// Unknowns with their exponents, the highest unknown first. Comparing two gives the lexicographic order.
pub(crate) type Monomial = SmallVec<[(Name, u32); 3]>;

/// Products of terms in one multiplication.
const MAX_PRODUCTS: u64 = 1 << 26;

/// Integer terms in ascending order, over a positive denominator that shares no factor with all of them.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Multi {
    terms: Vec<(Monomial, BigInt)>,
    denom: BigInt,
}

/// The greatest common divisor. Once the time is up, that of long numbers may be a smaller one: every value stays
/// exact, and the caller is about to stop.
pub(crate) fn common(a: &BigInt, b: &BigInt) -> BigInt {
    // Powers of 2 are the usual long denominators, and would cost Lehmer's method quadratic time.
    let [Some(i), Some(j)] = [a, b].map(BigInt::trailing_zeros) else { return a.abs() + b.abs() };
    let budget = if a.bits().min(b.bits()) > 1 << 14 { running_budget() } else { Budget::default() };
    gcd(&(a >> i), &(b >> j), &budget).unwrap_or_else(|_| BigInt::one()) << i.min(j)
}

/// `numer / denom` in lowest terms; `denom` is not 0.
pub(crate) fn fraction(numer: impl Into<BigInt>, denom: impl Into<BigInt>) -> BigRational {
    let (numer, denom) = (numer.into(), denom.into());
    let shared = common(&numer, &denom) * denom.signum();
    BigRational::new_raw(numer / &shared, denom / shared)
}

pub(crate) fn times(a: &Monomial, b: &Monomial) -> Monomial {
    let mut product = a.clone();
    for &(name, exponent) in b {
        match product.binary_search_by(|&(other, _)| name.cmp(&other)) {
            Ok(at) => product[at].1 += exponent,
            Err(at) => product.insert(at, (name, exponent)),
        }
    }
    product
}

pub(crate) fn exponent(monomial: &Monomial, name: Name) -> u32 {
    monomial.iter().find(|power| power.0 == name).map_or(0, |power| power.1)
}

fn over(a: &Monomial, b: &Monomial) -> Option<Monomial> {
    let divides = b.iter().all(|&(name, e)| exponent(a, name) >= e);
    divides.then(|| a.iter().map(|&(name, e)| (name, e - exponent(b, name))).filter(|power| power.1 > 0).collect())
}

impl Multi {
    pub(crate) fn zero() -> Self {
        Self { terms: Vec::new(), denom: BigInt::one() }
    }

    pub(crate) fn one() -> Self {
        Self::integer(1)
    }

    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        Self::term(Monomial::new(), value.into())
    }

    pub(crate) fn rational(value: &BigRational) -> Self {
        Self { denom: value.denom().clone(), ..Self::integer(value.numer().clone()) }
    }

    pub(crate) fn name(name: Name) -> Self {
        Self::term(smallvec![(name, 1)], BigInt::one())
    }

    pub(crate) fn term(monomial: Monomial, coeff: BigInt) -> Self {
        Self { terms: if coeff.is_zero() { Vec::new() } else { vec![(monomial, coeff)] }, denom: BigInt::one() }
    }

    /// The sum of `terms`, in any order, over the positive `denom`.
    pub(crate) fn from_terms(mut terms: Vec<(Monomial, BigInt)>, denom: BigInt) -> Self {
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        terms.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            if same {
                kept.1 += &next.1;
            }
            same
        });
        Self::sorted(terms, denom)
    }

    fn sorted(mut terms: Vec<(Monomial, BigInt)>, mut denom: BigInt) -> Self {
        terms.retain(|term| !term.1.is_zero());
        let shared = content(&terms, denom.clone());
        if !shared.is_one() {
            terms.iter_mut().for_each(|term| term.1 /= &shared);
            denom /= shared;
        }
        Self { terms, denom }
    }

    pub(crate) fn from_poly(poly: &Poly, name: Name) -> Self {
        let power = |degree: usize| if degree == 0 { Monomial::new() } else { smallvec![(name, degree as u32)] };
        Self { terms: poly.terms().map(|(degree, c)| (power(degree), c.clone())).collect(), denom: BigInt::one() }
    }

    /// The numerator as a dense polynomial, if `name` is the only unknown.
    pub(crate) fn to_poly(&self, name: Name) -> Option<Poly> {
        self.terms.iter().all(|(monomial, _)| monomial.iter().all(|power| power.0 == name)).then(|| {
            let mut coeffs = vec![BigInt::ZERO; self.degree(name) as usize + 1];
            self.terms.iter().for_each(|(monomial, c)| coeffs[exponent(monomial, name) as usize] = c.clone());
            Poly::new(coeffs)
        })
    }

    pub(crate) fn terms(&self) -> &[(Monomial, BigInt)] {
        &self.terms
    }

    pub(crate) fn denom(&self) -> &BigInt {
        &self.denom
    }

    /// The monomials with their rational coefficients.
    pub(crate) fn entries(&self) -> impl DoubleEndedIterator<Item = (&Monomial, BigRational)> {
        self.terms.iter().map(|(monomial, c)| (monomial, fraction(c.clone(), self.denom.clone())))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.terms.last().is_none_or(|term| term.0.is_empty())
    }

    pub(crate) fn as_rational(&self) -> Option<BigRational> {
        self.is_constant().then(|| self.constant_term())
    }

    pub(crate) fn constant_term(&self) -> BigRational {
        let first = self.terms.first().filter(|term| term.0.is_empty());
        first.map_or_else(BigRational::zero, |term| fraction(term.1.clone(), self.denom.clone()))
    }

    pub(crate) fn as_name(&self) -> Option<Name> {
        match &self.terms[..] {
            [(monomial, c)] if c.is_one() && self.denom.is_one() => match monomial[..] {
                [(name, 1)] => Some(name),
                _ => None,
            },
            _ => None,
        }
    }

    pub(crate) fn leading_sign(&self) -> Sign {
        self.terms.last().map_or(Sign::NoSign, |term| term.1.sign())
    }

    pub(crate) fn names(&self) -> BTreeSet<Name> {
        self.terms.iter().flat_map(|term| term.0.iter().map(|power| power.0)).collect()
    }

    pub(crate) fn has(&self, name: Name) -> bool {
        self.terms.iter().any(|term| exponent(&term.0, name) > 0)
    }

    pub(crate) fn degree(&self, name: Name) -> u32 {
        self.terms.iter().map(|term| exponent(&term.0, name)).max().unwrap_or(0)
    }

    pub(crate) fn total_degree(&self) -> u64 {
        self.terms.iter().map(|term| term.0.iter().map(|power| u64::from(power.1)).sum()).max().unwrap_or(0)
    }

    /// The bits of the longest number.
    pub(crate) fn bits(&self) -> u64 {
        self.terms.iter().map(|term| term.1.bits()).fold(self.denom.bits(), u64::max)
    }

    /// The coefficients as a polynomial in `name`, lowest degree first. There is at least one.
    pub(crate) fn coefficients(&self, name: Name) -> Vec<Self> {
        let mut rows = vec![Vec::new(); self.degree(name) as usize + 1];
        for (monomial, c) in &self.terms {
            let rest = monomial.iter().copied().filter(|power| power.0 != name).collect();
            rows[exponent(monomial, name) as usize].push((rest, c.clone()));
        }
        rows.into_iter().map(|row| Self::sorted(row, self.denom.clone())).collect()
    }

    pub(crate) fn from_coefficients(coeffs: &[Self], name: Name) -> Self {
        let shift = |(degree, c): (usize, &Self)| match degree {
            0 => c.clone(),
            _ => c.shifted(&smallvec![(name, degree as u32)]),
        };
        Self::sum(coeffs.iter().enumerate().map(shift).collect())
    }

    /// The terms that `keep` accepts.
    pub(crate) fn filtered(&self, keep: impl Fn(&Monomial) -> bool) -> Self {
        Self::sorted(self.terms.iter().filter(|term| keep(&term.0)).cloned().collect(), self.denom.clone())
    }

    pub(crate) fn sum(parts: Vec<Self>) -> Self {
        let denom = parts.iter().fold(BigInt::one(), |lcm, part| &part.denom / common(&lcm, &part.denom) * lcm);
        let mut terms = Vec::new();
        for part in parts {
            let lift = &denom / part.denom;
            terms.extend(part.terms.into_iter().map(|(monomial, c)| (monomial, c * &lift)));
        }
        Self::from_terms(terms, denom)
    }

    pub(crate) fn scale(&self, factor: &BigRational) -> Self {
        let terms = self.terms.iter().map(|(monomial, c)| (monomial.clone(), c * factor.numer())).collect();
        Self::sorted(terms, &self.denom * factor.denom())
    }

    /// The multiple by `numer / denom`.
    pub(crate) fn part(&self, numer: impl Into<BigInt>, denom: impl Into<BigInt>) -> Self {
        self.scale(&fraction(numer, denom))
    }

    /// The multiple by a sign.
    pub(crate) fn signed(&self, sign: Sign) -> Self {
        self.part(BigInt::from_biguint(sign, 1u8.into()), 1)
    }

    pub(crate) fn minus(&self, value: &BigRational) -> Self {
        self - &Self::rational(value)
    }

    pub(crate) fn shifted(&self, by: &Monomial) -> Self {
        let terms = self.terms.iter().map(|(monomial, c)| (times(monomial, by), c.clone())).collect();
        Self { terms, denom: self.denom.clone() }
    }

    /// The multiple by the denominator.
    pub(crate) fn numerator(&self) -> Self {
        Self { terms: self.terms.clone(), denom: BigInt::one() }
    }

    /// The positive multiple with coprime integer coefficients.
    pub(crate) fn primitive(&self) -> Self {
        let least = self.terms.iter().map(|term| &term.1).min_by_key(|c| c.bits());
        let shared = least.map_or_else(BigInt::one, |c| content(&self.terms, c.abs()));
        if shared.is_one() {
            return self.numerator();
        }
        Self { terms: self.terms.iter().map(|(m, c)| (m.clone(), c / &shared)).collect(), denom: BigInt::one() }
    }

    /// The primitive multiple with a positive leading coefficient, and the sign of the factor.
    pub(crate) fn oriented(&self) -> (Self, Sign) {
        let primitive = self.primitive();
        if self.leading_sign() == Sign::Minus { (-&primitive, Sign::Minus) } else { (primitive, Sign::Plus) }
    }

    /// The c with `self` = c·`other`, if both are not 0.
    pub(crate) fn multiple_of(&self, other: &Self) -> Option<BigRational> {
        let ((_, a), (_, b)) = (self.terms.last()?, other.terms.last()?);
        let pairs = || self.terms.iter().zip(&other.terms);
        (self.terms.len() == other.terms.len()
            && pairs().all(|(s, t)| s.0 == t.0)
            && pairs().all(|(s, t)| &s.1 * b == &t.1 * a))
        .then(|| fraction(a * &other.denom, b * &self.denom))
    }

    pub(crate) fn mul(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let (short, long) = if self.terms.len() <= other.terms.len() { (self, other) } else { (other, self) };
        let (products, bits) = (short.terms.len() as u64 * long.terms.len() as u64, (self.bits(), other.bits()));
        if products > MAX_PRODUCTS {
            return Err(Error::limit(format!("a product of {products} terms is past the limit on size")));
        }
        check_size(self.total_degree() + other.total_degree(), 1, bits.0 + bits.1)?;
        meter.spend(2 + products.saturating_mul(1 + product_cost(bits.0, bits.1)))?;
        // Cancelling against a long denominator takes quadratic time.
        let odd = |denom: &BigInt| (denom.bits() - denom.trailing_zeros().unwrap_or(0)) / 64;
        meter.spend((odd(&self.denom) + odd(&other.denom)).pow(2) / 4)?;
        let terms = match &short.terms[..] {
            [(by, factor)] => long.terms.iter().map(|(monomial, c)| (times(monomial, by), c * factor)).collect(),
            _ => {
                let mut sums = BTreeMap::<Monomial, BigInt>::new();
                for (by, factor) in &short.terms {
                    if products >= 1 << 12 || bits.0 + bits.1 >= 1 << 14 {
                        meter.budget.tick()?;
                    }
                    long.terms.iter().for_each(|(m, c)| *sums.entry(times(m, by)).or_default() += c * factor);
                }
                sums.into_iter().collect()
            }
        };
        Ok(Self::sorted(terms, &self.denom * &other.denom))
    }

    pub(crate) fn pow(&self, exponent: u32, meter: &Meter) -> Result<Self> {
        if let [(monomial, c)] = &self.terms[..]
            && exponent > 0
        {
            let bits = (self.bits() - 1).saturating_mul(exponent.into());
            check_size(self.total_degree().saturating_mul(exponent.into()), 1, bits)?;
            meter.spend(product_cost(bits, bits))?;
            let monomial = monomial.iter().map(|&(name, e)| (name, e * exponent)).collect();
            return Ok(Self { terms: vec![(monomial, c.pow(exponent))], denom: self.denom.pow(exponent) });
        }
        if self.is_zero() && exponent > 0 {
            return Ok(Self::zero());
        }
        (0..exponent).try_fold(Self::one(), |power, _| power.mul(self, meter))
    }

    /// The polynomial with `value` in place of each unknown for which it gives one.
    pub(crate) fn substitute(&self, value: impl Fn(Name) -> Option<Self>, meter: &Meter) -> Result<Self> {
        let values: BTreeMap<_, _> = self.names().into_iter().filter_map(|name| Some((name, value(name)?))).collect();
        self.substitute_all(&values, meter)
    }

    fn substitute_all(&self, values: &BTreeMap<Name, Self>, meter: &Meter) -> Result<Self> {
        let Some((&name, value)) = values.iter().rev().find(|(name, _)| self.has(**name)) else {
            return Ok(self.clone());
        };
        let horner = |sum: Self, c: &Self| Ok(&sum.mul(value, meter)? + &c.substitute_all(values, meter)?);
        self.coefficients(name).iter().rev().try_fold(Self::zero(), horner)
    }

    /// The quotient, if the nonzero `divisor` leaves no remainder.
    pub(crate) fn div_exact(&self, divisor: &Self, meter: &Meter) -> Result<Option<Self>> {
        let (Some(lead), Some(low)) = (divisor.terms.last(), divisor.terms.first()) else { return Ok(None) };
        if self.terms.first().is_some_and(|term| over(&term.0, &low.0).is_none()) {
            return Ok(None);
        }
        let (mut rest, mut quotient) = (self.clone(), Vec::new());
        while let Some((monomial, c)) = rest.terms.last() {
            let Some(by) = over(monomial, &lead.0) else { return Ok(None) };
            let digit = Self::term(by, BigInt::one()).scale(&fraction(c * &divisor.denom, &lead.1 * &rest.denom));
            meter.spend(rest.terms.len() as u64)?;
            rest = &rest - &divisor.mul(&digit, meter)?;
            quotient.push(digit);
        }
        Ok(Some(Self::sum(quotient)))
    }

    fn combine(&self, other: &Self, sign: Sign) -> Self {
        let shared = if self.denom == other.denom { self.denom.clone() } else { common(&self.denom, &other.denom) };
        let (left_lift, right_lift) = (&other.denom / &shared, &self.denom / &shared);
        let right_lift = if sign == Sign::Minus { -right_lift } else { right_lift };
        let mut terms = Vec::with_capacity(self.terms.len() + other.terms.len());
        let (mut left, mut right) = (self.terms.iter().peekable(), other.terms.iter().peekable());
        loop {
            let order = match (left.peek(), right.peek()) {
                (Some(a), Some(b)) => a.0.cmp(&b.0),
                (Some(_), None) => Ordering::Less,
                (None, _) => Ordering::Greater,
            };
            terms.push(match (left.next_if(|_| order.is_le()), right.next_if(|_| order.is_ge())) {
                (Some(a), Some(b)) => (a.0.clone(), &a.1 * &left_lift + &b.1 * &right_lift),
                (Some(a), None) => (a.0.clone(), &a.1 * &left_lift),
                (None, Some(b)) => (b.0.clone(), &b.1 * &right_lift),
                (None, None) => return Self::sorted(terms, &self.denom * left_lift),
            });
        }
    }
}

/// The gcd of the positive `start` and all coefficients.
fn content(terms: &[(Monomial, BigInt)], start: BigInt) -> BigInt {
    terms.iter().rev().fold(start, |shared, term| if shared.is_one() { shared } else { common(&shared, &term.1) })
}

impl Add for &Multi {
    type Output = Multi;
    fn add(self, other: Self) -> Multi {
        self.combine(other, Sign::Plus)
    }
}

impl Sub for &Multi {
    type Output = Multi;
    fn sub(self, other: Self) -> Multi {
        self.combine(other, Sign::Minus)
    }
}

impl Neg for &Multi {
    type Output = Multi;
    fn neg(self) -> Multi {
        Multi { terms: self.terms.iter().map(|(m, c)| (m.clone(), -c)).collect(), denom: self.denom.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_divide_back_and_equal_polynomials_are_equal() {
        let meter = Meter::unbounded(&Budget::default());
        let (x, y) = (Multi::name(0), Multi::name(1));
        let a = &x.scale(&fraction(2, 3)) - &y.pow(2, &meter).unwrap().scale(&fraction(1, 6));
        let b = &x.mul(&y, &meter).unwrap() + &Multi::rational(&fraction(3, 4));
        let product = a.mul(&b, &meter).unwrap();
        assert_eq!(product.div_exact(&b, &meter).unwrap(), Some(a.clone()));
        assert_eq!((&product + &x).div_exact(&b, &meter).unwrap(), None);
        assert_eq!(&(&a + &b) - &b, a);
        assert_eq!(Multi::from_coefficients(&product.coefficients(0), 0), product);
        let swapped = a.substitute(|name| Some(Multi::name(1 - name)), &meter).unwrap();
        assert_eq!((swapped.degree(0), swapped.degree(1)), (2, 1));
        assert_eq!(a.scale(&fraction(-5, 7)).multiple_of(&a), Some(fraction(-5, 7)));
    }

    #[test]
    fn a_long_gcd_gives_up_only_under_a_meter_whose_time_is_up() {
        let [a, b] = [5u8, 7].map(|base| BigInt::from(base).pow(10_000) * 6u8);
        let meter = Meter::unbounded(&Budget::new(Some(std::time::Duration::ZERO)));
        assert_eq!([common(&a, &b), common(&30.into(), &42.into())], [2.into(), 6.into()]);
        drop(meter);
        assert_eq!(common(&a, &b), 6.into());
    }
}
