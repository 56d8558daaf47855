//! A set of reals, as cuts and truth values and as a formula.

use num_bigint::Sign;
use num_rational::BigRational;

use super::problem::Problem;
use crate::arith::decimal::significant;
use crate::error::{Error, Result};
use crate::formula::{Prop, PropId, Relation, TermId};
use crate::limits::Budget;
use crate::search::Real;

/// A point where a set begins or ends.
#[derive(Clone, Debug)]
pub(super) struct Cut {
    pub(super) closed: Option<TermId>,
    /// Whether the closed term rests on approximations, and so needs a proof that mentions it.
    pub(super) is_guess: bool,
    pub(super) number: Number,
}

#[derive(Clone, Debug)]
pub(super) enum Number {
    Algebraic(Real),
    /// With how to name it, if it has no closed term.
    Near(BigRational, Option<Zero>),
}

/// The only zero of a term between two ends, where it changes its sign.
#[derive(Clone, Debug)]
pub(super) struct Zero {
    pub(super) term: TermId,
    pub(super) ends: [BigRational; 2],
    pub(super) rising: bool,
}

impl Cut {
    pub(super) fn decimal(&self, digits: u32, budget: &Budget) -> Result<String> {
        match &self.number {
            Number::Algebraic(real) => real.rounded(|x| significant(x, digits), budget),
            Number::Near(x, _) => Ok(significant(x, digits)),
        }
    }

    pub(super) fn zero(&self, problem: &mut Problem) -> Result<Option<Zero>> {
        Ok(match &self.number {
            Number::Algebraic(Real::Rational(_)) => None,
            Number::Algebraic(Real::Irrational(poly, root)) => Some(Zero {
                term: problem.builder.polynomial(poly, problem.x)?,
                ends: [root.lower.clone(), root.upper.clone()],
                rising: poly.sign_at(&root.upper, &problem.builder.budget)? == Sign::Plus,
            }),
            Number::Near(_, zero) => zero.clone(),
        })
    }

    /// That the unknown stands in `relation` to this point, by its closed term if that is wanted or all there is.
    fn compare(&self, problem: &mut Problem, relation: Relation, closed: bool) -> Result<PropId> {
        let zero = if closed && self.closed.is_some() { None } else { self.zero(problem)? };
        let (builder, x) = (&mut problem.builder, problem.x);
        let Some(Zero { term, ends: [lower, upper], rising }) = zero else {
            return builder.compare(relation, x, self.closed.ok_or_else(|| Error::internal("an end has no name"))?);
        };
        let (lower, upper) = (builder.number(lower)?, builder.number(upper)?);
        let (beyond, within) = match relation {
            Relation::Gt | Relation::Ge => ((Relation::Ge, upper), (Relation::Gt, lower)),
            Relation::Lt | Relation::Le => ((Relation::Le, lower), (Relation::Lt, upper)),
            _ => return builder.zero_between(term, x, [lower, upper]),
        };
        let near = [
            builder.compare(within.0, x, within.1)?,
            builder.sign(if rising { relation } else { relation.mirrored() }, term)?,
        ];
        let cases = [builder.compare(beyond.0, x, beyond.1)?, builder.all(near)?];
        builder.any(cases)
    }
}

/// Region 2i + 1 is cut i, and the even regions are the gaps.
#[derive(Clone, Debug)]
pub(super) struct Set {
    pub(super) cuts: Vec<Cut>,
    pub(super) holds: Vec<bool>,
}

/// A connected part of a set. Each end is a cut and whether it belongs to the part, or else infinite.
#[derive(Clone, Copy)]
pub(super) struct Run(pub(super) [Option<(usize, bool)>; 2]);

impl Run {
    pub(super) fn point(self) -> Option<usize> {
        self.0[0].filter(|_| self.0[0] == self.0[1]).map(|(cut, _)| cut)
    }
}

/// The indices of the cuts at which something changes, and the truth values without the others.
pub(super) fn changes(holds: &[bool]) -> (Vec<usize>, Vec<bool>) {
    let changes = |&cut: &usize| holds[2 * cut] != holds[2 * cut + 1] || holds[2 * cut + 1] != holds[2 * cut + 2];
    let kept: Vec<_> = (0..holds.len() / 2).filter(changes).collect();
    let rest = kept.iter().flat_map(|cut| [holds[2 * cut + 1], holds[2 * cut + 2]]);
    let holds = std::iter::once(holds[0]).chain(rest).collect();
    (kept, holds)
}

impl Set {
    pub(super) fn runs(&self) -> Vec<Run> {
        let (mut runs, mut first) = (Vec::new(), 0);
        for chunk in self.holds.chunk_by(bool::eq) {
            let last = first + chunk.len() - 1;
            let lower = (first > 0).then(|| ((first - 1) / 2, first % 2 == 1));
            let upper = (last + 1 < self.holds.len()).then_some((last / 2, last % 2 == 1));
            runs.extend(chunk[0].then_some(Run([lower, upper])));
            first = last + 1;
        }
        runs
    }

    /// That the unknown is in `run`.
    pub(super) fn membership(&self, problem: &mut Problem, run: Run, closed: bool) -> Result<PropId> {
        if let Some(cut) = run.point() {
            return self.cuts[cut].compare(problem, Relation::Eq, closed);
        }
        let mut parts = Vec::new();
        for (end, relations) in run.0.into_iter().zip([[Relation::Gt, Relation::Ge], [Relation::Lt, Relation::Le]]) {
            if let Some((cut, included)) = end {
                parts.push(self.cuts[cut].compare(problem, relations[usize::from(included)], closed)?);
            }
        }
        problem.builder.all(parts)
    }
}

impl Problem {
    /// Whether `condition` holds on `set` and nowhere else.
    pub(super) fn confirms(&mut self, condition: PropId, set: &Set, closed: bool) -> Result<bool> {
        let parts = set.runs().into_iter().map(|run| set.membership(self, run, closed)).collect::<Result<Vec<_>>>()?;
        let member = self.builder.any(parts)?;
        let same = self.builder.prop(Prop::Iff(condition, member))?;
        self.is_valid(same)
    }
}
