import hashlib
import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from saved_files import CLEAN, GZ, POINTS, cruiser, faults_of, rezipped, with_table, workbook

import compliance
from compliance import InputError
from compliance.vessel.reading import read_document, read_file, read_table_bytes, read_table_text

FIELD = "conditions__loaded_arrival__gz"
ANGLES, LEVERS = map(list, zip(*POINTS, strict=True))
ROWS = [["Heel (deg)", "GZ (m)"], *POINTS]


def down(header, line="{a},{g}"):
    rows = [
        line.format(a=a, g=g, c=str(g).replace(".", ","), mm=round(g * 1000)) for a, g in POINTS
    ]
    return "\n".join([header, *rows]) + "\n"


def across(separator, *rows):
    return "\n".join(separator.join(map(str, row)) for row in rows)


def maxsurf(separator="\t", side="Port"):
    others = [round(0.3 * i, 4) for i in range(len(ANGLES))]
    return "Stability calculation - cruiser\nLoadcase 1\nFree to Trim\n\n" + across(
        separator,
        [f"Heel to {side} deg", *(f"{angle:.1f}" for angle in ANGLES)],
        ["Area under GZ curve from zero heel m.deg", *others],
        ["GZ m", *LEVERS],
        ["Displacement t", *[5.651] * len(ANGLES)],
        ["Draft at FP m", *others[:-1], "n/a"],
        ["Max deck inclination deg", *others],
        ["Trim angle (+ve by stern) deg", *others],
    )


SAME = {
    "csv": down("heel,gz"),
    "bare": down(""),
    "bare under a title": down("Righting levers", "{a}\t{g}"),
    "bare across": across(",", ANGLES, LEVERS),
    "semicolons": down("Heel [°];GZ [m]", "{a};{c}"),
    "quoted commas": down("Heel,GZ", '{a},"{c}"'),
    "tabs": down("Angle of heel\tRighting lever GZ, m", "{a}\t{c}"),
    "spaces": down("Heel angle (deg) Righting arm (m)", "{a} {c}"),
    "fixed width": down("  Heel    Trim angle    GZ\n------  ----  ----", "{a:6}   0.5 {g:9}"),
    "markdown": down("| heel | gz |\n|---|---|", "| {a} | {g} |"),
    "sep line": down("sep=;\nheel;gz", "{a};{g};"),
    "millimetres": down("heel_deg,gz_mm", "{a},{mm}"),
    "in millimetres": down("Heel in degrees,GZ in mm", "{a},{mm}"),
    "slash": down("φ/°,GZ/mm", "{a},{mm}"),
    "units row": down("Heel,GZ\n(deg),(mm)", "{a},{mm}"),
    "two heading rows": down("Heel,Righting\nangle,lever\ndeg,mm", "{a},{mm}"),
    "units in cells": down("Heel,GZ", "{a}°,{mm} mm"),
    "titles and notes": down("Boat 7\nDate,2024-03-01\n\nHeel,GZ\n,") + "\nMax GZ,0.456\nTotal,9",
    "other columns": down("No,GZ area (m.rad),GZ,Heeling arm,Heel", "1,0.2,{g},0.1,{a}"),
    "delftship": down(
        "Heeling angle;Draft;KN sin(ø);VCG sin(ø);GZ;Area\n(Deg.);(m);(m);(m);(m);(mrad)",
        "{a};0,59;1,234;0,5;{c};0,1",
    ),
    "orca": down("Heel(deg),Trim(deg),Righting Arm (m),Righting Moment (kgf-m)", "{a},0,{g},99"),
    "each condition": down("Heel,GZ minimum operating (m),GZ loaded arrival (m)", "{a},9,{g}"),
    "maxsurf": maxsurf(),
    "maxsurf csv": maxsurf(",", "Starboard"),
    "maxsurf from a pdf": maxsurf(" "),
    "maxsurf in german": maxsurf(";").replace(".", ",").replace("m,deg", "m.deg"),
    "units column": across(";", ["Heel", "deg", *ANGLES], ["GZ", "m", *LEVERS]),
    "utf-16": down("Heel °\tGZ m", "{a}\t{g}").replace("\n", "\r\n").encode("utf-16"),
    "code page": down("Krängung (°);Hebelarm (m)", "{a};{c}").encode("cp1252"),
    "xlsx": workbook(
        Notes=[["Drawn by", "JS"]], Curve=[["Title"], [], *([None, *r] for r in ROWS)]
    ),
    "xlsx across": workbook(A=[["Heel to Port deg", *ANGLES], ["GZ m", *LEVERS]]),
    "xlsx by condition": workbook(Other=[ROWS[0], [0, 0], [9, 1]], **{"Loaded arrival": ROWS}),
}


