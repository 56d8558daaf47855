module
public meta import UnivRcf.Tactic.Context

/-! # Why a reading did not prove the goal -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- How much a failure tells, least first. -/
inductive Grade
  /-- The goal is outside the language of the reading. -/
  | unread
  /-- The search gave up, or the certificate was refused. -/
  | unsettled
  /-- What was read is false. -/
  | refuted
  deriving Ord, BEq

/-- Why a reading did not prove the goal. -/
structure Failure where
  grade : Grade
  message : MessageData
  /-- Nothing about the goal's variables was left out, so no other reading of it can do better. -/
  final : Bool := false

/-- The failure to report, of an earlier and a later one. -/
def Failure.orLater (earlier later : Failure) : Failure :=
  if (compare earlier.grade later.grade).isGT then earlier else later

/-- A proof of the goal, or why there is none. -/
abbrev Outcome := Except Failure Expr

/-- The first proof that `attempts` give, or the failure to report. -/
def firstProof (first : MetaM Outcome) (rest : List (MetaM Outcome)) : MetaM Outcome := do
  rest.foldlM (init := ← first) fun
    | .error failure, next => if failure.final then return .error failure else
      return (← next).mapError failure.orLater
    | proof, _ => return proof

/-- Whether `atom` is a variable that may take any value that the hypotheses allow. -/
def isFree (atom : Expr) : MetaM Bool :=
  match atom with
  | .fvar id => not <$> id.isLetVar
  | _ => return false

/-- A name for an opaque term that cannot be taken for one of the user's. -/
def freshName (taken : List Name := []) : MetaM Name := do
  let used := (← getLCtx).foldl (fun used decl => decl.userName.eraseMacroScopes :: used) taken
  let names := [`t, `u, `v, `w] ++ (List.range (used.length + 1)).map (Name.appendIndexAfter `t ·.succ)
  return (names.find? (· ∉ used)).getD `t

/-- A counterexample at `place`. It is called one only if nothing was `unused`, and there are no
opaque `terms`. -/
def refutation (unused : Array FVarId) (terms : List (Name × Expr)) (place : MessageData) : MessageData :=
  let names := MessageData.andList (unused.toList.map (m!"`{Expr.fvar ·}`"))
  let proviso := if unused.isEmpty then m!"" else m!"it cannot use {names}, and without that "
  let legend := MessageData.joinSep (terms.map fun (name, term) => m!"{name} of{indentExpr term}\n") "and "
  match terms with
  | [] => m!"{proviso}the goal {if unused.isEmpty then "is false" else "fails"}{place}."
  | [_] => m!"{proviso}the goal does not hold for every value {legend}It fails{place}, \
      a value that this term may never take."
  | _ => m!"{proviso}the goal does not hold for every value {legend}It fails{place}, \
      values that these terms may never take."

end UnivRcf.Tactic
