//! The problems with known answers, read in place from the folder that `UNIV_RCF_CORPUS` names.

use std::path::PathBuf;

pub fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("UNIV_RCF_CORPUS").expect("needs the corpus: set UNIV_RCF_CORPUS")).join(name)
}

/// The rows of a `.jsonl` file; there is at least one.
pub fn rows(name: &str) -> Vec<serde_json::Value> {
    let text = std::fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"));
    let rows: Vec<_> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!rows.is_empty(), "{name} is empty");
    rows
}
