//! Exact arithmetic, shared by the search and the checkers.

pub(crate) mod decimal;
mod number;
mod poly;

pub(crate) use number::{add, compare, dyadic, gcd, parse_integer, ratio};
pub(crate) use poly::Poly;
