//! The command as a user runs it: output formats, exit codes and files.

mod answers;
mod files;
mod former;
mod limits;
mod manual;
mod roots;
mod serve;

use std::io::Write;
use std::process::{Command, Stdio};

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/goals.txt");

struct Run {
    code: i32,
    out: String,
    err: String,
}

fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_univ-rcf"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A command that refuses its input need not read all of it.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().expect("killed by a signal"), out: text(output.stdout), err: text(output.stderr) }
}

fn piped(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(&mut command(args), input.as_ref())
}

fn run(args: &[&str]) -> Run {
    piped(args, "")
}

fn json_lines(text: &str) -> Vec<serde_json::Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
