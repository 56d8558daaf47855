//! The format 2 cases through the mirror, with each prover's laws, against the recorded runs.

use univ_rcf::{ErrorKind, Goal, Options, Syntax, check};

use crate::cases::{Case, proofs};
use crate::record::Prover;
use crate::{isabelle, isabelle_proofs, lean_proofs};

const PROVERS: [Prover; 2] = [lean_proofs::PROVER, isabelle_proofs::PROVER];

/// The mirror's reason for refusing the case, if it does.
fn refusal(case: &Case, text: &str, syntax: Syntax) -> Option<String> {
    let goal = Goal::parse(text, Some(syntax)).unwrap_or_else(|error| panic!("{}: {error}", case.name));
    let error = check(&goal, case.cover, &Options::default()).err()?;
    assert_eq!(error.kind(), ErrorKind::Refused, "{}: {error}", case.name);
    Some(error.to_string())
}

#[test]
fn the_mirror_judges_each_proof_as_labelled() {
    let (mut lines, mut wrong) = (Vec::new(), Vec::new());
    for (plain, hol) in proofs("lean").iter().zip(&proofs("isabelle")) {
        let reasons = [
            refusal(plain, &plain.sentence.plain(), Syntax::Plain),
            refusal(hol, &isabelle::term(&hol.sentence), Syntax::Isabelle),
        ];
        if reasons.each_ref().map(Option::is_none) != [plain.good, hol.good] {
            wrong.push((plain.name, reasons.clone()));
        }
        lines.extend(reasons.into_iter().flatten().next().map(|reason| format!("{:28}{reason}", plain.name)));
    }
    assert_eq!(wrong, []);
    insta::assert_snapshot!("refusals", lines.join("\n"));
}

#[test]
fn the_recorded_runs_judge_each_proof_as_labelled() {
    for prover in PROVERS {
        let accepted = prover.recorded().run.accepted;
        let wrong = (prover.cases)().into_iter().filter(|case| accepted[case.name] != case.good);
        assert_eq!(wrong.map(|case| case.name).collect::<Vec<_>>(), [""; 0], "{} disagrees", prover.name);
    }
}
