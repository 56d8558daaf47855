import UnivRcf.Tactic

/-! # What the tactics say -/

/--
info: Try this:
  [apply] univ_rcf_cert "(cover 1 (factors (0 1)) (pivots 0))"
-/
#guard_msgs in example (x : Rat) : x ≤ 0 ∨ 0 ≤ x := by univ_rcf?

-- One suggestion serves all the goals of its call.

/--
info: Try this:
  [apply] univ_rcf_cert "(point 1 5) (cover 1 (factors (0 1)) (pivots 0))"
-/
#guard_msgs in example : (∃ x : Rat, x > 4) ∧ ∀ x : Rat, x ≤ 0 ∨ 0 ≤ x := by constructor <;> univ_rcf?

/--
info: Try this:
  [apply] univ_rcf_cert "(point 1 5) (cover 1 (factors (0 1)) (pivots 0))"
-/
#guard_msgs in example : (∃ x : Rat, x > 4) ∧ ∀ x : Rat, x ≤ 0 ∨ 0 ≤ x := by
  constructor
  all_goals univ_rcf?

example : (∃ x : Rat, x > 4) ∧ ∀ x : Rat, x ≤ 0 ∨ 0 ≤ x := by
  constructor <;> univ_rcf_cert "(point 1 5) (cover 1 (factors (0 1)) (pivots 0))"

-- False goals

/-- error: univ_rcf: the goal is false at t = 3/2 (1.5). -/
#guard_msgs in example (t : Rat) : 2 * t ≠ 3 := by univ_rcf

/-- error: univ_rcf: it cannot use `h` and `g`, and without that the goal fails at x = 0. -/
#guard_msgs in example (x y : Rat) (h : y < x) (g : 0 < y) : x ≠ 0 := by univ_rcf

/--
error: univ_rcf: the goal does not hold for every value t of
  f x
It fails at t = 0, a value that this term may never take.
-/
#guard_msgs in example (f : Rat → Rat) (x : Rat) : f x ^ 2 > 0 := by univ_rcf

/--
error: univ_rcf: the goal does not hold for every value u of
  f t
It fails at u = 2, a value that this term may never take.
-/
#guard_msgs in example (f : Nat → Rat) (t : Nat) : f t ≠ 2 := by univ_rcf

-- Nothing is false while the context says more about the variable.

opaque Small : Rat → Prop

class Tame (x : Rat) : Prop where small : Small x

structure Certified (x : Rat) where
  (steps : Nat) (small : Small x)

/-- error: univ_rcf: it cannot use `tame`, and without that the goal fails at x = 0. -/
#guard_msgs in example (x : Rat) [tame : Tame x] : x ≠ 0 := by univ_rcf

/-- error: univ_rcf: it cannot use `c`, and without that the goal fails at x = 0. -/
#guard_msgs in example (x : Rat) (c : Certified x) : x ≠ 0 := by univ_rcf

/-- error: univ_rcf: it cannot use `h`, and without that the goal fails at x = 0. -/
#guard_msgs in example (x : Rat) (h : x ^ 100000000 > 3) : x ≠ 0 := by univ_rcf

/--
error: univ_rcf: the goal is false at x = 0.
The exponent of `x ^ (1 / 2)` is a natural number, so it is rounded down. For a root, write `(1 / 2 : ℝ)`.
-/
#guard_msgs in example (x : Rat) : x ^ (1 / 2) ≤ x.abs := by univ_rcf

/--
error: univ_rcf: the goal is false.
This fails:
  ∃ x, x ^ 2 < 0
-/
#guard_msgs in example : ∃ x : Rat, x ^ 2 < 0 := by univ_rcf

/--
error: univ_rcf: the goal is false.
This holds at y = -1:
  ∃ y, y + 1 = 0
-/
#guard_msgs in example : ¬ ∃ y : Rat, y + 1 = 0 := by univ_rcf

/-- error: univ_rcf: the goal is false. -/
#guard_msgs in example : (1 : Rat) < 0 := by univ_rcf

