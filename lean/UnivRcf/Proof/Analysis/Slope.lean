module
public import UnivRcf.Proof.Analysis.Field
public import UnivRcf.Proof.Elementary

/-!
# Calculus on the unit interval

Taylor's theorem needs little: derivatives with a quadratic error, and that a function whose
derivative is not negative does not fall. That keeps Mathlib's calculus out of the imports.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K]

/-- A step of length `h` from `x`, within the unit interval. -/
def Step (x h : K) : Prop := 0 ≤ x ∧ 0 ≤ h ∧ x + h ≤ 1

/-- `g x h` is at most a constant times `hⁿ`. -/
def Small (n : Nat) (g : K → K → K) : Prop := ∃ M, ∀ x h, Step x h → Within (M * h ^ n) (g x h)

namespace Small
variable {m n : Nat} {f g : K → K → K}

theorem congr (hf : Small n f) (eq : ∀ x h, Step x h → f x h = g x h) : Small n g :=
  hf.imp fun _ bound x h step => eq x h step ▸ bound x h step

theorem of_bounds (a b : K) (bounds : ∀ x h, Step x h → a ≤ g x h ∧ g x h ≤ b) : Small 0 g :=
  have ⟨M, _, within⟩ := exists_within a b
  ⟨M, fun x h step => by simpa using within _ (bounds x h step).1 (bounds x h step).2⟩

theorem const (c : K) : Small 0 fun _ _ => c := of_bounds c c fun _ _ _ => ⟨Std.le_refl _, Std.le_refl _⟩

theorem start : Small (K := K) 0 fun x _ => x := of_bounds 0 1 fun _ _ h => by unfold Step at h; grind only

theorem finish : Small (K := K) 0 fun x h => x + h := of_bounds 0 1 fun _ _ h => by unfold Step at h; grind only

theorem length : Small (K := K) 1 fun _ h => h := ⟨1, fun _ _ h => by unfold Step Within at *; grind only⟩

theorem add : Small n f → Small n g → Small n fun x h => f x h + g x h
  | ⟨M, hf⟩, ⟨N, hg⟩ => ⟨M + N, fun x h step => by
    have := hf x h step
    have := hg x h step
    generalize h ^ n = p at *
    clear hf hg; unfold Within at *; grind only⟩

theorem mul : Small m f → Small n g → Small (m + n) fun x h => f x h * g x h
  | ⟨M, hf⟩, ⟨N, hg⟩ => ⟨M * N, fun x h step => by
    have ring (p q : K) : M * p * (N * q) = M * N * (p * q) := by clear hf hg; grind only
    rw [Semiring.pow_add, ← ring]
    exact (hf x h step).mul (hg x h step)⟩

theorem pow (hf : Small 0 f) : ∀ n : Nat, Small 0 fun x h => f x h ^ n
  | 0 => (const 1).congr (by simp)
  | n + 1 => ((hf.pow n).mul hf).congr fun _ _ _ => (Semiring.pow_succ ..).symm

theorem squeeze (hf : Small n f) (le : ∀ x h, Step x h → Within (f x h) (g x h)) : Small n g :=
  hf.imp fun _ bound x h step =>
    have trans {a b c : K} (h : Within a b) (g : Within b c) : Within a c := by unfold Within at *; grind only
    trans (bound x h step) (le x h step)

theorem inv {c : K} (pos : 0 < c) (le : ∀ x h, Step x h → c ≤ g x h) : Small 0 fun x h => (g x h)⁻¹ :=
  of_bounds 0 c⁻¹ fun x h step => by
    replace le := le x h step
    generalize g x h = d at *
    have hd : 0 < d := by grind only
    have := mul_le le (Preorder.le_of_lt (mul_pos (inv_pos pos) (inv_pos hd)))
    rw [show c⁻¹ * d⁻¹ * c = d⁻¹ by grind only, show c⁻¹ * d⁻¹ * d = c⁻¹ by grind only] at this
    exact ⟨Preorder.le_of_lt (inv_pos hd), this⟩

/-- An error that is quadratic, at an argument that is linear. -/
theorem near {error : K → K} {c : K} (bound : ∀ a, Within (c * a ^ 2) (error a)) (hf : Small 1 f) :
    Small 2 fun x h => error (f x h) :=
  ((const c).mul (hf.mul hf)).squeeze fun x h _ => Semiring.pow_two (f x h) ▸ bound _

end Small

/-- On the unit interval, `F` has the derivative `f`. -/
def Slope (F f : K → K) : Prop := Small 2 fun x h => F (x + h) - F x - f x * h

