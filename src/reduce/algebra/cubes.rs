//! Removing a cube root y from a fact about P = A + B·y + C·y².
//!
//! With F the sum of the squares of the differences of those three terms, P·F is free of y.

use crate::arith::{Multi, Name, exponent};
use crate::certificate::{Reason, SignSet, Step};
use crate::error::Result;
use crate::reduce::state::{Branch, Known};

impl Branch<'_> {
    pub(super) fn remove_cube_root(&mut self, y: Name, known: &Known) -> Result<bool> {
        let [a, b, c] = [0, 1, 2].map(|k| known.poly.filtered(|monomial| exponent(monomial, y) == k));
        if a.is_zero() {
            // P is then a multiple of y, and goes with y's sign.
            let y = Multi::name(y);
            return self.whether(&y, SignSet::GT).map(|_| false);
        }
        let gaps = [&a - &b, &b - &c, &c - &a];
        let mut squares = Vec::new();
        for gap in &gaps {
            squares.push((gap.pow(2, self.meter)?, Reason::Product(vec![(gap.clone(), 2, Reason::Any)])));
        }
        let factor = Multi::sum(squares.iter().map(|square| square.0.clone()).collect());
        self.mark_implied(known.fact);
        // Where F is 0 the three terms are equal, and P is thrice any of them.
        let degenerate = |inner: &mut Self| {
            let zero = inner.next_fact() - 1;
            inner.forget_assumption(zero);
            let mut equal = Vec::new();
            for (i, gap) in gaps.iter().enumerate() {
                let mut parts = squares.clone();
                parts[i].1 = Reason::Product(vec![(gap.clone(), 2, Reason::Fact(inner.next_fact()))]);
                equal.push(inner.unless(gap, SignSet::NE, |_| vec![Step::Absurd(zero, Reason::Sum(parts))]));
            }
            let parts = [(&*known.poly, known.fact), (&gaps[0], equal[0]), (&-&gaps[2], equal[2])];
            let why = Reason::Sum(parts.map(|(poly, fact)| (poly.clone(), Reason::Fact(fact))).into());
            if !a.is_constant() {
                equal[1] = inner.have(&a, (known.signs, why));
            } else if !known.signs.has(a.leading_sign()) {
                let rest =
                    [(-&gaps[0], equal[0]), (gaps[2].clone(), equal[2])].map(|(gap, fact)| (gap, Reason::Fact(fact)));
                inner.step(Step::Absurd(
                    known.fact,
                    Reason::Sum(rest.into_iter().chain([(a.part(3, 1), Reason::Any)]).collect()),
                ));
            }
            equal.into_iter().for_each(|fact| inner.assume(fact));
            inner.refute()
        };
        if !self.case(&factor, SignSet::EQ, degenerate)? {
            return Ok(self.closed);
        }
        let nonzero = self.next_fact() - 1;
        self.forget_assumption(nonzero);
        let positive = Reason::Both(Box::new([Reason::Fact(nonzero), Reason::Sum(squares)]));
        let norm = known.poly.mul(&factor, self.meter)?;
        let why = Reason::Product(vec![((*known.poly).clone(), 1, Reason::Fact(known.fact)), (factor, 1, positive)]);
        let fact = self.have(&norm, (known.signs, why));
        self.assume(fact);
        Ok(true)
    }
}
