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
