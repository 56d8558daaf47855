module
public import Mathlib.Algebra.Order.Group.PosPart
public import Mathlib.Data.Nat.Factorial.Basic
public import UnivRcf.Real

/-! # Casts, comparisons in ℕ, ℤ and ℚ, scalar multiples and positive parts -/

public section
namespace UnivRcf

variable (K : Type u) [Field K] [LinearOrder K] [IsStrictOrderedRing K]

/-! `Tactic/Context` looks these up by name. A strict comparison of whole numbers keeps its gap of 1. -/
namespace Lift

theorem nat.le (a b : ℕ) : (a ≤ b) = ((a : K) ≤ b) := propext Nat.cast_le.symm
theorem nat.lt (a b : ℕ) : (a < b) = ((a : K) + 1 ≤ b) := by rw [← Nat.cast_succ, Nat.cast_le]; rfl
theorem nat.eq (a b : ℕ) : (a = b) = ((a : K) = b) := propext Nat.cast_inj.symm
theorem nat.ge (a b : ℕ) : (a ≥ b) = ((b : K) ≤ a) := nat.le K b a
theorem nat.gt (a b : ℕ) : (a > b) = ((b : K) + 1 ≤ a) := nat.lt K b a
theorem nat.not_le (a b : ℕ) : (¬a ≤ b) = ((b : K) + 1 ≤ a) := by rw [Nat.not_le, nat.lt K]
theorem nat.ne (a b : ℕ) : (a ≠ b) = ((a : K) + 1 ≤ b ∨ (b : K) + 1 ≤ a) := by
  rw [← nat.lt, ← nat.lt, ne_iff_lt_or_gt]

theorem int.le (a b : ℤ) : (a ≤ b) = ((a : K) ≤ b) := propext Int.cast_le.symm
theorem int.lt (a b : ℤ) : (a < b) = ((a : K) + 1 ≤ b) := by
  rw [← Int.add_one_le_iff, int.le K, Int.cast_add, Int.cast_one]
theorem int.eq (a b : ℤ) : (a = b) = ((a : K) = b) := propext Int.cast_inj.symm
theorem int.ge (a b : ℤ) : (a ≥ b) = ((b : K) ≤ a) := int.le K b a
theorem int.gt (a b : ℤ) : (a > b) = ((b : K) + 1 ≤ a) := int.lt K b a
theorem int.not_le (a b : ℤ) : (¬a ≤ b) = ((b : K) + 1 ≤ a) := by rw [Int.not_le, int.lt K]
theorem int.ne (a b : ℤ) : (a ≠ b) = ((a : K) + 1 ≤ b ∨ (b : K) + 1 ≤ a) := by
  rw [← int.lt, ← int.lt, ne_iff_lt_or_gt]

theorem rat.le (a b : ℚ) : (a ≤ b) = ((a : K) ≤ b) := propext Rat.cast_le.symm
theorem rat.lt (a b : ℚ) : (a < b) = ((a : K) < b) := propext Rat.cast_lt.symm
theorem rat.eq (a b : ℚ) : (a = b) = ((a : K) = b) := propext Rat.cast_inj.symm
theorem rat.ge (a b : ℚ) : (a ≥ b) = ((b : K) ≤ a) := rat.le K b a
theorem rat.gt (a b : ℚ) : (a > b) = ((b : K) < a) := rat.lt K b a
theorem rat.ne (a b : ℚ) : (a ≠ b) = ((a : K) ≠ b) := congrArg Not (rat.eq K a b)

end Lift

variable {K}

@[univ_rcf_notation] theorem natCast_sub (a b : ℕ) : ((a - b : ℕ) : K) = max ((a : K) - b) 0 := by
  rcases le_total a b with h | h
  · rw [Nat.sub_eq_zero_of_le h, Nat.cast_zero, max_eq_right (sub_nonpos.2 (Nat.cast_le.2 h))]
  · rw [Nat.cast_sub h, max_eq_left (sub_nonneg.2 (Nat.cast_le.2 h))]

omit [IsStrictOrderedRing K] in
@[univ_rcf_notation] theorem posPart_eq_max (a : K) : a⁺ = max a 0 := rfl

omit [IsStrictOrderedRing K] in
@[univ_rcf_notation] theorem negPart_eq_max (a : K) : a⁻ = max (-a) 0 := rfl

copy_rules univ_rcf_notation from
  smul_eq_mul nsmul_eq_mul zsmul_eq_mul Rat.smul_def Nat.succ_eq_add_one Nat.factorial_zero Nat.factorial_succ
  Nat.cast_max Nat.cast_min Int.cast_abs Int.cast_max Int.cast_min Rat.cast_abs Rat.cast_max Rat.cast_min

end UnivRcf
