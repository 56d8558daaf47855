//! Logarithms that have no limit at an end of a cell.
//!
//! Let t be the distance from that end, or the variable's size if the end is infinite. Each such logarithm is a multiple
//! of ln t, plus one that has a limit. A series bounds ln t only by t or 1/t, so a root of t may become the variable.

use num_bigint::Sign;

use super::cell::Cell;
use super::cover::ATTEMPT;
use crate::arith::{Multi, Name, exponent, fraction};
use crate::certificate::{SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Fraction};

/// The two probes lie this many bits, and twice as many, from the end.
const BITS: i64 = 24;
/// The roots of t that are tried for the variable.
const ROOTS: [u32; 3] = [1, 2, 6];

impl Branch<'_> {
    /// Says whether that has ended the search on this cell.
    pub(super) fn tame_logarithms(&mut self, cell: &Cell, depth: u32) -> Result<bool> {
        if self.mode.tamed {
            return Ok(false);
        } else if cell.width().is_none() && self.attempt(ATTEMPT * 4, |this| this.take_out_exponentials(cell, depth))? {
            return Ok(true);
        }
        let (end, orders) = match [self.orders(cell, 0)?, self.orders(cell, 1)?] {
            [low, high] if low.is_empty() == high.is_empty() => return Ok(false),
            [low, high] => {
                if high.is_empty() {
                    (0, low)
                } else {
                    (1, high)
                }
            }
        };
        let x = Multi::name(cell.variable);
        let inwards = if end == 0 { Sign::Plus } else { Sign::Minus };
        let mut t = cell.ends[end].as_ref().map_or_else(|| x.signed(-inwards), |end| (&x - end).signed(inwards));
        for (y, _) in orders.iter().filter(|order| order.1 == 1) {
            let argument = self.fraction(&self.world.argument(*y))?;
            if let Some(linear) = argument.whole().filter(|a| a.total_degree() == 1 && a.names() == x.names()) {
                t = linear.clone();
            }
        }
        if self.sign(&t)?.0 != SignSet::GT {
            return Ok(false);
        }
        for index in ROOTS {
            let work = |this: &mut Self| {
                this.mode.tamed = true;
                let logarithm = this.defined_name(Symbol::Ln, &t)?;
                for &(y, order) in orders.iter().filter(|order| order.0 != logarithm) {
                    this.take_out_power(y, logarithm, order)?;
                }
                match index {
                    1 if orders.iter().all(|order| order.0 == logarithm) => Ok(()),
                    1 => this.cover(cell.variable, depth),
                    _ => this.cover_by_root(cell, end, logarithm, index),
                }
            };
            if self.attempt(ATTEMPT * u64::from(depth), work)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The logarithm of a polynomial in a growing exponential is a multiple of the exponent, and one that has a limit.
    fn take_out_exponentials(&mut self, cell: &Cell, depth: u32) -> Result<()> {
        let far = &mut cell.probe(usize::from(cell.ends[0].is_some()), 12);
        let (logarithms, exponentials) = (self.values_of(Symbol::Ln)?, self.values_of(Symbol::Exp)?);
        for (&y, &z) in logarithms.iter().flat_map(|y| exponentials.iter().map(move |z| (y, z))) {
            let Fraction { numer, denom } = self.fraction(&self.world.argument(y))?;
            let size = self.ball(&Multi::name(z), far, 64)?.map_or(0, |value| value.magnitude());
            let power = |poly: &Multi| {
                let powers = poly.terms().iter().map(|term| i64::from(exponent(&term.0, z)));
                if size > 0 { powers.max() } else { powers.min() }.unwrap_or(0)
            };
            let order = power(&numer) - power(&denom);
            if order != 0 && size.abs() > 64 && !self.is_solved(y) {
                let logarithm = self.defined_name(Symbol::Ln, &Multi::name(z))?;
                self.identity("ln-exp", &[logarithm, z], &[])?;
                self.take_out_power(y, logarithm, order)?;
                self.mode.tamed = true;
            }
        }
        if self.mode.tamed { self.cover(cell.variable, depth) } else { Ok(()) }
    }

    /// Each logarithm whose argument seems to go as a whole power of t at this end, with that power.
    fn orders(&mut self, cell: &Cell, end: usize) -> Result<Vec<(Name, i64)>> {
        let (mut orders, mut probes) = (Vec::new(), [BITS, 2 * BITS].map(|bits| cell.probe(end, bits)));
        for y in self.values_of(Symbol::Ln)? {
            let [far, near] = probes.each_mut().map(|probe| self.precise(&self.world.argument(y), probe, 4, 3));
            let Some((far, near)) = far?.zip(near?).filter(|(far, near)| far.sign().and(near.sign()).is_some()) else {
                continue;
            };
            let gain = near.magnitude().saturating_sub(far.magnitude()).clamp(-64 * BITS, 64 * BITS);
            let order = (gain + BITS / 2).div_euclid(BITS);
            if (1..32).contains(&order.abs()) && (gain - order * BITS).abs() <= 3 {
                orders.push((y, if cell.ends[end].is_some() { -order } else { order }));
            }
        }
        Ok(orders)
    }

    /// Solves `y` as `order` times `logarithm`, and one more for what is left.
    fn take_out_power(&mut self, y: Name, logarithm: Name, order: i64) -> Result<()> {
        let (a, k) = (self.world.argument(y), order.unsigned_abs() as u32);
        let t = self.world.argument(logarithm);
        let factor = if order > 0 { self.world.quotient(&Multi::one(), &t)? } else { t };
        let unit = a.mul(&factor.pow(k, self.meter)?, self.meter)?;
        self.define_all(&unit)?;
        let rest = self.defined_name(Symbol::Ln, &unit)?;
        let names = if order > 0 { [y, logarithm, rest] } else { [rest, logarithm, y] };
        self.law("ln-mul", &names, &[k])?.map_or(Ok(()), |fact| self.solve(y, fact))
    }

    /// Takes a root of the argument of `logarithm` for the variable.
    fn cover_by_root(&mut self, cell: &Cell, end: usize, logarithm: Name, index: u32) -> Result<()> {
        let root = self.defined_name(Symbol::Root(index), &self.world.argument(logarithm))?;
        let r = Multi::name(root);
        let (inner, one) = (self.defined_name(Symbol::Ln, &r)?, self.defined_name(Symbol::Ln, &Multi::one())?);
        let other_end = self.ball(&r, &mut cell.at_ends[1 - end].clone(), 64)?.and_then(|r| r.to_rational());
        let fact = self.law("ln-mul", &[logarithm, inner, one], &[index])?;
        let (Some(fact), Some(other_end), Some(relation)) = (fact, other_end, self.relation(root)) else {
            return Ok(());
        };
        self.solve(logarithm, fact)?;
        self.exchange(root, cell.variable, relation.fact)?;
        // The other end is now the root of a polynomial, so a rational just past it ends the cell.
        let shares = if cell.ends[end].is_some() { [1025, 1088] } else { [1023, 960] };
        let [near, far] = shares.map(|share| &other_end * fraction(share, 1024));
        let gap = r.minus(&self.simplest(&near, &far)?);
        let signed = self.sign(&gap)?;
        if signed.0.strict().is_some() {
            let fact = self.have(&gap, signed);
            self.assume(fact);
        }
        self.cover(root, 0)
    }
}
