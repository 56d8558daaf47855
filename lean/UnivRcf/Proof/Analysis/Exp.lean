module
public import UnivRcf.Proof.Analysis.Slope

/-! # The exponential and the logarithm -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered Elementary

variable {K : Type} [OrderedField K] [Functions K] [Elementary K] {a b t : K}

attribute [scoped instance] Elementary.complete

theorem exp_le (h : a ≤ b) : exp a ≤ exp b :=
  (lt_or_eq h).elim (fun h => Preorder.le_of_lt (exp_lt h)) fun h => h ▸ Std.le_refl _

theorem exp_nat_mul (a : K) : ∀ n : Nat, exp ((n : Int) * a) = exp a ^ n
  | 0 => by simp [exp_zero]
  | n + 1 => by rw [cast_succ, Semiring.right_distrib, exp_add, exp_nat_mul a n, Semiring.pow_succ, Semiring.one_mul]

theorem exp_split (a b : K) : exp a = exp b * exp (a - b) := by rw [← exp_add]; congr 1; grind only

theorem exp_slope (t : K) : Slope (fun x => exp (t * x)) fun x => t * exp (t * x) := by
  obtain ⟨m, -, within⟩ := exists_within t t
  have bounded {g : K → K → K} (unit : ∀ x h, Step x h → Within 1 (g x h)) : Small 0 fun x h => exp (t * g x h) :=
    .of_bounds 0 (exp (m * 1)) fun x h step => ⟨Preorder.le_of_lt (exp_pos _),
      exp_le ((within t (Std.le_refl _) (Std.le_refl _)).mul (unit x h step)).2⟩
  have near (u : K) : Within ((1 + exp u) * (u * u)) (exp u - 1 - u) := by
    clear bounded within
    have lower := exp_tangent u
    have pos := exp_pos u
    have upper := mul_le (exp_tangent (-u)) (Preorder.le_of_lt pos)
    rw [← exp_add, AddCommGroup.add_neg_cancel, exp_zero] at upper
    generalize exp u = e at *
    have := sq_nonneg u
    have := mul_nonneg (Preorder.le_of_lt pos) this
    unfold Within
    obtain h | h := Std.le_total (a := 0) (b := u)
    · have := mul_le upper h; grind only
    · have := mul_le lower (OrderedAdd.neg_nonneg_iff.2 h); grind only
  have linear := (Small.const t).mul .length
  have error := (((Small.const 1).add (bounded (g := fun _ h => h) fun _ _ h => by
    clear bounded within near linear; unfold Step Within at *; grind only)).mul (linear.mul linear)).squeeze
      fun _ h _ => near (t * h)
  refine .of ((bounded (g := fun x _ => x) fun _ _ h => ?_).mul error) fun x h _ => ?_ <;>
    clear bounded within near linear error
  · unfold Step Within at *; grind only
  · rw [Semiring.left_distrib t x, exp_add]; grind only

theorem exp_slopes (t : K) (i : Nat) : Slope (fun x => t ^ i * exp (t * x)) fun x => t ^ (i + 1) * exp (t * x) :=
  ((exp_slope t).scale _).congr (fun _ => rfl) fun _ => by rw [Semiring.pow_succ, Semiring.mul_assoc]

theorem exp_taylor (t : K) : ∀ n, taylor (fun i => t ^ i * exp (t * 0)) 1 n = series factorial n t 1
  | 0 => rfl
  | n + 1 => by rw [taylor, exp_taylor t n]; simp [series, exp_zero, Semiring.one_pow]

theorem exp_lower (a b : K) (m : Nat) : exp b * series factorial (2 * m) (a - b) 1 ≤ exp a := by
  have := taylor_le (exp_slopes (a - b)) (2 * m) (c := 0)
    fun _ _ _ => mul_nonneg (even_nonneg _ m) (Preorder.le_of_lt (exp_pos _))
  rw [exp_taylor] at this
  rw [exp_split a b]
  exact mul_le (by simpa [Field.div_eq_mul_inv] using this) (Preorder.le_of_lt (exp_pos b))

theorem exp_upper (m r : Nat) (h : a - b ≤ (r : Int)) :
    exp a ≤ exp b * (series factorial (2 * m) (a - b) 1 + (a - b) ^ (2 * m) * 3 ^ r / (factorial (2 * m) : Int)) := by
  rw [exp_split a b]
  generalize a - b = t at h
  have := le_taylor (exp_slopes t) (2 * m) (c := t ^ (2 * m) * 3 ^ r) fun x low high => by
    refine mul_le (Std.le_trans (exp_le (b := ((r : Int) : K) * 1) ?_) ?_) (even_nonneg _ m)
    · have := mul_le h low
      have := mul_le high (cast_nat_nonneg (K := K) r)
      grind only
    · exact exp_nat_mul (1 : K) r ▸ pow_le (Preorder.le_of_lt (exp_pos _)) exp_one r
  rw [exp_taylor] at this
  exact mul_le (by simpa using this) (Preorder.le_of_lt (exp_pos b))

