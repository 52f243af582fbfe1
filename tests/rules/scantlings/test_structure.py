"""What holds for any structure, whichever pack assesses it."""

import copy
import shutil
from pathlib import Path

import pytest
from vessel_changes import example

import compliance
import compliance.rules
from compliance.vessel.reading import read_document

CRUISER, CATAMARAN, PONTOON = "grp-motor-cruiser", "aluminium-catamaran", "river-pontoon-structure"
each_example = pytest.mark.parametrize("name", [CRUISER, CATAMARAN, PONTOON])


def scantlings_only(name):
    vessel = example(name)
    vessel["assess"].pop("iso-12217", None)
    return vessel


def members(vessel, **options):
    (assessment,) = compliance.check(vessel, **options)["assessments"]
    return {member["name"]: member for member in assessment["members"]}


def changed(name, path, /, **fields):
    vessel = scantlings_only(name)
    entry = vessel["structure"]
    for step in path.split("."):
        entry = entry[int(step) if step.isdigit() else step]
    entry.update(fields)
    return vessel


def test_the_cruiser_passes_both_standards_and_says_that_the_edition_is_withdrawn():
    result = compliance.check(example(CRUISER))
    assessments = {each["pack"]: each for each in result["assessments"]}
    assert (result["verdict"], result["warnings"]) == ("pass", [])
    assert {"iso-12217-1", "iso-12215-5"} <= assessments.keys()
    assert assessments["iso-12215-5"]["withdrawn"]
    assert "presumption of conformity" in assessments["iso-12215-5"]["notices"][0]


@pytest.mark.parametrize(
    ("name", "path", "fields", "words"),
    [
        (CRUISER, "stiffeners.0", {"spacing": 1300}, ["bottom stringer aft", "over the span"]),
        (CRUISER, "stiffeners.0", {"panel": "botom aft"}, ["stringer aft", "'bottom aft'"]),
        (CRUISER, "stiffeners.0", {"panel": "side aft"}, ["stringer aft", "not that of"]),
        (PONTOON, "stiffeners.0", {"panel": "bottom"}, ["bottom longitudinal", "not both"]),
        (PONTOON, "stiffeners.0", {"span": 400, "widely_spaced": True}, ["over the span"]),
        (CRUISER, "panels.2", {"freeboard": 0.35, "height_above_water": 1.1}, ["side aft", "over"]),
        (PONTOON, "stiffeners.6", {"head": 0}, ["bulkhead stiffener", "no load"]),
        (CRUISER, "panels.9", {"head": 0, "overflow_height": 0}, ["fuel tank side", "no load"]),
        (PONTOON, "pillars.0", {"supported_area": 0, "load_from_above": 0}, ["pillar", "no deck"]),
        (
            CRUISER,
            "laminates.0",
            {"modulus": 9000, "tests": [{"property": "modulus", "mean": 5000}]},
            ["bottom laminate", "its tests"],
        ),
        (PONTOON, "panels.3", {"thickness": None}, ["bulkhead", "no thickness"]),
        (PONTOON, "panels.3", {"thickness": 0}, ["bulkhead", "plausible range"]),
        (PONTOON, "panels.0", {"width": 0.42}, ["bottom", "plausible range"]),
        (PONTOON, "stiffeners.3.profile", {"thickness": None}, ["floor", "no thickness"]),
        (PONTOON, "panels.2", {"material": "S253"}, ["deck", "'S253'", "did you mean"]),
        (PONTOON, "pillars.0", {"material": "cheese"}, ["pillar", "CHEESE"]),
        (PONTOON, "stiffeners.3", {"plate_material": "cheese"}, ["floor", "CHEESE"]),
        (CRUISER, "panels.10", {"material": "plywod"}, ["collision bulkhead", "PLYWOD"]),
        (CATAMARAN, "panels.4", {"material": "5083-H111"}, ["deck", "did you mean"]),
        (CRUISER, "bulkheads.0", {"material": "oak"}, ["main bulkhead", "OAK"]),
        (CRUISER, "panels.0", {"material": "botom laminate"}, ["bottom aft", "'bottom laminate'"]),
        (CRUISER, "stiffeners.0", {"material": "deck sandwich"}, ["bottom stringer aft"]),
        (CRUISER, "sandwiches.0", {"inner_skin": "felt"}, ["deck sandwich", "'felt'"]),
        (
            CRUISER,
            "laminates.1",
            {"name": "Bottom-Laminate"},
            ["Bottom-Laminate", "more than once"],
        ),
        (CRUISER, "laminates.0", {"fibre_mass": 4}, ["bottom laminate", "not both"]),
        (CRUISER, "panels.0", {"crown": 300}, ["bottom aft", "crown"]),
        (CRUISER, "stiffeners.0", {"floating": True}, ["bottom stringer aft", "no plating"]),
        (PONTOON, "stiffeners.0", {"name": "deck"}, ["'deck'", "more than once"]),
        (PONTOON, "stiffeners.3.profile", {"flange_width": 50}, ["floor", "flange_width"]),
        (PONTOON, "pillars.0", {"thickness": 80}, ["pillar", "radius"]),
        (PONTOON, "brackets.0", {"stiffener": "flor"}, ["bracket", "'floor'"]),
        (PONTOON, "panels.0", {"deck_load": 20}, ["bottom", "design_pressure"]),
        (CATAMARAN, "materials.0", {"tensile_strength": 200}, ["6061-T6", "greater"]),
    ],
)
def test_an_impossible_member_is_an_error_that_names_it(name, path, fields, words):
    with pytest.raises(compliance.InputError) as refusal:
        compliance.check(changed(name, path, **fields))
    assert [word for word in words if word not in str(refusal.value)] == []


