module
public import UnivRcf.Checker.Basic
public import UnivRcf.Sound.Packed

/-! # What core Lean lacks about ordered fields -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K]

attribute [scoped simp] Semiring.mul_zero Semiring.zero_mul Semiring.mul_one Semiring.one_mul
  Semiring.add_zero AddCommMonoid.zero_add Semiring.pow_zero Ring.intCast_zero Ring.intCast_one

theorem cast_ne {n : Nat} (h : 0 < n) : ((n : Int) : K) ≠ 0 := Preorder.ne_of_gt (cast_nat_pos h)

theorem cast_pow (m n : Nat) : (((m ^ n : Nat) : Int) : K) = ((m : Int) : K) ^ n := by
  rw [Int.natCast_pow, Ring.intCast_pow]

theorem le_of_eq {a b : K} (h : a = b) : a ≤ b := h ▸ Std.le_refl a

theorem lt_or_eq {a b : K} (h : a ≤ b) : a < b ∨ a = b :=
  (Classical.em (a = b)).symm.imp_left (Std.lt_of_le_of_ne h)

theorem mul_nonneg {a b : K} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a * b := OrderedRing.mul_nonneg ha hb

theorem mul_pos {a b : K} (ha : 0 < a) (hb : 0 < b) : 0 < a * b := OrderedRing.mul_pos ha hb

theorem inv_pos {a : K} (h : 0 < a) : 0 < a⁻¹ := Field.IsOrdered.inv_pos_iff.2 h

theorem mul_le {a b c : K} (h : a ≤ b) (hc : 0 ≤ c) : c * a ≤ c * b :=
  OrderedRing.mul_le_mul_of_nonneg_left h hc

theorem mul_le_iff {a b c : K} (hc : 0 < c) : c * a ≤ c * b ↔ a ≤ b :=
  Field.IsOrdered.mul_le_mul_iff_of_pos_left hc

theorem sq_nonneg (a : K) : 0 ≤ a ^ 2 := OrderedRing.sq_nonneg

theorem pow_mul (a : K) (m : Nat) : ∀ n : Nat, a ^ (m * n) = (a ^ m) ^ n
  | 0 => by simp
  | n + 1 => by rw [Nat.mul_succ, Semiring.pow_add, pow_mul a m n, Semiring.pow_succ]

theorem even_nonneg (a : K) (m : Nat) : 0 ≤ a ^ (2 * m) := pow_mul a 2 m ▸ pow_nonneg (sq_nonneg a) m

theorem cast_succ (n : Nat) : (((n + 1 : Nat) : Int) : K) = (n : Int) + 1 := by
  rw [Int.natCast_succ, Ring.intCast_add, Ring.intCast_one]

theorem pow_le {a b : K} (ha : 0 ≤ a) (h : a ≤ b) : ∀ n : Nat, a ^ n ≤ b ^ n
  | 0 => le_of_eq (by simp)
  | n + 1 => by
    rw [Semiring.pow_succ, Semiring.pow_succ]
    exact Std.le_trans (OrderedRing.mul_le_mul_of_nonneg_right (pow_le ha h n) ha)
      (mul_le h (pow_nonneg (Std.le_trans ha h) n))

/-- `Σ uⁱ vⁿ⁻¹⁻ⁱ / d i` over `i < n`. -/
def series (d : Nat → Nat) (n : Nat) (u v : K) : K :=
  match n with
  | 0 => 0
  | n + 1 => series d n u v * v + u ^ n / (d n : Int)

end UnivRcf.Proof
