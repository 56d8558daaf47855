//! One set of good and damaged certificates through the Rust, Lean and Isabelle checkers.

mod cases;
mod isabelle;
mod isabelle_proofs;
mod lean;
mod lean_proofs;
mod proofs;
mod record;

use univ_rcf::{ErrorKind, Goal, Options, check};

use cases::{Case, cases};
use record::Prover;

const PROVERS: [Prover; 2] = [lean::PROVER, isabelle::PROVER];

/// The mirror's reason for refusing the case, if it does.
fn refusal(case: &Case) -> Option<String> {
    let goal = format!("{}{}", if case.claims_truth() { "" } else { "~" }, case.sentence.plain());
    let error = check(&Goal::parse(&goal, None).unwrap(), case.cover, &Options::default()).err()?;
    assert_eq!(error.kind(), ErrorKind::Refused, "{}: {error}", case.name);
    Some(error.to_string())
}

#[test]
fn the_mirror_and_the_recorded_runs_agree() {
    let records = PROVERS.each_ref().map(Prover::recorded);
    let row = |name: &str, cells: Vec<&str>, reason: &str| {
        let cells: String = cells.iter().map(|cell| format!("{cell:10}")).collect();
        format!("{name:20}{cells}{reason}").trim_end().to_owned()
    };
    let mut lines: Vec<_> = PROVERS
        .iter()
        .zip(&records)
        .map(|(prover, r)| format!("{}: {}, hash {}", prover.name, r.run.version, r.hash))
        .collect();
    lines.push(row(
        "case",
        ["rust"].into_iter().chain(PROVERS.iter().map(|prover| prover.name)).collect(),
        "the mirror's reason",
    ));
    for case in cases() {
        let reason = refusal(&case);
        let verdicts: Vec<_> =
            [reason.is_none()].into_iter().chain(records.iter().map(|r| r.run.accepted[case.name])).collect();
        assert!(verdicts.iter().all(|&accepted| accepted == case.good), "{}: {verdicts:?}, {reason:?}", case.name);
        let cells = verdicts.iter().map(|&accepted| if accepted { "accepted" } else { "refused" }).collect();
        lines.push(row(case.name, cells, &reason.unwrap_or_default()));
    }
    insta::assert_snapshot!("verdicts", lines.join("\n"));
}
