"""The time and memory in which `keelcheck check` refuses oversized input, start-up included.

python benchmarks/refusals.py
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from compliance.examples import example_text

sys.path.insert(0, str(Path(__file__).parent.parent / "tests" / "support"))


def write_inputs(folder: Path) -> dict[str, Path]:
    from oversized_inputs import TABLES, VESSELS

    paths = {}
    for name, (make, _) in VESSELS.items():
        paths[f"vessel: {name}"] = folder / name
        (folder / name).write_bytes(make())
    for name, (make, _) in TABLES.items():
        paths[f"table: {name}"] = vessel = folder / f"{name}.json"
        (folder / f"{name}.table").write_bytes(make())
        vessel.write_text(json.dumps({"conditions": {"a": {"gz": {"file": f"{name}.table"}}}}))
    return paths


def check(path: Path) -> tuple[int, float, float]:
    """The exit code, seconds and megabytes."""
    command = [sys.executable, "-m", "compliance", "check", str(path)]
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return os.waitstatus_to_exitcode(status), time.perf_counter() - started, megabytes


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        # Made elsewhere, as a child's peak memory starts from that of its parent.
        with ProcessPoolExecutor(1) as maker:
            paths = maker.submit(write_inputs, Path(folder)).result()
        (clean := Path(folder, "clean.json")).write_text(example_text("motor-cruiser"), "utf-8")
        _, usual, megabytes = min(check(clean) for _ in range(3))
        print(f"{'a clean vessel':30} {usual:5.2f} s {megabytes:4.0f} MB")
        for name, path in paths.items():
            code, seconds, megabytes = check(path)
            outcome = "" if code == 2 else f"  NOT REFUSED (exit {code})"
            ratio = f"{seconds / usual:.2f}× the clean vessel's time"
            print(f"{name:30} {seconds:5.2f} s {megabytes:4.0f} MB  {ratio}{outcome}")


if __name__ == "__main__":
    main()
