"""Free-trim GZ at 37 angles, beside navaltoolbox: `python benchmarks/hull.py`.

navaltoolbox is under the AGPL and is no dependency of Keelcheck; install it to run this. Both
programs read the same STL. The curve is timed on a hull already read, and again from the file.

navaltoolbox 0.9.3 goes wrong, and slows down, once the water leaves the hull's centreplane. This
mass keeps that past 60°, and angles up to 60° are also timed alone, where both are right.
"""

import argparse
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from compliance.functions.hull_model import build_hull
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.shape import Hull
from compliance.vessel.reading.meshes import read_hull_file

sys.path.insert(0, str(Path(__file__).parent.parent / "tests" / "support"))
from hull_shapes import binary_stl, yacht

HEELS = np.arange(0.0, 181.0, 5.0)
MASS, CENTRE, DENSITY = 9000.0, (4.4, 0.0, 0.6), 1025.0


def quickest(run: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = run()
        seconds.append(time.perf_counter() - start)
    return min(seconds), answer


def read(path: Path) -> Hull:
    return build_hull(read_hull_file(path.read_bytes(), path.name, None))


def levers(hull: Hull, heels: Any) -> Any:
    return Floating(hull, MASS, CENTRE, DENSITY).sweep(heels).positions.levers


def ours(path: Path, heels: Any, repeats: int) -> tuple[float, float, Any]:
    reading, hull = quickest(lambda: read(path), repeats)
    return reading, *quickest(lambda: levers(hull, heels), repeats)


def peer(path: Path, heels: Any, repeats: int) -> tuple[float, float, Any]:
    import navaltoolbox

    def load() -> Any:
        vessel = navaltoolbox.Vessel(navaltoolbox.Hull(str(path)))
        return navaltoolbox.StabilityCalculator(vessel, DENSITY)

    reading, calculator = quickest(load, repeats)
    solving, curve = quickest(lambda: calculator.gz_curve(MASS, CENTRE, heels.tolist()), repeats)
    return reading, solving, np.array(curve.values())


def peak_megabytes(path: Path) -> float:
    """Of the whole command, in a process of its own."""
    weight = [f"--mass={MASS}", "--cg=" + ",".join(map(str, CENTRE))]
    command = [sys.executable, "-m", "compliance", "gz", str(path), *weight]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="the quickest run counts")
    repeats = parser.parse_args().repeats
    times = {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "hull.stl"
        for size in (3_000, 30_000, 300_000):
            path.write_bytes(binary_stl(triangles := yacht(size)))
            reading, solving, mine = ours(path, HEELS, repeats)
            times[size] = np.array([solving, reading + solving])
            print(f"{len(triangles):,} triangles")
            print(f"  keelcheck     read {reading * 1e3:8.1f} ms   curve {solving * 1e3:9.1f} ms")
            if size == 300_000:
                break
            its_reading, its_solving, theirs = peer(path, HEELS, repeats)
            ratios = np.array([its_solving, its_reading + its_solving]) / times[size]
            low = np.linspace(0, 60, len(HEELS))
            low_ratio = peer(path, low, repeats)[1] / ours(path, low, repeats)[1]
            gap = np.abs(mine - theirs)[HEELS <= 60].max()
            print(
                f"  navaltoolbox  read {its_reading * 1e3:8.1f} ms   "
                f"curve {its_solving * 1e3:9.1f} ms\n"
                f"  {ratios[0]:.1f} times its speed; {ratios[1]:.1f} from the file\n"
                f"  {low_ratio:.1f} times its speed for 37 angles up to 60°\n"
                f"  greatest difference up to 60°: {gap * 1e3:.2f} mm"
            )
        growth = times[300_000] / times[30_000]
        print(f"  {growth[0]:.1f} times as long as 30,000; {growth[1]:.1f} from the file")
        print(f"  peak memory of `keelcheck gz`: {peak_megabytes(path):.0f} MB")


if __name__ == "__main__":
    main()
