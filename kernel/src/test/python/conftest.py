import os
import subprocess

import pytest
from program import ILR


@pytest.fixture(scope="session", autouse=True)
def installed_kernel(tmp_path_factory):
    os.environ["JUPYTER_DATA_DIR"] = str(tmp_path_factory.mktemp("jupyter"))
    subprocess.run([*ILR, "install"], check=True)
