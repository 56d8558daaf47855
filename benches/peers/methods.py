"""Isabelle's `approximation`, and `univ_rcf` in the same Isabelle. The time is that of the `by` command."""

import os
import shutil
import subprocess
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import engine
from boxes import Box, CannotState, boxes, two_sided
from measure import Goal, Outcome, Run, Settings, find, first_line
from plain import Node, read, show, usual_forms

HERE = Path(__file__).resolve().parent

FORMS = usual_forms("exp ln sqrt sin cos tan arctan abs")
FORMS |= {"number": "({}::real)", "pi": "pi", "min": "(min {} {})", "max": "(max {} {})"}
ALL_FORMS = FORMS | usual_forms("cot arcsin arccos sinh cosh tanh") | {"cbrt": "(root 3 {})", "rpow": "({} powr {})"}
for ours, theirs in {"==>": "-->", "<=>": "=", "/\\": "&", "\\/": "|", "=": "=", "!=": "~="}.items():
    ALL_FORMS[ours] = f"({{}} {theirs} {{}})"

CONSTANT = ["30", "80", "400"]
VARIABLE = [
    "30",
    "30 splitting: x = 4",
    "30 splitting: x = 3 taylor: x = 3",
    "30 splitting: x = 8",
    "40 splitting: x = 7 taylor: x = 3",
    "100 splitting: x = 5 taylor: x = 6",
    "40 splitting: x = 11 taylor: x = 2",
    "30 splitting: x = 14",
]

# Only the library's own proofs are skipped, which saves minutes. Those of the goals are checked.
LIBRARY = """session Peers_Approximation = HOL +
  options [skip_proofs = true]
  sessions "HOL-Decision_Procs"
  theories "HOL-Decision_Procs.Approximation"
"""


def program() -> str:
    return find("UNIV_RCF_ISABELLE", "isabelle")


def lemma(claims: list[str]) -> str:
    return "lemma fixes x :: real shows " + " ".join(f'"{claim}"' for claim in claims)


def approximation_job(formula: Node) -> list[str]:
    def claim(box: Box) -> str:
        if not variable:
            return show(box.claim, FORMS)
        lower, upper = (show(end, FORMS) for end in box.ends())
        return f"x : {{{lower} .. {upper}}} ==> {show(box.claim, FORMS)}"

    variable = formula.mentions("x")
    parts = boxes(formula, {"min", "max"})
    try:
        claims = [claim(side) for box in parts for side in (two_sided(box) if variable else [box])]
    except KeyError as function:
        raise CannotState(str(function)) from None
    return [lemma(claims), *(f"by (approximation {options})+" for options in (VARIABLE if variable else CONSTANT))]


def our_job(formula: Node) -> list[str]:
    return [lemma([show(formula, ALL_FORMS)]), "by univ_rcf"]


def build(parent: Path, theory: str, job_of: Callable[[Node], list[str]], goals: list[Goal], settings: Settings) -> Run:
    """Runs the goals on top of the session whose ROOT is in `parent`."""
    session = (parent / "ROOT").read_text().partition("session ")[2].split()[0]
    # A true goal loads the method's code, and a false one shows that proofs are checked.
    controls = [job_of(read(f"forall x. 0 <= x /\\ x <= 1 ==> exp(x) < {bound}"))[:2] for bound in (3, 2)]
    jobs = {}
    for goal in goals:
        with suppress(CannotState):
            jobs[goal] = job_of(goal.formula)
    folder = settings.work / f"jobs-{session}"
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(HERE / "Ladder.thy", folder)
    options = "threads = 1, parallel_proofs = 0, skip_proofs = false"
    (folder / "ROOT").write_text(f"session {session}_Jobs = {session} + options [{options}] theories Jobs\n")
    command = f"ML \\<open>Ladder.run \\<^theory> {settings.cap:f}\\<close>"
    (folder / "Jobs.thy").write_text(f'theory Jobs imports "{theory}" Ladder begin {command} end\n')
    (folder / "jobs").write_text("\n".join("\t".join(job) for job in [*controls, *jobs.values()]))
    (folder / "outcomes").write_text("")
    arguments = [program(), "build", "-c", "-d", str(parent), "-d", str(folder), f"{session}_Jobs"]
    environment = os.environ | {"UNIV_RCF": engine.program()}
    done = subprocess.run(arguments, check=False, capture_output=True, text=True, env=environment)
    if done.returncode:
        raise RuntimeError(f"Isabelle fails:\n{done.stdout}{done.stderr}")
    lines = (line.split("\t") for line in (folder / "outcomes").read_text().splitlines())
    true, false, *rest = (Outcome(float(seconds) if seconds else None, note) for seconds, note in lines)
    if true.seconds is None or false.seconds is not None:
        raise RuntimeError(f"Isabelle is wrong on a control: {true}, {false}")
    outcomes = {goal.name: settings.logged(goal, outcome) for goal, outcome in zip(jobs, rest, strict=True)}
    return Run(first_line(program(), "version"), outcomes)


def run_approximation(goals: list[Goal], settings: Settings) -> Run:
    parent = settings.work / "approximation-base"
    parent.mkdir(exist_ok=True)
    (parent / "ROOT").write_text(LIBRARY)
    return build(parent, "HOL-Decision_Procs.Approximation", approximation_job, goals, settings)


def run_ours(goals: list[Goal], settings: Settings) -> Run:
    """The times leave out the search, which is another process."""
    return build(HERE.parents[1] / "isabelle", "Univ_RCF.Univ_RCF", our_job, goals, settings)
