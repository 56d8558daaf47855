module
public import UnivRcf.Proof.Between
public import UnivRcf.Proof.Sound.Bounds
public import UnivRcf.Proof.Sound.Frac

/-! # `between` is sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ : Nat → K} {x : Nat} {y s t : K}

/-- The fact is true where the names have the values `σ`. -/
def Fact.Sound (x : Nat) (σ : Nat → K) (fact : Fact) : Prop :=
  ∃ y, fact.poly.Sound x σ y ∧ (SignSet.of fact.relation).Has y

/-- Each set that `reason` gives holds the sign of its polynomial. -/
def Signer.Sound (x : Nat) (σ : Nat → K) (reason : Signer) : Prop :=
  ∀ ⦃p : Poly⦄ ⦃y : K⦄, p.Sound x σ y → (reason p).Has y

/-- The end is `n / d`, and `y` is on the right side of it. -/
structure End.Sound (x : Nat) (σ : Nat → K) (upper : Bool) (y : K) (e : End) (n d : K) : Prop where
  num : e.num.Sound x σ n
  den : e.den.Sound x σ d
  nonneg : 0 ≤ d
  side : (if upper then d * y < n else n < d * y) ∨ n = d * y ∧ 0 < d ∧ e.closed = true

theorem End.missing_sound (upper : Bool) : ∃ n d, (missing upper).Sound x σ upper y n d :=
  ⟨_, 0, .const _, .zero, Std.le_refl _, .inl (by
    cases upper
    · simpa using cast_neg (K := K) (Int.negSucc_lt_zero 0)
    · simpa using OrderedRing.zero_lt_one)⟩

theorem End.of_sound {i : Nat} {upper : Bool} {fact : Fact} {reason : Signer} {e : End}
    (hf : fact.Sound x σ) (hr : reason.Sound x σ) (found : End.of x i upper fact reason = some e) :
    ∃ n d, e.Sound x σ upper (σ i) n d ∧ 0 < d := by
  have checked {num den : Poly} {signs : SignSet} {n d : K} (hn : num.Sound x σ n) (hd : den.Sound x σ d)
      (pos : 0 < d) (has : signs.Has (d * σ i - n)) (found : checked upper num den signs = some e) :
      ∃ n d, e.Sound x σ upper (σ i) n d ∧ 0 < d := by
    simp only [End.checked, rec_eq_ite, Option.ite_none_left_eq_some, Option.some.injEq] at found
    obtain ⟨excluded, rfl⟩ := found
    refine ⟨n, d, ⟨hn, hd, Preorder.le_of_lt pos, ?_⟩, pos⟩
    clear hr hf
    cases upper <;> simp [SignSet.Has] at has excluded ⊢ <;> grind only
  obtain ⟨_, value, has⟩ := hf
  obtain ⟨c, d, low, high, rfl⟩ := value.split i
  simp only [End.of, branch_eq, Option.ite_none_right_eq_some] at found
  replace found := found.2
  split at found
  next pos =>
    exact checked low.neg high (by simpa [SignSet.of, SignSet.Has] using (hr high).within pos)
      ((show c + σ i * d = d * σ i - -c by grind only) ▸ has) found
  obtain ⟨neg, found⟩ := Option.ite_none_right_eq_some.1 found
  exact checked low high.neg
    (OrderedAdd.neg_pos_iff.2 (by simpa [SignSet.of, SignSet.Has] using (hr high).within neg))
    ((show -(c + σ i * d) = -d * σ i - c by grind only) ▸ has.mirror) found

theorem exists_weights {low high : End} {n₁ d₁ n₂ d₂ : K} (g : low.Sound x σ false y n₁ d₁)
    (h : high.Sound x σ true y n₂ d₂) (some : 0 < d₁ ∨ 0 < d₂) : ∃ s t, Weights low.closed high.closed s t ∧
      0 < d₁ * s + d₂ * t ∧ n₁ * s + n₂ * t = y * (d₁ * s + d₂ * t) := by
  obtain ⟨-, -, first, below | ⟨eq, pos, closed⟩⟩ := g
  case inr => exact ⟨1, 0, .inr (.inl ⟨rfl, rfl, closed⟩), by simpa, by rw [eq]; grind only⟩
  obtain ⟨-, -, second, above | ⟨eq, pos, closed⟩⟩ := h
  case inr => exact ⟨0, 1, .inr (.inr ⟨rfl, rfl, closed⟩), by simpa, by rw [eq]; grind only⟩
  have hs : 0 < n₂ - d₂ * y := OrderedAdd.sub_pos_iff.2 above
  have ht : 0 < d₁ * y - n₁ := OrderedAdd.sub_pos_iff.2 below
  refine ⟨_, _, .inl ⟨hs, ht⟩, ?_, by grind only⟩
  generalize n₂ - d₂ * y = s, d₁ * y - n₁ = t at *
  have := OrderedRing.mul_nonneg first (Preorder.le_of_lt hs)
  have := OrderedRing.mul_nonneg second (Preorder.le_of_lt ht)
  have := some.imp (OrderedRing.mul_pos · hs) (OrderedRing.mul_pos · ht)
  grind only

