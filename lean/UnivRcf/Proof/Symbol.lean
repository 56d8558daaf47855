module
public import UnivRcf.Proof.Formula

/-! # Telling functions apart -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- A different number for each function. -/
def Symbol.code (f : Symbol) : Nat :=
  f.rec 0 1 2 3 4 5 6 7 8 9 10 11 12 13 (fun n => (n.mul 2).add 14) fun n => (n.mul 2).add 15

/-- The `n` of `root n` and `power n`, and else 1. -/
def Symbol.degree (f : Symbol) : Nat := f.rec 1 1 1 1 1 1 1 1 1 1 1 1 1 1 (fun n => n) fun n => n

theorem Symbol.eq_of_code {f g : Symbol} (h : f.code = g.code) : f = g := by
  have decode (f : Symbol) : f = if f.code < 14 then
      [.pi, .id, .inv, .abs, .step, .sqrt, .exp, .ln, .sin, .cos, .arctan, .arcsin, .arccos,
        .rpow].getD f.code .pi
      else if f.code % 2 = 0 then .root (f.code / 2 - 7) else .power (f.code / 2 - 7) := by
    cases f with
    | root n =>
      rw [show (root n).code = n * 2 + 14 from rfl, if_neg (by omega), if_pos (by omega)]
      exact congrArg _ (by omega)
    | power n =>
      rw [show (power n).code = n * 2 + 15 from rfl, if_neg (by omega), if_neg (by omega)]
      exact congrArg _ (by omega)
    | _ => rfl
  rw [decode f, h, ← decode g]

end UnivRcf.Proof
