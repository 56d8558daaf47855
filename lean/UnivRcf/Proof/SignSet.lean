module
public import UnivRcf.Checker.Basic
public import UnivRcf.Checker.Data

/-! # The signs that a number may have -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- Which of the three signs are possible. -/
structure SignSet where
  neg : Bool
  zero : Bool
  pos : Bool

namespace SignSet

def all : SignSet := ⟨true, true, true⟩

/-- The signs of `a - b` where `a op b`. -/
def of (op : Relation) : SignSet :=
  op.rec ⟨true, false, false⟩ ⟨true, true, false⟩ ⟨false, true, false⟩ ⟨true, false, true⟩
    ⟨false, true, true⟩ ⟨false, false, true⟩

def ofInt (c : Int) : SignSet :=
  c.rec (fun m => (m.beq 0).rec ⟨false, false, true⟩ ⟨false, true, false⟩) fun _ => ⟨true, false, false⟩

def inhabited (s : SignSet) : Bool := s.pos.or' (s.zero.or' s.neg)

/-- The signs of the negation. -/
def mirror (s : SignSet) : SignSet := ⟨s.pos, s.zero, s.neg⟩

def inter (s t : SignSet) : SignSet := ⟨s.neg.and' t.neg, s.zero.and' t.zero, s.pos.and' t.pos⟩

def union (s t : SignSet) : SignSet := ⟨s.neg.or' t.neg, s.zero.or' t.zero, s.pos.or' t.pos⟩

def add (s t : SignSet) : SignSet :=
  ⟨(s.neg.and' t.inhabited).or' (t.neg.and' s.inhabited),
    (s.zero.and' t.zero).or' ((s.neg.and' t.pos).or' (t.neg.and' s.pos)),
    (s.pos.and' t.inhabited).or' (t.pos.and' s.inhabited)⟩

def mul (s t : SignSet) : SignSet :=
  ⟨(s.neg.and' t.pos).or' (s.pos.and' t.neg), (s.zero.and' t.inhabited).or' (t.zero.and' s.inhabited),
    (s.pos.and' t.pos).or' (s.neg.and' t.neg)⟩

def pow (s : SignSet) (n : Nat) : SignSet :=
  ((n.mod 2).beq 0).rec s ((n.beq 0).rec ⟨false, s.zero, s.pos.or' s.neg⟩ ⟨false, false, s.inhabited⟩)

/-- The signs of `A + B`, from those of `A`, `B` and `A² - B²`. -/
def squares (a b d : SignSet) : SignSet :=
  let side (a' b' tie : Bool) := (d.pos.and' (a'.and' b.inhabited)).or' <|
    (d.neg.and' (b'.and' a.inhabited)).or' (d.zero.and' tie)
  ⟨side a.neg b.neg (a.neg.and' b.neg),
    side a.zero b.zero ((a.zero.and' b.inhabited).or' <| (b.zero.and' a.inhabited).or' <|
      (a.neg.and' b.pos).or' (a.pos.and' b.neg)),
    side a.pos b.pos (a.pos.and' b.pos)⟩

/-- Whether each of these signs makes `op` true. -/
def within (s : SignSet) (op : Relation) : Bool :=
  Bool.not' <| op.rec (s.zero.or' s.pos) s.pos (s.neg.or' s.pos) s.zero s.neg (s.neg.or' s.zero)

end SignSet

/-- The relation that holds where `op` fails. -/
def opposite (op : Relation) : Relation := op.rec .ge .gt .ne .eq .lt .le

end UnivRcf.Proof
