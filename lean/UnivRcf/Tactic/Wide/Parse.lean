module
public meta import UnivRcf.Tactic.Narrow.Parse
public import UnivRcf.Proof.Checker

/-! # From the text of a proof to a term -/

public meta section
namespace UnivRcf.Tactic
open Lean

/-- What a name of a proof has to do with the goal's variables. -/
inductive Binder
  | universal (name : String)
  | existential (name : String)
  | defined
  deriving BEq, Inhabited

/-- A certificate of format 2, read. -/
structure ParsedProof where
  /-- The `Proof`. -/
  data : Expr
  /-- One for each name. -/
  binders : Array Binder
  /-- The kind of each step, or its law, in the order of the text. -/
  steps : Array String

private def name? (text : String) : Option Nat :=
  if text.startsWith "v" then (text.drop 1).toNat? else none

/-- Counts, for each name, the places that suggest a high degree in it. -/
private partial def uses (counts : Array Nat) : Tree → Array Nat
  | .list (.word "^" :: .word base :: _) => (name? base).elim counts (counts.modify · (· + 1))
  | .list (.word "line" :: .word y :: _) => y.toNat?.elim counts (counts.modify · (· + 4))
  | .list (.word "between" :: .word y :: rest) =>
    rest.foldl uses (y.toNat?.elim counts (counts.modify · (· + 1)))
  | .list items => items.foldl uses counts
  | .word _ => counts

/-- The name to pack. The series of the laws are in the variables, so those count for more. -/
private def choosePacked (binders : Array Binder) (proof : Tree) : Nat := Id.run do
  let mut (best, most) := (0, 0)
  for count in uses (.replicate binders.size 1) proof, binder in binders, i in 0...* do
    let score := if binder matches .universal _ then 4 * count else count
    if score > most then (best, most) := (i, score)
  return best

private def rational? (text : String) : Option Rat :=
  match text.splitOn "/" with
  | [num] => num.toInt?.map .ofInt
  | [num, den] => do mkRat (← num.toInt?) (← den.toNat?.filter (· > 0))
  | _ => none

private def positive (tree : Tree) : Except String Expr := do
  let n ← natural tree
  if n.rawNatLit? == some 0 then expected "a whole number from 1" tree else return n

private def num (n : Nat) : Expr := mkApp (mkConst ``Proof.Term.num) (mkRawNatLit n)

private def var (i : Nat) : Expr := mkApp (mkConst ``Proof.Term.var) (mkRawNatLit i)

private def binary (op : Name) : Expr → Expr → Expr := mkApp3 (mkConst ``Proof.Term.binary) (mkConst op)

/-- The polynomial in the name `x` with these coefficients. -/
private def polynomial (x : Nat) (cs : Array Rat) : Expr :=
  let den := cs.foldl (·.lcm ·.den) 1
  let coefficient (c : Rat) := mkInt (c.num * (den / c.den : Nat))
  mkApp3 (mkConst ``Proof.Term.polynomial) (mkList Int.mkType (cs.toList.map coefficient)) (mkRawNatLit den)
    (if cs.size > 1 then var x else num 0)

/-- The function of that name in the table, if it takes `items`: its degree if it has one, and then its
arguments, which are returned with it. -/
private def symbol? (env : Environment) (name : String) (items : List Tree) :
    Except String (Option (Expr × List Tree)) := do
  let some (.ctorInfo info) := env.find? (.str ``Proof.Symbol name) | expected "a function" (.word name)
  if items.length < info.numFields then return none
  let (degrees, arguments) := items.splitAt info.numFields
  let symbol := mkAppN (mkConst info.name) (← degrees.toArray.mapM positive)
  let arity := Kernel.whnf env {} (mkApp (mkConst ``Proof.Row.arity) (mkApp (mkConst ``Proof.Symbol.row) symbol))
  return if arity.toOption.bind (·.rawNatLit?) == some arguments.length then some (symbol, arguments) else none

/-- What the parser needs throughout. -/
private structure Setting where
  /-- Holds the functions and the laws. -/
  env : Environment
  /-- The packed name. -/
  x : Nat

mutual

/-- A function's value, as a `Term` or a `Definition`. -/
private partial def call (s : Setting) (constructor : Name) (what : String) (tree : Tree) : Except String Expr := do
  let .list (.word name :: items) := tree | expected what tree
  let some (symbol, arguments) ← symbol? s.env name items | throw s!"`{name}` has the wrong number of arguments"
  let arguments ← arguments.mapM (term s)
  return mkApp3 (mkConst constructor) symbol (arguments.getD 0 (num 0)) (arguments.getD 1 (num 0))

