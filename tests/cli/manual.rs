//! Runs the commands and examples of the manual. The provers' pages are run by the provers' tests, and the tables of
//! readings in `docs/syntax.md` by the readers'.
#![cfg(unix)]

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use super::{piped, run};

const REPOSITORY: &str = env!("CARGO_MANIFEST_DIR");

fn page(name: &str) -> String {
    fs::read_to_string(Path::new(REPOSITORY).join(name)).unwrap()
}

/// Each page's name and text.
fn pages() -> impl Iterator<Item = (String, String)> {
    let files = fs::read_dir(Path::new(REPOSITORY).join("docs")).unwrap();
    let names = files.map(|file| format!("docs/{}", file.unwrap().file_name().display()));
    let names = names.filter(|name| name.ends_with(".md") && !["docs/lean.md", "docs/isabelle.md"].contains(&&**name));
    names.chain(["README.md".to_owned()]).map(|name| (name.clone(), page(&name)))
}

fn blocks<'a>(text: &'a str, language: &str) -> Vec<&'a str> {
    let opening = format!("```{language}\n");
    text.split(&opening).skip(1).map(|rest| rest.split_once("\n```").unwrap().0).collect()
}

/// The cells of each row of the table whose heading starts so.
fn table<'a>(text: &'a str, heading: &str) -> Vec<Vec<&'a str>> {
    let rows = text.split_once(heading).unwrap().1.lines().skip(2).take_while(|row| row.starts_with('|'));
    let rows: Vec<Vec<_>> = rows.map(|row| row.trim_matches(['|', ' ']).split(" | ").collect()).collect();
    assert!(rows.len() > 1, "{heading}");
    rows
}

