"""Offsets in each layout, against the volume of a prism or a wedge."""

import gzip

import pytest
from hull_shapes import binary_stl, box, geometry

from compliance.errors import InputError
from compliance.functions.hull import hull_model
from compliance.functions.hull_checks import hull_not_read, hull_shape

SECTION = [(0, 0), (1, 0.5), (1.5, 2)]
AREA = 0.5 + 3.75


def model(text, name="hull.txt", **options):
    return hull_shape(geometry(text.encode() if isinstance(text, str) else text, name, **options))


def volume(text, **options):
    return model(text, decked=True, **options).hull.solid.volume


def listed(*stations):
    rows = (f"{x},{y},{z}\n" for station in stations for x, y, z in station)
    return "x,y,z\n" + "".join(rows)


def at(x, section=SECTION):
    return [(x, y, z) for y, z in section]


SAME = {
    "groups on rows of their own": "Station;0;1;2\nStation spacing 5000 mm\n"
    "HEIGHTS ABOVE BASELINE (mm)\n"
    "Keel;0;0;0\nChine;500;500;500\nSheer;2000;2000;2000\nHALF-BREADTHS (mm)\n"
    "Chine;1000;1000;1000\n"
    "Sheer;1500;1500;1500\nDiagonals (mm)\nA;900;900;900",
    "one label": "x (m)\t0\t10\nSheer height\t2\t2\nSheer half-breadth\t1,5\t1,5\n"
    "Height of chine\t0,5\t0,5\nHalf-breadth of chine\t1\t1\nKeel height\t0\t0",
    "stations down": "Stn,Distance from stem (m),Keel height,Chine height,Chine half-breadth,"
    "Sheer height,Sheer half-breadth\n1,0,0,0.5,1,2,1.5\n2,10,0,0.5,1,2,1.5",
    "waterlines and buttocks": ",Station (m),0,10\nHeights,Keel,0,0\n,Buttock 0.50,0.25,0.25\n"
    ",Sheer,2,2\nHalf-breadths,WL 0.50,1,1\n,WL 1250 mm,1.25,1.25\n,Sheer,1.5,1.5",
    "named both ways": "x,0 WL,500 mm WL,2 m WL\nStn 0.00,0,1,1.5\nStn 10.00,0,1,1.5",
    "blocks of y and z": "Frame 1 at x = 0 m\nz;y\n0;0\n0,5;1\n2;1,5\nFrame 2 at x = 10 m\nz;y\n"
    "0;0\n0,5;1\n2;1,5",
    "FreeShip": "Stations\n"
    + "".join(
        f"Station {x:.3f}\n" + "".join(f"  {x:.4f}  {y:.4f}  {z:.4f}\n" for y, z in SECTION) + "\n"
        for x in (0, 10)
    )
    + "Buttock 0.500\n  0.0000  0.5000  0.2500\n  10.0000  0.5000  0.2500\nWaterline 1.000\n"
    "  0 1.2 1\n",
    "sheer first, bow first": listed(at(10)[::-1], at(0)[::-1]),
    "to and fro": listed(at(0), at(5)[::-1], at(10)),
    "line by line, in order": listed(*zip(at(0), at(5), at(10), strict=True)),
}


@pytest.mark.parametrize("name", SAME)
def test_the_same_prism(name):
    assert volume(SAME[name]) == pytest.approx(10 * AREA)


def test_what_is_passed_over_is_named():
    assert "'Buttock 0.500'" in hull_not_read(model(SAME["FreeShip"]))
    assert "line 11, a diagonal" in hull_not_read(model(SAME["groups on rows of their own"]))


def test_a_loft_table_in_feet_inches_and_eighths():
    text = (
        "Station,0,1\nSpacing 30 ft\nKeel height,0-0-0,0-0-0\nKeel half-breadth,4-6-0,4-6-0\n"
        "Sheer height,3-0-0+,3-0-0+\nSheer half-breadth,4-6-0,4-6-0"
    )
    assert volume(text, units="ft") == pytest.approx(30 * 9 * (3 + 1 / 192) * 0.3048**3)


