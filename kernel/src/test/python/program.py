"""The packaged program, and where the tests leave what is worth looking at."""

import os
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parents[4]
TARGET = ROOT / "kernel" / "target"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else shutil.which("java")
ILR = ["sh", str(TARGET / "bin" / "ilr")]
WITHOUT_LAUNCHER = [str(JAVA), "-Dfile.encoding=UTF-8", "-jar", str(TARGET / "ilr.jar")]
KERNELSPEC = {"name": "ilr", "display_name": "Java (ILR)", "language": "java"}
