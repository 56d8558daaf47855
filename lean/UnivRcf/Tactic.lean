module
public meta import Lean.Elab.Tactic.Basic
public meta import Lean.Meta.Tactic.TryThis
public meta import Lean.Meta.Tactic.Util
public import UnivRcf.Tactic.Chain
public meta import UnivRcf.Tactic.Narrow
public import UnivRcf.Tactic.Lemmas

/-!
# The tactics. No Mathlib is needed.

A goal is read in up to three ways, and the first that proves it wins:
1. the hypotheses as they stand, in one variable, where all else is opaque;
2. the whole context and all notation, still in one variable;
3. the same with functions and several variables, in format 2.

The first reading never learns anything new, so a stored cover meets the formula that it was made for.
A goal with a long chain of `max` and `min` is tried with that taken apart before all three.
-/

public meta section
namespace UnivRcf.Tactic
open Lean Meta Elab.Tactic

/-- The certificates of a call of `univ_rcf_cert`. -/
private structure Stored where
  covers : List Certificate
  proofs : List Tree

private def Stored.parse (text : String) : MetaM Stored := parsed do
  let (proofs, covers) := (← parseTrees text).partition Tree.isProof
  return { covers := ← covers.mapM certificate, proofs }

/-- The reading in format 2. It proves a goal in a field by one of the stored proofs, or else by the
program, whose answers it adds to the reference. `Tactic/Wide` fills it in, so that the light import need
not build or load that checker. -/
initialize wideReading :
    IO.Ref (Option (Carrier → Expr → Option (List Tree) → IO.Ref (Array String) → MetaM Outcome)) ←
  IO.mkRef none

/-- The field that `e` speaks of. -/
private def carrierOf? (e : Expr) : MetaM (Option Carrier) := do
  if (e.find? fun e => e.isConstOf `Real || e.isConstOf `NNReal).isSome then return ← carrier? (mkConst `Real)
  let types ← IO.mkRef #[]
  e.forEach fun e => do
    if [``LT.lt, ``LE.le, ``GT.gt, ``GE.ge, ``Eq, ``Ne, ``Membership.mem, `Set].any (e.isAppOfArity · 1) then
      unless e.hasLooseBVars do types.modify (·.push e.appArg!)
  (← types.get).findSomeM? carrier?

