module
public meta import Lean.CoreM

/-! # Finding the `univ-rcf` program, and keeping it running between goals -/

public meta section
open Lean System

register_option univ_rcf.binary : String := {
  defValue := ""
  descr := "the univ-rcf program; if empty, the environment variable UNIV_RCF, then the one that \
    Lake built, then PATH"
}

namespace UnivRcf.Tactic

/-- Where `lakefile.lean` puts the program, relative to the compiled modules. -/
private def lakeFolders : IO (List FilePath) := do
  let roots ← (← searchPathRef.get).filterM fun root => (root / "UnivRcf").isDir
  return roots.map (· / ".." / ".." / "bin")

private def findBinary : CoreM FilePath := do
  let option := univ_rcf.binary.get (← getOptions)
  let variable? := (← IO.getEnv "UNIV_RCF").filter (!·.isEmpty)
  let (name, source) :=
    if !option.isEmpty then (option, ", named by the option `univ_rcf.binary`")
    else if let some name := variable? then (name, ", named by UNIV_RCF")
    else ("univ-rcf", "")
  let path : FilePath := name
  let candidates ← if path.components.length > 1 then pure [path] else do
    let built ← if source.isEmpty then lakeFolders else pure []
    pure ((built ++ SearchPath.parse ((← IO.getEnv "PATH").getD "")).map (· / path))
  for candidate in candidates do
    for file in [candidate, candidate.addExtension FilePath.exeExtension] do
      if (← file.pathExists) && !(← file.isDir) then return file
  let advice := if source.isEmpty then "Install Rust (https://rustup.rs) and run `lake build`, which \
    then builds the program. `univ_rcf_cert` works without it." else "Correct or remove that setting."
  throwError "univ_rcf: cannot find the program `{name}`{source}. {advice}"

/-- A running `univ-rcf serve`. It exits when its input closes, so at the latest with Lean. -/
private structure Server where
  /-- The file and its time, so that a rebuilt program is started afresh. -/
  key : FilePath × IO.FS.SystemTime
  child : IO.Process.Child { stdin := .piped, stdout := .piped, stderr := .null }

/-- The servers that no tactic is using. Proofs that run in parallel take one each. -/
private initialize idle : IO.Ref (List Server) ← IO.mkRef []

private def Server.stop (server : Server) : BaseIO Unit := do
  discard server.child.kill.toBaseIO
  discard server.child.wait.toBaseIO

/-- The reply to one line: empty if the program has exited, and `none` at the deadline. -/
private def Server.reply (server : Server) (request : String) (deadline : Nat) :
    CoreM (Option String) := do
  let reader ← BaseIO.asTask (prio := .dedicated) do
    -- A program that exits without reading is reported by its missing answer.
    discard (do server.child.stdin.putStrLn request; server.child.stdin.flush).toBaseIO
    return some ((← server.child.stdout.getLine.toBaseIO).toOption.getD "")
  let cancel? := (← read).cancelTk?
  -- Only this watchdog sleeps: the answer wakes the tactic at once.
  let watchdog ← BaseIO.asTask (prio := .dedicated) do
    while !(← IO.hasFinished reader) && (← IO.monoMsNow) < deadline do
      if let some cancel := cancel? then
        if ← cancel.isSet then break
      IO.sleep 20
    return none
  let first ← IO.waitAny [reader, watchdog]
  let answer := if ← IO.hasFinished reader then reader.get else first
  if answer.any (·.endsWith "\n") then idle.modify (server :: ·) else server.stop
  Core.checkInterrupted
  return answer

/-- Sends one line to the program, and returns what it prints, or `none` if time runs out. -/
def exchange (request : String) (seconds : Nat) : CoreM (Option String) := do
  let binary ← findBinary
  let key := (binary, (← binary.metadata).modified)
  let deadline := (← IO.monoMsNow) + 1000 * seconds
  let (kept?, stale) ← idle.modifyGet fun servers =>
    let (fresh, stale) := servers.partition (·.key == key)
    ((fresh.head?, stale), fresh.tail)
  stale.forM (·.stop)
  if let some server := kept? then
    let answer ← server.reply request deadline
    -- An empty answer means that it died while it waited.
    if answer != some "" then return answer
  let child ← IO.Process.spawn
    { cmd := binary.toString, args := #["serve"], stdin := .piped, stdout := .piped, stderr := .null }
  Server.reply { key, child } request deadline

end UnivRcf.Tactic
