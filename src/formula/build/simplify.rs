//! Constructors that apply the plainest identities. Each holds whatever a division by 0 gives.

use num_bigint::Sign;
use num_traits::{Signed, ToPrimitive};

use super::Builder;
use crate::arith::{Poly, compare};
use crate::error::Result;
use crate::formula::{Dialect, Function, Operation, Prop, PropId, Relation, Shape, Term, TermId};

impl Builder {
    pub(crate) fn simple_term(&mut self, term: Term) -> Result<TermId> {
        match term {
            Term::Sum(items) => match *items.iter().copied().filter(|item| item.1 != Self::ZERO).collect::<Box<_>>() {
                [(false, a), (true, b)] if a == b => Ok(Self::ZERO),
                [(true, a)] => self.neg(a),
                ref rest => self.term(Term::Sum(rest.into())),
            },
            // 0/0 may have any value.
            Term::Product(items) if items.iter().any(|item| item.0) => self.term(Term::Product(items)),
            Term::Product(items) if items.contains(&(false, Self::ZERO)) => Ok(Self::ZERO),
            Term::Product(items) => {
                self.term(Term::Product(items.iter().copied().filter(|item| item.1 != Self::ONE).collect()))
            }
            Term::Neg(a) if let Term::Neg(inner) = self[a] => Ok(inner),
            Term::Pow(_, 0) => Ok(Self::ONE),
            Term::Pow(a, 1) => Ok(a),
            Term::If(_, a, b) | Term::Min(a, b) | Term::Max(a, b) if a == b => Ok(a),
            Term::Rpow(base, exponent) if let Some(whole) = self.whole_exponent(exponent) => self.power(base, whole),
            _ => self.term(term),
        }
    }

    pub(crate) fn simple_prop(&mut self, prop: Prop) -> Result<PropId> {
        match prop {
            Prop::Compare(relation, a, b) => self.compare(relation, a, b),
            Prop::Iff(a, b) | Prop::Implies(a, b) if a == b => Ok(Self::TRUE),
            _ => self.prop(prop),
        }
    }

    pub(crate) fn compare(&mut self, relation: Relation, a: TermId, b: TermId) -> Result<PropId> {
        let holds = |a: TermId| {
            let order = if a == b { 0 } else { compare(&*self.value(a)?, &*self.value(b)?) as isize };
            Some(relation.admits([Sign::Minus, Sign::NoSign, Sign::Plus][(order + 1) as usize]))
        };
        if let Some(value) = holds(a) {
            return Ok(Self::truth(value));
        }
        match self[a] {
            Term::If(condition, yes, no) if let (Some(yes), Some(no)) = (holds(yes), holds(no)) => match (yes, no) {
                (true, false) => Ok(condition),
                (false, true) => self.not(condition),
                _ => Ok(Self::truth(yes)),
            },
            _ => self.prop(Prop::Compare(relation, a, b)),
        }
    }

    /// `a` in `relation` to 0.
    pub(crate) fn sign(&mut self, relation: Relation, a: TermId) -> Result<PropId> {
        self.compare(relation, a, Self::ZERO)
    }

    /// The exponent of a real power that is a whole one for every base. Isabelle's `powr` never is.
    pub(super) fn whole_exponent(&self, exponent: TermId) -> Option<i32> {
        self.value(exponent).filter(|value| value.is_integer() && self.dialect != Dialect::Isabelle)?.to_i32()
    }

    pub(crate) fn power(&mut self, base: TermId, exponent: i32) -> Result<TermId> {
        let power = self.simple_term(Term::Pow(base, exponent.unsigned_abs()))?;
        if exponent < 0 { self.div(Self::ONE, power) } else { Ok(power) }
    }

    pub(crate) fn neg(&mut self, a: TermId) -> Result<TermId> {
        self.simple_term(Term::Neg(a))
    }

    pub(crate) fn add(&mut self, a: TermId, b: TermId) -> Result<TermId> {
        self.simple_term(Term::Sum([(false, a), (false, b)].into()))
    }

    pub(crate) fn sub(&mut self, a: TermId, b: TermId) -> Result<TermId> {
        self.simple_term(Term::Sum([(false, a), (true, b)].into()))
    }

    pub(crate) fn mul(&mut self, a: TermId, b: TermId) -> Result<TermId> {
        self.simple_term(Term::Product([(false, a), (false, b)].into()))
    }

    pub(crate) fn div(&mut self, a: TermId, b: TermId) -> Result<TermId> {
        if b == Self::ONE { Ok(a) } else { self.term(Term::Product([(false, a), (true, b)].into())) }
    }

    /// A formula from the row of `function`, where that has the `value` at `argument`.
    pub(crate) fn shaped(
        &mut self,
        shape: Shape,
        function: Function,
        [argument, value]: [TermId; 2],
    ) -> Result<TermId> {
        shape.fold(&mut |operation| match operation {
            Operation::Argument => Ok(argument),
            Operation::Value => Ok(value),
            Operation::Index => self.integer(function.index()),
            Operation::Integer(n) => self.integer(n),
            Operation::Of(function, a) => self.term(Term::Apply(function, a)),
            Operation::Neg(a) => self.neg(a),
            Operation::Pow(a, exponent) => self.simple_term(Term::Pow(a, exponent.unwrap_or(function.index()))),
            Operation::Add(a, b) => self.add(a, b),
            Operation::Sub(a, b) => self.sub(a, b),
            Operation::Mul(a, b) => self.mul(a, b),
            Operation::Div(a, b) => self.div(a, b),
        })
    }

    /// `poly` at `x`, highest degree first.
    pub(crate) fn polynomial(&mut self, poly: &Poly, x: TermId) -> Result<TermId> {
        let mut items = Vec::new();
        for (degree, coefficient) in poly.terms().rev() {
            let (size, power) = (self.integer(coefficient.abs())?, self.power(x, degree as i32)?);
            items.push((coefficient.is_negative(), self.mul(size, power)?));
        }
        self.simple_term(Term::Sum(items.into()))
    }

    /// That `x` is a zero of `term` strictly between two ends.
    pub(crate) fn zero_between(&mut self, term: TermId, x: TermId, [lower, upper]: [TermId; 2]) -> Result<PropId> {
        let ends = [self.compare(Relation::Lt, lower, x)?, self.compare(Relation::Lt, x, upper)?];
        let vanishes = self.sign(Relation::Eq, term)?;
        self.all([ends[0], ends[1], vanishes])
    }
}