@pytest.mark.parametrize("name", SAME)
def test_a_table_gives_the_clean_vessel(name):
    loaded = with_table(FIELD, SAME[name])
    assert loaded.vessel == CLEAN.vessel
    assert read_document(loaded.document).vessel == CLEAN.vessel


def test_pasted_text_in_the_vessel():
    assert read_document(cruiser(**{FIELD: maxsurf()})).vessel == CLEAN.vessel


@pytest.mark.parametrize(("unit", "factor"), [("ft", 0.3048), ("in", 0.0254), ("cm", 0.01)])
def test_levers_in_other_units_against_radians(unit, factor):
    rows = "".join(f"{math.radians(a)},{g / factor}\n" for a, g in POINTS)
    read = read_table_text(f"Heel (rad),GZ ({unit})\n{rows}", GZ)["rows"]
    assert read == [pytest.approx(point) for point in POINTS]


@pytest.mark.parametrize(
    ("unit", "newton_metres"), [("N·m", 1), ("kNm", 1000), ("kg.m", 9.80665), ("t·m", 9806.65)]
)
def test_moments_given_for_gz_become_the_righting_moment(unit, newton_metres):
    loaded = with_table(FIELD, f"Heel,Righting moment ({unit})\n0,0\n30,2")
    condition = loaded.vessel.conditions["loaded_arrival"]
    assert condition.gz is None
    assert condition.righting_moment == [(0, 0), (30, pytest.approx(2 * newton_metres))]
    assert loaded.sources[0]["pointer"] == "/conditions/loaded_arrival/righting_moment"


def test_a_preview_says_where_moments_belong():
    faults = faults_of(read_table_text, "Heel,RM (kg·m)\n0,0\n30,2", GZ)
    assert "belongs in righting_moment" in faults[GZ]


def test_a_curve_that_stops_short_is_not_padded():
    read = read_table_text("heel,gz\n0,0\n10,0.1\n20,\n30,", GZ)
    assert read["rows"] == [[0, 0], [10, 0.1]]
    assert "last 2 angles have no value" in read["read_as"]


FORMULA = workbook(A=[["heel", "gz"], [0, 0], [10, "=1/10"], [20, 0.2]])


def with_result(value, *, is_calculated):
    def change(_name, xml):
        xml = xml.replace(b"<v></v>", b"<v/>").replace(b"<v />", b"<v/>")
        xml = xml.replace(b"<v/>", f"<v>{value}</v>".encode())
        return xml.replace(b'fullCalcOnLoad="1"', b"") if is_calculated else xml

    return rezipped(FORMULA, change)


def test_a_formula_is_read_from_its_stored_result():
    assert read_table_bytes(with_result(0.1, is_calculated=True), GZ)["rows"][1] == [10, 0.1]
    assert read_table_bytes(with_result(0, is_calculated=True), GZ)["rows"][1] == [10, 0]


def test_a_unit_in_a_cells_format_counts():
    data = workbook({"B2": '0" mm"', "B3": '0" mm"'}, A=[["heel", "gz"], [0, 0], [10, 4]])
    assert read_table_bytes(data, GZ)["rows"] == [[0, 0], [10, 0.004]]


