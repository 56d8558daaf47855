//! One case of a proof in the making: its facts, and the steps that led to them.
//!
//! | file | job |
//! |---|---|
//! | here | facts, cases and laws |
//! | `rules` | equations that remove a name, and normal forms under them |
//! | `known` | the facts that are left to refute, in normal form |
//! | `sign` | the sign of a polynomial, where it is cheap to show |
//! | `numeric` | approximate values |

mod known;
mod numeric;
mod rules;
mod sign;

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use num_bigint::Sign;

pub(super) use known::Known;
pub(super) use numeric::{Point, Zero};
pub(super) use rules::{Fraction, Rule};
pub(super) use sign::{Lines, both};

use crate::arith::{Meter, Multi, Name};
use crate::certificate::{FactId, LawUse, Reason, SignSet, Step, Symbol};
use crate::check::proof::{Fact, Instance, Law, Matrix, Meaning, Names};
use crate::error::{Error, Result};
use crate::formula::Dialect;
use crate::search::Real;

/// Cases and signs inside one another.
pub(super) const MAX_DEPTH: u32 = 600;

pub(super) type Why = Reason<Multi>;
pub(super) type Steps = Vec<Step<Multi>>;
/// The signs that a polynomial may have, and why.
pub(super) type Signed = (SignSet, Why);

/// The names, numbers and terms of a law.
pub(super) type Given<'a> = (&'a [Name], &'a [u32], &'a [Multi]);

/// What all cases of all attempts on one goal share.
pub(super) struct World<'a> {
    pub(super) names: RefCell<Names>,
    pub(super) meter: &'a Meter,
    /// Whether laws about values outside a function's domain may be used. That for x/0 always may.
    pub(super) outside: bool,
    pub(super) zeros: RefCell<HashMap<Name, Zero>>,
    pub(super) lines: RefCell<Lines>,
    pub(super) findings: RefCell<Findings>,
    /// How many signs are being sought, each for the sake of the one before.
    depth: Cell<u32>,
}

/// What an attempt that fails has learnt.
#[derive(Default)]
pub(super) struct Findings {
    /// The goal's universal variables.
    pub(super) variables: Vec<Name>,
    /// Constants for them at which the goal seems to be false.
    pub(super) counterexample: Option<Vec<Multi>>,
    /// A variable, and a value near which the goal could not be settled.
    pub(super) suspect: Option<(Name, Multi)>,
    pub(super) obstacle: Option<Obstacle>,
}

pub(super) enum Obstacle {
    /// A variable between two ends, and about how many bits below 1 the margin is there.
    Place(Name, [Option<Multi>; 2], Option<i64>),
    Variables(BTreeSet<Name>),
    Constant(Multi),
}

impl<'a> World<'a> {
    pub(super) fn new(dialect: Dialect, outside: bool, meter: &'a Meter) -> Self {
        let (zeros, lines, findings) = Default::default();
        Self {
            names: RefCell::new(Names::new(dialect, true)),
            meter,
            outside,
            zeros,
            lines,
            findings,
            depth: Cell::new(0),
        }
    }

    /// Runs `work` one level deeper, unless the stack would not last.
    pub(super) fn deeper<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if self.depth.get() >= MAX_DEPTH {
            return Err(Error::unknown("the search has gone too deep"));
        }
        self.depth.set(self.depth.get() + 1);
        let result = work();
        self.depth.set(self.depth.get() - 1);
        result
    }

    pub(super) fn meaning(&self, name: Name) -> Rc<Meaning> {
        self.names.borrow().meaning(name).cloned().unwrap_or_else(|| Rc::new(Meaning::Variable))
    }

    /// The function of which `name` is a value, with its arguments.
    pub(super) fn application(&self, name: Name) -> Option<(Symbol, Vec<Multi>)> {
        match &*self.meaning(name) {
            Meaning::Apply(symbol, arguments) => Some((*symbol, arguments.clone())),
            _ => None,
        }
    }

    pub(super) fn symbol(&self, name: Name) -> Option<Symbol> {
        match *self.meaning(name) {
            Meaning::Apply(symbol, _) => Some(symbol),
            _ => None,
        }
    }

    /// The first argument of a function's value.
    pub(super) fn argument(&self, name: Name) -> Multi {
        self.application(name).and_then(|(_, arguments)| arguments.into_iter().next()).unwrap_or_else(Multi::zero)
    }

    pub(super) fn name(&self, symbol: Symbol, argument: &Multi) -> Name {
        self.names.borrow_mut().intern(symbol, vec![argument.clone()])
    }

    /// The name of the value that the function of `name` has at another argument.
    pub(super) fn kin(&self, name: Name, argument: &Multi) -> Name {
        self.name(self.symbol(name).unwrap_or(Symbol::Id), argument)
    }

    pub(super) fn pi(&self) -> Name {
        self.names.borrow_mut().intern(Symbol::Pi, Vec::new())
    }

    /// `numer / denom` as a polynomial, with a name for the inverse if it needs one.
    pub(super) fn quotient(&self, numer: &Multi, denom: &Multi) -> Result<Multi> {
        let inverse = self.names.borrow_mut().apply(Symbol::Inv, vec![denom.clone()]);
        numer.mul(&inverse.unwrap_or_else(Multi::zero), self.meter)
    }

    pub(super) fn allows(&self, law: &Law) -> bool {
        law.holds_in(self.names.borrow().dialect)
            && (self.outside || !law.is_outside_domain() || law.name == "inv-zero")
    }
}

