//! The exact value of a term in a model, written as z3 writes it.

use std::collections::HashMap;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::solve::{Model, witness};
use crate::arith::{Poly, ratio};
use crate::certificate::Entry;
use crate::check::sign_at_entry;
use crate::error::{Error, Result};
use crate::formula::Relation;
use crate::limits::{Budget, check_size};
use crate::search::Line;
use crate::syntax::smt::{Expr, Graph, Id, Op, Uses};

/// A numerator and a denominator that is not 0 at the model's point.
type Fraction = (Poly, Poly);

/// Arithmetic at one algebraic point, modulo a polynomial that vanishes there.
struct Field<'a> {
    point: &'a Entry,
    modulus: Poly,
    budget: Budget,
}

pub(super) fn value(graph: &mut Graph, model: &Model, term: Id) -> Result<String> {
    let term = close(graph, model, term)?;
    let modulus = match &model.point {
        Entry::Point(x) => Poly::with_root(x),
        Entry::Interval { poly, .. } => Poly::clone(poly),
    };
    let field = Field { point: &model.point, modulus, budget: graph.budget };
    let (mut reals, mut truths) = (HashMap::<Id, Fraction>::new(), HashMap::<Id, bool>::new());
    for id in graph.below(term) {
        let operands = graph.operands(id);
        let (real, truth) = (|at: usize| &reals[&operands[at]], |at: usize| truths[&operands[at]]);
        if graph.is_bool(id) {
            let holds = match graph[id] {
                Expr::Apply(Op::Compare(relation), _) => relation.admits(field.compare(real(0), real(1))?),
                Expr::Apply(Op::Not, _) => !truth(0),
                Expr::Apply(Op::And, _) => (0..operands.len()).all(truth),
                Expr::Apply(Op::Or, _) => (0..operands.len()).any(truth),
                Expr::Apply(Op::Iff, _) => truth(0) == truth(1),
                Expr::Apply(Op::Bind(_), _) => witness(graph, id)?.is_some(),
                _ => id == Id::TRUE,
            };
            truths.insert(id, holds);
        } else {
            let value = match graph[id] {
                Expr::Apply(Op::Ite, _) => real(if truth(0) { 1 } else { 2 }).clone(),
                Expr::Apply(op, _) => field.apply(op, real(0), (1..operands.len()).map(real))?,
                _ => match graph.value(id) {
                    Some(number) => constant(&number),
                    None => field.reduce(Poly::with_root(&BigRational::zero()), Poly::one())?,
                },
            };
            reals.insert(id, value);
        }
    }
    truths.get(&term).map_or_else(|| field.write(&reals[&term]), |holds| Ok(holds.to_string()))
}

/// Puts in all that the model says, but for the value of its variable.
fn close(graph: &mut Graph, model: &Model, term: Id) -> Result<Id> {
    let bodies = graph.below(term).into_iter().filter(|&id| matches!(graph[id], Expr::Apply(Op::Bind(_), _)));
    let bound: Vec<_> = bodies.map(|id| graph.uses(graph.operands(id)[0])).collect();
    let quotient = graph.number(model.quotient.clone())?;
    graph.rewrite(term, |graph, id| match graph[id] {
        Expr::Flag(..) => Ok(Id::of(model.flags.get(&id) == Some(&true))),
        Expr::Variable(..) if model.variable != Some(id) && !bound.contains(&Uses::One(id)) => Ok(Id::ZERO),
        Expr::Apply(Op::Div, _) if quotient != Id::ZERO => {
            let pole = graph.apply(Op::Compare(Relation::Eq), &[graph.operands(id)[1], Id::ZERO])?;
            graph.apply(Op::Ite, &[pole, quotient, id])
        }
        _ => Ok(id),
    })
}

fn constant(value: &BigRational) -> Fraction {
    (Poly::constant(value.numer().clone()), Poly::constant(value.denom().clone()))
}

