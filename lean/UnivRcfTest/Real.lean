import UnivRcf

/-! # The tactic on Mathlib's ℝ, ℚ and ordered fields -/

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

-- Terms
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

-- Other fields
example (x : ℚ) (h : |x| < 0.5) : max x 0 ^ 2 < 1 / 4 := by univ_rcf
example {K : Type*} [Field K] [LinearOrder K] [IsStrictOrderedRing K] (x : K) (h : 0 < x) :
    |x| + 1 / x ≥ 2.0 := by univ_rcf
