module
public meta import UnivRcf.Tactic.Context
public import UnivRcf.Meaning
public import UnivRcf.Tactic.Attribute

/-!
# Long chains of `max` and `min`

The checker compares each link of a chain with all those before it. An inequality with a chain on
one side is also a junction of one inequality for each link, which costs far less.
-/

public section
namespace UnivRcf.Chain
open Ordered
variable {K : Type u} [OrderedField K] (a b c : K)

/-! The lesser side goes first. The program's exports rely on that order. -/

@[univ_rcf_chain high] theorem maximum_le : maximum a b ≤ c ↔ a ≤ c ∧ b ≤ c := by
  unfold maximum choose; grind

@[univ_rcf_chain high] theorem maximum_lt : maximum a b < c ↔ a < c ∧ b < c := by
  unfold maximum choose; grind

@[univ_rcf_chain high] theorem minimum_le : minimum a b ≤ c ↔ a ≤ c ∨ b ≤ c := by
  unfold minimum choose; grind

@[univ_rcf_chain high] theorem minimum_lt : minimum a b < c ↔ a < c ∨ b < c := by
  unfold minimum choose; grind

@[univ_rcf_chain] theorem le_maximum : c ≤ maximum a b ↔ c ≤ a ∨ c ≤ b := by
  unfold maximum choose; grind

@[univ_rcf_chain] theorem lt_maximum : c < maximum a b ↔ c < a ∨ c < b := by
  unfold maximum choose; grind

@[univ_rcf_chain] theorem le_minimum : c ≤ minimum a b ↔ c ≤ a ∧ c ≤ b := by
  unfold minimum choose; grind

@[univ_rcf_chain] theorem lt_minimum : c < minimum a b ↔ c < a ∧ c < b := by
  unfold minimum choose; grind

end UnivRcf.Chain

meta section
namespace UnivRcf.Tactic
open Lean Meta

/-- The first reading with its chains taken apart, if the goal and its hypotheses have 32 links or more. -/
def Scene.unchained? (goal : Expr) : MetaM (Option Scene) := do
  let isLink (e : Expr) := e.isAppOfArity ``Max.max 4 || e.isAppOfArity ``Min.min 4
  let links ← IO.mkRef 0
  for statement in (← (← getPropHyps).mapM (·.getType)).push goal do
    let statement ← instantiateMVars statement
    if (statement.find? isLink).isSome then statement.forEach fun e => do if isLink e then links.modify (· + 1)
  if (← links.get) < 32 then return none
  let scene ← Scene.plain
  return some { scene with rules.theorems := scene.rules.theorems.push (← ruleSet `univ_rcf_chain) }

end UnivRcf.Tactic
