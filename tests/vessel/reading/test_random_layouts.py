"""Random figures, written in each layout, read back the same; damaged, they give a clear error."""

import contextlib
import math
import random
from pathlib import Path

import numpy as np
import pytest
from hull_shapes import geometry
from saved_files import rezipped, workbook

from compliance import InputError
from compliance.functions.hull_checks import hull_shape
from compliance.vessel.reading import read_bytes, read_document, read_table_bytes

DATA = Path(__file__).parent / "data"
SEEDS = range(60)


def saved(chance, rows):
    """In any separator with its decimal mark, or as a workbook."""
    separator, mark = chance.choice([",.", ";,", ";.", "\t.", "\t,", "|.", "  "])
    if separator == " ":
        return workbook(A=rows)

    def cell(value):
        is_figure = isinstance(value, float)
        return f"{value:.4f}".replace(".", mark) if is_figure else str(value or "")

    text = "\n".join(separator.join(map(cell, row)) for row in rows)
    return text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16"]))


def figure(chance, low, high):
    return round(chance.uniform(low, high), 3)


def weight_list(chance):
    """Groups with their totals above or below, under any name, and the columns in any order."""
    place, marks = (
        chance.choice(["above", "below", None]),
        chance.choice([None, "sp", (" (SB)", " (PS)")]),
    )
    named = chance.choice(["{} total", "Subtotal", "Sum of {}", "{}"])
    items, rows = [], []
    for group in chance.sample(["Structure", "Outfit", "Engines", "Liquids"], chance.randint(1, 4)):
        ends = [(1, 8, 0.3, 1), (12, 20, 2, 4), (1, 20, 0.3, 4)][: chance.randint(2, 3)]
        parts = [
            [
                f"{group[:3]} part {i}",
                figure(chance, 2, 9),
                figure(chance, a, b),
                figure(chance, -2, 2),
                figure(chance, c, d),
                figure(chance, 0, 5),
            ]
            for i, (a, b, c, d) in enumerate(ends)
        ]
        mass = sum(part[1] for part in parts)
        centre = [round(sum(part[1] * part[i] for part in parts) / mass, 3) for i in (2, 3, 4)]
        heaviest = max(parts, key=lambda part: part[1])
        is_plain = all(abs(heaviest[i] - centre[i - 2]) > 0.03 for i in (2, 4))
        total = [
            (named if is_plain else "{} total").format(group),
            mass,
            *centre,
            sum(p[5] for p in parts),
        ]
        rows += [total] * (place == "above") + parts + [total] * (place == "below")
        items += parts
    if marks:
        rows = [[*row[:3], f"{abs(row[3]):.4f}{marks[row[3] < 0]}", *row[4:]] for row in rows]
    names = [("Item", "Description"), ("Weight (t)", "Mass tonne"), ("LCG (m)", "Long. Arm m")]
    names += [
        ("TCG [m]", "y"),
        ("VCG (m)", "Vert. Arm m"),
        ("FSM (t.m)", "Free surface moment (tm)"),
    ]
    order = [0, *chance.sample(range(1, 6), 5)]
    rows = [[row[i] for i in order] for row in [list(map(chance.choice, names)), *rows]]
    return items, [["Weight estimate"]] * chance.randint(0, 1) + rows


@pytest.mark.parametrize("seed", SEEDS)
def test_weight_lists(seed):
    items, rows = weight_list(chance := random.Random(seed))
    read = read_table_bytes(saved(chance, rows), "/weights")["rows"]
    found = [
        [r["name"], r["mass"] / 1e3, r["x"], r["y"], r["z"], r["free_surface_moment"] / 1e3]
        for r in read
    ]
    assert found == [pytest.approx(item) for item in items]


def cross_curves(chance):
    """By draught or displacement, for any KG, for one trim or several, and down, across or long."""
    heels, kg = [10, 20, 30, 45], chance.choice([0, figure(chance, 1, 3)])
    trims = chance.choice([[0.0], [-0.5, 0.0, 0.5]])
    kn = {(t, d): [figure(chance, 0.3, 3) for _ in heels] for t in trims for d in (1.25, 1.75)}
    key, scale = chance.choice([("Draught (m)", 1), ("Displacement (t)", 100)])
    layout, name = chance.choice(["down", "across", "long"]), "GZ" if kg else "KN"
    rows = [[f"Assumed KG = {kg:.4f} m"]] * bool(kg)
    for trim in trims:
        table = [[key, *(f"{name} {heel}°" for heel in heels)]] + [
            [
                d * scale,
                *(
                    lever - kg * math.sin(math.radians(h))
                    for h, lever in zip(heels, levers, strict=True)
                ),
            ]
            for (t, d), levers in kn.items()
            if t == trim
        ]
        if layout == "long":
            points = (
                [row[0], h, lever]
                for row in table[1:]
                for h, lever in zip(heels, row[1:], strict=True)
            )
            table = [[key, "Heel (deg)", name], *points]
        rows += [[f"Trim = {trim:g} m"]] * (len(trims) > 1)
        rows += list(map(list, zip(*table, strict=True))) if layout == "across" else table
    return kn, rows


@pytest.mark.parametrize("seed", SEEDS)
def test_cross_curves(seed):
    kn, rows = cross_curves(chance := random.Random(seed))
    table = [{"draught": d, "displacement": d * 1e5} for d in (1, 2)]
    vessel = {"assess": {"imo-is-code": {}}, "hydrostatics": table, "cross_curves": {"file": "kn"}}
    vessel["trimmed_hydrostatics"] = [row | {"trim": t} for row in table for t in (-0.5, 0.5)]
    read = read_document(vessel, lambda _: saved(chance, rows)).vessel
    found = {
        (getattr(row, "trim", 0), row.displacement / 1e5): [lever for _, lever in row.kn]
        for row in read.cross_curves + (read.trimmed_cross_curves or [])
    }
    assert found == {key: pytest.approx(levers, abs=1e-4) for key, levers in kn.items()}


