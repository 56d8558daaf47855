import UnivRcf
import Mathlib.Tactic.Linarith
import Mathlib.Tactic.Positivity

/-! The first lines of the file that `benches/lean.rs` writes. -/

-- Closed before the statements, where `log` must be `Real.log`.
section
open Lean Meta Elab Tactic

/-- The result of `action`, and its time in microseconds. -/
def timed (action : TacticM α) : TacticM (α × Nat) := do
  let start ← IO.monoNanosNow
  let result ← action
  return (result, ((← IO.monoNanosNow) - start) / 1000)

def kernel (type value : Expr) : TacticM Nat := do
  let name ← mkAuxDeclName `measured
  Prod.snd <$> timed (addDecl (.thmDecl { name, levelParams := [], type, value }))

/-- Proves the goal from empty caches, within the default recursion depth and a tenth of the default
heartbeats, and undoes it. Returns the time of the tactic, of the kernel on the proof, and of the
kernel on the tactic's own lemmas once more. -/
def once (tactic : Syntax) : TacticM (Option (List Nat)) := withoutModifyingState do
  let limits (c : Core.Context) := { c with
    maxRecDepth := 512, maxHeartbeats := 20000 * 1000
    options := maxHeartbeats.set (maxRecDepth.set c.options 512) 20000 }
  withTheReader Core.Context limits <| withCurrHeartbeats <| withoutRecover do
    (tryCatchRuntimeEx · fun _ => return none) do
      let context := (← getMainDecl).lctx.getFVarIds
      let (_, goal) ← (← getMainGoal).revert context (preserveOrder := true) (clearAuxDeclsInsteadOfRevert := true)
      let before ← getEnv
      resetCache
      let (value, tactic) ← timed do
        let [] ← evalTacticAt tactic goal | failure
        return ShareCommon.shareCommon' (← instantiateMVars (.mvar goal))
      if value.hasSorry then failure
      let proof ← kernel (← instantiateMVars (← goal.getType)) value
      let mut lemmas := 0
      for name in value.getUsedConstants.filter (!before.contains ·) do
        let .thmInfo info ← getConstInfo name | continue
        lemmas := lemmas + (← kernel info.type info.value)
      return some [tactic, proof, lemmas]

/-- Logs as JSON the times of each tactic, or `null` if it fails. -/
elab "measure " "[" tactics:tactic,* "]" : tactic => do
  logInfo (toJson (← tactics.getElems.mapM (once ·.raw))).compress
  (← getMainGoal).admit (synthetic := false)

end

set_option Elab.async false
set_option warn.sorry false
set_option linter.all false
set_option linter.unusedVariables false
