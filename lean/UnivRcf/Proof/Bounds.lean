module
public import UnivRcf.Proof.Poly
public import UnivRcf.Proof.SignSet

/-!
# `between` for constant coefficients and ends

This is where nested reasons end, and most of the time goes. As in `checkSign`, one evaluation at a
large power of two gives all the transformed coefficients, and one `Nat.land` tests them.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- What `k + 1` coefficients in the fields of `h` show, where `low` and `high` say if an end can be reached. -/
def fieldSigns (low high : Bool) (k w h : Nat) : SignSet :=
  let y := Nat.pow 2 w.succ
  let tops := (Nat.pow 2 w).mul (((y.pow k.succ).sub 1).div (y.sub 1))
  branch ((h.land tops).beq 0)
    ⟨false, (h.beq 0).or' ((low.and' ((h.mod y).beq 0)).or' (high.and' (h.succ.ble (y.pow k)))),
      Nat.ble 1 h⟩ .all

/-- For a polynomial of degree `k` and of norm at most `n`, where `value u v` is `Σ cᵢ uⁱ vᵏ⁻ⁱ`. -/
def betweenBounds (k n : Nat) (value : Int → Nat → Int) (a b : Bound) (low high : Bool) : SignSet :=
  let size := n.mul ((larger ((iabs a.num).add (iabs b.num)) (a.den.add b.den)).pow k)
  let y := Nat.pow 2 (width size).succ
  branch (size.succ.ble (Nat.pow 2 (width size)))
    ((value (iadd a.num (iscale y b.num)) (a.den.add (y.mul b.den))).rec
      (fieldSigns low high k (width size)) fun h => (fieldSigns low high k (width size) h.succ).mirror)
    .all

/-- The `digits` of `m`, each raised by `2 ^ w`, so that no step looks at a sign. -/
def raisedDigits (w m : Nat) : List Nat :=
  m.rec (motive := fun _ => Nat → List Nat) (fun _ => [])
    (fun _ next m => (m.beq 0).rec
      ((m.add (Nat.pow 2 w)).land ((Nat.pow 2 w.succ).sub 1) :: next ((m.add (Nat.pow 2 w)).shiftRight w.succ)) []) m

/-- `Σ (cᵢ - raise) uⁱ vᵏ⁻ⁱ`, with the positive and the negative part summed apart. Where `u` is
negative they change places at each step. -/
def raisedValue (raise : Nat) (cs : List Nat) (u : Int) (v : Nat) : Int :=
  u.rec
    (fun u => cs.rec (motive := fun _ => Nat → Nat → Nat → Int) (fun plus minus _ => idiff plus minus)
      (fun c _ rest plus minus power =>
        rest ((plus.mul v).add (c.mul power)) ((minus.mul v).add (raise.mul power)) (power.mul u)) 0 0 1)
    fun u => imul (ipow (.negSucc 0) (length cs)) <|
      cs.rec (motive := fun _ => Nat → Nat → Nat → Int) (fun plus minus _ => idiff plus minus)
        (fun c _ rest plus minus power =>
          rest ((minus.mul v).add (raise.mul power)) ((plus.mul v).add (c.mul power)) (power.mul u.succ)) 0 0 1

/-- `betweenBounds` for a leaf `m` of width `w` and norm at most `n`. -/
def leafBetween (w n : Nat) (a b : Bound) (low high : Bool) (m : Nat) : SignSet :=
  betweenBounds ((length (raisedDigits w m)).sub 1) n (raisedValue (Nat.pow 2 w) (raisedDigits w m)) a b low high

/-- The result, if no name but `y` occurs. -/
def Poly.betweenBounds? (x y : Nat) (a b : Bound) (low high : Bool) (p : Poly) : Option SignSet :=
  (y.beq x).rec
    ((p.univariate? x y).rec none fun q =>
      some (betweenBounds ((length q).sub 1) (UnivRcf.norm q) (fun u v => (UnivRcf.homogeneous q u v).1) a b low high))
    (p.tree.rec (fun v => some <| v.rec (leafBetween p.width p.norm a b low high)
      fun m => (leafBetween p.width p.norm a b low high m.succ).mirror) fun _ _ _ _ _ => none)

end UnivRcf.Proof