namespace Slope
variable {F f G g : K → K}

theorem of {error : K → K → K} (small : Small 2 error)
    (eq : ∀ x h, Step x h → error x h = F (x + h) - F x - f x * h) : Slope F f := small.congr eq

theorem congr (h : Slope F f) (values : ∀ x, F x = G x) (slopes : ∀ x, f x = g x) : Slope G g :=
  funext values ▸ funext slopes ▸ h

theorem const (c : K) : Slope (fun _ => c) fun _ => 0 :=
  of ((Small.const 0).mul (Small.length.mul .length)) fun _ _ _ => by grind only

theorem add (hf : Slope F f) (hg : Slope G g) : Slope (fun x => F x + G x) fun x => f x + g x :=
  of (Small.add hf hg) fun _ _ _ => by grind only

theorem scale (hf : Slope F f) (c : K) : Slope (fun x => c * F x) fun x => c * f x :=
  of ((Small.const c).mul hf) fun _ _ _ => by grind only

theorem sub (hf : Slope F f) (hg : Slope G g) : Slope (fun x => F x - G x) fun x => f x - g x :=
  (hf.add (hg.scale (-1))).congr (fun _ => by grind only) fun _ => by grind only

theorem pow : ∀ n : Nat, Slope (K := K) (fun x => x ^ (n + 1)) fun x => ((n + 1 : Nat) : Int) * x ^ n
  | 0 => of (const 0) fun _ _ _ => by simp [Semiring.pow_one]; grind only
  | n + 1 => of ((Small.finish.mul (pow n)).add
      (((Small.const (((n + 1 : Nat) : Int) : K)).mul (Small.start.pow n)).mul (Small.length.mul .length)))
    fun x h _ => by
      simp only [cast_succ (n + 1), Semiring.pow_succ]
      generalize (((n + 1 : Nat) : Int) : K) = k, x ^ n = p, (x + h) ^ n = q
      grind only

theorem monomial (c : K) (n : Nat) : Slope (fun x => c * x ^ (n + 1) / ((n + 1 : Nat) : Int)) fun x => c * x ^ n := by
  have ne := cast_ne (K := K) n.succ_pos
  have power := (pow (K := K) n).scale (c / ((n + 1 : Nat) : Int))
  generalize (((n + 1 : Nat) : Int) : K) = k at *
  exact power.congr (fun x => by generalize x ^ (n + 1) = p; grind only) fun x => by generalize x ^ n = p; grind only

theorem nonpos_of_doubling [Complete K] {a b : K} (h : ∀ n : Nat, 2 ^ n * a ≤ b) : a ≤ 0 := by
  obtain ⟨c, upper, least⟩ := Complete.lub (fun y => ∃ n : Nat, y = 2 ^ n * a) a b ⟨0, by simp⟩
    fun _ ⟨n, eq⟩ => eq ▸ h n
  have := upper a ⟨0, by simp⟩
  have := least (c / 2) fun y ⟨n, eq⟩ => by
    have := upper _ ⟨n + 1, rfl⟩
    rw [Semiring.pow_succ] at this
    generalize (2 : K) ^ n = p at *
    clear upper least h; grind only
  clear upper least h; grind only

/-- Halving the steps halves the error. -/
theorem mono [Complete K] (hf : Slope F f) (nonneg : ∀ x, 0 ≤ x → x ≤ 1 → 0 ≤ f x) {y : K} (low : 0 ≤ y)
    (high : y ≤ 1) : F 0 ≤ F y := by
  obtain ⟨M, bound⟩ := hf
  have halved (n : Nat) : ∀ x h, Step x h → 2 ^ n * (F x - F (x + h)) ≤ M * h ^ 2 := by
    induction n with
    | zero =>
      intro x h step
      have := (bound x h step).1
      have := mul_nonneg (nonneg x step.1 (by clear bound nonneg; unfold Step at step; grind only)) step.2.1
      clear bound nonneg; grind only
    | succ n ih =>
      intro x h step
      clear bound nonneg
      obtain ⟨k, rfl⟩ : ∃ k, h = k + k := ⟨h / 2, by clear ih; grind only⟩
      have := ih x k (by clear ih; unfold Step at *; grind only)
      have := ih (x + k) k (by clear ih; unfold Step at *; grind only)
      rw [Semiring.pow_succ, ← Semiring.add_assoc]
      generalize (2 : K) ^ n = p at *
      clear ih; grind only
  have := nonpos_of_doubling fun n => halved n 0 y ⟨Std.le_refl _, low, by simpa⟩
  rw [AddCommMonoid.zero_add] at this
  clear halved bound nonneg; grind only

