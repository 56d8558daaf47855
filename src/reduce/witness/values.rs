//! Exact constants for variables: algebraic numbers, zeros of continuous terms, and terms at a point.

use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::One;

use crate::arith::{Multi, Name, fraction};
use crate::certificate::{Expr, SignSet, Symbol};
use crate::check::proof::Meaning;
use crate::error::Result;
use crate::reduce::emit::term;
use crate::reduce::state::{Branch, Point, World, Zero};
use crate::search::Real;

/// The bits that the two ends of a `zero` share.
pub(super) const ZERO_BITS: u64 = 48;

impl World<'_> {
    /// The number, if it is rational or the root of a quadratic.
    pub(crate) fn surd(&self, real: &Real) -> Result<Option<Multi>> {
        let Real::Irrational(poly, root) = real else { return Ok(Some(Multi::rational(real.bounds().0))) };
        let [c, b, a] = poly.coeffs() else { return Ok(None) };
        let upper = (&root.lower + &root.upper) * a + b > BigRational::default();
        self.quadratic_root(&[c, b, a].map(|c| Multi::integer(c.clone())), upper).map(Some)
    }

    /// (−b ± √(b² − 4ac))/2a, with small squares taken out of a rational discriminant.
    pub(crate) fn quadratic_root(&self, [c, b, a]: &[Multi; 3], plus: bool) -> Result<Multi> {
        let mut discriminant = &b.pow(2, self.meter)? - &a.mul(c, self.meter)?.part(4, 1);
        let mut outside = BigInt::from(if plus { 1 } else { -1 });
        for n in (2..60u32).filter(|_| discriminant.denom().is_one() && !discriminant.is_zero()).collect::<Vec<_>>() {
            while discriminant.part(1, n * n).denom().is_one() {
                (discriminant, outside) = (discriminant.part(1, n * n), outside * n);
            }
        }
        let root = Multi::name(self.name(Symbol::Root(2), &discriminant)).part(outside, 1);
        self.quotient(&(&root - b), &a.part(2, 1))
    }

    pub(crate) fn real(&self, real: &Real) -> Result<Multi> {
        let (None, Real::Irrational(poly, root)) = (self.surd(real)?, real) else {
            return Ok(self.surd(real)?.unwrap_or_else(Multi::zero));
        };
        let own = self.names.borrow().count();
        let rising = Multi::from_poly(poly, own).signed(poly.sign_at(&root.upper, &self.meter.budget)?);
        self.zero(term(&rising, Expr::Name), [root.lower.clone(), root.upper.clone()])
    }

    /// The next name, as the zero of `rising`, which mentions it.
    fn zero(&self, rising: Expr, ends: [BigRational; 2]) -> Result<Multi> {
        let (names, terms) = (&mut *self.names.borrow_mut(), ends.each_ref().map(Multi::rational));
        let own = names.push(Meaning::Zero(rising.clone(), terms.clone()));
        let before = std::mem::take(&mut names.met);
        for end in &terms {
            names.expand(&rising, Some((own, end)), self.meter)?;
        }
        let poly = names.expand(&rising, None, self.meter)?.unwrap_or_else(Multi::zero);
        self.zeros.borrow_mut().insert(own, Zero { poly, met: std::mem::replace(&mut names.met, before), ends });
        Ok(Multi::name(own))
    }
}

