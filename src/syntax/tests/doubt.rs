//! Where a false verdict could rest on a misread name.

use super::{Goal, rows};
use crate::syntax::Source;

/// The last goal of each file is refused, or in doubt, with a message that starts so; or else it is `sure`.
fn check(table: &str) {
    let mut wrong = Vec::new();
    for (file, expected) in rows(table) {
        let found = match Source::split(&file, None).unwrap().last().unwrap().parse() {
            Err(error) => format!("refused: {error}"),
            Ok(Goal { doubt: Some(doubt), .. }) => {
                assert!(doubt.help().is_some() && doubt.line() == Some(file.lines().count()), "{file}");
                format!("doubt: {doubt}")
            }
            Ok(_) => "sure".to_owned(),
        };
        if !found.starts_with(expected) {
            wrong.push(format!("{file} ⇒ {found}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn isabelle() {
    check(
        r#"
        lemma "c > (0::real)"                                                  ⇒ sure
        lemma "eps > (0::real)"                                                ⇒ sure
        lemma "id > (exp::real)"                                               ⇒ sure
        lemma "default > (0::real)"                                            ⇒ doubt: `default` may be a constant
        lemma assumes "⋀x::real. id x = x + 1" shows "id 1 = 1"                ⇒ doubt: `id` may be a constant
        definition c (‹𝔠›) where "c = (3::real)"⏎lemma "c > (0::real)"          ⇒ refused: `c` is defined
        definition d :: real ("c") where "d = 3"⏎lemma "c > (0::real)"         ⇒ refused: `c` is defined
        definition c_def [simp]: "(c::real) = 3"⏎lemma "c > (0::real)"         ⇒ refused: `c` is defined
        consts b :: real c :: real⏎lemma "c > (0::real)"                       ⇒ refused: `c` is defined
        definition sqrt :: "real => real" where "sqrt x = 1"⏎lemma "sqrt x > 0" ⇒ refused: `sqrt` is defined
        definition "x * y = Pair x y"⏎lemma "x > (0::real)"                    ⇒ sure
        theory T imports Complex_Main begin notation sqrt ("c _")⏎lemma "sqrt x > 0" ⇒ sure
        theory T imports Complex_Main begin notation pi ("c")⏎lemma "c > (0::real)" ⇒ refused: `c` is defined
        definition f where "f x = x"⏎lemma "x > (0::real)"                     ⇒ sure
        definition p (infixl "+" 65) where "p a b = a"⏎lemma "1 + 1 = (1::real)" ⇒ doubt: this theory gives `+`
        theory T imports Main begin instantiation t :: abs begin definition "abs x = x" end⏎lemma "abs x > (0::real)" ⇒ sure
        theory T imports Main begin alias c = pi⏎lemma "c > (0::real)"         ⇒ doubt: `c` may be a constant
        theory T imports Main begin global_interpretation l 3 defines c = l.d by simp⏎lemma "c > (0::real)" ⇒ doubt: `c`
        theory T imports Main begin⏎my_command c = 3⏎lemma "c > (0::real)"     ⇒ doubt: `c`
        theory T imports Main begin lemma True proof - fix c show True by simp qed⏎lemma "c > (0::real)" ⇒ sure
        theory T imports Mine begin⏎lemma "c > (0::real)"                      ⇒ doubt: `c` may be a constant
        theory T imports Mine begin⏎lemma fixes c :: real shows "c > 0"        ⇒ sure
        theory T imports "HOL-Analysis.Analysis" begin⏎lemma "c > (0::real)"   ⇒ sure
        theory T imports "HOL-Analysis.Analysis" begin⏎lemma "phi > (0::real)" ⇒ doubt: `phi`"#,
    );
}

#[test]
fn lean() {
    check(
        r#"
        example : c > (0 : ℝ)                                                  ⇒ sure
        def Icc (a b : ℝ) := Set.Ioo a b⏎example (x : ℝ) (h : x ∈ Icc 0 1) : 0 < x ⇒ refused: `Icc` is defined
        def Icc (a b : ℝ) := Set.Ioo a b⏎example (x : ℝ) (h : x ∈ Set.Icc 0 1) : 0 < x ⇒ sure
        def My.Real.sqrt (x : ℝ) := x⏎example : Real.sqrt 4 = 4                ⇒ refused: `Real.sqrt` is defined
        def c : ℝ := 1⏎variable (x : ℝ) (h : c < x)⏎example : x > 1            ⇒ refused: `c` is defined
        class K where c : ℝ⏎open K⏎example : c > (0 : ℝ)                       ⇒ doubt: `c` may be a constant
        class K where c : ℝ⏎theorem K.t : c > (0 : ℝ)                          ⇒ doubt: `c` may be a constant
        class K where c : ℝ⏎export K (c)⏎example : c > (0 : ℝ)                 ⇒ refused: `c` is defined
        class K where c : ℝ⏎section open K end⏎example : c > (0 : ℝ)           ⇒ sure
        import Mathlib⏎constant c : ℝ⏎example : c > (0 : ℝ)                    ⇒ doubt: `c` may be a constant
        variable (x : ℝ) (hx : x^2 < 0)⏎example : (1:ℝ) < 0                    ⇒ doubt: this may also use `(hx : x^2 < 0)`
        variable (x : ℝ) (hx : x^2 < 0)⏎theorem t : (1:ℝ) < 0                  ⇒ sure
        variable [Fact ((1 : ℝ) < 0)]⏎theorem t : (1:ℝ) < 0                    ⇒ doubt: this may also use `[Fact
        variable (x : ℝ) (n : ℕ) {G : Type*} [Group G]⏎example : (1:ℝ) < 0     ⇒ sure
        local infixl:65 (priority := high) " + " => max⏎example : 1 + 1 = (1 : ℝ) ⇒ doubt: this file gives `+`
        instance : Div ℝ := ⟨max⟩⏎example : 1 / 2 = (2 : ℝ)                    ⇒ doubt: this file gives ℝ
        import Mathlib⏎example : π < (0 : ℝ)                                   ⇒ refused: nothing in this file makes `π`
        import Mathlib⏎open scoped Real⏎example : π < (0 : ℝ)                  ⇒ sure
        import Mathlib⏎open Real in example : True := trivial⏎example : π < 0  ⇒ refused: nothing in this file makes `π`
        open Nat⏎example : sqrt 2 = 1                                          ⇒ refused: nothing in this file makes `sqrt`
        open Nat Real⏎example (x : ℝ) : sqrt x = 1                             ⇒ sure
        open Complex⏎open Real hiding exp⏎example : exp 1 = 1                  ⇒ refused: nothing in this file makes `exp`
        open Real⏎namespace NNReal⏎example : sqrt 2 = 1                        ⇒ refused: nothing in this file makes `sqrt`"#,
    );
}

#[test]
fn plain() {
    check(
        "
        2xy <= x^2 + y^2             ⇒ doubt: `xy` may mean `x*y`
        sinx <= abs(x)               ⇒ doubt: `sinx` may mean `sin(x)`
        forall xy. 2xy <= x^2 + y^2  ⇒ sure
        2.5 E-5 < 1                  ⇒ doubt: `2.5 E-5` has two readings
        forall e. 2 e-5 < 1          ⇒ sure
        2e+1 > e                     ⇒ doubt: `2e+1` has two readings
        Infinity > 3                 ⇒ doubt: `Infinity` is outside the language
        pow(pow + 1) > 0             ⇒ sure
        sin^2 (sin - 1) > 0          ⇒ sure
        |exp^2| - exp > 0            ⇒ sure
        2 e1x > 0                    ⇒ sure
        cos^-1(0) = 0                ⇒ refused: the function `cos` has no argument
        cos^(-1)(0) = 0              ⇒ refused: the function `cos` has no argument
        tan⁻¹(1) > 0.7               ⇒ refused: the function `tan` has no argument
        sech^2(0) = 0                ⇒ refused: `sech` is outside the language
        forall pow. pow(pow + 1) > 0 ⇒ sure
        sin(sin + 1) > 0             ⇒ refused: the function `sin` has no argument
        pow(x + 1) > 0               ⇒ refused: `pow` takes two arguments
        eps > x                      ⇒ sure",
    );
    let table = "
        e > 2       ⇒ `e` was read as a variable; Euler's number is `exp(1)`
        E > 2       ⇒ `E` was read as a variable; Euler's number is `exp(1)`
        I^2 = -1    ⇒ `I` was read as a variable; there are no complex numbers
        sqrt2 > 1   ⇒ `sqrt2` was read as a variable; for the value, write `sqrt(2)`
        ln2 < 1     ⇒ `ln2` was read as a variable; for the value, write `ln(2)`
        ax > x      ⇒ `ax` was read as a variable; a product is `a*x`
        d + e > 0   ⇒ `e` was read as Euler's number; to make it a variable, bind it with `forall e.`";
    for (text, note) in rows(table) {
        assert_eq!(Goal::parse(&text, None).unwrap().notes_if_false, [note]);
    }
    assert!(Goal::parse("forall e. e > x1", None).unwrap().notes_if_false.is_empty());
}
