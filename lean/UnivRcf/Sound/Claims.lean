module
public import UnivRcf.Checker.Claims
public import UnivRcf.Sound.Packed

/-! # `checkSign` and `checkClaim` are sound -/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Ordered

variable {K : Type u} [OrderedField K]

/-- The top bits of `k` fields of `w + 1` bits. -/
def topBits (w : Nat) : Nat → Nat
  | 0 => 0
  | k + 1 => 2 ^ w + 2 ^ (w + 1) * topBits w k

theorem topBits_eq (w k : Nat) :
    2 ^ w * (((2 ^ (w + 1)) ^ k - 1) / (2 ^ (w + 1) - 1)) = topBits w k := by
  obtain ⟨y, hy, pos⟩ : ∃ y, 2 ^ (w + 1) = y + 1 ∧ 0 < y :=
    ⟨2 ^ (w + 1) - 1, by have := Nat.two_pow_pos w; omega⟩
  have : ∃ ones, (y + 1) ^ k = ones * y + 1 ∧ topBits w k = 2 ^ w * ones := by
    induction k with
    | zero => exact ⟨0, by simp [topBits]⟩
    | succ k ih =>
      obtain ⟨ones, h, g⟩ := ih
      refine ⟨1 + (y + 1) * ones, by rw [Nat.pow_succ, h]; grind, ?_⟩
      rw [topBits, g, hy, Nat.mul_add, Nat.mul_one, Nat.mul_left_comm]
  obtain ⟨ones, h, g⟩ := this
  rw [hy, h, g, Nat.add_sub_cancel, Nat.add_sub_cancel, Nat.mul_div_cancel _ pos]

/-- With its top bit clear, the lowest field borrowed nothing. -/
theorem lowest_field {w h m : Nat} {c v : Int} (hv : h = c + (2 ^ (w + 1) : Nat) * v)
    (hc : c.natAbs < 2 ^ w) (clear : h &&& (2 ^ w + 2 ^ (w + 1) * m) = 0) :
    c = (h % 2 ^ (w + 1) : Nat) ∧ v = (h / 2 ^ (w + 1) : Nat) ∧ h / 2 ^ (w + 1) &&& m = 0 := by
  have lt : 2 ^ w < 2 ^ (w + 1) := by omega
  have low := congrArg (· % 2 ^ (w + 1)) clear
  have high := congrArg (· / 2 ^ (w + 1)) clear
  simp only [Nat.and_mod_two_pow, Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt lt, Nat.zero_mod] at low
  simp only [Nat.and_div_two_pow, Nat.add_mul_div_left _ _ (Nat.two_pow_pos _), Nat.div_eq_of_lt lt,
    Nat.zero_add, Nat.zero_div] at high
  have small : h % 2 ^ (w + 1) < 2 ^ w := Nat.lt_of_not_le fun le => by
    have set : (h % 2 ^ (w + 1)).testBit w := by
      have := Nat.mod_lt h (Nat.two_pow_pos (w + 1))
      rw [Nat.testBit_eq_decide_div_mod_eq, Nat.div_eq_of_lt_le (k := 1) (by omega) (by omega)]
      rfl
    have := Nat.testBit_and (h % 2 ^ (w + 1)) (2 ^ w) w
    rw [low, set, Nat.testBit_two_pow_self, Nat.zero_testBit] at this
    cases this
  have split := Nat.mod_add_div h (2 ^ (w + 1))
  have double : 2 ^ (w + 1) = 2 * 2 ^ w := by omega
  generalize 2 ^ (w + 1) = y at *
  generalize h % y = r at *
  generalize h / y = d at *
  have same : (y : Int) * (v - d) = r - c := by subst split; grind
  have size := congrArg Int.natAbs same
  rw [Int.natAbs_mul, Int.natAbs_natCast] at size
  have := @Nat.le_mul_of_pos_right (v - d).natAbs y
  have : v - d = 0 := by omega
  rw [this] at same
  exact ⟨by omega, by omega, high⟩

