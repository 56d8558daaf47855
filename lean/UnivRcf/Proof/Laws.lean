module
public import UnivRcf.Proof.Analysis.Power
public import UnivRcf.Proof.Analysis.Trig
public import UnivRcf.Proof.Law

/-!
# The laws

Each is a row of the table in `docs/proofs.md`, under its name there, with its proof. The proof gets
what is `Given`, the `Values`, that the first degree is positive, that the law `fits`, and then the
premises. The law `zero` is in `Inference`.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-! The letters of the table. A name `(pi)` goes by its letter too. -/
namespace Letters
abbrev y := Shape.name 0
abbrev z := Shape.name 1
abbrev w := Shape.name 2
abbrev u := Shape.name 3
abbrev v := Shape.name 4
abbrev a := Shape.first 0
abbrev b := Shape.first 1
abbrev c := Shape.first 2
abbrev d := Shape.first 3
abbrev e := Shape.first 4
abbrev t := Shape.second 0
abbrev s := Shape.second 1
abbrev p := Shape.term 0
abbrev q := Shape.term 1

abbrev lt (left right : Shape) : Comparison := ⟨left, .lt, right⟩
abbrev le (left right : Shape) : Comparison := ⟨left, .le, right⟩
abbrev eq (left right : Shape) : Comparison := ⟨left, .eq, right⟩
abbrev ne (left right : Shape) : Comparison := ⟨left, .ne, right⟩
abbrev ge (left right : Shape) : Comparison := ⟨left, .ge, right⟩
abbrev gt (left right : Shape) : Comparison := ⟨left, .gt, right⟩

abbrev E (n : Nat) (t : Shape) : Shape := .series factorial n t 1

/-- `q²ⁿ⁻¹ Lₙ(p/q)` for `sign = 1`, and `q²ⁿ⁻¹ Aₙ(p/q)` for `sign = -1`. -/
abbrev odd (sign : Shape) (n : Nat) (p q2 : Shape) : Shape :=
  p * .series (fun i => (Nat.mul 2 i).succ) n (sign * p ^ 2) q2

abbrev A (n k : Nat) : Shape := odd (-1) n (.over 1 k) 1

abbrev D (m : Nat) : Shape := q ^ (2 * m + 1) * (y - z) - 2 * odd 1 (m + 1) p (q ^ 2)

abbrev arctanError (m : Nat) : Shape :=
  (-1 : Shape) ^ (m + 1) * (q ^ (2 * m + 1) * (y - z) - odd (-1) (m + 1) p (q ^ 2))

abbrev S (m : Nat) (s c t : Shape) : Shape :=
  s * .series (fun i => factorial (Nat.mul 2 i)) m (-t ^ 2) 1 +
    c * (t * .series (fun i => factorial (Nat.mul 2 i).succ) m (-t ^ 2) 1)

abbrev R (m : Nat) (t : Shape) : Shape := .over (t ^ (2 * m)) (factorial (2 * m))

/-- The sine of `n` quarter turns. -/
abbrev turn (n : Nat) : Shape := .nat (quarterSine n).toNat - .nat (-quarterSine n).toNat

end Letters

namespace Laws
open Lean.Grind Ordered Letters Elementary

variable {K : Type} [OrderedField K]

theorem twice {x y π : K} (h : y = π / 2 - x) : 2 * (y + x) = π := by grind only

theorem turn_value (n : Nat) :
    (quarterSine n : K) = (((quarterSine n).toNat : Int) : K) - (((-quarterSine n).toNat : Int) : K) := by
  rw [← Ring.intCast_sub]; congr 1; omega

def same : Law where
  rule g := ⟨[g.f, g.f], take g.f.row.arity [eq a b, eq t s], [eq y z]⟩
  valid g x _ _ := by
    obtain ⟨f, _, _, _, _⟩ := g
    have unary (h : x.first 0 = x.first 1) : f.apply (x.first 0) 0 = f.apply (x.first 1) 0 := by rw [h]
    have binary (h : x.first 0 = x.first 1) (k : x.second 0 = x.second 1) :
        f.apply (x.first 0) (x.second 0) = f.apply (x.first 1) (x.second 1) := by rw [h, k]
    cases f <;> first | exact unary | exact binary | exact rfl

def id : Law where
  rule _ := ⟨[.id], [], [eq y a]⟩
  valid _ _ _ _ := rfl

