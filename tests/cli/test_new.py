import io
import re

import openpyxl
import pytest
import yaml
from command_line import keelcheck
from saved_files import cruiser, faults_of

import compliance
from compliance.cli.starter.kinds import KINDS
from compliance.engine.assess import assess
from compliance.engine.library import open_library
from compliance.vessel.guidance import guidance_at
from compliance.vessel.reading import read_bytes


def category_for(kind):
    return [] if kind in ("ship", "pontoon") else ["--category", "C"]


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
@pytest.mark.parametrize("kind", KINDS)
def test_an_unfilled_starter_is_incomplete(kind, suffix, tmp_path):
    path = tmp_path / f"boat.{suffix}"
    assert keelcheck("new", kind, *category_for(kind), "-o", path) == (0, "", "")
    assert keelcheck("check", path).code == 3


def fields_of(*arguments):
    return yaml.safe_load(keelcheck("new", *arguments).out)


def test_it_holds_just_what_the_kind_and_category_need():
    offshore, sheltered = (fields_of("motor", "--category", each) for each in "BD")
    assert "gz" in offshore["conditions"]["loaded_arrival"]
    assert "freeboard_margin" in sheltered["tests"]["offset_load"]
    assert "freeboard_margin" not in offshore["tests"]["offset_load"]
    assert not {"sails", "structure", "multihull"} & offshore.keys()
    for category in "AC":
        sailing = fields_of("sail", "--category", category)
        assert "area" in sailing["sails"]
        assert "gz" in sailing["conditions"]["minimum_operating"]
    assert offshore["masses"]["load"]["fuel"] is None


def test_a_load_item_left_empty_is_unknown_and_not_zero():
    result = compliance.check(cruiser(masses__load__fuel=None), category="B")
    assert any("/masses/load/fuel" in row["missing"] for row in result["assessments"][0]["checks"])


def test_a_commented_entry_is_valid_once_uncommented():
    text = keelcheck("new", "motor", "--category", "B", "--pack", "iso-12215-5").out
    start = text.index("  # - name:", text.index("stiffeners:"))
    block = re.match(r"(  # [- ] .*\n)+", text[start:])[0]
    entry = re.sub(r"(?m)^  # ", "  ", block).replace("name:", "name: frame", 1)
    vessel = read_bytes(text.replace(block, entry).encode()).vessel
    assert [each.name for each in vessel.structure.stiffeners] == ["frame"]


def test_a_pack_of_ones_own_brings_its_inputs(tmp_path):
    (tmp_path / "harbour.yaml").write_text(
        "pack: harbour\nedition: '1'\ntitle: Harbour\n"
        "inputs: {wave: {description: Wave height, unit: m, range: [0, 3]}}\n"
        "checks: {deep: {title: Deep, clause: '1', require: hull.depth >= wave}}\n"
    )
    text = keelcheck("new", "ship", "--pack", "harbour", "--rules-dir", tmp_path).out
    assert "wave:  # Wave height [m]" in text
    assert yaml.safe_load(text)["hull"] == {"depth": None}


def value_at(vessel, pointer):
    for step in pointer.split("/")[1:]:
        vessel = vessel.get(step) if isinstance(vessel, dict) else None
    return vessel


@pytest.fixture
def filled(tmp_path):
    """The starter workbook with the cruiser's figures, and its rows by field."""
    keelcheck("new", "motor", "--category", "B", "-o", tmp_path / "boat.xlsx")
    book, vessel = openpyxl.load_workbook(tmp_path / "boat.xlsx"), cruiser(design_category="B")
    # Category B needs the boat not to list as it does on arrival.
    vessel["conditions"]["loaded_arrival"]["gz"] = vessel["conditions"]["minimum_operating"]["gz"]
    vessel["tests"]["offset_load"]["heel"] = 8  # as its curves have it
    rows = {row[0].value: row for row in book["Vessel"].iter_rows(min_row=5)}
    for pointer, (_, cell, _, _) in rows.items():
        value = value_at(vessel, pointer)
        if isinstance(value, list):
            for entry in value:
                book[cell.value].append(list(entry.values()) if isinstance(entry, dict) else entry)
        elif pointer.startswith("/masses/load/"):
            cell.value = value or 0
        elif not isinstance(value, dict) and value is not None:
            cell.value = "yes" if value is True else value
    rows["/recesses"][1].value = "none"
    return book, rows


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def test_a_filled_workbook_passes_as_the_vessel_does(filled):
    book, rows = filled
    rows["/hull/beam"][1].value, rows["/hull/beam"][2].value = 3200, "mm"
    rows["/masses/empty_craft"][1].value, rows["/masses/empty_craft"][2].value = 1.831, "t"
    loaded = read_bytes(saved(book))
    assert (loaded.vessel.hull.beam, loaded.vessel.masses.empty_craft) == (3.2, 1831)
    result = assess(loaded, open_library())
    assert (result["verdict"], result["assessments"][0]["best_category"]) == ("pass", "B")


