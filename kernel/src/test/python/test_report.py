"""Reports in headless Chromium with no network. Screenshots go to kernel/target/screenshots."""

import base64
import os
import shutil
import struct
import subprocess
import zlib

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_raw_cell
from playwright.sync_api import expect, sync_playwright
from program import ILR, KERNELSPEC, TARGET


def png(width, height):
    """Blue stripes."""
    rows = b"".join(b"\0" + bytes([y // 10 % 2 * 150, 150, 220]) * width for y in range(height))
    chunks = [b"IHDR" + struct.pack(">II5B", width, height, 8, 2, 0, 0, 0), b"IDAT" + zlib.compress(rows), b"IEND"]
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


FIGURE = png(120, 60)
OPENING = r"""# A projection method

1. [The problem](#The-problem)
2. [Résumé: why it works?](#Résumé:-why-it-works?)
3. [Figures](#Figures)

$\newcommand{\R}{\mathbb{R}} \newcommand{\norm}[1]{\left\lVert #1 \right\rVert} \DeclareMathOperator*{\argmin}{argmin}$
"""
PROBLEM = r"""## The problem

Find $x \in \R^n$ with
\begin{equation} F(x) = 0 \quad \mbox{and} \quad x \in C, \tag{1} \label{eq:root} \end{equation}
where the projection is \\(P(x)\\):
\\[ P(x) = \argmin_{y \in C} \norm{x - y}. \tag{2} \label{eq:projection} \\]

\begin{eqnarray} d_k &=& -F_k + \beta_k d_{k-1} \\ z_k &=& x_k + \alpha_k d_k \end{eqnarray}

\begin{multline}
\norm{x_{k+1} - x^*}^2 \le \norm{x_k - x^*}^2 \\ - \gamma (2 - \gamma) \norm{x_k - z_k}^4
\end{multline}
"""
PROSE = r"""## Résumé: why it works?

By \eqref{eq:root} and $\eqref{eq:projection}$, the ~~first~~ **new** bound holds for $n$2 and $a$, at a cost of \\$5.
See https://example.org/paper and [the data](https://example.org/rows?$top=1&$skip=2).

- [x] Prove it for $\mathcal{C} \subset \mathfrak{X}$
- [ ] Run `$HOME/a` and `$HOME/b`

> A remark, with *emphasis* and $a_i < b_j$.

| Method | Cost | Bound |
|---|---|--:|
| ILR | $O(n)$ | $|F_k|$ |
| Newton | $O(n^3)$ | 0.5 |

The shell needs:

    export A=$HOME
    export B=$PATH
"""
FIGURES = """## Figures

![From $a$ to $b$](attachment:plot.png) <img src="attachment:plot.png" width=50>
![](r%C3%A9sultat%201.png) <img src="résultat 1.png" width=50>
"""
CELLS = [
    new_markdown_cell(OPENING),
    new_markdown_cell(PROBLEM),
    new_markdown_cell(PROSE),
    new_code_cell(r'System.out.println("10%\r100% \033[31mred\033[0m and \033[1;32mgreen\033[0m, $1 and $2");'),
    new_code_cell(r'display(latex("\\left\\| x \\right\\| \\in \\mathbb{R}")); html("<b>Bold</b> and $x^2$")'),
    new_markdown_cell(FIGURES, attachments={"plot.png": {"image/png": base64.b64encode(FIGURE).decode()}}),
    new_code_cell('%solve "exp(x) - 2" --n 100 --set nonneg'),
    new_raw_cell("A raw note"),
]


def report_of(cells, folder):
    (folder / "résultat 1.png").write_bytes(FIGURE)
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": KERNELSPEC}), folder / "paper.ipynb")
    subprocess.run([*ILR, "run", "paper.ipynb", "--html", "out/paper.html"], cwd=folder, check=True)
    return folder / "out" / "paper.html"


@pytest.fixture(scope="module")
def browser():
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    assert chromium, "Put chromium on the PATH, or name it in CHROMIUM."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])


@pytest.fixture
def show(browser, tmp_path):
    """Opens the report of some cells. It must ask for nothing beyond itself, and raise no error."""
    page = browser.new_page(viewport={"width": 1000, "height": 600}, offline=True)
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))

    def open_report(cells):
        address = report_of(cells, tmp_path).as_uri()
        page.on("request", lambda request: request.url.startswith((address, "data:")) or trouble.append(request.url))
        page.goto(address)
        page.locator("mjx-container").first.wait_for(state="attached")
        return page

    yield open_report
    page.close()
    assert trouble == []


