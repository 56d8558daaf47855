module
public import UnivRcf.Proof.Symbol

/-! # Formulas in several variables, with roots and elementary functions -/

@[expose] public section
namespace UnivRcf.Proof

mutual

/-- A term of a goal or of a proof. Its variables are the names of the proof. -/
inductive Term
  | var (index : Nat)
  | num (n : Nat)
  | unary (op : Unary) (a : Term)
  | binary (op : Binary) (a b : Term)
  | ite (test : Formula) (a b : Term)
  /-- An argument that `f` ignores is `num 0`. -/
  | call (f : Symbol) (a b : Term)
  /-- The integer polynomial `q` at `a`, over `den`: a short form for long sums. -/
  | polynomial (q : List Int) (den : Nat) (a : Term)

/-- A formula without quantifiers. -/
inductive Formula
  | const (value : Bool)
  | compare (op : Relation) (a b : Term)
  | not (f : Formula)
  | connect (op : Connective) (f g : Formula)

end

/-- A way to read terms as `α` and formulas as `β`. -/
structure Reading (α β : Type) where
  var : Nat → α
  num : Nat → α
  unary : Unary → α → α
  binary : Binary → α → α → α
  ite : β → α → α → α
  call : Symbol → α → α → α
  polynomial : List Int → Nat → α → α
  const : Bool → β
  compare : Relation → α → α → β
  not : β → β
  connect : Connective → β → β → β

variable {α β : Type}

noncomputable abbrev Reading.term (r : Reading α β) (t : Term) : α :=
  t.rec (motive_1 := fun _ => α) (motive_2 := fun _ => β) r.var r.num (fun op _ => r.unary op)
    (fun op _ _ => r.binary op) (fun _ _ _ => r.ite) (fun f _ _ => r.call f)
    (fun q den _ => r.polynomial q den) r.const (fun op _ _ => r.compare op) (fun _ => r.not)
    (fun op _ _ => r.connect op)

noncomputable abbrev Reading.formula (r : Reading α β) (f : Formula) : β :=
  f.rec (motive_1 := fun _ => α) (motive_2 := fun _ => β) r.var r.num (fun op _ => r.unary op)
    (fun op _ _ => r.binary op) (fun _ _ _ => r.ite) (fun f _ _ => r.call f)
    (fun q den _ => r.polynomial q den) r.const (fun op _ _ => r.compare op) (fun _ => r.not)
    (fun op _ _ => r.connect op)

/-- What a name stands for. -/
inductive Definition
  | forall
  | exists (witness : Term)
  | let (value : Term)
  | call (f : Symbol) (a b : Term)
  | zero (t low high : Term)

end UnivRcf.Proof
