module
public import UnivRcf.Proof.Analysis.Exp

/-! # The trigonometric functions, their inverses, and π -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered Elementary

variable {K : Type} [OrderedField K] {a b t : K}

/-- The sine of `n` quarter turns. -/
def quarterSine (n : Nat) : Int := nth [0, 1, 0, -1] (n.mod 4) 0

/-- `2m` terms of the Taylor series in `t` of a function whose derivatives repeat `s`, `c`, `-s`, `-c`. -/
def waveSeries (m : Nat) (s c t : K) : K :=
  s * series (fun i => factorial (Nat.mul 2 i)) m (-t ^ 2) 1 +
    c * (t * series (fun i => factorial (Nat.mul 2 i).succ) m (-t ^ 2) 1)

theorem neg_pow (a : K) (n : Nat) : (-a) ^ n = (-1) ^ n * a ^ n := by
  rw [← CommSemiring.mul_pow, ← Ring.neg_eq_neg_one_mul]

theorem sign_sq (n : Nat) : (-1 : K) ^ n * (-1) ^ n = 1 := by
  rw [← CommSemiring.mul_pow, show (-1 : K) * -1 = 1 by grind only, Semiring.one_pow]

variable [Functions K] [Elementary K]

theorem ranges (a : K) : Within 1 (sin a) ∧ Within 1 (cos a) := by
  have range (s c : K) (h : s ^ 2 + c ^ 2 = 1) : Within 1 s := by
    have := sq_nonneg c
    have := sq_nonneg (s - 1)
    have := sq_nonneg (s + 1)
    unfold Within; grind only
  exact ⟨range _ _ (circle a), range _ _ ((AddCommMonoid.add_comm (cos a ^ 2) _).trans (circle a))⟩

theorem at_zero : sin (0 : K) = 0 ∧ cos (0 : K) = 1 := by
  have := sin_near (0 : K)
  have := cos_near (0 : K)
  unfold Within at *; grind only

theorem sin_shift (a : K) : sin (a + pi / 2) = cos a := by simp [sin_add, sin_quarter, cos_quarter]

theorem cos_shift (a : K) : cos (a + pi / 2) = -sin a := by rw [cos_add, sin_quarter, cos_quarter]; grind only

/-- `a` and `n` quarter turns. -/
def turned (a : K) : Nat → K
  | 0 => a
  | n + 1 => turned a n + pi / 2

omit [Elementary K] in
theorem turned_eq (a : K) (n : Nat) : turned a n = a + (n : Int) * (pi / 2) := by
  induction n with
  | zero => simp [turned]
  | succ n ih => rw [turned, ih, cast_succ]; clear ih; grind only

theorem sin_half_turns (a : K) : ∀ m : Nat, sin (turned a (2 * m)) = (-1) ^ m * sin a ∧
    cos (turned a (2 * m)) = (-1) ^ m * cos a
  | 0 => by simp [turned]
  | m + 1 => by
    rw [show 2 * (m + 1) = 2 * m + 1 + 1 by omega]
    simp only [turned, sin_shift, cos_shift, sin_half_turns a m, Semiring.pow_succ]
    generalize (-1 : K) ^ m = s
    grind only

theorem sin_full_turn (a : K) (n : Nat) : sin (turned a (n + 4)) = sin (turned a n) := by
  simp only [turned, sin_shift, cos_shift, AddCommGroup.neg_neg]

theorem sin_turned_zero : ∀ n : Nat, sin (turned (0 : K) n) = quarterSine n
  | 0 | 1 | 2 | 3 => by
    simp only [turned, sin_shift, cos_shift, at_zero]
    simp [quarterSine, nth_eq, Ring.intCast_neg, AddCommGroup.neg_zero]
  | n + 4 => by rw [sin_full_turn, sin_turned_zero n]; simp [quarterSine]

