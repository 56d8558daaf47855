module
public import UnivRcf.Proof.Reason
public import UnivRcf.Proof.Sound.Between
public import UnivRcf.Proof.Sound.Expand

/-! # `signs` is sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ : Nat → K} {x : Nat} {y z : K} {facts : List Fact}
  {r s t : Signer}

def AllSound (x : Nat) (σ : Nat → K) (facts : List Fact) : Prop := ∀ fact ∈ facts, fact.Sound x σ

theorem AllSound.get (h : AllSound x σ facts) {i : Nat} {fact : Fact} (found : fact? facts i = some fact) :
    fact.Sound x σ := by
  unfold fact? at found
  cases rest : drop facts i <;> rw [rest] at found <;> cases found
  exact h _ (mem_of_drop rest)

theorem Each.nth {ps : List Poly} {cs : List K} (each : Each (Poly.Sound x σ) ps cs) (i : Nat) :
    ∃ c, (nth ps i .zero).Sound x σ c := by
  rw [nth_eq]
  induction each generalizing i with
  | nil => exact ⟨0, .zero⟩
  | cons h _ ih => cases i with
    | zero => exact ⟨_, h⟩
    | succ i => exact ih i

theorem Poly.Sound.coefficient {p : Poly} (h : p.Sound x σ y) (i n : Nat) :
    ∃ c, (nth (p.coefficients x i) n .zero).Sound x σ c :=
  have ⟨_, each, _⟩ := h.coefficients i
  each.nth n

theorem remainder_sound {i n : Nat} {e c : Poly} {ps : List Poly} {cs : List K} (he : e.Sound x σ 0)
    (hc : c.Sound x σ z) (each : Each (Poly.Sound x σ) ps cs) :
    (remainder x i n e c ps).1.Sound x σ (horner cs (σ i) * z ^ (ps.length - (n + 1))) ∧
    (remainder x i n e c ps).2.Sound x σ (z ^ (ps.length - (n + 1))) := by
  induction each with
  | nil => exact ⟨Poly.Sound.zero.congr (by simp [horner]), Poly.Sound.one.congr (by simp)⟩
  | @cons _ _ ps _ ha _ ih =>
    have shifted := (Poly.Sound.var i).mul ih.1
    simp only [remainder, branch_eq, length_eq, Nat.ble_eq, List.length_cons, horner] at ih shifted ⊢
    split
    · rw [show ps.length - (n + 1) = 0 by omega] at shifted
      rw [show ps.length + 1 - (n + 1) = 0 by omega]
      exact ⟨(shifted.add ha).congr (by clear ih shifted; grind only), Poly.Sound.one.congr (by simp)⟩
    · rw [show ps.length + 1 - (n + 1) = ps.length - (n + 1) + 1 by omega, Semiring.pow_succ]
      generalize z ^ (ps.length - (n + 1)) = power at *
      obtain ⟨_, lead⟩ := ih.1.coefficient i n
      exact ⟨((hc.mul (shifted.add (ih.2.mul ha))).sub (lead.mul he)).congr
        (by clear ih shifted lead; grind only), (hc.mul ih.2).congr (CommSemiring.mul_comm ..)⟩

def Part.Sound (x : Nat) (σ : Nat → K) (part : Part) : Prop :=
  ∃ y, part.1.Sound x σ y ∧ (0 < part.1.den → part.2.Has y)

theorem parts_sound {α : Type} {part : α → Signer → Part} {join : Part → Part → Part} {unit : Part}
    (hp : ∀ item r, r.Sound x σ → (part item r).Sound x σ)
    (hj : ∀ a b, a.Sound x σ → b.Sound x σ → (join a b).Sound x σ) (hu : unit.Sound x σ) :
    ∀ (items : List α) (reasons : List Signer), (∀ r ∈ reasons, r.Sound x σ) →
      (parts part join unit items reasons).Sound x σ
  | [], _, _ => hu
  | _ :: _, [], _ => ⟨0, .unknown, nofun⟩
  | [item], r :: _, h => hp item r (h r (.head _))
  | item :: next :: items, r :: reasons, h => hj _ _ (hp item r (h r (.head _)))
    (parts_sound hp hj hu (next :: items) reasons fun r mem => h r (.tail _ mem))

