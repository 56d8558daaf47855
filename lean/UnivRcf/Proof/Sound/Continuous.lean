module
public import UnivRcf.Proof.Inference
public import UnivRcf.Proof.Sound.Expand

/-! # A term that passes for continuous is so -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] [Functions K] {f g : K → K}

/-- What `c` says is true of `f`. -/
structure Course.Sound (c : Course) (f : K → K) : Prop where
  constant : c.constant = true → ∀ z, f z = f 0
  continuous : c.continuous = true → Continuous f
  stage : c.stage ≠ 0 → ∀ z, 0 < f z

namespace Course.Sound
variable {a b : Course} {constant continuous : Bool} {stage : Nat}

theorem of (h₁ : constant = true → ∀ z, f z = f 0) (h₂ : continuous = true → Continuous f)
    (h₃ : stage ≠ 0 → ∀ z, 0 < f z := by exact (absurd rfl ·)) : (Course.of constant continuous stage).Sound f :=
  ⟨h₁, fun h => (Bool.or_eq_true_iff.1 ((Bool.or'_eq_or ..).symm.trans h)).elim
    (fun h => (Continuous.const (f 0)).congr fun z => (h₁ h z).symm) h₂, h₃⟩

theorem unary (ha : a.Sound f) (op : K → K) (h : continuous = true → Continuous fun z => op (f z)) :
    (Course.of a.constant continuous).Sound fun z => op (f z) :=
  of (fun h z => congrArg op (ha.constant h z)) h

theorem both (ha : a.Sound f) (hb : b.Sound g) (op : K → K → K)
    (h : continuous = true → Continuous f → Continuous g → Continuous fun z => op (f z) (g z))
    (pos : stage ≠ 0 → ∀ z, 0 < op (f z) (g z) := by exact (absurd rfl ·)) :
    (a.both b continuous stage).Sound fun z => op (f z) (g z) := by
  refine of (fun both z => ?_) (fun all => ?_) pos <;>
    simp only [Bool.and'_eq_and, Bool.and_eq_true] at *
  · rw [ha.constant both.1 z, hb.constant both.2 z]
  · exact h all.1 (ha.continuous all.2.1) (hb.continuous all.2.2)

theorem call (ha : a.Sound f) (hb : b.Sound g) (y : Nat) (s : Symbol) :
    ((course y).call s a b).Sound fun z => s.apply (f z) (g z) := by
  refine ha.both hb s.apply (fun check hf _ => ?_) fun stage z => ?_
  · exact s.row.continuity _ check (fun h => ha.stage (by have := Nat.eq_of_beq_eq_true h; omega)) hf
  · simp at stage
    rw [Symbol.eq_of_is stage.1]
    exact Field.IsOrdered.inv_pos_iff.2 (ha.stage (by omega) z)

end Course.Sound

theorem course_sound (σ : Nat → K) (y : Nat) :
    ∀ t : Term, ((course y).term t).Sound fun z => (meaning (upTo σ y z)).term t
  | .var i => by
    by_cases lt : i < y
    · exact .of (fun _ _ => (if_pos lt).trans (if_pos lt).symm)
        fun _ => (Continuous.const (σ i)).congr fun _ => (if_pos lt).symm
    · exact .of (fun h => absurd (Nat.le_of_ble_eq_true h) lt)
        fun _ => Continuous.id.congr fun _ => (if_neg lt).symm
  | .num n => .of (fun _ _ => rfl) (fun _ => .const _) fun stage _ =>
    Std.lt_of_lt_of_le (cast_nat_pos (n := n) (by simp at stage; omega))
      (le_of_eq (Ring.intCast_ofNat (α := K) n))
  | .unary op a =>
    have h := course_sound σ y a
    match op with
    | .neg => h.unary (-·) fun c => (h.continuous c).neg
    | .inv => h.unary (·⁻¹) nofun
    | .abs => h.unary absolute fun c => (h.continuous c).abs
    | .pow n => h.unary (· ^ n) fun c => (h.continuous c).pow n
  | .binary op a b =>
    have g := course_sound σ y a
    have h := course_sound σ y b
    match op with
    | .add => g.both h (· + ·) fun _ => .add
    | .sub => g.both h (· - ·) fun _ => .sub
    | .mul => g.both h (· * ·) fun _ => .mul
    | .div => g.both h (· / ·) nofun
    | .min => g.both h minimum nofun
    | .max => g.both h maximum (fun _ => .max) fun stage z =>
      have larger (a b : K) (pos : 0 < b) : 0 < maximum a b := by simp only [maximum, choose]; grind only
      larger _ _ (h.stage (fun zero => stage (congrArg (fun n => branch (Nat.beq n 2) 3 0) zero)) z)
  | .ite _ _ _ => .of nofun nofun
  | .call f a b => (course_sound σ y a).call (course_sound σ y b) y f
  | .polynomial q den a =>
    have h := course_sound σ y a
    h.unary (eval q · / (den : Int)) fun c =>
      (((h.continuous c).eval q).mul (.const _)).congr fun _ => (Field.div_eq_mul_inv ..).symm

end UnivRcf.Proof
