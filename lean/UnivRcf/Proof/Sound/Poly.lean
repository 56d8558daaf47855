module
public import UnivRcf.Proof.Poly
public import UnivRcf.Proof.Sound.Tree

/-! # The operations on polynomials are sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ : Nat → K} {x : Nat} {y z : K}

theorem withWidth_eq {α : Type} (n : Nat) (k : Nat → α) : ∃ w, n < 2 ^ w ∧ withWidth n k = k w := by
  have attempt (w : Nat) (other : α) (h : ∃ w, n < 2 ^ w ∧ other = k w) :
      ∃ v, n < 2 ^ v ∧ Bool.rec (motive := fun _ => α) other (k w) ((n.shiftRight w).beq 0) = k v := by
    rw [rec_eq_ite]
    split
    next small => exact ⟨w, by simpa [Nat.shiftRight_eq_div_pow] using small, rfl⟩
    exact h
  refine attempt _ _ ?_
  generalize 1533 = w, 16 = fuel
  induction fuel generalizing w with
  | zero => exact ⟨n, Nat.lt_two_pow_self, rfl⟩
  | succ fuel ih => exact attempt _ _ (ih _)

/-- Two lists whose items are related one by one. -/
inductive Each {α β : Type} (R : α → β → Prop) : List α → List β → Prop
  | nil : Each R [] []
  | cons {a b as bs} : R a b → Each R as bs → Each R (a :: as) (b :: bs)

theorem Each.length_eq {α β : Type} {R : α → β → Prop} {as bs} (h : Each R as bs) :
    as.length = bs.length := by
  induction h with
  | nil => rfl
  | cons _ _ ih => exact congrArg Nat.succ ih

/-- The value at `y` of a list of coefficients, lowest degree first. -/
def horner (cs : List K) (y : K) : K :=
  match cs with
  | [] => 0
  | c :: cs => c + y * horner cs y

theorem horner_cast (q : List Int) (y : K) : horner (q.map Int.cast) y = eval q y := by
  induction q with
  | nil => rfl
  | cons c q ih => rw [List.map_cons, horner, ih, eval]

/-- `p` has the value `y`, where the names have the values `σ` and `x` is the packed one. -/
structure Poly.Sound (x : Nat) (σ : Nat → K) (p : Poly) (y : K) : Prop where
  fits : p.norm < 2 ^ p.width
  rep : p.tree.Rep (2 ^ (p.width + 1)) σ (σ x) p.norm y

namespace Poly.Sound
variable {p q : Poly}

theorem congr (h : p.Sound x σ y) (eq : y = z) : p.Sound x σ z := eq ▸ h

theorem make {n : Nat} {tree : Nat → Tree}
    (h : ∀ w, n < 2 ^ (w + 1) → (tree w).Rep (2 ^ (w + 1)) σ (σ x) n y) : (make n tree).Sound x σ y := by
  obtain ⟨w, fits, eq⟩ := withWidth_eq n fun w => Poly.mk w n (tree w)
  rw [Poly.make, eq]
  exact ⟨fits, h w (by omega)⟩

theorem treeAt (h : p.Sound x σ y) (w : Nat) : (p.treeAt w).Rep (2 ^ (w + 1)) σ (σ x) p.norm y := by
  rw [Poly.treeAt, rec_eq_ite]
  split
  next same => exact Nat.eq_of_beq_eq_true same ▸ h.rep
  refine (h.rep.map 1 1 fun le packs => ?_).congr (by omega) (by simp)
  have ⟨value, small⟩ := digits_sound packs (Nat.lt_of_le_of_lt le h.fits)
  exact (valueAt_packs _ _ _).congr rfl (by omega) (by simpa using value)

theorem const (c : Int) : (const c).Sound x σ (c : K) := make fun _ _ => .leaf (iabs_eq c ▸ .const c)

theorem zero : Poly.zero.Sound x σ 0 := (const 0).congr Ring.intCast_zero

theorem one : Poly.one.Sound x σ 1 := (const 1).congr Ring.intCast_one