def inv : Law where
  rule _ := ⟨[.inv], [ne a 0], [eq (a * y) 1]⟩
  valid _ _ _ _ := Field.mul_inv_cancel

def «abs-pos» : Law where
  rule _ := ⟨[.abs], [ge a 0], [eq y a]⟩
  valid _ _ _ _ h := if_pos h

def «abs-neg» : Law where
  rule _ := ⟨[.abs], [le a 0], [eq y (-a)]⟩
  valid _ x _ _ (h : x.first 0 ≤ 0) := show absolute (x.first 0) = -x.first 0 by
    unfold absolute choose; grind only

def «step-pos» : Law where
  rule _ := ⟨[.step], [gt a 0], [eq y 1]⟩
  valid _ _ _ _ h := if_pos h

def «step-neg» : Law where
  rule _ := ⟨[.step], [le a 0], [eq y 0]⟩
  valid _ x _ _ (h : x.first 0 ≤ 0) := if_neg (Std.not_lt.2 h)

/-! ## Roots and powers -/

def sqrt : Law where
  rule _ := ⟨[.sqrt, .root 2], [ge a 0, eq a b], [eq y z]⟩
  valid _ _ _ _ h same := (sqrt_root h).trans (congrArg (Proof.root 2) same)

def root : Law where
  rule g := ⟨[.root g.m], [ge a 0], [ge y 0, eq (y ^ g.m) a]⟩
  valid _ _ pos _ := root_spec pos

def «root-neg» : Law where
  rule g := ⟨[.root g.m, .root g.m], [eq a (-b)], [eq y (-z)]⟩
  valid g _ _ _ h := (congrArg (Proof.root g.m) h).trans (root_neg ..)

def «root-lower» : Law where
  terms := 2
  rule g := ⟨[.root g.m], [ge a 0, gt q 0, ge (q ^ g.m * a) (p ^ g.m)], [ge (q * y) p]⟩
  valid _ _ pos _ := root_lower pos

def «root-upper» : Law where
  terms := 2
  rule g := ⟨[.root g.m], [ge p 0, gt q 0, le (q ^ g.m * a) (p ^ g.m)], [le (q * y) p]⟩
  valid _ _ pos _ := root_upper pos

def power : Law where
  rule g := ⟨[.power g.m], [], [eq y (a ^ g.m)]⟩
  valid _ _ _ _ := rfl

def «power-pos» : Law where
  rule g := ⟨[.power g.m], [gt a 0], [gt y 0]⟩
  valid g _ _ _ h := pow_pos h g.m

def «power-neg» : Law where
  rule g := ⟨[.power g.m, .power g.m], [eq a (-b)], [eq y ((-1) ^ g.m * z)]⟩
  valid g _ _ _ h := (congrArg (· ^ g.m) h).trans (neg_pow ..)

