"""Restates a goal as the user of an interval tactic would: as comparisons, each on a closed interval."""

from dataclasses import dataclass, replace

from plain import Node, fold, node, number, whole


class CannotState(Exception):
    """The goal is outside a peer's language."""


@dataclass(frozen=True)
class Box:
    """`claim`, a `<` or a `<=`, for all x from `lower` to `upper`. An absent end is infinite."""

    claim: Node
    lower: Node | None = None
    upper: Node | None = None

    def ends(self) -> tuple[Node, Node]:
        if self.lower is None or self.upper is None:
            raise CannotState("unbounded")
        return self.lower, self.upper


def unfold(term: Node, known: set[str]) -> Node:
    """Replaces the functions that are not `known` by their definitions, where they have one."""
    one, two = number(1), number(2)
    term = replace(term, args=tuple(unfold(arg, known) for arg in term.args))
    if term.op in known:
        return term
    match term.op, term.args:
        case (("sinh" | "cosh"), (a,)):
            sign = "-" if term.op == "sinh" else "+"
            return node("/", node(sign, node("exp", a), node("exp", node("neg", a))), two)
        case "tanh", (a,):
            return node("-", one, node("/", two, node("+", node("exp", node("*", two, a)), one)))
        case "arcsin", (a,):
            cosine = node("sqrt", node("-", one, node("^", a, two)))
            return node("*", two, node("arctan", node("/", a, node("+", one, cosine))))
        case (("max" | "min"), (a, b)):
            sign = "+" if term.op == "max" else "-"
            return node("/", node(sign, node("+", a, b), node("abs", node("-", a, b))), two)
        # These two need a positive base, but so does each peer's logarithm.
        case "cbrt", (a,):
            return node("exp", node("/", node("ln", a), number(3)))
        case "^", (a, b) if whole(b) is None:
            return node("exp", node("*", b, node("ln", a)))
    return term


def narrow(box: Box, hypothesis: Node) -> list[Box]:
    match hypothesis.op, hypothesis.args:
        case "/\\", (a, b):
            return [inner for outer in narrow(box, a) for inner in narrow(outer, b)]
        case "\\/", (a, b):
            return narrow(box, a) + narrow(box, b)
        case "!=", _:
            return [box]
        case (("<" | "<="), (a, b)):
            if b.op == "x" and not a.mentions("x") and box.lower is None:
                return [replace(box, lower=a)]
            if a.op == "x" and not b.mentions("x") and box.upper is None:
                return [replace(box, upper=b)]
            if a == node("abs", node("x")) and not b.mentions("x") and box.lower is box.upper is None:
                return [replace(box, lower=fold(node("neg", b)), upper=b)]
    raise CannotState("a hypothesis is not a bound")


def split(formula: Node) -> list[Box]:
    match formula.op, formula.args:
        case "==>", (a, b):
            return [inner for outer in split(b) for inner in narrow(outer, a)]
        case "/\\", (a, b):
            return split(a) + split(b)
        case (("<" | "<="), _):
            return [Box(formula)]
    raise CannotState(f"the claim has {formula.op}")


def boxes(formula: Node, known: set[str]) -> list[Box]:
    """Boxes that together imply the formula."""
    return split(fold(unfold(formula, known)))


def two_sided(box: Box) -> list[Box]:
    """Takes |a| <= b apart, for a peer that cannot differentiate `abs`."""
    left, right = box.claim.args
    if left.op != "abs":
        return [box]
    sides = [(left.args[0], right), (fold(node("neg", right)), left.args[0])]
    return [replace(box, claim=node(box.claim.op, *side)) for side in sides]
