module
public meta import Lean.Data.Json
public meta import UnivRcf.Tactic.Server

/-! # Asking the `univ-rcf` program. Its answer is data, and the kernel checks it. -/

public meta section
open Lean

register_option univ_rcf.timeout : Nat := {
  defValue := 30
  descr := "the seconds that univ-rcf may search for one certificate"
}

register_option univ_rcf.effort : Nat := {
  defValue := 1
  descr := "multiplies the work that univ-rcf may do before it gives up on a goal with functions \
    or several variables"
}

namespace UnivRcf.Tactic

/-- What the program says of a goal. -/
structure Answer where
  /-- The certificate, in either format. -/
  cover : String
  /-- Whether the program says that `cover` proves the goal, rather than its negation. -/
  valid : Bool
  /-- The counterexample or witness, as text for a person. -/
  point? : Option String

/-- Replaces whole words in a text of the program's, to give the variables the user's names. -/
def rename (words : List (String × String)) (text : String) : String :=
  let isLetter (c : Char) := c.isAlphanum || c == '_'
  String.join <| (text.toList.splitBy fun a b => isLetter a && isLetter b).map fun letters =>
    let word := String.ofList letters
    (words.lookup word).getD word

/-- The answer, or why the program has none for this goal. `wide` asks for format 2. -/
def ask (goal : String) (wide := false) : CoreM (Except String Answer) := do
  let seconds := univ_rcf.timeout.get (← getOptions)
  let effort := univ_rcf.effort.get (← getOptions)
  if effort == 0 then throwError "univ_rcf: the option `univ_rcf.effort` must be at least 1"
  let request := Json.mkObj <|
    [("goal", .str goal), ("timeout", toJson seconds), ("certificate", .bool false)] ++
    if wide then [("wide", .bool true), ("meaning", .str "lean"), ("effort", toJson effort)] else []
  let late {α} : CoreM α := throwError
    "univ_rcf: no answer within {seconds} s. `set_option univ_rcf.timeout` allows more."
  let some line ← exchange request.compress seconds | late
  let answer := (Json.parse line).toOption.getD .null
  let text? (json : Json) (key : String) := (json.getObjValAs? String key).toOption
  let error := answer.getObjValD "error"
  match text? error "kind", text? error "message" with
  | some "timeout", _ => late
  | some "unknown", some message =>
    return .error s!"{message}\n`set_option univ_rcf.effort` allows a longer search."
  | _, some message => return .error s!"the search stopped: {message}"
  | _, none => pure ()
  let some cover := text? answer "cover"
    | throwError "univ_rcf: the program gave no answer that can be read. Check that the option \
      `univ_rcf.binary`, UNIV_RCF or PATH leads to univ-rcf."
  let valid := (answer.getObjValAs? Bool "valid").toOption.getD true
  return .ok { cover, valid, point? := text? answer "point" }

end UnivRcf.Tactic
