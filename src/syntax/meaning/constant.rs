//! Numerals, and the constants that are worked out while reading: exponents, and terms of a type narrower than ℝ.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

use crate::arith::{bits_of_digits, parse_integer, ratio};
use crate::error::{Error, Result};
use crate::limits::{Budget, check_size};
use crate::syntax::Syntax;
use crate::syntax::lexer::SUPERSCRIPTS;
use crate::syntax::tree::{Expr, Id, Link, List, Tree, Type};

/// Bits in an operand of arithmetic that is done while reading, where no time-out applies.
const MAX_BITS: u64 = 1024;

/// A numeral, as `value · 10^tens`. A large power of ten is left to the search, so reading stays linear.
pub(super) struct Literal {
    pub(super) value: BigRational,
    pub(super) tens: i32,
}

impl Literal {
    pub(super) fn read(tree: &Tree, id: Id) -> Result<Self> {
        Self::parse(tree.spelling(id)).map_err(|error| error.at(tree.text, tree.span(id)))
    }

    fn parse(text: &str) -> Result<Self> {
        if let Ok(small) = text.parse::<u64>() {
            return Ok(Self { value: BigInt::from(small).into(), tens: 0 });
        }
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(Self { value: parse_integer(text)?.into(), tens: 0 });
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let size = exponent.trim_start_matches(['+', '-', '−']).parse::<u32>().map_or(1 << 32, i64::from);
        let tens = if exponent.starts_with(['-', '−']) { -size } else { size } - fraction.len() as i64;
        check_size(0, 1, bits_of_digits(tens.unsigned_abs()))?;
        let digits = parse_integer(&[whole, fraction].concat())?;
        if tens.unsigned_abs() > 400 {
            return Ok(Self { value: digits.into(), tens: tens as i32 });
        }
        let scale = BigInt::from(10).pow(tens.unsigned_abs());
        let value = if tens < 0 { ratio(digits, scale, &Budget::default())? } else { (digits * scale).into() };
        Ok(Self { value, tens: 0 })
    }
}

/// The value of an exponent, and whether an export must restate it, as the prover or the tactic would reject it.
pub(super) fn exponent(tree: &Tree, id: Id, fixed: Option<Type>) -> Result<(BigInt, bool)> {
    if let (Expr::Number, Ok(small)) = (tree[id], tree.spelling(id).parse::<u32>()) {
        return Ok((small.into(), false));
    }
    let stated = match tree.syntax {
        Syntax::Lean => stated_type(tree, id),
        Syntax::Isabelle => fixed.or(Some(Type::Natural)),
        _ => Some(Type::Real),
    };
    let negative = stated.is_none() && matches!(tree[id], Expr::Neg(_));
    let value = evaluate(tree, id, stated.unwrap_or(if negative { Type::Integer } else { Type::Natural }))?;
    if !value.is_integer() {
        let error = tree.error(id, format!("the exponent {} is not a whole number", tree.quote(id)));
        return Err(error.with_help("roots are outside the language: for a square root, put x^2 in the place of x"));
    }
    let decimal = matches!(tree[id], Expr::Number) && tree.spelling(id).contains(['.', 'e', 'E']);
    let divides = tree.syntax == Syntax::Isabelle
        && matches!(tree[id], Expr::List(List::Product, ..))
        && tree.items(tree[id]).iter().any(|&(link, _)| link == Link::Inverse);
    let fractional = decimal || divides || stated >= Some(Type::Rational);
    Ok((value.to_integer(), negative || fractional))
}

/// The widest type that is stated on a leaf of a Lean term.
fn stated_type(tree: &Tree, id: Id) -> Option<Type> {
    match tree[id] {
        Expr::Typed(_, stated) => Some(stated),
        Expr::Neg(a) | Expr::Power(a, ..) => stated_type(tree, a),
        list @ Expr::List(List::Sum | List::Product, ..) => {
            tree.items(list).iter().filter_map(|&(_, item)| stated_type(tree, item)).max()
        }
        _ => None,
    }
}

