module
public import UnivRcf.Proof.Between
public import UnivRcf.Proof.Expand

/-! # Reasons, and `signs`, which says what one shows of a polynomial -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- The reasons of `docs/proofs.md`. Each has its function below, as `sum` has `bySum`. -/
inductive Reason
  | any
  | fact (i : Nat)
  | both (r s : Reason)
  /-- There is one reason for each term. -/
  | sum (terms : List Term) (reasons : List Reason)
  | product (powers : List (Term × Nat)) (reasons : List Reason)
  | times (t : Term) (r s : Reason)
  | reduce (y i : Nat) (r s : Reason)
  | squares (y : Nat) (a b d : Reason)
  /-- An end is a fact, with the reason of the same name. -/
  | between (y : Nat) (low high : Option Nat) (lowReason highReason first : Reason) (later : List Reason)

/-- Fact `i`, counted from the newest. -/
def fact? (facts : List Fact) (i : Nat) : Option Fact := (drop facts i).rec none fun fact _ _ => some fact

/-- A constant gets its own sign. -/
def orConstant (reason : Signer) : Signer := fun p => p.constant?.rec (reason p) .ofInt

/-- The signs of `p`, if it is a multiple of `q`. -/
def asMultiple (q : Poly) (signs : SignSet) : Signer := fun p =>
  (p.multiple? q).rec .all fun positive => positive.rec signs.mirror signs

def byFact (facts : List Fact) (i : Nat) : Signer :=
  (fact? facts i).rec (fun _ => .all) fun fact => fact.rec fun q op => asMultiple q (.of op)

def byBoth (r s : Signer) : Signer := fun p => (r p).inter (s p)

/-- A term with its signs. -/
abbrev Part := Frac × SignSet

def Part.signer (part : Part) : Signer := part.1.known.rec (fun _ => .all) (asMultiple part.1.num part.2)

/-- Joins what `part` makes of each item and its reason. -/
def parts {α : Type} (part : α → Signer → Part) (join : Part → Part → Part) (unit : Part)
    (items : List α) : List Signer → Part :=
  items.rec (fun _ => unit) fun item tail rest reasons => reasons.rec (.unknown, .all) fun r reasons _ =>
    tail.rec (part item r) fun _ _ _ => join (part item r) (rest reasons)

def bySum (table : Table) (terms : List Term) (reasons : List Signer) : Signer :=
  Part.signer <| parts (fun t r => (expand table t, r (expand table t).num))
    (fun a b => (a.1.add b.1, a.2.add b.2)) (.nat 0, .of .eq) terms reasons

def byProduct (table : Table) (powers : List (Term × Nat)) (reasons : List Signer) : Signer :=
  Part.signer <| parts (fun t r => ((expand table t.1).pow t.2, (r (expand table t.1).num).pow t.2))
    (fun a b => (a.1.mul b.1, a.2.mul b.2)) (.nat 1, .of .gt) powers reasons

def byTimes (t : Frac) (r s : Signer) : Signer := fun p =>
  branch (t.known.and' ((r t.num).within .ne)) ((s (p.mul t.num)).mul (r t.num)) .all

/-- The remainder of `cᵏ Σ csᵢ yⁱ` by `e`, which has degree `n + 1` and leading coefficient `c`; and `cᵏ`. -/
def remainder (x y n : Nat) (e c : Poly) (cs : List Poly) : Poly × Poly :=
  cs.rec (.zero, .one) fun a tail rest =>
    let shifted := (Poly.var x y).mul rest.1
    branch ((length tail).ble n) (shifted.add a, .one)
      ((c.mul (shifted.add (rest.2.mul a))).sub ((nth (rest.1.coefficients x y) n .zero).mul e), c.mul rest.2)

/-- `reduce`, by the polynomial `e` that is 0. -/
def byRemainder (x y : Nat) (e : Poly) (r s : Signer) : Signer := fun p =>
  let degree := (length (e.coefficients x y)).sub 1
  let c := nth (e.coefficients x y) degree .zero
  let k := (length (p.coefficients x y)).sub degree
  branch (degree.beq 0) .all <| branch (k.beq 0) (s p) <| branch ((r c).within .ne)
    ((s (remainder x y (degree.sub 1) e c (p.coefficients x y)).1).mul ((r c).pow k)) .all

def byReduce (x y : Nat) (fact : Option Fact) (r s : Signer) : Signer :=
  fact.rec (fun _ => .all) fun fact => fact.rec fun e op =>
    branch ((SignSet.of op).within .eq) (byRemainder x y e r s) fun _ => .all

def bySquares (x y : Nat) (r s t : Signer) : Signer := fun p =>
  let a := p.low x y
  let b := p.sub a
  .squares (r a) (s b) (t ((a.sub b).mul p))

def endOf (x y : Nat) (facts : List Fact) (upper : Bool) (i : Option Nat) (reason : Signer) : Option End :=
  i.rec (some (.missing upper)) fun i => (fact? facts i).rec none fun fact => End.of x y upper fact reason

def byBetween (x : Nat) (facts : List Fact) (y : Nat) (low high : Option Nat)
    (r s first : Signer) (later : List Signer) : Signer :=
  between x y (endOf x y facts false low r)
    (low.rec (high.rec none fun _ => endOf x y facts true high s) fun _ => endOf x y facts true high s)
    first later

/-- What `reason` shows of a polynomial. -/
def signs (table : Table) (facts : List Fact) (reason : Reason) : Signer :=
  reason.rec (motive_1 := fun _ => Signer) (motive_2 := fun _ => List Signer)
    (orConstant fun _ => .all)
    (fun i => orConstant (byFact facts i))
    (fun _ _ r s => orConstant (byBoth r s))
    (fun terms _ reasons => orConstant (bySum table terms reasons))
    (fun powers _ reasons => orConstant (byProduct table powers reasons))
    (fun t _ _ r s => orConstant (byTimes (expand table t) r s))
    (fun y i _ _ r s => orConstant (byReduce table.packed y (fact? facts i) r s))
    (fun y _ _ _ r s t => orConstant (bySquares table.packed y r s t))
    (fun y low high _ _ _ _ r s first later =>
      orConstant (byBetween table.packed facts y low high r s first later))
    [] fun _ _ => List.cons

end UnivRcf.Proof
