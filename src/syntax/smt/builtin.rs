//! The functions of the theories Core and Reals, and the few that solvers commonly add.

use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::fold;
use super::graph::{Graph, Id, Op};
use super::reader::{Sexp, shorten};
use crate::error::{Error, Result};
use crate::formula::Relation;

/// The pairs that one `distinct` may compare.
const MAX_PAIRS: usize = 1_000_000;
const MANY: usize = usize::MAX;

/// The sorts that a function takes.
#[derive(Clone, Copy)]
enum Takes {
    Reals,
    Bools,
    /// All of one sort, but for the condition of `ite`.
    Alike,
}

/// The sorts, and the least and the greatest number of arguments.
fn signature(name: &str) -> Option<(Takes, usize, usize)> {
    Some(match name {
        "+" | "-" | "*" | "min" | "max" => (Takes::Reals, 1, MANY),
        "/" | "<" | "<=" | ">" | ">=" => (Takes::Reals, 2, MANY),
        "abs" | "to_real" | "to_int" | "is_int" => (Takes::Reals, 1, 1),
        "^" | "**" | "pow" | "div" | "mod" => (Takes::Reals, 2, 2),
        "not" => (Takes::Bools, 1, 1),
        "and" | "or" => (Takes::Bools, 0, MANY),
        "=>" | "implies" | "xor" | "iff" => (Takes::Bools, 2, MANY),
        "=" => (Takes::Alike, 2, MANY),
        "distinct" => (Takes::Alike, 1, MANY),
        "ite" | "if" => (Takes::Alike, 3, 3),
        _ => return None,
    })
}

pub(super) fn is_known(name: &str) -> bool {
    signature(name).is_some()
}

/// Refuses a call of an unknown function, or with the wrong number of arguments, before these are read.
pub(super) fn check_call(head: Sexp<'_>, count: usize) -> Result<()> {
    let name = head.name()?;
    match signature(name) {
        Some((_, least, most)) if (least..=most).contains(&count) => Ok(()),
        Some((_, least, most)) => Err(wrong_count(head, if least == most { "" } else { "at least " }, least, count)),
        None => Err(head.error(format!("the function `{}` is not supported", shorten(name))).with_help(
            "only + - * / ^ abs min max, comparisons, ite, the connectives and what `define-fun` defines are read",
        )),
    }
}

pub(super) fn wrong_count(head: Sexp<'_>, bound: &str, wanted: usize, found: usize) -> Error {
    let (name, plural) = (shorten(head.text()), if wanted == 1 { "" } else { "s" });
    head.error(format!("`{name}` takes {bound}{wanted} argument{plural}, not {found}"))
}

pub(super) fn check_sort(graph: &Graph, id: Id, boolean: bool, source: Sexp<'_>) -> Result<()> {
    match (graph.is_bool(id), boolean) {
        (false, true) => Err(source.expected("a formula")),
        (true, false) => Err(source.expected("a real term")),
        _ => Ok(()),
    }
}

