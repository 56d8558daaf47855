import UnivRcf.Polynomial

/-! # The tactic on Mathlib's ℝ, ℚ and ordered fields, with the light import -/

theorem tangent (x : ℝ) (h₀ : 0 < x) (h₁ : x < 1) :
    (1 - x) ^ 3 / (1 + 2 * x) ≥ 116 / 225 - 76 * x / 75 := by univ_rcf

theorem quintic : ∃ x : ℝ, x ^ 5 - x - 1 = 0 ∧ |x - 1| < 1 / 5 := by univ_rcf

/-- info: 'tangent' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms tangent

/-- info: 'quintic' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms quintic

example : ¬ ∀ x : ℝ, x ^ 2 ≠ 2 := by univ_rcf
example : (∃ x > (0 : ℝ), x ^ 2 = 3) ∧ ¬ ∃ x : ℝ, x ^ 2 = -3 := by univ_rcf

-- Sets
example : ∀ x ∈ Set.Icc (0 : ℝ) 1, x ^ 2 ≤ x := by univ_rcf
example : ∃ x ∈ Set.Ioo (1 : ℝ) 2, x ^ 2 = 2 := by univ_rcf
example (x : ℝ) : x ∈ Set.Ico 0 1 ∪ Set.Ioc 1 2 ↔ x ∈ (Set.Ici 0 ∩ Set.Iic 2) \ {1} := by univ_rcf
example (x : ℝ) : x ∉ Set.Ioi 0 ∨ x ∈ (Set.Iio 0)ᶜ := by univ_rcf
example (x : ℝ) : x ^ 2 - 3 * x + 2 = 0 ↔ x ∈ ({1, 2} : Set ℝ) := by univ_rcf
example : ∀ x ∈ ({-1, 1} : Finset ℝ), x ^ 2 = 1 := by univ_rcf
example (x : ℝ) (h : x ∈ Set.uIcc 1 (-1)) : x ∈ {y : ℝ | y ^ 2 ≤ 1} := by univ_rcf
example (x : ℝ) : x ∈ Set.univ ∧ x ∉ (∅ : Set ℝ) := by univ_rcf

example : {x : ℝ | x ^ 2 ≤ 1} = Set.Icc (-1) 1 := by univ_rcf
example : Set.Ioo (0 : ℝ) 1 ⊆ {x | x ^ 2 < x} ∧ {x : ℝ | x ^ 2 = 2}.Nonempty := by univ_rcf
example : IsLeast {x : ℝ | x ^ 2 ≤ 4} (-2) := by univ_rcf
example (s : Set ℝ) (h : s = Set.Ioi 1) : ∀ x ∈ s, x ^ 2 > 1 := by univ_rcf

-- Terms
example (x : ℝ) : 2 • x = x + x ∧ (-1 : ℤ) • x = -x ∧ x • x ≥ 0 ∧ x⁺ - x⁻ = x := by univ_rcf
example : ((Nat.factorial 5 : ℕ) : ℝ) = 120 := by univ_rcf
example (x : ℝ) : max x (-x) = |x| ∧ x ⊓ 1 ≤ x ⊔ 1 := by univ_rcf
example (x : ℝ) : (if x < 0 then -x else x) = |x| := by univ_rcf
example (x : ℝ) (h : 1 < x) : x ^ (-2 : ℤ) < x⁻¹ ∧ x ^ (2 : ℤ) < x ^ (2 * 3) := by univ_rcf
example (x : ℝ) (h : x = 2.5e-1) : 4e2 * x = 100.0 ∧ x > 0.1 ∧ x > 1e-300 := by univ_rcf
example (x : ℝ) (h : x = ((7 / 2 : ℕ) : ℝ)) :
    x = ((1 : ℕ) : ℝ) - ((-2 : ℤ) : ℝ) ∧ x = 6 * ((1 / 2 : ℚ) : ℝ) := by univ_rcf
example : (2 : ℝ) ^ 10 > 1000 := by univ_rcf

-- An opaque term as the variable
example (f : ℝ → ℝ) (t : ℝ) : f |t| ^ 2 + 1 ≥ 2 * f |t| := by univ_rcf
example (n : ℕ) (h : (n : ℝ) ≥ 2) : (n : ℝ) ^ 2 ≥ ((n + 2 : ℕ) : ℝ) := by univ_rcf

-- Whole numbers
example (n : ℕ) : (n : ℝ) / (n + 1) < 1 := by univ_rcf
example (n : ℕ) (h : 3 ≤ n) : (n : ℝ) ^ 2 > 2 * n + 1 := by univ_rcf
example (n : ℕ) (h : n ≠ 0) : 1 / (n : ℝ) ≤ 1 := by univ_rcf
example (n : ℕ) [NeZero n] : 1 / (n : ℚ) ≤ 1 := by univ_rcf
example (n : ℕ) (h : 1 < n) : ((n - 1 : ℕ) : ℝ) ≥ n / 2 := by univ_rcf
example (k : ℤ) (h : k < 0) : (k : ℝ) ^ 2 ≥ 1 := by univ_rcf
example (q : ℚ) (h : 1 < q) : (q : ℝ) ^ 2 > q := by univ_rcf

-- The middle of a proof
example (x : ℝ) [Fact (0 < x)] : 0 < x ^ 3 := by univ_rcf
example (x : ℝ) [NeZero x] : 0 < x ^ 2 := by univ_rcf
example (x : ℝ) (h : 0 < x) : (x + 1) ^ 2 > x := by
  set y := x + 1 with hy
  univ_rcf

/--
error: univ_rcf: there is more than one variable or opaque term:
  x
and
  y
Functions and several variables need ℝ and `import UnivRcf`.
-/
#guard_msgs in example (x y : ℝ) : x ^ 2 + y ^ 2 ≥ 0 := by univ_rcf

-- Other fields
example (x : ℚ) (h : |x| < 0.5) : max x 0 ^ 2 < 1 / 4 := by univ_rcf
example {K : Type*} [Field K] [LinearOrder K] [IsStrictOrderedRing K] (x : K) (h : 0 < x) :
    |x| + 1 / x ≥ 2.0 := by univ_rcf
