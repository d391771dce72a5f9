"""A slider's move beside a warm `1+1`, as a Jupyter client sees them, and what a thousand quick moves leave behind."""

import subprocess
from functools import partial
from itertools import cycle
from statistics import median
from time import perf_counter, sleep

import psutil
from harness import header, in_turn, ratios, rounds, row, spread
from kernels import Kernel

EXPLORE = '%explore "exp(x) - 2 + x[i-1]/10" --n 10000 --set nonneg --vary gamma=1:1.9'


class Slider:
    def __init__(self, kernel: Kernel) -> None:
        self.kernel = kernel
        self.values = cycle(round(1.01 + step / 100, 2) for step in range(89) if step != 39)
        opened = []
        kernel.client.execute_interactive(EXPLORE, output_hook=lambda message: opened.append(message["content"]))
        states = {one["comm_id"]: one["data"]["state"] for one in opened if "target_name" in one}
        (self.comm,) = (comm for comm, state in states.items() if state["_model_name"] == "FloatSliderModel")

    def move(self, value: float) -> None:
        content = {"comm_id": self.comm, "data": {"method": "update", "state": {"value": value}}}
        self.kernel.client.shell_channel.send(self.kernel.client.session.msg("comm_msg", content))

    def wait_for(self, value: float) -> None:
        """The line to paste comes after the chart."""
        while True:
            state = self.kernel.client.get_iopub_msg(timeout=60)["content"].get("data", {}).get("state", {})
            if any(f'gamma={value})"' in output["data"]["text/plain"] for output in state.get("outputs", [])):
                return

    def seconds(self) -> float:
        began = perf_counter()
        self.move(value := next(self.values))
        self.wait_for(value)
        return perf_counter() - began


def at_rest(kernel: Kernel) -> tuple[str, int, int]:
    pid = kernel.manager.provisioner.pid
    # The first jcmd starts a thread in the kernel, which must count both times.
    subprocess.check_output(["jcmd", str(pid), "VM.version"])
    sleep(20)
    resident, threads = round(kernel.megabytes()), psutil.Process(pid).num_threads()
    live_bytes = subprocess.check_output(["jcmd", str(pid), "GC.class_histogram"], text=True).split()[-1]
    return f"{int(live_bytes) / 2**20:.1f}", resident, threads


def main() -> None:
    kernel = Kernel("ilr")
    kernel.client.wait_for_ready()
    slider = Slider(kernel)
    moves, sums = in_turn([slider.seconds, partial(kernel.run, "1+1")], rounds(40), warm_up=40)
    header("A move at n = 10,000, ms", "Warm `1+1`", "Ratio")
    row(round(1000 * median(moves)), round(1000 * median(sums)), spread(ratios(moves, sums)))
    print()
    header("At rest", "Live heap, MB", "Resident MB", "Threads")
    row("Before", *at_rest(kernel))
    for _ in range(999):
        slider.move(next(slider.values))
    slider.move(1.005)
    slider.wait_for(1.005)
    row("After 1000 quick moves, of which the last was shown", *at_rest(kernel))
    kernel.close()


if __name__ == "__main__":
    main()
