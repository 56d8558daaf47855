module
public import UnivRcf.Proof.Formula

/-!
# What a formula with functions means

`Formula.holds` unfolds to the very proposition that a user writes.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] [Functions K]

/-- The values of terms and formulas, where variable `i` is `x i`. -/
abbrev meaning (x : Nat → K) : Reading K Prop where
  var := x
  num n := OfNat.ofNat n
  unary op a := op.rec (-a) a⁻¹ (absolute a) fun n => a ^ n
  binary op a b := op.rec (a + b) (a - b) (a * b) (a / b) (maximum a b) (minimum a b)
  ite := choose
  call := Symbol.apply
  polynomial q den a := eval q a / (den : Int)
  const value := value.rec False True
  compare op a b := op.rec (a < b) (a ≤ b) (a = b) (a ≠ b) (a ≥ b) (a > b)
  not := Not
  connect op p q := op.rec (p ∧ q) (p ∨ q) (p → q) (p ↔ q)

/-- `f` is true at `x`. -/
abbrev Formula.holds (f : Formula) (x : Nat → K) : Prop := (meaning x).formula f

/-- Item `i` of a list, in a form that a definitional check unfolds. -/
abbrev item {α : Type} (list : List α) (default : α) : Nat → α :=
  list.rec (fun _ => default) fun a _ rest i => i.rec a fun i _ => rest i

/-- Variable `i` is `ys i` if name `i` is an `exists`, and else item `i` of `xs`. -/
abbrev valuation (names : List Definition) (xs : List K) (ys : Nat → K) (i : Nat) : K :=
  (item names .forall i).rec (item xs 0 i) (fun _ => ys i) (fun _ => item xs 0 i)
    (fun _ _ _ => item xs 0 i) fun _ _ _ => item xs 0 i

end UnivRcf.Proof
