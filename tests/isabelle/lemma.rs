//! Corpus rows as Isabelle lemmas that await a proof.

use serde_json::Value;
use univ_rcf::{Answer, Error, Goal, Options, Target, export, prove};

pub struct Lemma {
    pub id: String,
    pub answer: Answer,
    /// The goal itself, also when it is false, and `using assms` if it has any.
    statement: String,
    /// The lemma and its proof, as `--to isabelle` writes them.
    pub exported: String,
}

impl Lemma {
    pub fn of_row(row: &Value) -> Self {
        let id = row["id"].as_str().unwrap();
        match row["statement"].as_str() {
            Some(text) => {
                let facts = if text.contains("assumes") { " using assms" } else { "" };
                Self { statement: format!("{text}{facts}"), ..Self::of_plain(id, text) }
            }
            None => Self::of_plain(id, row["formula"].as_str().unwrap()),
        }
    }

    /// The true rows that the program proves, and whose statement has the same meaning in Isabelle.
    pub fn of_wider_rows(file: &str) -> Vec<Self> {
        let rows = crate::corpus::rows(file);
        let true_rows: Vec<_> = rows.iter().filter(|row| row["valid"] == true).collect();
        let proved = |row: &&Value| {
            let answer = answer(row["formula"].as_str().unwrap()).ok()?;
            assert!(answer.is_valid(), "{row}");
            Some((row["name"].as_str().unwrap().to_owned(), answer))
        };
        let proved: Vec<_> = true_rows.iter().filter_map(proved).collect();
        let count = proved.len();
        let lemmas: Vec<_> = proved.into_iter().filter_map(|(id, answer)| Self::of_answer(&id, answer).ok()).collect();
        println!("{file}: {} true, {count} proved by the program, {} exported", true_rows.len(), lemmas.len());
        assert!(!lemmas.is_empty());
        lemmas
    }

    pub fn of_plain(id: &str, goal: &str) -> Self {
        Self::of_answer(id, answer(goal).unwrap()).unwrap()
    }

    /// The export prints the statement.
    fn of_answer(id: &str, answer: Answer) -> Result<Self, Error> {
        let theory = export(std::slice::from_ref(&answer), Target::Isabelle, "Goal")?;
        let exported = theory[theory.find("\nlemma").unwrap()..theory.rfind("\nend").unwrap()].to_owned();
        let stated = &exported[..exported.find("by (univ_rcf_cert").unwrap()];
        let statement = if answer.is_valid() { stated.to_owned() } else { stated.replacen("\"\\<not> ", "\"", 1) };
        Ok(Self { id: id.to_owned(), answer, statement, exported })
    }

    pub fn with_proof(&self, proof: &str) -> String {
        format!("{} {proof}", self.statement)
    }

    pub fn with_certificate(&self, certificate: &str) -> String {
        self.with_proof(&format!("by (univ_rcf_cert \"{certificate}\")"))
    }
}

fn answer(goal: &str) -> Result<Answer, Error> {
    prove(&Goal::parse(goal, None)?, &Options::default())
}
