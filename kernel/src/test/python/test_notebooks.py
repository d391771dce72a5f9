"""The tools with which people execute notebooks."""

import subprocess

import nbclient
import nbformat
import papermill
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from program import ILR, KERNELSPEC, ROOT


def test_what_nbclient_stores_passes_the_check(tmp_path):
    notebook = nbformat.read(ROOT / "notebooks" / "01-quickstart.ipynb", 4)
    nbformat.validate(notebook)
    nbclient.NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    nbformat.validate(notebook)
    nbformat.write(notebook, tmp_path / "a.ipynb")
    subprocess.run([*ILR, "run", "a.ipynb", "--check"], cwd=tmp_path, check=True)


def test_nbclient_and_ilr_run_store_the_same_outputs(tmp_path):
    sources = ['display(1, "a"); System.out.print("x"); 2', 'updateDisplay(latex("x^2"), "a"); clearOutput(); 3']
    notebook = new_notebook(cells=[new_code_cell(source) for source in sources], metadata={"kernelspec": KERNELSPEC})
    nbformat.write(notebook, tmp_path / "a.ipynb")
    subprocess.run([*ILR, "run", "a.ipynb", "--out", "b.ipynb"], cwd=tmp_path, check=True)
    ours = nbformat.read(tmp_path / "b.ipynb", 4)
    nbformat.validate(ours)
    nbclient.NotebookClient(notebook).execute()
    assert [cell.outputs for cell in ours.cells] == [cell.outputs for cell in notebook.cells]


def test_papermill_runs_a_notebook_and_reports_the_cell_that_fails(tmp_path):
    cells = [new_code_cell("var r = %solve x-2"), new_code_cell("r.status()"), new_code_cell("1 / 0")]
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": KERNELSPEC}), tmp_path / "a.ipynb")
    with pytest.raises(papermill.PapermillExecutionError) as failure:
        papermill.execute_notebook(tmp_path / "a.ipynb", tmp_path / "b.ipynb")
    assert (failure.value.exec_count, failure.value.evalue) == (3, "/ by zero")
    executed = [cell for cell in nbformat.read(tmp_path / "b.ipynb", 4).cells if cell.cell_type == "code"]
    assert executed[1].outputs[0].data["text/plain"] == "converged"
