"""The tables of docs/peers.md."""

from statistics import geometric_mean, median

from measure import Run


def proved(run: Run) -> dict[str, float]:
    return {name: outcome.seconds for name, outcome in run.outcomes.items() if outcome.seconds is not None}


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 10 else f"{value:.2g}"


def milliseconds(times: list[float]) -> str:
    return figure(1000 * median(times)) if times else ""


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |")


def report(ours: dict[str, Run], peers: dict[str, Run]) -> None:
    row("prover", "states", "proves", "median ms", "slowest s")
    print("|---|--:|--:|--:|--:|")
    for name, run in (ours | peers).items():
        times = [*proved(run).values()]
        row(name, len(run.outcomes), len(times), milliseconds(times), f"{max(times):.2f}" if times else "")

    print()
    row("peer", "ours", "we prove, of those it states", "both prove", "its ms", "our ms", "ratio", "we are faster on")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    misses = []
    for peer, their_run in peers.items():
        for name, our_run in ours.items():
            theirs, mine = proved(their_run), proved(our_run)
            both = [goal for goal in theirs if goal in mine]
            ratios = [theirs[goal] / mine[goal] for goal in both]
            medians = [milliseconds([times[goal] for goal in both]) for times in (theirs, mine)]
            ratio = figure(geometric_mean(ratios)) if ratios else ""
            stated = sum(goal in mine for goal in their_run.outcomes)
            row(peer, name, stated, len(both), *medians, ratio, sum(each > 1 for each in ratios))
            misses += [(peer, name, goal, our_run.outcomes[goal].note) for goal in theirs if goal not in mine]

    print(f"\nSome peer proves {len({goal for run in peers.values() for goal in proved(run)})} goals.")
    for peer, name, goal, why in misses:
        print(f"- {goal}: proved by {peer}, not by {name}: {why[:200]}")
    print()
    for name, run in (ours | peers).items():
        print(f"{name}: {run.version}")
