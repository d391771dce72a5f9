"""Makes a Python environment under kernel/target, and runs these tests in it, two files at a time.

Any arguments go to pytest instead.
"""

import subprocess
import sys
import venv
from pathlib import Path

from program import ILR, TARGET

here = Path(__file__).resolve().parent
prefix = TARGET / "jupyter-env"
python = prefix / "bin" / "python"
# While pip works, the launcher makes the archive of classes that shortens every start.
with subprocess.Popen([*ILR, "install", "--prefix", TARGET / "jupyter-prefix"]):
    if not python.exists():
        venv.create(prefix, with_pip=True, symlinks=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", "-r", here / "requirements.txt"], check=True)
options = sys.argv[1:] or ["--numprocesses=2", "--dist=loadfile"]
sys.exit(subprocess.run([python, "-B", "-m", "pytest", "-p", "no:cacheprovider", *options], cwd=here).returncode)
