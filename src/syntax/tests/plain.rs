use super::{Goal, Syntax, accepts, print, refuses, rows};
use crate::formula::{Prop, Relation};
use crate::limits::Budget;
use crate::syntax::parse_term;

#[test]
fn precedence() {
    accepts(
        Syntax::Plain,
        r"
        forall x. x > 0 ==> x > 1 ==> x > 2 <=> true ⇒ forall x. (x > 0 ==> x > 1 ==> x > 2) <=> true
        ~x > 0 /\ x < 1 \/ false                     ⇒ ~(x > 0) /\ x < 1 \/ false
        not x > 0 and x < 1 or x = 2                 ⇒ ~(x > 0) /\ x < 1 \/ x = 2
        -x^2 + 2*-x - -1 < 0                         ⇒ -x^2 + 2*(-x) - (-1) < 0
        x - (1 - x) - 2/3/x >= 0                     ⇒ x - (1 - x) - 2/3/x >= 0
        x^2^3 = (x^2)^3                              ⇒ x^8 = (x^2)^3
        x^-1 + x^-2*3 + x^(6/2 - 1) > x^0            ⇒ x^-1 + (x^2)^-1*3 + x^2 > x^0
        ((((x)))) > ((0))                            ⇒ x > 0
        --x > +1                                     ⇒ -(-x) > 1
        x<-1                                         ⇒ x < -1
        (x > 0) = (x^3 > 0)                          ⇒ x > 0 <=> x^3 > 0
        if x > 0 then x else -x >= 0                 ⇒ (if x > 0 then x else -x) >= 0
        if x > 0 then x > -1 else x < 1              ⇒ (x > 0 ==> x > -1) /\ (~(x > 0) ==> x < 1)
        min(x, 1, 2) <= max(abs(x), abs x)           ⇒ min(min(x, 1), 2) <= max(abs(x), abs(x))
        1 < 2 # a comment                            ⇒ 1 < 2
        x > 0 \/⏎x <= 0                              ⇒ x > 0 \/ x <= 0",
    );
}

#[test]
fn pasted_forms() {
    accepts(
        Syntax::Plain,
        "
        ∀x. x² − 2·x × 3 ≥ 0 ∧ ¬(x ≠ 1) → x ≤ 2 ↔ ⊤ ⇒ forall x. (x^2 - 2*x*3 >= 0 /\\ ~(x != 1) ==> x <= 2) <=> true
        ∃ t, t¹⁰ = t⁻¹ ∨ t⁻² < 0          ⇒ exists x. x^10 = x^-1 \\/ (x^2)^-1 < 0
        ∀x ∈ ℝ: x**2 >= 0                 ⇒ forall x. true ==> x^2 >= 0
        forall x: real. x == x            ⇒ forall x. x = x
        ∀x (x > 0)                        ⇒ forall x. x > 0
        x > 0 && x != 1 || !(x < 2)       ⇒ x > 0 /\\ x != 1 \\/ ~(x < 2)
        x > 0 | x <= 0 & x <> 1           ⇒ x > 0 \\/ x <= 0 /\\ x != 1
        2x^2 + 3 x(x + 1)^2 > (x-1)(x+1)x ⇒ 2*x^2 + 3*x*(x + 1)^2 > (x - 1)*(x + 1)*x
        ||x| - 1| < 2|x| || |x| > 0       ⇒ abs(abs(x) - 1) < 2*abs(x) \\/ abs(x) > 0
        1e-3 + 2.5E2 + .5 > 0.10 x        ⇒ 1/1000 + 250 + 1/2 > 1/10*x
        1e-500 > 0                        ⇒ 1/10^500 > 0
        2e - 3 > e                        ⇒ 2*x - 3 > x
        0 < x <= 1 < 2                    ⇒ 0 < x /\\ x <= 1 /\\ 1 < 2
        [x + 1]*{2} > 0                   ⇒ (x + 1)*2 > 0
        x\u{a0}+\u{202f}1\u{200b}\t> 0    ⇒ x + 1 > 0
        θ₁' > 0                           ⇒ x > 0
        ∀ x : ℝ, 0 < x < 1 → 2x < 2.      ⇒ forall x. 0 < x /\\ x < 1 ==> 2*x < 2
        text1 - 1 > 0                     ⇒ x - 1 > 0
        lemma > 0                         ⇒ x > 0",
    );
}

#[test]
fn quantifiers_and_sets() {
    accepts(
        Syntax::Plain,
        r"
        forall x > 0. x + 1/x >= 2              ⇒ forall x. x > 0 ==> x + 1/x >= 2
        forall x.5*x > 0                        ⇒ forall x. 5*x > 0
        exists y in (0, 1]. y = 1               ⇒ exists x. (0 < x /\ x <= 1) /\ x = 1
        x in [0, inf) ∪ (-∞, -1) ∩ {2, 3}       ⇒ 0 <= x \/ x < -1 /\ (x = 2 \/ x = 3)
        x^2 not in {} /\ x ∉ [0, 1)             ⇒ ~false /\ ~(0 <= x /\ x < 1)
        ~exists x. x^2 < 0                      ⇒ ~(exists x. x^2 < 0)
        (forall a. a > 0) \/ (exists b. b > 0)  ⇒ (forall x. x > 0) \/ (exists x. x > 0)
        t > 0 ==> exists x. x > 1               ⇒ x > 0 ==> (exists x. x > 1)
        forall x y. x > 0                       ⇒ forall x. x > 0
        forall x. exists y. y > 0               ⇒ exists x. x > 0
        exists x. forall x. x > 0               ⇒ forall x. x > 0
        exists pi. pi > 3                       ⇒ exists x. x > 3
        forall x. true                          ⇒ forall x. true",
    );
}

