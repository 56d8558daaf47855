module
public import UnivRcf.Checker.Table
public import UnivRcf.Sound.Claims

/-! # The table and `lookup` are sound -/

@[expose] public noncomputable section
namespace UnivRcf
open Lean.Grind Ordered

variable {K : Type u} [OrderedField K] {r : Nat} {x y z : K}

/-- What `s` says of region `r` is true of `y`. -/
def Signs.Sound (s : Signs) (r : Nat) (y : K) : Prop :=
  (s.ge.testBit r → 0 ≤ y) ∧ (s.le.testBit r → y ≤ 0) ∧ (s.ne.testBit r → y ≠ 0)

namespace Signs.Sound
variable {s t : Signs}

theorem unknown : Signs.unknown.Sound r y := by simp [Sound, Signs.unknown]

theorem neg (h : s.Sound r y) : s.neg.Sound r (-y) := by
  simp only [Sound, Signs.neg] at *
  grind

theorem of_same_sign (h : s.Sound r z) (same : (y < 0 ↔ z < 0) ∧ (0 < y ↔ 0 < z)) :
    s.Sound r y := by
  simp only [Sound] at *
  grind

theorem mul (h : s.Sound r y) (g : t.Sound r z) : (s.mul t).Sound r (y * z) := by
  have zero : s.zero.testBit r ∨ t.zero.testBit r → y * z = 0 := by
    simp only [Signs.zero, land_eq, Nat.testBit_and, Bool.and_eq_true]
    rintro (⟨a, b⟩ | ⟨a, b⟩)
    · rw [Std.le_antisymm (h.2.1 b) (h.1 a), Semiring.zero_mul]
    · rw [Std.le_antisymm (g.2.1 b) (g.1 a), Semiring.mul_zero]
  simp only [Sound, Signs.mul, land_eq, lor_eq, Nat.testBit_and, Nat.testBit_or, Bool.and_eq_true,
    Bool.or_eq_true]
  refine ⟨?_, ?_, fun ⟨a, b⟩ e => (Field.of_mul_eq_zero e).elim (h.2.2 a) (g.2.2 b)⟩
  · rintro ((⟨a, b⟩ | ⟨a, b⟩) | a)
    · exact OrderedRing.mul_nonneg (h.1 a) (g.1 b)
    · exact OrderedRing.mul_nonneg_of_nonpos_of_nonpos (h.2.1 a) (g.2.1 b)
    · rw [zero a]; exact Std.le_refl _
  · rintro ((⟨a, b⟩ | ⟨a, b⟩) | a)
    · exact OrderedRing.mul_nonpos_of_nonneg_of_nonpos (h.1 a) (g.2.1 b)
    · exact OrderedRing.mul_nonpos_of_nonpos_of_nonneg (h.2.1 a) (g.1 b)
    · rw [zero a]; exact Std.le_refl _

theorem pow (h : s.Sound r y) (all : Nat) {n : Nat} (hn : n ≠ 0) :
    (s.pow all n).Sound r (y ^ n) := by
  have even (m : Nat) : 0 ≤ y ^ (m + m) := by
    rw [Semiring.pow_add, ← Semiring.pow_two]; exact OrderedRing.sq_nonneg
  have ne (a : s.ne.testBit r) : y ^ n ≠ 0 := fun e => h.2.2 a (Field.of_pow_eq_zero _ _ e)
  simp only [Signs.pow, branch_eq, Nat.beq_eq, mod_eq]
  split
  · refine ⟨fun _ => (show n / 2 + n / 2 = n by omega) ▸ even _, fun a => ?_, ne⟩
    simp only [Signs.zero, land_eq, Nat.testBit_and, Bool.and_eq_true] at a
    rw [Std.le_antisymm (h.2.1 a.2) (h.1 a.1), show n = n - 1 + 1 by omega, Semiring.pow_succ,
      Semiring.mul_zero]
    exact Std.le_refl _
  · have odd : y ^ n = y ^ (n / 2 + n / 2) * y := by rw [← Semiring.pow_succ]; congr 1; omega
    exact ⟨fun a => odd ▸ OrderedRing.mul_nonneg (even _) (h.1 a),
      fun a => odd ▸ OrderedRing.mul_nonpos_of_nonneg_of_nonpos (even _) (h.2.1 a), ne⟩

end Signs.Sound

