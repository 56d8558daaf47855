//! The functions of one real argument, one row each. In a row, a is the argument and y the value.

use super::Relation::{self, Ge, Gt, Le, Ne};
use super::shape::{Operation, Shape, shape};
use crate::arith::Ball;

type Names = &'static [&'static str];

/// All that is known of a function outside the laws and their search. Of several names the first is printed.
#[derive(Debug)]
pub(crate) struct Row {
    /// TPTP has these too.
    pub(crate) plain: Names,
    /// In the namespace `Real`.
    pub(crate) lean: Names,
    pub(crate) isabelle: Names,
    pub(crate) smt: Names,
    /// Whether Isabelle has it for other types too, so that it does not make its argument real.
    pub(crate) overloaded: bool,
    pub(crate) definition: Definition,
    /// The comparisons that hold where it is defined.
    domain: &'static [(Shape, Relation, Shape)],
    /// Its value inside the domain, given the argument and the index.
    float: fn(f64, f64) -> f64,
    pub(crate) derivative: Shape,
    pub(crate) inverse: Inverse,
}

/// What a function is, for a checker.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Definition {
    /// It has laws of its own, under its first plain name. This is its value, given the index and the bits.
    Own(fn(&Ball, u32, u64) -> Option<Ball>),
    By(Shape),
}

/// How the argument is found from the value.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Inverse {
    Term(Shape),
    /// A whole multiple of π, plus or minus this angle.
    Angle(Shape),
    /// The logarithm of a number that is algebraic if the value is.
    Logarithm,
}

/// Makes [`Function`] and its rows.
macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident $(($index:ty))? { $($fields:tt)* })*) => {
        /// A function of one real argument. Outside its domain it has the value that the formula's dialect gives it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) enum Function {
            $($(#[$doc])* $name $(($index))?,)*
        }

        impl Function {
            /// With 0 for an index.
            pub(crate) const ALL: &[Self] = &[$(Self::$name $((<$index>::MIN))?,)*];

            pub(crate) fn row(self) -> &'static Row {
                use {Definition::*, Inverse::*};
                match self {
                    $(Self::$name { .. } => const { &Row { $($fields)* } },)*
                }
            }
        }
    };
}

functions! {
    Sqrt {
        plain: &["sqrt"], lean: &["sqrt"], isabelle: &["sqrt"], smt: &["sqrt"], overloaded: false,
        definition: Own(|a, _, bits| a.root(2, bits)), domain: &[(shape!(a), Ge, shape!(0))],
        float: |a, _| a.sqrt(), derivative: shape!(/ y (* 2 a)), inverse: Term(shape!(^ y 2)),
    }
    /// The nth root for n ≥ 1, with `root n (-a) = -root n a`. Its index is written as a first argument.
    Root(u32) {
        plain: &["root"], lean: &[], isabelle: &["root"], smt: &[], overloaded: false,
        definition: Own(Ball::root), domain: &[],
        float: |a, n| a.abs().powf(n.recip()).copysign(a), derivative: shape!(/ y (* n a)),
        inverse: Term(shape!(^ y n)),
    }
    Exp {
        plain: &["exp"], lean: &["exp"], isabelle: &["exp"], smt: &["exp"], overloaded: true,
        definition: Own(|a, _, bits| a.exp(bits)), domain: &[],
        float: |a, _| a.exp(), derivative: shape!(y), inverse: Term(shape!(Ln y)),
    }
    Ln {
        plain: &["ln", "log"], lean: &["log"], isabelle: &["ln"], smt: &["log", "ln"], overloaded: true,
        definition: Own(|a, _, bits| a.ln(bits)), domain: &[(shape!(a), Gt, shape!(0))],
        float: |a, _| a.ln(), derivative: shape!(/ 1 a), inverse: Term(shape!(Exp y)),
    }
    Sin {
        plain: &["sin"], lean: &["sin"], isabelle: &["sin"], smt: &["sin"], overloaded: true,
        definition: Own(|a, _, bits| a.sin_cos(bits).map(|[sin, _]| sin)), domain: &[],
        float: |a, _| a.sin(), derivative: shape!(Cos a), inverse: Angle(shape!(Arcsin y)),
    }
    Cos {
        plain: &["cos"], lean: &["cos"], isabelle: &["cos"], smt: &["cos"], overloaded: true,
        definition: Own(|a, _, bits| a.sin_cos(bits).map(|[_, cos]| cos)), domain: &[],
        float: |a, _| a.cos(), derivative: shape!(- (Sin a)), inverse: Angle(shape!(Arccos y)),
    }
    Tan {
        plain: &["tan", "tg"], lean: &["tan"], isabelle: &["tan"], smt: &["tan"], overloaded: true,
        definition: By(shape!(/ (Sin a) (Cos a))), domain: &[(shape!(Cos a), Ne, shape!(0))],
        float: |a, _| a.tan(), derivative: shape!(+ 1 (^ y 2)), inverse: Angle(shape!(Arctan y)),
    }
    Cot {
        plain: &["cot", "ctg"], lean: &["cot"], isabelle: &["cot"], smt: &["cot"], overloaded: true,
        definition: By(shape!(/ (Cos a) (Sin a))), domain: &[(shape!(Sin a), Ne, shape!(0))],
        float: |a, _| a.cos() / a.sin(), derivative: shape!(- (+ 1 (^ y 2))), inverse: Angle(shape!(Arctan (/ 1 y))),
    }
    Arctan {
        plain: &["arctan", "atan", "arctg"], lean: &["arctan"], isabelle: &["arctan"], smt: &["arctan", "atan"],
        overloaded: false, definition: Own(|a, _, bits| a.arctan(bits)), domain: &[],
        float: |a, _| a.atan(), derivative: shape!(/ 1 (+ 1 (^ a 2))), inverse: Term(shape!(Tan y)),
    }
    Arcsin {
        plain: &["arcsin", "asin"], lean: &["arcsin"], isabelle: &["arcsin"], smt: &["arcsin", "asin"],
        overloaded: false, definition: Own(|a, _, bits| arcsin(a, bits)), domain: UNIT,
        float: |a, _| a.asin(), derivative: shape!(/ 1 (Sqrt (- 1 (^ a 2)))), inverse: Term(shape!(Sin y)),
    }
    Arccos {
        plain: &["arccos", "acos"], lean: &["arccos"], isabelle: &["arccos"], smt: &["arccos", "acos"],
        overloaded: false, domain: UNIT,
        definition: Own(|a, _, bits| Some(Ball::pi(bits).shifted(-1).sub(&arcsin(a, bits)?, bits))),
        float: |a, _| a.acos(), derivative: shape!(- (/ 1 (Sqrt (- 1 (^ a 2))))), inverse: Term(shape!(Cos y)),
    }
    Sinh {
        plain: &["sinh"], lean: &["sinh"], isabelle: &["sinh"], smt: &["sinh"], overloaded: true,
        definition: By(shape!(/ (- (Exp a) (Exp (- a))) 2)), domain: &[],
        float: |a, _| a.sinh(), derivative: shape!(Cosh a), inverse: Logarithm,
    }
    Cosh {
        plain: &["cosh"], lean: &["cosh"], isabelle: &["cosh"], smt: &["cosh"], overloaded: true,
        definition: By(shape!(/ (+ (Exp a) (Exp (- a))) 2)), domain: &[],
        float: |a, _| a.cosh(), derivative: shape!(Sinh a), inverse: Logarithm,
    }
    Tanh {
        plain: &["tanh"], lean: &["tanh"], isabelle: &["tanh"], smt: &["tanh"], overloaded: true,
        definition: By(shape!(/ (Sinh a) (Cosh a))), domain: &[],
        float: |a, _| a.tanh(), derivative: shape!(- 1 (^ y 2)), inverse: Logarithm,
    }
}

