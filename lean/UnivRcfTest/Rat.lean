import UnivRcf.Tactic

/-! # The tactic without Mathlib: core's `Rat`, and any ordered field -/

-- The language
example (x : Rat) : x ^ 2 + 1 > 0 := by univ_rcf
example : ∀ x : Rat, x ^ 2 > 2 ∧ x ^ 10 - 2 * x ^ 5 + 1 ≥ 0 ∨ x < 2 := by univ_rcf
example (x : Rat) (h₀ : 0 < x) (h₁ : x < 1) :
    (1 - x) ^ 3 / (1 + 2 * x) ≥ 116 / 225 - 76 * x / 75 := by univ_rcf
example (x : Rat) : x * x⁻¹ = 1 ↔ x ≠ 0 := by univ_rcf
example (x : Rat) : x / 0 = 0 ∧ x / (x - x) = 0 := by univ_rcf
example (x : Rat) : max x (-x) = x.abs ∧ min x 1 ≤ 1 := by univ_rcf
example (x : Rat) : (if x < 0 then -x else x) ≥ 0 := by univ_rcf
example (x : Rat) (h : x = 2.5e-1) : 4e2 * x = 100.0 := by univ_rcf
example (x : Rat) (h : 1 < x) : x ^ (-2 : Int) < 1 ∧ x ^ (2 : Int) < x ^ (2 * 3) := by univ_rcf
example (x : Rat) : - -x - (1 - x) = -(x ^ 0) + 2 / (1 / x) := by univ_rcf
example (x : Rat) : ((x > 0 → x > 1) → x > 2) → (x > 0 ↔ (x > 1 ↔ x > 2)) := by univ_rcf
example (x : Rat) : (if x < 0 then x < 1 else x ≥ 0) ∧ (x > 0) = (0 < 2 * x) := by univ_rcf

-- Quantifiers
example : ∃ x : Rat, 3 * x = 1 := by univ_rcf
example : ∃ (x : Rat) (_ : x > 5), x < 6 := by univ_rcf
example : ¬ ∃ x : Rat, x ^ 2 < 0 := by univ_rcf
example : ¬ ∀ (x : Rat) (_ : 0 < x), x ≤ x ^ 2 := by univ_rcf
example : (∀ x : Rat, x > 0) ↔ ∃ y : Rat, y ^ 2 = -1 := by univ_rcf
example : ∀ x : Rat, x > 0 ∨ (x ≤ 0 ∧ ∃ y : Rat, y > 7) := by univ_rcf
example : ¬ ∀ _ : Rat, False := by univ_rcf
example : ¬ ∀ x _ : Rat, x > 0 → ∃ _ : Rat, x > 1 := by univ_rcf
example (h : ∀ x : Rat, x > 0) : False := by univ_rcf

-- No variable, and no need of the program
set_option univ_rcf.binary "/missing" in
example : (2 : Rat) ^ 10 > 1000 ∧ ∀ _ : Rat, True := by univ_rcf

-- Hypotheses: those about anything else are skipped, conjunct by conjunct
example (x y : Rat) (n : Nat) (_ : n > 0) (_ : x < y) (h : x > 1 ∧ y > 1) : x ^ 2 > 1 := by univ_rcf
example (f : Rat → Rat) (_ : ∀ y, f y > y) (x : Rat) (h : x > 1) : x ^ 3 > x := by univ_rcf
example (x y : Rat) (_ : x > 0) (h : y ^ 2 < 0) : False := by univ_rcf
example (x : Rat) (n : Nat) (h : x ^ 2 < 0) : n = 3 := by univ_rcf

-- A hypothesis past a limit of the program is skipped, and a costly one is used if it is needed
example (x : Rat) (_ : x ^ 100000 > 3) (h : x > 1) : x ^ 2 > 1 := by univ_rcf
example (x : Rat) (_ : x > 10 ^ 1000000000) (h : x > 1) : x ^ 2 > 1 := by univ_rcf
example (x : Rat) (_ : ∀ y : Rat, y ^ 100000 > 3 - y) (h : x > 1) : x ^ 2 > 1 := by univ_rcf
example (x : Rat) (_ : x ^ 100000 > 3) (h : x ^ 301 > 0) : x > 0 := by univ_rcf

