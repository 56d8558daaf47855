module
public import Mathlib.Analysis.Normed.Group.Real
public import UnivRcf.Real

/-! # Norms and distances in ℝ, and the numbers `ℝ≥0` -/

public section
namespace UnivRcf
open NNReal

variable (a b : ℝ≥0)

@[univ_rcf_notation ↓] theorem nnreal_le : a ≤ b ↔ (a : ℝ) ≤ b := .rfl
@[univ_rcf_notation ↓] theorem nnreal_lt : a < b ↔ (a : ℝ) < b := .rfl
@[univ_rcf_notation ↓] theorem nnreal_ge : a ≥ b ↔ (a : ℝ) ≥ b := .rfl
@[univ_rcf_notation ↓] theorem nnreal_gt : a > b ↔ (a : ℝ) > b := .rfl
@[univ_rcf_notation ↓] theorem nnreal_eq : a = b ↔ (a : ℝ) = b := NNReal.coe_inj.symm
@[univ_rcf_notation ↓] theorem nnreal_ne : a ≠ b ↔ (a : ℝ) ≠ b := NNReal.coe_inj.symm.not

/-- Before `max` on `ℝ≥0` itself is rewritten. -/
@[univ_rcf_notation ↓] theorem nnreal_max : ((max a b : ℝ≥0) : ℝ) = max (a : ℝ) b := NNReal.coe_max a b
@[univ_rcf_notation ↓] theorem nnreal_min : ((min a b : ℝ≥0) : ℝ) = min (a : ℝ) b := NNReal.coe_min a b

@[univ_rcf_notation ↓] theorem nnreal_forall (p : ℝ≥0 → Prop) : (∀ x, p x) ↔ ∀ x : ℝ, 0 ≤ x → p x.toNNReal :=
  ⟨fun h _ _ => h _, fun h x => Real.toNNReal_coe (r := x) ▸ h x x.2⟩

@[univ_rcf_notation ↓] theorem nnreal_exists (p : ℝ≥0 → Prop) : (∃ x, p x) ↔ ∃ x : ℝ, 0 ≤ x ∧ p x.toNNReal :=
  ⟨fun ⟨x, h⟩ => ⟨x, x.2, Real.toNNReal_coe.symm ▸ h⟩, fun ⟨_, _, h⟩ => ⟨_, h⟩⟩

copy_rules univ_rcf_notation from
  Real.norm_eq_abs Real.dist_eq coe_nnnorm coe_nndist Metric.mem_ball Metric.mem_closedBall
  NNReal.coe_zero NNReal.coe_one NNReal.coe_ofNat NNReal.coe_natCast NNReal.coe_ofScientific NNReal.coe_add
  NNReal.coe_sub_def NNReal.coe_mul NNReal.coe_div NNReal.coe_inv NNReal.coe_pow NNReal.coe_zpow
  Real.coe_toNNReal'

end UnivRcf
