module
public import UnivRcf.Proof.Checker
public import UnivRcf.Proof.Sound.Inference
public import UnivRcf.Sound

/-! # The checker of format 2 is sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ ρ : Nat → K} {x : Nat} {facts : List Fact} {table : Table}

theorem hornerTerm_value (q : List Int) (y : K) : (UnivRcf.meaning y).term (hornerTerm q) = eval q y := by
  induction q with
  | nil => rfl
  | cons c q ih =>
    rw [eval, ← ih, AddCommMonoid.add_comm]
    cases c with
    | ofNat n => exact congrArg _ (Ring.intCast_ofNat n).symm
    | negSucc n =>
      exact (Ring.sub_eq_add_neg ..).trans <| congrArg _ <|
        (congrArg _ (Ring.intCast_ofNat (n + 1)).symm).trans (Ring.intCast_neg _).symm

theorem oneFails_sound {y : Nat} {chosen : List Nat} {f : UnivRcf.Formula} (hf : AllSound x σ facts)
    (found : oneFails x y facts chosen = some f) : ¬f.holds (σ y) := by
  induction chosen generalizing f with
  | nil => cases found; exact id
  | cons i chosen ih =>
    rw [oneFails, fold_cons, ← oneFails] at found
    rcases named : fact? facts i with _ | fact <;> rw [named] at found
    · cases found
    dsimp only at found
    rcases single : fact.poly.univariate? x y with _ | q <;> cases rest : oneFails x y facts chosen <;>
      rw [single, rest] at found <;> cases found
    obtain ⟨_, value, has⟩ := hf.get named
    rw [value.univariate single, ← hornerTerm_value] at has
    have zero (z : K) : z = z - 0 := by grind only
    rw [zero ((UnivRcf.meaning (σ y)).term _)] at has
    have holds := SignSet.has_of.1 has
    exact fun h => ih rest (h holds)

variable [Functions K]

theorem Formula.has_sound {value : Term → Frac} {reason : Signer}
    (hv : ∀ t, (value t).Sound x σ ((meaning ρ).term t)) (hr : reason.Sound x σ) : ∀ f : Formula,
    (f.has value reason true = true → f.holds ρ) ∧ (f.has value reason false = true → ¬f.holds ρ)
  | .const true => ⟨fun _ => trivial, nofun⟩
  | .const false => ⟨nofun, fun _ => id⟩
  | .compare op a b =>
    ⟨(Statement.Says.sub (hv a) (hv b) op).shown hr, Statement.Says.shown
      ⟨_, (hv a).sub (hv b), SignSet.has_opposite.trans (not_congr SignSet.has_of)⟩ hr⟩
  | .not f => have h := has_sound hv hr f; ⟨h.2, fun check => not_not_intro (h.1 check)⟩
  | .connect op f g => by
    have hf := has_sound hv hr f
    have hg := has_sound hv hr g
    clear hv hr
    cases op <;> simp [Formula.has, Formula.holds, Reading.formula] at hf hg ⊢ <;> grind only

theorem checkSteps_sound [Elementary K] {f : Formula} {steps : Steps} (ht : table.Sound σ)
    (hv : ∀ i, (table.variable i).Sound table.packed σ (ρ i)) (hf : AllSound table.packed σ facts)
    (check : checkSteps table f steps facts = true) : f.holds ρ := by
  induction steps generalizing facts with
  | case t op _ _ inner rest =>
    simp only [checkSteps, branch_eq, Bool.and'_eq_and, Bool.if_false_right, Bool.and_eq_true,
      decide_eq_true_eq] at check inner rest
    have value := expand_sound ht t (Frac.known_iff.1 check.1.1)
    by_cases has : (SignSet.of op).Has ((meaning σ).term t * ((expand table t).den : Int))
    · exact inner (List.forall_mem_cons.2 ⟨⟨_, value, has⟩, hf⟩) check.1.2
    · exact rest (List.forall_mem_cons.2 ⟨⟨_, value, SignSet.has_opposite.2 has⟩, hf⟩) check.2
  | infer inference reasons steps rest =>
    change Option.rec false (fun i : Instance => branch (i.check table facts reasons)
      (checkSteps table f steps (i.after facts)) false) (inference.instance? table) = true at check
    cases found : inference.instance? table <;> rw [found] at check <;> simp at check
    exact rest ((Inference.instance_sound ht found).after ht hf check.1) check.2
  | absurd i reason =>
    simp only [checkSteps, checkAbsurd] at check
    cases found : fact? facts i <;> rw [found] at check
    · cases check
    obtain ⟨_, value, has⟩ := hf.get found
    exact absurd has (SignSet.has_opposite.1 ((signs_sound ht hf reason value).within check))
  | line y chosen cover =>
    simp only [checkSteps, checkLine] at check
    cases found : oneFails table.packed y facts chosen <;> rw [found] at check
    · cases check
    exact absurd (checkCover_sound check (σ y)) (oneFails_sound hf found)
  | done chosen =>
    exact (f.has_sound (expansion_sound ht hv) (.orConstant (fold_invariant (Signer.Sound _ σ) .all
      fun i _ _ => .byBoth (.byFact hf i)))).1 check

theorem check_values [Elementary K] {f : Formula} {p : Proof} (h : check f p = true) (xs : List K) :
    f.holds (valuation p.names xs (values p.names (item xs 0))) := by
  have ⟨ht, definitions⟩ := Table.of_sound p.packed p.names (item xs 0)
  simp only [check, branch_eq, Bool.if_false_right, Bool.and_eq_true] at h
  refine checkSteps_sound (facts := []) ht (fun i => ?_) nofun h.2
  unfold Table.variable
  cases found : (Table.of p.packed p.names).name? i with
  | none => exact .unknown
  | some name =>
    obtain ⟨mem, rfl⟩ := Table.of_name? found
    have value := (ht name mem).value
    have defined := values.eq_1 p.names (item xs (0 : K)) name.index
    dsimp only [valuation]
    rw [definitions name mem]
    generalize item p.names .forall name.index = d at defined
    cases d with
    | «forall» => exact value.congr defined
    | «exists» => exact value
    | _ => exact .unknown

/-- Whatever the universal variables `xs`, the formula holds for some values of the existential ones. -/
theorem check_sound [Elementary K] {f : Formula} {p : Proof} (h : check f p = true) (xs : List K) :
    ∃ ys : Nat → K, f.holds (valuation p.names xs ys) := ⟨_, check_values h xs⟩

end UnivRcf.Proof
