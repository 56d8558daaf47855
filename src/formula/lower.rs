//! From a goal as written to its [`Normal`] form.

use std::collections::{HashMap, HashSet};

use num_bigint::{BigInt, Sign};

use super::expand::Expansion;
use super::normal::{Condition, ConditionId, Normal, Sentence, Value, ValueId};
use super::{Arena, Formula, Node, Prop, PropId, Quantifier, Relation, Term, TermId};
use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::limits::{Budget, MAX_POLY_BITS, with_stack};

impl Normal {
    pub(crate) fn new(formula: &Formula, budget: &Budget) -> Result<Self> {
        Self::with_differences(formula, &[], budget).map(|(normal, _)| normal)
    }

    /// Also gives the value `a - b` for each pair of terms of the formula.
    pub(crate) fn with_differences(
        formula: &Formula,
        pairs: &[(TermId, TermId)],
        budget: &Budget,
    ) -> Result<(Self, Vec<ValueId>)> {
        if !formula.is_narrow() {
            return Err(Error::input("this needs a goal in one variable, with no root and no other function"));
        }
        let top = Node::Prop(formula.root);
        let mut lowering = Lowering::new(&formula.arena, top, budget);
        lowering.shared.extend(pairs.iter().flat_map(|&(a, b)| [a, b].map(Node::Term)));
        let mut root = lowering.condition(formula.root)?;
        if formula.arena.has_variable(top) || lowering.normal.sentences.is_empty() {
            root = lowering.sentence(Quantifier::Forall, root, formula.root);
        }
        let mut values = Vec::new();
        for &(a, b) in pairs {
            let difference = lowering.combine(&[(false, a), (true, b)], true)?;
            values.push(lowering.leaf(difference)?);
        }
        Ok((Self { root, ..lowering.normal }, values))
    }
}

/// `term` as a polynomial over a positive integer, unless it is not narrow, has cases or divides by the variable.
pub(crate) fn polynomial(arena: &Arena, term: TermId, budget: &Budget) -> Result<Option<(Poly, BigInt)>> {
    let top = Node::Term(term);
    if !arena.is_narrow(top) {
        return Ok(None);
    }
    with_stack(arena.depth(top), || {
        Ok(match Lowering::new(arena, top, budget).term(term)? {
            Lowered::Polynomial(expansion) => Some(expansion.into_fraction()),
            Lowered::Other(_) => None,
        })
    })
}

#[derive(Clone)]
enum Lowered {
    Polynomial(Expansion),
    Other(ValueId),
}

struct Lowering<'a> {
    arena: &'a Arena,
    budget: &'a Budget,
    normal: Normal,
    /// Only nodes with several parents are remembered: keeping every step of Horner's form would be quadratic.
    shared: HashSet<Node>,
    terms: HashMap<TermId, Lowered>,
    props: HashMap<PropId, ConditionId>,
    /// For each condition, whether a piecewise atom is below it.
    piecewise: Vec<bool>,
    stored_bits: u64,
}

impl<'a> Lowering<'a> {
    fn new(arena: &'a Arena, top: Node, budget: &'a Budget) -> Self {
        let normal = Normal {
            values: Vec::new(),
            conditions: Vec::new(),
            shared_values: HashSet::new(),
            shared_conditions: HashSet::new(),
            sentences: Vec::new(),
            root: ConditionId(0),
        };
        let (terms, props) = Default::default();
        Self {
            arena,
            budget,
            normal,
            shared: arena.shared_below(top),
            terms,
            props,
            piecewise: Vec::new(),
            stored_bits: 0,
        }
    }

