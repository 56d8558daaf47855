//! `--paper` exports, loaded unedited on the real development of Li, Passmore and Paulson.
//!
//! `UNIV_RCF_PAPER` names an Isabelle session, already built, that holds its theory `RCF_Decision_Proc`.

#[path = "common/corpus.rs"]
mod corpus;

use std::process::Command;

use univ_rcf::{Answer, Goal, Options, Source, Target, export, prove};

/// The paper's method takes minutes from about degree 20.
const MAX_DEGREE: u32 = 12;

fn load(answers: &[Answer]) {
    let session = std::env::var("UNIV_RCF_PAPER").expect("set UNIV_RCF_PAPER to the session of the development");
    let isabelle = std::env::var_os("UNIV_RCF_ISABELLE").unwrap_or("isabelle".into());
    let folder = tempfile::tempdir().unwrap();
    let theory = export(answers, Target::Paper, "Exported").unwrap();
    std::fs::write(folder.path().join("Exported.thy"), &theory).unwrap();
    // As a theory of that session, it finds the development as it would in the development's own folder.
    let program = format!(
        r#"val _ = Thy_Info.use_theories (Options.default ()) "{session}" [("Exported", Position.none)];
        val _ = writeln ("loaded " ^ Context.theory_base_name (Thy_Info.get_theory "{session}.Exported"))"#
    );
    let output = Command::new(isabelle)
        .args(["process", "-l", &session, "-e", &program])
        .current_dir(&folder)
        .output()
        .expect("Isabelle is on PATH or in UNIV_RCF_ISABELLE");
    let log = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    if !output.status.success() || !log.contains("loaded Exported") {
        panic!("{log}\nthe theory is in {}", folder.keep().display());
    }
    println!("{} goals, {} calls of the paper's method", answers.len(), theory.matches("by (univ_rcf_cert").count());
}

#[test]
#[ignore = "needs Isabelle and the paper's development in UNIV_RCF_PAPER"]
fn shapes_that_the_method_cannot_read_are_restated() {
    let sources = Source::split(include_str!("paper/shapes.txt"), None).unwrap();
    let answers = sources.iter().map(|source| prove(&source.parse()?, &Options::default()));
    load(&answers.collect::<Result<Vec<_>, _>>().unwrap());
}

#[test]
#[ignore = "needs Isabelle, the paper's development in UNIV_RCF_PAPER, and the corpus in UNIV_RCF_CORPUS"]
fn every_polynomial_goal_of_the_corpus_loads() {
    for (file, field) in [("goals.jsonl", "formula"), ("statements.jsonl", "statement")] {
        let rows = corpus::rows(file).into_iter().filter(|row| row["system"] != "lean");
        let goals = rows.map(|row| Goal::parse(row[field].as_str().unwrap(), None));
        let mut answers: Vec<_> = goals.map(|goal| prove(&goal.unwrap(), &Options::default()).unwrap()).collect();
        answers.retain(|answer| degree(answer).is_some_and(|degree| degree <= MAX_DEGREE));
        assert!(!answers.is_empty(), "{file} has no polynomial goal");
        load(&answers);
    }
}

/// The highest power in the restatement, which is multiplied out, if the goal is polynomial.
fn degree(answer: &Answer) -> Option<u32> {
    let theory = match export(std::slice::from_ref(answer), Target::Paper, "") {
        Err(error) if error.to_string().starts_with("the paper's method takes no") => return None,
        theory => theory.unwrap(),
    };
    let restatements = theory.split("\nlemma ").filter(|lemma| lemma.contains("by (univ_rcf_cert"));
    let exponents = restatements.flat_map(|lemma| lemma.split('^').skip(1));
    let number = |text: &str| text.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok();
    Some(exponents.filter_map(number).max().unwrap_or(1))
}
