module
public meta import Lean.Elab.Tactic.Basic
public meta import Lean.Meta.Tactic.TryThis
public meta import UnivRcf.Tactic.Sentence
public import UnivRcf.Tactic.Lemmas

/-! # The tactics: choosing the variable and the hypotheses. No Mathlib is needed. -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta Elab.Tactic

private structure Hypothesis extends Reified where
  /-- The local hypothesis that this is, or is a conjunct of. -/
  source : Expr
  proof : Expr

/-- Reads a hypothesis, or else each of its conjuncts. `none` stands for a part that is skipped. -/
private partial def readHypothesis (session : IO.Ref Session) (source proof type : Expr) :
    MetaM (List (Option Hypothesis)) := do
  if let .ok read ← attempt (readProp session type) then
    return [some { read with source, proof := ← read.rewritten.mkEqMP proof }]
  let some (p, q) := type.cleanupAnnotations.and? | return [none]
  return (← readHypothesis session source (mkApp3 (mkConst ``And.left) p q proof) p) ++
    (← readHypothesis session source (mkApp3 (mkConst ``And.right) p q proof) q)

/-- Whether all that `part` speaks of is in `whole`. -/
private def Subject.within (part whole : Subject) : MetaM Bool :=
  let agree : Option Expr → Option Expr → MetaM Bool
    | some a, some b => sameTerm a b
    | a, _ => return a.isNone
  agree (part.carrier?.map (·.type)) (whole.carrier?.map (·.type)) <&&> agree part.atom? whole.atom?

private def describeFailure (subject : Subject) (verdict : Verdict) : MetaM MessageData := do
  let some x := subject.atom? | return "the goal is false"
  if let .fvar id := x then
    unless ← id.isLetVar do return m!"the goal is false{verdict.place (← id.getUserName)}"
  return m!"the goal does not hold for every value x of{indentExpr x}\nIt fails\
    {verdict.place `x}, a value that this term may never take"

/-- Proves `target` from the hypotheses about `subject`. -/
private def conclude (session : IO.Ref Session) (subject : Subject) (target : Reified)
    (hypotheses : Array Hypothesis) (skipped : Array Expr) : MetaM Expr := do
  let mut used := #[]
  let mut skipped := skipped
  for h in hypotheses do
    if ← h.toSubject.within subject then used := used.push h else skipped := skipped.push h.source
  -- With no comparison in sight, any field will do.
  let K ← subject.carrier?.getDM (Option.get! <$> carrier? (mkConst ``Rat))
  let f := used.foldr (·.node.imp) target.node
  let verdict ← decideFormula session K true f subject.atom?.isSome
  unless verdict.holds do
    let names := MessageData.andList (skipped.toList.eraseDups.map (m!"`{·}`"))
    let proviso := if skipped.isEmpty then m!"" else m!"it cannot use {names}, and without that "
    let line := m!"{proviso}{← describeFailure subject verdict}."
    throwUnusable (MessageData.joinSep (line :: (← session.get).notes.toList) "\n")
  let x := subject.atom?.getD (mkApp (K.apply ``numeral) (mkRawNatLit 0))
  let claim := used.foldr (mkForall `h .default ·.rewritten.expr) target.rewritten.expr
  target.rewritten.mkEqMPR <|
    mkAppN (mkExpectedPropHint (mkApp verdict.proof x) claim) (used.map (·.proof))

private def prove (session : IO.Ref Session) (goal : Expr) : MetaM Expr := do
  let target ← attempt (readProp session goal)
  if let .ok target := target then
    if target.rewritten.expr.isTrue then return ← target.rewritten.mkEqMPR (mkConst ``True.intro)
  let mut hypotheses := #[]
  let mut skipped := #[]
  for decl in ← getLCtx do
    if decl.isImplementationDetail || !(← isProp decl.type) then continue
    -- Instances such as `IsStrictOrderedRing K` are no news to the user.
    if (← isClass? decl.type).isSome then continue
    for part in ← readHypothesis session decl.toExpr decl.toExpr (← instantiateMVars decl.type) do
      match part with
      | some h => hypotheses := hypotheses.push h
      | none => skipped := skipped.push decl.toExpr
  -- What the goal and the hypotheses speak of, variables first.
  let own := target.toOption.toArray.map (·.toSubject)
  let (open', closed) := (own ++ hypotheses.map (·.toSubject)).partition (·.atom?.isSome)
  let (typed, untyped) := closed.partition (·.carrier?.isSome)
  let mut subjects : Array Subject := #[]
  for subject in open' ++ typed ++ untyped do
    unless ← subjects.anyM subject.within do subjects := subjects.push subject
  let mut error? := if let .error error := target then some error else none
  for subject in subjects do
    let result ← attempt do
      if let .ok target := target then
        if ← target.toSubject.within subject then
          return ← conclude session subject target hypotheses skipped
      let absurd : Reified := { node := .const false, rewritten := { expr := mkConst ``False } }
      mkFalseElim goal (← conclude session subject absurd hypotheses skipped)
    match result with
    | .ok proof => return proof
    | .error error => error? := error? <|> some error
  throw (error?.getD (.error (← getRef) "there is nothing to work with"))

/-- Closes the main goal, and returns the covers that the binary found. -/
private def run (bag? : Option (List Certificate)) : TacticM (Array String) := do
  let session ← IO.mkRef { bag? : Session }
  let (_, goal) ← (← getMainGoal).intros
  goal.withContext do
    match ← attempt (prove session (← instantiateMVars (← goal.getType)).cleanupAnnotations) with
    | .ok proof => goal.assign proof
    | .error error => throwError "univ_rcf: {error.toMessageData}"
  replaceMainGoal []
  return (← session.get).covers

/--
Proves a true statement about one real variable, from the hypotheses that it can use.
```
example (x : ℝ) (h : 0 < x) : x + 1 / x ≥ 2 := by univ_rcf
example : ∃ x : ℝ, x ^ 5 - x - 1 = 0 ∧ |x - 1| < 1 / 5 := by univ_rcf
```
The `univ-rcf` program finds a certificate and the kernel checks it. A false goal fails with a
counterexample. The options are `univ_rcf.binary` and `univ_rcf.timeout`.
-/
elab "univ_rcf" : tactic => discard (run none)

/-- Proves what `univ_rcf` proves from a certificate, with no need of the `univ-rcf` program.
`univ_rcf?` writes the call. -/
elab "univ_rcf_cert " covers:str : tactic => do discard (run (some (← parse covers.getString)))

/-- Runs `univ_rcf`, and suggests a `univ_rcf_cert` call that needs no `univ-rcf` program. -/
elab token:"univ_rcf?" : tactic => do
  let covers := " ".intercalate (← run none).toList.eraseDups
  Meta.Tactic.TryThis.addSuggestion token (← `(tactic| univ_rcf_cert $(Syntax.mkStrLit covers)))

end UnivRcf.Tactic
