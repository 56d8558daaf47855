//! Exports, pinned for the project's example goals.

use univ_rcf::{Answer, ErrorKind, Goal, Options, Source, Target, export, prove};

const POLYNOMIAL: &str = r"
forall x. (x^2 > 2 /\ x^10 - 2*x^5 + 1 >= 0) \/ x < 2
exists x. x^3 = 2
0 < t < 1 ==> t^2 - t >= -0.25
o^2 >= o
exists x. x^2 + 1 = 0
(forall x. x^2 >= 0) /\ ~(exists x. x > 1 <=> x <= 1)
1 + 1/2 < 2
";

const PIECEWISE: &str = "abs(x - 1) + abs(x + 1) >= 2\nforall x. x * (1/x) = 1\n";

const LEAN: &str = "import Mathlib
open Set
lemma Cubes.pos₁ {a : ℝ} (h : a ∈ Ioi 0) : -- a comment
    0 < a ^ 3 := by sorry
theorem next (a : ℝ) (h : a ^ 2 = 2) : a > 0 := by sorry
example : ∃ a : ℝ, a < 0 := by sorry
";

const ISABELLE: &str = r#"theory T imports Complex_Main begin
theorem both: fixes y :: real assumes big: "y > 1" shows "y\<^sup>2 > y" and "y \<noteq> 0" sorry
lemma wrong: "(y::real) < 1 \<Longrightarrow> y^2 < 1" sorry
end
"#;

const SMT: &str = "(declare-const |?a b| Real) (assert (< 0 |?a b| 1)) (check-sat) (check-sat (> (* |?a b| |?a b|) 1))";

fn answers(files: &[&str]) -> Vec<Answer> {
    let sources = files.iter().flat_map(|file| Source::split(file, None).unwrap());
    sources.map(|source| prove(&source.parse().unwrap(), &Options::default()).unwrap()).collect()
}

#[test]
fn lean() {
    let answers = answers(&[POLYNOMIAL, PIECEWISE, LEAN, ISABELLE, SMT]);
    insta::assert_snapshot!(export(&answers, Target::Lean, "Examples").unwrap());
}

#[test]
fn isabelle() {
    let answers = answers(&[POLYNOMIAL, PIECEWISE, LEAN, ISABELLE, SMT]);
    insta::assert_snapshot!(export(&answers, Target::Isabelle, "Examples").unwrap());
}

#[test]
fn paper() {
    insta::assert_snapshot!(export(&answers(&[POLYNOMIAL, ISABELLE]), Target::Paper, "Examples").unwrap());
}

#[test]
fn the_paper_s_method_is_not_given_what_it_cannot_read() {
    let error = export(&answers(&["x >= x", PIECEWISE]), Target::Paper, "Examples").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input);
    assert!(error.to_string().starts_with("goal_2: the paper's method takes no `abs`"), "{error}");
}

#[test]
fn names_are_distinct_and_a_source_keeps_its_own() {
    let goals = ["x >= x", "theorem goal_1 : (1 : ℝ) > 0", "theorem a : (1 : ℝ) < 0", "theorem a_false : (1 : ℝ) > 0"];
    let file = export(&answers(&[&goals[..], &goals[1..2]].concat()), Target::Lean, "").unwrap();
    let names: Vec<_> = file.lines().filter_map(|line| line.strip_prefix("theorem ")?.split(' ').next()).collect();
    assert_eq!(names, ["goal_1_3", "goal_1", "a_false_2", "a_false", "goal_1_2"]);
}

#[test]
fn a_variable_s_name_cannot_leave_its_comment() {
    let name = "|*) -/ \"‹@{a}\nlemma (* /-|";
    let answers = answers(&[&format!("(declare-const {name} Real) (assert (= {name} 1)) (check-sat)")]);
    let plain = self::answers(&["(declare-const x Real) (assert (= x 1)) (check-sat)"]);
    for target in [Target::Lean, Target::Isabelle, Target::Paper] {
        assert_eq!(export(&answers, target, "T").unwrap(), export(&plain, target, "T").unwrap());
    }
}

#[test]
fn a_large_goal_gets_higher_limits_and_the_shorter_certificate() {
    let atoms: Vec<_> = (1..=80).map(|i| format!("x^2 < {i}")).collect();
    let answers = answers(&[&format!("{} \\/ x^2 > 0", atoms.join(" \\/ "))]);
    assert!(export(&answers, Target::Lean, "").unwrap().contains("set_option maxRecDepth"));
    assert!(export(&answers, Target::Isabelle, "").unwrap().contains("univ_rcf_cert \"(cover 1"));
}

#[test]
fn a_goal_whose_sharing_cannot_be_written_out_is_refused() {
    let term = format!("(let ((a x)) {}a{})", "(let ((a (+ a a))) ".repeat(99), ")".repeat(99));
    let goal = Goal::parse(&format!("(declare-const x Real) (assert (< 0 {term} x)) (check-sat)"), None).unwrap();
    let answer = prove(&goal, &Options::default()).unwrap();
    assert!(answer.is_valid());
    assert_eq!(export(&[answer], Target::Lean, "").unwrap_err().kind(), ErrorKind::Limit);
}
