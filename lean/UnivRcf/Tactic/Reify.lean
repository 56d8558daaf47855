module
public meta import Lean.Meta.Offset
public meta import Lean.Meta.SynthInstance
public import UnivRcf.Meaning

/-!
# From a proposition to a `Formula`

No proof is built here: `Formula.holds` of the result unfolds to the proposition.
-/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- An ordered field and its `OrderedField` instance. -/
structure Carrier where
  level : Level
  type : Expr
  inst : Expr
  deriving Inhabited

/-- The constant `name`, applied to the field and its instance. -/
def Carrier.apply (K : Carrier) (name : Name) : Expr := mkApp2 (mkConst name [K.level]) K.type K.inst

/-- `type` as an ordered field, if it is one. -/
def carrier? (type : Expr) : MetaM (Option Carrier) := do
  let some level := (← instantiateLevelMVars (← getLevel type)).normalize.dec | return none
  return (← synthInstance? (mkApp (mkConst ``OrderedField [level]) type)).map (⟨level, type, ·⟩)

/-- A `Term` or `Formula`, with its text for the program. -/
structure Node where
  expr : Expr
  text : String
  /-- How tightly the text binds. Long sums are printed flat, as the program limits nesting. -/
  level : Nat := 10
  /-- A rough bound on the size when multiplied out: the bits of a number, and 64 for each degree. -/
  weight : Nat := 64
  deriving Inhabited

/-- The text, in brackets if it binds less tightly than `level`. -/
def Node.at (node : Node) (level : Nat) : String :=
  if node.level < level then "(" ++ node.text ++ ")" else node.text

/-- 0 if this is cheap, 1 if it is costly, and 2 if it may be past a limit of the program. -/
def Node.cost (node : Node) : Nat :=
  let size := max (node.weight / 64) (node.text.length / 8)
  if size ≤ 256 then 0 else if size ≤ 16384 then 1 else 2

/-- The namespace of the `Term` and `Formula` of a certificate format. -/
structure Format where
  space : Name

def Format.narrow : Format := ⟨`UnivRcf⟩

def Format.wide : Format := ⟨`UnivRcf.Proof⟩

namespace Format
variable (format : Format)

def make (constructor : Name) (arguments : Array Expr) : Expr :=
  mkAppN (mkConst (format.space ++ constructor)) arguments

