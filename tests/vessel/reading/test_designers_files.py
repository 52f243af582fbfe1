"""Each file in data/, unedited, gives its independently calculated figures or its cure."""

import json
from pathlib import Path

import pytest
import yaml
from command_line import keelcheck
from saved_files import faults_of

import compliance
from compliance.engine.result import row_key
from compliance.vessel.reading import files_in, read_document, read_file

DATA = Path(__file__).parent / "data"
PRISM = [0.164, 0.322, 0.465, 0.215]


def checked(name, change=lambda vessel: None):
    vessel = yaml.safe_load((DATA / f"{name}.yaml").read_text("utf-8"))
    change(vessel)
    result = compliance.check(read_document(vessel, files_in(DATA)).document)
    [assessment] = [each for each in result["assessments"] if each["pack"] != "iso-8666"]
    figures = {row["id"]: row["value"] for row in assessment["values"]}
    figures |= {row["id"]: row["actual"] for row in assessment["checks"]}
    doubts = {row_key(c): c["notes"][0] for c in assessment["checks"] if c["kind"] == "doubt"}
    return result["verdict"], figures, doubts


@pytest.mark.parametrize(
    ("name", "verdict", "expected"),
    [
        ("fsm-column", "fail", {"GM": -0.041}),
        ("subtotal-below", "fail", {"m": 215_000, "GM": 0.153, "area_to_30": 0.041}),
        ("subtotal-above", "pass", {"m": 110_000, "GM": 2.421}),
        ("assumed-kg", "pass", {"area_to_30": 0.133}),
        ("one-loadcase", "pass", {"GM": 0.778}),
        ("side-marks", "pass", {"m": 215_000, "TCG": 0, "GM": 0.659}),
        ("zero-draught-row", "pass", {"GM": 0.850}),
        ("kn-by-draught", "pass", {"GM": 0.850, "area_to_30": 0.133}),
        ("short-headings", "pass", {"GM": 0.850}),
    ],
)
def test_tables(name, verdict, expected):
    found, figures, _ = checked(name)
    assert found == verdict
    assert {key: figures[key] for key in expected} == pytest.approx(expected, abs=1e-3)


def test_heights_from_the_waterline_are_refused_until_the_datum_is_given():
    assert '"shift": {"z"' in faults_of(read_file, DATA / "datum-in-title.yaml")["/weights"]
    verdict, figures, _ = checked("datum-in-title", lambda v: v["weights"].update(shift={"z": 1.5}))
    assert (verdict, figures["GM"]) == ("fail", pytest.approx(0.043, abs=1e-3))


def test_a_hull_in_feet_does_not_pass():
    verdict, _, doubts = checked("hull-in-feet")
    assert verdict != "pass"
    assert "`units: ft` would fit" in doubts["hull_shape_against_declared_length"]
    verdict, _, doubts = checked("hull-in-feet", lambda v: v["hull"]["geometry"].update(units="ft"))
    assert (verdict, doubts) == ("fail", {})


def test_a_hull_with_its_bow_aft_is_told_its_axes():
    cure = "`axes: aft,starboard,up` would fit, with a further `shift: {x: 7.5}`"
    assert cure in checked("cabin-bow-first")[2]["hull_shape_lies_wrongly"]
    turned = {"axes": "aft,starboard,up", "shift": {"x": 7.5}}
    verdict, _, doubts = checked("cabin-bow-first", lambda v: v["hull"]["geometry"].update(turned))
    assert (verdict, doubts) == ("pass", {})


def test_a_row_of_units_and_all_in_capitals():
    vessel = read_file(DATA / "tables.yaml").vessel
    assert (vessel.weights[0].conditions, vessel.cross_curves[0].kn[0]) == (["all"], (10, 1.602))


def test_a_short_cyrillic_name():
    assert read_file(DATA / "name-cp1251.yaml").vessel.name == "Доме Гудене"


def gz(name, *options, x=4.5):
    out = keelcheck(
        "gz", DATA / name, "--mass", 6000, "--cg", f"{x},0,0.8", "--format", "json", *options
    ).out
    report = json.loads(out)
    return [dict(report["gz"])[heel] for heel in (10, 30, 60, 90)], report["warnings"]


@pytest.mark.parametrize(
    ("name", "options", "x", "levers"),
    [
        ("raked-transom.csv", ["--decked"], 4.65, [0.162, 0.323, 0.468, 0.217]),
        ("raked-stem.csv", ["--decked"], 3.7, [0.121, 0.278, 0.411, 0.196]),
        ("line-by-line.csv", ["--decked"], 4.5, PRISM),
        ("loft-table.csv", ["--decked"], 4.5, PRISM),
        ("grid-wl-headings.csv", ["--decked"], 4.5, PRISM),
        ("station-blocks.txt", ["--decked"], 4.5, PRISM),
        ("sections.gf", [], 4.5, PRISM),
        ("hull.stl.gz", [], 4.5, PRISM),
        ("slivers.obj", [], 4.5, PRISM),
        ("y-up.obj", ["--axes", "forward,up,starboard"], 4.5, PRISM),
        ("keel-butted.obj", [], 4.5, [0.160, 0.307, 0.451, 0.215]),
    ],
)
def test_hulls(name, options, x, levers):
    assert gz(name, *options, x=x)[0] == pytest.approx(levers, abs=1e-3)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("y-up.obj", "lies on its side; --axes forward,up,starboard would fit"),
        ("hull-in-feet.obj", "--units ft would fit"),
        ("slivers.obj", "left out stray specks"),
    ],
)
def test_gz_says_what_is_amiss(name, words):
    assert words in gz(name)[1][0]["message"]
