"""The service beside its peers, on loopback: checks, issuing and listing.

    python benchmarks/service.py [checks] [issuing] [crowded] [listing]
        [--seconds N] [--database URL]

`checks` needs Linux and wrk. `--database` is for `listing`, and must name an empty database.
"""

import argparse
import contextlib
import json
import re
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from sqlalchemy import select

from compliance.api.app import create_app
from compliance.api.http.vessel_upload import Upload
from compliance.api.register import Register, tables
from compliance.api.service import service_of
from compliance.api.settings import DEFAULT_WORKERS, Settings
from compliance.examples import example_text

CLIENTS = 16
VESSEL = json.dumps(json.loads(example_text("motor-cruiser")) | {"name": "NAME"})
ECHO = """
from flask import Flask, request
app = Flask(__name__)
app.get("/healthz", endpoint="health")(lambda: "ok")
app.post("/v1/checks")(lambda: request.get_json())
"""
# No two bodies are alike, so that nothing can be gained by remembering an answer.
REQUESTS = f"""
local body, count = [==[{VESSEL}]==], 0
request = function()
  count = count + 1
  local headers = {{["Content-Type"] = "application/json"}}
  return wrk.format("POST", nil, headers, (body:gsub("NAME", "Boat " .. count)))
end
"""
PARAGRAPH = "<p>" + "The vessel passed every check that applies to it in these rules. " * 6 + "</p>"
TWO_PAGES = f"<h1>Certificate</h1>{PARAGRAPH * 14}"


def call(url: str, body: str | None = None, token: str = "") -> bytes:
    headers = {"Authorization": f"Bearer {token}"}
    request = urllib.request.Request(url, body.encode() if body else None, headers)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        return bytes(response.read())


@contextlib.contextmanager
def running(folder: Path, *module: str) -> Iterator[tuple[str, int]]:
    """A server's URL and process id. PORT in its arguments stands for a free port."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    command = [sys.executable, "-m", *(each.replace("PORT", port) for each in module)]
    with (folder / "log").open("wb") as log:
        server = subprocess.Popen(command, cwd=folder, stderr=log)
    try:
        for _ in range(600):
            with contextlib.suppress(OSError):
                call(f"http://127.0.0.1:{port}/healthz")
                break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}", server.pid
    finally:
        server.terminate()
        server.wait()


def keelcheck(folder: Path) -> contextlib.AbstractContextManager[tuple[str, int]]:
    return running(folder, "compliance", "serve", "--port", "PORT", "--data", "data")


def load(folder: Path, url: str, seconds: int, query: str = "") -> tuple[float, int]:
    """Requests a second, and how many went wrong."""
    (folder / "requests.lua").write_text(REQUESTS, encoding="utf-8")
    options = ["-t1", f"-c{CLIENTS}", f"-d{seconds}s", "--timeout", "10s", "-s", "requests.lua"]
    out = subprocess.check_output(
        ["wrk", *options, f"{url}/v1/checks{query}"], cwd=folder, text=True
    )
    faults = re.findall(r"(?:responses:|connect|read|write|timeout) (\d+)", out)
    return float(re.findall(r"Requests/sec: +([\d.]+)", out)[0]), sum(map(int, faults))


def workers_memory(server: int) -> float:
    """In MB."""
    workers = Path(f"/proc/{server}/task/{server}/children").read_text().split()
    status = "".join(Path(f"/proc/{each}/status").read_text() for each in workers)
    return sum(map(int, re.findall(r"VmRSS:\s+(\d+)", status))) / 1000


def seconds_for(action: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    action(*arguments)
    return time.perf_counter() - start


def checks(folder: Path, arguments: argparse.Namespace) -> None:
    if not shutil.which("wrk"):
        sys.exit("`checks` needs wrk: apt install wrk")
    (folder / "echo.py").write_text(ECHO)
    seconds, same_server = arguments.seconds, [f"-w{DEFAULT_WORKERS}", f"--threads={CLIENTS}"]
    with running(folder, "gunicorn", *same_server, "-b127.0.0.1:PORT", "echo:app") as (url, _):
        load(folder, url, 1)
        peer, _ = load(folder, url, seconds)
    with keelcheck(folder) as (url, server):
        load(folder, url, 3)
        before = workers_memory(server)
        rate, errors = load(folder, url, seconds)
        brief, brief_errors = load(folder, url, seconds, "?detail=summary")
        after = workers_memory(server)
        with ThreadPoolExecutor(CLIENTS) as pool:
            reports = [pool.submit(call, f"{url}/v1/reports", VESSEL) for _ in range(CLIENTS)]
            beside, more_errors = load(folder, url, seconds)
            more_errors += sum(each.exception() is not None for each in reports)
    print(f"checks   {rate:.0f}/s beside {peer:.0f}/s for a bare Flask echo, {CLIENTS} clients")
    print(f"         ratio 1/{peer / rate:.1f}; {errors} errors")
    print(f"         as summaries, {brief:.0f}/s: 1/{peer / brief:.1f}; {brief_errors} errors")
    print(f"         workers' memory {before:.0f} MB before, {after:.0f} MB after")
    print(f"         {beside:.0f}/s while {CLIENTS} reports are rendered; {more_errors} errors")


def issuing(folder: Path, _: argparse.Namespace) -> None:
    from weasyprint import HTML

    assert len(HTML(string=TWO_PAGES).render().pages) == 2
    with Register(folder / "data") as register:
        token = register.tokens.create("Body", "certifier")[1]
    ours, bare = [], []
    with keelcheck(folder) as (url, _server):
        for _round in range(21):
            made = json.loads(call(f"{url}/v1/submissions", VESSEL, token))
            path = f"{url}/v1/submissions/{made['id']}/certificate"
            ours.append(seconds_for(call, path, '{"acknowledge": true}', token))
            bare.append(seconds_for(lambda: HTML(string=TWO_PAGES).write_pdf()))
    issue, render = statistics.median(ours), statistics.median(bare)
    print(f"issuing  {1000 * issue:.0f} ms over HTTP beside {1000 * render:.0f} ms for WeasyPrint")
    print(f"         on two pages of plain text; ratio {issue / render:.2f}")


def crowded(folder: Path, _: argparse.Namespace) -> None:
    """Issuing, and an ordinary check, on one worker: idle, then with strangers' work queued."""
    with Register(folder / "data") as register:
        token = register.tokens.create("Body", "certifier")[1]
    large = json.loads(VESSEL)
    large["openings"] = [large["openings"][0] | {"name": f"Vent {n}"} for n in range(500)]
    crowds = {"reports": ("reports", VESSEL, 30), "large checks": ("checks", json.dumps(large), 30)}
    command = ("compliance", "serve", "--port", "PORT", "--data", "data", "--workers", "1")
    with running(folder, *command) as (url, _server):

        def medians() -> tuple[float, float]:
            issues, checks = [], []
            for _round in range(7):
                made = json.loads(call(f"{url}/v1/submissions", VESSEL, token))
                path = f"{url}/v1/submissions/{made['id']}/certificate"
                issues.append(seconds_for(call, path, '{"acknowledge": true}', token))
                checks.append(seconds_for(call, f"{url}/v1/checks", VESSEL))
            return 1000 * statistics.median(issues), 1000 * statistics.median(checks)

        medians()
        issue, check = medians()
        print(f"crowded  idle: issuing {issue:.0f} ms, a check {check:.0f} ms")
        for name, (route, body, count) in crowds.items():
            with ThreadPoolExecutor(count) as pool:
                sent = [pool.submit(call, f"{url}/v1/{route}", body) for _ in range(count)]
                busy_issue, busy_check = medians()
                left = sum(not each.done() for each in sent)
            print(
                f"         with {count} anonymous {name} queued ({left} left at the end): issuing"
                f" {busy_issue / issue:.2f} times as long, a check {busy_check / check:.2f} times"
            )


