"""Hands over to the launcher, or on Windows starts Java."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

HOME = Path(__file__).parent / "home"


def run_java(arguments: list[str]) -> int:
    """Does the work of ilr.cmd. A batch file's arguments pass through cmd.exe, which acts on ^, &, < and %."""
    jdk = os.environ.get("JAVA_HOME", "").strip('"')
    java = str(Path(jdk, "bin", "java")) if jdk else "java"
    chosen = [word.replace('"', "") for word in re.findall(r'(?:"[^"]*"|\S)+', os.environ.get("ILR_JAVA_OPTS", ""))]
    tuning = ["-XX:MaxNewSize=64m", f"@{HOME / 'bin' / 'jit.options'}"]
    options = [*tuning, "-Dfile.encoding=UTF-8", f"-Dilr.terminal={str(os.isatty(2)).lower()}", *chosen]
    # Ctrl-C reaches Java too, which needs time to save what it has.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    try:
        return subprocess.call([java, *options, "-jar", str(HOME / "ilr.jar"), *arguments])
    except FileNotFoundError:
        print(f"ILR Lab needs a JDK, 17 or newer, and found no {java}. Install one, or set JAVA_HOME.", file=sys.stderr)
        return 2


def main() -> None:
    if sys.platform == "win32":
        sys.exit(run_java(sys.argv[1:]))
    os.execv("/bin/sh", ["sh", str(HOME / "bin" / "ilr"), *sys.argv[1:]])


if __name__ == "__main__":
    main()