#[derive(Clone)]
pub(super) struct Branch<'a> {
    pub(super) world: &'a World<'a>,
    pub(super) meter: &'a Meter,
    pub(super) goal: Rc<Matrix>,
    /// For each atom of the goal, its signs and the facts that say so.
    pub(super) atoms: Vec<(SignSet, Vec<FactId>)>,
    /// The oldest first.
    pub(super) facts: Vec<Rc<Fact>>,
    /// Those since this case began.
    pub(super) steps: Steps,
    pub(super) closed: bool,
    pub(super) known: Vec<Known>,
    /// Facts that are not yet in normal form.
    queue: Vec<(FactId, known::Role)>,
    pub(super) rules: Vec<Rc<Rule>>,
    /// The functions' values whose defining laws have been used.
    pub(super) defined: BTreeSet<Name>,
    /// The functions' values that are taken for variables.
    pub(super) free: BTreeSet<Name>,
    /// The variables that are known to be one algebraic number.
    pub(super) pinned: BTreeMap<Name, Real>,
    /// For a constant and a side, the bits of its rational bound, and the fact.
    pub(super) enclosures: BTreeMap<(Name, bool), (u64, FactId)>,
    /// The same for a bound by a series that came with the opposite one: its error, and the fact.
    pub(super) series_facts: BTreeMap<(Name, bool), (i64, FactId)>,
    /// For a function's value and a side, the error of a bound in the variable alone, and its fact.
    pub(super) fits: BTreeMap<(Name, bool), (i64, FactId)>,
    /// The square roots whose signs have been passed on to their relations.
    pub(super) squared: BTreeSet<(Name, SignSet, FactId)>,
    supports: HashMap<Name, Rc<BTreeSet<Name>>>,
    /// A case split that some step needs: whether the polynomial has one of these signs.
    pub(super) wanted: Option<(Multi, SignSet)>,
    pub(super) mode: Mode,
}

/// What the search has chosen to do in this case, and how deep it has gone.
#[derive(Clone, Copy, Default)]
pub(super) struct Mode {
    /// Whether functions' values are variables, so that only algebra is left.
    pub(super) algebraic: bool,
    /// Whether functions are rewritten by all their laws, and not only where that shortens the facts.
    pub(super) thorough: bool,
    /// Whether an exact value of a sine or cosine is being shown.
    pub(super) in_table: bool,
    /// Whether a case was split since the methods were last tried.
    pub(super) split: bool,
    /// Whether the variable has been changed for its logarithm, or the like.
    pub(super) changed: bool,
    /// Whether exponentials have been divided by the largest.
    pub(super) merged: bool,
    /// Whether the logarithms have been written by one, towards an end of a cell.
    pub(super) tamed: bool,
    /// Whether a fact about angles has become one about their sine.
    pub(super) sines: bool,
    /// Whether algebra may cut the region into cones.
    pub(super) cones: bool,
    pub(super) zero_tests: u32,
    pub(super) rescalings: u32,
}

impl<'a> Branch<'a> {
    pub(super) fn new(world: &'a World<'a>, goal: Rc<Matrix>) -> Self {
        let (facts, steps, known, queue, rules, defined, free, pinned, enclosures, supports) = Default::default();
        let atoms = vec![(SignSet::ALL, Vec::new()); goal.atoms.len()];
        Self {
            world,
            meter: world.meter,
            goal,
            atoms,
            facts,
            steps,
            closed: false,
            known,
            queue,
            rules,
            defined,
            free,
            pinned,
            enclosures,
            series_facts: BTreeMap::new(),
            fits: BTreeMap::new(),
            squared: BTreeSet::new(),
            supports,
            wanted: None,
            mode: Mode::default(),
        }
    }

    /// A copy with no steps yet, whose steps may later be appended here or put in a case.
    pub(super) fn fork(&mut self) -> Result<Self> {
        self.meter.spend(8 + (self.facts.len() + self.atoms.len() + 4 * self.known.len()) as u64 / 8)?;
        let steps = std::mem::take(&mut self.steps);
        let fork = self.clone();
        self.steps = steps;
        Ok(fork)
    }

    pub(super) fn push(&mut self, poly: &Multi, signs: SignSet) -> FactId {
        self.facts.push(Rc::new(Fact { poly: poly.primitive(), signs }));
        self.facts.len() - 1
    }

