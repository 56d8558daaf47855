//! The zeros of a term with roots are among those of terms without.

use num_traits::{Signed, ToPrimitive};

use crate::error::Result;
use crate::formula::{Builder, Definitions, Fractions, Function, Node, Term, TermId};

/// The product of the indices of the roots in one term, and the highest index.
const MAX_PRODUCT: u32 = 128;
const MAX_INDEX: u32 = 8;
/// The degree in one root, and the terms that one term may lead to.
const MAX_DEGREE: usize = 64;
const MAX_TERMS: usize = 400;

/// Narrow terms between whose zeros and poles `term` keeps its sign. There are none if it has another function, or too
/// many roots.
pub(super) fn without_roots(builder: &mut Builder, term: TermId) -> Result<Option<Vec<TermId>>> {
    let term = builder.rewrite(term, &Definitions::new(), |builder, _, node| as_root(builder, node))?.terms[&term];
    let mut product = 1u32;
    for id in builder.terms_below(term) {
        match builder[id] {
            Term::Apply(Function::Root(index), _) if index <= MAX_INDEX => product = product.saturating_mul(index),
            Term::Pi | Term::Apply(..) | Term::Rpow(..) | Term::Log(..) => return Ok(None),
            _ => {}
        }
    }
    let mut terms = vec![term];
    for next in 0.. {
        let Some(&term) = terms.get(next) else { break };
        let root =
            |id| if let Term::Apply(Function::Root(n), a) = builder[id] { Some((id, n as usize, a)) } else { None };
        let Some((outermost, index, radicand)) = builder.terms_below(term).into_iter().rev().find_map(root) else {
            continue;
        };
        if product > MAX_PRODUCT || terms.len() > MAX_TERMS {
            return Ok(None);
        }
        let Some(polys) = Fractions::critical(builder, term.into(), outermost, MAX_DEGREE)? else { return Ok(None) };
        let mut found = vec![radicand];
        for poly in polys {
            let reduced = reduce(builder, poly, index, radicand)?;
            found.push(norm(builder, &reduced, radicand)?);
            // Where the norm is 0 throughout, these tell the root from its conjugates.
            found.extend(reduced);
        }
        for id in found {
            if builder.arena().has_variable(id.into()) && !terms.contains(&id) {
                terms.push(id);
            }
        }
    }
    terms.retain(|&id| builder.is_narrow(id));
    Ok(Some(terms))
}

fn as_root(builder: &mut Builder, node: Node) -> Result<Option<Node>> {
    let (base, numer, denom) = match node.term().map(|id| &builder[id]) {
        Some(&Term::Apply(Function::Sqrt, base)) => (base, 1, 2),
        Some(&Term::Rpow(base, exponent))
            if let Some(exponent) = builder.value(exponent).filter(|exponent| exponent.numer().abs().bits() < 16)
                && let (Some(numer), Some(denom)) = (exponent.numer().to_i32(), exponent.denom().to_u32()) =>
        {
            (base, numer, denom)
        }
        _ => return Ok(None),
    };
    let root = builder.term(Term::Apply(Function::Root(denom), base))?;
    Ok(Some(builder.power(root, numer)?.into()))
}

/// The `index` coefficients of a polynomial in y, where y^`index` is `radicand`.
fn reduce(builder: &mut Builder, mut poly: Vec<TermId>, index: usize, radicand: TermId) -> Result<Vec<TermId>> {
    for degree in (index..poly.len()).rev() {
        let carried = builder.mul(poly[degree], radicand)?;
        poly[degree - index] = builder.add(poly[degree - index], carried)?;
    }
    poly.resize(index, Builder::ZERO);
    Ok(poly)
}

/// The product of the polynomial's values at all complex roots: the determinant of multiplication by it.
fn norm(builder: &mut Builder, poly: &[TermId], radicand: TermId) -> Result<TermId> {
    let size = poly.len();
    // The minor of each set of columns, with as many of the first rows.
    let mut minors = vec![Builder::ONE];
    for columns in 1usize..1 << size {
        let (row, mut items) = (columns.count_ones() as usize - 1, Vec::new());
        for column in (0..size).rev().filter(|column| columns >> column & 1 == 1) {
            let entry = poly[(size + column - row) % size];
            let entry = if column < row { builder.mul(entry, radicand)? } else { entry };
            items.push((items.len() % 2 == 1, builder.mul(entry, minors[columns ^ (1 << column)])?));
        }
        minors.push(builder.simple_term(Term::Sum(items.into()))?);
    }
    Ok(minors[minors.len() - 1])
}
