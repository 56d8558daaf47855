use super::{Goal, Syntax, accepts, outcome, refuses};
use crate::syntax::{Fact, Source, Statement};

#[test]
fn formulas() {
    accepts(
        Syntax::Isabelle,
        r"
        ∀x::real. x > 0 ⟶ x > 1 ⟷ x > 2                 ⇒ forall x. x > 0 ==> (x > 1 <=> x > 2)
        ALL x::real. ~ x = 0 & x ~= 1 | x <= 2 --> False ⇒ forall x. ~(x = 0) /\ x != 1 \/ x <= 2 ==> false
        \<exists>\<alpha>\<^sub>1::real. α⇩1\<^sup>2 = 2 ⇒ exists x. x^2 = 2
        - x⇧2 * 2 < (1::real) - (x^2)                   ⇒ -x^2*2 < 1 - x^2
        ¦¦x¦ - 1¦ ≥ inverse (max x (0::real)) ^ 2       ⇒ abs(abs(x) - 1) >= (max(x, 0)^-1)^2
        (x > (0::real)) = (1/\<bar>x\<bar> > 0)         ⇒ x > 0 <=> 1/abs(x) > 0
        x < (0::real) = (x^3 < 0)                       ⇒ x < 0 <=> x^3 < 0
        ⋀x::real. ⟦x > 0; x < 1⟧ ⟹ x > 2 ⟹ False       ⇒ forall x. x > 0 /\ x < 1 ==> x > 2 ==> false
        !!x::real. [| x > 0 |] ==> x == 1               ⇒ forall x. x > 0 ==> x = 1
        ∀x::real. x > 0 ⟹ x > (1::real)                ⇒ (forall x. x > 0) ==> x > 1
        ∀x∈{0..<1::real}. x ∉ {1<..} ∪ {..<0} - {2, 3}  ⇒ forall x. 0 <= x /\ x < 1 ==> ~((1 < x \/ x < 0) /\ ~(x = 2 \/ x = 3))
        EX x:{0.5<..<1}. x > (0::real)                  ⇒ exists x. (1/2 < x /\ x < 1) /\ x > 0
        ∄x::real. x ∈ ({} :: real set)                  ⇒ ~(exists x. false)
        ∀x::real>0. x powi -2 > real 2 / of_int (-3)    ⇒ forall x. x > 0 ==> (x^2)^-1 > 2/(-3)
        (if x < 0 then - x else x) ≥ (0::real)          ⇒ (if x < 0 then -x else x) >= 0",
    );
}

#[test]
fn statements() {
    accepts(
        Syntax::Isabelle,
        r#"
        lemma a [simp]: fixes x y :: real assumes h[intro]: "x > 0" "x < 2" and "x ≠ 1" shows "x > 3" and b: "x > 4" by auto ⇒ forall x. x > 0 /\ x < 2 /\ x != 1 ==> x > 3 /\ x > 4
        theorem "x > 1" if "x > 2" for x :: "real" using that by simp ⇒ forall x. x > 2 ==> x > 1
        corollary assumes ‹x > 0› shows \<open>x > (1::real)\<close> (is "?P") proof - ⇒ x > 0 ==> x > 1
        lemma%important (* c *) [simp]: ― ‹d› "(1::real) < (* e *) 2" .. ⇒ 1 < 2
        lemma *: assumes **: "x > (0::real)" and 1 [simp]: "x < 1" shows "x ≠ 2" using ** by simp ⇒ x > 0 /\ x < 1 ==> x != 2
        lemma fixes x assumes "x > (0::real)" shows False oops ⇒ forall x. x > 0 ==> false
        lemma fixes x :: real defines "y ≡ x + 1" shows "x < y" ⇒ forall x. y = x + 1 ==> x < y
        lemma fixes x :: real obtains (a) y where "y^2 = x" "y ≥ 0" | "x < 0" ⇒ forall x. (exists y. y^2 = x /\ y >= 0) \/ x < 0
        "x^2 ≥ (0::real)" ⇒ x^2 >= 0"#,
    );
}

