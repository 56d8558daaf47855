import UnivRcf

/-! # Notation that needs the whole import -/

open scoped NNReal

-- Real exponents, norms and distances
example (x : ℝ) : x ^ (2 : ℝ) ≥ 0 ∧ x ^ (-2 : ℝ) ≥ 0 := by univ_rcf
example (x : ℝ) (h : ‖x‖ < 1) : dist (x ^ 2) 0 < 1 := by univ_rcf
example (x : ℝ) (h : x ∈ Metric.ball 1 1) : 0 < x := by univ_rcf
example {E : Type} [NormedAddCommGroup E] (v : E) : ‖v‖ / (‖v‖ + 1) < 1 := by univ_rcf

-- `ℝ≥0`
example (x : ℝ≥0) : x / (x + 1) < 1 := by univ_rcf
example (x : ℝ≥0) (h : x ≤ 1) : (x : ℝ) ^ 3 ≤ x := by univ_rcf
example (x : ℝ≥0) : x - (x + 1) = 0 ∧ max x 2 ≥ 1.5 := by univ_rcf
example : ∃ x : ℝ≥0, x ^ 2 = 2 := by univ_rcf

-- Ranges
example (x : ℝ) : (1 - x) * ∑ i ∈ Finset.range 4, x ^ i = 1 - x ^ 4 := by univ_rcf
example : ∑ k ∈ Finset.Icc (1 : ℕ) 64, (1 : ℝ) / k < 6.4 := by univ_rcf
example : ∏ k ∈ Finset.Ioc (1 : ℕ) 4, (k : ℝ) = 24 := by univ_rcf
example (x : ℝ) : ∑ k ∈ Finset.Icc (-2 : ℤ) 2, (x + k) = 5 * x := by univ_rcf
example (x : ℝ) (h : ∀ i ∈ Finset.Icc (1 : ℕ) 3, x ^ i < i) : x < 1 := by univ_rcf
example (x : ℝ) (h : 1 ≤ x) : ∀ i ∈ Finset.range 4, x ^ i ≥ 1 := by univ_rcf
example (x : ℝ) (h : 1 ≤ x) : ∀ i ∈ ({2, 5} : Finset ℕ), ∀ j < 2, x ^ i ≥ x ^ j := by univ_rcf

-- Stored when these terms were opaque, and these hypotheses skipped
set_option univ_rcf.binary "/missing" in
example (x : ℝ) (_ : √x > 3) : √x ≤ 0 ∨ 0 ≤ √x := by
  univ_rcf_cert "(cover 1 (factors (0 1) (-3 1)) (cuts 1) (pivots 0 1) (signs (0 1 1 +) (1 0 0 -)))"

set_option univ_rcf.binary "/missing" in
example (x : ℝ) (_ : Real.sin x > 0) (_ : ‖x‖ < 1) : x ≤ 0 ∨ 0 ≤ x := by
  univ_rcf_cert "(cover 1 (factors (0 1)) (pivots 0))"
