"""A box barge of 20 by 6 m in fresh water, against closed forms."""

import math
from functools import partial

import pytest
from loading_results import probe
from pytest import approx
from vessel_changes import changed, without

from compliance import InputError

FORMULAS = {
    "mass": ("m", "kg"),
    "height": ("KG_f", "m"),
    "metacentric": ("GM", "m"),
    "lever": ("lever_at(GZ_heeled, 10)", "m"),
}
SIN, COS = math.sin(math.radians(10)), math.cos(math.radians(10))


def kn(draught, heel):
    angle, bm = math.radians(heel), 3 / draught
    return (draught / 2 + bm + bm / 2 * math.tan(angle) ** 2) * math.sin(angle)


BARGE = {
    "hull": {"length": 20, "beam": 6, "depth": 3},
    "water_density": 1000,
    "table_density": 1000,
    "hydrostatics": [
        {"draught": t, "displacement": 120_000 * t, "kb": t / 2, "bm": 3 / t, "lcb": 10}
        | {"lcf": 10, "mct": 2000, "length_waterline": 20}
        for t in (1.5, 1, 1.25)
    ],
    "cross_curves": [
        {"displacement": 120_000 * t, "kn": [[heel, kn(t, heel)] for heel in (5, 10, 15)]}
        for t in (1, 1.25, 1.5)
    ],
    "weights": [
        {"name": "hull", "kind": "empty_craft", "mass": 108_000, "x": 10, "y": 0, "z": 1.5},
        {"name": "cargo", "mass": 30_000, "x": 9, "y": -0.5, "z": 3, "conditions": "laden"},
    ],
    "tanks": [
        {"name": "ballast", "kind": "water_ballast", "capacity": 24, "density": 1000, "fill": 50}
        | {"x": 10, "y": 0, "z": 1, "length": 4, "breadth": 3, "height": 2}
    ],
    "conditions": {"light": {}, "laden": {}},
}
LADEN_KG_F = (108 * 1.5 + 30 * 3 + 12 * 0.5 + 4 * 3**3 / 12) / 150


@pytest.fixture
def assessed(tmp_path):
    return partial(probe, tmp_path, "ship-loading", **FORMULAS)


def test_items_and_tanks_give_each_conditions_mass_centre_and_levers(assessed):
    found = assessed(BARGE, by_stern=("trim", "m"), edge=("phi_deck", "deg"))
    assert (found["mass@light"], found["mass@laden"]) == (120_000, 150_000)
    assert found["height@laden"] == approx(LADEN_KG_F)
    assert found["metacentric@laden"] == approx(0.625 + 2.4 - LADEN_KG_F)
    assert found["lever@laden"] == approx(kn(1.25, 10) - LADEN_KG_F * SIN - 0.1 * COS)
    assert found["by_stern@laden"] == approx(150_000 * 0.2 / 200_000)
    assert found["edge@laden"] == approx(math.degrees(math.atan((1.75 - 0.075) / 3)), abs=0.01)
    assert found.values["KG@laden"]["origin"] == "derived"


@pytest.mark.parametrize(
    ("fill", "mass", "moment"),
    [(0, 0, 0), (97.9, 23_496, 9000), (98, 23_520, 0), (100, 24_000, 0)],
)
def test_only_a_slack_tank_has_a_free_surface(assessed, fill, mass, moment):
    found = assessed(BARGE | {"conditions": {"laden": {"fills": {"ballast": fill}}}})
    assert (found["mass@laden"], found["FSM@laden"]) == approx((138_000 + mass, moment))


def test_a_fill_by_name_comes_before_one_by_kind(assessed):
    conditions = {
        "laden": {"fills": {"water_ballast": 25}},
        "light": {"fills": {"water_ballast": 25, "ballast": 75}},
    }
    found = assessed(BARGE | {"conditions": conditions})
    assert (found["mass@laden"], found["mass@light"]) == (144_000, 126_000)


def test_an_items_own_free_surface_counts_where_it_is_aboard(assessed):
    found = assessed(changed(BARGE, {("weights", 1, "free_surface_moment"): 500}))
    assert (found["FSM@light"], found["FSM@laden"]) == approx((9000, 9500))


def test_a_surface_that_is_no_rectangle(assessed):
    assert assessed(changed(BARGE, {("tanks", 0, "surface_inertia"): 2}))["FSM@light"] == 2000


@pytest.mark.parametrize(
    ("path", "lacking", "pointer"),
    [
        (("weights", 1, "z"), "height", "/weights/1/z"),
        (("weights", 1, "y"), "lever", "/weights/1/y"),
        (("weights", 1, "mass"), "mass", "/weights/1/mass"),
        (("weights", 1, "conditions"), "mass", "/weights/1/conditions"),
        (("tanks", 0, "fill"), "mass", "/conditions/laden/fills/ballast"),
        (("tanks", 0, "breadth"), "height", "/tanks/0/breadth"),
        (("tanks",), "mass", "/tanks"),
        (("water_density",), "lever", "/water_density"),
        (("table_density",), "metacentric", "/table_density"),
        (("hydrostatics", 2, "bm"), "metacentric", "/hydrostatics/2/km"),
    ],
)
def test_what_is_absent_is_unknown_and_is_named(assessed, path, lacking, pointer):
    check = assessed(without(BARGE, [path])).checks[f"has_{lacking}@laden"]
    assert check["status"] == "missing"
    assert pointer in check["missing"]


