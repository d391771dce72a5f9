"""Notebooks that are paired with a script."""

import subprocess

import jupytext
import nbformat
import pytest
from jupytext.cli import jupytext as command
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_raw_cell
from program import ILR, KERNELSPEC, ROOT

FORMATS = ["java:percent", "java:light"]
CELLS = [
    new_markdown_cell("# Title\n\n%solve is a magic, and $x^2$ maths."),
    new_code_cell("int n = 3;\n\ndouble a = 2;", metadata={"tags": ["parameters"]}),
    new_code_cell('// %solve off\n// + more\n// -\n\nvar r = %solve "x - $a" --n $n\n%solve x-1 --n 2 --quiet'),
    new_code_cell("%%method mine\nbeta = F'y/|G|^2\n\nrho = 0.5"),
    new_code_cell("%%solve --method mine --max-iter 3\nx + y = 3\n\nx - y = -1"),
    new_code_cell('var text = """\n// %who\n\n// %%\n    """;\ntext + r.x().length'),
    new_raw_cell("raw"),
    new_code_cell("1 / 0", metadata={"tags": ["raises-exception"]}),
    new_code_cell("System.exit(1);", metadata={"tags": ["skip-execution"]}),
]


def essence(notebook):
    return [(cell.cell_type, cell.source, cell.metadata.get("tags")) for cell in notebook.cells]


@pytest.mark.parametrize("form", FORMATS)
def test_the_course_survives_the_round_trip(form):
    for path in sorted((ROOT / "notebooks").glob("*.ipynb")):
        notebook = nbformat.read(path, 4)
        assert essence(jupytext.reads(jupytext.writes(notebook, form), form)) == essence(notebook), path


@pytest.mark.parametrize("form", FORMATS)
def test_the_paired_script_runs_as_its_notebook(tmp_path, form):
    language = {"name": "java", "file_extension": ".jsh"}
    notebook = new_notebook(cells=CELLS, metadata={"kernelspec": KERNELSPEC, "language_info": language})
    nbformat.write(notebook, tmp_path / "a.ipynb")
    assert command(["--set-formats", f"ipynb,{form}", str(tmp_path / "a.ipynb")]) == 0
    subprocess.run([*ILR, "run", "a.java", "-p", "n=5", "--out", "b.ipynb"], cwd=tmp_path, check=True)
    executed = nbformat.read(tmp_path / "b.ipynb", 4)
    nbformat.validate(executed)
    assert executed.cells.pop(2).source == "n = 5;"
    assert essence(executed) == essence(notebook)
    assert executed.cells[5].outputs[0].data["text/plain"].endswith("5")
