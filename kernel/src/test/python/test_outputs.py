"""What Jupyter's own tools store and export is what ilr run gives."""

import subprocess
import warnings

import nbclient
import nbconvert
import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from program import ILR, KERNELSPEC


def executed(*sources):
    notebook = new_notebook(cells=[new_code_cell(source) for source in sources], metadata={"kernelspec": KERNELSPEC})
    return nbclient.NotebookClient(notebook, timeout=120).execute()


def texts(cell):
    return [output.text if "text" in output else output.data["text/plain"] for output in cell.outputs]


def check(notebook, folder):
    nbformat.validate(notebook)
    nbformat.write(notebook, folder / "a.ipynb")
    subprocess.run([*ILR, "run", "a.ipynb", "--check"], cwd=folder, check=True)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        nbconvert.HTMLExporter().from_notebook_node(notebook)
    assert [str(warning.message) for warning in caught if "mimetype" in str(warning.message)] == []


def test_a_name_shows_its_latest_value_whole(tmp_path):
    notebook = executed(
        'var s = Solver.of("ilr").solve(Problem.of("x - 2"));\ndisplay("working", "u"); updateDisplay(s, "u");',
        'display(s, "v"); updateDisplay("done", "v");',
        'display("working", "w");',
        'display("first", "s"); updateDisplay(s, "w");',
        'display("second", "s");',
    )
    grown, shrunk, earlier, first, second = notebook.cells
    assert "converged" in "".join(texts(grown))
    assert "application/vnd.plotly.v1+json" in grown.outputs[-1].data
    assert "".join(texts(shrunk)) == "done"
    assert all(part in earlier.outputs[0].data["text/html"] for part in ["<table", "converged", "<img"])
    assert texts(first) == texts(second) == ["second"]
    check(notebook, tmp_path)


def test_progress_leaves_no_output_without_a_form(tmp_path):
    profile = "%profile --problem $slow --n 1 --method ilr --metric evaluations"
    notebook = executed(
        "long due;\nDoubleUnaryOperator slow = x -> { while (System.nanoTime() < due) {} return x - 2; };",
        f"due = System.nanoTime() + 3_000_000_000L;\n{profile}",
        f'display("before"); due = System.nanoTime() + 3_000_000_000L;\n{profile}',
    )
    assert all(texts(notebook.cells[1]))
    assert texts(notebook.cells[2])[:2] == ["before", ""]
    check(notebook, tmp_path)


def test_an_exported_script_gives_the_notebooks_result(tmp_path):
    notebook = executed(
        "var r = %%solve --quiet\nF[1] = x[1] - 1\n\n// the second\nF[2] = x[2] - 2\n\n\nF[3] = x[3] - 3",
        "r.x().length",
        "r.digest()",
    )
    results = texts(notebook.cells[1]) + texts(notebook.cells[2])
    notebook.cells.insert(1, new_markdown_cell("Words"))
    (tmp_path / "a.jsh").write_text(nbconvert.ScriptExporter().from_notebook_node(notebook)[0])
    script = subprocess.run([*ILR, "run", "a.jsh"], cwd=tmp_path, check=True, capture_output=True, text=True)
    assert results[0] == "3"
    assert script.stdout.split() == results


def test_the_output_of_a_child_process_is_stored(tmp_path):
    notebook = executed('new ProcessBuilder("echo", "hello").inheritIO().start().waitFor()')
    assert texts(notebook.cells[0]) == ["hello\n", "0"]
    check(notebook, tmp_path)


def test_nbconvert_gives_latex_a_table_and_a_page_its_html():
    notebook = executed('%solve x-1 --n 2 --method "50%_τ=ilr"')
    latex = nbconvert.LatexExporter().from_notebook_node(notebook)[0]
    assert r"50\%\_$\tau$&converged&" in latex[latex.index(r"\begin{longtable}") : latex.index(r"\end{longtable}")]
    assert "longtable" not in nbconvert.HTMLExporter().from_notebook_node(notebook)[0]
