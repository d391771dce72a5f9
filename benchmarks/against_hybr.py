"""Counts the evaluations that auto and SciPy's hybr and krylov take to the same residual, on the same Python F."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from statistics import geometric_mean

import numpy as np
import scipy
from harness import JavaProcess, header, row
from numpy_ilr import Vector
from scipy.optimize import root
from square_systems import System, cases

TOLERANCE = 1e-8
MOST_EVALUATIONS = 100_000

Contender = Callable[[System, Vector], object]


def evaluations(contender: Contender, system: System, start: Vector) -> int | None:
    """Until the first point within the tolerance, whatever the contender makes of it."""
    residuals = []

    def counted(x: Vector) -> Vector:
        value = system(x)
        residuals.append(np.linalg.norm(value))
        return value

    contender(counted, start.copy())
    return next((count for count, residual in enumerate(residuals, 1) if residual <= TOLERANCE), None)


def auto(java: JavaProcess, system: System, start: Vector) -> None:
    point = java.ask(TOLERANCE, *start)
    while point:
        point = java.ask(*(str(f).replace("inf", "Infinity").replace("nan", "NaN") for f in system(np.array(point))))


def hybr(scaled: bool, system: System, start: Vector) -> None:
    """Neither a small step nor its usual limit on evaluations stops it."""
    options = {"xtol": 0, "maxfev": MOST_EVALUATIONS, "diag": None if scaled else np.ones(len(start))}
    root(system, start, method="hybr", options=options)


def krylov(system: System, start: Vector) -> None:
    with suppress(ValueError):
        root(system, start, method="krylov", options={"fatol": TOLERANCE, "tol_norm": np.linalg.norm, "maxiter": 3000})


def chain(x: Vector) -> Vector:
    padded = np.concatenate(([1], x, [2]))
    f: Vector = 2 * x - padded[:-2] - padded[2:] + x**3 / (len(x) + 1) ** 2
    return f


def grid(x: Vector) -> Vector:
    u = x.reshape(100, 100)
    padded = np.pad(u, 1)
    laplacian = 4 * u - padded[:-2, 1:-1] - padded[2:, 1:-1] - padded[1:-1, :-2] - padded[1:-1, 2:]
    f: Vector = (laplacian + (u**3 - 10) / 101**2).ravel()
    return f


def main() -> None:
    np.seterr(all="ignore")
    java = JavaProcess("RemoteSolves")
    ours = partial(auto, java)
    print(f"SciPy {scipy.__version__}\n")
    header("Start", "Cases", "auto solves", "hybr solves", "hybr, unscaled", "Evaluations, auto over hybr")
    for factor in (1, 10, 100):
        contenders: list[Contender] = [ours, partial(hybr, True), partial(hybr, False)]
        counts = [[evaluations(contender, *case) for case in cases(factor)] for contender in contenders]
        costs = [a / b for a, b in zip(*counts[:2], strict=True) if a and b]
        row(f"× {factor}", len(counts[0]), *(sum(map(bool, each)) for each in counts), f"{geometric_mean(costs):.1f}")
    print()
    header("Problem", "auto", "krylov")
    for name, system, n in (
        *((f"Chain, n = {n}", chain, n) for n in (200, 1000, 5000)),
        ("Grid, 100 × 100", grid, 10_000),
    ):
        row(name, *(evaluations(contender, system, np.zeros(n)) or "fails" for contender in (ours, krylov)))
    java.close()


if __name__ == "__main__":
    main()
