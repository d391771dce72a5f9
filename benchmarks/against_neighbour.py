"""Two kernels that solve at once with the default threads, against one alone on one thread."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from statistics import median

from harness import header, in_turn, ratios, rounds, row, spread
from kernels import Kernel

ONE_THREAD = 'work(Solver.of("ilr").threads(1));'
ALL_THREADS = 'work(Solver.of("ilr"));'
SETUP = """
var problem = Problem.of("xia2025/p5").size(150_000).from("a2");
void work(Solver solver) {
    for (int k = 0; k < 10; k++) if (!solver.solve(problem).converged()) throw new AssertionError();
}
for (int k = 0; k < 2; k++) { work(Solver.of("ilr")); ilrlab.vector.Simd.awaitWarmUp(); }
"""


def together(kernels: list[Kernel], code: str) -> float:
    with ThreadPoolExecutor() as pool:
        return float(max(pool.map(lambda kernel: kernel.run(code), kernels)))


def main() -> None:
    kernels = [Kernel("ilr") for _ in range(2)]
    for kernel in kernels:
        kernel.client.wait_for_ready()
        kernel.run(SETUP)
    pairs = [partial(together, kernels, code) for code in (ALL_THREADS, ONE_THREAD)]
    alone, both, single = in_turn([partial(kernels[0].run, ONE_THREAD), *pairs], rounds(9))
    header("The slower of two kernels at once", "ms", "Over one alone on one thread")
    for threads, times in (("With the default threads", both), ("With one thread each", single)):
        row(threads, round(1000 * median(times)), spread(ratios(times, alone), 2))
    for kernel in kernels:
        kernel.close()


if __name__ == "__main__":
    main()
