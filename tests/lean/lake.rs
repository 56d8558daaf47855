//! A real Lake builds a user's project that requires this repository, at its last commit, by a git URL.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;
use tempfile::TempDir;

use crate::{MANUAL, blocks};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Older than any Lean that we support, so Lake would replace it with ours if we named one.
const TOOLCHAIN: &str = "leanprover/lean4:v4.20.0\n";

const NO_MATHLIB: &str = "options = { mathlib = \"off\" }";

const STORED: &str = "import UnivRcf.Tactic\nexample : ∃ x : Rat, x > 4 := by univ_rcf_cert \"(point 1 5)\"\n";

fn manifest(folder: &Path) -> Vec<Value> {
    let manifest: Value = serde_json::from_slice(&fs::read(folder.join("lake-manifest.json")).unwrap()).unwrap();
    manifest["packages"].as_array().unwrap().clone()
}

fn git(folder: &Path, arguments: &[&str]) -> String {
    let identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
    let output = Command::new("git").args(identity).args(arguments).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

/// The manual's `require`, for the last commit of the package `name` in `folder`.
fn require(name: &str, folder: &Path, more: &str) -> String {
    let text = blocks(MANUAL, "toml").next().unwrap().replace("UnivRcf", name);
    let text = text.replace("\"main\"", &format!("{:?}", git(folder, &["rev-parse", "HEAD"])));
    format!("{}{more}\n", text.replace("/path/to/univ-rcf", folder.to_str().unwrap()))
}

struct Project {
    folder: TempDir,
    path: Vec<PathBuf>,
}

impl Project {
    fn new(requires: &str) -> Self {
        let path = env::split_paths(&env::var_os("PATH").unwrap()).collect();
        let project = Self { folder: TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap(), path };
        project.write("lean-toolchain", TOOLCHAIN);
        project.configure(requires);
        project
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
    }

    fn configure(&self, requires: &str) {
        let library = "name = \"user\"\ndefaultTargets = [\"User\"]\n[[lean_lib]]\nname = \"User\"\n";
        self.write("lakefile.toml", &format!("{library}{requires}"));
    }

    /// Whether Lake succeeded, and what it printed. It never warns, and never touches the toolchain.
    fn lake(&self, arguments: &[&str]) -> (bool, String) {
        let mut command = Command::new(env::var_os("UNIV_RCF_LAKE").unwrap_or("lake".into()));
        command.args(arguments).current_dir(&self.folder).env("PATH", env::join_paths(&self.path).unwrap());
        let output = command.env_remove("UNIV_RCF").env_remove("CARGO_TARGET_DIR").output().expect("needs Lake");
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(!said.contains("warning"), "{said}");
        assert_eq!(fs::read_to_string(self.folder.path().join("lean-toolchain")).unwrap(), TOOLCHAIN);
        (output.status.success(), said)
    }

    fn succeeds(&self, arguments: &[&str]) {
        let (success, said) = self.lake(arguments);
        assert!(success, "{said}");
    }
}

#[test]
fn the_package_pins_no_lean_and_no_other_package() {
    for folder in [Path::new(ROOT), &Path::new(ROOT).join("lean")] {
        assert!(!folder.join("lean-toolchain").exists());
        assert!(manifest(folder).iter().all(|package| package["type"] == "path"));
    }
}

#[test]
#[cfg(unix)]
#[ignore = "needs Lake: UNIV_RCF_LAKE names a toolchain's own, not elan's"]
fn lake_builds_the_program_once_there_is_a_cargo() {
    let mut project = Project::new(&require("UnivRcf", ROOT.as_ref(), NO_MATHLIB));
    let with_cargo = project.path.clone();
    let has = |folder: &Path, program: &str| folder.join(program).exists();
    project.path.retain(|folder| !has(folder, "cargo") && !has(folder, "univ-rcf"));
    project.write("User.lean", STORED);
    project.succeeds(&["build"]);

    project.write("User.lean", "import UnivRcf.Tactic\nexample (x : Rat) : x ^ 4 + 3 ≥ 4 * x := by univ_rcf\n");
    let (success, said) = project.lake(&["build"]);
    assert!(!success && said.contains("cannot find the program `univ-rcf`. Install Rust"), "{said}");

    project.path = with_cargo;
    let (success, said) = project.lake(&["build"]);
    assert!(success && !said.contains("Built UnivRcf."), "{said}");
    assert!(has(project.folder.path(), ".lake/packages/UnivRcf/.lake/build/bin/univ-rcf"));
}

#[test]
#[ignore = "needs Lake: UNIV_RCF_LAKE names a toolchain's own, not elan's"]
fn lake_keeps_the_users_mathlib() {
    // Only its name and revision matter.
    let mathlib = TempDir::new().unwrap();
    fs::write(mathlib.path().join("lakefile.toml"), "name = \"mathlib\"\n").unwrap();
    fs::write(mathlib.path().join("lake-manifest.json"), r#"{"version": "1.1.0", "packages": []}"#).unwrap();
    for arguments in [&["init"][..], &["add", "."], &["commit", "-m", "Start"]] {
        git(mathlib.path(), arguments);
    }
    let theirs = require("mathlib", mathlib.path(), "");
    for place in ["", "subDir = \"lean\""] {
        let ours = require("UnivRcf", ROOT.as_ref(), place);
        for requires in [format!("{theirs}{ours}"), format!("{ours}{theirs}")] {
            let project = Project::new(&theirs);
            project.succeeds(&["update"]);
            let before = manifest(project.folder.path());
            project.configure(&requires);
            project.succeeds(&["update", "UnivRcf"]);
            assert!(manifest(project.folder.path()).contains(&before[0]));
        }
    }
}