#[test]
fn what_is_not_about_the_reals_is_refused() {
    refuses(
        Syntax::Isabelle,
        r#"
        lemma "x^2 ≥ x"                           ⇒ nothing says that `x` is real, so Isabelle reads it over an arbitrary type
        lemma fixes x :: real shows "∃x. x^2 = 2" ⇒ nothing says that `x` is real, so Isabelle reads it over an arbitrary type
        ∀x y::real. x^2 ≥ 0                       ⇒ nothing says that `x` is real, so Isabelle reads it over an arbitrary type
        ∀x::real. x = x ∧ 1 - 2 = 0               ⇒ nothing in `1 - 2 = 0` is real, so Isabelle reads it over an arbitrary type
        lemma fixes n :: nat shows "n ≥ 0"        ⇒ `n` is of type `nat`, not a real number
        ∀x::'a::linordered_field. x^2 ≥ 0         ⇒ `x` is of type `'a`, not a real number
        (n::int)^2 ≥ n                            ⇒ `n::int` is a term over int, not over real
        real n ≥ 0                                ⇒ `n` stands where only a whole or rational constant can
        real (1 - 2) = 0                          ⇒ Isabelle reads `1 - 2` over nat, which has no negative numbers
        (x::real)^(1 - 2) = 1                     ⇒ Isabelle reads `1 - 2` over nat, which has no negative numbers
        -x^2 ≤ (0::real)                          ⇒ in Isabelle, `-x^2` needs brackets
        abs x⇧2 ≥ (0::real)                       ⇒ in Isabelle, `abs x⇧2` needs brackets
        (0::real) < x < 1                         ⇒ in Isabelle, `(0::real) < x < 1` needs brackets
        \<lfloor>x\<rfloor> ≤ (x::real)           ⇒ `\<lfloor>` is outside the language
        |x| ≥ (0::real)                           ⇒ expected a term, found `|`
        lemma (in ring) "(x::real) > 0"           ⇒ this lemma is in a locale, class or context whose assumptions are not read
        lemma notes a = b shows "x > 0"           ⇒ `notes` is outside the language
        lemma assumes "(x::real) > 0" by simp     ⇒ expected `fixes`, `assumes` or `shows`, found the end of the statement
        lemma "(x::real) > 0                      ⇒ this comment or string is never closed"#,
    );
}

#[test]
fn a_theory_gives_its_lemmas_and_nothing_else() {
    let file = r#"(* lemma "False" (* nested *) *)
theory T imports Complex_Main begin
text ‹A lemma "False" ‹here››
lemma first: "(x::real)^2 ≥ 0"
proof - have "lemma" sorry show ?thesis by simp qed
definition c :: real where "c = 2"
abbreviation "d ≡ (2::real)"
lemma second: "c > (1::real)" sorry lemma third: "d > (1::real)" sorry
context fixes x :: real assumes pos: "x > 0" begin
lemma inside: "x ≥ 0" using pos by simp
context begin
private lemma deeper: assumes "x < 1" shows "x^2 < x" sorry
end end
locale l = fixes x :: real assumes "x > 0" begin
lemma local: "x ≥ (0::real)" sorry
end
theorem outside: "x ≥ (0::real)" oops
end"#;
    let describe =
        |source: &Source| format!("{} {}: {}", source.line(), source.name().unwrap(), outcome(source.parse()));
    let expected = [
        "4 first: x^2 >= 0",
        "8 second: input: `c` is defined in this file or by an import, and is not unfolded",
        "8 third: input: `d` is defined in this file or by an import, and is not unfolded",
        "10 inside: forall x. x > 0 ==> x >= 0",
        "12 deeper: forall x. x > 0 ==> x < 1 ==> x^2 < x",
        "15 local: input: this lemma is in a locale, class or context whose assumptions are not read",
        "17 outside: x >= 0",
    ];
    assert_eq!(Source::split(file, None).unwrap().iter().map(describe).collect::<Vec<_>>(), expected);
}

#[test]
fn the_statement_is_kept_in_ascii_if_isabelle_accepts_it() {
    let statement = |text| Goal::parse(text, None).unwrap().statement();
    let fact = |name: Option<&str>, prop: &str| vec![Fact { name: name.map(Into::into), props: vec![prop.into()] }];
    let (assumes, shows) = (fact(Some("h"), r"\<epsilon> \<ge> 1"), fact(None, r"\<epsilon>\<^sup>2 > 0"));
    let expected = Statement::Isabelle { fixes: vec![r"\<epsilon>".into()], functions: Vec::new(), assumes, shows };
    assert_eq!(statement(r#"theorem a: ‹ε⇧2 (* c *) > 0› if h: "ε ≥ 1" for ε :: real"#), Some(expected));
    for foreign in ["x² ≥ 0", "x > 0 → x ≥ 0", "x<-1", "x > 0 ∧ ∃y::real. y > 0"] {
        let lemma = format!("lemma fixes x :: real shows \"{foreign}\"");
        assert_eq!(Goal::parse(&lemma, None).unwrap().statement(), None, "{foreign}");
    }
}

#[test]
fn what_isabelle_rejects_is_not_exported_as_it_stands() {
    let statement = |text: &str| Goal::parse(text, None).unwrap().statement();
    for prop in ["real (4/2) = 2", "x^(4/2) ≥ (0::real)", "o^2 ≥ (0::real)", "∀O::real. O = O", "x_ = (x_::real)"]
    {
        assert_eq!(statement(&format!("lemma \"{prop}\"")), None, "{prop}");
    }
    let Some(Statement::Isabelle { fixes, shows, .. }) =
        statement(r#"lemma a: shows a: "id^2 ≥ (0::real)" and b: True"#)
    else {
        panic!("the statement is not kept")
    };
    assert_eq!(fixes, ["id"]);
    assert_eq!(shows.iter().map(|fact| fact.name.as_deref()).collect::<Vec<_>>(), [None, Some("b")]);
}

#[test]
fn a_statement_under_an_unknown_command_is_reported() {
    let file = "theory T imports Main begin\nclaim a: \"(1::real) < 2\" by simp\nlemma \"(1::real) < 2\" proof -\nhave b: \"True\" by simp";
    let found: Vec<_> = Source::split(file, None).unwrap().iter().map(|source| outcome(source.parse())).collect();
    assert_eq!(found, ["input: a statement after `claim` is not read", "1 < 2"]);
}

#[test]
fn a_global_lemma_has_no_assumption_of_its_context() {
    let file = r#"context assumes "False" begin lemma (in -) "(1::real) < 0" sorry end"#;
    assert_eq!(outcome(Goal::parse(file, None)), "1 < 0");
}
