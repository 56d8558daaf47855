//! The component as a user registers it, in a home folder of its own.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Output};

use crate::prover::{component, isabelle};

fn assert_success(output: &Output) {
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{out}{err}");
}

#[test]
#[ignore = "needs Isabelle, and builds the program and a session afresh"]
fn after_the_steps_of_the_manual_the_method_finds_the_program() {
    let home = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| {
        isabelle(|command| command.args(arguments).env("USER_HOME", home.path()).env_remove("UNIV_RCF"))
    };
    let session = home.path().join("session");
    fs::create_dir(&session).unwrap();
    fs::write(session.join("ROOT"), "session User = Univ_RCF + theories User").unwrap();
    let theory = r#"theory User imports "Univ_RCF.Univ_RCF" begin lemma "0 < (x::real)^2 + 1" by univ_rcf end"#;
    fs::write(session.join("User.thy"), theory).unwrap();

    let steps = include_str!("../../docs/isabelle.md").split_once("```sh\n").unwrap().1.split_once("```").unwrap().0;
    for step in steps.lines() {
        let words = step.strip_prefix("isabelle ").unwrap().split(' ');
        let words: Vec<_> =
            words.map(|word| word.replace('"', "").replace("$PWD", env!("CARGO_MANIFEST_DIR"))).collect();
        assert_success(&run(&words.iter().map(String::as_str).collect::<Vec<_>>()));
    }
    assert_success(&run(&["build", "-D", session.to_str().unwrap()]));
}

/// The tool with the settings that Isabelle would give it, and only `bin` and the system's folders on `PATH`.
fn setup_tool(home: &Path, component: &Path) -> Output {
    let script = r#"set -a; source "$COMPONENT/etc/settings"; exec "$COMPONENT/lib/Tools/univ_rcf_setup""#;
    let mut command = Command::new("bash");
    command.args(["-c", script]).env_clear().env("PATH", format!("{}/bin:/usr/bin:/bin", home.display()));
    command.env("COMPONENT", component).env("USER_HOME", home).env("ISABELLE_HOME_USER", home.join("my isabelle"));
    command.env("ISABELLE_PLATFORM_FAMILY", "linux").output().unwrap()
}

#[test]
fn a_failed_build_fails_the_tool() {
    let home = tempfile::tempdir().unwrap();
    let cargo = home.path().join("bin/cargo");
    fs::create_dir(home.path().join("bin")).unwrap();
    fs::write(&cargo, "#!/bin/sh\nprintf '<%s>' \"$@\"\nexit 101\n").unwrap();
    fs::set_permissions(&cargo, fs::Permissions::from_mode(0o755)).unwrap();
    let output = setup_tool(home.path(), &component());
    assert_eq!(output.status.code(), Some(101));
    let arguments = String::from_utf8(output.stdout).unwrap();
    assert!(arguments.ends_with(&format!("<--root><{}/my isabelle/univ-rcf>", home.path().display())), "{arguments}");
}

#[test]
fn a_component_outside_a_checkout_is_explained() {
    let home = tempfile::tempdir().unwrap();
    let copy = home.path().join("isabelle");
    for file in ["etc/settings", "lib/Tools/univ_rcf_setup"] {
        fs::create_dir_all(copy.join(file).parent().unwrap()).unwrap();
        fs::copy(component().join(file), copy.join(file)).unwrap();
    }
    let output = setup_tool(home.path(), &copy);
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("is not inside a checkout of univ-rcf"));
}
