"""A vessel as a workbook, in each format, and what else the workbook holds."""

from pathlib import Path

import pytest
from saved_files import GZ, cruiser, faults_of, rezipped, workbook

from compliance.vessel.reading import read_bytes, read_document, read_table_bytes

DATA = Path(__file__).parents[1] / "data"
FIELDS = [["Field", "Value", "Unit"], ["/assess/iso-8666"]]
VENTS = [["name", "height (m)"], ["vent", 0.2]]


@pytest.mark.parametrize("name", ["saved.ods", "saved.xls"])
def test_a_cell_is_what_it_shows(name):
    data = (DATA / name).read_bytes()
    loaded = read_bytes(data)
    vessel = loaded.vessel
    assert (vessel.name, vessel.hull.length, vessel.masses.empty_craft) == (
        "Čiovo  1050",
        10.5156,
        1250,
    )
    assert (vessel.declarations.water_removal, vessel.declarations.water_detection) == (True, False)
    assert [(t.fill, t.capacity, t.y) for t in vessel.tanks] == [(95, 1.2345, 1), (50, 0.1, -0.5)]
    assert loaded.sources[0]["not_read"] == ["sheet 'Faulty'", "the hidden sheet 'Old'"]
    faults = faults_of(read_table_bytes, data, GZ)[GZ]
    assert "row 2, column B: the cell holds the error '#DIV/0!'" in faults
    assert "row 3, column B: the cell holds a date" in faults


@pytest.mark.parametrize("repeated", [b"rows", b"columns"])
def test_a_cell_repeated_past_the_limit_is_refused(repeated):
    tag = b"<table:table-row" if repeated == b"rows" else b"<table:table-cell"
    kept = b" table:style" if repeated == b"rows" else b" office:"
    many = b' table:number-%s-repeated="999999999"' % repeated
    data = rezipped(
        (DATA / "saved.ods").read_bytes(),
        lambda _, xml: xml.replace(tag + kept, tag + many + kept, 1),
    )
    assert any(words in faults_of(read_bytes, data)[""] for words in ("too widely", "columns"))


@pytest.mark.parametrize(
    ("row", "sheet", "pointer"),
    [
        (["/openings", "none"], "Openings", "/openings"),
        (["/openings", "none"], "Vents", "/openings"),
        (["/recesses", "none"], "Recesses", "/recesses"),
        ([], "Weights", "/weights"),
    ],
)
def test_a_filled_sheet_that_the_vessel_denies_is_refused(row, sheet, pointer):
    faults = faults_of(read_bytes, workbook(Vessel=[*FIELDS, row], **{sheet: VENTS}))
    assert f"the sheet '{sheet}' is filled in" in faults[pointer]


def test_so_is_one_in_a_workbook_that_the_vessel_names():
    data = workbook(
        List=[["Item", "Mass"], ["hull", 900]], Tanks=[["Tank", "Capacity"], ["fuel", 1]]
    )
    vessel = cruiser(tanks=[], weights={"file": "w.xlsx", "sheet": "List"})
    assert "'Tanks' is filled in" in faults_of(read_document, vessel, lambda _: data)["/tanks"]


def test_every_sheet_and_column_is_read_or_named():
    fields = [[*FIELDS[0], "Description", "Rev B"], FIELDS[1], [GZ, "Curve", None, "The levers", 7]]
    fields += [["/openings", "Openings"], ["/cross_curves", "KN"], ["/hull/geometry/file"]]
    curve = [["heel", "gz (m)", "gz rev B (m)"], [0, 0, 0], [10, 0.1, 0.05]]
    empty = [["displacement (kg)", "KN 10 deg (m)", "KN 20 deg (m)"]]
    data = workbook(
        Vessel=fields, Curve=curve, Openings=VENTS, KN=empty, Calc=[[1]], Recesses=[VENTS[0]]
    )
    loaded = read_bytes(data)
    assert {source["pointer"]: source["not_read"] for source in loaded.sources} == {
        "": ["sheet 'Vessel', column 'Rev B'", "sheet 'Calc'"],
        GZ: ["column 'gz rev B (m)'"],
        "/openings": [],
    }
    assert [code for code, _ in loaded.warnings] == ["not_read"] * 2
    assert loaded.vessel.cross_curves is None


def test_flags_and_the_row_of_each_fault():
    flags = [["/declarations/water_removal", "da"], ["/declarations/water_detection", 0]]
    said = read_bytes(workbook(Vessel=FIELDS + flags)).vessel.declarations
    assert (said.water_removal, said.water_detection) == (True, False)
    faults = faults_of(read_bytes, workbook(Vessel=[*FIELDS, [flags[0][0], "x"]]))
    assert faults == {flags[0][0]: "expected yes or no, not 'x' (sheet 'Vessel', row 3)"}
