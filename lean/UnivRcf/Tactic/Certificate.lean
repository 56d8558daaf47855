module
public meta import Lean.ToExpr
public import UnivRcf.Checker.Data

/-! # From the text of covers to terms -/

public meta section
namespace UnivRcf.Tactic
open Lean

inductive Kind | cover | root | point
  deriving BEq

/-- One certificate: a `Cover`, or for `point` a `Bound`. -/
structure Certificate where
  kind : Kind
  data : Expr
  /-- Each `Claim` of the cover, to name the one that fails. -/
  claims : List Expr := []

inductive Tree
  | word (text : String)
  | list (items : List Tree)

def parseTrees (text : String) : Except String (List Tree) := do
  let mut outer : List (List Tree) := []
  let mut items : List Tree := []
  for word in ((text.replace "(" " ( ").replace ")" " ) ").splitToList Char.isWhitespace do
    if word == "(" then
      outer := items :: outer
      items := []
    else if word == ")" then
      let parent :: rest := outer | throw "a `)` closes nothing"
      items := .list items.reverse :: parent
      outer := rest
    else if !word.isEmpty then
      items := .word word :: items
  unless outer.isEmpty do throw "a `(` is not closed"
  return items.reverse

def expected (what : String) : Tree → Except String α
  | .word text => throw s!"expected {what}, found `{text}`"
  | .list _ => throw s!"expected {what}, found a list of another shape"

def mkList (type : Expr) (items : List Expr) : Expr :=
  items.foldr (mkApp3 (mkConst ``List.cons [0]) type) (mkApp (mkConst ``List.nil [0]) type)

def listOf (type : Expr) (item : Tree → Except String Expr) : Tree → Except String Expr
  | .list items => mkList type <$> items.mapM item
  | tree => expected "a list" tree

def natural (tree : Tree) : Except String Expr := do
  if let .word text := tree then
    if let some n := text.toNat? then return mkRawNatLit n
  expected "a natural number" tree

def integer (tree : Tree) : Except String Expr := do
  if let .word text := tree then
    match text.toInt? with
    | some (.ofNat n) => return mkApp (mkConst ``Int.ofNat) (mkRawNatLit n)
    | some (.negSucc n) => return mkApp (mkConst ``Int.negSucc) (mkRawNatLit n)
    | none => pure ()
  expected "an integer" tree

private def rational (tree : Tree) : Except String Expr := do
  let bound (num den : String) :=
    return mkApp2 (mkConst ``Bound.mk) (← integer (.word num)) (← natural (.word den))
  if let .word text := tree then
    match text.splitOn "/" with
    | [num] => return ← bound num "1"
    | [num, den] => return ← bound num den
    | _ => pure ()
  expected "a rational number" tree

private def power : Tree → Except String Expr
  | .list [factor, exponent] =>
    return mkApp4 (mkConst ``Prod.mk [0, 0]) Nat.mkType Nat.mkType (← natural factor)
      (← natural exponent)
  | tree => expected "`(factor exponent)`" tree

private def pivot : Tree → Except String Expr
  | .word "-" => return mkApp (mkConst ``Option.none [0]) Nat.mkType
  | tree => mkApp2 (mkConst ``Option.some [0]) Nat.mkType <$> natural tree

private def claim : Tree → Except String Expr
  | .list (factor :: first :: last :: sign :: splits) => do
    let positive ← match sign with
      | .word "+" => pure true
      | .word "-" => pure false
      | _ => expected "`+` or `-`" sign
    return mkApp5 (mkConst ``Claim.mk) (← natural factor) (← natural first) (← natural last)
      (toExpr positive) (mkList (mkConst ``Bound) (← splits.mapM rational))
  | tree => expected "`(factor first last sign split…)`" tree

/-- Takes the field of that name, if it comes next. -/
private def field (name : String) : List Tree → List Tree × List Tree
  | all@(.list (.word found :: items) :: rest) => if found == name then (items, rest) else ([], all)
  | all => ([], all)

private def cover (kind : Kind) (rest : List Tree) : Except String Certificate := do
  let (factors, rest) := field "factors" rest
  let (products, rest) := field "products" rest
  let (cuts, rest) := field "cuts" rest
  let (pivots, rest) := field "pivots" rest
  let (signs, rest) := field "signs" rest
  unless rest.isEmpty do
    throw "the fields are `factors`, `products`, `cuts`, `pivots` and `signs`, in that order"
  let list := mkApp (mkConst ``List [0])
  let pair := mkApp2 (mkConst ``Prod [0, 0]) Nat.mkType Nat.mkType
  let claims ← signs.mapM claim
  let data := mkApp5 (mkConst ``Cover.mk)
    (← listOf (list Int.mkType) (listOf Int.mkType integer) (.list factors))
    (← listOf (list pair) (listOf pair power) (.list products))
    (← listOf (mkConst ``Bound) rational (.list cuts))
    (← listOf (mkApp (mkConst ``Option [0]) Nat.mkType) pivot (.list pivots))
    (mkList (mkConst ``Claim) claims)
  return { kind, data, claims }

def certificate : Tree → Except String Certificate
  | .list (.word form :: .word version :: rest) => do
    unless version == "1" do
      throw s!"this release of UnivRcf does not know `({form} {version} …)`"
    match form, rest with
    | "cover", _ => cover .cover rest
    | "root", _ => cover .root rest
    | "point", [value] => return { kind := .point, data := ← rational value }
    | "point", _ => throw "`point` takes one number"
    | _, _ => expected "`cover`, `root` or `point`" (.word form)
  | tree => expected "`(cover 1 …)`, `(root 1 …)` or `(point 1 …)`" tree

def parseCertificates (text : String) : Except String (List Certificate) := do
  (← parseTrees text).mapM certificate

end UnivRcf.Tactic
