//! The laws of the functions, one row each. `instance` explains the notation.

use crate::formula::Dialect;

pub(crate) struct Law {
    pub(crate) name: &'static str,
    /// The functions of the names; after a `;` the numbers, and after another the terms.
    pub(crate) takes: &'static str,
    pub(super) premises: &'static [&'static str],
    pub(crate) conclusions: &'static [&'static str],
    /// The dialects in which it holds.
    holds: &'static [Dialect],
}

type Claims = &'static [&'static str];

const ALL: &[Dialect] = &[Dialect::Lean, Dialect::Isabelle, Dialect::Smt];
const PROVERS: &[Dialect] = &[Dialect::Lean, Dialect::Isabelle];
const LEAN: &[Dialect] = &[Dialect::Lean];
const ISABELLE: &[Dialect] = &[Dialect::Isabelle];
const SMT: &[Dialect] = &[Dialect::Smt];

const fn law(name: &'static str, takes: &'static str, premises: Claims, conclusions: Claims) -> Law {
    Law { name, takes, premises, conclusions, holds: ALL }
}

impl Law {
    const fn only(self, holds: &'static [Dialect]) -> Self {
        Self { holds, ..self }
    }

    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        LAWS.iter().find(|law| law.name == name)
    }

    pub(crate) fn holds_in(&self, dialect: Dialect) -> bool {
        self.holds.contains(&dialect)
    }

    /// Whether it gives a function a value outside its domain.
    pub(crate) fn is_outside_domain(&self) -> bool {
        !self.holds_in(Dialect::Smt)
    }

    pub(crate) fn conclusion_count(&self) -> usize {
        self.conclusions.len()
    }
}

