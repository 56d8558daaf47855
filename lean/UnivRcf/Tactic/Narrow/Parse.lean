module
public meta import UnivRcf.Tactic.Tree
public import UnivRcf.Checker.Data

/-! # From the text of covers to terms -/

public meta section
namespace UnivRcf.Tactic
open Lean

/-- The three forms of format 1. -/
inductive Kind | cover | root | point
  deriving BEq

/-- One certificate: a `Cover`, or for `point` a `Bound`. -/
structure Certificate where
  kind : Kind
  data : Expr
  /-- Each `Claim` of the cover, to name the one that fails. -/
  claims : List Expr := []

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

/-- Reads one certificate of format 1. -/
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

/-- The certificates in `text`, which are all of format 1. -/
def parseCertificates (text : String) : CoreM (List Certificate) :=
  parsed (parseTrees text >>= (·.mapM certificate))

end UnivRcf.Tactic
