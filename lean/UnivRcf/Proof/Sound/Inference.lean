module
public import UnivRcf.Proof.Inference
public import UnivRcf.Proof.Sound.Continuous
public import UnivRcf.Proof.Sound.Reason

/-! # An inference adds only true facts -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ : Nat → K} {x : Nat} {y z : K} {facts : List Fact} {table : Table}

/-- The statement says `p`. -/
def Statement.Says (x : Nat) (σ : Nat → K) (s : Statement) (p : Prop) : Prop :=
  ∃ y, s.value.Sound x σ y ∧ ((SignSet.of s.relation).Has y ↔ p)

theorem Statement.Says.zero {a : Frac} (h : a.Sound x σ y) (op : Relation) :
    Says x σ ⟨a, op⟩ (op.rec (y < 0) (y ≤ 0) (y = 0) (y ≠ 0) (y ≥ 0) (y > 0)) :=
  ⟨y - 0, h.congr (by grind only), SignSet.has_of⟩

theorem Statement.Says.sub {a b : Frac} (g : a.Sound x σ y) (h : b.Sound x σ z) (op : Relation) :
    Says x σ ⟨a.sub b, op⟩ (op.rec (y < z) (y ≤ z) (y = z) (y ≠ z) (y ≥ z) (y > z)) :=
  ⟨_, g.sub h, SignSet.has_of⟩

