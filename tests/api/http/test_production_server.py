"""The service as real processes: stopped, killed, raced and starved of disk."""

import contextlib
import http.client
import itertools
import json
import os
import random
import signal
import socket
import sys
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest
from service_kit import boat
from service_process import ForkedServer, Server, start_nursery

from compliance.api.register.blobs import Blob
from compliance.api.register.database import SQLITE_FILE
from compliance.reports.certificate.verifying import verify_certificate

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="reads /proc"),
]

KILLS = int(os.environ.get("KEELCHECK_TEST_KILLS", 30))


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


def steps_of(desk, key):
    """One case from submission to revocation. Each call is retried until it is answered."""
    builder, certifier = desk.builder, desk.certifier
    form = builder | {"Content-Type": "multipart/form-data; boundary=b"}
    part = f'--b\r\nContent-Disposition: form-data; name="plan"\r\n\r\n{key}\r\n--b--\r\n'

    def submit(name, query=""):
        return f"/v1/submissions{query}", boat(name=name), builder | {"Idempotency-Key": name}

    first = yield submit(f"first-{key}")
    path = f"/v1/submissions/{first['id']}"
    yield f"{path}/attachments", part, form
    yield f"{path}/review", {"kind": "changes_requested", "text": "Why?"}, certifier
    yield f"{path}/review", {"text": "Because"}, builder
    yield f"{path}/review", {"kind": "approval"}, certifier
    number = (yield f"{path}/certificate", None, certifier)["number"]
    yield f"/v1/certificates/{number}/suspension", None, certifier
    yield f"/v1/certificates/{number}/reinstatement", None, certifier
    refused = yield submit(f"refused-{key}", f"?revises={first['id']}")
    yield f"/v1/submissions/{refused['id']}/review", {"kind": "refusal", "text": "No"}, certifier
    last = yield submit(f"last-{key}", f"?revises={refused['id']}")
    later = yield f"/v1/submissions/{last['id']}/certificate", {"supersedes": number}, certifier
    yield f"/v1/certificates/{later['number']}/revocation", None, certifier


class Client:
    """It works through cases until the server dies, and goes on when the server is back."""

    def __init__(self, desk, name):
        self.desk, self.keys = desk, (f"{name}{n}" for n in itertools.count())
        self.answers, self.begun, self.cut_off = [], [], Counter()
        self.has_answer, self.steps, self.call = threading.Event(), None, None

    def step(self, server):
        if self.call is None:
            self.begun.append(next(self.keys))
            self.steps = steps_of(self.desk, self.begun[-1])
            self.call = next(self.steps)
        answer = server.call("POST", *self.call)
        assert answer.status in (200, 201), answer.body
        self.answers.append(answer.json)
        self.has_answer.set()
        try:
            self.call = self.steps.send(answer.json)
        except StopIteration:
            self.call = None

    def until_it_dies(self, server):
        with contextlib.suppress(OSError, http.client.HTTPException):
            for _ in range(2000):
                self.step(server)
        self.cut_off[self.call[0].partition("?")[0].rpartition("/")[2]] += 1


@pytest.mark.pdf
def test_killed_at_random_it_loses_nothing_that_it_acknowledged(open_desk, database, tmp_path):
    desk, chance = open_desk(database=database), random.Random(5)
    desk.register.close()  # so that each start must recover the database by itself
    clients = [Client(desk, name) for name in "abc"]
    flags = (*desk.flags, "--workers", "2", "--helpers", "0")
    with start_nursery(desk.settings.rules_dir, *flags) as nursery, ThreadPoolExecutor(3) as pool:
        for kill in range(KILLS):
            with ForkedServer(tmp_path / "log", nursery) as server:
                running = [pool.submit(client.until_it_dies, server) for client in clients]
                if kill % 2:  # most time goes on PDFs, so these kills are aimed just after one
                    clients[kill % 3].has_answer.clear()
                    assert clients[kill % 3].has_answer.wait(120)
                time.sleep(chance.uniform(0, 0.1 if kill % 2 else 0.6))
            for each in running:
                each.result()
        with ForkedServer(tmp_path / "log", nursery) as server:
            for client in clients:
                while client.call:
                    client.step(server)

    begun = [key for client in clients for key in client.begun]
    cut_off = sum((client.cut_off for client in clients), Counter())
    print(f"{KILLS} kills, {len(begun)} cases, {13 * len(begun)} writes; cut off: {cut_off}")
    assert_each_write_is_there_once(desk, begun, [a for client in clients for a in client.answers])


def assert_each_write_is_there_once(desk, begun, answers):
    stored = [desk.get(f"/v1/submissions/{s.id}").json for s in desk.register.submissions.all()]
    by_name, by_id = {s["name"]: s for s in stored}, {s["id"]: s for s in stored}
    assert len(stored) == len(by_name) == 3 * len(begun) >= 9
    for key in begun:
        first, refused, last = (by_name[f"{name}-{key}"] for name in ("first", "refused", "last"))
        assert (first["standing"], refused["stage"], last["standing"]) == (
            "superseded",
            "refused",
            "revoked",
        )
        assert [e["kind"] for e in first["review"]] == ["changes_requested", "answer", "approval"]
        assert desk.get(f"/v1/submissions/{first['id']}/attachments/1").text == key
    for answer in answers:
        if "result" in answer:
            assert by_id[answer["id"]]["result"] == answer["result"]
        elif answer.get("status") == "valid":
            pdf = desk.pdf(answer)
            statement = verify_certificate(pdf, desk.service.issuer.key.chain).statement
            assert (Blob(pdf).digest, statement["number"]) == (answer["digest"], answer["number"])
    numbers = sorted(each["certificate"] for each in stored if each["certificate"])
    assert [int(number[-6:]) for number in numbers] == list(range(1, len(numbers) + 1))
    actions = Counter(each["action"] for each in desk.register.audit.entries())
    assert actions.pop("certificate.issued") == len(numbers)
    del actions["token.created"], actions["signer.added"]
    assert list(actions.values()) == [len(begun)] * 9