/// The value of a constant in the type `within`. It is refused unless each step gives what it gives on the reals.
pub(super) fn evaluate(tree: &Tree, id: Id, within: Type) -> Result<BigRational> {
    let operand = |id| small(tree, id, evaluate(tree, id, within)?);
    let value = match tree[id] {
        Expr::Number => {
            let Literal { value, tens } = Literal::read(tree, id)?;
            if tens == 0 { value } else { return Err(too_large(tree, id)) }
        }
        Expr::Superscript => return superscript(tree, id),
        Expr::Typed(inner, stated) => evaluate(tree, inner, stated)?,
        Expr::Cast(inner, from, _) => {
            evaluate(tree, inner, from.or_else(|| stated_type(tree, inner)).unwrap_or(Type::Natural))?
        }
        Expr::Neg(a) => -operand(a)?,
        Expr::Abs(a) => evaluate(tree, a, stated_type(tree, a).unwrap_or(within))?.abs(),
        Expr::Inv(a) => inverse(operand(a)?),
        Expr::Power(base, power, fixed) => {
            let (base, (power, _)) = (operand(base)?, exponent(tree, power, fixed)?);
            let size = |count: &u32| bits(&base).saturating_sub(2) * u64::from(*count) <= MAX_BITS;
            let count = power.magnitude().to_u32().filter(size).ok_or_else(|| too_large(tree, id))?;
            Pow::pow(if power.is_negative() { inverse(base) } else { base }, count)
        }
        Expr::List(list @ (List::Sum | List::Product), ..) => {
            let mut total = BigRational::from_integer(u8::from(list == List::Product).into());
            for &(link, item) in tree.items(tree[id]) {
                let value = operand(item)?;
                total = match (list, link) {
                    (List::Sum, Link::Inverse) => total - value,
                    (List::Sum, _) => total + value,
                    (_, Link::Inverse) => total * inverse(value),
                    _ => total * value,
                };
                total = exact(tree, id, small(tree, id, total)?, within)?;
            }
            total
        }
        Expr::Name | Expr::Called => {
            let message = format!("{} stands in an exponent or a cast, where only numbers can", tree.quote(id));
            return Err(tree.error(id, message).with_help("only polynomials and their quotients are decided"));
        }
        _ => {
            let error = tree.error(id, format!("{} cannot stand in an exponent or a cast", tree.quote(id)));
            return Err(error.with_help("write its value in its place"));
        }
    };
    exact(tree, id, value, within)
}

/// Refuses a value that `within` does not have, since the prover then rounds it or rejects the term.
fn exact(tree: &Tree, id: Id, value: BigRational, within: Type) -> Result<BigRational> {
    let fault = match within {
        Type::Natural | Type::Integer if !value.is_integer() => "which has no fractions",
        Type::Natural if value.is_negative() => "which has no negative numbers",
        _ => return Ok(value),
    };
    let (prover, within) = (tree.syntax.title(), within.name(tree.syntax));
    let error = tree.error(id, format!("{prover} reads {} over {within}, {fault}", tree.quote(id)));
    Err(error.with_help("that is not its meaning on the reals: write the whole number that you mean, or divide"))
}

fn superscript(tree: &Tree, id: Id) -> Result<BigRational> {
    let digit = |symbol| match SUPERSCRIPTS.iter().position(|&raised| raised == symbol) {
        Some(digit) => char::from_digit(digit as u32, 10),
        None if symbol == '⁻' => Some('-'),
        None => symbol.is_ascii_digit().then_some(symbol),
    };
    let digits: String = tree.spelling(id).chars().filter_map(digit).collect();
    parse_integer(&digits).map(Into::into).map_err(|error| error.at(tree.text, tree.span(id)))
}

fn inverse(value: BigRational) -> BigRational {
    if value.is_zero() { value } else { value.recip() }
}

fn bits(value: &BigRational) -> u64 {
    value.numer().bits() + value.denom().bits()
}

fn small(tree: &Tree, id: Id, value: BigRational) -> Result<BigRational> {
    if bits(&value) > 2 * MAX_BITS { Err(too_large(tree, id)) } else { Ok(value) }
}

fn too_large(tree: &Tree, id: Id) -> Error {
    let message =
        format!("{} is past the limit of {MAX_BITS} bits for a number in an exponent or a cast", tree.quote(id));
    Error::limit(message).at(tree.text, tree.span(id))
}
