//! The format 2 cases through `univ_rcf_cert` in Isabelle.

use std::path::PathBuf;

use crate::cases::{Case, proofs};
use crate::isabelle::{files, prover, term};
use crate::record::{Prover, Run};

pub const PROVER: Prover = Prover { name: "isabelle_proofs", cases: || proofs("isabelle"), sources, script, run };

fn sources() -> Vec<PathBuf> {
    let laws = files(&["Multi", "Sign_Sets", "Laws", "Functions"], &["functions"]);
    let theories = ["Terms", "Expand", "Names", "Reasons", "Between", "Instances", "Steps", "Uniform", "Link"];
    // A `line` step calls the checker of covers.
    [(crate::isabelle::PROVER.sources)(), laws, files(&theories, &["reading", "sexp", "matching", "proof_text"])]
        .concat()
}

/// A line is `name | lemma`.
fn script(cases: &[Case]) -> String {
    let line = |case: &Case| {
        format!("{}|lemma \"{}\" by (univ_rcf_cert \"{}\")\n", case.name, term(&case.sentence), case.cover)
    };
    cases.iter().map(line).collect()
}

fn run(script: &str) -> Run {
    let (names, lemmas): (Vec<_>, Vec<_>) =
        script.lines().filter_map(|line| line.split_once('|')).map(|(a, b)| (a.to_owned(), b.to_owned())).unzip();
    let outcomes = prover::Session::without_program().run_scripts(&lemmas);
    let verdict = |(name, outcome): (String, prover::Outcome)| {
        assert!(outcome.is_done() || outcome.is_error("refused"), "{name}: {outcome:?}");
        (name, outcome.is_done())
    };
    Run { version: prover::version(), accepted: names.into_iter().zip(outcomes).map(verdict).collect() }
}

#[test]
#[ignore = "needs Isabelle"]
fn isabelle() {
    PROVER.run_for_real();
}
