module
public meta import UnivRcf.Tactic.Wide.Parse
public meta import UnivRcf.Tactic.Wide.Prenex

/-! # Naming the variables for the program, and finding them among the names of a proof -/

public meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- A variable of a problem, with its names. -/
structure Named extends Variable where
  /-- Its number in the `Table`. -/
  number : Nat
  /-- The user's name, or `none` for an opaque term. -/
  user? : Option String
  /-- Its name in plain syntax, which no other variable has. -/
  plain : String

/-- Names the variables `numbers`, in their order. -/
def nameVariables (table : Table) (numbers : Array Nat) : MetaM (Array Named) := do
  let variables ← table.variables.get
  numbers.foldlM (init := #[]) fun named number => do
    let x := variables[number]!
    let name? ← x.value.fvarId?.mapM (·.getUserName)
    let user? := (x.bound? <|> name?).map (·.eraseMacroScopes.toString (escape := false))
    let letters := (user?.getD "").toList.filter Char.isAlphanum
    let stem := if letters.head?.any Char.isAlpha then String.ofList letters else "v"
    -- A letter with digits is no word of the syntax, and neither is anything with a number after `_`.
    let bare := if user? == some stem && stem != "e" && letters.tail.all Char.isDigit then [stem] else []
    let candidates := bare ++ (List.range (named.size + 1)).map fun i => s!"{stem}_{i + 1}"
    let plain := (candidates.find? fun name => named.all (·.plain != name)).getD stem
    return named.push { x with number, user?, plain }

/-- The text of `node` for the program. -/
def spell (named : Array Named) (node : Node) : String :=
  let body := String.join <| (node.text.splitOn "#").zipIdx.map fun (part, i) =>
    if i % 2 == 0 then part else ((named.find? (some ·.number == part.toNat?)).map (·.plain)).getD part
  let free := (named.filter (·.bound?.isNone)).toList.map (·.plain)
  if free.isEmpty then body else s!"forall {" ".intercalate free}. {body}"

/-- For each name of a proof, the variable that it stands for, if any. -/
abbrev Assignment := Array (Option Nat)

private def Binder.variable? : Binder → Option (String × Bool)
  | .universal name => some (name, false)
  | .existential name => some (name, true)
  | .defined => none

/-- Gives each name that has none yet the first free variable of its kind that `fits`. -/
private def assign (binders : Array Binder) (named : Array Named) (fits : String → Named → Bool)
    (given : Assignment) : Assignment :=
  binders.zipIdx.foldl (init := given) fun given (binder, i) =>
    match given[i]!, binder.variable? with
    | none, some (name, existential) =>
      let x? := named.find? fun x => x.existential == existential && fits name x && !given.contains x.number
      given.set! i (x?.map (·.number))
    | _, _ => given

/-- The ways to match a proof's names with the variables, each with whether the names alone decide it. -/
def assignments (binders : Array Binder) (named : Array Named) : List (Assignment × Bool) :=
  let blank := binders.map fun _ => none
  let byName := assign binders named (fun name x => x.user? == some name) <|
    assign binders named (fun name x => x.plain == name) blank
  let exact := (binders.zip byName).all fun (binder, x?) => binder.variable?.isNone || x?.isSome
  let inOrder := assign binders named fun _ _ => true
  [inOrder byName, inOrder blank].eraseDups.zip [exact, false]

end UnivRcf.Tactic
