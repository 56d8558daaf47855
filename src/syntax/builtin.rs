//! The names that each syntax gives to functions, constants and sets.

use super::Syntax::{self, Isabelle, Lean, Plain, Tptp};
use crate::formula::Relation::{self, Ge, Gt, Le, Lt};
use crate::formula::{Column, Function, Shorthand};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Builtin {
    Pi,
    /// `Root(0)` takes its index as a first argument.
    Function(Function),
    Shorthand(Shorthand),
    /// With a whole constant exponent, `pow` is a product and `rpow` is not.
    Power {
        real: bool,
    },
    /// The logarithm to the base that comes first.
    Log,
    LogTo(u32),
    Norm,
    Distance,
    Factorial,
    /// Isabelle's `poly [:1, 2:] x`.
    Polynomial,
    /// The numbers that compare so with each argument.
    Interval(&'static [Relation]),
    /// The same, once the two arguments are put in order.
    Between(&'static [Relation]),
    /// The values of a function, or in `Finset` the numbers below a bound.
    Range,
    /// The size of a set. An infinite set has the size 0 unless the count is `exact`.
    Count {
        exact: bool,
    },
    /// `IsGreatest` and `IsLeast`: how every element compares with the given one.
    Extreme(Relation),
}

/// The Lean namespace that a name is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Space {
    Root,
    Written(&'static str),
    /// The name stands without it, so it must be open.
    Opened(&'static str),
}

impl Builtin {
    pub(super) fn named(name: &str, syntax: Syntax) -> Option<(Self, Space)> {
        match syntax {
            Lean => lean(name),
            Isabelle => isabelle(name).map(|builtin| (builtin, Space::Root)),
            _ => plain(name, syntax).map(|builtin| (builtin, Space::Root)),
        }
    }

    /// What Lean's `x.name` applies to `x`.
    pub(super) fn method(name: &str) -> Option<Self> {
        ["Real", "Nat"].into_iter().find_map(|space| lean_in(space, name)).or_else(|| lean_count(name))
    }

    pub(super) fn is_set(self) -> bool {
        matches!(self, Self::Interval(_) | Self::Between(_) | Self::Range)
    }

    pub(super) fn takes_arguments(self) -> bool {
        !matches!(self, Self::Pi | Self::Interval([]))
    }
}

fn plain(name: &str, syntax: Syntax) -> Option<Builtin> {
    Some(match (name, syntax) {
        ("pi", _) | ("Pi" | "PI" | "π", Plain) => Builtin::Pi,
        ("R" | "ℝ" | "real" | "Real" | "reals" | "Reals", Plain) => Builtin::Interval(&[]),
        _ if name.len() < 2 => return None,
        ("log", Tptp) | ("log10", _) => Builtin::LogTo(10),
        ("log2", _) => Builtin::LogTo(2),
        ("logb", _) => Builtin::Log,
        ("pow" | "rpow", _) => Builtin::Power { real: name == "rpow" },
        ("factorial", _) => Builtin::Factorial,
        ("card", Plain) => Builtin::Count { exact: true },
        ("IsGreatest", Plain) => Builtin::Extreme(Le),
        ("IsLeast", Plain) => Builtin::Extreme(Ge),
        (_, Plain) if name.starts_with(|first: char| first.is_ascii_uppercase()) => {
            return Function::named(&name.to_ascii_lowercase(), |row| row.plain).map(Builtin::Function);
        }
        _ => match name.strip_prefix("log_").and_then(|base| base.parse().ok()) {
            Some(base) => Builtin::LogTo(base),
            None => (Function::named(name, |row| row.plain).map(Builtin::Function))
                .or_else(|| shorthand(name, Column::Plain))
                .or_else(|| shorthand(name, Column::Tptp).filter(|_| syntax == Tptp))?,
        },
    })
}

fn shorthand(name: &str, column: Column) -> Option<Builtin> {
    Some(match Shorthand::named(name, column)? {
        Shorthand::Same(function) => Builtin::Function(function),
        other => Builtin::Shorthand(other),
    })
}

fn isabelle(name: &str) -> Option<Builtin> {
    Some(match name {
        "pi" => Builtin::Pi,
        "log" => Builtin::Log,
        "norm" => Builtin::Norm,
        "dist" => Builtin::Distance,
        "fact" => Builtin::Factorial,
        "poly" => Builtin::Polynomial,
        "UNIV" => Builtin::Interval(&[]),
        "range" => Builtin::Range,
        "card" => Builtin::Count { exact: false },
        _ => Builtin::Function(Function::named(name, |row| row.isabelle)?),
    })
}

fn lean(name: &str) -> Option<(Builtin, Space)> {
    let root = |builtin| Some((builtin, Space::Root));
    match name {
        "π" => return Some((Builtin::Pi, Space::Opened("Real"))),
        _ if let Some(builtin) = shorthand(name, Column::Lean) => return Some((builtin, Space::Opened("Real"))),
        "dist" | "Dist.dist" => return root(Builtin::Distance),
        "norm" | "Norm.norm" => return root(Builtin::Norm),
        "IsGreatest" => return root(Builtin::Extreme(Le)),
        "IsLeast" => return root(Builtin::Extreme(Ge)),
        "Nat.card" => return root(Builtin::Count { exact: false }),
        _ => {}
    }
    ["Real", "Set", "Finset", "Nat"].into_iter().find_map(|space| {
        match name.strip_prefix(space).and_then(|rest| rest.strip_prefix('.')) {
            Some(short) => Some((lean_in(space, short)?, Space::Written(space))),
            None => Some((lean_in(space, name)?, Space::Opened(space))),
        }
    })
}

fn lean_in(space: &str, name: &str) -> Option<Builtin> {
    Some(match (space, name) {
        ("Real", "pi") => Builtin::Pi,
        ("Real", "rpow") => Builtin::Power { real: true },
        ("Real", "logb") => Builtin::Log,
        ("Real", _) => Builtin::Function(Function::named(name, |row| row.lean)?),
        ("Nat", "factorial") => Builtin::Factorial,
        ("Nat", _) => return None,
        (_, "Icc") => Builtin::Interval(&[Ge, Le]),
        (_, "Ico") => Builtin::Interval(&[Ge, Lt]),
        (_, "Ioc") => Builtin::Interval(&[Gt, Le]),
        (_, "Ioo") => Builtin::Interval(&[Gt, Lt]),
        (_, "Iic") => Builtin::Interval(&[Le]),
        (_, "Iio") => Builtin::Interval(&[Lt]),
        (_, "range") => Builtin::Range,
        ("Set", "Ici") => Builtin::Interval(&[Ge]),
        ("Set", "Ioi") => Builtin::Interval(&[Gt]),
        ("Set", "univ") => Builtin::Interval(&[]),
        ("Set", "uIcc") => Builtin::Between(&[Ge, Le]),
        ("Set", "uIoc") => Builtin::Between(&[Gt, Le]),
        ("Set", "uIoo") => Builtin::Between(&[Gt, Lt]),
        ("Set", _) => return lean_count(name),
        _ => return None,
    })
}

fn lean_count(name: &str) -> Option<Builtin> {
    matches!(name, "ncard" | "encard").then(|| Builtin::Count { exact: name == "encard" })
}

/// Functions that people try and that are not read. None is a product of a variable and what follows.
pub(super) fn is_foreign_function(name: &str) -> bool {
    const NAMES: &str = "lg asinh acosh atanh arsinh arcosh artanh arcsinh arccosh arctanh coth sech csch arccot acot \
        atan2 erf floor ceil ceiling round frac sign sgn mod div dvd choose gcd powr";
    name.len() > 1 && NAMES.split(' ').any(|known| known.eq_ignore_ascii_case(name))
}

/// Whether plain syntax takes `name` for a function, if an argument follows.
pub(super) fn is_plain_function(name: &str, syntax: Syntax) -> bool {
    plain(name, syntax).is_some_and(Builtin::takes_arguments)
}

/// The only names that format 1's reading takes for no factor before an argument.
pub(super) fn is_former_function(name: &str) -> bool {
    const NAMES: &str = "sin cos tan cot sec csc asin acos atan arcsin arccos arctan sinh cosh tanh exp log ln lg \
        log2 log10 sqrt cbrt root floor ceil ceiling round frac sign sgn mod div gcd sum prod powr";
    NAMES.split(' ').any(|known| known.eq_ignore_ascii_case(name))
}
