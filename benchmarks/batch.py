"""How `keelcheck check` scales with the number of vessels, in time and in memory.

python benchmarks/batch.py [VESSELS]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from compliance.examples import example_text


def write_fleet(path: Path, count: int) -> None:
    """No two are alike, so nothing can be gained by remembering a result."""
    vessel = json.loads(example_text("motor-cruiser"))
    with path.open("w", encoding="utf-8") as file:
        for number in range(count):
            vessel["name"] = f"Boat {number}"
            vessel["masses"]["empty_craft"] = 1500 + 700 * number / count
            file.write(json.dumps(vessel) + "\n")


def check(path: Path, count: int, *options: str) -> tuple[float, float]:
    """Seconds taken, and the megabytes held by the largest process."""
    command = [sys.executable, "-m", "compliance", "check", str(path), *options]
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        output = process.stdout
        assert output is not None
        lines = sum(block.count(b"\n") for block in iter(lambda: output.read(1 << 20), b""))
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1) or lines < count:
        raise SystemExit(f"{' '.join(command)} did not check every vessel")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return time.perf_counter() - started, megabytes


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 500
    with tempfile.TemporaryDirectory() as folder:
        few, many = Path(folder, "few.jsonl"), Path(folder, "many.jsonl")
        write_fleet(few, count)
        write_fleet(many, 10 * count)
        for form in ("text", "json"):
            short, small = check(few, count, "--format", form)
            long, large = check(many, 10 * count, "--format", form)
            alone, _ = check(many, 10 * count, "--format", form, "--jobs", "1")
            print(f"--format {form}, {count} and {10 * count} vessels, {os.cpu_count()} cores")
            print(f"  time       {short:.2f} s and {long:.2f} s: {long / short:.1f}×")
            print(f"  memory     {small:.0f} MB and {large:.0f} MB: {large / small:.2f}×")
            print(f"  vessels/s  {10 * count / long:.0f}: {alone / long:.2f}× one process")


if __name__ == "__main__":
    main()
