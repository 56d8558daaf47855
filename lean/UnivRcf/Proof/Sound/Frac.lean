module
public import UnivRcf.Proof.Frac
public import UnivRcf.Proof.Sound.Poly

/-! # The operations on polynomials with rational coefficients are sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

variable {K : Type} [OrderedField K] {σ : Nat → K} {x : Nat} {y z : K}

theorem form_scale (cs : List K) (u v c : K) :
    form cs (u * c) (v * c) = form cs u v * c ^ (cs.length - 1) := by
  induction cs with
  | nil => simp [form]
  | cons a cs ih =>
    rw [form, form, ih, CommSemiring.mul_pow]
    clear ih
    cases cs with
    | nil => simp [form]
    | cons b cs =>
      simp only [List.length_cons, Nat.add_sub_cancel, Semiring.pow_succ c]
      generalize c ^ cs.length = p, v ^ (cs.length + 1) = q
      grind only

theorem form_one (cs : List K) (u : K) : form cs u 1 = horner cs u := by
  induction cs with
  | nil => rfl
  | cons a cs ih => rw [form, horner, ih, Semiring.one_pow, Semiring.mul_one]

@[scoped simp] theorem Frac.known_iff {a : Frac} : a.known = true ↔ 0 < a.den := Nat.ble_eq.to_iff

/-- If `a` is known, it has the value `y`. -/
def Frac.Sound (x : Nat) (σ : Nat → K) (a : Frac) (y : K) : Prop :=
  0 < a.den → a.num.Sound x σ (y * (a.den : Int))

namespace Frac.Sound
variable {a b : Frac}

theorem congr (h : a.Sound x σ y) (eq : y = z) : a.Sound x σ z := eq ▸ h

theorem unknown : Frac.unknown.Sound x σ y := fun h => nomatch h

theorem int (n : Nat) : (Frac.nat n).Sound x σ ((n : Int) : K) := fun _ =>
  (Poly.Sound.const _).congr (by simp [Frac.nat])

theorem nat (n : Nat) : (Frac.nat n).Sound x σ (OfNat.ofNat n) := (int n).congr (Ring.intCast_ofNat n)

theorem neg (h : a.Sound x σ y) : a.neg.Sound x σ (-y) := fun pos =>
  (h pos).neg.congr (Ring.neg_mul ..).symm

theorem add (g : a.Sound x σ y) (h : b.Sound x σ z) : (a.add b).Sound x σ (y + z) := by
  obtain ⟨p, m⟩ := a
  obtain ⟨q, n⟩ := b
  simp only [Frac.add, rec_eq_ite, Nat.beq_eq]
  split
  next same => subst same; exact fun pos => ((g pos).add (h pos)).congr (Semiring.right_distrib ..).symm
  intro (pos : 0 < n / m.gcd n * m)
  have comm : m / m.gcd n * n = n / m.gcd n * m := by
    rw [Nat.div_mul_right_comm (Nat.gcd_dvd_left ..), Nat.div_mul_right_comm (Nat.gcd_dvd_right ..),
      Nat.mul_comm]
  refine (((g (Nat.pos_of_mul_pos_left pos)).scale _).add
    ((h (Nat.pos_of_mul_pos_left (comm ▸ pos))).scale _)).congr ?_
  have ring (k l m n : K) (h : l * n = k * m) : k * (y * m) + l * (z * n) = (y + z) * (k * m) := by
    grind only
  exact (ring _ _ _ _ (by rw [← cast_nat_mul, ← cast_nat_mul]; exact congrArg (fun n : Nat => ((n : Int) : K)) comm)).trans
    (congrArg _ (cast_nat_mul ..).symm)

theorem sub (g : a.Sound x σ y) (h : b.Sound x σ z) : (a.sub b).Sound x σ (y - z) :=
  (g.add h.neg).congr (Ring.sub_eq_add_neg ..).symm

theorem mul (g : a.Sound x σ y) (h : b.Sound x σ z) : (a.mul b).Sound x σ (y * z) := fun pos =>
  have ring (m n : K) : y * m * (z * n) = y * z * (m * n) := by grind only
  ((g (Nat.pos_of_mul_pos_right pos)).mul (h (Nat.pos_of_mul_pos_left pos))).congr
    ((ring ..).trans (congrArg _ (cast_nat_mul ..).symm))

theorem over {n : Nat} (h : 0 < n → a.Sound x σ (y * (n : Int))) : (a.over n).Sound x σ y := fun pos =>
  (h (Nat.pos_of_mul_pos_left pos) (Nat.pos_of_mul_pos_right pos)).congr <| by
    rw [Semiring.mul_assoc, ← cast_nat_mul, Nat.mul_comm]; rfl

theorem div (h : a.Sound x σ y) (n : Nat) : (a.over n).Sound x σ (y / (n : Int)) :=
  over fun pos => h.congr (Field.div_mul_cancel (cast_ne pos)).symm

theorem pow (h : a.Sound x σ y) (n : Nat) : (a.pow n).Sound x σ (y ^ n) := by
  simp only [Frac.pow, rec_eq_ite, known_iff]
  split
  next pos => exact fun _ => ((h pos).pow n).congr (by rw [CommSemiring.mul_pow, ← cast_pow]; rfl)
  exact unknown