theorem Statement.Says.shown {s : Statement} {p : Prop} {r : Signer} (h : s.Says x σ p) (hr : r.Sound x σ)
    (check : s.shownBy r = true) : p := by
  obtain ⟨y, value, iff⟩ := h
  simp only [shownBy, Bool.and'_eq_and, Bool.and_eq_true, Frac.known_iff] at check
  exact iff.1 ((hr.frac value check.1).within check.2)

theorem Statement.Says.fact {s : Statement} {p : Prop} (h : s.Says x σ p) (holds : p)
    (known : s.value.known = true) : Fact.Sound x σ ⟨s.value.num, s.relation⟩ :=
  have ⟨_, value, iff⟩ := h
  have pos := Frac.known_iff.1 known
  ⟨_, value pos, (SignSet.Has.scale (cast_nat_pos pos)).2 (iff.2 holds)⟩

/-- The conclusions follow from the premises. -/
def Follows (x : Nat) (σ : Nat → K) (conclusions : List Statement) : List Statement → Prop
  | [] => ∀ s ∈ conclusions, ∃ p, s.Says x σ p ∧ p
  | s :: premises => ∃ p, s.Says x σ p ∧ (p → Follows x σ conclusions premises)

def Instance.Sound (x : Nat) (σ : Nat → K) (i : Instance) : Prop := Follows x σ i.conclusions i.premises

variable [Functions K]

theorem Instance.Sound.after {i : Instance} {reasons : List Reason} (h : i.Sound table.packed σ)
    (ht : table.Sound σ) (hf : AllSound table.packed σ facts) (check : i.check table facts reasons = true) :
    AllSound table.packed σ (i.after facts) := by
  obtain ⟨premises, conclusions⟩ := i
  simp only [Instance.check, Bool.and'_eq_and, Bool.and_eq_true, every_eq, List.all_eq_true] at check
  obtain ⟨check, known⟩ := check
  have follow : Follows table.packed σ conclusions [] := by
    induction premises generalizing reasons with
    | nil => exact h
    | cons s premises ih =>
      obtain ⟨p, says, rest⟩ := h
      cases reasons with
      | nil => cases check
      | cons r reasons =>
        have ⟨first, others⟩ := Bool.and_eq_true_iff.1 ((Bool.and'_eq_and ..).symm.trans check)
        exact ih (rest (says.shown (signs_sound ht hf r) first)) others
  clear check h
  induction conclusions generalizing facts with
  | nil => exact hf
  | cons s conclusions ih =>
    obtain ⟨⟨_, says, holds⟩, follow⟩ := List.forall_mem_cons.1 follow
    obtain ⟨first, known⟩ := List.forall_mem_cons.1 known
    exact ih (List.forall_mem_cons.2 ⟨says.fact holds first, hf⟩) known follow

/-- The values `v` are those of these names, which are of the functions `fs`. -/
def Picked (x : Nat) (σ : Nat → K) (fs : List Symbol) (first second : Nat → K) (names : List Name) : Prop :=
  ∀ (i : Nat) (name : Name), names[i]? = some name → name.first.Sound x σ (first i) ∧ name.second.Sound x σ (second i) ∧
    name.value.Sound x σ ((item fs .pi i).apply (first i) (second i))

theorem Table.Sound.pick (ht : table.Sound σ) {indices : List Nat} {fs : List Symbol} {names : List Name}
    (found : table.pick indices fs = some names) :
    ∃ first second, Picked table.packed σ fs first second names := by
  induction indices generalizing fs names with
  | nil => cases fs <;> cases found; exact ⟨σ, σ, nofun⟩
  | cons i indices ih =>
    obtain _ | ⟨f, fs⟩ := fs
    · cases found
    change Option.rec none (fun name : Name => Bool.rec none
      (Option.rec none (fun names => some (name :: names)) (table.pick indices fs)) (name.isOf f))
      (table.name? i) = some names at found
    rcases named : table.name? i with _ | name <;> rw [named] at found
    · cases found
    dsimp only at found
    cases fits : name.isOf f <;> cases rest : table.pick indices fs <;> rw [fits, rest] at found <;> cases found
    obtain ⟨first, second, picked⟩ := ih rest
    obtain ⟨value, a, b, ha, hb, gives⟩ := ht name (Table.of_name? named).1
    obtain ⟨_, _, eq⟩ := Name.of_isOf fits
    rw [eq] at gives
    exact ⟨fun i => i.casesOn a first, fun i => i.casesOn b second, fun
      | 0, _, same => Option.some.inj same ▸ ⟨ha, hb, value.congr gives⟩
      | i + 1, other, same => picked i other same⟩

theorem Shape.expand_sound {fs : List Symbol} {v : Values K} {names : List Name} {terms : List Frac}
    (picked : Picked x σ fs v.first v.second names) (ht : ∀ i, (nth terms i .unknown).Sound x σ (v.term i))
    (s : Shape) : (s.expand names terms).Sound x σ (s.value fs v) := by
  have part {field : Name → Frac} {i : Nat} {y : K} (h : ∀ name, names[i]? = some name → (field name).Sound x σ y) :
      Frac.Sound x σ ((drop names i).rec .unknown fun name _ _ => field name) y := by
    rw [← List.head?_drop, ← drop_eq] at h
    generalize drop names i = rest at h
    cases rest with
    | nil => exact .unknown
    | cons name _ => exact h name rfl
  induction s with
  | name i => exact part fun name h => (picked i name h).2.2
  | first i => exact part fun name h => (picked i name h).1
  | second i => exact part fun name h => (picked i name h).2.1
  | term i => exact ht i
  | numeral n => exact .nat n
  | nat n => exact .int n
  | neg _ a => exact a.neg
  | add _ _ a b => exact a.add b
  | sub _ _ a b => exact a.sub b
  | mul _ _ a b => exact a.mul b
  | pow _ n a => exact a.pow n
  | over _ n a => exact a.div n
  | series d n _ _ u v => exact .series d n u v

theorem Rule.follows {rule : Rule} {v : Values K} {names : List Name} {terms : List Frac}
    (sound : ∀ s : Shape, (s.expand names terms).Sound x σ (s.value rule.names v)) (holds : rule.holds v) :
    Follows x σ (statements names terms rule.conclusions) (statements names terms rule.premises) := by
  have says (c : Comparison) := Statement.Says.sub (sound c.left) (sound c.right) c.relation
  obtain ⟨fs, premises, conclusions⟩ := rule
  dsimp only at sound says
  induction premises with
  | cons c premises ih => exact ⟨_, says c, fun h => ih (holds h)⟩
  | nil =>
    induction conclusions with
    | nil => exact nofun
    | cons c conclusions ih =>
      cases conclusions with
      | nil => exact List.forall_mem_cons.2 ⟨⟨_, says c, holds⟩, nofun⟩
      | cons => exact List.forall_mem_cons.2 ⟨⟨_, says c, holds.1⟩, ih holds.2⟩

variable [Elementary K] {i : Instance}

theorem Law.instance_sound {law : Law} {names numbers : List Nat} {terms : List Term} (ht : table.Sound σ)
    (found : law.instance? table names numbers terms = some i) : i.Sound table.packed σ := by
  simp only [Law.instance?, branch_eq, Option.ite_none_right_eq_some, Bool.and'_eq_and, Bool.and_eq_true,
    Nat.ble_eq] at found
  obtain ⟨⟨-, -, -, pos, fits⟩, found⟩ := found
  generalize given : Given.mk _ _ _ _ _ = g at fits found
  replace pos : 0 < g.m := given ▸ pos
  clear given
  cases picked : table.pick names (law.rule g).names <;> rw [picked] at found <;> cases found
  obtain ⟨first, second, picked⟩ := ht.pick picked
  refine Rule.follows (v := ⟨first, second, fun i => (meaning σ).term (item terms (.num 0) i)⟩)
    (Shape.expand_sound picked fun i => ?_) (law.valid g _ pos fits)
  rw [nth_eq]
  induction terms generalizing i with
  | nil => exact .unknown
  | cons t terms ih => cases i with
    | zero => exact expand_sound ht t
    | succ i => exact ih i

theorem Name.zeroInstance_sound {name : Name} (ht : table.Sound σ) (h : name.Sound table.packed σ)
    (found : name.zeroInstance? table = some i) : i.Sound table.packed σ := by
  obtain ⟨index, _ | _ | _ | _ | ⟨t, _, _⟩, _, _, _⟩ := name <;> try cases found
  obtain ⟨value, a, b, ha, hb, gives⟩ := h
  simp only [Name.zeroInstance?, branch_eq, Option.ite_none_right_eq_some, Option.some.injEq] at found
  obtain ⟨continuous, rfl⟩ := found
  refine ⟨_, .sub ha hb .lt, fun lt => ⟨_, .zero (expandAt_sound ht ha index t) .lt, fun neg =>
    ⟨_, .zero (expandAt_sound ht hb index t) .gt, fun pos => ?_⟩⟩⟩
  obtain ⟨z, zero⟩ := Elementary.exists_zero ((course_sound σ index t).continuous continuous) lt neg pos
  have ⟨above, below, zero⟩ := gives z zero
  exact List.forall_mem_cons.2 ⟨⟨_, .sub value ha .gt, above⟩, List.forall_mem_cons.2
    ⟨⟨_, .sub value hb .lt, below⟩, List.forall_mem_singleton.2
      ⟨_, .zero (expandAt_sound ht value index t) .eq, zero⟩⟩⟩

theorem Inference.instance_sound {inference : Inference} (ht : table.Sound σ)
    (found : inference.instance? table = some i) : i.Sound table.packed σ := by
  cases inference with
  | «have» t op =>
    cases found
    have says := Statement.Says.zero (expand_sound ht t) op
    exact ⟨_, says, fun h => List.forall_mem_singleton.2 ⟨_, says, h⟩⟩
  | law => exact Law.instance_sound ht found
  | zero y =>
    simp only [Inference.instance?] at found
    cases named : table.name? y <;> rw [named] at found
    · cases found
    · exact Name.zeroInstance_sound ht (ht _ (Table.of_name? named).1) found

end UnivRcf.Proof