/-- Each row says only what is true of its factor. -/
def Cover.RowsSound (c : Cover) (r : Nat) (x : K) (rows : Signs) : Prop :=
  ∀ j, rows.Sound (j * c.regions + r) (eval (c.factor j) x)

theorem Cover.RowsSound.insert {c : Cover} {rows s : Signs} {j : Nat} (h : c.RowsSound r x rows)
    (hr : r < c.regions) (hs : s.Sound r (eval (c.factor j) x)) :
    c.RowsSound r x (.insert c.regions j s rows) := by
  intro i
  have put {mask rest : Nat} {p : Nat → Prop} (new : mask.testBit r → p j)
      (old : rest.testBit (i * c.regions + r) → p i)
      (bit : ((mask % 2 ^ c.regions) <<< (j * c.regions) ||| rest).testBit (i * c.regions + r)) :
      p i := by
    simp only [Nat.testBit_or, Nat.testBit_shiftLeft, Nat.testBit_mod_two_pow, Bool.or_eq_true,
      Bool.and_eq_true, decide_eq_true_eq] at bit
    obtain ⟨_, _, bit⟩ | bit := bit
    · have apart {a b : Nat} (h : a < b) : a * c.regions + c.regions ≤ b * c.regions :=
        Nat.succ_mul .. ▸ Nat.mul_le_mul_right _ h
      obtain rfl : i = j := by have := @apart i j; have := @apart j i; omega
      exact new (by simpa using bit)
    · exact old bit
  exact ⟨put (p := fun j => 0 ≤ eval (c.factor j) x) hs.1 (h i).1,
    put (p := fun j => eval (c.factor j) x ≤ 0) hs.2.1 (h i).2.1,
    put (p := fun j => eval (c.factor j) x ≠ 0) hs.2.2 (h i).2.2⟩

/-- Which of the three regions of its cell a value of the pivot belongs to. -/
def Side (side : Nat) (y : K) : Prop :=
  side = 0 ∧ y < 0 ∨ side = 1 ∧ y = 0 ∨ side = 2 ∧ 0 < y

/-- `x` lies in region `r`. -/
structure Cover.InRegion (c : Cover) (x : K) (r : Nat) : Prop where
  lt : r < c.regions
  cell : c.InCell x (r / 3)
  side : ∀ j, c.pivots[r / 3]? = some (some j) → Side (r % 3) (eval (c.factor j) x)

theorem pivot_sound {cell : Nat} (side : cell = r / 3 → Side (r % 3) y) :
    Signs.Sound ⟨6 <<< (3 * cell), 3 <<< (3 * cell), 5 <<< (3 * cell)⟩ r y := by
  have bit {m : Nat} (small : m < 2 ^ 3) (h : (m <<< (3 * cell)).testBit r) :
      Side (r % 3) y ∧ m.testBit (r % 3) := by
    simp only [Nat.testBit_shiftLeft, Bool.and_eq_true, decide_eq_true_eq] at h
    have : r - 3 * cell < 3 := (Nat.pow_lt_pow_iff_right (by decide)).1
      (Nat.lt_of_le_of_lt (Nat.ge_two_pow_of_testBit h.2) small)
    exact ⟨side (by omega), (show r - 3 * cell = r % 3 by omega) ▸ h.2⟩
  refine ⟨?_, ?_, ?_⟩ <;> intro h <;>
    obtain ⟨⟨e, hy⟩ | ⟨e, hy⟩ | ⟨e, hy⟩, set⟩ := bit (by decide) h <;> rw [e] at set <;>
    first | exact absurd set (by decide) | (clear bit side h set e; grind)

theorem pivotSigns_sound {c : Cover} (h : c.InRegion x r) : c.RowsSound r x (pivotSigns c) := by
  have side : ∀ i j, c.pivots[i]? = some (some j) → 0 + i = r / 3 →
      Side (r % 3) (eval (c.factor j) x) := fun i j e hi => h.side j (by rw [← hi]; simpa using e)
  show c.RowsSound r x (fold (β := Nat → Signs) c.pivots _ _ (3 * 0))
  generalize 0 = cell at side ⊢
  generalize c.pivots = pivots at side ⊢
  induction pivots generalizing cell with
  | nil => exact fun _ => .unknown
  | cons pivot pivots ih =>
    have rest := ih (cell + 1) fun i j e hi => side (i + 1) j e (by omega)
    cases pivot with
    | none => exact rest
    | some j => exact rest.insert h.lt (pivot_sound (side 0 j rfl))

