//! `univ-rcf roots`.

use std::io::{self, Write};

use univ_rcf::{Error, Format, RealRoot, Syntax};

use crate::args::{RootsArgs, RootsTo};
use crate::status::{Outcome, Status, label, report};
use crate::{batch, files};

const TEXT_DIGITS: u32 = 10;

pub fn run(args: &RootsArgs) -> Outcome {
    let sources = args.file.as_deref().map(|path| files::sources(path, Some(Syntax::Plain))).transpose()?;
    let lines: Vec<_> = match &sources {
        Some(sources) => sources.iter().map(|source| (source.line(), source.text())).collect(),
        None => args.polynomial.iter().map(|text| (1, text.as_str())).collect(),
    };
    let (json, options, origin) =
        (args.to == RootsTo::Json, args.time.options(), args.file.as_deref().map(files::origin));
    let digits = args.digits.or((!json).then_some(TEXT_DIGITS));
    let mut out = io::stdout().lock();
    let emit = |&(number, line): &(usize, &str), result: Result<Vec<RealRoot>, Error>| {
        match result {
            Ok(roots) if json => writeln!(out, "{}", RealRoot::to_json(&roots))?,
            Ok(roots) => {
                let (heading, indent) = if lines.len() > 1 { (label(line) + ":\n", "  ") } else { Default::default() };
                let text: String = roots.iter().map(|root| format!("{indent}{root}\n")).collect();
                write!(out, "{heading}{}", if roots.is_empty() { format!("{indent}no real roots\n") } else { text })?;
            }
            Err(error) => {
                let error = if origin.is_some() { error.on_line(number) } else { error };
                if json {
                    writeln!(out, "{}", error.to_record(line, Format::Json))?;
                }
                return Ok(report(&error, origin.as_deref()));
            }
        }
        Ok(Status::Ok)
    };
    batch::run(&lines, |(_, line)| univ_rcf::roots(line, digits, &options), emit)
}
