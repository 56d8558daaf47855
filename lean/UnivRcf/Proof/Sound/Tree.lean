module
public import UnivRcf.Proof.Analysis.Field
public import UnivRcf.Proof.Tree
public import UnivRcf.Sound.Table

/-! # The operations on trees are sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ : Nat → K} {base w n m : Nat} {x y z : K} {v : Int}

@[scoped simp] theorem rec_eq_ite {α : Type} (no yes : α) (test : Bool) :
    Bool.rec (motive := fun _ => α) no yes test = if test then yes else no := by cases test <;> rfl

theorem digits_unique {c u : Int} (small : c.natAbs < 2 ^ w) :
    lowDigit w (c + (2 ^ (w + 1) : Nat) * u) = c ∧ highDigits w (c + (2 ^ (w + 1) : Nat) * u) = u := by
  have field {c u : Int} {m : Nat} (small : c.natAbs < 2 ^ w) (h : m = c + (2 ^ (w + 1) : Nat) * u) :
      (((m + 2 ^ w) / 2 ^ (w + 1) : Nat) : Int) = u ∧
        (((m + 2 ^ w) % 2 ^ (w + 1) : Nat) : Int) = c + (2 ^ w : Nat) := by
    rw [Int.natCast_ediv, Int.natCast_emod]
    exact (Int.ediv_emod_unique (by omega)).2 ⟨by omega, by omega, by omega⟩
  generalize h : c + (2 ^ (w + 1) : Nat) * u = v
  cases v with
  | ofNat m =>
    have := field small h.symm
    change idiff ((m + 2 ^ w) &&& (2 ^ (w + 1) - 1)) (2 ^ w) = c ∧ (((m + 2 ^ w) >>> (w + 1) : Nat) : Int) = u
    rw [Nat.and_two_pow_sub_one_eq_mod, Nat.shiftRight_eq_div_pow, idiff_eq]
    omega
  | negSucc m =>
    have := field (c := -c) (u := -u) (m := m + 1) (by omega) (by rw [Int.mul_neg]; omega)
    change idiff (2 ^ w) ((m + 1 + 2 ^ w) &&& (2 ^ (w + 1) - 1)) = c ∧ idiff 0 ((m + 1 + 2 ^ w) >>> (w + 1)) = u
    rw [Nat.and_two_pow_sub_one_eq_mod, Nat.shiftRight_eq_div_pow, idiff_eq, idiff_eq]
    omega

theorem packs_digits (h : Packs (2 ^ (w + 1)) x v n y) (fits : n < 2 ^ w) :
    ∃ m z, Packs (2 ^ (w + 1)) x (highDigits w v) m z ∧ (lowDigit w v).natAbs + m ≤ n ∧
      y = lowDigit w v + x * z ∧ v = lowDigit w v + (2 ^ (w + 1) : Nat) * highDigits w v := by
  obtain ⟨k, h⟩ := h
  obtain ⟨c, u, m, z, rest, rfl, le, rfl⟩ := h.mulS.congr rfl (Nat.le_refl _) (Semiring.one_mul y)
  have ⟨low, high⟩ := digits_unique (w := w) (c := c) (u := u) (by omega)
  rw [low, high, Semiring.one_pow, Semiring.mul_one]
  exact ⟨m, z, ⟨k, rest⟩, le, rfl, rfl⟩

theorem digits_sound (h : Packs (2 ^ (w + 1)) x v n y) (fits : n < 2 ^ w) :
    eval (digits w v) x = y ∧ norm (digits w v) ≤ n := by
  have le := Nat.le_of_eq (iabs_eq v).symm
  unfold digits
  generalize iabs v = fuel at le
  induction fuel generalizing v n y with
  | zero =>
    obtain rfl : v = 0 := by omega
    exact ⟨(h.eq_zero (by omega)).symm, Nat.zero_le _⟩
  | succ fuel ih =>
    dsimp only
    rw [rec_eq_ite]
    split
    next zero =>
      obtain rfl : v = 0 := by simpa using zero
      exact ⟨(h.eq_zero (by omega)).symm, Nat.zero_le _⟩
    obtain ⟨m, z, high, bound, rfl, split⟩ := packs_digits h fits
    have size := Int.natAbs_mul (2 ^ (w + 1) : Nat) (highDigits w v)
    rw [Int.natAbs_natCast, Nat.pow_succ, Nat.mul_assoc] at size
    have : 2 ^ w * (2 * (highDigits w v).natAbs) + 1 ≥ 2 ^ w + 2 * (highDigits w v).natAbs ∨
        highDigits w v = 0 := by
      obtain ⟨a, ha⟩ := Nat.exists_eq_add_one.2 (Nat.two_pow_pos w)
      have := @Nat.le_mul_of_pos_right (2 * (highDigits w v).natAbs) a
      rw [ha, Nat.add_mul]
      omega
    rw [Nat.pow_succ] at split
    have ⟨value, small⟩ := ih high (by omega) (by omega)
    exact ⟨by rw [eval, value], by rw [norm_cons]; omega⟩

