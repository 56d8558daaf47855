//! The component in `isabelle/`, in a real Isabelle.

#[path = "../common/corpus.rs"]
mod corpus;
mod known_answers;
mod large;
mod lemma;
mod messages;
#[expect(dead_code, reason = "the times are for the benchmark")]
mod prover;
#[cfg(unix)]
mod setup;
mod sign_test;
mod wider;

use std::path::Path;
use std::process::Command;

use prover::Session;
use univ_rcf::{Options, Source, Target, export, prove};

#[test]
#[ignore = "needs Isabelle"]
fn every_shape_of_goal_is_proved_with_the_pinned_oracles() {
    Session::ours().load("Shapes", include_str!("Shapes.thy"));
}

#[test]
#[ignore = "needs Isabelle"]
fn goals_from_the_middle_of_a_proof_are_proved() {
    Session::ours().load("Midproof", include_str!("Midproof.thy"));
}

#[test]
#[ignore = "needs Isabelle"]
fn goals_with_functions_and_several_variables_are_proved() {
    Session::ours().load("Wide", include_str!("Wide.thy"));
}

#[test]
#[ignore = "needs Isabelle"]
fn polynomials_of_the_library_are_evaluated() {
    Session::ours().load("Polynomials", include_str!("Polynomials.thy"));
}

#[test]
#[ignore = "needs Isabelle"]
fn the_import_captures_no_name() {
    let own = r#"theory Own imports Main begin
        fun run :: "nat => nat" where "run 0 = 1" | "run (Suc n) = run n"
        datatype expr = Leaf | Neg expr
        end"#;
    Session::ours().load_with("Names", &[("Own.thy", own), ("Names.thy", include_str!("Names.thy"))]);
}

#[test]
#[ignore = "needs Isabelle"]
fn the_offered_proof_does_not_depend_on_the_clock() {
    let goals = ["0 < (x::real)^4 - x + 1", "EX x::real. x^5 = x + 1", "0 < (x::real)^50 + 2 * (100 * x - 1)^2"];
    let scripts = goals.map(|goal| format!("lemma \"{goal}\" by univ_rcf"));
    // Every time limit but the program's is as good as over.
    let hurried = |script: &String| {
        let scale = r#"ML \<open>Options.put_default "timeout_scale" "0.002"\<close>"#;
        format!("{scale} declare [[univ_rcf_timeout = 100000]] {script}")
    };
    let offers = |scripts: &[String]| {
        let outcomes = Session::ours().run_jobs("Driver.run_scripts \\<^theory> 100000", scripts);
        assert!(outcomes.iter().all(|outcome| outcome.is_done()), "{outcomes:?}");
        outcomes.into_iter().map(|outcome| outcome.text).collect::<Vec<_>>()
    };
    assert_eq!(offers(&scripts), offers(&scripts.each_ref().map(hurried)));
}

#[test]
#[ignore = "needs Isabelle"]
fn the_pinned_export_loads_unedited() {
    let snapshot = include_str!("../snapshots/export__isabelle.snap");
    Session::without_program().load("Examples", snapshot.splitn(3, "---\n").last().unwrap());
}

#[test]
#[ignore = "needs Isabelle"]
fn each_shape_of_wide_export_loads_unedited() {
    for file in ["plain.txt", "goals.lean", "Goals.thy"] {
        let folder = tempfile::tempdir().unwrap();
        let theory = folder.path().join("Exported.thy");
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/exports").join(file);
        let mut command = Command::new(env!("CARGO_BIN_EXE_univ-rcf"));
        command.args(["prove", "--to", "isabelle", "--file"]).arg(source).arg("--output").arg(&theory);
        // Some of the goals are false.
        let output = command.output().unwrap();
        assert!(matches!(output.status.code(), Some(0 | 1)), "{}", String::from_utf8_lossy(&output.stderr));
        Session::without_program().load("Exported", &std::fs::read_to_string(theory).unwrap());
    }
}

/// The program and the method each unfold sets and order the variables for themselves.
#[test]
#[ignore = "needs Isabelle"]
fn exports_of_isabelle_statements_load() {
    let goals = include_str!("statements.txt").lines().filter(|line| !line.starts_with('#'));
    wider::assert_exports_load(&goals.map(|goal| lemma::Lemma::of_plain(goal, goal)).collect::<Vec<_>>());
}

/// Our `univ_rcf_cert` stands in for the paper's, which `tests/paper.rs` needs. The rest of the export is the same.
#[test]
#[ignore = "needs Isabelle"]
fn an_export_for_the_papers_method_loads_on_ours() {
    let sources = Source::split(include_str!("../paper/shapes.txt"), None).unwrap();
    let answers = sources.iter().map(|source| prove(&source.parse().unwrap(), &Options::default()).unwrap());
    let theory = export(&answers.collect::<Vec<_>>(), Target::Paper, "Exported").unwrap();
    let stand_in = r#"theory RCF_Decision_Proc imports "Univ_RCF.Univ_RCF" begin end"#;
    Session::without_program().load_with("Exported", &[("RCF_Decision_Proc.thy", stand_in), ("Exported.thy", &theory)]);
}

#[test]
#[ignore = "needs Isabelle"]
fn the_lemmas_of_the_manual_hold() {
    let pages = [include_str!("../../docs/isabelle.md"), include_str!("../../README.md")];
    let blocks = pages.iter().flat_map(|page| page.split("```isabelle\n").skip(1));
    let blocks: Vec<_> = blocks.map(|block| block.split("```").next().unwrap()).collect();
    let (theory, lemmas) = blocks.split_first().unwrap();
    Session::ours().load("Example", &theory.replace("\nend\n", &format!("\n{}\nend\n", lemmas.join("\n"))));
}
