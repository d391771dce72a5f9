"""Times warm ILR beside the same algorithm in NumPy, taking turns, and prints a Markdown table."""

import sys
from statistics import geometric_mean, median
from time import perf_counter

import numpy as np
import numpy_ilr
from harness import JavaProcess, spread

N = 150_000
WARM_UP_ROUNDS = 2
ROUNDS = 7


def main() -> None:
    i = np.arange(1.0, N + 1)
    starts = {"a2": (i - 1) / N, "a3": 1 / i, "a6": np.full(N, 2.0)}
    problems = numpy_ilr.problems(N)
    java = JavaProcess("SolveTimer.java")
    contenders = ("numpy", "one", "two")
    seconds = {(p, c): [0.0] * ROUNDS for p in problems for c in contenders}
    counts = dict.fromkeys(seconds, 0)
    for turn in range(-WARM_UP_ROUNDS, ROUNDS):
        for name, (operator, low) in problems.items():
            for label, start in starts.items():
                began = perf_counter()
                with np.errstate(all="ignore"):
                    outcome = numpy_ilr.solve(operator, low, start)
                runs = [[perf_counter() - began, *outcome], java.ask(name, N, label, 1), java.ask(name, N, label, 2)]
                for contender, (taken, evaluations, residual) in zip(contenders, runs, strict=True):
                    if residual > numpy_ilr.TOLERANCE:
                        sys.exit(f"{contender} did not solve {name} from {label}")
                    if turn >= 0:
                        seconds[name, contender][turn] += taken
                    if turn == 0:
                        counts[name, contender] += round(evaluations)
    java.close()

    print(f"NumPy {np.__version__}, n = {N}, starts {', '.join(starts)}; median (least to most) of {ROUNDS} rounds\n")
    print("| Problem | Evaluations, ours | NumPy's | NumPy ms | Speed-up, 1 thread | 2 threads |")
    print("|---|--:|--:|--:|--:|--:|")
    means = []
    for name in problems:
        peer = seconds[name, "numpy"]
        ratios = [[a / b for a, b in zip(peer, seconds[name, c], strict=True)] for c in contenders[1:]]
        means.append([median(r) for r in ratios])
        cells = [name, counts[name, "one"], counts[name, "numpy"], round(1000 * median(peer)), *map(spread, ratios)]
        print("|", " | ".join(map(str, cells)), "|")
    one, two = (geometric_mean(column) for column in zip(*means, strict=True))
    print(f"| Geometric mean | | | | {one:.1f} | {two:.1f} |")


if __name__ == "__main__":
    main()
