module
public import UnivRcf.Sound.Roots

/-!
# What is taken from the library about the real functions

Each field of `Elementary` is a library lemma or a few lines from one. The laws are proved from these
alone. Any other elementary function can be defined from those here, and so needs no new field.
-/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

/-- The prover's own functions. `Elementary` says what is known of them. -/
class Functions (K : Type) where
  pi : K
  sqrt : K → K
  exp : K → K
  ln : K → K
  sin : K → K
  cos : K → K
  arctan : K → K
  arcsin : K → K
  arccos : K → K
  rpow : K → K → K

export Functions (pi sqrt exp ln sin cos arctan arcsin arccos rpow)

variable {K : Type} [OrderedField K] [Functions K]

/-- The `n`th root, as an odd function. -/
def root (n : Nat) (a : K) : K :=
  rpow (maximum a 0) ((n : Int) : K)⁻¹ - rpow (maximum (-a) 0) ((n : Int) : K)⁻¹

/-- 1 if `a` is positive, and else 0. -/
def step (a : K) : K := choose (0 < a) 1 0

/-- Functions that are continuous by their form. -/
inductive Continuous : (K → K) → Prop
  | const (c : K) : Continuous fun _ => c
  | id : Continuous fun z => z
  | add {f g} : Continuous f → Continuous g → Continuous fun z => f z + g z
  | mul {f g} : Continuous f → Continuous g → Continuous fun z => f z * g z
  | max {f g} : Continuous f → Continuous g → Continuous fun z => maximum (f z) (g z)
  | inv {f} : Continuous f → (∀ z, 0 < f z) → Continuous fun z => (f z)⁻¹
  | ln {f} : Continuous f → (∀ z, 0 < f z) → Continuous fun z => ln (f z)
  | rpow {f} {t : K} : Continuous f → 0 ≤ t → Continuous fun z => rpow (f z) t
  | exp {f} : Continuous f → Continuous fun z => exp (f z)
  | sin {f} : Continuous f → Continuous fun z => sin (f z)
  | cos {f} : Continuous f → Continuous fun z => cos (f z)
  | arctan {f} : Continuous f → Continuous fun z => arctan (f z)

/-- What is known of the `Functions`. `Proof/Real` shows it for Mathlib's. -/
class Elementary (K : Type) [OrderedField K] [Functions K] : Prop where
  complete : Complete K
  exists_zero {f : K → K} {a b : K} : Continuous f → a < b → f a < 0 → 0 < f b → ∃ z, a < z ∧ z < b ∧ f z = 0

  exp_zero : exp (0 : K) = 1
  exp_pos (a : K) : 0 < exp a
  exp_add (a b : K) : exp (a + b) = exp a * exp b
  exp_lt {a b : K} : a < b → exp a < exp b
  exp_tangent (a : K) : a + 1 ≤ exp a
  exp_one : exp (1 : K) ≤ 3

  exp_ln {a : K} : 0 < a → exp (ln a) = a
  ln_exp (a : K) : ln (exp a) = a
  ln_zero : ln (0 : K) = 0
  ln_neg (a : K) : ln (-a) = ln a

  rpow_pos {a : K} (t : K) : 0 < a → rpow a t = exp (ln a * t)
  rpow_neg {a : K} (t : K) : a < 0 → rpow a t = exp (ln a * t) * cos (t * pi)
  zero_rpow {t : K} : t ≠ 0 → rpow 0 t = 0
  rpow_zero (a : K) : rpow a 0 = 1
  sqrt_eq (a : K) : sqrt a = rpow a (1 / 2)
  sqrt_neg {a : K} : a ≤ 0 → sqrt a = 0

  circle (a : K) : sin a ^ 2 + cos a ^ 2 = 1
  sin_neg (a : K) : sin (-a) = -sin a
  cos_neg (a : K) : cos (-a) = cos a
  sin_add (a b : K) : sin (a + b) = sin a * cos b + cos a * sin b
  cos_add (a b : K) : cos (a + b) = cos a * cos b - sin a * sin b
  sin_quarter : sin (pi / 2 : K) = 1
  cos_quarter : cos (pi / 2 : K) = 0
  sin_pos {a : K} : 0 < a → a < pi → 0 < sin a
  cos_lt {a b : K} : 0 ≤ a → b ≤ pi → a < b → cos b < cos a
  sin_near (a : K) : Within (2 * a ^ 2) (sin a - a)
  cos_near (a : K) : Within (2 * a ^ 2) (cos a - 1)

  arctan_neg (a : K) : arctan (-a) = -arctan a
  arctan_range (a : K) : -(pi / 2) < arctan a ∧ arctan a < pi / 2
  arctan_lt {a b : K} : a < b → arctan a < arctan b
  arctan_add {a b : K} : a * b < 1 → arctan a + arctan b = arctan ((a + b) / (1 - a * b))
  arctan_inv {a : K} : 0 < a → arctan a⁻¹ = pi / 2 - arctan a
  arctan_tan {a : K} : -(pi / 2) < a → a < pi / 2 → arctan (sin a / cos a) = a
  tan_arctan (a : K) : sin (arctan a) / cos (arctan a) = a
  cos_pos {a : K} : -(pi / 2) < a → a < pi / 2 → 0 < cos a
  arctan_near (a : K) : Within (16 * a ^ 2) (arctan a - a)
  arctan_one : arctan (1 : K) = pi / 4
  machin : 4 * arctan (5⁻¹ : K) - arctan 239⁻¹ = pi / 4

  arcsin_sin {a : K} : -(pi / 2) ≤ a → a ≤ pi / 2 → arcsin (sin a) = a
  arcsin_above {a : K} : 1 ≤ a → arcsin a = pi / 2
  arcsin_below {a : K} : a ≤ -1 → arcsin a = -(pi / 2)
  arccos_eq (a : K) : arccos a = pi / 2 - arcsin a

end UnivRcf.Proof