#[test]
fn refusals() {
    refuses(
        Syntax::Plain,
        r"
        f(x) > 0                  ⇒ `f` is outside the language
        f(2) > 0                  ⇒ `f` is outside the language
        xⁿ > 0                    ⇒ `ⁿ` is outside the language
        x % 2 = 0                 ⇒ `%` is outside the language
        1/2x > 0                  ⇒ a factor with no `*` after a division is ambiguous
        |2|x| - 1| > 0            ⇒ expected an operator or the end of the goal, found `x`
        x > 0⏎x < 1               ⇒ expected an operator or the end of the goal, found `x`
        x > 1 000                 ⇒ expected an operator or the end of the goal, found `000`
        (x > 0                    ⇒ this `(` is never closed
        x > 0)                    ⇒ `)` closes no bracket
        x >                       ⇒ expected a term, found the end of the goal
        x + 1                     ⇒ expected a proposition, found the term `x + 1`
        (x > 0) + 1 > 0           ⇒ expected a term, found the proposition `x > 0`
        forall x x > 0            ⇒ expected `.` after the variable, found the end of the goal
        forall n: int. n^2 >= n   ⇒ `n` is of type `int`, not a real number
        forall n in Z. n^2 >= n   ⇒ the set `Z` is outside the language
        forall x in [0, x]. x > 0 ⇒ the range of a variable cannot mention its name
        x in (inf, 0)             ⇒ an interval can only start at `-inf` and end at `inf`
        min(x) > 0                ⇒ `min` takes two or more arguments
        exists! x y. x = y        ⇒ unique existence takes one variable",
    );
}

#[test]
fn an_error_shows_the_line_and_what_to_do() {
    let error = Goal::parse("forall x.\n  x² + f(2) > 0", None).unwrap_err();
    let expected = "\
error: goals.txt, line 2: `f` is outside the language
  |
2 |   x² + f(2) > 0
  |        ^
  |
  = help: a goal is built from real variables, numbers, pi, + - * / ^, abs, min, max, if, roots, exp, ln, and the \
trigonometric and hyperbolic functions";
    assert_eq!(error.render(Some("goals.txt")), expected);
}

#[test]
fn a_term_keeps_the_name_of_its_variable() {
    let (mut arena, root, variable) = parse_term("2t³ - t/2", &Budget::default()).unwrap();
    let same = arena.prop(Prop::Compare(Relation::Eq, root, root)).unwrap();
    assert_eq!(
        print::prop(&arena, same, &variable, Syntax::Plain, &Budget::default()).unwrap(),
        "2*t^3 - t/2 = 2*t^3 - t/2"
    );
    assert_eq!(
        parse_term("t > 0", &Budget::default()).unwrap_err().to_string(),
        "expected a term, found the proposition `t > 0`"
    );
    assert_eq!(Goal::parse("(exists a. a > 0) ==> forall b. b > 0", None).unwrap().variable, "a");
}

#[test]
fn a_name_that_a_prover_reserves_is_not_printed() {
    assert_eq!(["t1", "fun", "o", "θ"].map(|name| print::name(name, Syntax::Isabelle)), ["t1", "x", "x", "x"]);
    assert_eq!(["θ", "abs", "a b", "«a»"].map(|name| print::name(name, Syntax::Plain)), ["θ", "x", "x", "x"]);
}

#[test]
fn latex_and_mathematica_are_named_and_shown_in_our_spelling() {
    let table = r"
        $\forall x > 0, x + \frac{1}{x} \geq 2$            ⇒ LaTeX: forall x > 0, x + 1/x >= 2
        \sqrt[3]{x^{2}} \le \frac{x+1}{2} \cdot \left|x\right| ⇒ LaTeX: root(3, x^2) <= (x+1)/2 * |x|
        \frac12 x^2 + \cos{x} \ge 1                        ⇒ LaTeX: (1/2) x^2 + cos(x) >= 1
        ForAll[x, x > 0, Sin[x] < x && Log[2, x] < E^x]    ⇒ Mathematica: forall x. x > 0 ==> sin(x) < x /\ logb(2, x) < exp(1)^x
        Resolve[Exists[{x, y}, Abs[x] == Sqrt[y]], Reals]  ⇒ Mathematica: exists x y. abs(x) = sqrt(y)";
    for (input, expected) in rows(table) {
        let (syntax, spelling) = expected.split_once(": ").unwrap();
        let error = Goal::parse(&input, None).unwrap_err();
        assert_eq!(error.to_string(), format!("this is {syntax}, which is not read"));
        assert_eq!(error.help().unwrap(), format!("in plain syntax it is `{spelling}`"));
    }
    let error = Goal::parse(r"\int_0^1 x \, dx > 0", None).unwrap_err();
    assert!(error.help().unwrap().starts_with("write it in plain syntax, as in"), "{error}");
}
