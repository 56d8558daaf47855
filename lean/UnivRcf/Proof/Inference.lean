module
public import UnivRcf.Proof.Law
public import UnivRcf.Proof.Reason

/-! # The steps that add facts: `have` and `law` -/

@[expose] public noncomputable section
namespace UnivRcf.Proof

/-- A step that adds facts, without its reasons. -/
inductive Inference
  | have (t : Term) (op : Relation)
  | law (law : Law) (names numbers : List Nat) (terms : List Term)
  /-- The law `zero`, whose facts come from the name's definition. -/
  | zero (y : Nat)

/-- `value relation 0`. -/
structure Statement where
  value : Frac
  relation : Relation

/-- The premises and conclusions of an inference, as polynomials. -/
structure Instance where
  premises : List Statement
  conclusions : List Statement

/-- The names, if they are of these functions. -/
def Table.pick (table : Table) (names : List Nat) : List Symbol → Option (List Name) :=
  names.rec (fun fs => fs.rec (some []) fun _ _ _ => none) fun i _ rest fs => fs.rec none fun f fs _ =>
    (table.name? i).rec none fun name =>
      (name.isOf f).rec none ((rest fs).rec none fun names => some (name :: names))

/-- The function of name `i`. If it has none, `pick` refuses it. -/
def Table.symbol (table : Table) (i : Nat) : Symbol :=
  (table.name? i).rec .pi fun name => name.symbol?.rec .pi fun f => f

/-- The polynomial of a shape, for these names and terms. -/
def Shape.expand (names : List Name) (terms : List Frac) (s : Shape) : Frac :=
  let part (field : Name → Frac) (i : Nat) : Frac := (drop names i).rec .unknown fun name _ _ => field name
  s.rec (part Name.value) (part Name.first) (part Name.second) (fun i => nth terms i .unknown) .nat .nat
    (fun _ => .neg) (fun _ _ => .add) (fun _ _ => .sub) (fun _ _ => .mul) (fun _ n a => a.pow n)
    (fun _ n a => a.over n) fun d n _ _ => .series d n

def statements (names : List Name) (terms : List Frac) (cs : List Comparison) : List Statement :=
  fold cs [] fun c rest => ⟨(c.left.expand names terms).sub (c.right.expand names terms), c.relation⟩ :: rest

/-- The law for these names, numbers and terms, if it fits them. -/
def Law.instance? (law : Law) (table : Table) (names numbers : List Nat) (terms : List Term) :
    Option Instance :=
  let f := table.symbol (nth names 0 0)
  let g : Given := ⟨f, f.row.degree, (table.symbol (nth names 1 0)).row.degree, nth numbers 0 0, nth numbers 1 0⟩
  let terms := fold terms [] fun t rest => expand table t :: rest
  branch (((length numbers).beq law.numbers).and' <| ((length terms).beq law.terms).and' <|
      (every terms Frac.known).and' <| (Nat.ble 1 g.m).and' (law.fits g))
    ((table.pick names (law.rule g).names).rec none fun names =>
      some ⟨statements names terms (law.rule g).premises, statements names terms (law.rule g).conclusions⟩)
    none

/-- What the form of a term shows of it, as a function of one name. -/
structure Course where
  constant : Bool
  continuous : Bool
  /-- 1 for a whole number `n ≥ 1`, 2 for `(inv n)`, 3 for `(max T (inv n))`, and else 0. -/
  stage : Nat

def Course.of (constant continuous : Bool) (stage : Nat := 0) : Course :=
  ⟨constant, constant.or' continuous, stage⟩

def Course.both (a b : Course) (continuous : Bool) (stage : Nat := 0) : Course :=
  .of (a.constant.and' b.constant) (continuous.and' (a.continuous.and' b.continuous)) stage

/-- The terms of a proof have no `if`, and divide by `call .inv`. -/
def course (y : Nat) : Reading Course Unit where
  var i := .of (i.succ.ble y) true
  num n := .of true true (branch (n.beq 0) 0 1)
  unary op a := .of a.constant (op.rec a.continuous false a.continuous fun _ => a.continuous)
  binary op a b := op.rec (a.both b true) (a.both b true) (a.both b true) (a.both b false)
    (a.both b true (branch (b.stage.beq 2) 3 0)) (a.both b false)
  ite _ _ _ := .of false false
  call f a b := a.both b (f.row.continuous (a.stage.beq 3))
    (branch ((f.is .inv).and' (a.stage.beq 1)) 2 0)
  polynomial _ _ a := .of a.constant a.continuous
  const _ := ()
  compare _ _ _ := ()
  not _ := ()
  connect _ _ _ := ()

/-- The law `zero` for this name, if it is a `zero` of a continuous term. -/
def Name.zeroInstance? (name : Name) (table : Table) : Option Instance :=
  name.definition.rec none (fun _ => none) (fun _ => none) (fun _ _ _ => none) fun t _ _ =>
    let value (a : Frac) := expandAt table name.index a t
    branch ((course name.index).term t).continuous
      (some ⟨[⟨name.first.sub name.second, .lt⟩, ⟨value name.first, .lt⟩, ⟨value name.second, .gt⟩],
        [⟨name.value.sub name.first, .gt⟩, ⟨name.value.sub name.second, .lt⟩, ⟨value name.value, .eq⟩]⟩)
      none

def Inference.instance? (inference : Inference) (table : Table) : Option Instance :=
  inference.rec (fun t op => some ⟨[⟨expand table t, op⟩], [⟨expand table t, op⟩]⟩)
    (fun law => law.instance? table) fun y => (table.name? y).rec none fun name => name.zeroInstance? table

def Statement.shownBy (s : Statement) (reason : Signer) : Bool :=
  s.value.known.and' ((reason s.value.num).within s.relation)

/-- Whether there is one reason for each premise, and it shows it. -/
def shown (signer : Reason → Signer) (premises : List Statement) : List Reason → Bool :=
  premises.rec (fun reasons => reasons.rec true fun _ _ _ => false) fun s _ rest reasons =>
    reasons.rec false fun r reasons _ => (s.shownBy (signer r)).and' (rest reasons)

/-- Whether the reasons show the premises, and the conclusions are known terms. -/
def Instance.check (i : Instance) (table : Table) (facts : List Fact) (reasons : List Reason) : Bool :=
  (shown (signs table facts) i.premises reasons).and' (every i.conclusions fun s => s.value.known)

/-- Adds the conclusions to the facts. -/
def Instance.after (i : Instance) : List Fact → List Fact :=
  i.conclusions.rec (fun facts => facts) fun s _ rest facts => rest (⟨s.value.num, s.relation⟩ :: facts)

end UnivRcf.Proof
