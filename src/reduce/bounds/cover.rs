//! Refuting facts in one variable by cutting the line until, on each cell, bounds contradict one of them.

use num_bigint::{BigInt, Sign};
use num_traits::One;

use super::Frame;
use super::cell::Cell;
use crate::arith::{Multi, Name, dyadic, fraction};
use crate::certificate::{SignSet, Step};
use crate::error::Result;
use crate::reduce::state::{Branch, Known, Obstacle, Point};

/// The lengths of the series that are tried on a cell.
const ORDERS: [u32; 11] = [0, 2, 4, 6, 8, 12, 16, 24, 36, 54, 80];
/// The work of one attempt on one cell. A prover's work follows it, and smaller cells then come cheaper.
pub(super) const ATTEMPT: u64 = 80_000;
/// The depths at which a cell's logarithms are rewritten, if they have no limit at one end.
const TAMED_AT: [u32; 4] = [3, 5, 8, 11];
/// The bits to which constants are enclosed before the first cut.
const SHARED_BITS: u64 = 48;
/// By this depth a cell is so short that, at a tight point, the tangent of a high power has served or never will.
const TANGENT_DEPTH: u32 = 18;
/// From this depth on, the cuts close in on a tight point faster than by halves.
const HASTE_DEPTH: u32 = 6;
/// Cuts inside one another.
const MAX_DEPTH: u32 = 110;

/// A fact that seems false on the whole cell.
struct Target {
    known: Known,
    sign: Sign,
    singular: [bool; 2],
}

