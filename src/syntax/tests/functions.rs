//! Roots, functions, real powers and several variables.

use super::{Goal, Syntax, accepts, refuses};
use crate::formula::Node;
use crate::syntax::Statement;

#[test]
fn plain() {
    accepts(
        Syntax::Plain,
        r"
        sqrt(x) <= rpow(y, 2) + root(3, z)       ⇒ sqrt(x) <= rpow(y, 2) + root(3, z)
        √2√x + ∛(x + 1)^2 > cbrt x / 2           ⇒ sqrt(2)*sqrt(x) + root(3, x + 1)^2 > root(3, x)/2
        x^(1/3) + x^0.5 + 2^x + x^-x > x^(4^(1/2)) ⇒ rpow(x, 1/3) + rpow(x, 1/2) + rpow(2, x) + rpow(x, -x) > rpow(x, rpow(4, 1/2))
        pow(x, 2) + pow(2, x) > 2πx              ⇒ x^2 + rpow(2, x) > 2*pi*x
        2 sin x cos x = Sin(2x)                  ⇒ 2*sin(x)*cos(x) = sin(2*x)
        sin^2 x + cos²(x) = sec(x)               ⇒ sin(x)^2 + cos(x)^2 = 1/cos(x)
        ln|x| + log(x) > log(x, 3) + logb(3, x)  ⇒ ln(abs(x)) + ln(x) > logb(3, x) + logb(3, x)
        log2(x) + log10(x) > log_7(x)            ⇒ logb(2, x) + logb(10, x) > logb(7, x)
        atan(x) + asin(x) + acos(x) > tanh(pi)   ⇒ arctan(x) + arcsin(x) + arccos(x) > tanh(pi)
        x^5/5! > 1_000                           ⇒ x^5/120 > 1000
        forall x, y. exists z. z > x + y         ⇒ forall x. forall y. exists z. z > x + y
        forall x y z. x > z                      ⇒ forall x. forall z. x > z
        forall a b > 0. a/b > 0                  ⇒ forall a. forall b. a > 0 ==> b > 0 ==> a/b > 0
        ∃ a, b ∉ [0, 1), a = b                   ⇒ exists a. exists b. ~(0 <= a /\ a < 1) /\ (~(0 <= b /\ b < 1) /\ a = b)
        forall a b > a. b^3 > a^3                ⇒ forall a. forall b. b > a ==> b^3 > a^3
        forall a b > 0. b > 1                    ⇒ forall x. x > 0 ==> x > 1
        forall a, a > 0.                         ⇒ forall x. x > 0
        root^2 + root >= 0                       ⇒ x^2 + x >= 0
        e^x >= e(x + 1) - e                      ⇒ exp(x) >= exp(1)*(x + 1) - exp(1)
        e^pi > pi^e                              ⇒ rpow(e, pi) > rpow(pi, e)
        forall e. e^x > 0                        ⇒ forall y. rpow(y, x) > 0
        e > 0 ==> exists x. x > 1                ⇒ x > 0 ==> (exists x. x > 1)",
    );
    refuses(
        Syntax::Plain,
        r"
        sin 2x < 1       ⇒ `sin 2x` has two readings
        sin x^2 < 1      ⇒ `sin x^2` has two readings
        √2x > 0          ⇒ `√2x` has two readings
        sin^-1(x) < 2    ⇒ the function `sin` has no argument
        sin(x, 1) < 2    ⇒ `sin` takes one argument
        ln(x, 2) < 2     ⇒ `ln` takes one argument
        root(x, 3) > 0   ⇒ the index `x` of a root is not a whole number from 1 up
        root(0, x) > 0   ⇒ the index `0` of a root is not a whole number from 1 up
        floor(x) <= x    ⇒ `floor` is outside the language
        3!! = 3          ⇒ the double factorial is outside the language
        x! > 0           ⇒ `x!` is outside the language
        2.5 E-5 < x      ⇒ `2.5 E-5` has two readings
        -2.5 e5 < x      ⇒ `2.5 e5` has two readings
        2e+1 > e^x       ⇒ `2e+1` has two readings, since `e` is also a name
        Infinity > x     ⇒ `Infinity` is outside the language",
    );
}

