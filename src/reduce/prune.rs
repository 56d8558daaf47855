//! Dropping the steps whose facts are never used.

use std::collections::BTreeSet;

use super::state::Why;
use crate::arith::Multi;
use crate::certificate::{FactId, Reason, Step};
use crate::check::proof::Law;

/// How many facts a step adds.
pub(super) fn gain(step: &Step<Multi>) -> usize {
    match step {
        Step::Case(..) | Step::Have(..) => 1,
        Step::Law(law) => Law::named(&law.law).map_or(0, Law::conclusion_count),
        Step::Absurd(..) | Step::Line(..) | Step::Done(_) => 0,
    }
}

/// The facts below `first` that these steps need, where `first` is the number of their own first.
pub(super) fn needs(steps: &[Step<Multi>], first: FactId) -> BTreeSet<FactId> {
    live(steps, first).1
}

/// Whether each step is needed, and [`needs`].
pub(super) fn live(steps: &[Step<Multi>], first: FactId) -> (Vec<bool>, BTreeSet<FactId>) {
    let (mut live, mut needed) = (vec![false; steps.len()], BTreeSet::new());
    let mut next = first + steps.iter().map(gain).sum::<usize>();
    for (step, live) in steps.iter().zip(&mut live).rev() {
        next -= gain(step);
        *live = gain(step) == 0 || !needed.split_off(&next).is_empty();
        match step {
            _ if !*live => {}
            Step::Case(_, _, inner) => needed.extend(needs(inner, next + 1).into_iter().filter(|&fact| fact < next)),
            Step::Have(_, _, why) => collect(why, &mut needed),
            Step::Law(law) => law.reasons.iter().for_each(|why| collect(why, &mut needed)),
            Step::Absurd(fact, why) => {
                needed.insert(*fact);
                collect(why, &mut needed);
            }
            Step::Line(_, facts, _) | Step::Done(facts) => needed.extend(facts),
        }
    }
    (live, needed)
}

fn collect(why: &Why, facts: &mut BTreeSet<FactId>) {
    let inner: Vec<&Why> = match why {
        Reason::Any => return,
        Reason::Fact(fact) => return facts.extend([*fact]),
        Reason::Both(reasons) | Reason::Times(_, reasons) => reasons.iter().collect(),
        Reason::Sum(parts) => parts.iter().map(|part| &part.1).collect(),
        Reason::Product(parts) => parts.iter().map(|part| &part.2).collect(),
        Reason::Reduce(_, fact, reasons) => {
            facts.insert(*fact);
            reasons.iter().collect()
        }
        Reason::Squares(_, reasons) => reasons.iter().collect(),
        Reason::Between(_, ends, reasons) => {
            facts.extend(ends.iter().flatten().map(|end| end.0));
            ends.iter().flatten().map(|end| &end.1).chain(reasons).collect()
        }
    };
    inner.into_iter().for_each(|why| collect(why, facts));
}
