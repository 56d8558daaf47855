//! The exact value of a term in a model.

use std::collections::{HashMap, HashSet};

use num_bigint::Sign;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::algebraic::Algebraic;
use super::engine::Search;
use super::model::{Model, Outcome};
use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::formula::{Builder, Function, Images, Node, Prop, PropId, Term, TermId};
use crate::search::Real;

pub(crate) enum Value {
    Truth(bool),
    Rational(BigRational),
    /// A polynomial, and which of its real roots, counted from 1 and from below.
    Root(Poly, usize),
    /// A term with no cases, whose only variables are the model's points.
    Term(TermId),
}

struct Evaluation<'a> {
    search: Search<'a>,
    model: &'a Model,
    /// Each node with its cases settled.
    images: Images,
    numbers: HashMap<TermId, Algebraic>,
}

pub(crate) fn value(builder: &mut Builder, model: &Model, top: Node, effort: u32) -> Result<Value> {
    let top = close(builder, model, top)?;
    let (nodes, mut needed) = (builder.below(top), HashSet::from([top]));
    for &node in nodes.iter().rev() {
        if needed.contains(&node) && !matches!(node, Node::Prop(id) if matches!(builder[id], Prop::Sentence(..))) {
            builder.arena().for_each_child(node, |child| _ = needed.insert(child));
        }
    }
    let (images, numbers) = Default::default();
    let mut evaluation = Evaluation { search: Search::new(builder, effort), model, images, numbers };
    for node in nodes.into_iter().filter(|node| needed.contains(node)) {
        match node {
            Node::Term(id) => evaluation.term(id)?,
            Node::Prop(id) => evaluation.prop(id)?,
        }
    }
    Ok(match evaluation.images.of(top) {
        Node::Prop(truth) => Value::Truth(truth == Builder::TRUE),
        Node::Term(id) => match evaluation.numbers.get(&id).map(Algebraic::real).transpose()? {
            Some((Real::Rational(x), _)) => Value::Rational(x),
            Some((Real::Irrational(poly, _), rank)) => Value::Root(Poly::clone(&poly), rank),
            None => Value::Term(id),
        },
    })
}

/// Puts in all that the model says, but for its points.
fn close(builder: &mut Builder, model: &Model, top: Node) -> Result<Node> {
    let top = model.choices.apply(builder, top)?;
    let top = builder.rewrite(top, &model.values, |_, _, _| Ok(None))?.of(top);
    let unnamed = builder.free(top).into_iter().filter(|variable| !model.points.contains_key(variable));
    Ok(builder.rewrite(top, &unnamed.map(|variable| (variable, Builder::ZERO)).collect(), |_, _, _| Ok(None))?.of(top))
}

impl Evaluation<'_> {
    fn term(&mut self, id: TermId) -> Result<()> {
        let builder = &mut *self.search.builder;
        let term = self.images.term(&builder[id]);
        let image = builder.term(term)?;
        if !self.numbers.contains_key(&image)
            && let Some(number) = self.number(&self.search.builder[image])?
        {
            self.numbers.insert(image, number);
        }
        self.images.terms.insert(id, image);
        Ok(())
    }

    /// The value of `term`, if it is algebraic by its form.
    fn number(&self, term: &Term) -> Result<Option<Algebraic>> {
        let (builder, mut known) = (&*self.search.builder, true);
        term.for_each_child(|child| known &= child.term().is_some_and(|id| self.numbers.contains_key(&id)));
        let (of, rational) = (|id| &self.numbers[&id], |x| Algebraic::new(Real::Rational(x), builder.budget));
        let root =
            |a: &Algebraic, index| if a.sign()? == Sign::Plus { a.root(index) } else { rational(BigRational::zero()) };
        Ok(Some(match *term {
            _ if !known => return Ok(None),
            Term::Num(ref value) => rational(value.value().into_owned())?,
            Term::Var(variable) if builder.is_narrow(self.model.points[&variable]) => {
                let point = self.search.witness(self.model.points[&variable])?;
                Algebraic::new(point.ok_or_else(|| Error::internal("a point of the model is none"))?, builder.budget)?
            }
            Term::Neg(a) => of(a).neg(),
            Term::Abs(a) if of(a).sign()? == Sign::Minus => of(a).neg(),
            Term::Abs(a) => of(a).clone(),
            Term::Pow(a, exponent) => of(a).pow(exponent)?,
            Term::Inv(a) => of(a).inverse()?,
            Term::Sum(ref items) | Term::Product(ref items) => {
                let sum = matches!(term, Term::Sum(_));
                let unit = rational(BigRational::from_integer(u8::from(!sum).into()))?;
                items.iter().try_fold(unit, |total, &(opposite, id)| match (opposite, sum) {
                    (false, _) => total.combine(sum, of(id)),
                    (true, true) => total.combine(sum, &of(id).neg()),
                    (true, false) => total.combine(sum, &of(id).inverse()?),
                })?
            }
            Term::Min(a, b) | Term::Max(a, b) => {
                let less = of(a).combine(true, &of(b).neg())?.sign()? == Sign::Minus;
                of(if less == matches!(term, Term::Min(..)) { a } else { b }).clone()
            }
            Term::Apply(Function::Sqrt, a) => root(of(a), 2)?,
            Term::Apply(Function::Root(index), a) if of(a).sign()? == Sign::Minus => root(&of(a).neg(), index)?.neg(),
            Term::Apply(Function::Root(index), a) => root(of(a), index)?,
            Term::Rpow(a, exponent)
                if let Some(exponent) = builder.value(exponent)
                    && let (Some(numer), Some(denom)) =
                        (exponent.numer().abs().to_u32(), exponent.denom().to_u32()) =>
            {
                let power = root(of(a), denom)?.pow(numer)?;
                if exponent.is_negative() { power.inverse()? } else { power }
            }
            _ => return Ok(None),
        }))
    }

    fn prop(&mut self, id: PropId) -> Result<()> {
        let prop = match &self.search.builder[id] {
            sentence @ Prop::Sentence(..) => sentence.clone(),
            prop => self.images.prop(prop),
        };
        let truth = match prop {
            Prop::Compare(relation, a, b) if let (Some(a), Some(b)) = (self.numbers.get(&a), self.numbers.get(&b)) => {
                Builder::truth(relation.admits(a.combine(true, &b.neg())?.sign()?))
            }
            _ => self.search.builder.simple_prop(prop).and_then(|image| self.settle(image))?,
        };
        self.images.props.insert(id, truth);
        Ok(())
    }

    /// Asks the search about a formula whose only free variables are points.
    fn settle(&mut self, id: PropId) -> Result<PropId> {
        let mut parts = vec![id];
        let mut seen = HashSet::new();
        for next in 0.. {
            let Some(&part) = parts.get(next) else { break };
            let new = self.search.builder.free(part).into_iter().filter(|&variable| seen.insert(variable));
            parts.extend(new.filter_map(|variable| self.model.points.get(&variable)));
        }
        let there = self.search.builder.all(parts)?;
        match self.search.search(there, true)? {
            Outcome::Unknown(reason) => Err(Error::unknown(format!("this value could not be settled: {reason}"))),
            outcome => Ok(Builder::truth(matches!(outcome, Outcome::Sat(_)))),
        }
    }
}
