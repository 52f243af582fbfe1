import json
import os
import pickle
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import service_jobs
from service_kit import boat, write_pack

from compliance.api.background import process_pool
from compliance.api.refusals import TimeLimitError, UnavailableError
from compliance.engine.library import PackLibrary, open_library


@pytest.fixture(autouse=True)
def _jobs_can_be_imported(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(service_jobs.__file__).parent), prepend=os.pathsep)


def test_a_helper_is_kept_until_it_is_late_or_dies():
    pool = process_pool.HelperPool(PackLibrary([], []), size=1, time_limit=1)
    first = pool.run(service_jobs.nap, 0)
    assert pool.run(service_jobs.nap, 0) == first != os.getpid()
    with pytest.raises(RuntimeError, match="ValueError"):
        pool.run(service_jobs.nap, -1)
    with pytest.raises(TimeLimitError, match="stopped after 1 s"):
        pool.run(service_jobs.nap, 600)
    with pytest.raises(UnavailableError):
        pool.run(service_jobs.crash)
    assert pool.run(service_jobs.nap, 0) != first
    pool.close()


def test_a_helper_uses_the_packs_that_the_service_started_with(tmp_path):
    pool = process_pool.HelperPool(open_library(write_pack(tmp_path, longest=12)), 1, 60)
    write_pack(tmp_path, longest=5)
    assert pool.run(service_jobs.verdict, boat(10)) == "pass"
    pool.close()


def test_checks_and_work_with_a_token_go_on_while_strangers_queue(open_desk, monkeypatch):
    monkeypatch.setattr(process_pool, "MOST_WAITING", 1)
    release = threading.Event()

    def run(helper, *_):
        return (not helper._niceness or release.wait(60)) and b"%PDF"

    monkeypatch.setattr(process_pool._Helper, "run", run)
    desk = open_desk(helpers=1)

    def report():
        return desk.app.test_client().post("/v1/reports", json=boat()).status_code

    with ThreadPoolExecutor(3) as pool:
        reports = [pool.submit(report) for _ in range(3)]
        deadline = time.monotonic() + 30
        while not any(each.done() for each in reports) and time.monotonic() < deadline:
            time.sleep(0.01)
        assert desk.client.post("/v1/checks", json=boat()).status_code == 200
        with_token = desk.client.post("/v1/reports", json=boat(), headers=desk.builder)
        assert (with_token.status_code, desk.certified()["status"]) == (200, "valid")
        release.set()
    assert {each.result() for each in reports} == {200, 503}


def test_an_answer_has_a_largest_size(monkeypatch):
    monkeypatch.setattr(process_pool, "LARGEST_ANSWER", 10)
    succeeded, refusal = pickle.loads(process_pool._within_limit(bytes(11)))
    assert (succeeded, refusal.code, refusal.members) == (False, "reply_too_large", {"limit": 10})


@pytest.mark.parametrize(
    ("body", "is_quick"),
    [
        (json.dumps(boat(name="R&D")), True),
        ("assess: {harbour: &a {}}\nconditions: {light: *a}", False),
        (json.dumps(boat(conditions={f"c{n}": {} for n in range(40)})), False),
        (json.dumps(boat(openings=[{"name": str(n)} for n in range(200)])), False),
    ],
    ids=["plain", "aliases", "conditions", "openings"],
)
def test_what_is_quick_is_judged_by_the_work(desk, monkeypatch, body, is_quick):
    monkeypatch.setattr(desk.service, "calculate", lambda *_: b'"by a helper"')
    assert (desk.client.post("/v1/checks", data=body).json != "by a helper") == is_quick
