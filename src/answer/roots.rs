//! The real roots of one polynomial, and its sign at an algebraic number.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::Sign;
use num_rational::BigRational;
use num_traits::Zero;

use super::Options;
use crate::arith::{Poly, bits_of_digits, compare, decimal};
use crate::certificate::Entry;
use crate::check::sign_at_entry;
use crate::error::{Error, Result};
use crate::formula::{Formula, Prop, Relation, Term, polynomial};
use crate::limits::{Budget, check_size};
use crate::search::{Line, Real};
use crate::syntax::{Goal, Syntax, parse_term};

/// A root below 10 to the minus this is shown by its significant digits.
const MAX_ZEROS: u32 = 5;

/// A real root in a closed interval that holds no other. Its `Display` is the text for a person.
#[derive(Clone, Debug)]
pub struct RealRoot {
    lower: BigRational,
    upper: BigRational,
    multiplicity: u32,
    decimal: Option<String>,
    /// Significant digits, for a root so near to 0 that its decimal says little.
    small: Option<String>,
    /// Where the root was first isolated; shorter to read than the refined interval.
    coarse: (BigRational, BigRational),
}

impl RealRoot {
    /// The lower end. It equals the upper end exactly when the root is rational.
    pub fn lower(&self) -> &BigRational {
        &self.lower
    }

    /// The upper end.
    pub fn upper(&self) -> &BigRational {
        &self.upper
    }

    /// How often the root occurs.
    pub fn multiplicity(&self) -> u32 {
        self.multiplicity
    }

    /// The root, correctly rounded to the number of places that was asked for.
    pub fn decimal(&self) -> Option<&str> {
        self.decimal.as_deref()
    }
}

impl fmt::Display for RealRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(decimal) = self.small.as_ref().or(self.decimal.as_ref()) {
            write!(f, "{decimal}  ")?;
        }
        match &self.coarse {
            (lower, upper) if compare(lower, upper).is_eq() => write!(f, "exactly {lower}")?,
            (lower, upper) => write!(f, "in [{lower}, {upper}]")?,
        }
        if self.multiplicity > 1 { write!(f, ", multiplicity {}", self.multiplicity) } else { Ok(()) }
    }
}

/// The distinct real roots of a polynomial or an equation in plain syntax, ascending, in disjoint intervals. With
/// `digits`, each interval is at most `10^-digits` wide and each root has its [decimal](RealRoot::decimal).
///
/// ```
/// let roots = univ_rcf::roots("(x^2 - 2) * (3*x - 1)^2", Some(4), &Default::default())?;
/// let decimals: Vec<_> = roots.iter().filter_map(|root| root.decimal()).collect();
/// assert_eq!(decimals, ["-1.4142", "0.3333", "1.4142"]);
/// assert_eq!((roots[1].lower().to_string(), roots[1].multiplicity()), ("1/3".into(), 2));
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn roots(polynomial: &str, digits: Option<u32>, options: &Options) -> Result<Vec<RealRoot>> {
    let budget = options.budget();
    let bits = bits_of_digits(u64::from(digits.unwrap_or(0))) + 1;
    check_size(0, 1, bits)?;
    let poly = read(polynomial, &budget)?;
    if poly.is_zero() {
        return Err(Error::input("the polynomial is 0, so every number is a root").at(polynomial, 0..polynomial.len()));
    }
    if poly.is_constant() {
        return Ok(Vec::new());
    }
    let mut line = Line::default();
    line.extend(&[poly.primitive(&budget)?], &budget)?;
    let mut exponents = vec![0; line.factors().len()];
    line.product(0).iter().for_each(|&(factor, exponent)| exponents[factor] = exponent);
    let mut roots = Vec::new();
    for (mut real, root) in Real::roots(&line).into_iter().zip(line.roots()) {
        let owned = |real: &Real| (real.bounds().0.clone(), real.bounds().1.clone());
        let (coarse, mut decimal, mut small) = (owned(&real), None, None);
        if let Some(digits) = digits {
            real.refine(bits as i64, &budget)?;
            decimal = Some(real.rounded(|x| decimal::fixed(x, digits), &budget)?);
            let is_small = |x: &BigRational| x.is_zero() || decimal::magnitude(x) < -i64::from(digits.min(MAX_ZEROS));
            if !matches!(&real, Real::Rational(x) if x.is_zero()) && real.rounded(is_small, &budget)? {
                small = Some(real.rounded(|x| decimal::significant(x, digits.max(1)), &budget)?);
            }
        }
        let (lower, upper) = owned(&real);
        roots.push(RealRoot { lower, upper, multiplicity: exponents[root.factor], decimal, small, coarse });
    }
    Ok(roots)
}

/// How a polynomial in plain syntax compares with 0 at the number that one root list entry names.
///
/// ```
/// let at = "ALG [:-2, 0, 1:] (1, 0) (2, 0)";
/// assert!(univ_rcf::sign("x^4 - 4", at, &Default::default())?.is_eq());
/// assert!(univ_rcf::sign("x - 3/2", at, &Default::default())?.is_lt());
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn sign(polynomial: &str, at: &str, options: &Options) -> Result<Ordering> {
    let budget = options.budget();
    Ok(sign_at_entry(&read(polynomial, &budget)?, &Entry::parse(at, &budget)?, &budget)?.cmp(&Sign::NoSign))
}

/// A positive multiple of the polynomial, or of the left side of an equation less the right.
fn read(text: &str, budget: &Budget) -> Result<Poly> {
    let refuse = |message, help| Error::input(message).at(text, 0..text.len()).with_help(help);
    let (arena, term) = match parse_term(text, budget) {
        Ok((arena, term, _)) => (arena, term),
        Err(error) => {
            let goal = Goal::read(text, Some(Syntax::Plain), budget).map_err(|_| error)?;
            goal.doubt.map_or(Ok(()), Err)?;
            let Formula { mut arena, root, .. } = goal.formula;
            let Prop::Compare(Relation::Eq, left, right) = arena[root] else {
                return Err(refuse("expected a polynomial or one equation", "`univ-rcf solve` takes any formula"));
            };
            let difference = arena.term(Term::Sum([(false, left), (true, right)].into()))?;
            (arena, difference)
        }
    };
    let (poly, _) = polynomial(&arena, term, budget)?.ok_or_else(|| {
        let message = "this is not a polynomial in one variable with rational coefficients";
        refuse(message, "`univ-rcf solve` finds where a term with cases, quotients or functions is 0")
    })?;
    Ok(poly)
}
