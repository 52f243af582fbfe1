"""The ISO conditions from a weight list, against an independent calculation of each sum."""

from functools import partial

import pytest
from loading_results import Assessed, probe
from pytest import approx
from vessel_changes import changed, example, without

from compliance import InputError
from compliance.vessel.model.stability.conditions import NAMED_CONDITIONS
from compliance.vessel.shape import vessel_shape


def item(kind, mass, x, z):
    return {"name": kind, "kind": kind, "mass": mass, "x": x, "y": 0, "z": z}


def tank(kind, capacity, density, x, z):
    place = {"x": x, "y": 0, "z": z, "length": 1.2, "breadth": 0.5}
    return {"name": kind, "kind": kind, "capacity": capacity, "density": density} | place


BOAT = {
    "hull": {"length": 9, "beam": 3},
    "crew_limit": 6,
    "crew_area": {"aft_end": 1, "length": 4, "seat_height": 1.3},
    "conditions": {name: {} for name in NAMED_CONDITIONS},
    "weights": [
        item("empty_craft", 3000, 4, 0.8),
        item("standard_equipment", 200, 3, 1),
        item("crew", 1, 2, 1.6),
        item("minimum_crew", 1, 3, 1.8),
        item("provisions", 100, 5, 0.6),
        item("stores", 60, 7, 0.7),
        item("minimum_operating_stores", 40, 1, 0.9),
        item("life_raft", 30, 4, 2),
    ],
    "tanks": [tank("fuel", 0.2, 850, 2, 0.4), tank("black_water", 0.1, 1000, 6, 0.3)],
}
LIGHT = [(3000, 4, 0.8), (200, 3, 1)]
LEAST_GEAR = [(40, 1, 0.9), (30, 4, 2)]
KEPT = [*LIGHT, *LEAST_GEAR, (60, 7, 0.7), (95, 6, 0.3)]
SUPPLIES = [(100, 5, 0.6), (161.5, 2, 0.4)]
CONTENTS = {
    "maximum_load": [*KEPT, *SUPPLIES, (450, 2, 1.6)],
    "loaded_arrival": [*KEPT, (10, 5, 0.6), (17, 2, 0.4), (450, 2, 1.6)],
    "minimum_operating": [*LIGHT, *LEAST_GEAR, (150, 3, 1.8)],
    "light_with_one_person": [*LIGHT, (75, 3, 1.8)],
    "offset_load_lc1": [*KEPT, *SUPPLIES, (510, 4, 1.4)],
    "offset_load_lc2": [*KEPT, *SUPPLIES, (510, 2, 1.4)],
}


def summed(contents):
    mass = sum(each[0] for each in contents)
    return approx([mass, *(sum(each[0] * each[i] for each in contents) / mass for i in (1, 2))])


def totals(found, condition):
    return [found[f"{name}@{condition}"] for name in ("mass", "along", "height")]


@pytest.fixture
def assessed(tmp_path):
    formulas = {"mass": ("m", "kg"), "along": ("LCG", "m"), "height": ("KG", "m")}
    return partial(probe, tmp_path, "iso-conditions", **formulas, surface=("FSM", "kg·m"))


def test_each_condition_has_its_own_items(assessed):
    found = assessed(BOAT)
    for condition, contents in CONTENTS.items():
        assert totals(found, condition) == summed(contents), condition
    assert (found["m_LC"], found["m_L"], found["m_MBP"]) == approx((3200, 936.5, 680))
    assert found["surface@loaded_arrival"] == approx(1850 * 1.2 * 0.5**3 / 12)
    assert found["surface@minimum_operating"] == 0
    assert found.result["warnings"] == []


def test_recalled_figures_mark_the_conditions_that_rest_on_them(assessed):
    found = assessed(BOAT | {"tanks": []})
    levels = {name: found.values[f"KG@{name}"]["evidence"] for name in CONTENTS}
    assert levels["loaded_arrival"] == levels["offset_load_lc1"] == "unconfirmed"
    assert levels["minimum_operating"] == "reproduced"


def test_conditions_follow_the_crew_limit(assessed):
    found = assessed(BOAT | {"crew_limit": 8})
    assert totals(found, "maximum_load") == summed([*KEPT, *SUPPLIES, (600, 2, 1.6)])
    assert totals(found, "offset_load_lc1") == summed([*KEPT, *SUPPLIES, (680, 4, 1.4)])


