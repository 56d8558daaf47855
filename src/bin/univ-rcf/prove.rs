//! `univ-rcf prove`.

use std::io::{self, Write};
use std::path::Path;

use univ_rcf::{Error, ErrorKind, Format, Goal, Options, Source, Syntax, Target, Theorem};

use crate::args::{ProveArgs, To};
use crate::status::{Outcome, Status, fail, label, note, refuse, report};
use crate::{batch, files};

/// A goal that is not yet parsed.
enum Job<'a> {
    Argument(&'a str),
    InFile(Source),
}

impl Job<'_> {
    fn text(&self) -> &str {
        match self {
            Self::Argument(text) => text,
            Self::InFile(source) => source.text(),
        }
    }
}

/// One goal's results, made on a worker thread.
struct Solved {
    valid: bool,
    notes: Vec<String>,
    theorem: Option<Theorem>,
    line: Option<String>,
    explanation: Option<String>,
    /// A goal that cannot be drawn still has its verdict.
    picture: Option<Result<String, Error>>,
}

pub fn run(args: &ProveArgs) -> Outcome {
    let output = files::named(&args.output);
    files::check_distinct([args.file.as_deref(), output, args.plot.as_deref()])?;
    let Some(path) = output else { return answer_all(args, &mut io::stdout().lock()) };
    let mut result = Vec::new();
    let outcome = answer_all(args, &mut result).and_then(|status| match status {
        Status::Ok | Status::False => files::write(path, &result).map(|()| status),
        _ => Ok(status),
    });
    if !matches!(outcome, Ok(Status::Ok | Status::False)) && !result.is_empty() {
        note(&format!("note: {} is left as it was; what was answered goes to standard output", path.display()));
        io::stdout().write_all(&result)?;
    }
    outcome
}

fn target(args: &ProveArgs) -> Outcome<Option<Target>> {
    match (args.to, args.paper) {
        (To::Isabelle, true) => Ok(Some(Target::Paper)),
        (_, true) => Err(refuse("--paper goes with --to isabelle")),
        (To::Isabelle, false) => Ok(Some(Target::Isabelle)),
        (To::Lean, false) => Ok(Some(Target::Lean)),
        (To::Text | To::Json | To::Sexp, false) => Ok(None),
    }
}

fn format(args: &ProveArgs) -> Option<Format> {
    match args.to {
        To::Json => Some(Format::Json),
        To::Sexp => Some(Format::Sexp),
        To::Text | To::Isabelle | To::Lean => None,
    }
}

fn jobs(args: &ProveArgs) -> Outcome<Vec<Job<'_>>> {
    let Some(path) = &args.file else { return Ok(args.goal.iter().map(|text| Job::Argument(text)).collect()) };
    Ok(files::sources(path, args.from.or_else(|| Syntax::from_path(path)))?.into_iter().map(Job::InFile).collect())
}

fn answer_all(args: &ProveArgs, out: &mut dyn Write) -> Outcome {
    let (target, jobs, origin) = (target(args)?, jobs(args)?, args.file.as_deref().map(files::origin));
    if args.plot.is_some() && jobs.len() > 1 {
        return Err(refuse(&format!("--plot draws one goal, and the file holds {}", jobs.len())));
    }
    let mut theorems = Vec::new();
    let emit = |job: &Job<'_>, result: Result<Solved, Error>| {
        let solved = match result {
            Ok(solved) => solved,
            Err(error) => {
                if let Some(format) = format(args) {
                    writeln!(out, "{}", error.to_record(job.text(), format))?;
                }
                return Ok(report(&error, origin.as_deref()));
            }
        };
        let status = if solved.valid { Status::Ok } else { Status::False };
        solved.line.iter().try_for_each(|line| writeln!(out, "{line}"))?;
        solved.notes.iter().for_each(|text| note(&format!("note: {text}")));
        match solved.explanation {
            Some(table) if args.to == To::Text => writeln!(out, "\n{table}{}", if jobs.len() > 1 { "\n" } else { "" })?,
            Some(table) => note(&table),
            None => {}
        }
        theorems.extend(solved.theorem);
        match args.plot.as_ref().zip(solved.picture) {
            Some((path, Ok(picture))) => files::write(path, picture.as_bytes())?,
            Some((_, Err(error))) => return Ok(report(&error, origin.as_deref())),
            None => {}
        }
        Ok(status)
    };
    let status = batch::run(&jobs, |job| solve(args, target, job), emit)?;
    if let Some(target) = target.filter(|_| !theorems.is_empty()) {
        let text = target.file(&theorems, &theory_name(args));
        let text = text.map_err(|error| fail(&error, origin.as_deref()))?;
        out.write_all(text.as_bytes())?;
    }
    Ok(status)
}

/// The name of the `.thy` file that is written, else the stem of the output or the input.
fn theory_name(args: &ProveArgs) -> String {
    let [output, input] = [&args.output, &args.file].map(files::named);
    let theory = output.filter(|path| path.extension().is_some_and(|ending| ending == "thy"));
    let name = theory.and_then(Path::file_name).or_else(|| output.or(input)?.file_stem());
    name.map_or("Goals".into(), |name| name.to_string_lossy().into_owned())
}

fn solve(args: &ProveArgs, target: Option<Target>, job: &Job<'_>) -> Result<Solved, Error> {
    let options = args.time.options().started();
    match job {
        Job::Argument(text) => solve_goal(args, target, &Goal::parse_with(text, args.from, &options)?, None, &options),
        Job::InFile(source) => {
            let heading = source.name().map_or_else(|| label(source.text()), label);
            let place = |error: Error| if error.line().is_none() { error.on_line(source.line()) } else { error };
            let goal = source.parse_with(&options).map_err(place)?;
            solve_goal(args, target, &goal, Some(&heading), &options).map_err(|error| error.on_line(source.line()))
        }
    }
}

fn solve_goal(
    args: &ProveArgs,
    target: Option<Target>,
    goal: &Goal,
    heading: Option<&str>,
    options: &Options,
) -> Result<Solved, Error> {
    let answer = univ_rcf::prove(goal, options).inspect_err(|error| {
        // A picture helps most where there is no verdict. The error for that is the one to report.
        if let Some(path) = args.plot.as_ref().filter(|_| error.kind() == ErrorKind::Unknown)
            && let Ok(picture) = univ_rcf::plot(goal, options)
        {
            _ = files::write(path, picture.as_bytes());
        }
    })?;
    let theorem = target.map(|target| target.theorem(&answer, options)).transpose()?;
    let line = match (format(args), args.to) {
        (Some(format), _) => Some(answer.to_record(format)),
        (None, To::Text) => {
            let mut text = answer.to_string();
            text.insert_str(
                text.find('\n').unwrap_or(text.len()),
                &heading.map(|h| format!(": {h}")).unwrap_or_default(),
            );
            Some(text)
        }
        _ => None,
    };
    let explanation = args.explain.then(|| answer.explain(options)).transpose()?;
    let picture = args.plot.as_ref().map(|_| answer.plot(options));
    Ok(Solved { valid: answer.is_valid(), notes: answer.notes().to_vec(), theorem, line, explanation, picture })
}
