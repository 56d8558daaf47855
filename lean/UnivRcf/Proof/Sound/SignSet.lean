module
public import UnivRcf.Proof.SignSet
public import UnivRcf.Proof.Sound.Tree

/-! # The arithmetic of signs is sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {y z : K} {s t : SignSet}

/-- The set holds the sign of `y`. -/
def SignSet.Has (s : SignSet) (y : K) : Prop :=
  y < 0 ∧ s.neg = true ∨ y = 0 ∧ s.zero = true ∨ 0 < y ∧ s.pos = true

theorem mul_signs (y z : K) : (0 < y → 0 < z → 0 < y * z) ∧ (0 < y → z < 0 → y * z < 0) ∧
    (y < 0 → 0 < z → y * z < 0) ∧ (y < 0 → z < 0 → 0 < y * z) :=
  ⟨OrderedRing.mul_pos, OrderedRing.mul_neg_of_pos_of_neg, OrderedRing.mul_neg_of_neg_of_pos,
    OrderedRing.mul_pos_of_neg_of_neg⟩

theorem SignSet.has_of {op : Relation} :
    (of op).Has (y - z) ↔ op.rec (y < z) (y ≤ z) (y = z) (y ≠ z) (y ≥ z) (y > z) := by
  cases op <;> simp [of, Has] <;> grind only

theorem SignSet.has_opposite {op : Relation} : (of (opposite op)).Has y ↔ ¬(of op).Has y := by
  cases op <;> simp [of, opposite, Has] <;> grind only

namespace SignSet.Has

theorem all : SignSet.all.Has y := by simp [Has, SignSet.all]; grind only

theorem zero : (of .eq).Has (0 : K) := .inr (.inl ⟨rfl, rfl⟩)

theorem of_pos (h : 0 < y) : (of .gt).Has y := .inr (.inr ⟨h, rfl⟩)

theorem ofInt : ∀ c : Int, (ofInt c).Has (c : K)
  | .ofNat 0 => .inr (.inl ⟨Ring.intCast_zero, rfl⟩)
  | .ofNat (m + 1) => of_pos (cast_nat_pos m.succ_pos)
  | .negSucc m => .inl ⟨cast_neg (Int.negSucc_lt_zero m), rfl⟩

theorem inhabited (h : s.Has y) : s.inhabited = true := by
  obtain h | h | h := h <;> simp [SignSet.inhabited, h.2]

theorem mirror (h : s.Has y) : s.mirror.Has (-y) := by simp only [Has, SignSet.mirror] at *; grind only

