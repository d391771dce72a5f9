"""ilr lab from its first use, in headless Chromium. Screenshots go to kernel/target/screenshots."""

import os
import re
import shutil
import subprocess
import time
import urllib.error
import urllib.request

import nbformat
import psutil
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect, sync_playwright
from program import ILR, KERNELSPEC, ROOT, TARGET

CELLS = [
    'var r = %solve "exp(x) - 2" --n 1e5 --method ilr,wf,auto',
    "%profile --suite xia2025 --n 1000 --method ilr,vrmilp --metric evaluations",
    'int k = 7; System.out.println("running"); while (true) {}',
    'k * Integer.parseInt(input("Factor?"))',
    'double tolerance = 1e-6;\nSolver.of("ilr").tolerance(tolerence)',
    "",
    '%explain "F[1] = 2x[1] + x[2] - 2.1; F[2] = 2x[2] - x[1] + 0.8" --set nonneg --start [3,0.5] --max-iter 3',
    "%explore xia2025/p5 --n 10000 --start a2 --vary gamma=1:1.95",
]
QUIET_BROWSER = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
expect.set_options(timeout=40_000)


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """The address with its token, and the process."""
    folder = tmp_path_factory.mktemp("my course")
    shutil.copytree(ROOT / "notebooks", folder, dirs_exist_ok=True)
    notebook = new_notebook(cells=[new_code_cell(source) for source in CELLS], metadata={"kernelspec": KERNELSPEC})
    nbformat.write(notebook, folder / "my trial.ipynb")
    careless = tmp_path_factory.mktemp("config")
    (careless / "jupyter_server_config.py").write_text("c.IdentityProvider.token = ''\n")
    # JupyterLab drops a completion that takes over a second, as the first may on a busy machine.
    settings = tmp_path_factory.mktemp("settings")
    completer = settings / "@jupyterlab" / "completer-extension"
    completer.mkdir(parents=True)
    (completer / "manager.jupyterlab-settings").write_text('{"providerTimeout": 30000}')
    environment = {
        **os.environ,
        "ILR_DATA_DIR": os.environ.get("ILR_DATA_DIR", str(tmp_path_factory.mktemp("my data"))),
        "JUPYTER_DATA_DIR": str(tmp_path_factory.mktemp("no kernels")),
        "JUPYTER_CONFIG_DIR": str(careless),
        "JUPYTERLAB_SETTINGS_DIR": str(settings),
    }
    log = TARGET / "lab.log"
    with log.open("w") as output:
        command = [*ILR, "lab", str(folder / "my trial.ipynb"), "--no-browser"]
        process = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + 600
        while not (address := re.search(r"http://127\.0\.0\.1:\d+/\S*token=\w+\s", log.read_text())):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        yield address.group().strip(), psutil.Process(process.pid)
        children = psutil.Process(process.pid).children(recursive=True)
    finally:
        process.terminate()
        process.wait()
    _, alive = psutil.wait_procs(children, timeout=30)
    assert alive == []


@pytest.fixture(scope="module")
def page(lab):
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    assert chromium, "Put chromium on the PATH, or name it in CHROMIUM."
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_BROWSER)
        page = browser.new_page(viewport={"width": 1300, "height": 3600})
        page.route(lambda url: not url.startswith("http://127.0.0.1:"), lambda route: route.abort())
        page.goto(lab[0])
        expect(page.locator("#jp-main-statusbar").get_by_text("Java (ILR) | Idle")).to_be_visible()
        yield page
        page.screenshot(path=TARGET / "screenshots" / "last.png")


def menu(page, *path):
    page.get_by_role("menuitem", name=path[0], exact=True).click()
    for label in path[1:]:
        page.locator(".lm-Menu-itemLabel").get_by_text(label, exact=True).click()


def run(page, number):
    cell = page.locator(".jp-Notebook:visible .jp-CodeCell").nth(number)
    cell.locator(".cm-content").click()
    page.keyboard.press("Control+Enter")
    return cell


def live_curves(cell):
    """Plotly's extension shows the still image until the pointer enters it."""
    chart = cell.locator(".jp-RenderedPlotly").first
    expect(chart.locator(".plot-img")).to_be_visible()
    chart.hover()
    return chart.locator(".scatterlayer .trace")


def test_it_listens_on_loopback_and_wants_the_token(lab):
    address, process = lab
    sockets = [socket for child in process.children(recursive=True) for socket in child.net_connections()]
    assert {socket.laddr.ip for socket in sockets if socket.status == "LISTEN"} == {"127.0.0.1"}
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address.split("/lab")[0] + "/api/contents")


