//! Refuting facts in one variable by cutting the line until, on each cell, bounds contradict one of them.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::Frame;
use super::cell::Cell;
use crate::arith::{Ball, Multi, Name, dyadic, fraction};
use crate::certificate::{SignSet, Step, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Known, Obstacle, Point};

const ORDERS: [u32; 11] = [0, 2, 4, 6, 8, 12, 16, 24, 36, 54, 80];
/// The work of one attempt on one cell. A prover's work follows it, and smaller cells then come cheaper.
const ATTEMPT: u64 = 80_000;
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
    pub(crate) fn cover(&mut self, variable: Name, depth: u32) -> Result<()> {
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
                || (cell.width().is_none() && depth >= 2 && !self.mode.changed && self.attempt(ATTEMPT * 4, merged)?)
            {
                return Ok(());
            }
            let (gap, signs) = match (0..2).find(|&i| cell.closed[i] && singular[i]).and_then(|i| cell.ends[i].clone())
            {
                Some(end) => (&Multi::name(variable) - &end, SignSet::EQ),
                None if self.is_hopeless(&mut cell, &facts, depth)? => return Ok(()),
                None => self.cut(&cell, &facts)?,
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

    fn signs_at(&self, facts: &[Known], point: &mut Point) -> Result<Vec<Option<Sign>>> {
        facts.iter().map(|known| self.apparent_sign(&known.poly, point)).collect()
    }

    /// Tries ever higher orders against one fact.
    fn attack(&mut self, mut cell: Cell, target: &Target, depth: u32) -> Result<Cell> {
        (cell.singular, cell.courses) = (target.singular, Default::default());
        let mut late = std::collections::BTreeSet::new();
        for end in cell.ends.iter().flatten() {
            late.extend(self.fraction(end)?.names());
        }
        let has_function = self.has_series(&target.known.poly)?;
        let pinched = cell.singular == [true; 2] && cell.width().is_some();
        let poly = target.known.poly.signed(target.sign);
        let fits = has_function && cell.singular == [false; 2] && self.swells(&poly)?;
        let last = match cell.anchor() {
            _ if pinched || !has_function => 0,
            _ if fits => 2,
            // An exponential passes a power of the variable only by a longer series.
            _ if cell.width().is_none() && poly.degree(cell.variable) > 10 => 2 * poly.degree(cell.variable),
            _ if depth > 3 => 24,
            Some(_) => 16,
            None => 12,
        };
        let mut frame = Frame { cell: Some(cell), late: Some(late), ..Frame::default() };
        let allowed = if fits { ATTEMPT / 16 } else { ATTEMPT + ATTEMPT * u64::from(depth.min(32)) / 8 };
        for order in ORDERS.into_iter().take_while(|&order| order <= last) {
            (frame.order, frame.bits) = (order, u64::from(12 + 2 * order + 2 * depth));
            (frame.sides, frame.spare) = Default::default();
            if self.contradict(&mut frame, target, allowed)? {
                break;
            }
        }
        if let Some(cell) = frame.cell.as_ref().filter(|_| fits && !self.closed)
            && let Some((tolerances, bits)) = self.tolerances(cell, &poly)?
            && self.can_fit(cell, &tolerances)?
        {
            (frame.tolerances, frame.bits, frame.sides, frame.spare) =
                (tolerances, bits, Default::default(), Default::default());
            self.contradict(&mut frame, target, 8 * ATTEMPT)?;
        }
        frame.cell.ok_or_else(|| crate::error::Error::internal("a frame has lost its cell"))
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

    /// Puts each function's value between constants, and leaves the rest to algebra.
    fn localise(&mut self, variable: Name) -> Result<bool> {
        self.attempt(ATTEMPT * 2, |this| {
            let Some(mut cell) = this.cell(variable)?.filter(|cell| cell.width().is_some()) else { return Ok(()) };
            let mut late = std::collections::BTreeSet::new();
            for end in cell.ends.iter().flatten() {
                late.extend(this.fraction(end)?.names());
            }
            for name in this.live_names()? {
                let symbol = this.world.symbol(name).filter(|symbol| !matches!(symbol, Symbol::Root(_)));
                if symbol.is_none() || this.is_variable(name) || this.is_constant(name)? {
                    continue;
                }
                for end in 0..2 {
                    (cell.singular, cell.courses) = ([end == 0, end == 1], Default::default());
                    cell = this.bound_by_end(cell, &late, name)?;
                }
            }
            this.refute_by_algebra()
        })
    }

    /// Bounds `name` by its value at the anchor, or else by a rational just past that.
    fn bound_by_end(&mut self, mut cell: Cell, late: &std::collections::BTreeSet<Name>, name: Name) -> Result<Cell> {
        let y = Multi::name(name);
        let Some(course) = self.course(&mut cell, &y)? else { return Ok(cell) };
        let Some((exact, near)) = course.limit.clone() else { return Ok(cell) };
        let upper = &near * BigInt::from(2) > &course.range[0] + &course.range[1];
        let names = self.closure(exact.names())?;
        let bound = if names.iter().all(|&name| self.is_square_root(name)) {
            exact
        } else {
            cell.singular = [false; 2];
            Multi::rational(&self.beside(&course, upper)?)
        };
        let gap = if upper { &bound - &y } else { &y - &bound };
        let mut frame = Frame { cell: Some(cell), late: Some(late.clone()), bits: 24, ..Frame::default() };
        for order in [4, 8] {
            (frame.order, frame.sides, frame.spare) = (order, Default::default(), Default::default());
            if let Some(signed) = self.show(&mut frame, &gap)? {
                let fact = self.have(&gap, signed);
                self.assume(fact);
                break;
            }
        }
        frame.cell.ok_or_else(|| crate::error::Error::internal("a frame has lost its cell"))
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

    /// Where to cut: at a point where the margin vanishes if one can be guessed, else at a simple rational.
    fn cut(&mut self, cell: &Cell, facts: &[Known]) -> Result<(Multi, SignSet)> {
        let x = Multi::name(cell.variable);
        let middle = Multi::rational(&self.middle(cell)?);
        // The bounded part goes first, where a counterexample is simpler.
        let upwards = cell.ends[0].is_some() || cell.ends[1].is_none();
        for point in self.guesses(cell, facts)?.into_iter().chain([middle.clone()]) {
            let signs = self.signs_at(facts, &mut Point::at(cell.variable, point.clone()))?;
            let clear =
                |(known, sign): (&Known, Option<Sign>)| sign.is_some_and(|s| s != Sign::NoSign && !known.signs.has(s));
            if !facts.iter().zip(signs).any(clear) {
                self.offer(&[(cell.variable, point.clone())])?;
                return Ok((&x - &point, if upwards { SignSet::LT } else { SignSet::GT }));
            }
        }
        Ok((&x - &middle, if upwards { SignSet::LE } else { SignSet::GT }))
    }

    fn middle(&self, cell: &Cell) -> Result<BigRational> {
        let [low, high] = &cell.near;
        if low.as_ref().is_none_or(Signed::is_negative) && high.as_ref().is_none_or(Signed::is_positive) {
            let lopsided = cell
                .width()
                .is_some_and(|width| [low, high].into_iter().flatten().any(|end| end.abs() * BigInt::from(64) < width));
            if !lopsided {
                return Ok(BigRational::zero());
            }
        }
        // On a cell that spans several orders of magnitude, the middle is geometric.
        let size = |end: &Option<BigRational>| end.as_ref().map(|end| Ball::rational(end, 8).magnitude());
        let (inner, outer, sign) = match low.as_ref().is_some_and(|low| !low.is_negative()) {
            true => (size(low), size(high), BigInt::one()),
            false if high.as_ref().is_some_and(|high| !high.is_positive()) => (size(high), size(low), -BigInt::one()),
            false => (None, None, BigInt::zero()),
        };
        match (inner, outer) {
            (Some(inner), None) if inner > 2 => Ok(dyadic(sign, inner + inner / 2)),
            (Some(inner), Some(outer)) if outer - inner.max(-1) > 4 => {
                Ok(dyadic(sign, (inner.max(-1) + outer) / 2 - 1))
            }
            (Some(inner), Some(outer)) if (5..1 << 20).contains(&(outer - inner)) => {
                Ok(dyadic(sign, (inner + outer) / 2 - 1))
            }
            _ => self.simplest_along(cell, fraction(1, 3), fraction(2, 3)),
        }
    }

    /// Points of the cell at which an inequality is often tight.
    fn guesses(&mut self, cell: &Cell, facts: &[Known]) -> Result<Vec<Multi>> {
        let mut units = vec![Multi::one()];
        let mut roots = Vec::new();
        for name in self.live_names()? {
            match self.world.symbol(name) {
                Some(Symbol::Sin | Symbol::Cos) if !self.is_constant(name)? => units.push(Multi::name(self.world.pi())),
                Some(Symbol::Ln) if !self.is_constant(name)? => {
                    units.extend([1, -1].map(|k| Multi::name(self.world.name(Symbol::Exp, &Multi::integer(k)))));
                }
                Some(Symbol::Exp) if !self.is_constant(name)? => {
                    units.extend([2, 3].map(|k| Multi::name(self.world.name(Symbol::Ln, &Multi::integer(k)))));
                }
                Some(_) if self.is_constant(name)? && units.len() < 12 => units.push(Multi::name(name)),
                _ => {}
            }
        }
        for known in facts {
            if let [constant, lead] = &known.poly.coefficients(cell.variable)[..]
                && known.signs == SignSet::NE
                && self.variables(constant)?.is_empty()
                && self.variables(lead)?.is_empty()
            {
                roots.push(self.world.quotient(&-constant, lead));
            }
            if let Some(poly) = known.poly.to_poly(cell.variable).filter(|poly| (2..=24).contains(&poly.degree())) {
                roots.extend(self.real_roots(&poly)?.iter().filter_map(|root| self.world.surd(root).transpose()));
            }
        }
        let mut guesses = roots.into_iter().collect::<Result<Vec<_>>>()?;
        let inner = [1, 4095].map(|share| cell.along(&fraction(share, 4096)));
        units.sort_by(|a, b| {
            (a.is_constant() && self.mode.thorough, a).cmp(&(b.is_constant() && self.mode.thorough, b))
        });
        units.dedup();
        for unit in units {
            let Some(size) = self.approximate(&unit, 64)?.filter(|size| !size.is_zero()) else { continue };
            let multiple = self.simplest(&(&inner[0] / &size), &(&inner[1] / &size))?;
            if unit.is_constant() || (multiple.denom().bits() <= 4 && !multiple.is_zero()) {
                guesses.push(unit.scale(&multiple));
            }
        }
        let mut inside = Vec::new();
        for guess in guesses {
            if self.approximate(&guess, 64)?.is_some_and(|value| inner[0] < value && value < inner[1]) {
                inside.push(guess);
            }
        }
        Ok(inside)
    }
}
