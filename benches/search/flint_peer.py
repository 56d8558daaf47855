"""Counts with FLINT the distinct real roots of the polynomial in a file: its coefficients, lowest degree first.

Prints the count and the seconds that FLINT took. A second argument is the seconds after which the process ends.
"""

import ctypes
import importlib
import signal
import sys
import time
from pathlib import Path


def main() -> None:
    """Time the square-free decomposition and Descartes' method on each part, and nothing else."""
    flint = importlib.import_module("flint")
    package = Path(str(flint.__file__)).parent
    bundled = [*package.parent.glob("python_flint.libs/libflint*"), *package.glob(".dylibs/libflint*")]
    library = ctypes.CDLL(str(bundled[0]))
    library.fmpz_poly_num_real_roots_vca.restype = ctypes.c_long
    sys.set_int_max_str_digits(0)
    poly = flint.fmpz_poly([int(word) for word in Path(sys.argv[1]).read_text().split()])

    signal.alarm(int(sys.argv[2]))
    start = time.perf_counter()
    _, parts = poly.factor_squarefree()
    seconds, count = time.perf_counter() - start, 0
    for part, _ in parts:
        # python-flint does not wrap this function, so the polynomial crosses over as text.
        raw = (ctypes.c_long * 3)()
        text = f"{part.length()}  " + " ".join(map(str, part.coeffs()))
        library.fmpz_poly_set_str(raw, text.encode())
        start = time.perf_counter()
        count += library.fmpz_poly_num_real_roots_vca(raw)
        seconds += time.perf_counter() - start
    print(count, seconds)


if __name__ == "__main__":
    main()
