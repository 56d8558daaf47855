import Lake
open Lake DSL System

/-!
Two things are missing on purpose, so that adding this package moves nothing of the user's: there is
no `lean-toolchain`, which Lake would copy, and `lake-manifest.json` pins no package.
-/

package UnivRcf where
  version := v!"0.1.0"
  description := "A tactic for real inequalities, checked by the kernel alone"
  license := "MIT OR Apache-2.0"
  srcDir := "lean"
  testDriver := "UnivRcfTest"

-- Lake prefers the project's own Mathlib. A project with none gets the release for its Lean.
meta if get_config? mathlib != some "off" then
require mathlib from git "https://github.com/leanprover-community/mathlib4" @ s!"v{Lean.versionString}"

/-- Builds the `univ-rcf` program where the tactic looks for it. Stored proofs need no program, so
the build goes on without cargo, and if cargo fails. -/
target program pkg : Unit := do
  let sources := Job.mixArray <| ← #["src", "templates"].mapM fun (name : String) =>
    inputDir (pkg.dir / name) (text := true) fun _ => true
  let manifests := Job.mixArray <| ← #["Cargo.toml", "Cargo.lock"].mapM fun (name : String) =>
    inputTextFile (pkg.dir / name)
  (sources.mix manifests).mapM fun _ => do
    let file := (pkg.buildDir / "bin" / "univ-rcf").addExtension FilePath.exeExtension
    let stamp := file.addExtension "sources"
    let hash := toString (← getTrace).hash
    -- The compiled modules do not depend on the program.
    setTrace .nil
    if ← getNoBuild then return
    if (← file.pathExists) && (← (IO.FS.readFile stamp).toBaseIO).toOption == some hash then return
    let cargo (args : Array String) := (IO.Process.output { cmd := "cargo", args, cwd := pkg.dir }).toBaseIO
    unless (← cargo #["--version"]).toOption.any (·.exitCode == 0) do
      return ← logVerbose "cargo is not on PATH, so the univ-rcf program is not built"
    removeFileIfExists file
    let args := #["install", "--locked", "--force", "--no-track", "--path", ".", "--root", pkg.buildDir.toString,
      "--target-dir", (pkg.buildDir / "cargo").toString]
    match ← cargo args with
    | .ok { exitCode := 0, .. } => IO.FS.writeFile stamp hash
    | .ok output => logWarning s!"cargo could not build the univ-rcf program:\n{output.stderr}"
    | .error error => logWarning s!"cargo could not build the univ-rcf program: {error}"

@[default_target]
lean_lib UnivRcf where
  extraDepTargets := #[`program]

lean_lib UnivRcfTest where
  globs := #[.submodules `UnivRcfTest]