/-- The field of the goal, or else of the first entry of the context that has one. -/
private def fieldFor? (goal : Expr) : MetaM (Option Carrier) := do
  let own ← (← variablesOf goal).mapM (·.getType)
  let context := (← getLCtx).foldl (fun all d => if d.isImplementationDetail then all else all.push d.type) #[]
  (#[goal] ++ own ++ context).findSomeM? fun e => do carrierOf? (← instantiateMVars e)

/-- The field for format 2: `K` itself, or ℝ for a goal over ℚ. -/
private def wideField? (K : Carrier) : MetaM (Option Carrier) := do
  let functions := `UnivRcf.Proof.Functions
  unless K.level.isZero && (← getEnv).contains functions do return none
  let real? ← if K.type.isConstOf ``Rat && (← getEnv).contains `Real then carrier? (mkConst `Real) else pure none
  (K :: real?.toList).findM? fun K => Option.isSome <$> synthInstance? (mkApp (mkConst functions) K.type)

/-- The proof, and the certificates that the program found for it. -/
private def prove (stored? : Option Stored) (goal : Expr) : MetaM (Except Failure (Expr × Array String)) := do
  let newSession := IO.mkRef { bag? := stored?.map (·.covers) : Session }
  let finish (session : IO.Ref Session) (proof : Expr) : MetaM _ := return .ok (proof, (← session.get).covers)
  let tryCovers := stored?.all fun stored => stored.proofs.isEmpty || !stored.covers.isEmpty
  let mut failure : Failure := { grade := .unread, message := "there is nothing to work with" }
  if tryCovers then
    if let some scene ← Scene.unchained? goal then
      let session ← newSession
      match ← (← narrow session scene goal).direct with
      | .ok proof => return ← finish session proof
      | .error later => if later.final && stored?.isNone then return .error later
  let mut plans := #[]
  let mut field? := none
  for full in [false, true] do
    if failure.final then break
    if full then field? ← fieldFor? goal
    unless tryCovers do continue
    let scene ← match full, field? with
      | false, _ => Scene.plain
      | true, some K => Scene.full K (wide := false) (related goal)
      | true, none => continue
    let session ← newSession
    let plan ← narrow session scene goal
    match ← plan.direct with
    | .ok proof => return ← finish session proof
    | .error later => failure := failure.orLater later
    plans := plans.push (session, plan)
  let absurd : MetaM _ := plans.findSomeM? fun (session, plan) => do (← plan.absurd).mapM (finish session)
  -- A goal that is no statement about numbers most likely follows from a contradiction.
  let early := failure.grade == .unread && (← carrierOf? goal).isNone
  if early then if let some result ← absurd then return result
  if !failure.final && stored?.all (!·.proofs.isEmpty) then
    match ← wideReading.get, ← field?.bindM wideField? with
    | some wide, some K =>
      let covers ← IO.mkRef #[]
      match ← wide K goal (stored?.map (·.proofs)) covers with
      | .ok proof => return .ok (proof, ← covers.get)
      -- This reading is the fullest, so a counterexample of an earlier one may be spurious.
      | .error later => failure := if later.grade == .unread then failure.orLater later else later
    | _, _ =>
      if stored?.isSome || failure.grade != .refuted && field?.any (·.type.isConstOf `Real) then
        let hint := "Functions and several variables need ℝ and `import UnivRcf`."
        failure := { failure with message := if tryCovers then m!"{failure.message}\n{hint}" else hint }
  unless early do if let some result ← absurd then return result
  return .error failure

/-- `x ^ (1 / 2)` is `x ^ 0`, which is hardly what was meant. -/
private def exponentHint (goal : Expr) : MessageData :=
  let rounds (e : Expr) := e.isAppOfArity ``HPow.hPow 6 && (e.getArg! 1).isConstOf ``Nat &&
    e.appArg!.isAppOfArity ``HDiv.hDiv 6 &&
    match e.appArg!.appFn!.appArg!.nat?, e.appArg!.appArg!.nat? with
    | some n, some d => n % d != 0
    | _, _ => false
  match goal.find? rounds with
  | some e => m!"\nThe exponent of `{e}` is a natural number, so it is rounded down. \
      For a root, write `({e.appArg!} : ℝ)`."
  | none => m!""

/-- An operation on the field that has some other instance than the field's own. The readings do not look at
instances, and leave it to the kernel to refuse such a proof; but no kernel sees the claim that a goal is false. -/
private def foreignOperation? (goal : Expr) : MetaM (Option Expr) := do
  let some K ← fieldFor? goal | return none
  let own := (← getConstInfo ``operations).instantiateValueLevelParams! [K.level] |>.beta #[K.type, K.inst]
  let found ← IO.mkRef none
  for statement in (← (← getPropHyps).mapM (·.getType)).push goal do
    (← instantiateMVars statement).forEach fun e => do
      let .app operation@(.app _ type) inst := e | return
      unless type == K.type && !e.hasLooseBVars do return
      let name := match operation.getAppFn.constName with
        | ``GT.gt => ``LT.lt
        | ``GE.ge => ``LE.le
        | name => name
      let same (e : Expr) := e.isAppOf name && e.getAppArgs.pop == operation.getAppArgs
      let some (.app _ proper) := own.find? same | return
      if (← isClass? (← inferType proper)).isNone then return
      unless ← withNewMCtxDepth (isDefEq inst proper) do found.set (some inst)
  found.get

/-- The variable `i` and the hypothesis, where one bounds `i : ℕ` by numerals. -/
private def finiteRange? (decl : LocalDecl) : MetaM (Option (Array FVarId)) := do
  let (type, i, range) ← match_expr (← instantiateMVars decl.type) with
    | Membership.mem type _ _ range i => pure (type, i, range)
    | LT.lt type _ i bound => pure (type, i, bound)
    | LE.le type _ i bound => pure (type, i, bound)
    | _ => return none
  return if type.isConstOf ``Nat && i.isFVar && !range.hasFVar then some #[i.fvarId!, decl.fvarId] else none

/-- Proves `goal`, or else each of its instances if a variable in it has a finite range. -/
private partial def close (stored? : Option Stored) (goal : MVarId) :
    MetaM (Except MessageData (Array String)) := goal.withContext do
  let type := (← instantiateMVars (← goal.getType)).cleanupAnnotations
  match ← prove stored? type with
  | .ok (proof, covers) => goal.assign proof; return .ok covers
  | .error failure =>
    let foreign? ← if failure.grade == .refuted then foreignOperation? type else pure none
    let message ← addMessageContext <| match foreign? with
      | some inst => m!"it reads only the field's own operations, and this instance is another:{indentExpr inst}"
      | none => m!"{failure.message}{exponentHint type}"
    let range? ← (← getLCtx).findDeclRevM? fun decl =>
      return (← finiteRange? decl).filter fun ids => type.containsFVar ids[0]!
    let some ids := range? | return .error message
    let (_, instances) ← goal.revert ids (preserveOrder := true)
    return (← close stored? instances).mapError fun _ => message

/-- Closes the main goal, and returns the certificates that the program found. -/
private def run (stored? : Option Stored) : TacticM (Array String) := do
  let (_, goal) ← (← getMainGoal).intros
  match ← close stored? goal with
  | .error message => throwError "univ_rcf: {message}"
  | .ok covers => replaceMainGoal []; return covers

/--
Proves a true statement about real numbers, from the hypotheses that it can use: polynomials, roots
and elementary functions in one variable, and goals in several that come down to one.
```
example (x : ℝ) (h : 0 < x) : x + 1 / x ≥ 2 := by univ_rcf
example (x : ℝ) (h : 0 ≤ x) : x - x ^ 3 / 6 ≤ Real.sin x := by univ_rcf
example : ∃ x : ℝ, x ^ 5 - x - 1 = 0 ∧ |x - 1| < 1 / 5 := by univ_rcf
```
The `univ-rcf` program finds a certificate and the kernel checks it. A false goal fails with a
counterexample. The options are `univ_rcf.binary`, `univ_rcf.timeout` and `univ_rcf.effort`.
-/
elab "univ_rcf" : tactic => discard (run none)

/-- Proves what `univ_rcf` proves from a certificate, with no need of the `univ-rcf` program.
`univ_rcf?` writes the call. -/
elab "univ_rcf_cert " covers:str : tactic => do discard (run (some (← Stored.parse covers.getString)))

/-- What each `univ_rcf?` has found so far, by its position. Under `<;>` or `all_goals` one call
serves several goals, and so must its suggestion. -/
private initialize suggested : EnvExtension (List (Option String.Pos.Raw × Array String)) ←
  registerEnvExtension (pure []) (asyncMode := .local)

/-- Runs `univ_rcf`, and suggests a `univ_rcf_cert` call that needs no `univ-rcf` program. -/
elab token:"univ_rcf?" : tactic => do
  let position := token.getPos?
  let found ← run none
  let found := (((suggested.getState (← getEnv)).lookup position).getD #[] ++ found).toList.eraseDups
  modifyEnv (suggested.modifyState · ((position, found.toArray) :: ·))
  let place := position.map (← getFileMap).toPosition
  let outdated (message : Message) := some message.pos == place && message.severity matches .information
  modifyThe Core.State fun state =>
    { state with messages.unreported := state.messages.unreported.filter (!outdated ·) }
  let (proofs, covers) := found.partition (·.startsWith "(proof")
  let text := Syntax.mkStrLit (" ".intercalate (covers ++ proofs))
  Meta.Tactic.TryThis.addSuggestion token (← `(tactic| univ_rcf_cert $text))

end UnivRcf.Tactic