theorem compare [Complete K] (hf : Slope F f) (hg : Slope G g) (start : F 0 = G 0)
    (le : ∀ x, 0 ≤ x → x ≤ 1 → f x ≤ g x) {y : K} (low : 0 ≤ y) (high : y ≤ 1) : F y ≤ G y := by
  have := (hg.sub hf).mono (fun x low high => OrderedAdd.sub_nonneg_iff.2 (le x low high)) low high
  clear le; grind only

end Slope

def factorial (n : Nat) : Nat := n.rec 1 fun i rest => i.succ.mul rest

theorem factorial_pos : ∀ n, 0 < factorial n
  | 0 => Nat.one_pos
  | n + 1 => Nat.mul_pos n.succ_pos (factorial_pos n)

/-- `Σ gᵢ xⁱ / i!` over `i < n`. -/
def taylor (g : Nat → K) (x : K) : Nat → K
  | 0 => 0
  | n + 1 => taylor g x n + g n * x ^ n / (factorial n : Int)

theorem taylor_first (g : Nat → K) (x : K) : taylor g x 1 = g 0 := by
  simp [taylor, factorial, Field.div_eq_mul_inv, Field.inv_one]

theorem taylor_zero (g : Nat → K) : ∀ n, taylor g 0 (n + 1) = g 0
  | 0 => taylor_first g 0
  | n + 1 => by rw [taylor, taylor_zero g n]; simp [Semiring.pow_succ, Field.div_eq_mul_inv]

theorem taylor_slope (g : Nat → K) : ∀ n, Slope (taylor g · (n + 1)) (taylor (fun i => g (i + 1)) · n)
  | 0 => (Slope.const (g 0)).congr (fun x => (taylor_first g x).symm) fun _ => rfl
  | n + 1 => ((taylor_slope g n).add (.monomial (g (n + 1) / (factorial n : Int)) n)).congr
    (fun x => congrArg _ (by
      rw [show factorial (n + 1) = (n + 1) * factorial n from rfl, cast_nat_mul]
      simp only [Field.div_eq_mul_inv, Field.inv_mul]
      generalize (((n + 1 : Nat) : Int) : K)⁻¹ = a, ((factorial n : Int) : K)⁻¹ = b, x ^ (n + 1) = p
      grind only))
    fun x => congrArg _ (by
      simp only [Field.div_eq_mul_inv]
      generalize ((factorial n : Int) : K)⁻¹ = b, x ^ n = p
      grind only)

theorem taylor_congr {f g : Nat → K} (x : K) : ∀ n, (∀ i < n, f i = g i) → taylor f x n = taylor g x n
  | 0, _ => rfl
  | n + 1, h => by rw [taylor, taylor, h n (by omega), taylor_congr x n fun i _ => h i (by omega)]

/-- Taylor's theorem, where `f i` is the `i`th derivative and the `n`th is at least `c`. -/
theorem taylor_le [Complete K] {f : Nat → K → K} (slopes : ∀ i, Slope (f i) (f (i + 1))) (n : Nat) {c : K}
    (bound : ∀ x, 0 ≤ x → x ≤ 1 → c ≤ f n x) : taylor (f · 0) 1 n + c / (factorial n : Int) ≤ f 0 1 := by
  have general (n : Nat) (f : Nat → K → K) (g : Nat → K) (slopes : ∀ i, Slope (f i) (f (i + 1)))
      (start : ∀ i < n, g i = f i 0) (bound : ∀ x, 0 ≤ x → x ≤ 1 → g n ≤ f n x) (x : K) (low : 0 ≤ x)
      (high : x ≤ 1) : taylor g x (n + 1) ≤ f 0 x := by
    induction n generalizing f g x with
    | zero => exact (taylor_first g x).symm ▸ bound x low high
    | succ n ih =>
      exact (taylor_slope g (n + 1)).compare (slopes 0) ((taylor_zero ..).trans (start 0 n.succ_pos))
        (ih (fun i => f (i + 1)) _ (fun _ => slopes _) (fun i _ => start _ (by omega)) bound) low high
  have := general n f (fun i => if i < n then f i 0 else c) slopes (fun _ h => if_pos h) (by simpa using bound)
    1 (Preorder.le_of_lt OrderedRing.zero_lt_one) (Std.le_refl _)
  rwa [taylor, taylor_congr (g := (f · 0)) 1 n fun _ h => if_pos h, if_neg (Nat.lt_irrefl n), Semiring.one_pow,
    Semiring.mul_one] at this

