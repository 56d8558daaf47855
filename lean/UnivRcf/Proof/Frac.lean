module
public import UnivRcf.Proof.Poly

/-! # Polynomials with rational coefficients -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- `num / den`. With `den = 0` it is *unknown*, and so is all that is computed from it. -/
structure Frac where
  num : Poly
  den : Nat

namespace Frac

def unknown : Frac := ⟨.zero, 0⟩

def known (a : Frac) : Bool := Nat.ble 1 a.den

def nat (n : Nat) : Frac := ⟨.const (.ofNat n), 1⟩

def neg (a : Frac) : Frac := ⟨a.num.neg, a.den⟩

/-- The sum, over the least common denominator. -/
def lifted (p : Poly) (m : Nat) (q : Poly) (n : Nat) : Frac :=
  ⟨(p.scale (n.div (m.gcd n))).add (q.scale (m.div (m.gcd n))), (n.div (m.gcd n)).mul m⟩

def add (a b : Frac) : Frac :=
  (a.den.beq b.den).rec (lifted a.num a.den b.num b.den) ⟨a.num.add b.num, a.den⟩

def sub (a b : Frac) : Frac := a.add b.neg

def mul (a b : Frac) : Frac := ⟨a.num.mul b.num, a.den.mul b.den⟩

/-- `a / n`. -/
def over (a : Frac) (n : Nat) : Frac := ⟨a.num, a.den.mul n⟩

def pow (a : Frac) (n : Nat) : Frac := a.known.rec unknown ⟨a.num.pow n, a.den.pow n⟩

/-- The inverse of `c / den`. -/
def inverse (c : Int) (den : Nat) : Frac :=
  c.rec (fun m => (m.beq 0).rec ⟨.const (.ofNat den), m⟩ (nat 0)) fun m => ⟨.const (idiff 0 den), m.succ⟩

/-- `Σ cᵢ uⁱ vᵏ⁻ⁱ` for `q` of degree `k`. -/
def homogeneous (q : List Int) (u v : Frac) : Frac :=
  (u.known.and' v.known).rec unknown
    ⟨.homogeneous q (u.num.scale v.den) (v.num.scale u.den), (u.den.mul v.den).pow ((length q).sub 1)⟩

/-- `q` at `a`, over `den`. -/
def polynomial (q : List Int) (den : Nat) (a : Frac) : Frac :=
  q.rec ⟨.zero, den⟩ fun c tail _ =>
    tail.rec ⟨.const c, den⟩ fun _ _ _ => (homogeneous q a (nat 1)).over den

/-- `Σ uⁱ vⁿ⁻¹⁻ⁱ / d i` over `i < n`. -/
def series (d : Nat → Nat) (n : Nat) (u v : Frac) : Frac :=
  let common : Nat := n.rec 1 fun i rest => (rest.mul (d i)).div (rest.gcd (d i))
  let q := n.rec (motive := fun _ => List Int → List Int) (fun q => q)
    (fun i next q => next (.ofNat (common.div (d i)) :: q)) []
  (homogeneous q u v).over common

/-- Whether both are known, and equal. -/
def same (a b : Frac) : Bool := (a.sub b).known.and' (a.sub b).num.isZero

end Frac

end UnivRcf.Proof