theorem sin_turn (k l j : Nat) (h : 2 * a = ((k : Int) - ((l : Int) : K)) * pi) :
    sin (turned a j) = quarterSine (k + 3 * l + j) := by
  have full (n : Nat) : sin (turned a (j + 4 * n)) = sin (turned a j) := by
    induction n with
    | zero => rfl
    | succ n ih => rw [Nat.mul_succ, ← Nat.add_assoc, sin_full_turn, ih]
  rw [← full l, ← sin_turned_zero, turned_eq, turned_eq]
  simp only [Int.natCast_add, Int.natCast_mul, Ring.intCast_add, Ring.intCast_mul]
  rw [show (((4 : Nat) : Int) : K) = 4 from Ring.intCast_ofNat 4, show (((3 : Nat) : Int) : K) = 3 from Ring.intCast_ofNat 3]
  generalize ((k : Int) : K) = k, ((l : Int) : K) = l, ((j : Int) : K) = i at *
  clear full; congr 1; grind only

theorem sin_slope (b t : K) : Slope (fun x => sin (b + t * x)) fun x => t * cos (b + t * x) :=
  have linear := (Small.const t).mul .length
  .of (((Small.of_bounds (g := fun x _ => sin (b + t * x)) _ _ fun _ _ _ => (ranges _).1).mul (.near cos_near linear)).add
    ((Small.of_bounds (g := fun x _ => cos (b + t * x)) _ _ fun _ _ _ => (ranges _).2).mul (.near sin_near linear)))
    fun x h _ => by rw [Semiring.left_distrib t x, ← Semiring.add_assoc, sin_add (b + t * x)]; clear linear; grind only

theorem sin_bounds (a b : K) (m : Nat) :
    let s := waveSeries m (sin b) (cos b) (a - b)
    let r := (a - b) ^ (2 * m) / (factorial (2 * m) : Int)
    s - r ≤ sin a ∧ sin a ≤ s + r := by
  obtain ⟨t, rfl⟩ : ∃ t, a = b + t := ⟨a - b, by grind only⟩
  rw [show b + t - b = t by grind only]
  have slopes (i : Nat) : Slope (fun x => t ^ i * sin (turned b i + t * x))
      fun x => t ^ (i + 1) * sin (turned b (i + 1) + t * x) :=
    ((sin_slope _ t).scale _).congr (fun _ => rfl) fun x => by
      rw [Semiring.pow_succ, Semiring.mul_assoc, ← sin_shift, turned, Semiring.add_assoc, Semiring.add_assoc,
        AddCommMonoid.add_comm (t * x)]
  have sum (m : Nat) : taylor (fun i => t ^ i * sin (turned b i + t * 0)) 1 (2 * m) = waveSeries m (sin b) (cos b) t := by
    clear slopes
    induction m with
    | zero => simp [taylor, waveSeries, series]
    | succ m ih =>
      rw [show 2 * (m + 1) = 2 * m + 1 + 1 by omega, taylor, taylor, ih]
      simp only [Semiring.mul_zero, Semiring.add_zero, turned, sin_shift, sin_half_turns]
      simp only [waveSeries, series,
        Semiring.one_pow, Field.div_eq_mul_inv, neg_pow (t ^ 2), ← pow_mul, Semiring.pow_succ t (2 * m), Nat.mul_eq,
        Nat.succ_eq_add_one]
      generalize (-1 : K) ^ m = s, t ^ (2 * m) = p, ((factorial (2 * m) : Int) : K)⁻¹ = u,
        ((factorial (2 * m + 1) : Int) : K)⁻¹ = v
      clear ih; grind only
  have lower := taylor_le slopes (2 * m) fun _ _ _ => mul_le (ranges _).1.1 (even_nonneg t m)
  have upper := le_taylor slopes (2 * m) fun _ _ _ => mul_le (ranges _).1.2 (even_nonneg t m)
  rw [sum] at lower upper
  simp only [turned, Semiring.pow_zero, Semiring.one_mul, Semiring.mul_one, Field.div_eq_mul_inv] at lower upper ⊢
  generalize t ^ (2 * m) = p, ((factorial (2 * m) : Int) : K)⁻¹ = u at *
  clear slopes sum; grind only

