//! The root list: what the paper's `univ_rcf_cert` method takes.

use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::scanner::Scanner;
use super::write_separated;
use crate::arith::{Poly, dyadic};
use crate::error::Result;
use crate::limits::{Budget, check_size};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RootList(pub(crate) Vec<Entry>);

/// One real algebraic number, if it passes the `validity` rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    Point(BigRational),
    /// The root of a polynomial in an open interval. All the roots of a polynomial share it.
    Interval {
        poly: Arc<Poly>,
        lower: BigRational,
        upper: BigRational,
    },
}

impl Entry {
    /// Reads one entry, with or without the brackets of a list.
    pub(crate) fn parse(text: &str, budget: &Budget) -> Result<Self> {
        let mut scanner = Scanner::new(text, budget);
        let bracketed = scanner.eat(&["["]);
        let entry = Self::read(&mut scanner)?;
        if bracketed {
            scanner.expect("]")?;
        }
        if scanner.peek().is_empty() { Ok(entry) } else { Err(scanner.unexpected("the end")) }
    }

    pub(crate) fn bounds(&self) -> (&BigRational, &BigRational) {
        match self {
            Self::Point(x) => (x, x),
            Self::Interval { lower, upper, .. } => (lower, upper),
        }
    }

    fn read(s: &mut Scanner<'_>) -> Result<Self> {
        if s.eat(&["RAT"]) || s.eat(&["Rat"]) {
            return Ok(Self::Point(read_bound(s)?.0));
        }
        if !s.eat(&["ALG"]) && !s.eat(&["Alg"]) {
            return Err(s.unexpected("an entry such as `ALG [:-2, 0, 1:] (1, 0) (3, -1)`"));
        }
        let poly = read_poly(s)?;
        let ((lower, lower_pair), (upper, upper_pair)) = (read_bound(s)?, read_bound(s)?);
        Ok(if lower_pair.is_some() && lower_pair == upper_pair {
            Self::Point(lower)
        } else {
            Self::Interval { poly: Arc::new(poly), lower, upper }
        })
    }
}

/// The older spellings have rational coefficients; a positive multiple has the same roots and signs.
fn read_poly(s: &mut Scanner<'_>) -> Result<Poly> {
    // Isabelle prints the zero polynomial so.
    if s.eat(&["0"]) {
        return Ok(Poly::default());
    }
    if !s.eat(&["[", ":"]) {
        return Err(s.unexpected("a polynomial such as `[:-2, 0, 1:]`"));
    }
    let coeffs = s.until(&[":", "]"], Some(","), |s| read_bound(s).map(|(value, _)| value))?;
    let mut scale = BigInt::from(1);
    for c in coeffs.iter().filter(|c| !c.is_integer()) {
        scale *= c.denom();
        check_size(0, 1, scale.bits())?;
    }
    check_size(coeffs.len().saturating_sub(1) as u64, u64::MAX, scale.bits())?;
    Ok(Poly::new(coeffs.iter().map(|c| c.numer() * &scale / c.denom()).collect()))
}

/// `(m, e)`, `(n/d)` or `n/d`: its value, and the pair if it is one.
fn read_bound(s: &mut Scanner<'_>) -> Result<(BigRational, Option<(BigInt, i64)>)> {
    if !s.eat(&["("]) {
        return Ok((s.rational()?, None));
    }
    let mut bound = (read_signed(s)?, None);
    if bound.0.is_integer() && s.eat(&[","]) {
        let (mantissa, exponent) = (bound.0.to_integer(), s.integer()?);
        check_size(0, 1, exponent.abs().to_u64().unwrap_or(u64::MAX)).map_err(|error| s.locate(error))?;
        let exponent = exponent.to_i64().unwrap_or_default();
        bound = (dyadic(mantissa.clone(), exponent), Some((mantissa, exponent)));
    }
    s.expect(")").map(|()| bound)
}

/// Isabelle prints a negative fraction as `- (1 / 2)`.
fn read_signed(s: &mut Scanner<'_>) -> Result<BigRational> {
    if !s.eat(&["-", "("]) {
        return s.rational();
    }
    let value = s.rational()?;
    s.expect(")").map(|()| -value)
}

impl RootList {
    pub(super) fn read(scanner: &mut Scanner<'_>) -> Result<Self> {
        scanner.expect("[")?;
        scanner.until(&["]"], Some(","), Entry::read).map(Self)
    }
}

/// The search makes only dyadic bounds, and only those are printed.
impl Display for RootList {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Converting to decimal is the cost here, so it is done once for each polynomial.
        let mut texts = HashMap::new();
        let text = |poly: &Poly| poly.coeffs().iter().map(BigInt::to_string).collect::<Vec<_>>().join(", ");
        f.write_str("[")?;
        write_separated(f, &self.0, ", ", |f, entry| {
            match entry {
                Entry::Point(x) => write!(f, "ALG [:{}:]", text(&Poly::with_root(x)))?,
                Entry::Interval { poly, .. } => {
                    write!(f, "ALG [:{}:]", texts.entry(Arc::as_ptr(poly)).or_insert_with(|| text(poly)))?;
                }
            }
            let (lower, upper) = entry.bounds();
            [lower, upper].iter().try_for_each(|x| write!(f, " ({}, {})", x.numer(), 1 - x.denom().bits() as i64))
        })?;
        f.write_str("]")
    }
}