def test_an_item_with_no_position_spoils_only_the_centre_of_its_own_conditions(assessed):
    found = assessed(without(BARGE, [("weights", 1, "z")]))
    assert found["mass@laden"] == 150_000
    assert found.checks["has_lever@light"]["status"] == "pass"


@pytest.mark.parametrize("cargo", [-0.01, 60_000.01])
def test_the_tables_are_not_extended(assessed, cargo):
    vessel = changed(BARGE, {("weights", 0, "mass"): 78_000 + cargo})
    found = assessed(vessel | {"conditions": {"laden": {}}})
    assert "/cross_curves" in found.checks["has_lever@laden"]["missing"]
    assert "/hydrostatics" in found.checks["has_metacentric@laden"]["missing"]


def test_stated_totals_are_used_and_warned_of_when_they_disagree(assessed):
    found = assessed(changed(BARGE, {("conditions", "laden"): {"mass": 153_000, "vcg": 1.5}}))
    assert (found["mass@laden"], found.values["m@laden"]["origin"]) == (153_000, "declared")
    messages = " ".join(found.warnings("declared_disagrees"))
    assert "153000 kg, but the other inputs give 150000 kg" in messages
    assert "1.5 m, but the other inputs give 1.72 m" in messages


def test_stated_totals_that_agree_pass_unremarked(assessed):
    vessel = changed(BARGE, {("conditions", "laden"): {"mass": 150_100, "vcg": 1.72}})
    assert assessed(vessel).warnings("declared_disagrees") == []


DECLARED = {
    "conditions": {"laden": {"mass": 150_000, "vcg": 2, "gm": 1, "gz": [[0, 0], [10, 0.3]]}}
}


@pytest.mark.parametrize("vessel", [BARGE, DECLARED | {"tanks": []}], ids=["derived", "declared"])
def test_a_rise_of_the_centre_of_gravity(assessed, vessel):
    before, after = assessed(vessel), assessed(vessel | {"vcg_rise": 0.2})
    changes = [after[f"{name}@laden"] - before[f"{name}@laden"] for name in FORMULAS]
    assert changes == approx([0, 0.2, -0.2, -0.2 * SIN])


@pytest.mark.parametrize(
    ("fields", "lever"),
    [
        ({"free_surface_moment": 15_000}, 0.3 - 0.1 * SIN),
        ({"free_surface_moment": 15_000, "free_surface_included": True}, 0.3),
        ({"tcg": -0.1}, 0.3 - 0.1 * COS),
        ({"tcg": 0.1, "gz": [[0, -0.1], [10, 0.2]]}, 0.2),
        ({"gz": [[0, 0.1], [10, 0.4]]}, 0.4 - 0.2 * COS),
        ({"tcg": 0.15, "gz": [[0, 0.1], [10, 0.4]]}, 0.4 - 0.25 * COS),
    ],
)
def test_a_declared_curve_is_corrected_once_and_taken_towards_the_list(assessed, fields, lever):
    found = assessed({"conditions": {"laden": DECLARED["conditions"]["laden"] | fields}})
    assert found["lever@laden"] == approx(lever)


def test_a_vessel_with_no_list_is_asked_only_for_the_declared_inputs(assessed):
    found = assessed({"conditions": {"laden": {}}})
    lacking = [
        found.checks[f"has_{name}@laden"]["missing"] for name in FORMULAS if name != "height"
    ]
    assert lacking == [[f"/conditions/laden/{field}"] for field in ("mass", "gm", "gz")]


def test_trim_that_the_tables_do_not_cover_is_warned_of(assessed):
    found = assessed(changed(BARGE, {("weights", 1, "x"): 5}), by_stern=("trim", "m"))
    assert "the trim is 0.75 m" in found.warnings("trim_beyond_tables")[0]


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        (("weights", 1, "conditions"), "ladn", "/weights/1.*'ladn'; did you mean 'laden'"),
        (("conditions", "laden"), {"fills": {"balast": 9}}, "'balast'; did you mean 'ballast'"),
        (("weights", 0, "conditions"), "laden", "aboard in all conditions"),
        (("tanks",), BARGE["tanks"] * 2, "'ballast' is used more than once"),
        (("tanks", 0, "fill"), 101, "/tanks/0/fill"),
        (("hydrostatics", 0, "km"), 9, "KM is 9 m, but KB \\+ BM is 2.75 m"),
        (("hydrostatics", 0, "draught"), 1, "1 m is given more than once"),
        (("hydrostatics", 0), {"draught": 2}, "needs its draught and its displacement"),
        (("cross_curves", 0, "displacement"), 150_000, "given more than once"),
        (("cross_curves", 0, "kn"), [[0, 0.1], [10, 1]], "start from KN 0 at 0°"),
    ],
)
def test_faults_are_refused_with_their_cause(assessed, path, value, cause):
    with pytest.raises(InputError, match=cause):
        assessed(changed(BARGE, {path: value}))
