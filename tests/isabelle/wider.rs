//! The corpus's goals with roots, functions and several variables: each true one that the program proves.

use crate::lemma::Lemma;
use crate::prover::{Outcome, Session};

fn assert_proved(what: &str, lemmas: &[Lemma], outcomes: &[Outcome]) {
    let failed = lemmas.iter().zip(outcomes).filter(|(_, outcome)| !outcome.is_done());
    let failed: Vec<_> = failed.map(|(lemma, outcome)| format!("{}: {outcome:?}", lemma.id)).collect();
    println!("{} of {} proved {what}", lemmas.len() - failed.len(), lemmas.len());
    assert!(failed.is_empty(), "{}", failed.join("\n"));
}

/// The proof that the method offers must then work with no program.
fn by_the_method(file: &str) {
    let lemmas = Lemma::of_wider_rows(file);
    let scripts: Vec<_> = lemmas.iter().map(|lemma| lemma.with_proof("by univ_rcf")).collect();
    let outcomes = Session::ours().run_scripts(&scripts);
    assert_proved("by the method", &lemmas, &outcomes);
    let replay = |(lemma, outcome): (&Lemma, &Outcome)| lemma.with_proof(outcome.offer().expect("no proof is offered"));
    let replays: Vec<_> = lemmas.iter().zip(&outcomes).map(replay).collect();
    assert_proved("by the offered proof", &lemmas, &Session::without_program().run_scripts(&replays));
}

/// Lemma by lemma, so that one failure does not hide the rest.
fn from_the_export(file: &str) {
    let lemmas = Lemma::of_wider_rows(file);
    let scripts: Vec<_> = lemmas.iter().map(|lemma| lemma.exported.clone()).collect();
    assert_proved("from the export", &lemmas, &Session::without_program().run_scripts(&scripts));
}

crate::known_answers::for_each_file!(radicals, transcendental, several, reports);