/// Applies a function that passed [`check_call`]; `sources` are the texts of `operands`.
pub(super) fn apply(graph: &mut Graph, name: &str, operands: &[Id], sources: &[Sexp<'_>]) -> Result<Id> {
    let conditional = matches!(name, "ite" | "if");
    let boolean = match signature(name) {
        Some((Takes::Alike, ..)) => graph.is_bool(operands[usize::from(conditional)]),
        takes => matches!(takes, Some((Takes::Bools, ..))),
    };
    for (index, (&id, &source)) in operands.iter().zip(sources).enumerate() {
        check_sort(graph, id, boolean || conditional && index == 0, source)?;
    }
    let neighbours = || operands.windows(2).map(|pair| [pair[0], pair[1]]);
    let from_left =
        |graph: &mut Graph, op| operands[1..].iter().try_fold(operands[0], |a, &b| graph.apply(op, &[a, b]));
    let equal = if boolean { Op::Iff } else { Op::Compare(Relation::Eq) };
    match (name, operands) {
        ("+", _) => graph.apply(Op::Add, operands),
        ("-", [_]) => graph.apply(Op::Neg, operands),
        ("-", _) => graph.apply(Op::Sub, operands),
        ("*", _) => graph.apply(Op::Mul, operands),
        ("/", _) => from_left(graph, Op::Div),
        ("min", _) => from_left(graph, Op::Min),
        ("max", _) => from_left(graph, Op::Max),
        ("abs", _) => graph.apply(Op::Abs, operands),
        ("to_real", &[a]) => Ok(a),
        ("^" | "**" | "pow", &[base, exponent]) => power(graph, base, exponent).map_err(|e| sources[1].locate(e)),
        ("<", _) => all(graph, Op::Compare(Relation::Lt), neighbours()),
        ("<=", _) => all(graph, Op::Compare(Relation::Le), neighbours()),
        (">", _) => all(graph, Op::Compare(Relation::Gt), neighbours()),
        (">=", _) => all(graph, Op::Compare(Relation::Ge), neighbours()),
        ("=" | "iff", _) => all(graph, equal, neighbours()),
        ("distinct", [_]) => Ok(Id::TRUE),
        ("distinct", [_, _, _, ..]) if boolean => Ok(Id::FALSE),
        ("distinct", _) if !boolean => distinct(graph, operands),
        ("xor" | "distinct", _) => operands[1..].iter().try_fold(operands[0], |a, &b| {
            let same = graph.apply(Op::Iff, &[a, b])?;
            graph.not(same)
        }),
        ("not", &[a]) => graph.not(a),
        ("and", _) => graph.apply(Op::And, operands),
        ("or", _) => graph.apply(Op::Or, operands),
        ("=>" | "implies", [premises @ .., conclusion]) => {
            let mut cases = premises.iter().map(|&premise| graph.not(premise)).collect::<Result<Vec<_>>>()?;
            cases.push(*conclusion);
            graph.apply(Op::Or, &cases)
        }
        ("ite" | "if", &[condition, a, b]) if boolean => {
            let otherwise = graph.not(condition)?;
            let cases = [graph.apply(Op::And, &[condition, a])?, graph.apply(Op::And, &[otherwise, b])?];
            graph.apply(Op::Or, &cases)
        }
        ("ite" | "if", _) => graph.apply(Op::Ite, operands),
        _ => integral(graph, name, operands),
    }
}

fn all(graph: &mut Graph, op: Op, pairs: impl Iterator<Item = [Id; 2]>) -> Result<Id> {
    let parts = pairs.map(|pair| graph.apply(op, &pair)).collect::<Result<Vec<_>>>()?;
    graph.apply(Op::And, &parts)
}

fn distinct(graph: &mut Graph, operands: &[Id]) -> Result<Id> {
    let count = operands.len();
    if count.saturating_mul(count - 1) / 2 > MAX_PAIRS {
        return Err(Error::limit(format!("`distinct` of {count} terms is past the limit of {MAX_PAIRS} pairs")));
    }
    let pairs = (0..count).flat_map(|i| operands[i + 1..].iter().map(move |&b| [operands[i], b]));
    all(graph, Op::Compare(Relation::Ne), pairs)
}

fn power(graph: &mut Graph, base: Id, exponent: Id) -> Result<Id> {
    let Some(exponent) = graph.value(exponent).filter(BigRational::is_integer) else {
        return Err(Error::input("an exponent must be a constant whole number"));
    };
    let size = exponent.numer().abs().to_u32().ok_or_else(|| Error::limit("this exponent is past the limit"))?;
    let power = graph.apply(Op::Pow(size), &[base])?;
    if !exponent.is_negative() {
        return Ok(power);
    }
    let one = graph.number(BigRational::one())?;
    graph.apply(Op::Div, &[one, power])
}

fn integral(graph: &mut Graph, name: &str, operands: &[Id]) -> Result<Id> {
    let values: Option<Vec<_>> = operands.iter().map(|&id| graph.value(id)).collect();
    match (name, values.as_deref()) {
        ("is_int", Some([value])) => Ok(Id::of(value.is_integer())),
        (_, values) => match values.and_then(|values| fold::integral(name, values)) {
            Some(value) => graph.number(value.into()),
            None => Err(Error::input(format!("`{name}` is supported only on constants for which it is defined"))
                .with_help("univ-rcf decides real arithmetic, not integer arithmetic")),
        },
    }
}
