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
    let one = Ball::integer(1);
    let hyperbolic = || {
        let (up, down) = (a.exp(bits)?, a.neg().exp(bits)?);
        Some([up.sub(&down, bits).shifted(-1), up.add(&down, bits).shifted(-1)])
    };
    match function {
        Function::Sqrt => apply(Function::Root(2), a, bits),
        Function::Root(index) => match sign(a) {
            Sign::NoSign => Some(Ball::integer(0)),
            Sign::Minus if index % 2 == 0 => None,
            _ => a.root(index, bits),
        },
        Function::Exp => a.exp(bits),
        Function::Ln => (sign(a) == Sign::Plus).then(|| a.ln(bits))?,
        Function::Sin => a.sin_cos(bits).map(|[sin, _]| sin),
        Function::Cos => a.sin_cos(bits).map(|[_, cos]| cos),
        Function::Tan => a.sin_cos(bits).and_then(|[sin, cos]| sin.div(&cos, bits)),
        Function::Cot => a.sin_cos(bits).and_then(|[sin, cos]| cos.div(&sin, bits)),
        Function::Arctan => a.arctan(bits),
        Function::Arcsin => {
            let cos = apply(Function::Sqrt, &one.sub(&a.mul(a, bits), bits), bits)?;
            Some(a.div(&one.add(&cos, bits), bits)?.arctan(bits)?.shifted(1))
        }
        Function::Arccos => Some(Ball::pi(bits).shifted(-1).sub(&apply(Function::Arcsin, a, bits)?, bits)),
        Function::Sinh => hyperbolic().map(|[sinh, _]| sinh),
        Function::Cosh => hyperbolic().map(|[_, cosh]| cosh),
        Function::Tanh => hyperbolic().and_then(|[sinh, cosh]| sinh.div(&cosh, bits)),
    }
}
