"""ilr console on a real terminal device."""

import os
import signal

import pexpect
from program import ILR

UP = "\x1bOA"


def heed_ctrl_c():
    """A shell's background job ignores it, and so would its children."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def console(folder):
    environment = {**os.environ, "TERM": "xterm", "ILR_DATA_DIR": str(folder)}
    prompt = pexpect.spawn(
        ILR[0], [*ILR[1:], "console"], env=environment, encoding="utf-8", timeout=60, preexec_fn=heed_ctrl_c
    )
    prompt.expect_exact("[1] ilr>")
    return prompt


def enter(prompt, keys, *expected):
    prompt.send(keys)
    for text in expected:
        prompt.expect_exact(text)


def leave(prompt):
    prompt.sendeof()
    prompt.expect(pexpect.EOF)
    assert prompt.wait() == 0


def test_completion_interrupt_input_and_history(tmp_path):
    prompt = console(tmp_path / "not yet made")
    enter(prompt, "%sol\t x-2 --meth\t vrm\t\r", "vrmilp  converged", "[2] ilr>")
    enter(prompt, "int k = 6; if (k != 0) {\r", "...>")
    enter(prompt, 'System.out.println("g" + "o"); while (true) {} }\r', "go")
    enter(prompt, "\x03", "interrupted", "[3] ilr>")
    enter(prompt, 'k * Integer.parseInt(input("fac" + "tor? "))\r', "factor?")
    enter(prompt, "7\r", "42", "[4] ilr>")
    enter(prompt, 'input("nev" + "er? ")\r', "never?")
    enter(prompt, "\x03", "interrupted", "[5] ilr>")
    enter(prompt, "111 * 11\r", "1221", "[6] ilr>")
    leave(prompt)

    prompt = console(tmp_path / "not yet made")
    enter(prompt, UP + "\r", "1221", "[2] ilr>")
    leave(prompt)