REFUSED = [
    ("heel,gz\n0,0\n10,\n20,0.2", "line 3, column 2: the cell is empty"),
    ("heel,gz\n0,0\n,0.1\n20,0.2", "line 3, column 1: the cell is empty"),
    ("heel,0,10,20\ngz,0,,0.2", "line 2, column 3: the cell is empty"),
    ("heel,gz\n0,0\n10,n/a\n20,0.2", "'n/a' is not a number"),
    ("heel,gz\n0,0\n10,0.1\n2O,0.2", "line 4"),
    ("heel,gz\n0,0\nten,0.1\n20,0.2", "line 3, column 1: expected an angle"),
    ("heel,gz\n0,0,000\n10,0,100", "columns cannot be told apart"),
    ("heel,0,10,20\ngz,0,0,1,0,2", "columns cannot be told apart"),
    ("heel trim gz\n0 0.1 0\n10 0.2\n20 0.3 0.2", "columns cannot be told apart"),
    ("heel;gz\n0;0\n10;1,234", "ambiguous"),
    ("heel;gz\n0;0\n10;1.234", "ambiguous"),
    ("heel,gz\n0,0\n0.52,0.2\n1.05,0.3", "radians"),
    ("heel,gz\n0,0\n30,20.8", "may not be in metres"),
    ("All dimensions in ft\nheel,gz\n0,0\n30,0.7", "speaks of 'ft'"),
    ("heel,gz\n0,0\n30,0.7\nLevers are in feet", "speaks of 'feet'"),
    ("deg,ft\nheel,gz\n0,0\n30,0.7", "speaks of 'ft'"),
    ("heel,GZ (cubits)\n0,0\n30,0.7", "may or may not be gz"),
    ("heel,GZ (kg)\n0,0\n30,0.7", "cannot be converted"),
    ("heel,GZ (m)\ndeg,ft\n0,0\n30,0.7", "two units"),
    ("heel,Righting moment\n0,0\n30,2", "states no unit"),
    ("heel,KN (m)\n0,0\n30,0.7", "no columns or rows are headed"),
    ("heel,Heeling arm (m)\n0,0\n30,0.7", "no columns or rows are headed"),
    ("Trim angle,GZ\n0,0\n30,0.7", "no columns or rows are headed"),
    ("0,0,0\n30,0.7,0.5\n60,0.1,0.2", "no columns or rows are headed"),
    ("heel,GZ minimum operating\n0,0\n30,0.7", "may or may not be gz"),
    ("heel,GZ,GZ corrected\n0,0,0\n30,0.7,0.6", "could each be gz"),
    ("heel,GZ,GZ with free surface\n0,0,0\n30,0.7,0.6", "could each be gz"),
    (maxsurf() + "\n\n" + maxsurf(), "more than once"),
    ("heel,gz\n0,0\n30,0.7\nheel,gz\n0,0\n30,0.5", "more than once"),
    ("heel,gz\n0,0\n200,0.1", "(table, line 3)"),
    ('heel,gz,note\n0,0,\n10,0.1,"a\n20,0.2,\n', "not closed"),
    ("heel,gz\n", "no figures"),
    ("", "nothing in it"),
    (FORMULA, "sheet 'A', row 3, column B: the formula has no stored result"),
    (with_result(0, is_calculated=False), "no stored result"),
    (workbook(A=[["heel", "gz"], [0, "#DIV/0!"], [10, 0.1]]), "#DIV/0!"),
    (workbook({"B3": "d-mmm"}, A=[["heel", "gz"], [0, 0], [10, 45413]]), "date"),
    (workbook(A=ROWS, B=ROWS[:-1]), "the sheets 'A' and 'B' could each be"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_a_doubtful_table_is_told_its_cause(content, cause):
    faults = faults_of(with_table, FIELD, content)
    assert all(pointer.startswith(GZ) for pointer in faults)
    assert cause in "\n".join(faults.values())


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (down("a,b (mm),GZ", "{a},{mm},7"), {"columns": {"heel": "a", "gz": "b"}}),
        (down("heel,gz", "{a},{mm}"), {"units": {"gz": "mm"}}),
        (workbook(A=ROWS[:-1], B=ROWS), {"sheet": "b"}),
    ],
    ids=["columns", "units", "sheet"],
)
def test_the_vessel_can_answer_what_a_table_leaves_open(content, options):
    assert with_table(FIELD, content, **options).vessel == CLEAN.vessel


def test_a_unit_in_the_middle_of_a_chosen_heading_is_not_passed_over():
    table, columns = "heel,GZ ft light\n0,0\n30,1", {"gz": "GZ ft light"}
    assert "speaks of 'ft'" in faults_of(with_table, FIELD, table, columns=columns)[GZ]


def test_the_vessel_can_state_the_decimal_mark():
    loaded = with_table(FIELD, "heel;gz\n0;0\n10;1,234", decimal=",")
    assert loaded.vessel.conditions["loaded_arrival"].gz[1] == (10, 1.234)