def const (value : Bool) : Node :=
  { expr := format.make `Formula.const #[toExpr value], text := toString value }

def not (f : Node) : Node :=
  { f with expr := format.make `Formula.not #[f.expr], text := s!"not ({f.text})", level := 4 }

private def connect (op : Name) (symbol : String) (level : Nat) (f g : Node) : Node :=
  { expr := format.make `Formula.connect #[mkConst op, f.expr, g.expr], level
    text := f.at (level + 1) ++ symbol ++ g.at (max level 1), weight := max f.weight g.weight }

def and : Node → Node → Node := format.connect ``Connective.and " and " 3

def or : Node → Node → Node := format.connect ``Connective.or " or " 2

def imp : Node → Node → Node := format.connect ``Connective.imp " ==> " 1

def number (n : Nat) : Node :=
  { expr := format.make `Term.num #[mkRawNatLit n], text := toString n, weight := n.log2 }

end Format

/-- Fails in a way that lets a hypothesis be skipped, or another reading be tried. -/
def throwUnusable (message : MessageData) : MetaM α := do
  throw (.error (← getRef) (.tagged `UnivRcf.unusable (← addMessageContext message)))

/-- Catches `throwUnusable`, and a term that is too deep. -/
def attempt (action : MetaM α) : MetaM (Except MessageData α) :=
  tryCatchRuntimeEx (.ok <$> action) fun error =>
    if error.isMaxRecDepth || error.toMessageData.hasTag (· == `UnivRcf.unusable) then
      return .error error.toMessageData
    else throw error

/-- Whether the two count as one term: they differ at most by instances and reducible definitions. -/
def sameTerm (a b : Expr) : MetaM Bool := do
  if a == b then return true
  if let (.fvar x, .fvar y) := (a, b) then
    unless (← x.isLetVar) || (← y.isLetVar) do return false
  withNewMCtxDepth (withReducibleAndInstances (isDefEq a b))

/-- What the two formats read differently. -/
structure Language extends Format where
  /-- Whether comparisons in this type are read. -/
  accepts : Expr → MetaM Bool
  /-- Reads a term that is not built by a field operation. -/
  other : Expr → MetaM Node

/-- The value of a closed natural number. -/
def nat? (e : Expr) : MetaM (Option Nat) :=
  match e.nat? <|> e.rawNatLit? with
  | some n => return n
  | none => (evalNat e).run

mutual

/-- Reads a term of the field. -/
partial def Language.term (L : Language) (e : Expr) : MetaM Node := do
  let unary (op a : Expr) (level : Nat) (text : Node → String) (power := 1) : MetaM Node := do
    let a ← L.term a
    return { expr := L.make `Term.unary #[op, a.expr], text := text a, level, weight := power * a.weight }
  let binary (op : Name) (a b : Expr) (level : Nat) (text : Node → Node → String) : MetaM Node := do
    let a ← L.term a
    let b ← L.term b
    return { expr := L.make `Term.binary #[mkConst op, a.expr, b.expr], text := text a b, level
             weight := if level == 7 then a.weight + b.weight else max a.weight b.weight }
  let infixOp (op : Name) (symbol : String) (level : Nat) (α β γ a b : Expr) : MetaM Node := do
    unless ← sameTerm α γ <&&> sameTerm β γ do return ← L.other e
    binary op a b level fun a b => a.at level ++ symbol ++ b.at (level + 1)
  match_expr e with
  | OfNat.ofNat _ n _ => if let some n ← nat? n then return L.number n else L.other e
  | HMul.hMul α β γ _ a b => infixOp ``Binary.mul "*" 7 α β γ a b
  | HAdd.hAdd α β γ _ a b => infixOp ``Binary.add " + " 6 α β γ a b
  | HSub.hSub α β γ _ a b => infixOp ``Binary.sub " - " 6 α β γ a b
  | HDiv.hDiv α β γ _ a b => infixOp ``Binary.div "/" 7 α β γ a b
  | HPow.hPow α β γ _ a n =>
    unless β.isConstOf ``Nat && (← sameTerm α γ) do return ← L.other e
    let some n ← nat? n | L.other e
    unary (mkApp (mkConst ``Unary.pow) (mkRawNatLit n)) a 9 (s!"{·.at 10}^{n}") n
  | Neg.neg _ _ a => unary (mkConst ``Unary.neg) a 6 ("-" ++ ·.at 9)
  | Inv.inv _ _ a => unary (mkConst ``Unary.inv) a 7 ("1/" ++ ·.at 9)
  | absolute _ _ _ _ a => unary (mkConst ``Unary.abs) a 10 fun a => s!"abs({a.text})"
  | maximum _ _ a b => binary ``Binary.max a b 10 fun a b => s!"max({a.text}, {b.text})"
  | minimum _ _ a b => binary ``Binary.min a b 10 fun a b => s!"min({a.text}, {b.text})"
  | numeral _ _ n => if let some n ← nat? n then return L.number n else L.other e
  | choose _ test a b =>
    let test ← L.formula test
    let a ← L.term a
    let b ← L.term b
    return { expr := L.make `Term.ite #[test.expr, a.expr, b.expr]
             text := s!"(if {test.text} then {a.text} else {b.text})"
             weight := max test.weight (max a.weight b.weight) }
  | _ => L.other e.consumeMData

/-- Reads a proposition without quantifiers. -/
partial def Language.formula (L : Language) (e : Expr) : MetaM Node := do
  let unreadable : MetaM Node := throwUnusable
    m!"this is not a comparison in an ordered field, nor built from such:{indentExpr e}"
  let compare (op : Name) (symbol : String) (type a b : Expr) : MetaM Node := do
    unless ← L.accepts type do return ← unreadable
    let a ← L.term a
    let b ← L.term b
    return { expr := L.make `Formula.compare #[mkConst op, a.expr, b.expr]
             text := a.text ++ symbol ++ b.text, level := 5, weight := max a.weight b.weight }
  match_expr e with
  | LT.lt type _ a b => compare ``Relation.lt " < " type a b
  | LE.le type _ a b => compare ``Relation.le " <= " type a b
  | GT.gt type _ a b => compare ``Relation.gt " > " type a b
  | GE.ge type _ a b => compare ``Relation.ge " >= " type a b
  | Eq type a b => compare ``Relation.eq " = " type a b
  | Ne type a b => compare ``Relation.ne " != " type a b
  | And p q => return L.and (← L.formula p) (← L.formula q)
  | Or p q => return L.or (← L.formula p) (← L.formula q)
  | Iff p q => return L.connect ``Connective.iff " <=> " 0 (← L.formula p) (← L.formula q)
  | Not p => return L.not (← L.formula p)
  | True => return L.const true
  | False => return L.const false
  | _ =>
    let some (p, q) := e.consumeMData.arrow? | unreadable
    return L.imp (← L.formula p) (← L.formula q)

end

/-- What a proposition in one variable speaks of. -/
structure Subject where
  carrier? : Option Carrier := none
  /-- The term that stands for the variable. -/
  atom? : Option Expr := none

/-- Reads a proposition in one variable. -/
def reify (p : Expr) (subject : Subject) : MetaM (Node × Subject) := do
  let state ← IO.mkRef subject
  let accepts (type : Expr) : MetaM Bool := do
    if let some known := (← state.get).carrier? then return ← sameTerm known.type type
    let found ← carrier? type
    state.modify ({ · with carrier? := found })
    return found.isSome
  let other (e : Expr) : MetaM Node := do
    match (← state.get).atom? with
    | none => state.modify ({ · with atom? := e })
    | some x =>
      unless ← sameTerm x e do
        throwUnusable m!"there is more than one variable or opaque term:{indentExpr x}\nand{indentExpr e}"
    return { expr := mkConst ``Term.var, text := "x" }
  return (← Language.formula { Format.narrow with accepts, other } p, ← state.get)

end UnivRcf.Tactic
