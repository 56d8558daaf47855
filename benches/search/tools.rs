//! Runs and times `univ-rcf` and its peers.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::time::Instant;

use serde_json::Value;
use tempfile::NamedTempFile;

use crate::Result;
use crate::families::Poly;

/// A copy of the program, as `cargo install` makes. The file that the linker has just written starts more slowly.
static BINARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let built = Path::new(env!("CARGO_BIN_EXE_univ-rcf"));
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join(built.file_name().unwrap_or_default());
    std::fs::copy(built, &copy).map_or_else(|_| built.to_owned(), |_| copy)
});
/// Each figure is the best of this many runs, or of as many as start within `REPEAT_SECONDS`.
const RUNS: usize = 20;
const REPEAT_SECONDS: f64 = 1.0;

/// What came of asking a peer.
pub enum Peer<T> {
    Missing,
    /// No answer within the cap.
    Capped,
    Answered(T, f64),
}

/// The answers of one `univ-rcf` process, and what it cost.
pub struct Ours {
    pub answers: Vec<Value>,
    pub seconds: f64,
    /// By GNU time, where that is installed.
    pub megabytes: Option<f64>,
}

fn file(text: &str) -> Result<NamedTempFile> {
    let mut file = NamedTempFile::new()?;
    writeln!(file, "{text}")?;
    Ok(file)
}

/// The output and wall time of a process, or `None` if it is not installed.
fn run(command: &mut Command) -> Result<Option<(Output, f64)>> {
    let start = Instant::now();
    match command.output() {
        Ok(output) => Ok(Some((output, start.elapsed().as_secs_f64()))),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error.into()),
    }
}

fn best<T>(mut once: impl FnMut() -> Result<Peer<T>>) -> Result<Peer<T>> {
    let start = Instant::now();
    let mut first = once()?;
    if let Peer::Answered(_, least) = &mut first {
        for _ in (1..RUNS).take_while(|_| start.elapsed().as_secs_f64() < REPEAT_SECONDS) {
            if let Peer::Answered(_, seconds) = once()? {
                *least = least.min(seconds);
            }
        }
    }
    Ok(first)
}

fn stdout(output: &Output) -> String {
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn failure(name: &str, output: &Output) -> Box<dyn std::error::Error> {
    format!("{name} failed: {:.300} {:.300}", String::from_utf8_lossy(&output.stderr), stdout(output)).into()
}

/// Times the whole process of `univ-rcf prove` or `univ-rcf roots` on a file.
pub fn ours(command: &str, input: &str) -> Result<Ours> {
    let input = file(input)?;
    let args = [command, "--to", "json", "--file"].map(Path::new).into_iter().chain([input.path()]).collect::<Vec<_>>();
    let once = || match run(Command::new(&*BINARY).args(&args))? {
        Some((output, seconds)) if matches!(output.status.code(), Some(0 | 1)) => Ok(Peer::Answered(output, seconds)),
        Some((output, _)) => Err(failure("univ-rcf", &output)),
        None => Ok(Peer::Missing),
    };
    let Peer::Answered(output, seconds) = best(once)? else {
        return Err(format!("{} is missing", BINARY.display()).into());
    };
    let kilobytes = run(Command::new("time").args(["-f", "%M"]).arg(&*BINARY).args(&args))?
        .and_then(|(output, _)| String::from_utf8_lossy(&output.stderr).lines().last()?.parse::<f64>().ok());
    let answers = stdout(&output).lines().map(serde_json::from_str).collect::<serde_json::Result<_>>()?;
    Ok(Ours { answers, seconds, megabytes: kilobytes.map(|kilobytes| kilobytes * 1024.0 / 1e6) })
}

/// Times the library's `roots` on the text of a polynomial, which leaves out what FLINT is not charged for: starting.
pub fn call(polynomial: &str) -> Result<f64> {
    let once = || {
        let start = Instant::now();
        Ok(Peer::Answered(univ_rcf::roots(polynomial, None, &Default::default())?, start.elapsed().as_secs_f64()))
    };
    if let Peer::Answered(_, seconds) = best(once)? { Ok(seconds) } else { Err("the call was not timed".into()) }
}

/// Times the whole z3 process, and gives its answers.
pub fn z3(script: &str, cap: u32) -> Result<Peer<Vec<String>>> {
    let script = file(script)?;
    best(|| {
        let limit = format!("-T:{cap}");
        let Some((output, seconds)) = run(Command::new("z3").args(["-smt2", &limit]).arg(script.path()))? else {
            return Ok(Peer::Missing);
        };
        let answers: Vec<_> = stdout(&output).lines().map(str::to_owned).collect();
        match answers.iter().find(|answer| !matches!(answer.as_str(), "sat" | "unsat")) {
            None if output.status.success() => Ok(Peer::Answered(answers, seconds)),
            Some(answer) if answer == "timeout" => Ok(Peer::Capped),
            _ => Err(failure("z3", &output)),
        }
    })
}

/// Reads the count and the seconds that a peer has measured itself.
fn counted(name: &str, output: &Output) -> Result<Peer<usize>> {
    match stdout(output).split_whitespace().collect::<Vec<_>>()[..] {
        [count, seconds] => Ok(Peer::Answered(count.parse()?, seconds.parse()?)),
        _ => Err(failure(name, output)),
    }
}

/// FLINT's count of distinct real roots. Starting Python and reading the polynomial are not timed.
pub fn flint(poly: &Poly, cap: u32) -> Result<Peer<usize>> {
    let input = file(&poly.0.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "))?;
    let script = include_str!("flint_peer.py");
    best(|| match run(Command::new("python3").args(["-c", script]).arg(input.path()).arg(cap.to_string()))? {
        None => Ok(Peer::Missing),
        Some((output, _)) if String::from_utf8_lossy(&output.stderr).contains("No module named") => Ok(Peer::Missing),
        Some((output, _)) if output.status.to_string().contains("SIGALRM") => Ok(Peer::Capped),
        Some((output, _)) => counted("FLINT", &output),
    })
}

/// PARI's count of distinct real roots. Starting gp and reading the polynomial are not timed.
pub fn pari(poly: &Poly, cap: u32) -> Result<Peer<usize>> {
    // gp's clock ticks in milliseconds, so a quick call is repeated.
    let script = file(&format!(
        "p = {poly}; runs = 0; start = getwalltime();\n\
         n = alarm({cap}, until(getwalltime() - start >= 50, c = polsturm(p); runs++); c);\n\
         if(type(n) == \"t_INT\", printf(\"%d %.6f\", n, (getwalltime() - start) / 1000 / runs), print(n)); quit"
    ))?;
    best(|| match run(Command::new("gp").args(["-q", "-f", "-s", "2000000000"]).arg(script.path()))? {
        None => Ok(Peer::Missing),
        Some((output, _)) if stdout(&output).contains("alarm") => Ok(Peer::Capped),
        Some((output, _)) => counted("PARI", &output),
    })
}
