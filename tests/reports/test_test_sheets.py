"""Loads are worked by hand from ISO 12217-3's figures, and then fed back to the checks."""

import copy
import json

import pytest
from command_line import keelcheck

import compliance
from compliance.engine.assess import assess
from compliance.engine.library import open_library
from compliance.examples import example_text
from compliance.reports.test_sheets import BLANK, procedures, sheets_for
from compliance.reports.test_sheets.printing import sheets_html
from compliance.reports.test_sheets.tables import table_of
from compliance.vessel.reading import read_document

SKIFF = {
    "name": "Skiff <b>520</b>",
    "design_category": "C",
    "assess": {"iso-12217": {}},
    "hull": {"length": 5.2, "beam": 2.05, "type": "monohull", "decking": "open"},
    "crew_limit": 5,
    "propulsion": {"type": "outboard", "engines": 1, "power_each": 44.7, "outboard_mass": 160},
    "masses": {"empty_craft": 420, "standard_equipment": 190, "load": {"provisions": 50}},
}
DINGHY = SKIFF | {
    "hull": SKIFF["hull"] | {"length": 4.2, "beam": 1.8},
    "crew_limit": 2,
    "propulsion": {"type": "none"},
    "masses": {"empty_craft": 110, "standard_equipment": 10, "load": {"provisions": 5}},
    "sails": {"area": 10, "profile_area": 10, "lever": 3.2},
}


def under(option, vessel):
    return vessel | {"assess": {"iso-12217": {"option": option}}}


def sheets_of(vessel, library=None):
    library, loaded = library or open_library(), read_document(vessel)
    return {each.id: each for each in sheets_for(loaded, assess(loaded, library), library)}


def readings_of(sheet):
    return {each.pointer.removeprefix("/tests/"): each for p in sheet.parts for each in p.readings}


def limits_of(sheet):
    return {name: each.limit for name, each in readings_of(sheet).items() if each.limit}


def steps_of(sheet):
    return " ".join(step for part in sheet.parts for step in part.steps)


def statuses(vessel):
    return {
        row["id"]: row["status"] for row in compliance.check(vessel)["assessments"][0]["checks"]
    }


def test_the_offset_load_sheet_has_this_boats_loads_and_limits():
    sheets = sheets_of(SKIFF)
    assert list(sheets) == ["offset_load", "light_boat", "flotation"]
    steps = steps_of(sheets["offset_load"])
    assert "weighs 660 kg" in steps  # 420 + 190 + 50
    assert "85 kg for each of 5 people, which is 425 kg" in steps
    assert limits_of(sheets["offset_load"]) == {
        "offset_load/heel": "at most 24.2°",  # 11.5 + 18.8³ / 520 = 24.28, rounded down
        "offset_load/freeboard_margin": "at least 0.1 m",
        "offset_overload/mass_each": "at least 98 kg",
        "offset_overload/stayed_upright": "yes",
    }


def test_flotation_loads_are_given_for_each_metal_and_rounded_up():
    table = table_of(sheets_of(SKIFF)["flotation"])
    by_metal = dict(zip(table.headings, zip(*table.rows, strict=True), strict=True))
    assert by_metal["lead"] == ("33 kg", "149 kg")  # 1.099 × 30 and 1.099 × 135 = 148.4
    assert by_metal["aluminium"] == ("48.4 kg", "218 kg")
    done = SKIFF | {"tests": {"flotation": {"weights": "lead", "gunwale_load": 33}}}
    assert statuses(done)["swamped_stability_load"] == "pass"
    assert "Hang 33 kg" in steps_of(sheets_of(done)["flotation"])
    assert "1.73 m from each end" in steps_of(sheets_of(done)["flotation"])


def test_category_b_gets_a_flotation_load_that_passes():
    vessel = under(3, json.loads(example_text("motor-cruiser"))) | {"design_category": "B"}
    vessel["tests"]["flotation"] = {"weights": "lead"}
    load = limits_of(sheets_of(vessel)["flotation"])["flotation/buoyancy_load"]
    vessel["tests"]["flotation"]["buoyancy_load"] = load.removeprefix("at least ")
    assert statuses(vessel)["swamped_buoyancy_load"] == "pass"


