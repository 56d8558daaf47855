"""Drives `univ-rcf smt -` through pySMT's generic solver wrapper. The argument is the program."""

import sys
from fractions import Fraction

from pysmt.exceptions import SolverReturnedUnknownResultError
from pysmt.logics import NRA, QF_LRA, QF_NRA
from pysmt.shortcuts import GT, LT, And, Div, Equals, ForAll, Iff, Minus, Plus, Real, Solver, Symbol, Times, get_env
from pysmt.typing import REAL


def main(program: str) -> None:
    get_env().factory.add_generic_solver("univ-rcf", [program, "smt", "-"], [QF_LRA, QF_NRA, NRA])
    x, y, z, p = Symbol("x", REAL), Symbol("y", REAL), Symbol("z", REAL), Symbol("p")

    with Solver(name="univ-rcf", logic=QF_NRA) as solver:
        solver.add_assertion(And(Equals(Times(x, x), Real(Fraction(4, 9))), Iff(p, LT(x, Real(0))), p))
        solver.add_assertion(Equals(y, Plus(x, Real(1))))
        assert solver.solve()
        assert solver.get_value(y).constant_value() == Fraction(1, 3)
        assert solver.get_model()[x].constant_value() == Fraction(-2, 3)

    with Solver(name="univ-rcf", logic=QF_NRA) as solver:
        solver.add_assertion(Equals(Div(Real(1), x), Real(0)))
        assert solver.solve()
        solver.push()
        solver.add_assertion(GT(x, Real(0)))
        assert not solver.solve()
        solver.pop()
        assert solver.solve()

    # The wrapper never reads standard error, so these reasons would fill its pipe.
    with Solver(name="univ-rcf", logic=NRA) as solver:
        solver.add_assertion(ForAll([z], GT(Div(z, Minus(z, z)), z)))
        for _ in range(600):
            try:
                solver.solve()
            except SolverReturnedUnknownResultError:
                continue
            raise AssertionError("this was to be unknown")


if __name__ == "__main__":
    main(sys.argv[1])