theorem ln_one : ln (1 : K) = 0 := by rw [← exp_zero, ln_exp]

theorem ln_mul (ha : 0 < a) (hb : 0 < b) : ln (a * b) = ln a + ln b := by
  rw [← ln_exp (ln a + ln b), exp_add, exp_ln ha, exp_ln hb]

theorem ln_pow (ha : 0 < a) (n : Nat) : ln (a ^ n) = (n : Int) * ln a := by
  rw [← ln_exp ((n : Int) * ln a), exp_nat_mul, exp_ln ha]

theorem ln_lt (ha : 0 < a) (h : a < b) : ln a < ln b := Std.not_le.1 fun le => by
  have := exp_le le
  rw [exp_ln ha, exp_ln (Std.lt_trans ha h)] at this
  exact Std.not_le.2 h this

theorem ln_tangent (ha : 0 < a) (hb : 0 < b) : ln a - ln b ≤ (a - b) * b⁻¹ := by
  have tangent := mul_le (exp_tangent (ln a - ln b)) (Preorder.le_of_lt (exp_pos (ln b)))
  rw [← exp_split, exp_ln ha, exp_ln hb] at tangent
  rw [← mul_le_iff hb, show b * ((a - b) * b⁻¹) = a - b by grind only]
  grind only

omit [Functions K] [Elementary K] in
theorem linear_pos {x : K} (low : 0 ≤ x) (high : x ≤ 1) : minimum 1 (1 + t) ≤ 1 + t * x := by
  unfold minimum choose
  split
  · have := mul_nonneg (a := t) (by grind only) low; grind only
  · have := mul_le (c := -t) high (by grind only); grind only

theorem ln_slope (above : -1 < t) : Slope (fun x => ln (1 + t * x)) fun x => t * (1 + t * x)⁻¹ := by
  have pos : 0 < minimum 1 (1 + t) := by unfold minimum choose; grind only
  have first (x h : K) (step : Step x h) := linear_pos (t := t) step.1 (by unfold Step at step; grind only)
  have second (x h : K) (step : Step x h) := linear_pos (t := t) (by unfold Step at step; grind only) step.2.2
  have linear := (Small.const t).mul .length
  refine (((Small.inv pos first).mul (Small.inv pos second)).mul (linear.mul linear)).squeeze fun x h step => ?_
  have hb := Std.lt_of_lt_of_le pos (first x h step)
  have ha := Std.lt_of_lt_of_le pos (second x h step)
  have upper := ln_tangent ha hb
  have lower := ln_tangent hb ha
  have gap : 1 + t * (x + h) - (1 + t * x) = t * h := by clear first second linear; grind only
  dsimp only
  clear first second linear pos
  generalize 1 + t * (x + h) = a, 1 + t * x = b at *
  rw [show t * b⁻¹ * h = t * h * b⁻¹ by clear gap; grind only, ← gap,
    show b⁻¹ * a⁻¹ * ((a - b) * (a - b)) = (a - b) * b⁻¹ + (b - a) * a⁻¹ by clear gap upper lower; grind only]
  generalize (a - b) * b⁻¹ = u, (b - a) * a⁻¹ = v at *
  clear gap; unfold Within; grind only

