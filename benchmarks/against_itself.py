"""Ratios that need no peer: a typed formula, large n against the memory's bandwidth, and two cores against one."""

import subprocess
from functools import partial
from statistics import median
from time import perf_counter

import numpy as np
from harness import TOLERANCE, JavaProcess, header, in_turn, java, ratios, rounds, row, spread

ROUNDS = rounds(3)
LARGE = 10**7
CHEAP = "x^3 + x - 1"
TYPED = "F[i] = 2x[i-1] + 2x + sin(x) - 1; F[n] = 2x + sin(x) - 1"

# Vectors that a pass must read or write once. A trial reads x and d and writes F(z). An iterate reads x, F(z), F and
# d, and writes x and F. A direction reads F, the last F and d, and writes d. The start is copied, and gives F.
TRIAL, ITERATE, DIRECTION, START = 3, 6, 4, 3

# One sweep can serve a direction and all its trials. It reads F, the last F, d and x, and writes d and F(z).
SEARCH = 6


def solve(timer: JavaProcess, n: int, threads: int, problem: str, convex_set: str = "") -> list[float]:
    outcome = timer.ask("ilr", n, threads, problem, "i/n", convex_set)
    assert outcome[2] <= TOLERANCE
    return outcome


def seconds(timer: JavaProcess, n: int, problem: str, convex_set: str) -> float:
    return solve(timer, n, 1, problem, convex_set)[0]


def per_element(timer: JavaProcess, n: int, threads: int) -> float:
    taken, evaluations, _, _ = solve(timer, n, threads, CHEAP)
    return taken / n / evaluations


def solver_bandwidth(timer: JavaProcess, threads: int) -> float:
    taken, evaluations, _, iterations = solve(timer, LARGE, threads, CHEAP)
    vectors = START + TRIAL * (evaluations - 1 - iterations) + (ITERATE + DIRECTION) * iterations
    return 8 * LARGE * vectors / taken / 1e9


def least_share(timer: JavaProcess) -> float:
    """The part of those vectors that must still be moved where each search takes one sweep."""
    _, evaluations, _, iterations = solve(timer, LARGE, 2, CHEAP)
    separate = START + TRIAL * (evaluations - 1 - iterations) + (ITERATE + DIRECTION) * iterations
    return (START + (ITERATE + SEARCH) * iterations) / separate


def copy_bandwidth(timer: JavaProcess, threads: int) -> float:
    """Bytes read and written, in the best of several copies by Java and by NumPy."""
    source, target = np.ones(LARGE), np.ones(LARGE)
    times = [timer.ask("copy", LARGE, threads)[0] for _ in range(3)]
    for _ in range(3):
        began = perf_counter()
        np.copyto(target, source)
        times.append(perf_counter() - began)
    return 16 * LARGE / min(times) / 1e9


def vectors_of_heap() -> float:
    """The least heap, in steps of half a vector, in which the large solve runs."""
    for halves in range(10, 20):
        command = java("ilrlab.benchmarks.LargeSolve", f"-Xmx{4 * LARGE * halves // 1024}k")
        if subprocess.run([*command, CHEAP, str(LARGE)], capture_output=True).returncode == 0:
            return halves / 2
    return float("inf")


def tune(timer: JavaProcess, threads: int) -> float:
    return timer.ask("tune", 1000, threads)[0]


def main() -> None:
    timer = JavaProcess("SolveTimer")
    header("Measure", "Result")
    pair = [partial(seconds, timer, 150_000, TYPED, "nonneg"), partial(seconds, timer, 150_000, "xia2025/p5", "")]
    timer.warm_up(partial(in_turn, pair, 2))
    row("Time of xia2025/p5 typed as a formula, over the built-in", spread(ratios(*in_turn(pair, rounds(15))), 2))
    timer.warm_up(partial(solve, timer, LARGE // 10, 2, CHEAP))
    least = least_share(timer)
    for threads in (1, 2):
        ours, limit = in_turn([partial(f, timer, threads) for f in (solver_bandwidth, copy_bandwidth)], ROUNDS)
        shares = [100 * share for share in ratios(ours, limit)]
        row(f"n = 10⁷, {threads} thread(s): % of copy bandwidth ({median(limit):.0f} GB/s)", spread(shares, 0))
        row("The same, counting one sweep for each search", spread([least * share for share in shares], 0))
        sizes = in_turn([partial(per_element, timer, n, threads) for n in (LARGE, LARGE // 10)], ROUNDS)
        row(f"Time per element and evaluation, n = 10⁷ over 10⁶, {threads} thread(s)", spread(ratios(*sizes), 2))
    one, two = in_turn([partial(tune, timer, threads) for threads in (1, 2)], ROUNDS, 3)
    row(f"`%tune` at n = 1000 ({median(one):.2f} s on one core): speed-up on two", spread(ratios(one, two), 2))
    timer.close()
    row("Heap for n = 10⁷, in vectors", vectors_of_heap())


if __name__ == "__main__":
    main()