def test_a_workbooks_faults_name_their_place(filled):
    book, rows = filled
    rows["/hull/beam"][1].value = "=1+2"
    rows["/openings"][1].value = "Opening"
    book["Vessel"].append(["/Hull/Length", 3])
    faults = faults_of(read_bytes, saved(book))
    assert f"sheet 'Vessel', row {rows['/hull/beam'][0].row}" in faults["/hull/beam"]
    assert "did you mean 'Openings'" in faults["/openings"]
    assert "more than once" in faults["/hull/length"]


def test_refusals(tmp_path):
    (path := tmp_path / "boat.yaml").write_text("mine")
    assert "exists already" in keelcheck("new", "motor", "-o", path).err
    assert path.read_text() == "mine"
    assert "did you mean 'dinghy'" in keelcheck("new", "dingy").err
    for kind in ("open-motor", "dinghy"):
        assert "no route to category A" in keelcheck("new", kind, "--category", "A").err


def test_a_starter_says_what_to_measure_and_explains_its_terms():
    text = " ".join(keelcheck("new", "dinghy").out.replace("#", "").split())
    assert guidance_at(["hull", "length"]).how in text
    assert "Wind up to force 6" in text
    assert "Gunwale: The top edge" in text
    assert "builder" in fields_of("dinghy")


def test_a_pontoon_starts_from_the_regulations_limits():
    assert fields_of("pontoon")["assess"]["inland-stability"]["criteria"] == "floating_equipment"


def test_a_structure_starter_shows_the_fields_that_no_check_would_ask_for():
    text = keelcheck("new", "motor", "--category", "C", "--pack", "iso-12215-5").out
    shown = set(re.findall(r"(\w+):(?:  #|$)", text, re.MULTILINE))
    stiffener = {"role", "panel", "plate_thickness", "beside_opening", "widely_spaced"}
    assert stiffener | {"bottom_fraction", "grade", "yield_strength", "plies", "beam"} <= shown
    assert "load" not in yaml.safe_load(text)["masses"]


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
@pytest.mark.parametrize(("kind", "route"), [("sail", "hull"), ("ship", "tables")])
def test_an_unfilled_starter_of_another_route_is_incomplete(kind, route, suffix, tmp_path):
    path = tmp_path / f"boat.{suffix}"
    assert keelcheck("new", kind, *category_for(kind), "--route", route, "-o", path).code == 0
    assert keelcheck("check", path).code == 3


def test_the_hull_route_asks_for_nothing_that_it_derives():
    fields = fields_of("sail", "--category", "C", "--route", "hull")
    assert {"weights", "tanks"} <= fields.keys()
    assert ("geometry" in fields["hull"], "centre_z" in fields["sails"]) == (True, True)
    assert not {"conditions", "masses"} & fields.keys()


def test_a_workbooks_weights_and_cross_curves_are_read_and_every_sheet_prints(filled):
    book, rows = filled
    rows["/table_density"][1].value = 1025
    book["Weights"].append(["hull", "empty_craft", 1831, 4, 0, 1])
    book["Cross curves"].append([4000, 0.3, 0.55, 0.8])
    vessel = read_bytes(saved(book)).vessel
    assert (vessel.weights[0].mass, vessel.weights[0].z, vessel.tanks) == (1831, 1, None)
    assert vessel.cross_curves[0].kn[-2:] == [(20, 0.55), (30, 0.8)]
    for sheet in book:
        assert (sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight) == (
            True,
            0,
        )
