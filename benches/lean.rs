//! Times `univ_rcf` beside `nlinarith` in one Lean with Mathlib. `docs/performance.md` says how to run it.

#[path = "../tests/lean/corpus.rs"]
mod corpus;
#[path = "../tests/lean/large.rs"]
mod large;
#[path = "../tests/lean/prover.rs"]
mod prover;

use univ_rcf::Syntax;

use corpus::{Problem, problems, typed};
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

/// Microseconds of the tactic, of the kernel on its proof, and of the kernel on its lemmas. `None` if it failed.
type Run = Option<[f64; 3]>;

fn run(lean: &Lean, problems: &[Problem], tactics: impl Fn(&Problem) -> String) -> Vec<Vec<Run>> {
    let mut text = include_str!("measure.lean").to_owned();
    for (index, problem) in problems.iter().enumerate() {
        let tactics = tactics(problem);
        text += &format!("namespace P{index}\n{} := by measure [{tactics}]\nend P{index}\n", problem.statement);
    }
    let messages = lean.run("Benchmark", &text);
    assert_eq!(messages.len(), problems.len(), "{messages:#?}");
    let parse = |said: &prover::Message| {
        serde_json::from_str(&said.text).unwrap_or_else(|_| panic!("line {}: {}", said.pos.line, said.text))
    };
    messages.iter().map(parse).collect()
}

fn measure(lean: &Lean, problems: &[Problem]) -> Vec<Times> {
    let tactics = |problem: &Problem| {
        format!("univ_rcf, {}, (intros; nlinarith)", problem.export.split_once(" := by\n").unwrap().1.trim())
    };
    let times = |(runs, problem): (Vec<Run>, &Problem)| {
        let [Some([tactic, link, _]), Some([replay, _, check]), nlinarith] = runs[..] else {
            panic!("{} was not proved within the limits", problem.id)
        };
        let ours = [tactic + link, tactic - replay, replay - check, check, link].map(|time| time.max(0.0) / 1000.0);
        Times { ours, nlinarith: nlinarith.map(|[tactic, proof, _]| (tactic + proof) / 1000.0) }
    };
    run(lean, problems, tactics).into_iter().zip(problems).map(times).collect()
}

/// How many statements each tactic proves as their authors typed them, and how fast.
fn compare_as_typed(lean: &Lean) {
    const TACTICS: [&str; 5] = ["univ_rcf", "positivity", "norm_num", "grind", "nlinarith"];
    let problems: Vec<_> = typed().into_iter().filter(|problem| problem.valid).collect();
    let runs = run(lean, &problems, |_| TACTICS.map(|tactic| format!("(intros; {tactic})")).join(", "));
    println!("\n| tactic | proves, of {} | median |\n|---|--:|--:|", problems.len());
    for (index, tactic) in TACTICS.iter().enumerate() {
        let times = || runs.iter().filter_map(|runs| runs[index]).map(|[tactic, proof, _]| (tactic + proof) / 1000.0);
        println!("| `{tactic}` | {} | {:.0} |", times().count(), median(times()));
    }
    let others = runs.iter().filter(|runs| runs[1..].iter().any(Option::is_some)).count();
    println!("| the last four together | {others} | |");
}

/// The CPU seconds that Lean takes on a file, which it must accept. Linux counts them for the children of a process.
fn cpu_seconds(lean: &Lean, text: &str) -> f64 {
    let spent = || {
        let stat = std::fs::read_to_string("/proc/self/stat").expect("needs Linux");
        let fields = stat.rsplit_once(") ").unwrap().1.split(' ').skip(13).take(2);
        fields.map(|ticks| ticks.parse::<f64>().unwrap() / 100.0).sum::<f64>()
    };
    let text = format!("import UnivRcf\nset_option warn.sorry false\n{text}");
    lean.build_imports(&text);
    let before = spent();
    let messages = lean.run("Large", &text);
    assert!(messages.is_empty(), "{messages:#?}");
    spent() - before
}

/// Whole runs of Lean, since reading a large statement can cost more than proving it.
fn measure_large(lean: &Lean, wanted: impl Fn(&str) -> bool) {
    let deep = [("horner", 5000), ("horner-random", 5000), ("max-chain", 300)];
    let members: Vec<_> = large::POWERS.into_iter().chain(deep).filter(|(family, _)| wanted(family)).collect();
    if members.is_empty() {
        return;
    }
    println!("\nCPU seconds of a whole run; the import alone takes {:.1}\n", cpu_seconds(lean, ""));
    println!("| goal | the statement alone | export | `univ_rcf` |\n|---|--:|--:|--:|");
    for problem in members.into_iter().map(large::member) {
        let files = [&format!("{} := sorry", problem.statement), &problem.export, &problem.by_tactic()];
        let [statement, export, tactic] = files.map(|text| cpu_seconds(lean, text));
        println!("| `{}` | {statement:.1} | {export:.1} | {tactic:.1} |", problem.id);
    }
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

/// With arguments, only the sets or families that they name are run.
fn main() {
    let chosen: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let wanted = |name: &str| chosen.is_empty() || chosen.iter().any(|choice| choice == name);
    let lean = Lean::find();
    let valid = |name| problems(name).into_iter().filter(|problem| problem.valid);
    println!("{}; milliseconds\n", lean.version);
    println!("| goal | `univ_rcf` | search | read | check | link | `nlinarith` |\n|---|--:|--:|--:|--:|--:|--:|");
    if wanted("hard") {
        let peer = PEER.map(|(id, goal)| Problem::new(id, true, goal, Syntax::Plain).unwrap());
        let single: Vec<_> = peer.into_iter().chain(valid("hard")).collect();
        for (problem, times) in single.iter().zip(measure(&lean, &single)) {
            print_row(&problem.id, &times);
        }
    }
    for name in ["goals", "statements", "radicals", "transcendental", "several"] {
        if !wanted(name) {
            continue;
        }
        let problems: Vec<_> = valid(name).collect();
        let times = measure(&lean, &problems);
        print_medians(name, &times.iter().collect::<Vec<_>>());
        let shared: Vec<_> = times.iter().filter(|times| times.nlinarith.is_some()).collect();
        if !shared.is_empty() {
            print_medians("those that `nlinarith` proves", &shared);
        }
        let slowest = problems.iter().zip(&times).max_by(|a, b| a.1.ours[0].total_cmp(&b.1.ours[0])).unwrap();
        print_row(&format!("the slowest, {}", slowest.0.id), slowest.1);
    }
    if wanted("statements-wider") {
        compare_as_typed(&lean);
    }
    measure_large(&lean, |family| wanted("large") || wanted(family));
}
