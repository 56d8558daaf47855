//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use univ_rcf::{Options, Syntax};

/// Proves or refutes real goals that come down to one variable, with certificates that Lean and Isabelle check.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  univ-rcf prove 'forall x. x^4 - 4*x + 3 >= 0'
  univ-rcf prove 'x > 0 ==> ln(x) <= x/exp(1)'
  univ-rcf prove --file Goals.lean --to lean --output Proofs.lean
  univ-rcf solve 'x^3 > 2*x'
  univ-rcf roots 'x^5 - x - 1' --digits 30

Exit code: 0 all true or accepted; 1 a goal is false or a certificate refused; 2 bad input;
3 a goal is unknown, or a limit or the time-out was reached; 4 an internal error. The highest wins."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Decide goals, and print verdicts, certificates or proofs
    #[command(after_help = "\
Examples:
  univ-rcf prove '0 < x < 1 ==> x^3 < x' --explain --plot goal.svg
  univ-rcf prove 'exists x. x^5 = x + 1' --to isabelle
  univ-rcf prove --file goals.txt --to json --output answers.jsonl")]
    Prove(ProveArgs),
    /// Check a certificate, or a file of saved answers, with no search
    #[command(after_help = "\
Examples:
  univ-rcf check 'exists x. x^2 = 2' --cert '[ALG [:-2, 0, 1:] (1, 0) (2, 0)]'
  univ-rcf check --file answers.jsonl")]
    Check(CheckArgs),
    /// Print the set on which a formula in one variable holds
    #[command(after_help = "\
Examples:
  univ-rcf solve '(x^2 - 2)/(x - 3) >= 0'
  univ-rcf solve 'sqrt(x + 3) = x - 3' --to lean")]
    Solve(SolveArgs),
    /// Isolate the real roots of a polynomial
    #[command(after_help = "Example:\n  univ-rcf roots 'x^3 - 2*x' --digits 20")]
    Roots(RootsArgs),
    /// Print the sign of a polynomial at an algebraic number: -1, 0 or 1
    #[command(after_help = "Example:\n  univ-rcf sign 'x^3 - 3' --at 'ALG [:-2, 0, 1:] (1, 0) (2, 0)'")]
    Sign {
        /// A polynomial in plain syntax
        #[arg(value_name = "POLY", allow_hyphen_values = true)]
        polynomial: String,
        /// One entry of a root list
        #[arg(long, value_name = "ALG")]
        at: String,
        #[command(flatten)]
        time: Time,
    },
    /// Answer an SMT-LIB script as a solver does
    #[command(after_help = "Example:\n  univ-rcf smt problem.smt2")]
    Smt {
        /// The script, or - for standard input
        path: PathBuf,
        #[command(flatten)]
        time: Time,
    },
    /// Answer JSON or S-expression requests, one a line
    #[command(after_help = "Example:\n  echo '{\"goal\":\"x^2 >= 0\"}' | univ-rcf serve")]
    Serve {
        #[command(flatten)]
        time: Time,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(univ-rcf completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
#[command(group(ArgGroup::new("input").required(true).args(["goal", "file"])))]
pub struct ProveArgs {
    /// A goal in plain, Lean, Isabelle, SMT-LIB or TPTP syntax
    #[arg(allow_hyphen_values = true)]
    pub goal: Option<String>,
    /// A file of goals, or - for standard input
    #[arg(long, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// plain, lean, isabelle, smt or tptp [default: by the file's ending, or the text]
    #[arg(long, value_name = "SYNTAX")]
    pub from: Option<Syntax>,
    /// What to print
    #[arg(long, value_enum, default_value_t = To::Text)]
    pub to: To,
    /// With --to isabelle: target the development of Li, Passmore and Paulson
    #[arg(long)]
    pub paper: bool,
    /// Write the result here; a failed run leaves the file as it was
    #[arg(long, short, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// Also print the sign table and where the goal holds, or the proof in words
    #[arg(long)]
    pub explain: bool,
    /// Draw the curves, roots and failing regions of one goal
    #[arg(long, value_name = "FILE.svg")]
    pub plot: Option<PathBuf>,
    #[command(flatten)]
    pub time: Time,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum To {
    Text,
    Json,
    Sexp,
    Isabelle,
    Lean,
}

#[derive(Args)]
#[command(group(ArgGroup::new("input").required(true).args(["goal", "file"])))]
pub struct CheckArgs {
    /// The goal that the certificate should prove
    #[arg(allow_hyphen_values = true, requires = "cert")]
    pub goal: Option<String>,
    /// A root list, a cover or a proof
    #[arg(long, conflicts_with = "file")]
    pub cert: Option<String>,
    /// plain, lean, isabelle, smt or tptp [default: by the text]
    #[arg(long, value_name = "SYNTAX", conflicts_with = "file")]
    pub from: Option<Syntax>,
    /// Answers saved by `prove --to json` or `--to sexp`, or - for standard input
    #[arg(long, value_name = "ANSWERS")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub time: Time,
}

#[derive(Args)]
pub struct SolveArgs {
    /// A formula with one free variable
    #[arg(allow_hyphen_values = true)]
    pub formula: String,
    /// plain, lean, isabelle, smt or tptp [default: by the text]
    #[arg(long, value_name = "SYNTAX")]
    pub from: Option<Syntax>,
    /// What to print
    #[arg(long, value_enum, default_value_t = SolveTo::Text)]
    pub to: SolveTo,
    /// Write the result here; a failed run leaves the file as it was
    #[arg(long, short, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// Draw the curves, and where the formula fails
    #[arg(long, value_name = "FILE.svg")]
    pub plot: Option<PathBuf>,
    #[command(flatten)]
    pub time: Time,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum SolveTo {
    Text,
    Json,
    Isabelle,
    Lean,
}

#[derive(Args)]
#[command(group(ArgGroup::new("input").required(true).args(["polynomial", "file"])))]
pub struct RootsArgs {
    /// A polynomial in plain syntax
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub polynomial: Option<String>,
    /// A file with one polynomial a line, or - for standard input
    #[arg(long, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// Decimal places [default: 10 in text; JSON intervals only isolate]
    #[arg(long, value_name = "N")]
    pub digits: Option<u32>,
    /// What to print
    #[arg(long, value_enum, default_value_t = RootsTo::Text)]
    pub to: RootsTo,
    #[command(flatten)]
    pub time: Time,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum RootsTo {
    Text,
    Json,
}

#[derive(Args)]
pub struct Time {
    /// Give up on a goal after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Search this many times as long before a goal is given up as unknown
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    pub effort: u32,
}

impl Time {
    pub fn options(&self) -> Options {
        let options = Options::default().with_effort(self.effort);
        self.timeout.map_or(options.clone(), |timeout| options.with_timeout(timeout))
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0).ok_or("expected a positive number of seconds")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
