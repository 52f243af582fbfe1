"""Damage cases beside an intact curve, and many beside few: `python benchmarks/damage.py`.

Times are of the processor, and the two sides of each ratio take turns, so that other work on the
machine bears on both alike.
"""

import json
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import compliance
from compliance.api.settings import Settings
from compliance.functions.damage import residual_stability, stability_while_flooding
from compliance.functions.hull_model import Afloat
from compliance.functions.subdivision_model import Layout
from compliance.naval.flooding.buoyancy import OpenToSea, room_for_water
from compliance.naval.flooding.holed import Holed, Weight
from compliance.naval.flooding.subdivision import cut
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.shape import Hull

sys.path.insert(0, str(Path(__file__).parent.parent / "tests" / "support"))
from hull_shapes import binary_stl, geometry, yacht

TRIANGLES, SCALE, ROUNDS = 30_000, 4, 5
MASS, CENTRE, DENSITY = 9000.0 * SCALE**3, (4.4 * SCALE, 0.0, 0.3 * SCALE), 1025.0
MESH = yacht(TRIANGLES) * SCALE
SUBDIVISION = {
    "bulkheads": [{"name": str(n), "x": 0.2 + 4.1 * n} for n in range(1, 10)],
    "spaces": [{"name": str(n), "use": "accommodation"} for n in range(10)],
}


def seconds(work: Callable[[], Any]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def one_case() -> None:
    """Each round has a new hull, so that no result is remembered."""
    times: dict[str, list[float]] = {"intact": [], "yacht": [], "inland": []}
    for _ in range(ROUNDS):
        for name, taken in times.items():
            state = Afloat(Hull(MESH), MASS, *CENTRE, DENSITY)
            floating, layout = state.floating, Layout(state.upright, SUBDIVISION)
            flooded, weight = frozenset([layout.spaces[3]]), Weight(floating.volume, CENTRE)
            holed = Holed(layout, [0.95] * 10, floating, weight, flooded, flooded, [], False)
            assert len(layout.deck_line)

            def inland(holed: Holed = holed) -> None:
                water = residual_stability(holed, 0.05, 25)["water"]
                for share in (0.25, 0.5, 0.75):
                    stability_while_flooding(holed, share * water, 25)

            work = {
                "intact": lambda floating=floating: floating.side(1),
                "yacht": lambda holed=holed: residual_stability(holed, 0.0, 90),
                "inland": inland,
            }
            taken.append(seconds(work[name]))
    intact, *others = map(statistics.median, times.values())
    print(f"an intact curve, as a check draws it: {intact * 1e3:.0f} ms")
    for words, taken in zip(("to 90° each way", "with its three stages"), others, strict=True):
        print(f"one damage case {words}: {taken * 1e3:.0f} ms, {taken / intact:.1f} times")


def one_curve() -> None:
    """As `keelcheck gz` draws it, with and without `--flood`."""
    heels, ratios = np.arange(0.0, 181.0, 5.0), []
    box = (12.5, 16.6), (-20.0, 20.0), (-20.0, 20.0)
    for _ in range(ROUNDS):
        intact = Floating(Hull(MESH), MASS, CENTRE, DENSITY)

        def flooded(intact: Floating = intact) -> None:
            solid = intact.hull.solid
            room = room_for_water(solid, [(cut(intact.hull, box), 0.95)])
            intact.holed(OpenToSea(solid, room) if room else solid).sweep(heels)

        ratios.append(seconds(flooded) / seconds(lambda intact=intact: intact.sweep(heels)))
    print(f"37 levers with a space cut and flooded: {statistics.median(ratios):.1f} times intact")


def vessel(conditions: int, variant: int = 0) -> dict[str, Any]:
    """Ten cases to a condition. Variants share no result."""
    loaded = {"lcg": CENTRE[0], "tcg": 0, "vcg": CENTRE[2], "free_surface_moment": 0}
    crowd = {"persons": 100, "crowding_offset": 3}
    return {
        "assess": {"inland-damage": {}},
        "hull": {"decking": "fully_enclosed", "geometry": geometry(binary_stl(MESH))},
        "crew_limit": 100,
        "water_density": DENSITY,
        "tanks": [],
        "openings": [{"name": "vent", "x": 10, "y": 2, "z": 7}],
        "conditions": {
            str(n): {"mass": MASS * (1 - n / 100) - variant, **loaded, **crowd}
            for n in range(conditions)
        },
        "subdivision": SUBDIVISION,
    }


def many_cases() -> None:
    compliance.check(vessel(1))  # reads the hull and the pack, which would flatter the ratio
    few = [seconds(lambda n=n: compliance.check(vessel(2, n))) for n in (1, 2)]
    many = seconds(lambda: compliance.check(vessel(20, 3)))
    few += [seconds(lambda n=n: compliance.check(vessel(2, n))) for n in (4, 5)]
    print(f"200 cases: {many / statistics.mean(few):.1f} times as long as 20")


def whole_command() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "vessel.json"
        path.write_text(json.dumps(vessel(20)), encoding="utf-8")
        command = [sys.executable, "-m", "compliance", "check", str(path), "--format=json"]
        done = subprocess.run(command, capture_output=True, check=False)
    rows = json.loads(done.stdout)["assessments"][0]["case_tables"][0]["rows"]
    afloat = sum(row["figures"][0] is not None for row in rows)
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    peak = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(
        f"`keelcheck check` on {len(rows)} cases ({afloat} afloat), {len(MESH):,} triangles: "
        f"{used.ru_utime + used.ru_stime:.0f} s (the service allows {Settings.time_limit}), "
        f"{peak:.0f} MB"
    )


if __name__ == "__main__":
    one_curve()
    one_case()
    whole_command()
    many_cases()
