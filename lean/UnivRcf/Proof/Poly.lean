module
public import UnivRcf.Proof.Tree

/-!
# Polynomials that choose their own width

A `Poly` carries a bound on the sum of the absolute values of its coefficients. Each operation finds
the bound of its result first, and spreads its operands out if they are packed too tightly for that.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- Calls `k` with a `w` such that `n < 2 ^ w`. Widths are few, so that most operands agree, and `k`
gets a term that does not mention `n`, so that the kernel shares the work that depends on it. -/
def withWidth {α : Type} (n : Nat) (k : Nat → α) : α :=
  ((n.shiftRight 511).beq 0).rec
    (Nat.rec (motive := fun _ => Nat → α) (fun _ => k n)
      (fun _ next w => ((n.shiftRight w).beq 0).rec (next (w.mul 3)) (k w)) 16 1533)
    (k (nat_lit 511))

/-- An integer polynomial in the names. -/
structure Poly where
  width : Nat
  norm : Nat
  tree : Tree

namespace Poly

/-- The polynomial of that norm, whose tree of each width is given. -/
def make (norm : Nat) (tree : Nat → Tree) : Poly := withWidth norm fun w => ⟨w, norm, tree w⟩

/-- The tree of `p`, at the width `w`. -/
def treeAt (p : Poly) (w : Nat) : Tree :=
  (w.beq p.width).rec (p.tree.map fun v => valueAt (digits p.width v) (Nat.pow 2 w.succ)) p.tree

def const (c : Int) : Poly := make (iabs c) fun _ => .leaf c

def zero : Poly := const (.ofNat (nat_lit 0))

def one : Poly := const (.ofNat 1)

/-- The name `y`, where `x` is the packed one. -/
def var (x y : Nat) : Poly :=
  make 1 fun w => (y.beq x).rec (.node y .zero .one) (.leaf (.ofNat (Nat.pow 2 w.succ)))

def neg (p : Poly) : Poly := ⟨p.width, p.norm, p.tree.map ineg⟩

def add (p q : Poly) : Poly := make (p.norm.add q.norm) fun w => (p.treeAt w).add (q.treeAt w)

def sub (p q : Poly) : Poly := p.add q.neg

def mul (p q : Poly) : Poly := make (p.norm.mul q.norm) fun w => (p.treeAt w).mul (q.treeAt w)

def scale (k : Nat) (p : Poly) : Poly :=
  (k.beq 1).rec (make (k.mul p.norm) fun w => (p.treeAt w).scale (.ofNat k)) p

def pow (p : Poly) (n : Nat) : Poly := make ((larger 1 p.norm).pow n) fun w => (p.treeAt w).pow n

/-- `Σ cᵢ uⁱ vᵏ⁻ⁱ` for `q` of degree `k`. -/
def homogeneous (q : List Int) (u v : Poly) : Poly :=
  make ((UnivRcf.norm q).succ.mul ((larger 1 (larger u.norm v.norm)).pow ((length q).sub 1)))
    fun w => (Tree.homogeneous q (u.treeAt w) (v.treeAt w)).1

def isZero (p : Poly) : Bool := p.tree.isZero

/-- A leaf of degree 1 or more is far above the norm. -/
def constant? (p : Poly) : Option Int :=
  p.tree.rec (fun v => ((iabs v).ble p.norm).rec none (some v)) fun _ _ _ _ _ => none

/-- The terms without `y`, where `x` is the packed name. -/
def low (x y : Nat) (p : Poly) : Poly :=
  p.rec fun w n t => ⟨w, n, (y.beq x).rec (t.low y) (t.filterMap (lowDigit w))⟩

/-- The other terms, divided by `y`. -/
def high (x y : Nat) (p : Poly) : Poly :=
  p.rec fun w n t => ⟨w, n, (y.beq x).rec (t.high y) (t.filterMap (highDigits w))⟩

/-- The coefficients of the powers of `y`, lowest degree first. There is at least one. -/
def coefficients (x y : Nat) (p : Poly) : List Poly :=
  Nat.rec (motive := fun _ => Poly → List Poly) (fun p => [p])
    (fun _ next p => (p.high x y).isZero.rec (p.low x y :: next (p.high x y)) [p]) 4294967296 p

def constants? (ps : List Poly) : Option (List Int) :=
  fold ps (some []) fun p rest => p.constant?.rec none fun c => rest.rec none fun cs => some (c :: cs)

/-- The coefficients, if no name but `y` occurs. -/
def univariate? (x y : Nat) (p : Poly) : Option (List Int) :=
  (y.beq x).rec (constants? (p.coefficients x y))
    (p.tree.rec (fun v => some (digits p.width v)) fun _ _ _ _ _ => none)

/-- Whether `p` is a positive multiple of `q`, or a negative one. The leading leaves give the ratio. -/
def multiple? (p q : Poly) : Option Bool :=
  (p.tree.top.beq q.tree.top).rec none <| withWidth (p.norm.mul q.norm) fun w =>
    let u := (p.treeAt w).leading
    let v := (q.treeAt w).leading
    let a := (iabs u).div ((iabs u).gcd (iabs v))
    let b := (iabs v).div ((iabs u).gcd (iabs v))
    let positive := (ipos u).rec (ipos v).not' (ipos v)
    branch ((Nat.ble 1 (a.mul b)).and' <|
        (((b.mul p.norm).add (a.mul q.norm)).succ.ble (Nat.pow 2 w.succ)).and'
          (((p.treeAt w).scale (.ofNat b)).add
            ((q.treeAt w).scale (branch positive (idiff 0 a) (.ofNat a)))).isZero)
      (some positive) none

end Poly

end UnivRcf.Proof
