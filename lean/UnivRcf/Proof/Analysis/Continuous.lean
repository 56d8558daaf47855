module
public import UnivRcf.Proof.Elementary

/-! # More functions that are continuous by their form -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] [Functions K] {f g : K → K}

namespace Continuous

theorem congr (h : Continuous f) (eq : ∀ z, f z = g z) : Continuous g := funext eq ▸ h

theorem neg (h : Continuous f) : Continuous fun z => -f z :=
  ((const (-1)).mul h).congr fun _ => (Ring.neg_eq_neg_one_mul _).symm

theorem sub (hf : Continuous f) (hg : Continuous g) : Continuous fun z => f z - g z :=
  (hf.add hg.neg).congr fun _ => (Ring.sub_eq_add_neg ..).symm

theorem abs (h : Continuous f) : Continuous fun z => absolute (f z) :=
  (h.max h.neg).congr fun z => by simp only [maximum, absolute, choose]; grind only

theorem pow (h : Continuous f) : ∀ n : Nat, Continuous fun z => f z ^ n
  | 0 => (const 1).congr fun _ => (Semiring.pow_zero _).symm
  | n + 1 => ((h.pow n).mul h).congr fun _ => (Semiring.pow_succ ..).symm

theorem eval (h : Continuous f) : ∀ q : List Int, Continuous fun z => eval q (f z)
  | [] => const 0
  | c :: q => (const (c : K)).add (h.mul (h.eval q))

theorem root (h : Continuous f) (n : Nat) : Continuous fun z => root n (f z) :=
  have nonneg := Field.IsOrdered.inv_nonneg_iff.2 (cast_nat_nonneg (K := K) n)
  ((h.max (const 0)).rpow nonneg).sub ((h.neg.max (const 0)).rpow nonneg)

end Continuous

end UnivRcf.Proof
