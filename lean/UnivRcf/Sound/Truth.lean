module
public import UnivRcf.Checker.Truth
public import UnivRcf.Sound.Table

/-! # `pieces` and `truth` are sound -/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Ordered

/-- `P` is true of each piece that covers region `r`. -/
def Covering (r : Nat) (P : Int → Int → Prop) (pieces : List Piece) : Prop :=
  ∀ s ∈ pieces, s.mask.testBit r → P s.p s.q

namespace Covering
variable {r mask : Nat} {P A B : Int → Int → Prop} {as bs rest : List Piece} {p q : Int}

theorem nil : Covering r P [] := fun _ h => nomatch h

theorem cons (h : mask.testBit r → P p q) (ih : Covering r P rest) :
    Covering r P (⟨mask, p, q⟩ :: rest) := List.forall_mem_cons.2 ⟨h, ih⟩

theorem emit {other : Nat} (h : mask.testBit r → other.testBit r → P p q) (ih : Covering r P rest) :
    Covering r P (emit (mask.land other) p q rest) := by
  unfold UnivRcf.emit
  cases (mask.land other).beq 0 with
  | true => exact ih
  | false => exact .cons (by simpa using h) ih

theorem fold {step : Piece → List Piece → List Piece} (ha : Covering r A as) (last : Covering r P bs)
    (h : ∀ s rest, (s.mask.testBit r → A s.p s.q) → Covering r P rest → Covering r P (step s rest)) :
    Covering r P (fold as bs step) :=
  fold_invariant _ last fun s mem rest => h s rest (ha s mem)

theorem pairs {visit} (ha : Covering r A as) (hb : Covering r B bs)
    (h : ∀ mask s t rest, (mask.testBit r → A s.p s.q ∧ B t.p t.q) → Covering r P rest →
      Covering r P (visit mask s t rest)) : Covering r P (pairs as bs visit) :=
  ha.fold .nil fun s _ hs ih => hb.fold ih fun t _ ht ih => by
    cases (s.mask.land t.mask).beq 0 with
    | true => exact ih
    | false => exact h _ _ _ _ (by simpa using fun a b => ⟨hs a, ht b⟩) ih

end Covering

theorem testBit_land {m n r : Nat} (h : (m.land n).testBit r) : m.testBit r ∧ n.testBit r := by
  simpa using h

theorem testBit_without {m n r : Nat} (h : (without m n).testBit r) : m.testBit r := by
  revert h
  simp only [without, xor_eq, land_eq, Nat.testBit_xor, Nat.testBit_and]
  cases m.testBit r <;> simp

variable {K : Type u} [OrderedField K] {ctx : Context} {r : Nat} {x y z : K}

/-- `y = p / (scale * q)` with `q` positive, where `p` and `q` are packed. -/
def Fraction (base : Nat) (x : K) (scale top bottom : Nat) (y : K) (p q : Int) : Prop :=
  ∃ d, 0 < d ∧ Packs base x q bottom d ∧ Packs base x p top (y * ((scale : Int) * d))

namespace Fraction
variable {base scale top bottom : Nat} {p q : Int}

theorem neg : Fraction base x scale top bottom y p q →
    Fraction base x scale top bottom (-y) (ineg p) q
  | ⟨d, pos, hq, hp⟩ => ⟨d, pos, hq, hp.neg.congr (ineg_eq p).symm (Nat.le_refl _) (Ring.neg_mul ..).symm⟩

