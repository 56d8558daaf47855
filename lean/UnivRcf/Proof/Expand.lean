module
public import UnivRcf.Proof.Formula
public import UnivRcf.Proof.Frac

/-! # The names of a proof, and `expand`, which turns a term into a polynomial in them -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- A name, with the polynomial that stands for it. -/
structure Name where
  index : Nat
  definition : Definition
  value : Frac
  /-- The arguments of a function, or the ends of a `zero`. -/
  first : Frac
  second : Frac

def Name.symbol? (name : Name) : Option Symbol :=
  name.definition.rec none (fun _ => none) (fun _ => none) (fun f _ _ => some f) fun _ _ _ => none

def Name.isOf (name : Name) (f : Symbol) : Bool := name.symbol?.rec false fun g => g.is f

/-- The names that are defined so far. -/
structure Table where
  packed : Nat
  size : Nat
  /-- The newest first. -/
  names : List Name

def Table.name? (table : Table) (i : Nat) : Option Name :=
  (drop table.names (table.size.sub i.succ)).rec none fun name _ _ =>
    (name.index.beq i).rec none (some name)

/-- The polynomial of name `i`. -/
def Table.value (table : Table) (i : Nat) : Frac := (table.name? i).rec .unknown Name.value

/-- The names of one function. The kernel finds them once for each table. -/
def Table.callsOf (table : Table) (f : Symbol) : List Name :=
  table.names.rec [] fun name _ rest => branch (name.isOf f) (name :: rest) rest

/-- The first name that is defined as `f` of `a` and `b`. -/
def Table.find (table : Table) (f : Symbol) (a b : Frac) : Frac :=
  fold (table.callsOf f) .unknown fun name older =>
    older.known.rec (branch ((name.first.same a).and' (name.second.same b)) name.value .unknown) older

def Table.apply (table : Table) (f : Symbol) (a : Frac) : Frac := table.find f a (.nat 0)

def Table.inv (table : Table) (a : Frac) : Frac :=
  a.known.rec .unknown (a.num.constant?.rec (table.apply .inv a) fun c => .inverse c a.den)

/-- A high power of anything but a constant is a name. -/
def Table.pow (table : Table) (a : Frac) (n : Nat) : Frac :=
  (n.ble 200).rec (a.num.constant?.rec (table.apply (.power n) a) fun _ => a.pow n) (a.pow n)

def Table.max (table : Table) (a b : Frac) : Frac := ((a.add b).add (table.apply .abs (a.sub b))).over 2

def Table.min (table : Table) (a b : Frac) : Frac := ((a.add b).sub (table.apply .abs (a.sub b))).over 2

def Table.call (table : Table) (f : Symbol) (a b : Frac) : Frac :=
  (f.is .inv).rec (table.find f a b) (table.inv a)

/-- `1 - f`. -/
def Frac.not (f : Frac) : Frac := (Frac.nat 1).sub f

/-- The polynomial that is 1 where `a op b`, and else 0. -/
def Table.compare (table : Table) (op : Relation) (a b : Frac) : Frac :=
  let less := table.apply .step (b.sub a)
  let more := table.apply .step (a.sub b)
  op.rec less more.not (less.add more).not (less.add more) less.not more

def Frac.connect (op : Connective) (f g : Frac) : Frac :=
  op.rec (f.mul g) (f.not.mul g.not).not (f.mul g.not).not ((f.mul g).add (f.not.mul g.not))

/-- Reads a formula as the polynomial that is 1 where it holds, and else 0. -/
def Table.expansion (table : Table) (var : Nat → Frac) : Reading Frac Frac where
  var := var
  num := .nat
  unary op a := op.rec a.neg (table.inv a) (table.apply .abs a) (table.pow a)
  binary op := op.rec Frac.add Frac.sub Frac.mul (fun a b => a.mul (table.inv b)) table.max table.min
  ite f a b := (f.mul a).add (f.not.mul b)
  call := table.call
  polynomial := .polynomial
  const value := value.rec (.nat 0) (.nat 1)
  compare := table.compare
  not := .not
  connect := .connect

/-- The polynomial of a term of the proof. -/
def expand (table : Table) (t : Term) : Frac := (table.expansion table.value).term t

/-- The polynomial of `t` in the definition of name `i`, with `a` in place of that name. -/
def expandAt (table : Table) (i : Nat) (a : Frac) (t : Term) : Frac :=
  (table.expansion fun j => (j.beq i).rec ((j.ble i).rec .unknown (table.value j)) a).term t

/-- Reads whether only `allowed` names are mentioned. -/
def onlyNames (allowed : Nat → Bool) : Reading Bool Bool where
  var := allowed
  num _ := true
  unary _ a := a
  binary _ := Bool.and'
  ite f a b := f.and' (a.and' b)
  call _ := Bool.and'
  polynomial _ _ a := a
  const _ := true
  compare _ := Bool.and'
  not f := f
  connect _ := Bool.and'

/-- The name that follows those of `table`. -/
def Table.next (table : Table) (d : Definition) : Name :=
  let self : Frac := ⟨.var table.packed table.size, 1⟩
  let alias (t : Term) : Name := ⟨table.size, d, expand table t, .nat 0, .nat 0⟩
  let named (a b : Term) : Name := ⟨table.size, d, self, expand table a, expand table b⟩
  d.rec ⟨table.size, d, self, .nat 0, .nat 0⟩ alias alias (fun _ => named) fun _ => named

/-- Whether the definition mentions only earlier names, and in a `zero` itself. -/
def Name.wellFormed (name : Name) : Bool :=
  name.value.known.and' <| name.first.known.and' <| name.second.known.and' <|
    name.definition.rec true (fun _ => true) (fun _ => true) (fun f _ _ => Nat.ble 1 f.row.degree)
      fun t _ _ => (onlyNames (·.ble name.index)).term t

/-- The table of all the names. -/
def Table.of (packed : Nat) (definitions : List Definition) : Table :=
  definitions.rec (motive := fun _ => Table → Table) (fun table => table)
    (fun d _ next table => next ⟨packed, table.size.succ, table.next d :: table.names⟩)
    ⟨packed, 0, []⟩

end UnivRcf.Proof
