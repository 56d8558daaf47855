//! `--paper` exports, loaded unedited on the real development of Li, Passmore and Paulson.
//!
//! `UNIV_RCF_PAPER` names an Isabelle session, already built, that holds its theory `RCF_Decision_Proc`.

#[path = "common/corpus.rs"]
mod corpus;

use std::process::Command;

use univ_rcf::{Answer, Goal, Options, Source, Target, export, prove};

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
        answers.retain(is_polynomial);
        assert!(!answers.is_empty(), "{file} has no polynomial goal");
        load(&answers);
    }
}

fn is_polynomial(answer: &Answer) -> bool {
    let result = export(std::slice::from_ref(answer), Target::Paper, "");
    !result.is_err_and(|error| error.to_string().starts_with("the paper's method takes no"))
}
