module
public import UnivRcf.Checker.Table

/-!
# Integer polynomials in several names

A `Tree` is a polynomial in Horner's form. One name, the *packed* one, never occurs in it: a leaf is
a polynomial in that name, held as its value at `2 ^ (w + 1)`, where `w` is the *width* and every
coefficient is below `2 ^ w`. So most of the arithmetic is done by single operations on big numbers.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- The constant coefficient of a leaf. -/
def lowDigit (w : Nat) (v : Int) : Int :=
  let field (m : Nat) := (m.add (Nat.pow 2 w)).land ((Nat.pow 2 w.succ).sub 1)
  v.rec (fun m => idiff (field m) (Nat.pow 2 w)) fun m => idiff (Nat.pow 2 w) (field m.succ)

/-- The leaf that has the other coefficients. -/
def highDigits (w : Nat) (v : Int) : Int :=
  let fields (m : Nat) := (m.add (Nat.pow 2 w)).shiftRight w.succ
  v.rec (fun m => .ofNat (fields m)) fun m => idiff 0 (fields m.succ)

/-- The coefficients of a leaf, lowest degree first. -/
def digits (w : Nat) (v : Int) : List Int :=
  (iabs v).rec (motive := fun _ => Int → List Int) (fun _ => [])
    (fun _ next v => ((iabs v).beq 0).rec (lowDigit w v :: next (highDigits w v)) []) v

/-- In `node y low high`, which is `low + y * high`, no name is above `y`, `low` is free of `y`, and
`high` is not 0. That makes the form unique. Soundness does not depend on it. -/
inductive Tree
  | leaf (v : Int)
  | node (y : Nat) (low high : Tree)

namespace Tree

def zero : Tree := leaf (.ofNat (nat_lit 0))

def one : Tree := leaf (.ofNat (nat_lit 1))

def isZero (t : Tree) : Bool := t.rec (fun v => (iabs v).beq 0) fun _ _ _ _ _ => false

/-- `node`, or `low` if `high` is 0. -/
def join (y : Nat) (low high : Tree) : Tree := high.isZero.rec (node y low high) low

/-- For an `f` that maps only 0 to 0. -/
def map (f : Int → Int) (t : Tree) : Tree := t.rec (fun v => leaf (f v)) fun y _ _ => node y

/-- For any `f`. -/
def filterMap (f : Int → Int) (t : Tree) : Tree := t.rec (fun v => leaf (f v)) fun y _ _ => join y

def addLeaf (v : Int) (t : Tree) : Tree :=
  t.rec (fun w => leaf (iadd v w)) fun y _ high low _ => node y low high

/-- Adds `node y low high`, given the functions that add its parts. -/
def addNode (y : Nat) (high : Tree) (addLow addHigh : Tree → Tree) (t : Tree) : Tree :=
  t.rec (fun v => node y (addLow (leaf v)) high) fun z low' high' sum _ =>
    (y.beq z).rec ((y.ble z).rec (node y (addLow (node z low' high')) high) (node z sum high'))
      (join y (addLow low') (addHigh high'))

def add (a : Tree) : Tree → Tree := a.rec addLeaf fun y _ => addNode y

def scale (c : Int) (t : Tree) : Tree :=
  c.rec (fun m => (m.ble 1).rec (t.map (iscale m)) ((m.beq 0).rec t zero)) fun _ => t.map (imul c)

/-- Multiplies by the name `y`. -/
def shift (y : Nat) (t : Tree) : Tree :=
  t.rec (fun v => join y zero (leaf v)) fun z low high low' high' =>
    (z.ble y).rec (node z low' high') (node y zero (node z low high))

def distribute (a b : Tree) : Tree :=
  a.rec (fun v => scale v b) fun y _ _ low high => add low (shift y high)

def mul (a b : Tree) : Tree := b.rec (fun v => scale v a) fun _ _ _ _ _ => distribute a b

def pow (t : Tree) (n : Nat) : Tree :=
  t.rec (fun v => leaf (ipow v n)) fun _ _ _ _ _ => n.rec one fun _ => mul t

/-- `Σ cᵢ uⁱ vᵏ⁻ⁱ` for `q` of degree `k`, and `vᵏ⁺¹`. -/
def homogeneous (q : List Int) (u v : Tree) : Tree × Tree :=
  fold q (zero, one) fun c rest => (add (scale c rest.2) (mul u rest.1), mul v rest.2)

/-- The terms without `y`. -/
def low (y : Nat) (t : Tree) : Tree :=
  t.rec leaf fun z low high low' high' =>
    (z.ble y).rec (join z low' high') ((z.beq y).rec (node z low high) low)

/-- The other terms, divided by `y`. -/
def high (y : Nat) (t : Tree) : Tree :=
  t.rec (fun _ => zero) fun z _ high low' high' =>
    (z.ble y).rec (join z low' high') ((z.beq y).rec zero high)

/-- The leaf of the highest term. -/
def leading (t : Tree) : Int := t.rec (fun v => v) fun _ _ _ _ v => v

/-- One more than the highest name, or 0 for a leaf. -/
def top (t : Tree) : Nat := t.rec (fun _ => 0) fun y _ _ _ _ => y.succ

end Tree

end UnivRcf.Proof