theorem Frac.known_add {a b : Frac} (pos : 0 < (a.add b).den) : 0 < a.den ∧ 0 < b.den := by
  simp only [Frac.add, rec_eq_ite, Nat.beq_eq] at pos
  split at pos
  next same => exact ⟨pos, same ▸ pos⟩
  exact ⟨Nat.pos_of_mul_pos_left pos, Nat.lt_of_lt_of_le (Nat.pos_of_mul_pos_right pos) (Nat.div_le_self ..)⟩

namespace Signer.Sound

theorem all : Signer.Sound x σ fun _ => .all := fun _ _ _ => .all

theorem frac {a : Frac} (hr : r.Sound x σ) (h : a.Sound x σ y) (pos : 0 < a.den) : (r a.num).Has y :=
  (SignSet.Has.scale (cast_nat_pos pos)).1 (hr (h pos))

theorem orConstant (hr : r.Sound x σ) : (orConstant r).Sound x σ := fun p _ hp => by
  unfold Proof.orConstant
  cases found : p.constant? with
  | none => exact hr hp
  | some c => exact hp.constant found ▸ .ofInt c

theorem asMultiple {q : Poly} {signs : SignSet} (hq : q.Sound x σ z) (has : signs.Has z) :
    (asMultiple q signs).Sound x σ := fun p _ hp => by
  unfold Proof.asMultiple
  cases found : p.multiple? q with
  | none => exact .all
  | some positive =>
    obtain ⟨a, b, ha, hb, eq⟩ := hp.multiple hq found
    rw [← SignSet.Has.scale hb, eq, SignSet.Has.scale ha]
    cases positive
    · exact has.mirror
    · exact has

theorem byFact (h : AllSound x σ facts) (i : Nat) : (byFact facts i).Sound x σ := by
  unfold Proof.byFact
  cases found : fact? facts i with
  | none => exact all
  | some fact => have ⟨_, value, has⟩ := h.get found; exact asMultiple value has

theorem byBoth (hr : r.Sound x σ) (hs : s.Sound x σ) : (byBoth r s).Sound x σ :=
  fun _ _ hp => (hr hp).inter (hs hp)

theorem part {part : Part} (h : part.Sound x σ) : part.signer.Sound x σ := by
  obtain ⟨y, value, has⟩ := h
  simp only [Part.signer, rec_eq_ite, Frac.known_iff]
  split
  next pos => exact asMultiple (value pos) ((SignSet.Has.scale (cast_nat_pos pos)).2 (has pos))
  exact all