/-- There are `k` coefficients, and `Σ eⱼ sᵏ⁻¹⁻ʲ tʲ = y`. -/
def Forms (x : Nat) (σ : Nat → K) (s t : K) (ps : List Poly) (k : Nat) (y : K) : Prop :=
  ∃ es, Each (Poly.Sound x σ) ps es ∧ es.length = k ∧ form es t s = y

namespace Forms
variable {ps qs : List Poly} {k : Nat} {z : K}

theorem congr (h : Forms x σ s t ps k y) (eq : y = z) : Forms x σ s t ps k z := eq ▸ h

theorem nil : Forms x σ s t [] 0 0 := ⟨[], .nil, rfl, rfl⟩

theorem cons {p : Poly} (g : p.Sound x σ z) : Forms x σ s t ps k y →
    Forms x σ s t (p :: ps) (k + 1) (z * s ^ k + t * y)
  | ⟨es, each, length, value⟩ => ⟨z :: es, .cons g each, congrArg _ length, by rw [form, length, value]⟩

theorem timesLinear {a b carry : Poly} {u v c : K} (ha : a.Sound x σ u) (hb : b.Sound x σ v)
    (hc : carry.Sound x σ c) (h : Forms x σ s t ps k y) :
    Forms x σ s t (timesLinear a b ps carry) (k + 1) (c * s ^ k + (u * s + v * t) * y) := by
  obtain ⟨es, each, rfl, rfl⟩ := h
  induction each generalizing carry c with
  | nil => exact (nil.cons hc).congr (by simp [form])
  | @cons _ _ _ es he _ ih =>
    refine ((ih (hb.mul he)).cons ((ha.mul he).add hc)).congr ?_
    rw [form, List.length_cons, Semiring.pow_succ]
    generalize s ^ es.length = p
    clear ih; grind only

theorem addTimes {p : Poly} {c : K} (hc : p.Sound x σ c) (g : Forms x σ s t ps k y)
    (h : Forms x σ s t qs k z) : Forms x σ s t (addTimes p ps qs) k (c * y + z) := by
  obtain ⟨es, each, rfl, rfl⟩ := g
  obtain ⟨fs, other, length, rfl⟩ := h
  induction each generalizing qs fs with
  | nil => cases other with
    | nil => exact nil.congr (by simp [form])
    | cons => cases length
  | @cons _ _ _ es he _ ih => cases other with
    | nil => cases length
    | cons hf other =>
      have length := Nat.succ.inj length
      refine ((ih _ other length).cons ((hc.mul he).add hf)).congr ?_
      rw [form, form, length]
      generalize s ^ es.length = p
      clear ih; grind only

theorem transform {low high : End} {n₁ d₁ n₂ d₂ : K} {cs : List K} (g : low.Sound x σ false y n₁ d₁)
    (h : high.Sound x σ true y n₂ d₂) (each : Each (Poly.Sound x σ) ps cs) :
    Forms x σ s t (transform low high ps).1 cs.length (form cs (n₁ * s + n₂ * t) (d₁ * s + d₂ * t)) ∧
    Forms x σ s t (transform low high ps).2 (cs.length + 1) ((d₁ * s + d₂ * t) ^ cs.length) := by
  induction each with
  | nil => exact ⟨nil, (nil.cons .one).congr (by simp)⟩
  | cons hc each ih =>
    cases each with
    | nil =>
      exact ⟨(nil.cons hc).congr (by simp [form]),
        ((nil.cons h.den).cons g.den).congr (by simp [Semiring.pow_one, CommSemiring.mul_comm])⟩
    | cons =>
      exact ⟨(addTimes hc ih.2 (timesLinear g.num h.num .zero ih.1)).congr (by simp [form]),
        (timesLinear g.den h.den .zero ih.2).congr
          (by simp [Semiring.pow_succ _ (_ + 1), CommSemiring.mul_comm])⟩

