//! Corpus rows as Isabelle lemmas that await a proof.

use serde_json::Value;
use univ_rcf::{Answer, Goal, Options, Target, export, prove};

pub struct Lemma {
    pub id: String,
    pub answer: Answer,
    /// The goal itself, also when it is false, and `using assms` if it has any.
    statement: String,
}

impl Lemma {
    pub fn of_row(row: &Value) -> Self {
        let id = row["id"].as_str().unwrap();
        match row["statement"].as_str() {
            Some(text) => {
                let facts = if text.contains("assumes") { " using assms" } else { "" };
                Self { id: id.to_owned(), answer: answer(text), statement: format!("{text}{facts}") }
            }
            None => Self::of_plain(id, row["formula"].as_str().unwrap()),
        }
    }

    /// The export prints the statement.
    pub fn of_plain(id: &str, goal: &str) -> Self {
        let answer = answer(goal);
        let theory = export(std::slice::from_ref(&answer), Target::Isabelle, "Goal").unwrap();
        let exported = &theory[theory.find("\nlemma").unwrap()..theory.rfind("by (univ_rcf_cert").unwrap()];
        let statement = if answer.is_valid() { exported.to_owned() } else { exported.replacen("\"\\<not> ", "\"", 1) };
        Self { id: id.to_owned(), answer, statement }
    }

    pub fn with_proof(&self, proof: &str) -> String {
        format!("{} {proof}", self.statement)
    }

    pub fn with_certificate(&self, certificate: &str) -> String {
        self.with_proof(&format!("by (univ_rcf_cert \"{certificate}\")"))
    }
}

fn answer(goal: &str) -> Answer {
    prove(&Goal::parse(goal, None).unwrap(), &Options::default()).unwrap()
}
