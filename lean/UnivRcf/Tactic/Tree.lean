module
public meta import Lean.CoreM
public meta import Lean.ToExpr

/-! # The text of a certificate as a tree, and the parts that both formats build from one -/

public meta section
namespace UnivRcf.Tactic
open Lean

/-- An S-expression. -/
inductive Tree
  | word (text : String)
  | list (items : List Tree)

/-- The S-expressions that make up `text`. -/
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

/-- The one S-expression in `text`. -/
def parseTree (text : String) : Except String Tree := do
  let [tree] ← parseTrees text | throw "expected one certificate"
  return tree

/-- Whether this is a certificate in format 2. -/
def Tree.isProof : Tree → Bool
  | .list (.word "proof" :: _) => true
  | _ => false

/-- Fails, since the tree is not `what`. -/
def expected (what : String) : Tree → Except String α
  | .word text => throw s!"expected {what}, found `{text}`"
  | .list _ => throw s!"expected {what}, found a list of another shape"

/-- A `List` of this type. -/
def mkList (type : Expr) (items : List Expr) : Expr :=
  items.foldr (mkApp3 (mkConst ``List.cons [0]) type) (mkApp (mkConst ``List.nil [0]) type)

/-- An integer as a constructor on a literal, which the kernel need not unfold. -/
def mkInt : Int → Expr
  | .ofNat n => mkApp (mkConst ``Int.ofNat) (mkRawNatLit n)
  | .negSucc n => mkApp (mkConst ``Int.negSucc) (mkRawNatLit n)

/-- A `List` of what `item` makes of each part. -/
def listOf (type : Expr) (item : Tree → Except String Expr) : Tree → Except String Expr
  | .list items => mkList type <$> items.mapM item
  | tree => expected "a list" tree

def natural (tree : Tree) : Except String Expr := do
  if let .word text := tree then
    if let some n := text.toNat? then return mkRawNatLit n
  expected "a natural number" tree

def integer (tree : Tree) : Except String Expr := do
  if let .word text := tree then
    if let some n := text.toInt? then return mkInt n
  expected "an integer" tree

/-- The result of a parser, or its error for the user. -/
def parsed (result : Except String α) : CoreM α :=
  match result with
  | .ok value => return value
  | .error reason => throwError "univ_rcf: cannot read the certificate: {reason}"

end UnivRcf.Tactic
