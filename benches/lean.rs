//! Times `univ_rcf` beside `nlinarith` in one Lean with Mathlib. `docs/lean.md` says how to run it.

#[path = "../tests/lean/corpus.rs"]
mod corpus;
#[path = "../tests/lean/prover.rs"]
mod prover;

use univ_rcf::Syntax;

use corpus::{Problem, problems};
use prover::Lean;

/// The goals for which hex's `rcf` publishes times.
const PEER: [(&str, &str); 3] = [
    ("positive-2", "forall x. x^2 + 1 > 0"),
    (
        "three-atoms-10",
        r"forall x. x^10+x^7-x^5+2*x^3-x+1 != 0 \/ (x^10+x^9+x^6-2*x^4+x^2-1 <= 0 /\ x^10-x^7+x^5-x^3+x+2 > 0)",
    ),
    ("root-50", "exists x. x^50 - 100*x^2 + 20*x - 1 = 0"),
];

/// Milliseconds. The whole time of `univ_rcf` comes first, then its parts.
struct Times {
    ours: [f64; 5],
    nlinarith: Option<f64>,
}

fn measure(lean: &Lean, problems: &[Problem]) -> Vec<Times> {
    let mut text = include_str!("measure.lean").to_owned();
    for (index, problem) in problems.iter().enumerate() {
        let replay = problem.export.split_once(" := by\n").unwrap().1.trim();
        let tactics = format!("univ_rcf, {replay}, (intros; nlinarith)");
        text += &format!("namespace P{index}\n{} := by measure [{tactics}]\nend P{index}\n", problem.statement);
    }
    let messages = lean.run("Benchmark", &text);
    assert_eq!(messages.len(), problems.len(), "{messages:#?}");
    let times = |(message, problem): (&prover::Message, &Problem)| {
        let runs: [Option<[f64; 3]>; 3] = serde_json::from_str(&message.text)
            .unwrap_or_else(|_| panic!("line {}: {}", message.pos.line, message.text));
        let [Some([tactic, link, _]), Some([replay, _, check]), nlinarith] = runs else {
            panic!("{} was not proved within the limits", problem.id)
        };
        let ours = [tactic + link, tactic - replay, replay - check, check, link].map(|time| time.max(0.0) / 1000.0);
        Times { ours, nlinarith: nlinarith.map(|[tactic, proof, _]| (tactic + proof) / 1000.0) }
    };
    messages.iter().zip(problems).map(times).collect()
}

fn median(times: impl Iterator<Item = f64>) -> f64 {
    let mut times: Vec<_> = times.collect();
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn print_row(name: &str, times: &Times) {
    let ours: String = times.ours.iter().map(|time| format!(" {time:.0} |")).collect();
    println!("| {name} |{ours} {} |", times.nlinarith.map_or("-".into(), |time| format!("{time:.0}")));
}

fn print_medians(name: &str, rows: &[&Times]) {
    let ours = std::array::from_fn(|part| median(rows.iter().map(|times| times.ours[part])));
    let theirs: Option<Vec<_>> = rows.iter().map(|times| times.nlinarith).collect();
    let nlinarith = theirs.map(|times| median(times.into_iter()));
    print_row(&format!("{name}, median of {}", rows.len()), &Times { ours, nlinarith });
}

fn main() {
    let lean = Lean::find();
    let valid = |name| problems(name).into_iter().filter(|problem| problem.valid);
    let peer = PEER.map(|(id, goal)| Problem::new(id, true, goal, Syntax::Plain));
    let single: Vec<_> = peer.into_iter().chain(valid("hard")).collect();
    println!("{}; milliseconds\n", lean.version);
    println!("| goal | `univ_rcf` | search | read | check | link | `nlinarith` |\n|---|--:|--:|--:|--:|--:|--:|");
    for (problem, times) in single.iter().zip(measure(&lean, &single)) {
        print_row(&problem.id, &times);
    }
    for name in ["goals", "statements"] {
        let problems: Vec<_> = valid(name).collect();
        let times = measure(&lean, &problems);
        print_medians(name, &times.iter().collect::<Vec<_>>());
        let shared: Vec<_> = times.iter().filter(|times| times.nlinarith.is_some()).collect();
        print_medians("those that `nlinarith` proves", &shared);
        let slowest = problems.iter().zip(&times).max_by(|a, b| a.1.ours[0].total_cmp(&b.1.ours[0])).unwrap();
        print_row(&format!("the slowest, {}", slowest.0.id), slowest.1);
    }
}
