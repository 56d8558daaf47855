//! Values and models, written as z3 writes them.

use std::collections::{BTreeSet, HashMap};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::formula::{Builder, Function, Node, Prop, Relation, Term, TermId, VarId};
use crate::limits::MAX_INPUT_BYTES;
use crate::sat::{Model, Operation, Value, value};
use crate::syntax::smt::Sorted;

pub(super) struct Writer<'a> {
    pub(super) builder: &'a mut Builder,
    pub(super) model: &'a Model,
    pub(super) effort: u32,
    /// Whether the logic has the sort `Int`. If not, a numeral is real.
    pub(super) integers: bool,
}

impl Writer<'_> {
    pub(super) fn value(&mut self, term: Sorted) -> Result<String> {
        Ok(match value(self.builder, self.model, term.node(), self.effort)? {
            Value::Truth(holds) => holds.to_string(),
            Value::Rational(x) if self.integers && matches!(term, Sorted::Int(_)) => integer(x.numer()),
            Value::Rational(x) => rational(&x),
            Value::Root(poly, rank) => format!("(root-obj {} {rank})", polynomial(&poly)),
            Value::Term(id) => self.closed(id.into(), None)?,
        })
    }

    pub(super) fn model(&mut self, constants: &[(String, Sorted)]) -> Result<String> {
        let (mut text, choices) = ("(\n".to_owned(), &self.model.choices);
        for (name, term) in constants {
            let sort = match term {
                Sorted::Bool(_) => "Bool",
                Sorted::Real(_) => "Real",
                Sorted::Int(_) => "Int",
            };
            text += &format!("  (define-fun {name} () {sort} {})\n", self.value(*term)?);
        }
        let defaults = choices.otherwise.iter().flat_map(|(_, operations)| operations.iter().copied());
        for operation in choices.listed.iter().map(|choice| choice.operation).chain(defaults).collect::<BTreeSet<_>>() {
            text += &format!("  (define-fun {} Real {})\n", heading(operation), self.outside(operation)?);
        }
        Ok(text + ")")
    }

    /// The values that the model chooses outside a domain, as a term in `a` and `b`.
    fn outside(&mut self, operation: Operation) -> Result<String> {
        let (choices, mut places) = (&self.model.choices, Vec::new());
        let default = self.value(Sorted::Real(choices.default_of(operation)))?;
        for choice in choices.listed.iter().filter(|choice| choice.operation == operation) {
            let operands = choice.operands.iter().zip(["a", "b"]);
            let tests = operands.map(|(&id, name)| Ok(format!("(= {name} {})", self.value(Sorted::Real(id))?)));
            let tests = tests.collect::<Result<Vec<_>>>()?;
            let place = (call("and", &tests), self.value(Sorted::Real(choice.value))?);
            if place.1 != default && !places.contains(&place) {
                places.push(place);
            }
        }
        Ok(places.into_iter().rev().fold(default, |rest, (test, value)| format!("(ite {test} {value} {rest})")))
    }

    /// A term that has no algebraic value, or the condition on the point `unknown`.
    fn closed(&mut self, top: Node, unknown: Option<VarId>) -> Result<String> {
        let (mut texts, mut length) = (HashMap::<Node, String>::new(), 0);
        for node in self.builder.below(top) {
            let mut operands = Vec::new();
            self.builder.arena().for_each_child(node, |child| operands.push(texts[&child].clone()));
            let text = match node {
                Node::Term(id) => self.term(id, operands, unknown)?,
                Node::Prop(id) => match self.builder[id] {
                    Prop::Compare(Relation::Eq, ..) => call("=", &operands),
                    Prop::Compare(Relation::Lt, ..) => call("<", &operands),
                    Prop::And(_) => call("and", &operands),
                    _ => return Err(Error::internal("a value in the model has cases")),
                },
            };
            length += text.len();
            if length > MAX_INPUT_BYTES {
                return Err(Error::limit("with its shared terms written out, this value is past the limit on size"));
            }
            texts.insert(node, text);
        }
        Ok(texts.remove(&top).unwrap_or_default())
    }

    fn term(&mut self, id: TermId, operands: Vec<String>, unknown: Option<VarId>) -> Result<String> {
        let name = match self.builder[id] {
            Term::Num(ref x) => return Ok(rational(&x.value())),
            Term::Var(variable) if Some(variable) == unknown => return Ok("x".into()),
            Term::Var(variable) => {
                let condition = self.model.points[&variable];
                if self.builder.is_narrow(condition) {
                    return self.value(Sorted::Real(id));
                }
                return Ok(format!("(witness ((x Real)) {})", self.closed(condition.into(), Some(variable))?));
            }
            Term::Sum(ref items) | Term::Product(ref items) => {
                let (name, inverse) =
                    if matches!(self.builder[id], Term::Sum(_)) { ("+", "-") } else { ("*", "/ 1.0") };
                let signed =
                    |(item, text): (&(bool, _), String)| if item.0 { format!("({inverse} {text})") } else { text };
                return Ok(match **items {
                    [(false, _), (true, _)] => call(&inverse[..1], &operands),
                    _ => call(name, &items.iter().zip(operands).map(signed).collect::<Vec<_>>()),
                });
            }
            Term::Pow(_, exponent) => return Ok(format!("(^ {} {exponent})", operands[0])),
            Term::Apply(Function::Root(index), _) => {
                let a = &operands[0];
                return Ok(format!("(ite (< {a} 0.0) (- (^ (- {a}) (/ 1.0 {index}.0))) (^ {a} (/ 1.0 {index}.0)))"));
            }
            Term::Pi => return Ok("real.pi".into()),
            Term::Neg(_) => "-",
            Term::Inv(_) => "/ 1.0",
            Term::Abs(_) => "abs",
            Term::Min(..) => "min",
            Term::Max(..) => "max",
            Term::Rpow(..) => "^",
            Term::Apply(function, _) => function.row().smt[0],
            Term::If(..) | Term::Log(..) => return Err(Error::internal("a value in the model has cases")),
        };
        Ok(format!("({name} {})", operands.join(" ")))
    }
}

fn heading(operation: Operation) -> String {
    match operation {
        Operation::Division => "/0 ((a Real) (b Real))".into(),
        Operation::Power => "^-undefined ((a Real) (b Real))".into(),
        Operation::Apply(function) => format!("{}-undefined ((a Real))", function.row().smt[0]),
    }
}

/// An associative function's value, which for one operand is that operand.
fn call(name: &str, operands: &[String]) -> String {
    if let [only] = operands { only.clone() } else { format!("({name} {})", operands.join(" ")) }
}

fn signed(negative: bool, magnitude: String) -> String {
    if negative { format!("(- {magnitude})") } else { magnitude }
}

fn integer(value: &BigInt) -> String {
    signed(value.is_negative(), value.magnitude().to_string())
}

fn rational(value: &BigRational) -> String {
    let (numer, denom) = (value.numer().magnitude(), value.denom());
    signed(value.is_negative(), if denom.is_one() { format!("{numer}.0") } else { format!("(/ {numer}.0 {denom}.0)") })
}

fn polynomial(poly: &Poly) -> String {
    let monomial = |(degree, c): (usize, &BigInt)| {
        let coefficient = integer(c);
        let power = if degree == 1 { "x".to_owned() } else { format!("(^ x {degree})") };
        match (degree, c.is_one()) {
            (0, _) => coefficient,
            (_, true) => power,
            (_, false) => format!("(* {coefficient} {power})"),
        }
    };
    format!("(+ {})", poly.terms().rev().map(monomial).collect::<Vec<_>>().join(" "))
}
