//! Where a formula holds whatever the divisions by 0 give, and where it holds for some values of them.

use std::collections::HashMap;

use crate::error::Result;
use crate::formula::Relation;
use crate::syntax::smt::{Expr, Graph, Id, Op};

/// `must` implies the formula, which implies `may`. Neither depends on the value of a division by 0.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub(super) must: Id,
    pub(super) may: Id,
}

/// A term equals `value` wherever `open` fails.
#[derive(Clone, Copy)]
struct Partial {
    value: Id,
    open: Id,
}

const UNKNOWN: Partial = Partial { value: Id::ZERO, open: Id::TRUE };

struct Pass<'a> {
    graph: &'a mut Graph,
    terms: HashMap<Id, Partial>,
    props: HashMap<Id, Bounds>,
}

impl Bounds {
    /// The bounds of `formula`. With a `quotient`, they are formulas in one new variable that stands for
    /// it, and nothing is known of the formula's own variable or of its quantified parts.
    pub(super) fn of(graph: &mut Graph, formula: Id, quotient: Option<Id>) -> Result<Self> {
        let mut pass = Pass { graph, terms: HashMap::new(), props: HashMap::new() };
        for id in pass.graph.below(formula) {
            let operands = pass.graph.operands(id).to_vec();
            if pass.graph.is_bool(id) {
                let bounds = match pass.graph[id] {
                    Expr::Apply(Op::Bind(_), _) if quotient.is_some() => Self { must: Id::FALSE, may: Id::TRUE },
                    Expr::Apply(op, _) => pass.formula(op, &operands)?,
                    _ => Self { must: id, may: id },
                };
                pass.props.insert(id, bounds);
            } else {
                let partial = match pass.graph[id] {
                    _ if quotient == Some(id) => Partial { value: pass.graph.variable("quotient"), open: Id::FALSE },
                    Expr::Variable(..) if quotient.is_some() => UNKNOWN,
                    Expr::Apply(op, _) => pass.term(op, &operands)?,
                    _ => Partial { value: id, open: Id::FALSE },
                };
                pass.terms.insert(id, partial);
            }
        }
        Ok(pass.props[&formula])
    }
}

impl Pass<'_> {
    /// `op` on the values of the operands, open where any of them is.
    fn strict(&mut self, op: Op, operands: &[Id]) -> Result<Partial> {
        let (values, open): (Vec<_>, Vec<_>) =
            operands.iter().map(|id| self.terms[id]).map(|a| (a.value, a.open)).unzip();
        Ok(Partial { value: self.graph.apply(op, &values)?, open: self.graph.apply(Op::Or, &open)? })
    }

    fn compare_with_zero(&mut self, relation: Relation, value: Id) -> Result<Id> {
        match self.graph[value] {
            Expr::Num(ref numer, _) => Ok(Id::of(relation.admits(numer.sign()))),
            _ => self.graph.apply(Op::Compare(relation), &[value, Id::ZERO]),
        }
    }

    fn term(&mut self, op: Op, operands: &[Id]) -> Result<Partial> {
        if let (Op::Ite, &[condition, a, b]) = (op, operands) {
            return self.choice(self.props[&condition], self.terms[&a], self.terms[&b]);
        }
        let Partial { value, mut open } = self.strict(op, operands)?;
        if op == Op::Div {
            let pole = self.compare_with_zero(Relation::Eq, self.terms[&operands[1]].value)?;
            open = self.graph.apply(Op::Or, &[open, pole])?;
        } else if op == Op::Mul && open != Id::FALSE {
            // One factor that is known to be 0 settles a product.
            let mut conditions = vec![open];
            for factor in operands {
                let factor = self.terms[factor];
                let nonzero = self.compare_with_zero(Relation::Ne, factor.value)?;
                conditions.push(self.graph.apply(Op::Or, &[factor.open, nonzero])?);
            }
            open = self.graph.apply(Op::And, &conditions)?;
        }
        Ok(if open == Id::TRUE { UNKNOWN } else { Partial { value, open } })
    }

    fn choice(&mut self, condition: Bounds, a: Partial, b: Partial) -> Result<Partial> {
        let graph = &mut *self.graph;
        let may_fail = graph.not(condition.must)?;
        let open = [
            if condition.must == condition.may {
                Id::FALSE
            } else {
                graph.apply(Op::And, &[condition.may, may_fail])?
            },
            graph.apply(Op::And, &[condition.may, a.open])?,
            graph.apply(Op::And, &[may_fail, b.open])?,
        ];
        let value = graph.apply(Op::Ite, &[condition.must, a.value, b.value])?;
        Ok(Partial { value, open: graph.apply(Op::Or, &open)? })
    }

    fn formula(&mut self, op: Op, operands: &[Id]) -> Result<Bounds> {
        if let Op::Compare(_) = op {
            let Partial { value, open } = self.strict(op, operands)?;
            let known = self.graph.not(open)?;
            let must = self.graph.apply(Op::And, &[known, value])?;
            return Ok(Bounds { must, may: self.graph.apply(Op::Or, &[open, value])? });
        }
        let parts: Vec<_> = operands.iter().map(|id| self.props[id]).collect();
        match (op, &parts[..]) {
            (Op::Not, &[a]) => self.negation(a),
            (Op::Iff, &[a, b]) if a.must != a.may || b.must != b.may => {
                let negations = [self.negation(a)?, self.negation(b)?];
                let cases = [self.monotone(Op::And, &parts)?, self.monotone(Op::And, &negations)?];
                self.monotone(Op::Or, &cases)
            }
            _ => self.monotone(op, &parts),
        }
    }

    fn negation(&mut self, a: Bounds) -> Result<Bounds> {
        Ok(Bounds { must: self.graph.not(a.may)?, may: self.graph.not(a.must)? })
    }

    fn monotone(&mut self, op: Op, parts: &[Bounds]) -> Result<Bounds> {
        let (must, may): (Vec<_>, Vec<_>) = parts.iter().map(|part| (part.must, part.may)).unzip();
        Ok(Bounds { must: self.graph.apply(op, &must)?, may: self.graph.apply(op, &may)? })
    }
}
