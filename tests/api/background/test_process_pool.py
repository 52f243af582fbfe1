import os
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


def test_checks_go_on_while_slow_work_waits_and_the_queue_is_bounded(open_desk, monkeypatch):
    monkeypatch.setattr(process_pool, "MOST_WAITING", 1)
    release = threading.Event()
    monkeypatch.setattr(process_pool._Helper, "run", lambda *_: release.wait(60) and b"%PDF")
    desk = open_desk(helpers=1)

    def report():
        return desk.app.test_client().post("/v1/reports", json=boat()).status_code

    with ThreadPoolExecutor(3) as pool:
        reports = [pool.submit(report) for _ in range(3)]
        deadline = time.monotonic() + 30
        while not any(each.done() for each in reports) and time.monotonic() < deadline:
            time.sleep(0.01)
        assert desk.client.post("/v1/checks", json=boat()).status_code == 200
        release.set()
    assert {each.result() for each in reports} == {200, 503}
