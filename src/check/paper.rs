//! The root list checker, rule for rule as the paper's method.

use std::collections::{BTreeMap, HashMap, hash_map};

use num_bigint::Sign;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::descartes;
use super::evaluate::{Oracle, Scope};
use super::mask::Mask;
use super::signs::Signs;
use crate::arith::{Poly, Sequence, add, compare, ratio};
use crate::certificate::{Entry, RootList};
use crate::error::{Error, Result};
use crate::formula::{ConditionId, Sentence};
use crate::limits::Budget;

/// Checks that `list` gives `sentence` the verdict `holds`.
pub(super) fn check(scope: Scope<'_>, sentence: &Sentence, list: &RootList, holds: bool) -> Result<()> {
    if holds == sentence.uniform_value() {
        check_everywhere(scope, sentence.body, &list.0, holds)
    } else {
        check_witness(scope, sentence.body, &list.0, holds)
    }
}

/// The sign of `poly` at an entry, which must pass the `validity` rule.
pub(crate) fn sign_at_entry(poly: &Poly, entry: &Entry, budget: &Budget) -> Result<Sign> {
    check_validity(entry, 0, budget)?;
    Samples::new(std::slice::from_ref(entry), budget).sign(poly, 0)
}

fn check_witness(scope: Scope<'_>, body: ConditionId, entries: &[Entry], wanted: bool) -> Result<()> {
    let Some(witness) = entries.get(..1) else { return Err(Error::refused("witness", "the list is empty")) };
    check_validity(&witness[0], 0, scope.budget)?;
    if scope.truth(body, 1, &mut Samples::new(witness, scope.budget))?.is(wanted).contains(0) {
        Ok(())
    } else {
        Err(Error::refused("witness", format!("the formula is not {wanted} at entry 1")))
    }
}

fn check_everywhere(scope: Scope<'_>, body: ConditionId, entries: &[Entry], wanted: bool) -> Result<()> {
    for (index, entry) in entries.iter().enumerate() {
        check_validity(entry, index, scope.budget)?;
    }
    if let Some(i) = entries.windows(2).position(|pair| compare(pair[0].bounds().1, pair[1].bounds().0).is_ge()) {
        return Err(Error::refused("order", format!("entry {} does not lie strictly below entry {}", i + 1, i + 2)));
    }
    let points = sample_points(entries, scope.budget)?;
    let mut samples = Samples::new(&points, scope.budget);
    let truth = scope.truth(body, points.len(), &mut samples)?;
    let between = |(_, asked): &(&Poly, &Mask)| asked.iter().any(|sample| sample % 2 == 0);
    let mut polys: Vec<Poly> = samples.asked.iter().filter(between).map(|(poly, _)| poly.clone()).collect();
    polys.extend(scope.normal.atoms(body).into_iter().cloned());
    polys.sort();
    polys.dedup();
    polys.iter().try_for_each(|poly| check_all_roots(poly, &mut samples))?;
    let place = match (&Mask::range(0..points.len()) - truth.is(wanted)).first() {
        None => return Ok(()),
        Some(sample) if sample % 2 == 1 => format!("entry {}", sample / 2 + 1),
        Some(0) => points[0].bounds().0.to_string(),
        Some(sample) => format!("{}, after entry {}", points[sample].bounds().0, sample / 2),
    };
    Err(Error::refused("sample", format!("the formula is not {wanted} at {place}")))
}

fn check_validity(entry: &Entry, index: usize, budget: &Budget) -> Result<()> {
    let Entry::Interval { poly, lower, upper } = entry else { return Ok(()) };
    let fault = if compare(lower, upper).is_ge() {
        "its lower bound is not below its upper bound".to_owned()
    } else if poly.sign_at(lower, budget)? * poly.sign_at(upper, budget)? != Sign::Minus {
        "its polynomial does not have opposite signs at its bounds".to_owned()
    } else {
        match descartes::count(poly, lower, upper, budget)? {
            1 => return Ok(()),
            count => format!("its Descartes count is {count}, not 1"),
        }
    };
    Err(Error::refused("validity", format!("entry {}: {fault}", index + 1)))
}

fn check_all_roots(poly: &Poly, samples: &mut Samples<'_>) -> Result<()> {
    let mut listed = 0;
    for entry in (1..samples.points.len()).step_by(2) {
        listed += usize::from(samples.sign(poly, entry)? == Sign::NoSign);
    }
    let real = Sequence::new(poly, &Poly::one(), samples.budget)?.real_roots();
    if listed == real {
        return Ok(());
    }
    let text = poly.display("x").to_string();
    let name = if text.len() > 80 { format!("an atom of degree {}", poly.degree()) } else { text };
    Err(Error::refused("all-roots", format!("the list has {listed} of the {real} real roots of {name}")))
}

/// The entries at the odd places; at the even ones the midpoints, and 1 beyond each end.
fn sample_points(entries: &[Entry], budget: &Budget) -> Result<Vec<Entry>> {
    let one = BigRational::one();
    let first = entries.first().map_or(Ok(BigRational::zero()), |first| add(first.bounds().0, &-&one, budget))?;
    let mut points = vec![Entry::Point(first)];
    for (index, entry) in entries.iter().enumerate() {
        let next = entries.get(index + 1).map(|next| next.bounds().0);
        let (numer, denom) = add(entry.bounds().1, next.unwrap_or(&one), budget)?.into_raw();
        points.extend([entry.clone(), Entry::Point(ratio(numer, denom << u8::from(next.is_some()), budget)?)]);
    }
    Ok(points)
}

/// Exact signs at valid entries, each a region of its own.
struct Samples<'a> {
    points: &'a [Entry],
    budget: &'a Budget,
    /// The samples at which the formula needed each polynomial.
    asked: BTreeMap<Poly, Mask>,
    sequences: HashMap<(&'a Poly, Poly), Sequence>,
}

impl<'a> Samples<'a> {
    fn new(points: &'a [Entry], budget: &'a Budget) -> Self {
        Self { points, budget, asked: BTreeMap::new(), sequences: HashMap::new() }
    }

    fn sign(&mut self, q: &Poly, sample: usize) -> Result<Sign> {
        let (p, lower, upper) = match &self.points[sample] {
            Entry::Point(x) => return q.sign_at(x, self.budget),
            Entry::Interval { poly, lower, upper } => (&**poly, lower, upper),
        };
        // Two exact shortcuts settle nearly every sign without a remainder sequence.
        if q.div_exact(p, self.budget)?.is_some() {
            return Ok(Sign::NoSign);
        }
        let sign = q.sign_at(lower, self.budget)?;
        if sign != Sign::NoSign && descartes::check_sign(q, Some(lower), Some(upper), sign, self.budget)? {
            return Ok(sign);
        }
        let sequence = match self.sequences.entry((p, q.clone())) {
            hash_map::Entry::Occupied(known) => known.into_mut(),
            hash_map::Entry::Vacant(slot) => slot.insert(Sequence::new(p, q, self.budget)?),
        };
        sequence.query(lower, upper, self.budget)
    }
}

impl Oracle for Samples<'_> {
    fn signs(&mut self, poly: &Poly, care: &Mask) -> Result<Signs> {
        *self.asked.entry(poly.clone()).or_default() |= care;
        let mut signs = Signs::default();
        for sample in care.iter() {
            signs.learn(self.sign(poly, sample)?, &Mask::range(sample..sample + 1));
        }
        Ok(signs)
    }
}
