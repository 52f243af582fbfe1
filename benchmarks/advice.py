"""A cold `check --advice` beside the plain check: `python benchmarks/advice.py [EXAMPLE]`.

Times are of the processor, and the two commands take turns, so that other work on the machine
bears on both alike.
"""

import argparse
import resource
import statistics
import subprocess
import sys
from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"


def seconds(*arguments: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "compliance", "check", *arguments]
    done = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
    if done.returncode not in (0, 1):
        sys.exit("the example neither passed nor failed, so it gets no advice")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("example", nargs="?", default="keelboat-from-hull")
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    path = str(EXAMPLES / f"{arguments.example}.json")
    pairs = [(seconds(path), seconds(path, "--advice")) for _ in range(arguments.rounds)]
    plain, advised = (statistics.median(times) for times in zip(*pairs, strict=True))
    ratios = sorted(second / first for first, second in pairs)
    print(f"plain {plain:.2f} s, with advice {advised:.2f} s")
    spread = f"from {ratios[0]:.1f} to {ratios[-1]:.1f}"
    print(f"{statistics.median(ratios):.1f} times as long, {spread}")


if __name__ == "__main__":
    main()
