//! The solution set of a formula with roots or functions.
//!
//! Each comparison adds the places where its sign may change. The truth values between and at those come from
//! approximations, and so may be wrong; then the proof fails, and the answer is unknown.

use std::collections::HashSet;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::closed::closed_form;
use super::derivative::derivative;
use super::numeric::Values;
use super::problem::Problem;
use super::quadratic::closed_forms;
use super::radicals::without_roots;
use super::scan::{ACCURACY, BITS, Ends, Scan, grid, same};
use super::set::{Cut, Number, Set, Zero, changes};
use crate::arith::{Ball, compare, dyadic};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Builder, Definitions, Node, Prop, PropId, Quantifier, Relation, Term, TermId};
use crate::search::{Real, Regions};

/// A point where `source` may change its sign.
struct Place {
    near: BigRational,
    source: TermId,
    /// If it is algebraic: the roots that it was found among, and which of them it is.
    exact: Option<(usize, usize)>,
}

struct Candidate<'a> {
    problem: &'a mut Problem,
    formula: PropId,
    nodes: Vec<Node>,
    /// Ascending.
    places: Vec<Place>,
    roots: Vec<Vec<Real>>,
    /// The comparisons whose places are still to be found.
    pending: HashSet<PropId>,
    /// Whether one is periodic, and whether one had too many places.
    periodic: bool,
    crowded: bool,
}

pub(super) fn solve(problem: &mut Problem, condition: PropId) -> Result<Set> {
    let formula = problem.builder.resolve(condition, &Definitions::new())?;
    let (nodes, (places, roots, pending, periodic, crowded)) = (problem.builder.below(formula), Default::default());
    let mut candidate = Candidate { problem, formula, nodes, places, roots, pending, periodic, crowded };
    let (mut set, crowded) = (candidate.find()?, candidate.crowded);
    let mut outcome = problem.confirms(condition, &set, true);
    let is_irrational =
        |cut: &Cut| cut.closed.is_some() && matches!(cut.number, Number::Algebraic(Real::Irrational(..)));
    if is_open(&outcome) && set.cuts.iter().any(is_irrational) {
        // A polynomial may be easier than a root. But then nothing confirms a closed term that was guessed.
        set.cuts.iter_mut().filter(|cut| cut.is_guess && is_irrational(cut)).for_each(|cut| cut.closed = None);
        outcome = problem.confirms(condition, &set, false);
    }
    match outcome {
        _ if crowded && is_open(&outcome) => Err(too_many()),
        Ok(true) => set.cuts.iter().try_for_each(|cut| confirm_zero(problem, cut)).map(|()| set),
        Ok(false) => Err(unknown("sampling missed a part of it")),
        Err(error) if error.kind() == ErrorKind::Unknown => {
            Err(unknown(&format!("a candidate was not proved: {error}")))
        }
        Err(error) => Err(error),
    }
}

fn is_open(outcome: &Result<bool>) -> bool {
    outcome.as_ref().map_or_else(|error| error.kind() == ErrorKind::Unknown, |valid| !valid)
}

fn unknown(reason: &str) -> Error {
    Error::unknown(format!("could not find the solution set: {reason}"))
}

fn too_many() -> Error {
    unknown("it has too many parts, and perhaps infinitely many")
        .with_help("bound the variable, as in `0 <= x < 2*pi /\\ …`")
}

/// Shows that an end with no closed term is one number, and that its term has one sign on each side of it.
fn confirm_zero(problem: &mut Problem, cut: &Cut) -> Result<()> {
    let Number::Near(_, Some(Zero { term, ends, rising })) = cut.number.clone() else { return Ok(()) };
    let (builder, x) = (&mut problem.builder, problem.x);
    let [lower, upper] = ends.map(|end| builder.number(end));
    let (lower, upper) = (lower?, upper?);
    let slope = derivative(builder, term)?.unwrap_or(Builder::ZERO);
    let moves = builder.prop(Prop::Compare(if rising { Relation::Gt } else { Relation::Lt }, slope, Builder::ZERO))?;
    let there = builder.zero_between(term, x, [lower, upper])?;
    let smooth = builder.all([there, moves]).and_then(|both| builder.domain(both))?;
    let within = [builder.compare(Relation::Lt, lower, x)?, builder.compare(Relation::Lt, x, upper)?];
    let monotone = Prop::Implies(builder.all(within)?, builder.all([smooth, moves])?);
    let exists = Prop::Sentence(Quantifier::Exists, builder.free(x)[0], there);
    for claim in [builder.prop(exists)?, builder.prop(monotone)?] {
        let outcome = problem.is_valid(claim);
        if is_open(&outcome) {
            let (near, term) = (cut.decimal(10, &problem.builder.budget)?, problem.plain(term.into())?);
            return Err(unknown(&format!("the zero of {term} near {near} was not shown to be the only one there")));
        }
        outcome?;
    }
    Ok(())
}

