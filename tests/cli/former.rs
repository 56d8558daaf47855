//! Goals that format 1 was released with, in which a name or a spelling has since been given a meaning.

use serde_json::Value;
use univ_rcf::{Goal, Options, Syntax, Target, check, export, prove};

use super::{json_lines, piped, run};

pub(crate) const SPELLINGS: &str = include_str!("../fixtures/format-1-spellings.jsonl");

#[test]
fn a_former_spelling_proves_only_its_own_verdict() {
    let flipped = json_lines(SPELLINGS).into_iter().map(|mut answer| {
        answer["valid"] = (answer["valid"] == false).into();
        format!("{answer}\n")
    });
    let run = piped(&["check", "--file", "-"], flipped.collect::<String>());
    assert!(run.out.ends_with(&format!("\n0 of {} accepted\n", SPELLINGS.lines().count())), "{}", run.out);
}

/// Whether the saved answer rests on a misreading, which today's readers mend or refuse.
fn was_misread(saved: &Value, today: &Value) -> bool {
    let (goal, message) = (saved["goal"].as_str().unwrap(), today["error"]["message"].as_str().unwrap_or_default());
    let is_infinite = ["Inf", "NAN", "zoo"].iter().any(|name| message.starts_with(&format!("`{name}")));
    let is_ill_formed = saved["from"] == "smt" && !message.is_empty() && !goal.contains("(declare-const as ");
    let is_function = goal.ends_with("^2(3) <= 1") || goal.starts_with("pi(") || goal.starts_with("π(");
    is_function || is_ill_formed || saved["valid"] == false && (is_infinite || message.contains("two readings"))
}

#[test]
fn a_former_spelling_keeps_its_answer_unless_it_was_misread() {
    // A saved answer is a request for the same goal.
    let request = |saved: &Value| format!("{}\n", serde_json::json!({"goal": saved["goal"], "from": saved["from"]}));
    let saved = json_lines(SPELLINGS);
    let today = json_lines(&piped(&["serve"], saved.iter().map(request).collect::<String>()).out);
    let changed: Vec<_> = saved.iter().zip(&today).filter(|(saved, today)| saved != today).collect();
    for (saved, today) in &changed {
        assert!(was_misread(saved, today), "{saved}\n{today}");
    }
    assert_eq!((today.len(), changed.len()), (335, 58));
}

#[test]
fn roots_takes_a_name_that_is_sure_to_be_a_variable() {
    assert_eq!(run(&["roots", "pow(pow - 2)"]).out, run(&["roots", "x*(x - 2)"]).out);
    for doubtful in ["e^2 - 2e+1", "e^2 = 2e+1", "erf^2(1)", "cos^-1(1)"] {
        assert_eq!(run(&["roots", doubtful]).code, 2, "{doubtful}");
    }
}

/// The words that a reader has come to know, and keywords of the provers.
const NAMES: &str = "e E exp sin log ln sqrt root pow rexp logb norm dist fact poly card range Icc class problem \
    determine local_x fun λ λ₁ SUM PROD powr alias record setup termination fof include_x at from show par as";

#[test]
fn any_name_is_a_variable_and_its_export_is_read_back() {
    let frames = [
        "NAME^2 >= 2*NAME - C",
        "forall NAME. abs(NAME) > NAME - C^2/9",
        "theorem t (NAME : ℝ) (h : 0 < NAME) : max NAME NAME ^ 2 + C ≥ 2 * NAME := by simp",
        "variable (NAME : ℝ)\nexample : NAME ^ 2 + C ≥ 2 * NAME",
        "∃ NAME : ℝ, NAME ^ 2 < C",
        "lemma NAME: fixes NAME :: real shows \"NAME^2 + C ≥ 2 * NAME\" by simp",
        "∃NAME::real. NAME^2 < C",
        "(declare-const NAME Real) (assert (< (+ (* NAME NAME) C) (* 2 NAME))) (check-sat)",
    ];
    let options = Options::default();
    for (name, frame) in NAMES.split(' ').flat_map(|name| frames.map(|frame| (name, frame))) {
        // These have always ended a statement.
        if frame.contains("::") && ["class", "fun"].contains(&name) || frame.contains('ℝ') && name == "alias" {
            continue;
        }
        for (constant, valid) in [("3", true), ("0", false)] {
            let text = frame.replace('C', constant).replace("NAME", name);
            let answer = Goal::parse(&text, None).and_then(|goal| prove(&goal, &options));
            let answer = answer.unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(answer.is_valid(), valid, "{text}");
            for (target, syntax) in [(Target::Lean, Syntax::Lean), (Target::Isabelle, Syntax::Isabelle)] {
                let file = export(std::slice::from_ref(&answer), target, "T").unwrap();
                let certificate = file.rsplit('"').nth(1).unwrap();
                let checked = Goal::parse(&file, Some(syntax)).and_then(|goal| check(&goal, certificate, &options));
                assert!(checked.is_ok(), "{file}: {checked:?}");
            }
        }
    }
}

#[test]
fn an_export_renames_what_its_prover_would_not_take() {
    for (goal, target, statement) in [
        ("example (class : ℝ) : class ≥ class", "lean", "theorem goal_1 : ∀ x : ℝ, x ≥ x"),
        ("example (x : ℝ) (at : x > 0) : x ≥ 0", "lean", "theorem goal_1 : ∀ x : ℝ, x > 0 → x ≥ 0"),
        ("example (x.y : ℝ) : x.y ≥ x.y", "lean", "theorem goal_1 : ∀ x : ℝ, x ≥ x"),
        ("example (x.log : ℝ) : x.log ≥ x.log", "lean", "theorem goal_1 : ∀ x : ℝ, x ≥ x"),
        ("example (я : ℝ) : я ≥ я", "lean", "theorem goal_1 : ∀ x : ℝ, x ≥ x"),
        ("example (exp : ℝ) (_ : exp > 0) : exp ≥ 0", "lean", "theorem goal_1 (exp : ℝ) (_ : exp > 0) : exp ≥ 0"),
        ("lemma fixes alias :: real shows \"alias = alias\"", "isabelle", r#""\<forall>x::real. x = x""#),
        ("lemma \"(powr::real) = powr\"", "isabelle", "fixes x :: real"),
        ("lemma \"(exp::real) = exp\"", "isabelle", "fixes exp :: real"),
    ] {
        let file = run(&["prove", goal, "--to", target]).out;
        assert!(file.contains(statement), "{goal}: {file}");
    }
}
