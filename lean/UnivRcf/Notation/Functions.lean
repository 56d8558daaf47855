module
public import Mathlib.Analysis.SpecialFunctions.Log.Base
public import UnivRcf.Proof.Real
public import UnivRcf.Proof.Symbol

/-!
# Mathlib's roots and elementary functions, one row each

This is the tactic's only list of them. A row takes a function to the constant in the namespace
`Functions` that has the name of its `Symbol`, or else to a term in other functions.
-/

public section
namespace UnivRcf.Row
open Proof

variable (a b : ℝ)

@[univ_rcf_functions] theorem pi : Real.pi = Functions.pi := rfl
@[univ_rcf_functions] theorem sqrt : √a = Functions.sqrt a := rfl
@[univ_rcf_functions] theorem exp : Real.exp a = Functions.exp a := rfl
@[univ_rcf_functions] theorem log : Real.log a = Functions.ln a := rfl
@[univ_rcf_functions] theorem sin : Real.sin a = Functions.sin a := rfl
@[univ_rcf_functions] theorem cos : Real.cos a = Functions.cos a := rfl
@[univ_rcf_functions] theorem arctan : Real.arctan a = Functions.arctan a := rfl
@[univ_rcf_functions] theorem arcsin : Real.arcsin a = Functions.arcsin a := rfl
@[univ_rcf_functions] theorem arccos : Real.arccos a = Functions.arccos a := rfl
@[univ_rcf_functions ↓] theorem pow : a ^ b = Functions.rpow a b := rfl

copy_rules univ_rcf_functions from
  Real.tan_eq_sin_div_cos Real.cot_eq_cos_div_sin Real.sinh_eq Real.cosh_eq Real.tanh_eq_sinh_div_cosh

@[univ_rcf_functions] theorem logb : Real.logb b a = Real.log a / Real.log b := rfl

/-! A whole real exponent needs no function. -/

@[univ_rcf_notation] theorem rpow_neg_ofNat (n : ℕ) [n.AtLeastTwo] :
    a ^ (-ofNat(n) : ℝ) = (a ^ (OfNat.ofNat n : ℕ))⁻¹ := by
  rw [← zpow_natCast, ← zpow_neg, ← Real.rpow_intCast, Int.cast_neg, Int.cast_natCast]; rfl

copy_rules univ_rcf_notation from
  Real.rpow_eq_pow Real.rpow_zero Real.rpow_one Real.rpow_neg_one Real.rpow_ofNat
  Real.coe_sqrt NNReal.coe_rpow

end UnivRcf.Row
