module
public meta import UnivRcf.Tactic.Failure
public meta import UnivRcf.Tactic.Sentence

/-! # Goals in one variable, by covers: choosing the variable and the hypotheses -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

private structure Hypothesis extends Reified where
  premise : Premise

/-- Whether all that `part` speaks of is in `whole`. -/
private def Subject.within (part whole : Subject) : MetaM Bool :=
  let agree : Option Expr → Option Expr → MetaM Bool
    | some a, some b => sameTerm a b
    | a, _ => return a.isNone
  agree (part.carrier?.map (·.type)) (whole.carrier?.map (·.type)) <&&> agree part.atom? whole.atom?

private def readHypothesis (session : IO.Ref Session) (scene : Scene) (h : Premise) : MetaM Hypothesis := do
  let read ← readProp session scene.rules h.type
  return { read with premise := { h with proof := ← read.rewritten.mkEqMP h.proof } }

/-- Proves `target` from all of `used`. -/
private def conclude (session : IO.Ref Session) (scene : Scene) (subject : Subject) (target : Reified)
    (used : Array Hypothesis) (skipped : Array Premise) : MetaM Outcome := do
  -- With no comparison in sight, any field will do.
  let K ← subject.carrier?.getDM (Option.get! <$> carrier? (mkConst ``Rat))
  let f := used.foldr (Format.narrow.imp ·.node) target.node
  let verdict ← attempt (decideFormula session K true f subject.atom?.isSome)
  if let .ok verdict@{ holds := true, .. } := verdict then
    let x := subject.atom?.getD (mkApp (K.apply ``numeral) (mkRawNatLit 0))
    let claim := used.foldr (mkForall `h .default ·.rewritten.expr) target.rewritten.expr
    return .ok <| ← target.rewritten.mkEqMPR <|
      mkAppN (mkExpectedPropHint (mkApp verdict.proof x) claim) (used.map (·.premise.proof))
  let verdict ← match verdict with
    | .ok verdict => pure verdict
    | .error message => return .error { grade := .unsettled, message }
  let unused ← unused (← subject.atom?.toArray.flatMapM variablesOf)
    (scene.definitions ++ used.filterMap (·.premise.source?)) skipped
  let (terms, place) ← match subject.atom? with
    | none => pure ([], m!"")
    | some x =>
      if ← isFree x then pure ([], verdict.place (← x.fvarId!.getUserName)) else
        let name ← freshName
        pure ([(name, x)], verdict.place name)
  let lines := refutation (unused.map (·.1)) terms place :: (← session.get).notes.toList
  let final := terms.isEmpty && unused.all fun (_, mentions) => subject.atom?.isSome && !mentions
  return .error { grade := .refuted, message := MessageData.joinSep lines "\n", final }

/-- Proves `target` from the hypotheses about `subject`. The costly ones join only if they must, so
that one past a limit of the program does no harm. -/
private def concludeAbout (session : IO.Ref Session) (scene : Scene) (subject : Subject) (target : Reified)
    (hypotheses : Array Hypothesis) (skipped : Array Premise) : MetaM Outcome := do
  let facts ← if scene.rules.opens then subject.atom?.toArray.flatMapM (factsAbout · skipped) else pure #[]
  let (facts, _) ← readPremises (readHypothesis session scene) facts
  let hypotheses ← (hypotheses ++ facts).mapM fun h => return (h, ← h.toSubject.within subject)
  let upTo (cost : Nat) :=
    let (used, rest) := hypotheses.partition fun (h, about) => about && h.node.cost ≤ cost
    conclude session scene subject target (used.map (·.1)) (skipped ++ rest.map (·.1.premise))
  let least := target.node.cost
  firstProof (upTo least) <| [1, 2].filterMap fun cost =>
    if cost > least && hypotheses.any fun (h, about) => about && h.node.cost == cost then upTo cost else none

/-- One reading of a goal, in two parts. -/
structure Plan where
  /-- Proves the goal from the hypotheses about its own variable. -/
  direct : MetaM Outcome
  /-- Looks for a contradiction among the hypotheses about each other variable. -/
  absurd : MetaM (Option Expr)

def narrow (session : IO.Ref Session) (scene : Scene) (goal : Expr) : MetaM Plan := do
  let target ← attempt (readProp session scene.rules goal)
  let cache ← IO.mkRef none
  let context : MetaM _ := do
    if let some context := ← cache.get then return context
    let (hypotheses, skipped) ← readPremises (readHypothesis session scene) scene.premises
    -- What the goal and the hypotheses speak of, variables first.
    let own := target.toOption.toArray.map (·.toSubject)
    let (open', closed) := (own ++ hypotheses.map (·.toSubject)).partition (·.atom?.isSome)
    let (typed, untyped) := closed.partition (·.carrier?.isSome)
    let mut subjects : Array Subject := #[]
    for subject in open' ++ typed ++ untyped do
      unless ← subjects.anyM subject.within do subjects := subjects.push subject
    let fits ← subjects.mapM fun subject => target.toOption.toArray.anyM (·.toSubject.within subject)
    let context := (hypotheses, skipped, subjects.zip fits)
    cache.set (some context)
    return context
  let direct : MetaM Outcome := do
    let target ← match target with
      | .ok target => pure target
      | .error message => return .error { grade := .unread, message }
    if target.rewritten.expr.isTrue then return .ok (← target.rewritten.mkEqMPR (mkConst ``True.intro))
    let (hypotheses, skipped, subjects) ← context
    let mut failure? := none
    for (subject, fits) in subjects do
      unless fits do continue
      match ← concludeAbout session scene subject target hypotheses skipped with
      | .ok proof => return .ok proof
      | .error failure => failure? := failure? <|> some { failure with final := failure.final && (target.atom?.isSome || subjects.size == 1) }
    return .error (failure?.getD { grade := .unread, message := "there is nothing to work with" })
  let absurd : MetaM (Option Expr) := do
    let (hypotheses, skipped, subjects) ← context
    let target : Reified := { node := Format.narrow.const false, rewritten := { expr := mkConst ``False } }
    for (subject, fits) in subjects do
      if fits then continue
      if let .ok proof ← concludeAbout session scene subject target hypotheses skipped then
        return some (← mkFalseElim goal proof)
    return none
  return { direct, absurd }

end UnivRcf.Tactic
