module
public import Mathlib.Analysis.SpecialFunctions.Pow.Continuity
public import Mathlib.Analysis.SpecialFunctions.Trigonometric.Arctan
public import UnivRcf.Proof.Elementary
public import UnivRcf.Real

/-! # Mathlib's real functions are `Elementary` -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

instance : Functions ℝ where
  pi := Real.pi
  sqrt := Real.sqrt
  exp := Real.exp
  ln := Real.log
  sin := Real.sin
  cos := Real.cos
  arctan := Real.arctan
  arcsin := Real.arcsin
  arccos := Real.arccos
  rpow a b := a ^ b

theorem Continuous.real {f : ℝ → ℝ} (h : Continuous f) : _root_.Continuous f := by
  induction h with
  | const c => exact continuous_const
  | id => exact continuous_id
  | add _ _ f g => exact f.add g
  | mul _ _ f g => exact f.mul g
  | max _ _ f g => exact (f.max g).congr fun _ => max_eq_maximum _ _
  | inv _ pos f => exact f.inv₀ fun z => ne_of_gt (pos z)
  | ln _ pos f => exact f.log fun z => ne_of_gt (pos z)
  | rpow _ nonneg f => exact f.rpow_const fun _ => .inr nonneg
  | exp _ f => exact Real.continuous_exp.comp f
  | sin _ f => exact Real.continuous_sin.comp f
  | cos _ f => exact Real.continuous_cos.comp f
  | arctan _ f => exact Real.continuous_arctan.comp f

theorem real_sin_close {a : ℝ} (small : |a| ≤ 1) : |Real.sin a - a| ≤ |a| ^ 2 / 2 := by
  have power {n : ℕ} (h : 2 ≤ n) : |a| ^ n ≤ |a| ^ 2 := pow_le_pow_of_le_one (abs_nonneg a) small h
  have bound := abs_le.1 (Real.sin_bound small)
  have cube := abs_le.1 ((abs_pow a 3).le.trans (power (by decide)))
  have := power (n := 5) (by decide)
  have := sq_nonneg |a|
  exact abs_le.2 ⟨by linarith [bound.1, cube.2], by linarith [bound.2, cube.1]⟩

theorem real_sin_near (a : ℝ) : |Real.sin a - a| ≤ 2 * a ^ 2 := by
  rw [← sq_abs a]
  obtain small | large := le_total |a| 1
  · linarith [real_sin_close small, sq_nonneg |a|]
  · nlinarith [abs_sub (Real.sin a) a, Real.abs_sin_le_one a]

theorem real_cos_near (a : ℝ) : |Real.cos a - 1| ≤ 2 * a ^ 2 := by
  have square := sq_abs a
  refine abs_le.2 ⟨?_, by linarith [Real.cos_le_one a, sq_nonneg a]⟩
  obtain small | large := le_total |a| 1
  · linarith [(abs_le.1 (Real.cos_bound small)).1, sq_nonneg a,
      pow_le_pow_of_le_one (abs_nonneg a) small (show 2 ≤ 4 by decide)]
  · linarith [Real.neg_one_le_cos a, one_le_pow₀ (n := 2) large]

