//! Lean and Isabelle statements from real libraries, with known answers.

use univ_rcf::{Goal, Options, prove};

#[test]
#[ignore = "needs the corpus in UNIV_RCF_CORPUS"]
fn every_statement_gets_its_known_answer() {
    let folder = std::env::var("UNIV_RCF_CORPUS").expect("set UNIV_RCF_CORPUS to the folder of the corpus");
    let rows = std::fs::read_to_string(format!("{folder}/statements.jsonl")).expect("the corpus has statements.jsonl");
    for line in rows.lines() {
        let row: serde_json::Value = serde_json::from_str(line).unwrap();
        let goal = Goal::parse(row["statement"].as_str().unwrap(), None)
            .unwrap_or_else(|error| panic!("{}", error.render(row["id"].as_str())));
        assert_eq!(goal.syntax().name(), row["system"], "{}", row["id"]);
        assert_eq!(prove(&goal, &Options::default()).unwrap().is_valid(), row["valid"], "{}", row["id"]);
    }
    assert!(rows.lines().count() > 0, "statements.jsonl is empty");
    println!("{} statements", rows.lines().count());
}
