"""Reads the part of the plain syntax that the corpus uses."""

import re
from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Node:
    """A term or a formula. `op` is an operator, a function's name, `pi`, `x` (the variable) or `number`."""

    op: str
    args: tuple["Node", ...] = ()
    value: Fraction = Fraction(0)

    def mentions(self, op: str) -> bool:
        return self.op == op or any(arg.mentions(op) for arg in self.args)


def node(op: str, *args: Node) -> Node:
    return Node(op, args)


def number(value: Fraction | int) -> Node:
    return Node("number", value=Fraction(value))


# How tightly each operator holds its left and its right operand.
BINDING = {
    "<=>": (1, 2),
    "==>": (3, 3),
    "\\/": (4, 5),
    "/\\": (6, 7),
    **dict.fromkeys(["<", "<=", ">", ">=", "=", "!="], (8, 9)),
    **dict.fromkeys("+-", (10, 11)),
    **dict.fromkeys("*/", (12, 13)),
    "^": (15, 14),
}
NEGATION = 14
TOKEN = re.compile(r"\d+(?:\.\d+)?|\w+|<=>|==>|\\/|/\\|[<>!]=|\S")


def read(text: str) -> Node:
    """The body of a closed formula or of `forall v. ...`, with the variable renamed to x and no `>` or `>=`."""
    tokens = ["the end", *reversed(TOKEN.findall(text))]
    variable = None

    def accept(token: str) -> bool:
        return tokens[-1] == token and bool(tokens.pop())

    def expect(token: str) -> None:
        if not accept(token):
            raise ValueError(f"expected {token}, found {tokens[-1]}, in: {text}")

    def operand() -> Node:
        token = tokens.pop()
        if token == "-":
            return node("neg", expression(NEGATION))
        if token == "(":
            inner = expression(0)
            expect(")")
            return inner
        if token[0].isdigit():
            return number(Fraction(token))
        if token in (variable, "pi"):
            return node("pi" if token == "pi" else "x")
        if not token.isidentifier() or not accept("("):
            raise ValueError(f"expected a term, found {token}, in: {text}")
        args = [expression(0)]
        while accept(","):
            args.append(expression(0))
        expect(")")
        return node(token, *args)

    def expression(least: int) -> Node:
        left = operand()
        while tokens[-1] in BINDING and BINDING[tokens[-1]][0] >= least:
            op = tokens.pop()
            right = expression(BINDING[op][1])
            left = node(op.replace(">", "<"), right, left) if op in (">", ">=") else node(op, left, right)
        return left

    if accept("forall"):
        variable = tokens.pop()
        expect(".")
    body = expression(0)
    expect("the end")
    return body


def fold(term: Node) -> Node:
    """Works out the rational constants."""
    args = tuple(map(fold, term.args))
    match term.op, [arg.value if arg.op == "number" else None for arg in args]:
        case "neg", [Fraction() as a]:
            return number(-a)
        case "+", [Fraction() as a, Fraction() as b]:
            return number(a + b)
        case "-", [Fraction() as a, Fraction() as b]:
            return number(a - b)
        case "*", [Fraction() as a, Fraction() as b]:
            return number(a * b)
        case "/", [Fraction() as a, Fraction() as b] if b:
            return number(a / b)
        case "^", [Fraction() as a, Fraction() as b] if a and b.denominator == 1:
            return number(a**b.numerator)
    return Node(term.op, args, term.value)


def whole(term: Node) -> int | None:
    folded = fold(term)
    return folded.value.numerator if folded.op == "number" and folded.value.denominator == 1 else None


def show(term: Node, forms: dict[str, str]) -> str:
    """Prints by a prover's `forms`, in which `^` is a natural power and `rpow` any other. KeyError if one is absent."""
    if term.op == "number":
        top, bottom = (forms["number"].format(part) for part in term.value.as_integer_ratio())
        return top if term.value.denominator == 1 else f"({top} / {bottom})"
    args = [show(arg, forms) for arg in term.args]
    if term.op == "^":
        exponent = whole(term.args[1])
        if exponent is None:
            return forms["rpow"].format(*args)
        power = forms["^"].format(args[0], abs(exponent))
        return power if exponent >= 0 else f"(1 / {power})"
    return forms[term.op].format(*args)


def usual_forms(functions: str) -> dict[str, str]:
    """The forms that Coq and Isabelle share, with these functions of one argument."""
    infix = {op: f"({{}} {op} {{}})" for op in ["+", "-", "*", "/", "^", "<", "<="]}
    return {"x": "x", "neg": "(- {})", **infix, **{name: f"({name} {{}})" for name in functions.split()}}
