//! Terms in floating point, which is good enough to draw them and for nothing else.

use std::collections::{HashMap, HashSet};
use std::convert::Infallible;
use std::f64::consts::PI;

use num_bigint::Sign;
use num_traits::ToPrimitive;

use crate::formula::{Definition, Dialect, Formula, Function, Node, Operation, Prop, PropId, Term, TermId, VarId};

/// Two sides that differ by less than this share of their size may be equal, or in either order.
const NOISE: f64 = 1e-14;

/// A value that the dialect leaves open is not a number.
pub(super) fn apply(function: Function, a: f64, dialect: Dialect) -> f64 {
    let value = function.float(a);
    match (function, dialect) {
        _ if value.is_finite() || !a.is_finite() => value,
        (Function::Sqrt, Dialect::Lean) => 0.0,
        (Function::Sqrt, Dialect::Isabelle) => -(-a).sqrt(),
        (Function::Ln, Dialect::Smt) => f64::NAN,
        (Function::Ln, _) if a == 0.0 => 0.0,
        (Function::Ln, _) => (-a).ln(),
        (Function::Arcsin | Function::Arccos, Dialect::Lean) => function.float(a.signum()),
        _ => match function.row().definition {
            Definition::Own(_) => value,
            Definition::By(shape) => {
                let Ok(value) = shape.fold(&mut |step| Ok::<_, Infallible>(operation(step, a, dialect)));
                value
            }
        },
    }
}

/// One step of a function's definition at `argument`.
fn operation(operation: Operation<f64>, argument: f64, dialect: Dialect) -> f64 {
    match operation {
        Operation::Argument => argument,
        Operation::Value | Operation::Index => f64::NAN,
        Operation::Integer(n) => n.into(),
        Operation::Of(function, a) => apply(function, a, dialect),
        Operation::Neg(a) => -a,
        Operation::Pow(a, exponent) => exponent.map_or(f64::NAN, |exponent| a.powf(exponent.into())),
        Operation::Add(a, b) => a + b,
        Operation::Sub(a, b) => a - b,
        Operation::Mul(a, b) => a * b,
        Operation::Div(a, b) => divide(a, b, dialect),
    }
}

pub(super) fn power(a: f64, t: f64, dialect: Dialect) -> f64 {
    match dialect {
        Dialect::Smt => a.powf(t),
        Dialect::Lean if a == 0.0 => f64::from(t == 0.0),
        Dialect::Lean if a < 0.0 => (-a).powf(t) * if t.fract().abs() == 0.5 { 0.0 } else { (t * PI).cos() },
        _ if a == 0.0 => 0.0,
        _ => a.abs().powf(t),
    }
}

pub(super) fn divide(a: f64, b: f64, dialect: Dialect) -> f64 {
    match dialect {
        _ if b != 0.0 => a / b,
        Dialect::Smt => f64::NAN,
        _ => 0.0,
    }
}

/// A formula at one point. Quantifiers are passed over: their variables have values too.
pub(super) struct Sampler<'a> {
    formula: &'a Formula,
    shared: HashSet<Node>,
    variables: Vec<f64>,
    terms: HashMap<TermId, f64>,
    props: HashMap<PropId, Option<bool>>,
    /// Comparisons whose truth is known.
    pub(super) given: HashMap<PropId, bool>,
}

impl<'a> Sampler<'a> {
    pub(super) fn new(formula: &'a Formula) -> Self {
        let (terms, props, given) = Default::default();
        let shared = formula.arena.shared_below(Node::Prop(formula.root));
        Self { formula, shared, variables: vec![f64::NAN; formula.variables.len()], terms, props, given }
    }

    pub(super) fn set(&mut self, variable: VarId, value: f64) {
        self.variables[variable.index()] = value;
        self.terms.clear();
        self.props.clear();
    }

    /// The left side less the right side, and the size below which that may be noise.
    pub(super) fn difference(&mut self, (a, b): (TermId, TermId)) -> (f64, f64) {
        let (a, b) = (self.term(a), self.term(b));
        (a - b, NOISE * (a.abs() + b.abs()))
    }

