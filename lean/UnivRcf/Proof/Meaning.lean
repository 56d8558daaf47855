module
public import UnivRcf.Proof.Formula
public import UnivRcf.Sound.Packed

/-!
# What a formula with functions means

`Formula.holds` unfolds to the very proposition that a user writes.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

/-- The prover's own functions. `Elementary` says what is known of them. -/
class Functions (K : Type) where
  pi : K
  sqrt : K → K
  exp : K → K
  ln : K → K
  sin : K → K
  cos : K → K
  arctan : K → K
  arcsin : K → K
  arccos : K → K
  rpow : K → K → K

export Functions (pi sqrt exp ln sin cos arctan arcsin arccos rpow)

variable {K : Type} [OrderedField K] [Functions K]

/-- The `n`th root, as an odd function. -/
def root (n : Nat) (a : K) : K :=
  rpow (maximum a 0) ((n : Int) : K)⁻¹ - rpow (maximum (-a) 0) ((n : Int) : K)⁻¹

def step (a : K) : K := choose (0 < a) 1 0

abbrev Symbol.apply (f : Symbol) (a b : K) : K :=
  f.rec Functions.pi a a⁻¹ (absolute a) (Proof.step a) (Functions.sqrt a) (Functions.exp a)
    (Functions.ln a) (Functions.sin a) (Functions.cos a) (Functions.arctan a) (Functions.arcsin a)
    (Functions.arccos a) (Functions.rpow a b) (fun n => Proof.root n a) fun n => a ^ n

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

abbrev Formula.holds (f : Formula) (x : Nat → K) : Prop := (meaning x).formula f

abbrev item {α : Type} (list : List α) (default : α) : Nat → α :=
  list.rec (fun _ => default) fun a _ rest i => i.rec a fun i _ => rest i

/-- Variable `i` is `ys i` if name `i` is an `exists`, and else item `i` of `xs`. -/
abbrev valuation (names : List Definition) (xs : List K) (ys : Nat → K) (i : Nat) : K :=
  (item names .forall i).rec (item xs 0 i) (fun _ => ys i) (fun _ => item xs 0 i)
    (fun _ _ _ => item xs 0 i) fun _ _ _ => item xs 0 i

end UnivRcf.Proof
