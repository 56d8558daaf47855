module

/-!
# Control and arithmetic for the kernel

The checker is run by the kernel alone, never compiled. The kernel evaluates `Nat.add` and its kin
in one step and a recursor in another, but pays for every instance and `match` it unfolds. So the
checker is written with the few primitives below, and each comes with the lemma that turns it back
into the usual operation.

The kernel is lazy and remembers the value of each term it has evaluated. An argument used twice
is therefore computed once, and one that is not used is never computed.
-/

@[expose] public noncomputable section
namespace UnivRcf

/-- `if`, for a `Bool`. -/
def branch {α : Type} (test : Bool) (yes no : α) : α := test.rec no yes

/-- `List.foldr`. -/
def fold {α β : Type} (list : List α) (last : β) (step : α → β → β) : β :=
  list.rec last fun a _ rest => step a rest

/-- `List.all`. -/
def every {α : Type} (list : List α) (test : α → Bool) : Bool :=
  list.rec true fun a _ rest => (test a).rec false rest

def length {α : Type} (list : List α) : Nat := list.rec 0 fun _ _ n => n.succ

/-- Recurses on `n` with the list fixed, so that the kernel shares the work between calls. -/
def drop {α : Type} (list : List α) (n : Nat) : List α :=
  n.rec list fun _ rest => rest.rec [] fun _ tail _ => tail

def take {α : Type} (n : Nat) : List α → List α :=
  n.rec (fun _ => []) fun _ rest list => list.rec [] fun a tail _ => a :: rest tail

def nth {α : Type} (list : List α) (n : Nat) (default : α) : α :=
  (drop list n).rec default fun a _ _ => a

/-- `k n`, with `n` turned into a literal. So the kernel sees one term for equal numbers, and shares the work. -/
def withLiteral {α : Type} (n : Nat) (k : Nat → α) : α := n.rec (k 0) fun n _ => k n.succ

/-- `max`. -/
def larger (m n : Nat) : Nat := m.add (n.sub m)

/-- `m - n` as an integer. The operations on `Int` below are its kin. -/
def idiff (m n : Nat) : Int := (n.ble m).rec (.negSucc (n.sub m.succ)) (.ofNat (m.sub n))

def iabs (a : Int) : Nat := a.rec (fun m => m) Nat.succ

def ineg (a : Int) : Int := a.rec (idiff 0) fun m => .ofNat m.succ

def iadd (a b : Int) : Int :=
  a.rec (fun m => b.rec (fun n => .ofNat (m.add n)) fun n => idiff m n.succ)
    fun m => b.rec (fun n => idiff n m.succ) fun n => .negSucc (m.add n).succ

/-- `k * a`. -/
def iscale (k : Nat) (a : Int) : Int :=
  a.rec (fun m => .ofNat (k.mul m)) fun m => idiff 0 (k.mul m.succ)

def imul (a b : Int) : Int := a.rec (fun m => iscale m b) fun m => iscale m.succ (ineg b)

def ipow (a : Int) (n : Nat) : Int :=
  a.rec (fun m => .ofNat (m.pow n))
    fun m => branch ((n.mod 2).beq 0) (.ofNat (m.succ.pow n)) (idiff 0 (m.succ.pow n))

/-- `0 < a`. -/
def ipos (a : Int) : Bool := a.rec (Nat.ble 1) fun _ => false

section
variable {α β : Type}

@[simp] theorem branch_eq (test : Bool) (yes no : α) :
    branch test yes no = if test then yes else no := by cases test <;> rfl

@[simp] theorem fold_nil (last : β) (step : α → β → β) : fold [] last step = last := rfl

@[simp] theorem fold_cons (a : α) (list : List α) (last : β) (step : α → β → β) :
    fold (a :: list) last step = step a (fold list last step) := rfl

theorem fold_invariant (I : β → Prop) {list : List α} {last : β} {step : α → β → β} (h : I last)
    (hstep : ∀ a ∈ list, ∀ rest, I rest → I (step a rest)) : I (fold list last step) := by
  induction list with
  | nil => exact h
  | cons a list ih => exact hstep a (.head _) _ (ih fun b hb => hstep b (.tail _ hb))

@[simp] theorem every_eq (list : List α) (test : α → Bool) : every list test = list.all test := by
  induction list with
  | nil => rfl
  | cons a list ih =>
    show Bool.rec false (every list test) (test a) = (test a && list.all test)
    cases test a <;> simp [ih]

@[simp] theorem length_eq (list : List α) : length list = list.length := by
  induction list with
  | nil => rfl
  | cons a list ih => exact congrArg Nat.succ ih

