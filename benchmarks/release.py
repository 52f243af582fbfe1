"""This checkout beside an earlier release, on the same vessels and in the same run.

    python benchmarks/release.py [--commit 4a7023a] [--turns 5] [--members 5000]

The release is unpacked from git. The two take turns, each time in a new process, and the least CPU
time of each counts.
"""

import argparse
import compileall
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from pathlib import Path
from shutil import copytree

from batch import write_fleet
from members import vessel_with

ROOT = Path(__file__).resolve().parents[1]
FLEET = 400
IN_PROCESS = """
import json, resource, sys, time, compliance
warm, vessel = (json.load(open(name, encoding="utf-8")) for name in sys.argv[1:3])
options, times = json.loads(sys.argv[3]), []
compliance.check(warm, **options)
for _ in range(int(sys.argv[4])):
    start = time.process_time()
    compliance.check(vessel, **options)
    times.append(time.process_time() - start)
print(min(times), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
"""


def install(tree: Path, site: Path) -> Path:
    """As the wheel lays it out, and compiled."""
    config = tomllib.loads((tree / "pyproject.toml").read_text(encoding="utf-8"))
    for package, folder in config["tool"]["setuptools"]["package-dir"].items():
        copytree(tree / folder, site.joinpath(*package.split(".")))
    compileall.compile_dir(site, quiet=1)
    return site


def in_process(site: Path, warm: Path, vessel: Path, count: int, **options: str) -> list[float]:
    command = [sys.executable, "-c", IN_PROCESS, warm, vessel, json.dumps(options), str(count)]
    return [*map(float, subprocess.check_output(command, cwd=site).split())]


def command_line(site: Path, *arguments: object) -> list[float]:
    command = [sys.executable, "-m", "compliance", "check", *map(str, arguments)]
    environment = os.environ | {"KEELCHECK_CACHE": str(site / "cache")}
    with (site / "errors").open("wb") as errors:
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(command, cwd=site, env=environment, stdout=quiet, stderr=errors)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    # A crash also ends with 1, and would look quick.
    assert process.returncode in (0, 1, 3), command
    assert b"Traceback" not in (site / "errors").read_bytes(), command
    return [usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024]


def compare(title, turns, earlier, present, per=1):
    runs = [(earlier(), present()) for _ in range(turns)]
    (then, then_mb), (now, now_mb) = (min(side) for side in zip(*runs, strict=True))
    print(
        f"{title}: {now / then:.2f} times the release's time "
        f"({now / per * 1e3:.2f} ms and {now_mb:.0f} MB; it takes {then / per * 1e3:.2f} ms and "
        f"{then_mb:.0f} MB)",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--commit", default="4a7023a")
    parser.add_argument("--turns", type=int, default=5)
    parser.add_argument("--members", type=int, default=5000)
    arguments = parser.parse_args()
    turns, boat = arguments.turns, ROOT / "examples" / "motor-cruiser.json"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        archive = subprocess.check_output(["git", "archive", arguments.commit], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder / "tree", filter="data")
        old, new = install(folder / "tree", folder / "old"), install(ROOT, folder / "new")

        def both(title, measure, *given, per=1, **options):
            sides = lambda: measure(old, *given), lambda: measure(new, *given, **options)
            compare(title, turns, *sides, per)

        both("A full assessment", in_process, boat, boat, 30)
        both("A summary, beside its full one", in_process, boat, boat, 30, detail="summary")
        both("A cold check", command_line, boat)
        write_fleet(fleet := folder / "fleet.jsonl", FLEET)
        for form in ("text", "junit"):
            flags = "--format", form, "--jobs", 1
            both(f"A vessel in a batch, as {form}", command_line, fleet, *flags, per=FLEET)
        few, many = folder / "few.json", folder / "many.json"
        # The release's own example, since it would refuse a field that came later.
        example = (folder / "tree/examples/grp-motor-cruiser.json").read_text(encoding="utf-8")
        for path, size in ((few, 20), (many, arguments.members)):
            path.write_text(json.dumps(vessel_with("iso-12215-5", size, example)), encoding="utf-8")
        both("A member", in_process, few, many, 1, per=arguments.members)
        both(
            "A member, in a summary",
            in_process,
            few,
            many,
            1,
            per=arguments.members,
            detail="summary",
        )


if __name__ == "__main__":
    main()
