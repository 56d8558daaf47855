module
public import UnivRcf.Proof.Bounds

/-! # `between`: Descartes' rule with polynomials for ends -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- `poly relation 0`. -/
structure Fact where
  poly : Poly
  relation : Relation

/-- What a reason comes to. -/
abbrev Signer := Poly → SignSet

/-- The end `num / den`, which the name may reach if it is `closed`. -/
structure End where
  num : Poly
  den : Poly
  closed : Bool

/-- The end at infinity. -/
def End.missing (upper : Bool) : End := ⟨.const (upper.rec (.negSucc 0) (.ofNat 1)), .zero, false⟩

/-- The end `num / den`, if `signs`, those of `den * y - num`, keep `y` on its proper side. -/
def End.checked (upper : Bool) (num den : Poly) (signs : SignSet) : Option End :=
  (upper.rec signs.neg signs.pos : Bool).rec (some ⟨num, den, signs.zero⟩) none

/-- The end that `fact` gives for the name `y`, where `reason` finds the sign of its coefficient. -/
def End.of (x y : Nat) (upper : Bool) (fact : Fact) (reason : Signer) : Option End :=
  let den := fact.poly.high x y
  branch ((den.high x y).isZero.and' (reason den).inhabited)
    (branch ((reason den).within .gt) (checked upper (fact.poly.low x y).neg den (.of fact.relation)) <|
      branch ((reason den).within .lt)
        (checked upper (fact.poly.low x y) den.neg (SignSet.of fact.relation).mirror) none)
    none

/-- The coefficients of `carry + (a + b w) * Σ cⱼ wʲ`. -/
def timesLinear (a b : Poly) (cs : List Poly) : Poly → List Poly :=
  cs.rec (fun carry => [carry]) fun c _ rest carry => (a.mul c).add carry :: rest (b.mul c)

/-- The coefficients of `c * Σ pⱼ wʲ + Σ qⱼ wʲ`, for two lists of one length. -/
def addTimes (c : Poly) (ps : List Poly) : List Poly → List Poly :=
  ps.rec (fun _ => []) fun p _ rest qs => qs.rec [] fun q qs _ => (c.mul p).add q :: rest qs

/-- The coefficients of `Σ cᵢ (n₁ + n₂ w)ⁱ (d₁ + d₂ w)ᵏ⁻ⁱ`, and those of `(d₁ + d₂ w)ᵏ⁺¹`. -/
def transform (low high : End) (cs : List Poly) : List Poly × List Poly :=
  cs.rec ([], [.one]) fun c tail rest =>
    tail.rec ([c], [low.den, high.den]) fun _ _ _ =>
      (addTimes c rest.2 (timesLinear low.num high.num rest.1 .zero),
        timesLinear low.den high.den rest.2 .zero)

/-- The signs of each coefficient by its reason. The last reason serves for all the rest. -/
def signsOfEach (es : List Poly) : Signer → List Signer → List SignSet :=
  es.rec (fun _ _ => []) fun e _ rest reason later =>
    reason e :: later.rec (rest reason []) fun reason later _ => rest reason later

def SignSet.sum (sets : List SignSet) : SignSet :=
  sets.rec (.of .eq) fun s tail rest => tail.rec s fun _ _ _ => s.add rest

def SignSet.last (sets : List SignSet) : SignSet :=
  sets.rec .all fun s tail rest => tail.rec s fun _ _ _ => rest

/-- The signs of a polynomial from those of its transformed coefficients, given which ends it may reach. -/
def withEnds (low high : Bool) (sets : List SignSet) : SignSet :=
  let first := branch low ((SignSet.sum sets).union (nth sets 0 .all)) (.sum sets)
  branch high (first.union (.last sets)) first

/-- The end as a rational, if it is constant. -/
def End.bound? (e : End) : Option Bound :=
  e.num.constant?.rec none fun n => e.den.constant?.rec none fun d => d.rec (fun d => some ⟨n, d⟩) fun _ => none

/-- The signs of `p` between two ends. -/
def betweenEnds (x y : Nat) (low high : End) (first : Signer) (later : List Signer) (p : Poly) : SignSet :=
  let general :=
    withEnds low.closed high.closed (signsOfEach (transform low high (p.coefficients x y)).1 first later)
  low.bound?.rec general fun a => high.bound?.rec general fun b =>
    (p.betweenBounds? x y a b low.closed high.closed).rec general fun signs => signs

/-- An end is `none` if its conditions fail. -/
def between (x y : Nat) (low high : Option End) (first : Signer) (later : List Signer) : Signer := fun p =>
  (p.high x y).isZero.rec
    (low.rec .all fun low => high.rec .all fun high => betweenEnds x y low high first later p) (first p)

end UnivRcf.Proof
