module
public import UnivRcf.Proof.Bounds
public import UnivRcf.Proof.Sound.Poly
public import UnivRcf.Proof.Sound.SignSet

/-! # `between` is sound for constant coefficients and ends -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {y s t : K}

/-- The weights of the two ends: both are positive, or `y` is at an end that it may reach. -/
def Weights (low high : Bool) (s t : K) : Prop :=
  0 < s ∧ 0 < t ∨ s = 1 ∧ t = 0 ∧ low = true ∨ s = 0 ∧ t = 1 ∧ high = true

theorem fields_pos {w k n h : Nat} (form : Form (2 ^ (w + 1)) s t k h n y) (hn : n < 2 ^ w)
    (clear : h &&& topBits w (k + 1) = 0) (hs : 0 < s) (ht : 0 < t) (pos : 0 < h) : 0 < y := by
  induction k generalizing h n y with
  | zero => exact form.2 ▸ cast_nat_pos pos
  | succ k ih =>
    by_cases first : 0 < h % 2 ^ (w + 1)
    · exact (form.fields hn clear (Preorder.le_of_lt hs) (Preorder.le_of_lt ht)).2.1 first hs
    obtain ⟨c, v, n', y', form, hv, hc, rfl⟩ := form
    obtain ⟨rfl, rfl, clear⟩ := lowest_field hv (by omega) clear
    have zero : h % 2 ^ (w + 1) = 0 := by omega
    have := ih form (by omega) clear
      (Nat.div_pos (Nat.le_of_dvd pos (Nat.dvd_of_mod_eq_zero zero)) (Nat.two_pow_pos _))
    rw [zero]
    simpa using OrderedRing.mul_pos ht this

theorem fieldSigns_sound {low high : Bool} {w k n h : Nat} (form : Form (2 ^ (w + 1)) s t k h n y)
    (hn : n < 2 ^ w) (weights : Weights low high s t) : (fieldSigns low high k w h).Has y := by
  simp only [fieldSigns, branch_eq, Nat.beq_eq]
  split
  case isFalse => exact .all
  rename_i clear
  replace clear : h &&& topBits w (k + 1) = 0 := topBits_eq w (k + 1) ▸ clear
  obtain rfl | pos := Nat.eq_zero_or_pos h
  · exact .inr (.inl ⟨form.eq_zero (by omega), rfl⟩)
  have ⟨hs, ht⟩ : 0 ≤ s ∧ 0 ≤ t := by unfold Weights at weights; clear clear hn form; grind only
  have ⟨nonneg, first, last⟩ := form.fields hn clear hs ht
  obtain lt | zero := lt_or_eq nonneg
  · exact .inr (.inr ⟨lt, Nat.ble_eq_true_of_le pos⟩)
  subst zero
  refine .inr (.inl ⟨rfl, ?_⟩)
  obtain ⟨hs, ht⟩ | ⟨rfl, rfl, rfl⟩ | ⟨rfl, rfl, rfl⟩ := weights
  · exact absurd (fields_pos form hn clear hs ht pos) (Preorder.lt_irrefl _)
  · have := mt (first · OrderedRing.zero_lt_one) (Preorder.lt_irrefl _)
    simp; omega
  · have := mt (last · OrderedRing.zero_lt_one) (Preorder.lt_irrefl _)
    simp; omega

/-- `y` is the mean of `a` and `b` with the weights `s` and `t`. -/
structure Mean (a b : Bound) (low high : Bool) (s t y : K) : Prop where
  weights : Weights low high s t
  pos : 0 < (a.den : Int) * s + (b.den : Int) * t
  eq : a.num * s + b.num * t = y * ((a.den : Int) * s + (b.den : Int) * t)

variable {low high : Bool} {a b : Bound}

theorem betweenBounds_sound {n : Nat} {value : Int → Nat → Int} (q : List Int) (mean : Mean a b low high s t y)
    (le : norm q ≤ n) (values : ∀ u v, value u v = (homogeneous q u v).1) :
    (betweenBounds (q.length - 1) n value a b low high).Has (eval q y) := by
  simp only [betweenBounds, branch_eq, Nat.ble_eq, values]
  generalize width _ = w
  split
  case isFalse => exact .all
  rename_i small
  cases q with
  | nil =>
    exact fieldSigns_sound (k := 0) (h := 0) (n := 0) ⟨Nat.le_refl _, by simp [eval]⟩ (Nat.two_pow_pos w) mean.weights
  | cons c q =>
    have form := (homogeneous_form (base := 2 ^ (w + 1)) rfl mean.eq (le_larger_left ..) (le_larger_right ..) c q).congr
      rfl (Nat.mul_le_mul_right _ le) rfl
    simp only [iabs_eq, iadd_eq, iscale_eq] at small ⊢
    rw [← SignSet.Has.scale (pow_pos mean.pos q.length), CommSemiring.mul_comm (eval _ y)]
    change SignSet.Has (K := K) (Int.rec _ _
      (homogeneous (c :: q) (a.num + (2 ^ (w + 1) : Nat) * b.num) (a.den + 2 ^ (w + 1) * b.den)).1) _
    generalize (homogeneous _ _ _).1 = v at form ⊢
    cases v with
    | ofNat h => exact fieldSigns_sound form small mean.weights
    | negSucc h =>
      have := (fieldSigns_sound (h := h + 1)
        ((form.scale (-1)).congr (by omega) (Nat.le_of_eq (Nat.one_mul _)) rfl) small mean.weights).mirror
      rwa [Ring.intCast_neg_one, ← Ring.neg_eq_neg_one_mul, AddCommGroup.neg_neg] at this

