//! `univ-rcf check`.

use std::io::{self, Write};
use std::path::Path;

use univ_rcf::{Error, ErrorKind, Goal, Options, SavedAnswer};

use crate::args::CheckArgs;
use crate::status::{Outcome, Status, label, refuse, report};
use crate::{batch, files};

pub fn run(args: &CheckArgs) -> Outcome {
    let options = args.time.options();
    if let Some(path) = &args.file {
        return replay(path, &options);
    }
    let options = options.started();
    let goal = Goal::parse_with(args.goal.as_deref().unwrap_or_default(), args.from, &options);
    match goal.and_then(|goal| univ_rcf::check(&goal, args.cert.as_deref().unwrap_or_default(), &options)) {
        Ok(()) => Ok(writeln!(io::stdout(), "accepted").map(|()| Status::Ok)?),
        Err(error) if error.kind() == ErrorKind::Refused => {
            Ok(writeln!(io::stdout(), "refused: {error}").map(|()| Status::False)?)
        }
        Err(error) => Ok(report(&error, None)),
    }
}

fn replay(path: &Path, options: &Options) -> Outcome {
    let (text, origin) = (files::read(path)?, files::origin(path));
    let numbered = (1..).zip(text.split(if text.contains('\n') { '\n' } else { '\r' }).map(str::trim));
    let lines: Vec<_> = numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).collect();
    if lines.is_empty() {
        return Err(refuse(&format!("{origin} holds no saved answer")));
    }
    let check =
        |&(_, line): &(usize, &str)| SavedAnswer::parse(line).map(|saved| (label(saved.goal()), saved.check(options)));
    let (mut out, mut accepted) = (io::stdout().lock(), 0);
    let emit = |&(number, _): &(usize, &str), result: Result<(String, Result<(), Error>), Error>| match result {
        Ok((_, Ok(()))) => {
            accepted += 1;
            Ok(Status::Ok)
        }
        Ok((goal, Err(error))) if error.kind() == ErrorKind::Refused => {
            Ok(writeln!(out, "refused: line {number}: {goal}\n  {error}").map(|()| Status::False)?)
        }
        Ok((_, Err(error))) | Err(error) => Ok(report(&error.on_line(number), Some(&origin))),
    };
    let status = batch::run(&lines, check, emit)?;
    writeln!(out, "{accepted} of {} accepted", lines.len())?;
    Ok(status)
}