def offsets(chance):
    """A hull of three lines, whose points are indexed by station, line and axis."""
    layout = chance.choice(["listed", "lines", "loft", "loft down", "blocks", "grid"])
    xs = np.cumsum([0] + [figure(chance, 1.5, 3) for _ in range(chance.randint(2, 5))]).round(3)
    spans = [(0.05, 0.2, 0, 0.2), (0.7, 1, 0.4, 0.7), (1.1, 1.5, 1.3, 1.8)]
    points = np.array(
        [[(x, figure(chance, a, b), figure(chance, c, d)) for a, b, c, d in spans] for x in xs]
    )
    if layout == "grid":
        points[:, :, 2] = points[0, :, 2]
    elif layout in ("listed", "lines", "blocks") and chance.random() < 0.6:
        points[0, :2, 0] += [0.6, 0.4]
        points[-1, 1:, 0] += [0.3, 0.9]
    names, order, hull = ["Keel", "Chine", "Sheer"], chance.sample(range(3), 3), points.tolist()
    way = chance.choice([1, -1])
    if layout == "listed":
        rows = [
            ["x", "y", "z"],
            *(point for station in hull[:: chance.choice([1, -1])] for point in station[::way]),
        ]
    elif layout == "lines":
        rows = [
            ["Line", "x", "y", "z"],
            *([names[i], *station[i]] for i in order for station in hull),
        ]
    elif layout == "blocks":
        rows = [
            row for station in hull for row in [[f"Station {station[0][0]:.3f}"], *station[::way]]
        ]
    elif layout == "grid":
        rows = [
            ["x (m)", *(f"WL {z:.4f} m" for _, _, z in hull[0])],
            *([s[0][0], *(p[1] for p in s)] for s in hull),
        ]
    else:
        rows = [["Distance from transom", *map(float, xs)]]
        for kind, axis in chance.sample([("height", 2), ("half-breadth", 1)], 2):
            rows += [[f"{names[i]} {kind}", *(station[i][axis] for station in hull)] for i in order]
        rows = list(map(list, zip(*rows, strict=True))) if layout == "loft down" else rows
    return points, rows


@pytest.mark.parametrize("seed", SEEDS)
def test_offsets(seed):
    """Every point is a corner of the hull, and its panels join each to its neighbours."""
    points, rows = offsets(chance := random.Random(seed))
    vertices = hull_shape(geometry(saved(chance, rows), "a", decked=True)).hull.surface.vertices
    middles = (points[1:, 1:] + points[1:, :-1] + points[:-1, 1:] + points[:-1, :-1]) / 4
    for point in np.concatenate([points.reshape(-1, 3), middles.reshape(-1, 3)]):
        assert np.abs(vertices - point).max(axis=1).min() < 1e-6


SPLINTERS = [
    b"\n",
    b",",
    b";",
    b'"',
    b"-",
    b"*",
    b"0",
    b"1e999",
    b"nan",
    b" ",
    b"\t",
    b"Total",
    b"\0",
]
SPLINTERS += [b"Trim 1 m", b"KG 2", b"Station", b"Height", b"WL 1", b"(PS)", b"\n\n", b"9" * 400]


def damaged(chance, data):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data) + 1)
        lines = data.split(b"\n")
        swap = chance.choice(
            [b"", chance.choice(SPLINTERS), chance.choice(lines) + b"\n", chance.randbytes(1)]
        )
        data[at : at + chance.choice([0, 1, 3, 20])] = swap
    return bytes(data)


def fuzz(seed):
    chance = random.Random(seed)
    hulls = [
        "sections.gf",
        "loft-table.csv",
        "station-blocks.txt",
        "raked-stem.csv",
        "keel-butted.obj",
        "hull.stl.gz",
    ]
    for data in (saved(chance, offsets(chance)[1]), (DATA / chance.choice(hulls)).read_bytes()):
        with contextlib.suppress(InputError):
            assert isinstance(hull_shape(geometry(damaged(chance, data), "a")).misplacement, str)
    tables = {
        "weights": saved(chance, weight_list(chance)[1]),
        "cross_curves": saved(chance, cross_curves(chance)[1]),
    }
    tables["hydrostatics"] = (DATA / "zero-draught-row.txt").read_bytes()
    for field, data in tables.items():
        vessel = {"assess": {"imo-is-code": {}}, "conditions": {"a": {}}, field: {"file": "t"}}
        with contextlib.suppress(InputError):
            assert getattr(read_document(vessel, {"t": damaged(chance, data)}.get).vessel, field)
    ods = rezipped(
        (DATA / "saved.ods").read_bytes(),
        lambda name, part: damaged(chance, part) if name == "content.xml" else b"",
    )
    for data in (ods, damaged(chance, (DATA / "saved.xls").read_bytes())):
        with contextlib.suppress(InputError):
            assert read_bytes(data).sources


@pytest.mark.parametrize(
    "seeds", [range(60), pytest.param(range(60, 2000), marks=pytest.mark.slow)], ids=["few", "many"]
)
def test_damaged_files_give_a_result_or_a_clear_error(seeds):
    for seed in seeds:
        fuzz(seed)
