//! Runs a real Lean on the files under `lean/`, with plain `lean` and no Lake.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, iter};

use serde::Deserialize;
use sha2::{Digest, Sha256};

pub struct Lean {
    pub version: String,
    /// Holds the compiled modules and the files that tests write.
    pub folder: PathBuf,
}

#[derive(Debug, Deserialize)]
pub struct Message {
    pub severity: String,
    pub pos: Position,
    #[serde(rename = "data")]
    pub text: String,
}

#[derive(Debug, Deserialize)]
pub struct Position {
    pub line: usize,
}

fn package() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("lean")
}

/// The file of a module, relative to the package.
pub fn file_of(module: &str) -> String {
    module.replace('.', "/") + ".lean"
}

pub fn source(module: &str) -> String {
    fs::read_to_string(package().join(file_of(module))).unwrap_or_else(|error| panic!("{module}: {error}"))
}

/// The modules of our package that `text` imports, directly or not, each after its own imports.
pub fn imports(text: &str) -> Vec<String> {
    fn visit(text: &str, found: &mut Vec<String>) {
        for line in text.lines() {
            let line = line.trim_start_matches("public ").trim_start_matches("meta ");
            let module = line.strip_prefix("import ").map(|module| module.trim_start_matches("all ").to_owned());
            if let Some(module) = module.filter(|module| module.starts_with("UnivRcf") && !found.contains(module)) {
                visit(&source(&module), found);
                found.push(module);
            }
        }
    }
    let mut found = Vec::new();
    visit(text, &mut found);
    found
}

fn command() -> Command {
    let mut command = Command::new(env::var_os("UNIV_RCF_LEAN").unwrap_or("lean".into()));
    command.current_dir(package());
    command
}

fn output(command: &mut Command) -> Output {
    command.output().unwrap_or_else(|error| panic!("needs Lean: put `lean` on PATH or set UNIV_RCF_LEAN ({error})"))
}

impl Lean {
    /// The Lean that `UNIV_RCF_LEAN` names, or else the one on `PATH`.
    pub fn find() -> Self {
        let printed = String::from_utf8(output(command().arg("--version")).stdout).unwrap();
        let number = printed.split_once("version ").and_then(|(_, rest)| rest.split([',', ')']).next());
        let number = number.unwrap_or_else(|| panic!("`lean --version` printed {printed:?}"));
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("lean-{number}"));
        fs::create_dir_all(&folder).unwrap();
        Self { version: format!("Lean {number}"), folder }
    }

    fn messages(&self, arguments: &[&Path]) -> Vec<Message> {
        let inherited = env::var_os("LEAN_PATH");
        let path = iter::once(self.folder.clone()).chain(inherited.iter().flat_map(env::split_paths));
        let mut command = command();
        command.env("LEAN_PATH", env::join_paths(path).unwrap()).env("UNIV_RCF", env!("CARGO_BIN_EXE_univ-rcf"));
        let Output { status, stdout, stderr } = output(command.arg("--json").args(arguments));
        let parse = |line| serde_json::from_str(line).unwrap_or_else(|_| panic!("Lean printed {line}"));
        let messages: Vec<Message> = str::from_utf8(&stdout).unwrap().lines().map(parse).collect();
        let failed = messages.iter().any(|message| message.severity == "error");
        assert_eq!(status.code(), Some(failed.into()), "Lean crashed: {}", String::from_utf8_lossy(&stderr));
        messages
    }

    /// Compiles what `text` imports, unless this Lean has compiled the same sources before.
    /// Any message fails, the warning about `sorry` too.
    pub fn build_imports(&self, text: &str) {
        let lock = File::create(self.folder.join("lock")).unwrap();
        lock.lock().unwrap();
        let sources: BTreeMap<_, _> =
            imports(text).into_iter().map(|module| (module.clone(), source(&module))).collect();
        for module in imports(text) {
            let inputs = imports(&sources[&module]).into_iter().chain([module.clone()]);
            let hash = inputs.fold(Sha256::new(), |hash, input| hash.chain_update(&sources[&input])).finalize();
            let file = file_of(&module);
            let target = self.folder.join(&file);
            let stamp = target.with_extension("hash");
            if fs::read(&stamp).is_ok_and(|old| old == hash[..]) {
                continue;
            }
            fs::create_dir_all(target.parent().unwrap()).unwrap();
            fs::write(&stamp, "").unwrap();
            let messages = self.messages(&["-o".as_ref(), &target.with_extension("olean"), file.as_ref()]);
            assert!(messages.is_empty(), "{} on {file}: {messages:#?}", self.version);
            fs::write(stamp, hash).unwrap();
        }
    }

    /// What Lean says of `text`, which is kept in the file `name` for a look afterwards.
    pub fn run(&self, name: &str, text: &str) -> Vec<Message> {
        self.build_imports(text);
        let file = self.folder.join(file_of(name));
        fs::write(&file, text).unwrap();
        self.messages(&[&file])
    }
}