#[test]
fn lean() {
    accepts(
        Syntax::Lean,
        r"
        example (x : ℝ) : √x ^ 2 ≤ Real.sqrt (x⁻¹ + 1 / 2)   ⇒ forall x. sqrt(x)^2 <= sqrt(x^-1 + 1/2)
        example : ∀ x, sin x ^ 2 ≤ rexp π * log |x|          ⇒ forall x. sin(x)^2 <= exp(pi)*ln(abs(x))
        example : Real.logb 2 8 = 3                          ⇒ logb(2, 8) = 3
        Real.sqrt 2 < Real.pi.sqrt                           ⇒ sqrt(2) < sqrt(pi)
        example (x : ℝ) : x.sqrt < (x + 1).exp.log           ⇒ forall x. sqrt(x) < ln(exp(x + 1))
        example (x : ℝ) : x ^ (1/3 : ℝ) = Real.rpow x (1/3)  ⇒ forall x. rpow(x, 1/3) = rpow(x, 1/3)
        example (x : ℝ) : 2 ^ x > x ^ (2 : ℝ) + x ^ 2        ⇒ forall x. rpow(2, x) > rpow(x, 2) + x^2
        example (x : ℝ) : x ^ (2 : ℝ) ≥ 0                    ⇒ forall x. x^2 >= 0
        example : ∀ x y, x < y → y < (0 : ℝ)                 ⇒ forall x. forall y. x < y ==> y < 0
        example : ∀ x ∈ Icc (0 : ℝ) 1, |x + (1 : ℚ)| ≥ 0     ⇒ forall x. 0 <= x /\ x <= 1 ==> abs(x + 1) >= 0
        example (π log : ℝ) : π > log * 2                    ⇒ forall x. forall log. x > log*2
        example (x : ℝ) : ‖x - 1‖ = dist x 1                 ⇒ forall x. abs(x - 1) = abs(x - 1)
        example (x : ℝ) : 2 • x ^ 2 + x • x = x⁺ - x⁻        ⇒ forall x. 2*x^2 + x*x = max(x, 0) - max(-x, 0)
        example (x : ℝ) : x ⊔ 1 ⊓ 2 * x + 1 > Nat.factorial 4 ⇒ forall x. max(x, min(1, 2*x)) + 1 > 24
        example (x : ℝ) [Fact (0 < x)] [h : NeZero x] : x > 0 ⇒ forall x. 0 < x ==> x != 0 ==> x > 0
        example (h : 0 < 3 * 4) : √2 > 1                     ⇒ 0 < 3*4 ==> sqrt(2) > 1
        example : ∑ k ∈ range 2, (if k = 0 then π else 1) > 4 ⇒ (if 0 = 0 then pi else 1) + (if 1 = 0 then pi else 1) > 4
        example (n : ℕ) (f : ℝ → ℝ) (x : ℝ) : x = x          ⇒ forall x. x = x",
    );
    refuses(
        Syntax::Lean,
        r"
        example (x : ℝ) : x ^ (1/2) = √x             ⇒ Lean reads `1/2` over ℕ, which has no fractions
        example (x : ℝ) : x ^ (1/2 : ℚ) = √x         ⇒ the exponent `(1/2 : ℚ)` is not a whole number
        example (x : ℝ) : (1/2) • x = 0              ⇒ Lean reads `1/2` over ℕ, which has no fractions
        example : ∀ n, (2 : ℝ) ^ n > 0               ⇒ nothing says that `n` is real, so Lean reads it over ℕ or another default type
        example (n : ℕ) : (2 : ℝ) ^ n > 0            ⇒ `n` is of type `ℕ`, not a real number
        example : ∀ x y, x < y → (1 : ℝ) < 0         ⇒ nothing says that `x` is real, so Lean reads it over ℕ or another default type
        example : ∀ x, ‖x‖ ≥ 0                       ⇒ nothing says that `x` is real, so Lean reads it over ℕ or another default type
        example : 0 < 3 * 4                          ⇒ nothing in `0 < 3 * 4` is real, so Lean reads it over ℕ or another default type
        example (h : 1 - 2 = 0) : √2 < 1             ⇒ nothing in `1 - 2 = 0` is real, so Lean reads it over ℕ or another default type
        example : ∀ b, b ^ (1/2 : ℝ) ≥ 0             ⇒ nothing says that `b` is real, so Lean reads it over ℕ or another default type
        example : (2).sqrt > 1                       ⇒ nothing in `2` is real, so Lean reads it over ℕ or another default type
        example : dist 1 2 = 1                       ⇒ nothing in `dist 1 2` is real, so Lean reads it over ℕ or another default type
        example (x : ℝ) : NNReal.sqrt x ≥ 0          ⇒ `NNReal.sqrt` is outside the language
        example (log x : ℝ) : log x ≥ 0              ⇒ `log` is a variable, not a function or a set
        example (x : ℝ) [Invertible x] : x ≠ 0       ⇒ an instance argument is outside the language",
    );
    let error = Goal::parse("example (x : ℝ) : x ^ (1/2) = √x", None).unwrap_err();
    assert_eq!(error.help(), Some("for a real exponent, write `(1/2 : ℝ)`"));
}