theorem drop_eq (list : List α) (n : Nat) : drop list n = list.drop n := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [← List.tail_drop, ← ih]
    show List.rec [] (fun _ tail _ => tail) (drop list n) = (drop list n).tail
    cases drop list n <;> rfl

theorem take_eq (n : Nat) (list : List α) : take n list = list.take n := by
  induction n generalizing list with
  | zero => rfl
  | succ n ih => cases list with
    | nil => rfl
    | cons a list => exact congrArg (List.cons a) (ih list)

theorem withLiteral_eq (n : Nat) (k : Nat → α) : withLiteral n k = k n := by cases n <;> rfl

theorem nth_eq (list : List α) (n : Nat) (default : α) :
    nth list n default = list[n]?.getD default := by
  rw [nth, ← List.head?_drop, drop_eq]
  cases list.drop n <;> rfl

end

@[simp] theorem sub_eq (m n : Nat) : m.sub n = m - n := rfl
@[simp] theorem div_eq (m n : Nat) : m.div n = m / n := rfl
@[simp] theorem mod_eq (m n : Nat) : m.mod n = m % n := rfl
@[simp] theorem land_eq (m n : Nat) : m.land n = m &&& n := rfl
@[simp] theorem lor_eq (m n : Nat) : m.lor n = m ||| n := rfl
@[simp] theorem xor_eq (m n : Nat) : m.xor n = m ^^^ n := rfl
@[simp] theorem shiftLeft_eq (m n : Nat) : m.shiftLeft n = m <<< n := rfl
@[simp] theorem shiftRight_eq (m n : Nat) : m.shiftRight n = m >>> n := rfl

theorem le_larger_left (m n : Nat) : m ≤ larger m n := Nat.le_add_right ..

theorem le_larger_right (m n : Nat) : n ≤ larger m n := by
  show n ≤ m + (n - m)
  omega

@[simp] theorem idiff_eq (m n : Nat) : idiff m n = m - n := by
  show branch (n.ble m) (Int.ofNat (m - n)) (.negSucc (n - (m + 1))) = _
  simp only [branch_eq, Nat.ble_eq, Int.ofNat_eq_natCast]
  omega

@[simp] theorem iabs_eq (a : Int) : iabs a = a.natAbs := by cases a <;> rfl

@[simp] theorem ineg_eq : ∀ a : Int, ineg a = -a
  | .ofNat m => (idiff_eq 0 m).trans (by simp)
  | .negSucc _ => rfl

@[simp] theorem iadd_eq : ∀ a b : Int, iadd a b = a + b
  | .ofNat _, .ofNat _ | .negSucc _, .negSucc _ => rfl
  | .ofNat m, .negSucc n => (idiff_eq m (n + 1)).trans (by simp only [Int.ofNat_eq_natCast]; omega)
  | .negSucc m, .ofNat n => (idiff_eq n (m + 1)).trans (by simp only [Int.ofNat_eq_natCast]; omega)

@[simp] theorem iscale_eq (k : Nat) : ∀ a : Int, iscale k a = k * a
  | .ofNat _ => rfl
  | .negSucc m => (idiff_eq 0 (k * (m + 1))).trans (by simp [Int.negSucc_eq, Int.mul_neg])

@[simp] theorem imul_eq : ∀ a b : Int, imul a b = a * b
  | .ofNat m, b => iscale_eq m b
  | .negSucc m, b => (iscale_eq (m + 1) (ineg b)).trans
    (by simp [Int.negSucc_eq, Int.mul_neg, Int.neg_mul])

@[simp] theorem ipow_eq : ∀ (a : Int) (n : Nat), ipow a n = a ^ n
  | .ofNat m, n => Int.natCast_pow m n
  | .negSucc m, n => by
    have sign : ∀ a : Int, (-a) ^ n = if n % 2 = 0 then a ^ n else -a ^ n := by
      intro a
      induction n with
      | zero => simp
      | succ n ih => rw [Int.pow_succ, ih, Int.pow_succ]; grind
    show branch ((n % 2).beq 0) (Int.ofNat ((m + 1) ^ n)) (idiff 0 ((m + 1) ^ n)) = _
    simp [Int.negSucc_eq, sign]

@[simp] theorem ipos_eq : ∀ a : Int, ipos a = true ↔ 0 < a
  | .ofNat m => by show Nat.ble 1 m = true ↔ _; simp; omega
  | .negSucc m => by show false = true ↔ _; simp

end UnivRcf