    /// In Kleene's logic: a comparison is unknown if rounding may have decided it.
    pub(super) fn truth(&mut self, id: PropId) -> Option<bool> {
        if let Some(known) = self.given.get(&id).map(|&truth| Some(truth)).or_else(|| self.props.get(&id).copied()) {
            return known;
        }
        let truth = match self.formula.arena[id] {
            Prop::Const(value) => Some(value),
            Prop::Compare(relation, a, b) => match self.difference((a, b)) {
                (value, noise) if value > noise => Some(relation.admits(Sign::Plus)),
                (value, noise) if value < -noise => Some(relation.admits(Sign::Minus)),
                (0.0, 0.0) => Some(relation.admits(Sign::NoSign)),
                _ => None,
            },
            Prop::Not(a) => self.truth(a).map(|a| !a),
            Prop::Sentence(_, _, a) => self.truth(a),
            Prop::And(ref items) => junction(true, items.iter().map(|&a| self.truth(a))),
            Prop::Or(ref items) => junction(false, items.iter().map(|&a| self.truth(a))),
            Prop::Implies(a, b) => junction(false, [self.truth(a).map(|a| !a), self.truth(b)]),
            Prop::Iff(a, b) => self.truth(a).zip(self.truth(b)).map(|(a, b)| a == b),
        };
        if self.shared.contains(&Node::Prop(id)) {
            self.props.insert(id, truth);
        }
        truth
    }

    fn term(&mut self, id: TermId) -> f64 {
        if let Some(&known) = self.terms.get(&id) {
            return known;
        }
        let dialect = self.formula.dialect;
        let value = match self.formula.arena[id] {
            Term::Var(variable) => self.variables[variable.index()],
            Term::Num(ref number) => number.value().to_f64().unwrap_or(f64::NAN),
            Term::Pi => PI,
            Term::Neg(a) => -self.term(a),
            Term::Sum(ref items) => {
                items.iter().map(|&(minus, a)| if minus { -self.term(a) } else { self.term(a) }).sum()
            }
            Term::Product(ref items) => items.iter().fold(1.0, |product, &(under, a)| {
                if under { divide(product, self.term(a), dialect) } else { product * self.term(a) }
            }),
            Term::Pow(a, exponent) => self.term(a).powf(exponent.into()),
            Term::Inv(a) => divide(1.0, self.term(a), dialect),
            Term::Abs(a) => self.term(a).abs(),
            Term::Min(a, b) => self.term(a).min(self.term(b)),
            Term::Max(a, b) => self.term(a).max(self.term(b)),
            Term::If(condition, a, b) => {
                self.truth(condition).map_or(f64::NAN, |holds| self.term(if holds { a } else { b }))
            }
            Term::Apply(function, a) => apply(function, self.term(a), dialect),
            Term::Rpow(a, t) => power(self.term(a), self.term(t), dialect),
            Term::Log(base, a) => {
                let [a, base] = [a, base].map(|id| apply(Function::Ln, self.term(id), dialect));
                divide(a, base, dialect)
            }
        };
        if self.shared.contains(&Node::Term(id)) {
            self.terms.insert(id, value);
        }
        value
    }
}

/// Whether all of the truths hold, or whether one does.
pub(super) fn junction(all: bool, truths: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(all);
    for truth in truths {
        match truth {
            Some(value) if value != all => return truth,
            Some(_) => {}
            None => result = None,
        }
    }
    result
}

/// The point between the ends, to the last bit, where `is_left` stops holding.
pub(super) fn bisect(mut left: f64, mut right: f64, mut is_left: impl FnMut(f64) -> bool) -> f64 {
    for _ in 0..80 {
        let middle = left.midpoint(right);
        if middle == left || middle == right {
            break;
        }
        *(if is_left(middle) { &mut left } else { &mut right }) = middle;
    }
    left.midpoint(right)
}
