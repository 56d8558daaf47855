module
public meta import UnivRcf.Tactic.Kernel
public meta import UnivRcf.Tactic.Reify
public meta import UnivRcf.Tactic.Wide.Parse
public import UnivRcf.Proof.Fault
public import UnivRcf.Proof.Laws
public import UnivRcf.Proof.Uniform

/-! # Checking a proof, and naming the step that fails -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- Why the checker refuses `proof`, if it does. -/
private def ParsedProof.refusal? (proof : ParsedProof) (f : Expr) : MetaM (Option String) := do
  let atStep (e : Expr) (why : String → String) := do
    let n ← evaluateNat e
    let kind := proof.steps[n - 1]?.getD ""
    return some s!"checkSteps: at step {n}, `{kind}`, {why kind}"
  let fault ← evaluate (mkApp2 (mkConst ``Proof.fault) f proof.data)
  match fault.getAppFn.constName?, fault.getAppArgs with
  | some ``Proof.Fault.name, #[i] =>
    return some s!"expand: name {← evaluateNat i} mentions what has no name, or none yet"
  | some ``Proof.Fault.misfit, #[n] =>
    atStep n fun kind =>
      if kind.startsWith "law" then "the law does not fit its names, numbers and terms"
      else "the term mentions what has no name"
  | some ``Proof.Fault.reasons, #[n, premises] =>
    let premises ← evaluateNat premises
    atStep n fun _ => s!"there must be one reason for each premise, and it has {premises}"
  | some ``Proof.Fault.premise, #[n, i] =>
    let i ← evaluateNat i
    atStep n fun kind => if kind == "have" then "the reason does not show the fact" else s!"premise {i} is not shown"
  | some ``Proof.Fault.unclosed, #[n] =>
    atStep n fun
      | "absurd" => "the reason does not contradict the fact"
      | "line" => "the facts are not in that name alone, or the cover does not show that one fails everywhere"
      | _ => "the goal is not known to hold"
  | _, _ => return none

/-- Checks `proof`, and applies the theorem `sound` to that. -/
private def verifyWith (sound : Name) (K : Carrier) (proof : ParsedProof) (f : Expr) : MetaM Checked := do
  let lacking := .error (pure m!"the certificate speaks of roots and functions of the reals, which `{K.type}` lacks")
  unless K.level.isZero do return lacking
  let some functions ← synthInstance? (mkApp (mkConst ``Proof.Functions) K.type) | return lacking
  let some elementary ← synthInstance? (mkApp3 (mkConst ``Proof.Elementary) K.type K.inst functions)
    | return lacking
  let check ← byKernel (mkApp2 (mkConst ``Proof.check) f proof.data) (proof.refusal? f)
  return check.map (mkApp7 (mkConst sound) K.type K.inst functions elementary f proof.data)

/-- Proves `∃ ys, f.holds (valuation proof.names xs ys)`. -/
def verifyProof (K : Carrier) (proof : ParsedProof) (f : Expr) (xs : List Expr) : MetaM Checked :=
  return (← verifyWith ``Proof.check_sound K proof f).map (mkApp · (mkList K.type xs))

/-- Proves `∃ ys, ∀ xs, f.holds (valuation proof.names xs ys)`, for a goal with `∀` inside `∃`. -/
def verifyUniform (K : Carrier) (proof : ParsedProof) (f : Expr) : MetaM Checked := do
  let sound ← verifyWith ``Proof.check_uniform K proof f
  let .ok sound := sound | return sound
  let test := mkApp (mkConst ``Proof.uniform) proof.data
  let refusal? := do
    unless (← evaluate test).isConstOf ``Bool.false do return none
    return some "uniform: with `∀` inside `∃`, each witness must be a constant"
  return (← byKernel test refusal?).map (mkApp sound)

end UnivRcf.Tactic