/-- A sum of products. Those that differ only in a number and a power of the packed name become one
`polynomial`, which the kernel reads many times faster. -/
private partial def sum (s : Setting) (summands : List Tree) : Except String Expr := do
  let mut groups : Array (List Expr × Array Rat) := #[]
  for summand in summands do
    let mut (c, degree, others) := ((1 : Rat), 0, [])
    for factor in (if let .list (.word "*" :: factors) := summand then factors else [summand]) do
      match factor with
      | .word text =>
        if name? text == some s.x then degree := degree + 1; continue
        if let some r := rational? text then c := c * r; continue
      | .list [.word "^", .word base, .word n] =>
        if let some n := n.toNat?.filter (fun n => 0 < n && n ≤ 200 && name? base == some s.x) then
          degree := degree + n; continue
      | _ => pure ()
      others := (← term s factor) :: others
    let i := (groups.findIdx? (·.1 == others)).getD groups.size
    if i == groups.size then groups := groups.push (others, #[])
    groups := groups.modify i fun (others, cs) => (others, (cs.rightpad (degree + 1) 0).modify degree (· + c))
  let product : List Expr × Array Rat → Expr
    | (first :: rest, #[1]) =>
      -- A bare factor could pass for one of the forms that "continuous" asks for.
      if rest.isEmpty && groups.size == 1 then binary ``Binary.mul first (num 1) else rest.foldl (binary ``Binary.mul) first
    | (others, cs) => others.foldr (binary ``Binary.mul) (polynomial s.x cs)
  let first :: rest := groups.toList.map product | return num 0
  return rest.foldl (binary ``Binary.add) first

private partial def term (s : Setting) : Tree → Except String Expr
  | .word text => do
    if let some i := name? text then return var i
    let some r := rational? text | expected "a term" (.word text)
    return if r.den == 1 && r.num ≥ 0 then num r.num.toNat else polynomial s.x #[r]
  | .list (.word "+" :: summands) => sum s summands
  | product@(.list (.word "*" :: _)) => sum s [product]
  | .list [.word "^", a, n] =>
    return mkApp2 (mkConst ``Proof.Term.unary) (mkApp (mkConst ``Unary.pow) (← natural n)) (← term s a)
  | .list [.word "max", a, b] => return binary ``Binary.max (← term s a) (← term s b)
  | tree => call s ``Proof.Term.call "a term" tree

end

private def binder : Tree → Binder
  | .list [.word "forall", .word name] => .universal name
  | .list [.word "exists", .word name, _] => .existential name
  | _ => .defined

private def definition (s : Setting) : Tree → Except String Expr
  | .list [.word "forall", .word _] => return mkConst ``Proof.Definition.forall
  | .list [.word "exists", .word _, t] => mkApp (mkConst ``Proof.Definition.exists) <$> term s t
  | .list [.word "let", t] => mkApp (mkConst ``Proof.Definition.let) <$> term s t
  | .list [.word "zero", t, low, high] =>
    return mkApp3 (mkConst ``Proof.Definition.zero) (← term s t) (← term s low) (← term s high)
  | tree => call s ``Proof.Definition.call "a definition" tree

private def relation : Tree → Except String Expr
  | .word "<" => return mkConst ``Relation.lt
  | .word "<=" => return mkConst ``Relation.le
  | .word "=" => return mkConst ``Relation.eq
  | .word "!=" => return mkConst ``Relation.ne
  | .word ">=" => return mkConst ``Relation.ge
  | .word ">" => return mkConst ``Relation.gt
  | tree => expected "one of `<`, `<=`, `=`, `!=`, `>=` and `>`" tree

private def reasonList := mkList (mkConst ``Proof.Reason)

private partial def reason (s : Setting) (tree : Tree) : Except String Expr := do
  let make (constructor : Name) (fields : List Expr) (reasons : List Tree) :=
    return mkAppN (mkConst constructor) (fields ++ (← reasons.mapM (reason s))).toArray
  match tree with
  | .word "_" => make ``Proof.Reason.any [] []
  | .word text => if text.isNat then make ``Proof.Reason.fact [← natural tree] [] else expected "a reason" tree
  | .list [.word "both", r₁, r₂] => make ``Proof.Reason.both [] [r₁, r₂]
  | .list (.word "sum" :: parts) =>
    let parts ← parts.mapM fun
      | .list [t, r] => return (← term s t, ← reason s r)
      | tree => expected "`(term reason)`" tree
    make ``Proof.Reason.sum [mkList (mkConst ``Proof.Term) parts.unzip.1, reasonList parts.unzip.2] []
  | .list (.word "product" :: parts) =>
    let pair (name : Name) := mkApp2 (mkConst name [0, 0]) (mkConst ``Proof.Term) Nat.mkType
    let parts ← parts.mapM fun
      | .list [t, n, r] => return (mkApp2 (pair ``Prod.mk) (← term s t) (← natural n), ← reason s r)
      | tree => expected "`(term exponent reason)`" tree
    make ``Proof.Reason.product [mkList (pair ``Prod) parts.unzip.1, reasonList parts.unzip.2] []
  | .list [.word "times", t, r₁, r₂] => make ``Proof.Reason.times [← term s t] [r₁, r₂]
  | .list [.word "reduce", y, i, r₁, r₂] => make ``Proof.Reason.reduce [← natural y, ← natural i] [r₁, r₂]
  | .list [.word "squares", y, r₁, r₂, r₃] => make ``Proof.Reason.squares [← natural y] [r₁, r₂, r₃]
  | .list (.word "between" :: y :: low :: high :: first :: later) =>
    let bound : Tree → Except String (Expr × Tree)
      | .word "-" => return (mkApp (mkConst ``Option.none [0]) Nat.mkType, .word "_")
      | .list [i, r] => return (mkApp2 (mkConst ``Option.some [0]) Nat.mkType (← natural i), r)
      | tree => expected "`-` or `(fact reason)`" tree
    let (low, r₁) ← bound low
    let (high, r₂) ← bound high
    return mkApp (← make ``Proof.Reason.between [← natural y, low, high] [r₁, r₂, first])
      (reasonList (← later.mapM (reason s)))
  | _ => expected "a reason" tree

private def naturals : Tree → Except String Expr := listOf Nat.mkType natural

private def law (s : Setting) : String → Tree → Tree → Tree → Except String Expr
  | "zero", .list [y], .list [], .list [] => mkApp (mkConst ``Proof.Inference.zero) <$> natural y
  | "zero", _, _, _ => throw "the law `zero` takes one name and nothing else"
  | name, names, numbers, terms => do
    let constant := Name.str `UnivRcf.Proof.Laws name
    unless (s.env.find? constant).any (·.type.isConstOf ``Proof.Law) do throw s!"`{name}` is no law of Mathlib"
    return mkApp4 (mkConst ``Proof.Inference.law) (mkConst constant) (← naturals names) (← naturals numbers)
      (← listOf (mkConst ``Proof.Term) (term s) terms)

/-- The state is `ParsedProof.steps`. -/
private partial def steps (s : Setting) (trees : List Tree) :
    StateT (Array String) (Except String) Expr := do
  let mut opening : Array Expr := #[]
  let mut closing : Option Expr := none
  for tree in trees do
    if closing.isSome then throw s!"step {(← get).size} closes its case, and more steps follow"
    let .list (.word kind :: items) := tree | expected "a step" tree
    modify (·.push (if let ("law", .word name :: _) := (kind, items) then s!"law {name}" else kind))
    let infer (inference : Expr) (reasons : List Tree) : Except String Expr :=
      return mkApp2 (mkConst ``Proof.Steps.infer) inference (reasonList (← reasons.mapM (reason s)))
    match kind, items with
    | "case", t :: op :: inner =>
      opening := opening.push (mkApp3 (mkConst ``Proof.Steps.case) (← term s t) (← relation op) (← steps s inner))
    | "have", [t, op, r] =>
      opening := opening.push (← infer (mkApp2 (mkConst ``Proof.Inference.have) (← term s t) (← relation op)) [r])
    | "law", .word name :: names :: numbers :: terms :: reasons =>
      opening := opening.push (← infer (← law s name names numbers terms) reasons)
    | "absurd", [i, r] => closing := mkApp2 (mkConst ``Proof.Steps.absurd) (← natural i) (← reason s r)
    | "line", [y, facts, cover] =>
      let cover ← certificate cover
      unless cover.kind == .cover do throw "`line` takes a `cover`"
      closing := mkApp3 (mkConst ``Proof.Steps.line) (← natural y) (← naturals facts) cover.data
    | "done", facts => closing := mkApp (mkConst ``Proof.Steps.done) (← naturals (.list facts))
    | _, _ => throw s!"step {(← get).size}, `{kind}`, has the wrong form"
  let some last := closing | throw s!"after step {(← get).size}, a case is not closed"
  return opening.foldr mkApp last

/-- Reads one certificate of format 2. -/
def parseProof (env : Environment) (tree : Tree) : Except String ParsedProof := do
  let .list (.word "proof" :: .word version :: .list (.word "names" :: names) :: rest) := tree
    | expected "`(proof 2 (names …) step…)`" tree
  unless version == "2" do throw s!"the proof has format {version}, and this release of UnivRcf reads format 2"
  let binders := names.toArray.map binder
  let s : Setting := { env, x := choosePacked binders tree }
  let names ← listOf (mkConst ``Proof.Definition) (definition s) (.list names)
  let (data, steps) ← (steps s rest).run #[]
  return { data := mkApp3 (mkConst ``Proof.mk) names data (mkRawNatLit s.x), binders, steps }

end UnivRcf.Tactic