/-- `Σ cᵢ uⁱ vᵏ⁻ⁱ` for `q` of degree `k`. -/
def form (q : List K) (u v : K) : K :=
  match q with
  | [] => 0
  | c :: q => c * v ^ q.length + u * form q u v

/-- The tree stands for a polynomial of norm at most `n`, whose value is `y` where the names have
the values `σ` and the packed one has `x`. -/
inductive Tree.Rep (base : Nat) (σ : Nat → K) (x : K) : Tree → Nat → K → Prop
  | leaf {v : Int} {n : Nat} {y : K} : Packs base x v n y → Rep base σ x (.leaf v) n y
  | node {i : Nat} {low high : Tree} {n₁ n₂ n : Nat} {y₁ y₂ y : K} :
    Rep base σ x low n₁ y₁ → Rep base σ x high n₂ y₂ → n₁ + n₂ ≤ n →
    y = y₁ + σ i * y₂ → Rep base σ x (.node i low high) n y

namespace Tree.Rep
variable {a b : Tree}

theorem congr (h : Rep base σ x a n y) (le : n ≤ m) (eq : y = z) : Rep base σ x a m z := by
  subst eq
  cases h with
  | leaf h => exact .leaf (h.mono le)
  | node l h bound eq => exact .node l h (by omega) eq

theorem zero : Rep base σ x .zero n 0 := .leaf .zero

theorem one : Rep base σ x .one 1 1 := .leaf .one

theorem eq_zero (h : Rep base σ x a n y) (fits : n < base) (zero : a.isZero = true) : y = 0 := by
  cases h with
  | @leaf v _ _ h =>
    obtain rfl : v = 0 := by simpa [isZero] using zero
    exact h.eq_zero fits
  | node => cases zero

theorem join {i k : Nat} {s : K} (l : Rep base σ x a n y) (h : Rep base σ x b m z) (fits : k < base)
    (le : n + m ≤ k) (eq : s = y + σ i * z) : Rep base σ x (.join i a b) k s := by
  rw [Tree.join, rec_eq_ite]
  split
  next zero => exact l.congr (by omega) (by have := h.eq_zero (by omega) zero; grind)
  exact .node l h le eq

