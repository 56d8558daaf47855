//! Exact arithmetic, shared by the search and the checkers.

pub(crate) mod decimal;
mod number;
mod poly;
mod rounded;
mod shift;
mod sturm;

pub(crate) use number::{add, bits_of_digits, compare, dyadic, gcd, parse_integer, ratio, square_root, variations};
pub(crate) use poly::Poly;
pub(crate) use rounded::rounded_sign;
pub(crate) use shift::{HIGH_DEGREE, shift_by_one, start_shift};
pub(crate) use sturm::Sequence;
