//! Signs by bounds: each name in turn is put between two polynomials in the names below it.
//!
//! | file | job |
//! |---|---|
//! | here | `show`, which builds the `between` reasons |
//! | `series` | bounds on a function around a centre |
//! | `course`, `plan` | what an argument does on a cell, and the choice of centre |
//! | `fit` | short bounds in the variable alone, where series would swell |
//! | `growth` | products of exponentials towards an end of the line |
//! | `poles` | logarithms that have no limit at an end of a cell |
//! | `constants` | enclosures of constants |
//! | `zero` | that a constant is exactly 0 |
//! | `localise` | constant bounds on a cell, for algebra |
//! | `cell`, `cover`, `cut` | one stretch of the line; refuting stretch after stretch; where to part one |

mod cell;
mod constants;
mod course;
mod cover;
mod cut;
mod fit;
mod growth;
mod localise;
mod plan;
mod poles;
mod series;
mod zero;

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use num_bigint::Sign;

use self::cell::Cell;
pub(super) use self::constants::MAX_EXP_ARGUMENT;
pub(super) use self::course::Course;
pub(super) use self::plan::Choice;
pub(super) use self::series::{Aim, Bounds, Plan, factorial_order, geometric_order, one_bound, two_bounds};
use super::state::{Branch, Point, Signed, Why, both};
use crate::arith::{End, Multi, Name, descartes, exponent};
use crate::certificate::{FactId, Reason, SignSet, Symbol};
use crate::check::proof::Fact;
use crate::error::{Error, Result};

/// Past this many terms, ranges alone are not tried.
const RANGE_TERMS: usize = 200;

/// One end of a `between`.
#[derive(Clone)]
struct Side {
    fact: FactId,
    /// For the leading coefficient.
    why: Why,
    end: End,
    closed: bool,
}

/// Where a sign is to be shown, and the bounds that have been used there.
#[derive(Default)]
pub(super) struct Frame {
    cell: Option<Cell>,
    /// Terms of each series. With 0, only known bounds are used.
    order: u32,
    /// To which constants are enclosed, where they are taken before the variables.
    bits: u64,
    /// Constants that must wait for the variable, since its ends mention them. `None` is all of them.
    late: Option<BTreeSet<Name>>,
    /// By name, and by whether it is the upper one.
    sides: HashMap<(Name, bool), Option<Side>>,
    /// The names that get short bounds in the variable alone.
    tolerances: fit::Tolerances,
    /// Bounds that came with others, and have not been needed yet.
    spare: HashMap<(Name, bool), FactId>,
}

impl Frame {
    fn restart(&mut self, order: u32) {
        (self.order, self.sides, self.spare) = (order, HashMap::new(), HashMap::new());
    }

    fn into_cell(self) -> Result<Cell> {
        self.cell.ok_or_else(|| Error::internal("a frame has lost its cell"))
    }
}

