//! Sums, sets, unique existence, and functions that a hypothesis gives.

use super::{Syntax, accepts, refuses};

#[test]
fn sums_and_finite_ranges() {
    accepts(
        Syntax::Lean,
        r"
        example (x : ℝ) : ∑ k ∈ Finset.range 3, k * x ^ k + 1 > 0        ⇒ forall x. (0*x^0 + 1*x^1 + 2*x^2) + 1 > 0
        example (x : ℝ) : ∏ k ∈ Finset.Ioc (-1 : ℤ) 1, (x - k) = 0       ⇒ forall x. (x - 0)*(x - 1) = 0
        example : (∑ k in Finset.Icc (1 : ℕ) 2, 1 / k : ℝ) > 1           ⇒ 1/1 + 1/2 > 1
        example : ∑ i ∈ range 3, ∑ j ∈ range i, Real.log ↑(i + j) > 0    ⇒ 0 + ln(1) + (ln(2) + ln(3)) > 0
        example (x : ℝ) : ∑ k ∈ range 2, x ^ (k + 2) / (k + 2).factorial = 0 ⇒ forall x. x^2/2 + x^3/6 = 0
        example (x : ℝ) : ∀ n ∈ ({2, 4, 2} : Finset ℕ), x ^ n ≥ 0        ⇒ forall x. x^2 >= 0 /\ x^4 >= 0
        example (x : ℝ) : ∃ n : ℕ, n < 2 ∧ x = n                         ⇒ forall x. x = 0 \/ x = 1
        example (x : ℝ) : ∀ c ∈ ({1, 2} : Set ℝ), x ^ 2 + c > 0          ⇒ forall x. forall c. c = 1 \/ c = 2 ==> x^2 + c > 0",
    );
    accepts(
        Syntax::Isabelle,
        r"
        (∑k<3. x^k / fact k) > (0::real)       ⇒ x^0/1 + x^1/1 + x^2/2 > 0
        (\<Prod>k=1..2. x + real k) > 0        ⇒ (x + 1)*(x + 2) > 0
        (∑k∈{-1..<1::int}. of_int k) < (x::real) ⇒ -1 + 0 < x
        ∀c∈{1, y}. ∃d∈{2, 3}. c < d * (y::real) ⇒ (1 < 2*x \/ 1 < 3*x) /\ (x < 2*x \/ x < 3*x)
        ∀c∈{1, 2::real}. c > 0                 ⇒ forall x. x = 1 \/ x = 2 ==> x > 0
        (∑k::nat≤1. x) = (x::real)             ⇒ x + x = x",
    );
    accepts(Syntax::Plain, "sum(k = -1..1, x^k) > prod(k = 1..2, k + x) ⇒ x^-1 + x^0 + x^1 > (1 + x)*(2 + x)");
    accepts(
        Syntax::Plain,
        r"
        forall x < 3!. x <= 5                               ⇒ forall x. x < 6 ==> x <= 5
        sum(k = -1..2!, k) = 2                              ⇒ -1 + 0 + 1 + 2 = 2
        forall k: nat. k < 1 ==> forall x. x < k ==> x < -1 ⇒ forall x. x < 0 ==> x < -1",
    );
    refuses(
        Syntax::Lean,
        r"
        example : ∑ k ∈ range 3, 1 / k > (1 : ℝ)                 ⇒ `∑ k ∈ range 3, 1 / k` is a term over ℕ, not over ℝ
        example (x : ℝ) : ∑ k ∈ range 3, x ^ (k - 1) > 0         ⇒ Lean reads `k - 1` over ℕ, which has no negative numbers
        example (x : ℝ) : ∑ k ∈ range 3, x * ↑(k / 2) > 0        ⇒ Lean reads `k / 2` over ℕ, which has no fractions
        example (n : ℕ) (x : ℝ) : ∑ k ∈ range n, x > 0           ⇒ `k` does not run between two given whole numbers
        example (x : ℝ) : ∀ n : ℤ, n < 2 → x = n                 ⇒ `n` is of type `ℤ`, not a real number
        example (x : ℝ) : ∀ n : ℕ, n > 2 → x = n                 ⇒ `n` is of type `ℕ`, not a real number",
    );
    refuses(
        Syntax::Isabelle,
        r"
        (∑k=1..3. 1 / k) > (1::real)      ⇒ the index `k` stands among real numbers
        (∑k<3. of_int k) = (3::real)      ⇒ nothing says that the index `k` is a whole number
        (∑k<3. x) = (x::real)             ⇒ nothing says that the index `k` is a whole number",
    );
}

