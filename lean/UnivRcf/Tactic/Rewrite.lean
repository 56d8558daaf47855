module
public meta import Lean.Meta.Tactic.Simp
public meta import Lean.Meta.WHNF
public import UnivRcf.Tactic.Lemmas

/-! # Rewriting a proposition into the language of the checkers -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- How a reading rewrites. -/
structure Rules where
  theorems : Array SimpTheorems
  /-- Whether local definitions and `abbrev`s are opened. -/
  opens : Bool := false

/-- The rules that have this attribute. -/
def ruleSet (name : Name) : MetaM SimpTheorems := do
  let some rules ← getSimpExtension? name | throwError "univ_rcf: no rules `{name}`"
  rules.getTheorems

/-- The rules of the first reading. -/
def Rules.plain : MetaM Rules := return { theorems := #[← ruleSet `univ_rcf_internal] }

/-- Evaluates integer exponents, and what stands under a cast. -/
private def arithmetic : List Name :=
  [`Nat.reduceAdd, `Nat.reduceSub, `Nat.reduceMul, `Nat.reduceDiv, `Nat.reduceMod, `Nat.reducePow,
    `Int.reduceAdd, `Int.reduceSub, `Int.reduceMul, `Int.reduceDiv, `Int.reduceMod, `Int.reducePow,
    `Int.reduceNeg]

private def openAbbrev (e : Expr) : SimpM Simp.Step := do
  let .const name _ := e.getAppFn | return .continue
  -- The rules and the checkers know these by name.
  if name ∈ [``Ne, ``GE.ge, ``GT.gt, ``Nat.cast, ``Int.cast, `Rat.cast] then return .continue
  if !(← isReducible name) || (← isProjectionFn name) || (← isInstance name) || (← isMatcher name) then
    return .continue
  let some expr ← unfoldDefinition? e | return .continue
  return .visit { expr }

/-- `pre` sees each subterm before the rules do. -/
def Rules.rewrite (rules : Rules) (p : Expr) (pre : Simp.Simproc := fun _ => return .continue) :
    MetaM Simp.Result := do
  let names := if rules.opens then `Int.reduceToNat :: arithmetic else arithmetic
  let methods := Simp.mkDefaultMethodsCore (← names.foldlM (Simp.SimprocsArray.add · · (post := true)) #[])
  let post := if rules.opens then methods.post >> openAbbrev else methods.post
  let context ← Simp.mkContext { maxSteps := 10000000, zetaDelta := rules.opens } rules.theorems
  -- `simp` needs more depth for a term than the elaborator that has already accepted it.
  let (result, _) ← withTheReader Core.Context (fun c => { c with maxRecDepth := 8 * c.maxRecDepth }) <|
    Simp.main p context (methods := { methods with pre := pre >> methods.pre, post })
  return { result with expr := ← instantiateMVars result.expr }

end UnivRcf.Tactic
