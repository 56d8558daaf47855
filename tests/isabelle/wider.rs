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
pub fn assert_method_proves(lemmas: &[Lemma]) -> Vec<Outcome> {
    let scripts: Vec<_> = lemmas.iter().map(|lemma| lemma.with_proof("by univ_rcf")).collect();
    let outcomes = Session::ours().run_scripts(&scripts);
    assert_proved("by the method", lemmas, &outcomes);
    let replay = |(lemma, outcome): (&Lemma, &Outcome)| lemma.with_proof(outcome.offer().expect("no proof is offered"));
    let replays: Vec<_> = lemmas.iter().zip(&outcomes).map(replay).collect();
    assert_proved("by the offered proof", lemmas, &Session::without_program().run_scripts(&replays));
    outcomes
}

/// Lemma by lemma, so that one failure does not hide the rest.
pub fn assert_exports_load(lemmas: &[Lemma]) {
    let scripts: Vec<_> = lemmas.iter().map(|lemma| lemma.exported.clone()).collect();
    assert_proved("from the export", lemmas, &Session::without_program().run_scripts(&scripts));
}

fn by_the_method(file: &str) {
    assert_method_proves(&Lemma::of_wider_rows(file));
}

fn from_the_export(file: &str) {
    assert_exports_load(&Lemma::of_wider_rows(file));
}

crate::known_answers::for_each_file!(radicals, transcendental, several, reports);
