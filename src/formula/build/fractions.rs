//! A term as a quotient of polynomials in one of its subterms, the *unknown*, with terms for coefficients.

use std::collections::HashMap;

use super::Builder;
use crate::error::Result;
use crate::formula::{Node, Prop, Term, TermId};

/// More cases of one term than this are not followed.
const MAX_CASES: usize = 32;

/// Of the powers of the unknown, from the 0th up. The last is not the number 0.
pub(crate) type Coefficients = Vec<TermId>;

/// A numerator and a denominator.
type Fraction = [Coefficients; 2];

pub(crate) struct Fractions<'a> {
    builder: &'a mut Builder,
    max_degree: usize,
    /// For each term with the unknown, fractions of which it equals one wherever no divisor is 0.
    cases: HashMap<TermId, Vec<Fraction>>,
}

impl<'a> Fractions<'a> {
    /// Polynomials in `unknown` such that, between their zeros, `top` keeps its truth value or its sign.
    ///
    /// There are none if the unknown stands under a function or a quantifier, or a degree would pass `max_degree`.
    /// What a division by 0 gives is not considered.
    pub(crate) fn critical(
        builder: &'a mut Builder,
        top: Node,
        unknown: TermId,
        max_degree: usize,
    ) -> Result<Option<Vec<Coefficients>>> {
        let (above, nodes) = (builder.above(top, unknown), builder.below(top));
        let itself = [vec![Builder::ZERO, Builder::ONE], vec![Builder::ONE]];
        let mut this = Self { builder, max_degree, cases: [(unknown, vec![itself])].into() };
        // The pairs of terms whose order matters.
        let mut pairs = Vec::new();
        for node in nodes.into_iter().filter(|node| above.contains(node) && *node != unknown.into()) {
            match node {
                Node::Prop(id) => match this.builder[id] {
                    Prop::Compare(_, a, b) => pairs.push((a, b)),
                    Prop::Sentence(..) => return Ok(None),
                    _ => {}
                },
                Node::Term(id) => match this.term(id, &mut pairs)? {
                    Some(cases) => _ = this.cases.insert(id, cases),
                    None => return Ok(None),
                },
            }
        }
        if let Node::Term(id) = top {
            pairs.push((id, Builder::ZERO));
        }
        let mut found = Vec::new();
        for (a, b) in pairs {
            let Some(differences) = this.combine(true, &[(false, a), (true, b)])? else { return Ok(None) };
            for [numer, _] in differences {
                if !numer.is_empty() && !found.contains(&numer) {
                    found.push(numer);
                }
            }
        }
        Ok(Some(found))
    }

    fn of(&self, id: TermId) -> Vec<Fraction> {
        self.cases.get(&id).cloned().unwrap_or_else(|| vec![[trimmed(vec![id]), vec![Builder::ONE]]])
    }

    fn term(&mut self, id: TermId, pairs: &mut Vec<(TermId, TermId)>) -> Result<Option<Vec<Fraction>>> {
        let cases = match self.builder[id].clone() {
            Term::Neg(a) => self.combine(true, &[(true, a)])?,
            Term::Sum(items) => self.combine(true, &items)?,
            Term::Product(items) => {
                pairs.extend(items.iter().filter(|item| item.0).map(|item| (item.1, Builder::ZERO)));
                self.combine(false, &items)?
            }
            Term::Inv(a) => {
                pairs.push((a, Builder::ZERO));
                self.combine(false, &[(true, a)])?
            }
            Term::Pow(a, exponent) if exponent as usize <= self.max_degree => {
                let mut powers = Vec::new();
                for case in self.of(a) {
                    let mut power = [vec![Builder::ONE], vec![Builder::ONE]];
                    for _ in 0..exponent {
                        power = self.product(&power, &case)?;
                    }
                    powers.push(power);
                }
                Some(powers)
            }
            Term::Abs(a) => {
                pairs.push((a, Builder::ZERO));
                self.combine(true, &[(true, a)])?.map(|negative| [self.of(a), negative].concat())
            }
            Term::Min(a, b) | Term::Max(a, b) => {
                pairs.push((a, b));
                Some([self.of(a), self.of(b)].concat())
            }
            Term::If(_, a, b) => Some([self.of(a), self.of(b)].concat()),
            _ => None,
        };
        Ok(cases.filter(|cases| self.fits(cases)))
    }

    fn fits(&self, cases: &[Fraction]) -> bool {
        cases.len() <= MAX_CASES && cases.iter().flatten().all(|poly| poly.len() <= self.max_degree + 1)
    }

    fn combine(&mut self, sum: bool, items: &[(bool, TermId)]) -> Result<Option<Vec<Fraction>>> {
        let mut totals = vec![[if sum { Vec::new() } else { vec![Builder::ONE] }, vec![Builder::ONE]]];
        for &(opposite, id) in items {
            let mut next = Vec::new();
            for mut case in self.of(id) {
                if opposite && !sum {
                    case.reverse();
                }
                for total in &totals {
                    let both = if sum { self.sum(total, opposite, &case)? } else { self.product(total, &case)? };
                    if !next.contains(&both) {
                        next.push(both);
                    }
                }
            }
            if !self.fits(&next) {
                return Ok(None);
            }
            totals = next;
        }
        Ok(Some(totals))
    }

    fn sum(&mut self, a: &Fraction, subtract: bool, b: &Fraction) -> Result<Fraction> {
        let builder = &mut *self.builder;
        if a[1] == b[1] {
            return Ok([builder.add_polys(&a[0], subtract, &b[0])?, a[1].clone()]);
        }
        let (left, right) = (builder.mul_polys(&a[0], &b[1])?, builder.mul_polys(&b[0], &a[1])?);
        Ok([builder.add_polys(&left, subtract, &right)?, builder.mul_polys(&a[1], &b[1])?])
    }

    fn product(&mut self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        Ok([self.builder.mul_polys(&a[0], &b[0])?, self.builder.mul_polys(&a[1], &b[1])?])
    }
}

impl Builder {
    fn add_polys(&mut self, a: &[TermId], subtract: bool, b: &[TermId]) -> Result<Coefficients> {
        let at = |poly: &[TermId], i: usize| poly.get(i).copied().unwrap_or(Self::ZERO);
        let sum = |i| self.simple_term(Term::Sum([(false, at(a, i)), (subtract, at(b, i))].into()));
        (0..a.len().max(b.len())).map(sum).collect::<Result<_>>().map(trimmed)
    }

    fn mul_polys(&mut self, a: &[TermId], b: &[TermId]) -> Result<Coefficients> {
        let mut product = vec![Self::ZERO; a.len() + b.len()];
        for (i, &left) in a.iter().enumerate().filter(|(_, id)| **id != Self::ZERO) {
            for (j, &right) in b.iter().enumerate().filter(|(_, id)| **id != Self::ZERO) {
                let part = self.mul(left, right)?;
                product[i + j] = self.add(product[i + j], part)?;
            }
        }
        Ok(trimmed(product))
    }
}

fn trimmed(mut poly: Coefficients) -> Coefficients {
    while poly.last() == Some(&Builder::ZERO) {
        poly.pop();
    }
    poly
}
