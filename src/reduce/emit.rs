//! From the steps of the search to a certificate: unused steps and names go, and the rest are numbered afresh.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::prune::{gain, live};
use super::state::{Why, World};
use crate::arith::{Multi, Name, dyadic};
use crate::certificate::{Definition, Expr, FactId, LawUse, Proof, Reason, Step};
use crate::check::proof::{MAX_EXPANDED_POWER, Meaning, Prefix};

/// A power of 2 past this is written as a power.
const LONG_ZEROS: u64 = 64;

/// `values` has the polynomial of each variable of the prefix, and `met` the names that the goal looks up.
pub(super) fn emit(
    world: &World<'_>,
    prefix: &Prefix<'_>,
    values: &[Multi],
    met: &BTreeSet<Name>,
    steps: &[Step<Multi>],
) -> Proof {
    // The first pass only finds the names and the terms that are used.
    let mut writer = Writer::default();
    writer.steps(steps, &mut Vec::new(), 0);
    let mut stack: Vec<_> =
        writer.numbers.keys().chain(met).copied().chain(values.iter().flat_map(Multi::names)).collect();
    let mut used = BTreeSet::new();
    while let Some(name) = stack.pop() {
        if used.insert(name) {
            stack.extend(world.meaning(name).mentions());
            stack.extend(world.zeros.borrow().get(&name).into_iter().flat_map(|zero| &zero.met));
        }
    }
    let repeated: Vec<_> =
        writer.counts.into_iter().filter(|(poly, count)| *count > 1 && poly.terms().len() > 1).collect();
    let mut writer = Writer { numbers: used.iter().copied().zip(0..).collect(), ..Writer::default() };
    let variables = || prefix.variables.iter().zip(values);
    let universal = |name| variables().find(|(variable, value)| variable.universal && value.as_name() == Some(name));
    let mut names = Vec::new();
    for name in used {
        names.push(match &*world.meaning(name) {
            Meaning::Variable => Definition::Forall(universal(name).map_or("_", |found| &found.0.name).to_owned()),
            Meaning::Let(value) => Definition::Let(writer.term(value)),
            Meaning::Apply(symbol, arguments) => {
                Definition::Apply(*symbol, arguments.iter().map(|a| writer.term(a)).collect())
            }
            Meaning::Zero(term, [low, high]) => {
                Definition::Zero(writer.renamed(term), writer.term(low), writer.term(high))
            }
        });
    }
    for (variable, value) in variables().filter(|(variable, _)| !variable.universal) {
        names.push(Definition::Exists(variable.name.clone(), writer.term(value)));
    }
    for (poly, _) in repeated {
        names.push(Definition::Let(writer.term(&poly)));
        writer.shared.insert(poly, names.len() as Name - 1);
    }
    Proof { names, steps: writer.steps(steps, &mut Vec::new(), 0) }
}

/// A polynomial as a term, with `name` for each of its names.
pub(super) fn term(poly: &Multi, mut name: impl FnMut(Name) -> Expr) -> Expr {
    let only = |mut items: Vec<Expr>, many: fn(Vec<Expr>) -> Expr| {
        if items.len() == 1 { items.swap_remove(0) } else { many(items) }
    };
    let mut terms = Vec::new();
    for (monomial, c) in poly.entries().rev() {
        let mut factors = number(c, !monomial.is_empty());
        for &(base, exponent) in monomial.iter().rev() {
            factors.extend(power(name(base), exponent));
        }
        terms.push(only(factors, Expr::Product));
    }
    if terms.is_empty() { Expr::Num(BigRational::default()) } else { only(terms, Expr::Sum) }
}

/// The factors that make up a coefficient. If `optional`, 1 has none.
fn number(c: BigRational, optional: bool) -> Vec<Expr> {
    let twos = |n: &BigInt| n.trailing_zeros().filter(|&zeros| zeros > LONG_ZEROS).unwrap_or(0) as i64;
    match twos(c.numer()) - twos(c.denom()) {
        0 if optional && c.is_one() => Vec::new(),
        0 => vec![Expr::Num(c)],
        zeros => {
            let base = Box::new(Expr::Num(dyadic(BigInt::one(), zeros.signum())));
            let rest = BigRational::new_raw(c.numer() >> zeros.max(0), c.denom() >> (-zeros).max(0));
            vec![Expr::Num(rest), Expr::Pow(base, zeros.unsigned_abs() as u32)]
        }
    }
}

/// The factors of a power, each of which a checker multiplies out.
fn power(base: Expr, exponent: u32) -> Vec<Expr> {
    match exponent {
        0 => Vec::new(),
        1 => vec![base],
        2..=MAX_EXPANDED_POWER => vec![Expr::Pow(Box::new(base), exponent)],
        _ => {
            let block = Expr::Pow(Box::new(base.clone()), MAX_EXPANDED_POWER);
            [power(block, exponent / MAX_EXPANDED_POWER), power(base, exponent % MAX_EXPANDED_POWER)].concat()
        }
    }
}