theorem raisedDigits_eq (w m : Nat) : digits w (.ofNat m) = (raisedDigits w m).map (idiff · (Nat.pow 2 w)) := by
  suffices ∀ fuel m, Nat.rec (motive := fun _ => Int → List Int) (fun _ => [])
      (fun _ next v => ((iabs v).beq 0).rec (lowDigit w v :: next (highDigits w v)) []) fuel (.ofNat m) =
      List.map (idiff · (Nat.pow 2 w)) (Nat.rec (motive := fun _ => Nat → List Nat) (fun _ => [])
        (fun _ next m => (m.beq 0).rec ((m.add (Nat.pow 2 w)).land ((Nat.pow 2 w.succ).sub 1) ::
          next ((m.add (Nat.pow 2 w)).shiftRight w.succ)) []) fuel m) from this m m
  intro fuel
  induction fuel with
  | zero => exact fun _ => rfl
  | succ fuel ih => exact fun | 0 => rfl | m + 1 => congrArg (List.cons _) (ih _)

theorem raisedValue_eq (raise : Nat) (cs : List Nat) (u : Int) (v : Nat) :
    raisedValue raise cs u v = (homogeneous (cs.map (idiff · raise)) u v).1 := by
  -- `sign` is that of `u`, and `step` is either of the two.
  have loop (sign : Int) (m : Nat) (step : Nat → List Nat → (Nat → Nat → Nat → Int) → Nat → Nat → Nat → Int)
      (unit : sign * sign = 1)
      (steps : ∀ c tail rest (plus minus power : Nat), ∃ plus' minus' : Nat,
        step c tail rest plus minus power = rest plus' minus' (power * m) ∧
        (plus' - minus' : Int) = sign * ((plus - minus : Int) * v + (c - raise : Int) * power))
      (plus minus power : Nat) :
      sign ^ cs.length * List.rec (motive := fun _ => Nat → Nat → Nat → Int) (fun plus minus _ => idiff plus minus)
        step cs plus minus power =
      (plus - minus : Int) * (v ^ cs.length : Nat) + power * (homogeneous (cs.map (idiff · raise)) (sign * m) v).1 := by
    induction cs generalizing plus minus power with
    | nil => simp [homogeneous]
    | cons c cs ih =>
      obtain ⟨plus', minus', next, eq⟩ := steps c cs
        (List.rec (motive := fun _ => Nat → Nat → Nat → Int) (fun plus minus _ => idiff plus minus) step cs) plus minus power
      have rest := ih plus' minus' (power * m)
      rw [← next, eq] at rest
      rw [List.map_cons, homogeneous_cons, List.length_map, List.length_cons, Int.pow_succ, Int.mul_right_comm,
        Nat.pow_succ, idiff_eq]
      refine (congrArg (· * sign) rest).trans ?_
      simp only [Int.natCast_mul]
      generalize ((v ^ cs.length : Nat) : Int) = p, (homogeneous _ _ _).1 = h
      clear ih steps rest next eq; grind only
  cases u with
  | ofNat m =>
    have := loop 1 m (fun c _ rest plus minus power =>
      rest ((plus.mul v).add (c.mul power)) ((minus.mul v).add (raise.mul power)) (power.mul m)) rfl
      (fun _ _ _ _ _ _ => ⟨_, _, rfl, by clear loop; simp; grind only⟩) 0 0 1
    rw [Int.one_pow, Int.one_mul, Int.one_mul] at this
    exact this.trans (by simp)
  | negSucc m =>
    have := loop (-1) m.succ (fun c _ rest plus minus power =>
      rest ((minus.mul v).add (raise.mul power)) ((plus.mul v).add (c.mul power)) (power.mul m.succ)) rfl
      (fun _ _ _ _ _ _ => ⟨_, _, rfl, by clear loop; simp; grind only⟩) 0 0 1
    rw [show -1 * (m.succ : Int) = .negSucc m by omega] at this
    refine (imul_eq ..).trans ?_
    rw [ipow_eq, length_eq]
    exact this.trans (by simp)

theorem leafBetween_sound {w n m : Nat} {z : K} (mean : Mean a b low high s t y)
    (packs : Packs (2 ^ (w + 1)) y (.ofNat m) n z) (fits : n < 2 ^ w) : (leafBetween w n a b low high m).Has z := by
  have ⟨value, le⟩ := digits_sound packs fits
  rw [raisedDigits_eq] at value le
  have := betweenBounds_sound _ mean le (raisedValue_eq _ _)
  rwa [value, List.length_map, ← length_eq] at this

theorem Poly.Sound.betweenBounds {σ : Nat → K} {x i : Nat} {p : Poly} {signs : SignSet} (h : p.Sound x σ y)
    (mean : Mean a b low high s t (σ i)) (found : p.betweenBounds? x i a b low high = some signs) : signs.Has y := by
  rw [betweenBounds?, rec_eq_ite] at found
  split at found
  next same =>
    obtain rfl := Nat.eq_of_beq_eq_true same
    obtain ⟨w, n, v | _⟩ := p <;> cases found
    obtain ⟨fits, ⟨packs⟩⟩ := h
    cases v with
    | ofNat m => exact leafBetween_sound mean packs fits
    | negSucc m => exact AddCommGroup.neg_neg y ▸ (leafBetween_sound (m := m + 1) mean packs.neg fits).mirror
  rcases single : p.univariate? x i with _ | q <;> rw [single] at found <;> cases found
  rw [h.univariate single, length_eq]
  exact betweenBounds_sound q mean (Nat.le_refl _) fun _ _ => rfl

end UnivRcf.Proof
