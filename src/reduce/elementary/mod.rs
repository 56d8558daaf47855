//! How the search uses the laws of each function, one row each. The rest of the search looks them up here.

mod arcs;
mod arctan;
mod exp;
mod ln;
mod plain;
mod powers;
mod roots;
mod waves;

use num_rational::BigRational;

use super::bounds::{Aim, Bounds, Choice, Course, Frame, Plan};
use super::state::{Branch, World};
use crate::arith::{Ball, Multi, Name};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::formula::{Dialect, Function};

/// y is the name of a value of the function.
pub(super) struct Row {
    /// Uses the law for the signs that the arguments have. `false` if a sign is wanted first.
    pub(super) define: fn(&mut Branch<'_>, Name, &[Multi]) -> Result<bool>,
    /// Solves y if its argument is one at which the value is rational.
    pub(super) evaluate: fn(&mut Branch<'_>, Name, &Multi) -> Result<bool>,
    /// The value to some bits, given the index and the arguments. Without this, that of the [`Function`] of its name.
    value: Option<Value<u32>>,
    /// If it has a domain: the value outside it, where a prover gives one.
    pub(super) outside: Option<Value<Dialect>>,
    /// The values around which its plainest series are taken.
    pub(super) origins: &'static [(Symbol, i8)],
    /// If it rises: the law that says so, and an argument at which its value is known.
    pub(super) rising: Option<(&'static str, i8)>,
    /// Whether a `zero` may have it as it is.
    pub(super) continuous: bool,
    /// Constants at whose simple multiples an inequality with it is often tight.
    pub(super) landmarks: fn(&World<'_>) -> Vec<Name>,
    /// Without these, `define` must put other names in its place.
    pub(super) series: Option<Series>,
}

/// Each `bool` says whether the upper bound is the one that is wanted.
pub(super) struct Series {
    /// The choice for an argument that takes this course on a cell, at this order.
    pub(super) plan: fn(&Branch<'_>, &Course, u32, bool) -> Result<Choice>,
    /// Uses the law that bounds y as planned.
    pub(super) bounds: fn(&mut Branch<'_>, &mut Frame, Name, &Plan, bool) -> Result<Bounds>,
    pub(super) at_rational: AtRational,
}

/// The value at these arguments, to this many bits.
type Value<T> = fn(T, &[Ball], u64) -> Option<Ball>;

/// Bounds y, whose argument is this rational.
type AtRational = fn(&mut Branch<'_>, &mut Frame, Name, &BigRational, Aim) -> Result<Bounds>;

/// What a row leaves unsaid.
const BLANK: Row = Row {
    define: |_, _, _| Ok(true),
    evaluate: |_, _, _| Ok(false),
    value: None,
    outside: None,
    origins: &[],
    rising: None,
    continuous: false,
    landmarks: |_| Vec::new(),
    series: None,
};

/// An answer about a sign. If there is none yet, the definition waits for a case split.
macro_rules! known {
    ($answer:expr) => {
        match $answer? {
            Some(answer) => answer,
            None => return Ok(false),
        }
    };
}
use known;

impl World<'_> {
    pub(super) fn row(&self, symbol: Symbol) -> &'static Row {
        match symbol {
            Symbol::Pi => &plain::PI,
            Symbol::Id => &plain::ID,
            Symbol::Inv => &plain::INV,
            Symbol::Quotient => &plain::QUOTIENT,
            Symbol::Abs => &plain::ABS,
            Symbol::Step => &plain::STEP,
            Symbol::Sqrt => &roots::SQRT,
            Symbol::Root(_) => &roots::ROOT,
            Symbol::Power(_) => &powers::POWER,
            Symbol::Rpow => &powers::RPOW,
            Symbol::Exp => &exp::EXP,
            Symbol::Ln => &ln::LN,
            Symbol::Sin => &waves::SIN,
            Symbol::Cos => &waves::COS,
            Symbol::Arctan => &arctan::ARCTAN,
            Symbol::Arcsin => &arcs::ARCSIN,
            Symbol::Arccos => &arcs::ARCCOS,
        }
    }

    pub(super) fn row_of(&self, name: Name) -> Option<&'static Row> {
        self.symbol(name).map(|symbol| self.row(symbol))
    }

    /// With `total`, a function has a value outside its domain too, where the dialect gives it one. 1/0 always has.
    pub(super) fn value(&self, symbol: Symbol, arguments: &[Ball], total: bool, bits: u64) -> Option<Ball> {
        let (row, dialect) = (self.row(symbol), self.names.borrow().dialect);
        let inside = match row.value {
            Some(value) => value(symbol.index().unwrap_or(1), arguments, bits),
            None => Function::named(symbol.word(), |row| row.plain)?.ball(arguments.first()?, bits),
        };
        let allowed = dialect != Dialect::Smt && (symbol == Symbol::Inv || total && self.outside);
        inside.or_else(|| row.outside.filter(|_| allowed)?(dialect, arguments, bits))
    }
}

impl Branch<'_> {
    /// The name of a function's value at a rational, with its defining laws used.
    fn name_at(&mut self, symbol: Symbol, argument: &BigRational) -> Result<Name> {
        self.defined_name(symbol, &Multi::rational(argument))
    }
}