theorem inter (g : s.Has y) (h : t.Has y) : (s.inter t).Has y := by
  simp only [Has, SignSet.inter, Bool.and'_eq_and, Bool.and_eq_true] at *; grind only

theorem left (h : s.Has y) : (s.union t).Has y := by
  obtain h | h | h := h <;> simp [Has, union, h]

theorem right (h : t.Has y) : (s.union t).Has y := by
  obtain h | h | h := h <;> simp [Has, union, h]

theorem add (g : s.Has y) (h : t.Has z) : (s.add t).Has (y + z) := by
  simp only [Has, SignSet.add, g.inhabited, h.inhabited, Bool.and'_eq_and, Bool.or'_eq_or]
  obtain ⟨_, g⟩ | ⟨_, g⟩ | ⟨_, g⟩ := g <;> obtain ⟨_, h⟩ | ⟨_, h⟩ | ⟨_, h⟩ := h <;> simp [g, h] <;> grind only

theorem mul (g : s.Has y) (h : t.Has z) : (s.mul t).Has (y * z) := by
  have ⟨pp, pn, np, nn⟩ := mul_signs y z
  simp only [Has, SignSet.mul, g.inhabited, h.inhabited, Bool.and'_eq_and, Bool.or'_eq_or]
  obtain ⟨a, g⟩ | ⟨a, g⟩ | ⟨a, g⟩ := g <;> obtain ⟨b, h⟩ | ⟨b, h⟩ | ⟨b, h⟩ := h <;> simp [*]

/-- A positive factor does not matter. -/
theorem scale {k : K} (pos : 0 < k) : s.Has (y * k) ↔ s.Has y := by
  have := same_sign (y := y) pos rfl
  generalize y * k = z at this
  simp only [Has]; grind only

/-- `t` holds the sign of the divisor. -/
theorem div (g : s.Has (y * z)) (h : t.Has z) (ne : z ≠ 0) : (s.mul t).Has y := by
  have ⟨pp, _, _, nn⟩ := mul_signs z z
  exact (scale (k := z * z) (by grind only)).1 (Semiring.mul_assoc y z z ▸ g.mul h)

theorem pow (h : s.Has y) (n : Nat) : (s.pow n).Has (y ^ n) := by
  have negative (neg : y < 0) : if n % 2 = 0 then 0 < y ^ n else y ^ n < 0 := by
    induction n with
    | zero => simpa using OrderedRing.zero_lt_one
    | succ n ih =>
      have ⟨_, pn, _, nn⟩ := mul_signs (y ^ n) y
      rw [Semiring.pow_succ]
      split at ih
      · rw [if_neg (by omega)]; exact pn ih neg
      · rw [if_pos (by omega)]; exact nn ih neg
  cases n with
  | zero => exact .inr (.inr ⟨Semiring.pow_zero y ▸ OrderedRing.zero_lt_one, h.inhabited⟩)
  | succ n =>
    simp only [SignSet.pow, rec_eq_ite, Nat.beq_eq, mod_eq, Nat.succ_ne_zero, if_false]
    obtain ⟨neg, h⟩ | ⟨rfl, h⟩ | ⟨pos, h⟩ := h
    · have := negative neg
      split <;> simp_all [Has]
    · split <;> simp [Has, Semiring.pow_succ, h]
    · split <;> simp [Has, pow_pos pos, h]

theorem within {op : Relation} (h : s.Has y) (check : s.within op = true) : (of op).Has y := by
  cases op <;> simp [SignSet.within, of, Has] at * <;> grind only

theorem ne (h : s.Has y) (check : s.within .ne = true) : y ≠ 0 := by
  have := h.within check
  simp [of, Has] at this; grind only

theorem squares {d : SignSet} (g : s.Has y) (h : t.Has z) (k : d.Has ((y - z) * (y + z))) :
    (squares s t d).Has (y + z) := by
  have signs := mul_signs (y - z) (y + z)
  have : y - z = 0 ∨ y + z = 0 → (y - z) * (y + z) = 0 := by rintro (h | h) <;> simp [h]
  generalize (y - z) * (y + z) = p at *
  simp only [Has, SignSet.squares, g.inhabited, h.inhabited, Bool.and'_eq_and, Bool.or'_eq_or,
    Bool.and_true, Bool.or_eq_true, Bool.and_eq_true]
  obtain ⟨_, k⟩ | ⟨_, k⟩ | ⟨_, k⟩ := k
  · have : y < z ∧ 0 < y + z ∨ y + z < 0 ∧ z < y := by clear g h; grind only
    obtain ⟨_, h⟩ | ⟨_, h⟩ | ⟨_, h⟩ := h <;> clear signs g <;> simp [h, k] <;> grind only
  · have : y = z ∨ y + z = 0 := by clear g h; grind only
    obtain ⟨_, g⟩ | ⟨_, g⟩ | ⟨_, g⟩ := g <;> obtain ⟨_, h⟩ | ⟨_, h⟩ | ⟨_, h⟩ := h <;> clear signs <;>
      simp [g, h, k] <;> grind only
  · have : z < y ∧ 0 < y + z ∨ y + z < 0 ∧ y < z := by clear g h; grind only
    obtain ⟨_, g⟩ | ⟨_, g⟩ | ⟨_, g⟩ := g <;> clear signs h <;> simp [g, k] <;> grind only

end SignSet.Has
end UnivRcf.Proof
