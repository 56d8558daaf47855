module
public import UnivRcf.Meaning

/-! # Polynomials packed into one number -/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Ordered

variable {K : Type u} [OrderedField K]

theorem cast_pos {a : Int} (h : 0 < a) : 0 < (a : K) := OrderedRing.pos_intCast_of_pos a h

theorem cast_nonneg {a : Int} (h : 0 ≤ a) : 0 ≤ (a : K) := OrderedRing.nonneg_intCast_of_nonneg a h

theorem cast_neg {a : Int} (h : a < 0) : (a : K) < 0 := OrderedRing.neg_intCast_of_neg a h

theorem cast_nat_pos {n : Nat} (h : 0 < n) : 0 < ((n : Int) : K) := cast_pos (by omega)

theorem cast_nat_nonneg (n : Nat) : 0 ≤ ((n : Int) : K) := cast_nonneg (by omega)

theorem cast_nat_mul (m n : Nat) : (((m * n : Nat) : Int) : K) = (m : Int) * (n : Int) := by
  rw [Int.natCast_mul, Ring.intCast_mul]

theorem pow_pos {a : K} (h : 0 < a) : ∀ n : Nat, 0 < a ^ n
  | 0 => by grind
  | n + 1 => by rw [Semiring.pow_succ]; exact OrderedRing.mul_pos (pow_pos h n) h

theorem pow_nonneg {a : K} (h : 0 ≤ a) : ∀ n : Nat, 0 ≤ a ^ n
  | 0 => by grind
  | n + 1 => by rw [Semiring.pow_succ]; exact OrderedRing.mul_nonneg (pow_nonneg h n) h

/-- A positive factor keeps the sign. -/
theorem same_sign {y z k : K} (hk : 0 < k) (h : y * k = z) :
    (y < 0 ↔ z < 0) ∧ (0 < y ↔ 0 < z) := by
  have := @OrderedRing.mul_pos K _ _ _ _ _ y k
  have := fun h : y < 0 => OrderedRing.mul_neg_of_neg_of_pos h hk
  have : y = 0 → z = 0 := by grind
  grind

