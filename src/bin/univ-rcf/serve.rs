//! `univ-rcf serve`.

use std::io::{self, BufRead, Read, Write};
use std::path::Path;

use univ_rcf::{Format, MAX_INPUT_BYTES, Options};

use crate::files::unreadable;
use crate::status::{Outcome, Status};

pub fn run(options: &Options) -> Outcome {
    let (mut input, mut out) = (io::stdin().lock(), io::stdout().lock());
    while let Some(line) = next_line(&mut input).map_err(|error| unreadable(Path::new("-"), &error))? {
        let format = if line.trim_ascii_start().starts_with(b"(") { Format::Sexp } else { Format::Json };
        match univ_rcf::decode(line) {
            Ok(request) if request.trim().is_empty() => continue,
            Ok(request) => writeln!(out, "{}", univ_rcf::respond(request.trim(), options))?,
            Err(error) => writeln!(out, "{}", error.to_record("", format))?,
        }
        out.flush()?;
    }
    Ok(Status::Ok)
}

/// Of a line past the limit, only enough is kept for `decode` to refuse it.
fn next_line(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut line = Vec::new();
    input.by_ref().take(MAX_INPUT_BYTES as u64 + 1).read_until(b'\n', &mut line)?;
    if line.len() > MAX_INPUT_BYTES && !line.ends_with(b"\n") {
        input.skip_until(b'\n')?;
    }
    Ok(Some(line).filter(|line| !line.is_empty()))
}