-- Classes and structures that hold a fact
class Positive (x : Rat) : Prop where pos : 0 < x

structure Interval where
  (low : Rat) (proper : low > 1)

example (x : Rat) [Positive x] : 0 < x ^ 3 := by univ_rcf
example (x : Rat) [NeZero x] : 0 < x ^ 2 := by univ_rcf
example (i : Interval) : i.low ^ 2 > 1 := by univ_rcf
example (x : {x : Rat // 0 < x}) : x.1 + 1 / x.1 ≥ 2 := by univ_rcf

-- Definitions
abbrev cube (x : Rat) := x ^ 3

abbrev Large (x : Rat) := x > 10

example (x : Rat) (h : Large x) : cube x > x := by univ_rcf
example (x : Rat) : let y := x + 1; y > x := by univ_rcf
example (x : Rat) : True := by
  let f := fun t : Rat => t * x
  have : f x ≥ 0 := by univ_rcf
  trivial
example (x y z : Rat) (hz : z = y * y) (hy : y = x + 1) (_ : x = y - 1) : z ≥ 4 * x := by univ_rcf
example (f g : Rat → Rat) (h : (∀ x, f x = x + 1) ∧ g = fun x => x ^ 2) : f (g 2) = 5 := by univ_rcf
example (f : Rat → Rat → Rat) (h : ∀ x y, f x y = x * y) : ∀ x, f x x ≥ 0 := by univ_rcf
example (f : Rat → Rat) (x : Rat) (h : ∀ y, f y > 1) : f x ^ 2 > f x := by univ_rcf

-- An opaque term as the variable
example (f : Nat → Rat) (h : f 0 > 1) : f 0 ^ 2 + 1 > 2 * f 0 := by univ_rcf
example (x : Rat) (n : Nat) : (x ^ n) ^ 2 ≥ 0 := by univ_rcf

-- A product of two other things is one.
example (V : Type) [HMul V V Rat] (v : V) : (v * v : Rat) ≤ 0 ∨ 0 ≤ (v * v : Rat) := by univ_rcf

open Lean.Grind Std in
example (K : Type u) [Field K] [LE K] [LT K] [LawfulOrderLT K] [IsLinearOrder K] [OrderedRing K]
    (x : K) (h : 0 < x) : x + 1 / x ≥ 2 := by univ_rcf

-- Other goals are left alone
example (x : Rat) : x ^ 2 ≥ 0 ∧ 1 < 2 := by
  constructor
  univ_rcf
  decide

section Replay
set_option univ_rcf.binary "/missing"

theorem replayed (x : Rat) (h : x > 1) : x ^ 2 > 1 := by
  univ_rcf_cert "(cover 1 (factors (-1 1) (1 1)) (products ((0 1) (1 1))) (cuts 0) (pivots - 0)
    (signs (0 0 0 -) (1 1 1 +)))"

/-- info: 'replayed' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms replayed

-- Covers are a bag: their order does not matter, and one may serve twice.
example : (∃ x : Rat, x > 4) ∧ (∀ x : Rat, x ≤ 0 ∨ 0 ≤ x) ∧ ¬ ∀ x : Rat, x < 5 := by
  univ_rcf_cert "(cover 1 (factors (0 1)) (pivots 0)) (point 1 5)"

-- What is now understood was opaque or skipped when these were stored.
example (x : Rat) : cube x ≤ 0 ∨ 0 ≤ cube x := by univ_rcf_cert "(cover 1 (factors (0 1)) (pivots 0))"
example (x : Rat) (_ : Large x) [Positive x] : x ≤ 0 ∨ 0 ≤ x := by
  univ_rcf_cert "(cover 1 (factors (0 1)) (pivots 0))"

end Replay
