//! Times `univ-rcf` beside z3, FLINT and PARI, checks every answer, and prints the tables of docs/performance.md.

mod answers;
#[path = "../../tests/common/corpus.rs"]
mod corpus;
mod families;
mod smt;
mod tools;
mod wide;

use clap::Parser;

use crate::families::{Problem, Random};
use crate::tools::{Ours, Peer};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const GOALS: &str = "chebyshev-bound-20 chebyshev-bound-60 chebyshev-bound-false-40 interlacing-30 wilkinson-cases-20 \
    exp-taylor-40 exp-taylor-100 exp-product-30 mignotte-positive-50 mignotte-witness-50 mignotte-false-50 squares-40 \
    double-roots-50 shared-root-41 many-atoms-200 abs-sum-21 poles-12";
const LARGE: &str = "trinomial-10000 large-power-2024 bernoulli-2024 am-gm-5000 bump-1000 horner-5000 \
    horner-rising-5000 horner-random-5000 max-chain-300 max-chain-spread-300";
const ROOTS: &str = "wilkinson-200 chebyshev-300 laguerre-200 hermite-200 mignotte-100 mignotte-wide-250 random-1000 \
    random-wide-200 repeated-180";
const GROWTH: &str = "random-1000 chebyshev-100 mignotte-100 squares-40 chebyshev-bound-20 random-bits-1000 \
    mignotte-bits-16 squares-bits-100 many-atoms-200 many-atoms-2000 abs-sum-21";