def test_a_file_is_found_from_the_vessel_and_recorded(tmp_path, monkeypatch):
    (tmp_path / "boat" / "Tables").mkdir(parents=True)
    (tmp_path / "boat" / "Tables" / "GZ.CSV").write_bytes(maxsurf().encode())
    vessel = tmp_path / "boat" / "boat.json"
    vessel.write_text(json.dumps(cruiser(**{FIELD: {"file": "tables\\gz.csv"}})))
    monkeypatch.chdir(tmp_path)
    result = compliance.check("boat/boat.json")
    unread = result["warnings"].pop()
    assert unread["code"] == "not_read"
    assert "line 3, 'Free to Trim'; row 'Area under GZ" in unread["message"]
    assert result | {"sources": []} == compliance.check(cruiser())
    [source] = result["sources"]
    assert source["digest"] == "sha256:" + hashlib.sha256(maxsurf().encode()).hexdigest()
    assert (source["pointer"], source["file"]) == (GZ, "tables\\gz.csv")
    assert "running across, heel from 'Heel to Port deg'" in source["read_as"]


def test_only_relative_names_are_opened_and_none_without_a_source(tmp_path, monkeypatch):
    table, vessel = tmp_path / "gz.csv", tmp_path / "boat.json"
    table.write_text(SAME["csv"])
    monkeypatch.chdir(tmp_path)
    named = cruiser(**{FIELD: {"file": "gz.csv"}})
    assert "no file can be opened" in faults_of(read_document, named)[GZ]
    causes = {str(table): "path from", table.as_uri(): "path from", ".": "ordinary", "x": "no such"}
    for name, cause in causes.items():
        vessel.write_text(json.dumps(cruiser(**{FIELD: {"file": name}})))
        assert cause in faults_of(read_file, vessel)[GZ]


CELLS = ["", "heel", "gz", "GZ mm", "deg", "0", "10", "1,5", "1.250", "Total", '"', "name", "mass"]
CELLS += ["Qty", "Unit mass", "displacement", "KN 10", "20°", "t", "-", "height", "x (tons)"]


@given(
    st.lists(st.lists(st.sampled_from(CELLS), max_size=5), max_size=6),
    st.sampled_from("\t;, "),
    st.sampled_from([GZ, "/weights", "/openings", "/cross_curves", "/hydrostatics"]),
)
def test_any_grid_is_read_or_refused(rows, separator, pointer):
    try:
        read = read_table_text(across(separator, *rows), pointer)
    except InputError as error:
        assert error.faults[0].pointer.startswith(pointer)
    else:
        assert read["rows"]


@pytest.mark.parametrize(
    "text",
    [
        "0,0 0,000\n10,0 0,121\n20,0 0,174",
        "Heel(deg) Trim(deg) Righting Arm (m)\n0.0 0.1 0.000\n10.0 0.1 0.121\n20.0 0.1 0.174",
        "Condition,0°,10°,20°\nGZ (m),0,0.121,0.174",
        "Heel,GZ\n0,0\n10,0.121\nPage 2\nHeel,GZ\n20,0.174",
        "Heel,GZ corr. (m)\n0.00,0\n10.00s,0.121\n20.00s,0.174",
        "Heel,GZ\n0.0° (CL),0\n10.0° (PS),0.121\n20.0° (PS),0.174",
        "Heel to Starboard\t0,0\t10,0\t20,0\rdeg\t\t\t\r\nGZ m\t0,000\t0,121\t0,174",
    ],
)
def test_a_curve_copied_from_a_printed_report(text):
    assert read_table_text(text, GZ)["rows"] == [[0, 0], [10, 0.121], [20, 0.174]]


@pytest.mark.parametrize("rival", ["Corrected GZ (m)", "FS corrected righting arm", "GoZ"])
def test_a_plain_curve_is_not_taken_over_a_corrected_one(rival):
    text = f"Heel,GZ (m),{rival}\n0,0,0\n10,0.2,0.1"
    assert "could each be gz" in faults_of(read_table_text, text, GZ)[GZ]


def test_angles_marked_to_both_sides_are_asked_about():
    text = "Heel,GZ\n10p,0.1\n0,0\n20s,0.2"
    assert "to port and to starboard" in faults_of(read_table_text, text, GZ)[GZ]