theorem map {f : Int → Int} {base' : Nat} (k : Nat) (c : K) (h : Rep base σ x a n y)
    (leaves : ∀ {v m z}, m ≤ n → Packs base x v m z → Packs base' x (f v) (k * m) (c * z)) :
    Rep base' σ x (a.map f) (k * n) (c * y) := by
  induction h with
  | leaf h => exact .leaf (leaves (Nat.le_refl _) h)
  | node _ _ le eq l h =>
    exact .node (l fun _ => leaves (by omega)) (h fun _ => leaves (by omega))
      (Nat.mul_add .. ▸ Nat.mul_le_mul_left _ le) (by clear l h leaves; grind)

theorem addLeaf (g : Packs base x v n y) (h : Rep base σ x b m z) :
    Rep base σ x (addLeaf v b) (n + m) (y + z) := by
  induction h with
  | leaf h => exact .leaf (iadd_eq .. ▸ g.add h)
  | node _ h le eq l _ => exact .node l h (by omega) (by rw [eq, Semiring.add_assoc])

theorem add (g : Rep base σ x a n y) (h : Rep base σ x b m z) (fits : n + m < base) :
    Rep base σ x (a.add b) (n + m) (y + z) := by
  induction g generalizing b m z with
  | leaf g => exact addLeaf g h
  | @node i low high _ _ _ _ _ _ _ g le eq addLow addHigh =>
    change Rep base σ x (addNode i high low.add high.add b) _ _
    induction h with
    | leaf h =>
      exact .node (addLow (.leaf h) (by omega)) g (by omega) (by clear addLow addHigh; grind)
    | @node j _ _ _ _ _ _ _ _ l h le' eq' sum _ =>
      simp only [addNode, rec_eq_ite, Nat.beq_eq] at sum ⊢
      split
      next same =>
        exact join (addLow l (by omega)) (addHigh h (by omega)) fits (by omega)
          (by rw [eq, eq', same]; clear addLow addHigh sum; grind only)
      split
      · exact .node (sum (by omega)) h (by omega) (by rw [eq', Semiring.add_assoc])
      · exact .node (addLow (.node l h le' eq') (by omega)) g (by omega)
          (by rw [eq]; clear addLow addHigh sum; grind only)

theorem scale (g : Packs base x v n y) (h : Rep base σ x b m z) (fits : n * m < base) :
    Rep base σ x (b.scale v) (n * m) (y * z) := by
  have general : Rep base σ x (b.map (imul v)) (n * m) (y * z) :=
    h.map n y fun _ h => imul_eq .. ▸ g.mul h
  clear g h
  generalize n * m = n, y * z = y at *
  match v with
  | .negSucc _ | .ofNat (_ + 2) => exact general
  | .ofNat 1 =>
    suffices b.map (imul (.ofNat 1)) = b from this ▸ general
    clear general
    induction b with
    | leaf v => simp [Tree.map]
    | node i _ _ l h => exact (congrArg (Tree.node i · _) l).trans (congrArg _ h)
  | .ofNat 0 =>
    refine zero.congr (Nat.le_refl _) (Eq.symm ?_)
    induction b generalizing n y with
    | leaf v => exact general.eq_zero fits (by simp [Tree.map, isZero])
    | node i _ _ low high =>
      obtain _ | ⟨l, h, le, rfl⟩ := general
      simp [low _ _ (by omega) l, high _ _ (by omega) h]

theorem shift (i : Nat) (h : Rep base σ x a n y) (fits : n < base) :
    Rep base σ x (a.shift i) n (σ i * y) := by
  induction h with
  | leaf h => exact join (n := 0) zero (.leaf h) fits (by omega) (by simp)
  | node l h le eq low high =>
    simp only [Tree.shift, rec_eq_ite] at low high ⊢
    split
    · exact .node (n₁ := 0) zero (.node l h le eq) (by omega) (by simp)
    · exact .node (low (by omega)) (high (by omega)) le (by rw [eq]; grind only)

theorem distribute (g : Rep base σ x a n y) (h : Rep base σ x b m z) (fits : n * m < base) :
    Rep base σ x (a.distribute b) (n * m) (y * z) := by
  induction g with
  | leaf g => exact scale g h fits
  | node _ _ le eq low high =>
    have le := Nat.mul_le_mul_right m le
    rw [Nat.add_mul] at le
    exact ((low (by omega)).add ((high (by omega)).shift _ (by omega)) (by omega)).congr le
      (by rw [eq]; clear low high le fits; grind only)

theorem mul (g : Rep base σ x a n y) (h : Rep base σ x b m z) (fits : n * m < base) :
    Rep base σ x (a.mul b) (n * m) (y * z) := by
  cases b with
  | node => exact g.distribute h fits
  | leaf v =>
    obtain ⟨h⟩ := h
    rw [Nat.mul_comm] at fits ⊢
    exact CommSemiring.mul_comm z y ▸ scale h g fits

theorem pow (h : Rep base σ x a n y) (pos : 0 < n) (k : Nat) (fits : n ^ k < base) :
    Rep base σ x (a.pow k) (n ^ k) (y ^ k) := by
  cases a with
  | leaf v => obtain ⟨h⟩ := h; exact .leaf (ipow_eq .. ▸ h.pow k)
  | node =>
    induction k with
    | zero => exact one.congr (Nat.le_refl _) (by simp)
    | succ k ih =>
      have := Nat.pow_le_pow_right pos (Nat.le_add_right k 1)
      rw [Semiring.pow_succ y, CommSemiring.mul_comm]
      rw [Nat.pow_succ'] at *
      exact h.mul (ih (by omega)) fits

theorem homogeneous (g : Rep base σ x a n y) (h : Rep base σ x b n z) (pos : 0 < n) (q : List Int)
    (fits : (norm q + 1) * n ^ (q.length - 1) < base) :
    Rep base σ x (homogeneous q a b).1 (norm q * n ^ (q.length - 1)) (form (q.map Int.cast) y z) := by
  have power (q : List Int) (fits : n ^ q.length < base) :
      Rep base σ x (Tree.homogeneous q a b).2 (n ^ q.length) (z ^ q.length) := by
    induction q with
    | nil => exact one.congr (Nat.le_refl _) (by simp)
    | cons c q ih =>
      have := Nat.pow_le_pow_right pos (Nat.le_add_right q.length 1)
      rw [List.length_cons] at *
      rw [Semiring.pow_succ z, CommSemiring.mul_comm]
      rw [Nat.pow_succ'] at *
      exact h.mul (ih (by omega)) fits
  induction q with
  | nil => exact zero
  | cons c q ih =>
    simp only [List.length_cons, Nat.add_sub_cancel, norm_cons, Nat.add_mul, Nat.one_mul] at fits ⊢
    have rest : Rep base σ x (a.mul (Tree.homogeneous q a b).1) (norm q * n ^ q.length)
        (y * form (q.map Int.cast) y z) := by
      cases q with
      | nil => exact (g.mul (m := 0) zero (by omega)).congr (Nat.zero_le _) rfl
      | cons d q =>
        have same : norm (d :: q) * n ^ (q.length + 1) = n * (norm (d :: q) * n ^ q.length) := by
          rw [Nat.pow_succ', Nat.mul_left_comm]
        have := Nat.pow_le_pow_right pos (Nat.le_add_right q.length 1)
        have := Nat.le_mul_of_pos_left (norm (d :: q) * n ^ q.length) pos
        simp only [List.length_cons, Nat.add_sub_cancel, Nat.add_mul, Nat.one_mul, same] at ih fits ⊢
        exact g.mul (ih (by omega)) (by omega)
    rw [List.map_cons, form, List.length_map]
    exact (scale (.const c) (power q (by omega)) (by omega)).add rest (by omega)

theorem split (i : Nat) (h : Rep base σ x a n y) (fits : n < base) : ∃ y₁ y₂,
    Rep base σ x (a.low i) n y₁ ∧ Rep base σ x (a.high i) n y₂ ∧ y = y₁ + σ i * y₂ := by
  induction h with
  | leaf h => exact ⟨_, 0, .leaf h, zero, by simp⟩
  | @node j _ _ _ _ _ _ _ _ l h le eq low high =>
    obtain ⟨_, _, l₁, l₂, e₁⟩ := low (by omega)
    obtain ⟨_, _, h₁, h₂, e₂⟩ := high (by omega)
    simp only [Tree.low, Tree.high, rec_eq_ite, Nat.beq_eq] at l₁ l₂ h₁ h₂ ⊢
    split
    · split
      next same => exact ⟨_, _, l.congr (by omega) rfl, h.congr (by omega) rfl, same ▸ eq⟩
      exact ⟨_, 0, .node l h le eq, zero, by simp⟩
    · exact ⟨_, _, join l₁ h₁ fits le rfl, join l₂ h₂ fits le rfl,
        by rw [eq, e₁, e₂]; clear low high; grind only⟩

theorem splitLeaves (h : Rep (2 ^ (w + 1)) σ x a n y) (fits : n < 2 ^ w) : ∃ y₁ y₂,
    Rep (2 ^ (w + 1)) σ x (a.filterMap (lowDigit w)) n y₁ ∧
    Rep (2 ^ (w + 1)) σ x (a.filterMap (highDigits w)) n y₂ ∧ y = y₁ + x * y₂ := by
  induction h with
  | leaf h =>
    obtain ⟨_, _, high, le, eq, -⟩ := packs_digits h fits
    exact ⟨_, _, .leaf ((Packs.const _).mono (by omega)), .leaf (high.mono (by omega)), eq⟩
  | node _ _ le eq low high =>
    obtain ⟨_, _, l₁, l₂, e₁⟩ := low (by omega)
    obtain ⟨_, _, h₁, h₂, e₂⟩ := high (by omega)
    exact ⟨_, _, join l₁ h₁ (by omega) le rfl, join l₂ h₂ (by omega) le rfl,
      by rw [eq, e₁, e₂]; clear low high; grind only⟩

end Tree.Rep
end UnivRcf.Proof
