//! Short formulas in a function's argument and value, which the table of functions holds.

use super::Function;

/// One step of a [`Shape`], over operands of type `T`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Operation<T> {
    /// `a`.
    Argument,
    /// `y`, the function's value. A definition does not mention it.
    Value,
    /// `n`, the index of a root. A definition does not mention it.
    Index,
    Integer(u8),
    Of(Function, T),
    Neg(T),
    /// Without an exponent, the power n.
    Pow(T, Option<u32>),
    Add(T, T),
    Sub(T, T),
    Mul(T, T),
    Div(T, T),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape(pub(crate) &'static Operation<Shape>);

impl Shape {
    /// Works the formula out from left to right, with `step` for each operation.
    pub(crate) fn fold<T, E>(self, step: &mut impl FnMut(Operation<T>) -> Result<T, E>) -> Result<T, E> {
        use Operation::*;
        let operation = match *self.0 {
            Argument => Argument,
            Value => Value,
            Index => Index,
            Integer(n) => Integer(n),
            Of(function, a) => Of(function, a.fold(step)?),
            Neg(a) => Neg(a.fold(step)?),
            Pow(a, exponent) => Pow(a.fold(step)?, exponent),
            Add(a, b) => Add(a.fold(step)?, b.fold(step)?),
            Sub(a, b) => Sub(a.fold(step)?, b.fold(step)?),
            Mul(a, b) => Mul(a.fold(step)?, b.fold(step)?),
            Div(a, b) => Div(a.fold(step)?, b.fold(step)?),
        };
        step(operation)
    }
}

/// A [`Shape`] in prefix notation, such as `shape!(/ (Sin a) (Cos a))`.
macro_rules! shape {
    (@ $($operation:tt)+) => { $crate::formula::Shape(&$crate::formula::Operation::$($operation)+) };
    (($($inner:tt)+)) => { shape!($($inner)+) };
    (a) => { shape!(@ Argument) };
    (y) => { shape!(@ Value) };
    (n) => { shape!(@ Index) };
    (- $a:tt) => { shape!(@ Neg(shape!($a))) };
    (- $a:tt $b:tt) => { shape!(@ Sub(shape!($a), shape!($b))) };
    (+ $a:tt $b:tt) => { shape!(@ Add(shape!($a), shape!($b))) };
    (* $a:tt $b:tt) => { shape!(@ Mul(shape!($a), shape!($b))) };
    (/ $a:tt $b:tt) => { shape!(@ Div(shape!($a), shape!($b))) };
    (^ $a:tt n) => { shape!(@ Pow(shape!($a), None)) };
    (^ $a:tt $exponent:literal) => { shape!(@ Pow(shape!($a), Some($exponent))) };
    ($function:ident $a:tt) => { shape!(@ Of($crate::formula::Function::$function, shape!($a))) };
    ($integer:literal) => { shape!(@ Integer($integer)) };
}

pub(super) use shape;