end Forms

theorem signsOfEach_sound {ps : List Poly} {es : List K} {first : Signer} {later : List Signer}
    (each : Each (Poly.Sound x σ) ps es) (hf : first.Sound x σ) (hl : ∀ r ∈ later, r.Sound x σ) :
    Each SignSet.Has (signsOfEach ps first later) es := by
  induction each generalizing first later with
  | nil => exact .nil
  | cons he _ ih =>
    cases later with
    | nil => exact .cons (hf he) (ih hf hl)
    | cons r later => exact .cons (hf he) (ih (hl r (.head _)) fun r mem => hl r (.tail _ mem))

theorem withEnds_sound {low high : Bool} {sets : List SignSet} {es : List K}
    (each : Each SignSet.Has sets es) (weights : Weights low high s t) :
    (withEnds low high sets).Has (form es t s) := by
  simp only [withEnds, branch_eq]
  obtain ⟨hs, ht⟩ | ⟨rfl, rfl, rfl⟩ | ⟨rfl, rfl, rfl⟩ := weights
  · suffices (SignSet.sum sets).Has (form es t s) by
      cases low <;> cases high
      · exact this
      · exact this.left
      · exact this.left
      · exact this.left.left
    induction each with
    | nil => exact .zero
    | cons he each ih =>
      cases each with
      | nil => simpa [form, SignSet.sum] using he
      | cons =>
        rw [form, CommSemiring.mul_comm t]
        exact ((SignSet.Has.scale (pow_pos hs _)).2 he).add ((SignSet.Has.scale ht).2 ih)
  · suffices (nth sets 0 .all).Has (form es 0 1) by
      cases high
      · exact this.right
      · exact this.right.left
    cases each with
    | nil => exact .all
    | cons he => simpa [form, nth_eq, Semiring.one_pow] using he
  · refine .right ?_
    induction each with
    | nil => exact .all
    | cons he each ih =>
      cases each with
      | nil => simpa [form, SignSet.last] using he
      | cons => rw [form]; simpa [Semiring.pow_succ, SignSet.last] using ih

theorem End.Sound.bound {upper : Bool} {e : End} {n d : K} {a : Bound} (h : e.Sound x σ upper y n d)
    (found : e.bound? = some a) : n = a.num ∧ d = (a.den : Int) := by
  unfold End.bound? at found
  rcases num : e.num.constant? with _ | _ <;> rcases den : e.den.constant? with _ | _ | _ <;>
    rw [num, den] at found <;> cases found
  exact ⟨h.num.constant num, h.den.constant den⟩

theorem betweenEnds_sound {i : Nat} {low high : End} {n₁ d₁ n₂ d₂ : K} {first : Signer} {later : List Signer}
    (g : low.Sound x σ false (σ i) n₁ d₁) (h : high.Sound x σ true (σ i) n₂ d₂) (some : 0 < d₁ ∨ 0 < d₂)
    (hf : first.Sound x σ) (hl : ∀ r ∈ later, r.Sound x σ) :
    Signer.Sound x σ (betweenEnds x i low high first later) := by
  intro p y hp
  obtain ⟨s, t, weights, pos, eq⟩ := exists_weights g h some
  have general : (withEnds low.closed high.closed
      (signsOfEach (transform low high (p.coefficients x i)).1 first later)).Has y := by
    obtain ⟨cs, each, rfl⟩ := hp.coefficients i
    obtain ⟨es, each, -, value⟩ := (Forms.transform (s := s) (t := t) g h each).1
    have has := withEnds_sound (signsOfEach_sound each hf hl) weights
    have scaled := form_scale cs (σ i) 1 (d₁ * s + d₂ * t)
    rw [Semiring.one_mul, form_one, ← eq] at scaled
    rwa [value, scaled, SignSet.Has.scale (pow_pos pos _)] at has
  unfold betweenEnds
  cases ha : low.bound? with
  | none => exact general
  | some a => cases hb : high.bound? with
    | none => exact general
    | some b =>
      dsimp only
      cases found : p.betweenBounds? x i a b low.closed high.closed with
      | none => exact general
      | some signs =>
        obtain ⟨rfl, rfl⟩ := g.bound ha
        obtain ⟨rfl, rfl⟩ := h.bound hb
        exact hp.betweenBounds ⟨weights, pos, eq⟩ found

end UnivRcf.Proof
