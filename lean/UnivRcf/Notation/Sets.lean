module
public import UnivRcf.Real

/-! # Statements about sets, as statements about their elements -/

public section
namespace UnivRcf

variable {α : Type u}

@[univ_rcf_notation] theorem set_eq (s t : Set α) : s = t ↔ ∀ x, x ∈ s ↔ x ∈ t := Set.ext_iff

@[univ_rcf_notation] theorem set_ne (s t : Set α) : s ≠ t ↔ ¬∀ x, x ∈ s ↔ x ∈ t := Set.ext_iff.not

@[univ_rcf_notation] theorem set_subset (s t : Set α) : s ⊆ t ↔ ∀ x, x ∈ s → x ∈ t := .rfl

@[univ_rcf_notation] theorem set_ssubset (s t : Set α) : s ⊂ t ↔ s ⊆ t ∧ ¬t ⊆ s := .rfl

@[univ_rcf_notation] theorem set_nonempty (s : Set α) : s.Nonempty ↔ ∃ x, x ∈ s := .rfl

@[univ_rcf_notation] theorem set_disjoint (s t : Set α) : Disjoint s t ↔ ∀ x, x ∈ s → x ∉ t :=
  Set.disjoint_left

@[univ_rcf_notation] theorem finset_eq (s t : Finset α) : s = t ↔ ∀ x, x ∈ s ↔ x ∈ t := Finset.ext_iff

@[univ_rcf_notation] theorem finset_subset (s t : Finset α) : s ⊆ t ↔ ∀ x, x ∈ s → x ∈ t := .rfl

@[univ_rcf_notation] theorem isGreatest_iff [LE α] (s : Set α) (a : α) :
    IsGreatest s a ↔ a ∈ s ∧ ∀ x, x ∈ s → x ≤ a := .rfl

@[univ_rcf_notation] theorem isLeast_iff [LE α] (s : Set α) (a : α) :
    IsLeast s a ↔ a ∈ s ∧ ∀ x, x ∈ s → a ≤ x := .rfl

@[univ_rcf_notation] theorem mem_upperBounds_iff [LE α] (s : Set α) (a : α) :
    a ∈ upperBounds s ↔ ∀ x, x ∈ s → x ≤ a := .rfl

@[univ_rcf_notation] theorem mem_lowerBounds_iff [LE α] (s : Set α) (a : α) :
    a ∈ lowerBounds s ↔ ∀ x, x ∈ s → a ≤ x := .rfl

@[univ_rcf_notation] theorem existsUnique_iff (p : α → Prop) :
    (∃! x, p x) ↔ (∃ x, p x) ∧ ∀ x x', p x → p x' → x = x' :=
  ⟨fun h => ⟨h.exists, fun _ _ => h.unique⟩, fun h => existsUnique_of_exists_of_unique h.1 h.2⟩

copy_rules univ_rcf_notation from Set.mem_image Set.mem_range Set.mem_preimage

end UnivRcf
