use super::{Goal, Syntax, accepts, outcome, refuses};
use crate::syntax::{Source, Statement};

#[test]
fn statements() {
    accepts(
        Syntax::Lean,
        r"
        theorem a (x : ℝ) (h₀ : 0 < x) {h : x ≠ 1} : x⁻¹ > 0 := by simp ⇒ forall x. 0 < x ==> x != 1 ==> x^-1 > 0
        example ⦃x y : Real⦄ : -y^2 ≤ |y|                 ⇒ forall x. -x^2 <= abs(x)
        lemma a.b' : ∀ (x : ℝ) (_ : x > 0), ¬ x = 0 ∧ True ⇒ forall x. x > 0 ==> ~(x = 0) /\ true
        ∀ x : ℝ, x > 0 → x > 1 ↔ x > 2 → False            ⇒ forall x. (x > 0 ==> x > 1) <=> (x > 2 ==> false)
        ∀ x : ℝ, x > 0 ∧ ∃ y : ℝ, y > 0 ∨ y < 0           ⇒ forall x. x > 0 /\ (exists x. x > 0 \/ x < 0)
        ∀ x : ℝ, abs x ^ 2 = max x⁻¹ (min 1 x) * 2        ⇒ forall x. abs(x)^2 = max(x^-1, min(1, x))*2
        ∀ x : ℝ, (if x < 0 then 1 else 1/2) ≤ x           ⇒ forall x. (if x < 0 then 1 else 1/2) <= x
        ∀ x : ℝ, x /- no -/ > 1e-1 -- a comment           ⇒ forall x. x > 1/10
        ∀ x : ℝ, (x > 0) = (x ^ 3 > 0)                    ⇒ forall x. x > 0 <=> x^3 > 0
        ∃ x ∈ Set.Ico (0 : ℝ) 1, x ∉ Set.Ioi (1/2)        ⇒ exists x. (0 <= x /\ x < 1) /\ ~(1/2 < x)
        ∀ x : ℝ, x ∈ Set.uIcc 1 0 \ {1} ∪ Set.Iic 0       ⇒ forall x. (min(1, 0) <= x /\ x <= max(1, 0)) /\ ~(x = 1) \/ x <= 0
        ∀ x ∈ ({1, 2} : Finset ℝ), x > 0                  ⇒ forall x. x = 1 \/ x = 2 ==> x > 0",
    );
}

#[test]
fn typing() {
    accepts(
        Syntax::Lean,
        r"
        example : (1 : ℝ) / 2 > 0                      ⇒ 1/2 > 0
        example : 1 / 2 > (0 : ℝ)                      ⇒ 1/2 > 0
        ∀ x > (0 : ℝ), x / 2 > 0                       ⇒ forall x. x > 0 ==> x/2 > 0
        example : ∀ x > 0, |x| / 2 > (0 : ℝ)           ⇒ forall x. x > 0 ==> abs(x)/2 > 0
        theorem a (h : t > 1) : (t : ℝ) ^ 2 > 1        ⇒ x > 1 ==> x^2 > 1
        ∀ x : ℝ, x ^ (4 / 2) = x ^ (3 - 1 : ℕ)         ⇒ forall x. x^2 = x^2
        ∀ x : ℝ, x ^ (-2 : ℤ) = x ^ ((1 : ℝ) / 2 * 4)  ⇒ forall x. (x^2)^-1 = x^2
        ∀ x : ℝ, x + (1 : ℕ) / 2 > (1 / 3 : ℚ) - ↑(2 : ℤ) ⇒ forall x. x + 1/2 > 1/3 - 2
        example : ((1 : ℕ) - 2 : ℝ) < 0                ⇒ 1 - 2 < 0",
    );
}