theorem real_arctan_near (a : ℝ) : |Real.arctan a - a| ≤ 16 * a ^ 2 := by
  rw [← sq_abs a]
  have pi := Real.pi_le_four
  obtain small | large := le_total |a| 1
  · have high := Real.arctan_strictMono.monotone (abs_le.1 small).2
    have low := Real.arctan_strictMono.monotone (abs_le.1 small).1
    rw [Real.arctan_neg] at low
    rw [Real.arctan_one] at low high
    have unit : |Real.arctan a| ≤ 1 := abs_le.2 ⟨by linarith, by linarith⟩
    have ratio : Real.sin (Real.arctan a) = a * Real.cos (Real.arctan a) :=
      (div_eq_iff (Real.cos_arctan_pos a).ne').1 ((Real.tan_eq_sin_div_cos _).symm.trans (Real.tan_arctan a))
    generalize Real.arctan a = b at *
    have close := real_sin_close unit
    rw [abs_sub_comm] at close
    have sine : |Real.sin b| ≤ |a| := by
      rw [ratio, abs_mul]; exact mul_le_of_le_one_right (abs_nonneg a) (Real.abs_cos_le_one b)
    have double : |b| ≤ 2 * |a| := by
      linarith [abs_sub_abs_le_abs_sub b (Real.sin b), mul_le_of_le_one_right (abs_nonneg b) unit, sq |b|]
    have rest : |Real.sin b - a| ≤ 2 * |b| ^ 2 := by
      rw [ratio, ← mul_sub_one, abs_mul, sq_abs]
      exact (mul_le_of_le_one_left (abs_nonneg _) small).trans (real_cos_near b)
    linarith [abs_sub_le b (Real.sin b) a, pow_le_pow_left₀ (abs_nonneg b) double 2, sq_nonneg |a|]
  · have : |Real.arctan a| ≤ 2 :=
      abs_le.2 ⟨by linarith [Real.neg_pi_div_two_lt_arctan a], by linarith [Real.arctan_lt_pi_div_two a]⟩
    nlinarith [abs_sub (Real.arctan a) a]

theorem real_exp_one : Real.exp 1 ≤ 3 := by
  linarith [(abs_le.1 (Real.abs_exp_sub_one_sub_id_le (x := 1) abs_one.le)).2]

theorem real_exists_zero {f : ℝ → ℝ} {a b : ℝ} (h : Continuous f) (lt : a < b) (neg : f a < 0) (pos : 0 < f b) :
    ∃ z, a < z ∧ z < b ∧ f z = 0 :=
  have ⟨z, between, zero⟩ := intermediate_value_Ioo lt.le h.real.continuousOn (Set.mem_Ioo.2 ⟨neg, pos⟩)
  ⟨z, between.1, between.2, zero⟩

instance : Elementary ℝ where
  complete := inferInstance
  exists_zero := real_exists_zero
  exp_zero := Real.exp_zero
  exp_pos := Real.exp_pos
  exp_add := Real.exp_add
  exp_lt := Real.exp_lt_exp.2
  exp_tangent := Real.add_one_le_exp
  exp_one := real_exp_one
  exp_ln := Real.exp_log
  ln_exp := Real.log_exp
  ln_zero := Real.log_zero
  ln_neg := Real.log_neg_eq_log
  rpow_pos t h := Real.rpow_def_of_pos h t
  rpow_neg t h := Real.rpow_def_of_neg h t
  zero_rpow := Real.zero_rpow
  rpow_zero := Real.rpow_zero
  sqrt_eq := Real.sqrt_eq_rpow
  sqrt_neg := Real.sqrt_eq_zero_of_nonpos
  circle := Real.sin_sq_add_cos_sq
  sin_neg := Real.sin_neg
  cos_neg := Real.cos_neg
  sin_add := Real.sin_add
  cos_add := Real.cos_add
  sin_quarter := Real.sin_pi_div_two
  cos_quarter := Real.cos_pi_div_two
  sin_pos := Real.sin_pos_of_pos_of_lt_pi
  cos_lt := Real.cos_lt_cos_of_nonneg_of_le_pi
  sin_near a := abs_le.1 (real_sin_near a)
  cos_near a := abs_le.1 (real_cos_near a)
  arctan_neg := Real.arctan_neg
  arctan_range a := ⟨Real.neg_pi_div_two_lt_arctan a, Real.arctan_lt_pi_div_two a⟩
  arctan_lt h := Real.arctan_strictMono h
  arctan_add := Real.arctan_add
  arctan_inv := Real.arctan_inv_of_pos
  arctan_tan {a} low high := (congrArg Real.arctan (Real.tan_eq_sin_div_cos a).symm).trans (Real.arctan_tan low high)
  tan_arctan a := (Real.tan_eq_sin_div_cos _).symm.trans (Real.tan_arctan a)
  cos_pos low high := Real.cos_pos_of_mem_Ioo ⟨low, high⟩
  arctan_near a := abs_le.1 (real_arctan_near a)
  arctan_one := Real.arctan_one
  machin := Real.four_mul_arctan_inv_5_sub_arctan_inv_239
  arcsin_sin := Real.arcsin_sin
  arcsin_above := Real.arcsin_of_one_le
  arcsin_below := Real.arcsin_of_le_neg_one
  arccos_eq := Real.arccos_eq_pi_div_two_sub_arcsin

end UnivRcf.Proof