impl Branch<'_> {
    /// `poly` with constants for some variables, and new names for what depends on them.
    pub(crate) fn substituted(&self, poly: &Multi, given: &[(Name, Multi)]) -> Result<Option<Multi>> {
        self.substituted_by(poly, &mut given.iter().map(|(name, value)| (*name, Some(value.clone()))).collect())
    }

    pub(super) fn substituted_by(
        &self,
        poly: &Multi,
        values: &mut BTreeMap<Name, Option<Multi>>,
    ) -> Result<Option<Multi>> {
        for name in poly.names() {
            if !values.contains_key(&name) {
                // This also ends a circle of definitions.
                values.insert(name, None);
                let value = self.world.deeper(|| self.substituted_name(name, values))?;
                values.insert(name, value);
            }
            if values[&name].is_none() {
                return Ok(None);
            }
        }
        poly.substitute(|name| values[&name].clone().filter(|value| value.as_name() != Some(name)), self.meter)
            .map(Some)
    }

    fn substituted_name(&self, name: Name, values: &mut BTreeMap<Name, Option<Multi>>) -> Result<Option<Multi>> {
        self.meter.spend(8)?;
        if let Some(real) = self.pinned.get(&name) {
            return self.world.real(real).map(Some);
        }
        if let Some(rule) = self.rule(name).filter(|rule| rule.degree == 1) {
            let rest = -&rule.equation.coefficients(name).swap_remove(0);
            let parts = self.substituted_by(&rest, values)?.zip(self.substituted_by(&rule.lead, values)?);
            return parts.map(|(numer, denom)| self.world.quotient(&numer, &denom)).transpose();
        }
        match self.world.application(name).filter(|_| !self.free.contains(&name)) {
            Some((symbol, arguments)) => {
                let arguments =
                    arguments.iter().map(|a| self.substituted_by(a, values)).collect::<Result<Option<Vec<_>>>>()?;
                Ok(arguments.and_then(|arguments| self.world.names.borrow_mut().apply(symbol, arguments)))
            }
            None => Ok(Some(Multi::name(name))),
        }
    }

    /// Records a counterexample, if the goal seems false where the variables of this case have these values.
    pub(crate) fn offer(&self, given: &[(Name, Multi)]) -> Result<()> {
        let variables = self.world.findings.borrow().variables.clone();
        let plain = Branch::new(self.world, self.goal.clone());
        for other in [1, 0, -1].map(Multi::integer) {
            let (mut values, mut guessed) = (Vec::new(), false);
            for &variable in &variables {
                let Some(value) = self.substituted(&Multi::name(variable), given)? else { return Ok(()) };
                let open: Vec<_> = plain.unknowns(&value).into_iter().map(|name| (name, other.clone())).collect();
                let left =
                    value.names().into_iter().filter(|name| self.free.contains(name)).map(|name| (name, other.clone()));
                let open: Vec<_> = open.into_iter().chain(left).collect();
                guessed |= !open.is_empty();
                values.push((variable, plain.substituted(&value, &open)?.unwrap_or(value)));
            }
            let mut known = values.iter().map(|(name, value)| (*name, Some(value.clone()))).collect();
            let mut signs = Vec::new();
            for atom in &self.goal.atoms {
                let value = plain.substituted_by(atom, &mut known)?;
                let sign = value.map(|value| plain.apparent_sign(&value, &mut Point::default())).transpose()?.flatten();
                signs.push(sign.map_or(SignSet::ALL, SignSet::of));
            }
            if self.goal.truth(&signs) == Some(false) {
                self.world.findings.borrow_mut().counterexample =
                    Some(values.into_iter().map(|value| value.1).collect());
                return Ok(());
            }
            if !guessed {
                break;
            }
        }
        Ok(())
    }

    /// The variables on which `poly` depends by the definitions alone.
    pub(crate) fn unknowns(&self, poly: &Multi) -> std::collections::BTreeSet<Name> {
        let names = self.world.names.borrow();
        poly.names().into_iter().flat_map(|name| names.variables(name)).copied().collect()
    }

    /// The zero of `poly`, which depends on `variable` alone and changes sign between the ends.
    pub(super) fn zero_between(&self, poly: &Multi, variable: Name, ends: [BigRational; 2]) -> Result<Option<Multi>> {
        let pi = self.world.pi();
        let point = &mut Point::at(variable, Multi::rational(&ends[1]));
        let Some(sign @ (Sign::Plus | Sign::Minus)) = self.apparent_sign(poly, point)? else { return Ok(None) };
        let own = self.world.names.borrow().count();
        self.continuous(&poly.signed(sign), [variable, own, pi], point)?
            .map(|rising| self.world.zero(rising, ends))
            .transpose()
    }

    /// A term that is continuous everywhere, and equal to `poly` near the point, with `own` for the variable.
    fn continuous(
        &self,
        poly: &Multi,
        names @ [variable, own, pi]: [Name; 3],
        point: &mut Point,
    ) -> Result<Option<Expr>> {
        let mut terms = BTreeMap::from([(variable, Expr::Name(own))]);
        for name in poly.names().into_iter().filter(|&name| name != variable) {
            let application = self.world.application(name).filter(|_| !self.unknowns(&Multi::name(name)).is_empty());
            let Some((symbol, arguments)) = application else {
                terms.insert(name, Expr::Name(name));
                continue;
            };
            let partial = &arguments[usize::from(symbol == Symbol::Quotient)];
            let Some(value) = self.precise(partial, point, 8, 2)?.filter(|value| value.sign().is_some()) else {
                return Ok(None);
            };
            let sign = value.sign().unwrap_or(Sign::NoSign);
            let inner = [&arguments[0], &partial.signed(sign), &arguments[arguments.len() - 1]];
            let inner =
                inner.into_iter().map(|a| self.continuous(a, names, point)).collect::<Result<Option<Vec<_>>>>()?;
            let Some([a, size, t]) = inner.and_then(|inner| <[Expr; 3]>::try_from(inner).ok()) else { return Ok(None) };
            let apply = |symbol, a| Expr::Apply(symbol, vec![a]);
            let floor = apply(Symbol::Inv, Expr::Num((BigInt::one() << (3 - value.magnitude()).clamp(0, 4096)).into()));
            let kept_positive = Expr::Max(Box::new([size, floor]));
            let inverse = |size| {
                Expr::Product(vec![Expr::Num(BigInt::from_biguint(sign, 1u8.into()).into()), apply(Symbol::Inv, size)])
            };
            terms.insert(
                name,
                match symbol {
                    _ if self.world.row(symbol).continuous => apply(symbol, a),
                    Symbol::Power(n) => Expr::Pow(Box::new(a), n),
                    Symbol::Step => Expr::Num(BigInt::from(u8::from(sign == Sign::Plus)).into()),
                    Symbol::Inv => inverse(kept_positive),
                    Symbol::Quotient => Expr::Product(vec![a, inverse(kept_positive)]),
                    Symbol::Ln => apply(symbol, kept_positive),
                    Symbol::Arcsin | Symbol::Arccos => {
                        let number = |n, d| Expr::Num(fraction(n, d));
                        let rest = Expr::Sum(vec![
                            number(1, 1),
                            Expr::Product(vec![number(-1, 1), Expr::Pow(Box::new(a.clone()), 2)]),
                        ]);
                        let divisor = Expr::Max(Box::new([
                            Expr::Sum(vec![number(1, 1), apply(Symbol::Root(2), rest)]),
                            apply(Symbol::Inv, number(2, 1)),
                        ]));
                        let half = apply(Symbol::Arctan, Expr::Product(vec![a, apply(Symbol::Inv, divisor)]));
                        let (twice, quarters) = if symbol == Symbol::Arcsin { (2, 0) } else { (-2, 1) };
                        Expr::Sum(vec![
                            Expr::Product(vec![number(twice, 1), half]),
                            Expr::Product(vec![number(quarters, 2), Expr::Name(pi)]),
                        ])
                    }
                    Symbol::Sqrt if sign == Sign::Plus => apply(Symbol::Root(2), a),
                    Symbol::Rpow if sign == Sign::Plus => {
                        apply(Symbol::Exp, Expr::Product(vec![t, apply(Symbol::Ln, kept_positive)]))
                    }
                    _ => return Ok(None),
                },
            );
        }
        Ok(Some(term(poly, |name| terms[&name].clone())))
    }
}
