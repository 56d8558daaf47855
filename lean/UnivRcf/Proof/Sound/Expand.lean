module
public import UnivRcf.Proof.Expand
public import UnivRcf.Proof.Meaning
public import UnivRcf.Proof.Sound.Frac

/-! # Every name has a value, and `expand` is sound -/

@[expose] public noncomputable section
namespace UnivRcf.Proof
open Lean.Grind Ordered

theorem Name.of_isOf {name : Name} {f : Symbol} (h : name.isOf f = true) :
    ∃ a b, name.definition = .call f a b := by
  obtain ⟨_, _ | _ | _ | ⟨g, a, b⟩ | _, _, _, _⟩ := name <;> try cases h
  exact ⟨a, b, Symbol.eq_of_is (f := g) h ▸ rfl⟩

theorem mem_of_drop {α : Type} {list rest : List α} {n : Nat} {a : α} (h : drop list n = a :: rest) :
    a ∈ list := List.mem_of_mem_drop (i := n) (by rw [← drop_eq, h]; exact .head _)

theorem Table.of_name? {table : Table} {i : Nat} {name : Name} (h : table.name? i = some name) :
    name ∈ table.names ∧ name.index = i := by
  unfold Table.name? at h
  cases found : drop table.names (table.size.sub i.succ) <;> rw [found] at h <;> simp at h
  exact h.2 ▸ ⟨mem_of_drop found, h.1⟩

variable {K : Type} [OrderedField K] [Functions K] {σ ρ : Nat → K} {x : Nat} {y z : K} {table : Table}

/-- The values of the names before `i`, and `z` for the others. -/
def upTo (σ : Nat → K) (i : Nat) (z : K) (j : Nat) : K := if j < i then σ j else z

/-- `z` is a zero of `t` between `a` and `b`, where `t` is in the definition of name `i`. -/
def IsZero (σ : Nat → K) (i : Nat) (t : Term) (a b z : K) : Prop :=
  a < z ∧ z < b ∧ (meaning (upTo σ i z)).term t = 0

/-- What the definition says of the value `y` of name `i`, where `a` and `b` are its two parts. -/
def Definition.Gives (σ : Nat → K) (i : Nat) (a b y : K) : Definition → Prop
  | .call f _ _ => y = f.apply a b
  | .zero t _ _ => ∀ z, IsZero σ i t a b z → IsZero σ i t a b y
  | _ => True

/-- `σ` gives the name a value that its definition allows. -/
structure Name.Sound (x : Nat) (σ : Nat → K) (name : Name) : Prop where
  value : name.value.Sound x σ (σ name.index)
  parts : ∃ a b, name.first.Sound x σ a ∧ name.second.Sound x σ b ∧
    name.definition.Gives σ name.index a b (σ name.index)

def Table.Sound (σ : Nat → K) (table : Table) : Prop := ∀ name ∈ table.names, name.Sound table.packed σ

open Classical in
def indicator (p : Prop) : K := if p then 1 else 0

namespace Table.Sound
variable {a b : Frac}

theorem value (ht : table.Sound σ) {i : Nat} (agree : ∀ name ∈ table.names, name.index = i → σ i = y) :
    (table.value i).Sound table.packed σ y := by
  unfold Table.value
  cases found : table.name? i with
  | none => exact .unknown
  | some name =>
    obtain ⟨mem, rfl⟩ := Table.of_name? found
    exact (ht name mem).value.congr (agree name mem rfl)

