//! Approximate values of terms and formulas. They only guide: what cannot be told from 0 is taken for 0.

use std::collections::HashMap;

use num_bigint::Sign;

use crate::arith::Ball;
use crate::error::Result;
use crate::formula::{Builder, Function, Node, Prop, PropId, Term, TermId};

/// The values of some nodes at one point. A node has none outside its domain, or if it is immense.
#[derive(Default)]
pub(super) struct Values {
    pub(super) terms: HashMap<TermId, Ball>,
    pub(super) props: HashMap<PropId, bool>,
}

pub(super) fn sign(ball: &Ball) -> Sign {
    ball.sign().unwrap_or(Sign::NoSign)
}

impl Values {
    /// Of `nodes`, children first, where the variable is `x`. A comparison has a value only if it is `known`.
    pub(super) fn at(
        builder: &Builder,
        nodes: &[Node],
        x: &Ball,
        bits: u64,
        known: impl Fn(PropId) -> bool,
    ) -> Result<Self> {
        let mut values = Self::default();
        for &node in nodes {
            builder.budget.tick()?;
            match node {
                Node::Term(id) => values.terms.extend(values.term(builder, id, x, bits).map(|ball| (id, ball))),
                Node::Prop(id) if matches!(builder[id], Prop::Compare(..)) && !known(id) => {}
                Node::Prop(id) => values.props.extend(values.prop(&builder[id], bits).map(|truth| (id, truth))),
            }
        }
        Ok(values)
    }

    /// The value of the last of `nodes`, which is a term.
    pub(super) fn last(builder: &Builder, nodes: &[Node], x: &Ball, bits: u64) -> Result<Option<Ball>> {
        let mut values = Self::at(builder, nodes, x, bits, |_| true)?;
        Ok(nodes.last().and_then(|node| values.terms.remove(&node.term()?)))
    }

    fn term(&self, builder: &Builder, id: TermId, x: &Ball, bits: u64) -> Option<Ball> {
        let (of, one) = (|id: TermId| self.terms.get(&id), Ball::integer(1));
        match builder[id] {
            Term::Var(_) => Some(x.clone()),
            Term::Num(ref number) => Some(Ball::rational(&number.value(), bits)),
            Term::Pi => Some(Ball::pi(bits)),
            Term::Neg(a) => Some(of(a)?.neg()),
            Term::Sum(ref items) => items.iter().try_fold(Ball::integer(0), |total, &(subtracted, a)| {
                Some(if subtracted { total.sub(of(a)?, bits) } else { total.add(of(a)?, bits) })
            }),
            Term::Product(ref items) => items.iter().try_fold(one, |total, &(divisor, a)| {
                if divisor { total.div(of(a)?, bits) } else { Some(total.mul(of(a)?, bits)) }
            }),
            Term::Pow(a, exponent) => Some(of(a)?.pow(exponent, bits)),
            Term::Inv(a) => one.div(of(a)?, bits),
            Term::Abs(a) => Some(of(a)?.abs()),
            Term::Min(a, b) | Term::Max(a, b) => {
                let less = sign(&of(a)?.sub(of(b)?, bits)) == Sign::Minus;
                of(if less == matches!(builder[id], Term::Min(..)) { a } else { b }).cloned()
            }
            Term::If(condition, a, b) => of(if *self.props.get(&condition)? { a } else { b }).cloned(),
            Term::Apply(function, a) => apply(function, of(a)?, bits),
            Term::Rpow(base, exponent) => match (sign(of(base)?), sign(of(exponent)?)) {
                (Sign::NoSign, Sign::Plus) => Some(Ball::integer(0)),
                _ => apply(Function::Ln, of(base)?, bits)?.mul(of(exponent)?, bits).exp(bits),
            },
            Term::Log(base, a) => apply(Function::Ln, of(a)?, bits)?.div(&apply(Function::Ln, of(base)?, bits)?, bits),
        }
    }

    fn prop(&self, prop: &Prop, bits: u64) -> Option<bool> {
        let of = |id: &PropId| self.props.get(id).copied();
        let junction = |all: bool, parts: Vec<Option<bool>>| {
            if parts.contains(&Some(!all)) { Some(!all) } else { (!parts.contains(&None)).then_some(all) }
        };
        match prop {
            Prop::Const(value) => Some(*value),
            Prop::Compare(relation, a, b) => {
                Some(relation.admits(sign(&self.terms.get(a)?.sub(self.terms.get(b)?, bits))))
            }
            Prop::Not(a) => Some(!of(a)?),
            Prop::And(parts) | Prop::Or(parts) => {
                junction(matches!(prop, Prop::And(_)), parts.iter().map(of).collect())
            }
            Prop::Implies(a, b) => junction(false, vec![of(a).map(|a| !a), of(b)]),
            Prop::Iff(a, b) => Some(of(a)? == of(b)?),
            Prop::Sentence(..) => None,
        }
    }
}

fn apply(function: Function, a: &Ball, bits: u64) -> Option<Ball> {
    let is_root = matches!(function, Function::Sqrt | Function::Root(_));
    match sign(a) {
        Sign::NoSign if is_root => Some(Ball::integer(0)),
        Sign::Minus if is_root && !function.domain().is_empty() => None,
        _ => function.ball(a, bits),
    }
}