#[test]
fn isabelle() {
    accepts(
        Syntax::Isabelle,
        r#"
        lemma "sqrt x ^ 2 ≥ root 3 y"                     ⇒ sqrt(x)^2 >= root(3, y)
        lemma "exp x > ln (sin y) * pi"                   ⇒ exp(x) > ln(sin(y))*pi
        lemma "log 2 x < 2 powr x + x powr 2"             ⇒ logb(2, x) < rpow(2, x) + rpow(x, 2)
        lemma "norm x ≥ dist x (1::real)"                 ⇒ abs(x) >= abs(x - 1)
        lemma "poly [:1, 0, 2:] x > (fact 5 :: real)"     ⇒ 1 + x*(0 + x*2) > 120
        lemma "∃x y::real. x^2 + y^2 = 1"                 ⇒ exists x. exists y. x^2 + y^2 = 1"#,
    );
    refuses(
        Syntax::Isabelle,
        r#"
        exp x > 0              ⇒ nothing says that `x` is real, so Isabelle reads it over an arbitrary type
        x powr 2 ≥ 0           ⇒ nothing says that `x` is real, so Isabelle reads it over an arbitrary type
        exp 1 > 2              ⇒ nothing in `exp 1 > 2` is real, so Isabelle reads it over an arbitrary type
        norm x ≥ (0::real)     ⇒ nothing says that `x` is real, so Isabelle reads it over an arbitrary type
        (2::real)^x > 0        ⇒ `x` stands where only a whole or rational constant can
        root 0 x = 0           ⇒ the index `0` of a root is not a whole number from 1 up
        sgn x ≤ (1::real)      ⇒ `sgn` is outside the language"#,
    );
}

#[test]
fn free_variables_come_first_and_each_binder_has_its_own() {
    let formula = Goal::parse("forall u x. (exists y. y > a) /\\ (exists y. y < x + b)", None).unwrap().formula;
    assert_eq!(formula.variables, ["a", "b", "x", "y", "y"]);
    let free = formula.arena.free_variables(Node::Prop(formula.root));
    assert_eq!(free.iter().map(|variable| variable.index()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn a_real_exponent_does_not_make_its_base_real_for_lean() {
    let is_kept =
        |conclusion| Goal::parse(&format!("example (x : ℝ) : {conclusion}"), None).unwrap().statement().is_some();
    assert_eq!(["2 ^ x > 0", "|2 ^ x| > 0", "(2 : ℝ) ^ x > 0", "2 ^ x > x"].map(is_kept), [false, false, true, true]);
}

#[test]
fn a_lean_statement_says_what_it_needs_open() {
    let opens = |conclusion| match Goal::parse(&format!("example (x : ℝ) : {conclusion}"), None).unwrap().statement()
    {
        Some(Statement::Lean { opens, .. }) => opens.join(" "),
        _ => panic!("{conclusion} is not kept"),
    };
    let conclusions = ["√x ≥ Real.log x", "x ∈ Icc 0 π", "∑ k ∈ range 3, x ^ k > exp 0"];
    assert_eq!(conclusions.map(opens), ["", "Real Set", "Finset Real"]);
}
