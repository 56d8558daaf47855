//! The format 2 certificate; `docs/proofs.md` is the specification. Nothing here is trusted to be well formed.

mod read;
mod sign_set;
mod write;

use num_rational::BigRational;

pub(crate) use read::nesting;
pub(crate) use sign_set::SignSet;

use super::Table;
use crate::arith::Name;

/// The format number of a proof, and of a saved answer that holds one.
pub(crate) const PROOF_FORMAT: u64 = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Proof {
    pub(crate) names: Vec<Definition>,
    pub(crate) steps: Vec<Step<Expr>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Definition {
    Forall(String),
    Exists(String, Expr),
    Let(Expr),
    Apply(Symbol, Vec<Expr>),
    /// A term, and the ends between which it has the zero.
    Zero(Expr, Expr, Expr),
}

/// A function that gets a name of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Symbol {
    Pi,
    Id,
    Inv,
    /// SMT-LIB's division, whose value at the divisor 0 may depend on the dividend.
    Quotient,
    Abs,
    Step,
    Sqrt,
    Root(u32),
    Power(u32),
    Rpow,
    Exp,
    Ln,
    Sin,
    Cos,
    Arctan,
    Arcsin,
    Arccos,
}

/// Each symbol with its word and its number of arguments.
const SYMBOLS: [(Symbol, &str, usize); 17] = [
    (Symbol::Pi, "pi", 0),
    (Symbol::Id, "id", 1),
    (Symbol::Inv, "inv", 1),
    (Symbol::Quotient, "quotient", 2),
    (Symbol::Abs, "abs", 1),
    (Symbol::Step, "step", 1),
    (Symbol::Sqrt, "sqrt", 1),
    (Symbol::Root(1), "root", 1),
    (Symbol::Power(1), "power", 1),
    (Symbol::Rpow, "rpow", 2),
    (Symbol::Exp, "exp", 1),
    (Symbol::Ln, "ln", 1),
    (Symbol::Sin, "sin", 1),
    (Symbol::Cos, "cos", 1),
    (Symbol::Arctan, "arctan", 1),
    (Symbol::Arcsin, "arcsin", 1),
    (Symbol::Arccos, "arccos", 1),
];

impl Symbol {
    pub(crate) fn named(word: &str) -> Option<Self> {
        SYMBOLS.iter().find(|row| row.1 == word).map(|row| row.0)
    }

    pub(crate) fn word(self) -> &'static str {
        let same = |row: &&(Self, &str, usize)| std::mem::discriminant(&row.0) == std::mem::discriminant(&self);
        SYMBOLS.iter().find(same).map_or("", |row| row.1)
    }

    /// The n of `root n` and `power n`.
    pub(crate) fn index(self) -> Option<u32> {
        match self {
            Self::Root(n) | Self::Power(n) => Some(n),
            _ => None,
        }
    }
}

/// A term of a proof.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Expr {
    Num(BigRational),
    Name(Name),
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Pow(Box<Expr>, u32),
    Max(Box<[Expr; 2]>),
    Apply(Symbol, Vec<Expr>),
}

impl Expr {
    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Num(_) | Self::Name(_) => &[],
            Self::Sum(items) | Self::Product(items) | Self::Apply(_, items) => items,
            Self::Pow(base, _) => std::slice::from_ref(base),
            Self::Max(pair) => &pair[..],
        }
    }

    pub(crate) fn for_each_name(&self, visit: &mut impl FnMut(Name)) {
        match self {
            Self::Name(name) => visit(*name),
            _ => self.children().iter().for_each(|child| child.for_each_name(visit)),
        }
    }
}

/// The number of a fact. In a certificate the newest is 0; the search counts from the oldest.
pub(crate) type FactId = usize;

/// A step over terms of type `T`: polynomials in the search, and [`Expr`] in a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step<T> {
    Case(T, SignSet, Vec<Step<T>>),
    Have(T, SignSet, Reason<T>),
    Law(Box<LawUse<T>>),
    Absurd(FactId, Reason<T>),
    Line(Name, Vec<FactId>, Box<Table>),
    Done(Vec<FactId>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LawUse<T> {
    pub(crate) law: String,
    pub(crate) names: Vec<Name>,
    pub(crate) numbers: Vec<u32>,
    pub(crate) terms: Vec<T>,
    pub(crate) reasons: Vec<Reason<T>>,
}

/// Why a polynomial has the signs that it has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reason<T> {
    Any,
    Fact(FactId),
    Both(Box<[Reason<T>; 2]>),
    Sum(Vec<(T, Reason<T>)>),
    Product(Vec<(T, u32, Reason<T>)>),
    /// The reasons are for the factor, and for the product with it.
    Times(T, Box<[Reason<T>; 2]>),
    /// The reasons are for the equation's leading coefficient, and for the remainder.
    Reduce(Name, FactId, Box<[Reason<T>; 2]>),
    Squares(Name, Box<[Reason<T>; 3]>),
    /// The lower and the upper end, and the reasons for the coefficients.
    Between(Name, Box<[Bound<T>; 2]>, Vec<Reason<T>>),
}

/// One end of a `between`: a fact, and the reason for its leading coefficient.
pub(crate) type Bound<T> = Option<(FactId, Reason<T>)>;
