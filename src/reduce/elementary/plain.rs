//! π, and the functions that an equation removes once a sign is known.

use num_bigint::Sign;

use super::{BLANK, Row, known};
use crate::arith::{Ball, Multi};
use crate::certificate::SignSet;

pub(super) const PI: Row = Row {
    define: |branch, y, _| {
        let pi = Multi::name(y);
        let signed = branch.constant_sign(&pi)?;
        if signed.0 == SignSet::GT {
            let fact = branch.have(&pi, signed);
            branch.note(fact);
        }
        Ok(true)
    },
    value: Some(|_, _, bits| Some(Ball::pi(bits))),
    ..BLANK
};

pub(super) const ID: Row = Row {
    define: |branch, y, _| branch.replace(y, "id", &[], &[]),
    value: Some(|_, a, _| Some(a[0].clone())),
    ..BLANK
};

pub(super) const INV: Row = Row {
    define: |branch, y, a| {
        let law = if known!(branch.definite(&a[0])) == Sign::NoSign { "inv-zero" } else { "inv" };
        branch.replace(y, law, &[], &[])
    },
    value: Some(|_, a, bits| Ball::integer(1).div(&a[0], bits)),
    outside: Some(|_, a, _| a[0].is_zero().then(|| Ball::integer(0))),
    ..BLANK
};

pub(super) const QUOTIENT: Row = Row {
    define: |branch, y, a| {
        known!(branch.definite(&a[1]));
        branch.replace(y, "quotient", &[], &[])
    },
    value: Some(|_, a, bits| a[0].div(&a[1], bits)),
    outside: Some(|_, _, _| None),
    ..BLANK
};

pub(super) const ABS: Row = Row {
    define: |branch, y, a| {
        let positive = !branch.sign(&a[0])?.0.within(SignSet::LE) && known!(branch.whether(&a[0], SignSet::GE));
        branch.replace(y, if positive { "abs-pos" } else { "abs-neg" }, &[], &[])
    },
    value: Some(|_, a, _| Some(a[0].abs())),
    continuous: true,
    ..BLANK
};

pub(super) const STEP: Row = Row {
    define: |branch, y, a| {
        let law = if known!(branch.whether(&a[0], SignSet::GT)) { "step-pos" } else { "step-neg" };
        branch.replace(y, law, &[], &[])
    },
    value: Some(|_, a, _| Some(Ball::integer(u8::from(a[0].sign()? == Sign::Plus)))),
    ..BLANK
};
