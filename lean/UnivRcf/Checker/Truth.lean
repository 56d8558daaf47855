module
public import UnivRcf.Checker.Table

/-!
# Terms and formulas on all regions at once

Bounds on norms do not depend on the `Context`, so they are read first, to choose its `base`.
-/

@[expose] public noncomputable section
namespace UnivRcf

/-- On the regions of `mask`, `q` is positive and the term is `p / (scale * q)`. -/
structure Piece where
  mask : Nat
  p : Int
  q : Int

/-- A term, evaluated. -/
structure Value where
  /-- A constant denominator, kept apart so that sums use the least common one. -/
  scale : Nat
  /-- Bounds the norm of each `p`. -/
  top : Nat
  /-- Bounds the norm of each `q`. -/
  bottom : Nat
  /-- Bounds the norm of each polynomial looked up so far. -/
  need : Nat
  /-- The term's value if it is a product of powers of numerals, else 0. -/
  numeral : Nat
  pieces : Context → List Piece

/-- Where a formula is known to hold, and where to fail. -/
structure Masks where
  holds : Nat
  fails : Nat

/-- A formula, evaluated. -/
structure Truth where
  need : Nat
  masks : Context → Masks

/-- Adds a piece, unless it has no region. -/
def emit (mask : Nat) (p q : Int) (rest : List Piece) : List Piece :=
  (mask.beq 0).rec (⟨mask, p, q⟩ :: rest) rest

/-- Visits each two pieces that share a region. -/
def pairs (as bs : List Piece) (visit : Nat → Piece → Piece → List Piece → List Piece) :
    List Piece :=
  as.rec [] fun a _ rest => bs.rec rest fun b _ rest =>
    ((a.mask.land b.mask).beq 0).rec (visit (a.mask.land b.mask) a b rest) rest

/-- The regions of `m` outside `n`. -/
def without (m n : Nat) : Nat := m.xor (m.land n)

namespace Value

/-- `p / scale` everywhere. -/
def whole (p : Context → Int) (top scale numeral : Nat) : Value :=
  ⟨scale, top, 1, 0, numeral, fun ctx => [⟨ctx.all, p ctx, .ofNat 1⟩]⟩

def neg (a : Value) : Value :=
  ⟨a.scale, a.top, a.bottom, a.need, 0, fun ctx =>
    fold (a.pieces ctx) [] fun s rest => ⟨s.mask, ineg s.p, s.q⟩ :: rest⟩

def pow (a : Value) (n : Nat) : Value :=
  ⟨a.scale.pow n, a.top.pow n, a.bottom.pow n, a.need, a.numeral.pow n, fun ctx =>
    fold (a.pieces ctx) [] fun s rest => ⟨s.mask, ipow s.p n, ipow s.q n⟩ :: rest⟩

def abs (a : Value) : Value :=
  ⟨a.scale, a.top, a.bottom, a.need.add a.top, 0, fun ctx =>
    fold (a.pieces ctx) [] fun s rest =>
      let signs := lookup ctx s.p a.top
      emit (s.mask.land signs.ge) s.p s.q <|
        emit (s.mask.land (without signs.le signs.ge)) (ineg s.p) s.q rest⟩

def inv (a : Value) : Value :=
  branch (a.numeral.beq 0)
    ⟨1, a.scale.mul a.bottom, larger a.top 1, a.need.add a.top, 0, fun ctx =>
      fold (a.pieces ctx) [] fun s rest =>
        let signs := lookup ctx s.p a.top
        emit (s.mask.land (signs.ge.land signs.ne)) (iscale a.scale s.q) s.p <|
          emit (s.mask.land (signs.le.land signs.ne)) (ineg (iscale a.scale s.q)) (ineg s.p) <|
            emit (s.mask.land signs.zero) (.ofNat 0) (.ofNat 1) rest⟩
    (whole (fun _ => .ofNat 1) 1 a.numeral 0)

def mul (a b : Value) : Value :=
  ⟨a.scale.mul b.scale, a.top.mul b.top, a.bottom.mul b.bottom, a.need.add b.need,
    a.numeral.mul b.numeral, fun ctx => pairs (a.pieces ctx) (b.pieces ctx) fun mask s t rest =>
      ⟨mask, imul s.p t.p, imul s.q t.q⟩ :: rest⟩

/-- Takes the scale of `a` to the least common multiple of both. -/
def lift (a b : Value) : Nat := b.scale.div (a.scale.gcd b.scale)

/-- The numerator of the sum of a piece of `a` and a piece of `b`. -/
def cross (a b : Value) (p₁ q₁ p₂ q₂ : Int) : Int :=
  iadd (iscale (lift a b) (imul p₁ q₂)) (iscale (lift b a) (imul p₂ q₁))