theorem Form.fields {w k n h : Nat} {s t y : K} (form : Form (2 ^ (w + 1)) s t k h n y)
    (hn : n < 2 ^ w) (clear : h &&& topBits w (k + 1) = 0) (hs : 0 ≤ s) (ht : 0 ≤ t) :
    0 ≤ y ∧ (0 < h % 2 ^ (w + 1) → 0 < s → 0 < y) ∧ ((2 ^ (w + 1)) ^ k ≤ h → 0 < t → 0 < y) := by
  induction k generalizing h n y with
  | zero =>
    rw [form.2]
    exact ⟨cast_nat_nonneg h, fun pos _ => cast_nat_pos (Nat.lt_of_lt_of_le pos (Nat.mod_le ..)),
      fun pos _ => cast_nat_pos pos⟩
  | succ k ih =>
    obtain ⟨c, v, n', y', form, hv, hc, rfl⟩ := form
    obtain ⟨rfl, rfl, clear⟩ := lowest_field hv (by omega) clear
    obtain ⟨nonneg, -, last⟩ := ih form (by omega) clear
    have add (a b : K) (ha : 0 ≤ a) (hb : 0 ≤ b) :
      0 ≤ a + b ∧ (0 < a → 0 < a + b) ∧ (0 < b → 0 < a + b) := by clear ih last hv hc; grind
    have ⟨sum, left, right⟩ := add _ _
      (OrderedRing.mul_nonneg (cast_nat_nonneg (h % 2 ^ (w + 1))) (pow_nonneg hs (k + 1)))
      (OrderedRing.mul_nonneg ht nonneg)
    exact ⟨sum, fun pos hs => left (OrderedRing.mul_pos (cast_nat_pos pos) (pow_pos hs _)),
      fun le ht => right (OrderedRing.mul_pos ht
        (last ((Nat.le_div_iff_mul_le (Nat.two_pow_pos _)).2 le) ht))⟩

theorem positiveFields_sound {w k n : Nat} {v : Int} {s t y : K}
    (check : positiveFields v k w = true) (form : Form (2 ^ (w + 1)) s t k v n y) (hn : n < 2 ^ w)
    (hs : 0 ≤ s) (ht : 0 ≤ t) (some : 0 < s ∨ 0 < t) : 0 < y := by
  cases v with
  | negSucc _ => cases check
  | ofNat h =>
    simp only [positiveFields, Bool.and_eq_true, Nat.beq_eq, Nat.ble_eq] at check
    have ⟨_, first, last⟩ := form.fields hn (topBits_eq w (k + 1) ▸ check.1.1) hs ht
    exact some.elim (first check.1.2) (last check.2)

