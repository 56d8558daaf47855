module
public import UnivRcf.Proof.Checker

/-! # Where `check` fails. This serves messages alone, so nothing is proved of it. -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- The place and kind of a refusal. `Tactic/Wide/Verify` puts it in words. -/
inductive Fault
  | none
  | name (index : Nat)
  /-- Step `number`, counted from 1, has an unknown term, or a law that does not fit. -/
  | misfit (number : Nat)
  | reasons (number premises : Nat)
  | premise (number index : Nat)
  | unclosed (number : Nat)

/-- Why `check` refuses this instance, at step `number`. -/
def Instance.fault (i : Instance) (table : Table) (facts : List Fact) (reasons : List Reason) (number : Nat) :
    Fault :=
  branch (every (i.premises ++ i.conclusions) fun s => s.value.known)
    (branch ((length i.premises).beq (length reasons))
      (fold i.premises (fun _ => .none) (fun s rest (j : Nat) =>
        branch (s.shownBy (signs table facts (nth reasons j .any))) (rest j.succ) (.premise number j.succ)) 0)
      (.reasons number (length i.premises)))
    (.misfit number)

/-- The first fault from step `number` on, or else what `next` finds from the step after these. -/
def Steps.fault (steps : Steps) (table : Table) (f : Formula) :
    List Fact → (number : Nat) → (next : Nat → Fault) → Fault :=
  let close (closes : Bool) (number : Nat) (next : Nat → Fault) := branch closes (next number.succ) (.unclosed number)
  steps.rec
    (fun t op _ _ inner rest facts number next => branch (expand table t).known
      (inner (⟨(expand table t).num, op⟩ :: facts) number.succ fun number =>
        rest (⟨(expand table t).num, opposite op⟩ :: facts) number next) (.misfit number))
    (fun inference reasons _ rest facts number next => (inference.instance? table).rec (.misfit number) fun i =>
      branch (i.check table facts reasons) (rest (i.after facts) number.succ next)
        (i.fault table facts reasons number))
    (fun i reason facts => close (checkAbsurd table facts i reason))
    (fun y chosen cover facts => close (checkLine table facts y chosen cover))
    fun chosen facts => close (checkDone table f facts chosen)

/-- The first fault of `p` as a proof of `f`. -/
def fault (f : Formula) (p : Proof) : Fault :=
  let table := Table.of p.packed p.names
  fold table.names.reverse (p.steps.fault table f [] 1 fun _ => .none) fun name rest =>
    branch name.wellFormed rest (.name name.index)

end UnivRcf.Proof
