//! A sum of arctangents and angles has the sign of its sine while it is within π of 0, and that sine is algebraic.

use num_bigint::Sign;
use num_traits::Signed;

use crate::arith::{Multi, Name};
use crate::certificate::{SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Known};

/// The most arctangents in one sum, each as often as its coefficient says.
const MAX_ANGLES: u32 = 16;

/// The half turns beyond the first that are ruled out by their sines, where bounds do not at a glance.
const MAX_TURNS: u32 = 1;
const GLANCE: u64 = 40_000;

impl Branch<'_> {
    pub(crate) fn refute_by_sines(&mut self) -> Result<()> {
        let found = self.open_facts().into_iter().rev().find_map(|known| Some((self.as_angle(&known.poly)?, known)));
        let Some((angle, known)) = found.filter(|_| !self.mode.sines) else { return Ok(()) };
        self.mode.sines = true;
        self.take_sines(&angle, known.signs, &known, 0)
    }

    /// `angle` has one of `signs`, and is a multiple of the fact less some half `turns`.
    fn take_sines(&mut self, angle: &Multi, signs: SignSet, known: &Known, turns: u32) -> Result<()> {
        let signs: Vec<_> = signs.iter().collect();
        for &sign in &signs[1..] {
            if !self.case(angle, SignSet::of(sign), |inner| inner.take_sine(angle, sign, known, turns))? {
                return Ok(());
            }
        }
        self.take_sine(angle, signs[0], known, turns)
    }

    /// The positive multiple of a linear polynomial in which all names but π have coprime whole coefficients.
    fn as_angle(&self, poly: &Multi) -> Option<Multi> {
        let is = |name: Name, symbol| self.world.symbol(name) == Some(symbol) && !self.free.contains(&name);
        let angles = poly.filtered(|monomial| monomial.iter().any(|power| !is(power.0, Symbol::Pi)));
        let fits = |name: Name| is(name, Symbol::Arctan) || self.is_variable(name);
        let (whole, names) = (angles.primitive(), angles.names());
        let count = whole.terms().iter().map(|term| term.1.abs()).sum::<num_bigint::BigInt>();
        let is_sum = poly.total_degree() == 1
            && names.iter().any(|&name| is(name, Symbol::Arctan))
            && names.into_iter().all(fits);
        (is_sum && count <= MAX_ANGLES.into()).then(|| whole.multiple_of(&angles).map(|scale| poly.scale(&scale)))?
    }

    fn take_sine(&mut self, angle: &Multi, sign: Sign, known: &Known, turns: u32) -> Result<()> {
        self.settle_queue()?;
        let angle = if sign == Sign::Minus { -angle } else { angle.clone() };
        let (pi, sine) = (self.world.pi(), self.world.name(Symbol::Sin, &angle));
        let facts = if sign == Sign::NoSign {
            let cosine = self.world.name(Symbol::Cos, &angle);
            let values = [("sin-turn", sine), ("cos-turn", cosine)].map(|(law, y)| self.law(law, &[y, pi], &[0, 0]));
            values.into_iter().collect::<Result<Vec<_>>>()?
        } else {
            let beyond = &angle - &Multi::name(pi);
            self.define_all(&beyond)?;
            let by_bounds = |inner: &mut Self| {
                inner.known.retain(|other| other.poly != known.poly);
                if turns < MAX_TURNS && !inner.attempt(GLANCE, Self::refute)? {
                    return inner.take_sines(&beyond, SignSet::GE, known, turns + 1);
                }
                inner.refute_if_open()
            };
            if !self.sign(&beyond)?.0.within(SignSet::LT) && !self.case(&beyond, SignSet::GE, by_bounds)? {
                return Ok(());
            }
            self.settle_queue()?;
            let fact = self.law("sin-pos", &[sine, pi], &[])?;
            self.known.retain(|other| other.poly.multiple_of(&beyond).is_none());
            vec![fact]
        };
        self.known.retain(|other| other.poly != known.poly && other.poly.multiple_of(&angle).is_none());
        facts.into_iter().flatten().for_each(|fact| self.assume(fact));
        self.mode.thorough = true;
        self.prepare()?;
        // Algebra forgets where the variable is, and with that the sign of its sine.
        for name in [self.values_of(Symbol::Sin)?, self.values_of(Symbol::Cos)?].concat() {
            if self.inputs(name)?.into_iter().all(|input| self.is_variable(input)) {
                self.seek_side(name)?;
            }
        }
        self.refute()
    }
}
