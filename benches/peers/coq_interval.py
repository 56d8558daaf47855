"""CoqInterval's `interval`, in one `coqtop`. The time is that of the tactic and `Qed`."""

import signal
from contextlib import suppress
from functools import partial

from boxes import Box, CannotState, boxes
from measure import LATE, Goal, Missing, Outcome, Run, Server, Settings, escalate, find, first_line
from plain import Node, node, number, read, show, usual_forms

FORMS = usual_forms("exp ln sqrt sin cos tan") | {"number": "({})", "pi": "PI", "abs": "(Rabs {})"}
FORMS["arctan"] = "(atan {})"

# Without `i_prec` it computes with machine floats, which is much faster.
CONSTANT = ["", "i_prec 80", "i_prec 400"]
VARIABLE = [
    "",
    "i_bisect x, i_autodiff x",
    "i_bisect x, i_taylor x",
    "i_bisect x, i_autodiff x, i_depth 50",
    "i_bisect x, i_taylor x, i_depth 50",
    "i_bisect x, i_taylor x, i_degree 6, i_prec 100",
]


def statement(formula: Node) -> str:
    def one(box: Box) -> str:
        lower = f"{show(box.lower, FORMS)} <= x -> " if box.lower else ""
        upper = f"x <= {show(box.upper, FORMS)} -> " if box.upper else ""
        claim = box.claim
        # One side must be constant.
        if all(side.mentions("x") for side in claim.args):
            claim = node(claim.op, number(0), node("-", *reversed(claim.args)))
        return f"({lower}{upper}{show(claim, FORMS)})"

    try:
        return "forall x : R, " + " /\\ ".join(map(one, boxes(formula, set())))
    except KeyError as function:
        raise CannotState(str(function)) from None


def failure(answer: str) -> str:
    return " ".join(answer.partition("Error:")[2].partition("<prompt>")[0].split())


def attempt(coq: Server, claim: str, options: str, cap: float) -> tuple[float, str]:
    if error := failure(coq.ask(f"Goal {claim}.", float("inf"))[1] or ""):
        raise RuntimeError(f"Coq cannot read {claim}: {error}")
    tactic = f"interval with ({options})" if options else "interval"
    total = 0.0
    for sentence in [f"intro x; repeat apply conj; intros; {tactic}.", "Qed."]:
        seconds, answer = coq.ask(sentence, cap - total)
        total += seconds
        if answer is None:
            coq.process.send_signal(signal.SIGINT)
            coq.listen()
        if error := LATE if answer is None else failure(answer):
            coq.ask("Abort All.", float("inf"))
            return total, error
    return total, ""


def run(goals: list[Goal], settings: Settings) -> Run:
    program = find("UNIV_RCF_COQTOP", "coqtop")
    outcomes: dict[str, Outcome] = {}
    with Server([program, "-q", "-emacs"], end="</prompt>") as coq:
        coq.listen()
        for sentence in ["Require Import Reals Interval.Tactic.", "Open Scope R_scope.", "Set Silent."]:
            if error := failure(coq.ask(sentence, float("inf"))[1] or ""):
                raise Missing(error)
        # The first use of each option loads its code.
        true, false = (statement(read(f"forall x. 0 <= x /\\ x <= 1 ==> exp(x) < {bound}")) for bound in (3, 2))
        for options in CONSTANT + VARIABLE:
            if error := attempt(coq, true, options, 60)[1]:
                raise RuntimeError(f"`interval` fails on an easy goal: {error}")
        if not attempt(coq, false, "", 60)[1]:
            raise RuntimeError("Coq's errors go unnoticed")
        for goal in goals:
            with suppress(CannotState):
                ladder = VARIABLE if goal.formula.mentions("x") else CONSTANT
                outcome = escalate(ladder, settings.cap, partial(attempt, coq, statement(goal.formula)))
                outcomes[goal.name] = settings.logged(goal, outcome)
    return Run(first_line(program, "--version"), outcomes)
