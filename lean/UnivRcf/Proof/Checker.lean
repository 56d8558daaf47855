module
public import UnivRcf.Checker
public import UnivRcf.Proof.Inference

/-!
# The checker of format 2

| files | part of `docs/proofs.md` |
|---|---|
| `Tree`, `Poly`, `Frac` | polynomials in the names |
| `Expand` | names and `expand` |
| `SignSet`, `Reason`, `Between`, `Bounds` | reasons |
| `Law`, `Inference` | laws, and the steps that add facts |
| here | the other steps |
| `Uniform` | constant witnesses |
| `Fault` | where a proof fails, for the message |
-/

@[expose] public noncomputable section
namespace UnivRcf

/-- A list of steps of which the last, and no other, closes it. -/
inductive Proof.Steps
  | case (t : Term) (op : Relation) (inner rest : Steps)
  | infer (inference : Inference) (reasons : List Reason) (rest : Steps)
  | absurd (i : Nat) (reason : Reason)
  | line (y : Nat) (facts : List Nat) (cover : Cover)
  | done (facts : List Nat)

/-- A certificate in format 2. -/
structure Proof where
  names : List Proof.Definition
  steps : Proof.Steps
  /-- The name whose powers share one number. It bears on speed alone. -/
  packed : Nat

namespace Proof

/-- Whether `reason` contradicts fact `i`. -/
def checkAbsurd (table : Table) (facts : List Fact) (i : Nat) (reason : Reason) : Bool :=
  (fact? facts i).rec false fun fact => (signs table facts reason fact.poly).within (opposite fact.relation)

/-- The polynomial `q`, as a term for the checker of covers. -/
def hornerTerm (q : List Int) : UnivRcf.Term :=
  fold q (.num 0) fun c rest =>
    c.rec (fun n => .binary .add (.binary .mul .var rest) (.num n))
      fun n => .binary .sub (.binary .mul .var rest) (.num n.succ)

/-- The formula that one of the facts fails, if they are polynomials in `y` alone. -/
def oneFails (x y : Nat) (facts : List Fact) (chosen : List Nat) : Option UnivRcf.Formula :=
  fold chosen (some (.const false)) fun i rest => (fact? facts i).rec none fun fact =>
    (fact.poly.univariate? x y).rec none fun q => rest.rec none fun f =>
      some (.connect .imp (.compare fact.relation (hornerTerm q) (.num 0)) f)

/-- Whether `cover` shows that everywhere one of the `chosen` facts fails. -/
def checkLine (table : Table) (facts : List Fact) (y : Nat) (chosen : List Nat) (cover : Cover) : Bool :=
  (oneFails table.packed y facts chosen).rec false fun f => checkCover f cover

/-- The goal sees only the `forall` and `exists` names. -/
def Table.variable (table : Table) (i : Nat) : Frac :=
  (table.name? i).rec .unknown fun name =>
    name.definition.rec name.value (fun _ => name.value) (fun _ => .unknown) (fun _ _ _ => .unknown)
      fun _ _ _ => .unknown

/-- Whether the formula is known to have the truth value `want`, in Kleene's logic. -/
def Formula.has (f : Formula) (value : Term → Frac) (reason : Signer) : (want : Bool) → Bool :=
  f.rec (motive_1 := fun _ => Unit) (motive_2 := fun _ => Bool → Bool) (fun _ => ()) (fun _ => ())
    (fun _ _ _ => ()) (fun _ _ _ _ _ => ()) (fun _ _ _ _ _ _ => ()) (fun _ _ _ _ _ => ())
    (fun _ _ _ _ => ())
    (fun c want => want.rec c.not' c)
    (fun op a b _ _ want => Statement.shownBy ⟨(value a).sub (value b), want.rec (opposite op) op⟩ reason)
    (fun _ f want => want.rec (f true) (f false))
    fun op _ _ f g want => op.rec
      (want.rec ((f false).or' (g false)) ((f true).and' (g true)))
      (want.rec ((f false).and' (g false)) ((f true).or' (g true)))
      (want.rec ((f true).and' (g false)) ((f false).or' (g true)))
      (((f true).and' (g want)).or' ((f false).and' (g want.not')))

/-- The signs that all the `chosen` facts give. -/
def byFacts (facts : List Fact) (chosen : List Nat) : Signer :=
  orConstant (fold chosen (fun _ => .all) fun i => byBoth (byFact facts i))

/-- Whether the `chosen` facts show the goal `f`. -/
def checkDone (table : Table) (f : Formula) (facts : List Fact) (chosen : List Nat) : Bool :=
  f.has (table.expansion table.variable).term (byFacts facts chosen) true

/-- `branch` comes between a step and the next, so that the kernel's stack does not grow with the list. -/
def checkSteps (table : Table) (f : Formula) (steps : Steps) : List Fact → Bool :=
  steps.rec
    (fun t op _ _ inner rest facts =>
      branch ((expand table t).known.and' (inner (⟨(expand table t).num, op⟩ :: facts)))
        (rest (⟨(expand table t).num, opposite op⟩ :: facts)) false)
    (fun inference reasons _ rest facts => (inference.instance? table).rec false fun i =>
      branch (i.check table facts reasons) (rest (i.after facts)) false)
    (fun i reason facts => checkAbsurd table facts i reason)
    (fun y chosen cover facts => checkLine table facts y chosen cover)
    fun chosen facts => checkDone table f facts chosen

/-- Shows that, whatever the universal variables, `f` holds for some values of the existential ones. -/
def check (f : Formula) (p : Proof) : Bool :=
  let table := Table.of p.packed p.names
  branch (every table.names Name.wellFormed) (checkSteps table f p.steps []) false

end Proof
end UnivRcf
