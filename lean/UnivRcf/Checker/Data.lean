module

/-! # What the checker reads: formulas in one variable, and covers -/

@[expose] public section
namespace UnivRcf

inductive Unary | neg | inv | abs | pow (n : Nat)

inductive Binary | add | sub | mul | div | max | min

inductive Relation | lt | le | eq | ne | ge | gt

inductive Connective | and | or | imp | iff

mutual

/-- A term in the one variable `var`. -/
inductive Term
  | var
  | num (n : Nat)
  | unary (op : Unary) (a : Term)
  | binary (op : Binary) (a b : Term)
  | ite (test : Formula) (a b : Term)

/-- A formula without quantifiers. -/
inductive Formula
  | const (value : Bool)
  | compare (op : Relation) (a b : Term)
  | not (f : Formula)
  | connect (op : Connective) (f g : Formula)

end

/-- A way to read terms as `α` and formulas as `β`. Folding it costs the kernel one step a node,
where structural recursion costs several. -/
structure Reading (α β : Type u) where
  var : α
  num : Nat → α
  unary : Unary → α → α
  binary : Binary → α → α → α
  ite : β → α → α → α
  const : Bool → β
  compare : Relation → α → α → β
  not : β → β
  connect : Connective → β → β → β

variable {α β : Type u}

noncomputable abbrev Reading.term (r : Reading α β) (t : Term) : α :=
  t.rec (motive_1 := fun _ => α) (motive_2 := fun _ => β) r.var r.num (fun op _ => r.unary op)
    (fun op _ _ => r.binary op) (fun _ _ _ => r.ite) r.const (fun op _ _ => r.compare op)
    (fun _ => r.not) (fun op _ _ => r.connect op)

noncomputable abbrev Reading.formula (r : Reading α β) (f : Formula) : β :=
  f.rec (motive_1 := fun _ => α) (motive_2 := fun _ => β) r.var r.num (fun op _ => r.unary op)
    (fun op _ _ => r.binary op) (fun _ _ _ => r.ite) r.const (fun op _ _ => r.compare op)
    (fun _ => r.not) (fun op _ _ => r.connect op)

/-- The rational `num / den`, or with `den = 0` an end of the line. -/
structure Bound where
  num : Int
  den : Nat

/-- A factor has one sign on the cells from `first` to `last`. -/
structure Claim where
  factor : Nat
  first : Nat
  last : Nat
  positive : Bool
  splits : List Bound

/-- The fields of a `cover` or `root` certificate. Polynomials are lowest degree first. -/
structure Cover where
  factors : List (List Int)
  products : List (List (Nat × Nat))
  cuts : List Bound
  pivots : List (Option Nat)
  signs : List Claim

end UnivRcf