theorem byTimes {a : Frac} (ha : a.Sound x σ z) (hr : r.Sound x σ) (hs : s.Sound x σ) :
    (byTimes a r s).Sound x σ := fun p _ hp => by
  simp only [Proof.byTimes, branch_eq, Bool.and'_eq_and, Bool.and_eq_true, Frac.known_iff]
  split
  next h => have has := hr (ha h.1); exact (hs (hp.mul (ha h.1))).div has (has.ne h.2)
  exact .all

theorem byRemainder {e : Poly} (i : Nat) (he : e.Sound x σ 0) (hr : r.Sound x σ) (hs : s.Sound x σ) :
    (byRemainder x i e r s).Sound x σ := fun p _ hp => by
  simp only [Proof.byRemainder, branch_eq, Nat.beq_eq, length_eq, sub_eq]
  generalize (e.coefficients x i).length - 1 = degree
  split
  · exact .all
  split
  · exact hs hp
  split
  case isFalse => exact .all
  rename_i check
  obtain ⟨c, hc⟩ := he.coefficient i degree
  obtain ⟨cs, each, rfl⟩ := hp.coefficients i
  have value := (remainder_sound (i := i) (n := degree - 1) he hc each).1
  rw [show degree - 1 + 1 = degree by omega] at value
  exact (hs value).div ((hr hc).pow _) fun zero => (hr hc).ne check (Field.of_pow_eq_zero _ _ zero)

theorem byReduce (h : AllSound x σ facts) (i j : Nat) (hr : r.Sound x σ) (hs : s.Sound x σ) :
    (byReduce x i (fact? facts j) r s).Sound x σ := by
  cases found : fact? facts j with
  | none => exact all
  | some fact =>
    obtain ⟨y, value, has⟩ := h.get found
    obtain ⟨e, op⟩ := fact
    simp only [Proof.byReduce, branch_eq]
    split
    next eq => exact byRemainder i (value.congr (by simpa [SignSet.of, SignSet.Has] using has.within eq)) hr hs
    exact all

theorem bySquares (i : Nat) (hr : r.Sound x σ) (hs : s.Sound x σ) (ht : t.Sound x σ) :
    (bySquares x i r s t).Sound x σ := fun p _ hp => by
  obtain ⟨a, b, low, -, rfl⟩ := hp.split i
  have rest := (hp.sub low).congr (z := σ i * b) (by grind only)
  exact (hr low).squares (hs rest) (ht ((low.sub rest).mul hp))

theorem byBetween (h : AllSound x σ facts) (i : Nat) (low high : Option Nat) {later : List Signer}
    (hr : r.Sound x σ) (hs : s.Sound x σ) (ht : t.Sound x σ) (hl : ∀ r ∈ later, r.Sound x σ) :
    (byBetween x facts i low high r s t later).Sound x σ := fun p _ hp => by
  have endOf {upper j r e} (hr : Signer.Sound x σ r) (found : endOf x i facts upper j r = some e) :
      ∃ n d, e.Sound x σ upper (σ i) n d ∧ (j.isSome → 0 < d) := by
    cases j with
    | none => cases found; have ⟨n, d, h⟩ := End.missing_sound (x := x) (σ := σ) (y := σ i) upper; exact ⟨n, d, h, nofun⟩
    | some j =>
      simp only [Proof.endOf] at found
      cases fact : fact? facts j <;> rw [fact] at found
      · cases found
      · have ⟨n, d, h, pos⟩ := End.of_sound (h.get fact) hr found; exact ⟨n, d, h, fun _ => pos⟩
  simp only [Proof.byBetween, between, rec_eq_ite]
  split
  · exact ht hp
  cases lower : Proof.endOf x i facts false low r with
  | none => exact .all
  | some a =>
    obtain ⟨_, _, ha, posA⟩ := endOf hr lower
    cases upper : Proof.endOf x i facts true high s with
    | none => cases low <;> cases high <;> exact .all
    | some b =>
      obtain ⟨_, _, hb, posB⟩ := endOf hs upper
      match low, high, posA, posB with
      | none, none, _, _ => exact .all
      | some _, _, pos, _ => exact betweenEnds_sound ha hb (.inl (pos rfl)) ht hl hp
      | none, some _, _, pos => exact betweenEnds_sound ha hb (.inr (pos rfl)) ht hl hp

variable [Functions K] {table : Table} {reasons : List Signer}

theorem bySum (ht : table.Sound σ) (terms : List Term) (h : ∀ r ∈ reasons, r.Sound table.packed σ) :
    (bySum table terms reasons).Sound table.packed σ :=
  part <| parts_sound (fun t _ hr => ⟨_, expand_sound ht t, hr.frac (expand_sound ht t)⟩)
    (fun _ _ ⟨_, a, g⟩ ⟨_, b, h⟩ =>
      ⟨_, a.add b, fun pos => (g (Frac.known_add pos).1).add (h (Frac.known_add pos).2)⟩)
    ⟨_, .nat 0, fun _ => .zero⟩ terms reasons h

theorem byProduct (ht : table.Sound σ) (powers : List (Term × Nat))
    (h : ∀ r ∈ reasons, r.Sound table.packed σ) : (byProduct table powers reasons).Sound table.packed σ :=
  have known {a : Frac} {n : Nat} (pos : 0 < (a.pow n).den) : 0 < a.den :=
    match a, pos with | ⟨_, _ + 1⟩, _ => Nat.succ_pos _
  part <| parts_sound
    (fun t _ hr => ⟨_, (expand_sound ht t.1).pow t.2,
      fun pos => (hr.frac (expand_sound ht t.1) (known pos)).pow t.2⟩)
    (fun _ _ ⟨_, a, g⟩ ⟨_, b, h⟩ =>
      ⟨_, a.mul b, fun pos => (g (Nat.pos_of_mul_pos_right pos)).mul (h (Nat.pos_of_mul_pos_left pos))⟩)
    ⟨_, .nat 1, fun _ => .of_pos OrderedRing.zero_lt_one⟩ powers reasons h

end Signer.Sound

/-- What `signs` does with a list of reasons. -/
theorem signs_lists {table : Table} (reasons : List Reason) :
    (∀ terms, signs table facts (.sum terms reasons) =
      orConstant (bySum table terms (reasons.map (signs table facts)))) ∧
    (∀ powers, signs table facts (.product powers reasons) =
      orConstant (byProduct table powers (reasons.map (signs table facts)))) ∧
    ∀ y low high r s t, signs table facts (.between y low high r s t reasons) =
      orConstant (byBetween table.packed facts y low high (signs table facts r) (signs table facts s)
        (signs table facts t) (reasons.map (signs table facts))) := by
  refine ⟨fun _ => congrArg (fun rs => orConstant (bySum _ _ rs)) ?_,
    fun _ => congrArg (fun rs => orConstant (byProduct _ _ rs)) ?_,
    fun _ _ _ _ _ _ => congrArg (fun rs => orConstant (byBetween _ _ _ _ _ _ _ _ rs)) ?_⟩
  all_goals induction reasons with
    | nil => rfl
    | cons _ _ ih => exact congrArg (List.cons _) ih

theorem signs_sound [Functions K] {table : Table} (ht : table.Sound σ) (h : AllSound table.packed σ facts)
    (reason : Reason) : (signs table facts reason).Sound table.packed σ :=
  have of {reason : Reason} {r : Signer} (eq : signs table facts reason = r) (hr : r.Sound table.packed σ) :
      (signs table facts reason).Sound table.packed σ := eq ▸ hr
  Reason.rec (motive_1 := fun reason => (signs table facts reason).Sound table.packed σ)
    (motive_2 := fun reasons => ∀ r ∈ reasons.map (signs table facts), r.Sound table.packed σ)
    (.orConstant .all) (fun i => .orConstant (.byFact h i)) (fun _ _ r s => .orConstant (.byBoth r s))
    (fun terms reasons hr => of ((signs_lists reasons).1 terms) (.orConstant (.bySum ht terms hr)))
    (fun powers reasons hr => of ((signs_lists reasons).2.1 powers) (.orConstant (.byProduct ht powers hr)))
    (fun t _ _ r s => .orConstant (.byTimes (expand_sound ht t) r s))
    (fun y i _ _ r s => .orConstant (.byReduce h y i r s))
    (fun y _ _ _ r s t => .orConstant (.bySquares y r s t))
    (fun y low high a b c reasons r s first later =>
      of ((signs_lists reasons).2.2 y low high a b c) (.orConstant (.byBetween h y low high r s first later)))
    nofun (fun _ _ r rest => List.forall_mem_cons.2 ⟨r, rest⟩) reason

end UnivRcf.Proof
