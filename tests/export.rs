//! Exports, pinned for the project's example goals.

use univ_rcf::{Answer, ErrorKind, Goal, Options, Source, Syntax, Target, check, export, prove};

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

const WIDE: [&str; 3] = [
    include_str!("fixtures/exports/plain.txt"),
    include_str!("fixtures/exports/goals.lean"),
    include_str!("fixtures/exports/Goals.thy"),
];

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

/// The file without its certificates, once each is seen to prove its theorem as the prover reads it.
fn checked_statements(answers: &[Answer], target: Target, syntax: Syntax) -> String {
    let file = export(answers, target, "Examples").unwrap();
    let mut parts = file.split("univ_rcf_cert \"");
    let (mut statements, mut certificates) = (parts.next().unwrap().to_owned(), Vec::new());
    for (certificate, rest) in parts.map(|part| part.split_once('"').unwrap()) {
        // A second certificate of one lemma is for its second conclusion.
        if statements.trim_end().ends_with(',') {
            *certificates.last_mut().unwrap() = None;
        } else {
            certificates.push(Some(certificate));
        }
        statements += &format!("univ_rcf_cert …{rest}");
    }
    let sources = Source::split(&file, Some(syntax)).unwrap();
    assert_eq!([sources.len(), certificates.len()], [answers.len(); 2]);
    for (source, certificate) in sources.iter().zip(certificates) {
        let checked = certificate.map(|text| check(&source.parse().unwrap(), text, &Options::default()));
        assert!(!matches!(checked, Some(Err(_))), "{}: {checked:?}", source.text());
    }
    // The search may choose another counterexample in a later release.
    let cut = |line: &str| line.split_inclusive("Counterexample:").next().unwrap_or_default().to_owned();
    statements.lines().map(cut).collect::<Vec<_>>().join("\n")
}

#[test]
fn roots_functions_and_several_variables() {
    let answers = answers(&WIDE);
    insta::assert_snapshot!("wide_lean", checked_statements(&answers, Target::Lean, Syntax::Lean));
    insta::assert_snapshot!("wide_isabelle", checked_statements(&answers, Target::Isabelle, Syntax::Isabelle));
}

#[test]
fn a_proof_has_the_names_that_are_printed() {
    let answers = answers(&[r#"lemma "range (λx::real. x^2) ⊆ {0..}""#]);
    let file = export(&answers, Target::Isabelle, "T").unwrap();
    assert_eq!(["(forall x)", "(forall y)"].map(|name| file.matches(name).count()), [1, 1], "{file}");
}

#[test]
fn a_theorem_is_for_its_own_target() {
    let theorem = Target::Lean.theorem(&answers(&["x >= x"])[0], &Options::default()).unwrap();
    assert_eq!(Target::Isabelle.file(&[theorem], "T").unwrap_err().kind(), ErrorKind::Input);
}

#[test]
fn the_time_out_stops_the_paper_s_restatement() {
    let spent = Options::default().with_timeout(std::time::Duration::ZERO);
    assert_eq!(Target::Paper.theorem(&answers(&["x^2 >= 0"])[0], &spent).unwrap_err().kind(), ErrorKind::Timeout);
}

#[test]
fn exponents_are_typed_only_when_there_are_many() {
    let file = |powers: usize| export(&answers(&[&("x^2 + ".repeat(powers) + "1 > 0")]), Target::Lean, "").unwrap();
    assert_eq!([12, 13].map(|powers| file(powers).matches("x^(2:ℕ)").count()), [0, 13]);
}

#[test]
fn a_long_statement_types_the_first_use_of_a_variable_for_isabelle() {
    let file = |terms: usize| {
        let goal = format!("forall x. {}1 > 0", "x^2 + ".repeat(terms));
        export(&answers(&[&goal]), Target::Isabelle, "").unwrap()
    };
    assert_eq!([100, 400].map(|terms| file(terms).matches("(x::real)").count()), [0, 1]);
}

#[test]
fn the_paper_s_method_is_not_given_what_it_cannot_read() {
    let error = export(&answers(&["x >= x", PIECEWISE]), Target::Paper, "Examples").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input);
    assert!(error.to_string().starts_with("goal_2: the paper's method takes no `abs`"), "{error}");
    let error = export(&answers(&["exp(x) > 0"]), Target::Paper, "Examples").unwrap_err();
    assert_eq!(error.to_string(), "the paper's method takes no root, function, π or second variable");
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

#[test]
fn lean_gets_the_cover_of_a_long_chain_taken_apart() {
    let lines: Vec<_> = (1..=45).map(|k| format!("{}*x - {}", 2 * k, k * k * k)).collect();
    let chain = lines.iter().fold("0".to_owned(), |inner, line| format!("max({inner}, {line})"));
    let options = Options::default();
    let answer = prove(&Goal::parse(&format!("{chain} <= x^2"), None).unwrap(), &options).unwrap();
    let file = export(std::slice::from_ref(&answer), Target::Lean, "Chain").unwrap();
    let cover = file.split('"').nth(1).unwrap();
    let apart = lines.iter().fold("0 <= x^2".to_owned(), |all, line| format!("{all} /\\ {line} <= x^2"));
    univ_rcf::check(&Goal::parse(&apart, None).unwrap(), cover, &options).unwrap();
    assert!(4 * cover.len() < answer.cover().len());
}