theorem cos_bounds (a b : K) (m : Nat) :
    let s := waveSeries m (cos b) (-sin b) (a - b)
    let r := (a - b) ^ (2 * m) / (factorial (2 * m) : Int)
    s - r ≤ cos a ∧ cos a ≤ s + r := by
  have := sin_bounds (a + pi / 2) (b + pi / 2) m
  rwa [sin_shift, sin_shift, cos_shift, show a + pi / 2 - (b + pi / 2) = a - b by grind only] at this

theorem arctan_zero : arctan (0 : K) = 0 := by have := arctan_near (0 : K); unfold Within at this; grind only

theorem arctan_sub {c : K} (pos : 0 < 1 + a * b) (eq : c * (1 + a * b) = a - b) : arctan a = arctan b + arctan c := by
  have := arctan_add (a := a) (b := -b) (by clear eq; grind only)
  rw [arctan_neg, show (a + -b) / (1 - a * -b) = c by clear this; grind only] at this
  clear eq; grind only

theorem arctan_slope (t : K) : Slope (fun x => arctan (t * x)) fun x => t * (1 + (t * x) ^ 2)⁻¹ := by
  have first (x h : K) (_ : Step x h) : 1 ≤ 1 + (t * x) ^ 2 := by have := sq_nonneg (t * x); grind only
  have second (x h : K) (step : Step x h) : 1 ≤ 1 + t * (x + h) * (t * x) := by
    clear first
    have := mul_nonneg (sq_nonneg t) (mul_nonneg step.1 (b := x + h) (by unfold Step at step; grind only))
    grind only
  have one := OrderedRing.zero_lt_one (R := K)
  have linear := ((Small.const t).mul .length).mul (.inv one second)
  refine .of ((Small.near arctan_near linear).add
    (((((Small.const (-t ^ 2)).mul .start).mul (.inv one first)).mul .length).mul linear)) fun x h step => ?_
  have p₁ := Std.lt_of_lt_of_le one (first x h step)
  have p₂ := Std.lt_of_lt_of_le one (second x h step)
  have h₁ := Field.mul_inv_cancel (Preorder.ne_of_gt p₁)
  have h₂ := Field.mul_inv_cancel (Preorder.ne_of_gt p₂)
  clear first second linear
  generalize (1 + (t * x) ^ 2)⁻¹ = u, (1 + t * (x + h) * (t * x))⁻¹ = v at *
  rw [arctan_sub (c := t * h * v) p₂ (by clear p₁ p₂ h₁; grind only)]
  clear p₁ p₂; grind only

theorem arctan_alternates (low : 0 ≤ t) (n : Nat) : 0 ≤ (-1) ^ n * (arctan t - oddSeries (-1) n t) := by
  obtain ⟨g, slope, eq⟩ := oddSeries_slope (-1) t n
  have := (((arctan_slope t).sub slope).scale ((-1) ^ n)).mono (y := 1) (fun x _ _ => ?_)
    (Preorder.le_of_lt OrderedRing.zero_lt_one) (Std.le_refl _)
  · simpa [arctan_zero, oddSeries, AddCommGroup.sub_self] using this
  replace eq := eq x
  have pos : 0 < 1 + (t * x) ^ 2 := by have := sq_nonneg (t * x); clear eq; grind only
  have nonneg := mul_nonneg low (even_nonneg (t * x) n)
  have cancel := Field.mul_inv_cancel (Preorder.ne_of_gt pos)
  have sq := sign_sq (K := K) n
  generalize (-1 : K) ^ n = s, (t * x) ^ (2 * n) = p, (1 + (t * x) ^ 2)⁻¹ = u at *
  rwa [← mul_le_iff pos, Semiring.mul_zero,
    show (1 + (t * x) ^ 2) * (s * (t * u - g x)) = t * p by clear pos nonneg low slope; grind only]

