//! The corpus, by the method and from the export.

use serde_json::Value;
use univ_rcf::{Goal, Options, Target, check, export};

use crate::corpus;
use crate::lemma::Lemma;
use crate::prover::{Outcome, Session};

fn lemmas(file: &str) -> Vec<Lemma> {
    let ours = |row: &&Value| row.get("system").is_none_or(|system| system == "isabelle");
    let lemma = |row: &Value| {
        let lemma = Lemma::of_row(row);
        assert_eq!(lemma.answer.is_valid(), row["valid"], "{}", lemma.id);
        lemma
    };
    corpus::rows(file).iter().filter(ours).map(lemma).collect()
}

/// Runs a script for each lemma. A true one must be proved, and a false one be called false.
fn assert_verdicts(session: &Session, lemmas: &[Lemma], scripts: impl Iterator<Item = String>) -> Vec<Outcome> {
    let outcomes = session.run_scripts(&scripts.collect::<Vec<_>>());
    let right = |lemma: &Lemma, outcome: &Outcome| {
        if lemma.answer.is_valid() { outcome.is_done() } else { outcome.is_error("the goal is false") }
    };
    let wrong = lemmas.iter().zip(&outcomes).filter(|(lemma, outcome)| !right(lemma, outcome));
    let wrong: Vec<_> = wrong.map(|(lemma, outcome)| format!("{}: {outcome:?}", lemma.id)).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    let proved = outcomes.iter().filter(|outcome| outcome.is_done()).count();
    println!("{proved} proved, {} refused", outcomes.len() - proved);
    outcomes
}

/// The proof that the method offers must then work with no program. A false goal is tried with its own cover.
fn by_the_method(file: &str) {
    let lemmas = lemmas(file);
    let scripts = lemmas.iter().map(|lemma| lemma.with_proof("by univ_rcf"));
    let outcomes = assert_verdicts(&Session::ours(), &lemmas, scripts);
    let replays = lemmas.iter().zip(&outcomes).map(|(lemma, outcome)| match outcome.offer() {
        Some(offer) => lemma.with_proof(offer),
        None if outcome.is_done() => panic!("{}: no proof is offered", lemma.id),
        None => lemma.with_certificate(&lemma.answer.cover()),
    });
    assert_verdicts(&Session::without_program(), &lemmas, replays);
}

fn from_the_export(file: &str) {
    let answers: Vec<_> = lemmas(file).into_iter().map(|lemma| lemma.answer).collect();
    Session::without_program().load("Exported", &export(&answers, Target::Isabelle, "Exported").unwrap());
    println!("{} lemmas loaded", answers.len());
}

macro_rules! for_each_file {
    ($($name:ident),*) => {$(
        mod $name {
            #[test]
            #[ignore = "needs Isabelle, and the corpus in UNIV_RCF_CORPUS"]
            fn by_the_method() {
                super::by_the_method(concat!(stringify!($name), ".jsonl"));
            }

            #[test]
            #[ignore = "needs Isabelle, and the corpus in UNIV_RCF_CORPUS"]
            fn from_the_export() {
                super::from_the_export(concat!(stringify!($name), ".jsonl"));
            }
        }
    )*};
}

pub(crate) use for_each_file;

for_each_file!(goals, hard, statements);

#[test]
#[ignore = "needs Isabelle, and the corpus in UNIV_RCF_CORPUS"]
fn root_lists_of_all_goals_become_covers() {
    let lemmas: Vec<_> = lemmas("goals.jsonl").into_iter().filter(|lemma| lemma.answer.is_valid()).collect();
    let scripts = lemmas.iter().map(|lemma| lemma.with_certificate(&lemma.answer.certificate()));
    assert_verdicts(&Session::without_program(), &lemmas, scripts);
}

#[test]
#[ignore = "needs Isabelle, and the corpus in UNIV_RCF_CORPUS"]
fn statements_are_proved_without_the_oracle() {
    let lemmas = lemmas("statements.jsonl");
    let scripts = lemmas.iter().map(|lemma| lemma.with_proof("using [[univ_rcf_oracle = false]] by univ_rcf"));
    assert_verdicts(&Session::ours(), &lemmas, scripts);
}

/// A refusal must name the same rule as `univ-rcf check`.
#[test]
#[ignore = "needs Isabelle, and the corpus in UNIV_RCF_CORPUS"]
fn root_lists_get_the_verdicts_of_the_papers_method() {
    let rows = corpus::rows("paper-verdicts.jsonl");
    let text = |row: &Value, field: &str| row[field].as_str().unwrap().to_owned();
    let scripts: Vec<_> =
        rows.iter().map(|row| Lemma::of_row(row).with_certificate(&text(row, "certificate"))).collect();
    let outcomes = Session::without_program().run_scripts(&scripts);
    let right = |row: &Value, outcome: &Outcome| {
        if row["accepted"] == true {
            return outcome.is_done();
        }
        let goal = Goal::parse(&text(row, "formula"), None).unwrap();
        let refusal = check(&goal, &text(row, "certificate"), &Options::default()).unwrap_err().to_string();
        let rules = ["validity", "order", "all-roots", "sample", "witness"];
        rules.iter().any(|rule| refusal.contains(rule) && outcome.is_error(&format!("refused by rule {rule}:")))
    };
    let wrong = rows.iter().zip(&outcomes).filter(|(row, outcome)| !right(row, outcome));
    let wrong: Vec<_> = wrong.map(|(row, outcome)| format!("{}: {outcome:?}", row["id"])).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    let accepted = outcomes.iter().filter(|outcome| outcome.is_done()).count();
    println!("{accepted} accepted, {} refused", outcomes.len() - accepted);
}
