"""The program in LeanCert's wheel: its checkers as compiled Lean code. No kernel sees the answer."""

import json
from contextlib import suppress
from fractions import Fraction
from functools import partial
from importlib import metadata
from typing import Any

from boxes import Box, CannotState, boxes, two_sided
from measure import LATE, Goal, Outcome, Run, Server, Settings, escalate, find
from plain import Node, node, number, whole

Json = dict[str, Any]

KINDS = {"+": "add", "-": "sub", "*": "mul", "/": "div", "ln": "log", "arctan": "atan"}
KINDS |= {name: name for name in ["neg", "exp", "sin", "cos", "tan", "sqrt", "abs", "min", "max"]}

# It has no strict bounds, so a < b is asked as a - b <= -MARGIN.
MARGIN = Fraction(1, 2**400)

# The operation, its Taylor depth, its most bisections, and the bits of its tolerance.
LADDER = [
    ("verify_adaptive", 10, 1, 10),
    ("verify_adaptive", 10, 100, 10),
    ("verify_adaptive", 20, 1000, 20),
    ("check_bound", 20, 0, 0),
    ("verify_adaptive", 60, 10000, 40),
]


def program() -> str:
    try:
        bundled = str(metadata.distribution("leancert").locate_file("leancert/bin/lean_bridge"))
    except metadata.PackageNotFoundError:
        bundled = "lean_bridge"
    return find("LEANCERT_BRIDGE_PATH", bundled)


def ratio(value: Fraction) -> Json:
    return {"n": value.numerator, "d": value.denominator}


def encode(term: Node) -> Json:
    match term.op, term.args:
        case "number", _:
            return {"kind": "const", "val": ratio(term.value)}
        case "x", _:
            return {"kind": "var", "idx": 0}
        case "^", (a, b) if (exponent := whole(b)) is not None and exponent >= 0:
            return {"kind": "pow", "base": encode(a), "exp": exponent}
        # Its checkers refuse a division, even by a number.
        case "/", (a, b) if b.op == "number" and b.value:
            return encode(node("*", a, number(1 / b.value)))
        case op, (a,) if op in KINDS:
            return {"kind": KINDS[op], "e": encode(a)}
        case op, (a, b) if op in KINDS:
            return {"kind": KINDS[op], "e1": encode(a), "e2": encode(b)}
    raise CannotState(term.op)


def request(box: Box) -> Json:
    lower, upper = box.ends() if box.claim.mentions("x") else (number(0), number(0))
    if lower.op != "number" or upper.op != "number":
        raise CannotState("an end is irrational")
    return {
        "expr": encode(node("-", *box.claim.args)),
        "box": [{"lo": ratio(lower.value), "hi": ratio(upper.value)}],
        "bound": ratio(-MARGIN if box.claim.op == "<" else Fraction(0)),
        "isUpperBound": True,
    }


def call(bridge: Server, method: str, params: Json, cap: float) -> tuple[float, Json]:
    seconds, line = bridge.ask(json.dumps({"id": 1, "method": method, "params": params}), cap)
    if line is None:
        bridge.restart()
        call(bridge, "get_info", {}, float("inf"))
        return seconds, {"status": LATE}
    # Its enclosures can have more digits than Python converts.
    answer = json.loads(line, parse_int=str)
    if "error" in answer:
        raise RuntimeError(f"LeanCert refuses a request: {answer['error']}")
    return seconds, answer["result"]


def attempt(bridge: Server, requests: list[Json], options: tuple[str, int, int, int], cap: float) -> tuple[float, str]:
    method, depth, bisections, bits = options
    effort: Json = {"taylorDepth": depth}
    if bisections:
        effort |= {"maxIters": bisections, "tolerance": ratio(Fraction(1, 2**bits))}
    total = 0.0
    for params in requests:
        seconds, result = call(bridge, method, params | effort, cap - total)
        total += seconds
        if result["status"] == "unsupported":
            raise CannotState("unsupported")
        if result["status"] != "verified":
            return total, result["status"]
    return total, ""


def run(goals: list[Goal], settings: Settings) -> Run:
    outcomes: dict[str, Outcome] = {}
    with Server([program()]) as bridge:
        info = call(bridge, "get_info", {}, float("inf"))[1]
        for goal in goals:
            with suppress(CannotState):
                requests = [request(side) for box in boxes(goal.formula, set()) for side in two_sided(box)]
                outcome = escalate(LADDER, settings.cap, partial(attempt, bridge, requests))
                outcomes[goal.name] = settings.logged(goal, outcome)
    return Run(f"LeanCert {info['leancert_version']}, bridge {info['bridge_version']}", outcomes)
