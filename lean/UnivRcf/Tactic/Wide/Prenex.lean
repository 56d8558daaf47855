module
public meta import UnivRcf.Tactic.Reify
public import UnivRcf.Proof.Meaning
public import UnivRcf.Tactic.Lemmas

/-!
# Reading a proposition in several variables, with quantifiers

Format 2 proves `∀ xs, ∃ ys, F`. No quantifier is moved to get there. A universal one is replaced by
its worst case, which choice picks, and an existential one by a placeholder for the proof's witness.
If a worst case depends on a witness, the witnesses must be constants: `∃ ys, ∀ xs, F`.
-/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- A variable of the formula, and what it stands for. -/
structure Variable where
  /-- An atom of the goal, the worst case of a quantifier, or the placeholder for a witness. -/
  value : Expr
  /-- The name under which a quantifier binds it. -/
  bound? : Option Name := none
  existential : Bool := false
  deriving Inhabited

/-- What the propositions of one goal share. In a `Node`, variable `k` is the loose `Expr.bvar k`, and
`#k#` in the text, since its index and name depend on the proof. -/
structure Table where
  K : Carrier
  /-- `witnesses k` is the placeholder for existential variable `k`. -/
  witnesses : Expr
  variables : IO.Ref (Array Variable)

/-- The numbers of the variables in `node`, from left to right. -/
def Node.variables (node : Node) : Array Nat :=
  ((node.text.splitOn "#").zipIdx.filterMap fun (part, i) => if i % 2 == 1 then part.toNat? else none).eraseDups.toArray

/-- Whether `e` depends on a witness. -/
def Table.hasWitness (table : Table) (e : Expr) : Bool := (e.find? (· == table.witnesses)).isSome

private def Table.atom (table : Table) (e : Expr) : MetaM Node := do
  let variables ← table.variables.get
  let known? ← (List.range variables.size).reverse.findM? fun k =>
    let x := variables[k]!
    if x.bound?.isSome then return x.value == e else sameTerm x.value e
  if known?.isNone then table.variables.modify (·.push { value := e })
  let k := known?.getD variables.size
  return { expr := mkApp (mkConst ``Proof.Term.var) (.bvar k), text := s!"#{k}#" }

private def Table.language (table : Table) (other : Expr → MetaM Node) : Language :=
  { Format.wide with accepts := sameTerm table.K.type, other }

/-- A constant in the namespace `Functions` has the name of its `Symbol`, and of its text. -/
private partial def Table.call (table : Table) (e : Expr) : MetaM Node := do
  let .const (.str space name) _ := e.getAppFn | table.atom e
  unless space == ``Proof.Functions do return ← table.atom e
  let arguments ← (e.getAppArgs.zip (← getFunInfo e.getAppFn).paramInfo).filterMapM fun (argument, parameter) =>
    if parameter.isExplicit then some <$> (table.language table.call).term argument else return none
  let argument (i : Nat) := (arguments[i]?.getD (Format.wide.number 0)).expr
  return {
    expr := mkApp3 (mkConst ``Proof.Term.call) (mkConst (.str ``Proof.Symbol name)) (argument 0) (argument 1)
    text := if arguments.isEmpty then name else s!"{name}({", ".intercalate (arguments.toList.map (·.text))})"
    weight := arguments.foldl (max · ·.weight) 64 }

/-- A proposition `p` without its quantifiers. The text of `node` keeps them. -/
structure Matrix where
  node : Node
  /-- What `node` means. -/
  statement : Expr
  /-- Proves `statement → p` for a goal, and `p → statement` for a hypothesis. -/
  link : Expr
  /-- Whether no existential variable depends on a universal one, so that the negation is `∀ xs, ∃ ys, F` too. -/
  refutable : Bool := true
  deriving Inhabited