def formulas(page):
    """The characters of each formula, from the MathML that is kept for screen readers."""
    return ["".join(text.split()) for text in page.locator("mjx-assistive-mml").all_text_contents()]


def faults(page):
    return page.locator("mjx-assistive-mml :is(merror, [mathcolor=red])").count()


def test_a_write_up_shows_its_maths_figures_and_contents(show):
    page = show(CELLS)
    expect(page.locator(".chart .scatterlayer .trace")).to_have_count(1, timeout=40_000)
    page.screenshot(path=TARGET / "screenshots" / "report.png", full_page=True)

    expect(page.locator(".chart img")).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.locator(".chart img")).to_be_visible()
    expect(page.locator(".chart .js-plotly-plot")).to_be_hidden()
    page.emulate_media(media="screen")

    assert faults(page) == 0
    typeset = formulas(page)
    assert typeset[1:5] == ["x∈Rn", "(1)F(x)=0andx∈C,", "P(x)", "(2)P(x)=argminy∈C‖x−y‖."]
    assert typeset[7:11] == ["(1)", "(2)", "n", "a"]
    assert typeset[-3:-1] == ["‖x‖∈R", "x2"]
    assert page.evaluate("document.fonts.ready.then(all => [...all].filter(f => f.status == 'loaded').length)") >= 5

    expect(page.get_by_text("at a cost of $5.")).to_be_visible()
    assert page.locator(".markdown pre").text_content() == "export A=$HOME\nexport B=$PATH\n"
    assert page.locator(".outputs pre").first.text_content() == "100% red and green, $1 and $2\n"
    expect(page.get_by_text("red", exact=True)).to_have_css("color", "rgb(231, 92, 88)")
    pictures = page.locator(".markdown img").evaluate_all("all => all.map(i => [i.naturalWidth, i.width, i.height])")
    assert pictures == [[120, 120, 60], [120, 50, 25]] * 2

    for name in ["Figures", "Résumé: why it works?", "The problem"]:
        page.get_by_role("link", name=name).click()
        expect(page.locator(":target")).to_have_text(name)
        expect(page.get_by_role("heading", name=name)).to_be_in_viewport()
    page.locator("mjx-container a").first.click()
    assert page.locator(":target").get_attribute("id") == "mjx-eqn:eq:root"


def test_references_to_untagged_equations_are_numbered_as_in_latex(show):
    page = show(
        [
            new_markdown_cell(r"$\newcommand{\two}{2}$ See \eqref{b} and \ref{c}."),
            new_markdown_cell(r"\begin{equation} a \end{equation} \begin{equation*} z \end{equation*}"),
            new_markdown_cell(r"\begin{align} b &= \two \label{b} \\ c &= 3 \label{c} \end{align}"),
            new_code_cell(r'latex("\\two")'),
        ]
    )
    assert formulas(page) == ["", "(2)", "3", "(1)a", "z", "(2)b=2(3)c=3", "2"]


def test_a_bad_formula_or_tag_spoils_nothing_else(show):
    page = show(
        [
            new_markdown_cell(r"$\require{nosuch}$ $\frac{1}$ $\nosuch$ <textarea> <!-- open"),
            new_markdown_cell("# MathJax\n" + r"\$1 or \$2, \begin{equation} a \label{unused} \end{equation}"),
            new_markdown_cell(r"$\require{physics} \abs{b}$ $\require{cancel} \cancel{c}$"),
        ]
    )
    assert faults(page) == 3
    assert formulas(page)[3:] == ["a", "|b|", "c"]
    expect(page.get_by_text("$1 or $2,")).to_be_visible()


def test_a_displayed_formula_breaks_its_lines_and_has_full_bars(show):
    page = show([new_markdown_cell(r"$$ a \\ b \tag{7} $$ $$ \substack{c \\ d} $$ $\left\| x \right\|$ $\| x \|$")])
    assert formulas(page)[:2] == ["(7)ab", "cd"]
    a, b = (page.locator("mjx-mi").nth(k).bounding_box() for k in range(2))
    assert b["y"] >= a["y"] + a["height"]
    stretched, plain = (page.locator("mjx-math").nth(k).locator("mjx-c").first.bounding_box() for k in (2, 3))
    assert stretched["height"] == pytest.approx(plain["height"], abs=0.5)