@pytest.mark.parametrize("added", [-150, 300])
def test_added_load_sits_at_the_centre_of_the_load(assessed, added):
    load = CONTENTS["maximum_load"][len(LIGHT) :]
    extra = (added, *summed(load).expected[1:])
    found = assessed(BOAT | {"added_load": added})
    assert found["m_L"] == approx(936.5 + added)
    assert totals(found, "loaded_arrival") == summed([*CONTENTS["loaded_arrival"], extra])
    assert totals(found, "minimum_operating") == summed(CONTENTS["minimum_operating"])


def test_no_more_load_can_be_taken_away_than_the_stores_weigh(assessed):
    with pytest.raises(InputError, match="added_load takes away more"):
        assessed(BOAT | {"added_load": -201})


def test_a_wide_tank_makes_all_tanks_half_full_for_the_offset_load(assessed):
    found = assessed(changed(BOAT, {("tanks", 0, "breadth"): 1.06}))
    contents = [*KEPT[:-1], (50, 6, 0.3), (100, 5, 0.6), (85, 2, 0.4), (510, 4, 1.4)]
    assert totals(found, "offset_load_lc1") == summed(contents)


def test_a_declared_consumption_is_shared_among_the_consumables(assessed):
    found = assessed(BOAT | {"masses": {"used_by_arrival": (144.5 + 90) / 2}})
    contents = [*KEPT, (55, 5, 0.6), (161.5 - 144.5 / 2, 2, 0.4), (450, 2, 1.6)]
    assert totals(found, "loaded_arrival") == summed(contents)


def test_the_minimum_crew_stands_with_the_crew_unless_it_is_placed(assessed):
    found = assessed(without(BOAT, [("weights", 3)]))
    assert totals(found, "minimum_operating") == summed([*LIGHT, *LEAST_GEAR, (150, 2, 1.6)])


def test_stated_masses_replace_their_items_with_a_warning(assessed):
    found = assessed(BOAT | {"masses": {"empty_craft": 3100, "load": {"provisions": 150}}})
    contents = [(3100, 4, 0.8), *CONTENTS["maximum_load"][1:], (50, 5, 0.6)]
    assert totals(found, "maximum_load") == summed(contents)
    light, load = found.warnings("weights_disagree")
    assert "by 100 kg" in light
    assert "by 50 kg" in load


def test_a_stated_mass_with_no_item_is_carried_but_has_no_position(assessed):
    found = assessed(BOAT | {"masses": {"load": {"tender": 80}}})
    assert found["m_L"] == approx(936.5 + 80)
    check = found.checks["has_height@maximum_load"]
    assert check["status"] == "missing"
    assert "no item of kind tender" in check["notes"][0]
    assert found.checks["has_height@minimum_operating"]["status"] == "pass"


@pytest.mark.parametrize(
    ("path", "lacking", "pointer"),
    [
        (("weights", 0), "mass@minimum_operating", "/weights"),
        (("weights", 2), "height@loaded_arrival", "/weights"),
        (("weights", 5, "kind"), "mass@minimum_operating", "/weights/5/kind"),
        (("weights", 5, "z"), "height@loaded_arrival", "/weights/5/z"),
        (("tanks", 1, "kind"), "mass@loaded_arrival", "/tanks/1/kind"),
        (("tanks", 0, "length"), "surface@loaded_arrival", "/tanks/0/length"),
        (("crew_area", "seat_height"), "height@offset_load_lc1", "/crew_area/seat_height"),
        (("crew_limit",), "mass@maximum_load", "/crew_limit"),
    ],
)
def test_what_is_absent_is_unknown_and_is_named(assessed, path, lacking, pointer):
    check = assessed(without(BOAT, [path])).checks[f"has_{lacking}"]
    assert check["status"] == "missing"
    assert pointer in check["missing"]


def test_an_item_cannot_join_an_iso_condition_by_naming_it(assessed):
    found = assessed(changed(BOAT, {("weights", 5, "conditions"): "minimum_operating"}))
    assert "stores names the minimum" in found.warnings("weight_names_iso_condition")[0]


def test_a_ships_pack_weighs_the_stated_masses_as_iso_12217_does():
    vessel = example("motor-cruiser")
    kinds = vessel_shape().fields["masses"].fields["load"].fields
    vessel["masses"]["load"] = {kind: 100 + number for number, kind in enumerate(kinds)}
    by_iso, by_code = Assessed(vessel), Assessed(vessel | {"assess": {"imo-is-code": {}}})
    assert by_code["m@loaded_arrival"] == approx(by_iso["m_LA"])
    assert by_code["m@minimum_operating"] == approx(by_iso["m_MO"])
