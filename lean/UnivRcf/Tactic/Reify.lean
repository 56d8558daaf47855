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

def carrier? (type : Expr) : MetaM (Option Carrier) := do
  let some level := (← instantiateLevelMVars (← getLevel type)).normalize.dec | return none
  return (← synthInstance? (mkApp (mkConst ``OrderedField [level]) type)).map (⟨level, type, ·⟩)

/-- A `Term` or `Formula`, with its text for the binary. -/
structure Node where
  expr : Expr
  text : String
  /-- How tightly the text binds. Long sums are printed flat, as the binary limits nesting. -/
  level : Nat := 10
  deriving Inhabited

def Node.at (node : Node) (level : Nat) : String :=
  if node.level < level then "(" ++ node.text ++ ")" else node.text

def Node.const (value : Bool) : Node :=
  { expr := mkApp (mkConst ``Formula.const) (toExpr value), text := toString value }

def Node.connect (op : Name) (symbol : String) (level : Nat) (f g : Node) : Node :=
  { expr := mkApp3 (mkConst ``Formula.connect) (mkConst op) f.expr g.expr, level
    text := f.at (level + 1) ++ symbol ++ g.at (max level 1) }

def Node.imp : Node → Node → Node := .connect ``Connective.imp " ==> " 1

/-- What a proposition speaks of. -/
structure Subject where
  carrier? : Option Carrier := none
  /-- The term that stands for the variable. -/
  atom? : Option Expr := none

/-- Fails in a way that lets a hypothesis be skipped. -/
def throwUnusable (message : MessageData) : MetaM α := do
  throw (.error (← getRef) (.tagged `UnivRcf.unusable (← addMessageContext message)))

def attempt (action : MetaM α) : MetaM (Except Exception α) :=
  try .ok <$> action catch error =>
    if error.toMessageData.hasTag (· == `UnivRcf.unusable) then return .error error else throw error

def sameTerm (a b : Expr) : MetaM Bool :=
  pure (a == b) <||> withNewMCtxDepth (withReducibleAndInstances (isDefEq a b))

private abbrev ReifyM := StateRefT Subject MetaM

private def atom (e : Expr) : ReifyM Node := do
  match (← get).atom? with
  | none => modify ({ · with atom? := e })
  | some x =>
    unless ← sameTerm x e do
      throwUnusable m!"there is more than one variable or opaque term:{indentExpr x}\nand{indentExpr e}"
  return { expr := mkConst ``Term.var, text := "x" }

private def number (n : Nat) : Node :=
  { expr := mkApp (mkConst ``Term.num) (mkRawNatLit n), text := toString n }

private def unary (op : Expr) (a : Node) (text : String) (level : Nat) : Node :=
  { expr := mkApp2 (mkConst ``Term.unary) op a.expr, text, level }

private def binary (op : Name) (a b : Node) (text : String) (level : Nat) : Node :=
  { expr := mkApp3 (mkConst ``Term.binary) (mkConst op) a.expr b.expr, text, level }

private def nat? (e : Expr) : MetaM (Option Nat) :=
  match e.nat? <|> e.rawNatLit? with
  | some n => return n
  | none => (evalNat e).run

mutual

private partial def term (e : Expr) : ReifyM Node := do
  let infixOp (op : Name) (symbol : String) (level : Nat) (α β a b : Expr) : ReifyM Node := do
    unless ← sameTerm α β do return ← atom e
    let a ← term a
    let b ← term b
    return binary op a b (a.at level ++ symbol ++ b.at (level + 1)) level
  let call (op : Name) (name : String) (a b : Expr) : ReifyM Node := do
    let a ← term a
    let b ← term b
    return binary op a b s!"{name}({a.text}, {b.text})" 10
  match_expr e with
  | OfNat.ofNat _ n _ => if let some n ← nat? n then return number n else atom e
  | HMul.hMul α β _ _ a b => infixOp ``Binary.mul "*" 7 α β a b
  | HAdd.hAdd α β _ _ a b => infixOp ``Binary.add " + " 6 α β a b
  | HSub.hSub α β _ _ a b => infixOp ``Binary.sub " - " 6 α β a b
  | HDiv.hDiv α β _ _ a b => infixOp ``Binary.div "/" 7 α β a b
  | HPow.hPow _ β _ _ a n =>
    unless β.isConstOf ``Nat do return ← atom e
    let some n ← nat? n | atom e
    let a ← term a
    return unary (mkApp (mkConst ``Unary.pow) (mkRawNatLit n)) a s!"{a.at 10}^{n}" 9
  | Neg.neg _ _ a => let a ← term a; return unary (mkConst ``Unary.neg) a ("-" ++ a.at 9) 6
  | Inv.inv _ _ a => let a ← term a; return unary (mkConst ``Unary.inv) a ("1/" ++ a.at 9) 7
  | absolute _ _ _ _ a => let a ← term a; return unary (mkConst ``Unary.abs) a s!"abs({a.text})" 10
  | maximum _ _ a b => call ``Binary.max "max" a b
  | minimum _ _ a b => call ``Binary.min "min" a b
  | numeral _ _ n => if let some n ← nat? n then return number n else atom e
  | choose _ test a b =>
    let test ← formula test
    let a ← term a
    let b ← term b
    return { expr := mkApp3 (mkConst ``Term.ite) test.expr a.expr b.expr
             text := s!"(if {test.text} then {a.text} else {b.text})" }
  | _ => atom e.consumeMData

private partial def formula (e : Expr) : ReifyM Node := do
  let unreadable : ReifyM Node := throwUnusable
    m!"this is not a comparison in an ordered field, nor built from such:{indentExpr e}"
  let compare (op : Name) (symbol : String) (type a b : Expr) : ReifyM Node := do
    match (← get).carrier? with
    | some known => unless ← sameTerm known.type type do return ← unreadable
    | none =>
      let some found ← carrier? type | return ← unreadable
      modify ({ · with carrier? := found })
    let a ← term a
    let b ← term b
    return { expr := mkApp3 (mkConst ``Formula.compare) (mkConst op) a.expr b.expr
             text := a.text ++ symbol ++ b.text, level := 5 }
  match_expr e with
  | LT.lt type _ a b => compare ``Relation.lt " < " type a b
  | LE.le type _ a b => compare ``Relation.le " <= " type a b
  | GT.gt type _ a b => compare ``Relation.gt " > " type a b
  | GE.ge type _ a b => compare ``Relation.ge " >= " type a b
  | Eq type a b => compare ``Relation.eq " = " type a b
  | Ne type a b => compare ``Relation.ne " != " type a b
  | And p q => return .connect ``Connective.and " and " 3 (← formula p) (← formula q)
  | Or p q => return .connect ``Connective.or " or " 2 (← formula p) (← formula q)
  | Iff p q => return .connect ``Connective.iff " <=> " 0 (← formula p) (← formula q)
  | Not p =>
    let f ← formula p
    return { expr := mkApp (mkConst ``Formula.not) f.expr, text := s!"not ({f.text})", level := 4 }
  | True => return .const true
  | False => return .const false
  | _ =>
    let some (p, q) := e.consumeMData.arrow? | unreadable
    return .imp (← formula p) (← formula q)

end

def reify (p : Expr) (subject : Subject) : MetaM (Node × Subject) := (formula p).run subject

end UnivRcf.Tactic