@pytest.mark.parametrize(
    ("mass", "told"), [(85, "Tested with 85 kg; repeat with 98 kg."), (98, "")]
)
def test_too_little_weight_asks_for_a_repeat(mass, told):
    tested = SKIFF | {"tests": {"offset_overload": {"mass_each": mass, "stayed_upright": True}}}
    assert readings_of(sheets_of(tested)["offset_load"])["offset_overload/mass_each"].repeat == told


def test_the_least_pull_of_the_wind_stiffness_table_just_passes():
    vessel = under(9, DINGHY)
    table = table_of(sheets_of(vessel)["wind_stiffness"])
    moment = float(dict(zip(table.headings, table.rows[0], strict=True))["30°"])
    assert moment == 194  # (11² × 10 × 3.2 × cos(30°)^1.3 − 390 × 1.8) / 13 = 193.05
    for pull, status in ((moment, "pass"), (moment - 1, "fail")):
        tested = copy.deepcopy(vessel)
        tested["tests"] = {"wind_stiffness": {"heel": 30, "lever": 4, "tension": pull / 4}}
        tested["conditions"] = {"light_with_one_person": {"downflooding_angle": 40}}
        assert (statuses(tested)["wind_stiffness"] == "pass") == (status == "pass")


def test_each_sailing_option_has_its_own_test():
    assert (
        limits_of(sheets_of(under(8, DINGHY))["knockdown"])["knockdown/held_for"] == "at least 60 s"
    )
    capsize = sheets_of(under(7, DINGHY))
    assert list(capsize) == ["capsize_recovery"]
    assert limits_of(capsize["capsize_recovery"])["capsize_recovery/attempts"] == "at most 3"


def test_every_procedure_is_reached_and_has_no_blank_for_a_whole_boat():
    steel = {"tests": {"flotation": {"weights": "steel"}}}
    inboard = SKIFF | {"propulsion": {"type": "inboard", "engines": 1, "power_each": 10}}
    short = SKIFF | {"hull": SKIFF["hull"] | {"length": 4.5}}
    boats = [short, under(6, inboard), *(under(number, DINGHY) for number in (7, 8, 9))]
    sheets = [each for boat in boats for each in sheets_of(boat | steel).values()]
    written = {part["title"] for each in procedures().values() for part in each["parts"]}
    assert {part.title for sheet in sheets for part in sheet.parts} == written
    assert [sheet.id for sheet in sheets if BLANK in steps_of(sheet) + sheet.purpose] == []


def test_a_figure_that_cannot_be_worked_out_is_blank_and_says_what_it_lacks():
    html = sheets_html(list(sheets_of(SKIFF | {"masses": {}}).values()))
    assert BLANK in html
    assert "Empty boat" in html
    assert "Skiff &lt;b&gt;520" in html


def test_an_amended_limit_reaches_the_sheet(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        'amends: iso-12217-3\nedition: "2017"\nby: A Register\ndate: 2026-12-01\n'
        "against: EN ISO 12217-3:2017\nvalues:\n  phi_OR: {formula: 20}\n"
    )
    sheet = sheets_of(SKIFF, open_library(tmp_path))["offset_load"]
    assert limits_of(sheet)["offset_load/heel"] == "at most 20°"


@pytest.mark.pdf
def test_the_command_writes_a_pdf_or_text_and_says_why_there_is_none(tmp_path):
    (boat := tmp_path / "boat.json").write_text(json.dumps(SKIFF))
    assert keelcheck("sheets", boat, "--test", "light_boat", "-o", tmp_path / "s.pdf").code == 0
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")
    text = keelcheck("sheets", boat).out
    assert "Must be at least 98 kg" in text
    assert max(map(len, text.splitlines())) <= 100
    assert "needs no test 'knockdown'" in keelcheck("sheets", boat, "--test", "knockdown").err
    boat.write_text(json.dumps(SKIFF | {"design_category": None}))
    assert "--category" in keelcheck("sheets", boat).err
    boat.write_text(example_text("motor-yacht"))
    assert "no physical test" in keelcheck("sheets", boat).err
    boat.write_text(json.dumps(SKIFF | {"crew_limit": "many"}))
    refused = keelcheck("sheets", boat)
    assert (refused.code, "/crew_limit" in refused.err) == (2, True)
