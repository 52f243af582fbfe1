"""Two readings of one boat under ISO 12217, where it is given by its hull or by its tables."""

from math import cos, radians, sin

import pytest
from hull_shapes import binary_stl, box, geometry
from loading_results import Assessed
from pytest import approx
from vessel_changes import changed, example, without

DECLARED = example("motor-cruiser")["declarations"]
# A box of 10 by 3 by 2 m that floats level at 1 m, with G 0.9 m up.
BOX = {
    "design_category": "C",
    "assess": {"iso-12217": {"option": 2}},
    "hull": {"type": "monohull", "decking": "fully_enclosed"}
    | {"geometry": geometry(binary_stl(box()), units="m")},
    "crew_limit": 10,
    "weights": [
        {"name": "hull", "kind": "empty_craft", "mass": 30_000, "x": 5, "y": 0, "z": 0.8625},
        {"name": "crew", "kind": "crew", "mass": 750, "x": 5, "y": 0, "z": 2.4},
    ],
    "tanks": [],
    "windage": [],
    "openings": [{"name": "vent", "x": 5, "y": -1.5, "z": 1.8}],
    "recesses": [],
    "tests": {"offset_load": {"heel": 5, "freeboard_margin": 0.6, "crew_moment": 950}},
    "declarations": {name: True for name in DECLARED if name != "vanishing_angle_over_90"},
}


def doubts(vessel):
    return {key for key, row in Assessed(vessel).checks.items() if row["kind"] == "doubt"}


def test_the_box_passes():
    assert Assessed(BOX).verdict == "pass"


@pytest.mark.parametrize("side", [1, -1])
def test_a_list_brings_an_opening_down_on_either_side(side):
    vents = [{"name": name, "x": 5, "y": y, "z": 1.7} for name, y in (("a", 1.5), ("b", -1.5))]
    listing = Assessed(changed(BOX, {("weights", 0, "y"): 0.04 * side, ("openings",): vents}))
    low, high = ("a", "b")[::side]
    assert listing.checks[f"downflooding_height@{low}"]["status"] == "fail"
    assert listing.checks[f"downflooding_height@{high}"]["status"] == "pass"


@pytest.mark.parametrize("tcg", [0.03, -0.03])
def test_cross_curves_are_judged_on_the_side_of_the_list(tcg):
    # KN = 1.44 sin φ with G 1 m up gives 0.22 m at 30°, less what the list takes.
    kn = [[heel, 1.44 * sin(radians(heel))] for heel in range(10, 80, 10)]
    vessel = example("motor-cruiser", design_category="B", table_density=1025)
    vessel["cross_curves"] = [{"displacement": mass, "kn": kn} for mass in (4000, 7000)]
    for condition in vessel["conditions"].values():
        del condition["gz"]
        condition |= {"vcg": 1, "tcg": tcg, "free_surface_moment": 0}
    lever = Assessed(vessel).checks["righting_lever@loaded_arrival"]
    assert (lever["status"], lever["actual"]) == ("fail", approx(0.22 - 0.03 * cos(radians(30))))


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        (
            {("openings", 0, "z"): 1.55, ("openings", 0, "height"): 0.8},
            "opening_height_contradicts_position@vent",
        ),
        (
            # 0.59 cos 16.5° − 1.6 sin 16.5° leaves 0.11 m, and 0.14 m is needed.
            {("openings", 0): {"name": "vent", "x": 5, "y": 1.6, "z": 1.59}}
            | {("tests", "offset_load"): {"heel": 16.5, "freeboard_margin": 0.3}},
            "offset_margin_contradicted",
        ),
        (
            {("weights", 0, "mass"): 38_000, ("masses",): {"empty_craft": 30_000}},
            "stated_mass_contradicts_weights",
        ),
        (
            {("assess",): {"iso-12217-1": {"option": 2}}, ("masses",): {"light_craft": 38_000}},
            "stated_mass_contradicted",
        ),
    ],
)
def test_a_declared_figure_that_the_hull_speaks_against(changes, doubt):
    assert doubt in doubts(changed(BOX, changes))


def test_a_harmless_difference_stays_a_warning():
    found = Assessed(changed(BOX, {("openings", 0, "height"): 0.7}))
    assert found.verdict == "pass"
    assert found.warnings("declared_disagrees")


def test_a_keelboat_without_its_sails_is_no_motor_boat():
    assert "rig_without_sails" in doubts(without(example("keelboat-from-hull"), [("sails",)]))
