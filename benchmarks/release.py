"""This checkout beside an earlier release, on the same vessels and in the same run.

    python benchmarks/release.py [--commit 4a7023a] [--turns 5] [--members 5000]

The release is unpacked from git. The two take turns, and the median of the turns' ratios of CPU
time counts, since a machine's speed drifts. A turn at a command or at the members is a new process.
"""

import argparse
import compileall
import contextlib
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from functools import partial
from pathlib import Path
from shutil import copytree
from statistics import median

from batch import write_fleet
from members import vessel_with

ROOT = Path(__file__).resolve().parents[1]
FLEET = 1000
# For each line of options that it is sent, the least time of so many checks, and the peak memory.
IN_PROCESS = """
import json, resource, sys, time, compliance
warm, vessel = (json.load(open(name, encoding="utf-8")) for name in sys.argv[1:3])
for options in map(json.loads, sys.stdin):
    compliance.check(warm, **options)
    times = []
    for _ in range(int(sys.argv[3])):
        start = time.process_time()
        compliance.check(vessel, **options)
        times.append(time.process_time() - start)
    print(min(times), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, flush=True)
"""


def install(tree: Path, site: Path) -> Path:
    """As the wheel lays it out, and compiled."""
    config = tomllib.loads((tree / "pyproject.toml").read_text(encoding="utf-8"))
    for package, folder in config["tool"]["setuptools"]["package-dir"].items():
        copytree(tree / folder, site.joinpath(*package.split(".")))
    compileall.compile_dir(site, quiet=1)
    return site


@contextlib.contextmanager
def checker(site: Path, warm: Path, vessel: Path, count: int):
    command = [sys.executable, "-c", IN_PROCESS, warm, vessel, str(count)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=site, text=True, **pipes) as process:

        def measure(**options: str) -> list[float]:
            print(json.dumps(options), file=process.stdin, flush=True)
            return [*map(float, process.stdout.readline().split())]

        yield measure


def in_new_process(site: Path, warm: Path, vessel: Path, **options: str) -> list[float]:
    with checker(site, warm, vessel, 1) as measure:
        return measure(**options)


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
    ratio = median(ours[0] / theirs[0] for theirs, ours in runs)
    print(
        f"{title}: {ratio:.2f} times the release's time "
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

        with checker(old, boat, boat, 8) as earlier, checker(new, boat, boat, 8) as present:
            compare("A full assessment", 10 * turns, earlier, present)
            summary = partial(present, detail="summary")
            compare("A summary, beside its full one", 10 * turns, earlier, summary)
        command_line(new, boat)  # fills the cache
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
        members = in_new_process, few, many
        both("A member", *members, per=arguments.members)
        both("A member, in a summary", *members, per=arguments.members, detail="summary")


if __name__ == "__main__":
    main()