impl Branch<'_> {
    /// The sign from the known bounds on the names.
    pub(crate) fn sign_by_ranges(&mut self, poly: &Multi) -> Result<Signed> {
        let mut signed = (SignSet::ALL, Reason::Any);
        for side in [Sign::Plus, Sign::Minus] {
            if signed.0.strict().is_none() {
                signed = self.side_by_ranges(poly, side)?.into_iter().fold(signed, both);
            }
        }
        Ok(signed)
    }

    /// Shows by those bounds that `poly` is on one side of 0.
    pub(crate) fn side_by_ranges(&mut self, poly: &Multi, side: Sign) -> Result<Option<Signed>> {
        if poly.terms().len() > RANGE_TERMS {
            return Ok(None);
        }
        Ok(self.show(&mut Frame::default(), &poly.signed(side))?.map(|(signs, why)| (signs.by(side), why)))
    }

    /// A reason why `fact` holds in the frame.
    fn show_fact(&mut self, frame: &mut Frame, fact: &Fact) -> Result<Option<Why>> {
        for sign in [Sign::Plus, Sign::Minus] {
            if fact.signs.has(sign)
                && let Some((signs, why)) = self.show(frame, &fact.poly.signed(sign))?
                && signs.by(sign).within(fact.signs)
            {
                return Ok(Some(why));
            }
        }
        if fact.signs == SignSet::EQ { self.premise(fact) } else { Ok(None) }
    }

    /// Shows that `poly` is not negative. The signs say whether it is positive, too.
    pub(super) fn show(&mut self, frame: &mut Frame, poly: &Multi) -> Result<Option<Signed>> {
        self.world.deeper(|| self.show_here(frame, poly))
    }

    fn show_here(&mut self, frame: &mut Frame, poly: &Multi) -> Result<Option<Signed>> {
        if poly.is_constant() {
            return Ok((poly.leading_sign() != Sign::Minus).then(|| (SignSet::of(poly.leading_sign()), Reason::Any)));
        }
        let normal = self.normal(poly)?;
        let poly = &normal.poly;
        if poly.is_constant() {
            return Ok(self.show(frame, poly)?.map(|signed| normal.lift(signed)));
        }
        if let Some(signed) = self.lookup(poly).filter(|signed| signed.0 == SignSet::GT) {
            return Ok(Some(normal.lift(signed)));
        }
        let mut top = None;
        for name in poly.names() {
            top = top.max(Some((self.rank(frame, name)?, Reverse(name))));
        }
        let Some(((class, _), Reverse(name))) = top else { return Ok(None) };
        let signed = if self.variables(poly)?.is_empty() {
            self.constant_sign_if(poly, SignSet::GE)?
        } else if frame.cell.is_some() && self.fails_at_a_sample(frame, poly)? {
            None
        } else if class == FUNCTION && self.is_square_root(name) && !frame.tolerances.contains_key(&name) {
            self.show_by_squares(frame, poly, name)?
        } else {
            self.show_between(frame, poly, name)?
        };
        let signed = signed.or_else(|| self.lookup(poly)).filter(|signed| signed.0.within(SignSet::GE));
        Ok(signed.map(|signed| normal.lift(signed)))
    }

    /// The name of the highest rank goes first.
    fn rank(&mut self, frame: &Frame, name: Name) -> Result<(u8, u32)> {
        Ok(if self.is_variable(name) {
            (1, 0)
        } else if !self.is_constant(name)? {
            (FUNCTION, self.depth(name)?)
        } else if frame.late.as_ref().is_some_and(|late| !late.contains(&name)) {
            (2, 0)
        } else {
            (0, 0)
        })
    }

    fn fails_at_a_sample(&self, frame: &mut Frame, poly: &Multi) -> Result<bool> {
        let Some(cell) = &mut frame.cell else { return Ok(false) };
        // The last step is cheaper than its test.
        if poly.names().len() > 1 || poly.degree(cell.variable) == 0 || poly.terms().len() > 24 {
            for sample in &mut cell.samples {
                if self.ball(poly, sample, 128)?.is_some_and(|value| value.sign() == Some(Sign::Minus)) {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn is_square_root(&self, name: Name) -> bool {
        self.world.symbol(name) == Some(Symbol::Root(2)) && self.relation(name).is_some_and(|rule| rule.degree == 2)
    }

    /// `poly` is A + B·y, where y is a square root.
    fn show_by_squares(&mut self, frame: &mut Frame, poly: &Multi, name: Name) -> Result<Option<Signed>> {
        let Some(low) = self.side(frame, name, false)? else { return Ok(None) };
        let a = poly.filtered(|monomial| exponent(monomial, name) == 0);
        let b = poly - &a;
        let (first, second) = (self.show(frame, &a)?, self.show_within(frame, &b, name, [Some(&low), None])?);
        if first.is_some() && second.is_some() {
            return self.show_within(frame, poly, name, [Some(&low), None]);
        }
        if first.is_none() && second.is_none() {
            return Ok(None);
        }
        let difference = &a.pow(2, self.meter)? - &b.pow(2, self.meter)?;
        let sign = if first.is_some() { Sign::Plus } else { Sign::Minus };
        let Some((signs, why)) = self.show(frame, &difference.signed(sign))? else { return Ok(None) };
        let [a, b] = [first, second].map(|part| part.unwrap_or((SignSet::ALL, Reason::Any)));
        Ok(Some((SignSet::of_squares(a.0, b.0, signs.by(sign)), Reason::Squares(name, Box::new([a.1, b.1, why])))))
    }

    fn show_between(&mut self, frame: &mut Frame, poly: &Multi, name: Name) -> Result<Option<Signed>> {
        // A polynomial that is monotone in the name needs only one of its bounds.
        if poly.degree(name) == 1 && !(self.is_variable(name) && poly.names().len() > 1 && frame.cell.is_some()) {
            let slope = poly.coefficients(name).swap_remove(1);
            for upper in [false, true] {
                if let Some(signed) = self.show(frame, &if upper { -&slope } else { slope.clone() })? {
                    let Some(side) = self.side(frame, name, upper)? else { return Ok(None) };
                    let sides = if upper { [None, Some(&side)] } else { [Some(&side), None] };
                    return self.show_each(frame, poly, name, sides, Some((usize::from(!upper), signed)));
                }
            }
        }
        let (low, high) = (self.side(frame, name, false)?, self.side(frame, name, true)?);
        self.show_within(frame, poly, name, [low.as_ref(), high.as_ref()])
    }

    fn show_within(&mut self, frame: &mut Frame, poly: &Multi, name: Name, sides: Sides<'_>) -> Result<Option<Signed>> {
        self.show_each(frame, poly, name, sides, None)
    }

    /// Shows each coefficient of Descartes' rule, except one that may be `given`.
    fn show_each(
        &mut self,
        frame: &mut Frame,
        poly: &Multi,
        name: Name,
        sides: Sides<'_>,
        mut given: Option<(usize, Signed)>,
    ) -> Result<Option<Signed>> {
        if sides.iter().all(Option::is_none) {
            return Ok(None);
        }
        let infinite = [End::infinite(-1), End::infinite(1)];
        let ends = [0, 1].map(|i| sides[i].map_or(&infinite[i], |side| &side.end));
        let coefficients = descartes(poly, name, ends, self.meter)?;
        if coefficients.iter().any(|e| e.is_constant() && e.leading_sign() == Sign::Minus) {
            return Ok(None);
        }
        let (mut inside, mut at_ends, mut reasons) = (SignSet::EQ, SignSet::NONE, Vec::new());
        for (j, coefficient) in coefficients.iter().enumerate() {
            let signed = match given.take_if(|given| given.0 == j) {
                Some((_, signed)) => Some(signed),
                None => self.show(frame, coefficient)?,
            };
            let Some((signs, why)) = signed else { return Ok(None) };
            let reached = |i: usize, at: usize| j == at && sides[i].is_some_and(|side| side.closed);
            inside = inside + signs;
            at_ends = at_ends | if reached(0, 0) || reached(1, coefficients.len() - 1) { signs } else { SignSet::NONE };
            reasons.push(why);
        }
        let ends = sides.map(|side| side.map(|side| (side.fact, side.why.clone())));
        Ok(Some((inside | at_ends, Reason::Between(name, Box::new(ends), shortened(reasons)))))
    }

    fn side(&mut self, frame: &mut Frame, name: Name, upper: bool) -> Result<Option<Side>> {
        if let Some(side) = frame.sides.get(&(name, upper)) {
            return Ok(side.clone());
        }
        // This also ends a circle of bounds.
        frame.sides.insert((name, upper), None);
        let fact = if let Some(&fact) = frame.spare.get(&(name, upper)) {
            Some(fact)
        } else if self.is_constant(name)? {
            self.enclose(name, frame.bits, upper)?
        } else if let Some(&tolerance) = frame.tolerances.get(&name) {
            self.fitted(frame, name, tolerance, upper)?
        } else if frame.order > 0 && !self.is_variable(name) && !self.is_square_root(name) {
            self.bound_on_cell(frame, name, upper)?
        } else {
            None
        };
        let side = match fact {
            Some(fact) => self.side_of(frame, name, fact, upper)?,
            None => None,
        };
        let side = if side.is_some() { side } else { self.known_side(name, upper)? };
        frame.sides.insert((name, upper), side.clone());
        Ok(side)
    }

    /// The bound that `fact` gives, if that is on the wanted side. Far from its centre, the inverse of a series is not.
    fn side_of(&mut self, frame: &mut Frame, name: Name, fact: FactId, upper: bool) -> Result<Option<Side>> {
        let closed = self.facts[fact].signs.has(Sign::NoSign);
        let Some(end) = End::of(&self.facts[fact].poly, name) else { return Ok(None) };
        let (signs, outward) = (self.facts[fact].signs, if upper { Sign::Plus } else { Sign::Minus });
        for (end, signs) in [(end.clone(), signs), (end.negated(), -signs)] {
            if !signs.has(outward)
                && let Some((SignSet::GT, why)) = self.show(frame, &end.denom)?
            {
                let why = self.fact_for(&end.denom, (SignSet::GT, why));
                return Ok(Some(Side { fact, why, end, closed }));
            }
        }
        Ok(None)
    }

    /// The best constant bound on `name` among the facts.
    fn known_side(&mut self, name: Name, upper: bool) -> Result<Option<Side>> {
        let (mut best, outward) = (None::<Side>, if upper { Sign::Plus } else { Sign::Minus });
        let linear: Vec<_> = self.known.iter().filter(|known| known.poly.degree(name) == 1).cloned().collect();
        for known in linear.into_iter().filter(|known| known.signs != SignSet::NE) {
            let Some(end) = End::of(&known.poly, name) else { continue };
            if !self.variables(&end.numer)?.is_empty() || !self.variables(&end.denom)?.is_empty() {
                continue;
            }
            let (signs, why) = self.sign(&end.denom)?;
            let Some(lead) = signs.strict().filter(|&lead| !known.signs.by(lead).has(outward)) else { continue };
            let end = if lead == Sign::Minus { end.negated() } else { end };
            if let Some(best) = &best {
                let gap = &end.numer.mul(&best.end.denom, self.meter)? - &best.end.numer.mul(&end.denom, self.meter)?;
                match self.apparent_sign(&gap, &mut Point::default())? {
                    Some(Sign::NoSign) if best.closed => {}
                    Some(sign) if sign == -outward => {}
                    _ => continue,
                }
            }
            best = Some(Side { fact: known.fact, why, end, closed: known.signs.has(Sign::NoSign) });
        }
        Ok(best)
    }
}

/// The rank of a function's value that varies, above the variable's and any constant's.
const FUNCTION: u8 = 3;

type Sides<'a> = [Option<&'a Side>; 2];

/// The last reason serves for all that follow, and a constant takes any reason.
fn shortened(mut reasons: Vec<Why>) -> Vec<Why> {
    while let [.., before, last] = &mut reasons[..]
        && (before == last || *before == Reason::Any || *last == Reason::Any)
    {
        if *before == Reason::Any {
            std::mem::swap(before, last);
        }
        reasons.pop();
    }
    reasons
}
