//! Tests that need a real Lean. `docs/lean.md` says how to run them.

mod corpus;
mod lake;
mod large;
mod prover;

use std::path::Path;
use std::process::Command;

use corpus::{Problem, problems, typed};
use prover::{Lean, Message, source};

/// The linter speaks of the binders in the statements, which are not ours.
const HEADER: &str = "import UnivRcf\nset_option linter.unusedVariables false\n";

const MANUAL: &str = include_str!("../../docs/lean.md");

/// The code blocks of a page in one language.
fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```").skip(1).step_by(2).filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

fn assert_silent(name: &str, text: &str) {
    let messages = Lean::find().run(name, text);
    assert!(messages.is_empty(), "{name}: {messages:#?}");
}

fn check_module(name: &str) {
    assert_silent(name, &source(&format!("UnivRcfTest.{name}")));
}

/// What Lean says of each part, when all are in one file.
fn run_parts(name: &str, parts: impl Iterator<Item = String>) -> Vec<Vec<Message>> {
    let mut text = HEADER.to_owned();
    let mut ranges = Vec::new();
    for (index, part) in parts.enumerate() {
        let first = text.lines().count() + 1;
        text += &format!("namespace Part{index}\n{part}\nend Part{index}\n");
        ranges.push(first..=text.lines().count());
    }
    let mut messages = Lean::find().run(name, &text);
    let said = ranges.iter().map(|lines| messages.extract_if(.., |said| lines.contains(&said.pos.line)).collect());
    let said = said.collect();
    assert!(messages.is_empty(), "{messages:#?}");
    said
}

fn calls_false(said: &[Message]) -> bool {
    matches!(said, [only] if only.severity == "error" && only.text.starts_with("univ_rcf: the goal is false"))
}

/// Each problem goes through the tactic, which must prove it or call it false, and from its export.
fn check_both_ways(name: &str, problems: &[Problem]) {
    let parts = problems.iter().flat_map(|problem| [problem.by_tactic(), problem.export.clone()]);
    let mut faults = Vec::new();
    for (problem, said) in problems.iter().zip(run_parts(name, parts).chunks(2)) {
        if !if problem.valid { said[0].is_empty() } else { calls_false(&said[0]) } {
            faults.push(format!("{} by the tactic: {:#?}", problem.id, said[0]));
        }
        if !said[1].is_empty() {
            faults.push(format!("{} from the export: {:#?}", problem.id, said[1]));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let valid = problems.iter().filter(|problem| problem.valid).count();
    println!("{}, {name}: {valid} proved and {} refuted, both ways", Lean::find().version, problems.len() - valid);
}

fn check_problems(name: &str) {
    check_both_ways(name, &problems(name));
}

#[test]
#[ignore = "needs Lean: `lean` on PATH, or UNIV_RCF_LEAN"]
fn any_lean_checks_the_soundness_proof() {
    Lean::find().build_imports("import UnivRcf.Sound\nimport UnivRcf.Proof.Laws\nimport UnivRcf.Proof.Uniform");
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
fn mathlib_notation() {
    check_module("Notation");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_functions_and_several_variables() {
    check_module("Wide");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_refusals() {
    check_module("Refusals");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_high_powers() {
    check_both_ways("Powers", &large::POWERS.map(large::member));
}

/// Deeper than Lean's default limit, and long enough for the checker's ways with long polynomials and tables.
#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_deep_terms() {
    check_both_ways("Deep", &[("horner", 300), ("horner-random", 300), ("max-chain", 50)].map(large::member));
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_long_chains() {
    check_both_ways("Chains", &large::chains());
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_keeps_its_own_names() {
    check_module("Names");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_accepts_each_shape_of_export() {
    let snapshot = include_str!("../snapshots/export__lean.snap");
    assert_silent("Exports", &(HEADER.to_owned() + snapshot.split_once("import UnivRcf").unwrap().1));
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_accepts_exports_from_each_syntax() {
    for file in ["plain.txt", "goals.lean", "Goals.thy"] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/exports").join(file);
        let mut program = Command::new(env!("CARGO_BIN_EXE_univ-rcf"));
        let export = program.args(["prove", "--to", "lean", "--file"]).arg(path).output().unwrap().stdout;
        let theorems = str::from_utf8(&export).unwrap().split_once("import UnivRcf").unwrap().1;
        assert_silent("WideExports", &(HEADER.to_owned() + theorems));
    }
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH"]
fn mathlib_accepts_the_manual() {
    for page in [include_str!("../../README.md"), MANUAL] {
        let text: String = blocks(page, "lean").collect();
        assert!(text.contains("by univ_rcf"));
        assert_silent("Manual", &text);
    }
    assert_silent("ManualExport", manual_export().1);
}

/// The goal that the manual exports, and the file that it shows.
fn manual_export() -> (&'static str, &'static str) {
    let (command, file) = blocks(MANUAL, "console").next().unwrap().split_once('\n').unwrap();
    (command.strip_prefix("$ univ-rcf prove '").unwrap().strip_suffix("' --to lean").unwrap(), file)
}

#[test]
fn the_program_writes_the_manuals_export() {
    let (goal, file) = manual_export();
    let output = Command::new(env!("CARGO_BIN_EXE_univ-rcf")).args(["prove", goal, "--to", "lean"]).output().unwrap();
    assert_eq!(str::from_utf8(&output.stdout).unwrap(), file);
}

#[test]
fn the_manuals_commands_select_every_test_that_needs_lean() {
    let list = |filter: &[&str]| {
        let output = Command::new(std::env::current_exe().unwrap()).args(["--list", "--ignored"]).args(filter).output();
        let names = String::from_utf8(output.unwrap().stdout).unwrap();
        names.lines().filter_map(|line| line.strip_suffix(": test")).map(str::to_owned).collect::<Vec<_>>()
    };
    let filters = MANUAL.split("`--test lean -- --ignored ").skip(1).map(|rest| rest.split_once('`').unwrap().0);
    let filters: Vec<_> = filters.collect();
    assert!(filters.iter().all(|filter| !list(&[filter]).is_empty()), "{filters:?}");
    assert_eq!(list(&filters), list(&[]));
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_goals() {
    check_problems("goals");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_hard() {
    check_problems("hard");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_statements() {
    check_problems("statements");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_radicals() {
    check_problems("radicals");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_transcendental() {
    check_problems("transcendental");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_near_misses() {
    check_problems("near-misses");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_several() {
    check_problems("several");
}

#[test]
#[ignore = "needs Lean with Mathlib on LEAN_PATH, and UNIV_RCF_CORPUS"]
fn corpus_as_typed() {
    let problems = typed();
    let mut missed = 0;
    for (problem, said) in problems.iter().zip(run_parts("Typed", problems.iter().map(Problem::by_tactic))) {
        let proved = said.iter().all(|message| message.severity != "error");
        assert!(if problem.valid { !calls_false(&said) } else { !proved }, "{}: {said:#?}", problem.id);
        if problem.valid && !proved {
            println!("missed {}: {}", problem.id, said[0].text);
            missed += 1;
        }
    }
    let valid = problems.iter().filter(|problem| problem.valid).count();
    println!("{} of {valid} true statements proved", valid - missed);
    assert!(100 * missed <= 15 * valid);
}
