"""papermill's parameters. .ci/installs shows that papermill finds the plugin of a pip install by itself."""

import runpy

import nbformat
import papermill
import pytest
from click.testing import CliRunner
from nbformat.v4 import new_code_cell, new_notebook
from papermill.cli import papermill as command
from papermill.translators import translate_parameters
from program import KERNELSPEC, ROOT

runpy.run_path(str(ROOT / "python" / "ilr_lab" / "papermill_plugin.py"))

DECLARATIONS = """\
import java.util.List;
double tol = 1e-6, limit = 2; // Stop here
int n = 10; long seed = 1; boolean quiet = false;
int twice(int k) { int inner = 2; return inner * k; }
String label = "a; // b"; var text = "";
%edition 2
Path file = Path.of("a");
double[][] grid = {{1, 2}};
List<Long> sizes = List.of();"""
TEXT = "q\"\\u0022\\ $n\n%who\u2028τ😀'; System.exit(1); //"


def write(path, *sources):
    cells = [new_code_cell(DECLARATIONS, metadata={"tags": ["parameters"]}), *map(new_code_cell, sources)]
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": KERNELSPEC}), path)
    return str(path)


def test_each_variable_gets_its_value_in_its_own_type(tmp_path):
    shown = "tol, limit, n, seed, quiet, label, file.getParent(), grid, sizes.get(1) + 1, fresh / 2, rows, day, text"
    source = write(tmp_path / "a.ipynb", f"System.out.print(Arrays.deepToString(new Object[] {{{shown}}}));")
    (tmp_path / "p.yaml").write_text("sizes: [1, 1e3]\nrows: [[1, 2.5], []]\nday: 2024-05-06\n")
    given = {"tol": "1", "limit": "inf", "n": "1e5", "seed": "9007199254740993", "quiet": "True", "label": "5"}
    options = [word for pair in {**given, "file": "é/b", "fresh": "7"}.items() for word in ("-p", *pair)]
    options += ["-r", "text", TEXT, "-y", "grid: [[1], [2, 3]]", "-f", str(tmp_path / "p.yaml")]
    CliRunner().invoke(command, [source, str(tmp_path / "b.ipynb"), *options], catch_exceptions=False)
    outputs = nbformat.read(tmp_path / "b.ipynb", 4).cells[-1].outputs
    assert "".join(output.text for output in outputs) == (
        "[1.0, Infinity, 100000, 9007199254740993, true, 5, é, [[1.0], [2.0, 3.0]], 1001, 3, "
        f"[[1.0, 2.5], []], 2024-05-06, {TEXT}]"
    )


def test_papermill_lists_the_parameters(tmp_path):
    found = papermill.inspect_notebook(write(tmp_path / "a.ipynb"))
    assert list(found) == ["tol", "limit", "n", "seed", "quiet", "label", "text", "file", "grid", "sizes"]
    assert found["tol"] == {"name": "tol", "inferred_type_name": "double", "default": "1e-6", "help": "Stop here"}
    assert (found["label"]["default"], found["label"]["help"]) == ('"a; // b"', "")


def test_a_name_cannot_become_code():
    assert translate_parameters("ilr", "java", {"a = 1\nb": 2}) == '// Parameters\n%parameter "a = 1\\nb" = 2\n'


def test_other_java_kernels_are_left_alone():
    with pytest.raises(papermill.PapermillException, match="No parameter translator"):
        translate_parameters("java", "java", {"n": 1})
