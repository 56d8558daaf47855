module
public import UnivRcf.Proof.Analysis.Field
public import UnivRcf.Proof.Meaning

/-!
# What a law is

A `Law` holds its own proof, which the kernel never evaluates. So the checker knows no list of laws,
and a new one needs only a row in `Laws`.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

/-- A polynomial in what a law is applied to. -/
inductive Shape
  /-- The value of the law's name `i`. -/
  | name (i : Nat)
  /-- Its first argument. -/
  | first (i : Nat)
  | second (i : Nat)
  | term (i : Nat)
  | numeral (n : Nat)
  | nat (n : Nat)
  | neg (a : Shape)
  | add (a b : Shape)
  | sub (a b : Shape)
  | mul (a b : Shape)
  | pow (a : Shape) (n : Nat)
  | over (a : Shape) (n : Nat)
  | series (d : Nat → Nat) (n : Nat) (u v : Shape)

instance : OfNat Shape n := ⟨.numeral n⟩
instance : Neg Shape := ⟨.neg⟩
instance : Add Shape := ⟨.add⟩
instance : Sub Shape := ⟨.sub⟩
instance : Mul Shape := ⟨.mul⟩
instance : HPow Shape Nat Shape := ⟨.pow⟩

/-- A premise or conclusion of a law. -/
structure Comparison where
  left : Shape
  relation : Relation
  right : Shape

/-- A law's statement: the functions of its names, its premises and its conclusions. -/
structure Rule where
  names : List Symbol
  premises : List Comparison
  conclusions : List Comparison

/-- What a rule may depend on: the function `f` of the first name, the degrees `m` and `n` of the
first two names, and the numbers `k` and `l`. -/
structure Given where
  f : Symbol
  m : Nat
  n : Nat
  k : Nat
  l : Nat

/-- The arguments of a law's names, and its terms. -/
structure Values (K : Type) where
  first : Nat → K
  second : Nat → K
  term : Nat → K

section
variable {K : Type} [OrderedField K] [Functions K] (names : List Symbol) (v : Values K)

abbrev Shape.value (s : Shape) : K :=
  s.rec (fun i => (item names .pi i).apply (v.first i) (v.second i)) v.first v.second v.term
    (fun n => OfNat.ofNat n) (fun n => (n : Int)) (fun _ a => -a) (fun _ _ a b => a + b)
    (fun _ _ a b => a - b) (fun _ _ a b => a * b) (fun _ n a => a ^ n) (fun _ n a => a / (n : Int))
    fun d n _ _ => Proof.series d n

abbrev Comparison.holds (c : Comparison) : Prop :=
  (meaning v.term).compare c.relation (c.left.value names v) (c.right.value names v)

/-- The rule as a proposition: each premise implies the rest, and last come the conclusions. -/
abbrev Rule.holds (rule : Rule) : Prop :=
  rule.premises.rec
    (rule.conclusions.rec True fun c tail rest =>
      tail.rec (c.holds rule.names v) fun _ _ _ => c.holds rule.names v ∧ rest)
    fun c _ rest => c.holds rule.names v → rest

end

/-- A family of rules that takes this many numbers and terms, with its proof. -/
structure Law where
  numbers : Nat := 0
  terms : Nat := 0
  /-- What it asks of the degrees, beyond that they are positive. -/
  fits : Given → Bool := fun _ => true
  rule : Given → Rule
  valid : ∀ {K : Type} [OrderedField K] [Functions K] [Elementary K] (g : Given) (v : Values K),
    0 < g.m → fits g = true → (rule g).holds v

end UnivRcf.Proof
