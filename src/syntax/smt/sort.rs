//! Sorts, and terms that have one.

use crate::formula::{Node, PropId, TermId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Real,
    Bool,
    Int,
    Other(String),
}

impl Sort {
    pub(crate) fn name(&self) -> &str {
        match self {
            Self::Real => "Real",
            Self::Bool => "Bool",
            Self::Int => "Int",
            Self::Other(text) => text,
        }
    }
}

/// A term that has been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sorted {
    Bool(PropId),
    Real(TermId),
    Int(TermId),
}

impl Sorted {
    /// This as a term of `sort`, if it is one. As in other solvers, an Int may stand for a Real.
    pub(super) fn cast(self, sort: &Sort) -> Option<Self> {
        match (self, sort) {
            (Self::Bool(_), Sort::Bool) | (Self::Int(_), Sort::Int) => Some(self),
            (Self::Real(id) | Self::Int(id), Sort::Real) => Some(Self::Real(id)),
            _ => None,
        }
    }

    pub(super) fn prop(self) -> Option<PropId> {
        if let Self::Bool(id) = self { Some(id) } else { None }
    }

    pub(super) fn term(self) -> Option<TermId> {
        if let Self::Real(id) | Self::Int(id) = self { Some(id) } else { None }
    }

    pub(crate) fn node(self) -> Node {
        match self {
            Self::Bool(id) => id.into(),
            Self::Real(id) | Self::Int(id) => id.into(),
        }
    }
}
