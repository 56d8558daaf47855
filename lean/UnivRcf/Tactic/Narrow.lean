module
public meta import UnivRcf.Tactic.Failure
public meta import UnivRcf.Tactic.Narrow.Sentence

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

/-- Sorts the hypotheses by what they speak of, variables first. Those that speak of less, such as
`1 < 2`, belong to each subject. -/
private def subjectsOf (hypotheses : Array Hypothesis) (own : Array Subject) :
    MetaM (Array (Subject × Array Hypothesis)) := do
  let (open', closed) := hypotheses.partition (·.atom?.isSome)
  let mut groups : Array (Subject × Array Hypothesis) := #[]
  for h in open' do
    let same (group : Subject × _) := sameTerm group.1.atom?.get! h.atom?.get!
    match ← groups.findIdxM? same with
    | some i => groups := groups.modify i fun (subject, members) => (subject, members.push h)
    | none => groups := groups.push (h.toSubject, #[h])
  let (typed, untyped) := (own ++ closed.map (·.toSubject)).partition (·.carrier?.isSome)
  for subject in typed ++ untyped do
    unless ← groups.anyM (subject.within ·.1) do groups := groups.push (subject, #[])
  return groups.map fun (subject, members) => (subject, members ++ closed)

/-- Whether the program says that `hypotheses` are consistent. Nothing rests on that, so it goes unchecked. -/
private def consistent (session : IO.Ref Session) (hypotheses : Array Hypothesis) : MetaM Bool := do
  if (← session.get).bag?.isSome || hypotheses.any (·.node.cost > 0) then return false
  let f := hypotheses.foldr (Format.narrow.imp ·.node) (Format.narrow.const false)
  return (← ask s!"forall x. {f.text}") matches .ok { valid := false, .. }

/-- One reading of a goal, in two parts. -/
structure Plan where
  /-- Proves the goal from the hypotheses about its own variable. -/
  direct : MetaM Outcome
  /-- Looks for a contradiction among the hypotheses about each other variable. -/
  absurd : MetaM (Option Expr)

/-- Reads `goal` in one variable. The context is read once, and only when a part of the plan runs. -/
def narrow (session : IO.Ref Session) (scene : Scene) (goal : Expr) : MetaM Plan := do
  let target ← attempt (readProp session scene.rules goal)
  let cache ← IO.mkRef none
  let context : MetaM _ := do
    if let some context := ← cache.get then return context
    let context ← readPremises (readHypothesis session scene) scene.premises
    cache.set (some context)
    return context
  let direct : MetaM Outcome := do
    let target ← match target with
      | .ok target => pure target
      | .error message => return .error { grade := .unread, message }
    if target.rewritten.expr.isTrue then return .ok (← target.rewritten.mkEqMPR (mkConst ``True.intro))
    let (hypotheses, skipped) ← context
    let about (subject : Subject) := concludeAbout session scene subject target hypotheses skipped
    if target.atom?.isSome then return ← about target.toSubject
    let subjects := (← subjectsOf hypotheses #[target.toSubject]).map (·.1)
    let mut failure? := none
    for subject in ← subjects.filterM target.toSubject.within do
      match ← about subject with
      | .ok proof => return .ok proof
      | .error failure => failure? := failure? <|> some { failure with final := failure.final && subjects.size == 1 }
    return .error (failure?.getD { grade := .unread, message := "there is nothing to work with" })
  let absurd : MetaM (Option Expr) := do
    let (hypotheses, skipped) ← context
    let falsum : Reified := { node := Format.narrow.const false, rewritten := { expr := mkConst ``False } }
    for (subject, members) in ← subjectsOf hypotheses #[] do
      if ← target.toOption.toArray.anyM (·.toSubject.within subject) then continue
      -- The range of an opaque term might yet contradict them.
      if subject.atom?.any (·.isFVar) then
        if ← consistent session members then continue
      if let .ok proof ← concludeAbout session scene subject falsum members skipped then
        return some (← mkFalseElim goal proof)
    return none
  return { direct, absurd }

end UnivRcf.Tactic
