"""Time and peak memory of a scantling check, for 500 members against 5,000.

    python benchmarks/members.py [--repeats N]

Every check runs in a new process, so that its peak memory is its own and neither size reuses memory
from an earlier run. The time covers reading the vessel and assessing it, with the full trace, but
not loading the pack; it is the median CPU time of the repeats, with the sizes taken in turn.
"""

import argparse
import itertools
import json
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from statistics import median
from typing import Any

import compliance
from compliance.examples import example_text

SIZES = (500, 5000)
EXAMPLES = {
    "iso-12215-5": "grp-motor-cruiser",
    "abs-hsnc": "aluminium-catamaran",
    "bv-inland": "river-pontoon-structure",
}


def vessel_with(pack: str, size: int, text: str = "") -> dict[str, Any]:
    """The pack's example with its panels and stiffeners repeated, no two of the same length."""
    vessel: dict[str, Any] = json.loads(text or example_text(EXAMPLES[pack]))
    vessel["assess"] = {pack: vessel["assess"][pack]}
    structure = vessel["structure"]
    originals = [(kind, each) for kind in ("panels", "stiffeners") for each in structure[kind]]
    structure |= {"panels": [], "stiffeners": [], "brackets": []}
    for number, (kind, member) in zip(range(size), itertools.cycle(originals)):
        side = "length" if kind == "panels" else "span"
        changes = {"name": f"{member['name']} {number}", side: _longer(member[side], number)}
        structure[kind].append(member | changes)
    return vessel


def _longer(length: float | str, number: int) -> float | str:
    digits, _, unit = str(length).partition(" ")
    longer = float(digits) * (1 + number * 1e-6)
    return f"{longer:.7f} {unit}" if unit else longer


def measure(pack: str, size: int) -> tuple[float, float]:
    """Seconds for one check, and the process's peak memory in MB."""
    compliance.check(vessel_with(pack, 20))  # loads the pack
    vessel = vessel_with(pack, size)
    start = time.process_time()
    result = compliance.check(vessel)
    seconds = time.process_time() - start
    assert len(result["assessments"][0]["members"]) >= size
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--repeats", type=int, default=7)
    repeats = parser.parse_args().repeats
    print(f"{'pack':12} {'members':>7} {'seconds':>8} {'ms each':>8} {'peak MB':>8} {'ratio':>6}")
    for pack in EXAMPLES:
        with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as processes:
            runs = list(processes.map(measure, itertools.repeat(pack), SIZES * repeats))
        first = None
        for position, size in enumerate(SIZES):
            seconds, peak = map(median, zip(*runs[position :: len(SIZES)], strict=True))
            first = first or seconds
            each, ratio = 1e3 * seconds / size, seconds / first
            print(f"{pack:12} {size:7} {seconds:8.3f} {each:8.3f} {peak:8.0f} {ratio:6.1f}")


if __name__ == "__main__":
    main()
