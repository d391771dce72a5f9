"""Hands over to the launcher."""

import os
import subprocess
import sys
from pathlib import Path


def main() -> None:
    launchers = Path(__file__).parent / "home" / "bin"
    if os.name == "nt":
        sys.exit(subprocess.call([launchers / "ilr.cmd", *sys.argv[1:]]))
    os.execv("/bin/sh", ["sh", str(launchers / "ilr"), *sys.argv[1:]])


if __name__ == "__main__":
    main()
