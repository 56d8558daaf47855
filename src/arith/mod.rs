//! Exact arithmetic, shared by the search and the checkers.

mod ball;
pub(crate) mod decimal;
mod elementary;
mod eliminate;
mod meter;
mod multi;
mod number;
mod poly;
mod rounded;
mod shift;
mod sturm;

pub(crate) use ball::Ball;
pub(crate) use eliminate::{End, descartes, divide, remainder};
pub(crate) use meter::{Meter, product_cost};
pub(crate) use multi::{Monomial, Multi, Name, common, exponent, fraction};
pub(crate) use number::{
    add, bits_of_digits, compare, dyadic, exact_square_root, gcd, parse_integer, ratio, square_root, variations,
};
pub(crate) use poly::Poly;
pub(crate) use rounded::rounded_sign;
pub(crate) use shift::{HIGH_DEGREE, shift_by_one, start_shift};
pub(crate) use sturm::Sequence;