theorem le_taylor [Complete K] {f : Nat → K → K} (slopes : ∀ i, Slope (f i) (f (i + 1))) (n : Nat) {c : K}
    (bound : ∀ x, 0 ≤ x → x ≤ 1 → f n x ≤ c) : f 0 1 ≤ taylor (f · 0) 1 n + c / (factorial n : Int) := by
  have negated (n : Nat) : taylor (-1 * f · 0) 1 n = -taylor (f · 0) 1 n := by
    clear slopes bound
    induction n with
    | zero => simp only [taylor]; grind only
    | succ n ih => simp only [taylor, ih, Semiring.one_pow, Field.div_eq_mul_inv]; grind only
  have := taylor_le (f := fun i x => -1 * f i x) (c := -c) (fun i => (slopes i).scale (-1)) n
    fun x low high => by have := bound x low high; clear bound slopes negated; grind only
  rw [negated] at this
  simp only [Field.div_eq_mul_inv] at this ⊢
  generalize ((factorial n : Int) : K)⁻¹ = b at *
  clear bound slopes negated; grind only

/-- `t * Σ sⁱ t²ⁱ / (2i + 1)` over `i < n`: the series of `artanh` for `s = 1`, and of `arctan` for `s = -1`. -/
def oddSeries (s : K) (n : Nat) (t : K) : K := t * series (fun i => (Nat.mul 2 i).succ) n (s * t ^ 2) 1

/-- Its derivative is a geometric series. -/
theorem oddSeries_slope (s t : K) (n : Nat) : ∃ g, Slope (fun x => oddSeries s n (t * x)) g ∧
    ∀ x, (1 - s * (t * x) ^ 2) * g x = t * (1 - s ^ n * (t * x) ^ (2 * n)) := by
  induction n with
  | zero => exact ⟨_, (Slope.const 0).congr (by simp [oddSeries, series]) fun _ => rfl, fun _ => by simp; grind only⟩
  | succ n ih =>
    obtain ⟨g, slope, eq⟩ := ih
    refine ⟨_, (slope.add (.monomial (t * s ^ n * t ^ (2 * n)) (2 * n))).congr (fun x => ?_) fun _ => rfl, fun x => ?_⟩
    · simp only [oddSeries, series, CommSemiring.mul_pow s, ← pow_mul, Field.div_eq_mul_inv]
      rw [CommSemiring.mul_pow t x (2 * n), Semiring.pow_succ x (2 * n), show (Nat.mul 2 n).succ = 2 * n + 1 from rfl]
      generalize s ^ n = a, t ^ (2 * n) = b, x ^ (2 * n) = c, (((2 * n + 1 : Nat) : Int) : K)⁻¹ = d,
        series (fun i => (Nat.mul 2 i).succ) n (s * (t * x) ^ 2) 1 = e
      clear slope eq; grind only
    · replace eq := eq x
      rw [Nat.mul_succ, Semiring.pow_add (t * x), Semiring.pow_succ s]
      rw [CommSemiring.mul_pow t x (2 * n)] at eq ⊢
      generalize s ^ n = a, t ^ (2 * n) = b, x ^ (2 * n) = c at *
      clear slope; grind only

/-- The same at `p / q`, times `q²ⁿ⁺¹`. -/
theorem oddSeries_scale (s t q : K) (n : Nat) :
    t * q * series (fun i => (Nat.mul 2 i).succ) (n + 1) (s * (t * q) ^ 2) (q ^ 2) =
      q ^ (2 * n + 1) * oddSeries s (n + 1) t := by
  have scaled (d : Nat → Nat) (u c : K) (n : Nat) : series d (n + 1) (u * c) c = c ^ n * series d (n + 1) u 1 := by
    induction n with
    | zero => simp [series]
    | succ n ih =>
      rw [series, ih, series.eq_2 d u 1 (n + 1), CommSemiring.mul_pow, Semiring.pow_succ c]
      simp only [Field.div_eq_mul_inv]
      generalize c ^ n = a, u ^ (n + 1) = b, ((d (n + 1) : Int) : K)⁻¹ = f
      clear ih; grind only
  rw [CommSemiring.mul_pow, ← Semiring.mul_assoc, scaled, oddSeries, Semiring.pow_succ q (2 * n), pow_mul]
  generalize (q ^ 2) ^ n = a
  clear scaled; grind only

end UnivRcf.Proof