#[test]
fn what_is_not_about_the_reals_is_refused() {
    refuses(
        Syntax::Lean,
        r"
        ∀ x : ℝ, x ^ (1/2) = 1                      ⇒ Lean reads `1/2` over ℕ, which has no fractions
        ∀ x : ℝ, x ^ (1/2*2) = 1                    ⇒ Lean reads `1/2*2` over ℕ, which has no fractions
        ∀ x : ℝ, x ^ (1 - 2 + 3) = x ^ 3            ⇒ Lean reads `1 - 2 + 3` over ℕ, which has no negative numbers
        ∀ x : ℝ, x * (1/2 : ℕ) = 0                  ⇒ Lean reads `1/2` over ℕ, which has no fractions
        ∀ x : ℝ, x * ↑((1 : ℤ) / 2) = 0             ⇒ Lean reads `(1 : ℤ) / 2` over ℤ, which has no fractions
        ∀ x : ℝ, x * |(1 : ℤ) / 2| = 0              ⇒ `|(1 : ℤ) / 2|` is a term over ℤ, not over ℝ
        ∀ x : ℝ, x = x ∧ 1 / 2 = 0                  ⇒ nothing in `1 / 2 = 0` is real, so Lean reads it over ℕ or another default type
        ∀ x : ℝ, (if x > 0 then 1 else 0) - 2 = 0   ⇒ nothing in `(if x > 0 then 1 else 0) - 2 = 0` is real, so Lean reads it over ℕ or another default type
        example : (1 : ℤ) / 2 = 0                   ⇒ `(1 : ℤ) / 2 = 0` is a comparison over ℤ, not over ℝ
        example : ∀ x, x ^ 2 ≥ x                    ⇒ nothing says that `x` is real, so Lean reads it over ℕ or another default type
        example : ∀ x ∈ Set.Icc 0 1, x ^ 2 = x      ⇒ nothing says that `x` is real, so Lean reads it over ℕ or another default type
        example : ∀ x > (0 : ℕ), (x : ℝ) ≥ 1        ⇒ `x > (0 : ℕ)` is a comparison over ℕ, not over ℝ
        example : ∃ x, |x + (1 : ℚ)| ^ 2 = (2 : ℝ)  ⇒ `|x + (1 : ℚ)|` is a term over ℚ, not over ℝ
        example : ∀ x, ↑x ≥ (0 : ℝ)                 ⇒ `x` stands where only a whole or rational constant can
        example : (n : ℤ) ^ 2 ≥ n                   ⇒ `(n : ℤ)` is a term over ℤ, not over ℝ
        example (n : ℤ) : n ^ 2 ≥ n                 ⇒ `n` is of type `ℤ`, not a real number
        example (x : ℝ≥0) : x ≥ 0                   ⇒ `x` is of type `ℝ≥0`, not a real number
        example (x : NNReal) : x ≥ 0                ⇒ `x` is of type `NNReal`, not a real number
        example (f : ℝ → ℝ) : f 0 = 0               ⇒ no hypothesis says what `f` is everywhere
        example (x : ℝ) : 0 < x < 1                 ⇒ in Lean, `0 < x < 1` needs brackets
        example (x : ℝ) : 2x > 0                    ⇒ expected an operator or the end of the goal, found `x`
        example (x : ℝ) : abs -x > 0                ⇒ expected an argument, found `-`
        ∀ x ∈ [(0 : ℝ), 1], x ^ 2 = x               ⇒ in Lean, square brackets make a list, not an interval
        example : let y := 1; y > 0                 ⇒ `let` is outside the language
        example (x : ℝ) := x                        ⇒ expected `:` and the statement, found the end of the goal",
    );
}

fn goals(file: &str) -> Vec<String> {
    let describe =
        |source: &Source| format!("{} {}: {}", source.line(), source.name().unwrap_or("-"), outcome(source.parse()));
    Source::split(file, None).unwrap().iter().map(describe).collect()
}

