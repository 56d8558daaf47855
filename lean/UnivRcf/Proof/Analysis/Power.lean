module
public import UnivRcf.Proof.Analysis.Exp

/-! # Roots and powers -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered Elementary

variable {K : Type} [OrderedField K] {a b t : K} {n : Nat}

theorem pow_lt (ha : 0 ≤ a) (h : a < b) (pos : 0 < n) : a ^ n < b ^ n := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
  rw [Semiring.pow_succ, Semiring.pow_succ]
  exact Std.lt_of_le_of_lt (OrderedRing.mul_le_mul_of_nonneg_right (pow_le ha (Preorder.le_of_lt h) n) ha)
    (OrderedRing.mul_lt_mul_of_pos_left h (pow_pos (Std.lt_of_le_of_lt ha h) n))

theorem le_of_pow_le (hb : 0 ≤ b) (pos : 0 < n) (h : a ^ n ≤ b ^ n) : a ≤ b :=
  Std.not_lt.1 fun lt => Std.not_le.2 (pow_lt hb lt pos) h

theorem pow_tangent (ha : 0 ≤ a) (hb : 0 ≤ b) : ∀ n : Nat, b ^ n * (b + (n : Int) * (a - b)) ≤ b * a ^ n
  | 0 => le_of_eq (by simp)
  | n + 1 => by
    have := mul_le (pow_tangent ha hb n) ha
    have := mul_nonneg (mul_nonneg (pow_nonneg hb n) (cast_nat_nonneg n)) (sq_nonneg (a - b))
    rw [cast_succ, Semiring.pow_succ, Semiring.pow_succ a]
    generalize a ^ n = p, b ^ n = q, ((n : Int) : K) = k at *
    grind only

variable [Functions K]

theorem root_neg (n : Nat) (a : K) : root n (-a) = -root n a := by
  rw [root, root, AddCommGroup.neg_neg, AddCommGroup.neg_sub]

variable [Elementary K]

theorem root_eq (pos : 0 < n) (ha : 0 ≤ a) : root n a = rpow a ((n : Int) : K)⁻¹ := by
  have : maximum a 0 = a ∧ maximum (-a) 0 = 0 := by unfold maximum choose; grind only
  rw [root, this.1, this.2, zero_rpow (Preorder.ne_of_gt (inv_pos (cast_nat_pos pos)))]
  grind only

theorem root_exp (pos : 0 < n) (ha : 0 < a) : root n a = exp (ln a * ((n : Int) : K)⁻¹) := by
  rw [root_eq pos (Preorder.le_of_lt ha), rpow_pos _ ha]

theorem root_spec (pos : 0 < n) (ha : 0 ≤ a) : 0 ≤ root n a ∧ root n a ^ n = a := by
  obtain lt | rfl := lt_or_eq ha
  · rw [root_exp pos lt, ← exp_nat_mul, CommSemiring.mul_left_comm, Field.mul_inv_cancel (cast_ne pos),
      Semiring.mul_one]
    exact ⟨Preorder.le_of_lt (exp_pos _), exp_ln lt⟩
  · rw [root_eq pos ha, zero_rpow (Preorder.ne_of_gt (inv_pos (cast_nat_pos pos)))]
    obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
    exact ⟨ha, by simp [Semiring.pow_succ]⟩

theorem sqrt_root (ha : 0 ≤ a) : sqrt a = root 2 a := by
  rw [root_eq (by decide) ha, sqrt_eq, Field.div_eq_mul_inv, Semiring.one_mul]
  exact congrArg (rpow a ·⁻¹) (Ring.intCast_ofNat 2).symm

theorem root_lower {p q : K} (pos : 0 < n) (ha : 0 ≤ a) (hq : 0 < q) (h : p ^ n ≤ q ^ n * a) : p ≤ q * root n a :=
  have ⟨nonneg, power⟩ := root_spec pos ha
  le_of_pow_le (mul_nonneg (Preorder.le_of_lt hq) nonneg) pos (by rwa [CommSemiring.mul_pow, power])

theorem root_upper {p q : K} (pos : 0 < n) (hp : 0 ≤ p) (hq : 0 < q) (h : q ^ n * a ≤ p ^ n) : q * root n a ≤ p := by
  obtain ha | ha := Std.le_total (a := 0) (b := a)
  · exact le_of_pow_le hp pos (by rwa [CommSemiring.mul_pow, (root_spec pos ha).2])
  · have := mul_nonneg (Preorder.le_of_lt hq) (root_spec pos (OrderedAdd.neg_nonneg_iff.2 ha)).1
    rw [root_neg] at this
    clear h; grind only

theorem rpow_root {k l : Nat} (pos : 0 < n) (ha : 0 < a) (eq : (n : Int) * t = (k : Int) - ((l : Int) : K)) :
    rpow a t * root n a ^ l = root n a ^ k := by
  rw [rpow_pos _ ha, root_exp pos ha, ← exp_nat_mul, ← exp_nat_mul, ← exp_add]
  have := cast_ne (K := K) pos
  generalize ((n : Int) : K) = n, ((k : Int) : K) = k, ((l : Int) : K) = l at *
  congr 1; grind only

end UnivRcf.Proof
