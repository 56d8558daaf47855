//! Test points: values of one variable, as terms in the others, at one of which a formula holds if it does at all.
//!
//! The formula keeps its truth value between the zeros of some polynomials in the variable. So it is enough to try each
//! zero, each point halfway between two, and one beyond each. More points do no harm, so a term for a zero need not be
//! one in every case.

use num_rational::BigRational;

use crate::arith::{compare, exact_square_root};
use crate::error::Result;
use crate::formula::{Builder, Fractions, Function, PropId, Relation, Term, TermId, VarId};

/// The test points are about half the square of this many.
const MAX_ZEROS: usize = 24;

/// The test points of `variable`, if its degree is at most `degree`, which is 1 or 2. No division by 0 may have a
/// bearing on `root`, and none has on them.
pub(super) fn test_points(
    builder: &mut Builder,
    root: PropId,
    variable: VarId,
    degree: usize,
) -> Result<Option<Vec<TermId>>> {
    let unknown = builder.term_of(variable);
    let Some(polys) = Fractions::critical(builder, root.into(), unknown, degree)? else { return Ok(None) };
    let mut zeros = Vec::new();
    for poly in polys {
        push_new(&mut zeros, zeros_of(builder, &poly)?);
        if zeros.len() > MAX_ZEROS {
            return Ok(None);
        }
    }
    let mut numbers: Vec<_> = zeros.iter().filter_map(|&id| Some((builder.value(id)?.into_owned(), id))).collect();
    numbers.sort_by(|a, b| compare(&a.0, &b.0));
    let rank = |id| numbers.iter().position(|&(_, number)| number == id);
    let (mut points, two) = (if zeros.is_empty() { vec![Builder::ZERO] } else { zeros.clone() }, builder.integer(2)?);
    for (index, &a) in zeros.iter().enumerate() {
        if rank(a).is_none_or(|rank| rank + 1 == numbers.len()) {
            push_new(&mut points, [builder.add(a, Builder::ONE)?]);
        }
        if rank(a).is_none_or(|rank| rank == 0) {
            push_new(&mut points, [builder.sub(a, Builder::ONE)?]);
        }
        for &b in zeros[..index].iter().filter(|&&b| rank(a).zip(rank(b)).is_none_or(|(a, b)| a.abs_diff(b) == 1)) {
            let sum = builder.add(a, b)?;
            push_new(&mut points, [builder.div(sum, two)?]);
        }
    }
    Ok(Some(points))
}

fn push_new(list: &mut Vec<TermId>, items: impl IntoIterator<Item = TermId>) {
    for item in items {
        if !list.contains(&item) {
            list.push(item);
        }
    }
}

fn zeros_of(builder: &mut Builder, poly: &[TermId]) -> Result<Vec<TermId>> {
    match *poly {
        [Builder::ZERO, ref rest @ ..] => Ok([vec![Builder::ZERO], zeros_of(builder, rest)?].concat()),
        [c, b] => Ok(vec![minus_quotient(builder, c, b)?]),
        [c, b, a] => {
            let (twice, square) = (builder.add(a, a)?, builder.mul(b, b)?);
            let product = builder.add(c, c).and_then(|c| builder.mul(twice, c))?;
            let size = builder.sub(square, product).and_then(|discriminant| builder.term(Term::Abs(discriminant)))?;
            let root = square_root(builder, size)?;
            let (plus, minus) = (builder.add(b, root)?, builder.sub(b, root)?);
            let mut zeros = vec![minus_quotient(builder, plus, twice)?, minus_quotient(builder, minus, twice)?];
            if builder.value(a).is_none() && b != Builder::ZERO {
                zeros.push(minus_quotient(builder, c, b)?);
            }
            Ok(zeros)
        }
        _ => Ok(Vec::new()),
    }
}

fn square_root(builder: &mut Builder, a: TermId) -> Result<TermId> {
    if let Some(value) = builder.value(a)
        && let Some(numer) = exact_square_root(value.numer(), &builder.budget)?
        && let Some(denom) = exact_square_root(value.denom(), &builder.budget)?
    {
        return builder.number(BigRational::new_raw(numer, denom));
    }
    builder.term(Term::Apply(Function::Sqrt, a))
}

/// -a/b, or 0 where b is.
fn minus_quotient(builder: &mut Builder, a: TermId, b: TermId) -> Result<TermId> {
    let quotient = builder.neg(a).and_then(|a| builder.div(a, b))?;
    let defined = builder.sign(Relation::Ne, b)?;
    builder.term(Term::If(defined, quotient, Builder::ZERO))
}