theorem find (ht : table.Sound σ) (f : Symbol) (g : a.Sound table.packed σ y) (h : b.Sound table.packed σ z) :
    (table.find f a b).Sound table.packed σ (f.apply y z) := by
  have calls : ∀ name ∈ table.callsOf f, name ∈ table.names ∧ name.isOf f = true := by
    have filter : table.callsOf f = table.names.filter (·.isOf f) := by
      unfold Table.callsOf
      induction table.names with
      | nil => rfl
      | cons name names ih => rw [List.filter_cons, ← ih]; exact branch_eq ..
    rw [filter]
    exact fun _ mem => List.mem_filter.1 mem
  refine fold_invariant (Frac.Sound _ _ · _) .unknown fun name mem older ih => ?_
  simp only [rec_eq_ite, branch_eq, Bool.and'_eq_and, Bool.and_eq_true]
  split
  · exact ih
  split
  next same =>
    obtain ⟨value, _, _, first, second, gives⟩ := ht name (calls name mem).1
    obtain ⟨_, _, eq⟩ := Name.of_isOf (calls name mem).2
    rw [eq, first.same g same.1, second.same h same.2] at gives
    exact value.congr gives
  exact .unknown

theorem apply (ht : table.Sound σ) (f : Symbol) (h : a.Sound table.packed σ y) :
    (table.apply f a).Sound table.packed σ (f.apply y 0) := ht.find f h (.nat 0)

theorem inv (ht : table.Sound σ) (h : a.Sound table.packed σ y) : (table.inv a).Sound table.packed σ y⁻¹ := by
  simp only [Table.inv, rec_eq_ite, Frac.known_iff]
  split
  next pos =>
    cases found : a.num.constant? with
    | none => exact ht.apply .inv h
    | some c => exact h.inverse pos found
  exact .unknown

theorem pow (ht : table.Sound σ) (h : a.Sound table.packed σ y) (n : Nat) :
    (table.pow a n).Sound table.packed σ (y ^ n) := by
  unfold Table.pow
  cases n.ble 200 with
  | true => exact h.pow n
  | false => cases a.num.constant? with
    | none => exact ht.apply (.power n) h
    | some _ => exact h.pow n

theorem extreme (ht : table.Sound σ) (g : a.Sound table.packed σ y) (h : b.Sound table.packed σ z) :
    (table.max a b).Sound table.packed σ (maximum y z) ∧ (table.min a b).Sound table.packed σ (minimum y z) := by
  have gap : Frac.Sound _ σ _ (absolute (y - z)) := ht.apply .abs (g.sub h)
  refine ⟨.over fun _ => ((g.add h).add gap).congr ?_, .over fun _ => ((g.add h).sub gap).congr ?_⟩ <;>
    rw [show (((2 : Nat) : Int) : K) = 2 from Ring.intCast_ofNat 2] <;>
    simp only [absolute, maximum, minimum, choose] <;> clear gap g h ht <;> grind only

theorem call (ht : table.Sound σ) (f : Symbol) (g : a.Sound table.packed σ y) (h : b.Sound table.packed σ z) :
    (table.call f a b).Sound table.packed σ (f.apply y z) := by
  simp only [Table.call, rec_eq_ite]
  split
  next same => exact Symbol.eq_of_is same ▸ ht.inv g
  exact ht.find f g h

theorem compare (ht : table.Sound σ) (op : Relation) (g : a.Sound table.packed σ y)
    (h : b.Sound table.packed σ z) :
    (table.compare op a b).Sound table.packed σ (indicator ((meaning ρ).compare op y z)) := by
  have less : Frac.Sound _ σ _ (step (z - y)) := ht.apply .step (h.sub g)
  have more : Frac.Sound _ σ _ (step (y - z)) := ht.apply .step (g.sub h)
  have one := Frac.Sound.nat (x := table.packed) (σ := σ) 1
  cases op
  case' lt => refine less.congr ?_
  case' le => refine (one.sub more).congr ?_
  case' eq => refine (one.sub (less.add more)).congr ?_
  case' ne => refine (less.add more).congr ?_
  case' ge => refine (one.sub less).congr ?_
  case' gt => refine more.congr ?_
  all_goals clear less more one g h ht; simp only [step, indicator, choose]; grind only

end Table.Sound

theorem Frac.Sound.connect {a b : Frac} {p q : Prop} (op : Connective) (g : a.Sound x σ (indicator p))
    (h : b.Sound x σ (indicator q)) :
    (Frac.connect op a b).Sound x σ (indicator ((meaning ρ).connect op p q)) := by
  have one := Frac.Sound.nat (x := x) (σ := σ) 1
  cases op
  case' and => refine (g.mul h).congr ?_
  case' or => refine (one.sub ((one.sub g).mul (one.sub h))).congr ?_
  case' imp => refine (one.sub (g.mul (one.sub h))).congr ?_
  case' iff => refine ((g.mul h).add ((one.sub g).mul (one.sub h))).congr ?_
  all_goals by_cases hp : p <;> by_cases hq : q <;> simp [indicator, hp, hq] <;> grind only

mutual

theorem expansion_sound {var : Nat → Frac} (ht : table.Sound σ) (hv : ∀ i, (var i).Sound table.packed σ (ρ i)) :
    ∀ t : Term, ((table.expansion var).term t).Sound table.packed σ ((meaning ρ).term t)
  | .var i => hv i
  | .num n => .nat n
  | .unary op a =>
    have h := expansion_sound ht hv a
    match op with
    | .neg => h.neg
    | .inv => ht.inv h
    | .abs => ht.apply .abs h
    | .pow n => ht.pow h n
  | .binary op a b =>
    have g := expansion_sound ht hv a
    have h := expansion_sound ht hv b
    match op with
    | .add => g.add h
    | .sub => g.sub h
    | .mul => g.mul h
    | .div => (g.mul (ht.inv h)).congr (Field.div_eq_mul_inv ..).symm
    | .max => (ht.extreme g h).1
    | .min => (ht.extreme g h).2
  | .ite f a b =>
    have test := indicator_sound ht hv f
    have pick (p : Prop) (y z : K) : indicator p * y + (1 - indicator p) * z = choose p y z := by
      by_cases h : p <;> simp [indicator, choose, h] <;> grind only
    ((test.mul (expansion_sound ht hv a)).add
      (((Frac.Sound.nat 1).sub test).mul (expansion_sound ht hv b))).congr (pick ..)
  | .call f a b => ht.call f (expansion_sound ht hv a) (expansion_sound ht hv b)
  | .polynomial q den a => (expansion_sound ht hv a).polynomial q den

theorem indicator_sound {var : Nat → Frac} (ht : table.Sound σ) (hv : ∀ i, (var i).Sound table.packed σ (ρ i)) :
    ∀ f : Formula, ((table.expansion var).formula f).Sound table.packed σ (indicator (f.holds ρ))
  | .const true => (Frac.Sound.nat 1).congr (if_pos trivial).symm
  | .const false => (Frac.Sound.nat 0).congr (if_neg id).symm
  | .compare op a b => ht.compare (ρ := ρ) op (expansion_sound ht hv a) (expansion_sound ht hv b)
  | .not f =>
    have flip (p : Prop) : 1 - indicator p = (indicator ¬p : K) := by
      by_cases h : p <;> simp [indicator, h] <;> grind only
    ((Frac.Sound.nat 1).sub (indicator_sound ht hv f)).congr (flip _)
  | .connect op f g => .connect (ρ := ρ) op (indicator_sound ht hv f) (indicator_sound ht hv g)

end

theorem expand_sound (ht : table.Sound σ) (t : Term) :
    (expand table t).Sound table.packed σ ((meaning σ).term t) :=
  expansion_sound ht (fun _ => ht.value fun _ _ _ => rfl) t

theorem expandAt_sound {a : Frac} (ht : table.Sound σ) (h : a.Sound table.packed σ z) (i : Nat) (t : Term) :
    (expandAt table i a t).Sound table.packed σ ((meaning (upTo σ i z)).term t) := by
  refine expansion_sound ht (fun j => ?_) t
  simp only [rec_eq_ite, Nat.beq_eq, Nat.ble_eq]
  split
  · exact h.congr (if_neg (by omega)).symm
  split
  · exact ht.value fun _ _ _ => (if_pos (by omega)).symm
  · exact .unknown

/-- The value of name `i`, from the values `σ` of the earlier ones, or else `free`. -/
def Definition.value (σ : Nat → K) (i : Nat) (free : K) : Definition → K
  | .forall => free
  | .exists t | .let t => (meaning σ).term t
  | .call f a b => f.apply ((meaning σ).term a) ((meaning σ).term b)
  | .zero t a b =>
    @Classical.epsilon K ⟨0⟩ (IsZero σ i t ((meaning σ).term a) ((meaning σ).term b))

theorem Table.Sound.next (ht : table.Sound σ) (earlier : ∀ name ∈ table.names, name.index < table.size)
    {d : Definition} {free : K} (eq : σ table.size = d.value (upTo σ table.size 0) table.size free) :
    (table.next d).Sound table.packed σ := by
  have part (t : Term) := expansion_sound (ρ := upTo σ table.size 0) ht
    (fun _ => ht.value fun name mem same => (if_pos (same ▸ earlier name mem)).symm) t
  have self : Frac.Sound table.packed σ ⟨.var table.packed table.size, 1⟩ (σ table.size) := fun _ =>
    (Poly.Sound.var _).congr (by simp)
  cases d with
  | «forall» => exact ⟨self, _, _, .nat 0, .nat 0, trivial⟩
  | «exists» t | «let» t => exact ⟨(part t).congr eq.symm, _, _, .nat 0, .nat 0, trivial⟩
  | call f a b => exact ⟨self, _, _, part a, part b, eq⟩
  | zero t a b =>
    have same : IsZero (upTo σ table.size 0) table.size = IsZero σ table.size := by
      have (z : K) : upTo (upTo σ table.size 0) table.size z = upTo σ table.size z :=
        funext fun j => by unfold upTo; split <;> rfl
      unfold IsZero
      simp only [this]
    rw [Definition.value, same] at eq
    refine ⟨self, _, _, part a, part b, fun z h => ?_⟩
    change IsZero _ _ _ _ _ (σ table.size)
    rw [eq]
    exact Classical.epsilon_spec ⟨z, h⟩

/-- The values of all names, where a `forall` name `i` has the value `free i`. -/
def values (definitions : List Definition) (free : Nat → K) (i : Nat) : K :=
  (item definitions .forall i).value (fun j => if _ : j < i then values definitions free j else 0) i (free i)

theorem Table.of_sound (x : Nat) (definitions : List Definition) (free : Nat → K) :
    (Table.of x definitions).Sound (values definitions free) ∧
      ∀ name ∈ (Table.of x definitions).names, name.definition = item definitions .forall name.index := by
  have eq (i : Nat) : values definitions free i =
      (item definitions .forall i).value (upTo (values definitions free) i 0) i (free i) := by
    rw [values]; rfl
  generalize values definitions free = σ, hd : item definitions .forall = all at eq ⊢
  let Good (table : Table) := table.packed = x ∧ table.Sound σ ∧
    ∀ name ∈ table.names, name.index < table.size ∧ name.definition = all name.index
  suffices ∀ (rest : List Definition) (table : Table), Good table →
      (∀ i, item rest .forall i = all (table.size + i)) →
      Good (rest.rec (motive := fun _ => Table → Table) (fun table => table)
        (fun d _ next table => next ⟨x, table.size.succ, table.next d :: table.names⟩) table) from
    have good := this definitions ⟨x, 0, []⟩ ⟨rfl, nofun, nofun⟩ (by simp [← hd])
    ⟨good.2.1, fun name mem => (good.2.2 name mem).2⟩
  intro rest
  induction rest with
  | nil => exact fun _ good _ => good
  | cons d rest ih =>
    intro table ⟨packed, ht, names⟩ items
    subst packed
    have first : d = all table.size := items 0
    have parts : (table.next d).index = table.size ∧ (table.next d).definition = d := by
      clear first items; cases d <;> exact ⟨rfl, rfl⟩
    refine ih _ ⟨rfl, List.forall_mem_cons.2 ⟨ht.next (fun name mem => (names name mem).1) (first ▸ eq _), ht⟩,
      List.forall_mem_cons.2 ⟨?_, fun name mem => (names name mem).imp_left Nat.lt_succ_of_lt⟩⟩
      fun i => (items (i + 1)).trans (congrArg all (by dsimp only; omega))
    rw [parts.1, parts.2]
    exact ⟨Nat.lt_succ_self _, first⟩

end UnivRcf.Proof