#[test]
fn sets_and_unique_existence() {
    accepts(
        Syntax::Lean,
        r"
        ∃! x : ℝ, x ^ 3 = 2                                  ⇒ (exists x. x^3 = 2) /\ (forall x. forall x'. x^3 = 2 ==> x'^3 = 2 ==> x = x')
        {t : ℝ | t ^ 2 = 1} = {-1, 1}                        ⇒ forall x. x^2 = 1 <=> x = -1 \/ x = 1
        {x ∈ Set.Ioi (0 : ℝ) | x < 1}ᶜ ≠ Set.univ            ⇒ ~(forall x. ~(0 < x /\ x < 1) <=> true)
        Set.Icc 0 1 ⊆ Set.Iio √2                             ⇒ forall x. 0 <= x /\ x <= 1 ==> x < sqrt(2)
        IsGreatest {y : ℝ | ∃ x, y = 1 - x ^ 2} 1            ⇒ (exists x. 1 = 1 - x^2) /\ (forall y. (exists x. y = 1 - x^2) ==> y <= 1)
        IsLeast ((fun t : ℝ => t ^ 2) '' Set.Ici 1) 1        ⇒ (exists t. 1 <= t /\ t^2 = 1) /\ (forall x. (exists t. 1 <= t /\ t^2 = x) ==> 1 <= x)
        Set.range Real.exp ⊆ Set.Ioi 0                       ⇒ forall x. (exists y. exp(y) = x) ==> 0 < x
        {x : ℝ | x ^ 3 = 1}.ncard = 1                        ⇒ (exists x1. x1^3 = 1) /\ (forall x0. forall x1. ~(x0 < x1 /\ x0^3 = 1 /\ x1^3 = 1))
        0 = Set.encard {x : ℝ | x ^ 2 < 0}                   ⇒ forall x. ~(x^2 < 0)",
    );
    accepts(
        Syntax::Isabelle,
        r"
        ∃!x::real. x = 0                     ⇒ (exists x. x = 0) /\ (forall x. forall x'. x = 0 ==> x' = 0 ==> x = x')
        {x::real. x^2 < 1} = {-1<..<1}       ⇒ forall x. x^2 < 1 <=> -1 < x /\ x < 1
        {x∈{0..}. x < (1::real)} \<subseteq> - {2} - {3} ⇒ forall x. 0 <= x /\ x < 1 ==> ~(x = 2) /\ ~(x = 3)
        card {x::real. x^2 = 1} = 2          ⇒ (exists x1. exists x2. x1 < x2 /\ x1^2 = 1 /\ x2^2 = 1) /\ (forall x0. forall x1. forall x2. ~(x0 < x1 /\ x1 < x2 /\ x0^2 = 1 /\ x1^2 = 1 /\ x2^2 = 1))",
    );
    accepts(
        Syntax::Plain,
        r"
        {x | x^2 < 1} = (-1, 1)              ⇒ forall x. x^2 < 1 <=> -1 < x /\ x < 1
        {x : x > 1} ⊆ [0, 2] ∪ {x in R | x > 2} ⇒ forall x. x > 1 ==> 0 <= x /\ x <= 2 \/ true /\ x > 2
        card({x | x^2 < 0}) = 0              ⇒ forall x. ~(x^2 < 0)
        IsLeast([0, 1], 0)                   ⇒ (0 <= 0 /\ 0 <= 1) /\ (forall x. 0 <= x /\ x <= 1 ==> 0 <= x)
        forall x in [0, 1] (x >= 0)          ⇒ forall x. 0 <= x /\ x <= 1 ==> x >= 0",
    );
    refuses(
        Syntax::Lean,
        r"
        {x : ℝ | x > 0}.ncard = 0         ⇒ in Lean, an infinite set has the size 0 too
        {x : ℝ | x > 0}.ncard ≤ 2         ⇒ the size of a set can only be said to equal a whole number
        {x | x ^ 2 = 1} = {1}             ⇒ nothing says that `x` is real, so Lean reads it over ℕ or another default type
        ∃! n : ℕ, n ^ 2 = 1               ⇒ `n` is of type `ℕ`, not a real number
        {x : ℝ | x > 0} ≤ 1               ⇒ expected a term, found the set `{x : ℝ | x > 0}`",
    );
}

#[test]
fn functions_that_a_hypothesis_gives() {
    accepts(
        Syntax::Lean,
        r"
        example (f g : ℝ → ℝ) (h : ∀ x, f x = x + 1) (k : g = fun x ↦ f x ^ 2) : g (f 2) = 8 ⇒ ((2 + 1) + 1)^2 = 8
        example (f : ℝ → ℝ) (h : f 1 = 2) (c : ℝ) (k : c > 0 ∧ ∀ x, f x = c * x) : c = 2 ⇒ forall x. x*1 = 2 ==> x > 0 ==> x = 2
        example (a : ℝ) (f : ℝ → ℝ) (h : ∀ x, f x = a + x) : ∀ a, f a > a ⇒ forall a. forall x. a + x > x
        example (f : ℝ → ℝ → ℝ) (h : ∀ y x, f x y = x - y) : f 1 2 < 0    ⇒ 1 - 2 < 0
        example (u : ℕ → ℝ) (x : ℝ) (h : ∀ n, u n = n * x ^ n) : u (1 + 2) = 0 ⇒ forall x. 3*x^3 = 0
        example (f : ℝ → ℝ) (h : ∀ x, f x = x) (k : ∀ x, f x = 1) : False ⇒ (forall x. x = 1) ==> false
        example (f g : ℝ → ℝ) (h : ∀ g, f g = g) (k : ∀ x, g x = f x) : g 1 = 1 ⇒ 1 = 1
        example (S : Set ℝ) (h : S = {x | x > 1}) : 2 ∈ S                 ⇒ 2 > 1
        example (S : Set ℝ) (h : ∀ x, x ∈ S ↔ x > 1) : S ⊆ Set.Ioi 0      ⇒ forall x. x > 1 ==> 0 < x",
    );
    accepts(
        Syntax::Isabelle,
        r#"
        lemma fixes f :: "real ⇒ real" assumes "⋀x. f x = x^2" shows "f 2 = 4" ⇒ 2^2 = 4
        lemma assumes "f = (λx. x + a)" shows "f 1 > (a::real)"                ⇒ 1 + x > x"#,
    );
    accepts(Syntax::Plain, "(forall x y. f(x, y) = x*y) ==> f(t, t) >= 0 ⇒ x*x >= 0");
    refuses(
        Syntax::Lean,
        r"
        example (f : ℝ → ℝ) (h : ∀ x > 0, f x = x) : f 0 = 0           ⇒ no hypothesis says what `f` is everywhere
        example (f : ℝ → ℝ) (x : ℝ) (h : f x = x) : f 0 = 0            ⇒ no hypothesis says what `f` is everywhere
        example (f : ℝ → ℝ) (h : ∀ x, f x = f (x + 1)) : f 0 = 0       ⇒ no hypothesis says what `f` is everywhere
        example (f : ℝ → ℝ) (h : ∀ x y, f x = y) : f 0 = 0             ⇒ no hypothesis says what `f` is everywhere
        example (f : ℝ → ℝ) (h : ∀ x : ℕ, f x = x) : f 0.5 = 0         ⇒ no hypothesis says what `f` is everywhere
        example (f : ℝ → ℝ → ℝ) (h : ∀ x y, f x x = y) : f 0 1 = 0     ⇒ no hypothesis says what `f` is everywhere
        example (f : ℝ → ℝ) (h : True ∨ ∀ x, f x = x) : f 0 = 0        ⇒ no hypothesis says what `f` is everywhere
        example : ∃ f : ℝ → ℝ, (∀ x, f x = x) → f 0 = 1                ⇒ no hypothesis says what `f` is everywhere
        example (f g : ℝ → ℝ) (h : ∀ x, f x = g x) (k : ∀ x, g x = f x) : f 0 = 0 ⇒ `f` is given in terms of itself
        example (f g : ℝ → ℝ) (h : ∀ x, f x = g x + 1) (k : ∀ x, g x = f x) : False ⇒ `f` is given in terms of itself
        example (S T : Set ℝ) (h : S = Tᶜ) (k : T = S) : False                     ⇒ `S` is given in terms of itself
        example (abs : ℝ → ℝ) (h : ∀ x : ℝ, abs x = x) : abs (-1 : ℝ) = 1          ⇒ `abs` is a function of the library too",
    );
    refuses(
        Syntax::Isabelle,
        r#"lemma assumes "⋀x. f x = x / 2" shows "f 1 < f 2" ⇒ nothing says that `f` is real, so Isabelle reads it over an arbitrary type"#,
    );
}
