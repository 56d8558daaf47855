module
public import UnivRcf.Checker
public import UnivRcf.Sound.Roots
public import UnivRcf.Sound.Truth

/-! # The three checks are sound -/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Ordered

variable {K : Type u} [OrderedField K] {f : Formula} {c : Cover}

theorem ascending_of_wellFormed (h : wellFormed c = true) : ascending c.cuts = true := by
  simp only [wellFormed, Bool.and_eq_true] at h
  exact h.1.1.1.1.1

theorem Cover.holds_sound {x : K} {r : Nat} (h : c.InRegion x r)
    (claims : every c.signs (checkClaim c) = true) (bit : (c.holds f).testBit r) : f.holds x :=
  truth_sound (table_sound h claims) (fun _ => .whole Nat.one_pos (absurd rfl ·) <|
    Packs.one.mulX.congr (Int.mul_one _) (Nat.le_refl _) (congrArg _ Ring.intCast_one.symm)) bit

/-- A checked cover shows the formula everywhere, in any ordered field. -/
theorem checkCover_sound (check : checkCover f c = true) (x : K) : f.holds x := by
  simp only [checkCover, Bool.and_eq_true, Nat.beq_eq] at check
  obtain ⟨cell, le, inCell⟩ := exists_cell (ascending_of_wellFormed check.1.1) x
  obtain ⟨side, lt, onSide⟩ :
      ∃ side < 3, Side side (eval (c.factor ((c.pivots[cell]?.getD none).getD 0)) x) :=
    match LinearOrder.trichotomy (eval (c.factor ((c.pivots[cell]?.getD none).getD 0)) x) 0 with
    | .inl h => ⟨0, by decide, .inl ⟨rfl, h⟩⟩
    | .inr (.inl h) => ⟨1, by decide, .inr (.inl ⟨rfl, h⟩)⟩
    | .inr (.inr h) => ⟨2, by decide, .inr (.inr ⟨rfl, h⟩)⟩
  have div : (3 * cell + side) / 3 = cell := by omega
  have mod : (3 * cell + side) % 3 = side := by omega
  have region : c.InRegion x (3 * cell + side) :=
    ⟨by simp [Cover.regions]; omega, div.symm ▸ inCell, fun j e => by
      rw [div] at e; rw [e] at onSide; rw [mod]; exact onSide⟩
  exact c.holds_sound region check.1.2 (check.2 ▸ (testBit_firstRegions _).2 region.lt)

theorem Bound.exists_value (a : Bound) (pos : 0 < a.den) : ∃ x : K, x * (a.den : Int) = a.num :=
  ⟨_, Field.div_mul_cancel (Preorder.ne_of_gt (cast_nat_pos pos))⟩

/-- A checked point shows the formula somewhere, in any ordered field. -/
theorem checkPoint_sound {a : Bound} (check : checkPoint f a = true) : ∃ x : K, f.holds x := by
  simp only [checkPoint, Bool.and_eq_true, Nat.beq_eq, Nat.ble_eq] at check
  obtain ⟨x, hx⟩ := a.exists_value (K := K) check.1
  refine ⟨x, truth_sound (r := 0) (fun _ => List.forall_mem_singleton.2 Entry.one_sound)
    (fun _ => .whole check.1 (absurd rfl ·) ?_) (by rw [check.2]; rfl)⟩
  rw [hx, iabs_eq]
  exact .const _

theorem homogeneous_value {a : Bound} {x : K} (hx : x * (a.den : Int) = a.num) (q : List Int) :
    ((homogeneous q a.num a.den).1 : K) * (a.den : Int) = eval q x * ((a.den : Int) : K) ^ q.length := by
  induction q with
  | nil => rw [eval, Semiring.zero_mul]; exact (congrArg (· * _) Ring.intCast_zero).trans (Semiring.zero_mul _)
  | cons c q ih =>
    have ring (d u c h e : K) (ih : h * d = e * u) : (u * c + x * d * h) * d = (c + x * e) * (u * d) := by
      clear hx; grind
    rw [homogeneous_cons, Ring.intCast_add, Ring.intCast_mul, Ring.intCast_mul, Int.natCast_pow,
      Ring.intCast_pow, ← hx, List.length_cons, Semiring.pow_succ]
    exact ring _ _ _ _ _ ih

