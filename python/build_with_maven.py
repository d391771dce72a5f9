"""Builds the zip with Maven, and puts what it holds into the wheel."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.config import BuilderConfig
from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class MavenHook(BuildHookInterface[BuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        maven = shutil.which("mvn")
        if not maven:
            raise SystemExit("Building ILR Lab needs Maven (mvn) on the PATH, and a JDK, 17 or newer.")
        options = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "--projects", "kernel", "--also-make"]
        subprocess.run([maven, *options, "package"], cwd=self.root, check=True)
        name = f"ilr-lab-{self.metadata.version}"
        target = Path(self.root, "kernel", "target")
        shutil.rmtree(target / name, ignore_errors=True)
        shutil.unpack_archive(target / f"{name}.zip", target)
        build_data["force_include"][str(target / name)] = "ilr_lab/home"
