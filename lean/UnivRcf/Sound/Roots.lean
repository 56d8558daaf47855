module
public import UnivRcf.Sound.Packed

/-! # The intermediate value theorem for polynomials, from least upper bounds -/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Ordered

variable {K : Type u} [OrderedField K]

/-- `|y| ≤ m`. -/
def Within (m y : K) : Prop := -m ≤ y ∧ y ≤ m

theorem Within.mul {m n y z : K} (h : Within m y) (g : Within n z) : Within (m * n) (y * z) := by
  unfold Within at *
  have := @OrderedRing.mul_nonneg K _ _ _ _ _ _ (m - y) (n - z) (by grind) (by grind)
  have := @OrderedRing.mul_nonneg K _ _ _ _ _ _ (m - y) (n + z) (by grind) (by grind)
  have := @OrderedRing.mul_nonneg K _ _ _ _ _ _ (m + y) (n - z) (by grind) (by grind)
  have := @OrderedRing.mul_nonneg K _ _ _ _ _ _ (m + y) (n + z) (by grind) (by grind)
  grind

theorem exists_within (a b : K) : ∃ m, 0 ≤ m ∧ ∀ y, a ≤ y → y ≤ b → Within m y :=
  ⟨absolute a + absolute b, by unfold Within absolute choose; grind⟩

/-- On a bounded set a polynomial is bounded, and so is its slope. -/
theorem eval_lipschitz (q : List Int) {r : K} (hr : 0 ≤ r) : ∃ m l, 0 ≤ m ∧ 0 < l ∧
    ∀ y, Within r y → Within m (eval q y) ∧
      ∀ z, Within r z → y ≤ z → Within (l * (z - y)) (eval q z - eval q y) := by
  induction q with
  | nil => exact ⟨0, 1, by simp only [eval, Within]; grind⟩
  | cons c q ih =>
    obtain ⟨m, l, hm, hl, ih⟩ := ih
    simp only [eval]
    generalize (c : K) = c
    obtain ⟨n, hn, hc⟩ := exists_within c c
    replace hc := hc c (Std.le_refl _) (Std.le_refl _)
    have := OrderedRing.mul_nonneg hr hm
    have := OrderedRing.mul_nonneg hr (Preorder.le_of_lt hl)
    refine ⟨n + r * m, m + r * l + 1, by grind, by grind, fun y hy => ⟨?_, fun z hz le => ?_⟩⟩
    · have := hy.mul (ih y hy).1
      clear ih; unfold Within at *; grind
    · have := hz.mul ((ih y hy).2 z hz le)
      have := (ih y hy).1.mul (show Within (z - y) (z - y) by unfold Within; grind)
      clear ih; unfold Within at *; grind

theorem exists_zero [Complete K] {f : K → K} {a b l : K} (le : a ≤ b) (hl : 0 < l) (ha : f a < 0)
    (hb : 0 < f b) (slope : ∀ y z, a ≤ y → y ≤ z → z ≤ b → f z - f y ≤ l * (z - y)) :
    ∃ c, a ≤ c ∧ c ≤ b ∧ f c = 0 := by
  have start : a ≤ a ∧ a ≤ b ∧ f a ≤ 0 := ⟨Std.le_refl _, le, Preorder.le_of_lt ha⟩
  obtain ⟨c, upper, least⟩ := Complete.lub (fun y => a ≤ y ∧ y ≤ b ∧ f y ≤ 0) a b start fun _ h => h.2.1
  have ac := upper a start
  have cb := least b fun _ h => h.2.1
  -- `f` keeps the sign of `f c` from `c` to `c - step`.
  obtain ⟨step, eq⟩ : ∃ step, l * step = f c :=
    ⟨l⁻¹ * f c, by rw [← Semiring.mul_assoc, Field.mul_inv_cancel (Preorder.ne_of_gt hl), Semiring.one_mul]⟩
  have sign := same_sign hl ((CommSemiring.mul_comm step l).trans eq)
  have mono (u v : K) := Field.IsOrdered.mul_le_mul_iff_of_pos_left (a := u) (b := v) hl
  have nonpos : c ≤ c - step := least _ fun y hy => by
    have := slope y c hy.1 (upper y hy) cb
    have := mono step (c - y)
    clear slope upper least mono; grind
  have nonneg : c - step ≤ c := by
    have := slope c b ac cb (Std.le_refl _)
    have := mono (-step) (b - c)
    have := mono (b - c) (-step)
    have := slope c (c - step) ac nonpos
    have := upper (c - step)
    clear slope upper least mono; grind
  exact ⟨c, ac, cb, by clear slope upper least mono; grind⟩

theorem exists_root [Complete K] (q : List Int) {a b : K} (le : a ≤ b)
    (change : eval q a * eval q b < 0) : ∃ c, a ≤ c ∧ c ≤ b ∧ eval q c = 0 := by
  obtain ⟨r, hr, within⟩ := exists_within a b
  obtain ⟨_, l, -, hl, h⟩ := eval_lipschitz q hr
  have slope (y z : K) (ay : a ≤ y) (yz : y ≤ z) (zb : z ≤ b) :=
    (h y (within y ay (Std.le_trans yz zb))).2 z (within z (Std.le_trans ay yz) zb) yz
  clear h within
  rw [← OrderedAdd.neg_pos_iff, ← Ring.neg_mul] at change
  obtain ⟨ha, hb⟩ | ⟨ha, hb⟩ := OrderedRing.mul_pos_iff.1 change
  · exact exists_zero le hl (OrderedAdd.neg_pos_iff.1 ha) hb fun y z ay yz zb => (slope y z ay yz zb).2
  · obtain ⟨c, ac, cb, root⟩ := exists_zero (f := fun y => -eval q y) le hl ha
      (OrderedAdd.neg_pos_iff.2 hb) fun y z ay yz zb => by
        have := (slope y z ay yz zb).1
        clear slope change; grind
    exact ⟨c, ac, cb, by clear slope change; grind⟩

end UnivRcf