-- Nor is a goal false that only looks so.

@[reducible] def backwards : LT Rat := ⟨fun a b => b < a⟩

/--
error: univ_rcf: it reads only the field's own operations, and this instance is another:
  backwards
-/
#guard_msgs in example (x : Rat) : backwards.lt (x + 1) x := by univ_rcf

-- True in `Rat`, false in the reals

/--
error: univ_rcf: the certificate decides the goal over the reals at a root of a polynomial, and `Rat` need not have that root (x ≈ 1.414213562, the root of x^2 - 2 in (1, 2))
-/
#guard_msgs in example (x : Rat) (h : 0 < x) : x ^ 2 ≠ 2 := by univ_rcf

-- Goals outside the language

/--
error: univ_rcf: there is more than one variable or opaque term:
  x
and
  y
-/
#guard_msgs in example (x y : Rat) : x ^ 2 + y ^ 2 ≥ 0 := by univ_rcf

/--
error: univ_rcf: this is not a comparison in an ordered field, nor built from such:
  n ^ 2 ≥ n
-/
#guard_msgs in example (n : Nat) : n ^ 2 ≥ n := by univ_rcf

/--
error: univ_rcf: the sentence
  ∃ x, f x > 0
may speak only of `x`, and it has
  f x
-/
#guard_msgs in example (f : Rat → Rat) : ∃ x, f x > 0 := by univ_rcf

-- Refused certificates

/-- error: univ_rcf: there is no certificate -/
#guard_msgs in example (x : Rat) : x ^ 2 + 1 > 0 := by univ_rcf_cert ""

/-- error: univ_rcf: cannot read the certificate: a `(` is not closed -/
#guard_msgs in example (x : Rat) : x ^ 2 + 1 > 0 := by univ_rcf_cert "(cover 1"

/--
error: univ_rcf: cannot read the certificate: this release of UnivRcf does not know `(cover 2 …)`
-/
#guard_msgs in example (x : Rat) : x ^ 2 + 1 > 0 := by univ_rcf_cert "(cover 2)"

/-- error: univ_rcf: cannot read the certificate: expected an integer, found `one` -/
#guard_msgs in example (x : Rat) : x ^ 2 + 1 > 0 := by univ_rcf_cert "(cover 1 (cuts one))"

/--
error: univ_rcf: the certificate is refused by wellFormed: an index, a factor, an exponent, a cut or a pivot breaks the format
-/
#guard_msgs in example (x : Rat) : x ^ 2 + 1 > 0 := by univ_rcf_cert "(cover 1 (cuts 1 0))"

/--
error: univ_rcf: the certificate is refused by checkClaim: `checkSign` does not confirm claim 0 of `signs`
-/
#guard_msgs in example (x : Rat) : x ^ 2 - 1 > 0 := by
  univ_rcf_cert "(cover 1 (factors (-1 0 1)) (signs (0 0 0 + 0)))"

/--
error: univ_rcf: the certificate is refused by checkCover: the signs do not decide the goal on region 1, in cell 0
-/
#guard_msgs in example (x : Rat) : x ≠ 0 := by univ_rcf_cert "(cover 1 (factors (0 1)) (pivots 0))"

/--
error: univ_rcf: the certificate is refused by checkPoint: the point does not decide the goal
-/
#guard_msgs in example : ∃ x : Rat, x > 1 := by univ_rcf_cert "(point 1 1)"

-- The program

set_option univ_rcf.binary "/missing/univ-rcf" in
/--
error: univ_rcf: cannot find the program `/missing/univ-rcf`, named by the option `univ_rcf.binary`. Correct or remove that setting.
-/
#guard_msgs in example (x : Rat) : x ^ 2 ≥ 0 := by univ_rcf

set_option univ_rcf.effort 0 in
/-- error: univ_rcf: the option `univ_rcf.effort` must be at least 1 -/
#guard_msgs in example (x : Rat) : x ^ 2 ≥ 0 := by univ_rcf
