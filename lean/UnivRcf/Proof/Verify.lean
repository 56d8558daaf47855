module
public meta import UnivRcf.Proof.Parse
public meta import UnivRcf.Tactic.Verify
public import UnivRcf.Proof.Fault
public import UnivRcf.Proof.Laws
public import UnivRcf.Proof.Uniform

/-! # Running the checker of format 2 in the kernel, and naming the step that fails -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- Why the checker refuses `proof`, if it does. -/
def ParsedProof.refusal? (proof : ParsedProof) (f : Expr) : MetaM (Option String) := do
  let number (e : Expr) := return (← evaluate e).rawNatLit?.getD 0
  let atStep (e : Expr) (why : String → String) := do
    let n ← number e
    let kind := proof.steps[n - 1]?.getD ""
    return some s!"checkSteps: at step {n}, `{kind}`, {why kind}"
  let fault ← evaluate (mkApp2 (mkConst ``Proof.fault) f proof.data)
  match fault.getAppFn.constName?, fault.getAppArgs with
  | some ``Proof.Fault.name, #[i] => return some s!"expand: name {← number i} mentions what has no name, or none yet"
  | some ``Proof.Fault.misfit, #[n] =>
    atStep n fun kind =>
      if kind.startsWith "law" then "the law does not fit its names, numbers and terms"
      else "the term mentions what has no name"
  | some ``Proof.Fault.reasons, #[n, premises] =>
    let premises ← number premises
    atStep n fun _ => s!"there must be one reason for each premise, and it has {premises}"
  | some ``Proof.Fault.premise, #[n, i] =>
    let i ← number i
    atStep n fun kind => if kind == "have" then "the reason does not show the fact" else s!"premise {i} is not shown"
  | some ``Proof.Fault.unclosed, #[n] =>
    atStep n fun
      | "absurd" => "the reason does not contradict the fact"
      | "line" => "the facts are not in that name alone, or the cover does not show that one fails everywhere"
      | _ => "the goal is not known to hold"
  | _, _ => return none

/-- Gives `finish` the arguments that `check_sound` and `check_uniform` share. -/
private def verifyWith (K : Carrier) (proof : ParsedProof) (f : Expr) (finish : Array Expr → MetaM Expr) :
    MetaM (Except (MetaM MessageData) Expr) := do
  let lacking := .error (pure m!"the certificate speaks of roots and functions of the reals, which `{K.type}` lacks")
  unless K.level.isZero do return lacking
  let some functions ← synthInstance? (mkApp (mkConst ``Proof.Functions) K.type) | return lacking
  let some elementary ← synthInstance? (mkApp3 (mkConst ``Proof.Elementary) K.type K.inst functions)
    | return lacking
  let env ← getEnv
  try
    let check ← byKernel (mkApp2 (mkConst ``Proof.check) f proof.data)
    .ok <$> finish #[K.type, K.inst, functions, elementary, f, proof.data, check]
  catch error =>
    setEnv env
    return .error do
      let some step ← proof.refusal? f | throw error
      return m!"the certificate is refused by {step}"

/-- Proves `∃ ys, f.holds (valuation proof.names xs ys)`. If that fails, the result says how to find
out why. -/
def verifyProof (K : Carrier) (proof : ParsedProof) (f : Expr) (xs : List Expr) :
    MetaM (Except (MetaM MessageData) Expr) :=
  verifyWith K proof f fun args => return mkAppN (mkConst ``Proof.check_sound) (args.push (mkList K.type xs))

/-- Likewise proves `∃ ys, ∀ xs, f.holds (valuation proof.names xs ys)`, for a goal with `∀` inside `∃`. -/
def verifyUniform (K : Carrier) (proof : ParsedProof) (f : Expr) : MetaM (Except (MetaM MessageData) Expr) := do
  let test := mkApp (mkConst ``Proof.uniform) (mkApp (mkConst ``Proof.names) proof.data)
  unless (← evaluate test).isConstOf ``Bool.true do
    return .error (pure m!"the certificate is refused by uniform: with `∀` inside `∃`, each witness must be a constant")
  verifyWith K proof f fun args => return mkAppN (mkConst ``Proof.check_uniform) (args.push (← byKernel test))

end UnivRcf.Tactic
