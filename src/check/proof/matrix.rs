//! The goal without its quantifiers, as a Boolean combination of signs of polynomials.

use std::collections::HashMap;

use num_bigint::Sign;

use super::names::{Expanded, Names};
use super::prefix::{Prefix, Skeleton};
use crate::arith::{Meter, Multi};
use crate::certificate::{SignSet, Symbol};
use crate::error::Result;
use crate::formula::{Definition, Function, Operation, Prop, PropId, Relation, Term, TermId, VarId};

/// Operands are numbers of earlier gates.
#[derive(Clone, Debug)]
pub(crate) enum Gate {
    /// `None` is a comparison with an unknown term.
    Const(Option<bool>),
    /// One of [`Matrix::atoms`] has one of these signs.
    Atom(usize, SignSet),
    Not(usize),
    Junction {
        all: bool,
        operands: Vec<usize>,
    },
    Iff(usize, usize),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Matrix {
    /// Primitive, with positive leading coefficients, and not constant.
    pub(crate) atoms: Vec<Multi>,
    /// The last is the goal.
    pub(crate) gates: Vec<Gate>,
    index: HashMap<Multi, usize>,
}

impl Matrix {
    /// `values` has a polynomial for each variable of the prefix that has one.
    pub(crate) fn new(prefix: &Prefix<'_>, values: &[Option<Multi>], names: &mut Names, meter: &Meter) -> Result<Self> {
        let (matrix, variables, terms, props, indicators) = Default::default();
        let mut expansion =
            Expansion { prefix, values, names, meter, matrix, scope: None, variables, terms, props, indicators };
        let root = expansion.skeleton(&prefix.skeleton)?;
        expansion.push(Gate::Junction { all: true, operands: vec![root] });
        Ok(expansion.matrix)
    }

    /// The atom of which `poly` is a multiple, and the sign of the factor.
    pub(crate) fn atom(&self, poly: &Multi) -> Option<(usize, Sign)> {
        let (poly, sign) = poly.oriented();
        self.index.get(&poly).map(|&atom| (atom, sign))
    }

    /// Each gate's value in Kleene's logic, given the signs that each atom may have.
    pub(crate) fn truths(&self, signs: &[SignSet]) -> Vec<Option<bool>> {
        // Whether each gate is known to fail, and to hold. An atom with no sign at all does both.
        let mut known: Vec<[bool; 2]> = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            let is = |gate: &usize, value: bool| known[*gate][usize::from(value)];
            known.push([false, true].map(|value| match gate {
                Gate::Const(constant) => *constant == Some(value),
                Gate::Atom(atom, set) => signs[*atom].within(if value { *set } else { !*set }),
                Gate::Not(a) => is(a, !value),
                Gate::Junction { all, operands } if *all == value => operands.iter().all(|a| is(a, value)),
                Gate::Junction { operands, .. } => operands.iter().any(|a| is(a, value)),
                Gate::Iff(a, b) => (is(a, true) && is(b, value)) || (is(a, false) && is(b, !value)),
            }));
        }
        known.into_iter().map(|[fails, holds]| (fails || holds).then_some(holds)).collect()
    }

    pub(crate) fn truth(&self, signs: &[SignSet]) -> Option<bool> {
        self.truths(signs).pop().flatten()
    }
}

struct Expansion<'a> {
    prefix: &'a Prefix<'a>,
    values: &'a [Option<Multi>],
    names: &'a mut Names,
    meter: &'a Meter,
    matrix: Matrix,
    /// The four tables hold for this scope.
    scope: Option<usize>,
    variables: HashMap<VarId, usize>,
    terms: HashMap<TermId, Option<Multi>>,
    props: HashMap<PropId, usize>,
    indicators: HashMap<PropId, Option<Multi>>,
}

/// The polynomial of a known term; an unknown one makes the caller's term unknown.
macro_rules! known {
    ($term:expr) => {
        match $term {
            Some(poly) => poly,
            None => return Ok(None),
        }
    };
}

