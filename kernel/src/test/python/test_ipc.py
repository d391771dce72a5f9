"""The ipc transport, against jupyter_client and libzmq."""

import json
import socket
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
import pytest
import zmq
from jupyter_client import BlockingKernelClient, KernelManager
from jupyter_client.session import Session
from program import ILR

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="jupyter_client has no ipc there")
PATIENCE = 120


@pytest.fixture(scope="module")
def manager():
    # pytest's own folders have names that are too long for a socket.
    with tempfile.TemporaryDirectory() as folder:
        # What a kernel that was killed leaves behind.
        with socket.socket(socket.AF_UNIX) as stale:
            stale.bind(f"{folder}/k-1")
        manager = KernelManager(kernel_name="ilr", transport="ipc", ip=f"{folder}/k", shell_port=1)
        manager.iopub_port, manager.stdin_port, manager.control_port, manager.hb_port = 2, 3, 4, 5
        manager.start_kernel()
        yield manager
        if manager.has_kernel:
            manager.shutdown_kernel(now=True)


def connected(manager):
    client = BlockingKernelClient(parent=manager, session=Session())
    client.load_connection_info(manager.get_connection_info())
    client.start_channels()
    client.wait_for_ready(PATIENCE)
    return client


@pytest.fixture
def client(manager):
    client = connected(manager)
    yield client
    client.stop_channels()


def printed(client, code, **options):
    messages = []
    reply = client.execute_interactive(code, timeout=PATIENCE, output_hook=messages.append, **options)
    assert reply["content"]["status"] == "ok"
    return "".join(message["content"]["text"] for message in messages if message["msg_type"] == "stream")


def next_of_type(client, kind):
    while (message := client.get_iopub_msg(PATIENCE))["msg_type"] != kind:
        pass
    return message["content"]


def test_only_the_owner_can_reach_the_kernel(manager, client):
    modes = [file.stat().st_mode for file in Path(manager.ip).parent.iterdir()]
    assert modes == [stat.S_IFSOCK | 0o600] * 5
    assert psutil.Process(manager.provisioner.pid).net_connections("inet") == []


def test_the_heartbeat_echoes_frames_of_every_length(manager, client):
    with manager.connect_hb() as heart:
        heart.rcvtimeo = PATIENCE * 1000
        for length in [0, 1, 255, 256, 32_767, 32_768, 3_000_001]:
            beat = bytes(k % 251 for k in range(length))
            heart.send(beat)
            assert heart.recv() == beat


def test_large_and_many_outputs_arrive_whole(client):
    client.execute('display(html("é".repeat(1_000_000))); for (int k = 0; k < 200; k++) display(k);')
    assert next_of_type(client, "display_data")["data"]["text/html"] == "é" * 1_000_000
    assert [int(next_of_type(client, "display_data")["data"]["text/plain"]) for _ in range(200)] == list(range(200))


def test_each_client_gets_its_own_replies_and_questions_and_all_the_output(manager, client):
    other = connected(manager)
    try:
        for asked, watching, answer in [(client, other, "one"), (other, client, "two")]:
            code = 'System.out.print(input("?"));'
            assert printed(asked, code, allow_stdin=True, stdin_hook=lambda _, c=asked, a=answer: c.input(a)) == answer
            assert next_of_type(watching, "stream")["text"] == answer
            assert not watching.shell_channel.msg_ready() and not watching.stdin_channel.msg_ready()
    finally:
        other.stop_channels()


def test_an_interrupt_stops_a_loop(manager, client):
    client.execute('int kept = 7; display("running"); while (true) {}')
    next_of_type(client, "display_data")
    manager.interrupt_kernel()
    assert "interrupt" in client.get_shell_msg(PATIENCE)["content"]["ename"].lower()
    assert printed(client, "System.out.print(kept);", stop_on_error=False) == "7"


def test_a_cell_that_interrupts_the_transport_does_no_harm(manager, client):
    threads = 'Thread.getAllStackTraces().keySet().stream().filter(t -> t.getName().equals("ilr-ipc"))'
    assert int(printed(client, f"System.out.print({threads}.peek(Thread::interrupt).count());")) >= 5
    connected(manager).stop_channels()


def test_a_client_that_speaks_no_zmtp_is_dropped(manager, client):
    with socket.socket(socket.AF_UNIX) as stranger:
        stranger.settimeout(PATIENCE)
        stranger.connect(f"{manager.ip}-{manager.shell_port}")
        stranger.sendall(b"?" * 64)
        while stranger.recv(1000):
            pass
    assert printed(client, "System.out.print(1);") == "1"


def test_a_client_comes_back_under_its_identity(manager, client):
    for _ in range(3):
        with manager.connect_shell(identity=b"same") as shell:
            manager.session.send(shell, "kernel_info_request")
            assert shell.poll(PATIENCE * 1000) == zmq.POLLIN


@pytest.mark.parametrize("name, cause", [("k", "is in use"), ("k" * 120, "is too long"), ("no/k", "Cannot make")])
def test_a_path_that_cannot_be_used_is_named(manager, client, tmp_path, name, cause):
    ip = str(Path(manager.ip).parent / name)
    (tmp_path / "c.json").write_text(json.dumps({**manager.get_connection_info(), "ip": ip, "key": "a"}))
    done = subprocess.run([*ILR, "kernel", tmp_path / "c.json"], capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 2
    assert [cause in line and ip in line for line in done.stderr.splitlines()] == [True]


def test_the_kernel_removes_its_files_when_it_is_shut_down(manager, client):
    assert client.shutdown(reply=True, timeout=PATIENCE)["content"]["status"] == "ok"
    assert manager.provisioner.process.wait(PATIENCE) == 0
    assert list(Path(manager.ip).parent.iterdir()) == []