def test_distances_from_the_stem_run_aft():
    text = "Distance from stem,0,10\nKeel height,0,0\nSheer height,2,2\nSheer half-breadth,0,1.5"
    hull = model(text, decked=True).hull
    assert hull.surface.vertices[hull.surface.vertices[:, 1] == 1.5, 0].tolist() == [0]


WALL = [(0, 0), (1, 0), (1, 2)]
TRANSOM = [(1, 0, 0), (1, 1, 0), (0, 1, 2)]  # takes a wedge of 2 m³ from a box of 40


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (listed(TRANSOM, at(10, WALL)), 38),
        (listed(at(10, WALL)[::-1], TRANSOM[::-1]), 38),
        (listed(TRANSOM, at(5, WALL), [(9, 0, 0), (9, 1, 0), (10, 1, 2)]), 36),
        (listed([(0, 0, 0), (0, 1, 0), (1, 1, 2)], at(10, WALL)), 38),
        ("Line,x,y,z\nsheer,0,1,2\n,10,1,2\nkeel,1,0,0\n,10,0,0\nchine,1,1,0\n,10,1,0", 38),
        (listed(at(0, WALL), at(7, WALL), [(10, 0, 2)]), 28 + 4),  # a pyramid at the bow
        (listed([(0, 0, 2)], at(3, WALL), at(10, WALL)), 28 + 4),
    ],
)
def test_raked_and_pointed_ends(text, expected):
    assert volume(text) == pytest.approx(expected)


def test_a_stem_that_rises_from_the_foot_of_the_last_station():
    stem = [(8, 0, 0), (8.5, 0, 0.5), (10, 0, 2)]
    assert model(listed(at(0), at(8), stem), decked=True).hull.high[0] == pytest.approx(10)


def test_sections_that_rightly_fall_are_kept():
    tunnel = [(0, 1), (1, 1), (1, 0), (2, 0), (2, 2)]
    cockpit = [(0, 0), (2, 0), (2, 2), (1, 2), (1, 1)]
    assert [volume(listed(at(0, s), at(10, s))) for s in (tunnel, cockpit)] == pytest.approx(
        [60, 60]
    )


def test_stored_results_replay_on_the_hull_that_was_first_built():
    """Each x was a station: a flat box from x = 1, and a wedge of no height before it."""
    given = geometry(listed(TRANSOM, at(10, WALL)).encode(), "a.csv", decked=True)
    assert hull_model(given).hull.solid.volume != pytest.approx(38, abs=1)


def in_order(*order):
    section = [(0, 0), (0.8, 0.3), (1.2, 0.9), (1.5, 2)]
    return listed(*(at(x, [section[i] for i in order]) for x in (0, 10)))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (in_order(3, 0, 1), "order of the points at x = 0 m is in doubt"),
        (listed(*(at(x, [(1, 0), (0, 0), (1, 2)]) for x in (0, 9))), "order of the points"),
        (listed(*(at(x, [(1, 0), (0, 2), (1, 2)]) for x in (0, 9))), "order of the points"),
        (in_order(0, 3, 1), "order of the points"),
        (in_order(0, 2, 1, 3), "order of the points"),
        (listed(at(0), [(5, 1, 1)], at(10)), "x = 5 m would be a station on its own"),
        (listed(*zip(TRANSOM, at(5, WALL), at(10, WALL), strict=True)), "on its own"),
        (listed(at(0), at(9), [(8, 0, 0), (9.5, 0, 0.5), (10, 0, 2)]), "meet or cross"),
        ("x,WL 0,WL 1,WL 2\n0,0,1,1\n9,0,1,1", "waterlines look like numbering"),
        (
            "Station,0,1,2\nKeel height,0,0,0\nSheer height,1,1,1\nSheer half-breadth,1,1,1",
            "numbering",
        ),
        (
            "x,0,9\nChine height,0,0\nSheer height,1,1\nSheer half-breadth,1,1",
            "'chine' has no half-breadths",
        ),
        (
            "x,0,9\nKeel height below DWL,1,1\nSheer height,1,1\nSheer half-breadth,1,1",
            "not from the baseline",
        ),
        (
            "x,0,9\nKeel height,0,0\nSheer height,1,\nSheer half-breadth,1,1",
            "'sheer' has no height",
        ),
        (
            "All in mm\nx,0,9\nKeel height,0,0\nSheer height,1,1\nSheer half-breadth,1,1",
            "may not be metres",
        ),
        ("Station 1\n0 0\n1 1\nStation 2\n0 0\n1 1", "stations look like numbering"),
    ],
)
def test_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        volume(text)


