module
public import UnivRcf.Checker.Basic
public import UnivRcf.Checker.Data

/-!
# The sign of a factor between two bounds

Descartes' rule needs the signs of all coefficients of a transformed polynomial. We evaluate it at
a power of two so large that each coefficient has a field of bits to itself. A negative coefficient
borrows from the next field and sets the top bit of its own, so one `Nat.land` tests them all.
-/

@[expose] public noncomputable section
namespace UnivRcf

/-- The sum of the absolute values of the coefficients. -/
def norm (q : List Int) : Nat := fold q 0 fun c rest => (iabs c).add rest

/-- `Σ cᵢ uⁱ vᵏ⁻ⁱ` for `q` of degree `k`, and `vᵏ⁺¹`. -/
def homogeneous (q : List Int) (u : Int) (v : Nat) : Int × Nat :=
  fold q (.ofNat 0, 1) fun c rest => (iadd (iscale rest.2 c) (imul u rest.1), v.mul rest.2)

/-- The first part of `homogeneous q u v`. The kernel keeps every number that it has computed, so a
long list is halved: Horner's rule alone would fill the memory with as many large numbers as it has steps. -/
def byHalves (q : List Int) (u : Int) (v : Nat) : Int :=
  Nat.rec (motive := fun _ => List Int → Int) (fun q => (homogeneous q u v).1)
    (fun _ next q =>
      let m := (length q).div 2
      branch ((length q).ble 32) (homogeneous q u v).1 <|
        iadd (iscale (withLiteral (length (drop q m)) v.pow) (next (take m q)))
          (imul (withLiteral (length (take m q)) (ipow u)) (next (drop q m)))) 40 q

/-- Some `w` with `n < 2 ^ w`, at most half as large again as it need be. The kernel has no fast
logarithm. -/
def width (n : Nat) : Nat :=
  Nat.rec (motive := fun _ => Nat → Nat) (fun w => w)
    (fun _ next w => branch ((n.shiftRight w).beq 0) w (next (w.add (w.div 2)))) 40 32

/-- Whether `packed`, read as `k + 1` signed fields of `w + 1` bits, has no negative field and a
positive first and last one. -/
def positiveFields (packed : Int) (k w : Nat) : Bool :=
  let y := Nat.pow 2 w.succ
  let tops := (Nat.pow 2 w).mul (((y.pow k.succ).sub 1).div (y.sub 1))
  packed.rec
    (fun h => (h.land tops).beq 0 && Nat.ble 1 (h.mod y) && (y.pow k).ble h) fun _ => false

/-- Whether Descartes' rule shows that `q` has that sign from `a` to `b`. -/
def checkSign (q : List Int) (positive : Bool) (a b : Bound) : Bool :=
  let k := (length q).sub 1
  let size := (norm q).mul ((larger ((iabs a.num).add (iabs b.num)) (a.den.add b.den)).pow k)
  let w := width size
  let y := Nat.pow 2 w.succ
  let packed := byHalves q (iadd a.num (iscale y b.num)) (a.den.add (y.mul b.den))
  size.succ.ble (Nat.pow 2 w) && positiveFields (branch positive packed (ineg packed)) k w

def Cover.factor (c : Cover) (j : Nat) : List Int := nth c.factors j []

/-- The lower end of a cell. -/
def Cover.lower (c : Cover) (cell : Nat) : Bound := nth (⟨-1, 0⟩ :: c.cuts) cell ⟨-1, 0⟩

/-- The upper end of a cell. -/
def Cover.upper (c : Cover) (cell : Nat) : Bound := nth c.cuts cell ⟨1, 0⟩

/-- Whether `checkSign` holds between each two neighbours among the claim's ends and splits. -/
def checkClaim (c : Cover) (claim : Claim) : Bool :=
  let test := checkSign (c.factor claim.factor) claim.positive
  fold claim.splits (fun a => test a (c.upper claim.last))
    (fun split rest a => test a split && rest split) (c.lower claim.first)

/-- Whether these are rationals in strictly ascending order. -/
def ascending (cuts : List Bound) : Bool :=
  cuts.rec true fun a tail rest =>
    Nat.ble 1 a.den && rest && tail.rec true fun b _ _ =>
      ipos (iadd (iscale a.den b.num) (ineg (iscale b.den a.num)))

end UnivRcf
