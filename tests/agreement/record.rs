//! A prover's verdicts on the cases, kept from a real run and tied by a hash to what it checked.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::cases::Case;

pub struct Prover {
    pub name: &'static str,
    pub cases: fn() -> Vec<Case>,
    /// The checker's files, relative to the repository.
    pub sources: fn() -> Vec<PathBuf>,
    /// The text that puts the cases through the checker.
    pub script: fn(&[Case]) -> String,
    /// Has the real prover run the script. Panics if there is none.
    pub run: fn(&str) -> Run,
}

#[derive(Serialize, Deserialize)]
pub struct Run {
    pub version: String,
    /// By the name of the case.
    pub accepted: BTreeMap<String, bool>,
}

#[derive(Serialize, Deserialize)]
pub struct Record {
    pub hash: String,
    #[serde(flatten)]
    pub run: Run,
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

impl Prover {
    fn path(&self) -> PathBuf {
        repository().join(format!("tests/agreement/recorded/{}.json", self.name))
    }

    fn hash(&self) -> String {
        let mut hasher = Sha256::new();
        let sources = (self.sources)().into_iter().map(|path| fs::read_to_string(repository().join(path)).unwrap());
        for text in sources.chain([(self.script)(&(self.cases)())]) {
            hasher.update(Sha256::digest(text.replace("\r\n", "\n")));
        }
        hasher.finalize()[..8].iter().map(|byte| format!("{byte:02x}")).collect()
    }

    /// The recorded run, which must be of today's checker and cases.
    pub fn recorded(&self) -> Record {
        let how = format!("run `UNIV_RCF_RECORD=1 cargo test --test agreement -- --ignored {}`", self.name);
        let text = fs::read_to_string(self.path()).unwrap_or_else(|_| panic!("no run is recorded: {how}"));
        let record: Record = serde_json::from_str(&text).unwrap();
        assert_eq!(record.hash, self.hash(), "the recorded run is stale: {how}");
        record
    }

    /// Runs the real prover and checks its verdicts. With `UNIV_RCF_RECORD` set, it records them first.
    pub fn run_for_real(&self) {
        let cases = (self.cases)();
        let record = Record { hash: self.hash(), run: (self.run)(&(self.script)(&cases)) };
        if std::env::var_os("UNIV_RCF_RECORD").is_some() {
            fs::write(self.path(), serde_json::to_string_pretty(&record).unwrap() + "\n").unwrap();
        }
        let wrong = cases.iter().filter(|case| record.run.accepted.get(case.name) != Some(&case.good));
        assert_eq!(wrong.map(|case| case.name).collect::<Vec<_>>(), [""; 0], "{} disagrees", record.run.version);
    }
}
