"""Hulls made of boxes, as vessels that the damage packs can judge."""

import numpy as np
from hull_shapes import binary_stl, box, geometry

import compliance
from compliance.engine.result import row_key


def boxes(ranges):
    """The triangles of hulls given by their ranges of x, y and z."""
    return np.concatenate(
        [
            box(x[1] - x[0], y[1] - y[0], z[1] - z[0], x[0], sum(y) / 2, z[0])
            for x, y, z in ((each[axis] for axis in "xyz") for each in ranges)
        ]
    )


def barge(spaces, bulkheads, pack="yacht-damage", hull=None, settings=None, **changes):
    """40 × 8 × 3 m at 1.5 m draught unless changed. A bulkhead's name is its position."""
    triangles = box(40, 8, 3) if hull is None else hull
    condition = {"mass": 480000, "lcg": 20, "tcg": 0, "vcg": 2, "free_surface_moment": 0}
    condition |= {"persons": 100, "crowding_offset": 3} | changes.pop("condition", {})
    ends = [{k: f"{v:g}" if k in ("aft", "forward") else v for k, v in s.items()} for s in spaces]
    subdivision = {
        "watertight": True,
        "bulkheads": [{"name": f"{x:g}", "x": x} for x in bulkheads],
        "spaces": [{"use": "accommodation"} | space for space in ends],
    }
    return {
        "assess": {pack: settings or {}},
        "hull": {"decking": "fully_enclosed", "geometry": geometry(binary_stl(triangles))},
        "crew_limit": 100,
        "water_density": 1000,
        "tanks": [],
        "openings": [],
        "conditions": {"c": condition},
        "subdivision": subdivision | changes.pop("subdivision", {}),
        **changes,
    }


def judged(vessel):
    """The assessment, with checks and values by `id@subject`, and the names of its cases."""
    found = dict(compliance.check(vessel)["assessments"][0])
    found["checks"] = {row_key(row): row for row in found["checks"]}
    found["values"] = {row_key(row): row["value"] for row in found["values"]}
    rows = [row for table in found.get("case_tables", ()) for row in table["rows"]]
    return found | {"cases": {row["name"].removeprefix("c: ") for row in rows}}
