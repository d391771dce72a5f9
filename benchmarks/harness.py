"""What the benchmarks share: a JVM that stays warm, and the way that results are written."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent
BUILT = ROOT / "benchmarks" / "target" / "runnable"
TOLERANCE = 1e-6


def java(main_class: str, *options: str) -> list[str]:
    return [
        "java",
        # As the launcher does, and as NumPy does for its own large arrays.
        *(["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []),
        "-XX:MaxNewSize=64m",
        "-Xlog:disable",
        *os.environ.get("ILR_JAVA_OPTS", "").split(),
        *options,
        "--add-modules=jdk.incubator.vector",
        "--class-path",
        os.pathsep.join([str(BUILT / "classes"), str(BUILT / "dependency" / "*")]),
        main_class,
    ]


class JavaProcess:
    """Runs a class that answers each line of words with a line of numbers."""

    def __init__(self, name: str, *options: str) -> None:
        command = java(f"ilrlab.benchmarks.{name}", *options)
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def ask(self, *words: object) -> list[float]:
        assert self.process.stdin and self.process.stdout
        print(*words, sep="\t", file=self.process.stdin, flush=True)
        return [float(word) for word in self.process.stdout.readline().split()]

    def close(self) -> None:
        self.process.communicate()


def in_turn(contenders: Sequence[Callable[[], float]], rounds: int, warm_up: int = 1) -> list[list[float]]:
    """Each contender's measurements, taken in turn so that a busy moment hits all alike."""
    turns = [[contender() for contender in contenders] for _ in range(warm_up + rounds)]
    return [list(column) for column in zip(*turns[warm_up:], strict=True)]


def ratios(above: Iterable[float], below: Iterable[float]) -> list[float]:
    return [a / b for a, b in zip(above, below, strict=True)]


def spread(values: list[float], digits: int = 1) -> str:
    return f"{median(values):.{digits}f} ({min(values):.{digits}f} to {max(values):.{digits}f})"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*cells: str) -> None:
    row(*cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")
