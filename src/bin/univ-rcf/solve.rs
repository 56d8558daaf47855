//! `univ-rcf solve`.

use std::io::{self, Write};
use std::path::Path;

use univ_rcf::{Error, Format, Goal, Options, Solution, Target};

use crate::args::{SolveArgs, SolveTo};
use crate::files;
use crate::status::{Outcome, Status, fail, note};

pub fn run(args: &SolveArgs) -> Outcome {
    let (options, output) = (args.time.options().started(), files::named(&args.output));
    files::check_distinct([output, args.plot.as_deref()])?;
    let goal = Goal::parse_with(&args.formula, args.from, &options);
    let solution = goal.and_then(|goal| univ_rcf::solve(&goal, &options));
    let (solution, text) =
        match solution.and_then(|solution| text(args, &solution, output, &options).map(|text| (solution, text))) {
            Ok(solved) => solved,
            Err(error) => {
                if args.to == SolveTo::Json {
                    writeln!(io::stdout(), "{}", error.to_record(&args.formula, Format::Json))?;
                }
                return Err(fail(&error, None));
            }
        };
    match output {
        Some(path) => files::write(path, text.as_bytes())?,
        None => io::stdout().write_all(text.as_bytes())?,
    }
    solution.note().inspect(|text| note(&format!("note: {text}")));
    if let Some(path) = &args.plot {
        files::write(path, solution.plot(&options).map_err(|error| fail(&error, None))?.as_bytes())?;
    }
    Ok(Status::Ok)
}

fn text(args: &SolveArgs, solution: &Solution, output: Option<&Path>, options: &Options) -> Result<String, Error> {
    let target = match args.to {
        SolveTo::Text => return Ok(format!("{solution}\n")),
        SolveTo::Json => return Ok(solution.to_json() + "\n"),
        SolveTo::Isabelle => Target::Isabelle,
        SolveTo::Lean => Target::Lean,
    };
    let theory = output.and_then(Path::file_name).map_or("Solution".into(), |name| name.to_string_lossy());
    target.file(&[target.theorem(&solution.theorem(target, options)?, options)?], &theory)
}