theorem Bound.compare_value {a : Bound} {v : K} (pos : 0 < a.den) (hv : v * (a.den : Int) = a.num)
    (x : K) : (a.Below x ↔ v ≤ x) ∧ (a.Above x ↔ x ≤ v) := by
  simp only [Bound.Below, Bound.Above, ← hv, CommSemiring.mul_comm v,
    Field.IsOrdered.mul_le_mul_iff_of_pos_left (cast_nat_pos (K := K) pos), and_self]

/-- A checked root shows the formula somewhere, in a complete field. -/
theorem checkRoot_sound [Complete K] (check : checkRoot f c = true) : ∃ x : K, f.holds x := by
  simp only [checkRoot, changesSign, Bool.and_eq_true, Nat.beq_eq, length_eq] at check
  obtain ⟨⟨⟨formed, claims⟩, two, change⟩, bit⟩ := check
  obtain ⟨a, b, cuts⟩ : ∃ a b, c.cuts = [a, b] := match c.cuts, two with | [a, b], _ => ⟨a, b, rfl⟩
  have ⟨posA, rest, lt⟩ := ascending_cons (cuts ▸ ascending_of_wellFormed formed)
  have posB := (ascending_cons rest).1
  obtain ⟨u, hu⟩ := a.exists_value (K := K) posA
  obtain ⟨v, hv⟩ := b.exists_value (K := K) posB
  have le : u ≤ v := (b.compare_value posB hv u).2.1
    (((a.compare_value posA hu u).2.2 (Std.le_refl _)).trans posA (lt b rfl))
  cases pivot : nth c.pivots 1 none with
  | none => rw [pivot] at change; cases change
  | some j =>
    rw [pivot, show c.lower 1 = a by rw [Cover.lower, cuts]; rfl,
      show c.upper 1 = b by rw [Cover.upper, cuts]; rfl] at change
    have sign {a : Bound} {x : K} (pos : 0 < a.den) (hx : x * (a.den : Int) = a.num) :=
      And.intro (same_sign (cast_nat_pos pos) (homogeneous_value hx (c.factor j)))
        (same_sign (y := eval (c.factor j) x) (pow_pos (cast_nat_pos pos) (c.factor j).length) rfl)
    replace change := cast_pos (K := K) ((ipos_eq _).1 change)
    rw [ineg_eq, imul_eq, Ring.intCast_neg, Ring.intCast_mul, ← Ring.neg_mul] at change
    have ⟨a₁, a₂⟩ := sign posA hu
    have ⟨b₁, b₂⟩ := sign posB hv
    obtain ⟨x, ux, xv, root⟩ := exists_root (c.factor j) le <| by
      obtain ⟨ha, hb⟩ | ⟨ha, hb⟩ := OrderedRing.mul_pos_iff.1 change
      · exact OrderedRing.mul_neg_of_neg_of_pos (a₂.1.2 (a₁.1.1 (OrderedAdd.neg_pos_iff.1 ha)))
          (b₂.2.2 (b₁.2.1 hb))
      · rw [← OrderedAdd.neg_pos_iff, AddCommGroup.neg_neg] at ha
        exact OrderedRing.mul_neg_of_pos_of_neg (a₂.2.2 (a₁.2.1 ha)) (b₂.1.2 (b₁.1.1 hb))
    have lt : 4 < c.regions := by simp [Cover.regions, cuts]
    refine ⟨x, c.holds_sound ⟨lt, ?_, fun i e => ?_⟩ claims ?_⟩
    · simp only [Cover.InCell, Cover.lower, Cover.upper, nth_eq, cuts]
      exact ⟨fun | 0, _ => below_all x | 1, _ => (a.compare_value posA hu x).1.2 ux,
        fun | 1, _ => (b.compare_value posB hv x).2.2 xv | _ + 2, _ => above_all x⟩
    · rw [nth_eq, show c.pivots[1]? = _ from e] at pivot
      cases pivot
      exact .inr (.inl ⟨rfl, root⟩)
    · rw [Nat.testBit_eq_decide_div_mod_eq, ← Nat.shiftRight_eq_div_pow]
      exact decide_eq_true bit

end UnivRcf
