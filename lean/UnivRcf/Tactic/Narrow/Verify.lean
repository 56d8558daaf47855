module
public meta import UnivRcf.Tactic.Kernel
public meta import UnivRcf.Tactic.Narrow.Parse
public meta import UnivRcf.Tactic.Reify
public import UnivRcf.Sound

/-! # Checking a cover, and naming the step that fails -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

private def Certificate.test (cert : Certificate) (f : Expr) : Expr :=
  let check := match cert.kind with
    | .cover => ``checkCover
    | .root => ``checkRoot
    | .point => ``checkPoint
  mkApp2 (mkConst check) f cert.data

/-- The first step at which the checker refuses `cert`, if there is one. -/
private def refusal? (cert : Certificate) (f : Expr) : MetaM (Option String) := do
  let fails (test : Expr) := return (← evaluate test).isConstOf ``Bool.false
  unless ← fails (cert.test f) do return none
  if cert.kind == .point then return "checkPoint: the point does not decide the goal"
  if ← fails (mkApp (mkConst ``wellFormed) cert.data) then
    return "wellFormed: an index, a factor, an exponent, a cut or a pivot breaks the format"
  for claim in cert.claims, i in 0...* do
    if ← fails (mkApp2 (mkConst ``checkClaim) cert.data claim) then
      return s!"checkClaim: `checkSign` does not confirm claim {i} of `signs`"
  if cert.kind == .root then
    if ← fails (mkApp (mkConst ``changesSign) cert.data) then
      return "checkRoot: it needs two cuts, and between them a pivot that changes sign"
    return "checkRoot: the signs at the root do not decide the goal"
  let holds ← evaluateNat (mkApp2 (mkConst ``Cover.holds) cert.data f)
  let region := (holds ^^^ (holds + 1)).log2
  return s!"checkCover: the signs do not decide the goal on region {region}, in cell {region / 3}"

/-- Proves `∀ x, f.holds x` from a `cover`, else `∃ x, f.holds x`. -/
def verify (K : Carrier) (cert : Certificate) (f : Expr) : MetaM Checked := do
  let sound (name : Name) := mkApp2 (K.apply name) f cert.data
  let sound ← match cert.kind with
    | .cover => pure (sound ``checkCover_sound)
    | .point => pure (sound ``checkPoint_sound)
    | .root =>
      let some complete ← synthInstance? (K.apply ``Complete)
        | return .error (pure m!"the certificate decides the goal over the reals at a root of a \
            polynomial, and `{K.type}` need not have that root")
      pure (mkApp (sound ``checkRoot_sound) complete)
  return (← byKernel (cert.test f) (refusal? cert f)).map (mkApp sound)

end UnivRcf.Tactic