@each_example
def test_swapped_panel_sides_give_the_same_members(name):
    vessel = scantlings_only(name)
    swapped = copy.deepcopy(vessel)
    for panel in swapped["structure"]["panels"]:
        panel["width"], panel["length"] = panel["length"], panel["width"]
    assert members(swapped) == members(vessel)


@each_example
def test_material_names_are_forgiving_of_case_and_spaces(name):
    vessel = scantlings_only(name)
    shouted = copy.deepcopy(vessel)
    for member in shouted["structure"]["panels"] + shouted["structure"]["stiffeners"]:
        member["material"] = f" {member['material'].swapcase().replace('-', ' ')} "
    assert members(shouted) == members(vessel)


def test_inches_and_long_tons_give_what_millimetres_and_kilograms_do():
    metric = changed(CATAMARAN, "panels.0", width=304.8, length=914.4, thickness=6.35)
    metric["masses"]["loaded_displacement"] = 28 * 2240 * 0.45359237
    imperial = example(CATAMARAN)
    imperial["masses"]["loaded_displacement"] = "28 long tons"
    first, second = (members(each)["bottom"]["required"] for each in (metric, imperial))
    assert first == pytest.approx(second)


@pytest.mark.parametrize(("name", "index"), [(CRUISER, 10), (CATAMARAN, 0), (PONTOON, 3)])
def test_the_least_thickness_passes_and_a_hair_less_fails(name, index):
    vessel = scantlings_only(name)
    panel = vessel["structure"]["panels"][index]
    least = members(vessel)[panel["name"]]["least"][0]["value"]
    for thickness, status in ((least, "pass"), (least - 0.001, "fail")):
        panel["thickness"] = thickness
        assert members(vessel)[panel["name"]]["status"] == status


def without_each_input(holder):
    for key, value in list(holder.items()):
        if isinstance(value, dict):
            yield from without_each_input(value)
        del holder[key]
        yield key
        holder[key] = value


@pytest.mark.parametrize(
    ("name", "kind", "index", "weakened"),
    [
        (CRUISER, "panels", 3, {"width": 560}),
        (CRUISER, "stiffeners", 1, {"span": 1400}),
        (CATAMARAN, "panels", 0, {}),
        (CATAMARAN, "stiffeners", 8, {}),
        (PONTOON, "panels", 3, {}),
        (PONTOON, "stiffeners", 3, {}),
    ],
)
def test_removing_an_input_never_passes_a_member_that_failed(name, kind, index, weakened):
    vessel = scantlings_only(name)
    member = vessel["structure"][kind][index] | weakened
    vessel["structure"] |= {"panels": [], "stiffeners": [], "brackets": [], kind: [member]}
    vessel.pop("conditions", None)
    subject = member["name"]
    assert members(vessel)[subject]["status"] == "fail"
    for holder in (member, vessel["hull"], *vessel["assess"].values()):
        for removed in without_each_input(holder):
            try:
                status = members(vessel)[subject]["status"]
            except compliance.InputError:
                continue
            assert status != "pass", removed


def test_ten_thousand_members_are_read():
    vessel = example(PONTOON)
    plate = vessel["structure"]["panels"][0]
    vessel["structure"]["panels"] = [plate | {"name": f"plate {n}"} for n in range(10_000)]
    assert len(read_document(vessel).vessel.structure.panels) == 10_000


def test_a_second_edition_stands_beside_the_first(tmp_path):
    folder = shutil.copytree(
        Path(compliance.rules.__file__).with_name("iso-12215-5"), tmp_path / "x"
    )
    for file, old, new in (
        ("pack.yaml", 'edition: "2008"', 'edition: "draft"'),
        ("2-pressures.yaml", "10 * hB", "20 * hB"),
    ):
        text = (folder / file).read_text(encoding="utf-8")
        (folder / file).write_text(text.replace(old, new), encoding="utf-8")
    vessel, pressures = scantlings_only(CRUISER), {}
    for edition in ("2008", "draft"):
        vessel["assess"]["iso-12215-5"]["edition"] = edition
        pressures[edition] = members(vessel, rules_dir=tmp_path)["collision bulkhead"]["pressure"]
    assert pressures == {"2008": pytest.approx(9), "draft": pytest.approx(18)}
