//! Sums and products. A huge sum has its like terms collected as it is read.

use std::collections::HashMap;

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::Reader;
use super::constant::literal;
use super::typing::Typing;
use crate::arith::{add, ratio};
use crate::error::Result;
use crate::formula::{MANY, Term, TermId};
use crate::syntax::tree::{Expr, Item, Link, List};

/// A coefficient whose denominator has more bits than this takes in no other, as it could grow with each.
const MAX_DENOMINATOR_BITS: u64 = 128;

type Operand = (bool, TermId);

impl Reader<'_> {
    pub(super) fn product(&mut self, items: &[Item], typing: &mut Typing) -> Result<Term> {
        let mut factors = Vec::with_capacity(items.len());
        self.each_item(items, &mut |reader, (link, item)| {
            reader.term(item, typing).map(|factor| factors.push((link == Link::Inverse, factor)))
        })?;
        Ok(Term::Product(factors.into()))
    }

    /// The first [`MANY`] operands stay as they are written.
    pub(super) fn sum(&mut self, items: &[Item], typing: &mut Typing) -> Result<Term> {
        // For a term: its place among the operands, and its coefficient so far.
        let (mut operands, mut like) =
            (Vec::with_capacity(items.len()), HashMap::<TermId, (usize, BigRational)>::new());
        self.each_item(items, &mut |reader, (link, item)| {
            if operands.len() < MANY {
                operands.push((link == Link::Inverse, reader.term(item, typing)?));
                return Ok(());
            }
            let ((coefficient, term), has_room) = (reader.monomial((link, item), typing)?, like.len() < 2 * MANY);
            match like.get_mut(&term) {
                Some((_, total)) if total.denom().bits() <= MAX_DENOMINATOR_BITS => {
                    *total = add(total, &coefficient, &reader.context.budget)?;
                }
                None if has_room => {
                    like.insert(term, (operands.len(), coefficient));
                    operands.push((false, term));
                }
                _ => operands.push(reader.multiple(coefficient, term)?),
            }
            Ok(())
        })?;
        let mut totals: Vec<_> = like.into_values().collect();
        totals.sort_unstable_by_key(|&(place, _)| place);
        for (place, total) in totals {
            operands[place] = self.multiple(total, operands[place].1)?;
        }
        Ok(Term::Sum(operands.into()))
    }

    /// An operand of a sum, as the `3` or `3/4` that it starts with, and the rest.
    fn monomial(&mut self, (link, id): Item, typing: &mut Typing) -> Result<(BigRational, TermId)> {
        let (tree, whole) = (self.tree, [(Link::Direct, id)]);
        let mut rest = if let Expr::List(List::Product, ..) = tree[id] { tree.items(tree[id]) } else { &whole };
        let mut coefficient = BigRational::one();
        for wanted in [Link::Direct, Link::Inverse] {
            let &[(link, number), ref others @ ..] = rest else { break };
            let is_numeral = link == wanted && matches!(tree[number], Expr::Number);
            let factor = is_numeral.then(|| literal(tree, number)).transpose()?;
            let Some(factor) = factor.filter(|factor| factor.tens == 0 && !factor.value.is_zero()) else { break };
            self.check_numeral(number)?;
            let ((a, b), (c, d)) = (coefficient.into_raw(), factor.value.into_raw());
            let budget = &self.context.budget;
            coefficient = if link == Link::Direct { BigRational::new_raw(c, d) } else { ratio(a * d, b * c, budget)? };
            rest = others;
        }
        let term = match *rest {
            [(Link::Direct, only)] => self.term(only, typing)?,
            _ => self.product(rest, typing).and_then(|product| self.arena.term(product))?,
        };
        Ok((if link == Link::Inverse { -coefficient } else { coefficient }, term))
    }

    fn multiple(&mut self, coefficient: BigRational, term: TermId) -> Result<Operand> {
        let (subtracted, size) = (coefficient.is_negative(), coefficient.abs());
        if size.is_one() {
            return Ok((subtracted, term));
        }
        let size = self.arena.term(Term::Num(size.into()))?;
        Ok((subtracted, self.arena.term(Term::Product([(false, size), (false, term)].into()))?))
    }
}
