//! Runs the `console` blocks of the manual, and compares what they print.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
fn console_examples_print_what_the_manual_shows() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR"));
    let binaries = Path::new(env!("CARGO_BIN_EXE_univ-rcf")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    for page in ["README.md", "docs/cli.md", "docs/smt.md", "docs/solve.md"] {
        let (text, folder) = (fs::read_to_string(repository.join(page)).unwrap(), tempfile::tempdir().unwrap());
        let blocks = text.split("```console").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
        let examples: Vec<_> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
        assert!(!examples.is_empty(), "{page} has no example");
        for example in examples {
            let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
            let mut shell = Command::new("sh");
            let output =
                shell.arg("-c").arg(format!("exec 2>&1; {line}")).env("PATH", &path).current_dir(&folder).output();
            assert_eq!(String::from_utf8(output.unwrap().stdout).unwrap().trim_end(), shown, "{page}: {line}");
        }
    }
}

#[test]
fn the_examples_in_the_readmes_table_are_proved() {
    let table = include_str!("../../README.md").split_once("| it proves |").unwrap().1.split_once("\n\n").unwrap().0;
    let goals: Vec<_> = table.lines().skip(2).map(|row| row.rsplit('`').nth(1).unwrap()).collect();
    assert!(goals.len() > 5);
    for goal in goals {
        assert!(super::run(&["prove", goal]).out.starts_with("true"), "{goal}");
    }
}