    /// The number that the next fact will have.
    pub(super) fn next_fact(&self) -> FactId {
        self.facts.len()
    }

    pub(super) fn step(&mut self, step: Step<Multi>) {
        if !self.closed {
            self.closed = matches!(step, Step::Absurd(..) | Step::Line(..) | Step::Done(_));
            self.steps.push(step);
        }
    }

    /// Ends this case with the steps of a fork.
    pub(super) fn finish(&mut self, steps: Steps) {
        steps.into_iter().for_each(|step| self.step(step));
    }

    pub(super) fn have(&mut self, poly: &Multi, (signs, why): Signed) -> FactId {
        if signs == SignSet::NONE {
            let id = self.unless(poly, SignSet::LE, |id| vec![Step::Absurd(id, why.clone())]);
            self.step(Step::Absurd(id, why));
            return id;
        }
        self.step(Step::Have(poly.primitive(), signs, why));
        self.push(poly, signs)
    }

    /// Gains that `poly` has none of `signs`. `inner` closes the case that it has, given the number of that fact.
    pub(super) fn unless(&mut self, poly: &Multi, signs: SignSet, inner: impl FnOnce(FactId) -> Steps) -> FactId {
        let inner = inner(self.next_fact());
        self.step(Step::Case(poly.primitive(), signs, inner));
        self.push(poly, !signs)
    }

    /// The fact that says the same as `why` does of `poly`.
    pub(super) fn fact_for(&mut self, poly: &Multi, signed: Signed) -> Why {
        match signed.1 {
            Reason::Any | Reason::Fact(_) => signed.1,
            _ => Reason::Fact(self.have(poly, signed)),
        }
    }

    /// The fact that `poly` has one of `signs`, if that is cheap to show.
    pub(super) fn shown(&mut self, poly: &Multi, signs: SignSet) -> Result<Option<FactId>> {
        let signed = self.sign_within(poly, signs)?;
        Ok(signed.0.within(signs).then(|| self.have(poly, (signs, signed.1))))
    }

    /// Uses a law whose premises are cheap to show, and gives the number of its first conclusion.
    pub(super) fn law(&mut self, law: &str, names: &[Name], numbers: &[u32]) -> Result<Option<FactId>> {
        self.law_by(law, (names, numbers, &[]), Self::premise)
    }

    pub(super) fn premise(&mut self, fact: &Fact) -> Result<Option<Why>> {
        let (signs, why) = self.sign_within(&fact.poly, fact.signs)?;
        Ok(signs.within(fact.signs).then_some(why))
    }

    pub(super) fn law_by(
        &mut self,
        name: &str,
        (names, numbers, terms): Given<'_>,
        mut show: impl FnMut(&mut Self, &Fact) -> Result<Option<Why>>,
    ) -> Result<Option<FactId>> {
        let law = Law::named(name).ok_or_else(|| Error::internal(format!("there is no law `{name}`")))?;
        if !self.world.allows(law) {
            return Ok(None);
        }
        let instance = Instance::new(law, &mut self.world.names.borrow_mut(), (names, numbers, terms), self.meter);
        let (instance, mut reasons) = (instance.map_err(Error::misuse)?, Vec::new());
        for premise in instance.premises()? {
            let Some(why) = show(self, &premise)? else { return Ok(None) };
            reasons.push(why);
        }
        let (first, conclusions) = (self.next_fact(), instance.conclusions()?);
        let (law, names, numbers, terms) = (name.to_owned(), names.to_vec(), numbers.to_vec(), terms.to_vec());
        self.step(Step::Law(Box::new(LawUse { law, names, numbers, terms, reasons })));
        self.facts.extend(conclusions.into_iter().map(Rc::new));
        Ok(Some(first))
    }

    /// The one sign of `poly`. If it has several, the caller gives up and the case is split on it.
    pub(super) fn definite(&mut self, poly: &Multi) -> Result<Option<Sign>> {
        let signs = self.sign(poly)?.0;
        let sign = signs.iter().next().filter(|&sign| signs == SignSet::of(sign));
        if sign.is_none() {
            self.want(poly, if signs.has(Sign::Plus) { SignSet::GT } else { SignSet::LT });
        }
        Ok(sign)
    }

    /// Whether `poly` has one of `signs`. If that is not known, the case is split on it.
    pub(super) fn whether(&mut self, poly: &Multi, signs: SignSet) -> Result<Option<bool>> {
        let known = self.sign_within(poly, signs)?.0;
        if known.meets(signs) && known.meets(!signs) {
            self.want(poly, signs);
            return Ok(None);
        }
        Ok(Some(known.within(signs)))
    }

    pub(super) fn want(&mut self, poly: &Multi, signs: SignSet) {
        self.wanted.get_or_insert_with(|| (poly.clone(), signs));
    }
}