/-- Bounds the norm of `cross`. -/
def crossNorm (a b : Value) : Nat :=
  ((lift a b).mul (a.top.mul b.bottom)).add ((lift b a).mul (b.top.mul a.bottom))

def add (a b : Value) : Value :=
  ⟨(lift a b).mul a.scale, crossNorm a b, a.bottom.mul b.bottom, a.need.add b.need, 0, fun ctx =>
    pairs (a.pieces ctx) (b.pieces ctx) fun mask s t rest =>
      ⟨mask, cross a b s.p s.q t.p t.q, imul s.q t.q⟩ :: rest⟩

/-- The bounds of a term that is `a` on some regions and `b` on others. -/
def either (a b : Value) (need : Nat) (pieces : Context → List Piece) : Value :=
  ⟨(lift a b).mul a.scale, larger ((lift a b).mul a.top) ((lift b a).mul b.top),
    larger a.bottom b.bottom, (a.need.add b.need).add need, 0, pieces⟩

/-- `max` or `min`. -/
def extreme (isMax : Bool) (a b : Value) : Value :=
  either a b (crossNorm a b) fun ctx =>
    pairs (a.pieces ctx) (b.pieces ctx) fun mask s t rest =>
      let difference := lookup ctx (cross a b s.p s.q (ineg t.p) t.q) (crossNorm a b)
      let signs := branch isMax difference difference.neg
      emit (mask.land signs.ge) (iscale (lift a b) s.p) s.q <|
        emit (mask.land (without signs.le signs.ge)) (iscale (lift b a) t.p) t.q rest

def ite (test : Truth) (a b : Value) : Value :=
  either a b test.need fun ctx =>
    let keep (mask k : Nat) (pieces rest : List Piece) :=
      fold pieces rest fun s => emit (s.mask.land mask) (iscale k s.p) s.q
    keep (test.masks ctx).holds (lift a b) (a.pieces ctx) <|
      keep (test.masks ctx).fails (lift b a) (b.pieces ctx) []

end Value

/-- Where `p op 0` holds and fails. -/
def Signs.compare (s : Signs) (op : Relation) : Masks :=
  op.rec ⟨s.le.land s.ne, s.ge⟩ ⟨s.le, s.ge.land s.ne⟩ ⟨s.zero, s.ne⟩ ⟨s.ne, s.zero⟩
    ⟨s.ge, s.le.land s.ne⟩ ⟨s.ge.land s.ne, s.le⟩

/-- The connectives of Kleene's logic. -/
def Masks.connect (op : Connective) (f g : Masks) : Masks :=
  op.rec ⟨f.holds.land g.holds, f.fails.lor g.fails⟩ ⟨f.holds.lor g.holds, f.fails.land g.fails⟩
    ⟨f.fails.lor g.holds, f.holds.land g.fails⟩
    ⟨(f.holds.land g.holds).lor (f.fails.land g.fails),
      (f.holds.land g.fails).lor (f.fails.land g.holds)⟩

/-- Compares `d` with 0. -/
def Truth.compare (op : Relation) (d : Value) : Truth :=
  ⟨d.need.add d.top, fun ctx => fold (d.pieces ctx) ⟨0, 0⟩ fun s rest =>
    let masks := (lookup ctx s.p d.top).compare op
    ⟨(s.mask.land masks.holds).lor rest.holds, (s.mask.land masks.fails).lor rest.fails⟩⟩

/-- Evaluates terms and formulas, where the variable has the value `x`. -/
def evaluation (x : Value) : Reading Value Truth where
  var := x
  num n := .whole (fun _ => .ofNat n) n 1 n
  unary op a := op.rec a.neg a.inv a.abs a.pow
  binary op a b :=
    op.rec (a.add b) (a.add b.neg) (a.mul b) (a.mul b.inv) (.extreme true a b) (.extreme false a b)
  ite := .ite
  const value := ⟨0, fun ctx => branch value ⟨ctx.all, 0⟩ ⟨0, ctx.all⟩⟩
  compare op a b := .compare op (a.add b.neg)
  not f := ⟨f.need, fun ctx => ⟨(f.masks ctx).fails, (f.masks ctx).holds⟩⟩
  connect op f g := ⟨f.need.add g.need, fun ctx => .connect op (f.masks ctx) (g.masks ctx)⟩

/-- The regions where `f` is known to hold, given the value `x` of the variable and the table for
each base. -/
def truth (f : Formula) (x : Value) (all : Nat) (table : Nat → List Entry) : Nat :=
  let t := (evaluation x).formula f
  let norms := fold (table 0) 0 fun e rest => e.norm.add rest
  let base := (Nat.mul 2 (t.need.succ.mul norms)).succ
  (t.masks ⟨all, base, table base⟩).holds

end UnivRcf
