import Mathlib

/-- The logistic map keeps the unit interval. -/
theorem logistic_le_one (x : ℝ) (h₀ : 0 ≤ x) (h₁ : x ≤ 1) : 4 * x * (1 - x) ≤ 1 := by sorry

/-- One Newton step towards √2 never lands below it. -/
theorem newton_step (x : ℝ) (h : 0 < x) : 2 ≤ ((x + 2 / x) / 2) ^ 2 := by sorry

theorem cubic_has_root : ∃ x : ℝ, x ^ 3 + x = 1 ∧ |x| < 1 := by sorry
