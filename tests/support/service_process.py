"""`keelcheck serve` as a real process on loopback, and scratch databases in PostgreSQL."""

import contextlib
import http.client
import json
import os
import secrets
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import NullPool, create_engine, make_url


class Answer(NamedTuple):
    status: int
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


class Server:
    """It has a process group of its own, so that `kill` takes workers and helpers too."""

    def __init__(self, log, *flags):
        self.log, self.process = Path(log), None
        self.log.write_bytes(b"")
        self.pid = self._start(*map(str, flags))
        deadline = time.monotonic() + 120
        while not (urls := [line["url"] for line in self.log_lines() if "url" in line]):
            if (self.process and self.process.poll() is not None) or time.monotonic() > deadline:
                self.kill()
                raise AssertionError(f"the server did not start:\n{self.log.read_text()}")
            time.sleep(0.02)
        self.url = urls[0]
        self.port = int(self.url.rpartition(":")[2])

    def _start(self, *flags):
        command = [sys.executable, "-m", "compliance", "serve", "--port", "0", *flags]
        with self.log.open("wb") as file:
            self.process = subprocess.Popen(
                command,
                stderr=file,
                start_new_session=True,
                env=os.environ | {"TMPDIR": str(self.log.parent)},
            )
        return self.process.pid

    def log_lines(self):
        whole_lines = self.log.read_text().split("\n")[:-1]
        return [json.loads(line) for line in whole_lines if line.startswith("{")]

    def connect(self):
        return contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120))

    def call(self, method, path, body=None, headers=None):
        with self.connect() as connection:
            data = json.dumps(body) if isinstance(body, dict) else body
            connection.request(method, path, data, headers or {})
            response = connection.getresponse()
            return Answer(response.status, response.read())

    def members(self):
        """The ids of its processes. Linux only."""
        found = []
        for entry in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                state, _, group = (entry / "stat").read_text().rpartition(")")[2].split()[:3]
                if int(group) == self.pid and state != "Z":
                    found.append(int(entry.name))
        return found

    def kill(self):
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.pid, signal.SIGKILL)
        if self.process:
            self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()


class ForkedServer(Server):
    """Started by a running service_nursery.py, which has its flags."""

    def __init__(self, log, nursery):
        self._nursery = nursery
        super().__init__(log)

    def _start(self):
        print(self.log, file=self._nursery.stdin, flush=True)
        return int(self._nursery.stdout.readline())


def start_nursery(rules, *flags):
    script = Path(__file__).with_name("service_nursery.py")
    command = [sys.executable, script, "--rules-dir", rules, *flags]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def administer(*statements):
    url = make_url(os.environ["KEELCHECK_TEST_POSTGRES"]).set(drivername="postgresql+pg8000")
    engine = create_engine(url, isolation_level="AUTOCOMMIT", poolclass=NullPool)
    with engine.connect() as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)


@contextlib.contextmanager
def scratch_database():
    name = f"keelcheck_test_{secrets.token_hex(6)}"
    administer(f"CREATE DATABASE {name}")
    try:
        url = make_url(os.environ["KEELCHECK_TEST_POSTGRES"]).set(database=name)
        yield url.render_as_string(hide_password=False)
    finally:
        administer(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