theorem testBit_firstRegions (n : Nat) : (firstRegions n).testBit r ↔ r < n := by
  simp [firstRegions]

theorem factorSigns_sound {c : Cover} (h : c.InRegion x r)
    (claims : every c.signs (checkClaim c) = true) : c.RowsSound r x (factorSigns c) := by
  refine fold_invariant _ (pivotSigns_sound h) fun claim mem rows ih => ih.insert h.lt ?_
  have sign (bit : claim.mask.testBit r) :
      HasSign claim.positive (eval (c.factor claim.factor) x) := by
    simp only [Claim.mask, shiftLeft_eq, Nat.testBit_shiftLeft, Bool.and_eq_true, decide_eq_true_eq,
      testBit_firstRegions, Nat.mul_eq, sub_eq] at bit
    exact checkClaim_sound (List.all_eq_true.1 (every_eq .. ▸ claims) _ mem)
      (h.cell.1 _ (by omega)) (h.cell.2 _ (by omega))
  clear ih claims h
  revert sign
  cases claim.positive <;> simp [HasSign, Signs.Sound] <;> grind

/-- The entry packs a polynomial, and its signs are true of that at `x`, in region `r`. -/
def Entry.Sound (e : Entry) (base r : Nat) (x : K) : Prop :=
  ∃ y, Packs base x e.value e.norm y ∧ e.signs.Sound r y

theorem Entry.one_sound {all base : Nat} : (Entry.one all).Sound base r x :=
  ⟨1, .one, by simp [Entry.one, Signs.Sound]; grind⟩

theorem valueAt_packs (base : Nat) (x : K) :
    ∀ q, Packs base x (valueAt q base) (norm q) (eval q x)
  | [] => .zero
  | c :: q => ((Packs.const c).add (valueAt_packs base x q).mulX).congr (by simp [valueAt])
    (Nat.le_of_eq (norm_cons c q).symm) rfl

theorem factorEntries_sound {c : Cover} (rows : c.RowsSound r x (factorSigns c)) (base : Nat) :
    ∀ e ∈ factorEntries c base, e.Sound base r x := by
  have index : ∀ i q, c.factors[i]? = some q → c.factor (0 + i) = q := by
    simp +contextual [Cover.factor, nth_eq]
  unfold factorEntries
  generalize 0 = j at index ⊢
  generalize c.factors = factors at index ⊢
  induction factors generalizing j with
  | nil => simp
  | cons q factors ih =>
    refine List.forall_mem_cons.2 ⟨⟨_, valueAt_packs base x q, ?_⟩, ih (j + 1) fun i q e => ?_⟩
    · have get {masks : Nat} (h : ((masks >>> (j * c.regions)) % 2 ^ c.regions).testBit r) :
        masks.testBit (j * c.regions + r) := by simp at h; exact h.2
      rw [← index 0 q rfl]
      exact ⟨fun h => (rows j).1 (get h), fun h => (rows j).2.1 (get h),
        fun h => (rows j).2.2 (get h)⟩
    · rw [Nat.add_right_comm]; exact index (i + 1) q e

theorem productSigns_sound {all base : Nat} {factors : List Entry}
    (h : ∀ e ∈ factors, e.Sound base r x) (product : List (Nat × Nat)) :
    (productSigns all factors product).Sound base r x := by
  refine fold_invariant (Entry.Sound · base r x) Entry.one_sound fun power _ rest ih => ?_
  have ⟨y, packs, signs⟩ : (nth factors power.1 (.one all)).Sound base r x := by
    rw [nth_eq]
    cases e : factors[power.1]? with
    | none => exact Entry.one_sound
    | some _ => exact h _ (List.mem_of_getElem? e)
  simp only [branch_eq, Nat.beq_eq, imul_eq, ipow_eq]
  split
  · exact ih
  · have ⟨z, packs', signs'⟩ := ih
    exact ⟨_, (packs.pow _).mul packs', (signs.pow all ‹_›).mul signs'⟩

theorem table_sound {c : Cover} (h : c.InRegion x r) (claims : every c.signs (checkClaim c) = true)
    (base : Nat) : ∀ e ∈ table c base, e.Sound base r x :=
  have factors := factorEntries_sound (factorSigns_sound h claims) base
  List.forall_mem_cons.2 ⟨Entry.one_sound,
    fold_invariant (fun l : List Entry => ∀ e ∈ l, e.Sound base r x) factors fun product _ _ ih =>
      List.forall_mem_cons.2 ⟨productSigns_sound factors product, ih⟩⟩