#[test]
fn a_file_gives_its_theorems_and_nothing_else() {
    let file = r##"/- theorem no : False /- nested -/ lemma no : False -/
import Mathlib
open Real in
/-- The doc's `theorem`. -/
@[simp] private theorem first (x : ℝ) :
    x ^ 2 ≥ 0 := by -- example : False
  have h : (1 : ℝ) > 2 := Foo.lemma "theorem no : False \" " '"' r#"lemma " no"#
  sorry
def c : ℝ := 2
lemma second : c > (1 : ℝ) := sorry
macro "mine" : command => `(theorem no : (1 : ℝ) < 0 := sorry)
example (x : ℝ) : Real.Gamma x ≤ 1 := sorry
theorem «third -/» (c : ℝ) : c = c
#exit
theorem no : False := sorry"##;
    let expected = [
        "5 first: forall x. x^2 >= 0",
        "10 second: input: `c` is defined in this file or by an import, and is not unfolded",
        "12 -: input: `Real.Gamma` is outside the language",
        "13 «third -/»: forall x. x = x",
    ];
    assert_eq!(goals(file), expected);
}

#[test]
fn other_ways_to_state_a_theorem() {
    let file = "import Mathlib
problem_file
namespace A.B
section
variable (x : ℝ)
snip begin
snip end
determine answer : ℝ := 2
problem first : x ^ 2 ≥ 0 := by
have unindented : x > 0 := sorry
problem second : answer > (1 : ℝ) := sorry
end
theorem C.arms : ∀ x : ℝ, |x| ≥ 0
  | x => abs_nonneg x
end B
theorem defaults (x : ℝ := 1) (h : 0 < x := by simp) : x ≠ 0 := h.ne'
conjecture unknown (x : ℝ) :
  x > 0 := sorry
def proof (x : ℝ) : 0 ≤ x ^ 2 := sq_nonneg x
def value (x : ℝ) : Prop := 0 ≤ x
end A
proof_wanted last (x : ℝ) : x < 1_000";
    let expected = [
        "9 first: forall x. x^2 >= 0",
        "11 second: input: `answer` is defined in this file or by an import, and is not unfolded",
        "13 C.arms: forall x. abs(x) >= 0",
        "16 defaults: forall x. 0 < x ==> x != 0",
        "17 -: input: a statement after `conjecture` is not read",
        "19 -: input: a statement after `def` is not read",
        "22 last: forall x. x < 1000",
    ];
    assert_eq!(goals(file), expected);
    let sources = Source::split(file, None).unwrap();
    let namespaces = sources.iter().filter_map(|source| Some(source.parse().ok()?.namespaces.join(".")));
    assert_eq!(namespaces.collect::<Vec<_>>(), ["A.B", "A.B", "A", ""]);
}

#[test]
fn a_goal_state_is_read_as_the_editor_shows_it() {
    accepts(
        Syntax::Lean,
        "
        x : ℝ⏎h : 0 < x⏎⊢ 0 < x^3                      ⇒ forall x. 0 < x ==> 0 < x^3
        ⊢ ∀ (x : ℝ), 0 ≤ x ^ 2                         ⇒ forall x. 0 <= x^2
        1 goal⏎case inl⏎n : ℕ⏎x✝¹ : ℝ⏎a✝ :⏎  0 <⏎    x✝¹⏎⊢ x✝¹ ≠⏎  0 ⇒ forall x. 0 < x ==> x != 0
        x : ℝ⏎    inst✝ : Fact (0 < x)⏎    ⊢ 0 ≤ x     ⇒ forall x. 0 < x ==> 0 <= x
        x : ℝ⏎y : ℝ := x + 1⏎⊢ x < y                   ⇒ forall x. forall y. y = x + 1 ==> x < y",
    );
    let two = "case a\nx : ℝ\n⊢ x = x\n\ncase b\nx : ℝ\nh : x > 0\n⊢ ⌊x⌋ ≥ 0";
    assert_eq!(goals(two), ["2 -: forall x. x = x", "6 -: input: `⌊` is outside the language"]);
    assert_eq!(Source::split(two, None).unwrap()[1].parse().unwrap_err().line(), Some(8));
}

#[test]
fn a_theorem_takes_the_binders_that_lean_gives_it() {
    let file = "section
variable {x y : ℝ} (hx : 0 < x) (n : ℕ)
theorem mentioned : x ≥ 0 := sorry
example : x ≥ 0 := hx.le
include hx in
theorem included : x ≥ 0 := hx.le
theorem afterwards : y ≥ 0 := sorry
theorem natural : (n : ℝ) ≥ 0 := sorry
theorem hidden (n : ℝ) : n ≥ 0 := sorry
include hx
omit hx in theorem omitted : x ≥ 0 := sorry
theorem kept : x ≥ 0 := hx.le
end
theorem outside : x ≥ 0 := sorry
set_option autoImplicit false
theorem unknown : x ≥ (0 : ℝ) := sorry";
    let expected = [
        "3 mentioned: forall x. x >= 0",
        "4 -: forall x. 0 < x ==> x >= 0",
        "6 included: forall x. 0 < x ==> x >= 0",
        "7 afterwards: forall x. x >= 0",
        "8 natural: input: `n` is of type `ℕ`, not a real number",
        "9 hidden: forall x. x >= 0",
        "11 omitted: forall x. x >= 0",
        "12 kept: forall x. 0 < x ==> x >= 0",
        "14 outside: input: nothing says that `x` is real, so Lean reads it over ℕ or another default type",
        "16 unknown: input: `x` is defined in this file or by an import, and is not unfolded",
    ];
    assert_eq!(goals(file), expected);
    assert_eq!(Source::split(file, None).unwrap()[2].text(), "theorem included {x : ℝ} (hx : 0 < x) : x ≥ 0");
}

#[test]
fn the_statement_is_kept_if_lean_accepts_it() {
    let statement = |text| Goal::parse(text, None).unwrap().statement();
    let (binders, conclusion) = ("{t : ℝ} (h : t ∈ Ioi (0 : ℝ))".into(), "t^2\n    > 0".into());
    let expected = Statement::Lean { binders, conclusion, opens: vec!["Set"] };
    assert_eq!(statement("lemma a (h : t ∈ Ioi (0 : ℝ)) : /- c -/ t^2 -- d\n > 0 := sorry"), Some(expected));
    for foreign in ["x² ≥ 0", "x != 0", "x<-1", "||x| - 1| > 0", "| x | > 0", "x ^ (2 : ℝ) ≥ 0", "x ∈ {1, 2}"]
    {
        assert_eq!(Goal::parse(&format!("example (x : ℝ) : {foreign}"), None).unwrap().statement(), None, "{foreign}");
    }
}