#[derive(Default)]
struct Writer {
    numbers: BTreeMap<Name, Name>,
    counts: BTreeMap<Multi, usize>,
    shared: BTreeMap<Multi, Name>,
}

/// For each fact of the search, its place among those that are kept, from the oldest.
type Places = Vec<usize>;

impl Writer {
    fn name(&mut self, name: Name) -> Name {
        *self.numbers.entry(name).or_default()
    }

    fn term(&mut self, poly: &Multi) -> Expr {
        *self.counts.entry(poly.clone()).or_default() += 1;
        match self.shared.get(poly) {
            Some(&name) => Expr::Name(name),
            None => term(poly, |name| Expr::Name(self.name(name))),
        }
    }

    fn renamed(&mut self, term: &Expr) -> Expr {
        let mut children: Vec<_> = term.children().iter().map(|child| self.renamed(child)).collect();
        match term {
            Expr::Num(_) => term.clone(),
            Expr::Name(name) => Expr::Name(self.name(*name)),
            Expr::Sum(_) => Expr::Sum(children),
            Expr::Product(_) => Expr::Product(children),
            Expr::Pow(_, exponent) => Expr::Pow(Box::new(children.remove(0)), *exponent),
            Expr::Max(_) => Expr::Max(Box::new([children.remove(0), children.remove(0)])),
            Expr::Apply(symbol, _) => Expr::Apply(*symbol, children),
        }
    }

    /// `count` is the number of facts that are kept so far.
    fn steps(&mut self, steps: &[Step<Multi>], places: &mut Places, mut count: usize) -> Vec<Step<Expr>> {
        let (first, mut written) = (places.len(), Vec::new());
        for (step, live) in steps.iter().zip(live(steps, first).0) {
            let own = places.len();
            places.extend(count..count + gain(step));
            if !live {
                continue;
            }
            let fact = |fact: FactId| count - 1 - places[fact];
            written.push(match step {
                Step::Have(poly, signs, why) => Step::Have(self.term(poly), *signs, self.reason(why, &fact)),
                Step::Law(law) => Step::Law(Box::new(LawUse {
                    law: law.law.clone(),
                    names: law.names.iter().map(|&name| self.name(name)).collect(),
                    numbers: law.numbers.clone(),
                    terms: law.terms.iter().map(|poly| self.term(poly)).collect(),
                    reasons: law.reasons.iter().map(|why| self.reason(why, &fact)).collect(),
                })),
                Step::Absurd(id, why) => Step::Absurd(fact(*id), self.reason(why, &fact)),
                Step::Line(name, ids, table) => {
                    Step::Line(self.name(*name), ids.iter().copied().map(fact).collect(), table.clone())
                }
                Step::Done(ids) => Step::Done(ids.iter().copied().map(fact).collect()),
                Step::Case(poly, signs, inner) => {
                    Step::Case(self.term(poly), *signs, self.steps(inner, places, count + 1))
                }
            });
            count += places.len() - own;
        }
        places.truncate(first);
        written
    }

    fn reason(&mut self, why: &Why, fact: &impl Fn(FactId) -> FactId) -> Reason<Expr> {
        match why {
            Reason::Any => Reason::Any,
            Reason::Fact(id) => Reason::Fact(fact(*id)),
            Reason::Both(reasons) => Reason::Both(self.reasons(reasons, fact)),
            Reason::Sum(parts) => {
                Reason::Sum(parts.iter().map(|(poly, why)| (self.term(poly), self.reason(why, fact))).collect())
            }
            Reason::Product(parts) => Reason::Product(
                parts.iter().map(|(poly, n, why)| (self.term(poly), *n, self.reason(why, fact))).collect(),
            ),
            Reason::Times(poly, reasons) => Reason::Times(self.term(poly), self.reasons(reasons, fact)),
            Reason::Reduce(name, id, reasons) => {
                Reason::Reduce(self.name(*name), fact(*id), self.reasons(reasons, fact))
            }
            Reason::Squares(name, reasons) => Reason::Squares(self.name(*name), self.reasons(reasons, fact)),
            Reason::Between(name, ends, reasons) => {
                let ends = ends.each_ref().map(|end| end.as_ref().map(|(id, why)| (fact(*id), self.reason(why, fact))));
                Reason::Between(
                    self.name(*name),
                    Box::new(ends),
                    reasons.iter().map(|why| self.reason(why, fact)).collect(),
                )
            }
        }
    }

    fn reasons<const N: usize>(
        &mut self,
        reasons: &[Why; N],
        fact: &impl Fn(FactId) -> FactId,
    ) -> Box<[Reason<Expr>; N]> {
        Box::new(reasons.each_ref().map(|why| self.reason(why, fact)))
    }
}
