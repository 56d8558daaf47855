//! The types that a goal may state.

use super::Syntax;

/// The types of numbers, each a subset of the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Type {
    Natural,
    Integer,
    Rational,
    Real,
}

impl Type {
    pub(super) fn named(name: &str, syntax: Syntax) -> Option<Self> {
        let (lean, isabelle) = (syntax != Syntax::Isabelle, syntax != Syntax::Lean);
        Some(match name {
            "ℝ" | "Real" if lean => Self::Real,
            "ℚ" | "Rat" if lean => Self::Rational,
            "ℤ" | "Int" if lean => Self::Integer,
            "ℕ" | "Nat" if lean => Self::Natural,
            "real" if isabelle => Self::Real,
            "rat" if isabelle => Self::Rational,
            "int" if isabelle => Self::Integer,
            "nat" if isabelle => Self::Natural,
            "R" | "reals" | "Reals" if syntax == Syntax::Plain => Self::Real,
            _ => return None,
        })
    }

    pub(super) fn name(self, syntax: Syntax) -> &'static str {
        let names =
            if syntax == Syntax::Isabelle { ["nat", "int", "rat", "real"] } else { ["ℕ", "ℤ", "ℚ", "ℝ"] };
        names[self as usize]
    }
}

/// What a bound name is declared to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sort {
    Unstated,
    Number(Type),
    /// A real-valued function: how many arguments it has, and a bit for each that is natural and not real.
    Function(u8, u8),
    /// A set of reals.
    Set,
}

impl Sort {
    pub(super) const REAL: Self = Self::Number(Type::Real);

    pub(super) fn named(text: &str, syntax: Syntax) -> Option<Self> {
        let text =
            ["->", "=>", "⇒", "\\<Rightarrow>"].iter().fold(text.to_owned(), |text, arrow| text.replace(arrow, "→"));
        if matches!(text.split_whitespace().collect::<Vec<_>>()[..], ["Set", "ℝ" | "Real"] | ["real", "set"]) {
            return Some(Self::Set);
        }
        let types = text.split('→').map(|part| Type::named(part.trim(), syntax)).collect::<Option<Vec<_>>>()?;
        match types[..] {
            [only] => Some(Self::Number(only)),
            [ref arguments @ .., Type::Real] if arguments.len() <= 8 => {
                let natural = arguments.iter().rev().try_fold(0, |bits, argument| match argument {
                    Type::Real | Type::Natural => Some(bits << 1 | u8::from(*argument == Type::Natural)),
                    _ => None,
                });
                Some(Self::Function(arguments.len() as u8, natural?))
            }
            _ => None,
        }
    }
}