/-- The error `r` of `n` terms of the series of `artanh`, doubled. -/
theorem artanh_bounds (low : 0 ≤ t) (high : t < 1) (n : Nat) :
    let r := ln (1 + t) - ln (1 - t) - 2 * oddSeries 1 n t
    0 ≤ r ∧ ((2 * n + 1 : Nat) : Int) * (1 - t ^ 2) * r ≤ 2 * t ^ (2 * n + 1) := by
  obtain ⟨g, slope, eq⟩ := oddSeries_slope 1 t n
  have error := ((ln_slope (t := t) (by clear eq; grind only)).sub (ln_slope (t := -t) (by clear eq; grind only))).sub
    (slope.scale 2)
  have small : 0 < 1 - t ^ 2 := by
    clear eq error; have := mul_pos (a := 1 - t) (b := 1 + t) (by grind only) (by grind only); grind only
  have bounds (x : K) (x₀ : 0 ≤ x) (x₁ : x ≤ 1) :
      let d := t * (1 + t * x)⁻¹ - -t * (1 + -t * x)⁻¹ - 2 * g x
      0 ≤ d ∧ (1 - t ^ 2) * d ≤ 2 * t * t ^ (2 * n) * x ^ (2 * n) := by
    intro d
    replace eq := eq x
    clear error slope
    have tx := mul_nonneg low x₀
    have le : t * x ≤ t := by simpa using mul_le x₁ low
    have sq := pow_le tx le 2
    have nonneg := mul_nonneg low (pow_nonneg tx (2 * n))
    rw [Semiring.one_pow, CommSemiring.mul_pow t x (2 * n)] at *
    generalize t ^ (2 * n) = p, x ^ (2 * n) = q at *
    have value : (1 - (t * x) ^ 2) * d = 2 * t * p * q := by
      have h₁ : (1 + t * x) * (1 + t * x)⁻¹ = 1 := Field.mul_inv_cancel (by clear eq nonneg; grind only)
      have h₂ : (1 + -t * x) * (1 + -t * x)⁻¹ = 1 := Field.mul_inv_cancel (by clear eq nonneg h₁; grind only)
      unfold d
      generalize (1 + t * x)⁻¹ = u, (1 + -t * x)⁻¹ = v at h₁ h₂ ⊢
      clear sq le tx nonneg small low high x₀ x₁ d; grind only
    clear_value d
    clear eq
    have pos : 0 < 1 - (t * x) ^ 2 := by clear value; grind only
    have hd : 0 ≤ d := (mul_le_iff pos).1 (by rw [value]; clear value; grind only)
    exact ⟨hd, value ▸ OrderedRing.mul_le_mul_of_nonneg_right (by clear value; grind only) hd⟩
  have one := Preorder.le_of_lt (OrderedRing.zero_lt_one (R := K))
  have start : ln (1 + t * 0) - ln (1 + -t * 0) - 2 * oddSeries 1 n (t * 0) = 0 := by
    clear eq error bounds; simp [oddSeries]; grind only
  have lower := error.mono (fun x x₀ x₁ => (bounds x x₀ x₁).1) one (Std.le_refl _)
  have upper := (error.scale (1 - t ^ 2)).compare (.monomial (2 * t * t ^ (2 * n)) (2 * n))
    (by simp only [start]; simp [Semiring.pow_succ, Field.div_eq_mul_inv]) (fun x x₀ x₁ => (bounds x x₀ x₁).2) one
    (Std.le_refl _)
  rw [start] at lower
  simp only [Semiring.mul_one, Semiring.one_pow, ← Ring.sub_eq_add_neg] at lower upper
  refine ⟨lower, ?_⟩
  have := mul_le upper (cast_nat_nonneg (K := K) (2 * n + 1))
  rw [CommSemiring.mul_comm _ (_ / _), Field.div_mul_cancel (cast_ne (Nat.succ_pos _))] at this
  rwa [Semiring.mul_assoc, Semiring.pow_succ t (2 * n), CommSemiring.mul_comm _ t, ← Semiring.mul_assoc 2]

theorem ln_bounds {p q : K} (m : Nat) (hb : 0 < b) (le : b ≤ a) (hq : 0 < q) (eq : p * (a + b) = q * (a - b)) :
    let d := q ^ (2 * m + 1) * (ln a - ln b) - 2 * (p * series (fun i => (Nat.mul 2 i).succ) (m + 1) (1 * p ^ 2) (q ^ 2))
    0 ≤ d ∧ ((2 * m + 3 : Nat) : Int) * (q ^ 2 - p ^ 2) * d ≤ 2 * p ^ (2 * m + 3) := by
  obtain ⟨t, rfl⟩ : ∃ t, p = t * q := ⟨p / q, (Field.div_mul_cancel (Preorder.ne_of_gt hq)).symm⟩
  have sum : 0 < a + b := by clear eq; grind only
  replace eq : (a + b) * t = a - b := by have := Preorder.ne_of_gt hq; clear hb le sum hq; grind only
  have low : 0 ≤ t := (mul_le_iff sum).1 (by rw [eq]; clear eq; grind only)
  have high : t < 1 := Std.not_le.1 fun h => by have := (mul_le_iff sum).2 h; rw [eq] at this; clear eq; grind only
  have logs : ln a - ln b = ln (1 + t) - ln (1 - t) := by
    have := congrArg ln (show a * (1 - t) = b * (1 + t) by grind only)
    clear eq
    rw [ln_mul (by grind only) (by grind only), ln_mul hb (by grind only)] at this
    grind only
  obtain ⟨lower, upper⟩ := artanh_bounds low high (m + 1)
  replace lower := mul_nonneg (Preorder.le_of_lt (pow_pos hq (2 * m + 1))) lower
  replace upper := mul_le upper (Preorder.le_of_lt (pow_pos hq (2 * m + 3)))
  rw [oddSeries_scale, logs, CommSemiring.mul_pow t q (2 * m + 3)]
  rw [show 2 * (m + 1) + 1 = 2 * m + 3 by omega] at upper
  rw [show q ^ (2 * m + 3) = q ^ (2 * m + 1) * q ^ 2 from Semiring.pow_add q (2 * m + 1) 2] at upper ⊢
  generalize q ^ (2 * m + 1) = u, t ^ (2 * m + 3) = v, (((2 * m + 3 : Nat) : Int) : K) = k at *
  clear eq logs; grind only

end UnivRcf.Proof
