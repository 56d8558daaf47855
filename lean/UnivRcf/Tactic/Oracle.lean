module
public meta import Lean.CoreM
public meta import Lean.Data.Json

/-! # Asking the `univ-rcf` binary. Its answer is data, and the kernel checks it. -/

public meta section
open Lean

register_option univ_rcf.binary : String := {
  defValue := ""
  descr := "the univ-rcf program; if empty, the environment variable UNIV_RCF, then PATH"
}

register_option univ_rcf.timeout : Nat := {
  defValue := 30
  descr := "the seconds that univ-rcf may search for one certificate"
}

namespace UnivRcf.Tactic

private def findBinary : CoreM System.FilePath := do
  let option := univ_rcf.binary.get (← getOptions)
  let variable? := (← IO.getEnv "UNIV_RCF").filter (!·.isEmpty)
  let (name, source) :=
    if !option.isEmpty then (option, ", named by the option `univ_rcf.binary`")
    else if let some name := variable? then (name, ", named by UNIV_RCF")
    else ("univ-rcf", " on PATH")
  let path : System.FilePath := name
  let candidates ← if path.components.length > 1 then pure [path] else
    pure ((System.SearchPath.parse ((← IO.getEnv "PATH").getD "")).map (· / path))
  for candidate in candidates do
    for file in [candidate, candidate.addExtension System.FilePath.exeExtension] do
      if (← file.pathExists) && !(← file.isDir) then return file
  throwError "univ_rcf: cannot find the program `{name}`{source}. To install it, run\n  \
    cargo install --locked --path .\nin a checkout of univ-rcf."

/-- Sends one line to `binary serve`, and returns what it prints, or `none` if time runs out. -/
private def exchange (binary : System.FilePath) (request : String) (seconds : Nat) :
    CoreM (Option String) := do
  let (stdin, child) ← (← IO.Process.spawn
    { cmd := binary.toString, args := #["serve"], stdin := .piped, stdout := .piped,
      stderr := .null }).takeStdin
  let reader ← IO.asTask (prio := .dedicated) do
    -- A program that exits without reading is reported by its missing answer.
    discard (do stdin.putStrLn request; stdin.flush).toBaseIO
    some <$> child.stdout.getLine
  let deadline := (← IO.monoMsNow) + 1000 * seconds
  let cancel? := (← read).cancelTk?
  -- Only this watchdog sleeps: the answer wakes the tactic at once.
  let watchdog ← IO.asTask (prio := .dedicated) do
    while !(← IO.hasFinished reader) && (← IO.monoMsNow) < deadline do
      if let some cancel := cancel? then
        if ← cancel.isSet then break
      IO.sleep 20
    return none
  let first ← IO.waitAny [reader, watchdog]
  let answer := if ← IO.hasFinished reader then reader.get else first
  discard child.kill.toBaseIO
  discard child.wait.toBaseIO
  Core.checkInterrupted
  return ← IO.ofExcept answer

structure Answer where
  cover : String
  /-- The counterexample or witness, as text for a person. -/
  point? : Option String

def ask (goal : String) : CoreM Answer := do
  let binary ← findBinary
  let seconds := univ_rcf.timeout.get (← getOptions)
  let request := Json.mkObj [("goal", goal), ("timeout", seconds)]
  let late {α} : CoreM α := throwError
    "univ_rcf: no answer within {seconds} s. `set_option univ_rcf.timeout` allows more."
  let some line ← exchange binary request.compress seconds | late
  let answer := (Json.parse line).toOption.getD .null
  let text? (json : Json) (key : String) := (json.getObjValAs? String key).toOption
  let error := answer.getObjValD "error"
  if text? error "kind" == some "timeout" then late
  if let some message := text? error "message" then
    throwError "univ_rcf: the search stopped: {message}"
  let some cover := text? answer "cover"
    | throwError "univ_rcf: the program gave no answer that can be read. Check that the option \
      `univ_rcf.binary`, UNIV_RCF or PATH leads to univ-rcf."
  return { cover, point? := text? answer "point" }

end UnivRcf.Tactic