private partial def hasQuantifier (p : Expr) : Bool :=
  match_expr p with
  | And p q => hasQuantifier p || hasQuantifier q
  | Or p q => hasQuantifier p || hasQuantifier q
  | Iff p q => hasQuantifier p || hasQuantifier q
  | Not p => hasQuantifier p
  | Exists _ _ => true
  | _ => match p.consumeMData with
    | .forallE _ p q _ => q.hasLooseBVars || p.isFVar || p.isConst || hasQuantifier p || hasQuantifier q
    | _ => false

mutual

private partial def Table.quantifier (table : Table) (goal isForall : Bool) (type body : Expr) :
    MetaM Matrix := do
  let K := table.K
  unless ← sameTerm K.type type do
    throwUnusable m!"it cannot read a quantifier over{indentExpr type}"
  let existential := goal != isForall
  let k := (← table.variables.get).size
  let value := if existential then mkApp table.witnesses (mkRawNatLit k)
    else mkApp (K.apply (if isForall then ``Prenex.exception else ``Prenex.witness)) body
  let name := if body.isLambda then body.bindingName! else `x
  table.variables.modify (·.push { value, existential, bound? := name })
  let inner ← table.matrix goal (body.beta #[value])
  let rule := if existential
    then mkApp3 (mkConst (if goal then ``Prenex.exists_intro else ``Prenex.forall_elim) [K.level]) K.type body value
    else mkApp (K.apply (if goal then ``Prenex.forall_intro else ``Prenex.exists_elim)) body
  let variables ← table.variables.get
  let depends := inner.node.variables.any fun j =>
    !variables[j]!.existential && (j < k || variables[j]!.bound?.isNone)
  return { inner with
    node := { inner.node with
      text := s!"({if isForall then "forall" else "exists"} #{k}#. {inner.node.text})", level := 10 }
    link := mkApp2 rule inner.statement inner.link
    refutable := inner.refutable && !(existential && depends) }

/-- Reads `p` as a part of the `goal`, or else of a hypothesis. -/
partial def Table.matrix (table : Table) (goal : Bool) (p : Expr) : MetaM Matrix := do
  let p := p.consumeMData
  let connect (rule : Name) (node : Node → Node → Node) (make : Expr → Expr → Expr) (left : Bool) (a b : Expr) := do
    let f ← table.matrix left a
    let g ← table.matrix goal b
    let parts := if goal then #[f.statement, g.statement, a, b] else #[a, b, f.statement, g.statement]
    return { node := node f.node g.node, statement := make f.statement g.statement
             link := mkAppN (mkConst rule) (parts ++ #[f.link, g.link])
             refutable := f.refutable && g.refutable : Matrix }
  let arrow := mkForall `h .default
  unless hasQuantifier p do
    let node ← (table.language table.call).formula p
    return { node, statement := p, link := mkLambda `h .default p (.bvar 0) }
  match_expr p with
  | And a b => connect ``Prenex.and Format.wide.and mkAnd goal a b
  | Or a b => connect ``Prenex.or Format.wide.or mkOr goal a b
  | Iff a b =>
    let f ← table.matrix goal (mkAnd (arrow a b) (arrow b a))
    let rule := if goal then ``Prenex.iff_intro else ``Prenex.iff_elim
    return { f with link := mkApp4 (mkConst rule) a b f.statement f.link }
  | Not a =>
    let f ← table.matrix (!goal) a
    let parts := if goal then #[f.statement, a] else #[a, f.statement]
    return { f with node := Format.wide.not f.node, statement := mkNot f.statement
                    link := mkAppN (mkConst ``Prenex.not) (parts.push f.link) }
  | Exists type body => table.quantifier goal false type body
  | _ =>
    let .forallE name a b info := p | unreachable!
    if !b.hasLooseBVars && (← isProp a) then connect ``Prenex.imp Format.wide.imp arrow (!goal) a b
    else table.quantifier goal true a (.lam name a b info)

end

end UnivRcf.Tactic
