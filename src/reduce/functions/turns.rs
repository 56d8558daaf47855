//! Sines and cosines at rational multiples of π: square roots where that can be, and else roots of one polynomial.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Item;
use super::angles::Angle;
use crate::arith::{Multi, Name, fraction};
use crate::certificate::{SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

/// The finest share of a quarter turn for which the cosine gets its polynomial: as a rule, and in a test for 0, where
/// it takes in whole degrees.
const MAX_PARTS: [i64; 2] = [48, 90];

/// A sum of terms c·√r, over a denominator.
type Surd = (&'static [(i8, u8)], u8);

/// A sine and a cosine, each marked if the surd is its square.
type Values = [(Surd, bool); 2];

/// For each angle nπ/d up to π/4.
#[rustfmt::skip]
const VALUES: [((i8, i8), Values); 6] = [
    ((1, 4),  [((&[(1, 2)], 2), false),           ((&[(1, 2)], 2), false)]),
    ((1, 5),  [((&[(5, 1), (-1, 5)], 8), true),   ((&[(1, 1), (1, 5)], 4), false)]),
    ((1, 6),  [((&[(1, 1)], 2), false),           ((&[(1, 3)], 2), false)]),
    ((1, 8),  [((&[(2, 1), (-1, 2)], 4), true),   ((&[(2, 1), (1, 2)], 4), true)]),
    ((1, 10), [((&[(-1, 1), (1, 5)], 4), false),  ((&[(5, 1), (1, 5)], 8), true)]),
    ((1, 12), [((&[(1, 6), (-1, 2)], 4), false),  ((&[(1, 6), (1, 2)], 4), false)]),
];

impl Branch<'_> {
    /// The r of an angle r·π.
    pub(super) fn share_of_pi(&self, angle: &Multi) -> Option<BigRational> {
        let is_pi = |&name: &Name| self.world.symbol(name) == Some(Symbol::Pi);
        match angle.names().into_iter().find(is_pi) {
            Some(pi) => angle.multiple_of(&Multi::name(pi)),
            None => angle.is_zero().then(BigRational::zero),
        }
    }

    pub(crate) fn evaluate_at_quarter_turn(&mut self, y: Name, angle: &Multi) -> Result<bool> {
        let quarters = self.share_of_pi(angle).map(|share| share * BigInt::from(2)).filter(BigRational::is_integer);
        let Some((size, quarters)) = quarters.and_then(|q| Some((q.numer().abs().to_u32()?, q))) else {
            return Ok(false);
        };
        let law = if self.world.symbol(y) == Some(Symbol::Sin) { "sin-turn" } else { "cos-turn" };
        self.identity(law, &[y, self.world.pi()], &if quarters.is_negative() { [0, size] } else { [size, 0] })
    }

    pub(super) fn relate_turns(&mut self, turns: &[(Item, BigRational)]) -> Result<bool> {
        let pi = Multi::name(self.world.pi());
        for (item, share) in turns {
            let rest = share - (share * BigInt::from(2)).round() / BigInt::from(2);
            let rest = if rest == fraction(-1, 4) { -rest } else { rest };
            if rest != *share || rest.is_negative() {
                let base = self.angle(&pi.scale(&rest.abs()))?;
                if !rest.is_zero() && self.angle_is_sum(item, &[(base, if rest.is_negative() { -1 } else { 1 })])? {
                    return Ok(true);
                }
            } else if let Some((_, values)) = VALUES.iter().find(|row| fraction(row.0.0, row.0.1) == *share) {
                let angle = self.angle(&pi.scale(share))?;
                if self.take_values(&angle, share, values)? && self.angle_is_sum(item, &[(angle, 1)])? {
                    return Ok(true);
                }
            }
        }
        for (item, share) in turns {
            if let Some((other, _)) = turns.iter().find(|other| other.1 < *share && &other.1 + share == fraction(1, 4))
            {
                let base = self.angle(&self.short_argument(other))?;
                if self.angle_is_sum(item, &[(base, -1)])? {
                    return Ok(true);
                }
            }
        }
        // The others are multiples of one angle, which only a test for 0 or the thorough search needs.
        let most = 2 * MAX_PARTS[usize::from(self.mode.zero_tests > 0)];
        let Some(parts) =
            turns.iter().try_fold(2i64, |n, turn| Some(n.lcm(&turn.1.denom().to_i32()?.into())).filter(|&n| n <= most))
        else {
            return self.close_circles(&turns.iter().map(|turn| turn.0.clone()).collect::<Vec<_>>());
        };
        let Some(least) =
            turns.iter().map(|turn| (&turn.1 * BigInt::from(parts)).to_integer()).reduce(|a, b| a.gcd(&b))
        else {
            return Ok(false);
        };
        let share = fraction(least, parts);
        let base = self.angle(&pi.scale(&share))?;
        for (item, multiple) in turns.iter().filter(|turn| turn.1 != share) {
            if self.angle_is_sum(item, &[(base.clone(), (multiple / &share).to_integer().to_i64().unwrap_or(1))])? {
                return Ok(true);
            }
        }
        if self.rule(base.names[1]).is_some() || self.mode.zero_tests == 0 && !self.mode.algebraic {
            return Ok(false);
        }
        self.give_polynomial(&base, &share)?;
        Ok(self.rule(base.names[1]).is_some())
    }

    /// Gives the cosine a relation, from the least multiple of the angle that is a whole number of quarter turns.
    fn give_polynomial(&mut self, angle: &Angle, share: &BigRational) -> Result<()> {
        let [sin, cos] = angle.names;
        let Some(k) = (share * BigInt::from(2)).denom().to_i64().filter(|&k| k > 1 && self.rule(cos).is_none()) else {
            return Ok(());
        };
        self.close_circle(angle.names)?;
        let signed = self.sign(&Multi::name(sin))?;
        if signed.0.strict().is_some() {
            let fact = self.have(&Multi::name(sin), signed);
            self.note(fact);
        }
        // The multiples get names of their own, since the goal's may have been solved by symmetry, which says nothing.
        let alias = Angle { value: Multi::name(self.defined_name(Symbol::Id, &angle.value)?), names: angle.names };
        let (first, second) = (self.multiple(&alias, k - k / 2)?, self.multiple(&alias, k / 2)?);
        let whole = self.angle(&(&first.value + &second.value))?;
        let odd = (share * BigInt::from(2 * k)).to_integer().is_odd();
        let (name, law) = if odd { (whole.names[1], "cos-add") } else { (whole.names[0], "sin-add") };
        match self.law(law, &[name, first.names[0], first.names[1], second.names[0], second.names[1]], &[])? {
            Some(fact) => self.solve(cos, fact),
            None => Ok(()),
        }
    }

    /// Solves the sine and the cosine as the table has them.
    fn take_values(&mut self, angle: &Angle, share: &BigRational, values: &Values) -> Result<bool> {
        self.give_polynomial(angle, share)?;
        for (name, ((terms, denom), squared)) in angle.names.into_iter().zip(values).rev() {
            if self.is_solved(name) {
                continue;
            }
            let mut parts = Vec::new();
            for &(c, radicand) in *terms {
                let root = self.defined_name(Symbol::Root(2), &Multi::integer(radicand))?;
                parts.push(if radicand == 1 { Multi::one() } else { Multi::name(root) }.part(c, *denom));
            }
            let mut value = Multi::sum(parts);
            if *squared {
                value = Multi::name(self.defined_name(Symbol::Root(2), &value)?);
            }
            let gap = self.normal(&(&Multi::name(name) - &value))?;
            // The test must not come back to this angle.
            self.mode.in_table = true;
            let signed = self.sign(&gap.poly);
            self.mode.in_table = false;
            let signed @ (SignSet::EQ, _) = gap.lift(signed?) else { return Ok(false) };
            let fact = self.have(&(&Multi::name(name) - &value), signed);
            self.drop_relation(name);
            self.equate(name, fact)?;
        }
        Ok(true)
    }
}
