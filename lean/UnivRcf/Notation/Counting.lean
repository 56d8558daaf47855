module
public import Mathlib.Data.Finset.Max
public import Mathlib.Data.Set.Card
public import UnivRcf.Real

/-! # The number of elements of a set, by increasing sequences in it -/

public section
namespace UnivRcf

variable {α : Type u} [LinearOrder α]

/-- `s` has `n` elements, in increasing order. -/
def AtLeast : ℕ → Set α → Prop
  | 0, _ => True
  | n + 1, s => ∃ x, x ∈ s ∧ AtLeast n {y | x < y ∧ y ∈ s}

theorem atLeast_iff_finset (n : ℕ) (s : Set α) : AtLeast n s ↔ ∃ t : Finset α, ↑t ⊆ s ∧ t.card = n := by
  induction n generalizing s with
  | zero => exact ⟨fun _ => ⟨∅, by simp, rfl⟩, fun _ => trivial⟩
  | succ n ih =>
    simp only [AtLeast, ih]
    constructor
    · rintro ⟨x, inside, t, above, rfl⟩
      refine ⟨insert x t, ?_, Finset.card_insert_of_notMem fun h => lt_irrefl x (above h).1⟩
      rw [Finset.coe_insert]
      exact Set.insert_subset inside fun y h => (above h).2
    · rintro ⟨t, inside, size⟩
      have filled : t.Nonempty := Finset.card_pos.1 (by omega)
      refine ⟨t.min' filled, inside (t.min'_mem filled), t.erase (t.min' filled), fun y h => ?_, ?_⟩
      · exact ⟨t.min'_lt_of_mem_erase_min' filled h, inside (Finset.mem_of_mem_erase h)⟩
      · rw [Finset.card_erase_of_mem (t.min'_mem filled), size]; rfl

theorem atLeast_iff_encard (n : ℕ) (s : Set α) : AtLeast n s ↔ n ≤ s.encard := by
  rw [atLeast_iff_finset]
  constructor
  · rintro ⟨t, inside, rfl⟩
    exact Set.encard_coe_eq_coe_finsetCard t ▸ Set.encard_le_encard inside
  · intro h
    obtain ⟨t, inside, size⟩ := Set.exists_subset_encard_eq h
    obtain ⟨t, rfl⟩ := (Set.finite_of_encard_eq_coe size).exists_finset_coe
    exact ⟨t, inside, Nat.cast_injective ((Set.encard_coe_eq_coe_finsetCard t).symm.trans size)⟩

theorem encard_eq_iff (s : Set α) (n : ℕ) : s.encard = n ↔ AtLeast n s ∧ ¬AtLeast (n + 1) s := by
  rw [atLeast_iff_encard, atLeast_iff_encard, not_le, Nat.cast_succ, ENat.lt_add_one_iff (ENat.coe_ne_top n),
    le_antisymm_iff, and_comm]

@[univ_rcf_notation] theorem atLeast_zero (s : Set α) : AtLeast 0 s ↔ True := .rfl

@[univ_rcf_notation] theorem atLeast_succ (n : ℕ) (s : Set α) :
    AtLeast (n + 1) s ↔ ∃ x, x ∈ s ∧ AtLeast n {y | x < y ∧ y ∈ s} := .rfl

/-- An infinite set has `ncard` 0 too, so that number is left out. -/
@[univ_rcf_notation ↓] theorem ncard_eq (s : Set α) (n : ℕ) :
    s.ncard = n + 1 ↔ AtLeast (n + 1) s ∧ ¬AtLeast (n + 2) s :=
  (ENat.toNat_eq_iff n.succ_ne_zero).trans (encard_eq_iff s (n + 1))

@[univ_rcf_notation ↓] theorem natCard_eq (s : Set α) (n : ℕ) :
    Nat.card s = n + 1 ↔ AtLeast (n + 1) s ∧ ¬AtLeast (n + 2) s := by
  rw [Nat.card_coe_set_eq, ncard_eq]

@[univ_rcf_notation ↓] theorem natCard_subtype_eq (p : α → Prop) (n : ℕ) :
    Nat.card {x // p x} = n + 1 ↔ AtLeast (n + 1) {x | p x} ∧ ¬AtLeast (n + 2) {x | p x} :=
  natCard_eq {x | p x} n

@[univ_rcf_notation] theorem encard_eq_zero (s : Set α) : s.encard = 0 ↔ ¬AtLeast 1 s :=
  (encard_eq_iff s 0).trans (and_iff_right trivial)

@[univ_rcf_notation] theorem encard_eq_one (s : Set α) : s.encard = 1 ↔ AtLeast 1 s ∧ ¬AtLeast 2 s :=
  encard_eq_iff s 1

@[univ_rcf_notation] theorem encard_eq_ofNat (s : Set α) (n : ℕ) [n.AtLeastTwo] :
    s.encard = ofNat(n) ↔ AtLeast (OfNat.ofNat n) s ∧ ¬AtLeast (OfNat.ofNat n + 1) s :=
  encard_eq_iff s n

end UnivRcf
