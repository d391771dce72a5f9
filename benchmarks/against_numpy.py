"""Times warm ILR beside the same algorithm in NumPy and in Numba."""

import sys
from collections.abc import Callable
from functools import partial
from statistics import geometric_mean, median
from time import perf_counter

import numba
import numba_ilr
import numpy as np
import numpy_ilr
from harness import TOLERANCE, JavaProcess, header, in_turn, ratios, row, spread

N = 150_000
ROUNDS = 7
STARTS = {label: start for label, start in numpy_ilr.starts(N).items() if label in ("a2", "a3", "a6")}


class Contender:
    """Solves one problem from every start, and returns the seconds."""

    def __init__(self, solve: Callable[[str], list[float]]) -> None:
        self.solve = solve
        self.evaluations = 0

    def __call__(self) -> float:
        runs = [self.solve(label) for label in STARTS]
        if not all(run[2] <= TOLERANCE for run in runs):
            sys.exit("A contender did not reach the tolerance.")
        self.evaluations = round(sum(run[1] for run in runs))
        return sum(run[0] for run in runs)


def in_python(solve: Callable[[numpy_ilr.Vector], tuple[int, float]], label: str) -> list[float]:
    began = perf_counter()
    outcome = solve(STARTS[label])
    return [perf_counter() - began, *outcome]


def in_java(java: JavaProcess, problem: str, threads: int, label: str) -> list[float]:
    return java.ask("ilr", N, threads, problem, label, "")


def main() -> None:
    np.seterr(all="ignore")
    java = JavaProcess("SolveTimer")
    print(f"NumPy {np.__version__}, Numba {numba.__version__}, n = {N}, {ROUNDS} rounds\n")
    header("Problem", "Evaluations", "Our ms, 1 thread", "× NumPy", "× Numba", "× NumPy, 2 threads")
    for _ in range(5):
        for name in numba_ilr.COMPONENTS:
            Contender(partial(in_java, java, name, 2))()
    medians = []
    for name, (operator, low) in numpy_ilr.problems(N).items():
        contenders = [
            Contender(partial(in_python, partial(numpy_ilr.solve, operator, low))),
            Contender(partial(in_python, partial(numba_ilr.compile_for(numba_ilr.COMPONENTS[name]), low))),
            Contender(partial(in_java, java, name, 1)),
            Contender(partial(in_java, java, name, 2)),
        ]
        plain, fused, one, two = in_turn(contenders, ROUNDS, warm_up=1)
        gains = [ratios(plain, one), ratios(fused, one), ratios(plain, two)]
        medians.append([median(gain) for gain in gains])
        counts = " / ".join(dict.fromkeys(str(contender.evaluations) for contender in contenders))
        row(name, counts, round(1000 * median(one)), *map(spread, gains))
    row("Geometric mean", "", "", *(f"{geometric_mean(column):.1f}" for column in zip(*medians, strict=True)))
    java.close()


if __name__ == "__main__":
    main()
