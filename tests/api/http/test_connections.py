"""Clients that stall, or send much at once, against a real server on loopback."""

import contextlib
import re
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from service_kit import boat
from service_process import Server

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")]

STALLS = {
    "nothing": b"",
    "headers": b"GET /healthz HTTP/1.1\r\nHost: x\r\nX-",
    "body": b"POST /v1/checks HTTP/1.1\r\nHost: x\r\nContent-Length: 99\r\n\r\n{",
    "hanging up": b"GET /v1/nothing HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n",
    "reading": b"GET /openapi.json HTTP/1.1\r\nHost: x\r\n\r\n" * 40,
}


@pytest.fixture
def server(desk, tmp_path):
    flags = (*desk.flags, "--rules-dir", desk.settings.rules_dir, "--workers", 1)
    with Server(tmp_path / "log", *flags) as server:
        yield server
        assert [line for line in server.log_lines() if line["level"] == "error"] == []


def stall(stack, server, sent):
    client = stack.enter_context(socket.create_connection(("127.0.0.1", server.port), 60))
    client.sendall(sent)
    return client


def test_stalled_clients_keep_nobody_waiting_and_headers_time_out(server):
    with contextlib.ExitStack() as stack:
        clients = {
            kind: [stall(stack, server, sent) for _ in range(5 if kind == "reading" else 70)]
            for kind, sent in STALLS.items()
        }
        assert server.call("GET", "/healthz").status == 200
        assert server.call("POST", "/v1/checks", boat()).status == 200
        clients["body"][0].setblocking(False)
        with pytest.raises(BlockingIOError):  # so that was not because they had been dropped
            clients["body"][0].recv(1)
        with pytest.raises(OSError):  # a byte a second does not put the deadline off
            for _ in range(25):
                clients["headers"][0].sendall(b"a")
                time.sleep(1)
        assert clients["headers"][1].recv(1) == clients["nothing"][0].recv(1) == b""


def test_past_the_most_that_are_waited_on_the_oldest_gives_way(server):
    with contextlib.ExitStack() as stack:
        clients = [stall(stack, server, STALLS["body"]) for _ in range(700)]
        assert server.call("GET", "/healthz").status == 200
        clients[0].settimeout(20)  # less than the silence that is allowed
        assert clients[0].recv(1) == b""


def test_uploads_wait_on_disk(server):
    def peak():
        texts = [Path(f"/proc/{each}/status").read_text() for each in worker]
        return sum(int(re.search(r"VmHWM:\s+(\d+)", text)[1]) for text in texts) / 1000

    assert server.call("GET", "/healthz").status == 200
    worker = set(server.members()) - {server.pid}
    before, headers = peak(), {"Content-Type": "multipart/form-data; boundary=b"}
    part = b'--b\r\nContent-Disposition: form-data; name="%s"\r\n\r\n%s\r\n'
    body = part % (b"vessel", b"{}") + part % (b"hull", bytes(31_000_000)) + b"--b--\r\n"
    with ThreadPoolExecutor(30) as pool:
        answers = pool.map(lambda _: server.call("POST", "/v1/checks", body, headers), range(30))
        assert {each.status for each in answers} == {422}
    print(f"the worker's peak grew by {peak() - before:.0f} MB")
    assert peak() - before < 400


def test_a_large_download_comes_whole(server, desk):
    submission, content = desk.submitted(), bytes(range(256)) * 40_000
    token = desk.register.tokens.all()[0]
    stored = desk.register.submissions.get(None, submission)
    desk.register.attachments.add(token, stored, [("scan.tif", content)])
    path = f"/v1/submissions/{submission}/attachments/1"
    assert server.call("GET", path, None, desk.builder).body == content


def test_metrics_count_the_requests_of_every_worker(desk, tmp_path):
    with Server(tmp_path / "log", *desk.flags, "--workers", 2) as server:
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(lambda _: server.call("GET", "/healthz"), range(40)))
        assert b'route="/healthz",status="200"} 40.0' in server.call("GET", "/metrics").body
        server.process.terminate()
        server.process.wait(60)
    assert list(tmp_path.glob("keelcheck-metrics-*")) == []