theorem arctan_bounds {p q : K} (pos : 0 < 1 + a * b) (le : b ≤ a) (hq : 0 < q)
    (eq : p * (1 + a * b) = q * (a - b)) (m : Nat) : 0 ≤ (-1) ^ (m + 1) * (q ^ (2 * m + 1) * (arctan a - arctan b) -
      p * series (fun i => (Nat.mul 2 i).succ) (m + 1) (-1 * p ^ 2) (q ^ 2)) := by
  obtain ⟨t, rfl⟩ : ∃ t, p = t * q := ⟨p / q, (Field.div_mul_cancel (Preorder.ne_of_gt hq)).symm⟩
  replace eq : t * (1 + a * b) = a - b := by have := Preorder.ne_of_gt hq; clear pos le hq; grind only
  have low : 0 ≤ t := (mul_le_iff pos).1 (by rw [CommSemiring.mul_comm _ t, eq]; clear eq; grind only)
  have := mul_nonneg (Preorder.le_of_lt (pow_pos hq (2 * m + 1))) (arctan_alternates low (m + 1))
  rw [oddSeries_scale, arctan_sub pos eq]
  generalize q ^ (2 * m + 1) = u, (-1 : K) ^ (m + 1) = s at *
  clear eq; grind only

theorem pi_bounds (m : Nat) :
    16 * oddSeries (-1) (2 * m) (5⁻¹ : K) - 4 * oddSeries (-1) (2 * m + 1) 239⁻¹ ≤ pi ∧
    pi ≤ 16 * oddSeries (-1) (2 * m + 1) (5⁻¹ : K) - 4 * oddSeries (-1) (2 * m) 239⁻¹ := by
  have both {t : K} (pos : 0 < t) :
      oddSeries (-1) (2 * m) t⁻¹ ≤ arctan t⁻¹ ∧ arctan t⁻¹ ≤ oddSeries (-1) (2 * m + 1) t⁻¹ := by
    have even := arctan_alternates (Preorder.le_of_lt (inv_pos pos)) (2 * m)
    have odd := arctan_alternates (Preorder.le_of_lt (inv_pos pos)) (2 * m + 1)
    rw [Semiring.pow_succ] at odd
    rw [pow_mul, show (-1 : K) ^ 2 = 1 by clear even odd; grind only, Semiring.one_pow] at even odd
    grind only
  have first := both (t := 5) (by clear both; grind only)
  have second := both (t := 239) (by clear both first; grind only)
  have := machin (K := K)
  generalize (5⁻¹ : K) = u, (239⁻¹ : K) = v at *
  clear both; grind only

theorem sin_arctan (a : K) : 0 < cos (arctan a) ∧ sin (arctan a) = a * cos (arctan a) :=
  have pos := cos_pos (arctan_range a).1 (arctan_range a).2
  ⟨pos, (Field.div_mul_cancel (Preorder.ne_of_gt pos)).symm.trans (congrArg (· * _) (tan_arctan a))⟩

theorem arctan_of_sin (low : -pi < 2 * b) (high : 2 * b < pi) (eq : sin b = a * cos b) : arctan a = b := by
  have low : -(pi / 2) < b := by clear eq; grind only
  have high : b < pi / 2 := by clear eq; grind only
  have := Preorder.ne_of_gt (cos_pos low high)
  rw [← arctan_tan low high, show sin b / cos b = a by grind only]

theorem arcsin_arctan (small : b ^ 2 ≤ 1) (eq : a * (1 + b ^ 2) = 2 * b) : arcsin a = 2 * arctan b := by
  have mono {a b : K} (h : a ≤ b) : arctan a ≤ arctan b :=
    (lt_or_eq h).elim (fun h => Preorder.le_of_lt (arctan_lt h)) fun h => h ▸ Std.le_refl _
  have low := mono (a := -1) (b := b) (by have := sq_nonneg (b + 1); clear eq mono; grind only)
  have high := mono (a := b) (b := 1) (by have := sq_nonneg (b - 1); clear eq mono; grind only)
  rw [arctan_neg] at low
  rw [arctan_one] at low high
  clear mono
  have double : sin (arctan b + arctan b) = a := by
    have circle := circle (arctan b)
    rw [sin_add]
    rw [(sin_arctan b).2] at circle ⊢
    clear low high small; grind only
  clear eq
  rw [← double, arcsin_sin] <;> clear double <;> grind only

end UnivRcf.Proof
