//! A closed term for an approximate zero of a term. It is a guess, which the proof of the whole set confirms.
//!
//! Either the zero is a plain constant, or some subterm is one there, and the way from that down to the unknown can be
//! gone backwards.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::Zero;

use super::numeric::{Values, sign};
use super::quadratic::{multiple, surd};
use super::scan::BITS;
use crate::arith::{Ball, Poly};
use crate::error::Result;
use crate::formula::{Builder, Fractions, Function, Inverse, Term, TermId};
use crate::search::simplest_rational;

/// A source with more subterms than this is not searched.
const MAX_SUBTERMS: usize = 200;

struct Guess<'a> {
    builder: &'a mut Builder,
    x: TermId,
    point: &'a Ball,
    /// The subterms of the source that are constant, but no numbers; and π.
    constants: Vec<TermId>,
}

pub(super) fn closed_form(builder: &mut Builder, x: TermId, point: &Ball, source: TermId) -> Result<Option<TermId>> {
    let mut subterms = builder.terms_below(source);
    subterms.retain(|&id| id != x && builder.value(id).is_none());
    subterms.truncate(MAX_SUBTERMS);
    let (mut varying, mut constants): (Vec<_>, Vec<_>) =
        subterms.into_iter().partition(|&id| builder.arena().has_variable(id.into()));
    constants.insert(0, builder.term(Term::Pi)?);
    let mut guess = Guess { builder, x, point, constants };
    if let Some(plain) = guess.plain(x)? {
        return Ok(Some(plain));
    }
    let mut found = Vec::from_iter(guess.invert(source, Builder::ZERO)?);
    for &part in varying.iter().chain([&x]) {
        if let Some(value) = guess.by_formula(source, part)? {
            found.extend(guess.invert(part, value)?);
        }
    }
    if found.is_empty() {
        varying.extend(guess.probes(source)?);
    }
    for part in varying {
        if let Some(value) = guess.plain(part)? {
            found.extend(guess.invert(part, value)?);
        }
    }
    let size = |id| 4 + builder.value(id).map_or(0, |value| value.numer().bits() + value.denom().bits());
    Ok(found.into_iter().min_by_key(|&id| builder.terms_below(id).into_iter().map(size).sum::<u64>()))
}

/// The simplest rational in a ball, if it is too simple to be there by chance.
fn rational(builder: &Builder, ball: &Ball, max_bits: u64) -> Result<Option<BigRational>> {
    if sign(ball) == Sign::NoSign {
        return Ok((ball.error() < -60).then(BigRational::zero));
    }
    let Some([lower, upper]) = ball.outward(96).filter(|_| ball.error() < ball.magnitude() - 76) else {
        return Ok(None);
    };
    let simplest = simplest_rational(Some(&lower), Some(&upper), &builder.budget)?;
    Ok((simplest.numer().bits() + simplest.denom().bits() <= max_bits).then_some(simplest))
}

