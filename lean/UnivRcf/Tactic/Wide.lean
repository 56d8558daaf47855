module
public meta import UnivRcf.Tactic
public meta import UnivRcf.Tactic.Wide.Naming
public meta import UnivRcf.Tactic.Wide.Verify

/-! # Goals with functions or several variables, by a proof in format 2 -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

private structure Hypothesis extends Matrix where
  /-- Its proof is one of `statement`. -/
  premise : Premise
  variables : Array Nat
  /-- Hypotheses join the search by rising rank: the costly ones, and those that must be instantiated,
  only if the others do not suffice. -/
  rank : Nat

private def readHypothesis (table : Table) (scene : Scene) (h : Premise) : MetaM Hypothesis := do
  let rewritten ← scene.rules.rewrite h.type
  let matrix ← table.matrix false rewritten.expr
  let variables := matrix.node.variables
  let all ← table.variables.get
  let rank := if matrix.node.cost == 2 then 3 else if variables.any (all[·]!.existential) then 2 else matrix.node.cost
  return { matrix with
    variables, rank, premise := { h with proof := mkApp matrix.link (← rewritten.mkEqMP h.proof) } }

/-- `hypotheses → target`, as one formula. -/
private structure Problem where
  target : Matrix
  hypotheses : Array Hypothesis
  node : Node
  named : Array Named

private def Problem.of (table : Table) (target : Matrix) (hypotheses : Array Hypothesis) : MetaM Problem := do
  let node := hypotheses.foldr (Format.wide.imp ·.node) target.node
  -- Left to right, as the statement is written: a variable is where the context has it.
  let all ← table.variables.get
  let context ← getLCtx
  let place (id? : Option FVarId) := ((id?.bind context.find?).map (·.index)).getD context.numIndices
  let order := node.variables.zipIdx.map fun (k, i) =>
    let source? := (hypotheses.find? fun h : Hypothesis => h.variables.contains k).bind (·.premise.source?)
    (place (all[k]!.value.fvarId? <|> source?), i, k)
  let order := order.qsort fun a b => a.1 < b.1 || a.1 == b.1 && a.2.1 < b.2.1
  return { target, hypotheses, node, named := ← nameVariables table (order.map (·.2.2)) }

/-- The formula `f` with its variables numbered by `assignment`, and the values of all indices.
Variables that the proof does not list come after its names. -/
private def number (table : Table) (problem : Problem) (f : Expr) (assignment : Assignment) :
    MetaM (Expr × Array (Option Nat) × List Expr) := do
  let all ← table.variables.get
  let slots := assignment ++ (problem.named.map (some ·.number)).filter (!assignment.contains ·)
  let zero := mkApp (table.K.apply ``numeral) (mkRawNatLit 0)
  let values := slots.toList.map fun
    | some k => if all[k]!.existential then zero else all[k]!.value
    | none => zero
  return (f.instantiate ((Array.range all.size).map fun k => mkRawNatLit (slots.idxOf (some k))), slots, values)

