//! The problems with known answers in the folder that `UNIV_RCF_CORPUS` names, as Lean theorems.

#[path = "../common/corpus.rs"]
mod files;

use serde::Deserialize;
use univ_rcf::{ErrorKind, Goal, Options, Syntax, Target, export, prove};

pub struct Problem {
    pub id: String,
    pub valid: bool,
    /// The goal as a theorem, up to the `:=`. It may be false.
    pub statement: String,
    /// The export, without its first lines and its import.
    pub export: String,
}

#[derive(Deserialize)]
struct Row {
    #[serde(alias = "name")]
    id: String,
    valid: bool,
    formula: Option<String>,
    system: Option<String>,
    statement: Option<String>,
    text: Option<String>,
}

impl Problem {
    /// `text` is in plain syntax or in Lean. There is none if the program cannot settle it.
    pub fn new(id: &str, valid: bool, text: &str, syntax: Syntax) -> Option<Self> {
        let answer = Goal::parse(text, Some(syntax)).and_then(|goal| prove(&goal, &Options::default()));
        let answer = match answer {
            Err(error) if error.kind() == ErrorKind::Unknown => return None,
            answer => answer.unwrap_or_else(|error| panic!("{id}: {error}")),
        };
        assert_eq!(answer.is_valid(), valid, "{id}");
        let file = export(&[answer], Target::Lean, "Goal").unwrap();
        let export = file.split_once("import UnivRcf\n").unwrap().1.to_owned();
        let exported = export.split_once(" := by\n").unwrap().0;
        let statement = match syntax {
            Syntax::Lean => text.to_owned(),
            _ if valid => exported.to_owned(),
            _ => exported.replacen("_false : ¬ ", " : ", 1),
        };
        Some(Self { id: id.to_owned(), valid, statement, export })
    }

    pub fn by_tactic(&self) -> String {
        format!("{} := by univ_rcf", self.statement)
    }
}

fn rows(name: &str) -> impl Iterator<Item = Row> {
    files::rows(&format!("{name}.jsonl")).into_iter().map(|row| serde_json::from_value(row).unwrap())
}

/// The plain and the Lean rows of `NAME.jsonl` that the program settles.
pub fn problems(name: &str) -> Vec<Problem> {
    let problem = |row: Row| match (row.formula, row.system.as_deref()) {
        (Some(formula), _) => Problem::new(&row.id, row.valid, &formula, Syntax::Plain),
        (None, Some("lean")) => Problem::new(&row.id, row.valid, &row.statement?, Syntax::Lean),
        _ => None,
    };
    let problems: Vec<_> = rows(name).filter_map(problem).collect();
    assert!(!problems.is_empty(), "{name} has no problem for Lean");
    problems
}

/// The rows of `statements-wider.jsonl` as their authors typed them, with no export.
pub fn typed() -> Vec<Problem> {
    let problem = |row: Row| {
        let text = row.text.unwrap();
        let statement = format!("open Real Set in\n{}", text.rsplit_once(":=").unwrap().0);
        Problem { id: row.id, valid: row.valid, statement, export: String::new() }
    };
    rows("statements-wider").map(problem).collect()
}
