"""Makes a Python environment under kernel/target, and runs these tests in it. Arguments go to pytest."""

import os
import subprocess
import sys
import venv
from pathlib import Path

here = Path(__file__).resolve().parent
prefix = here.parents[2] / "target" / "jupyter-env"
python = prefix / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
if not python.exists():
    venv.create(prefix, with_pip=True, symlinks=os.name != "nt")
subprocess.run([python, "-m", "pip", "install", "--quiet", "-r", here / "requirements.txt"], check=True)
sys.exit(subprocess.run([python, "-B", "-m", "pytest", "-p", "no:cacheprovider", *sys.argv[1:]], cwd=here).returncode)
