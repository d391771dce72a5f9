"""Many cells, sliders and starts. ILR_SOAK=full runs 2,000 and 50; -s prints the delays that were seen."""

import os
import random
import re
import statistics
import time
from collections import Counter

import psutil
from front_end import FrontEnd
from jupyter_client.manager import run_kernel

FULL = os.environ.get("ILR_SOAK") == "full"
CELLS, STARTS = (2000, 50) if FULL else (150, 4)
ENDLESS = [
    "{ GO while (true) {} }",
    "{ GO Thread.sleep(1000000); }",
    "{ GO while (true) System.err.print(' '); }",
    "{ GO new Scanner(System.in).nextLine(); }",
    "{ GO IntStream.range(0, 4).parallel().forEach(j -> { while (true) {} }); }",
    "{ GO var t = new Thread(() -> { while (true) {} }); t.start(); t.join(); }",
    "GO\n%solve exp(x)+1 --n 1e5 --max-iter 2e9",
    "GO\n%profile --problem x-1,exp(x)+1 --method ilr --max-iter 2e9",
    "GO\n%denoise camera --noise 0.9 --model nonlocal",
]
# The JVM and the solver start these as they need them, up to a fixed number.
POOLED = re.compile(r"ForkJoinPool.*|ilr-(worker|warm).*|Java2D.*|process reaper|Keep-Alive.*")


def execute(client, code, when_printing=None):
    """The reply's status and the text shown. It fails if the kernel is silent for a minute."""
    shown = []

    def collect(message):
        content = message["content"]
        shown.append(content.get("text", "") + content.get("data", {}).get("text/plain", ""))
        if when_printing and content.get("name") == "stdout" and shown[-1].startswith("go"):
            when_printing()

    reply = client.execute_interactive(code, output_hook=collect, stdin_hook=lambda asked: None, timeout=60)
    return reply["content"].get("ename", "ok"), "".join(shown)


def threads(client):
    code = 'Thread.getAllStackTraces().keySet().stream().map(Thread::getName).collect(Collectors.joining("|"))'
    return sorted(name for name in execute(client, code)[1].split("|") if not POOLED.fullmatch(name))


def ordinary_cell(client, chance, step):
    kind = chance.randrange(7)
    if kind == 0:
        lines = chance.randrange(3000)
        expected = "".join(f"{k}\n" for k in range(lines))
        assert execute(client, f"for (int k = 0; k < {lines}; k++) System.out.println(k);") == ("ok", expected)
    elif kind == 1:
        assert execute(client, f"int f(int k) {{ return k + {step}; }} op.applyAsInt(1)") == ("ok", str(step + 1))
    elif kind == 2:
        status, shown = execute(client, f'var r = %solve "x - {step}" --n 100\nMath.round(r.x()[0])')
        assert status == "ok" and "converged" in shown and shown.endswith(str(step))
    elif kind == 3:
        code, error = chance.choice(
            [("1 / 0", "java.lang.ArithmeticException"), ('int total = "";', "CompileError"), ("%slove", "BadInput")]
        )
        assert execute(client, code)[0] == error
    elif kind == 4:
        assert client.complete("tota", reply=True, timeout=60)["content"]["matches"] == ["total"]
        assert execute(client, "System.exit(1)")[0] == "SystemExit"
    else:
        assert execute(client, f"double v{step % 40} = {step}; v{step % 40}") == ("ok", f"{step}.0")


def drag_among_cells(front, chance, step):
    """A cell is sent in the middle of the drag."""
    front.run(f'%explore "x^3 + $a*x - {step + 1}" --n 1000 --vary a=1:3 --vary gamma=1:1.9')
    for _ in range(chance.randrange(1, 30)):
        front.move(chance.choice(["a", "gamma"]), value=chance.uniform(1, 1.9))
    assert execute(front.client, f"{step} + 1") == ("ok", str(step + 1))
    front.move("gamma", value=1.25)
    front.move("a", value=2.5)
    front.sees(f'double a = 2.5;\n%solve "x^3 + $a*x - {step + 1}" --n 1000 --method "ilr(gamma=1.25)"')


def interrupt_a_slider(front, chance, step):
    front.run(f'interact(slider("k", 0, 2).from(0), k -> {{ while (k == 2) {{}} return "got " + ({step} + k); }})')
    front.move("k", value=2)
    front.sees("Working")
    if chance.random() < 0.5:
        front.manager.interrupt_kernel()
        front.sees("Interrupted")
    front.move("k", value=1)
    front.sees(f"got {step + 1}")


def test_mixed_cells_with_sliders_and_interrupts():
    chance = random.Random(1)
    front = FrontEnd()
    manager, client = front.manager, front.client
    delays = {}
    try:
        execute(client, "int total = 0; int f(int k) { return k; } IntUnaryOperator op = k -> f(k);\n%solve x-1")
        drag_among_cells(front, chance, 0)
        before = threads(client)
        for step in range(CELLS):
            if step % 15 == 7:
                chance.choice([drag_among_cells, interrupt_a_slider])(front, chance, step)
            if step % 15:
                ordinary_cell(client, chance, step)
                continue
            code = ENDLESS[step // 15 % len(ENDLESS)]
            asked = []

            def interrupt(asked=asked):
                time.sleep(chance.random() * 0.3)
                asked.append(time.monotonic())
                manager.interrupt_kernel()

            status, _ = execute(client, "total++;" + code.replace("GO", 'System.out.print("go");'), interrupt)
            assert status == "Interrupted", code
            delays.setdefault(code, []).append(time.monotonic() - asked[0])
        assert execute(client, "total") == ("ok", str(len(range(0, CELLS, 15))))
        assert Counter(threads(client)) <= Counter(before)
        if FULL:
            process = psutil.Process(manager.provisioner.pid)
            # The JIT compiler finishes its queue first, and then memory is given back.
            time.sleep(20)
            print(f"\nidle load {process.cpu_percent(2)}%, {process.memory_info().rss >> 20} MB, threads {before}")
        for code, seconds in delays.items():
            print(f"median {statistics.median(seconds):.2f} s, longest {max(seconds):.2f} s: {code!r}")
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def test_starts_in_a_row():
    others = psutil.Process().children()
    for start in range(STARTS):
        with run_kernel(kernel_name="ilr") as client:
            assert execute(client, f'System.out.print("a"); {start} + 1') == ("ok", f"a{start + 1}")
    assert psutil.Process().children() == others