theorem lift {k scale' top' bottom' : Nat} (hs : k * scale = scale') (ht : k * top ≤ top')
    (hb : bottom ≤ bottom') : Fraction base x scale top bottom y p q →
    Fraction base x scale' top' bottom' y (iscale k p) q
  | ⟨d, pos, hq, hp⟩ => ⟨d, pos, hq.mono hb, (hp.scale k).congr (iscale_eq k p).symm ht (by
    rw [← hs, cast_nat_mul, Semiring.mul_assoc, CommSemiring.mul_left_comm])⟩

theorem signs (hc : ctx.Sound r x) (hs : 0 < scale) :
    Fraction ctx.base x scale top bottom y p q → (lookup ctx p top).Sound r y
  | ⟨_, pos, _, hp⟩ =>
    (lookup_sound hc hp).of_same_sign (same_sign (OrderedRing.mul_pos (cast_nat_pos hs) pos) rfl)

theorem inv (hs : 0 < scale) (hy : 0 < y) : Fraction base x scale top bottom y p q →
    Fraction base x 1 (scale * bottom) (larger top 1) y⁻¹ (iscale scale q) p
  | ⟨d, pos, hq, hp⟩ =>
    ⟨_, OrderedRing.mul_pos hy (OrderedRing.mul_pos (cast_nat_pos hs) pos),
      hp.mono (le_larger_left ..), (hq.scale scale).congr (iscale_eq ..).symm (Nat.le_refl _) (by
        rw [Int.natCast_one, Ring.intCast_one, Semiring.one_mul, ← Semiring.mul_assoc,
          Field.inv_mul_cancel (Preorder.ne_of_gt hy), Semiring.one_mul])⟩

end Fraction

/-- `a` stands for `y` at `x`, in region `r`. -/
structure Value.Sound (a : Value) (ctx : Context) (r : Nat) (x y : K) : Prop where
  scale : 0 < a.scale
  numeral : a.numeral ≠ 0 → y = (a.numeral : Int)
  pieces : Covering r (Fraction ctx.base x a.scale a.top a.bottom y) (a.pieces ctx)

/-- What `m` says of region `r` is true of `p`. -/
def Masks.Sound (m : Masks) (r : Nat) (p : Prop) : Prop :=
  (m.holds.testBit r → p) ∧ (m.fails.testBit r → ¬p)

theorem Value.lift_comm (a b : Value) : lift b a * b.scale = lift a b * a.scale := by
  simp only [lift, div_eq, Nat.gcd_comm b.scale]
  rw [Nat.div_mul_right_comm (Nat.gcd_dvd_left ..), Nat.div_mul_right_comm (Nat.gcd_dvd_right ..),
    Nat.mul_comm]

theorem Value.cross_sound {a b : Value} {base : Nat} {p₁ q₁ p₂ q₂ : Int} :
    Fraction base x a.scale a.top a.bottom y p₁ q₁ → Fraction base x b.scale b.top b.bottom z p₂ q₂ →
    Fraction base x (lift a b * a.scale) (crossNorm a b) (a.bottom * b.bottom) (y + z)
      (cross a b p₁ q₁ p₂ q₂) (imul q₁ q₂)
  | ⟨d, hd, hq₁, hp₁⟩, ⟨e, he, hq₂, hp₂⟩ => by
    refine ⟨d * e, OrderedRing.mul_pos hd he, imul_eq .. ▸ hq₁.mul hq₂,
      (((hp₁.mul hq₂).scale (lift a b)).add ((hp₂.mul hq₁).scale (lift b a))).congr
        (by simp [cross]) (Nat.le_refl _) ?_⟩
    have ring (k l m n : K) (h : l * n = k * m) :
        k * (y * (m * d) * e) + l * (z * (n * e) * d) = (y + z) * (k * m * (d * e)) := by
      clear hd he hq₁ hp₁ hq₂ hp₂; grind
    rw [cast_nat_mul]
    exact ring _ _ _ _ (by rw [← cast_nat_mul, ← cast_nat_mul, lift_comm])

namespace Value.Sound
variable {a b : Value}

theorem whole {p : Context → Int} {top scale n : Nat} (hs : 0 < scale) (hn : n ≠ 0 → y = (n : Int))
    (h : Packs ctx.base x (p ctx) top (y * (scale : Int))) :
    (whole p top scale n).Sound ctx r x y :=
  ⟨hs, hn, .cons (fun _ => ⟨1, OrderedRing.zero_lt_one, .one, (Semiring.mul_one ((scale : Int) : K)).symm ▸ h⟩) .nil⟩

theorem neg (h : a.Sound ctx r x y) : a.neg.Sound ctx r x (-y) :=
  ⟨h.scale, (absurd rfl ·), h.pieces.fold .nil fun _ _ hs => .cons fun bit => (hs bit).neg⟩

theorem pow (h : a.Sound ctx r x y) (n : Nat) : (a.pow n).Sound ctx r x (y ^ n) := by
  refine ⟨Nat.pow_pos h.scale, fun ne => ?_, h.pieces.fold .nil fun s _ hs => .cons fun bit => ?_⟩
  · change a.numeral ^ n ≠ 0 at ne
    change _ = (((a.numeral ^ n : Nat) : Int) : K)
    rw [Int.natCast_pow, Ring.intCast_pow]
    cases n with
    | zero => rw [Semiring.pow_zero, Semiring.pow_zero]
    | succ n => rw [← h.numeral fun zero => ne (by simp [zero])]
  obtain ⟨d, pos, hq, hp⟩ := hs bit
  refine ⟨d ^ n, pow_pos pos n, ipow_eq .. ▸ hq.pow n,
    (hp.pow n).congr (ipow_eq ..).symm (Nat.le_refl _) ?_⟩
  rw [CommSemiring.mul_pow, CommSemiring.mul_pow, ← Ring.intCast_pow, ← Int.natCast_pow]
  rfl

theorem abs (hc : ctx.Sound r x) (h : a.Sound ctx r x y) : a.abs.Sound ctx r x (absolute y) := by
  refine ⟨h.scale, (absurd rfl ·), h.pieces.fold .nil fun s _ hs ih =>
    .emit (fun bit ge => ?_) (.emit (fun bit le => ?_) ih)⟩
  · rw [absolute, choose, if_pos (((hs bit).signs hc h.scale).1 ge)]
    exact hs bit
  · have abs (y : K) (h : y ≤ 0) : absolute y = -y := by unfold absolute choose; grind
    rw [abs y (((hs bit).signs hc h.scale).2.1 (testBit_without le))]
    exact (hs bit).neg

theorem inv (hc : ctx.Sound r x) (h : a.Sound ctx r x y) : a.inv.Sound ctx r x y⁻¹ := by
  simp only [Value.inv, branch_eq, Nat.beq_eq]
  split
  next =>
    refine ⟨Nat.one_pos, (absurd rfl ·), h.pieces.fold .nil fun s _ hs ih =>
      .emit ?_ (.emit ?_ (.emit ?_ ih))⟩ <;> intro bit known <;>
      have ⟨ge, le, ne⟩ := (hs bit).signs hc h.scale <;> have ⟨one, two⟩ := testBit_land known
    · exact (hs bit).inv h.scale (Std.lt_of_le_of_ne (ge one) (ne two).symm)
    · have := ((hs bit).neg.inv h.scale
        (OrderedAdd.neg_pos_iff.2 (Std.lt_of_le_of_ne (le one) (ne two)))).neg
      rwa [Field.inv_neg, AddCommGroup.neg_neg] at this
    · rw [Std.le_antisymm (le two) (ge one), Field.inv_zero]
      exact ⟨1, OrderedRing.zero_lt_one, Packs.one.mono (le_larger_right ..),
        Packs.zero.congr rfl (Nat.le_refl _) (Semiring.zero_mul _).symm⟩
  next ne =>
    have pos := Nat.pos_of_ne_zero ne
    refine whole pos (absurd rfl ·) ?_
    rw [h.numeral ne, Field.inv_mul_cancel (Preorder.ne_of_gt (cast_nat_pos pos))]
    exact .one

theorem mul (h : a.Sound ctx r x y) (g : b.Sound ctx r x z) : (a.mul b).Sound ctx r x (y * z) := by
  refine ⟨Nat.mul_pos h.scale g.scale, fun ne => ?_, ?_⟩
  · have ⟨left, right⟩ := Nat.mul_ne_zero_iff.1 ne
    rw [h.numeral left, g.numeral right, ← cast_nat_mul]
    rfl
  dsimp only [Value.mul]
  refine h.pieces.pairs g.pieces fun _ s t _ both => .cons fun bit => ?_
  obtain ⟨⟨d, hd, hq₁, hp₁⟩, ⟨e, he, hq₂, hp₂⟩⟩ := both bit
  have ring (y z m n d e : K) : y * (m * d) * (z * (n * e)) = y * z * (m * n * (d * e)) := by grind
  exact ⟨d * e, OrderedRing.mul_pos hd he, imul_eq .. ▸ hq₁.mul hq₂,
    (hp₁.mul hp₂).congr (imul_eq ..).symm (Nat.le_refl _) (by rw [ring, ← cast_nat_mul]; rfl)⟩

theorem common (h : a.Sound ctx r x y) (g : b.Sound ctx r x z) : 0 < lift a b * a.scale :=
  Nat.mul_pos (Nat.div_gcd_pos_of_pos_right _ g.scale) h.scale

theorem add (h : a.Sound ctx r x y) (g : b.Sound ctx r x z) : (a.add b).Sound ctx r x (y + z) :=
  ⟨h.common g, (absurd rfl ·), h.pieces.pairs g.pieces fun _ _ _ _ both =>
    .cons fun bit => cross_sound (both bit).1 (both bit).2⟩

theorem sub (h : a.Sound ctx r x y) (g : b.Sound ctx r x z) : (a.add b.neg).Sound ctx r x (y - z) :=
  Ring.sub_eq_add_neg y z ▸ h.add g.neg

theorem extreme (hc : ctx.Sound r x) (h : a.Sound ctx r x y) (g : b.Sound ctx r x z) (isMax : Bool) :
    (extreme isMax a b).Sound ctx r x (if isMax then maximum y z else minimum y z) := by
  have which (y z : K) (s : Signs) (known : s.Sound r (y + -z)) :
      ((branch isMax s s.neg).ge.testBit r → (if isMax then maximum y z else minimum y z) = y) ∧
      ((branch isMax s s.neg).le.testBit r → (if isMax then maximum y z else minimum y z) = z) := by
    clear hc h g
    cases isMax <;> simp [Signs.neg, Signs.Sound, maximum, minimum, choose] at * <;> grind
  refine ⟨h.common g, (absurd rfl ·), ?_⟩
  dsimp only [Value.extreme, either]
  refine h.pieces.pairs g.pieces fun _ s t _ both ih => .emit ?_ (.emit ?_ ih) <;> intro bit known <;>
    have which := which y z _ ((cross_sound (both bit).1 (both bit).2.neg).signs hc (h.common g))
  · rw [which.1 known]
    exact (both bit).1.lift rfl (le_larger_left ..) (le_larger_left ..)
  · rw [which.2 (testBit_without known)]
    exact (both bit).2.lift (lift_comm a b) (le_larger_right ..) (le_larger_right ..)

theorem ite {test : Truth} {p : Prop} (ht : (test.masks ctx).Sound r p) (h : a.Sound ctx r x y)
    (g : b.Sound ctx r x z) : (Value.ite test a b).Sound ctx r x (choose p y z) := by
  refine ⟨h.common g, (absurd rfl ·), h.pieces.fold (g.pieces.fold .nil
    fun s _ hs => .emit fun bit known => ?_) fun s _ hs => .emit fun bit known => ?_⟩
  · rw [choose, if_neg (ht.2 known)]
    exact (hs bit).lift (lift_comm a b) (le_larger_right ..) (le_larger_right ..)
  · rw [choose, if_pos (ht.1 known)]
    exact (hs bit).lift rfl (le_larger_left ..) (le_larger_left ..)

end Value.Sound

theorem Signs.Sound.compare {s : Signs} (h : s.Sound r (y - z)) (op : Relation) :
    (s.compare op).Sound r ((meaning x).compare op y z).down := by
  cases op <;> simp [Signs.compare, Masks.Sound, Signs.Sound, Signs.zero] at * <;> grind

theorem Truth.compare_sound {d : Value} (hc : ctx.Sound r x) (h : d.Sound ctx r x (y - z))
    (op : Relation) : ((Truth.compare op d).masks ctx).Sound r ((meaning x).compare op y z).down := by
  refine fold_invariant (Masks.Sound · r _) (by simp [Masks.Sound]) fun s mem rest ih => ?_
  have known bit := ((h.pieces s mem bit).signs hc h.scale).compare (x := x) op
  simp only [Masks.Sound, lor_eq, land_eq, Nat.testBit_or, Nat.testBit_and, Bool.or_eq_true,
    Bool.and_eq_true]
  exact ⟨(·.elim (fun h => (known h.1).1 h.2) ih.1), (·.elim (fun h => (known h.1).2 h.2) ih.2)⟩

theorem Masks.Sound.connect {f g : Masks} {p q : Prop} (hp : f.Sound r p) (hq : g.Sound r q)
    (op : Connective) : (Masks.connect op f g).Sound r ((meaning x).connect op ⟨p⟩ ⟨q⟩).down := by
  cases op <;> simp [Masks.connect, Masks.Sound] at * <;> grind

mutual

theorem pieces_sound {v : Value} (hc : ctx.Sound r x) (hv : v.Sound ctx r x x) :
    ∀ t : Term, ((evaluation v).term t).Sound ctx r x ((meaning x).term t)
  | .var => hv
  | .num n =>
    have cast : (OfNat.ofNat n : K) = (n : Int) := (Ring.intCast_ofNat n).symm
    .whole Nat.one_pos (fun _ => cast) <| (Packs.const n).congr rfl (Nat.le_refl _) <| by
      rw [Int.natCast_one, Ring.intCast_one, Semiring.mul_one]; exact cast.symm
  | .unary op a =>
    have h := pieces_sound hc hv a
    match op with
    | .neg => h.neg
    | .inv => h.inv hc
    | .abs => h.abs hc
    | .pow n => h.pow n
  | .binary op a b =>
    have h := pieces_sound hc hv a
    have g := pieces_sound hc hv b
    match op with
    | .add => h.add g
    | .sub => h.sub g
    | .mul => h.mul g
    | .div => by have := h.mul (g.inv hc); rwa [← Field.div_eq_mul_inv] at this
    | .max => h.extreme hc g true
    | .min => h.extreme hc g false
  | .ite f a b => .ite (masks_sound hc hv f) (pieces_sound hc hv a) (pieces_sound hc hv b)

theorem masks_sound {v : Value} (hc : ctx.Sound r x) (hv : v.Sound ctx r x x) :
    ∀ f : Formula, (((evaluation v).formula f).masks ctx).Sound r (f.holds x)
  | .const true => ⟨fun _ => trivial, fun h => nomatch (Nat.zero_testBit r).symm.trans h⟩
  | .const false => ⟨fun h => (nomatch (Nat.zero_testBit r).symm.trans h), fun _ => id⟩
  | .compare op a b =>
    Truth.compare_sound hc ((pieces_sound hc hv a).sub (pieces_sound hc hv b)) op
  | .not f => have h := masks_sound hc hv f; ⟨h.2, fun bit => not_not_intro (h.1 bit)⟩
  | .connect op f g => (masks_sound hc hv f).connect (x := x) (masks_sound hc hv g) op

end

theorem truth_sound {f : Formula} {v : Value} {all : Nat} {table : Nat → List Entry}
    (ht : ∀ base, ∀ e ∈ table base, e.Sound base r x) (hv : ∀ ctx, v.Sound ctx r x x)
    (bit : (truth f v all table).testBit r) : f.holds x :=
  (masks_sound (ctx := ⟨all, _, table _⟩) (ht _) (hv _) f).1 bit

end UnivRcf
