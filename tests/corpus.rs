//! The engine on real problems with known answers.

#[path = "common/corpus.rs"]
mod corpus;

use serde_json::Value;
use univ_rcf::{ErrorKind, Format, Goal, Options, SavedAnswer, check, prove, roots};

fn goal(row: &Value, field: &str) -> Goal {
    Goal::parse(row[field].as_str().unwrap(), None)
        .unwrap_or_else(|error| panic!("{}", error.render(row["id"].as_str())))
}

fn assert_known_verdict(row: &Value, goal: &Goal) {
    let options = Options::default();
    let answer = prove(goal, &options).unwrap();
    assert_eq!(answer.is_valid(), row["valid"], "{}", row["id"]);
    let replay = SavedAnswer::parse(&answer.to_record(Format::Json)).and_then(|saved| saved.check(&options));
    replay.unwrap_or_else(|error| panic!("{}: {error}", row["id"]));
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn goals_get_their_verdicts_and_pass_both_checks() {
    for row in [corpus::rows("goals.jsonl"), corpus::rows("hard.jsonl")].concat() {
        assert_known_verdict(&row, &goal(&row, "formula"));
    }
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn statements_get_their_verdicts_and_pass_both_checks() {
    for row in corpus::rows("statements.jsonl") {
        let goal = goal(&row, "statement");
        assert_eq!(goal.syntax().name(), row["system"], "{}", row["id"]);
        assert_known_verdict(&row, &goal);
    }
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn root_lists_get_the_verdict_of_the_papers_method() {
    for row in corpus::rows("paper-verdicts.jsonl") {
        let outcome = check(&goal(&row, "formula"), row["certificate"].as_str().unwrap(), &Options::default());
        let expected = if row["accepted"] == true { Ok(()) } else { Err(ErrorKind::Refused) };
        assert_eq!(outcome.map_err(|error| error.kind()), expected, "{}", row["id"]);
    }
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn polynomials_have_their_number_of_roots() {
    for row in corpus::rows("polynomials.jsonl") {
        let found = roots(row["polynomial"].as_str().unwrap(), None, &Options::default()).unwrap();
        assert_eq!(found.len(), row["distinct_real_roots"], "{}", row["id"]);
    }
}

/// No verdict is wrong, and each of these shares of the rows, in percent, is decided. `""` stands for all kinds.
fn assert_decided(file: &str, shares: &[(&str, usize)]) {
    let rows = corpus::rows(file);
    let decided = |row: &Value| {
        let text = row["formula"]
            .as_str()
            .map_or_else(|| format!("import Mathlib\nopen Real Set\n{}", row["text"].as_str().unwrap()), str::to_owned);
        match prove(&Goal::parse(&text, None).unwrap(), &Options::default()) {
            Ok(answer) => assert_eq!(answer.is_valid(), row["valid"], "{}", row["name"]),
            Err(error) if error.kind() == ErrorKind::Unknown => return false,
            Err(error) => panic!("{}: {error}", row["name"]),
        }
        true
    };
    let missed: Vec<_> = rows.iter().filter(|row| !decided(row)).collect();
    for &(kind, share) in shares {
        let is_kind =
            |row: &&Value| kind.is_empty() || row["kind"] == kind || row["name"].as_str().unwrap().starts_with(kind);
        let names: Vec<_> = missed.iter().copied().filter(is_kind).map(|row| &row["name"]).collect();
        let all = rows.iter().filter(is_kind).count();
        assert!(
            all > 0 && 100 * (all - names.len()) >= share * all,
            "{file}, {kind}: {all} rows, and these unknown: {names:?}"
        );
    }
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn roots_and_reports_are_decided() {
    assert_decided("radicals.jsonl", &[("", 100)]);
    assert_decided("reports.jsonl", &[("", 100)]);
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn elementary_functions_are_decided() {
    let shares =
        [("li-metitarski", 100), ("inequality", 98), ("constant", 100), ("trig-algebraic", 98), ("equation", 100)];
    assert_decided("transcendental.jsonl", &shares);
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn near_misses_are_refuted() {
    assert_decided("near-misses.jsonl", &[("", 100)]);
}

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn several_variables_and_wider_statements_are_decided() {
    assert_decided("several.jsonl", &[("", 100)]);
    assert_decided("statements-wider.jsonl", &[("", 99)]);
}
