//! Each function by itself: the law for the sign that its argument has, and its values at 0 and 1.

use std::collections::BTreeSet;

use num_bigint::Sign;
use num_traits::{Signed, ToPrimitive};

use crate::arith::{Multi, Name};
use crate::certificate::{Reason, SignSet, Step, Symbol};
use crate::check::proof::Meaning;
use crate::error::Result;
use crate::reduce::state::Branch;

/// A real power goes by a root if its exponent is a fraction with no larger parts than these, and else by exp and ln.
const MAX_ROOT: u32 = 32;
const MAX_NUMERATOR: u32 = 200;

impl Branch<'_> {
    /// Defines those of `names` whose inputs are defined, and says whether there was one.
    pub(super) fn define_some(&mut self, names: &BTreeSet<Name>) -> Result<bool> {
        let is_new = |this: &Self, name: &Name| {
            !this.defined.contains(name)
                && !this.is_solved(*name)
                && !matches!(*this.world.meaning(*name), Meaning::Variable)
        };
        let mut new: Vec<_> = names.iter().copied().filter(|name| is_new(self, name)).collect();
        // A condition goes first, since it may drop the branch in which another function has no value.
        new.sort_by_key(|&name| self.world.symbol(name) != Some(Symbol::Step));
        let mut progress = false;
        for name in new {
            if self.closed || !is_new(self, &name) || self.inputs(name)?.iter().any(|input| is_new(self, input)) {
                continue;
            }
            self.defined.insert(name);
            if self.world.deeper(|| self.define(name))? {
                self.settle_queue()?;
                self.evaluate(name)?;
                progress = true;
            } else {
                self.defined.remove(&name);
            }
        }
        Ok(progress)
    }

    /// `false` if a sign is wanted first.
    fn define(&mut self, y: Name) -> Result<bool> {
        let Some((symbol, arguments)) = self.world.application(y) else { return self.define_zero(y).map(|()| true) };
        let (world, Some(a)) = (self.world, arguments.first()) else { return self.define_pi(y).map(|()| true) };
        macro_rules! known {
            ($answer:expr) => {
                match $answer? {
                    Some(answer) => answer,
                    None => return Ok(false),
                }
            };
        }
        let (law, others): (_, &[Name]) = match symbol {
            Symbol::Pi | Symbol::Id => ("id", &[]),
            Symbol::Inv => (if known!(self.definite(a)) == Sign::NoSign { "inv-zero" } else { "inv" }, &[]),
            Symbol::Quotient => {
                known!(self.definite(&arguments[1]));
                ("quotient", &[])
            }
            Symbol::Abs if self.sign(a)?.0.within(SignSet::LE) => ("abs-neg", &[]),
            Symbol::Abs => (if known!(self.whether(a, SignSet::GE)) { "abs-pos" } else { "abs-neg" }, &[]),
            Symbol::Step => (if known!(self.whether(a, SignSet::GT)) { "step-pos" } else { "step-neg" }, &[]),
            Symbol::Sqrt if known!(self.whether(a, SignSet::GE)) => ("sqrt", &[world.name(Symbol::Root(2), a)]),
            Symbol::Sqrt if self.identity("sqrt-neg", &[y], &[])? => return Ok(true),
            Symbol::Sqrt => ("sqrt-odd", &[world.name(Symbol::Root(2), a)]),
            Symbol::Root(_) if known!(self.whether(a, SignSet::GE)) => return self.define_root(y, a).map(|()| true),
            Symbol::Root(_) => ("root-neg", &[world.name(symbol, &-a)]),
            Symbol::Power(_) => match known!(self.definite(a)) {
                Sign::Plus => return self.range("power-pos", &[y]),
                Sign::NoSign if a.is_zero() => ("power", &[]),
                Sign::NoSign => ("same", &[world.name(symbol, &Multi::zero())]),
                Sign::Minus => ("power-neg", &[world.name(symbol, &-a)]),
            },
            Symbol::Rpow => return self.define_real_power(y, a, &arguments[1]),
            Symbol::Exp => return self.range("exp-pos", &[y]),
            Symbol::Ln => match known!(self.definite(a)) {
                Sign::Plus => return Ok(true),
                Sign::NoSign => ("ln-zero", &[]),
                Sign::Minus => ("ln-neg", &[world.name(symbol, &-a)]),
            },
            Symbol::Sin => return self.range("sin-range", &[y]),
            Symbol::Cos => return self.range("cos-range", &[y]),
            Symbol::Arctan => {
                self.define_all(&Multi::name(world.pi()))?;
                return self.range("arctan-range", &[y, world.pi()]);
            }
            Symbol::Arcsin | Symbol::Arccos => {
                let inside = known!(self.whether(&(&Multi::one() - &a.pow(2, self.meter)?), SignSet::GE));
                match (symbol, inside) {
                    (Symbol::Arccos, true) => ("arccos", &[world.name(Symbol::Arcsin, a), world.pi()]),
                    (Symbol::Arccos, false) => ("arccos-outside", &[world.name(Symbol::Arcsin, a), world.pi()]),
                    (_, true) => ("arcsin", &[self.half_angle(a)?]),
                    _ if known!(self.whether(&(a - &Multi::one()), SignSet::GE)) => ("arcsin-above", &[world.pi()]),
                    _ => {
                        known!(self.whether(&(a + &Multi::one()), SignSet::LE));
                        ("arcsin-below", &[world.pi()])
                    }
                }
            }
        };
        self.replace(y, law, others, &[])
    }

    /// Puts other names in the place of `y`. Where the dialect has no such law, y is one more variable.
    fn replace(&mut self, y: Name, law: &str, others: &[Name], numbers: &[u32]) -> Result<bool> {
        let names: Vec<_> = [y].iter().chain(others).copied().collect();
        if !self.identity(law, &names, numbers)? {
            self.set_free(y);
        }
        Ok(true)
    }

    fn range(&mut self, law: &str, names: &[Name]) -> Result<bool> {
        if let Some(first) = self.law(law, names, &[])? {
            (first..self.next_fact()).for_each(|fact| self.note(fact));
        }
        Ok(true)
    }

    fn define_pi(&mut self, y: Name) -> Result<()> {
        let pi = Multi::name(y);
        let signed = self.constant_sign(&pi)?;
        if signed.0 == SignSet::GT {
            let fact = self.have(&pi, signed);
            self.note(fact);
        }
        Ok(())
    }

    fn define_zero(&mut self, y: Name) -> Result<()> {
        let term = self.world.zeros.borrow().get(&y).map(|zero| zero.poly.clone());
        let Some(first) = self.law("zero", &[y], &[])? else { return Ok(()) };
        self.note(first);
        self.note(first + 1);
        self.settle_queue()?;
        term.map_or(Ok(()), |term| self.define_all(&term))?;
        self.solve(y, first + 2)
    }

    fn define_root(&mut self, y: Name, a: &Multi) -> Result<()> {
        let (signs, why) = self.sign(a)?;
        if signs == SignSet::EQ && self.root_equals(y, &Multi::zero(), &Multi::one())? {
            return Ok(());
        }
        let Some(first) = self.law("root", &[y], &[])? else { return Ok(()) };
        let sign = if signs == SignSet::GT {
            let zero = |assumed| Box::new([Some((first, Reason::Any)), Some((assumed, Reason::Any))]);
            let close = |assumed| vec![Step::Absurd(first + 1, Reason::Between(y, zero(assumed), vec![why]))];
            self.unless(&Multi::name(y), SignSet::LE, close)
        } else {
            first
        };
        self.solve(y, first + 1)?;
        self.note(sign);
        Ok(())
    }

    /// The name of arctan t, where arcsin a = 2 arctan t.
    fn half_angle(&mut self, a: &Multi) -> Result<Name> {
        let root = Multi::name(self.defined_name(Symbol::Root(2), &(&Multi::one() - &a.pow(2, self.meter)?))?);
        let t = self.world.quotient(a, &(&root + &Multi::one()))?;
        // This is 1 − t², times a square.
        for poly in [&root + &Multi::one(), &root + &root.pow(2, self.meter)?] {
            let signed = self.sign(&root)?;
            let Some(name) = root.as_name().filter(|&name| !self.is_solved(name) && signed.0.within(SignSet::GE))
            else {
                break;
            };
            let Reason::Fact(low) = self.fact_for(&root, signed) else { break };
            let signs = if poly.constant_term().is_positive() { SignSet::GT } else { SignSet::GE };
            let why = Reason::Between(name, Box::new([Some((low, Reason::Any)), None]), vec![Reason::Any]);
            let fact = self.have(&poly, (signs, why));
            self.note(fact);
            self.settle_queue()?;
        }
        self.defined_name(Symbol::Arctan, &t)
    }

    fn define_real_power(&mut self, y: Name, a: &Multi, t: &Multi) -> Result<bool> {
        let (world, Some(sign)) = (self.world, self.definite(a)?) else { return Ok(false) };
        match sign {
            Sign::NoSign => {
                let Some(sign) = self.definite(t)? else { return Ok(false) };
                if sign != Sign::Plus && self.identity("powr-zero", &[y], &[])? {
                    return Ok(true);
                }
                self.replace(y, ["rpow-pole", "rpow-one", "rpow-zero"][sign as usize], &[], &[])
            }
            Sign::Minus => {
                let z = world.names.borrow_mut().intern(Symbol::Rpow, vec![-a, t.clone()]);
                if self.identity("powr-neg", &[y, z], &[])? {
                    return Ok(true);
                }
                let w = world.name(Symbol::Cos, &t.mul(&Multi::name(world.pi()), self.meter)?);
                self.replace(y, "rpow-neg", &[z, w, world.pi()], &[])
            }
            Sign::Plus => {
                let exponent = self.fraction(t)?.whole().and_then(Multi::as_rational);
                let parts =
                    exponent.and_then(|e| Some((e.numer().abs().to_u32()?, e.denom().to_u32()?, e.is_negative())));
                match parts.filter(|&(k, n, _)| k <= MAX_NUMERATOR && n <= MAX_ROOT) {
                    Some((k, n, negative)) => {
                        let z = self.defined_name(Symbol::Root(n), a)?;
                        self.replace(y, "rpow-root", &[z], &if negative { [0, k] } else { [k, 0] })
                    }
                    None => {
                        let w = world.name(Symbol::Ln, a);
                        let z = world.name(Symbol::Exp, &t.mul(&Multi::name(w), self.meter)?);
                        self.replace(y, "rpow-exp", &[z, w], &[])
                    }
                }
            }
        }
    }

    /// Gives `y` its value if its argument is one at which that is rational.
    pub(super) fn evaluate(&mut self, y: Name) -> Result<bool> {
        let Some(symbol) = self.world.symbol(y).filter(|_| self.rule(y).is_none() && !self.free.contains(&y)) else {
            return Ok(false);
        };
        let argument = self.fraction(&self.world.argument(y))?;
        let Some(a) = argument.whole() else { return Ok(false) };
        match symbol {
            Symbol::Exp if a.is_zero() => self.identity("exp-zero", &[y], &[]),
            Symbol::Arctan if a.is_zero() => self.identity("arctan-zero", &[y], &[]),
            Symbol::Ln if *a == Multi::one() => self.identity("ln-one", &[y], &[]),
            Symbol::Sin | Symbol::Cos => self.evaluate_at_quarter_turn(y, a),
            Symbol::Power(_) if a.is_constant() && *a == self.world.argument(y) => self.identity("power", &[y], &[]),
            Symbol::Power(_) if a.is_constant() => self.identity("same", &[y, self.world.name(symbol, a)], &[]),
            _ => Ok(false),
        }
    }
}
