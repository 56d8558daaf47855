import UnivRcf

/-! # Roots, elementary functions and several variables -/

open Real

-- Roots
example (x : ℝ) (h : 0 < x) : 1 + x / 2 - x ^ 2 / 8 < √(1 + x) := by univ_rcf
example (x : ℝ) : √(x + 3) = x - 3 ↔ x = 6 := by univ_rcf
example : √(3 + 2 * √2) = 1 + √2 ∧ √(-4) = 0 := by univ_rcf
example (x : ℝ) (h : 8 ≤ x) : x ^ (1 / 3 : ℝ) ≥ 2 := by univ_rcf

-- Functions
theorem sine (x : ℝ) (h : 0 ≤ x) : x - x ^ 3 / 6 ≤ sin x := by univ_rcf
example (x : ℝ) (h : 0 < x) : log x ≤ x / exp 1 := by univ_rcf
example : π ^ exp 1 < exp π := by univ_rcf
example : ∃ x, cos x = x := by univ_rcf
example : logb 2 8 = 3 := by univ_rcf
example (θ : ℝ) : tanh θ < 1 ∧ sinh θ < cosh θ := by univ_rcf
example : tan 1 > 1.5 ∧ cot 1 < 1 ∧ arctan 2 > 1 ∧ arcsin (1 / 2) < arccos (1 / 2) := by univ_rcf
example (x : ℝ) (h : sin x + cos x = 6 / 5) : sin (2 * x) = 11 / 25 := by univ_rcf
example : ∑ k ∈ Finset.Icc (1 : ℕ) 5, exp k ≥ 233 := by univ_rcf

/-- info: 'sine' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms sine

-- Several variables
example (a b : ℝ) (ha : 0 < a) (hb : 0 < b) : a ^ 3 / b + b ^ 3 / a ≥ a ^ 2 + b ^ 2 := by univ_rcf
example (x y : ℝ) (h : x + y = 1) : x ^ 4 + y ^ 4 ≥ 1 / 8 := by univ_rcf
example (x y : ℚ) (h : x + y = 1) : x * y ≤ 1 / 4 := by univ_rcf
example (sin e : ℝ) (h : sin + e = 2) : sin * e ≤ 1 := by univ_rcf
example (f : ℝ → ℝ) (x : ℝ) (h : f x + x = 1) : f x * x ≤ 1 / 4 := by univ_rcf
example (a b : ℝ) (f : ℝ → ℝ) (h : ∀ x, f x = a * x + b) (_ : f 7 = 4) (_ : f 6 = 3) : f 3 = 0 := by univ_rcf
example (x : ℝ) [Invertible x] : x ^ 2 > 0 := by univ_rcf
example (x y : ℝ) (p : Prop) (h : x + y = 1) (g : x * y = 1) : p := by univ_rcf

-- Quantifiers and sets
example : ∃ x y : ℝ, x ^ 2 + y ^ 2 = 1 ∧ x ^ 3 = y + 0.5 := by univ_rcf
example (y : ℝ) (h : ∃ x, y = x ^ 2 + 1) : y ≥ 1 := by univ_rcf
example : ∃ c : ℝ, ∀ x : ℝ, x ^ 2 + 1 > c := by univ_rcf
example (x : ℝ) (h : ∀ y > 0, x ≤ y) : x ≤ 1 := by univ_rcf
example : ∃! x : ℝ, x ^ 7 + 1 = 0 := by univ_rcf
example : IsGreatest {y : ℝ | ∃ x, 0 ≤ x ∧ x ≤ 1 ∧ y = 2 * x * (1 - x) ^ 2} (8 / 27) := by univ_rcf
example : {x : ℝ | x ^ 3 = x}.ncard = 3 := by univ_rcf
example : Set.Icc (-π / 4) (π / 4) ⊆ Set.Ioo (-1) 1 := by univ_rcf

-- What the tactic says

/-- error: univ_rcf: the goal is false at θ = 1/2 (0.5), rate = 1/2 (0.5). -/
#guard_msgs in example (θ rate : ℝ) (_ : θ + rate = 1) : θ * rate ≠ 1 / 4 := by univ_rcf

/-- error: univ_rcf: the goal is false. -/
#guard_msgs in example : (2 : ℝ) ^ (1 / 2 : ℝ) < 1 := by univ_rcf

/--
error: univ_rcf: the goal does not hold for every value t of
  f x
It fails at x = 1/2 (0.5), t = 1/2 (0.5), a value that this term may never take.
-/
#guard_msgs in example (f : ℝ → ℝ) (x : ℝ) (_ : f x + x = 1) : f x * x ≠ 1 / 4 := by univ_rcf

/--
error: univ_rcf: could not bring the goal down to one variable: x, y, z and w remain
`set_option univ_rcf.effort` allows a longer search.
-/
#guard_msgs in example (x y z w : ℝ) : x ^ 4 + y ^ 4 + z ^ 4 + w ^ 4 ≥ 4 * x * y * z * w := by univ_rcf

section Replay
set_option univ_rcf.binary "/missing"

-- A proof finds its variable by name, and else by position.
example (y x : ℝ) (_ : y > x) : exp x > 0 := by
  univ_rcf_cert "(proof 2 (names (forall x) (exp v0)) (law exp-pos (1) () ()) (done 0))"
example (t : ℝ) : exp t > 0 ∧ 0 < 2 * exp t := by
  constructor <;> univ_rcf_cert "(proof 2 (names (forall x) (exp v0)) (law exp-pos (1) () ()) (done 0))"

-- Covers and proofs may come in any order.
example (x : ℝ) : exp x > 0 ∧ ∃ y : ℝ, y > 4 := by
  constructor <;>
    univ_rcf_cert "(proof 2 (names (forall x) (exp v0)) (law exp-pos (1) () ()) (done 0)) (point 1 5)"

-- A variable that cancels leaves a witness constant.
example : ∃ y : ℝ, ∀ x, exp x > y := by
  univ_rcf_cert "(proof 2 (names (forall x) (exists y (+ v0 (* -1 v0))) (exp v0)) (law exp-pos (2) () ()) (done 0))"

end Replay
