module
public import UnivRcf.Proof.Sound

/-! # Witnesses that depend on no variable serve for all values of the variables at once -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

/-- Whether only `fixed` names occur in `t`, where `leaf` judges the polynomials in the packed one. -/
def Tree.isFixed (t : Tree) (fixed : Nat → Bool) (leaf : Int → Bool) : Bool :=
  t.rec leaf fun y _ _ low high => (fixed y).and' (low.and' high)

/-- Whether `a` is known, and only `fixed` names occur in it. `x` is the packed name. -/
def Frac.isFixed (a : Frac) (x : Nat) (fixed : Nat → Bool) : Bool :=
  a.known.and' (a.num.tree.isFixed fixed fun v => (fixed x).or' ((iabs v).ble a.num.norm))

/-- Whether the definition of name `i` depends only on `fixed` names. A name that cancels does not count,
except in the term of a `zero`, which is never expanded as it stands. -/
def Definition.isFixed (d : Definition) (table : Table) (fixed : Nat → Bool) (i : Nat) : Bool :=
  let only (t : Term) := (expandAt table i (.nat 0) t).isFixed table.packed fixed
  d.rec false only only (fun _ a b => (only a).and' (only b)) fun t a b =>
    ((onlyNames fun j => (i.ble j).or' (fixed j)).term t).and' ((only a).and' (only b))

/-- Whether name `i`, which is below `n`, depends on no `forall`. -/
def isFixed (p : Proof) (n : Nat) : Nat → Bool :=
  n.rec (fun _ => false) fun n earlier i =>
    branch (i.beq n) ((item p.names .forall n).isFixed (.of p.packed p.names) earlier n) (earlier i)

def Definition.isExists (d : Definition) : Bool :=
  d.rec false (fun _ => true) (fun _ => false) (fun _ _ _ => false) fun _ _ _ => false

/-- Whether every witness is a constant. -/
def uniform (p : Proof) : Bool :=
  every (List.range (length p.names)) fun i =>
    (item p.names .forall i).isExists.not'.or' (isFixed p (length p.names) i)

variable {K : Type} [OrderedField K] {σ ρ : Nat → K} {allowed : Nat → Bool}

theorem of_and {a b : Bool} (h : a.and' b = true) : a = true ∧ b = true := by simpa using h

theorem congr₂ {α β γ : Type} (f : α → β → γ) {a a' : α} {b b' : β} (g : a = a') (h : b = b') : f a b = f a' b' :=
  g ▸ h ▸ rfl

theorem Tree.Rep.fixed {t : Tree} {x w n : Nat} {y z : K} (g : t.Rep (2 ^ (w + 1)) σ (σ x) n y)
    (h : t.Rep (2 ^ (w + 1)) ρ (ρ x) n z) (fits : n < 2 ^ w) (agree : ∀ i, allowed i = true → σ i = ρ i)
    (check : t.isFixed allowed (fun v => (allowed x).or' ((iabs v).ble n)) = true) : y = z := by
  induction t generalizing y z with
  | leaf v =>
    obtain same | small : allowed x = true ∨ v.natAbs ≤ n := by simpa [Tree.isFixed] using check
    · obtain ⟨g⟩ := g
      obtain ⟨h⟩ := h
      exact (digits_sound g fits).1.symm.trans (agree x same ▸ (digits_sound h fits).1)
    · have constant : Poly.constant? ⟨w, n, .leaf v⟩ = some v := by simpa [Poly.constant?] using small
      exact (Poly.Sound.constant ⟨fits, g⟩ constant).trans (Poly.Sound.constant ⟨fits, h⟩ constant).symm
  | node i _ _ low high =>
    obtain _ | ⟨g₁, g₂, _, rfl⟩ := g
    obtain _ | ⟨h₁, h₂, _, rfl⟩ := h
    have ⟨same, parts⟩ := of_and check
    rw [agree i same, low (g₁.congr (by omega) rfl) (h₁.congr (by omega) rfl) (of_and parts).1,
      high (g₂.congr (by omega) rfl) (h₂.congr (by omega) rfl) (of_and parts).2]

theorem Frac.Sound.fixed {a : Frac} {x : Nat} {y z : K} (g : a.Sound x σ y) (h : a.Sound x ρ z)
    (agree : ∀ i, allowed i = true → σ i = ρ i) (check : a.isFixed x allowed = true) : y = z := by
  have cancel (d : K) (ne : d ≠ 0) (eq : y * d = z * d) : y = z := by clear g h agree check; grind only
  have pos := Frac.known_iff.1 (of_and check).1
  exact cancel _ (cast_ne pos) ((g pos).rep.fixed (h pos).rep (g pos).fits agree (of_and check).2)

variable [Functions K]

mutual

theorem term_congr (agree : ∀ i, allowed i = true → σ i = ρ i) :
    ∀ t : Term, (onlyNames allowed).term t = true → (meaning σ).term t = (meaning ρ).term t
  | .var i, h => agree i h
  | .num _, _ => rfl
  | .unary op a, h => congrArg ((meaning σ).unary op) (term_congr agree a h)
  | .binary op a b, h =>
    congr₂ ((meaning σ).binary op) (term_congr agree a (of_and h).1) (term_congr agree b (of_and h).2)
  | .ite f a b, h => congr₂ (fun p (both : K × K) => choose p both.1 both.2) (formula_congr agree f (of_and h).1)
    (congr₂ Prod.mk (term_congr agree a (of_and (of_and h).2).1) (term_congr agree b (of_and (of_and h).2).2))
  | .call f a b, h => congr₂ f.apply (term_congr agree a (of_and h).1) (term_congr agree b (of_and h).2)
  | .polynomial q den a, h => congrArg ((meaning σ).polynomial q den) (term_congr agree a h)

theorem formula_congr (agree : ∀ i, allowed i = true → σ i = ρ i) :
    ∀ f : Formula, (onlyNames allowed).formula f = true → f.holds σ = f.holds ρ
  | .const _, _ => rfl
  | .compare op a b, h =>
    congr₂ ((meaning σ).compare op) (term_congr agree a (of_and h).1) (term_congr agree b (of_and h).2)
  | .not f, h => congrArg Not (formula_congr agree f h)
  | .connect op f g, h => congr₂ ((meaning σ).connect op) (formula_congr agree f (of_and h).1)
    (formula_congr agree g (of_and h).2)

end

theorem Definition.value_congr {d : Definition} {table : Table} {fixed : Nat → Bool} {i : Nat}
    (h : d.isFixed table fixed i = true) (hσ : table.Sound σ) (hρ : table.Sound ρ)
    (agree : ∀ j, fixed j = true → σ j = ρ j) (y z : K) : d.value (upTo σ i 0) i y = d.value (upTo ρ i 0) i z := by
  have upTo_congr {σ ρ : Nat → K} (agree : ∀ j < i, fixed j = true → σ j = ρ j) (z : K) (j : Nat)
      (h : (i.ble j).or' (fixed j) = true) : upTo σ i z j = upTo ρ i z j := by
    unfold upTo
    split
    next lt => exact agree j lt (by simpa [Nat.not_le.2 lt] using h)
    rfl
  have inner := upTo_congr (fun j _ => agree j) 0
  have same (t : Term) := (expandAt_sound hσ (.nat 0) i t).fixed (expandAt_sound hρ (.nat 0) i t) agree
  cases d with
  | «forall» => cases h
  | «exists» t | «let» t => exact same t h
  | call f a b => simp only [value, same a (of_and h).1, same b (of_and h).2]
  | zero t a b =>
    have zeros (z : K) := term_congr (upTo_congr (fun j _ h => inner j (by simp [h])) z) t (of_and h).1
    unfold value IsZero
    simp only [same a (of_and (of_and h).2).1, same b (of_and (of_and h).2).2, zeros]

theorem values_fixed {p : Proof} (free other : Nat → K) (n : Nat) :
    ∀ i, isFixed p n i = true → values p.names free i = values p.names other i := by
  induction n with
  | zero => exact nofun
  | succ n ih =>
    intro i (h : branch (i.beq n) (Definition.isFixed _ _ (isFixed p n) n) (isFixed p n i) = true)
    simp only [branch_eq, Nat.beq_eq] at h
    split at h
    next same =>
      rw [same, values, values]
      exact Definition.value_congr h (Table.of_sound _ _ free).1 (Table.of_sound _ _ other).1 ih _ _
    exact ih i h

theorem lt_of_isExists : ∀ {names : List Definition} {i : Nat},
    (item names .forall i).isExists = true → i < names.length
  | _ :: _, 0, _ => Nat.succ_pos _
  | _ :: names, i + 1, h => Nat.succ_lt_succ (lt_of_isExists (names := names) (i := i) h)

/-- With constant witnesses, one choice of the existential variables serves for all universal ones. -/
theorem check_uniform [Elementary K] {f : Formula} {p : Proof} (h : check f p = true)
    (fixed : uniform p = true) : ∃ ys : Nat → K, ∀ xs, f.holds (valuation p.names xs ys) := by
  refine ⟨values p.names fun _ => 0, fun xs => ?_⟩
  refine (congrArg f.holds (funext fun i => ?_)).mp (check_values h xs)
  have same (is : (item p.names .forall i).isExists = true) :
      values p.names (item xs 0) i = values p.names (fun _ => 0) i := by
    simp only [uniform, every_eq, List.all_eq_true, List.mem_range, length_eq] at fixed
    exact values_fixed _ _ p.names.length i (by simpa [is] using fixed i (lt_of_isExists is))
  unfold valuation
  generalize item p.names .forall i = d at same
  cases d with
  | «exists» => exact same rfl
  | _ => rfl

end UnivRcf.Proof
