"""How the time to read a table or a hull grows with ten times its rows or points.

python benchmarks/reading.py
"""

import math
import random
import time
from collections.abc import Callable

from compliance.collector import collector_paused
from compliance.functions.hull_model import build_hull
from compliance.vessel.reading import read_document
from compliance.vessel.reading.meshes import read_hull_file

REPEATS = 5
POINTS = 10  # round each station


def weights(count: int) -> str:
    """With a free-surface column, side marks, and a subtotal under every four items."""
    chance, lines = random.Random(0), ["Item,Mass (t),LCG,TCG,VCG,FSM (t.m),Remark"]
    for group in range(count // 5):
        items = [[round(chance.uniform(1, 9), 3) for _ in range(3)] for _ in range(4)]
        lines += [f"Part {group}-{i},{m},{x},0.5p,{z},0.1,new" for i, (m, x, z) in enumerate(items)]
        mass = sum(item[0] for item in items)
        x, z = (sum(item[0] * item[i] for item in items) / mass for i in (1, 2))
        lines.append(f"Group {group} total,{mass:.3f},{x:.3f},0.5p,{z:.3f},0.4,")
    return "\n".join(lines)


def hydrostatics(count: int) -> str:
    rows = (
        f"{i / 100 + 0.01:.2f},{i + 1},3.5,{trim}" for trim in (0, 0.5) for i in range(count // 2)
    )
    return "Draft (m),Displacement (t),KM (m),Trim (m)\n" + "\n".join(rows)


def cross_curves(count: int) -> str:
    heading = "GZ for an assumed KG of 2 m\nDisplacement (t)," + ",".join(
        f"{a}°" for a in range(5, 95, 5)
    )
    return "\n".join([heading, *(f"{i + 1}" + ",0.25" * 18 for i in range(count))])


def stations(count: int) -> list[list[tuple[float, float, float]]]:
    turns = [math.pi / 2 * i / (POINTS - 1) for i in range(POINTS)]
    xs = [20 * i / (count // POINTS - 1) for i in range(count // POINTS)]
    return [
        [(round(x, 4), round(3 * math.sin(t), 4), round(2 - 2 * math.cos(t), 4)) for t in turns]
        for x in xs
    ]


def listed(count: int) -> str:
    return "x,y,z\n" + "".join(f"{x},{y},{z}\n" for s in stations(count) for x, y, z in s)


def blocks(count: int) -> str:
    return "".join(
        f"Station {s[0][0]}\n" + "".join(f"  {x}  {y}  {z}\n" for x, y, z in s)
        for s in stations(count)
    )


def loft_table(count: int) -> str:
    hull = stations(count)
    lines = ["Distance from transom," + ",".join(str(s[0][0]) for s in hull)]
    for kind, axis in (("height", 2), ("half-breadth", 1)):
        lines += [
            f"Chine {i} {kind}," + ",".join(str(s[i][axis]) for s in hull) for i in range(POINTS)
        ]
    return "\n".join(lines)


def ghs(count: int) -> str:
    shape = "".join(
        f"{s[0][0]},{POINTS}\n" + "".join(f"{y},{z}\n" for _, y, z in s) for s in stations(count)
    )
    rest = "**\nC\n0\n1\n0,0,0\nS\n***\nHULL\nWATER\n1\n1.025\n0,0,0\n1\nC\n****\n"
    return f"Hull\n*\nS\n{count // POINTS}\n{shape}{rest}"


def table(field: str) -> Callable[[bytes], object]:
    return lambda data: read_document(
        {"assess": {"imo-is-code": {}}, field: {"file": "t"}}, lambda _: data
    )


def hull(data: bytes) -> object:
    return build_hull(read_hull_file(data, "hull", None))


CASES = {
    "weight list, rows": (weights, table("weights"), 500),
    "hydrostatics, rows": (hydrostatics, table("hydrostatics"), 400),
    "cross curves, rows": (cross_curves, table("cross_curves"), 50),
    "listed offsets, points": (listed, hull, 1000),
    "station blocks, points": (blocks, hull, 1000),
    "loft table, points": (loft_table, hull, 1000),
    "GHS geometry, points": (ghs, hull, 1000),
}


def seconds(read: Callable[[bytes], object], data: bytes) -> float:
    """Of the processor, so that other work on the machine does not count."""
    started = time.process_time()
    with collector_paused():
        read(data)
    return time.process_time() - started


def main() -> None:
    for name, (write, read, count) in CASES.items():
        files = [write(count).encode(), write(10 * count).encode()]
        runs = [[seconds(read, data) for data in files] for _ in range(REPEATS)]
        small, large = map(min, zip(*runs, strict=True))
        print(f"{name:24}{count:6}: {small * 1e3:5.0f} ms; ten times as many: {large / small:.1f}×")


if __name__ == "__main__":
    main()
