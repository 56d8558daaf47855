module
public import UnivRcf.Checker.Claims

/-!
# The signs of polynomials, region by region

A polynomial is held as one number, its value at a large `base`, with a bound on its `norm`. Sums
and products are then single operations on big numbers. Nothing is lost, since the only polynomial
of norm below `base` that vanishes there is 0.
-/

@[expose] public noncomputable section
namespace UnivRcf

/-- The masks of the regions where a polynomial is known to be `≥ 0`, `≤ 0` and `≠ 0`. -/
structure Signs where
  ge : Nat
  le : Nat
  ne : Nat

namespace Signs

def unknown : Signs := ⟨0, 0, 0⟩

def zero (s : Signs) : Nat := s.ge.land s.le

def neg (s : Signs) : Signs := ⟨s.le, s.ge, s.ne⟩

def mul (s t : Signs) : Signs :=
  let either := s.zero.lor t.zero
  ⟨((s.ge.land t.ge).lor (s.le.land t.le)).lor either,
    ((s.ge.land t.le).lor (s.le.land t.ge)).lor either, s.ne.land t.ne⟩

def pow (all : Nat) (s : Signs) (n : Nat) : Signs :=
  branch ((n.mod 2).beq 0) ⟨all, s.zero, s.ne⟩ s

/-- Adds `s` to row `j` of `rows`, which holds the masks of all factors end to end. -/
def insert (regions j : Nat) (s rows : Signs) : Signs :=
  let put (mask rest : Nat) := ((mask.mod (Nat.pow 2 regions)).shiftLeft (j.mul regions)).lor rest
  ⟨put s.ge rows.ge, put s.le rows.le, put s.ne rows.ne⟩

/-- Row `j` of `rows`. -/
def row (regions j : Nat) (rows : Signs) : Signs :=
  let get (masks : Nat) := (masks.shiftRight (j.mul regions)).mod (Nat.pow 2 regions)
  ⟨get rows.ge, get rows.le, get rows.ne⟩

end Signs

/-- The number of regions: three for each cell. -/
def Cover.regions (c : Cover) : Nat := Nat.mul 3 (length c.cuts).succ

/-- The mask of the first `n` regions. -/
def firstRegions (n : Nat) : Nat := (Nat.pow 2 n).sub 1

/-- The regions of the cells that the claim speaks of. -/
def Claim.mask (claim : Claim) : Nat :=
  (firstRegions (Nat.mul 3 (claim.last.succ.sub claim.first))).shiftLeft (Nat.mul 3 claim.first)

/-- What the pivots say, with a row for each factor. -/
def pivotSigns (c : Cover) : Signs :=
  fold c.pivots (fun _ => .unknown) (fun pivot rest (r : Nat) =>
    pivot.rec (rest (r.add 3)) fun j =>
      .insert c.regions j ⟨Nat.shiftLeft 6 r, Nat.shiftLeft 3 r, Nat.shiftLeft 5 r⟩ (rest (r.add 3))) 0

/-- What the claims and the pivots say, with a row for each factor. -/
def factorSigns (c : Cover) : Signs :=
  fold c.signs (pivotSigns c) fun claim =>
    .insert c.regions claim.factor
      (branch claim.positive ⟨claim.mask, 0, claim.mask⟩ ⟨0, claim.mask, claim.mask⟩)

/-- A polynomial whose signs are known. -/
structure Entry where
  value : Int
  norm : Nat
  signs : Signs

def Entry.one (all : Nat) : Entry := ⟨.ofNat 1, 1, ⟨all, 0, all⟩⟩

def valueAt (q : List Int) (base : Nat) : Int :=
  fold q (.ofNat 0) fun c rest => iadd c (iscale base rest)

def factorEntries (c : Cover) (base : Nat) : List Entry :=
  fold c.factors (fun _ => []) (fun q rest (j : Nat) =>
    ⟨valueAt q base, norm q, (factorSigns c).row c.regions j⟩ :: rest j.succ) 0

/-- The entry of a product of powers of `factors`. -/
def productSigns (all : Nat) (factors : List Entry) (product : List (Nat × Nat)) : Entry :=
  fold product (.one all) fun power rest =>
    let e := nth factors power.1 (.one all)
    branch (power.2.beq 0) rest
      ⟨imul (ipow e.value power.2) rest.value, (e.norm.pow power.2).mul rest.norm,
        (e.signs.pow all power.2).mul rest.signs⟩

/-- The constant 1, the products and the factors, in the order in which `lookup` tries them. -/
def table (c : Cover) (base : Nat) : List Entry :=
  let all := firstRegions c.regions
  let factors := factorEntries c base
  .one all :: fold c.products factors fun product rest => productSigns all factors product :: rest

/-- What a formula is evaluated against. -/
structure Context where
  /-- The mask of all regions. -/
  all : Nat
  base : Nat
  table : List Entry

/-- Whether polynomials with values `±v`, `±w` and norms at most `m`, `n` are proportional: with
`v / w = a / b` in lowest terms, `b` times the first less `a` times the second vanishes at `base`,
and we ask that its norm is below `base`. This misses nothing when `2 * m * n < base`. -/
def proportional (base v m w n : Nat) : Bool :=
  ((w.mul m).add (v.mul n)).succ.ble (base.mul (v.gcd w))

/-- The same for proportional polynomials: it depends only on the ratio of the value `±v` to the
constant coefficient. -/
def keyOf (base v : Nat) : Nat :=
  let low := v.mod base
  v.div (v.gcd (branch ((low.add low).ble base) low (base.sub low)))

/-- The entries whose key is `h` modulo `m`. -/
def sift (base m : Nat) (entries : List Entry) (h : Nat) : List Entry :=
  entries.rec [] fun e _ rest => (((keyOf base (iabs e.value)).mod m).beq h).rec rest (e :: rest)

/-- The entries that may have this key. The kernel sifts the table once for each of 17 buckets, and
in a long table each of those once for each of 31 more. -/
def Context.bucket (ctx : Context) (key : Nat) : List Entry :=
  withLiteral (key.mod 17) fun h =>
    let entries := sift ctx.base 17 ctx.table h
    ((length ctx.table).ble 100).rec (withLiteral (key.mod 31) (sift ctx.base 31 entries)) entries

/-- The signs of the polynomial that has value `p` and a norm of at most `bound`. -/
def lookup (ctx : Context) (p : Int) (bound : Nat) : Signs :=
  branch ((iabs p).beq 0) (branch (bound.succ.ble ctx.base) ⟨ctx.all, ctx.all, 0⟩ .unknown) <|
    (ctx.bucket (keyOf ctx.base (iabs p))).rec .unknown fun e _ rest =>
      (proportional ctx.base (iabs p) bound (iabs e.value) e.norm).rec rest <|
        branch (ipos (imul p e.value)) e.signs <|
          branch (ipos (ineg (imul p e.value))) e.signs.neg .unknown

end UnivRcf
