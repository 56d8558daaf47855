"""Times univ-rcf beside the interval tactics on the corpus's transcendental inequalities. See docs/peers.md."""

import argparse
import json
import os
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path

import coq_interval
import engine
import lean_cert
import methods
from measure import Goal, Missing, Outcome, Run, Settings
from plain import read
from table import report

PROVERS = {
    "search": engine.run,
    "approximation": methods.run_approximation,
    "CoqInterval": coq_interval.run,
    "univ_rcf": methods.run_ours,
    "LeanCert": lean_cert.run,
}


def corpus_goals(file: Path) -> list[Goal]:
    rows = map(json.loads, file.read_text().splitlines())
    wanted = (row for row in rows if row["kind"] in ("inequality", "constant") and row["valid"])
    return [Goal(row["name"], row["formula"], read(row["formula"])) for row in wanted]


def with_search(method: Run, found: Run) -> Run:
    """Isabelle's clock does not see the program that the method calls."""
    outcomes = {}
    for name, searched in found.outcomes.items():
        checked = method.outcomes[name]
        if searched.seconds is None:
            checked = searched
        elif checked.seconds is not None:
            checked = Outcome(checked.seconds + searched.seconds, checked.note)
        outcomes[name] = checked
    return Run(method.version, outcomes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("goals", nargs="*", help="run only the goals whose names contain one of these")
    parser.add_argument("--only", action="append", choices=PROVERS, help="run only this prover beside the search")
    parser.add_argument("--cap", type=float, default=10, help="CPU seconds for a goal (default 10)")
    parser.add_argument("--first", type=int, help="run only this many goals, in the order of their names' hashes")
    parser.add_argument("--jobs", type=int, default=1, help="provers that run at once (default 1)")
    default = Path(__file__).resolve().parents[2] / "target/peers"
    parser.add_argument("--work", type=Path, default=default, help="folder for sessions and each goal's outcome")
    arguments = parser.parse_args()
    if arguments.cap <= 0 or arguments.jobs <= 0 or (arguments.first is not None and arguments.first <= 0):
        parser.error("--cap, --first and --jobs must be positive")
    file = Path(os.environ.get("UNIV_RCF_CORPUS", ""), "transcendental.jsonl")
    if not file.is_file():
        parser.error("set UNIV_RCF_CORPUS to the folder of transcendental.jsonl")
    goals = [goal for goal in corpus_goals(file) if any(part in goal.name for part in arguments.goals or [""])]
    if not goals:
        parser.error("no goal has such a name")
    # In this order the start of each log is a fair sample.
    goals = sorted(goals, key=lambda goal: sha256(goal.name.encode()).digest())[: arguments.first]
    work = arguments.work.resolve()
    work.mkdir(parents=True, exist_ok=True)

    try:
        engine.program()
    except Missing as missing:
        sys.exit(f"univ-rcf is missing: {missing}")

    def measure(name: str) -> Run | None:
        try:
            with (work / f"{name}.tsv").open("w") as log:
                return PROVERS[name](goals, Settings(arguments.cap, work, log))
        except Missing as missing:
            print(f"{name} is missing: {missing}\n")
            return None

    runs: dict[str, Future[Run | None]] = {}
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for name in PROVERS:
            if name in ["search", *(arguments.only or PROVERS)]:
                runs[name] = pool.submit(measure, name)
    peers = {name: run for name, future in runs.items() if (run := future.result())}
    found = peers.pop("search")
    ours = {"search": found}
    if method := peers.pop("univ_rcf", None):
        ours["univ_rcf"] = with_search(method, found)
    report(ours, peers)


if __name__ == "__main__":
    main()
