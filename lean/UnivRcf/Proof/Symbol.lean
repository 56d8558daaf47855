module
public import UnivRcf.Proof.Analysis.Continuous

/-!
# The table of functions

A function is a constructor of `Symbol`, whose name is its name in a proof, and its row in
`Symbol.row`. The parser, the checker and its soundness proof learn all they know from these two. Its
laws are rows of `Proof/Laws`, which comes later because one law may speak of several functions.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

/-- What the checker knows of a function. -/
structure Row where
  arity : Nat := 1
  /-- It ignores the arguments beyond its `arity`. -/
  value : ∀ {K : Type} [OrderedField K] [Functions K], K → K → K
  /-- The `n` of a function that takes one. -/
  degree : Nat := 1
  /-- Whether it may stand in the term of a `zero`, given whether its argument is known to be positive. -/
  continuous : Bool → Bool := fun _ => false
  continuity : ∀ {K : Type} [OrderedField K] [Functions K] (positive : Bool) {f g : K → K},
    continuous positive = true → (positive = true → ∀ z, 0 < f z) → Continuous f →
      Continuous fun z => value (f z) (g z) := by exact fun _ _ _ h => nomatch h

/-- The row of a function that is continuous everywhere. -/
abbrev Row.everywhere (value : ∀ {K : Type} [OrderedField K] [Functions K], K → K)
    (proof : ∀ {K : Type} [OrderedField K] [Functions K] {f : K → K}, Continuous f → Continuous fun z => value (f z)) :
    Row where
  value a _ := value a
  continuous _ := true
  continuity _ _ _ _ _ := proof

/-- The row of a function that is continuous on the positive numbers. -/
abbrev Row.onPositive (value : ∀ {K : Type} [OrderedField K] [Functions K], K → K)
    (proof : ∀ {K : Type} [OrderedField K] [Functions K] {f : K → K}, Continuous f → (∀ z, 0 < f z) →
      Continuous fun z => value (f z)) : Row where
  value a _ := value a
  continuous positive := positive
  continuity _ _ _ positive pos h := proof h (pos positive)

/-- A function whose values get names. -/
inductive Symbol
  | pi | id | inv | abs | step | sqrt | exp | ln | sin | cos | arctan | arcsin | arccos | rpow
  | root (n : Nat)
  | power (n : Nat)

/-- The table. -/
abbrev Symbol.row : Symbol → Row
  | .pi => { arity := 0, value := fun _ _ => Functions.pi }
  | .id => .everywhere (fun a => a) fun h => h
  | .inv => .onPositive (·⁻¹) .inv
  | .abs => .everywhere (absolute ·) .abs
  | .step => { value := fun a _ => Proof.step a }
  | .sqrt => { value := fun a _ => Functions.sqrt a }
  | .exp => .everywhere Functions.exp .exp
  | .ln => .onPositive Functions.ln .ln
  | .sin => .everywhere Functions.sin .sin
  | .cos => .everywhere Functions.cos .cos
  | .arctan => .everywhere Functions.arctan .arctan
  | .arcsin => { value := fun a _ => Functions.arcsin a }
  | .arccos => { value := fun a _ => Functions.arccos a }
  | .rpow => { arity := 2, value := Functions.rpow }
  | .root n => { Row.everywhere (Proof.root n) (·.root n) with degree := n }
  | .power n => { degree := n, value := fun a _ => a ^ n }

/-- The value of `f` at `a` and `b`. -/
abbrev Symbol.apply {K : Type} [OrderedField K] [Functions K] (f : Symbol) (a b : K) : K := f.row.value a b

/-- Whether `f` and `g` are the same function. -/
def Symbol.is (f g : Symbol) : Bool := (f.ctorIdx.beq g.ctorIdx).rec false (f.row.degree.beq g.row.degree)

theorem Symbol.eq_of_is {f g : Symbol} (h : f.is g = true) : f = g := by
  cases f <;> cases g <;> first | exact Bool.noConfusion h | rfl | exact congrArg _ (Nat.eq_of_beq_eq_true h)

end UnivRcf.Proof
