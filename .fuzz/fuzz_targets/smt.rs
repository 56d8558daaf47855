//! A script, read as goals and run as a solver runs it.
#![no_main]

use std::io::sink;

use univ_rcf::{ErrorKind, Syntax, run_smt};
use univ_rcf_fuzz::{TIMEOUT, read};

libfuzzer_sys::fuzz_target!(|script: &[u8]| {
    let gravest = run_smt(script, None, Some(TIMEOUT), &mut sink(), &mut sink());
    assert!(!matches!(gravest, Ok(Some(ErrorKind::Internal))));
    read(&String::from_utf8_lossy(script), Some(Syntax::Smt));
});