def grow(register: Register, first: int, last: int) -> None:
    """Copies the first submission. What a filter looks for is rare, and among the oldest."""
    with register.database.writing() as connection:
        model = dict(connection.execute(select(tables.submissions).limit(1)).mappings().one())
        for start in range(first, last + 1, 1000):
            rows = [
                model
                | {"sequence": n, "id": f"{n:024x}", "created_at": "2999-01-01T00:00:00Z"}
                | ({"verdict": "incomplete"} if n < 100 else {"organisation": f"Yard {n % 50}"})
                for n in range(start, min(start + 1000, last + 1))
            ]
            connection.execute(tables.submissions.insert().values(rows))
            cases = [{name: row[name] for name in ("sequence", "organisation")} for row in rows]
            connection.execute(tables.cases.insert(), [c | {"stage": "revised"} for c in cases])
        if connection.dialect.name == "postgresql":
            connection.exec_driver_sql("ANALYZE")  # as its autovacuum would by now


def listing(folder: Path, arguments: argparse.Namespace) -> None:
    app = create_app(Settings(data=folder / "data", database=arguments.database, helpers=0))
    service, client = service_of(app), app.test_client()
    if service.register.submissions.count():
        sys.exit("--database must name an empty database")
    builder, builders_text = service.register.tokens.create("Small yard", "builder")
    certifier = service.register.tokens.create("Body", "certifier")[1]
    service.submit(builder, Upload(VESSEL.encode()))
    lists: dict[str, tuple[str, dict[str, Any]]] = {
        "first page": (certifier, {}),
        "late page": (certifier, {"cursor": f"{500:024x}"}),
        "one builder's": (builders_text, {}),
        "by verdict": (certifier, {"verdict": "incomplete"}),
        "awaiting": (certifier, {"awaiting_certificate": True}),
        "waiting": (certifier, {"waiting_for": "certifier"}),
        "by date": (certifier, {"until": "2998-01-01"}),
    }

    def fetch(token: str, query: dict[str, Any]) -> None:
        headers = {"Authorization": f"Bearer {token}"}
        assert client.get("/v1/submissions", query_string=query, headers=headers).get_json()[
            "items"
        ]

    def timings() -> list[float]:
        return [
            statistics.median(seconds_for(fetch, *x) for _ in range(51)) for x in lists.values()
        ]

    grow(service.register, 2, 10_000)
    small = timings()
    grow(service.register, 10_001, 100_000)
    print("listing  at 10,000 and at 100,000 submissions")
    for name, few, many in zip(lists, small, timings(), strict=True):
        print(
            f"         {name:14}{1000 * few:5.1f} ms {1000 * many:5.1f} ms  ratio {many / few:.2f}"
        )
    service.close()


def main() -> None:
    parts = {part.__name__: part for part in (checks, issuing, crowded, listing)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--seconds", type=int, default=10, help="the length of each load")
    parser.add_argument("--database", metavar="URL")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - parts.keys():
        parser.error(f"unknown part {unknown.pop()!r}")
    for name in arguments.parts or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder), arguments)


if __name__ == "__main__":
    main()
