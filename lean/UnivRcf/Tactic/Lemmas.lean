module
public import UnivRcf.Sound
public import UnivRcf.Tactic.Attribute

/-! # The lemmas from which the tactics build their proofs -/

public section
namespace UnivRcf
open Lean.Grind

section
open Ordered
variable {K : Type u} [OrderedField K] {p : K → Prop} {f : Formula} (same : ∀ x, p x = f.holds x)
include same

theorem forall_eq_true (h : ∀ x : K, f.holds x) : (∀ x, p x) = True :=
  eq_true fun x => (same x).mpr (h x)

theorem forall_eq_false (h : ∃ x : K, f.not.holds x) : (∀ x, p x) = False :=
  eq_false fun all => h.elim fun x fails => fails ((same x).mp (all x))

theorem exists_eq_true (h : ∃ x : K, f.holds x) : (∃ x, p x) = True :=
  eq_true (h.imp fun x => (same x).mpr)

theorem exists_eq_false (h : ∀ x : K, f.not.holds x) : (∃ x, p x) = False :=
  eq_false fun ⟨x, holds⟩ => h x ((same x).mp holds)

end

open Ordered in
theorem forall_unused {K : Type u} [OrderedField K] (p : Prop) : (K → p) = p :=
  propext ⟨(· 0), fun h _ => h⟩

open Ordered in
theorem exists_unused {K : Type u} [OrderedField K] (p : Prop) : (∃ _ : K, p) = p :=
  propext ⟨(·.elim fun _ => id), (⟨0, ·⟩)⟩

open Ordered in
/-- Mentions each operation that is read, with the field's own instance. -/
@[expose] def operations {K : Type u} [OrderedField K] (a : K) : Prop := a + a - a * a / -a⁻¹ < a ^ 2 ∧ a ≤ a

section
open Ordered
variable {K : Type u} [OrderedField K] [OfScientific K] [LawfulOfScientific K] (m e : Nat)

@[univ_rcf_internal] theorem scientific_true :
    (OfScientific.ofScientific m true e : K) = numeral m / numeral 10 ^ e := by
  rw [LawfulOfScientific.ofScientific_def, ← Semiring.ofNat_eq_natCast]; rfl

@[univ_rcf_internal] theorem scientific_false :
    (OfScientific.ofScientific m false e : K) = numeral m * numeral 10 ^ e := by
  rw [LawfulOfScientific.ofScientific_def, ← Semiring.ofNat_eq_natCast]; rfl

end

@[univ_rcf_internal ↓] theorem ite_eq_choose {α : Type u} (p : Prop) [Decidable p] (a b : α) :
    ite p a b = choose p a b := by unfold choose; congr

@[univ_rcf_internal ↓ high] theorem ite_iff (p : Prop) [Decidable p] (q r : Prop) :
    ite p q r ↔ (p → q) ∧ (¬p → r) := by split <;> simp [*]

@[univ_rcf_internal] theorem rat_abs (a : Rat) : a.abs = absolute a := ite_eq_choose ..

@[univ_rcf_internal] theorem rat_max (a b : Rat) : max a b = maximum a b := ite_eq_choose ..

@[univ_rcf_internal] theorem rat_min (a b : Rat) : min a b = minimum a b := ite_eq_choose ..

@[univ_rcf_internal] theorem rat_zpow_neg (a : Rat) (n : Int) : a ^ (-n) = (a ^ n)⁻¹ :=
  Rat.zpow_neg a n

@[univ_rcf_internal] theorem rat_zpow_ofNat (a : Rat) (n : Nat) :
    a ^ (no_index (OfNat.ofNat n) : Int) = a ^ n := Rat.zpow_natCast a n

@[univ_rcf_internal] theorem exists_proof (p q : Prop) : (∃ _ : p, q) ↔ p ∧ q := exists_prop

@[univ_rcf_internal] theorem prop_eq (p q : Prop) : p = q ↔ (p ↔ q) := eq_iff_iff

@[univ_rcf_internal] theorem dite_unused {α : Sort u} (p : Prop) [Decidable p] (a b : α) :
    (if _ : p then a else b) = if p then a else b := rfl

/-! Taking the quantifiers out of a proposition: see `Tactic/Prenex`. -/

namespace Prenex
variable (a b c d : Prop)

theorem and (f : a → c) (g : b → d) : a ∧ b → c ∧ d := And.imp f g

theorem or (f : a → c) (g : b → d) : a ∨ b → c ∨ d := Or.imp f g

theorem imp (f : c → a) (g : b → d) : (a → b) → c → d := fun h => g ∘ h ∘ f

theorem not (f : b → a) : ¬a → ¬b := mt f

theorem iff_intro (f : c → (a → b) ∧ (b → a)) : c → (a ↔ b) := fun h => ⟨(f h).1, (f h).2⟩

theorem iff_elim (f : (a → b) ∧ (b → a) → c) : (a ↔ b) → c := fun h => f ⟨h.1, h.2⟩

open Ordered
variable {K : Type u} [OrderedField K] (p : K → Prop)

/-- A point where `p` holds, if there is one. -/
noncomputable def witness : K := @Classical.epsilon K ⟨0⟩ p

/-- A point where `p` fails, if there is one. -/
noncomputable def exception : K := witness fun x => ¬p x

theorem exists_elim (q : Prop) (f : p (witness p) → q) : (∃ x, p x) → q :=
  fun h => f (Classical.epsilon_spec h)

theorem forall_intro (q : Prop) (f : q → p (exception p)) : q → ∀ x, p x := fun h x =>
  Classical.byContradiction fun fails => exists_elim (¬p ·) False (· (f h)) ⟨x, fails⟩

theorem exists_intro {K : Type u} (p : K → Prop) (y : K) (q : Prop) (f : q → p y) : q → ∃ x, p x :=
  fun h => ⟨y, f h⟩

theorem forall_elim {K : Type u} (p : K → Prop) (y : K) (q : Prop) (f : p y → q) : (∀ x, p x) → q :=
  fun h => f (h y)

end Prenex

end UnivRcf