theorem proportional_sound {base m n : Nat} {v w : Int}
    (check : proportional base v.natAbs m w.natAbs n = true) (hy : Packs base x v m y)
    (hz : Packs base x w n z) : w * y = v * z := by
  simp only [proportional, Nat.ble_eq, Nat.add_eq, Nat.mul_eq] at check
  change _ < base * v.gcd w at check
  obtain ⟨a, ha⟩ := Int.gcd_dvd_left v w
  obtain ⟨b, hb⟩ := Int.gcd_dvd_right v w
  generalize v.gcd w = g at *
  subst ha hb
  simp only [Int.natAbs_mul, Int.natAbs_natCast, Nat.mul_assoc, ← Nat.mul_add, Nat.mul_comm base]
    at check
  have := (((hy.scale b).add (hz.scale a).neg).congr (w := 0) (by clear check; grind)
    (Nat.le_refl _) rfl).eq_zero (Nat.lt_of_mul_lt_mul_left check)
  rw [Ring.intCast_mul, Ring.intCast_mul]
  generalize (a : K) = a', (b : K) = b', ((g : Int) : K) = g' at this ⊢
  clear check hy hz
  grind

def Context.Sound (ctx : Context) (r : Nat) (x : K) : Prop :=
  ∀ e ∈ ctx.table, e.Sound ctx.base r x

theorem sift_subset (base m h : Nat) (entries : List Entry) : ∀ e ∈ sift base m entries h, e ∈ entries := by
  refine fold_invariant (fun l : List Entry => ∀ e ∈ l, e ∈ entries) nofun fun e mem rest ih => ?_
  cases Nat.beq ((keyOf base (iabs e.value)).mod m) h with
  | false => exact ih
  | true => exact List.forall_mem_cons.2 ⟨mem, ih⟩

theorem Context.bucket_subset (ctx : Context) (key : Nat) : ∀ e ∈ ctx.bucket key, e ∈ ctx.table := by
  simp only [Context.bucket, withLiteral_eq]
  cases (length ctx.table).ble 100 with
  | false => exact fun e mem => sift_subset _ _ _ _ e (sift_subset _ _ _ _ e mem)
  | true => exact sift_subset _ _ _ _

theorem lookup_sound {ctx : Context} {p : Int} {bound : Nat} (h : ctx.Sound r x)
    (hy : Packs ctx.base x p bound y) : (lookup ctx p bound).Sound r y := by
  rw [lookup, branch_eq]
  split
  next zero =>
    obtain rfl : p = 0 := by simpa using zero
    rw [branch_eq]
    split
    next small => simp [hy.eq_zero (Nat.le_of_ble_eq_true small), Signs.Sound, Std.le_refl]
    next => exact .unknown
  refine fold_invariant (Signs.Sound · r y) .unknown fun e mem rest ih => ?_
  obtain ⟨z, hz, signs⟩ := h e (ctx.bucket_subset _ e mem)
  have found {w : Int} {z : K} {s : Signs} (signs : s.Sound r z) (pos : 0 < p * w)
      (eq : w * y = p * z) : s.Sound r y := by
    have square : 0 < (w : K) * w := by
      rw [← Ring.intCast_mul]
      refine cast_pos ?_
      obtain h | h | h := Int.lt_trichotomy w 0
      · exact Int.mul_pos_of_neg_of_neg h h
      · simp [h] at pos
      · exact Int.mul_pos h h
    have left := same_sign (y := y) (z := z * (p * w : Int)) square (by
      rw [Ring.intCast_mul, ← Semiring.mul_assoc, CommSemiring.mul_comm y, eq,
        CommSemiring.mul_comm _ z, Semiring.mul_assoc])
    have right := same_sign (y := z) (cast_pos pos) rfl
    exact signs.of_same_sign ⟨left.1.trans right.1.symm, left.2.trans right.2.symm⟩
  cases check : proportional ctx.base (iabs p) bound (iabs e.value) e.norm with
  | false => exact ih
  | true =>
    have eq := proportional_sound (by simpa using check) hy hz
    simp only [branch_eq, ipos_eq, imul_eq, ineg_eq]
    split
    · exact found signs ‹_› eq
    split
    · exact found (w := -e.value) signs.neg (by rwa [Int.mul_neg])
        (by rw [Ring.intCast_neg, Ring.neg_mul, eq, Ring.mul_neg])
    · exact .unknown

end UnivRcf
