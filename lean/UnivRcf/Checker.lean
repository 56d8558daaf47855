module
public import UnivRcf.Checker.Truth

/-!
# The cover checker

It follows `docs/certificates.md` step for step. Each check here shows that a formula holds; to
show that one fails, check its negation.
-/

@[expose] public noncomputable section
namespace UnivRcf

/-- The conditions that `docs/certificates.md` puts on the fields. -/
def wellFormed (c : Cover) : Bool :=
  let isFactor (j : Nat) := j.succ.ble (length c.factors)
  ascending c.cuts
  && every c.factors (fun q =>
    Nat.ble 2 (length q) && Nat.ble 1 (iabs (nth q ((length q).sub 1) 0)))
  && every c.products (fun product => every product fun power =>
    isFactor power.1 && Nat.ble 1 power.2)
  && ((length c.pivots).beq 0 || (length c.pivots).beq (length c.cuts).succ)
  && every c.pivots (fun pivot => pivot.rec true isFactor)
  && every c.signs fun claim =>
    isFactor claim.factor && claim.first.ble claim.last && claim.last.ble (length c.cuts)
    && every claim.splits (fun split => Nat.ble 1 split.den)
    && (((pivotSigns c).row c.regions claim.factor).ne.land claim.mask).beq 0

/-- The regions of `c` where `f` is known to hold. -/
def Cover.holds (c : Cover) (f : Formula) : Nat :=
  truth f (.whole (fun ctx => .ofNat ctx.base) 1 1 0) (firstRegions c.regions) (table c)

/-- Shows that `f` holds everywhere. -/
def checkCover (f : Formula) (c : Cover) : Bool :=
  wellFormed c && every c.signs (checkClaim c) && (c.holds f).beq (firstRegions c.regions)

/-- Whether there are two cuts, and the pivot between them changes sign. -/
def changesSign (c : Cover) : Bool :=
  (length c.cuts).beq 2 && (nth c.pivots 1 none).rec false fun j =>
    let value (a : Bound) := (homogeneous (c.factor j) a.num a.den).1
    ipos (ineg (imul (value (c.lower 1)) (value (c.upper 1))))

/-- Shows that `f` holds at a root of the pivot of the middle cell. -/
def checkRoot (f : Formula) (c : Cover) : Bool :=
  wellFormed c && every c.signs (checkClaim c) && changesSign c
  && (((c.holds f).shiftRight 4).mod 2).beq 1

/-- Shows that `f` holds at the rational `a`. -/
def checkPoint (f : Formula) (a : Bound) : Bool :=
  Nat.ble 1 a.den
  && (truth f (.whole (fun _ => a.num) (iabs a.num) a.den 0) 1 fun _ => [.one 1]).beq 1

end UnivRcf
