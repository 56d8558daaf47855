//! The functions that the readers write by those of the table at once, one row each.

use super::Function::{self, Arccos, Arcsin, Arctan, Cos, Exp, Root, Sin};
use super::{Term, TermId};
use crate::error::Result;

/// What a name stands for, at an argument a.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shorthand {
    Same(Function),
    /// 1 / f a.
    Reciprocal(Function),
    /// f (1 / a).
    OfReciprocal(Function),
    /// π/2 − f a.
    Complement(Function),
}

/// Who has a name. TPTP has those of plain syntax too, and Lean's need `open Real`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Column {
    Plain,
    Tptp,
    Lean,
    Smt,
}

use Column::{Lean, Plain, Smt, Tptp};
use Shorthand::{Complement, OfReciprocal, Reciprocal, Same};

const ROWS: [(&str, &[Column], Shorthand); 9] = [
    ("cbrt", &[Plain], Same(Root(3))),
    ("nthrt", &[Tptp], Same(Root(0))),
    ("rexp", &[Lean], Same(Exp)),
    ("sec", &[Plain, Smt], Reciprocal(Cos)),
    ("csc", &[Plain, Smt], Reciprocal(Sin)),
    ("cosec", &[Plain], Reciprocal(Sin)),
    ("arcsec", &[Smt], OfReciprocal(Arccos)),
    ("arccsc", &[Smt], OfReciprocal(Arcsin)),
    ("arccot", &[Smt], Complement(Arctan)),
];

impl Shorthand {
    pub(crate) fn named(name: &str, column: Column) -> Option<Self> {
        ROWS.iter().find(|row| row.0 == name && row.1.contains(&column)).map(|row| row.2)
    }

    /// Its value at `a`, of nodes that `build` makes.
    pub(crate) fn apply(self, a: TermId, mut build: impl FnMut(Term) -> Result<TermId>) -> Result<TermId> {
        let quotient = |a, b| Term::Product([(false, a), (true, b)].into());
        let term = match self {
            Same(function) => Term::Apply(function, a),
            Reciprocal(function) => quotient(build(Term::Num(1.into()))?, build(Term::Apply(function, a))?),
            OfReciprocal(function) => {
                let inverse = quotient(build(Term::Num(1.into()))?, a);
                Term::Apply(function, build(inverse)?)
            }
            Complement(function) => {
                let right_angle = quotient(build(Term::Pi)?, build(Term::Num(2.into()))?);
                Term::Sum([(false, build(right_angle)?), (true, build(Term::Apply(function, a))?)].into())
            }
        };
        build(term)
    }
}
