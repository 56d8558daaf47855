import Lean.Elab.BuiltinEvalCommand
import UnivRcf.Tactic

/-! # Programs that lie, hang or print nonsense. These tests need a POSIX shell. -/

open Lean Elab Command

/-- Elaborates a command with a shell script in place of the `univ-rcf` program. -/
elab "#with_program " script:str " in " command:command : command =>
  IO.FS.withTempDir fun folder => do
    let file := folder / "fake"
    IO.FS.writeFile file s!"#!/bin/sh\n{script.getString}\n"
    IO.setAccessRights file { user := { read := true, execution := true } }
    let configure (options : Options) := Elab.async.set (univ_rcf.binary.set options file.toString) false
    withScope (fun scope => { scope with opts := configure scope.opts }) (elabCommand command)

/--
error: univ_rcf: the certificate is refused by checkCover: the signs do not decide the goal on region 0, in cell 0
-/
#guard_msgs in #with_program "echo '{\"valid\":true,\"cover\":\"(cover 1)\"}'" in
example (x : Rat) : x > 0 := by univ_rcf

-- A counterexample is checked too.
/--
error: univ_rcf: the certificate is refused by checkPoint: the point does not decide the goal
-/
#guard_msgs in #with_program "echo '{\"valid\":false,\"cover\":\"(point 1 0)\"}'" in
example (x : Rat) : x ^ 2 ≥ 0 := by univ_rcf

/--
error: univ_rcf: cannot read the certificate: expected `(cover 1 …)`, `(root 1 …)` or `(point 1 …)`, found `sorry`
-/
#guard_msgs in #with_program "echo '{\"cover\":\"sorry\"}'" in
example (x : Rat) : x > 0 := by univ_rcf

/-- error: univ_rcf: the search stopped: too large -/
#guard_msgs in #with_program "echo '{\"error\":{\"kind\":\"limit\",\"message\":\"too large\"}}'" in
example (x : Rat) : x > 0 := by univ_rcf

/--
error: univ_rcf: the program gave no answer that can be read. Check that the option `univ_rcf.binary`, UNIV_RCF or PATH leads to univ-rcf.
-/
#guard_msgs in #with_program "exit 3" in
example (x : Rat) : x > 0 := by univ_rcf

set_option univ_rcf.timeout 1 in
/-- error: univ_rcf: no answer within 1 s. `set_option univ_rcf.timeout` allows more. -/
#guard_msgs in #with_program "exec sleep 600" in
example (x : Rat) : x > 0 := by univ_rcf

-- One program serves goal after goal. This one counts its requests.
/--
error: univ_rcf: the search stopped: request 2
-/
#guard_msgs in #with_program "n=0; while read line; do n=$((n + 1));
  echo '{\"error\":{\"message\":\"request '$n'\"}}'; done" in
run_meta do
  discard (UnivRcf.Tactic.ask "x > 0")
  if let .error reason ← UnivRcf.Tactic.ask "x > 0" then throwError "univ_rcf: {reason}"

-- A program that has died since its last answer is started again.
#with_program "read line; echo '{\"cover\":\"(point 1 5)\"}'" in
example : (∃ x : Rat, x > 4) ∧ ∃ x : Rat, x < 6 := by univ_rcf

-- Cancelling stops the wait and ends the program, which notes its process id beside itself.
set_option univ_rcf.timeout 600 in
#with_program "echo $$ > $0.new; mv $0.new $0.pid; exec sleep 600" in
run_meta do
  let note : System.FilePath := univ_rcf.binary.get (← getOptions) ++ ".pid"
  let token ← IO.CancelToken.new
  discard <| IO.asTask (prio := .dedicated) do
    while !(← note.pathExists) do IO.sleep 10
    token.set
  let call := (UnivRcf.Tactic.ask "forall x. x > 0").run' { ← readThe Core.Context with cancelTk? := token }
  let .error error ← (call (← getThe Core.State)).toBaseIO | throwError "there was an answer"
  unless error.isInterrupt do throw error
  let probe ← IO.Process.output { cmd := "sh", args := #["-c", s!"kill -0 {← IO.FS.readFile note}"] }
  if probe.exitCode == 0 then throwError "the program still runs"
