//! Which format a goal gets.

use std::collections::HashSet;

use crate::arith::{Poly, variations};
use crate::check::proof::MAX_EXPANDED_POWER;
use crate::error::Result;
use crate::formula::{Formula, Node, Normal, Term};
use crate::limits::{Budget, MAX_DEGREE, with_stack};

/// From this degree on, a cover with roots to tell apart takes a prover too long.
const HIGH_DEGREE: usize = 2000;
/// The same for the bits in one polynomial, if its degree is at least half that.
const MANY_BITS: u64 = 1 << 19;

/// Whether a goal that format 1 could take has a power that is better left unexpanded.
pub(super) fn has_costly_power(formula: &Formula, budget: &Budget) -> Result<bool> {
    let (mut seen, mut stack, mut highest) = (HashSet::new(), vec![Node::Prop(formula.root)], 0);
    while let Some(node) = stack.pop() {
        if let Node::Term(id) = node
            && let Term::Pow(base, exponent) = formula.arena[id]
            && formula.arena.has_variable(Node::Term(base))
        {
            // Multiplying this out, only to measure it, would take longer than the proof.
            if matches!(formula.arena[base], Term::Sum(_))
                && (HIGH_DEGREE as u64..=MAX_DEGREE).contains(&exponent.into())
            {
                return Ok(true);
            }
            highest = highest.max(exponent);
        }
        if seen.len() > 1 << 12 {
            return Ok(false);
        }
        formula.arena.for_each_child(node, |child| stack.extend(seen.insert(child).then_some(child)));
    }
    if highest <= MAX_EXPANDED_POWER || u64::from(highest) > MAX_DEGREE {
        return Ok(false);
    }
    with_stack(formula.depth(), || {
        let normal = Normal::new(formula, budget)?;
        if !normal.is_polynomial() {
            return Ok(highest as usize >= HIGH_DEGREE);
        }
        Ok(normal.sentences.iter().flat_map(|sentence| normal.atoms(sentence.body)).any(is_costly))
    })
}

fn is_costly(poly: &Poly) -> bool {
    let signs = |mirror: bool| poly.terms().map(move |(i, c)| if mirror && i % 2 == 1 { -c.sign() } else { c.sign() });
    let has_roots = variations(signs(false)) + variations(signs(true)) > 0;
    let bits: u64 = poly.terms().map(|(_, c)| c.bits()).sum();
    (poly.degree() >= HIGH_DEGREE && has_roots) || (2 * poly.degree() >= HIGH_DEGREE && bits >= MANY_BITS)
}