impl Branch<'_> {
    /// All facts depend on `variable` alone.
    pub(crate) fn refute_by_bounds(&mut self, variable: Name) -> Result<()> {
        // What many cells need is shown once, before the first cut. If none does, it is pruned.
        for name in self.live_names()? {
            for &(symbol, origin) in self.world.row_of(name).map_or(&[][..], |row| row.origins) {
                self.define_all(&Multi::name(self.world.name(symbol, &Multi::integer(origin))))?;
            }
            if !self.is_solved(name) && self.is_constant(name)? {
                let meter = self.meter;
                meter.within(ATTEMPT / 8, || {
                    self.enclose(name, SHARED_BITS, false).and(self.enclose(name, SHARED_BITS, true))
                })?;
            }
        }
        self.cover(variable, 0)
    }

    pub(super) fn cover(&mut self, variable: Name, depth: u32) -> Result<()> {
        for depth in depth..MAX_DEPTH {
            self.settle()?;
            if self.closed || !self.is_variable(variable) {
                return self.refute();
            }
            let Some(mut cell) = self.cell(variable)? else { return self.refute_by_ranges() };
            let facts = self.open_facts();
            let Some(targets) = self.targets(&mut cell, &facts, depth)? else { return Ok(()) };
            let mut singular = [false; 2];
            for target in targets {
                singular = [0, 1].map(|i| singular[i] || target.singular[i]);
                cell = self.attack(cell, &target, depth)?;
                if self.closed {
                    return Ok(());
                }
            }
            let merged =
                |this: &mut Self| if this.merge_exponentials(&cell)? { this.cover(variable, depth) } else { Ok(()) };
            if (self.mode.thorough && (depth < 6 || depth.is_multiple_of(2)) && self.localise(variable)?)
                || (depth >= 2
                    && !self.mode.merged
                    && self.is_far(&cell, depth)?
                    && self.attempt(ATTEMPT * 4, merged)?)
                || (TAMED_AT.contains(&depth) && self.tame_logarithms(&cell, depth)?)
            {
                return Ok(());
            }
            let (gap, signs) = match (0..2).find(|&i| cell.closed[i] && singular[i]).and_then(|i| cell.ends[i].clone())
            {
                Some(end) => (&Multi::name(variable) - &end, SignSet::EQ),
                None if depth >= TANGENT_DEPTH && cell.anchor().is_some() && self.has_powers()? => return Ok(()),
                // No cut makes the tail of a periodic function any easier.
                None if cell.width().is_none() && self.is_periodic(variable)? => return Ok(()),
                None if self.is_hopeless(&mut cell, &facts, depth)? => return Ok(()),
                None => {
                    let tight = (0..2).find(|&i| depth >= HASTE_DEPTH && singular[i] && !singular[1 - i]);
                    self.cut(&cell, &facts, tight)?
                }
            };
            self.define_all(&gap)?;
            if !self.case(&gap, signs, |inner| inner.cover(variable, depth + 1))? {
                return Ok(());
            }
        }
        Ok(())
    }

    /// `None` if no fact is false in the middle, so that bounds cannot refute them.
    fn targets(&mut self, cell: &mut Cell, facts: &[Known], depth: u32) -> Result<Option<Vec<Target>>> {
        let (mut targets, mut refutable) = (Vec::new(), false);
        for known in facts {
            let sign = self.apparent_sign(&known.poly, &mut cell.samples[0])?;
            refutable |= sign.is_none();
            let Some(sign) = sign.filter(|&sign| sign != Sign::NoSign && !known.signs.has(sign)) else { continue };
            refutable = true;
            let (mut opposed, mut singular) = (false, [true; 2]);
            for sample in &mut cell.samples[1..] {
                opposed |= self.apparent_sign(&known.poly, sample)? == Some(-sign);
            }
            for i in (0..2).filter(|&i| cell.ends[i].is_some() && !opposed).collect::<Vec<_>>() {
                let at_end = self.apparent_sign(&known.poly, &mut cell.at_ends[i])?;
                (singular[i], opposed) = (at_end != Some(sign), opposed || at_end == Some(-sign));
            }
            if !opposed {
                targets.push(Target { known: known.clone(), sign, singular });
            }
        }
        if !refutable {
            let x = self.simplest_where(cell, facts)?;
            self.offer(&[(cell.variable, x)])?;
            self.blame(cell, None);
            // An identity may hold on the cell, which algebra shows once the cell is short enough.
            let vanishes = self.signs_at(facts, &mut cell.samples[0])?.contains(&Some(Sign::NoSign));
            let found = self.world.findings.borrow().counterexample.is_some();
            return Ok((self.mode.thorough && vanishes && !found && depth < 6 && cell.width().is_some()).then(Vec::new));
        }
        targets
            .sort_by_key(|target| (target.singular, target.known.poly.names().len(), target.known.poly.terms().len()));
        Ok(Some(targets))
    }

    /// A short point near the middle at which the facts still seem to hold.
    fn simplest_where(&mut self, cell: &Cell, facts: &[Known]) -> Result<Multi> {
        let middle = fraction(4731, 10_000);
        for bits in [1, 3, 6, 10] {
            let doubt = dyadic(BigInt::one(), -bits) * fraction(9, 10);
            let x = Multi::rational(&self.simplest_along(cell, &middle - &doubt, &middle + &doubt)?);
            let signs = self.signs_at(facts, &mut Point::at(cell.variable, x.clone()))?;
            if facts.iter().zip(signs).all(|(known, sign)| sign.is_some_and(|sign| known.signs.has(sign))) {
                return Ok(x);
            }
        }
        Ok(cell.samples[0].given[0].1.clone())
    }

    pub(super) fn signs_at(&self, facts: &[Known], point: &mut Point) -> Result<Vec<Option<Sign>>> {
        facts.iter().map(|known| self.apparent_sign(&known.poly, point)).collect()
    }

    /// Tries ever higher orders against one fact.
    fn attack(&mut self, mut cell: Cell, target: &Target, depth: u32) -> Result<Cell> {
        (cell.singular, cell.courses) = (target.singular, Default::default());
        let late = self.names_of_ends(&cell)?;
        let has_function = self.has_series(&target.known.poly)?;
        let pinched = cell.singular == [true; 2] && cell.width().is_some();
        let poly = target.known.poly.signed(target.sign);
        let swells = has_function && cell.singular == [false; 2] && self.swells(&poly)?;
        let last = match cell.anchor() {
            _ if pinched || !has_function => 0,
            // Beside a root's branch point no short polynomial fits, however small the cell.
            _ if swells => {
                if depth < 4 {
                    0
                } else {
                    6
                }
            }
            // An exponential passes a power of the variable only by a longer series.
            _ if cell.width().is_none() && poly.degree(cell.variable) > 10 => 2 * poly.degree(cell.variable),
            _ if depth > 3 => 24,
            Some(_) => 16,
            None => 12,
        };
        let fit = if swells { self.tolerances(&cell, &poly)? } else { None };
        let fit = match fit {
            Some(fit) if self.can_fit(&cell, &fit.0)? => Some(fit),
            _ => None,
        };
        let mut frame = Frame { cell: Some(cell), late: Some(late), ..Frame::default() };
        let allowed = match depth {
            _ if swells => ATTEMPT / 4,
            // A tight point asks for the same order however small its cell is.
            6 | 10 if target.singular != [false; 2] => ATTEMPT * u64::from(depth),
            _ => ATTEMPT + ATTEMPT * u64::from(depth.min(32)) / 8,
        };
        for order in ORDERS.into_iter().take_while(|&order| order <= last) {
            frame.restart(order);
            frame.bits = u64::from(12 + 2 * order + 2 * depth);
            let costly = self.contradict(&mut frame, target, allowed)?;
            if let Some((tolerances, bits)) = fit.clone().filter(|_| order == 0 && !self.closed) {
                frame.restart(0);
                (frame.tolerances, frame.bits) = (tolerances, bits);
                self.contradict(&mut frame, target, 8 * ATTEMPT)?;
                frame.tolerances.clear();
            }
            if costly || self.closed {
                break;
            }
        }
        frame.into_cell()
    }

    /// One attempt. `true` if it has closed the case, or wants more than `units`.
    fn contradict(&mut self, frame: &mut Frame, Target { known, sign, .. }: &Target, units: u64) -> Result<bool> {
        let Some(shown) = self.meter.within(units, || self.show(frame, &known.poly.signed(*sign)))? else {
            return Ok(true);
        };
        if let Some((_, why)) = shown.filter(|shown| !shown.0.by(*sign).meets(known.signs)) {
            self.step(Step::Absurd(known.fact, why));
        }
        Ok(self.closed)
    }

    /// Whether a higher order gives better bounds on some name of `poly`.
    fn has_series(&mut self, poly: &Multi) -> Result<bool> {
        for name in self.closure(poly.names())? {
            if !self.is_variable(name) && !self.is_square_root(name) && !self.is_constant(name)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether more cuts would only close in on a point where the facts can hold, or cannot be told from holding.
    fn is_hopeless(&mut self, cell: &mut Cell, facts: &[Known], depth: u32) -> Result<bool> {
        let mut crossed = false;
        if let (Some(_), true) = (cell.width(), depth >= 8 && !self.mode.thorough || depth >= 16) {
            let [left, right] =
                [self.signs_at(facts, &mut cell.samples[1])?, self.signs_at(facts, &mut cell.samples[2])?];
            let is_bound = |known: &Known| known.poly.total_degree() == 1 && known.poly.has(cell.variable);
            crossed = facts.iter().zip(left.iter().zip(&right)).all(|(known, (&a, &b))| match (a, b) {
                (Some(a), Some(b)) if known.signs == SignSet::EQ => a != b,
                (Some(a), Some(b)) => known.signs.has(a) && known.signs.has(b),
                _ => is_bound(known),
            });
        }
        self.blame_lightly(cell, facts)?;
        Ok(crossed || (cell.width().is_none() && depth >= 12))
    }

    /// Records the cell as the place of failure, should the search end here.
    fn blame_lightly(&mut self, cell: &mut Cell, facts: &[Known]) -> Result<()> {
        let mut margin = None;
        for known in facts {
            let value = self.ball(&known.poly, &mut cell.samples[0], 64)?;
            if let Some(value) = value.filter(|value| value.sign().is_none_or(|sign| !known.signs.has(sign))) {
                margin = margin.max(Some(value.magnitude() - known.poly.bits() as i64 + 1));
            }
        }
        self.blame(cell, margin);
        Ok(())
    }

    fn blame(&self, cell: &Cell, margin: Option<i64>) {
        self.world.findings.borrow_mut().obstacle = Some(Obstacle::Place(cell.variable, cell.ends.clone(), margin));
        self.world.findings.borrow_mut().suspect = cell.samples[0].given.first().cloned();
    }
}