    fn condition(&mut self, id: PropId) -> Result<ConditionId> {
        if let Some(&known) = self.props.get(&id) {
            self.normal.shared_conditions.insert(known);
            return Ok(known);
        }
        let lowered = match self.arena[id] {
            Prop::Const(value) => self.push(Condition::Const(value)),
            Prop::Compare(relation, a, b) => self.comparison(relation, a, b)?,
            Prop::Not(a) => self.negation(a)?,
            Prop::And(ref operands) | Prop::Or(ref operands) => {
                let operands = operands.iter().map(|&a| self.condition(a)).collect::<Result<_>>()?;
                self.junction(matches!(self.arena[id], Prop::And(_)), operands)
            }
            Prop::Implies(a, b) => {
                let operands = vec![self.negation(a)?, self.condition(b)?];
                self.junction(false, operands)
            }
            Prop::Iff(a, b) => {
                let iff = Condition::Iff(self.condition(a)?, self.condition(b)?);
                self.push(iff)
            }
            Prop::Sentence(quantifier, _, source) => {
                let body = self.condition(source)?;
                self.sentence(quantifier, body, source)
            }
        };
        if self.shared.contains(&Node::Prop(id)) {
            self.props.insert(id, lowered);
        }
        Ok(lowered)
    }

    fn negation(&mut self, id: PropId) -> Result<ConditionId> {
        let inner = self.condition(id)?;
        Ok(self.push(Condition::Not(inner)))
    }

    fn junction(&mut self, all: bool, mut operands: Vec<ConditionId>) -> ConditionId {
        operands.sort_by_key(|id| self.piecewise[id.0]);
        self.push(Condition::Junction { all, operands })
    }

    fn sentence(&mut self, quantifier: Quantifier, body: ConditionId, source: PropId) -> ConditionId {
        self.normal.sentences.push(Sentence { quantifier, body, source });
        self.push(Condition::Sentence(self.normal.sentences.len() - 1))
    }

    fn comparison(&mut self, relation: Relation, a: TermId, b: TermId) -> Result<ConditionId> {
        let condition = match self.combine(&[(false, a), (true, b)], true)? {
            Lowered::Other(value) => Condition::Piecewise(relation, value),
            Lowered::Polynomial(difference) => {
                let (poly, _) = self.store(difference)?;
                match poly.leading_sign() {
                    sign if poly.is_constant() => Condition::Const(relation.admits(sign)),
                    Sign::Minus => Condition::Atom(relation.mirrored(), poly.primitive(self.budget)?),
                    _ => Condition::Atom(relation, poly.primitive(self.budget)?),
                }
            }
        };
        Ok(self.push(condition))
    }

    fn push(&mut self, condition: Condition) -> ConditionId {
        self.piecewise.push(match &condition {
            Condition::Const(_) | Condition::Atom(..) | Condition::Sentence(_) => false,
            Condition::Piecewise(..) => true,
            Condition::Not(a) => self.piecewise[a.0],
            Condition::Junction { operands, .. } => operands.iter().any(|a| self.piecewise[a.0]),
            Condition::Iff(a, b) => self.piecewise[a.0] || self.piecewise[b.0],
        });
        self.normal.conditions.push(condition);
        ConditionId(self.piecewise.len() - 1)
    }

    fn term(&mut self, id: TermId) -> Result<Lowered> {
        if let Some(known) = self.terms.get(&id) {
            if let Lowered::Other(value) = known {
                self.normal.shared_values.insert(*value);
            }
            return Ok(known.clone());
        }
        let lowered = match self.arena[id] {
            Term::Var(_) => return Ok(Lowered::Polynomial(Expansion::variable())),
            Term::Num(ref value) => return Ok(Lowered::Polynomial(Expansion::constant(&value.value()))),
            Term::Neg(a) => self.negative(a),
            Term::Sum(ref operands) => self.combine(operands, true),
            Term::Product(ref operands) => self.combine(operands, false),
            Term::Pow(a, exponent) => self.power(a, exponent),
            Term::Inv(a) => self.inverse(a),
            ref cases => self.cases(cases),
        }?;
        if self.shared.contains(&Node::Term(id)) {
            self.terms.insert(id, lowered.clone());
        }
        Ok(lowered)
    }

