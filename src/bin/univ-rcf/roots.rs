//! `univ-rcf roots`.

use std::io::{self, Write};

use univ_rcf::{Error, Format, RealRoot, Source, Syntax};

use crate::args::{RootsArgs, RootsTo};
use crate::status::{Outcome, Status, label, note, report};
use crate::{batch, files};

const TEXT_DIGITS: u32 = 10;

pub fn run(args: &RootsArgs) -> Outcome {
    let lines = match &args.file {
        Some(path) => polynomials(&files::sources(path, Some(Syntax::Plain))?, &files::origin(path)),
        None => args.polynomial.iter().map(|text| (1, text.clone())).collect(),
    };
    let (json, options, origin) =
        (args.to == RootsTo::Json, args.time.options(), args.file.as_deref().map(files::origin));
    let digits = args.digits.or((!json).then_some(TEXT_DIGITS));
    let mut out = io::stdout().lock();
    let emit = |(number, line): &(usize, String), result: Result<Vec<RealRoot>, Error>| {
        match result {
            Ok(roots) if json => writeln!(out, "{}", RealRoot::to_json(&roots))?,
            Ok(roots) => {
                let (heading, indent) = if lines.len() > 1 { (label(line) + ":\n", "  ") } else { Default::default() };
                let text: String = roots.iter().map(|root| format!("{indent}{root}\n")).collect();
                write!(out, "{heading}{}", if roots.is_empty() { format!("{indent}no real roots\n") } else { text })?;
            }
            Err(error) => {
                let error = if origin.is_some() { error.on_line(*number) } else { error };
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

/// Each polynomial of a file with its first line. One that is wrapped at an operator is joined again.
fn polynomials(lines: &[Source], origin: &str) -> Vec<(usize, String)> {
    const OPERATORS: [char; 9] = ['+', '*', '·', '×', '/', '÷', '^', '=', ')'];
    let (mut found, mut wrapped) = (Vec::<(usize, String)>::new(), false);
    for line in lines {
        let (number, text) = (line.line(), line.text());
        // `- x + 1` may also begin a polynomial, but hardly after one that has been wrapped.
        let minus = text.starts_with("- ") || text.starts_with("− ");
        let unfinished = |before: &str| before.ends_with(&OPERATORS[..8]) || before.ends_with(['-', '−', '(']);
        match found.last_mut() {
            Some((first, before)) if text.starts_with(OPERATORS) || unfinished(before) || minus && wrapped => {
                if !std::mem::replace(&mut wrapped, true) {
                    note(&format!("note: {origin}, line {number} continues the polynomial of line {first}"));
                }
                before.extend([" ", text]);
            }
            before => {
                if minus && before.is_some() {
                    let how = "to continue the one before, end that line with the `-`";
                    note(&format!("note: {origin}, line {number} is read as a polynomial of its own; {how}"));
                }
                wrapped = false;
                found.push((number, text.to_owned()));
            }
        }
    }
    found
}