#[derive(Parser)]
struct Options {
    /// Tables (goals, large, roots, corpus, wide, growth), or problems such as chebyshev-500
    #[arg(default_values = ["goals", "large", "roots", "corpus", "wide", "growth"])]
    work: Vec<String>,
    /// Multiplies the size of each problem
    #[arg(long, default_value_t = 1.0)]
    scale: f64,
    /// Seeds the random families
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Seconds that a peer may take; 0 leaves the peers out
    #[arg(long, default_value_t = 10)]
    cap: u32,
    /// Prints the named problems instead, as input for a profiler
    #[arg(long)]
    print: bool,
    /// Passed by `cargo bench`, and not by `cargo test`
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> std::result::Result<(), String> {
    // Restating Horner's form for z3 recurses for each degree.
    let worker = std::thread::Builder::new().stack_size(1 << 30).spawn(|| run().map_err(|error| error.to_string()));
    worker.map_err(|error| error.to_string())?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn run() -> Result<()> {
    let options = Options::parse();
    for work in options.work.iter().filter(|_| options.bench) {
        match work.as_str() {
            "goals" => options.compare(GOALS)?,
            "large" => options.compare(LARGE)?,
            "roots" => options.compare(ROOTS)?,
            "corpus" | "wide" if std::env::var_os("UNIV_RCF_CORPUS").is_none() => {
                println!("\nThe corpus is missing: UNIV_RCF_CORPUS is not set.");
            }
            "corpus" => options.corpus()?,
            "wide" => wide::table(options.cap)?,
            "growth" => options.growth()?,
            name if options.print => match options.problem(name, 1.0)?.1 {
                Problem::Goal(goal, _) => println!("{goal}"),
                Problem::Roots(poly, _) => println!("{poly}"),
            },
            name => options.compare(name)?,
        }
    }
    Ok(())
}

fn heading(columns: &str) {
    println!("\n| {columns} |\n|---|{}", "--:|".repeat(columns.matches('|').count()));
}

/// Two or three significant digits.
fn figure(value: f64) -> String {
    format!("{value:.*}", usize::from(value < 10.0) + usize::from(value < 1.0))
}

fn cost(ours: &Ours) -> String {
    format!("{} | {}", figure(ours.seconds * 1e3), ours.megabytes.map_or("missing".to_owned(), figure))
}

/// One peer's time over ours, problem by problem.
#[derive(Default)]
struct Ratios {
    values: Vec<f64>,
    capped: bool,
}

impl Ratios {
    /// Records a run, and gives its two columns.
    fn add<T>(&mut self, peer: &Peer<T>, ours: &Ours, cap: u32) -> String {
        let (seconds, mark) = match peer {
            Peer::Missing => return format!("{} | ", if cap == 0 { "not run" } else { "missing" }),
            Peer::Capped => (f64::from(cap), "> "),
            Peer::Answered(_, seconds) => (*seconds, ""),
        };
        self.capped |= !mark.is_empty();
        self.values.push(seconds / ours.seconds);
        format!("{mark}{} | {mark}{}", figure(seconds * 1e3), figure(seconds / ours.seconds))
    }

    fn report(&self, peer: &str) {
        if let [_, _, ..] = self.values[..] {
            let mean = (self.values.iter().map(|ratio| ratio.ln()).sum::<f64>() / self.values.len() as f64).exp();
            let least = self.values.iter().copied().fold(f64::INFINITY, f64::min);
            let mark = if self.capped { "> " } else { "" };
            println!("\nRatio to {peer}: geometric mean {mark}{}, least {}.", figure(mean), figure(least));
        }
    }
}

/// Runs `univ-rcf`, and checks its answer against what is known.
fn solve(problem: &Problem) -> Result<Ours> {
    let ours = match problem {
        Problem::Goal(goal, _) => tools::ours("prove", goal)?,
        Problem::Roots(poly, _) => tools::ours("roots", &poly.to_string())?,
    };
    let [answer] = &ours.answers[..] else { return Err("expected one answer".into()) };
    match problem {
        Problem::Goal(_, valid) => answers::check_verdict(answer, *valid)?,
        Problem::Roots(poly, known) => {
            let count = answers::check_roots(answer, poly)?;
            if let Some(known) = known.filter(|&known| known != count) {
                return Err(format!("found {count} roots of {known}").into());
            }
        }
    }
    Ok(ours)
}

impl Options {
    fn problem(&self, name: &str, growth: f64) -> Result<(String, Problem)> {
        let unknown = || format!("`{name}` is neither a table nor a family with a size");
        let (family, size) = name.rsplit_once('-').ok_or_else(unknown)?;
        let size = (size.parse::<f64>().map_err(|_| unknown())? * self.scale * growth).ceil().max(1.0) as usize;
        let problem = families::problem(family, size, &mut Random(self.seed)).ok_or_else(unknown)?;
        Ok((format!("{family}-{size}"), problem))
    }

    fn ask<T>(&self, peer: impl FnOnce(u32) -> Result<Peer<T>>) -> Result<Peer<T>> {
        if self.cap == 0 { Ok(Peer::Missing) } else { peer(self.cap) }
    }

    /// Runs one z3 on these goals, and checks its verdicts too.
    fn z3(&self, goals: &[(&str, bool)]) -> Result<Peer<Vec<String>>> {
        let scripts = goals.iter().map(|(goal, _)| smt::script(goal)).collect::<std::result::Result<Vec<_>, _>>()?;
        let (scripts, if_true): (Vec<_>, Vec<_>) = scripts.into_iter().unzip();
        let peer = self.ask(|cap| tools::z3(&scripts.concat(), cap))?;
        if let Peer::Answered(answers, _) = &peer
            && !answers
                .iter()
                .zip(if_true)
                .map(|(answer, if_true)| answer == if_true)
                .eq(goals.iter().map(|goal| goal.1))
        {
            return Err("z3 disagrees with a known verdict".into());
        }
        Ok(peer)
    }

    /// A table of goals, or one of polynomials.
    fn compare(&self, names: &str) -> Result<()> {
        let [mut z3, mut flint, mut pari] = <[Ratios; 3]>::default();
        for (index, name) in names.split(' ').enumerate() {
            let (name, problem) = self.problem(name, 1.0)?;
            let ours = solve(&problem).map_err(|error| format!("{name}: {error}"))?;
            let (columns, rest) = match &problem {
                Problem::Goal(goal, valid) => {
                    let (answer, peer) = (&ours.answers[0], z3.add(&self.z3(&[(goal, *valid)])?, &ours, self.cap));
                    if names == LARGE || answer["format"] != 1 {
                        let (format, bytes) = (&answer["format"], answer["cover"].as_str().map_or(0, str::len));
                        (
                            "goal | ms | MB | format | bytes to check | z3 ms | ratio",
                            format!("{format} | {bytes} | {peer}"),
                        )
                    } else {
                        let [cells, checks] = answers::cover_cost(answer)?;
                        ("goal | ms | MB | cells | sign checks | z3 ms | ratio", format!("{cells} | {checks} | {peer}"))
                    }
                }
                Problem::Roots(poly, _) => {
                    let count = ours.answers[0]["roots"].as_array().map_or(0, Vec::len);
                    let peers = [self.ask(|cap| tools::flint(poly, cap))?, self.ask(|cap| tools::pari(poly, cap))?];
                    if peers.iter().any(|peer| matches!(peer, Peer::Answered(theirs, _) if *theirs != count)) {
                        return Err(format!("{name}: a peer does not find {count} roots").into());
                    }
                    let (flint, pari) = (flint.add(&peers[0], &ours, self.cap), pari.add(&peers[1], &ours, self.cap));
                    let columns = "polynomial | ms | MB | call ms | roots | FLINT ms | ratio | PARI ms | ratio";
                    let call = figure(tools::call(&poly.to_string())? * 1e3);
                    (columns, format!("{call} | {count} | {flint} | {pari}"))
                }
            };
            if index == 0 {
                heading(columns);
            }
            println!("| {name} | {} | {rest} |", cost(&ours));
        }
        [(z3, "z3"), (flint, "FLINT"), (pari, "PARI")].iter().for_each(|(ratios, peer)| ratios.report(peer));
        Ok(())
    }

    /// All goals of the corpus in one process.
    fn corpus(&self) -> Result<()> {
        let rows = corpus::rows("goals.jsonl");
        let goals = rows.iter().map(|row| row["formula"].as_str().zip(row["valid"].as_bool()));
        let goals: Vec<_> = goals.collect::<Option<_>>().ok_or("a row lacks `formula` or `valid`")?;
        let ours = tools::ours("prove", &goals.iter().map(|goal| goal.0).collect::<Vec<_>>().join("\n"))?;
        if ours.answers.len() != goals.len() {
            return Err(format!("{} answers to {} goals", ours.answers.len(), goals.len()).into());
        }
        ours.answers.iter().zip(&goals).try_for_each(|(answer, goal)| answers::check_verdict(answer, goal.1))?;
        let costs = ours.answers.iter().map(answers::cover_cost).collect::<Result<Vec<_>>>()?;
        let [cells, checks] = [0, 1].map(|column| {
            let mut values: Vec<_> = costs.iter().map(|cost| cost[column]).collect();
            values.sort_unstable();
            format!("{}, {}", values[values.len() / 2], values[values.len() - 1])
        });
        let peer = Ratios::default().add(&self.z3(&goals)?, &ours, self.cap);
        heading("batch | ms | MB | cells: median, most | sign checks: median, most | z3 ms | ratio");
        println!("| {} goals | {} | {cells} | {checks} | {peer} |", goals.len(), cost(&ours));
        Ok(())
    }

    /// Each problem beside one of ten times its size.
    fn growth(&self) -> Result<()> {
        heading("problem | ms | MB | at ten times the size: ms | MB | growth in time");
        for name in GROWTH.split(' ') {
            let ((name, small), (_, large)) = (self.problem(name, 1.0)?, self.problem(name, 10.0)?);
            let (small, large) = (solve(&small)?, solve(&large)?);
            println!("| {name} | {} | {} | {} |", cost(&small), cost(&large), figure(large.seconds / small.seconds));
        }
        Ok(())
    }
}
