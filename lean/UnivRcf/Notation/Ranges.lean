module
public import Mathlib.Algebra.BigOperators.Intervals
public import Mathlib.Data.Int.Interval
public import UnivRcf.Real

/-!
# Sums, products and quantifiers over a range of numerals

Each is brought to `Finset.range n`, and then taken apart from its end.
-/

public section
namespace UnivRcf
open Finset

section
variable {M : Type u} [CommMonoid M]

@[to_additive] theorem prod_Icc_nat (f : ℕ → M) (a b : ℕ) :
    ∏ i ∈ Icc a b, f i = ∏ i ∈ range (b + 1 - a), f (a + i) := prod_Ico_eq_prod_range f a (b + 1)

@[to_additive] theorem prod_Ioc_nat (f : ℕ → M) (a b : ℕ) :
    ∏ i ∈ Ioc a b, f i = ∏ i ∈ Icc (a + 1) b, f i :=
  prod_congr (by ext; simp only [mem_Ioc, mem_Icc]; omega) fun _ _ => rfl

@[to_additive] theorem prod_Ioo_nat (f : ℕ → M) (a b : ℕ) :
    ∏ i ∈ Ioo a b, f i = ∏ i ∈ Ico (a + 1) b, f i :=
  prod_congr (by ext; simp only [mem_Ioo, mem_Ico]; omega) fun _ _ => rfl

@[to_additive] theorem prod_Icc_int (f : ℤ → M) (a b : ℤ) :
    ∏ i ∈ Icc a b, f i = ∏ i ∈ range (b + 1 - a).toNat, f (a + i) := prod_map ..

@[to_additive] theorem prod_Ico_int (f : ℤ → M) (a b : ℤ) :
    ∏ i ∈ Ico a b, f i = ∏ i ∈ range (b - a).toNat, f (a + i) := prod_map ..

end

attribute [univ_rcf_notation ↓]
  prod_Icc_nat prod_Ioc_nat prod_Ioo_nat prod_Icc_int prod_Ico_int
  sum_Icc_nat sum_Ioc_nat sum_Ioo_nat sum_Icc_int sum_Ico_int

copy_rules univ_rcf_notation from
  Finset.prod_Ico_eq_prod_range Finset.prod_range_succ Finset.prod_range_zero
  Finset.sum_Ico_eq_sum_range Finset.sum_range_succ Finset.sum_range_zero
  Finset.mem_range Finset.mem_Icc Finset.mem_Ico Finset.mem_Ioc Finset.mem_Ioo

variable (p : ℕ → Prop) (a b : ℕ)

@[univ_rcf_notation ↓] theorem forall_lt_zero : (∀ i < 0, p i) ↔ True := by simp

@[univ_rcf_notation ↓] theorem forall_lt_succ : (∀ i < a + 1, p i) ↔ (∀ i < a, p i) ∧ p a :=
  Nat.forall_lt_succ_right

@[univ_rcf_notation ↓] theorem forall_le : (∀ i ≤ a, p i) ↔ ∀ i < a + 1, p i := by
  simp only [Nat.lt_succ_iff]

@[univ_rcf_notation ↓] theorem forall_range : (∀ i ∈ range a, p i) ↔ ∀ i < a, p i := by
  simp only [mem_range]

@[univ_rcf_notation ↓] theorem forall_Ico : (∀ i ∈ Ico a b, p i) ↔ ∀ i < b - a, p (a + i) := by
  simp only [mem_Ico]
  exact ⟨fun h i _ => h _ (by omega), fun h i _ => (by omega : a + (i - a) = i) ▸ h (i - a) (by omega)⟩

@[univ_rcf_notation ↓] theorem forall_Icc : (∀ i ∈ Icc a b, p i) ↔ ∀ i < b + 1 - a, p (a + i) :=
  forall_Ico p a (b + 1)

@[univ_rcf_notation ↓] theorem forall_insert (s : Finset ℕ) :
    (∀ i ∈ insert a s, p i) ↔ p a ∧ ∀ i ∈ s, p i := by simp

@[univ_rcf_notation ↓] theorem forall_singleton : (∀ i ∈ ({a} : Finset ℕ), p i) ↔ p a := by simp

end UnivRcf
