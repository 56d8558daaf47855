//! Tests that need a real Lean. `docs/lean.md` says how to run them.

mod corpus;
mod prover;

use corpus::{Problem, problems};
use prover::{Lean, source};

/// The linter speaks of the binders in the statements, which are not ours.
const HEADER: &str = "import UnivRcf\nset_option linter.unusedVariables false\n";

fn assert_silent(name: &str, text: &str) {
    let messages = Lean::find().run(name, text);
    assert!(messages.is_empty(), "{name}: {messages:#?}");
}

fn check_module(name: &str) {
    assert_silent(name, &source(&format!("UnivRcfTest.{name}")));
}

/// Each problem goes through the tactic, which must prove it or call it false, and from its export.
fn check_problems(name: &str, problems: &[Problem]) {
    let mut text = HEADER.to_owned();
    let mut parts = Vec::new();
    for problem in problems {
        let by_tactic = format!("{} := by univ_rcf\n", problem.statement);
        for (way, part, refused) in [("tactic", &by_tactic, !problem.valid), ("export", &problem.export, false)] {
            let (first, space) = (text.lines().count() + 1, format!("Part{}", parts.len()));
            text += &format!("namespace {space}\n{part}end {space}\n");
            parts.push((format!("{} by {way}", problem.id), first..=text.lines().count(), refused));
        }
    }
    let lean = Lean::find();
    let mut messages = lean.run(name, &text);
    let mut faults = Vec::new();
    for (label, lines, refused) in parts {
        let said: Vec<_> = messages.extract_if(.., |message| lines.contains(&message.pos.line)).collect();
        match &said[..] {
            [] if !refused => {}
            [only] if refused && only.severity == "error" && only.text.starts_with("univ_rcf: the goal is false") => {}
            _ => faults.push(format!("{label}: {said:#?}")),
        }
    }
    assert!(faults.is_empty() && messages.is_empty(), "{messages:#?}\n{}", faults.join("\n"));
    let valid = problems.iter().filter(|problem| problem.valid).count();
    println!("{}, {name}: {valid} proved and {} refuted, both ways", lean.version, problems.len() - valid);
}

#[test]
#[ignore = "needs Lean: `lean` on PATH, or UNIV_RCF_LEAN"]
fn any_lean_checks_the_soundness_proof() {
    Lean::find().build_imports("import UnivRcf.Sound");
}

#[test]
#[ignore = "needs a native Lean"]
fn native_axioms() {
    check_module("Axioms");
}

#[test]
#[ignore = "needs a native Lean"]
fn native_rationals() {
    check_module("Rat");
}

#[test]
#[ignore = "needs a native Lean"]
fn native_messages() {
    check_module("Messages");
}

#[test]
#[cfg(unix)]
#[ignore = "needs a native Lean"]
fn native_bad_programs() {
    check_module("Program");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_reals() {
    check_module("Real");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_accepts_each_shape_of_export() {
    let snapshot = include_str!("../snapshots/export__lean.snap");
    assert_silent("Exports", &(HEADER.to_owned() + snapshot.split_once("import UnivRcf").unwrap().1));
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_accepts_the_manual() {
    for page in [include_str!("../../README.md"), include_str!("../../docs/lean.md")] {
        let text: String = page.split("```lean\n").skip(1).map(|block| block.split_once("```").unwrap().0).collect();
        assert!(text.contains("by univ_rcf"));
        assert_silent("Manual", &text);
    }
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_goals() {
    check_problems("Goals", &problems("goals"));
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_hard() {
    check_problems("Hard", &problems("hard"));
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_statements() {
    check_problems("Statements", &problems("statements"));
}
