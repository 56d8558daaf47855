//! Times the Isabelle methods beside that of Li, Passmore and Paulson, for docs/performance.md.
//!
//! Needs Isabelle and `UNIV_RCF_CORPUS`. `UNIV_RCF_PAPER` names a session, already built, with their method.

#[path = "../tests/common/corpus.rs"]
mod corpus;
#[expect(dead_code, reason = "shared with the benchmark of the search")]
#[path = "search/families.rs"]
mod families;
#[path = "../tests/isabelle/lemma.rs"]
mod lemma;
#[expect(dead_code, reason = "shared with the Isabelle tests")]
#[path = "../tests/isabelle/prover.rs"]
mod prover;

use lemma::Lemma;
use prover::{Outcome, Session};

/// Each figure is the median of this many runs.
const RUNS: usize = 3;

fn main() {
    // `cargo test --all-targets` runs this program too, without the flag.
    if std::env::args().any(|argument| argument == "--bench") {
        println!("{}\n", prover::version());
        // Any other argument names a table to print; with none, all are printed.
        let names: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
        let tables: [(_, fn()); 4] =
            [("paper", beside_the_paper), ("hard", hard_goals), ("large", large_goals), ("wider", wider_goals)];
        for (name, table) in tables {
            if names.is_empty() || names.iter().any(|wanted| wanted == name) {
                table();
            }
        }
    }
}

/// 1 + p² + q² for two dense polynomials of degree 10, multiplied out.
fn dense_positive() -> Lemma {
    let mut coefficients = [0_i64; 21];
    coefficients[0] = 1;
    for step in [7, 11] {
        let p: Vec<i64> = (1..=11).map(|i| (step * i * i + 3 * i) % 19 - 9).collect();
        for (i, a) in p.iter().enumerate() {
            p.iter().enumerate().for_each(|(j, b)| coefficients[i + j] += a * b);
        }
    }
    let terms = coefficients.iter().enumerate().skip(1).rev().map(|(i, c)| format!("{c}*x^{i} + "));
    let sum = format!("{}{}", terms.collect::<String>(), coefficients[0]).replace("+ -", "- ");
    Lemma::of_plain("dense-20", &format!("forall x. {sum} > 0"))
}

/// The median run of each script, by CPU time.
fn medians(session: &Session, scripts: impl Iterator<Item = String>) -> Vec<Outcome> {
    let repeated: Vec<_> = scripts.flat_map(|script| vec![script; RUNS]).collect();
    let mut outcomes = session.run_scripts(&repeated);
    outcomes.chunks_mut(RUNS).for_each(|runs| runs.sort_by(|a, b| a.cpu.total_cmp(&b.cpu)));
    outcomes.into_iter().skip(RUNS / 2).step_by(RUNS).collect()
}

/// By root list, by cover and by search.
fn ours(lemmas: &[Lemma]) -> Vec<Outcome> {
    let scripts = lemmas.iter().flat_map(|lemma| {
        let [list, cover] =
            [lemma.answer.certificate(), lemma.answer.cover()].map(|text| lemma.with_certificate(&text));
        [list, cover, lemma.with_proof("by univ_rcf")]
    });
    let outcomes = medians(&Session::ours(), scripts);
    outcomes.iter().for_each(|outcome| assert!(outcome.is_done(), "{outcome:?}"));
    outcomes
}

