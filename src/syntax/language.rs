//! The ways of writing goals.

use std::path::Path;
use std::str::FromStr;

use crate::error::{Error, Result, quote};

/// A way of writing goals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// `forall x. x^2 >= 0`, one goal a line.
    Plain,
    /// Lean 4 with Mathlib.
    Lean,
    /// Isabelle/HOL.
    Isabelle,
    /// SMT-LIB 2.6.
    Smt,
    /// TPTP's `fof`, with MetiTarski's arithmetic.
    Tptp,
}

impl Syntax {
    /// The name that `--from` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Lean => "lean",
            Self::Isabelle => "isabelle",
            Self::Smt => "smt",
            Self::Tptp => "tptp",
        }
    }

    /// The syntax that a file's ending stands for: `.lean`, `.thy`, `.smt2` or `.tptp`.
    pub fn from_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "lean" => Some(Self::Lean),
            "thy" => Some(Self::Isabelle),
            "smt2" | "smt" => Some(Self::Smt),
            "tptp" => Some(Self::Tptp),
            _ => None,
        }
    }

    /// The name in a message.
    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Plain => "plain syntax",
            Self::Lean => "Lean",
            Self::Isabelle => "Isabelle",
            Self::Smt => "SMT-LIB",
            Self::Tptp => "TPTP",
        }
    }

    /// Whether a term is real only if the prover's typing makes it so.
    pub(super) fn is_typed(self) -> bool {
        matches!(self, Self::Lean | Self::Isabelle)
    }
}

impl FromStr for Syntax {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name.to_ascii_lowercase().as_str() {
            "plain" => Ok(Self::Plain),
            "lean" => Ok(Self::Lean),
            "isabelle" => Ok(Self::Isabelle),
            "smt" | "smt2" | "smtlib" => Ok(Self::Smt),
            "tptp" => Ok(Self::Tptp),
            _ => Err(Error::input(format!("{} is not one of plain, lean, isabelle, smt and tptp", quote(name)))),
        }
    }
}
