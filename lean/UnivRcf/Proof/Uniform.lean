module
public import UnivRcf.Proof.Sound

/-! # Witnesses that depend on no variable serve for all values of the variables at once -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

/-- Whether the definition of name `i` mentions only itself and `fixed` names. -/
def Definition.isFixed (d : Definition) (fixed : Nat → Bool) (i : Nat) : Bool :=
  let only := (onlyNames fun j => (i.ble j).or' (fixed j)).term
  d.rec false only only (fun _ a b => (only a).and' (only b)) fun t a b => (only t).and' ((only a).and' (only b))

/-- Whether name `i`, which is below `n`, depends on no `forall`. -/
def isFixed (names : List Definition) (n : Nat) : Nat → Bool :=
  n.rec (fun _ => false) fun n earlier i => branch (i.beq n) ((item names .forall n).isFixed earlier n) (earlier i)

def Definition.isExists (d : Definition) : Bool :=
  d.rec false (fun _ => true) (fun _ => false) (fun _ _ _ => false) fun _ _ _ => false

def uniform (names : List Definition) : Bool :=
  every (List.range (length names)) fun i => (item names .forall i).isExists.not'.or' (isFixed names (length names) i)

variable {K : Type} [OrderedField K] [Functions K] {σ ρ : Nat → K} {allowed : Nat → Bool}

theorem of_and {a b : Bool} (h : a.and' b = true) : a = true ∧ b = true := by simpa using h

theorem congr₂ {α β γ : Type} (f : α → β → γ) {a a' : α} {b b' : β} (g : a = a') (h : b = b') : f a b = f a' b' :=
  g ▸ h ▸ rfl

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

theorem Definition.value_congr {d : Definition} {fixed : Nat → Bool} {i : Nat} (h : d.isFixed fixed i = true)
    (agree : ∀ j, fixed j = true → σ j = ρ j) (y z : K) : d.value (upTo σ i 0) i y = d.value (upTo ρ i 0) i z := by
  have upTo_congr {σ ρ : Nat → K} (agree : ∀ j < i, fixed j = true → σ j = ρ j) (z : K) (j : Nat)
      (h : (i.ble j).or' (fixed j) = true) : upTo σ i z j = upTo ρ i z j := by
    unfold upTo
    split
    next lt => exact agree j lt (by simpa [Nat.not_le.2 lt] using h)
    rfl
  have inner := upTo_congr (fun j _ => agree j) 0
  have same := term_congr inner
  cases d with
  | «forall» => cases h
  | «exists» t | «let» t => exact same t h
  | call f a b => simp only [value, same a (of_and h).1, same b (of_and h).2]
  | zero t a b =>
    have zeros (z : K) := term_congr (upTo_congr (fun j _ h => inner j (by simp [h])) z) t (of_and h).1
    unfold value IsZero
    simp only [same a (of_and (of_and h).2).1, same b (of_and (of_and h).2).2, zeros]

theorem values_fixed {names : List Definition} (free other : Nat → K) (n : Nat) :
    ∀ i, isFixed names n i = true → values names free i = values names other i := by
  induction n with
  | zero => exact nofun
  | succ n ih =>
    intro i (h : branch (i.beq n) ((item names .forall n).isFixed (isFixed names n) n) (isFixed names n i) = true)
    simp only [branch_eq, Nat.beq_eq] at h
    split at h
    next same => rw [same, values, values]; exact Definition.value_congr h ih _ _
    exact ih i h

theorem lt_of_isExists : ∀ {names : List Definition} {i : Nat},
    (item names .forall i).isExists = true → i < names.length
  | _ :: _, 0, _ => Nat.succ_pos _
  | _ :: names, i + 1, h => Nat.succ_lt_succ (lt_of_isExists (names := names) (i := i) h)

theorem check_uniform [Elementary K] {f : Formula} {p : Proof} (h : check f p = true)
    (fixed : uniform p.names = true) : ∃ ys : Nat → K, ∀ xs, f.holds (valuation p.names xs ys) := by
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
