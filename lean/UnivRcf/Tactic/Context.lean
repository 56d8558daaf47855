module
public meta import UnivRcf.Tactic.Reify
public meta import UnivRcf.Tactic.Rewrite

/-! # What the local context tells: hypotheses, fields, definitions and the ranges of terms -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- A fact that the context gives. -/
structure Premise where
  /-- The entry of the context that this comes from. -/
  source? : Option FVarId
  proof : Expr
  type : Expr

def Premise.of (source? : Option FVarId) (proof : Expr) : MetaM Premise :=
  return { source?, proof, type := (← instantiateMVars (← inferType proof)).cleanupAnnotations }

/-- The two halves of a conjunction. -/
def Premise.conjuncts? (h : Premise) : Option (Premise × Premise) := do
  let (p, q) ← h.type.cleanupAnnotations.and?
  return ({ h with proof := mkApp3 (mkConst ``And.left) p q h.proof, type := p },
    { h with proof := mkApp3 (mkConst ``And.right) p q h.proof, type := q })

/-- Reads each premise, or else each of its conjuncts. Also returns the parts that are skipped. -/
partial def readPremises (read : Premise → MetaM α) (premises : Array Premise) :
    MetaM (Array α × Array Premise) :=
  let rec go (found : Array α × Array Premise) (h : Premise) := do
    if let .ok result ← attempt (read h) then return (found.1.push result, found.2)
    let some (left, right) := h.conjuncts? | return (found.1, found.2.push h)
    go (← go found left) right
  premises.foldlM go (#[], #[])

/-- The local variables that `e` depends on, through local definitions. Types and instances are
shared by unrelated statements, and so are left out. -/
partial def variablesOf (e : Expr) : MetaM (Array FVarId) :=
  (collectFVars {} e).fvarIds.flatMapM fun id => do
    let decl ← id.getDecl
    if decl.type.isSort || decl.binderInfo.isInstImplicit then return #[]
    let some value := decl.value? | return #[id]
    return (← variablesOf (← instantiateMVars value)).push id

/-- The items that share a key with `seed`, directly or through other items, and those with no key. -/
def connected [BEq κ] (seed : Array κ) (items : Array α) (keys : α → Array κ) : Array α := Id.run do
  let mut reached := seed
  let mut size := 0
  while size < reached.size do
    size := reached.size
    for item in items do
      if (keys item).any reached.contains then
        reached := reached ++ (keys item).filter (!reached.contains ·)
  return items.filter fun item => (keys item).all reached.contains

/-- The premises that can bear on `goal`: all of them, if it has no variable. -/
def related (goal : Expr) (premises : Array Premise) : MetaM (Array Premise) := do
  let seed ← variablesOf goal
  if seed.isEmpty then return premises
  let items ← premises.mapM fun h => return (h, ← variablesOf h.type)
  return (connected seed items (·.2)).map (·.1)

private def entries : MetaM (Array LocalDecl) :=
  return (← getLCtx).foldl (fun all decl => if decl.isImplementationDetail then all else all.push decl) #[]

/-- Instances such as `IsStrictOrderedRing K` do not count. -/
private def isHypothesis (decl : LocalDecl) : MetaM Bool :=
  isProp decl.type <&&> (Option.isNone <$> isClass? decl.type)

/-- The context, as a reading sees it. -/
structure Scene where
  rules : Rules
  premises : Array Premise
  /-- The entries that became rules. -/
  definitions : Array FVarId := #[]

/-- The first reading: the hypotheses as they stand. -/
def Scene.plain : MetaM Scene := do
  let hypotheses ← (← entries).filterM isHypothesis
  return { rules := ← Rules.plain, premises := ← hypotheses.mapM fun h => Premise.of h.fvarId h.toExpr }

/-- The propositions inside an instance such as `Fact p` or `NeZero x`, or any other structure. -/
private def fields (decl : LocalDecl) : MetaM (Array Expr) := do
  let type ← whnfR decl.type
  let .const name _ := type.getAppFn | return #[]
  if !isStructure (← getEnv) name || name ∈ [``And, ``Iff, `Real, ``Rat, `NNReal] then return #[]
  -- The laws of a class of types say nothing about a variable.
  if isClass (← getEnv) name && name != `Fact && (← variablesOf type).isEmpty then return #[]
  (getStructureFieldsFlattened (← getEnv) name (includeSubobjectFields := false)).filterMapM fun field => do
    let value ← mkProjection decl.toExpr field
    return if ← isProof value then some value else none

/-- The variable `f` of `f = …`, `∀ x, f x = …` or `∀ x, x ∈ f ↔ …`, with the variables on the right. -/
private def defines? (type : Expr) : MetaM (Option (FVarId × Array FVarId)) :=
  forallTelescope type fun xs body => do
    let some (left, right) := (body.eq?.map (·.2)) <|> body.iff? | return none
    let left := match_expr left with
      | Membership.mem _ _ _ set x => mkApp set x
      | _ => left
    let .fvar f := left.getAppFn | return none
    let arguments := left.getAppArgs
    unless arguments.size == xs.size && xs.all arguments.contains && !xs.contains (.fvar f) do return none
    if ← f.isLetVar then return none
    return some (f, ← variablesOf right)

private partial def conjuncts (h : Premise) : Array Premise :=
  match h.conjuncts? with
  | some (left, right) => conjuncts left ++ conjuncts right
  | none => #[h]

/-- The lemmas that restate a comparison in ℕ, ℤ or ℚ in a field, their one explicit argument. -/
private def liftings (K : Carrier) : MetaM SimpTheorems := do
  let mut theorems : SimpTheorems := {}
  for type in [`nat, `int] ++ if K.type.isConstOf ``Rat then [] else [`rat] do
    for relation in [`le, `lt, `eq, `ge, `gt, `ne, `not_le] do
      let name := `UnivRcf.Lift ++ type ++ relation
      unless (← getEnv).contains name do continue
      let some proof ← observing? (mkAppOptM name #[K.type, none, none, none]) | return {}
      theorems ← theorems.add (.other name) #[] proof (post := false)
  return theorems

/-- The later readings, in the field `K`. Hypotheses that define a function or a set become rules.
So does `y = …` for a number `y`, except in the `wide` reading, where the search puts it in. -/
def Scene.full (K : Carrier) (wide : Bool) (keep : Array Premise → MetaM (Array Premise)) : MetaM Scene := do
  let mut all := #[]
  for decl in ← entries do
    let inside ← fields decl
    let proofs ← if inside.isEmpty && (← isHypothesis decl) then pure #[decl.toExpr] else pure inside
    all := all ++ (← proofs.mapM (Premise.of decl.fvarId))
  let mut equations : SimpTheorems := {}
  -- Each defined variable with all that it comes to depend on, so that the rules cannot loop.
  let mut defined : Array (FVarId × Array FVarId) := #[]
  let mut premises := #[]
  let mut definitions := #[]
  for h in (← keep all).flatMap conjuncts do
    if let some (f, uses) ← defines? h.type then
      let uses := defined.foldl (fun uses (g, more) => if uses.contains g then uses ++ more else uses) uses
      unless uses.contains f || defined.any (·.1 == f) || wide && (← sameTerm (← f.getType) K.type) do
        equations ← equations.add (.other (.num `definition defined.size)) #[] h.proof
        let uses := uses.toList.eraseDups.toArray
        defined := (defined.map fun (g, old) => (g, if old.contains f then old ++ uses else old)).push (f, uses)
        definitions := definitions ++ h.source?.toArray
        continue
    premises := premises.push h
  let sets := (if wide then [`univ_rcf_functions] else []) ++ [`univ_rcf_internal, `univ_rcf_notation]
  let theorems := #[equations] ++ (← sets.toArray.mapM ruleSet) ++ #[← liftings K]
  return { rules := { theorems, opens := true }, premises, definitions }

/-- Lemmas `0 ≤ t`, where imported. -/
private def ranges : List Name := [`Nat.cast_nonneg', `NNReal.coe_nonneg, `norm_nonneg, `dist_nonneg]

/-- What is known of an opaque term: its range, and the instances `P (f t)` of premises `∀ x, P (f x)`. -/
def factsAbout (atom : Expr) (premises : Array Premise) : MetaM (Array Premise) := do
  let .app f t := atom | return #[]
  let mut facts := #[]
  for name in ranges do
    unless (← getEnv).contains name do continue
    let proof? ← withNewMCtxDepth <| observing? do
      let rule ← mkConstWithFreshMVarLevels name
      let (arguments, binders, statement) ← forallMetaTelescope (← inferType rule)
      guard (statement.appArg!.getAppFn.constName? == atom.getAppFn.constName?)
      guard (← withReducible (isDefEq (← inferType statement.appArg!) (← inferType atom)))
      for argument in arguments, binder in binders do
        if binder.isInstImplicit then
          if let .some inst ← trySynthInstance (← inferType argument) then discard (isDefEq argument inst)
      guard (← withReducibleAndInstances (isDefEq statement.appArg! atom))
      let proof ← instantiateMVars (mkAppN rule arguments)
      guard !proof.hasExprMVar
      return proof
    facts := facts ++ (← proof?.toArray.mapM (Premise.of none))
  for h in premises do
    let .forallE _ _ body _ := h.type | continue
    if (body.find? (· == .app f (.bvar 0))).isSome then
      facts := facts.push (← Premise.of none (mkApp h.proof t))
  return facts

/-- The entries of the context that went unused, and for each whether it mentions one of `variables`.
Only those that do are listed, unless they are hypotheses. -/
def unused (variables used : Array FVarId) (skipped : Array Premise) : MetaM (Array (FVarId × Bool)) := do
  (← entries).filterMapM fun decl => do
    let id := decl.fvarId
    let isProof ← isProp decl.type
    if isProof && used.contains id && !skipped.any (·.source? == some id) then return none
    let mentions := (← variablesOf (← instantiateMVars decl.type)).any variables.contains
    return if mentions || (← isHypothesis decl) then some (id, mentions) else none

end UnivRcf.Tactic
