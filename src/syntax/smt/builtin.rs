//! The functions of the theories Core and Reals, and those that z3, cvc5 and dReal add.

use std::borrow::Cow;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::number;
use super::sort::{Sort, Sorted};
use crate::error::{Error, Result};
use crate::formula::{Builder, Column, Function, Prop, PropId, Relation, Shorthand, Term, TermId};

/// The pairs that one `distinct` may compare.
const MAX_PAIRS: usize = 1_000_000;
const MANY: usize = usize::MAX;

/// The sort of the arguments, and their least and greatest number. With no sort they are all of one, but for the
/// condition of `ite`.
pub(super) fn signature(name: &str) -> Option<(Option<Sort>, usize, usize)> {
    let real = Some(Sort::Real);
    Some(match name {
        "+" | "-" | "*" | "min" | "max" => (real, 1, MANY),
        "/" | "<" | "<=" | ">" | ">=" => (real, 2, MANY),
        "abs" | "to_real" | "to_int" | "is_int" => (real, 1, 1),
        "^" | "**" | "pow" | "atan2" | "arctan2" => (real, 2, 2),
        "div" | "mod" => (Some(Sort::Int), 2, 2),
        "not" => (Some(Sort::Bool), 1, 1),
        "and" | "or" => (Some(Sort::Bool), 0, MANY),
        "=>" | "implies" | "xor" | "iff" => (Some(Sort::Bool), 2, MANY),
        "=" => (None, 2, MANY),
        "distinct" => (None, 1, MANY),
        "ite" | "if" => (None, 3, 3),
        _ => function(name).map(|_| (real, 1, 1))?,
    })
}

fn function(name: &str) -> Option<Shorthand> {
    Function::named(name, |row| row.smt).map(Shorthand::Same).or_else(|| Shorthand::named(name, Column::Smt))
}

/// A name that stands alone.
pub(super) fn constant(builder: &mut Builder, name: &str) -> Result<Option<Sorted>> {
    Ok(Some(match name {
        "true" | "and" => Sorted::Bool(Builder::TRUE),
        "false" | "or" => Sorted::Bool(Builder::FALSE),
        "real.pi" | "pi" => Sorted::Real(builder.term(Term::Pi)?),
        "euler" => Sorted::Real(builder.term(Term::Apply(Function::Exp, Builder::ONE))?),
        _ => return Ok(None),
    }))
}

/// Applies a function to operands that fit its [`signature`].
pub(super) fn apply(builder: &mut Builder, name: &str, operands: &[Sorted]) -> Result<Sorted> {
    let props: Vec<_> = operands.iter().filter_map(|operand| operand.prop()).collect();
    let terms: Vec<_> = operands.iter().filter_map(|operand| operand.term()).collect();
    if terms.is_empty() {
        return connective(builder, name, &props).map(Sorted::Bool);
    }
    let whole = !operands.iter().any(|operand| matches!(operand, Sorted::Real(_)));
    let alike = if whole { Sorted::Int } else { Sorted::Real };
    let signed = |opposite: bool| terms.iter().enumerate().map(|(at, &id)| (opposite && at > 0, id)).collect();
    let from_left = |builder: &mut Builder, join: fn(TermId, TermId) -> Term| {
        terms[1..].iter().try_fold(terms[0], |a, &b| builder.term(join(a, b)))
    };
    let chain = |builder: &mut Builder, relation| all(builder, relation, terms.windows(2).map(|ab| (ab[0], ab[1])));
    match (name, &terms[..]) {
        ("-", &[a]) => builder.term(Term::Neg(a)).map(alike),
        ("+" | "-", _) => builder.term(Term::Sum(signed(name == "-"))).map(alike),
        ("*", _) => builder.term(Term::Product(signed(false))).map(alike),
        ("/", _) => from_left(builder, |a, b| Term::Product([(false, a), (true, b)].into())).map(Sorted::Real),
        ("min", _) => from_left(builder, Term::Min).map(alike),
        ("max", _) => from_left(builder, Term::Max).map(alike),
        ("abs", &[a]) => builder.term(Term::Abs(a)).map(alike),
        ("ite" | "if", &[a, b]) => builder.term(Term::If(props[0], a, b)).map(alike),
        ("to_real", &[a]) => Ok(Sorted::Real(a)),
        ("^" | "**" | "pow", &[base, exponent]) => power(builder, base, exponent).map(Sorted::Real),
        ("atan2" | "arctan2", &[y, x]) => angle(builder, y, x).map(Sorted::Real),
        ("<", _) => chain(builder, Relation::Lt),
        ("<=", _) => chain(builder, Relation::Le),
        (">", _) => chain(builder, Relation::Gt),
        (">=", _) => chain(builder, Relation::Ge),
        ("=", _) => chain(builder, Relation::Eq),
        ("distinct", _) => distinct(builder, &terms),
        ("to_int" | "is_int" | "div" | "mod", _) => integral(builder, name, &terms),
        _ => {
            let function = function(name).ok_or_else(|| Error::internal("a function has no row"))?;
            function.apply(terms[0], |term| builder.term(term)).map(Sorted::Real)
        }
    }
}