impl Guess<'_> {
    fn value(&self, term: TermId) -> Result<Option<Ball>> {
        Values::last(self.builder, &self.builder.below(term), self.point, BITS)
    }

    fn agree(&self, a: TermId, b: TermId) -> Result<bool> {
        Ok(self.value(a)?.zip(self.value(b)?).is_some_and(|(a, b)| sign(&a.sub(&b, BITS)) == Sign::NoSign))
    }

    fn apply(&mut self, function: Function, a: TermId) -> Result<TermId> {
        self.builder.term(Term::Apply(function, a))
    }

    /// The value of `term` as a rational, a quadratic number, or a simple change of one of the constants.
    fn plain(&mut self, term: TermId) -> Result<Option<TermId>> {
        let Some(value) = self.value(term)? else { return Ok(None) };
        if let Some(exact) = rational(self.builder, &value, 56)? {
            return self.builder.number(exact).map(Some);
        } else if let Some((poly, larger)) = self.quadratic(&value)? {
            return surd(self.builder, &poly, larger).map(Some);
        }
        for constant in self.constants.clone() {
            let Some(unit) = self.value(constant)? else { continue };
            if let Some(quotient) = value.div(&unit, BITS)
                && let Some(factor) = rational(self.builder, &quotient, 30)?
            {
                return multiple(self.builder, &factor, constant).map(Some);
            }
        }
        Ok(None)
    }

    /// A quadratic with short coefficients that vanishes in the ball, and whether that is its larger root.
    fn quadratic(&self, value: &Ball) -> Result<Option<(Poly, bool)>> {
        let square = value.mul(value, BITS);
        if let Some(square) = rational(self.builder, &square, 40)?.filter(|square| !square.is_zero()) {
            let (numer, denom) = square.into_raw();
            return Ok(Some((Poly::new(vec![-numer, BigInt::ZERO, denom]), sign(value) == Sign::Plus)));
        }
        if value.error() > -70 {
            return Ok(None);
        }
        let near = value.to_f64();
        for (a, b) in (1..=100).flat_map(|a| (-400..=400).map(move |b| (a, b))) {
            let rest = (f64::from(a) * near + f64::from(b)) * near;
            let c = -rest.round() as i64;
            if (rest - rest.round()).abs() < 1e-8 && (1..1 << 20).contains(&c.unsigned_abs()) {
                let inner = value.mul(&Ball::integer(a), BITS).add(&Ball::integer(b), BITS);
                let total = inner.mul(value, BITS).add(&Ball::integer(c), BITS);
                if sign(&total) == Sign::NoSign && total.error() < -60 {
                    return Ok(Some((
                        Poly::new(vec![c.into(), b.into(), a.into()]),
                        2.0 * f64::from(a) * near > f64::from(-b),
                    )));
                }
            }
        }
        Ok(None)
    }

    /// The value of `part`, if `source` is a polynomial of degree 1 or 2 in it with constant coefficients.
    fn by_formula(&mut self, source: TermId, part: TermId) -> Result<Option<TermId>> {
        let polys = Fractions::critical(self.builder, source.into(), part, 2)?.unwrap_or_default();
        for poly in polys.iter().filter(|poly| poly.len() > 1) {
            let builder = &mut *self.builder;
            if poly.iter().any(|&id| builder.arena().has_variable(id.into())) {
                continue;
            }
            let minus = builder.neg(poly[poly.len() - 2])?;
            let roots = if let [c, b, a] = poly[..] {
                let (two, four) = (builder.integer(2)?, builder.integer(4)?);
                let (square, product) = (builder.power(b, 2)?, builder.mul(four, a).and_then(|a| builder.mul(a, c))?);
                let root = builder.sub(square, product).and_then(|d| builder.term(Term::Apply(Function::Sqrt, d)))?;
                let twice = builder.mul(two, a)?;
                vec![(builder.add(minus, root)?, twice), (builder.sub(minus, root)?, twice)]
            } else {
                vec![(minus, poly[1])]
            };
            for (numer, denom) in roots {
                let root = self.builder.div(numer, denom)?;
                if self.agree(part, root)? {
                    return Ok(Some(root));
                }
            }
        }
        Ok(None)
    }

    /// Terms in which a source may be algebraic, though they are no part of it.
    fn probes(&mut self, source: TermId) -> Result<Vec<TermId>> {
        let (mut probes, mut bases) = (Vec::new(), Vec::new());
        for function in [Function::Exp, Function::Ln, Function::Tan, Function::Sin, Function::Cos] {
            probes.push(self.apply(function, self.x)?);
        }
        for id in self.builder.terms_below(source) {
            if let Term::Rpow(base, _) = self.builder[id]
                && self.builder.value(base).is_some_and(|base| !base.is_zero())
                && bases.len() < 4
            {
                for other in bases.clone().into_iter().chain([Builder::ONE]) {
                    for base in [self.builder.div(base, other)?, self.builder.mul(base, other)?] {
                        probes.push(self.builder.term(Term::Rpow(base, self.x))?);
                    }
                }
                bases.push(base);
            }
        }
        Ok(probes)
    }

    /// The unknown, given that `term` equals `value`.
    fn invert(&mut self, mut term: TermId, mut value: TermId) -> Result<Option<TermId>> {
        for _ in 0..MAX_SUBTERMS {
            if term == self.x {
                return Ok(Some(value));
            }
            let mut operands = Vec::new();
            self.builder.arena().for_each_child(term.into(), |child| operands.extend(child.term()));
            operands.retain(|&id| self.builder.arena().has_variable(id.into()));
            let [inner] = operands[..] else { break };
            let mut next = self.plain(inner)?;
            for guess in if next.is_none() { self.preimages(term, inner, value)? } else { Vec::new() } {
                next = next.or(self.agree(inner, guess)?.then_some(guess));
            }
            let Some(next) = next else { break };
            (term, value) = (inner, next);
        }
        Ok(None)
    }

    /// What the operand `inner` of `term` may be, where that equals `value`.
    fn preimages(&mut self, term: TermId, inner: TermId, value: TermId) -> Result<Vec<TermId>> {
        let guess = match self.builder[term].clone() {
            whole @ (Term::Sum(_) | Term::Product(_)) => self.moved(&whole, inner, value)?,
            Term::Neg(_) | Term::Abs(_) | Term::Min(..) | Term::Max(..) | Term::If(..) => value,
            Term::Inv(_) => self.builder.div(Builder::ONE, value)?,
            Term::Pow(_, 2) => self.apply(Function::Sqrt, value)?,
            Term::Pow(_, exponent @ 1..) => self.apply(Function::Root(exponent), value)?,
            Term::Rpow(base, exponent) if inner == base => {
                let inverse = self.builder.div(Builder::ONE, exponent)?;
                self.builder.simple_term(Term::Rpow(value, inverse))?
            }
            Term::Rpow(base, _) => {
                let (above, below) = (self.apply(Function::Ln, value)?, self.apply(Function::Ln, base)?);
                self.builder.div(above, below)?
            }
            Term::Log(base, a) if inner == a => self.builder.simple_term(Term::Rpow(base, value))?,
            Term::Log(_, a) => {
                let inverse = self.builder.div(Builder::ONE, value)?;
                self.builder.simple_term(Term::Rpow(a, inverse))?
            }
            Term::Apply(function, _) => return self.inverse(function, inner, value),
            _ => return Ok(Vec::new()),
        };
        Ok(vec![guess, self.builder.neg(guess)?])
    }

    /// The other operands of a sum or a product, moved to the side of `value`.
    fn moved(&mut self, whole: &Term, inner: TermId, value: TermId) -> Result<TermId> {
        let (Term::Sum(items) | Term::Product(items)) = whole else { return Ok(value) };
        let opposite = items.contains(&(true, inner));
        let others = items.iter().filter(|item| item.1 != inner).map(|&(flag, id)| (flag == opposite, id));
        let mut items: Vec<_> = std::iter::once((opposite, value)).chain(others).collect();
        items.sort_by_key(|item| item.0);
        self.builder.simple_term(if let Term::Sum(_) = whole {
            Term::Sum(items.into())
        } else {
            Term::Product(items.into())
        })
    }

    fn inverse(&mut self, function: Function, inner: TermId, value: TermId) -> Result<Vec<TermId>> {
        match function.row().inverse {
            Inverse::Term(shape) => Ok(vec![self.builder.shaped(shape, function, [inner, value])?]),
            Inverse::Angle(shape) => {
                let angle = self.builder.shaped(shape, function, [inner, value])?;
                self.turned(inner, angle)
            }
            Inverse::Logarithm => {
                let exp = self.apply(Function::Exp, inner)?;
                self.plain(exp)?.into_iter().map(|exp| self.apply(Function::Ln, exp)).collect()
            }
        }
    }

    /// `inner` as a whole multiple of π, plus or minus an angle.
    fn turned(&mut self, inner: TermId, angle: TermId) -> Result<Vec<TermId>> {
        let pi = self.constants[0];
        for subtracted in [false, true] {
            let rest = self.builder.term(Term::Sum([(false, inner), (!subtracted, angle)].into()))?;
            let turns = self.builder.div(rest, pi)?;
            if let Some(turns) = self.value(turns)?
                && let Some(turns) = rational(self.builder, &turns, 30)?
            {
                let whole = multiple(self.builder, &turns, pi)?;
                return Ok(vec![self.builder.simple_term(Term::Sum([(false, whole), (subtracted, angle)].into()))?]);
            }
        }
        Ok(Vec::new())
    }
}
