//! The `univ-rcf` command: arguments, files and exit codes around the library.

mod args;
mod batch;
mod check;
mod files;
mod prove;
mod roots;
mod serve;
mod solve;
mod status;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Cli, Command};
use status::{Outcome, Status, Stop};

fn main() -> ExitCode {
    let status = match run(Cli::parse().command) {
        Ok(status) | Err(Stop::Reported(status)) => status,
        Err(Stop::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => Status::Ok,
        Err(Stop::Io(error)) => status::complain(&format!("cannot write the result: {error}")),
    };
    ExitCode::from(status as u8)
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Prove(args) => prove::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Solve(args) => solve::run(&args),
        Command::Roots(args) => roots::run(&args),
        Command::Sign { polynomial, at, time } => match univ_rcf::sign(&polynomial, &at, &time.options()) {
            Ok(sign) => Ok(writeln!(io::stdout(), "{}", sign as i8).map(|()| Status::Ok)?),
            Err(error) => Ok(status::report(&error, None)),
        },
        Command::Smt { path, time } => {
            let (script, origin) = (files::open(&path)?, files::origin(&path));
            let gravest =
                univ_rcf::run_smt_with(script, Some(&origin), &time.options(), &mut io::stdout(), &mut io::stderr())?;
            Ok(gravest.map_or(Status::Ok, Status::of))
        }
        Command::Serve { time } => serve::run(&time.options()),
        Command::Completions { shell } => {
            // The generator panics if its writer fails, as a closed pipe would make it.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "univ-rcf", &mut script);
            Ok(io::stdout().write_all(&script).map(|()| Status::Ok)?)
        }
    }
}