fn connective(builder: &mut Builder, name: &str, operands: &[PropId]) -> Result<PropId> {
    match (name, operands) {
        ("=" | "iff", _) => {
            let parts = operands.windows(2).map(|ab| builder.prop(Prop::Iff(ab[0], ab[1])));
            parts.collect::<Result<Vec<_>>>().and_then(|parts| builder.all(parts))
        }
        ("distinct", [_]) => Ok(Builder::TRUE),
        ("distinct", [_, _, _, ..]) => Ok(Builder::FALSE),
        ("xor" | "distinct", _) => operands[1..].iter().try_fold(operands[0], |a, &b| {
            let same = builder.prop(Prop::Iff(a, b))?;
            builder.not(same)
        }),
        ("not", &[a]) => builder.not(a),
        ("=>" | "implies", [premises @ .., conclusion]) => {
            let mut cases = premises.iter().map(|&premise| builder.not(premise)).collect::<Result<Vec<_>>>()?;
            cases.push(*conclusion);
            builder.any(cases)
        }
        ("ite" | "if", &[condition, a, b]) => {
            let otherwise = builder.not(condition)?;
            let cases = [builder.all([condition, a])?, builder.all([otherwise, b])?];
            builder.any(cases)
        }
        _ => builder.junction(name == "and", operands.iter().copied()),
    }
}

fn all(builder: &mut Builder, relation: Relation, pairs: impl Iterator<Item = (TermId, TermId)>) -> Result<Sorted> {
    let parts = pairs.map(|(a, b)| builder.prop(Prop::Compare(relation, a, b))).collect::<Result<Vec<_>>>()?;
    builder.all(parts).map(Sorted::Bool)
}

fn distinct(builder: &mut Builder, operands: &[TermId]) -> Result<Sorted> {
    let count = operands.len();
    if count.saturating_mul(count - 1) / 2 > MAX_PAIRS {
        return Err(Error::limit(format!("`distinct` of {count} terms is past the limit of {MAX_PAIRS} pairs")));
    }
    all(builder, Relation::Ne, (0..count).flat_map(|i| operands[i + 1..].iter().map(move |&b| (operands[i], b))))
}

fn power(builder: &mut Builder, base: TermId, exponent: TermId) -> Result<TermId> {
    let Some(whole) = builder.value(exponent).filter(|value| value.is_integer()).map(Cow::into_owned) else {
        return builder.term(Term::Rpow(base, exponent));
    };
    let size = whole.numer().abs().to_u32().ok_or_else(|| Error::limit("this exponent is past the limit"))?;
    let power = builder.term(Term::Pow(base, size))?;
    if whole.is_negative() {
        builder.term(Term::Product([(false, Builder::ONE), (true, power)].into()))
    } else {
        Ok(power)
    }
}

/// The angle of the point (x, y), in (-π, π]. At the origin it is as open as 0/0.
fn angle(builder: &mut Builder, y: TermId, x: TermId) -> Result<TermId> {
    let mut arctan = |a, b| builder.div(a, b).and_then(|slope| builder.term(Term::Apply(Function::Arctan, slope)));
    let (from_x, from_y) = (arctan(y, x)?, arctan(x, y)?);
    let (pi, two) = (builder.term(Term::Pi)?, builder.integer(2)?);
    let up = builder.div(pi, two)?;
    let down = builder.neg(up)?;
    let cases = [
        (Relation::Lt, x, pi),
        (Relation::Lt, y, builder.sub(down, from_y)?),
        (Relation::Gt, y, builder.sub(up, from_y)?),
    ];
    cases.into_iter().try_fold(from_x, |otherwise, (relation, coordinate, value)| {
        let condition = builder.sign(relation, coordinate)?;
        builder.term(Term::If(condition, value, otherwise))
    })
}

fn integral(builder: &mut Builder, name: &str, operands: &[TermId]) -> Result<Sorted> {
    let values: Option<Vec<BigRational>> = operands.iter().map(|&id| builder.value(id).map(Cow::into_owned)).collect();
    match (name, values.as_deref()) {
        ("is_int", Some([value])) => Ok(Sorted::Bool(Builder::truth(value.is_integer()))),
        (_, values) => match values.and_then(|values| number::integral(name, values)) {
            Some(value) => builder.integer(value).map(Sorted::Int),
            None => Err(Error::input(format!("`{name}` is supported only on constants for which it is defined"))
                .with_help("univ-rcf decides real arithmetic, not integer arithmetic")),
        },
    }
}