fn code(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

/// The exit code of a command line, and all that it prints.
fn shell(line: &str, folder: &Path) -> (i32, String) {
    let binaries = Path::new(env!("CARGO_BIN_EXE_univ-rcf")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let mut bash = Command::new("bash");
    let output =
        bash.arg("-c").arg(format!("exec 2>&1; {line}")).env("PATH", path).current_dir(folder).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap().trim_end().to_owned())
}

fn flags(text: &str) -> BTreeSet<&str> {
    let words = text.split(|symbol: char| !symbol.is_ascii_alphabetic() && symbol != '-');
    words.filter(|word| word.starts_with("--") && word.len() > 2).collect()
}

fn subcommands() -> Vec<String> {
    let help = run(&["--help"]).out;
    let lines = help.split_once("Commands:\n").unwrap().1.lines().take_while(|line| !line.is_empty());
    lines.map(|line| line.split_whitespace().next().unwrap().to_owned()).filter(|name| name != "help").collect()
}

#[test]
fn console_examples_print_what_the_manual_shows() {
    let mut count = 0;
    for (name, text) in pages() {
        let folder = tempfile::tempdir().unwrap();
        for block in blocks(&text, "console") {
            for example in block.strip_prefix("$ ").unwrap().split("\n$ ") {
                let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
                assert_eq!(shell(line, folder.path()).1, shown, "{name}: {line}");
                count += 1;
            }
        }
    }
    assert!(count > 25, "only {count} examples were found");
}

/// What needs the network, a prover or a peer cannot be run here, but must name what the project has.
#[test]
fn shell_blocks_run_the_program_or_name_its_targets() {
    let exists = |path: String| [".rs", ""].iter().any(|end| Path::new(REPOSITORY).join(path.clone() + end).exists());
    for (name, text) in pages() {
        for line in blocks(&text, "sh").into_iter().flat_map(str::lines) {
            if let Some(arguments) = line.strip_prefix("cargo run --release -- ") {
                assert_eq!(shell(&format!("univ-rcf {arguments}"), Path::new(REPOSITORY)).0, 0, "{name}: {line}");
            }
            for pair in line.split_whitespace().collect::<Vec<_>>().windows(2) {
                let path = match pair {
                    ["--test", target] => format!("tests/{target}"),
                    ["--bench", target] => format!("benches/{target}"),
                    [_, path] if path.starts_with("benches/") => (*path).to_owned(),
                    _ => continue,
                };
                assert!(exists(path), "{name}: {line}");
            }
        }
    }
}

#[test]
fn the_synopsis_has_each_command_and_flag_and_no_other() {
    let text = page("docs/cli.md");
    let (synopsis, mut found) = (blocks(&text, "text")[0], 0);
    for command in subcommands() {
        let forms: Vec<_> = synopsis.split("univ-rcf ").filter(|form| form.starts_with(&command)).collect();
        let (help, all) = (run(&[&command, "-h"]).out, forms.concat());
        let options = help.lines().filter(|line| line.trim_start().starts_with('-'));
        let options: String =
            options.map(|line| line.trim_start().split("  ").next().unwrap().to_owned() + " ").collect();
        let taken = &flags(&options) - &flags("--help --timeout --effort");
        assert!(!forms.is_empty(), "{command}");
        assert_eq!(flags(&all), taken, "{command}");
        found += forms.len();
    }
    assert_eq!(found, synopsis.matches("univ-rcf ").count());
}

#[test]
fn a_command_in_the_prose_has_its_flags() {
    for (name, text) in pages() {
        let prose: String = text.split("```").step_by(2).collect();
        for line in code(&prose).filter_map(|line| line.strip_prefix("univ-rcf ")) {
            let help = run(&[line.split_whitespace().next().unwrap(), "-h"]);
            assert!(help.code == 0 && flags(line).is_subset(&flags(&help.out)), "{name}: {line}");
        }
    }
}

#[test]
fn the_examples_of_the_help_succeed() {
    let folder = tempfile::tempdir().unwrap();
    let lean = blocks(&page("README.md"), "lean")[0].to_owned();
    for (file, text) in [("Goals.lean", &*lean), ("goals.txt", "x^2 >= 0"), ("problem.smt2", "(check-sat)")] {
        fs::write(folder.path().join(file), text).unwrap();
    }
    for help in subcommands().iter().map(|command| run(&[command, "--help"]).out).chain([run(&["--help"]).out]) {
        for line in help.split_once("\nExample").unwrap().1.lines().skip(1).take_while(|line| !line.is_empty()) {
            let (status, printed) = shell(line, folder.path());
            assert_eq!(status, 0, "{line}: {printed}");
        }
    }
}

#[test]
fn the_goals_that_are_shown_as_true_are_proved() {
    let (readme, syntax) = (page("README.md"), page("docs/syntax.md"));
    let rows = table(&readme, "| it proves |").into_iter().map(|row| code(row[1]).last().unwrap());
    let files = ["lean", "isabelle"].into_iter().flat_map(|language| blocks(&readme, language));
    for goals in rows.chain(files).chain(blocks(&syntax, "text")[0].lines()) {
        let run = piped(&["prove", "--file", "-"], goals);
        assert_eq!(run.code, 0, "{goals}: {}{}", run.out, run.err);
    }
}

#[test]
fn each_function_of_the_table_is_read_in_its_syntax() {
    for row in table(&page("docs/syntax.md"), "| | plain | Lean | Isabelle |") {
        let frames = [
            ("plain", "forall x a b. TERM > 0"),
            ("lean", "example (x a b : ℝ) : TERM > x"),
            ("isabelle", "lemma fixes x a b :: real shows \"TERM > x\""),
        ];
        for ((syntax, frame), cell) in frames.into_iter().zip(&row[1..]) {
            for term in code(cell).map(|term| term.replace("(n,", "(3,").replace(" n ", " 3 ")) {
                let is_bare = term.chars().all(|symbol| symbol.is_ascii_alphabetic() || symbol == '.');
                let goal = frame.replace("TERM", &if is_bare && !term.ends_with("pi") { term + " x" } else { term });
                let read = univ_rcf::Goal::parse(&goal, Some(syntax.parse().unwrap()));
                assert!(read.is_ok(), "{goal}: {read:?}");
            }
        }
    }
}

#[test]
fn the_assertions_of_the_table_get_their_answers() {
    for row in table(&page("docs/smt.md"), "| assertions | answer |") {
        let [assertion, answer] = [row[0], row[1]].map(|cell| cell.trim_matches('`'));
        let script = format!("(declare-const x Real) (assert {assertion}) (check-sat)");
        assert_eq!(piped(&["smt", "-"], script).out.trim_end(), answer, "{assertion}");
    }
}

#[test]
fn the_certificates_that_are_shown_are_read() {
    let (covers, proofs) = (page("docs/certificates.md"), page("docs/proofs.md"));
    for certificate in blocks(&covers, "text").into_iter().flat_map(str::lines) {
        let run = run(&["check", "x^4 + 1 >= 2*x^2", "--cert", certificate]);
        assert!(run.code < 2, "{certificate}: {}", run.err);
    }
    assert_eq!(run(&["check", "exp(x) > 0", "--cert", blocks(&proofs, "text")[0]]).out, "accepted\n");
}
