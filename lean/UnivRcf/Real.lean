module
public import Mathlib.Algebra.Order.Archimedean.Real.Basic
public import Mathlib.Data.Finset.Insert
public import Mathlib.Data.Rat.Cast.OfScientific
public import Mathlib.Order.Interval.Set.UnorderedInterval
public import UnivRcf.Tactic.Lemmas

/-! # Mathlib's real numbers, and its notation for what the checker reads -/

@[expose] public section
namespace UnivRcf

/-- A shortcut for instance search. -/
noncomputable instance : OrderedField ℝ := .ofCore

instance : Complete ℝ where
  lub S a b ha hb :=
    have ⟨c, upper, least⟩ := Real.exists_isLUB (s := {y | S y}) ⟨a, ha⟩ ⟨b, fun y hy => hb y hy⟩
    ⟨c, fun _ hy => upper hy, fun _ hd => least fun y hy => hd y hy⟩

variable {α : Type u} [LinearOrder α]

@[univ_rcf_internal] theorem max_eq_maximum (a b : α) : max a b = maximum a b :=
  (max_def a b).trans (ite_eq_choose ..)

@[univ_rcf_internal] theorem min_eq_minimum (a b : α) : min a b = minimum a b :=
  (min_def a b).trans (ite_eq_choose ..)

@[univ_rcf_internal] theorem abs_eq_absolute [AddCommGroup α] [IsOrderedAddMonoid α] (a : α) :
    |a| = absolute a := by
  unfold absolute choose
  split
  next h => exact abs_of_nonneg h
  next h => exact abs_of_neg (lt_of_not_ge h)

/-- Adds copies of a library's lemmas to a set of rules, which leaves the lemmas themselves alone. -/
scoped macro "copy_rules " set:ident " from " rules:(colGt ident)* : command => do
  let copies ← rules.mapM fun rule => `(@[$set:ident] alias $(Lean.mkIdent (`Rule ++ rule.getId)) := $rule)
  return ⟨Lean.mkNullNode copies⟩

@[univ_rcf_internal] theorem uIcc_eq {α : Type u} [Lattice α] (a b : α) :
    Set.uIcc a b = Set.Icc (a ⊓ b) (a ⊔ b) := rfl

@[univ_rcf_internal] theorem uIoc_eq (a b : α) : Set.uIoc a b = Set.Ioc (min a b) (max a b) := rfl

@[univ_rcf_internal] theorem uIoo_eq (a b : α) : Set.uIoo a b = Set.Ioo (a ⊓ b) (a ⊔ b) := rfl

copy_rules univ_rcf_internal from
  Set.mem_Icc Set.mem_Ico Set.mem_Ioc Set.mem_Ioo Set.mem_Ici Set.mem_Ioi Set.mem_Iic Set.mem_Iio
  Set.mem_univ Set.mem_empty_iff_false Set.mem_setOf_eq
  Set.mem_insert_iff Set.mem_singleton_iff Set.mem_union Set.mem_inter_iff Set.mem_sdiff
  Set.mem_compl_iff Finset.mem_insert Finset.mem_singleton Finset.notMem_empty Finset.mem_coe
  zpow_neg zpow_ofNat zpow_natCast
  Nat.cast_zero Nat.cast_one Nat.cast_ofNat Nat.cast_add Nat.cast_mul Nat.cast_pow
  Int.cast_zero Int.cast_one Int.cast_ofNat Int.cast_natCast Int.cast_neg Int.cast_add Int.cast_sub
  Int.cast_mul Int.cast_pow
  Rat.cast_zero Rat.cast_one Rat.cast_ofNat Rat.cast_natCast Rat.cast_intCast Rat.cast_neg
  Rat.cast_add Rat.cast_sub Rat.cast_mul Rat.cast_div Rat.cast_inv Rat.cast_pow Rat.cast_ofScientific

end UnivRcf
