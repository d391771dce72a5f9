"""The ways in which the kernel and the command are started."""

import json
import os
import shutil
import socket
import subprocess
import sys

import pytest
import zmq
from jupyter_client.connect import write_connection_file
from jupyter_client.session import Session
from program import ILR, ROOT, TARGET, WITHOUT_LAUNCHER


def run(*command, folder, **variables):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("LC_")} | variables
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=120)


def jupyter_run(script, folder, **variables):
    """The client gives a script ten seconds, so it must be short."""
    (folder / "a.jsh").write_text(script, encoding="utf-8")
    return run(sys.executable, "-m", "jupyter", "run", "--kernel=ilr", "a.jsh", folder=folder, **variables)


def test_jupyter_run_runs_a_script(tmp_path):
    done = jupyter_run("System.out.println(6 * 7);\n", tmp_path)
    assert done.returncode == 0, done.stderr
    assert done.stdout == "42\n"


def test_a_kernel_opens_any_name_in_a_locale_that_is_not_installed(tmp_path):
    variables = {"LANG": "xx_XX.UTF-8", "JUPYTER_DATA_DIR": str(tmp_path / "jupyter")}
    assert run(*WITHOUT_LAUNCHER, "install", folder=tmp_path, **variables).returncode == 0
    (tmp_path / "é.jsh").write_text("System.out.println(7);")
    done = jupyter_run("%load é.jsh\n", tmp_path, **variables)
    assert done.returncode == 0, done.stderr
    assert done.stdout == "7\n"


def has_ipv6_loopback():
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        return False
    return True


@pytest.mark.parametrize(
    ("ip", "key", "scheme"),
    [
        ("::1", "plain", "hmac-sha256"),
        ("[::1]", "", "hmac-sha256"),
        ("127.0.0.1", "clé 密钥 🔑", "hmac-sha256"),
        ("127.0.0.1", "clé", "hmac-sha512"),
    ],
)
def test_a_client_connects(tmp_path, ip, key, scheme):
    if ":" in ip and not has_ipv6_loopback():
        pytest.skip("This machine has no IPv6.")
    file, settings = write_connection_file(str(tmp_path / "c.json"), ip="127.0.0.1")
    settings |= {"ip": ip, "key": key, "signature_scheme": scheme}
    (tmp_path / "c.json").write_text(json.dumps(settings))
    session = Session(key=key.encode(), signature_scheme=scheme)
    with subprocess.Popen([*ILR, "kernel", file]) as kernel, zmq.Context() as context:
        try:
            with context.socket(zmq.DEALER) as shell:
                shell.ipv6 = ":" in ip
                shell.linger = 0
                shell.connect(f"tcp://{'[::1]' if ':' in ip else ip}:{settings['shell_port']}")
                session.send(shell, "kernel_info_request", {})
                assert shell.poll(60_000)
                assert session.recv(shell)[1]["content"]["language_info"]["name"] == "java"
        finally:
            kernel.terminate()


def test_on_windows_the_shim_starts_java_itself(tmp_path):
    """Python is told that this is Windows. The package has no batch file, so nothing but Java can answer."""
    home = shutil.copytree(ROOT / "python" / "ilr_lab", tmp_path / "ilr_lab") / "home"
    home.mkdir()
    (home / "ilr.jar").symlink_to(TARGET / "ilr.jar")
    (home / "bin").mkdir()
    shutil.copy(TARGET / "bin" / "jit.options", home / "bin")
    shim = [sys.executable, "-c", "import sys, ilr_lab.__main__ as shim; sys.platform = 'win32'; shim.main()"]
    done = run(*shim, "solve", "x-2^3", "--n", "1", "--out", "a&b%PATH%.csv", folder=tmp_path)
    assert done.returncode == 0, done.stderr
    assert float((tmp_path / "a&b%PATH%.csv").read_text().split()[1]) == pytest.approx(8, abs=1e-5)
    assert run(*shim, "solve", "x-2^", folder=tmp_path).returncode == 2

    (tmp_path / "a.jsh").write_text('System.out.print(System.getProperty("mine"));')
    assert run(*shim, "run", "a.jsh", folder=tmp_path, ILR_JAVA_OPTS='-Xmx300m -Dmine="a b"').stdout.strip() == "a b"
    assert "needs a JDK" in run(*shim, "--version", folder=tmp_path, JAVA_HOME=str(tmp_path)).stderr