theorem var (i : Nat) : (var x i).Sound x σ (σ i) := make fun w _ => by
  rw [rec_eq_ite]
  split
  next same =>
    exact .leaf (Packs.one.mulX.congr (Int.mul_one _) (Nat.le_refl _) (by simp [Nat.eq_of_beq_eq_true same]))
  exact .node (n₁ := 0) .zero .one (Nat.le_refl _) (by simp)

theorem neg (h : p.Sound x σ y) : p.neg.Sound x σ (-y) :=
  ⟨h.fits, (h.rep.map 1 (-1) fun _ packs => packs.neg.congr (ineg_eq _).symm (by omega)
    (Ring.neg_eq_neg_one_mul _)).congr (Nat.le_of_eq (Nat.one_mul _)) (Ring.neg_eq_neg_one_mul _).symm⟩

theorem add (g : p.Sound x σ y) (h : q.Sound x σ z) : (p.add q).Sound x σ (y + z) :=
  make fun w => (g.treeAt w).add (h.treeAt w)

theorem sub (g : p.Sound x σ y) (h : q.Sound x σ z) : (p.sub q).Sound x σ (y - z) :=
  (g.add h.neg).congr (Ring.sub_eq_add_neg ..).symm

theorem mul (g : p.Sound x σ y) (h : q.Sound x σ z) : (p.mul q).Sound x σ (y * z) :=
  make fun w => (g.treeAt w).mul (h.treeAt w)

theorem scale (k : Nat) (h : p.Sound x σ y) : (p.scale k).Sound x σ ((k : Int) * y) := by
  rw [Poly.scale, rec_eq_ite]
  split
  next one => exact h.congr (by simp [Nat.eq_of_beq_eq_true one])
  exact make fun w => .scale (.const k) (h.treeAt w)

theorem pow (h : p.Sound x σ y) (n : Nat) : (p.pow n).Sound x σ (y ^ n) :=
  make fun w => ((h.treeAt w).congr (le_larger_right ..) rfl).pow (le_larger_left ..) n

theorem homogeneous (cs : List Int) (g : p.Sound x σ y) (h : q.Sound x σ z) :
    (homogeneous cs p q).Sound x σ (form (cs.map Int.cast) y z) := make fun w fits => by
  rw [length_eq] at fits ⊢
  exact (Tree.Rep.homogeneous
    ((g.treeAt w).congr (Nat.le_trans (le_larger_left ..) (le_larger_right ..)) rfl)
    ((h.treeAt w).congr (Nat.le_trans (le_larger_right ..) (le_larger_right ..)) rfl)
    (le_larger_left ..) cs fits).congr (Nat.mul_le_mul_right _ (Nat.le_succ _)) rfl

theorem eq_zero (h : p.Sound x σ y) (zero : p.isZero = true) : y = 0 :=
  h.rep.eq_zero (by have := h.fits; omega) zero

theorem constant {c : Int} (h : p.Sound x σ y) (found : p.constant? = some c) : y = c := by
  obtain ⟨w, n, _ | _⟩ := p
  · obtain ⟨fits, ⟨packs⟩⟩ := h
    simp [constant?] at found fits packs
    obtain ⟨small, rfl⟩ := found
    have := ((packs.add (Packs.const _).neg).congr (Int.add_right_neg _) (Nat.le_refl _) rfl).eq_zero
      (by omega)
    grind only
  · cases found

theorem split (i : Nat) (h : p.Sound x σ y) :
    ∃ y₁ y₂, (p.low x i).Sound x σ y₁ ∧ (p.high x i).Sound x σ y₂ ∧ y = y₁ + σ i * y₂ := by
  obtain ⟨w, n, t⟩ := p
  have fits : n < 2 ^ w := h.fits
  simp only [low, high, rec_eq_ite, Nat.beq_eq]
  split
  next same =>
    obtain ⟨_, _, low, high, eq⟩ := h.rep.splitLeaves fits
    exact ⟨_, _, ⟨fits, low⟩, ⟨fits, high⟩, same ▸ eq⟩
  obtain ⟨_, _, low, high, eq⟩ := h.rep.split i (by dsimp only; omega)
  exact ⟨_, _, ⟨fits, low⟩, ⟨fits, high⟩, eq⟩

