"""Times our kernel beside jjava and ipykernel, as a Jupyter client sees them."""

import subprocess
from functools import partial
from importlib.metadata import version
from statistics import median
from time import perf_counter, sleep

from harness import header, in_turn, ratios, row, spread
from jupyter_client.manager import KernelManager

KERNELS = ("ilr", "java", "python3")
STARTS = 7
SMALL_SOLVE = '%solve "exp(x) - 2" --n 1000'
LARGE_SOLVE = "%solve xia2025/p5 --n 100000 --start a2"


class Kernel:
    def __init__(self, name: str) -> None:
        self.manager = KernelManager(kernel_name=name)
        self.began = perf_counter()
        self.manager.start_kernel(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.client = self.manager.blocking_client()
        self.client.start_channels()

    def first_reply(self) -> float:
        """Seconds from the launch. Waiting for readiness first would add the client's own polling."""
        assert self.client.execute("1+1", reply=True, timeout=60)["content"]["status"] == "ok"
        return perf_counter() - self.began

    def run(self, code: str) -> float:
        """Seconds until the reply and every output have come."""
        began = perf_counter()
        reply = self.client.execute_interactive(code, output_hook=lambda message: None, timeout=60)
        assert reply["content"]["status"] == "ok"
        return perf_counter() - began

    def close(self) -> None:
        self.client.stop_channels()
        self.manager.shutdown_kernel()


def start(name: str) -> float:
    kernel = Kernel(name)
    seconds = kernel.first_reply()
    kernel.close()
    return seconds


def batch(kernel: Kernel, code: str) -> float:
    return median(kernel.run(code) for _ in range(10))


def first_solve_over_warm() -> float:
    kernel = Kernel("ilr")
    kernel.client.wait_for_ready()
    sleep(max(0, kernel.began + 5 - perf_counter()))
    first = kernel.run(LARGE_SOLVE)
    warm = [batch(kernel, LARGE_SOLVE) for _ in range(4)][-1]
    kernel.close()
    return first / warm


def report(work: str, ours: list[float], jjava: list[float], python: list[float]) -> None:
    row(
        work,
        *(f"{1000 * median(times):.0f}" if times else "" for times in (ours, jjava, python)),
        spread(ratios(jjava, ours)),
    )


def main() -> None:
    print(f"jjava {version('jjava')}, ipykernel {version('ipykernel')}\n")
    header("Work", "Our ms", "jjava", "ipykernel", "× jjava")
    report("Start to the first `1+1`", *in_turn([partial(start, name) for name in KERNELS], STARTS))
    kernels = [Kernel(name) for name in KERNELS]
    for kernel in kernels:
        kernel.client.wait_for_ready()
    cells = [*(partial(batch, kernel, "1+1") for kernel in kernels), partial(batch, kernels[0], SMALL_SOLVE)]
    ours, jjava, python, solve = in_turn(cells, 7, warm_up=5)
    report("Warm `1+1`", ours, jjava, python)
    report("Warm `%solve` at n = 1000, against jjava's `1+1`", solve, jjava, [])
    for kernel in kernels:
        kernel.close()
    print(
        "\nThe first `%solve` at n = 100,000, over the warm one:", spread([first_solve_over_warm() for _ in range(5)])
    )


if __name__ == "__main__":
    main()
