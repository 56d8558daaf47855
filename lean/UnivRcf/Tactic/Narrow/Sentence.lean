module
public meta import UnivRcf.Tactic.Oracle
public meta import UnivRcf.Tactic.Rewrite
public meta import UnivRcf.Tactic.Narrow.Verify
public import UnivRcf.Tactic.Lemmas

/-!
# Deciding sentences in one variable

A proposition that `reify` cannot read as it stands is rewritten. That pass also decides each closed
`∀` or `∃`, innermost first.
-/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- The state of one reading of a goal. -/
structure Session where
  /-- The certificates to replay, least recently used first. With `none`, the program is asked. -/
  bag? : Option (List Certificate) := none
  /-- What the program has answered. -/
  covers : Array String := #[]
  /-- What was found out about closed sentences, for the message of a false goal. -/
  notes : Array MessageData := #[]

/-- The checked answer to one sentence. -/
structure Verdict where
  holds : Bool
  /-- Proves that the formula, or its negation, holds everywhere or somewhere. -/
  proof : Expr
  point? : Option String

/-- The point of the verdict, under the user's name for the variable. -/
def Verdict.place (verdict : Verdict) (name : Name) : MessageData :=
  match verdict.point? with
  | some point => m!" at {rename [("x", name.eraseMacroScopes.toString)] point}"
  | none => m!""

/-- Decides `∀ x, f` or `∃ x, f`. -/
def decideFormula (session : IO.Ref Session) (K : Carrier) (universal : Bool) (f : Node)
    (hasVariable : Bool) : MetaM Verdict := do
  let bag? := (← session.get).bag?
  let mut point? := none
  let mut candidates := bag?.getD []
  if !hasVariable then
    candidates ← parseCertificates (if universal then "(cover 1) (point 1 0)" else "(point 1 0) (cover 1)")
  else if bag?.isNone then
    let answer ← match ← ask s!"{if universal then "forall" else "exists"} x. {f.text}" with
      | .ok answer => pure answer
      | .error reason => throwUnusable reason
    if answer.cover.startsWith "(proof" then throwUnusable "the goal is too large for a cover"
    candidates ← parseCertificates answer.cover
    point? := answer.point?
    session.modify fun s => { s with covers := s.covers.push answer.cover }
  let mut reason? : Option (MetaM MessageData) := none
  for cert in candidates, i in 0...* do
    let holds := (cert.kind == .cover) == universal
    match ← verify K cert (if holds then f.expr else mkApp (mkConst ``Formula.not) f.expr) with
    | .error reason => reason? := reason? <|> some reason
    | .ok proof =>
      if hasVariable then
        session.modify fun s => { s with bag? := s.bag?.map (·.eraseIdx i ++ [cert]) }
      return { holds, proof, point? }
  let reason ← reason?.getD (pure "there is no certificate")
  throwUnusable <| match point? with
    | some point => m!"{reason} ({point})"
    | none => reason

/-- A proposition, read. -/
structure Reified extends Subject where
  node : Node
  /-- The proposition as `node` spells it. -/
  rewritten : Simp.Result

mutual

/-- Rewrites a closed sentence to `True` or `False`. -/
private partial def decideSentence (session : IO.Ref Session) (rules : Rules) (K : Carrier)
    (sentence : Expr) (universal : Bool) (body : Expr) : MetaM Simp.Result := do
  let name := if body.isLambda then body.bindingName! else `x
  withLocalDeclD name K.type fun x => do
    let read ← readProp session rules (body.beta #[x]) (some K)
    if let some atom := read.atom? then
      unless atom == x do
        throwUnusable m!"the sentence{indentExpr sentence}\nmay speak only of `{x}`, \
          and it has{indentExpr atom}"
    let verdict ← decideFormula session K universal read.node read.atom?.isSome
    let note ← addMessageContext
      m!"This {if verdict.holds then "holds" else "fails"}{verdict.place name}:{indentExpr sentence}"
    session.modify fun s => { s with notes := s.notes.push note }
    let rule := match universal, verdict.holds with
      | true, true => ``forall_eq_true
      | true, false => ``forall_eq_false
      | false, true => ``exists_eq_true
      | false, false => ``exists_eq_false
    let same ← mkLambdaFVars #[x] (← read.rewritten.getProof)
    return { expr := mkConst (if verdict.holds then ``True else ``False)
             proof? := mkApp4 (K.apply rule) body read.node.expr same verdict.proof }

/-- Reads `p`, after rewriting if need be. `carrier` is its field, if that is known. -/
partial def readProp (session : IO.Ref Session) (rules : Rules) (p : Expr)
    (carrier : Option Carrier := none) : MetaM Reified := do
  unless rules.opens do
    if let .ok (node, subject) ← attempt (reify p { carrier? := carrier }) then
      if subject.atom?.all (·.isFVar) then return { subject with node, rewritten := { expr := p } }
  -- A quantifier may be part of an opaque term, so its error waits until `reify` fails too.
  let undecided ← IO.mkRef none
  let sentence (e : Expr) : SimpM Simp.Step := do
    let (universal, type, body) ← match e with
      | .forallE name type body info => pure (true, type, .lam name type body info)
      | mkApp2 (.const ``Exists _) type body => pure (false, type, body)
      | _ => return .continue
    if (← isProp type) || !(← isProp e) then return .continue
    let some K ← carrier? type | return .done { expr := e }
    if let .lam _ _ p _ := body then
      unless p.hasLooseBVars do
        let rule := if universal then ``forall_unused else ``exists_unused
        return .visit { expr := p, proof? := mkApp (K.apply rule) p }
    match ← attempt (withDefault (decideSentence session rules K e universal body)) with
    | .ok result => return .done result
    | .error error => undecided.modify (· <|> some error); return .done { expr := e }
  let rewritten ← rules.rewrite p sentence
  match ← attempt (reify rewritten.expr { carrier? := carrier }) with
  | .ok (node, subject) => return { subject with node, rewritten }
  | .error error => throwUnusable ((← undecided.get).getD error)

end

end UnivRcf.Tactic
