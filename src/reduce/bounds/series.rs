//! The laws that bound a function's value by a polynomial, around a centre.

use super::Frame;
use crate::arith::{Multi, Name};
use crate::certificate::{FactId, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

/// How to bound y = f(a).
#[derive(Clone)]
pub(super) struct Plan {
    /// A constant near a; for a root, near y.
    pub(super) centre: Multi,
    /// Whether the value at the centre must cancel against the goal's constants.
    pub(super) exact: bool,
    /// The degree of the error term, about.
    pub(super) order: u32,
    /// For ln and arctan: whether a is above the centre.
    pub(super) above: bool,
    /// For exp: a bound on a less the centre. Without one, the upper bound is the inverse of a series.
    pub(super) reach: Option<u32>,
}

impl Plan {
    pub(super) fn at(centre: Multi, order: u32) -> Self {
        Self { centre, exact: false, order, above: true, reach: None }
    }
}

impl Branch<'_> {
    /// The facts for the lower and the upper bound. One may be missing if it is not the one asked for.
    pub(super) fn series(
        &mut self,
        frame: &mut Frame,
        y: Name,
        plan: &Plan,
        upper: bool,
    ) -> Result<[Option<FactId>; 2]> {
        let Some(symbol) = self.world.symbol(y) else { return Ok([None; 2]) };
        let (a, half) = (self.world.argument(y), plan.order.div_ceil(2));
        let one = |fact: Option<FactId>| if upper { [None, fact] } else { [fact, None] };
        let two = |fact: Option<FactId>, swap: bool| [swap, !swap].map(|second| Some(fact? + usize::from(second)));
        let mut law = |this: &mut Self, law, names: &[Name], numbers: &[u32], terms: &[Multi]| {
            this.law_by(law, (names, numbers, terms), |this, premise| this.show_fact(frame, premise))
        };
        Ok(match symbol {
            Symbol::Exp => {
                let z = self.centre(symbol, plan)?;
                one(match plan.reach {
                    _ if !upper => law(self, "exp-lower", &[y, z], &[half], &[])?,
                    Some(reach) => law(self, "exp-upper", &[y, z], &[half, reach], &[])?,
                    None => law(self, "exp-lower", &[z, y], &[half], &[])?,
                })
            }
            Symbol::Sin | Symbol::Cos => {
                let names = [y, self.centre(Symbol::Sin, plan)?, self.centre(Symbol::Cos, plan)?];
                let name = if symbol == Symbol::Sin { "sin-bounds" } else { "cos-bounds" };
                two(law(self, name, &names, &[half], &[])?, false)
            }
            Symbol::Ln | Symbol::Arctan => {
                let z = self.centre(symbol, plan)?;
                let (a, c) = (self.fraction(&a)?, self.fraction(&plan.centre)?);
                let (left, right) = (a.numer.mul(&c.denom, self.meter)?, c.numer.mul(&a.denom, self.meter)?);
                let p = if plan.above { &left - &right } else { &right - &left };
                let q = match symbol {
                    Symbol::Ln => &left + &right,
                    _ => &a.denom.mul(&c.denom, self.meter)? + &a.numer.mul(&c.numer, self.meter)?,
                };
                let scale = q.primitive().multiple_of(&q).unwrap_or_default();
                let terms = [p.scale(&scale), q.scale(&scale)];
                let (names, m) = (if plan.above { [y, z] } else { [z, y] }, half.saturating_sub(1));
                match symbol {
                    Symbol::Ln => two(law(self, "ln-bounds", &names, &[m], &terms)?, !plan.above),
                    _ => two(law(self, "arctan-bounds", &names, &[m], &terms)?, plan.above == (m % 2 == 0)),
                }
            }
            Symbol::Power(_) => {
                let z = self.centre(symbol, plan)?;
                one(law(self, "power-tangent", &if upper { [z, y] } else { [y, z] }, &[], &[])?)
            }
            // The tangent at the centre, and the same for the inverse.
            Symbol::Root(n) => {
                let (r, meter) = (&plan.centre, self.meter);
                let (below, power) = (r.pow(n - 1, meter)?, r.pow(n, meter)?);
                one(match upper {
                    true => law(self, "root-upper", &[y], &[], &[&power.part(n - 1, 1) + &a, below.part(n, 1)])?,
                    false => {
                        let terms = [a.mul(r, meter)?.part(n, 1), &a.part(n - 1, 1) + &power];
                        law(self, "root-lower", &[y], &[], &terms)?
                    }
                })
            }
            _ => [None; 2],
        })
    }

    /// The name of the function's value at the centre.
    fn centre(&mut self, symbol: Symbol, plan: &Plan) -> Result<Name> {
        let name = self.world.name(symbol, &plan.centre);
        if plan.exact {
            self.relate_constants(&Multi::name(name), true)?;
        } else {
            self.define_all(&Multi::name(name))?;
        }
        Ok(name)
    }

    /// The equation that gives an arctangent of a large argument by that of a small one.
    pub(super) fn arctan_by_inverse(&mut self, frame: &mut Frame, y: Name, positive: bool) -> Result<Option<FactId>> {
        let a = self.world.argument(y);
        if !positive {
            let z = self.world.name(Symbol::Arctan, &-&a);
            self.define_all(&Multi::name(z))?;
            return self.law("arctan-neg", &[y, z], &[]);
        }
        let Some(signed) = self.show(frame, &a)?.filter(|signed| signed.0.strict().is_some()) else { return Ok(None) };
        if !a.is_constant() {
            let fact = self.have(&a, signed);
            self.note(fact);
            self.settle_queue()?;
        }
        let z = self.world.name(Symbol::Arctan, &self.world.quotient(&Multi::one(), &a)?);
        self.define_all(&Multi::name(z))?;
        self.law("arctan-inv", &[y, z, self.world.pi()], &[])
    }
}