fn beside_the_paper() {
    let rows = corpus::rows("statements.jsonl");
    let papers = rows.iter().filter(|row| row["id"].as_str().unwrap().starts_with("li-"));
    let lemmas: Vec<_> = papers.map(Lemma::of_row).chain([dense_positive()]).collect();
    let theirs = std::env::var("UNIV_RCF_PAPER").ok().map(|name| {
        let session = Session { name, main_theory: "RCF_Decision_Proc", ..Session::ours() };
        medians(&session, lemmas.iter().map(|lemma| lemma.with_certificate(&lemma.answer.certificate())))
    });
    let no_oracle = lemmas.iter().map(|lemma| lemma.with_proof("using [[univ_rcf_oracle = false]] by univ_rcf"));
    let no_oracle = medians(&Session::ours(), no_oracle);
    println!("| goal | the paper's | root list | ratio | cover | `univ_rcf` | elapsed | no oracle |");
    println!("|---|---|---|---|---|---|---|---|");
    for (i, (lemma, runs)) in lemmas.iter().zip(ours(&lemmas).chunks(3)).enumerate() {
        let (paper, ratio) = match theirs.as_ref().map(|outcomes| &outcomes[i]) {
            Some(run) if run.is_done() => (format!("{:.3}", run.cpu), format!("{:.0}", run.cpu / runs[0].cpu)),
            Some(run) => (run.status.clone(), String::new()),
            None => ("not run".to_owned(), String::new()),
        };
        assert!(no_oracle[i].is_done(), "{:?}", no_oracle[i]);
        let kernel = no_oracle[i].cpu;
        let [list, cover, search, elapsed] = [runs[0].cpu, runs[1].cpu, runs[2].cpu, runs[2].elapsed];
        println!(
            "| {} | {paper} | {list:.3} | {ratio} | {cover:.3} | {search:.3} | {elapsed:.3} | {kernel:.2} |",
            lemma.id
        );
    }
}

fn hard_goals() {
    let rows = corpus::rows("hard.jsonl");
    let lemmas: Vec<_> = rows.iter().filter(|row| row["valid"] == true).map(Lemma::of_row).collect();
    println!("\n| goal | reading it | root list | cover | `univ_rcf` | elapsed |\n|---|---|---|---|---|---|");
    for (lemma, runs) in lemmas.iter().zip(ours(&lemmas).chunks(3)) {
        let times = [runs[2].whole_cpu - runs[2].cpu, runs[0].cpu, runs[1].cpu, runs[2].cpu, runs[2].elapsed];
        println!("| {} | {} |", lemma.id, times.map(|seconds| format!("{seconds:.2}")).join(" | "));
    }
}

/// One run of each goal, since Isabelle takes long to read the deep ones.
fn large_goals() {
    let powers = [("trinomial", 10000), ("large-power", 2024), ("bernoulli", 2024), ("am-gm", 5000), ("bump", 1000)];
    let deep = [("max-chain", 300), ("horner", 5000), ("horner-random", 5000)];
    println!("\n| goal | reading it | `univ_rcf` | from the export |\n|---|---|---|---|");
    for (family, size) in powers.into_iter().chain(deep) {
        let Some(families::Problem::Goal(goal, _)) = families::problem(family, size, &mut families::Random(1)) else {
            panic!("{family} is no family of goals")
        };
        let lemma = Lemma::of_plain(&format!("{family}-{size}"), &goal);
        let runs = Session::ours().run_scripts(&[lemma.with_proof("by univ_rcf"), lemma.exported]);
        runs.iter().for_each(|run| assert!(run.is_done(), "{run:?}"));
        println!("| {} | {:.2} | {:.2} | {:.2} |", lemma.id, runs[0].whole_cpu - runs[0].cpu, runs[0].cpu, runs[1].cpu);
    }
}

/// One run of each goal, since the median is over the goals.
fn wider_goals() {
    let mut lines = Vec::new();
    for file in ["radicals", "transcendental", "several"] {
        let lemmas = Lemma::of_wider_rows(&format!("{file}.jsonl"));
        let searches = lemmas.iter().map(|lemma| lemma.with_proof("by univ_rcf"));
        let scripts: Vec<_> = searches.chain(lemmas.iter().map(|lemma| lemma.exported.clone())).collect();
        let outcomes = Session::ours().run_scripts(&scripts);
        let columns = outcomes.chunks(lemmas.len()).map(|runs| {
            let mut times: Vec<_> = runs.iter().filter(|run| run.is_done()).map(|run| run.cpu).collect();
            times.sort_by(f64::total_cmp);
            format!("{} | {:.3} | {:.2}", times.len(), times[times.len() / 2], times[times.len() - 1])
        });
        lines.push(format!("| {file} | {} | {} |", lemmas.len(), columns.collect::<Vec<_>>().join(" | ")));
        for (lemma, outcome) in lemmas.iter().cycle().zip(&outcomes).filter(|(_, outcome)| !outcome.is_done()) {
            println!("not proved: {}: {}", lemma.id, outcome.text);
        }
    }
    println!("\n| set | goals | by `univ_rcf` | median | slowest | from the export | median | slowest |");
    println!("|---|---|---|---|---|---|---|---|\n{}", lines.join("\n"));
}