/-- Some integer polynomial `Σ eⱼ Yʲ` with `k + 1` coefficients and norm at most `n` has the value
`v` at `Y = base`, and `Σ eⱼ sᵏ⁻ʲ tʲ = y`. -/
def Form (base : Nat) (s t : K) : (k : Nat) → (v : Int) → (n : Nat) → (y : K) → Prop
  | 0, v, n, y => v.natAbs ≤ n ∧ y = v
  | k + 1, v, n, y => ∃ (c v' : Int) (n' : Nat) (y' : K), Form base s t k v' n' y' ∧
    v = c + base * v' ∧ c.natAbs + n' ≤ n ∧ y = c * s ^ (k + 1) + t * y'

namespace Form
variable {base k n m : Nat} {s t y z : K} {v w : Int}

theorem congr (h : Form base s t k v n y) (hv : v = w) (hn : n ≤ m) (hy : y = z) :
    Form base s t k w m z := by
  subst hv hy
  cases k with
  | zero => exact ⟨Nat.le_trans h.1 hn, h.2⟩
  | succ k =>
    obtain ⟨c, v', n', y', h, hv, hc, hy⟩ := h
    exact ⟨c, v', n', y', h, hv, by omega, hy⟩

theorem add (h : Form base s t k v n y) (g : Form base s t k w m z) :
    Form base s t k (v + w) (n + m) (y + z) := by
  induction k generalizing v w n m y z with
  | zero => exact ⟨by have := h.1; have := g.1; omega, by rw [h.2, g.2, Ring.intCast_add]⟩
  | succ k ih =>
    obtain ⟨c, _, _, _, h, rfl, _, rfl⟩ := h
    obtain ⟨d, _, _, _, g, rfl, _, rfl⟩ := g
    refine ⟨c + d, _, _, _, ih h g, by grind, by omega, ?_⟩
    rw [Ring.intCast_add]
    generalize s ^ (k + 1) = u
    grind

theorem scale (a : Int) (h : Form base s t k v n y) :
    Form base s t k (a * v) (a.natAbs * n) (a * y) := by
  induction k generalizing v n y with
  | zero =>
    exact ⟨by rw [Int.natAbs_mul]; exact Nat.mul_le_mul_left _ h.1, by rw [h.2, Ring.intCast_mul]⟩
  | succ k ih =>
    obtain ⟨c, _, _, _, h, rfl, hn, rfl⟩ := h
    refine ⟨a * c, _, _, _, ih h, by grind, ?_, ?_⟩
    · rw [Int.natAbs_mul, ← Nat.mul_add]; exact Nat.mul_le_mul_left _ hn
    · rw [Ring.intCast_mul]
      generalize s ^ (k + 1) = u
      grind

theorem mulT (h : Form base s t k v n y) : Form base s t (k + 1) (base * v) n (t * y) :=
  ⟨0, v, n, y, h, by omega, by omega, by
    rw [Ring.intCast_zero, Semiring.zero_mul, AddCommMonoid.zero_add]⟩

theorem mulS (h : Form base s t k v n y) : Form base s t (k + 1) v n (s * y) := by
  induction k generalizing v n y with
  | zero =>
    exact ⟨v, 0, 0, _, ⟨Nat.le_refl _, rfl⟩, by omega, h.1, by rw [h.2, Ring.intCast_zero]; grind⟩
  | succ k ih =>
    obtain ⟨c, _, _, _, h, rfl, hn, rfl⟩ := h
    refine ⟨c, _, _, _, ih h, rfl, hn, ?_⟩
    rw [Semiring.pow_succ s (k + 1)]
    generalize s ^ (k + 1) = u
    grind

theorem mulLinear (a b : Int) (h : Form base s t k v n y) :
    Form base s t (k + 1) ((a + base * b) * v) ((a.natAbs + b.natAbs) * n) ((a * s + b * t) * y) :=
  ((h.mulS.scale a).add (h.mulT.scale b)).congr (by grind) (by grind) (by grind)

/-- A polynomial that vanishes at a point beyond its norm is 0. -/
theorem eq_zero (h : Form base s t k 0 n y) (hn : n < base) : y = 0 := by
  induction k generalizing n y with
  | zero => rw [h.2, Ring.intCast_zero]
  | succ k ih =>
    obtain ⟨c, v, _, _, h, hv, hc, rfl⟩ := h
    have hv0 : v = 0 := by
      have : c.natAbs = base * v.natAbs := by
        rw [show c = -(base * v) by omega, Int.natAbs_neg, Int.natAbs_mul, Int.natAbs_natCast]
      have := @Nat.le_mul_of_pos_right v.natAbs base
      omega
    subst hv0
    rw [ih h (by omega), show c = 0 by omega, Ring.intCast_zero, Semiring.zero_mul]
    grind

end Form

/-- Some integer polynomial of norm at most `n` is `v` at `base`, and `y` at `x`. -/
def Packs (base : Nat) (x : K) (v : Int) (n : Nat) (y : K) : Prop := ∃ k, Form base 1 x k v n y

namespace Packs
variable {base n m : Nat} {x y z : K} {v w : Int}

theorem congr (h : Packs base x v n y) (hv : v = w) (hn : n ≤ m) (hy : y = z) :
    Packs base x w m z := h.imp fun _ h => h.congr hv hn hy

theorem mono (h : Packs base x v n y) (hn : n ≤ m) : Packs base x v m y := h.congr rfl hn rfl

theorem const (a : Int) : Packs base x a a.natAbs a := ⟨0, Nat.le_refl _, rfl⟩

theorem one : Packs base x 1 1 1 := (const 1).congr rfl (Nat.le_refl _) Ring.intCast_one

theorem zero : Packs base x 0 n 0 := (const 0).congr rfl (Nat.zero_le _) Ring.intCast_zero

theorem mulX : Packs base x v n y → Packs base x (base * v) n (x * y)
  | ⟨_, h⟩ => ⟨_, h.mulT⟩

theorem scale (a : Int) (h : Packs base x v n y) : Packs base x (a * v) (a.natAbs * n) (a * y) :=
  h.imp fun _ h => h.scale a

theorem neg (h : Packs base x v n y) : Packs base x (-v) n (-y) :=
  (h.scale (-1)).congr (by omega) (by simp) (by rw [Ring.intCast_neg_one]; grind)

theorem add : Packs base x v n y → Packs base x w m z → Packs base x (v + w) (n + m) (y + z)
  | ⟨i, h⟩, ⟨j, g⟩ => by
    have raise {k n : Nat} {v : Int} {y : K} (h : Form base 1 x k v n y) (d : Nat) : Form base 1 x (k + d) v n y := by
      induction d with
      | zero => exact h
      | succ d ih => exact ih.mulS.congr rfl (Nat.le_refl _) (Semiring.one_mul _)
    exact ⟨i + j, (raise h j).add (Nat.add_comm j i ▸ raise g i)⟩

theorem mul (h : Packs base x v n y) (g : Packs base x w m z) :
    Packs base x (v * w) (n * m) (y * z) := by
  obtain ⟨k, h⟩ := h
  induction k generalizing v n y with
  | zero => exact (g.scale v).congr rfl (Nat.mul_le_mul_right _ h.1) (by rw [h.2])
  | succ k ih =>
    obtain ⟨c, _, _, _, h, rfl, hn, rfl⟩ := h
    refine ((g.scale c).add (ih h).mulX).congr (by grind) ?_ (by rw [Semiring.one_pow]; grind)
    rw [← Nat.add_mul]
    exact Nat.mul_le_mul_right _ hn

theorem pow (h : Packs base x v n y) : ∀ e : Nat, Packs base x (v ^ e) (n ^ e) (y ^ e)
  | 0 => one.congr (Int.pow_zero v).symm (Nat.le_refl _) (Semiring.pow_zero y).symm
  | e + 1 => by rw [Semiring.pow_succ y, Int.pow_succ]; exact (h.pow e).mul h

theorem eq_zero : Packs base x 0 n y → n < base → y = 0
  | ⟨_, h⟩ => h.eq_zero

end Packs

/-- The value at `x` of a list of coefficients, lowest degree first. -/
def eval (q : List Int) (x : K) : K :=
  match q with
  | [] => 0
  | c :: q => c + x * eval q x

end UnivRcf