impl Expansion<'_> {
    fn push(&mut self, gate: Gate) -> usize {
        self.matrix.gates.push(gate);
        self.matrix.gates.len() - 1
    }

    fn skeleton(&mut self, skeleton: &Skeleton) -> Result<usize> {
        match *skeleton {
            Skeleton::Junction { all, ref operands } => {
                let operands = operands.iter().map(|operand| self.skeleton(operand)).collect::<Result<_>>()?;
                Ok(self.push(Gate::Junction { all, operands }))
            }
            Skeleton::Part { prop, positive, scope } => {
                if scope != self.scope {
                    (self.scope, self.variables, self.terms, self.props, self.indicators) =
                        (scope, HashMap::new(), HashMap::new(), HashMap::new(), HashMap::new());
                    for index in self.prefix.around(scope) {
                        self.variables.entry(self.prefix.variables[index].source).or_insert(index);
                    }
                }
                let gate = self.gate(prop)?;
                Ok(if positive { gate } else { self.push(Gate::Not(gate)) })
            }
        }
    }

    fn gate(&mut self, id: PropId) -> Result<usize> {
        if let Some(&gate) = self.props.get(&id) {
            return Ok(gate);
        }
        let prop = &self.prefix.formula.arena[id];
        let gate = match *prop {
            Prop::Const(value) => Gate::Const(Some(value)),
            Prop::Compare(relation, a, b) => match self.difference(a, b)? {
                None => Gate::Const(None),
                Some(poly) if poly.is_constant() => Gate::Const(Some(relation.admits(poly.leading_sign()))),
                Some(poly) => self.comparison(relation, &poly),
            },
            Prop::Not(a) => Gate::Not(self.gate(a)?),
            Prop::And(ref items) | Prop::Or(ref items) => Gate::Junction {
                all: matches!(prop, Prop::And(_)),
                operands: items.iter().map(|&a| self.gate(a)).collect::<Result<_>>()?,
            },
            Prop::Implies(a, b) => {
                let a = self.gate(a)?;
                Gate::Junction { all: false, operands: vec![self.push(Gate::Not(a)), self.gate(b)?] }
            }
            Prop::Iff(a, b) => Gate::Iff(self.gate(a)?, self.gate(b)?),
            Prop::Sentence(..) => Gate::Const(None),
        };
        let gate = self.push(gate);
        self.props.insert(id, gate);
        Ok(gate)
    }

    fn comparison(&mut self, relation: Relation, difference: &Multi) -> Gate {
        let (poly, sign) = difference.oriented();
        let Matrix { atoms, index, .. } = &mut self.matrix;
        let atom = *index.entry(poly).or_insert_with_key(|poly| {
            atoms.push(poly.clone());
            atoms.len() - 1
        });
        let signs: SignSet = SignSet::ALL.iter().filter(|&sign| relation.admits(sign)).map(SignSet::of).collect();
        Gate::Atom(atom, signs.by(sign))
    }

    fn difference(&mut self, a: TermId, b: TermId) -> Expanded {
        let (a, b) = (self.term(a)?, self.term(b)?);
        Ok(a.zip(b).map(|(a, b)| &a - &b))
    }

    fn term(&mut self, id: TermId) -> Expanded {
        if let Some(known) = self.terms.get(&id) {
            return Ok(known.clone());
        }
        let poly = self.expand(id)?;
        self.meter.spend(poly.as_ref().map_or(0, |poly| poly.terms().len() as u64))?;
        self.terms.insert(id, poly.clone());
        Ok(poly)
    }

    fn expand(&mut self, id: TermId) -> Expanded {
        let meter = self.meter;
        let term = &self.prefix.formula.arena[id];
        Ok(match *term {
            Term::Var(variable) => self.variables.get(&variable).and_then(|&index| self.values[index].clone()),
            Term::Num(ref number) => Some(Multi::rational(&number.value())),
            Term::Pi => self.names.apply(Symbol::Pi, Vec::new()),
            Term::Neg(a) => self.term(a)?.map(|a| -&a),
            Term::Sum(ref operands) => {
                let mut parts = Vec::new();
                for &(subtracted, a) in operands {
                    let a = known!(self.term(a)?);
                    parts.push(if subtracted { -&a } else { a });
                }
                Some(Multi::sum(parts))
            }
            Term::Product(ref operands) => {
                let mut product = Multi::one();
                for &(divisor, a) in operands {
                    let a = known!(self.term(a)?);
                    product = match divisor {
                        true => known!(self.names.quotient(product, a, meter)?),
                        false => product.mul(&a, meter)?,
                    };
                }
                Some(product)
            }
            Term::Pow(a, exponent) => {
                let a = known!(self.term(a)?);
                self.names.power(a, exponent, meter)?
            }
            Term::Inv(a) => {
                let a = known!(self.term(a)?);
                self.names.quotient(Multi::one(), a, meter)?
            }
            Term::Abs(a) => self.term(a)?.and_then(|a| self.names.apply(Symbol::Abs, vec![a])),
            Term::Apply(function, a) => {
                let a = known!(self.term(a)?);
                self.function(function, &a)?
            }
            Term::If(test, a, b) => {
                let (test, a, b) = (known!(self.indicator(test)?), known!(self.term(a)?), known!(self.term(b)?));
                Some(&test.mul(&(&a - &b), meter)? + &b)
            }
            Term::Min(a, b) | Term::Max(a, b) | Term::Rpow(a, b) | Term::Log(a, b) => {
                let (a, b) = (known!(self.term(a)?), known!(self.term(b)?));
                match term {
                    Term::Rpow(..) => self.names.apply(Symbol::Rpow, vec![a, b]),
                    Term::Log(..) => {
                        let (b, a) =
                            (known!(self.function(Function::Ln, &b)?), known!(self.function(Function::Ln, &a)?));
                        self.names.quotient(b, a, meter)?
                    }
                    _ => self.names.extreme(&a, &b, matches!(term, Term::Max(..))),
                }
            }
        })
    }

    fn function(&mut self, function: Function, a: &Multi) -> Expanded {
        Ok(match function.row().definition {
            Definition::Own(_) => {
                let symbol = if let Function::Root(n) = function {
                    Some(Symbol::Root(n))
                } else {
                    Symbol::named(function.row().plain[0])
                };
                symbol.and_then(|symbol| self.names.apply(symbol, vec![a.clone()]))
            }
            Definition::By(shape) => {
                // The error `None` is an unknown term.
                let folded = shape.fold(&mut |operation| self.operation(operation, a).map_err(Some)?.ok_or(None));
                folded.map_or_else(|error| error.map_or(Ok(None), Err), |poly| Ok(Some(poly)))?
            }
        })
    }

    /// One step of a function's definition at `argument`.
    fn operation(&mut self, operation: Operation<Multi>, argument: &Multi) -> Expanded {
        Ok(match operation {
            Operation::Argument => Some(argument.clone()),
            Operation::Value | Operation::Index => None,
            Operation::Integer(n) => Some(Multi::integer(n)),
            Operation::Of(function, a) => self.function(function, &a)?,
            Operation::Neg(a) => Some(-&a),
            Operation::Pow(a, exponent) => self.names.power(a, known!(exponent), self.meter)?,
            Operation::Add(a, b) => Some(&a + &b),
            Operation::Sub(a, b) => Some(&a - &b),
            Operation::Mul(a, b) => Some(a.mul(&b, self.meter)?),
            Operation::Div(a, b) => self.names.quotient(a, b, self.meter)?,
        })
    }

    /// 1 where the proposition holds, and 0 elsewhere.
    fn indicator(&mut self, id: PropId) -> Expanded {
        if let Some(known) = self.indicators.get(&id) {
            return Ok(known.clone());
        }
        let (meter, not) = (self.meter, |f: &Multi| &Multi::one() - f);
        let prop = &self.prefix.formula.arena[id];
        let poly = match *prop {
            Prop::Const(value) => Multi::integer(u8::from(value)),
            Prop::Compare(relation, a, b) => {
                let difference = known!(self.difference(a, b)?);
                let at_zero = relation.admits(Sign::NoSign);
                let mut steps = Multi::zero();
                for (sign, side) in [(Sign::Plus, difference.clone()), (Sign::Minus, -&difference)] {
                    if relation.admits(sign) != at_zero {
                        steps = &steps + &known!(self.names.apply(Symbol::Step, vec![side]));
                    }
                }
                if at_zero { not(&steps) } else { steps }
            }
            Prop::Not(a) => not(&known!(self.indicator(a)?)),
            Prop::And(ref items) | Prop::Or(ref items) => {
                let dual = |f: Multi| if matches!(prop, Prop::Or(_)) { not(&f) } else { f };
                let mut product = Multi::one();
                for &a in items {
                    product = product.mul(&dual(known!(self.indicator(a)?)), meter)?;
                }
                dual(product)
            }
            Prop::Implies(a, b) => not(&known!(self.indicator(a)?).mul(&not(&known!(self.indicator(b)?)), meter)?),
            Prop::Iff(a, b) => {
                let (f, g) = (known!(self.indicator(a)?), known!(self.indicator(b)?));
                &f.mul(&g, meter)? + &not(&f).mul(&not(&g), meter)?
            }
            Prop::Sentence(..) => return Ok(None),
        };
        self.indicators.insert(id, Some(poly.clone()));
        Ok(Some(poly))
    }
}
