//! Removing a square root y from a fact about A + B·y, whose sign follows from those of A, B·y and A² − B²y².

use num_bigint::Sign;

use crate::arith::{Multi, Name};
use crate::certificate::{FactId, Reason, SignSet, Step, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Known, Signed, both};

/// y, B, A and A² − B²y².
type Parts<T> = [T; 4];

/// The signs of A + B·y as a checker sees them.
fn checked([y, b, a, norm]: Parts<SignSet>) -> SignSet {
    (a + b * y) & SignSet::of_squares(a, b * y, norm)
}

/// The same, leaving out the combinations that cannot occur.
fn possible([y, b, a, norm]: Parts<SignSet>) -> SignSet {
    let mut signs = SignSet::NONE;
    for (a, by) in a.iter().flat_map(|a| (b * y).iter().map(move |by| (a, by))) {
        let size = |sign: Sign| SignSet::of(sign * sign);
        signs = signs | SignSet::of_squares(SignSet::of(a), SignSet::of(by), norm & (size(a) + -size(by)));
    }
    signs
}

impl Branch<'_> {
    pub(super) fn remove_surd(&mut self) -> Result<bool> {
        let mut choices = Vec::new();
        for known in self.open_facts() {
            for name in known.poly.names() {
                if self.relation(name).is_some()
                    && !self.pinned.contains_key(&name)
                    && !self.feeds(name, &known.poly)?
                {
                    // Roots of constants go last, and a fact with fewer roots first.
                    let roots =
                        self.closure(known.poly.names())?.into_iter().filter(|&n| self.relation(n).is_some()).count();
                    choices.push(((roots, known.fact, self.is_constant(name)?), name, known.clone()));
                }
            }
        }
        choices.sort_by_key(|choice| choice.0);
        let mut split = None;
        for (i, (_, name, known)) in choices.iter().enumerate() {
            if i > 0 && choices[i - 1].2.fact == known.fact {
                continue;
            }
            let progress = match self.relation(*name) {
                Some(rule) if rule.degree == 2 && rule.equation.coefficients(*name)[1].is_zero() => {
                    self.remove_square_root(*name, known)?
                }
                Some(_) if self.world.symbol(*name) == Some(Symbol::Root(3)) && known.poly.degree(*name) == 2 => {
                    self.remove_cube_root(*name, known)?
                }
                _ => self.remove_higher_root(*name, known)?,
            };
            if progress {
                self.wanted = None;
                return Ok(true);
            }
            split = split.or(self.wanted.take());
        }
        self.wanted = split;
        if self.wanted.is_some() { Ok(false) } else { self.demand_radicands() }
    }

    /// A name whose square is given is real only where that is not negative.
    fn demand_radicands(&mut self) -> Result<bool> {
        let squares: Vec<_> = self.rules.iter().filter(|rule| rule.degree == 2).map(|rule| rule.name).collect();
        for y in squares {
            if self.is_constant(y)?
                || self.world.symbol(y) == Some(Symbol::Root(2))
                    && self.lookup(&Multi::name(y)).is_some_and(|s| s.0 == SignSet::GE)
            {
                continue;
            }
            if self.square(y)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Passes what is known of the sign of `y` on to its square, and says whether that is news.
    fn square(&mut self, y: Name) -> Result<bool> {
        let (signs, why) = self.lookup(&Multi::name(y)).unwrap_or((SignSet::ALL, Reason::Any));
        if self.squared.insert((y, signs.pow(2), self.relation(y).map_or(0, |rule| rule.fact))) {
            let fact = self.have(
                &Multi::name(y).pow(2, self.meter)?,
                (signs.pow(2), Reason::Product(vec![(Multi::name(y), 2, why)])),
            );
            self.assume(fact);
            return Ok(true);
        }
        Ok(false)
    }

    fn remove_square_root(&mut self, y: Name, known: &Known) -> Result<bool> {
        let [a, b] = <[Multi; 2]>::try_from(known.poly.coefficients(y)).unwrap_or([Multi::zero(), Multi::one()]);
        let root = Multi::name(y);
        if *known.poly == root {
            self.mark_implied(known.fact);
            return self.square(y).map(|_| true);
        }
        let by = b.mul(&root, self.meter)?;
        let norm = self.normal(&(&a.pow(2, self.meter)? - &by.pow(2, self.meter)?))?;
        let polys: Parts<&Multi> = [&root, &b, &a, &norm.poly];
        let mut signed = Vec::new();
        for poly in polys {
            let constant = !poly.is_constant() && self.variables(poly)?.is_empty();
            signed.push(if constant { self.sign(poly)? } else { self.evident_sign(poly)? });
        }
        let sets: Parts<SignSet> = std::array::from_fn(|i| signed[i].0);
        let reason = |signed: &[Signed]| {
            let sets: Parts<SignSet> = std::array::from_fn(|i| signed[i].0);
            let product =
                Reason::Product(vec![(b.clone(), 1, signed[1].1.clone()), (root.clone(), 1, signed[0].1.clone())]);
            let product = if b.is_constant() { signed[0].1.clone() } else { product };
            let parts = [(a.clone(), signed[2].1.clone()), (by.clone(), product.clone())];
            let sum = (
                sets[2] + sets[0] * sets[1],
                Reason::Sum(parts.into_iter().filter(|part| !part.0.is_zero()).collect()),
            );
            let squares = Reason::Squares(y, Box::new([signed[2].1.clone(), product, norm.lift(signed[3].clone()).1]));
            let squares = (SignSet::of_squares(sets[2], sets[0] * sets[1], sets[3]), squares);
            [sum.clone(), squares.clone(), both(sum, squares)]
                .into_iter()
                .find(|signed| !signed.0.meets(known.signs))
                .map(|s| s.1)
        };
        if let Some(why) = reason(&signed) {
            self.step(Step::Absurd(known.fact, why));
            return Ok(true);
        }
        if possible(sets).within(known.signs) {
            self.mark_implied(known.fact);
            return Ok(true);
        }
        let with = |i: usize, set: SignSet| std::array::from_fn(|j| if j == i { set } else { sets[j] });
        for i in 0..4 {
            let excluded = |&set: &SignSet| !checked(with(i, set)).meets(known.signs);
            let excluded: SignSet = sets[i].iter().map(SignSet::of).filter(excluded).collect();
            if excluded != SignSet::NONE && !polys[i].is_constant() {
                let mut assumed = signed.clone();
                assumed[i] = (excluded, Reason::Fact(self.next_fact()));
                let Some(why) = reason(&assumed) else { continue };
                let fact = self.unless(polys[i], excluded, |_| vec![Step::Absurd(known.fact, why)]);
                return self.keep(fact).map(|()| true);
            }
        }
        if let Some(i) = (0..4).find(|&i| sets[i].iter().count() > 1) {
            self.want(polys[i], if sets[i].has(Sign::Plus) { SignSet::GT } else { SignSet::LT });
        }
        Ok(false)
    }

    /// Assumes a fact in normal form, and keeps it to be looked up even if it loses a factor.
    fn keep(&mut self, fact: FactId) -> Result<()> {
        self.assume(fact);
        self.settle_queue()?;
        self.remember(fact);
        Ok(())
    }

    /// A fact that is linear in a higher root compares it with a fraction, as their powers compare.
    fn remove_higher_root(&mut self, y: Name, known: &Known) -> Result<bool> {
        let (Some(Symbol::Root(n)), Ok([a, b])) =
            (self.world.symbol(y), <[Multi; 2]>::try_from(known.poly.coefficients(y)))
        else {
            return Ok(false);
        };
        let Some(lead) = self.definite(&b)?.filter(|&sign| sign != Sign::NoSign && !a.is_zero()) else {
            return Ok(false);
        };
        let (p, q, signs) = (a.signed(-lead), b.signed(lead), known.signs.by(lead));
        let Some(positive) = self.whether(&p, SignSet::GE)? else { return Ok(false) };
        let gap = &q.pow(n, self.meter)?.mul(&self.world.argument(y), self.meter)? - &p.pow(n, self.meter)?;
        let Some(side) = (if positive { self.definite(&gap)? } else { Some(Sign::Plus) }) else { return Ok(false) };
        if signs.has(side) {
            self.mark_implied(known.fact);
        } else if !positive {
            let root = self.sign(&Multi::name(y))?;
            let by = Reason::Product(vec![(b.clone(), 1, self.sign(&b)?.1), (Multi::name(y), 1, root.1)]);
            let why = Reason::Sum(vec![(a.clone(), self.sign(&a)?.1), (&*known.poly - &a, by)]);
            self.step(Step::Absurd(known.fact, why));
        } else {
            // What is left is the equation, which is solved like any other.
            let laws = [("root-lower", Sign::Minus), ("root-upper", Sign::Plus)];
            let before = self.known.iter().find(|other| other.poly == known.poly).map(|other| other.signs);
            for (law, _) in laws.into_iter().filter(|law| law.1 != side) {
                let fact = self.law_by(law, (&[y], &[], &[p.clone(), q.clone()]), Self::premise)?;
                fact.into_iter().for_each(|fact| self.assume(fact));
            }
            self.settle_queue()?;
            return Ok(self.closed
                || before != self.known.iter().find(|other| other.poly == known.poly).map(|other| other.signs));
        }
        Ok(true)
    }
}