impl Field<'_> {
    fn reduce(&self, numer: Poly, denom: Poly) -> Result<Fraction> {
        let (lower, leading) = self.modulus.coeffs().split_at(self.modulus.degree());
        let mut parts = [numer.into_coeffs(), denom.into_coeffs()];
        for part in 0..2 {
            while let Some(top) = (parts[part].len() > lower.len()).then(|| parts[part].pop()).flatten() {
                self.budget.tick()?;
                check_size(lower.len() as u64, u64::MAX, top.bits())?;
                parts.iter_mut().flatten().for_each(|c| *c *= &leading[0]);
                let offset = parts[part].len() - lower.len();
                parts[part][offset..].iter_mut().zip(lower).for_each(|(c, m)| *c -= &top * m);
            }
        }
        let content = Poly::new(parts.concat()).content(&self.budget)?;
        Ok(parts.map(|part| Poly::new(part.into_iter().map(|c| c / &content).collect())).into())
    }

    fn mul(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        self.reduce(a.0.mul(&b.0, &self.budget)?, a.1.mul(&b.1, &self.budget)?)
    }

    fn sub(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        if a.1 == b.1 {
            return self.reduce(&a.0 - &b.0, a.1.clone());
        }
        self.reduce(&a.0.mul(&b.1, &self.budget)? - &b.0.mul(&a.1, &self.budget)?, a.1.mul(&b.1, &self.budget)?)
    }

    fn pow(&self, base: &Fraction, exponent: u32) -> Result<Fraction> {
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold((Poly::one(), Poly::one()), |power, bit| {
            let square = self.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 { self.mul(&square, base) } else { Ok(square) }
        })
    }

    fn sign(&self, a: &Fraction) -> Result<Sign> {
        Ok(sign_at_entry(&a.0, self.point, &self.budget)? * sign_at_entry(&a.1, self.point, &self.budget)?)
    }

    fn compare(&self, a: &Fraction, b: &Fraction) -> Result<Sign> {
        self.sign(&self.sub(a, b)?)
    }

    fn apply<'a>(&self, op: Op, first: &Fraction, mut rest: impl Iterator<Item = &'a Fraction>) -> Result<Fraction> {
        let negative = |a: &Fraction| (-&a.0, a.1.clone());
        match op {
            Op::Neg => Ok(negative(first)),
            Op::Abs if self.sign(first)? == Sign::Minus => Ok(negative(first)),
            Op::Pow(exponent) => self.pow(first, exponent),
            _ => rest.try_fold(first.clone(), |a, b| match op {
                Op::Add => self.sub(&a, &negative(b)),
                Op::Sub => self.sub(&a, b),
                Op::Mul => self.mul(&a, b),
                Op::Div if self.sign(b)? == Sign::NoSign => Ok((Poly::default(), Poly::one())),
                Op::Div => self.mul(&a, &(b.1.clone(), b.0.clone())),
                _ if (self.compare(&a, b)? == Sign::Minus) == (op == Op::Min) => Ok(a),
                _ => Ok(b.clone()),
            }),
        }
    }

    /// A polynomial with the root p/q, from the first linear dependence among the pⁱqⁿ⁻ⁱ. There is one, as
    /// they are n + 1 vectors in n dimensions.
    fn annihilator(&self, (p, q): &Fraction) -> Result<Poly> {
        let n = self.modulus.degree();
        if q.is_one() && *p == Poly::with_root(&BigRational::zero()) {
            return Ok(self.modulus.clone());
        }
        let (p, q) = ((p.clone(), Poly::one()), (q.clone(), Poly::one()));
        // A row holds a combination of those vectors, and after it the weights of the combination.
        let mut rows: Vec<(usize, Poly)> = Vec::new();
        for i in 0..=n {
            let (vector, scale) = self.mul(&self.pow(&p, i as u32)?, &self.pow(&q, (n - i) as u32)?)?;
            let mut row = vector.into_coeffs();
            row.resize(n + i, BigInt::ZERO);
            row.extend(scale.into_coeffs());
            let mut row = Poly::new(row);
            for (pivot, earlier) in &rows {
                self.budget.tick()?;
                row = &row.scale(&earlier.coeffs()[*pivot]) - &earlier.scale(&row.coeffs()[*pivot]);
                row = row.primitive(&self.budget)?;
            }
            match row.coeffs()[..n].iter().position(|c| !c.is_zero()) {
                Some(pivot) => rows.push((pivot, row)),
                None => return Ok(Poly::new(row.coeffs()[n..].to_vec())),
            }
        }
        Err(Error::internal("a value in the model has no polynomial"))
    }

    fn write(&self, value: &Fraction) -> Result<String> {
        if let ([] | [_], [denom]) = (value.0.coeffs(), value.1.coeffs()) {
            let numer = value.0.coeffs().first().cloned().unwrap_or_default();
            return Ok(rational(&ratio(numer, denom.clone(), &self.budget)?));
        }
        let mut line = Line::default();
        line.extend(&[self.annihilator(value)?.primitive(&self.budget)?], &self.budget)?;
        for (index, root) in line.roots().iter().enumerate() {
            if self.compare(value, &constant(&root.upper))? != Sign::Plus {
                let rank = line.roots()[..=index].iter().filter(|other| other.factor == root.factor).count();
                return Ok(match &line.factors()[root.factor] {
                    linear if linear.degree() == 1 => {
                        rational(&BigRational::new_raw(-&linear.coeffs()[0], linear.coeffs()[1].clone()))
                    }
                    poly => format!("(root-obj {} {rank})", polynomial(poly)),
                });
            }
        }
        Err(Error::internal("a value in the model is no root of its polynomial"))
    }
}

fn signed(negative: bool, magnitude: String) -> String {
    if negative { format!("(- {magnitude})") } else { magnitude }
}

pub(super) fn rational(value: &BigRational) -> String {
    let (numer, denom) = (value.numer().magnitude(), value.denom());
    signed(value.is_negative(), if denom.is_one() { format!("{numer}.0") } else { format!("(/ {numer}.0 {denom}.0)") })
}

fn polynomial(poly: &Poly) -> String {
    let monomial = |(degree, c): (usize, &BigInt)| {
        let coefficient = signed(c.is_negative(), c.magnitude().to_string());
        let power = if degree == 1 { "x".to_owned() } else { format!("(^ x {degree})") };
        match (degree, c.is_one()) {
            (0, _) => coefficient,
            (_, true) => power,
            (_, false) => format!("(* {coefficient} {power})"),
        }
    };
    format!("(+ {})", poly.terms().rev().map(monomial).collect::<Vec<_>>().join(" "))
}