def «power-add» : Law where
  fits g := g.n.ble g.m
  rule g := ⟨[.power g.m, .power g.n], [eq a b], [eq y (z * a ^ (g.m - g.n))]⟩
  valid g x _ fits (h : x.first 0 = x.first 1) :=
    show x.first 0 ^ g.m = x.first 1 ^ g.n * x.first 0 ^ (g.m - g.n) by
      rw [← h, ← Semiring.pow_add, Nat.add_sub_cancel' (Nat.le_of_ble_eq_true fits)]

def «power-lt» : Law where
  rule g := ⟨[.power g.m, .power g.m], [ge a 0, lt a b], [lt y z]⟩
  valid _ _ pos _ h k := pow_lt h k pos

def «power-tangent» : Law where
  rule g := ⟨[.power g.m, .power g.m], [ge a 0, ge b 0], [ge (b * y) (z * (b + .nat g.m * (a - b)))]⟩
  valid g _ _ _ h k := pow_tangent h k g.m

def «power-exp» : Law where
  rule g := ⟨[.power g.m, .exp, .ln], [gt a 0, eq c a, eq b (.nat g.m * w)], [eq y z]⟩
  valid g x _ _ (pos : 0 < x.first 0) (h : x.first 2 = x.first 0) (k : x.first 1 = (g.m : Int) * ln (x.first 2)) :=
    show x.first 0 ^ g.m = exp (x.first 1) by rw [k, h, exp_nat_mul, exp_ln pos]

def «rpow-exp» : Law where
  rule _ := ⟨[.rpow, .exp, .ln], [gt a 0, eq c a, eq b (t * w)], [eq y z]⟩
  valid _ x _ _ (pos : 0 < x.first 0) (h : x.first 2 = x.first 0) (k : x.first 1 = x.second 0 * ln (x.first 2)) :=
    show rpow (x.first 0) (x.second 0) = exp (x.first 1) by rw [k, h, rpow_pos _ pos, CommSemiring.mul_comm]

def «rpow-root» : Law where
  numbers := 2
  fits g := Nat.ble 1 g.n
  rule g := ⟨[.rpow, .root g.n], [gt a 0, eq b a, eq (.nat g.n * t) (.nat g.k - .nat g.l)],
    [eq (y * z ^ g.l) (z ^ g.k)]⟩
  valid g x _ fits pos (same : x.first 1 = x.first 0) h :=
    show rpow (x.first 0) (x.second 0) * Proof.root g.n (x.first 1) ^ g.l = Proof.root g.n (x.first 1) ^ g.k by
      rw [same]; exact rpow_root (Nat.le_of_ble_eq_true fits) pos h

def «rpow-zero» : Law where
  rule _ := ⟨[.rpow], [eq a 0, gt t 0], [eq y 0]⟩
  valid _ x _ _ h (pos : 0 < x.second 0) := (congrArg (rpow · _) h).trans (zero_rpow (Preorder.ne_of_gt pos))

/-! ## The exponential and the logarithm -/

def «exp-pos» : Law where
  rule _ := ⟨[.exp], [], [gt y 0]⟩
  valid _ _ _ _ := exp_pos _

def «exp-zero» : Law where
  rule _ := ⟨[.exp], [eq a 0], [eq y 1]⟩
  valid _ _ _ _ h := (congrArg exp h).trans exp_zero

def «exp-add» : Law where
  numbers := 1
  rule g := ⟨[.exp, .exp, .exp], [eq a (.nat g.k * b + c)], [eq y (z ^ g.k * w)]⟩
  valid g x _ _ h :=
    (congrArg exp h).trans ((exp_add ..).trans (congrArg (· * _) (exp_nat_mul (x.first 1) g.k)))

def «exp-ln» : Law where
  rule _ := ⟨[.exp, .ln], [gt b 0, eq a z], [eq y b]⟩
  valid _ _ _ _ pos h := (congrArg exp h).trans (exp_ln pos)

def «exp-lt» : Law where
  rule _ := ⟨[.exp, .exp], [lt a b], [lt y z]⟩
  valid _ _ _ _ := exp_lt

def «exp-lower» : Law where
  numbers := 1
  rule g := ⟨[.exp, .exp], [], [ge y (z * E (2 * g.k) (a - b))]⟩
  valid g x _ _ := exp_lower (x.first 0) (x.first 1) g.k

def «exp-upper» : Law where
  numbers := 2
  rule g := ⟨[.exp, .exp], [le (a - b) (.nat g.l)],
    [le y (z * (E (2 * g.k) (a - b) + .over ((a - b) ^ (2 * g.k) * 3 ^ g.l) (factorial (2 * g.k))))]⟩
  valid g x _ _ := exp_upper (a := x.first 0) (b := x.first 1) g.k g.l

def «ln-one» : Law where
  rule _ := ⟨[.ln], [eq a 1], [eq y 0]⟩
  valid _ _ _ _ h := (congrArg ln h).trans ln_one

def «ln-mul» : Law where
  numbers := 1
  rule g := ⟨[.ln, .ln, .ln], [gt b 0, gt c 0, eq a (b ^ g.k * c)], [eq y (.nat g.k * z + w)]⟩
  valid g x _ _ (hb : 0 < x.first 1) (hc : 0 < x.first 2) h :=
    (congrArg ln h).trans ((ln_mul (pow_pos hb g.k) hc).trans (congrArg (· + _) (ln_pow hb g.k)))

def «ln-exp» : Law where
  rule _ := ⟨[.ln, .exp], [eq a z], [eq y b]⟩
  valid _ _ _ _ h := (congrArg ln h).trans (ln_exp _)

def «ln-lt» : Law where
  rule _ := ⟨[.ln, .ln], [gt a 0, lt a b], [lt y z]⟩
  valid _ _ _ _ := ln_lt

def «ln-bounds» : Law where
  numbers := 1
  terms := 2
  rule g := ⟨[.ln, .ln], [gt b 0, ge a b, gt q 0, eq (p * (a + b)) (q * (a - b))],
    [ge (D g.k) 0, le (.nat (2 * g.k + 3) * (q ^ 2 - p ^ 2) * D g.k) (2 * p ^ (2 * g.k + 3))]⟩
  valid g x _ _ := by
    have bounds := ln_bounds (a := x.first 0) (b := x.first 1) (p := x.term 0) (q := x.term 1) g.k
    dsimp only at bounds
    with_reducible_and_instances exact bounds

/-! ## Sine and cosine -/

def pi : Law where
  numbers := 1
  rule g := ⟨[.pi], [], [ge y (16 * A (2 * g.k) 5 - 4 * A (2 * g.k + 1) 239),
    le y (16 * A (2 * g.k + 1) 5 - 4 * A (2 * g.k) 239)]⟩
  valid {K} _ _ _ g _ _ _ := by
    have inverse (n : Nat) : (OfNat.ofNat n : K)⁻¹ = 1 / (n : Int) := by
      rw [Field.div_eq_mul_inv, Semiring.one_mul]; exact congrArg _ (Ring.intCast_ofNat n).symm
    have := pi_bounds (K := K) g.k
    rwa [inverse 5, inverse 239] at this

def «sin-range» : Law where
  rule _ := ⟨[.sin], [], [ge y (-1), le y 1]⟩
  valid _ x _ _ := (ranges (x.first 0)).1

def «cos-range» : Law where
  rule _ := ⟨[.cos], [], [ge y (-1), le y 1]⟩
  valid _ x _ _ := (ranges (x.first 0)).2

def circle : Law where
  rule _ := ⟨[.sin, .cos], [eq a b], [eq (y ^ 2 + z ^ 2) 1]⟩
  valid _ x _ _ h := (congrArg (sin · ^ 2 + cos (x.first 1) ^ 2) h).trans (Elementary.circle _)

def «sin-neg» : Law where
  rule _ := ⟨[.sin, .sin], [eq a (-b)], [eq y (-z)]⟩
  valid _ _ _ _ h := (congrArg sin h).trans (sin_neg _)

def «cos-neg» : Law where
  rule _ := ⟨[.cos, .cos], [eq a (-b)], [eq y z]⟩
  valid _ _ _ _ h := (congrArg cos h).trans (cos_neg _)

def «sin-add» : Law where
  rule _ := ⟨[.sin, .sin, .cos, .sin, .cos], [eq b c, eq d e, eq a (b + d)], [eq y (z * v + w * u)]⟩
  valid _ x _ _ (h : x.first 1 = x.first 2) (k : x.first 3 = x.first 4) (sum : x.first 0 = x.first 1 + x.first 3) :=
    show sin (x.first 0) = sin (x.first 1) * cos (x.first 4) + cos (x.first 2) * sin (x.first 3) by
      rw [sum, sin_add, h, k]

def «cos-add» : Law where
  rule _ := ⟨[.cos, .sin, .cos, .sin, .cos], [eq b c, eq d e, eq a (b + d)], [eq y (w * v - z * u)]⟩
  valid _ x _ _ (h : x.first 1 = x.first 2) (k : x.first 3 = x.first 4) (sum : x.first 0 = x.first 1 + x.first 3) :=
    show cos (x.first 0) = cos (x.first 2) * cos (x.first 4) - sin (x.first 1) * sin (x.first 3) by
      rw [sum, cos_add, h, k]

def «sin-turn» : Law where
  numbers := 2
  rule g := ⟨[.sin, .pi], [eq (2 * a) ((.nat g.k - .nat g.l) * z)], [eq y (turn (g.k + 3 * g.l))]⟩
  valid g x _ _ h := (sin_turn (a := x.first 0) g.k g.l 0 h).trans (turn_value _)

def «cos-turn» : Law where
  numbers := 2
  rule g := ⟨[.cos, .pi], [eq (2 * a) ((.nat g.k - .nat g.l) * z)], [eq y (turn (g.k + 3 * g.l + 1))]⟩
  valid g x _ _ h := (sin_shift (x.first 0)).symm.trans ((sin_turn (a := x.first 0) g.k g.l 1 h).trans (turn_value _))

def «sin-pos» : Law where
  rule _ := ⟨[.sin, .pi], [gt a 0, lt a z], [gt y 0]⟩
  valid _ _ _ _ := sin_pos

def «cos-lt» : Law where
  rule _ := ⟨[.cos, .cos, .pi], [ge a 0, lt a b, le b w], [gt y z]⟩
  valid _ _ _ _ low h high := cos_lt low high h

def «sin-bounds» : Law where
  numbers := 1
  rule g := ⟨[.sin, .sin, .cos], [eq b c],
    [ge y (S g.k z w (a - b) - R g.k (a - b)), le y (S g.k z w (a - b) + R g.k (a - b))]⟩
  valid g x _ _ (h : x.first 1 = x.first 2) := by
    have := sin_bounds (x.first 0) (x.first 1) g.k
    rwa [congrArg cos h] at this

def «cos-bounds» : Law where
  numbers := 1
  rule g := ⟨[.cos, .sin, .cos], [eq b c],
    [ge y (S g.k w (-z) (a - b) - R g.k (a - b)), le y (S g.k w (-z) (a - b) + R g.k (a - b))]⟩
  valid g x _ _ (h : x.first 1 = x.first 2) := by
    have := cos_bounds (x.first 0) (x.first 1) g.k
    rwa [congrArg cos h] at this

/-! ## Their inverses -/

def «arctan-zero» : Law where
  rule _ := ⟨[.arctan], [eq a 0], [eq y 0]⟩
  valid _ _ _ _ h := (congrArg arctan h).trans arctan_zero

def «arctan-neg» : Law where
  rule _ := ⟨[.arctan, .arctan], [eq a (-b)], [eq y (-z)]⟩
  valid _ _ _ _ h := (congrArg arctan h).trans (arctan_neg _)

def «arctan-range» : Law where
  rule _ := ⟨[.arctan, .pi], [], [gt (2 * y) (-z), lt (2 * y) z]⟩
  valid _ x _ _ := show -Functions.pi < 2 * arctan (x.first 0) ∧ 2 * arctan (x.first 0) < Functions.pi by
    have := arctan_range (x.first 0); grind only

def «arctan-lt» : Law where
  rule _ := ⟨[.arctan, .arctan], [lt a b], [lt y z]⟩
  valid _ _ _ _ := arctan_lt

def «arctan-add» : Law where
  rule _ := ⟨[.arctan, .arctan, .arctan], [gt (1 + a * b) 0, eq (c * (1 + a * b)) (a - b)], [eq y (z + w)]⟩
  valid _ x _ _ := arctan_sub (a := x.first 0) (b := x.first 1) (c := x.first 2)

def «arctan-inv» : Law where
  rule _ := ⟨[.arctan, .arctan, .pi], [gt a 0, eq (a * b) 1], [eq (2 * (y + z)) w]⟩
  valid _ x _ _ (pos : 0 < x.first 0) (h : x.first 0 * x.first 1 = 1) :=
    show 2 * (arctan (x.first 0) + arctan (x.first 1)) = Functions.pi by
      rw [Field.eq_inv_of_mul_eq_one ((CommSemiring.mul_comm ..).trans h), arctan_inv pos]
      clear h; grind only

def «arctan-tan» : Law where
  rule _ := ⟨[.arctan, .sin, .cos, .pi], [eq b c, gt (2 * b) (-u), lt (2 * b) u, eq z (a * w)], [eq y b]⟩
  valid _ x _ _ (same : x.first 1 = x.first 2) low high (h : sin (x.first 1) = x.first 0 * cos (x.first 2)) :=
    arctan_of_sin (b := x.first 1) low high (h.trans (congrArg (_ * cos ·) same.symm))

def «tan-arctan» : Law where
  rule _ := ⟨[.arctan, .sin, .cos], [eq b y, eq c y], [gt w 0, eq z (a * w)]⟩
  valid _ x _ _ (h : x.first 1 = arctan (x.first 0)) (k : x.first 2 = arctan (x.first 0)) :=
    show 0 < cos (x.first 2) ∧ sin (x.first 1) = x.first 0 * cos (x.first 2) by
      rw [h, k]; exact sin_arctan _

/-- The table has the first conclusion negated, which is the same fact. -/
def «arctan-bounds» : Law where
  numbers := 1
  terms := 2
  rule g := ⟨[.arctan, .arctan], [gt (1 + a * b) 0, ge a b, gt q 0, eq (p * (1 + a * b)) (q * (a - b))],
    [ge (arctanError g.k) 0, ge (arctanError (g.k + 1)) 0]⟩
  valid g x _ _ pos le hq h :=
    have bound (m : Nat) : (ge (arctanError m) 0).holds [.arctan, .arctan] x :=
      arctan_bounds (a := x.first 0) (b := x.first 1) (p := x.term 0) (q := x.term 1) pos le hq h m
    ⟨bound g.k, bound (g.k + 1)⟩

def arcsin : Law where
  rule _ := ⟨[.arcsin, .arctan], [le (b ^ 2) 1, eq (a * (1 + b ^ 2)) (2 * b)], [eq y (2 * z)]⟩
  valid _ x _ _ := arcsin_arctan (a := x.first 0) (b := x.first 1)

def arccos : Law where
  rule _ := ⟨[.arccos, .arcsin, .pi], [le (a ^ 2) 1, eq a b], [eq (2 * (y + z)) w]⟩
  valid _ x _ _ _ h := twice ((congrArg Functions.arccos h).trans (arccos_eq (x.first 1)))

/-! ## Outside the domain -/

def «inv-zero» : Law where
  rule _ := ⟨[.inv], [eq a 0], [eq y 0]⟩
  valid _ _ _ _ h := (congrArg (·⁻¹) h).trans Field.inv_zero

def «ln-zero» : Law where
  rule _ := ⟨[.ln], [eq a 0], [eq y 0]⟩
  valid _ _ _ _ h := (congrArg ln h).trans ln_zero

def «ln-neg» : Law where
  rule _ := ⟨[.ln, .ln], [eq a (-b)], [eq y z]⟩
  valid _ _ _ _ h := (congrArg ln h).trans (ln_neg _)

def «sqrt-neg» : Law where
  rule _ := ⟨[.sqrt], [le a 0], [eq y 0]⟩
  valid _ _ _ _ := sqrt_neg

def «rpow-one» : Law where
  rule _ := ⟨[.rpow], [eq t 0], [eq y 1]⟩
  valid _ x _ _ h := (congrArg (rpow (x.first 0)) h).trans (rpow_zero _)

def «rpow-pole» : Law where
  rule _ := ⟨[.rpow], [eq a 0, lt t 0], [eq y 0]⟩
  valid _ x _ _ h (neg : x.second 0 < 0) := (congrArg (rpow · _) h).trans (zero_rpow (Preorder.ne_of_lt neg))

def «rpow-neg» : Law where
  rule _ := ⟨[.rpow, .rpow, .cos, .pi], [lt a 0, eq b (-a), eq s t, eq c (t * u)], [eq y (z * w)]⟩
  valid _ x _ _ (neg : x.first 0 < 0) (h : x.first 1 = -x.first 0) (k : x.second 1 = x.second 0)
      (angle : x.first 2 = x.second 0 * Functions.pi) :=
    show rpow (x.first 0) (x.second 0) = rpow (x.first 1) (x.second 1) * cos (x.first 2) by
      rw [h, k, angle, rpow_neg _ neg, rpow_pos _ (OrderedAdd.neg_pos_iff.2 neg), ln_neg]

def «arcsin-above» : Law where
  rule _ := ⟨[.arcsin, .pi], [ge a 1], [eq (2 * y) z]⟩
  valid _ x _ _ (h : 1 ≤ x.first 0) := show 2 * Functions.arcsin (x.first 0) = Functions.pi by
    rw [arcsin_above h]; grind only

def «arcsin-below» : Law where
  rule _ := ⟨[.arcsin, .pi], [le a (-1)], [eq (2 * y) (-z)]⟩
  valid _ x _ _ (h : x.first 0 ≤ -1) := show 2 * Functions.arcsin (x.first 0) = -Functions.pi by
    rw [arcsin_below h]; grind only

def «arccos-outside» : Law where
  rule _ := ⟨[.arccos, .arcsin, .pi], [eq a b], [eq (2 * (y + z)) w]⟩
  valid _ x _ _ h := twice ((congrArg Functions.arccos h).trans (arccos_eq (x.first 1)))

end Laws
end UnivRcf.Proof