#[rustfmt::skip]
pub(super) static LAWS: &[Law] = &[
    // `instance` fills in the premises of the first, and the T of the second.
    law("same", "* *", &[], &["y = z"]),
    law("zero", "zero", &["L < H", "TL < 0", "TH > 0"], &["y > L", "y < H", "T = 0"]),
    law("id", "id", &[], &["y = a"]),
    law("inv", "inv", &["a != 0"], &["a*y = 1"]),
    law("quotient", "quotient", &["t != 0"], &["t*y = a"]).only(SMT),
    law("abs-pos", "abs", &["a >= 0"], &["y = a"]),
    law("abs-neg", "abs", &["a <= 0"], &["y = -a"]),
    law("step-pos", "step", &["a > 0"], &["y = 1"]),
    law("step-neg", "step", &["a <= 0"], &["y = 0"]),

    law("sqrt", "sqrt root:2", &["a >= 0", "a = b"], &["y = z"]),
    law("root", "root:n", &["a >= 0"], &["y >= 0", "y^n = a"]),
    law("root-neg", "root:n root:n", &["a = -b"], &["y = -z"]),
    law("root-lower", "root:n;; p q", &["a >= 0", "q > 0", "q^n*a >= p^n"], &["q*y >= p"]),
    law("root-upper", "root:n;; p q", &["p >= 0", "q > 0", "q^n*a <= p^n"], &["q*y <= p"]),

    law("power", "power:n", &[], &["y = a^n"]),
    law("power-pos", "power:n", &["a > 0"], &["y > 0"]),
    law("power-neg", "power:n power:n", &["a = -b"], &["y = (-1)^n*z"]),
    law("power-add", "power:m power:n", &["a = b"], &["y = z*a^(m-n)"]),
    law("power-lt", "power:n power:n", &["a >= 0", "a < b"], &["y < z"]),
    law("power-tangent", "power:n power:n", &["a >= 0", "b >= 0"], &["b*y >= z*(b+n*(a-b))"]),
    law("power-exp", "power:n exp ln", &["a > 0", "c = a", "b = n*w"], &["y = z"]),
    law("rpow-exp", "rpow exp ln", &["a > 0", "c = a", "b = t*w"], &["y = z"]),
    law("rpow-root", "rpow root:n; k l", &["a > 0", "b = a", "n*t = k-l"], &["y*z^l = z^k"]),
    law("rpow-zero", "rpow", &["a = 0", "t > 0"], &["y = 0"]),

    law("pi", "pi; m", &[], &[
        "y >= 16*A(2*m,1/5,1)-4*A(2*m+1,1/239,1)",
        "y <= 16*A(2*m+1,1/5,1)-4*A(2*m,1/239,1)",
    ]),

    law("exp-pos", "exp", &[], &["y > 0"]),
    law("exp-zero", "exp", &["a = 0"], &["y = 1"]),
    law("exp-add", "exp exp exp; k", &["a = k*b+c"], &["y = z^k*w"]),
    law("exp-ln", "exp ln", &["b > 0", "a = z"], &["y = b"]),
    law("exp-lt", "exp exp", &["a < b"], &["y < z"]),
    law("exp-lower", "exp exp; m", &[], &["y >= z*E(2*m,a-b)"]),
    law("exp-upper", "exp exp; m r", &["a-b <= r"], &["y <= z*(E(2*m,a-b)+3^r*R(2*m,a-b))"]),

    law("ln-one", "ln", &["a = 1"], &["y = 0"]),
    law("ln-mul", "ln ln ln; k", &["b > 0", "c > 0", "a = b^k*c"], &["y = k*z+w"]),
    law("ln-exp", "ln exp", &["a = z"], &["y = b"]),
    law("ln-lt", "ln ln", &["a > 0", "a < b"], &["y < z"]),
    law("ln-bounds", "ln ln; m; p q", &["b > 0", "a >= b", "q > 0", "p*(a+b) = q*(a-b)"], &[
        "q^(2*m+1)*(y-z) >= 2*L(m+1,p,q)",
        "(2*m+3)*(q^2-p^2)*(q^(2*m+1)*(y-z)-2*L(m+1,p,q)) <= 2*p^(2*m+3)",
    ]),

    law("sin-range", "sin", &[], &["y >= -1", "y <= 1"]),
    law("cos-range", "cos", &[], &["y >= -1", "y <= 1"]),
    law("circle", "sin cos", &["a = b"], &["y^2+z^2 = 1"]),
    law("sin-neg", "sin sin", &["a = -b"], &["y = -z"]),
    law("cos-neg", "cos cos", &["a = -b"], &["y = z"]),
    law("sin-add", "sin sin cos sin cos", &["b = c", "d = e", "a = b+d"], &["y = z*v+w*u"]),
    law("cos-add", "cos sin cos sin cos", &["b = c", "d = e", "a = b+d"], &["y = w*v-z*u"]),
    law("sin-turn", "sin pi; k l", &["2*a = (k-l)*pi"], &["y = turn(k+3*l)"]),
    law("cos-turn", "cos pi; k l", &["2*a = (k-l)*pi"], &["y = turn(k+3*l+1)"]),
    law("sin-pos", "sin pi", &["a > 0", "a < pi"], &["y > 0"]),
    law("cos-lt", "cos cos pi", &["a >= 0", "a < b", "b <= pi"], &["y > z"]),
    law("sin-bounds", "sin sin cos; m", &["b = c"], &[
        "y >= S(2*m,z,w,a-b)-R(2*m,a-b)",
        "y <= S(2*m,z,w,a-b)+R(2*m,a-b)",
    ]),
    law("cos-bounds", "cos sin cos; m", &["b = c"], &[
        "y >= S(2*m,w,-z,a-b)-R(2*m,a-b)",
        "y <= S(2*m,w,-z,a-b)+R(2*m,a-b)",
    ]),

    law("arctan-zero", "arctan", &["a = 0"], &["y = 0"]),
    law("arctan-neg", "arctan arctan", &["a = -b"], &["y = -z"]),
    law("arctan-range", "arctan pi", &[], &["2*y > -pi", "2*y < pi"]),
    law("arctan-lt", "arctan arctan", &["a < b"], &["y < z"]),
    law("arctan-add", "arctan arctan arctan", &["1+a*b > 0", "c*(1+a*b) = a-b"], &["y = z+w"]),
    law("arctan-inv", "arctan arctan pi", &["a > 0", "a*b = 1"], &["2*(y+z) = pi"]),
    law("arctan-tan", "arctan sin cos pi", &["b = c", "2*b > -pi", "2*b < pi", "z = a*w"], &["y = b"]),
    law("tan-arctan", "arctan sin cos", &["b = y", "c = y"], &["w > 0", "z = a*w"]),
    law("arctan-bounds", "arctan arctan; m; p q", &["1+a*b > 0", "a >= b", "q > 0", "p*(1+a*b) = q*(a-b)"], &[
        "(-1)^m*(q^(2*m+1)*(y-z)-A(m+1,p,q)) <= 0",
        "(-1)^m*(q^(2*m+3)*(y-z)-A(m+2,p,q)) >= 0",
    ]),
    law("arcsin", "arcsin arctan", &["b^2 <= 1", "a*(1+b^2) = 2*b"], &["y = 2*z"]),
    law("arccos", "arccos arcsin pi", &["a^2 <= 1", "a = b"], &["2*(y+z) = pi"]),

    law("inv-zero", "inv", &["a = 0"], &["y = 0"]).only(PROVERS),
    law("ln-zero", "ln", &["a = 0"], &["y = 0"]).only(PROVERS),
    law("ln-neg", "ln ln", &["a = -b"], &["y = z"]).only(PROVERS),
    law("sqrt-neg", "sqrt", &["a <= 0"], &["y = 0"]).only(LEAN),
    law("rpow-one", "rpow", &["t = 0"], &["y = 1"]).only(LEAN),
    law("rpow-pole", "rpow", &["a = 0", "t < 0"], &["y = 0"]).only(LEAN),
    law("rpow-neg", "rpow rpow cos pi", &["a < 0", "b = -a", "s = t", "c = t*pi"], &["y = z*w"]).only(LEAN),
    law("arcsin-above", "arcsin pi", &["a >= 1"], &["2*y = pi"]).only(LEAN),
    law("arcsin-below", "arcsin pi", &["a <= -1"], &["2*y = -pi"]).only(LEAN),
    law("arccos-outside", "arccos arcsin pi", &["a = b"], &["2*(y+z) = pi"]).only(LEAN),
    law("sqrt-odd", "sqrt root:2", &["a = b"], &["y = z"]).only(ISABELLE),
    law("powr-zero", "rpow", &["a = 0"], &["y = 0"]).only(ISABELLE),
    law("powr-neg", "rpow rpow", &["b = -a", "s = t"], &["y = z"]).only(ISABELLE),
];
