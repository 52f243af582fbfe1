"""The service as real processes: stopped, killed, raced and starved of disk."""

import contextlib
import http.client
import itertools
import json
import random
import signal
import socket
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from service_kit import boat
from service_process import ForkedServer, Server, start_nursery

from compliance.api.register.database import SQLITE_FILE
from compliance.reports.certificate.verifying import verify_certificate

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="reads /proc"),
]

KILLS = 50


def start(desk, log, *flags):
    return Server(log, *desk.flags, "--rules-dir", desk.settings.rules_dir, *flags)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_a_request_under_way_is_answered_before_it_stops(desk, tmp_path):
    body = json.dumps(boat()).encode()
    with start(desk, tmp_path / "log") as server, server.connect() as connection:
        connection.request("GET", "/healthz")
        connection.getresponse().read()
        connection.request("POST", "/v1/checks?advice=true", None, {"Content-Length": len(body)})
        server.process.send_signal(signal.SIGTERM)
        time.sleep(3)  # longer than an idle connection is kept
        connection.send(body)
        assert json.load(connection.getresponse())["verdict"] == "pass"
        connection.close()
        assert server.process.wait(60) == 0
        assert server.members() == []
        assert len(server.log_lines()) == len(server.log.read_text().splitlines())


def test_limits_hold_across_workers_and_nothing_outlives_a_kill(desk, tmp_path):
    with start(desk, tmp_path / "log", "--workers", 2, "--rate-limit", 10) as server:
        assert server.call("POST", "/v1/checks", None, {"Content-Length": 10**12}).status == 413
        assert server.call("POST", "/v1/submissions", b" " * 20_000_000).status == 401
        assert server.call("POST", "/v1/checks", b" " * 20_000_000).status == 413
        assert server.call("POST", "/v1/checks", iter([b" " * 1_000_000] * 5)).status == 413
        assert server.call("POST", "/v1/checks?advice=true", boat()).status == 200
        statuses = [server.call("GET", "/v1/schema").status for _ in range(20)]
        assert 5 <= statuses.count(200) < 12 and set(statuses) == {200, 429}
        server.process.kill()
        wait_until(lambda: not server.members())


def test_a_port_in_use_is_a_plain_error(desk, tmp_path):
    with (
        socket.create_server(("127.0.0.1", 0)) as taken,
        pytest.raises(AssertionError, match=r"keelcheck: cannot listen on 127\.0\.0\.1 port"),
    ):
        start(desk, tmp_path / "log", "--port", taken.getsockname()[1])


def test_a_file_that_cannot_grow_gives_503(desk, tmp_path):
    import resource

    desk.register.close()
    with start(desk, tmp_path / "log", "--workers", 1) as server:
        assert server.call("GET", "/healthz").status == 200

        def limit_files_to(size):
            for process in server.members():
                resource.prlimit(process, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

        limit_files_to((desk.settings.data / SQLITE_FILE).stat().st_size)
        answers = [server.call("POST", "/v1/submissions", boat(), desk.builder) for _ in range(30)]
        assert {each.status for each in answers} == {201, 503}
        assert server.call("POST", "/v1/checks", boat()).status == 200
        limit_files_to(resource.RLIM_INFINITY)
        answers.append(server.call("POST", "/v1/submissions", boat(), desk.builder))
        assert answers[-1].status == 201
    assert desk.listed()[::-1] == [each.json["id"] for each in answers if each.status == 201]


@pytest.mark.pdf
def test_two_replicas_racing_issue_one_certificate(open_desk, database, command, tmp_path):
    desk = open_desk(database=database)
    own_folder = ("--data", tmp_path / "second") if database else ()
    with (
        start(desk, tmp_path / "first.log") as first,
        start(desk, tmp_path / "second.log", *own_folder) as second,
        ThreadPoolExecutor(4) as pool,
    ):
        for _ in range(4):
            call = "POST", f"/v1/submissions/{desk.submitted()}/certificate", None, desk.certifier
            racing = [pool.submit(server.call, *call) for server in (first, second) * 2]
            answers = [each.result() for each in racing]
            assert sorted(each.status for each in answers) == [200, 200, 200, 201]
            assert len({each.body for each in answers}) == 1
            (tmp_path / "c.pdf").write_bytes(desk.pdf(answers[0].json))
            assert command("verify", tmp_path / "c.pdf", *desk.flags)[0] == 0
    assert len(desk.get("/v1/certificates").json["items"]) == 4


class Clients:
    """They submit and issue until the server dies, and retry what was cut off when it is back."""

    def __init__(self, desk):
        self.desk, self.keys = desk, itertools.count()
        self.key = next(self.keys)
        self.submissions, self.certificates = {}, {}
        self.has_issued = threading.Event()

    def submit(self, server):
        headers = self.desk.builder | {"Idempotency-Key": str(self.key)}
        answer = server.call("POST", "/v1/submissions", boat(name=f"Tern {self.key}"), headers)
        assert answer.status == 201, answer.body
        self.submissions[answer.json["id"]] = answer.json["result"]
        self.key = next(self.keys)

    def issue(self, server):
        waiting = [each for each in list(self.submissions) if each not in self.certificates]
        if not waiting:
            return time.sleep(0.01)
        path = f"/v1/submissions/{waiting[0]}/certificate"
        answer = server.call("POST", path, None, self.desk.certifier)
        assert answer.status in (200, 201), answer.body
        self.certificates[waiting[0]] = answer.json
        return self.has_issued.set()

    def until_it_dies(self, step, server):
        with contextlib.suppress(OSError, http.client.HTTPException):
            for _ in range(2000):
                step(server)


@pytest.mark.pdf
def test_killed_at_random_it_loses_nothing_that_it_acknowledged(open_desk, database, tmp_path):
    desk, chance = open_desk(database=database), random.Random(5)
    desk.register.close()  # so that each start must recover the database by itself
    clients, flags = Clients(desk), (*desk.flags, "--workers", "2", "--helpers", "0")
    with start_nursery(desk.settings.rules_dir, *flags) as nursery, ThreadPoolExecutor(2) as pool:
        for kill in range(KILLS):
            clients.has_issued.clear()
            with ForkedServer(tmp_path / f"{kill}.log", nursery) as server:
                steps = (clients.submit, clients.issue)
                running = [pool.submit(clients.until_it_dies, step, server) for step in steps]
                if kill % 5 == 0:  # so that certificates are issued even on a slow machine
                    assert clients.has_issued.wait(60)
                time.sleep(chance.uniform(0, 0.6))
            for each in running:
                each.result()

    submissions = desk.register.submissions
    stored = {each.id: each for each in submissions.all()}
    assert len(clients.submissions) > KILLS
    assert {each: submissions.result(stored[each]) for each in clients.submissions} == (
        clients.submissions
    )
    assert len({each.name for each in stored.values()}) == len(stored)  # no retry stored twice

    issued = {
        each.id: desk.get(f"/v1/certificates/{each.certificate}").json
        for each in stored.values()
        if each.certificate
    }
    assert len(clients.certificates) >= KILLS / 5
    assert {each: issued[each] for each in clients.certificates} == clients.certificates
    for submission, certificate in issued.items():
        statement = verify_certificate(
            desk.pdf(certificate), desk.service.issuer.key.chain
        ).statement
        assert (statement["number"], statement["submission"]) == (certificate["number"], submission)
    numbers = [each["number"] for each in issued.values()]
    assert [int(number[-6:]) for number in numbers] == list(range(1, len(issued) + 1))
    entries = desk.register.audit.entries()
    assert [e["subject"] for e in entries if e["action"] == "certificate.issued"] == numbers