    fn cases(&mut self, term: &Term) -> Result<Lowered> {
        let value = match *term {
            Term::Abs(a) => Value::Abs(self.value(a)?),
            Term::Min(a, b) => Value::Min(self.value(a)?, self.value(b)?),
            Term::Max(a, b) => Value::Max(self.value(a)?, self.value(b)?),
            Term::If(c, a, b) => Value::If(self.condition(c)?, self.value(a)?, self.value(b)?),
            _ => return Err(Error::internal("a polynomial operation was taken for a case split")),
        };
        Ok(self.other(value))
    }

    fn negative(&mut self, id: TermId) -> Result<Lowered> {
        Ok(match self.term(id)? {
            Lowered::Polynomial(expansion) => Lowered::Polynomial(expansion.negate()),
            Lowered::Other(value) => self.other(Value::Neg(value)),
        })
    }

    fn power(&mut self, id: TermId, exponent: u32) -> Result<Lowered> {
        Ok(match self.term(id)? {
            Lowered::Polynomial(expansion) => Lowered::Polynomial(expansion.pow(exponent, self.budget)?),
            Lowered::Other(value) => self.other(Value::Pow(value, exponent)),
        })
    }

    fn inverse(&mut self, id: TermId) -> Result<Lowered> {
        let lowered = self.term(id)?;
        if let Lowered::Polynomial(expansion) = &lowered
            && let Some(inverse) = expansion.inverse()
        {
            return Ok(Lowered::Polynomial(inverse));
        }
        let value = self.leaf(lowered)?;
        Ok(self.other(Value::Inv(value)))
    }

    /// A sum or a product; its polynomial operands become one.
    fn combine(&mut self, operands: &[(bool, TermId)], sum: bool) -> Result<Lowered> {
        let (mut total, mut others) = (None::<Expansion>, Vec::new());
        for &(opposite, id) in operands {
            let operand = match (opposite, sum) {
                (false, _) => self.term(id),
                (true, true) => self.negative(id),
                (true, false) => self.inverse(id),
            };
            match (operand?, total.take()) {
                (Lowered::Polynomial(next), None) => total = Some(next),
                (Lowered::Polynomial(next), Some(before)) if sum => total = Some(before.add(next, self.budget)?),
                (Lowered::Polynomial(next), Some(before)) => total = Some(before.mul(next, self.budget)?),
                (Lowered::Other(value), before) => {
                    others.push(value);
                    total = before;
                }
            }
        }
        if others.is_empty() {
            let unit = || Expansion::constant(&BigInt::from(u8::from(!sum)).into());
            return Ok(Lowered::Polynomial(total.unwrap_or_else(unit)));
        }
        if let Some(total) = total {
            others.push(self.leaf(Lowered::Polynomial(total))?);
        }
        Ok(self.other(if sum { Value::Sum(others) } else { Value::Product(others) }))
    }

    fn value(&mut self, id: TermId) -> Result<ValueId> {
        let lowered = self.term(id)?;
        self.leaf(lowered)
    }

    fn leaf(&mut self, lowered: Lowered) -> Result<ValueId> {
        match lowered {
            Lowered::Other(value) => Ok(value),
            Lowered::Polynomial(expansion) => {
                let (numer, denom) = self.store(expansion)?;
                self.normal.values.push(Value::Fraction(numer, Poly::constant(denom)));
                Ok(ValueId(self.normal.values.len() - 1))
            }
        }
    }

    fn other(&mut self, value: Value) -> Lowered {
        self.normal.values.push(value);
        Lowered::Other(ValueId(self.normal.values.len() - 1))
    }

    /// Counts what is kept, since a short text can hold many large polynomials.
    fn store(&mut self, expansion: Expansion) -> Result<(Poly, BigInt)> {
        let (poly, denom) = expansion.into_fraction();
        self.stored_bits += poly.coeffs().iter().map(|c| 8 * size_of::<BigInt>() as u64 + c.bits()).sum::<u64>();
        if self.stored_bits > 4 * MAX_POLY_BITS {
            return Err(Error::limit("the polynomials of this goal are together past the limit on size"));
        }
        Ok((poly, denom))
    }
}
