//! Roots that are products of other roots, and high powers of one base.

use num_integer::Integer;
use num_rational::Ratio;

use super::Item;
use super::factors::Powers;
use crate::arith::{Multi, Name};
use crate::certificate::{Reason, SignSet, Symbol};
use crate::error::Result;
use crate::reduce::state::Branch;

/// Products of the earlier roots that are compared with the next one.
const MAX_PRODUCTS: usize = 1 << 10;
/// The highest root that is brought in to stand for two lower ones.
const MAX_COMMON_ROOT: i64 = 64;
/// Powers of one base whose exponents differ by at most this are written by the lowest.
const MAX_GAP: u32 = 64;

/// The exponents of a root: those of its argument over n.
type Exponents = std::collections::BTreeMap<Multi, Ratio<i64>>;

struct Root {
    name: Name,
    n: i64,
    exponents: Exponents,
}

impl Branch<'_> {
    pub(super) fn relate_roots(&mut self, items: &[Item]) -> Result<bool> {
        for item in items.iter().filter(|item| item.argument.numer.is_zero()) {
            if self.root_equals(item.name, &Multi::zero(), &Multi::one())? {
                return Ok(true);
            }
        }
        let items: Vec<_> = items.iter().filter(|item| !item.argument.numer.is_zero()).collect();
        let factored = self.factored(&items.iter().map(|item| &item.argument).collect::<Vec<_>>())?;
        let root = |(item, powers): (&&Item, Powers)| {
            let n = i64::from(item.symbol.index().unwrap_or(1));
            Root { name: item.name, n, exponents: powers.into_iter().map(|(f, e)| (f, Ratio::new(e, n))).collect() }
        };
        let mut roots: Vec<_> = items.iter().zip(factored).map(root).collect();
        for root in &roots {
            if self.simplify_root(root)? || self.wanted.is_some() {
                return Ok(self.wanted.is_none());
            }
        }
        if let Some(finer) = self.common_root(&roots)? {
            roots.push(finer);
        }
        roots.sort_by_key(|root| (-root.n, root.exponents.len()));
        // Each product of the roots so far, as the power of each.
        let mut products = vec![(Vec::<(Name, u32)>::new(), Exponents::new())];
        for root in &roots {
            self.meter.spend(20 * products.len() as u64)?;
            let whole = |(_, exponents): &&(_, Exponents)| {
                added(&root.exponents, exponents, -1).values().all(Ratio::is_integer)
            };
            if let Some((names, exponents)) = products.iter().find(whole) {
                if self.root_is_product(root.name, names, &added(&root.exponents, exponents, -1))? {
                    return Ok(true);
                }
            } else if products.len() * root.n as usize <= MAX_PRODUCTS {
                let powers = |(names, exponents): &(Vec<_>, Exponents)| {
                    let power = |k| {
                        (
                            names.iter().copied().chain([(root.name, k as u32)]).collect(),
                            added(exponents, &root.exponents, k),
                        )
                    };
                    (1..root.n).map(power).collect::<Vec<_>>()
                };
                products.extend(products.iter().flat_map(powers).collect::<Vec<_>>());
            }
        }
        Ok(false)
    }

    /// Takes whole powers out of a root, and lowers its index.
    fn simplify_root(&mut self, root: &Root) -> Result<bool> {
        let n = root.exponents.values().fold(1, |n, exponent| n.lcm(exponent.denom()));
        let whole = |(factor, e): (&Multi, &Ratio<i64>)| !factor.is_constant() && e.trunc() != Ratio::ZERO;
        if n == root.n && !root.exponents.iter().any(whole) {
            return Ok(false);
        }
        let outside: Exponents = root.exponents.iter().map(|(factor, e)| (factor.clone(), e.floor())).collect();
        let Some(inner) = self.root_of(&added(&root.exponents, &outside, -1), n)? else { return Ok(false) };
        let names: Vec<_> = inner.into_iter().map(|name| (name, 1)).collect();
        self.root_is_product(root.name, &names, &outside)
    }

    /// The name of the product with these exponents, as an nth root; `Some(None)` if it is 1.
    fn root_of(&mut self, exponents: &Exponents, n: i64) -> Result<Option<Option<Name>>> {
        let powers: Powers =
            exponents.iter().map(|(f, e)| (f.clone(), (e * n).to_integer())).filter(|p| p.1 != 0).collect();
        if powers.is_empty() {
            return Ok(Some(None));
        }
        let Some([numer, denom]) = self.sides_of(&powers)? else { return Ok(None) };
        let argument = self.world.quotient(&numer, &denom)?;
        self.defined_name(Symbol::Root(n as u32), &argument).map(|name| Some(Some(name)))
    }

    /// A root of which two of `roots` are powers, as x^(1/6) for x^(1/2) and x^(1/3).
    fn common_root(&mut self, roots: &[Root]) -> Result<Option<Root>> {
        for (a, b) in roots.iter().flat_map(|a| roots.iter().map(move |b| (a, b))).filter(|(a, b)| a.n < b.n) {
            let (n, Some((first, &size))) = (a.n.lcm(&b.n), a.exponents.first_key_value()) else { continue };
            let Some(ratio) = b.exponents.get(first).map(|other| other / size) else { continue };
            let proportional = a.exponents.keys().eq(b.exponents.keys())
                && a.exponents.iter().all(|(f, e)| b.exponents[f] == e * ratio);
            if proportional && n != b.n && n <= MAX_COMMON_ROOT {
                let exponents: Exponents = a.exponents.iter().map(|(f, e)| (f.clone(), e / ratio.denom())).collect();
                let n = exponents.values().fold(1, |n, exponent| n.lcm(exponent.denom()));
                if let Some(Some(name)) = self.root_of(&exponents, n)?.filter(|_| n <= MAX_COMMON_ROOT) {
                    return Ok(roots.iter().all(|root| root.name != name).then_some(Root { name, n, exponents }));
                }
            }
        }
        Ok(None)
    }

    /// The numerator and the denominator of a product of absolute values.
    fn sides_of(&mut self, powers: &Powers) -> Result<Option<[Multi; 2]>> {
        let mut sides = [Multi::one(), Multi::one()];
        for (factor, &power) in powers.iter().filter(|power| *power.1 != 0) {
            let Some(sign) = self.definite(factor)? else { return Ok(None) };
            let side = &mut sides[usize::from(power < 0)];
            *side = side.mul(&factor.signed(sign).pow(power.unsigned_abs() as u32, self.meter)?, self.meter)?;
        }
        Ok(Some(sides))
    }

    fn root_is_product(&mut self, y: Name, roots: &[(Name, u32)], whole: &Exponents) -> Result<bool> {
        let powers = whole.iter().map(|(factor, exponent)| (factor.clone(), exponent.to_integer())).collect();
        let Some([mut numer, denom]) = self.sides_of(&powers)? else { return Ok(false) };
        for &(name, power) in roots {
            numer = numer.mul(&Multi::name(name).pow(power, self.meter)?, self.meter)?;
        }
        Ok(!numer.has(y) && self.root_equals(y, &numer, &denom)?)
    }

    /// Solves the root `y` as p/q, which has the same power and is not negative.
    pub(crate) fn root_equals(&mut self, y: Name, p: &Multi, q: &Multi) -> Result<bool> {
        let mut bounds = Vec::new();
        for law in ["root-upper", "root-lower"] {
            let Some(fact) = self.law_by(law, (&[y], &[], &[p.clone(), q.clone()]), Self::premise)? else {
                return Ok(false);
            };
            bounds.push(fact);
        }
        let why = Reason::Both(Box::new([Reason::Fact(bounds[0]), Reason::Fact(bounds[1])]));
        let fact = self.have(&self.facts[bounds[0]].poly.clone(), (SignSet::EQ, why));
        self.drop_relation(y);
        self.equate(y, fact)
    }

    pub(super) fn relate_powers(&mut self, items: &[Item]) -> Result<bool> {
        for (high, low) in items.iter().flat_map(|a| items.iter().map(move |b| (a, b))) {
            let gap = high.symbol.index().zip(low.symbol.index()).and_then(|(m, n)| m.checked_sub(n));
            if gap.is_some_and(|gap| (1..=MAX_GAP).contains(&gap))
                && self.is_multiple(&high.argument, &low.argument, 1)?
                && self.identity("power-add", &[high.name, low.name], &[])?
            {
                return Ok(true);
            }
        }
        // The tangent is a poor bound, so the thorough search goes by exp and ln.
        for item in items.iter().filter(|item| self.mode.thorough || item.constant).cloned().collect::<Vec<_>>() {
            let w = self.world.name(Symbol::Ln, &self.world.argument(item.name));
            let z = self.world.name(Symbol::Exp, &Multi::name(w).part(item.symbol.index().unwrap_or(1), 1));
            if self.identity("power-exp", &[item.name, z, w], &[])? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// `a` + `times`·`b`.
fn added(a: &Exponents, b: &Exponents, times: i64) -> Exponents {
    let mut sum = a.clone();
    b.iter().for_each(|(factor, exponent)| *sum.entry(factor.clone()).or_default() += exponent * times);
    sum
}
