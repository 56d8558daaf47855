import UnivRcf

/-! # Each way for a proof in format 2 to fail, with its message -/

open Real

set_option univ_rcf.binary "/missing"

-- The text

/-- error: univ_rcf: cannot read the certificate: the proof has format 3, and this release of UnivRcf reads format 2 -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 3 (names) (done))"

/-- error: univ_rcf: cannot read the certificate: expected a function, found `tan` -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (tan 1)) (done))"

/-- error: univ_rcf: cannot read the certificate: `rpow` has the wrong number of arguments -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (rpow 1)) (done))"

/-- error: univ_rcf: cannot read the certificate: expected a whole number from 1, found `0` -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (root 0 2)) (done))"

/-- error: univ_rcf: cannot read the certificate: `sqrt-odd` is no law of Mathlib -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names) (law sqrt-odd () () ()) (done))"

/-- error: univ_rcf: cannot read the certificate: step 1, `have`, has the wrong form -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names) (have 1 >) (done))"

/-- error: univ_rcf: cannot read the certificate: step 1 closes its case, and more steps follow -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names) (done) (done))"

/-- error: univ_rcf: cannot read the certificate: after step 1, a case is not closed -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names) (have 1 > _))"

-- The checker

/-- error: univ_rcf: the certificate is refused by expand: name 1 mentions what has no name, or none yet -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (pi) (exp v1)) (done))"

/-- error: univ_rcf: the certificate is refused by checkSteps: at step 1, `case`, the term mentions what has no name -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names) (case (pi) > (done 0)) (done 0))"

/-- error: univ_rcf: the certificate is refused by checkSteps: at step 1, `have`, the reason does not show the fact -/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (pi)) (have v0 > _) (done 0))"

/--
error: univ_rcf: the certificate is refused by checkSteps: at step 1, `law exp-pos`, the law does not fit its names, numbers and terms
-/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (pi)) (law exp-pos (0) () ()) (done 0))"

/--
error: univ_rcf: the certificate is refused by checkSteps: at step 1, `law exp-zero`, there must be one reason for each premise, and it has 1
-/
#guard_msgs in example : exp 1 = 1 := by univ_rcf_cert "(proof 2 (names (exp 1)) (law exp-zero (0) () ()) (done 0))"

/-- error: univ_rcf: the certificate is refused by checkSteps: at step 1, `law exp-zero`, premise 1 is not shown -/
#guard_msgs in example : exp 1 = 1 := by univ_rcf_cert "(proof 2 (names (exp 1)) (law exp-zero (0) () () _) (done 0))"

/--
error: univ_rcf: the certificate is refused by checkSteps: at step 3, `absurd`, the reason does not contradict the fact
-/
#guard_msgs in example : π > 0 := by univ_rcf_cert "(proof 2 (names (pi)) (case v0 > (done 0)) (absurd 0 0))"

/--
error: univ_rcf: the certificate is refused by checkSteps: at step 3, `line`, the facts are not in that name alone, or the cover does not show that one fails everywhere
-/
#guard_msgs in example : π > 0 := by
  univ_rcf_cert "(proof 2 (names (pi)) (case v0 > (done 0)) (line 0 (0) (cover 1 (factors (0 1)) (pivots 0))))"

/-- error: univ_rcf: the certificate is refused by checkSteps: at step 2, `done`, the goal is not known to hold -/
#guard_msgs in example (x : ℝ) : exp x > 1 := by
  univ_rcf_cert "(proof 2 (names (forall x) (exp v0)) (law exp-pos (1) () ()) (done 0))"

/-- error: univ_rcf: the certificate is refused by uniform: with `∀` inside `∃`, each witness must be a constant -/
#guard_msgs in example : ∃ y : ℝ, ∀ x, y > x := by
  univ_rcf_cert "(proof 2 (names (forall x) (exists y (+ v0 1))) (done))"
