"""What the benchmarks share: a JVM that stays warm, and the way that a spread is written."""

import os
import subprocess
import sys
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent


class JavaProcess:
    """Runs a Java file that answers each line of words with a line of numbers."""

    def __init__(self, source: str) -> None:
        home = os.environ.get("JAVA_HOME")
        command = [
            str(Path(home, "bin", "java")) if home else "java",
            # As the launcher does, and as NumPy does for its own large arrays.
            *(["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []),
            "-Xlog:disable",
            *os.environ.get("ILR_JAVA_OPTS", "").split(),
            "--add-modules=jdk.incubator.vector",
            "--class-path",
            str(HERE.parent / "kernel" / "target" / "ilr.jar"),
            str(HERE / source),
        ]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def ask(self, *words: object) -> list[float]:
        assert self.process.stdin and self.process.stdout
        print(*words, file=self.process.stdin, flush=True)
        return [float(word) for word in self.process.stdout.readline().split()]

    def close(self) -> None:
        self.process.communicate()


def spread(values: list[float]) -> str:
    return f"{median(values):.1f} ({min(values):.1f} to {max(values):.1f})"