impl Candidate<'_> {
    fn find(&mut self) -> Result<Set> {
        let mut sampled = Vec::new();
        for (comparison, term) in self.differences()? {
            if !self.add_algebraic(term)? {
                let periodic = |&id: &TermId| matches!(self.problem.builder[id], Term::Apply(f, _) if f.is_periodic());
                sampled.push((self.problem.builder.terms_below(term).iter().any(periodic), comparison, term));
                self.pending.extend(comparison);
            }
        }
        // The others may bound the part of the line that matters.
        sampled.sort_by_key(|&(periodic, ..)| periodic);
        for (periodic, comparison, term) in sampled {
            self.periodic |= periodic;
            self.add_sampled(term, periodic)?;
            comparison.inspect(|id| _ = self.pending.remove(id));
        }
        let mut holds = vec![self.gap_truth(0)?];
        for index in 0..self.places.len() {
            let truth = self.truth(&self.ball(index))?.ok_or_else(|| unknown("the formula could not be evaluated"))?;
            holds.extend([truth, self.gap_truth(index + 1)?]);
        }
        let (kept, holds) = changes(&holds);
        Ok(Set { cuts: kept.into_iter().map(|index| self.cut(index)).collect::<Result<_>>()?, holds })
    }

    /// The terms whose sign matters, innermost first, each with its comparison if it has one.
    fn differences(&mut self) -> Result<Vec<(Option<PropId>, TermId)>> {
        let (builder, mut found) = (&mut self.problem.builder, Vec::new());
        for &node in &self.nodes {
            let difference = match node {
                Node::Prop(id) => match builder[id] {
                    Prop::Compare(_, a, b) => builder.sub(a, b)?,
                    Prop::Sentence(..) => {
                        return Err(unknown("it has a quantifier beside a second variable or a function"));
                    }
                    _ => continue,
                },
                Node::Term(id) => match builder[id] {
                    Term::Abs(a) => a,
                    Term::Min(a, b) | Term::Max(a, b) => builder.sub(a, b)?,
                    _ => continue,
                },
            };
            found.push((node.prop(), difference));
        }
        found.retain(|&(_, term)| builder.arena().has_variable(term.into()));
        Ok(found)
    }

    /// Adds the places of a term that has no function but roots, and tells whether it is one.
    fn add_algebraic(&mut self, source: TermId) -> Result<bool> {
        let Some(terms) = without_roots(&mut self.problem.builder, source)? else { return Ok(false) };
        for term in terms {
            let vanishes = self.problem.builder.prop(Prop::Compare(Relation::Eq, term, Builder::ZERO))?;
            let budget = self.problem.builder.budget;
            let roots = Regions::of(self.problem.goal_of(vanishes)?.formula, &budget)?.roots;
            for (index, root) in roots.iter().enumerate() {
                let (mut root, mut bits) = (root.clone(), ACCURACY);
                while !same(root.bounds().0, root.bounds().1) || bits == ACCURACY {
                    bits *= 2;
                    root.refine(bits, &budget)?;
                }
                root.refine(bits + ACCURACY, &budget)?;
                self.add(Place { near: root.bounds().0.clone(), source, exact: Some((self.roots.len(), index)) });
            }
            self.roots.push(roots);
        }
        Ok(true)
    }

    fn add_sampled(&mut self, source: TermId, periodic: bool) -> Result<()> {
        let (scan, mut found) = (Scan::new(&self.problem.builder, source), Vec::new());
        for gap in 0..=self.places.len() {
            if self.truth(&inside(self.ends(gap)))?.is_none() {
                match scan.zeros(grid(self.ends(gap), periodic))? {
                    Some(zeros) => found.extend(zeros),
                    None => self.crowded = true,
                }
            }
        }
        found.into_iter().for_each(|near| self.add(Place { near, source, exact: None }));
        Ok(())
    }

    fn add(&mut self, place: Place) {
        let at = self.places.partition_point(|other| compare(&other.near, &place.near).is_lt());
        if !self.places[at.saturating_sub(1)..].iter().take(2).any(|other| same(&other.near, &place.near)) {
            self.places.insert(at, place);
        }
    }

    fn ends(&self, gap: usize) -> Ends<'_> {
        [gap.checked_sub(1), Some(gap)].map(|index| Some(&self.places.get(index?)?.near))
    }

    fn ball(&self, index: usize) -> Ball {
        let ball = Ball::rational(&self.places[index].near, BITS);
        ball.widened(&ball.shifted(4 - ACCURACY))
    }

    fn truth(&self, x: &Ball) -> Result<Option<bool>> {
        let values = Values::at(&self.problem.builder, &self.nodes, x, BITS, |id| !self.pending.contains(&id))?;
        Ok(values.props.get(&self.formula).copied())
    }

    fn gap_truth(&self, gap: usize) -> Result<bool> {
        let truth =
            self.truth(&inside(self.ends(gap)))?.ok_or_else(|| unknown("the formula could not be evaluated"))?;
        // This saves naming the ends of a candidate that is plainly wrong. Close to an end, all may look like 0.
        let (ends, margin) = (self.ends(gap), dyadic(1.into(), -16));
        let is_clear = |x: &&BigRational| ends.iter().flatten().all(|&end| (end - *x).abs() > margin);
        for x in if self.periodic { grid(ends, true) } else { Vec::new() }.iter().step_by(16).filter(is_clear) {
            if self.truth(&Ball::rational(x, BITS))? == Some(!truth) {
                return Err(too_many());
            }
        }
        Ok(truth)
    }

    fn cut(&mut self, index: usize) -> Result<Cut> {
        let (point, Place { near, source, exact }) = (self.ball(index), &self.places[index]);
        let (builder, x) = (&mut self.problem.builder, self.problem.x);
        if let Some((list, root)) = *exact {
            let number = Number::Algebraic(self.roots[list][root].clone());
            return Ok(match closed_forms(builder, &self.roots[list], &[root])?[0] {
                None => Cut { closed: closed_form(builder, x, &point, *source)?, is_guess: true, number },
                closed => Cut { closed, is_guess: false, number },
            });
        }
        let closed = closed_form(builder, x, &point, *source)?;
        let zero = if closed.is_none() { Some(self.isolate(index)?) } else { None };
        Ok(Cut { closed, is_guess: true, number: Number::Near(near.clone(), zero) })
    }

    /// The shortest decimals around a place, a tenth apart at most, with no other place between them.
    fn isolate(&self, index: usize) -> Result<Zero> {
        let Place { near, source, .. } = &self.places[index];
        let (scan, ten) = (Scan::new(&self.problem.builder, *source), BigInt::from(10));
        let mut unit = BigRational::one();
        for _ in 0..30 {
            unit /= &ten;
            let lower = (near / &unit).floor() * &unit;
            let upper = &lower + &unit;
            let alone = self.ends(index)[0].is_none_or(|left| *left < lower)
                && self.ends(index + 1)[1].is_none_or(|right| upper < *right);
            if let (true, Some(below), Some(above)) = (alone, scan.sign_at(&lower)?, scan.sign_at(&upper)?)
                && below * above == Sign::Minus
            {
                return Ok(Zero { term: *source, ends: [lower, upper], rising: above == Sign::Plus });
            }
        }
        Err(unknown("an end of it has no closed form, and is no change of sign"))
    }
}

/// A point of an interval that is unlikely to be special.
fn inside(ends: Ends<'_>) -> Ball {
    let part = BigRational::new(382.into(), 1009.into());
    let x = match ends {
        [Some(lower), Some(upper)] => lower + (upper - lower) * part,
        [Some(lower), None] => lower + part,
        [None, Some(upper)] => upper - part,
        [None, None] => part,
    };
    Ball::rational(&x, BITS)
}
