//! Runs a real Isabelle.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::Mutex;

use tempfile::TempDir;

/// Seconds that one job may take.
const JOB_LIMIT: u32 = 300;

pub fn component() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("isabelle")
}

pub fn isabelle(configure: impl FnOnce(&mut Command) -> &mut Command) -> Output {
    // Two builds at once would both write the parent's heap.
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    let program = std::env::var_os("UNIV_RCF_ISABELLE").unwrap_or_else(|| "isabelle".into());
    configure(&mut Command::new(program)).output().expect("needs Isabelle: put it on PATH or set UNIV_RCF_ISABELLE")
}

pub fn version() -> String {
    String::from_utf8_lossy(&isabelle(|command| command.arg("version")).stdout).trim().to_owned()
}

/// What became of one job of `Driver.thy`.
#[derive(Debug)]
pub struct Outcome {
    /// `done`, `error`, `timeout` or `exception`.
    pub status: String,
    /// CPU seconds for the whole job, the reading of the statement included.
    pub whole_cpu: f64,
    /// Seconds for the last command.
    pub elapsed: f64,
    pub cpu: f64,
    pub text: String,
}

impl Outcome {
    pub fn is_done(&self) -> bool {
        self.status == "done"
    }

    /// The proof that the method offered.
    pub fn offer(&self) -> Option<&str> {
        self.text.find("by (univ_rcf_cert").map(|start| &self.text[start..])
    }

    pub fn is_error(&self, fragment: &str) -> bool {
        self.status == "error" && self.text.contains(fragment)
    }
}

/// The session on top of which theories are loaded.
pub struct Session {
    pub name: String,
    pub main_theory: &'static str,
    /// The value of `UNIV_RCF`.
    pub program: PathBuf,
}

impl Session {
    pub fn ours() -> Self {
        Self::with_program(env!("CARGO_BIN_EXE_univ-rcf"))
    }

    /// For proofs that must not need the program.
    pub fn without_program() -> Self {
        Self::with_program(component().join("no-such-program"))
    }

    pub fn with_program(program: impl Into<PathBuf>) -> Self {
        Self { name: "Univ_RCF".to_owned(), main_theory: "Univ_RCF", program: program.into() }
    }

    /// Loads the theory `name`, and panics with Isabelle's messages if that fails.
    pub fn load(&self, name: &str, text: &str) {
        self.load_with(name, &[(&format!("{name}.thy"), text)]);
    }

    /// The same for a theory among several files.
    pub fn load_with(&self, name: &str, files: &[(&str, &str)]) {
        self.build(name, files);
    }

    /// Runs each piece of Isar text by itself.
    pub fn run_scripts(&self, scripts: &[String]) -> Vec<Outcome> {
        self.run_jobs(&format!("Driver.run_scripts \\<^theory> {JOB_LIMIT}"), scripts)
    }

    /// `ml` must call `Driver.each_job`.
    pub fn run_jobs(&self, ml: &str, jobs: &[String]) -> Vec<Outcome> {
        let Self { name, main_theory, .. } = self;
        let theory = format!("theory Jobs imports \"{name}.{main_theory}\" Driver begin ML \\<open>{ml}\\<close> end");
        let lines: Vec<_> = jobs.iter().map(|job| job.trim().replace('\n', "\t")).collect();
        let files = [("Jobs.thy", &*theory), ("Driver.thy", include_str!("Driver.thy")), ("jobs", &lines.join("\n"))];
        let outcomes = fs::read_to_string(self.build("Jobs", &files).path().join("outcomes")).unwrap();
        let outcome = |line: &str| {
            let [status, whole_cpu, elapsed, cpu, text] = line.split('\t').collect::<Vec<_>>()[..] else {
                panic!("not an outcome: {line}")
            };
            let [whole_cpu, elapsed, cpu] = [whole_cpu, elapsed, cpu].map(|seconds| seconds.parse().unwrap());
            Outcome { status: status.to_owned(), whole_cpu, elapsed, cpu, text: text.to_owned() }
        };
        let outcomes: Vec<_> = outcomes.lines().map(outcome).collect();
        assert_eq!(outcomes.len(), jobs.len());
        outcomes
    }

    fn build(&self, theory: &str, files: &[(&str, &str)]) -> TempDir {
        let folder = tempfile::tempdir().unwrap();
        let options = "threads = 1, parallel_proofs = 0";
        let library = "\"HOL-Computational_Algebra";
        let uses_library = files.iter().any(|(_, text)| text.contains(library));
        let sessions = if uses_library { format!("sessions {library}\"") } else { String::new() };
        let root = format!("session Univ_RCF_Test = {} + options [{options}] {sessions} theories {theory}", self.name);
        for (name, text) in files.iter().chain([&("ROOT", &*root)]) {
            fs::write(folder.path().join(name), text).unwrap();
        }
        // With -c, a run is never skipped as up to date.
        let output = isabelle(|command| {
            command.args(["build", "-c", "-d"]).arg(component()).arg("-d").arg(folder.path());
            command.arg("Univ_RCF_Test").env("UNIV_RCF", &self.program)
        });
        let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        assert!(output.status.success(), "Isabelle rejects {theory}:\n{out}{err}");
        folder
    }
}