def ghs(*components, points="0,0\n5,0\n5,10\n0,10", share=1):
    sections = "".join(f"{x},{points.count(',')}\n{points}\n" for x in (-40, 0))
    placed = "".join(
        f"**\nC{i}\n{side}\n{share}\n{shift}\nS\n" for i, (side, shift) in enumerate(components)
    )
    names = "".join(f"C{i}\n" for i in range(len(components)))
    hull = f"***\nHULL\nWATER\n1\n1.025\n0,0,0\n{len(components)}\n{names}"
    return (
        f"Boat\n*\nS\n2\n{sections}0,0,0\n{placed}{hull}***\nFUEL\nOIL\n4\n0.85\n0,0,0\n0\n****\n"
    )


@pytest.mark.parametrize(
    ("text", "cubic_feet", "beam"),
    [
        (ghs((0, "0,0,0")), 4000, 10),
        (ghs((0, "0,0,0"), (0, "0,0,5")), 6000, 10),
        (ghs((1, "0,0,0"), (-1, "0,0,0"), points="4,0\n9,0\n9,10\n4,10"), 4000, 18),
        (ghs((0, "0,0,0"), points="4,0\n9,0\n9,10\n4,10\n4,0"), 4000, 18),
    ],
)
def test_ghs_components(text, cubic_feet, beam):
    found = model(text)
    assert found.hull.solid.volume == pytest.approx(cubic_feet * 0.3048**3)
    assert found.hull.high[:2] == pytest.approx([40 * 0.3048, beam / 2 * 0.3048])
    assert not found.hull.is_open
    assert "'FUEL'" in hull_not_read(found)


@pytest.mark.parametrize(
    ("data", "name", "cause"),
    [
        (ghs((0, "0,0,0"), share=-1), "a.gf", "counts -1 times"),
        (ghs((0, "0,0,0"))[:-6], "a.gf", "cut short"),
        (ghs((0, "0,1,0")).replace("5,10", "5,x", 1), "a.gf", "line 8: expected a point"),
        ("FREE!ship 2.6", "a.ftm", "FreeShip or DELFTship model.*STL or OBJ"),
        ("#VRML V1.0 ascii", "a", "VRML"),
        ("hull\n1 9.81\n0 1\n1\n0 0 0", "a.gdf", "WAMIT"),
        (b"\1\0\2" * 50, "a.msd", "Maxsurf"),
        (gzip.compress(binary_stl(box()))[:-9], "a.stl.gz", "gzip, but cut short"),
    ],
    ids=lambda each: each if isinstance(each, str) and len(each) < 9 else "",
)
def test_other_files_are_named(data, name, cause):
    with pytest.raises(InputError, match=cause):
        model(data, name)


def test_a_gzipped_file_is_held_to_the_limit(monkeypatch):
    monkeypatch.setattr("compliance.vessel.reading.formats.hull_formats.MAX_HULL_BYTES", 1_000_000)
    with pytest.raises(InputError, match="unpacked file is over the limit of 1 MB"):
        model(gzip.compress(bytes(1_000_001)), "a.stl.gz")
