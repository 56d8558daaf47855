module
public import UnivRcf.Checker.Data

/-!
# What a formula means

`Formula.holds` unfolds to the very proposition that a user writes, so the kernel links the two by
one definitional check.
-/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Std

/-- Core Lean's classes for a linearly ordered field, bundled so that a tactic looks for one
instance. The parts are instances only inside this namespace. -/
class OrderedField (K : Type u) where
  [field : Field K]
  [le : LE K]
  [lt : LT K]
  [lawful : LawfulOrderLT K]
  [linear : IsLinearOrder K]
  [ordered : OrderedRing K]

instance (priority := low) OrderedField.ofCore {K : Type u} [Field K] [LE K] [LT K]
    [LawfulOrderLT K] [IsLinearOrder K] [OrderedRing K] : OrderedField K := {}

attribute [reducible] OrderedField.field OrderedField.le OrderedField.lt

namespace Ordered
attribute [scoped instance] OrderedField.field OrderedField.le OrderedField.lt OrderedField.lawful
  OrderedField.linear OrderedField.ordered Ring.intCast
end Ordered
open Ordered

variable {K : Type u} [OrderedField K]

/-- Every set that is not empty and is bounded above has a least upper bound. -/
class Complete (K : Type u) [OrderedField K] : Prop where
  lub (S : K → Prop) (a b : K) : S a → (∀ y, S y → y ≤ b) →
    ∃ c, (∀ y, S y → y ≤ c) ∧ ∀ d, (∀ y, S y → y ≤ d) → c ≤ d

/-! Core has no `abs`, `max` or `min` for a field, and each `if` has its own `Decidable` instance.
The tactic rewrites them to these. -/

def choose {α : Type u} (test : Prop) (a b : α) : α := @ite α test (Classical.propDecidable test) a b

def absolute {α : Type u} [LE α] [OfNat α 0] [Neg α] (a : α) : α := choose (0 ≤ a) a (-a)

def maximum {α : Type u} [LE α] (a b : α) : α := choose (a ≤ b) b a

def minimum {α : Type u} [LE α] (a b : α) : α := choose (a ≤ b) a b

/-- A numeral that the rewriting of decimals has computed. -/
def numeral (n : Nat) : K := OfNat.ofNat n

/-- The values of terms and formulas at `x`. -/
abbrev meaning (x : K) : Reading K (ULift.{u} Prop) where
  var := x
  num n := OfNat.ofNat n
  unary op a := op.rec (-a) a⁻¹ (absolute a) fun n => a ^ n
  binary op a b := op.rec (a + b) (a - b) (a * b) (a / b) (maximum a b) (minimum a b)
  ite test := choose test.down
  const value := ⟨value.rec False True⟩
  compare op a b := ⟨op.rec (a < b) (a ≤ b) (a = b) (a ≠ b) (a ≥ b) (a > b)⟩
  not p := ⟨¬p.down⟩
  connect op p q := ⟨op.rec (p.down ∧ q.down) (p.down ∨ q.down) (p.down → q.down) (p.down ↔ q.down)⟩

/-- `f` is true at `x`. -/
abbrev Formula.holds (f : Formula) (x : K) : Prop := ((meaning x).formula f).down

end UnivRcf