theorem inverse {c : Int} (h : a.Sound x σ y) (pos : 0 < a.den) (found : a.num.constant? = some c) :
    (inverse c a.den).Sound x σ y⁻¹ := by
  have eq := (h pos).constant found
  have ne := cast_ne (K := K) pos
  have field (c d : K) (eq : y * d = c) (ne : c ≠ 0) : d = y⁻¹ * c := by grind only
  match c with
  | .ofNat 0 => exact (nat 0).congr (by simp at eq; grind only)
  | .ofNat (m + 1) => exact fun _ => (Poly.Sound.const _).congr (field _ _ eq (cast_ne m.succ_pos))
  | .negSucc m =>
    refine fun _ => (Poly.Sound.const _).congr (field ((m + 1 : Nat) : Int) _ ?_ (cast_ne m.succ_pos))
    rw [idiff_eq, Int.natCast_zero, Int.zero_sub, Ring.intCast_neg, Ring.mul_neg, eq, ← Ring.intCast_neg]
    rfl

theorem homogeneous (q : List Int) (g : a.Sound x σ y) (h : b.Sound x σ z) :
    (homogeneous q a b).Sound x σ (form (q.map Int.cast) y z) := by
  simp only [Frac.homogeneous, rec_eq_ite, Bool.and'_eq_and, Bool.and_eq_true, known_iff]
  split
  next pos =>
    refine fun _ => (Poly.Sound.homogeneous q (y := y * ((a.den * b.den : Nat) : Int))
      (z := z * ((a.den * b.den : Nat) : Int))
      (((g pos.1).scale _).congr ?_) (((h pos.2).scale _).congr ?_)).congr ?_
    · rw [cast_nat_mul, CommSemiring.mul_comm, Semiring.mul_assoc]
    · rw [cast_nat_mul, CommSemiring.mul_left_comm]
    · rw [form_scale, ← cast_pow, List.length_map, length_eq]; rfl
  exact unknown

theorem polynomial (q : List Int) (den : Nat) (h : a.Sound x σ y) :
    (polynomial q den a).Sound x σ (eval q y / (den : Int)) :=
  match q with
  | [] => fun pos => Poly.Sound.zero.congr (Field.div_mul_cancel (cast_ne pos)).symm
  | [c] => fun pos => (Poly.Sound.const c).congr
    (Eq.symm ((Field.div_mul_cancel (cast_ne pos)).trans (by simp [eval])))
  | _ :: _ :: _ => ((h.homogeneous _ (nat 1)).congr (by rw [form_one, horner_cast])).div den

theorem series (d : Nat → Nat) (n : Nat) (g : a.Sound x σ y) (h : b.Sound x σ z) :
    (Frac.series d n a b).Sound x σ (Proof.series d n y z) := by
  have divides (n i : Nat) (lt : i < n) :
      d i ∣ Nat.rec (motive := fun _ => Nat) 1 (fun i rest => (rest.mul (d i)).div (rest.gcd (d i))) n := by
    induction n with
    | zero => omega
    | succ n ih =>
      obtain lt | rfl := Nat.lt_succ_iff_lt_or_eq.1 lt
      · exact Nat.dvd_trans (ih lt) (Nat.dvd_lcm_left _ (d n))
      · exact Nat.dvd_lcm_right ..
  replace divides := divides n
  refine over fun pos => (g.homogeneous _ h).congr ?_
  generalize Nat.rec (motive := fun _ => Nat) 1 _ n = common at *
  suffices ∀ q : List Int, form ((Nat.rec (motive := fun _ => List Int → List Int) (fun q => q)
      (fun i next q => next (.ofNat (common.div (d i)) :: q)) n q).map Int.cast) y z =
      Proof.series d n y z * (common : Int) * z ^ q.length + y ^ n * form (q.map Int.cast) y z by
    simpa [form] using this []
  induction n with
  | zero => exact fun q => (by simp [Proof.series] : form (q.map Int.cast) y z = _)
  | succ n ih =>
    intro q
    obtain ⟨k, eq⟩ := divides n (by omega)
    have dpos := Nat.pos_of_mul_pos_right (eq ▸ pos)
    have ring (s p r f d k : K) (ne : d ≠ 0) :
        s * (d * k) * (r * z) + p * (k * r + y * f) = (s * z + p / d) * (d * k) * r + p * y * f := by
      grind only
    refine (ih (fun i _ => divides i (by omega)) _).trans ?_
    rw [div_eq, eq, Nat.mul_div_cancel_left _ dpos, cast_nat_mul, List.map_cons, form, List.length_map,
      List.length_cons, Semiring.pow_succ, Semiring.pow_succ, Proof.series]
    exact ring _ _ _ _ _ _ (cast_ne dpos)

theorem same (g : a.Sound x σ y) (h : b.Sound x σ z) (check : a.same b = true) : y = z := by
  simp only [Frac.same, Bool.and'_eq_and, Bool.and_eq_true, known_iff] at check
  have := (g.sub h check.1).eq_zero check.2
  have := cast_ne (K := K) check.1
  clear check
  grind only

end Frac.Sound
end UnivRcf.Proof
