"""Times the whole process of one solve beside Python's."""

import subprocess
import sys
from functools import partial
from statistics import median
from time import perf_counter

from harness import ROOT, header, in_turn, ratios, row, spread

OURS = [str(ROOT / "ilr"), "solve", "exp(x)-2", "--json"]
PEER = """
import numpy as np
from scipy.optimize import root
found = root(lambda x: np.exp(x) - 2, np.ones(1000), method="df-sane", options={"fatol": 1e-6, "ftol": 0})
assert np.linalg.norm(found.fun) <= 1e-6
print(found.nfev)
"""


def run(command: list[str]) -> float:
    began = perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return perf_counter() - began


def main() -> None:
    ours, python = in_turn([partial(run, OURS), partial(run, [sys.executable, "-c", PEER])], 15, warm_up=2)
    header("Work", "Our ms", "Python and SciPy", "× Python")
    times = (round(1000 * median(seconds)) for seconds in (ours, python))
    row('`./ilr solve "exp(x)-2" --json`', *times, spread(ratios(python, ours)))


if __name__ == "__main__":
    main()