def test_a_lesson_from_solve_to_stop(page):
    solve = run(page, 0)
    expect(solve.get_by_role("cell", name="converged")).to_have_count(3)
    expect(live_curves(solve)).to_have_count(3)
    expect(solve.locator("mjx-container")).to_be_visible()

    profile = run(page, 1)
    expect(profile.get_by_role("cell", name="vrmilp").first).to_be_visible()
    expect(live_curves(profile)).to_have_count(4)

    endless = run(page, 2)
    expect(endless.locator(".jp-OutputArea")).to_contain_text("running")
    page.locator("[data-command='notebook:interrupt-kernel']:visible").click()
    expect(endless.locator(".jp-OutputArea")).to_contain_text("interrupted")

    asking = run(page, 3)
    asking.locator(".jp-Stdin-input").fill("6")
    page.keyboard.press("Enter")
    expect(asking.locator(".jp-OutputArea")).to_contain_text("42")

    expect(run(page, 4).locator(".jp-OutputArea")).to_contain_text("Did you mean tolerance?")

    editor = page.locator(".jp-Notebook:visible .jp-CodeCell").nth(5).locator(".cm-content")
    editor.click()
    page.keyboard.type("r.ta")
    page.keyboard.press("Tab")
    page.locator(".jp-Completer-item").get_by_text("ble()").click()
    expect(editor).to_have_text("r.table()")
    page.keyboard.press("Shift+Tab")
    expect(page.locator(".jp-Tooltip")).to_contain_text("A row for each method.")
    page.screenshot(path=TARGET / "screenshots" / "light.png")

    page.keyboard.press("Escape")
    menu(page, "Settings", "Theme", "JupyterLab Dark")
    expect(page.locator("body")).to_have_attribute("data-jp-theme-light", "false")
    expect(page.locator("#jupyterlab-splash")).to_have_count(0)
    page.screenshot(path=TARGET / "screenshots" / "dark.png")
    assert solve.locator(".jp-RenderedPlotly").bounding_box()["height"] > 300
    menu(page, "Settings", "Theme", "JupyterLab Light")


def test_the_slider_steps_through_an_explanation(page):
    explain = run(page, 6)
    expect(live_curves(explain).first).to_be_attached()
    chart = explain.locator(".jp-RenderedPlotly").first
    expect(chart.locator(".gtitle")).to_have_text("Iteration 1 of 3: the direction")
    rail = chart.locator(".slider-rail-touch-rect")
    rail.click(position={"x": rail.bounding_box()["width"] - 5, "y": 10})
    expect(chart.locator(".gtitle")).to_have_text("Iteration 3 of 3: the projection")
    chart.screenshot(path=TARGET / "screenshots" / "explain.png")


# Counts the frames in which the chart is missing, not yet drawn, or has moved.
WATCH_FOR_FLICKER = """cell => {
    const chart = () => cell.querySelector('.plot-img');
    const top = chart().getBoundingClientRect().top;
    window.flickers = 0;
    const look = () => {
        const image = chart();
        window.flickers += !image?.complete || !image.naturalWidth || image.getBoundingClientRect().top !== top;
        window.watching = requestAnimationFrame(look);
    };
    cancelAnimationFrame(window.watching);
    look();
}"""


def drag(page, cell, share):
    """Returns once the chart and the line to paste are those of the slider's new place."""
    before = cell.locator(".plot-img").get_attribute("src")
    cell.locator(".noUi-handle").hover()
    cell.evaluate(WATCH_FOR_FLICKER)
    rail = cell.locator(".noUi-base").bounding_box()
    page.mouse.down()
    page.mouse.move(rail["x"] + share * rail["width"], rail["y"], steps=12)
    page.mouse.up()
    gamma = cell.locator(".widget-readout").inner_text()
    expect(cell.locator(".jp-OutputArea").first).to_contain_text(f'--method "ilr(gamma={gamma})"')
    expect(cell.locator(".plot-img")).not_to_have_attribute("src", before)
    assert page.evaluate("window.flickers") == 0


def test_the_chart_follows_a_slider_also_after_a_reload(page):
    explore = run(page, 7)
    drag(page, explore, 0.9)
    explore.screenshot(path=TARGET / "screenshots" / "explore-light.png")
    place = explore.locator(".widget-readout").inner_text()

    menu(page, "Settings", "Theme", "JupyterLab Dark")
    expect(page.locator("body")).to_have_attribute("data-jp-theme-light", "false")
    expect(page.locator("#jupyterlab-splash")).to_have_count(0)
    with page.expect_response(lambda response: response.request.method == "PUT" and "/contents/" in response.url):
        page.locator("[data-command='docmanager:save']:visible").click()
    page.reload()
    expect(page.locator("#jupyterlab-splash")).to_have_count(0)
    explore.scroll_into_view_if_needed()
    expect(explore.locator(".widget-readout")).to_have_text(place)
    drag(page, explore, 0.1)
    explore.screenshot(path=TARGET / "screenshots" / "explore-dark.png")
