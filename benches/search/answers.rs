//! Checks answers, and measures what a cover costs a prover.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::One;
use serde_json::Value;
use sexp::Sexp;

use crate::Result;
use crate::families::Poly;

/// The cells of a cover, and its sign checks: one for each claim and each split.
pub fn cover_cost(answer: &Value) -> Result<[usize; 2]> {
    let cover = answer["cover"].as_str().ok_or("the answer has no cover")?;
    let Ok(Sexp::List(parts)) = sexp::parse(cover) else { return Err(format!("cannot read `{cover:.40}`").into()) };
    let field = |name: &str| {
        let named = parts.iter().find_map(|part| match part {
            Sexp::List(items) if items.first() == Some(&sexp::atom_s(name)) => Some(&items[1..]),
            _ => None,
        });
        named.unwrap_or_default()
    };
    let checks = |claim: &Sexp| if let Sexp::List(items) = claim { items.len() - 3 } else { 0 };
    Ok([field("cuts").len() + 1, field("signs").iter().map(checks).sum()])
}

/// Fails unless the answer has the known verdict.
pub fn check_verdict(answer: &Value, valid: bool) -> Result<()> {
    if answer["valid"] == valid { Ok(()) } else { Err(format!("expected {valid}: {:.300}", answer.to_string()).into()) }
}

fn sign_at(poly: &Poly, x: &BigRational) -> Sign {
    let step = |(value, scale): (BigInt, BigInt), c| (value * x.numer() + &scale * c, scale * x.denom());
    poly.0.iter().rev().fold((BigInt::ZERO, BigInt::one()), step).0.sign()
}

/// The number of roots, once their intervals are seen to ascend and to show the signs that their multiplicities ask.
pub fn check_roots(answer: &Value, poly: &Poly) -> Result<usize> {
    let roots = answer["roots"].as_array().ok_or("the answer has no roots")?;
    let mut previous = None;
    for root in roots {
        let end = |name: &str| root[name].as_str().and_then(|text| text.parse::<BigRational>().ok());
        let (Some(lower), Some(upper), Some(multiplicity)) =
            (end("lower"), end("upper"), root["multiplicity"].as_u64())
        else {
            return Err(format!("cannot read the root {root}").into());
        };
        let expected = match multiplicity % 2 {
            _ if lower == upper => Sign::NoSign,
            0 => Sign::Plus,
            _ => Sign::Minus,
        };
        let ascends = lower <= upper && previous.is_none_or(|previous| previous < lower);
        if !ascends || sign_at(poly, &lower) * sign_at(poly, &upper) != expected {
            return Err(format!("wrong root {root}").into());
        }
        previous = Some(upper);
    }
    Ok(roots.len())
}