theorem homogeneous_cons (c : Int) (q : List Int) (u : Int) (v : Nat) :
    (homogeneous (c :: q) u v).1 = (v ^ q.length : Nat) * c + u * (homogeneous q u v).1 := by
  have power : (homogeneous q u v).2 = v ^ q.length := by
    induction q with
    | nil => rfl
    | cons c q ih => rw [List.length_cons, Nat.pow_succ', ← ih]; rfl
  rw [← power, ← iscale_eq, ← imul_eq, ← iadd_eq]
  rfl

theorem homogeneous_append (p q : List Int) (u : Int) (v : Nat) : (homogeneous (p ++ q) u v).1 =
    (v ^ q.length : Nat) * (homogeneous p u v).1 + u ^ p.length * (homogeneous q u v).1 := by
  induction p with
  | nil => simp [show (homogeneous [] u v).1 = 0 from rfl]
  | cons c p ih =>
    have ring (a b d e f : Int) : a * b * c + u * (b * d + e * f) = b * (a * c + u * d) + e * u * f := by
      clear ih; grind
    rw [List.cons_append, homogeneous_cons, homogeneous_cons, ih, List.length_append, List.length_cons,
      Nat.pow_add, Int.natCast_mul, Int.pow_succ]
    exact ring ..

theorem byHalves_eq (q : List Int) (u : Int) (v : Nat) : byHalves q u v = (homogeneous q u v).1 := by
  unfold byHalves
  generalize 40 = fuel
  induction fuel generalizing q with
  | zero => rfl
  | succ fuel ih =>
    dsimp only at ih ⊢
    rw [ih, ih, branch_eq, withLiteral_eq, withLiteral_eq, iadd_eq, iscale_eq, imul_eq, ipow_eq, take_eq, drop_eq]
    simp only [length_eq, Nat.pow_eq, ← homogeneous_append, List.take_append_drop, ite_self]

theorem norm_cons (c : Int) (q : List Int) : norm (c :: q) = c.natAbs + norm q := by simp [norm]

/-- The transformed polynomial of `checkSign` is a positive multiple of `q` at `x`. -/
theorem homogeneous_form {base size : Nat} {a b : Bound} {s t x d : K}
    (hd : (a.den : Int) * s + (b.den : Int) * t = d) (hx : a.num * s + b.num * t = x * d)
    (hnum : a.num.natAbs + b.num.natAbs ≤ size) (hden : a.den + b.den ≤ size)
    (c : Int) (q : List Int) :
    Form base s t q.length (homogeneous (c :: q) (a.num + base * b.num) (a.den + base * b.den)).1
      (norm (c :: q) * size ^ q.length) (d ^ q.length * eval (c :: q) x) := by
  have power (k : Nat) :
      Form base s t k ((a.den + base * b.den) ^ k : Nat) (size ^ k) (d ^ k) := by
    induction k with
    | zero => exact ⟨Nat.le_refl _, (Semiring.pow_zero d).trans Ring.intCast_one.symm⟩
    | succ k ih =>
      refine (ih.mulLinear a.den b.den).congr ?_ ?_ ?_
      · rw [Nat.pow_succ']; simp
      · rw [Nat.pow_succ']; exact Nat.mul_le_mul_right _ hden
      · rw [hd, Semiring.pow_succ, CommSemiring.mul_comm]
  induction q generalizing c with
  | nil =>
    rw [homogeneous_cons]
    refine ⟨by simp [homogeneous, norm], ?_⟩
    simp [homogeneous, eval, Semiring.pow_zero, Semiring.one_mul, Semiring.mul_zero, Semiring.add_zero]
  | cons e q ih =>
    rw [homogeneous_cons, norm_cons, List.length_cons]
    refine (((power _).scale c).add ((ih e).mulLinear a.num b.num)).congr ?_ ?_ ?_
    · rw [Int.mul_comm]
    · rw [Nat.add_mul c.natAbs, Nat.pow_succ', Nat.mul_left_comm (norm _)]
      exact Nat.add_le_add_left (Nat.mul_le_mul_right _ hnum) _
    · rw [hx, Semiring.pow_succ, eval.eq_2 x c]
      generalize d ^ q.length = u
      clear ih power hd hx
      grind

/-- `a ≤ x`, where `⟨-1, 0⟩` is below everything. -/
def Bound.Below (a : Bound) (x : K) : Prop := a.num ≤ (a.den : Int) * x

/-- `x ≤ a`, where `⟨1, 0⟩` is above everything. -/
def Bound.Above (a : Bound) (x : K) : Prop := (a.den : Int) * x ≤ a.num

theorem Bound.total (a : Bound) (x : K) : a.Above x ∨ a.Below x := Std.le_total

/-- `y` has the strict sign that a claim gives it. -/
def HasSign (positive : Bool) (y : K) : Prop := if positive then 0 < y else y < 0

theorem checkSign_sound {q : List Int} {positive : Bool} {a b : Bound} {x : K}
    (check : checkSign q positive a b = true) (ha : a.Below x) (hb : b.Above x) :
    HasSign positive (eval q x) := by
  obtain ⟨s, t, hs, ht, some, hx⟩ : ∃ s t : K, 0 ≤ s ∧ 0 ≤ t ∧ (0 < s ∨ 0 < t) ∧
      a.num * s + b.num * t = x * ((a.den : Int) * s + (b.den : Int) * t) := by
    clear check
    unfold Bound.Below at ha
    unfold Bound.Above at hb
    generalize ((a.den : Int) : K) = d₁, ((b.den : Int) : K) = d₂, (a.num : K) = n₁,
      (b.num : K) = n₂ at *
    by_cases h : n₁ = d₁ * x
    · exact ⟨1, 0, by grind, by grind, by grind, by grind⟩
    · exact ⟨n₂ - d₂ * x, d₁ * x - n₁, by grind, by grind, .inr (by grind), by grind⟩
  simp only [checkSign, byHalves_eq, Bool.and_eq_true, Nat.ble_eq] at check
  generalize width _ = w at check
  obtain ⟨small, check⟩ := check
  cases q with
  | nil =>
    replace check : positiveFields (.ofNat 0) 0 w = true := by cases positive <;> exact check
    simp [-Int.ofNat_eq_natCast, positiveFields] at check
  | cons c q =>
    have form := homogeneous_form (base := 2 ^ (w + 1)) rfl hx (le_larger_left ..)
      (le_larger_right ..) c q
    have hd := pow_nonneg (n := q.length) (a := (a.den : Int) * s + (b.den : Int) * t) <| by
      have := OrderedRing.mul_nonneg (cast_nat_nonneg a.den) hs
      have := OrderedRing.mul_nonneg (cast_nat_nonneg b.den) ht
      simpa [Semiring.add_zero] using OrderedAdd.add_le_add ‹0 ≤ _ * s› this
    have cancel {u y : K} (hu : 0 ≤ u) (h : 0 < u * y) : 0 < y :=
      (OrderedRing.mul_pos_iff.1 h).elim (·.2) fun h => absurd hu (Preorder.not_ge_of_lt h.1)
    simp only [iabs_eq, length_eq, iadd_eq, iscale_eq, ineg_eq, branch_eq] at small check
    cases positive with
    | true => exact cancel hd (positiveFields_sound check form small hs ht some)
    | false =>
      refine OrderedAdd.neg_pos_iff.1 (cancel hd (positiveFields_sound check
        ((form.scale (-1)).congr (Int.neg_one_mul _) (Nat.le_of_eq (Nat.one_mul _)) ?_) small hs ht some))
      rw [Ring.intCast_neg_one, ← Ring.neg_eq_neg_one_mul, Ring.mul_neg]

theorem checkClaim_sound {c : Cover} {claim : Claim} {x : K} (check : checkClaim c claim = true)
    (ha : (c.lower claim.first).Below x) (hb : (c.upper claim.last).Above x) :
    HasSign claim.positive (eval (c.factor claim.factor) x) := by
  unfold checkClaim at check
  generalize c.lower claim.first = a, claim.splits = splits at *
  induction splits generalizing a with
  | nil => exact checkSign_sound check ha hb
  | cons split splits ih =>
    simp only [fold_cons, Bool.and_eq_true] at check
    exact (split.total x).elim (checkSign_sound check.1 ha) fun h => ih _ check.2 h

/-- `x` lies in that cell, and so in each stretch of cells around it. -/
def Cover.InCell (c : Cover) (x : K) (cell : Nat) : Prop :=
  (∀ i ≤ cell, (c.lower i).Below x) ∧ ∀ i ≥ cell, (c.upper i).Above x

theorem below_all (x : K) : Bound.Below ⟨-1, 0⟩ x := by
  simp only [Bound.Below, Int.natCast_zero, Ring.intCast_zero, Ring.intCast_neg_one]; grind

theorem above_all (x : K) : Bound.Above ⟨1, 0⟩ x := by
  simp only [Bound.Above, Int.natCast_zero, Ring.intCast_zero, Ring.intCast_one]; grind

theorem ascending_cons {a : Bound} {cuts : List Bound} (h : ascending (a :: cuts) = true) :
    0 < a.den ∧ ascending cuts = true ∧ ∀ b ∈ cuts.head?, b.den * a.num < a.den * b.num := by
  change (Nat.ble 1 a.den && ascending cuts && _) = true at h
  simp only [Bool.and_eq_true, Nat.ble_eq] at h
  refine ⟨h.1.1, h.1.2, ?_⟩
  cases cuts with
  | nil => simp
  | cons b cuts => have := h.2; simp at this ⊢; omega

theorem Bound.Above.trans {a b : Bound} {x : K} (h : a.Above x) (pos : 0 < a.den)
    (lt : b.den * a.num < a.den * b.num) : b.Above x := by
  have gap := cast_pos (K := K) (Int.sub_pos.2 lt)
  rw [Ring.intCast_sub, Ring.intCast_mul, Ring.intCast_mul] at gap
  have := OrderedRing.mul_le_mul_of_nonneg_left h (cast_nat_nonneg b.den)
  refine (Field.IsOrdered.mul_le_mul_iff_of_pos_left (cast_nat_pos pos)).1 ?_
  generalize ((a.den : Int) : K) = d₁, ((b.den : Int) : K) = d₂, (a.num : K) = n₁,
    (b.num : K) = n₂ at *
  grind

theorem above_rest {a : Bound} {cuts : List Bound} {x : K} (h : ascending (a :: cuts) = true)
    (ha : a.Above x) (i : Nat) : ((a :: cuts)[i]?.getD ⟨1, 0⟩).Above x := by
  induction i generalizing a cuts with
  | zero => exact ha
  | succ i ih =>
    have ⟨pos, rest, lt⟩ := ascending_cons h
    cases cuts with
    | nil => exact above_all x
    | cons b cuts => exact ih rest (ha.trans pos (lt b rfl))

theorem exists_cell {c : Cover} (h : ascending c.cuts = true) (x : K) :
    ∃ cell ≤ c.cuts.length, c.InCell x cell := by
  simp only [Cover.InCell, Cover.lower, Cover.upper, nth_eq]
  suffices ∀ start : Bound, start.Below x → ∃ cell ≤ c.cuts.length,
      (∀ i ≤ cell, ((start :: c.cuts)[i]?.getD ⟨-1, 0⟩).Below x) ∧
      ∀ i ≥ cell, (c.cuts[i]?.getD ⟨1, 0⟩).Above x from this _ (below_all x)
  generalize c.cuts = cuts at *
  induction cuts with
  | nil => exact fun _ hs => ⟨0, Nat.le_refl _, by simpa, fun _ _ => above_all x⟩
  | cons a cuts ih =>
    intro start hs
    rcases a.total x with ha | ha
    · exact ⟨0, Nat.zero_le _, by simpa, fun i _ => above_rest h ha i⟩
    · obtain ⟨cell, le, below, above⟩ := ih (ascending_cons h).2.1 a ha
      exact ⟨cell + 1, Nat.succ_le_succ le,
        fun | 0, _ => hs | i + 1, hi => below i (by omega),
        fun | i + 1, hi => above i (by omega)⟩

end UnivRcf