theorem coefficients (i : Nat) (h : p.Sound x σ y) :
    ∃ cs, Each (Sound x σ) (p.coefficients x i) cs ∧ y = horner cs (σ i) := by
  unfold Poly.coefficients
  generalize 4294967296 = fuel
  induction fuel generalizing p y with
  | zero => exact ⟨[y], .cons h .nil, by simp [horner]⟩
  | succ fuel ih =>
    dsimp only
    rw [rec_eq_ite]
    split
    · exact ⟨[y], .cons h .nil, by simp [horner]⟩
    obtain ⟨_, _, low, high, rfl⟩ := h.split i
    obtain ⟨cs, rest, rfl⟩ := ih high
    exact ⟨_, .cons low rest, rfl⟩

theorem univariate {i : Nat} {cs : List Int} (h : p.Sound x σ y)
    (found : p.univariate? x i = some cs) : y = eval cs (σ i) := by
  rw [univariate?, rec_eq_ite] at found
  split at found
  next same =>
    obtain ⟨w, n, _ | _⟩ := p <;> cases found
    obtain ⟨fits, ⟨packs⟩⟩ := h
    exact Nat.eq_of_beq_eq_true same ▸ (digits_sound packs fits).1.symm
  obtain ⟨values, each, rfl⟩ := h.coefficients i
  clear h
  generalize p.coefficients x i = ps at each found
  induction each generalizing cs with
  | nil => cases found; rfl
  | @cons p _ ps _ h _ ih =>
    rw [constants?, fold_cons, ← constants?] at found
    cases first : p.constant? <;> cases rest : constants? ps <;> rw [first, rest] at found <;> cases found
    rw [horner, eval, ih rest, h.constant first]

theorem multiple {positive : Bool} (g : p.Sound x σ y) (h : q.Sound x σ z)
    (found : p.multiple? q = some positive) :
    ∃ a b : K, 0 < a ∧ 0 < b ∧ y * b = (if positive then z else -z) * a := by
  rw [multiple?, rec_eq_ite] at found
  split at found <;> try cases found
  generalize hk : (fun w : Nat => (_ : Option Bool)) = k at found
  obtain ⟨w, -, eq⟩ := withWidth_eq (p.norm.mul q.norm) k
  rw [eq, ← hk] at found
  clear eq hk
  dsimp only at found
  generalize (iabs (p.treeAt w).leading).div _ = a, (iabs (q.treeAt w).leading).div _ = b,
    Bool.rec (motive := fun _ => Bool) _ _ (ipos (p.treeAt w).leading) = s at found
  simp only [branch_eq, Bool.and'_eq_and, Bool.and_eq_true, Nat.ble_eq, Option.ite_none_right_eq_some,
    Option.some.injEq, Nat.mul_eq, Nat.add_eq, Nat.pow_eq] at found
  obtain ⟨⟨pos, fits, zero⟩, rfl⟩ := found
  have size : (if s = true then idiff 0 a else Int.ofNat a).natAbs = a := by cases s <;> simp
  have := ((Tree.Rep.scale (.const (.ofNat b)) (g.treeAt w) (by simp; omega)).add
    (.scale ((Packs.const _).mono (Nat.le_of_eq size)) (h.treeAt w) (by omega))
    (by simp; omega)).eq_zero (by simp; omega) zero
  refine ⟨(a : Int), (b : Int), cast_nat_pos (Nat.pos_of_mul_pos_right pos),
    cast_nat_pos (Nat.pos_of_mul_pos_left pos), ?_⟩
  clear size zero fits pos
  cases s <;> simp [Ring.intCast_neg] at this ⊢ <;> grind only

end Poly.Sound
end UnivRcf.Proof