/-- Proves the target of `problem`, or says how to find out why `proof` does not. -/
private def Problem.check (table : Table) (problem : Problem) (goal : Expr) (proof : ParsedProof)
    (assignment : Assignment) : MetaM Checked := do
  let (f, slots, values) ← number table problem problem.node.expr assignment
  let uniform := values.any table.hasWitness
  let found ← match ← if uniform then verifyUniform table.K proof f else verifyProof table.K proof f values with
    | .ok found => pure found
    | .error reason => return .error reason
  let_expr Exists sequence holds := ← whnfR (← inferType found) | throwError "univ_rcf: no witnesses"
  let claim := problem.hypotheses.foldr (mkForall `h .default ·.statement) problem.target.statement
  withLocalDeclD `ys sequence fun ys => withLocalDeclD `h (holds.beta #[ys]) fun h => do
    let body := mkApp problem.target.link <|
      mkAppN (mkExpectedPropHint (if uniform then mkApp h (mkList table.K.type values) else h) claim)
        (problem.hypotheses.map (·.premise.proof))
    let body := (← instantiateMVars body).replace fun
      | .app f (.lit (.natVal k)) =>
        let i := slots.idxOf (some k)
        if f != table.witnesses then none
        else if i < assignment.size then mkApp ys (mkRawNatLit i) else values[i]?
      | e => if e.hasFVar then none else e
    return .ok <| mkApp5 (mkConst ``Exists.elim [1]) sequence holds goal found (← mkLambdaFVars #[ys, h] body)

/-- Tries each proof on each problem, first where the proof's names are the problem's. -/
private def replay (table : Table) (problems : List Problem) (goal : Expr) (proofs : List ParsedProof) :
    MetaM Outcome := do
  let (exact, loose) := List.partition (·.2.2.2) <| proofs.flatMap fun proof => problems.flatMap fun problem =>
    (assignments proof.binders problem.named).map (proof, problem, ·)
  let mut reason? : Option (MetaM MessageData) := none
  for (proof, problem, assignment, _) in exact ++ loose do
    match ← problem.check table goal proof assignment with
    | .ok proof => return .ok proof
    | .error reason => reason? := reason? <|> some reason
  return .error { grade := .unsettled, message := ← reason?.getD (pure "there is no certificate") }

/-- Asks the program about `problem`. `unusedBy` lists what a counterexample does not take into account. -/
private def search (table : Table) (problem : Problem) (goal : Expr) (covers : IO.Ref (Array String))
    (unusedBy : Problem → MetaM (Array FVarId)) : MetaM Outcome := do
  let mut terms : List (Name × Expr) := []
  let mut words := []
  for x in problem.named do
    if let some user := x.user? then
      if user != x.plain && problem.named.countP (·.user? == x.user?) == 1 then words := (x.plain, user) :: words
    else
      let name ← freshName (terms.map (·.1) ++ problem.named.toList.map (.mkSimple ·.plain))
      terms := terms ++ [(name, x.value)]
      words := (x.plain, name.toString) :: words
  let unsettled (message : MessageData) : MetaM Outcome := return .error { grade := .unsettled, message }
  let answer ← match ← ask (spell problem.named problem.node) (wide := true) with
    | .ok answer => pure answer
    | .error reason =>
      let legend := terms.map fun (name, term) => m!"{name} stands for{indentExpr term}"
      return ← unsettled (MessageData.joinSep (rename words reason :: legend) "\n")
  let env ← getEnv
  let proof ← parsed do parseProof env (← parseTree answer.cover)
  if answer.valid then
    let outcome ← replay table [problem] goal [proof]
    if outcome.isOk then covers.modify (·.push answer.cover)
    return outcome
  -- In the negation, the two kinds of variable change places.
  let named := problem.named.map fun x => { x with existential := !x.existential }
  let (assignment, _) :: _ := assignments proof.binders named | unreachable!
  let (f, _, values) ← number table problem (Format.wide.not problem.node).expr assignment
  let refutable := problem.target.refutable && problem.hypotheses.all (·.refutable)
  let check := if refutable then verifyProof table.K proof f values else verifyUniform table.K proof f
  if let .error reason ← withoutModifyingEnv check then return ← unsettled (← reason)
  let place := (answer.point?.map (m!" at {rename words ·}")).getD m!""
  return .error { grade := .refuted, message := refutation (← unusedBy problem) terms place }

/-- The sets of hypotheses to try, in order. A target with no variable may also follow from a
contradiction in any group of them. -/
private def selections (target : Matrix) (hypotheses : Array Hypothesis) : List (Array Hypothesis) := Id.run do
  let mut seeds := #[target.node.variables]
  if target.node.variables.isEmpty then
    let mut seen := #[]
    for h in hypotheses do
      if h.variables.all seen.contains then continue
      let group := (connected h.variables hypotheses (·.variables)).flatMap (·.variables)
      seen := seen ++ group
      seeds := seeds.push group
  return seeds.toList.flatMap fun seed =>
    let sets := (List.range 4).map fun rank =>
      connected seed (hypotheses.filter (·.rank ≤ max rank (min 1 target.node.cost))) (·.variables)
    sets.eraseRepsBy (·.size == ·.size)

/-- Proves `goal` by one of `proofs?`, or else by the program, whose answer goes to `covers`. -/
private def wide (K : Carrier) (goal : Expr) (proofs? : Option (List Tree))
    (covers : IO.Ref (Array String)) : MetaM Outcome := do
  let scene ← Scene.full K (wide := true) (if proofs?.isSome then pure else related goal)
  withLocalDecl `witnesses .default (← mkArrow Nat.mkType K.type) (kind := .implDetail) fun witnesses => do
    let table : Table := { K, witnesses, variables := ← IO.mkRef #[] }
    let read ← attempt do
      let rewritten ← scene.rules.rewrite goal
      let target ← table.matrix true rewritten.expr
      withLocalDeclD `h target.statement fun h =>
        return { target with link := ← mkLambdaFVars #[h] (← rewritten.mkEqMPR (mkApp target.link h)) }
    let falsum := mkConst ``False
    let target := read.toOption.getD
      { node := Format.wide.const false, statement := falsum, link := mkApp (mkConst ``False.elim [0]) goal }
    let (hypotheses, skipped) ← readPremises (readHypothesis table scene) scene.premises
    let atoms := (← table.variables.get).filter (·.bound?.isNone)
    let (facts, _) ← readPremises (readHypothesis table scene) (← atoms.flatMapM (factsAbout ·.value skipped))
    let hypotheses := hypotheses ++ facts
    let sets := selections target hypotheses
    let unusedBy (problem : Problem) : MetaM (Array FVarId) := do
      let variables ← problem.named.flatMapM (variablesOf ·.value)
      let rest := hypotheses.filter fun h => problem.hypotheses.all (·.premise.proof != h.premise.proof)
      let used := scene.definitions ++ problem.hypotheses.filterMap (·.premise.source?)
      return (← unused variables used (skipped ++ rest.map (·.premise))).map (·.1)
    let outcome ← match proofs? with
      | some trees =>
        let sets := if sets.any (·.size == hypotheses.size) then sets else sets ++ [hypotheses]
        replay table (← sets.mapM (Problem.of table target)) goal (← parsed (trees.mapM (parseProof (← getEnv))))
      | none =>
        let attempts := sets.map fun set => do search table (← Problem.of table target set) goal covers unusedBy
        firstProof (attempts.headD (throwError "univ_rcf: nothing to try")) attempts.tail
    match outcome, read with
    | .error _, .error message => return .error { grade := .unread, message }
    | .error failure, _ => return .error { failure with message := ← addMessageContext failure.message }
    | proof, _ => return proof

initialize wideReading.set (some wide)

end UnivRcf.Tactic