const UNIT: &[(Shape, Relation, Shape)] = &[(shape!(-1), Le, shape!(a)), (shape!(a), Le, shape!(1))];

fn arcsin(a: &Ball, bits: u64) -> Option<Ball> {
    let one = Ball::integer(1);
    let square = Some(one.sub(&a.mul(a, bits), bits)).filter(|rest| rest.sign() != Some(num_bigint::Sign::Minus))?;
    Some(a.div(&one.add(&square.root(2, bits)?, bits), bits)?.arctan(bits)?.shifted(1))
}

impl Function {
    /// The function that has `name` in a column of the table. `root` gives `Root(0)`, for the caller to fill in.
    pub(crate) fn named(name: &str, column: impl Fn(&Row) -> Names) -> Option<Self> {
        Self::ALL.iter().copied().find(|function| column(function.row()).contains(&name))
    }

    /// The n of an nth root, and else 1.
    pub(crate) fn index(self) -> u32 {
        if let Self::Root(n) = self { n } else { 1 }
    }

    pub(crate) fn domain(self) -> &'static [(Shape, Relation, Shape)] {
        if self.index().is_multiple_of(2) { Self::Sqrt } else { self }.row().domain
    }

    pub(crate) fn is_periodic(self) -> bool {
        matches!(self.row().inverse, Inverse::Angle(_))
    }

    /// Not finite outside the domain, except that every root is odd.
    pub(crate) fn float(self, a: f64) -> f64 {
        (self.row().float)(a, self.index().into())
    }

    /// The value to about `bits` bits. There is none outside the domain, except that every root is odd.
    pub(crate) fn ball(self, a: &Ball, bits: u64) -> Option<Ball> {
        let shape = match self.row().definition {
            Definition::Own(value) => return value(a, self.index(), bits),
            Definition::By(shape) => shape,
        };
        let step = |operation: Operation<Ball>| match operation {
            Operation::Argument => Some(a.clone()),
            Operation::Value | Operation::Index => None,
            Operation::Integer(n) => Some(Ball::integer(n)),
            Operation::Of(function, a) => function.ball(&a, bits),
            Operation::Neg(a) => Some(a.neg()),
            Operation::Pow(a, exponent) => Some(a.pow(exponent?, bits)),
            Operation::Add(a, b) => Some(a.add(&b, bits)),
            Operation::Sub(a, b) => Some(a.sub(&b, bits)),
            Operation::Mul(a, b) => Some(a.mul(&b, bits)),
            Operation::Div(a, b) => a.div(&b, bits),
        };
        shape.fold(&mut |operation| step(operation).ok_or(())).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_float_agrees_with_the_definition() {
        for function in Function::ALL.iter().map(|&f| if f.index() == 0 { Function::Root(3) } else { f }) {
            let exact = function.ball(&Ball::integer(5).shifted(-3), 80).unwrap().to_f64();
            assert!((function.float(0.625) - exact).abs() < 1e-12, "{function:?}");
        }
    }
}
