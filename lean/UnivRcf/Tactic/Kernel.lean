module
public meta import Lean.Meta.AppBuilder
public meta import Lean.Meta.Tactic.AuxLemma

/-! # Running a checker in the kernel -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- The kernel's weak head normal form of a closed term. -/
def evaluate (e : Expr) : MetaM Expr := do ofExceptKernelException (Kernel.whnf (← getEnv) {} e)

/-- The value of a closed natural number. -/
def evaluateNat (e : Expr) : MetaM Nat := return (← evaluate e).rawNatLit?.getD 0

/-- A proof, or how to find out why there is none: with several certificates to try, most refusals need no reason. -/
abbrev Checked := Except (MetaM MessageData) Expr

/-- Proves `test = true` as a lemma of its own, so that the kernel evaluates `test` once. If the kernel
disagrees, `refusal?` names the step that fails. -/
def byKernel (test : Expr) (refusal? : MetaM (Option String)) : MetaM Checked := do
  let type := mkApp3 (mkConst ``Eq [1]) (mkConst ``Bool) test (toExpr true)
  let refl := mkApp2 (mkConst ``Eq.refl [1]) (mkConst ``Bool) (toExpr true)
  let env ← getEnv
  try
    withOptions (Elab.async.set · false) do
      return .ok (mkConst (← mkAuxLemma [] type (mkExpectedPropHint refl type)))
  catch error =>
    setEnv env
    return .error do
      let some step ← refusal? | throw error
      return m!"the certificate is refused by {step}"

end UnivRcf.Tactic
