//! The component in `isabelle/`, in a real Isabelle.

#[path = "../common/corpus.rs"]
mod corpus;
mod known_answers;
mod lemma;
mod messages;
#[expect(dead_code, reason = "the times are for the benchmark")]
mod prover;

use prover::Session;

#[test]
#[ignore = "needs Isabelle"]
fn every_shape_of_goal_is_proved_with_the_pinned_oracles() {
    Session::ours().load("Shapes", include_str!("Shapes.thy"));
}

#[test]
#[ignore = "needs Isabelle"]
fn the_pinned_export_loads_unedited() {
    let snapshot = include_str!("../snapshots/export__isabelle.snap");
    Session::without_program().load("Examples", snapshot.splitn(3, "---\n").last().unwrap());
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
